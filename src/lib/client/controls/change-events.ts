import { on } from 'svelte/events';
import type { Control } from './adapter.js';
import { isControl } from './adapters.js';
import { membersOf } from './form-element.js';
import type { Ties } from './ties.js';

// A page saves by itself on `change`, which a browser fires neither for rows nor for text that is not left.

/** Tells the page that a form's rows have changed. */
export function announceChange(form: HTMLFormElement): void {
  for (const type of ['input', 'change']) membersOf(form).dispatchEvent(new Event(type, { bubbles: true }));
}

/** Fires `change` for a control of the form if the last edit event has left it without one. */
export function commitText(ties: Ties, last: Event | undefined): void {
  const control = last?.target as Control;
  if (last?.type !== 'input' || last.eventPhase || !isControl(control) || !ties.cellOf(control)) return;
  if (!control.isConnected) {
    // Svelte has removed the form already. It runs the form's handlers from any listener of its own above them.
    const holder = document.createElement('div');
    holder.append(control.getRootNode());
    on(holder, 'change', () => {});
  }
  control.dispatchEvent(new Event('change', { bubbles: true }));
}
