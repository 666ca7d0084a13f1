import { matchRows, type RowTexts } from '../../wire/match-rows.js';
import { jsonText } from '../cast/json.js';
import { blankKey, cast } from '../cast/tree.js';
import { tagNamesOf } from '../definition/holds.js';
import type { ListShape, ObjectShape, ScalarShape } from '../definition/shape.js';
import { Place } from '../form/place.js';
import { isBlankField, ObjectNode } from '../nodes/node.js';
import { InputBuilder, isEmptyInput } from './input.js';

// A `z.preprocess` function or the first half of a pipe may drop, add and reorder rows, or change a tag. The rules
// run on what comes out, so that has to be traced back to the form.

/** A row that the form does not have. Its list speaks for it. */
class MadeRow extends Place {
  override readonly isNamed = false;

  constructor(
    list: Place,
    index: number,
    private readonly value: unknown
  ) {
    const { item } = list.shape as ListShape;
    super(item, cast(item, undefined, undefined, {}), list, index);
  }

  override get draft(): unknown {
    return this.value;
  }
}

/** The fields of a private value that the page has only as a whole, which therefore speaks for them. */
export class Inside extends Place {
  constructor({ shape, parent, key }: Place, value: unknown) {
    const inside = (shape as ScalarShape).inside!;
    super(
      inside,
      value == null ? null : cast(inside, value, undefined, { stored: true, castPrivate: true }),
      parent,
      key
    );
  }

  override get namesChildren(): boolean {
    return false;
  }
}

/** For each of the values, the row of the list that it was made from. */
export function rowsBehind(list: Place, values: unknown[], rowAt: (index: number) => Place): Place[] {
  const inputs = new InputBuilder().contents(list, 'preprocessed') as unknown[];
  const { item } = list.shape as ListShape;
  const names = item.type === 'object' ? [...item.slots.keys()] : [];
  const texts = (rows: unknown[]): RowTexts<number> =>
    new Map(
      rows.map((row, index) => [index, [row, ...names.map((name) => Object(row)[name])].map(jsonText)])
    );
  const matches = matchRows(texts(inputs), texts(values), { isStored: () => true, inOrder: true });
  return values.map((value, index) =>
    matches.has(index) ? rowAt(matches.get(index)!) : new MadeRow(list, index, value)
  );
}

/** A union in the branch that the value's tags choose. */
export function branchBehind(union: Place, value: Record<string, unknown>): Place {
  const { shape, node, parent, key } = union;
  const tags = Object.fromEntries(tagNamesOf(shape).map((name) => [name, value[name]]));
  const chosen = cast(shape, tags, node, { castPrivate: true }) as ObjectNode;
  return node instanceof ObjectNode && chosen.layout === node.layout
    ? union
    : new Place(shape, chosen, parent, key);
}

/** A field, a row or a key. A function may give a record a key that no path can name. */
export function childBehind(parent: Place, key: string | number): Place | undefined {
  const { rest } = parent.shape as ObjectShape;
  return parent.child(key) ?? (rest && new Place(rest, blankKey(rest), parent, key));
}

/** An option's input without the blanks that a function has been given and has passed on. The option spells its own. */
export function withoutBlanks(object: Place, value: unknown): unknown {
  if (!(object.node instanceof ObjectNode) || object.node.layout.keys || value?.constructor !== Object)
    return value;
  const isBlank = (name: string, input: unknown): boolean => {
    const field = isEmptyInput(input) && object.child(name);
    return Boolean(field && isBlankField(field.shape, field.node));
  };
  return Object.fromEntries(Object.entries(value).filter(([name, input]) => !isBlank(name, input)));
}
