import { JOINS } from '../cases/plans.js';

/**
 * What is stored for a shape. The `twin` differs from it in secrets alone. `salt` tells rows apart, and a `full`
 * value has no blank in it.
 */
export function storeOf(shape, { twin = false, salt = 0, full = false } = {}) {
  const die = full ? 0 : shape.stored + salt;
  const { scalar, children } = shape;
  const within = (child, more = 0) => storeOf(child, { twin, salt: salt + more, full });
  if (scalar?.isFile) return shape.blank.value;
  if (shape.role === 'key') return keyOf(shape, { twin, salt });

  // Whether a secret is there at all is a secret too, unless that decides whether its object is.
  const varies = twin && scalar && shape.isSensitive && !(shape.isInOptional && scalar.isBox);
  const isBlank = die % 4 === 3;
  const flips = varies && !shape.isInOptional && die % 5 === 4;
  if (mayBeBlank(shape) && isBlank !== Boolean(flips)) return shape.blank.value;
  if (scalar) return scalar.good[(die + (varies ? 1 : 0)) % scalar.good.length];

  const count = children[0].scalar?.isFile || shape.isLast ? 0 : [1, 2, 2, 0, 3][die % 5];
  switch (shape.kind) {
    case 'object':
      return Object.fromEntries(children.map((child) => [child.name, within(child)]));
    case 'tuple':
      return children.map((child) => within(child));
    case 'list':
      return Array.from({ length: count }, (_, row) => within(children[0], hasTwinRows(shape) ? 0 : row));
    case 'record':
      return Object.fromEntries(
        ['k', 'l.1', ''].slice(0, count).map((key, at) => [key, within(children[0], at)])
      );
    case 'and':
      return Object.assign({}, ...children.map((side) => within(side)));
    default:
      return within(children[die % 2]);
  }
}

/** Whether the rows of a list are stored with one key. */
export const hasTwinRows = (list) => list.keys === 'sku' && list.stored % 20 === 1;

/** Whether the docs leave no doubt about what a blank gives. */
export function mayBeBlank({ blank, isFilled, parent, role }) {
  return Boolean(blank && !isFilled && !role && !['list', 'record', ...JOINS].includes(parent?.kind));
}

function keyOf({ name, isSensitive }, { twin, salt }) {
  const number = 100 + salt + (twin && isSensitive ? 50 : 0);
  return name === 'id' ? number : `sku${number}`;
}
