import { hashOf } from '../../wire/hash.js';
import type { Outline, Part } from '../../wire/outline.js';
import { outlineOf } from '../encode/outline.js';
import { partAt } from '../request/field-names.js';
import type { Received } from './received.js';

/** With a hash after it, an id stays within 64 characters. */
const LONGEST_SEED = 56;

/**
 * The id of a submit's entry, if its page gave one. Back and a cache bring the same hidden state again, with other
 * values in the controls. So the id of such a post also stands for its public values.
 */
export function entryIdOf({ post, stored }: Received): string | undefined {
  const { state, stateText, controls, version } = post;
  // A script sees to this itself, and lists no controls.
  if (!state?.id || !state.page?.controls || version < 3) return state?.id;

  const outline = outlineOf(stored.surroundings);
  const values = controls
    .filter(([name]) => isPublic(outline, partAt(outline, name)))
    .map(([name, value]) => (typeof value === 'string' ? [name, value] : [name, value.name, value.size]));
  return `${state.id.slice(0, LONGEST_SEED)}-${hashOf(stateText + JSON.stringify(values))}`;
}

/** A control that is not the schema's may hold anything. */
function isPublic(outline: Outline, part: Part | undefined): boolean {
  if (!part || part.sensitive || (part.kind === 'group' && outline[part.item!].sensitive)) return false;
  return part.or === undefined || isPublic(outline, outline[part.or]);
}
