const wait = (milliseconds) => new Promise((resume) => setTimeout(resume, milliseconds));

/**
 * A network that gives each request the next of the fates, and is quick and reliable once they run out.
 * Submits reach the server in the order in which they left, so that the last one is what is stored.
 */
export function unreliableNetwork(fates) {
  const waiting = [...fates];
  return {
    recover: () => void waiting.splice(0),
    async carry(send, url) {
      const { there = 0, back = 0, loss = 'none' } = waiting.shift() ?? {};
      if (!url.includes('submit')) await wait(there);
      if (loss === 'request') throw new TypeError('Failed to fetch');
      const response = await send();
      await wait(back);
      if (loss === 'reply') throw new TypeError('Failed to fetch');
      return loss === 'gateway' ? new Response('<h1>Bad gateway</h1>', { status: 502 }) : response;
    }
  };
}
