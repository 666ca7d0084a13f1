import type { ListShape } from '../definition/shape.js';
import type { Place } from '../form/place.js';
import { ObjectNode, valueOf, type ListNode } from '../nodes/node.js';

/**
 * The key fields that repeat another row's key, as the schema gives it: `data` is the list's output. Of rows with
 * one key, it stays with the one that is stored under it, or else with the first.
 */
export function repeatedKeys(list: Place, data: unknown[]): Place[] {
  const { key } = list.shape as ListShape;
  const { rows, refs } = list.node as ListNode;
  const holders = new Map<string, number>();
  const repeats: number[] = [];

  rows.forEach((row, index) => {
    if (!key || !(row instanceof ObjectNode)) return;
    const slot = row.slotOf(key);
    const { shape, active } = row.layout.fields[slot];
    const entered = active && !shape.private ? valueOf(row.children[slot]) : null;
    if (entered === null) return;

    const parsed = (data[index] as Record<string, unknown> | undefined)?.[key];
    const text = String(typeof parsed === 'string' || typeof parsed === 'number' ? parsed : entered);
    const holder = holders.get(text);
    if (holder === undefined || refs[index] === text) holders.set(text, index);
    if (holder !== undefined) repeats.push(refs[index] === text ? holder : index);
  });
  return repeats.map((index) => list.child(index)!.child(key!)!);
}
