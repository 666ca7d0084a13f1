// Timers run only when the test lets time pass, so a slow machine changes nothing.
{
  /** How many tasks in a row must bring no timer before the page counts as still. */
  const STILL = 6;
  const timers = new Map();
  const realTimeout = setTimeout.bind(window);
  let now = 0;
  let count = 0;
  let traversals = 0;

  window.setTimeout = (action, delay = 0, ...values) => {
    timers.set(++count, { due: now + delay, run: () => action(...values) });
    return count;
  };
  window.requestAnimationFrame = (action) => setTimeout(action, 0, now);
  window.clearTimeout = window.cancelAnimationFrame = (id) => void timers.delete(id);

  // The browser takes its own time over Back, and again when a guard undoes it.
  const go = history.go.bind(history);
  history.go = (delta) => {
    if (navigation.entries()[navigation.currentEntry.index + delta]) traversals++;
    go(delta);
  };
  addEventListener('popstate', () => (traversals = Math.max(0, traversals - 1)));

  const nextTask = () => scheduler.postTask(() => {}, { priority: 'user-visible' });
  const isBusy = () => traversals || !document.querySelector('[data-hydrated=true]');

  window.letTimePass = async (milliseconds) => {
    const end = now + milliseconds;
    const deadline = Date.now() + 20_000;
    for (let still = 0; still < STILL; still++) {
      if (Date.now() > deadline) throw new Error('The page does not come to rest.');
      await nextTask();
      const [id, timer] = [...timers].sort(([, a], [, b]) => a.due - b.due)[0] ?? [];
      if (timer?.due <= (still === STILL - 1 ? end : now)) {
        timers.delete(id);
        now = Math.max(now, timer.due);
        queueMicrotask(timer.run);
        still = -1;
      } else if (isBusy()) {
        await new Promise((resume) => realTimeout(resume, 1));
        still = -1;
      }
    }
    now = end;
  };
}
