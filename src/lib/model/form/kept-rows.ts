import { isSame, type RowRef, type Rows } from '../../wire/tree.js';
import { assignRefs } from '../cast/refs.js';
import { cast } from '../cast/tree.js';
import type { ListShape, Shape } from '../definition/shape.js';
import { inputOf, ListNode, ObjectNode, valueOf, type Node } from './node.js';

type Fields = Record<string, unknown>;

/**
 * What a hook returned for a field, as an input that leaves alone whatever the hook only repeated. A hook adds
 * a row by returning all rows, and the draft that it copies them from has no refs and no unfinished text.
 */
export function withoutRepeats(shape: Shape, value: unknown, node: Node): unknown {
  if (shape.type === 'scalar') return isSame(value, valueOf(node)) ? undefined : value;
  if (shape.type === 'list') {
    return node instanceof ListNode && Array.isArray(value) ? keepRows(shape, value, node) : value;
  }
  if (!(node instanceof ObjectNode) || !isFields(value)) return value;

  const input: Fields = { ...value };
  node.layout.fields.forEach(({ name, shape }, slot) => {
    if (Object.hasOwn(value, name)) input[name] = withoutRepeats(shape, value[name], node.children[slot]);
  });
  return input;
}

function keepRows(shape: ListShape, values: unknown[], list: ListNode): Rows | undefined {
  const refs = assignRefs(shape, values, list);
  if (shape.item.type !== 'scalar' || shape.item.sensitive) recognise(shape, values, list, refs);

  const rows = values.map((value, index) => {
    const position = list.indexOf(refs[index], index);
    return position < 0 ? value : withoutRepeats(shape.item, value, list.rows[position]);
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
  const nodes = values.map((value, index) =>
    list.indexOf(refs[index], index) < 0 ? cast(item, value, undefined, {}) : undefined
  );

  function match(
    counts: (shape: Shape) => boolean,
    canBeCopy: (index: number, ref: RowRef) => boolean
  ): void {
    const waiting = new Map<string, RowRef[]>();
    for (let position = list.rows.length - 1; position >= 0; position--) {
      const ref = list.refs[position];
      if (claimed.has(ref) || typeof ref === 'string') continue;
      const text = contentsOf(item, list.rows[position], counts);
      if (!waiting.get(text)?.push(ref)) waiting.set(text, [ref]);
    }
    nodes.forEach((node, index) => {
      const alike = node === undefined ? undefined : waiting.get(contentsOf(item, node, counts));
      if (!alike?.length || !canBeCopy(index, alike.at(-1)!)) return;
      claimed.add((refs[index] = alike.pop()!));
      nodes[index] = undefined;
    });
  }

  match(
    () => true,
    () => true
  );
  match(
    (shape) => shape.sensitive,
    // A stored row of a list with keys has private values, which a guess must not move.
    (index, ref) => !(key && Number(ref) >= 0) && hasEveryField(values[index], nodes[index])
  );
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
