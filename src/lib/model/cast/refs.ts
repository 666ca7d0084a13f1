import type { RowRef, Rows } from '../../wire/tree.js';
import { hasPrivateKey } from '../definition/holds.js';
import type { ListShape } from '../definition/shape.js';
import { Refusal } from '../limits.js';
import { inputOf, type ListNode } from '../nodes/node.js';

/** A row's ref is repeated in the ref of every field beneath it, so a long one would multiply. */
const LONGEST_UNKNOWN_REF = 200;

/** The refs that a page sent with its rows, unless they are damaged. */
export function postedRefs({ rows, refs }: Rows, base: ListNode | undefined): RowRef[] {
  if (refs === undefined) return rows.map((_, index) => index);
  if (refs === base?.refs) return refs;
  const isRef = (ref: unknown): boolean =>
    typeof ref === 'string'
      ? ref.length <= LONGEST_UNKNOWN_REF || (base?.indexOf(ref) ?? -1) >= 0
      : typeof ref === 'number' && ref === (ref | 0);
  const wellFormed = Array.isArray(refs) && refs.length === rows.length && refs.every(isRef);
  if (!wellFormed) throw new Refusal('The rows of the form are damaged.');
  if (new Set(refs).size < refs.length) throw new Refusal('The form has the same row twice.');
  return refs;
}

/**
 * Refs for rows that came without any. A row is known again by its key, and a scalar row by its value.
 * `storedAt` is the way to the list, given when the rows come from the app. Of stored rows with one key, the first
 * has it as its ref and the others go by position, until the user tells them apart. Nobody can mend a private key.
 */
export function assignRefs(
  shape: ListShape,
  inputs: readonly unknown[],
  base: ListNode | undefined,
  storedAt?: readonly (string | number)[]
): RowRef[] {
  const { key, item } = shape;
  if (!key && !base) return inputs.map((_, index) => index);

  const byValue = new Map(
    // A ref that is found by its value would tell whether a guess equals a stored secret.
    item.type === 'scalar' && !item.sensitive
      ? base?.rows.map((row, i) => [String(inputOf(row)), base.refs[i]])
      : []
  );
  const taken = new Set<RowRef>();
  let nextRef = base?.nextRef ?? -1;
  return inputs.map((input, index) => {
    const id = key ? (input as Record<string, unknown> | null)?.[key] : input;
    const text = id == null || (typeof id === 'object' && !storedAt) ? undefined : String(id);
    let ref = key || text === undefined ? text : byValue.get(text);
    const isRepeat = ref !== undefined && taken.has(ref);
    if (isRepeat && storedAt && !shape.private && hasPrivateKey(shape)) {
      throw new Error(
        `Two rows of "${storedAt.join('.')}" have the key "${ref}". A private key in defineForm's \`keys\` must be unique.`
      );
    }
    if (ref === undefined || isRepeat || base?.indexOf(ref) === -1) ref = base ? nextRef-- : index;
    taken.add(ref);
    return ref;
  });
}
