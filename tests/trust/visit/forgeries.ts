// Ways to tamper with a post. Each gets the post, the page's `places` and a `pick` from any list.

import { ROW_FIELD } from '../../../src/lib/wire/request.js';
import { writeRowCommand } from '../../../src/lib/wire/row-command.js';

const JUNK = [
  null,
  '',
  'x',
  0,
  true,
  {},
  [],
  { rows: [] },
  { rows: [{}, null] },
  { tag: 'y' },
  { exact: '1' }
];

/** Each place in a tree, as the object that has it and its name there. */
function slotsIn(tree) {
  if (typeof tree !== 'object' || !tree) return [];
  return Object.keys(tree).flatMap((name) => [{ tree, name }, ...slotsIn(tree[name])]);
}

function putJunk(tree, pick) {
  const slot = pick(slotsIn(tree));
  if (slot) slot.tree[slot.name] = structuredClone(pick(JUNK));
}

const pathsOf = (places) => places.map(({ path }) => path);
const isTag = (name) => /(^|\.)tag$/.test(name);
const withState = (forge) => (post, tools) => post.state && forge(post.state, tools);

export const FORGERIES = {
  junkValue: withState(({ values }, { pick }) => putJunk(values, pick)),
  junkBase: withState((state, { pick }) => putJunk((state.base ||= structuredClone(state.values)), pick)),
  emptyBase: withState((state) => (state.base = {})),
  guessInBase: withState((state) => (state.base = structuredClone(state.values))),
  guessInPast: withState((state) => (state.before = { values: structuredClone(state.values) })),
  asksAll: withState((state, { places }) => (state.ask = state.edited = state.dirty = pathsOf(places))),
  runsAll: withState((state, { places }) => (state.run = pathsOf(places))),
  refreshes: withState((state) => (state.refresh = true)),
  noControls: withState(({ page }) => page && Object.assign(page, { controls: [], boxes: [] })),

  flagsAll: withState(({ page = {} }, { places }) => {
    page.flagged = page.slots = page.exact = pathsOf(places);
    page.rejected = Object.fromEntries(page.flagged.map((path) => [path, ['no']]));
  }),

  otherRefs: withState(({ values }, { pick }) => {
    for (const { tree, name } of slotsIn(values).filter(({ name }) => name === 'refs')) {
      tree[name] = pick([undefined, tree[name]?.toReversed?.(), [0, 1], ['100', '100'], ['101', '150']]);
    }
  }),

  /** Turns every tag, and says nothing else of the new branch. */
  otherTags(post) {
    const turn = (tag) => (tag === 'x' ? 'y' : 'x');
    for (const { tree, name } of slotsIn(post.state?.values)) if (name === 'tag') tree.tag &&= turn(tree.tag);
    post.entries = post.entries.map(([name, value]) => [name, isTag(name) ? turn(value) : value]);
  },

  onlyTags(post) {
    for (const { tree, name } of slotsIn(post.state?.values)) {
      if (name !== 'tag' && !Array.isArray(tree) && typeof tree[name] !== 'object') delete tree[name];
    }
    post.entries = post.entries.filter(([name]) => isTag(name) || name.startsWith('$'));
  },

  strayEntry({ entries }, { places, pick }) {
    entries.push([
      pick(pathsOf(places)) + pick(['', '', '.0', '.a', '.__proto__']),
      pick(['', 'x', '{"a":1}'])
    ]);
  },

  /** A whole object as the JSON text of one control. */
  jsonEntry({ entries }, { places, pick }) {
    const place = pick(places.filter(({ cell }) => cell.cells));
    entries.push([place.path, JSON.stringify({ a: 'forged', b: 'forged', id: 666 })]);
  },

  rowButton({ entries }, { places, pick }) {
    const { path } = pick(places.filter(({ cell }) => cell.shape.kind === 'list')) ?? pick(places);
    const operation = pick(['append', 'insert', 'remove', 'move']);
    entries.push([ROW_FIELD, writeRowCommand({ operation, from: pick([0, 1]), to: pick([0, 1, 9]), path })]);
  }
};

export function forge(post, { forgeries, die }, places) {
  let seed = die + 1;
  const pick = (list) => list[(seed = (seed * 48271) % 2147483647) % list.length];
  for (const name of forgeries) FORGERIES[name](post, { places, pick });
  return post;
}
