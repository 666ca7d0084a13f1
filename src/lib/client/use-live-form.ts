import { BROWSER, DEV } from 'esm-env';
import { mount, unmount, untrack } from 'svelte';
import { createAttachmentKey } from 'svelte/attachments';
import type { Form, LoadedForm } from '../wire/form.js';
import { connect, readEarlyInput, UNHYDRATED } from './element.js';
import EmptyForm from './EmptyForm.svelte';
import { accessors } from './field-array.js';
import { createSession, type Session } from './session.svelte.js';
import type { Live, LiveFormOptions, LiveState } from './types.js';

/** The key under which our own components and extras find what is behind a form. */
const INTERNAL = Symbol();

// A test may resolve the browser's modules and have no DOM.
if (BROWSER && globalThis.document) void unmount(mount(EmptyForm, { target: document.createElement('div') }));

/**
 * Makes a form live. Call it while a component initialises, with a getter for what `load` returned.
 *
 * @example
 * let { data } = $props();
 * const live = useLiveForm(() => data.form);
 * const { field, fieldArray } = live;
 */
export function useLiveForm<T, Result>(
  getForm: () => Form<T, Result>,
  options: LiveFormOptions = {}
): Live<T, Result> {
  if (DEV && (typeof getForm !== 'function' || !(getForm() as LoadedForm | undefined)?.outline)) {
    throw new TypeError(
      'useLiveForm needs a getter for a loaded form, as in useLiveForm(() => data.form), ' +
        'where load returns { form: await served.load(event) }.'
    );
  }
  const session = createSession(getForm as () => LoadedForm, options);
  if (BROWSER) readEarlyInput(session);

  const live = {
    // A function, so that a page which keeps this object in `$state` does not wrap the session in a proxy.
    [INTERNAL]: () => session,
    ...accessors(session, () => session.root),
    formProps: {
      method: 'POST',
      novalidate: true,
      get action() {
        return session.url(true);
      },
      get enctype() {
        return session.form.enctype;
      },
      ...(BROWSER
        ? { [createAttachmentKey()]: (form: HTMLFormElement) => untrack(() => connect(session, form)) }
        : { [UNHYDRATED]: session.root.id })
    },
    get values() {
      return session.root.value;
    },
    get valid() {
      return session.valid;
    },
    get dirty() {
      return session.root.dirty;
    },
    get changed() {
      return session.root.differences > 0;
    },
    get validating() {
      return session.validating;
    },
    get submitting() {
      return session.submitting;
    },
    get formErrors() {
      const unplaced = session.unplaced.flatMap((cell) =>
        cell.errors.map((error) => `${cell.path} ${error}`)
      );
      return [...session.root.errors, ...unplaced];
    },
    get result() {
      return session.result;
    },
    get failure() {
      return session.failure;
    },
    validate: session.validate,
    submit: () => untrack(session.submit),
    reset: () => untrack(session.reset)
  };
  return live as Live<T, Result>;
}

/** What is behind a form, for our own components and extras. */
export function sessionOf(live: LiveState): Session {
  return (live as LiveState & { [INTERNAL]: () => Session })[INTERNAL]();
}
