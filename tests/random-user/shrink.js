import { playTrace } from './play.js';

/** Leaves out steps and options for as long as the same rule is the first to break. */
export async function shrink(stage, failed) {
  const { rule } = failed.faults[0];
  let best = failed;

  async function attempt(change) {
    const played = await playTrace(stage, { ...best.trace, ...change });
    if (played.faults[0]?.rule !== rule) return false;
    best = played;
    return true;
  }

  async function leaveOut(size) {
    for (let end = best.trace.steps.length; end > 0; end -= size > 2 ? size : 1) {
      const { steps } = best.trace;
      if (end <= steps.length)
        await attempt({ steps: [...steps.slice(0, Math.max(0, end - size)), ...steps.slice(end)] });
    }
  }

  for (const size of [12, 6, 3]) await leaveOut(size);
  for (let earlier; earlier !== best;) {
    for (const name of Object.keys(best.trace.options)) {
      const others = Object.entries(best.trace.options).filter(([other]) => other !== name);
      await attempt({ options: Object.fromEntries(others) });
    }
    await leaveOut(1);
    earlier = best;
    await leaveOut(2);
  }
  return best;
}
