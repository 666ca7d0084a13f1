import { isSame } from '../../wire/tree.js';
import type { Parser } from '../definition/parser.js';
import type { ScalarShape } from '../definition/shape.js';
import { inputOf, Kept, ListNode, ObjectNode, Typed, valueOf, type Node } from '../form/node.js';

/** Whether a control has only posted what it was given for a kept value. */
export function repeats({ kind }: ScalarShape, kept: Kept, input: unknown, node: Node): boolean {
  if (input === kept.input || inputOf(node) === kept.input) return true;
  // A checkbox cannot show what it was given.
  if (kept.miscast) return kind === 'boolean' && input === false;
  const isCast = !(node instanceof Typed && node.miscast);
  return kind !== 'json' && isCast && isSame(valueOf(node), kept.value);
}

/** Marks a default that is data already, so that it is not transformed again while nobody edits it. */
export function keepAsData(node: Node, value: unknown, asData: Parser): Node {
  if (value == null || value === '') return node;
  if (node instanceof ObjectNode)
    return new ObjectNode(node.layout, node.children, { ...node.aside, unreadable: false, asData });
  if (node instanceof ListNode) return new ListNode(node.rows, node.refs, node.nextRef, { asData });
  const isUncast = node instanceof Kept && node.miscast !== undefined;
  const shown = isUncast && Array.isArray(value) ? String(value) : inputOf(node);
  return new Kept(shown, isUncast ? shown : valueOf(node), undefined, { asData });
}

export function giving(value: unknown): Parser {
  return (parse) => Object.assign(parse, { value });
}
