import { BROWSER, DEV } from 'esm-env';
import { untrack } from 'svelte';
import { createAttachmentKey } from 'svelte/attachments';
import { BUTTON_FIELD, DRAFT_FIELD } from '../../wire/request.js';
import { UNHYDRATED } from '../controls/early-input.js';
import { errorsIn, requireCell } from '../state/find.js';
import { connectForm } from './connect.js';
import { Accessors } from './field-array.js';
import { markerOf } from './marker.js';
import type { Session } from './session.js';
import type { Live, LiveState } from './types.js';

/** The key under which our own components and extras find what is behind a form. */
const INTERNAL = Symbol();

/** What is behind a form, for our own components and extras. */
export function sessionOf(live: LiveState): Session {
  return (live as LiveState & { [INTERNAL]: () => Session })[INTERNAL]();
}

function formPropsOf(session: Session): LiveState['formProps'] {
  const { page } = session;
  if (!BROWSER) page.marker.current = markerOf(session.store);
  return {
    method: session.target.method,
    novalidate: true,
    get action() {
      return session.target.action;
    },
    get enctype() {
      return session.store.form.enctype;
    },
    ...(BROWSER
      ? { [createAttachmentKey()]: (form: HTMLFormElement) => untrack(() => connectForm(session, form)) }
      : // Firefox restores controls only into a form of the same name.
        { [UNHYDRATED]: session.store.root.id, name: page.marker.current })
  };
}

/** The object that a page works with. */
export function createLive<T, Result, Button extends string>(session: Session): Live<T, Result, Button> {
  const live = {
    // A function, so that a page which keeps this object in `$state` does not wrap the session in a proxy.
    [INTERNAL]: () => session,
    ...(new Accessors(session, () => session.store.root) as object),
    formProps: formPropsOf(session),
    get values() {
      return session.store.root.value;
    },
    get valid() {
      return session.store.verdict.valid.current;
    },
    get dirty() {
      return session.store.root.dirty.current;
    },
    get changed() {
      return session.store.root.differences.current > 0;
    },
    get validating() {
      return session.editor.checks.isValidating;
    },
    get submitting() {
      return session.editor.machine.submitting.current;
    },
    get delayed() {
      return session.editor.machine.delayed.current;
    },
    get errors() {
      const { root, verdict } = session.store;
      if (DEV) session.page.hasOwnErrorList = true;
      // A reply may be about a cell that did not exist yet.
      void verdict.dueChanges.current;
      return errorsIn(root);
    },
    get formErrors() {
      const unplaced = session.store.unplaced.flatMap(({ path, messages }) =>
        messages.visible.current.map((error) => `${path} ${error}`)
      );
      return [...session.store.root.messages.visible.current, ...unplaced];
    },
    get result() {
      return session.store.result;
    },
    get outcome() {
      return session.store.outcome;
    },
    get failure() {
      return session.store.unsaved ?? session.store.failure;
    },
    validate(...args: unknown[]) {
      // As an event handler, it is given the event.
      const paths = args.flat().filter((path) => typeof path === 'string');
      const locate = () => (paths.length ? paths : ['']).map((path) => requireCell(session.store.root, path));
      return untrack(() => (session.page.typing.end(), session.validate(locate)));
    },
    submit: () => untrack(() => session.submit()),
    autosave: () => untrack(() => session.submit({ isAutosave: true })),
    reset: () => untrack(() => session.reset()),
    draftButton: () => ({ type: 'submit', name: DRAFT_FIELD, value: 'yes' }),
    button: (name: string) => ({ type: 'submit', name: BUTTON_FIELD, value: name })
  };
  return live as unknown as Live<T, Result, Button>;
}
