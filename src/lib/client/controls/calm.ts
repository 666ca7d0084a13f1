/** A slider is moved while it is pressed, and what that brings must not wait. */
const SLIDING = ':is([type=range],[role=slider]):active';
/** WebKit can leave a button `:active` for good. */
const LONGEST_PRESS = 1500;
const PRESS_POLL = 50;

/** A simulated DOM calls whatever has focus active, but gives it no width. */
const isPressed = (): unknown =>
  document.querySelector<HTMLElement>(':active')?.offsetWidth && !document.querySelector(SLIDING);

/** Waits while anything is held down. An error that moved it between press and release would make the click miss. */
export async function calm(): Promise<void> {
  for (let waited = 0; waited < LONGEST_PRESS && isPressed(); waited += PRESS_POLL) {
    await new Promise((resume) => setTimeout(resume, PRESS_POLL));
  }
}
