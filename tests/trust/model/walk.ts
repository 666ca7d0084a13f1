export const isLocked = ({ isPrivate, isComputed }) => isPrivate || isComputed;
export const shapesIn = (shape) => [shape, ...shape.children.flatMap(shapesIn)];
export const holds = (shape, test) => test(shape) || shape.children.some((child) => holds(child, test));
export const ancestorsOf = ({ parent }) => (parent ? [parent, ...ancestorsOf(parent)] : []);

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
