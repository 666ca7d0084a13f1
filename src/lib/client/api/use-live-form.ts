import { beforeNavigate } from '$app/navigation';
import { DEV } from 'esm-env';
import { untrack } from 'svelte';
import type { Form, LoadedForm } from '../../wire/form.js';
import type { LiveFormOptions } from '../requests/options.js';
import { follow } from './follow.svelte.js';
import { createLive } from './live.js';
import { Session } from './session.js';
import { keepStreamed } from './streaming.js';
import type { Live } from './types.js';

/**
 * Makes a form live. Call it while a component initialises, with a getter for what `load` returned.
 *
 * @example
 * let { data } = $props();
 * const live = useLiveForm(() => data.form);
 * const { field, fieldArray } = live;
 */
export function useLiveForm<T, Result, Button extends string = string>(
  getForm: () => Form<T, Result, Button>,
  options: LiveFormOptions<Result> = {}
): Live<T, Result, Button> {
  if (DEV && (typeof getForm !== 'function' || !(getForm() as LoadedForm | undefined)?.outline)) {
    throw new TypeError(
      'useLiveForm needs a getter for a loaded form, as in useLiveForm(() => data.form), ' +
        'where load returns { form: await served.load(event) }.'
    );
  }
  const form = getForm() as LoadedForm;
  const session = untrack(() => (keepStreamed(), new Session(form, options)));
  follow(session, getForm as () => LoadedForm);
  beforeNavigate(() => session.commit());
  return createLive(session);
}
