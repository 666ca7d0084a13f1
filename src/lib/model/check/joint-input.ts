import { BLANK_VALUES, isAcceptance, type ObjectShape, type ScalarShape } from '../definition/shape.js';
import { asideOf, isBlank, ListNode, ObjectNode, Typed, UNANSWERED, valueOf } from '../form/node.js';
import type { Place } from '../form/place.js';
import type { Finding } from './outcome.js';

type Blanks = 'omitted' | 'spelt';

/** Whether a scalar holds no value. An optional `z.literal(true)` has no other way to be left out than unticked. */
export function isLeftOut(shape: ScalarShape, node: unknown, value: unknown): boolean {
  if (value === null) return !(shape.whole?.takesNull && node !== null);
  return node === UNANSWERED || (value === false && shape.blank !== 'required' && isAcceptance(shape));
}

/**
 * The input for a container that zod parses with all that is in it. In a union without a tag a blank field is left
 * out, since what it stands for depends on the option.
 */
export class JointInput {
  /** What zod would not find by itself. */
  readonly findings: Finding[] = [];
  /** The places that have rules. */
  readonly ruled: Place[] = [];
  readonly value: unknown;

  constructor(place: Place) {
    this.value = this.#container(place, 'spelt');
  }

  #field(place: Place, blanks: Blanks): unknown {
    const { shape, node } = place;
    if (shape.type === 'scalar') return this.#scalar(place, shape, blanks);
    const isEmpty = isBlank(shape, node);
    const isAbsent = isEmpty && shape.blank !== 'required' && (shape.type === 'object' || shape.needsRows);
    if (shape.rules.length || (!isAbsent && node instanceof ObjectNode && node.layout.rules.length))
      this.ruled.push(place);
    if (isAbsent || node === null) return blanks === 'spelt' ? BLANK_VALUES[shape.blank] : undefined;

    const value = this.#container(place, blanks);
    const hasKeys = Object.keys(value as object).length > 0;
    return asideOf(node)?.asData || (isEmpty && !hasKeys && blanks === 'omitted') ? undefined : value;
  }

  #container(place: Place, outer: Blanks): unknown {
    const shape = place.shape as ObjectShape;
    const node = place.node as ObjectNode | ListNode;
    const blanks = shape.joint === 'preprocessed' ? 'spelt' : shape.joint === 'untagged' ? 'omitted' : outer;
    if (node.aside?.unreadable) this.findings.push({ cause: 'unreadable', place });
    if (node instanceof ListNode) return place.children().map((row) => this.#field(row, blanks));

    const { fields, extra } = node.layout;
    const input: Record<string, unknown> = Object.fromEntries((extra && node.aside?.extras) || []);
    for (const child of place.children()) {
      const { tag, entry } = fields[(node.layout.keys ?? shape.slots).get(child.key as string)!];
      const value = this.#field(child, tag || entry ? 'spelt' : blanks);
      if (value !== undefined) input[child.key] = value;
    }
    return shape.tuple ? fields.map(({ name }) => input[name]) : input;
  }

  #scalar(place: Place, shape: ScalarShape, blanks: Blanks): unknown {
    const { node } = place;
    if (node instanceof Typed && node.miscast) {
      const couldPass =
        shape.coerces || shape.kind === 'text' || shape.kind === 'json' || node.miscast.specific;
      if (couldPass && !shape.catches) this.findings.push({ cause: 'miscast', place });
      return node.text;
    }
    const value = shape.computed ? place.draft : valueOf(node);
    if (shape.rules.length) this.ruled.push(place);
    if (asideOf(node)?.asData && shape.start?.parser) return undefined;
    if (!isLeftOut(shape, node, value))
      return value === false && blanks === 'omitted' && shape.kind === 'boolean' ? undefined : value;

    if (blanks === 'omitted') return node === UNANSWERED ? null : undefined;
    if (shape.blank === 'required' && (shape.start || shape.coerces || shape.catches))
      this.findings.push({ cause: 'blank', place });
    return BLANK_VALUES[shape.blank];
  }
}
