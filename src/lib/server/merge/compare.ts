import type { ListShape, ObjectShape, Shape } from '../../model/definition/shape.js';
import { Place } from '../../model/form/place.js';
import { isBlankField, isUntouchedSecret, ListNode, ObjectNode } from '../../model/nodes/node.js';
import { isSameScalar } from '../../model/nodes/same.js';
import { isAllWithheld, isWithheld } from '../../model/nodes/withheld.js';

// Versions of a field are compared as a page shows them. Private and sensitive values and files never count, nor
// do the fields of a branch that is not chosen. A field that a version lacks is blank in it.

export function isCompared(shape: Shape): boolean {
  return !shape.private && !isAllWithheld(shape);
}

/** The fields of an object's chosen branch, or the keys of a record, with those that have been emptied. */
export function fieldsOf(place: Place | undefined): Place[] {
  return place?.node instanceof ObjectNode ? place.children(isRecord(place)) : [];
}

export function namesOf(place: Place | undefined): Set<string | number> {
  return new Set(fieldsOf(place).map(({ key }) => key));
}

export function isRecord(place: Place | undefined): boolean {
  return place?.shape.type === 'object' && place.shape.rest !== undefined;
}

/** Whether it is a key that its record may lack. */
export function isRecordKey({ parent, key }: Place): boolean {
  return isRecord(parent) && !(parent!.shape as ObjectShape).slots.has(key as string);
}

/** The scalars and lists of `to` that are not as they are in `from`. */
export function* differences(from: Place | undefined, to: Place): Generator<Place> {
  if (from?.node === to.node || !isCompared(to.shape)) return;
  if (from && !isCompared(from.shape)) {
    yield* differences(undefined, to);
  } else if (from && from.shape.type !== to.shape.type) {
    if (!isEmpty(from) || !isEmpty(to)) yield to;
  } else if (to.shape.type === 'scalar') {
    if (!isSameScalar(to.shape, from?.node, to.node)) yield to;
  } else if (to.shape.type === 'list') {
    if (rowsDiffer(from, to)) yield to;
  } else {
    yield* differingFields(from, to);
  }
}

function* differingFields(from: Place | undefined, to: Place): Generator<Place> {
  // A key's `false` is a value, so a record that lacks the key has to be compared as holding a blank there.
  const blank = (record: Place | undefined, { key }: Place): Place | undefined =>
    isRecord(record) ? record!.child(key) : undefined;
  const old = new Map(fieldsOf(from).map((field) => [field.key, field]));
  for (const field of fieldsOf(to)) {
    yield* differences(old.get(field.key) ?? blank(from, field), field);
    old.delete(field.key);
  }
  for (const gone of old.values()) {
    if (differs(gone, blank(to, gone))) yield new Place(gone.shape, null, to, gone.key);
  }
}

function rowsDiffer(from: Place | undefined, to: Place): boolean {
  const [old, now] = [listIn(from), listIn(to)];
  if (old.rows.length !== now.rows.length) return true;
  if ((to.shape as ListShape).key && now.refs.some((ref, index) => ref !== old.refs[index])) return true;
  return now.rows.some((_, index) => differs(from!.child(index), to.child(index)));
}

const NO_ROWS = new ListNode([], [], -1);

export function listIn(place: Place | undefined): ListNode {
  return place?.node instanceof ListNode ? place.node : NO_ROWS;
}

export function differs(a: Place | undefined, b: Place | undefined): boolean {
  if (!b) return a !== undefined && differs(undefined, a);
  return !differences(a, b).next().done;
}

export function isEmpty(place: Place | undefined): boolean {
  return !differs(undefined, place);
}

/** Like `differs`, but a password that was typed or a file that was chosen counts too. */
export function isEdited(base: Place | undefined, mine: Place): boolean {
  return differs(base, mine) || hasWithheldInput(mine);
}

export function hasWithheldInput(place: Place): boolean {
  const { shape, node } = place;
  if (shape.private) return false;
  if (shape.type !== 'scalar') return place.children().some(hasWithheldInput);
  return isWithheld(shape) && !isUntouchedSecret(node) && !isBlankField(shape, node);
}
