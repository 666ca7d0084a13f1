import { controlFor } from './steps.js';

/** Takes a step in a mounted form, as its user would. */
export function perform(live, page, step) {
  const { kind, path, text, from, to } = step;
  if (kind === 'type') {
    const control = controlFor(page, step);
    control.value = text;
    control.dispatchEvent(new Event('input', { bubbles: true }));
  } else if (kind === 'tick') {
    controlFor(page, step).click();
  } else {
    live.fieldArray(path)[kind](...({ append: [], move: [from, to] }[kind] ?? [from]));
  }
}
