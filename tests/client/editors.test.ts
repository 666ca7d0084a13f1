import fc from 'fast-check';
import { flushSync, unmount } from 'svelte';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { openSheet, serveSheet } from './editors/sheet.js';

const EDITORS = 3;

const delay = fc.constantFrom(0, 0, 120, 330, 900);
const fate = fc.record({
  there: delay,
  back: delay,
  loss: fc.constantFrom(...Array(6).fill('none'), 'request', 'reply')
});
const step = fc.record({
  editor: fc.nat(EDITORS - 1),
  kind: fc.constantFrom(
    ...Array(5).fill('type'),
    ...Array(4).fill('save'),
    'add',
    'remove',
    'move',
    'reload'
  ),
  at: fc.nat(5),
  to: fc.nat(5),
  pause: delay
});
const script = fc.array(step, { minLength: 8, maxLength: 24, size: 'max' });

const wait = (milliseconds) => new Promise((resume) => setTimeout(resume, milliseconds));

/** Every text is typed once, and is written `<so>`. So it can be followed without knowing the library. */
const textsIn = (text) => text.match(/<\w+>/g) ?? [];

/** The texts of a record, by their field and the id of their row. */
function cellsOf({ title, note, lines }) {
  const inRows = lines.flatMap(({ id, name, size }) => [
    [`name of ${id}`, name],
    [`size of ${id}`, size]
  ]);
  return new Map([['title', title], ['note', note], ...inRows]);
}

/** What is wrong with a write, given what its editor had typed and been shown. */
function faultsOf({ name, typed, shown }, before, after) {
  const [old, now] = [cellsOf(before), cellsOf(after)];
  return [...old].flatMap(([cell, text]) => {
    if (now.get(cell) === text) return [];
    if (text && !shown.has(text)) return `${name} overwrote ${text}, the ${cell}, without having seen it`;
    return now.has(cell) && !typed.has(now.get(cell))
      ? `${name} set the ${cell} to ${now.get(cell)} unasked`
      : [];
  });
}

async function openEditor(served, name, fates) {
  const editor = { name, typed: new Set(), shown: new Set(), clashes: 0 };
  async function network(send) {
    const { there = 0, back = 0, loss = 'none' } = fates.shift() ?? {};
    await wait(there);
    if (loss === 'request') throw new TypeError('Failed to fetch');
    const response = await send();
    await wait(back);
    if (loss === 'reply') throw new TypeError('Failed to fetch');
    return response;
  }
  return Object.assign(editor, await openSheet(served, { locals: { editor: () => editor }, network }));
}

function look(editor) {
  flushSync();
  const said = editor.page.textContent;
  if (said.includes('somebody else')) editor.clashes++;
  for (const text of textsIn(said + editor.inputs().map(({ value }) => value))) editor.shown.add(text);
}

async function act(editor, { kind, at, to }, text) {
  const { live } = editor;
  const lines = live.fieldArray('lines');
  const { length } = lines.fields;
  if (kind === 'type' || kind === 'add') editor.typed.add(text);
  if (kind === 'type') editor.type(editor.inputs()[at % editor.inputs().length], text);
  if (kind === 'add') lines.insert(at % (length + 1), { name: text });
  if (kind === 'remove' && length) lines.remove(at % length);
  if (kind === 'move' && length) lines.move(at % length, to % length);
  if (kind === 'save') void live.submit();
  if (kind === 'reload') await editor.reload();
}

async function run(steps, fates, seen) {
  const faults = [];
  const everStored = new Set();
  const { served, db } = serveSheet(2, {
    beforeWrite: () => wait(40),
    onWrite(editor, before, after) {
      seen.saves++;
      faults.push(...faultsOf(editor(), before, after));
      for (const text of cellsOf(after).values()) everStored.add(text);
    }
  });
  const waiting = [...fates];
  const editors = [];
  for (let index = 0; index < EDITORS; index++)
    editors.push(await openEditor(served, `editor ${index}`, waiting));
  const ownTexts = (editor) => editor.inputs().flatMap(({ value }) => (editor.typed.has(value) ? value : []));

  // Until it is stored, a text stays on its page whatever the network and the others do.
  async function pass(milliseconds) {
    editors.forEach(look);
    const due = editors.map(ownTexts);
    for (let left = milliseconds; left >= 0; left -= 110) {
      await vi.advanceTimersByTimeAsync(Math.min(left, 110));
      editors.forEach(look);
    }
    editors.forEach((editor, index) => {
      const kept = ownTexts(editor);
      const lost = due[index].filter((text) => !everStored.has(text) && !kept.includes(text));
      if (lost.length) faults.push(`${editor.name} lost ${lost}`);
    });
    expect(faults).toEqual([]);
  }

  try {
    await pass(0);
    for (const [index, step] of steps.entries()) {
      await act(editors[step.editor], step, `<text${index}>`);
      await pass(step.pause);
    }

    waiting.length = 0;
    await pass(4000);
    for (const editor of editors) {
      const due = ownTexts(editor);
      // The first may be refused for a clash, and the second decides it.
      for (let save = 0; save < 2; save++) {
        void editor.live.submit();
        await pass(220);
      }
      expect(due.filter((text) => !everStored.has(text))).toEqual([]);
      expect(editor.inputs().map(({ value }) => value || undefined)).toEqual([
        ...cellsOf(db.record).values()
      ]);
    }
    if (editors.some(({ clashes }) => clashes)) seen.clashes++;
  } finally {
    for (const { app } of editors) await unmount(app);
    document.body.replaceChildren();
    vi.clearAllTimers();
  }
}

beforeEach(() => vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] }));
afterEach(() => vi.useRealTimers());

test('a saved edit is only overwritten by an editor who was shown it', { timeout: 600_000 }, async () => {
  const seen = { saves: 0, clashes: 0 };
  const numRuns = Number(process.env.RUNS ?? 30);
  const fates = fc.array(fate, { minLength: 20, maxLength: 20 });
  await fc.assert(
    fc.asyncProperty(script, fates, (steps, fates) => run(steps, fates, seen)),
    { seed: Number(process.env.SEED ?? 15), numRuns }
  );
  expect(seen.saves).toBeGreaterThan(numRuns * 4);
  expect(seen.clashes).toBeGreaterThan(numRuns / 4);
});
