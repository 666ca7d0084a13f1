import { render } from '@testing-library/svelte';
import { tick } from 'svelte';
import { loadForm } from 'sveltekit-live-form/testing';
import Described from './Described.svelte';

/** A browser with JavaScript, on a page of `Fields`. */
export async function openScripted(served) {
  let live;
  const view = render(Described, { form: await loadForm(served), use: (given) => (live = given) });
  const click = (element) => (element.click(), tick());
  return {
    view,
    live,
    page: view.container,
    type(control, text) {
      control.value = text;
      for (const type of ['input', 'change']) control.dispatchEvent(new Event(type, { bubbles: true }));
      return tick();
    },
    tick: click,
    press: click,
    save: () => live.submit().then(tick)
  };
}
