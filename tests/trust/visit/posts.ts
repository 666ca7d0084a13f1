// Writes a page down as each sender would. A post is `{ state, entries }`, and either may be forged afterwards.

import { joinPath } from '../../../src/lib/wire/path.js';
import { DRAFT_FIELD } from '../../../src/lib/wire/request.js';
import { isLocked } from '../model/walk.js';
import { partsIn } from '../model/typing.js';

/** Every cell with its path, as the post counts rows. */
export function placesIn(cell, path = '') {
  return [{ cell, path }, ...partsIn(cell).flatMap((part) => placesIn(part, joinPath(path, part.step)))];
}

/** What a scalar's control holds, or `undefined` if the page has none for it. */
function heldBy({ shape, value, isTyped }, { forgesPrivate }) {
  if (isLocked(shape) && !forgesPrivate) return undefined;
  if (isLocked(shape)) return shape.scalar.isBox ? !value : (shape.scalar.forged ?? value ?? undefined);
  if (!isTyped && (shape.isSensitive || shape.scalar.isFile)) return undefined;
  return value ?? (shape.scalar.isBox ? false : null);
}

function textOf({ scalar }, value) {
  if (value === null) return '';
  if (scalar.isJson) return JSON.stringify(value);
  return value instanceof Date ? value.toISOString() : `${value}`;
}

/** `scalarOf` writes each scalar. */
function treeOf(cell, plan, scalarOf) {
  if (cell.shape.scalar) return scalarOf(cell, heldBy(cell, plan));
  if (cell.shape.isPrivate && !plan.forgesPrivate) return undefined;
  const trees = partsIn(cell).map((part) => [part.step, treeOf(part, plan, scalarOf)]);
  if (cell.shape.kind !== 'list') return Object.fromEntries(trees);
  return { rows: trees.map(([, tree]) => tree), refs: cell.cells.map(({ ref }) => ref) };
}

function scriptedScalar({ shape, isSpelled }, held) {
  if (held instanceof File) return { name: held.name, size: held.size, type: held.type };
  return held == null || (shape.scalar.isBox && !isSpelled) ? held : textOf(shape, held);
}

function controlsOf(places, plan) {
  const held = ({ cell }) => (cell.shape.scalar ? heldBy(cell, plan) : undefined);
  return places.map((place) => ({ ...place, held: held(place) })).filter(({ held }) => held !== undefined);
}

/** `spells` writes a `false` out, where a checkbox would post nothing. */
function entriesOf({ cell, path, held }, spells) {
  const { scalar } = cell.shape;
  if (scalar.isFile) return held ? [[path, held]] : [];
  if (scalar.isGroup && Array.isArray(held) && cell.isTyped) return held.map((text) => [path, text]);
  if (scalar.isBox && !held) return spells || cell.isSpelled ? [[path, 'false']] : [];
  return [[path, textOf(cell.shape, held)]];
}

/** A list of scalars is one name given many times, where no hidden state has its rows. */
function statelessPost(places, plan) {
  const entries = controlsOf(places, plan).flatMap((control) => {
    const { shape, isCleared } = control.cell;
    const isRow = shape.parent.kind === 'list' && !shape.scalar.isGroup;
    const path = isRow ? control.path.replace(/\.\d+$/, '') : control.path;
    return isCleared && shape.scalar.isBox ? [[path, '']] : entriesOf({ ...control, path }, true);
  });
  const emptied = places.filter(({ cell }) => cell.shape.kind === 'list' && !cell.cells.length);
  return {
    entries: plan.sender === 'link' ? [...entries, ...emptied.map(({ path }) => [path, ''])] : entries
  };
}

const SENDERS = {
  script(page, places, plan) {
    const controls = controlsOf(places, plan);
    const typed = controls.filter(({ cell }) => cell.isTyped);
    const dirty = typed.map(({ path }) => path);
    const files = controls.filter(({ held }) => held instanceof File && plan.intent === 'submit');
    return {
      state: { values: treeOf(page, plan, scriptedScalar), dirty, ask: dirty, edited: dirty, before: {} },
      entries: files.map(({ path, held }) => [path, held])
    };
  },

  browser(page, places, plan) {
    const controls = controlsOf(places, plan);
    const boxes = controls.filter(({ cell }) => cell.shape.scalar.isBox).map(({ path }) => path);
    // The hidden state knows only the controls that `field` made.
    const known = plan.hasOwnControls ? [] : controls;
    const patterns = [...new Set(known.map(({ cell, path }) => patternOf(cell, path)))];
    return {
      state: {
        values: treeOf(page, plan, () => undefined),
        page: { boxes, exact: [], slots: [], flagged: [], rejected: {}, controls: patterns }
      },
      entries: controls.flatMap((control) => entriesOf(control, false))
    };
  },

  curl: (_, places, plan) => statelessPost(places, plan),
  link: (_, places, plan) => statelessPost(places, plan)
};

/** A path with `*` for each row, but not for a record's keys. */
function patternOf({ shape }, path) {
  const general = shape.path.split('.');
  return path.replace(/[^.]+/g, (step) => (general.shift() === '*' && /^\d+$/.test(step) ? '*' : step));
}

const NEW_IN_VERSION_2 = ['id', 'base', 'edited'];

/** `loaded` is the form that the page was given. */
export function postOf(page, plan, loaded) {
  const post = SENDERS[plan.sender](page, placesIn(page), plan);
  if (plan.intent === 'draft') post.entries.push([DRAFT_FIELD, '']);
  if (!post.state) return post;

  const base = loaded.merges && structuredClone(loaded.values);
  Object.assign(post.state, { v: plan.version, id: 'entry', base });
  if (plan.version === 1) {
    for (const name of NEW_IN_VERSION_2) delete post.state[name];
    delete post.state.page?.controls;
  }
  return post;
}
