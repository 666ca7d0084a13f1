import type { Field, Layout, ObjectShape } from '../definition/shape.js';
import { SECRET, valueOf, type Node, type ObjectNode } from '../nodes/node.js';
import type { CastField, CastOptions, Fields } from './options.js';
import { Transfer } from './transfer.js';

/** An object's layout, and the input that it takes. `null` clears it. */
export interface Chosen {
  layout: Layout;
  input: Fields | null;
}

/** Finds the branch of a union, and what its fields hold after a switch. */
export class Brancher {
  constructor(
    private readonly castField: CastField,
    private readonly options: CastOptions
  ) {}

  /** A private tag is the server's, so the page can neither set nor unset it. */
  choose(shape: ObjectShape, input: Fields | null, base: ObjectNode | undefined): Chosen {
    const layout = this.#fittingLayout(shape, input, base);
    if (layout === base?.layout || !input || this.options.castPrivate) return { layout, input };

    for (const { when, fields } of base ? [layout, base.layout] : [layout]) {
      const tag = when.find(({ slot, locked }) => locked && input[fields[slot].name] !== undefined);
      if (tag) return this.choose(shape, { ...input, [fields[tag.slot].name]: undefined }, base);
    }
    return { layout, input };
  }

  /**
   * What a field holds once its union has changed to the field's branch: what it held when it was last there, with
   * its private values, and over that what has been entered under the same name since.
   */
  held(base: ObjectNode, slot: number, { shape, tag }: Field): Node {
    const from = base.layout.fields[slot];
    const node = base.children[slot];
    if (from.shape === shape || (tag && from.tag === tag)) return node;

    const { locale, timeZone } = this.options;
    const carry = (source: Transfer, over: Node): Node =>
      source.inputFor(shape, over) === undefined
        ? over
        : this.castField(shape, source, over, { locale, timeZone });
    const earlier = base.notes?.otherBranches?.get(slot) ?? [];
    const own = earlier.find((value) => value.shape === shape);
    // A branch that is entered for the first time takes its private values from the stored one.
    const first = own
      ? own.node
      : earlier[0] && carry(new Transfer(earlier[0].shape, earlier[0].node), undefined);
    return carry(new Transfer(from.shape, node), first);
  }

  #fittingLayout({ layouts }: ObjectShape, input: Fields | null, base: ObjectNode | undefined): Layout {
    const tagAt = (field: Field, slot: number): unknown => {
      const given = input ? input[field.name] : field.shape.private ? undefined : null;
      // A stored tag decides the branch even if it is sensitive, and goes on doing so while it has a stand-in.
      const options =
        this.options.onSensitive === 'standIn' ? { ...this.options, onSensitive: undefined } : this.options;
      const node = this.castField(field.shape, given, base && this.held(base, slot, field), options);
      return node === SECRET ? base?.layout.when.find((tag) => tag.slot === slot)?.values[0] : valueOf(node);
    };
    // The first tag is the same field in every layout.
    const first = tagAt(layouts[0].fields[0], 0);
    return layouts.find(({ when, fields }) =>
      when.every(({ slot, values }) => values.includes(slot ? tagAt(fields[slot], slot) : first))
    )!;
  }
}
