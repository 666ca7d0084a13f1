import { valueOf } from '../../model/form/node.js';
import type { Place } from '../../model/form/place.js';
import type { Root } from '../../model/form/root.js';
import type { Errors, Reply } from '../../wire/reply.js';
import type { State } from '../../wire/request.js';
import type { Rows, Tree } from '../../wire/tree.js';
import { encodePlace, isWithheld } from './encode.js';
import type { Update } from '../update/update.js';

/** The errors, and only those values that the page does not have already. */
export function replyTo(state: State | undefined, { root, patched }: Update, errors: Errors): Reply {
  const reply: Reply = { v: 1, errors };
  const asked = state?.ask?.flatMap((path) => root.at(path) ?? []).filter(isCastAway) ?? [];
  if (asked.length) reply.values = castValues(asked);

  const changed = [
    ...patched.flatMap((path) => root.at(path) ?? []),
    ...root.computedPlaces().filter((place) => place.draft !== sentValue(state?.values, place))
  ];
  const patch = patchOf(root, changed);
  if (patch) reply.patch = patch;
  return reply;
}

/** Whether a field's value may be something else than the text that was posted for it. */
function isCastAway({ shape, node }: Place): boolean {
  return shape.type === 'scalar' && (typeof node !== 'string' || shape.kind === 'choice');
}

export function castValues(places: Place[]): Record<string, unknown> {
  const visible = places.filter(({ shape }) => !isWithheld(shape) && !shape.private);
  return Object.fromEntries(visible.map((place) => [place.path, valueOf(place.node)]));
}

export function patchOf(root: Root, places: Place[]): Reply['patch'] {
  const visible = places.filter(({ shape }) => !isWithheld(shape));
  return visible.length
    ? Object.fromEntries(visible.map((place) => [place.path, encodePlace(root, place)]))
    : undefined;
}

function sentValue(values: Tree, { parent, key }: Place): Tree {
  if (!parent) return values;
  const container = sentValue(values, parent);
  return typeof key === 'number'
    ? (container as Partial<Rows> | undefined)?.rows?.[key]
    : (container as Record<string, Tree> | undefined)?.[key];
}
