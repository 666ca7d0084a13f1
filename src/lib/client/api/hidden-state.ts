import type { Snippet } from 'svelte';
import { joinPath } from '../../wire/path.js';
import { LATE_FIELDS, STATE_FIELD, STATE_VERSION, type PageFacts, type State } from '../../wire/request.js';
import { randomId } from '../saves/entry-id.js';
import type { Cell } from '../state/cell.js';
import { cellsIn } from '../state/find.js';
import { ListCell } from '../state/list-cell.js';
import { asLoaded, carried, everything, isNeverLoaded, snapshot } from '../state/snapshot.js';
import type { Store } from '../state/store.svelte.js';
import type { Session } from './session.js';

// All of this runs on the server only.

/** As much of Svelte's server renderer, which it passes to a snippet, as is used here. */
interface Renderer {
  push(html: string): void;
  child(render: (child: Renderer) => void): void;
  promise?: Promise<unknown>;
  global: { mode: 'sync' | 'async'; settle?(): Promise<void> };
}

/**
 * The hidden state of a page, which has to tell of every control, also of one that is rendered after it: outside the
 * form, or in a component that awaits. Svelte has no public way to write into a place later, so this keeps the
 * renderer of its place.
 */
export function hiddenState(session: Session): Snippet {
  function fill(place: Renderer): void {
    // The other boxes of a group speak for all of it, so a disabled one needs an input that posts in its place.
    const written = new Set<string>();
    function writeFixed({ usage, path }: Cell): void {
      for (const html of [...(usage.fixed ?? [])].map((value) => input(path, value))) {
        if (!written.has(html)) place.push(html);
        written.add(html);
      }
    }
    for (const cell of cellsIn(session.store.root)) if (cell.usage.fixed) writeFixed(cell);

    const parameters = session.hiddenParameters?.();
    if (parameters) return parameters.forEach(({ name, value }) => place.push(input(name, value)));

    place.push(input(STATE_FIELD, JSON.stringify(stateOf(session.store))));
    session.onRender = (cell) => {
      const { usage, path } = cell;
      writeFixed(cell);
      if (usage.box) place.push(input(LATE_FIELDS.boxes, path));
      if (usage.exact) place.push(input(LATE_FIELDS.exact, path));
    };
  }

  function render(renderer: Renderer): void {
    renderer.child((place) => {
      if (renderer.global.mode === 'sync') return fill(place);
      place.promise = Promise.resolve()
        .then(() => renderer.global.settle?.())
        .then(() => fill(place));
    });
  }
  return render as unknown as Snippet;
}

function input(name: string, value: string): string {
  return `<input type="hidden" name="${escape(name)}" value="${escape(value)}"/>`;
}

function escape(text: string): string {
  return text.replaceAll('&', '&amp;').replaceAll('"', '&quot;').replaceAll('<', '&lt;');
}

function stateOf(store: Store): State {
  const { root, form } = store;
  const { borrowed = {}, id = randomId() } = form.posted ?? {};
  // Values that have stayed after a save are no edits, and yet `initial` may not have them.
  const keepsSaved = form.posted?.reply.saved?.stays;
  const dirty: string[] = [];

  const values = snapshot(root, carried, (cell, path) => {
    if (cell.dirty.current) dirty.push(path);
    if (cell instanceof ListCell) return cell.part.type === 'file' ? [] : cell.children;
    // The server loads unedited values again. Only a hook needs to know them exactly as the page showed them.
    const isWanted = form.hooked || keepsSaved || cell.editedAt || cell.position;
    if (!isWanted || cell.part.readonly || isNeverLoaded(cell)) return undefined;
    return Object.hasOwn(borrowed, path) ? borrowed[path] : cell.entered;
  });
  const base = form.merges && snapshot(root, everything, asLoaded);
  const overrule = store.clashes.size ? store.decided() : undefined;
  return { v: STATE_VERSION, values, dirty, page: pageOf(root), id, base, overrule };
}

function pageOf(root: Cell): PageFacts {
  const page: PageFacts = { boxes: [], exact: [], slots: [], flagged: [], rejected: {} };
  for (const cell of cellsIn(root)) {
    const { box, exact, slot, control } = cell.usage;
    const { revealed, found, rejected, costly } = cell.messages;
    if (box) page.boxes.push(cell.path);
    if (exact) page.exact.push(cell.path);
    if (slot && !control) page.slots.push(cell.path);
    if (revealed && found?.length) page.flagged.push(cell.path);
    // No costly rule runs for a row button, so its message is carried along too.
    if (rejected.length || costly.length) page.rejected[cell.path] = [...costly, ...rejected];
  }
  page.controls = controlsIn([root], '');
  return page;
}

/**
 * The patterns of the controls at and beneath cells that have the same pattern: their path with `*` for each row.
 * One that is listed twice has several controls that hold all of its value.
 */
function controlsIn(cells: Cell[], pattern: string): string[] {
  const beneath = new Map<string, Cell[]>();
  let count = 0;
  for (const { usage, children } of cells) {
    if (usage.control) count = Math.max(count, (usage.spreads ?? 1) > 1 ? 2 : 1);
    for (const child of children) {
      const step = child.position ? '*' : (child.key as string);
      (beneath.get(step) ?? beneath.set(step, []).get(step)!).push(child);
    }
  }
  const deeper = [...beneath].flatMap(([step, alike]) => controlsIn(alike, joinPath(pattern, step)));
  return [...Array<string>(count).fill(pattern), ...deeper];
}
