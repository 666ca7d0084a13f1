import { parse, stringify } from 'devalue';
import { JSDOM } from 'jsdom';
import { render } from 'svelte/server';
import { eventFor, plain, post } from './requests.js';

const { window } = new JSDOM();

/** A browser without JavaScript: it shows the server's HTML and posts the controls that are in it. */
export async function visit(served, component) {
  const page = window.document.createElement('div');
  async function show(event) {
    const form = parse(stringify(await served.load(event)));
    page.innerHTML = render(component, { props: { form } }).body;
  }

  async function send({ action = undefined, button = [] } = {}) {
    const form = page.querySelector('form');
    const entries = [...new window.FormData(form), ...button].map(([name, value]) => [
      name,
      value.replace(/\r\n?|\n/g, '\r\n')
    ]);
    const { event } = await post(served, action ?? form.getAttribute('action'), plain(entries));
    await show(event);
  }

  await show(eventFor());
  return { page, send };
}
