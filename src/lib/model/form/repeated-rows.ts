import { matchRows, type RowTexts } from '../../wire/match-rows.js';
import { isSame, type RowRef, type Rows } from '../../wire/tree.js';
import type { Fields } from '../cast/options.js';
import { assignRefs } from '../cast/refs.js';
import { cast } from '../cast/tree.js';
import type { ListShape, Shape } from '../definition/shape.js';
import { inputOf, isUntouchedSecret, ListNode, ObjectNode, valueOf, type Node } from '../nodes/node.js';

/**
 * What a hook returned for a field, as an input that leaves alone whatever the hook only repeated. A hook adds
 * a row by returning all rows, and the draft that it copies them from has no refs and no unfinished text.
 * `seen` is what that draft was made from, and `held` is the same with stand-ins for its secrets.
 */
export function withoutRepeats(shape: Shape, value: unknown, seen: Node, held: Node): unknown {
  if (shape.type === 'scalar') return isSame(value, valueOf(seen)) ? undefined : value;
  if (shape.type === 'list') {
    if (!(seen instanceof ListNode) || !Array.isArray(value)) return value;
    const rows = keepRows(shape, value, seen, held);
    return rows && isUntouchedSecret(held) ? value : rows;
  }
  if (!(seen instanceof ObjectNode) || !isFields(value)) return value;

  const input: Record<string, unknown> = { ...value };
  seen.layout.fields.forEach(({ name, shape }, slot) => {
    const own = held instanceof ObjectNode ? held.child(name) : undefined;
    if (Object.hasOwn(value, name))
      input[name] = withoutRepeats(shape, value[name], seen.children[slot], own);
  });
  return Object.keys(input).some((name) => input[name] !== undefined) ? input : undefined;
}

function keepRows(shape: ListShape, values: unknown[], list: ListNode, held: Node): Rows | undefined {
  const refs = assignRefs(shape, values, list);
  if (shape.item.type !== 'scalar' || shape.item.sensitive) recognise(shape, values, list, refs);

  const rows = values.map((value, index) => {
    const position = list.indexOf(refs[index], index);
    const own = held instanceof ListNode ? held.rows[position] : undefined;
    return position < 0 ? value : withoutRepeats(shape.item, value, list.rows[position], own);
  });
  const isRepeat = (row: unknown, index: number): boolean =>
    row === undefined && refs[index] === list.refs[index];
  return rows.length === list.rows.length && rows.every(isRepeat) ? undefined : { rows, refs };
}

/**
 * Gives each value that no key ties to a row the ref of the row that it is a copy of. An altered copy is known by
 * its sensitive values, which stay in the page's row and so must not pass to another.
 */
function recognise({ item, key }: ListShape, values: unknown[], list: ListNode, refs: RowRef[]): void {
  const claimed = new Set(refs);
  const copies = new Map<number, Node>();
  values.forEach((value, index) => {
    if (list.indexOf(refs[index], index) < 0)
      copies.set(index, cast(item, value, undefined, { stored: true }));
  });
  const originals = new Map(list.refs.map((ref, position) => [ref, list.rows[position]]));
  for (const ref of list.refs) if (claimed.has(ref) || typeof ref === 'string') originals.delete(ref);

  function matchBy(counts: (shape: Shape) => boolean): void {
    const texts = <Row>(rows: Map<Row, Node>): RowTexts<Row> =>
      new Map([...rows].map(([row, node]) => [row, [contentsOf(item, node, counts)]]));
    for (const [ref, index] of matchRows(texts(copies), texts(originals))) {
      refs[index] = ref;
      copies.delete(index);
      originals.delete(ref);
    }
  }

  matchBy(() => true);
  for (const [index, node] of copies) if (!hasEveryField(values[index], node)) copies.delete(index);
  // A stored row of a list with keys has private values, which a guess must not move.
  for (const ref of originals.keys()) if (key && Number(ref) >= 0) originals.delete(ref);
  matchBy((shape) => shape.sensitive);
}

function contentsOf(shape: Shape, node: Node, counts: (shape: Shape) => boolean): string {
  if (shape.private) return '';
  if (node instanceof ListNode) {
    return node.rows.map((row) => contentsOf((shape as ListShape).item, row, counts)).join('');
  }
  if (node instanceof ObjectNode) {
    return node.layout.fields
      .map(({ name, shape, active }, slot) => {
        const text = active ? contentsOf(shape, node.children[slot], counts) : '';
        return text && name + text;
      })
      .join('');
  }
  const value = shape.type === 'scalar' && shape.kind === 'json' ? inputOf(node) : valueOf(node);
  return counts(shape) ? JSON.stringify(value instanceof Date ? value : String(value ?? '')) : '';
}

function hasEveryField(value: unknown, node: Node): boolean {
  if (!(node instanceof ObjectNode) || !isFields(value)) return false;
  return node.layout.fields.every(({ name, shape, active }) => !active || shape.private || name in value);
}

function isFields(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null;
}
