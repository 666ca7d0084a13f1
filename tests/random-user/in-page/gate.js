// No `fetch` leaves the page. The test collects each, takes it to the server when it likes, and brings the reply.
{
  const waiting = new Map();
  let news = [];
  let count = 0;
  let isOnline = true;

  Object.defineProperty(navigator, 'onLine', { get: () => isOnline });

  window.fetch = (input, { method = 'GET', headers, body, signal } = {}) =>
    new Promise((resolve, reject) => {
      const url = new URL(input, location.href).href;
      if (url.endsWith('/version.json')) return resolve(new Response(null, { status: 404 }));
      if (signal?.aborted) return reject(signal.reason);
      const id = ++count;
      waiting.set(id, { resolve, reject });
      news.push({ id, url, method, headers: [...new Headers(headers)], body: body?.toString() });
      signal?.addEventListener('abort', () => {
        waiting.delete(id);
        reject(signal.reason);
      });
    });

  /** The browser reads a body of its own making in tasks that cannot be waited for. */
  function respond({ text, ...init }) {
    const start = (stream) => (stream.enqueue(new TextEncoder().encode(text)), stream.close());
    return Object.assign(new Response(new ReadableStream({ start }), init), {
      text: async () => text,
      json: async () => JSON.parse(text)
    });
  }

  window.gate = {
    collect() {
      const left = news;
      news = [];
      return { left, awaited: [...waiting.keys()] };
    },
    /** With no reply, the connection breaks. */
    answer(id, reply) {
      if (reply) waiting.get(id)?.resolve(respond(reply));
      else waiting.get(id)?.reject(new TypeError('Failed to fetch'));
      waiting.delete(id);
    },
    connect(is) {
      isOnline = is;
      dispatchEvent(new Event(is ? 'online' : 'offline'));
    }
  };
}
