import { JOINS } from '../cases/plans.js';
import { ancestorsOf, shapesIn } from './walk.js';

/** Gives each definition its `marks`, and each shape what they mean for it. */
export function markAll(root) {
  const all = shapesIn(root);
  all.forEach(declare);
  for (const owner of all) owner.marks?.forEach((mark) => apply(owner, mark));
  all.forEach(inherit);
}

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
