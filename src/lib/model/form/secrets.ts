import { hasContent } from '../cast/records.js';
import { Transfer } from '../cast/transfer.js';
import { cast } from '../cast/tree.js';
import { holdsSensitive } from '../definition/holds.js';
import type { Field, ListShape, ObjectShape, Shape } from '../definition/shape.js';
import { isComplete, isUntouchedSecret, ListNode, notesOf, ObjectNode, type Node } from '../nodes/node.js';
import type { Place } from './place.js';
import { childAtStep } from './place-set.js';

// A served form holds a stand-in for each stored secret, and posts are laid over that. So nothing that compares,
// merges or encodes forms can come upon one. This puts them back, for the schema and for the app.

/** The node with the stored secret in place of each stand-in that is still in it. */
export function withSecrets(shape: Shape, node: Node, stored: Place): Node {
  return new Revealer().field(shape, node, stored);
}

class Revealer {
  /** How many secrets were a stored `false`, which keeps the optional object around it. */
  #refusals = 0;

  field(shape: Shape, node: Node, stored: Place | undefined): Node {
    if (!holdsSensitive(shape)) return node;
    if (isUntouchedSecret(node)) {
      const secret = storedAs(shape, stored);
      if (secret === false) this.#refusals++;
      return secret;
    }
    if (node === null) return node;
    if (shape.type === 'scalar') return shape.redact && stored?.shape.private ? stored.node : node;
    if (node instanceof ListNode) return this.#list(shape as ListShape, node, stored);
    return this.#object(shape as ObjectShape, node as ObjectNode, stored);
  }

  #list({ item }: ListShape, { rows, refs, nextRef, notes }: ListNode, stored: Place | undefined): ListNode {
    const revealed = rows.map((row, index) => this.field(item, row, childAtStep(stored, refs[index])));
    return new ListNode(revealed, refs, nextRef, notes);
  }

  #object(shape: ObjectShape, node: ObjectNode, stored: Place | undefined): Node {
    const refusals = this.#refusals;
    const isAsStored =
      shape.layouts.length === 1 || (stored?.node as ObjectNode | undefined)?.layout === node.layout;
    const isLaidOver = stored?.shape === shape && node.notes?.standInAt && isAsStored;
    const revealed = isLaidOver ? this.#overStored(shape, node, stored) : this.#fields(node, stored);
    if (!(revealed instanceof ObjectNode) || revealed.notes?.extras) return revealed;

    const wasPresent = notesOf(stored?.node)?.present && this.#refusals > refusals;
    const isStated = node.notes?.present || revealed.notes?.present || wasPresent;
    const present = Boolean(isStated) && isComplete(shape, revealed);
    return new ObjectNode(revealed.layout, revealed.children, { ...revealed.notes, present });
  }

  #fields({ layout, children, notes }: ObjectNode, stored: Place | undefined): ObjectNode {
    const revealed = layout.fields.map(({ name, shape }, slot) =>
      this.field(shape, children[slot], stored?.child(name))
    );
    if (!layout.keys) return new ObjectNode(layout, revealed, notes);

    // A record kept each key that had a stand-in, for which there may be no secret.
    const fields = layout.fields.map((field, slot): Field => {
      const mayBeGone = field.isKey && field.active && revealed[slot] !== children[slot];
      return mayBeGone && !hasContent(field.shape, revealed[slot])
        ? { ...field, active: hasBlankKey(stored, field.name) }
        : field;
    });
    return new ObjectNode({ ...layout, fields }, revealed, notes);
  }

  /** A stand-in lacks the keys and deeper levels of the stored object, so what was entered is laid over that. */
  #overStored(shape: ObjectShape, { layout, children }: ObjectNode, stored: Place): Node {
    const entered = layout.fields.flatMap(({ name, shape }, slot): [string, Transfer][] => {
      const child = children[slot];
      if (isUntouchedSecret(child) || (child === null && shape.type === 'object')) return [];
      return [[name, new Transfer(shape, this.field(shape, child, stored.child(name)), 'public')]];
    });
    const isUntouched = entered.every(([name, { node }]) => node === stored.child(name)?.node);
    return isUntouched ? stored.node : cast(shape, Object.fromEntries(entered), stored.node, {});
  }
}

/** A secret follows its name into another branch only if it is sure to pass there. An error would tell of it. */
function storedAs(shape: Shape, stored: Place | undefined): Node {
  return stored && asksTheSame(shape, stored.shape) ? stored.node : cast(shape, null, undefined, {});
}

function asksTheSame(a: Shape, b: Shape): boolean {
  if (a === b) return true;
  if (a.type === 'list' && b.type === 'list') return a.isBare && b.isBare && asksTheSame(a.item, b.item);
  if (a.type !== 'scalar' || b.type !== 'scalar' || a.private !== b.private || a.blank !== b.blank)
    return false;
  return a.parser === b.parser || (a.safe !== undefined && JSON.stringify(a.safe) === JSON.stringify(b.safe));
}

/** Whether a record has the key although its value looks blank, as a stored `null` does. */
function hasBlankKey(record: Place | undefined, name: string): boolean {
  const node = record?.node;
  if (!(node instanceof ObjectNode)) return false;
  const field = node.layout.fields[node.slotOf(name)];
  return Boolean(field?.active) && !hasContent(field.shape, node.child(name));
}
