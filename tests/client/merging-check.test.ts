import { unmount } from 'svelte';
import { loadForm } from 'sveltekit-live-form/testing';
import { expect, onTestFinished, test, vi } from 'vitest';
import { openSheet, serveSheet } from './editors/sheet.js';

async function opened(served, options = {}) {
  const editor = await openSheet(served, options);
  onTestFinished(async () => {
    await unmount(editor.app);
    editor.page.remove();
  });
  return editor;
}

test(
  'a check for one edit at 1,000 rows is under 1 KB, and finds its clash',
  { timeout: 60_000 },
  async () => {
    const { served, db } = serveSheet(1000);
    const sizes = [];
    async function validate(event) {
      sizes.push((await event.request.clone().arrayBuffer()).byteLength);
      return served.actions.validate(event);
    }
    // A simulated DOM is too slow for all of them.
    const shows = ({ index }) => index % 50 === 0;
    const editor = await opened({ ...served, actions: { validate } }, { shows });
    db.record.lines[700].name = 'theirs';
    db.record.lines.shift();

    editor.type(editor.page.querySelector('[name="lines.700.name"]'), 'mine');
    await vi.waitFor(() => expect(editor.live.field('lines.700.name').error).toContain('“theirs”'), 20_000);
    expect(sizes).toHaveLength(1);
    expect(sizes[0]).toBeLessThan(1024);
  }
);

test('data that is loaded again under an edit does not hide its clash', async () => {
  const { served, db } = serveSheet(1);
  const editor = await opened(served);
  editor.type(editor.inputs()[0], 'mine');
  db.record = { ...db.record, title: 'theirs', note: 'news' };
  editor.props.form = await loadForm(served);
  await vi.waitFor(() => expect(editor.inputs()[1].value).toBe('news'));

  await editor.live.submit();
  expect([db.record.title, editor.live.field('title').error]).toEqual([
    'theirs',
    expect.stringContaining('“theirs”')
  ]);
  await editor.live.submit();
  expect(db.record).toMatchObject({ title: 'mine', note: 'news' });
});
