import type { CastOptions } from '../cast/options.js';
import { cast } from '../cast/tree.js';
import { holds, remembered } from '../definition/holds.js';
import type { Shape } from '../definition/shape.js';
import type { ListNode, Node } from '../nodes/node.js';
import { findChanges } from './changes.js';
import { Place } from './place.js';
import type { Replacement } from './replace-all.js';

// A page adds rows by itself, from one that it was given. It cannot draw a default that is another each time, such as a
// random id. So that field starts blank, and the server draws it for each row.

const pathsByItem = new WeakMap<Shape, string[]>();

/** The paths in a row of the public fields whose default is another each time. */
function drawnPaths(item: Shape): string[] {
  if (!pathsByItem.has(item))
    pathsByItem.set(item, holds(item, ({ start }) => start !== undefined) ? findDrawn(item) : []);
  return pathsByItem.get(item)!;
}

/** Of three rows, since a default that reads the clock may differ between two. */
function findDrawn(item: Shape): string[] {
  const [first, second, third] = [0, 1, 2].map(() => newRow(item, {}));
  const later = new Set(findChanges(second.node, third).map(({ path }) => path));
  return findChanges(first.node, second)
    .filter(
      ({ shape, path }) =>
        shape.type === 'scalar' && !shape.sensitive && shape.kind !== 'boolean' && later.has(path)
    )
    .map(({ path }) => path);
}

const newRow = (item: Shape, options: CastOptions): Place =>
  new Place(item, cast(item, undefined, undefined, options));

/** A new row with those fields blank. */
export function withoutDrawn(item: Shape, start: Node): Node {
  return drawnPaths(item).reduce((row, path) => {
    const field = new Place(item, row).at(path);
    return field ? field.replace(null) : row;
  }, start);
}

/** A default for each such field of a new row, at any depth, that a script has posted as `null` or left out. */
export function drawDefaults(
  place: Place,
  postedFor: (field: Place) => unknown,
  options: CastOptions
): Replacement[] {
  if (!holdsDrawn(place.shape)) return [];
  const beneath = place.children().flatMap((child) => drawDefaults(child, postedFor, options));
  if (place.shape.type !== 'list') return beneath;

  const { item } = place.shape;
  const { refs } = place.node as ListNode;
  const own = place.children().flatMap((row, index) => {
    if (typeof refs[index] !== 'number' || refs[index] >= 0) return [];
    return drawnPaths(item).flatMap((path) => {
      const field = row.at(path);
      if (!field) return [];
      const posted = postedFor(field);
      // The cast has drawn what was left out, but the page has yet to be told.
      if (posted === undefined && field.node !== null) return { place: field, node: field.node };
      return posted === null ? { place: field, node: newRow(item, options).at(path)?.node ?? null } : [];
    });
  });
  return [...beneath, ...own];
}

const holdsDrawn = remembered((shape) => shape.type === 'list' && drawnPaths(shape.item).length > 0);
