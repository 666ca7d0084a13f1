import { holdsSensitive, shapesAt } from '../definition/holds.js';
import { expected, type ListShape, type ScalarShape, type Shape } from '../definition/shape.js';
import { inputOf, ListNode, ObjectNode, Typed, valueOf, WithheldText, type Node } from '../nodes/node.js';
import { Miscast, QuotingMiscast } from '../text/miscast.js';

/** On the input of a union: nothing says which branch the page showed. */
export const FROM_ANY_BRANCH = Symbol('from any branch');

/**
 * Withholds what a post changed, wherever its control may have been a sensitive one. `candidates` are the shapes that the
 * page may have shown in this place, and `before` is what the field held without the post.
 */
export function withholdTyped(shape: Shape, node: Node, before: Node, candidates: Shape[]): Node {
  // The branches of a recursive union lead to the same shapes, which would otherwise double at each level.
  const rivals = [...new Set(candidates)];
  if (node === before || shape.sensitive || shape.private || !rivals.some(holdsSensitive)) return node;

  if (node instanceof ListNode) {
    const beneath = rivals.flatMap((rival) => (rival.type === 'scalar' ? rival : shapesAt(rival, '0')));
    const rows = node.rows.map((row, index) => {
      const old =
        before instanceof ListNode ? before.rows[before.indexOf(node.refs[index], index)] : undefined;
      return withholdTyped((shape as ListShape).item, row, old, beneath);
    });
    return new ListNode(rows, node.refs, node.nextRef, node.notes);
  }
  if (node instanceof ObjectNode) {
    const children = node.layout.fields.map(({ name, shape }, slot) => {
      const old = before instanceof ObjectNode ? before.child(name) : undefined;
      return withholdTyped(
        shape,
        node.children[slot],
        old,
        rivals.flatMap((rival) => shapesAt(rival, name))
      );
    });
    return new ObjectNode(node.layout, children, node.notes);
  }
  if (node === null || node === false || node instanceof File) return node;

  let miscast = node instanceof Typed ? node.miscast : undefined;
  if (miscast instanceof QuotingMiscast) miscast = new Miscast(expected(shape as ScalarShape));
  return new WithheldText(String(inputOf(node)), valueOf(node), miscast);
}
