import { DEV } from 'esm-env';
import { untrack } from 'svelte';
import type { Attachment } from 'svelte/attachments';
import { on } from 'svelte/events';
import { STATE_FIELD } from '../../wire/request.js';
import type { Control } from '../controls/adapter.js';
import { isControl } from '../controls/adapters.js';
import { readEarlyInput, ROWS_TRADED, UNHYDRATED } from '../controls/early-input.js';
import { listenForEdits } from '../controls/edit-events.js';
import { file } from '../controls/file.js';
import { membersOf } from '../controls/form-element.js';
import { readOptions } from '../controls/read-cell.js';
import { hiddenInput } from '../controls/reader.js';
import { listenForSubmits, onLast } from '../controls/submit-event.js';
import { warnOfBareRows, warnOfButton, warnOfControls } from '../controls/warnings.js';
import { onOwnPage } from '../requests/address.js';
import { prepare } from '../requests/sent.js';
import { hashOfValues } from '../saves/entry-id.js';
import type { Cell } from '../state/cell.js';
import { recall } from '../state/tab-storage.js';
import type { Session } from './session.js';

// How a session meets the DOM: before hydration, through the document, the form element and each control.

const stopAll = (stops: (() => void)[]) => (): void => stops.forEach((stop) => stop());

/** Call it before hydration. */
export function takeOverServerPage(session: Session): void {
  const { ties, reader, marker } = session.page;
  const form = document.querySelector<HTMLFormElement>(`[${UNHYDRATED}="${session.store.root.id}"]`);
  if (!form) return;
  ties.form = form;
  ties.isHydrating = true;
  membersOf(form).removeAttribute(UNHYDRATED);
  marker.current = membersOf(form).querySelector<Control>('[name^="$page"]')?.name;
  for (const cell of readEarlyInput(ties, reader)) session.edited(cell);
}

/** The document hears controls that are outside the form element. */
export function connectDocument(session: Session): () => void {
  const { ties, reader } = session.page;
  function retry(): void {
    const { store, saves, checks } = session.editor;
    if (store.failure && store.failure !== saves.failure) checks.doubt();
  }
  return stopAll([...listenForEdits(document, ties, reader, session), on(window, 'online', retry)]);
}

export function connectForm(session: Session, form: HTMLFormElement): () => void {
  const { ties, reader } = session.page;
  ties.form = form;
  ties.isHydrating = false;
  reader.notePresets(form);
  if (!session.hasHiddenState) {
    // Enter presses the first submit button, which must not be a row's. And with no marker to compare, a browser
    // must not take this for the server's form and restore its controls there.
    const button = Object.assign(document.createElement('input'), { type: 'submit', style: 'display:none' });
    membersOf(form).prepend(button, hiddenInput({ name: '$', disabled: true }));
    if (DEV) warnOfBareRows(ties);
  }
  if (DEV) warnOfControls(ties);

  function complete(formData: FormData): void {
    if (reader.isReading) return;
    reader.dropStale(formData);
    const { store, entry } = session.editor;
    const { state, dirty } = prepare(store, 'submit');
    const whole = {
      ...state,
      dirty,
      id: entry.idFor(hashOfValues(store)),
      overrule: store.decided(),
      page: {}
    };
    formData.set(STATE_FIELD, JSON.stringify(whole));
  }

  return stopAll([
    // Events in a shadow root, or off the page, do not reach the document as they are.
    ...(membersOf(form).getRootNode() === document ? [] : listenForEdits(form, ties, reader, session)),
    ...listenForSubmits(form, {
      submit: (submitter) => void session.submit({ submitter }),
      complete,
      locate: (url) => onOwnPage(url, session.store.form)
    }),
    onLast(form, 'reset', (event) => {
      event.preventDefault();
      session.reset();
    }),
    () => {
      if (ties.form !== form) return;
      session.commit();
      ties.form = undefined;
    }
  ]);
}

/** What a spread carries to tie its control to the cell. A new one is made whenever the spread is worked out again. */
export function tieTo(session: Session, cell: Cell): Attachment {
  const { revision, path } = cell;
  return (element) => {
    if (element.localName === 'button') return disarm(element, cell);
    // A component may give the spread's name to one element and the rest to another.
    if (!isControl(element) || element.name !== path) return;

    const { ties } = session.page;
    const earlier = ties.tie(element, { cell, revision })?.cell;
    if (earlier && earlier !== cell && earlier.sheet === cell.sheet) untrack(() => noteTrade(session));
    if (element.files) untrack(() => file.write(element, cell));
    const observer = element.options && watchOptions(session, element, cell);
    return () => {
      ties.unmount(element);
      observer?.disconnect();
    };
  };
}

/** A `<button type="checkbox">` is a submit button. */
function disarm(button: Element, cell: Cell): void {
  if (!/checkbox|radio/.test(`${button.getAttribute('type')}`)) return;
  button.setAttribute('type', 'button');
  if (DEV) untrack(() => warnOfButton(cell));
}

const traded = new WeakSet<Session>();

function noteTrade(session: Session): void {
  if (!traded.has(session)) recall(ROWS_TRADED, session.store.form, 'yes');
  traded.add(session);
}

function watchOptions(session: Session, select: Control, cell: Cell): MutationObserver {
  const observer = new MutationObserver(() => {
    // Until something is edited, options that are missing are more likely still to come.
    const counts = (session.store.root.touchedAt || cell.differences.current) && !select.disabled;
    if (counts && readOptions(cell, [select])) session.editor.checks.doubt();
  });
  observer.observe(select, { childList: true, subtree: true, attributeFilter: ['value'] });
  return observer;
}
