// A shape is a plan's node with all that follows from its place: its path, the fields that its parents need it to
// have, and the marks that reach it.

import { joinPath } from '../../../src/lib/wire/path.js';
import { EMBEDDINGS, SCALARS, WRAPPERS } from '../cases/kinds.js';
import { markAll } from './marks.js';
import { ancestorsOf, holds } from './walk.js';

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

/** `isPublic` leaves out what a URL cannot hold. */
export function shapeOf(root, { isPublic = false } = {}) {
  const logs = root.hook === 'logs' && root.kind === 'object';
  const shape = place({ ...root, mark: undefined }, { path: '', extra: logs ? [logField] : [], isPublic });
  markAll(shape);
  return shape;
}

function place(node, where) {
  const { parent, path, extra = [] } = where;
  const shape = { ...node, parent, path, rules: [], scalar: node.scalar ?? SCALARS[node.kind] };
  dropWhatCannotBe(shape, where);
  if (!parent || shape.embedding) shape.marks = [];

  const layers = [shape.scalar, ...shape.wraps.map((name) => WRAPPERS[name])];
  const blanks = layers.flatMap((layer) => layer?.blank ?? []);
  shape.blank = blanks.find(({ value }) => value === null) ?? blanks[0];
  shape.isFilled = layers.some((layer) => layer?.fills);
  shape.children = childrenOf(shape, { ...where, extra: shape.isRecursive ? [kidsOf(node)] : extra });
  return shape;
}

/** Keys beneath these are likely to be refused. */
const isKeyless = ({ mark, kind }) => mark === 'sensitive' || (mark === 'private' && kind !== 'list');

/** A plan's choices are made apart from each other, and shrinking moves its nodes. */
function dropWhatCannotBe(shape, { parent, extra = [], suffix, isPublic, hasNoKey }) {
  const { kind, mark, children } = shape;
  if (isPublic && shape.scalar?.isFile) shape.scalar = SCALARS.text;
  const isFile = shape.scalar?.isFile;
  const mayBe = {
    sensitive: !isPublic,
    private: !hasNoKey && !isFile,
    computed: shape.scalar && !isFile && !['list', 'record'].includes(parent?.kind)
  };
  if (!mayBe[mark]) shape.mark = undefined;
  if (isFile) shape.wraps = shape.wraps.filter((name) => !WRAPPERS[name].fills);
  if (parent?.kind === 'tagged' && EMBEDDINGS[shape.embedding]?.isOpaque) shape.embedding = 'plain';
  if (shape.hook === 'logs' && !extra.includes(logField)) shape.hook = 'watches';

  const hasKeyedRows = kind === 'list' && ['object', 'tagged'].includes(children[0].kind);
  const isSpared = shape.stored % 8 && [shape, ...ancestorsOf(shape)].some(isKeyless);
  if (!hasKeyedRows || isSpared) shape.keys = undefined;
  shape.isRecursive &&=
    kind === 'object' && !extra.length && !suffix && !holds(shape, ({ embedding }) => embedding);
}

function childrenOf(shape, { extra, suffix = '', isPublic, hasNoKey }) {
  const { kind, path, keys, children } = shape;
  const within = { parent: shape, path, isPublic, hasNoKey };
  const at = (step) => ({ ...within, path: joinPath(path, step) });
  switch (kind) {
    case 'object': {
      const fields = children.map((child) => ({ ...child, name: child.name + suffix }));
      return [...extra, ...fields].map((field) => place(field, at(field.name)));
    }
    case 'tuple':
      return children.map((child, index) => place({ ...child, name: `${index}` }, at(index)));
    case 'record':
      return [place(children[0], at('*'))];
    case 'list':
      return [
        place(children[0], { ...at('*'), extra: keys && [KEY_FIELDS[keys]], hasNoKey: hasNoKey || !keys })
      ];
    case 'tagged':
      return children.map((child, index) =>
        place(child, { ...within, extra: [tagField('xy'[index]), ...extra] })
      );
    default:
      // The two sides of an intersection or a plain union share no name.
      return children.map((child, index) => place(child, { ...within, suffix: index ? '2' : '' }));
  }
}
