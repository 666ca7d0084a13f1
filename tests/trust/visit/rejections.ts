import { setImmediate } from 'node:timers/promises';

/** Runs `work`, and gives its result with the rejections that would have ended Node, and the errors that it logged. */
export async function watchingRejections(work) {
  const rejections = [];
  const note = (reason) => rejections.push(reason);
  // Vitest's own listener would fail the run, without saying which case it was.
  const listeners = process.listeners('unhandledRejection');
  process.removeAllListeners('unhandledRejection').on('unhandledRejection', note);
  const logged = [];
  const { error } = console;
  console.error = (said) => logged.push(said);
  try {
    const result = await work();
    await setImmediate();
    return { ...result, rejections, logged };
  } finally {
    console.error = error;
    process.off('unhandledRejection', note);
    for (const listener of listeners) process.on('unhandledRejection', listener);
  }
}
