import type { Place } from '../../model/form/place.js';
import { isUntouchedSecret, ListNode, notesOf, ObjectNode, Ready } from '../../model/nodes/node.js';
import type { Tree } from '../../wire/tree.js';
import { fieldsOf, isRecordKey } from './compare.js';

/** An input that sets all that the user has at a place, and leaves the rest, such as private values, as stored. */
export function allOf(place: Place): Tree {
  const { shape, node } = place;
  if (shape.private || isUntouchedSecret(node)) return undefined;
  // A default that nobody has edited knows not to be transformed again.
  if (notesOf(node)?.asData) return new Ready(node);
  if (node instanceof ListNode) return { rows: place.children().map(allOf), refs: node.refs };
  if (node instanceof ObjectNode)
    return Object.fromEntries(fieldsOf(place).map((field) => [field.key, inputFor(field)]));
  // As plain input, a `false` is an answer, which keeps the object around it.
  return node === false && place.lineage.some((above) => notesOf(above.node)?.present)
    ? false
    : new Ready(node);
}

/** Any other input than `null` could give a record a key that the user has emptied. */
function inputFor(field: Place): Tree {
  const record = field.parent!.node as ObjectNode;
  const isEmptied = isRecordKey(field) && !record.layout.fields[record.slotOf(field.key as string)].active;
  return isEmptied && field.shape.type !== 'scalar' ? null : allOf(field);
}
