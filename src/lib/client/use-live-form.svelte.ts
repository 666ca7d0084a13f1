import { BROWSER, DEV } from 'esm-env';
import { mount, unmount, untrack } from 'svelte';
import { createAttachmentKey } from 'svelte/attachments';
import type { Form, LoadedForm } from '../wire/form.js';
import { connect, readEarlyInput, UNHYDRATED } from './element.js';
import EmptyForm from './EmptyForm.svelte';
import { accessors } from './field-array.js';
import { Session } from './session.svelte.js';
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
  const session = new Session(getForm as () => LoadedForm, options);
  const { store } = session;
  if (BROWSER) readEarlyInput(session);

  $effect.pre(() => {
    const form = getForm() as LoadedForm;
    void session.submitting;
    untrack(() => session.receive(form));
  });
  $effect(() => () => session.stop());

  const live = {
    [INTERNAL]: session,
    ...accessors(session, () => store.root),
    formProps: {
      method: 'POST',
      novalidate: true,
      get action() {
        return session.url('submit');
      },
      get enctype() {
        return store.form.enctype;
      },
      ...(BROWSER
        ? { [createAttachmentKey()]: (form: HTMLFormElement) => untrack(() => connect(session, form)) }
        : { [UNHYDRATED]: store.root.id })
    },
    get values() {
      return store.root.value;
    },
    get valid() {
      return store.valid;
    },
    get dirty() {
      return store.root.dirty;
    },
    get changed() {
      return store.root.differences > 0;
    },
    get validating() {
      return session.validating;
    },
    get submitting() {
      return session.submitting;
    },
    get formErrors() {
      const unplaced = store.unplaced.flatMap(({ path, errors }) =>
        errors.map((error) => `${path} ${error}`)
      );
      return [...store.root.errors, ...unplaced];
    },
    get result() {
      return store.result;
    },
    get failure() {
      return store.failure;
    },
    validate: (...paths: unknown[]) =>
      session.validate(paths.flat().filter((path) => typeof path === 'string')),
    submit: () => untrack(() => session.submit()),
    reset: () => untrack(() => session.reset())
  };
  return live as Live<T, Result>;
}

/** What is behind a form, for our own components and extras. */
export function sessionOf(live: LiveState): Session {
  return (live as LiveState & { [INTERNAL]: Session })[INTERNAL];
}
