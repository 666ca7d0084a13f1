import { isSame } from '../../wire/tree.js';
import type { Parser } from '../definition/parser.js';
import type { ScalarShape } from '../definition/shape.js';
import { inputOf, ListNode, ObjectNode, Typed, valueOf, Verbatim, type Node } from '../nodes/node.js';

/** Whether a control has only posted what it was given for a kept value. */
export function repeatsVerbatim(
  { kind }: ScalarShape,
  verbatim: Verbatim,
  input: unknown,
  node: Node
): boolean {
  if (input === verbatim.input || inputOf(node) === verbatim.input) return true;
  // A checkbox cannot show what it was given.
  if (verbatim.miscast) return kind === 'boolean' && input === false;
  const isCast = !(node instanceof Typed && node.miscast);
  return kind !== 'json' && isCast && isSame(valueOf(node), verbatim.value);
}

/** Marks a default that is data already, so that it is not transformed again while nobody edits it. */
export function keepAsData(node: Node, value: unknown, asData: Parser): Node {
  if (value == null || value === '') return node;
  if (node instanceof ObjectNode)
    return new ObjectNode(node.layout, node.children, { ...node.notes, unreadable: false, asData });
  if (node instanceof ListNode) return new ListNode(node.rows, node.refs, node.nextRef, { asData });
  const isUncast = node instanceof Verbatim && node.miscast !== undefined;
  const shown = isUncast && Array.isArray(value) ? String(value) : inputOf(node);
  return new Verbatim(shown, isUncast ? shown : valueOf(node), undefined, { asData });
}

export function giving(value: unknown): Parser {
  return (parse) => Object.assign(parse, { value });
}
