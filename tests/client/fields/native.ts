import { visit } from '../../server/page.js';
import Described from './Described.svelte';

/** A browser without JavaScript, on a page of `Fields`. */
export async function openNative(served) {
  const { page, send } = await visit(served, Described);
  return {
    page,
    type: (control, text) => void (control.value = text),
    tick: (box) => void (box.checked = !box.checked),
    press: ({ name, value }) => send({ button: [[name, value]] }),
    save: () => send()
  };
}
