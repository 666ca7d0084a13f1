// A shape is a plan's node with all that follows from its place: its path, the fields that its parents need it to
// have, and the marks that reach it.

import { joinPath } from '../../../src/lib/wire/path.js';
import { EMBEDDINGS, SCALARS, WRAPPERS } from '../cases/kinds.js';
import { JOINS } from '../cases/plans.js';

const added = (name, role, scalar, more = {}) => ({
  ...{ name, role, scalar, kind: role, wraps: [], children: [], stored: 0, typed: 0 },
  ...more
});
const tagField = (tag) => added('tag', 'tag', { source: `z.literal('${tag}')`, good: [tag] });
const logField = added('log', 'log', { source: 'z.string()', good: ['none'] }, { wraps: ['optional'] });
const KEY_FIELDS = {
  id: added(
    'id',
    'key',
    { source: 'z.int()', good: [100], forged: 666 },
    { mark: 'private', wraps: ['optional'] }
  ),
  sku: added('sku', 'key', { source: 'z.string()', good: ['sku'], forged: 'forged' })
};

/** A recursive object is modelled two levels deep. The lists of the second level stay empty. */
function kidsOf({ children }) {
  const plain = { wraps: [], stored: 0, typed: 0 };
  const list = (row, more) => ({
    ...plain,
    kind: 'list',
    name: 'kids',
    isKids: true,
    children: [row],
    ...more
  });
  const last = list({ ...plain, kind: 'text', children: [] }, { isLast: true });
  return list({ ...plain, kind: 'object', children: [...children, last] }, { typed: children[0].typed });
}

export const isLocked = ({ isPrivate, isComputed }) => isPrivate || isComputed;
export const shapesIn = (shape) => [shape, ...shape.children.flatMap(shapesIn)];
export const holds = (shape, test) => test(shape) || shape.children.some((child) => holds(child, test));

/** `isPublic` leaves out what a URL cannot hold. */
export function shapeOf(root, { isPublic = false } = {}) {
  const logs = root.hook === 'logs' && root.kind === 'object';
  const shape = place({ ...root, mark: undefined }, { path: '', extra: logs ? [logField] : [], isPublic });
  const all = shapesIn(shape);
  all.forEach(declare);
  for (const owner of all) owner.marks?.forEach((mark) => apply(owner, mark));
  all.forEach(inherit);
  return shape;
}

/** Keys beneath these are likely to be refused. */
const isKeyless = ({ mark, kind }) => mark === 'sensitive' || (mark === 'private' && kind !== 'list');

function place(node, { parent = undefined, path, extra = [], suffix = '', isPublic, hasNoKey = false }) {
  const shape = { ...node, parent, path, rules: [], scalar: node.scalar ?? SCALARS[node.kind] };
  const isRow = parent?.kind === 'list';
  if (isPublic && shape.scalar?.isFile) shape.scalar = SCALARS.text;
  if (isPublic && shape.mark === 'sensitive') shape.mark = undefined;
  if (hasNoKey && shape.mark === 'private') shape.mark = undefined;
  if (shape.scalar?.isFile) shape.wraps = shape.wraps.filter((name) => !WRAPPERS[name].fills);
  if (shape.scalar?.isFile && shape.mark !== 'sensitive') shape.mark = undefined;
  if (parent?.kind === 'tagged' && EMBEDDINGS[shape.embedding]?.isOpaque) shape.embedding = 'plain';
  if (shape.hook === 'logs' && !extra.includes(logField)) shape.hook = 'watches';
  if (!parent) shape.marks = [];
  else if (shape.embedding) shape.marks = [];
  if (shape.mark === 'computed' && (!shape.scalar || isRow || parent.kind === 'record'))
    shape.mark = undefined;
  if (shape.kind === 'list' && !['object', 'tagged'].includes(node.children[0].kind)) shape.keys = undefined;

  if ([shape, ...ancestorsOf(shape)].some(isKeyless) && shape.stored % 8) shape.keys = undefined;

  const blanks = [shape.scalar, ...shape.wraps.map((name) => WRAPPERS[name])].flatMap(
    (each) => each?.blank ?? []
  );
  shape.blank = blanks.find(({ value }) => value === null) ?? blanks[0];
  shape.isFilled = shape.wraps.some((name) => WRAPPERS[name].fills);

  shape.isRecursive &&=
    node.kind === 'object' && !extra.length && !suffix && !holds(node, ({ embedding }) => embedding);
  if (shape.isRecursive) extra = [kidsOf(node)];

  const within = { parent: shape, path, isPublic, hasNoKey };
  const at = (step) => ({ ...within, path: joinPath(path, step) });
  shape.children =
    {
      object: () =>
        [...extra, ...node.children.map((child) => ({ ...child, name: child.name + suffix }))].map((child) =>
          place(child, at(child.name))
        ),
      tuple: () => node.children.map((child, index) => place({ ...child, name: `${index}` }, at(index))),
      record: () => [place(node.children[0], at('*'))],
      list: () => [
        place(node.children[0], {
          ...at('*'),
          extra: shape.keys ? [KEY_FIELDS[shape.keys]] : [],
          hasNoKey: hasNoKey || !shape.keys
        })
      ],
      tagged: () =>
        node.children.map((child, i) => place(child, { ...within, extra: [tagField('xy'[i]), ...extra] })),
      union: () => node.children.map((child, i) => place(child, { ...within, suffix: i ? '2' : '' })),
      and: () => node.children.map((child, i) => place(child, { ...within, suffix: i ? '2' : '' }))
    }[shape.kind]?.() ?? [];
  return shape;
}

export const ancestorsOf = ({ parent }) => (parent ? [parent, ...ancestorsOf(parent)] : []);

/** Writes a shape's marks into the options of a definition above it. */
function declare(shape) {
  const owners = ancestorsOf(shape).filter(({ marks }) => marks);
  const owner = (shape.isMarkedAtTop ? owners.at(-1) : owners[0]) ?? shape;
  const path = shape.path.slice(owner.path && owner.path.length + 1);
  function add(option, value = undefined) {
    if (owner.marks.some((mark) => mark.option === option && mark.path === path)) return;
    owner.marks.push({ option, path, value, shape, id: `${shape.path}#${ancestorsOf(owner).length}` });
  }
  // A path reaches its name in every branch, where one function could not compute them all.
  const isAlone = () => reachedBy(owner, shape).length === 1;
  const isInPrivate = () => ancestorsOf(shape).some(({ mark }) => mark === 'private');
  if (shape.kind === 'list' && shape.keys) add('keys', shape.keys);
  if (isLikelyRefused(shape) && shape.stored % 8) return;
  if (shape.mark && (shape.mark !== 'computed' || (isAlone() && !isInPrivate()))) add(shape.mark);
  if (shape.rule) add('rules', shape.rule);
}

/** Most such marks are left out, or few large definitions would be served. */
function isLikelyRefused(shape) {
  const above = ancestorsOf(shape);
  const marks = [shape, ...above].map(({ mark }) => mark);
  const isReadOnly = marks.includes('private') || marks.includes('computed');
  const isInWhole = above.some(({ mark, kind }) => mark === 'private' && !['object', 'list'].includes(kind));
  const isEvery = shape.mark === 'private' && ['list', 'record'].includes(shape.parent.kind);
  return isInWhole || isEvery || (isReadOnly && marks.includes('sensitive'));
}

const reachedBy = (owner, { path }) =>
  shapesIn(owner).filter((shape) => shape.path === path && !JOINS.includes(shape.parent?.kind));

function apply(owner, mark) {
  for (const shape of reachedBy(owner, mark.shape)) {
    if (mark.option === 'rules') shape.rules.push(mark.id);
    if (mark.option === 'private') shape.isPrivate = true;
    if (mark.option === 'sensitive') shape.isSensitive = true;
    if (mark.option === 'computed') shape.isComputed = true;
  }
}

function inherit(shape) {
  const { parent } = shape;
  shape.isPrivate ||= parent?.isPrivate;
  shape.isSensitive ||= parent?.isSensitive;
  // Whether something above it is there only while it is not all blank.
  shape.isInOptional = Boolean(
    parent && (parent.isInOptional || parent.blank || ['record', 'union'].includes(parent.kind))
  );
  // Whether something above it may make do without it when it is wrong.
  shape.isForgiven = Boolean(
    parent && (parent.isForgiven || parent.wraps.includes('catch') || parent.kind === 'union')
  );
}

/** The branch of a union that a value is in. */
export function branchOf({ kind, children }, value) {
  if (kind === 'tagged') return children['xy'.indexOf(value?.tag)];
  return children.find((branch) => branch.children.some(({ name }) => value?.[name] !== undefined));
}

/** What lies one step beneath a value: `{ step, shape }` for each field, key or row. */
export function partsOf(shape, value) {
  if (shape.scalar || value == null) return [];
  switch (shape.kind) {
    case 'list':
    case 'record':
      return Object.keys(value).map((step) => ({ step, shape: shape.children[0] }));
    case 'and':
      return shape.children.flatMap((side) => partsOf(side, value));
    case 'tagged':
    case 'union':
      return branchOf(shape, value) ? partsOf(branchOf(shape, value), value) : [];
    default:
      return shape.children.map((child) => ({ step: child.name, shape: child }));
  }
}
