import { isSame, type RowRef } from '../../wire/tree.js';
import { holdsPrivate } from '../definition/holds.js';
import type { ListShape } from '../definition/shape.js';
import { ObjectNode, valueOf, type Node } from '../nodes/node.js';
import type { CastField } from './options.js';
import { Transfer } from './transfer.js';

interface EditedRow {
  ref: RowRef;
  row: Node;
  /** The row before the edit. */
  old: Node;
}

/** The row with the private values of its stored row only for as long as it has that row's key. */
export function tied({ key, item }: ListShape, { ref, row, old }: EditedRow, castField: CastField): Node {
  const isNew = typeof ref === 'number' && ref < 0;
  if (!key || isNew || row === old || !(row instanceof ObjectNode && old instanceof ObjectNode)) return row;
  const field = row.layout.fields[row.slotOf(key)];
  if (field.shape.private || !holdsPrivate(item)) return row;

  const stored = old.notes?.untied ?? old;
  const hasKey = isSame(valueOf(row.child(key)), valueOf(stored.child(key)));
  if (hasKey === (stored === old)) return row;
  const relaid = castField(
    item,
    new Transfer(item, row, 'public'),
    hasKey ? stored : undefined,
    {}
  ) as ObjectNode;
  return hasKey ? relaid : new ObjectNode(relaid.layout, relaid.children, { untied: stored });
}
