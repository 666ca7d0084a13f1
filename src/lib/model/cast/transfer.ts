import type { Rows } from '../../wire/tree.js';
import { holdsPrivate, structureOf } from '../definition/holds.js';
import type { ListShape, ScalarShape, Shape } from '../definition/shape.js';
import {
  inputOf,
  isUntouchedSecret,
  ListNode,
  ObjectNode,
  Ready,
  Typed,
  WithheldText,
  type Node
} from '../nodes/node.js';
import { standInFor } from '../nodes/stand-in.js';

/**
 * What one field holds, as an input for another: the field of that name in another branch, say. A value moves only
 * between fields with the same access, and a private one never replaces another.
 */
export class Transfer {
  constructor(
    readonly shape: Shape,
    readonly node: Node,
    readonly takes: 'all' | 'public' = 'all'
  ) {}

  /** The input for a field that holds `base`. */
  inputFor(to: Shape, base: Node): unknown {
    const { shape, node, takes } = this;
    const isFirst = base === undefined;
    if (shape.private !== to.private || (to.private && !(isFirst && takes === 'all'))) return undefined;
    if ((shape.sensitive && !to.sensitive) || structureOf(shape) !== structureOf(to)) return undefined;
    if (isUntouchedSecret(node))
      return isFirst && (to.sensitive || shape === to) ? new Ready(standInFor(to)) : undefined;
    if (node === null && (shape !== to || to.type !== 'scalar')) return isFirst ? undefined : null;
    if (shape === to && (!holdsPrivate(to) || (isFirst && takes === 'all'))) return new Ready(node);

    if (node instanceof ListNode) {
      const rows = node.rows.map((row) => new Transfer((shape as ListShape).item, row, takes));
      return { rows, refs: [...node.refs] } satisfies Rows;
    }
    if (node instanceof ObjectNode) {
      const { layout, children } = node;
      return Object.fromEntries(
        layout.fields.map((field, slot) => [field.name, new Transfer(field.shape, children[slot], takes)])
      );
    }
    if (node instanceof WithheldText && !to.sensitive) return undefined;
    const { kind } = to as ScalarShape;
    // No page shows the text that a file field holds, so it is nothing that the user has seen there.
    if (node instanceof Typed && (shape as ScalarShape).kind === 'file' && kind !== 'file') return undefined;
    // An unticked box is no answer, and JSON text says less than the value that it was made from.
    return kind === 'json' || (kind === 'boolean' && node === false) ? new Ready(node) : inputOf(node);
  }
}
