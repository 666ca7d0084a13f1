import { enhance } from '$app/forms';
import { DEV } from 'esm-env';
import { tick } from 'svelte';
import { on } from 'svelte/events';
import { ROW_FIELD, STATE_FIELD, STATE_VERSION } from '../wire/request.js';
import type { Cell } from './cell.svelte.js';
import { findCell } from './cells.svelte.js';
import { agrees, cellOf, controlsOf, isTouched, readControl, type Control } from './controls.js';
import type { ListCell } from './list-cell.js';
import { changeRows, type RowOperation } from './rows.js';
import type { Session } from './session.svelte.js';
import { takeSnapshot } from './snapshot.js';
import { warnOfBareTextarea, warnOfMarkup } from './warnings.js';

/** Marks a form that the server rendered and no script has taken over yet. */
export const UNHYDRATED = 'data-live-form';

/** Saves what was entered before the scripts arrived. It has to run before hydration overwrites it. */
export function readEarlyInput(session: Session): void {
  const form = document.querySelector<HTMLFormElement>(`[${UNHYDRATED}="${session.root.id}"]`);
  for (const control of controlsOf(form)) {
    const { type, value } = control;
    // Most controls are text that is as it was rendered. Only a date's cell has to hear of its type.
    if (value && value === control.defaultValue && !/checkbox|radio|date/.test(type)) continue;
    const cell = cellOf(session, control);
    if (!cell) continue;
    if (DEV) warnOfBareTextarea(control, cell);
    cell.type = type;
    if (!isTouched(control)) continue;
    readControl(session, control, cell, true);
    session.edited(cell);
  }
}

/** Listens on the form rather than on its controls, which leaves their handlers to the user. */
export function connect(session: Session, form: HTMLFormElement): () => void {
  session.element = form;
  form.removeAttribute(UNHYDRATED);
  // Enter presses a form's first submit button, which must not be a row's. `LiveForm` has seen to that.
  if (!session.hasHiddenState)
    form.prepend(Object.assign(document.createElement('input'), { type: 'submit', style: 'display:none' }));
  if (DEV) warnOfMarkup(session, form);

  function read(control: Control, cell: Cell, typing?: boolean): void {
    const { touchedAt } = cell;
    readControl(session, control, cell, typing);
    if (cell.touchedAt !== touchedAt) session.edited(cell);
  }

  function onEdit(event: Event): void {
    const cell = cellOf(session, event.target as Control);
    if (!cell) return;
    if (/composition/.test(event.type)) cell.composing = event.type === 'compositionstart';
    else read(event.target as Control, cell, true);
  }

  const stops = [
    // While capturing, so that no handler of the user's can keep an event from us.
    ...['input', 'change', 'compositionstart', 'compositionend'].map((type) =>
      on(form, type, onEdit, { capture: true })
    ),
    // Chromium also fires this while Svelte removes a control, when no state may be written.
    on(form, 'focusout', async (event) => {
      await tick();
      const control = event.target as Control;
      const cell = control.isConnected && control !== document.activeElement && cellOf(session, control);
      if (cell) {
        cell.composing = false;
        // A half-typed date fires no other event, and the text of a number input can now become a number.
        if (!agrees(session, control, cell) || (control.type === 'number' && cell.dirty)) read(control, cell);
      }
      session.flush();
    }),
    on(form, 'click', (event) => {
      const button = (event.target as Element).closest('button');
      if (button?.name !== ROW_FIELD || event.defaultPrevented) return;
      event.preventDefault();
      const [operation, from, to, ...path] = button.value.split(':');
      changeRows(
        session,
        findCell(session.root, path.join(':')) as ListCell,
        operation as RowOperation,
        +from,
        +to
      );
    }),
    on(form, 'reset', (event) => {
      event.preventDefault();
      session.reset();
    }),
    // For whoever else posts this form: `form.submit()`, or a button with a `formaction` of its own.
    on(form, 'formdata', ({ formData }) => {
      const snapshot = takeSnapshot(session.root, (cell) => cell.raw);
      formData.set(STATE_FIELD, JSON.stringify({ v: STATE_VERSION, ...snapshot, page: {} }));
    }),
    // The request is ours, since `enhance` tells neither the status of a foreign answer nor an upload's progress.
    enhance(form, ({ submitter, cancel }) => {
      if (submitter?.hasAttribute('formaction')) return;
      cancel();
      const button = submitter as HTMLButtonElement | null;
      const cell = button?.name && findCell(session.root, button.name);
      if (cell && !session.submitting) session.set(cell, button.value);
      void session.submit();
    }).destroy
  ];

  return () => {
    for (const stop of stops) stop();
    if (session.element === form) session.element = undefined;
  };
}
