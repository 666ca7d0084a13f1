import type { ListShape } from '../../model/definition/shape.js';
import type { Place } from '../../model/form/place.js';
import { valueOf } from '../../model/nodes/node.js';
import { textOf } from '../../model/nodes/same.js';
import { untidied, type RowTexts } from '../../wire/match-rows.js';
import { isCompared, isRecordKey } from './compare.js';

// The server remembers no save. It knows one that is stored already by its values, which may have been tidied.

/** What the user can enter in a field. The order of rows does not count, since a store may sort them. */
export function likenessOf(place: Place | undefined): string {
  if (!place || !isCompared(place.shape)) return '';
  const { shape, node } = place;
  if (shape.type === 'scalar') return untidied(textOf(valueOf(node) ?? node));
  if (shape.type === 'object') return JSON.stringify(fieldTexts(place));
  return JSON.stringify([...rowTexts(place).values()].map((texts) => JSON.stringify(texts)).sort());
}

/** The rows at some positions of a list, or all, without the key that the store may fill in. */
export function rowTexts(list: Place, positions?: number[]): RowTexts<number> {
  const { key } = list.shape as ListShape;
  const rows = positions?.map((position) => list.child(position)!) ?? list.children();
  return new Map(
    rows.map((row) => [
      row.key as number,
      row.shape.type === 'object' ? fieldTexts(row, key) : [likenessOf(row)]
    ])
  );
}

/** The keys of a record share the last text, so that each field has the same position in every row. */
function fieldTexts(object: Place, except?: string): string[] {
  const fields = object.children().filter(({ key }) => key !== except);
  const entries = fields.filter(isRecordKey).map((entry) => `${entry.key}=${likenessOf(entry)}`);
  return [...fields.filter((field) => !isRecordKey(field)).map(likenessOf), entries.sort().join()];
}
