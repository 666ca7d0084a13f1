import { on } from 'svelte/events';

const HANDS_OFF = 'data-sveltekit-reload';

/**
 * SvelteKit's router takes over the submit of every GET form before we hear of it, unless the form has this
 * attribute. It is there only for the event, since the links within the form would inherit it.
 */
export function keepSubmitsFromRouter(getForm: () => HTMLFormElement | undefined): () => void {
  function mark({ target, submitter }: SubmitEvent): void {
    const form = getForm();
    if (target !== form || form.hasAttribute(HANDS_OFF) || submitter?.hasAttribute('formaction')) return;
    form.setAttribute(HANDS_OFF, '');
    setTimeout(() => form.removeAttribute(HANDS_OFF));
  }
  return on(window, 'submit', mark, { capture: true });
}
