import { flushSync, mount } from 'svelte';
import { defineForm, serveForm } from 'sveltekit-live-form/server';
import { loadForm } from 'sveltekit-live-form/testing';
import { z } from 'zod';
import { withForm } from '../simulation/props.svelte.js';
import Sheet from './Sheet.svelte';

const text = z.string().optional();
const sheet = defineForm(
  z.object({
    version: z.int(),
    title: text,
    note: text,
    lines: z.array(z.object({ id: z.int().optional(), name: text, size: text }))
  }),
  { private: ['version', 'lines.*.id'], keys: { lines: 'id' } }
);

/** A record with a version column. `beforeWrite` is awaited in the gap that the column closes. */
export function serveSheet(rows, { beforeWrite = async () => {}, onWrite = () => {} } = {}) {
  const lines = Array.from({ length: rows }, (_, id) => ({ id, name: `<name${id}>`, size: `<size${id}>` }));
  const db = { record: { version: 0, title: '<title>', note: '<note>', lines } };
  let nextId = rows;
  const served = serveForm(sheet, {
    conflicts: 'merge',
    initial: () => db.record,
    async submit({ data, event, reject }) {
      await beforeWrite();
      const before = db.record;
      if (before.version !== data.version) return reject('Save again.');
      const lines = data.lines.map((line) => ({ ...line, id: line.id ?? nextId++ }));
      db.record = { ...data, lines, version: data.version + 1 };
      onWrite(event.locals.editor, before, db.record);
    }
  });
  return { served, db };
}

/** Mounts the sheet in an element of its own, as another user's tab would have it. */
export async function openSheet(served, { shows, ...options } = {}) {
  const load = () => loadForm(served, options);
  const page = document.body.appendChild(document.createElement('div'));
  let live;
  const props = withForm(await load(), { shows, use: (given) => (live = given) });
  const app = mount(Sheet, { target: page, props });
  flushSync();
  return {
    app,
    page,
    live,
    props,
    reload: async () => (props.form = await load()),
    inputs: () => [...page.querySelectorAll('input[name]:not([type=hidden])')],
    type(input, value) {
      input.value = value;
      input.dispatchEvent(new InputEvent('input', { bubbles: true, inputType: 'insertText' }));
      flushSync();
    }
  };
}
