import type { Place } from '../../model/form/place.js';
import { counterpart } from '../../model/form/place-set.js';
import { isWithheld } from '../../model/nodes/withheld.js';
import type { Errors, Reply } from '../../wire/reply.js';
import { isSame, type Tree } from '../../wire/tree.js';
import { encodePlace, encodeValue } from '../encode/encode.js';
import { encodePatch } from '../encode/patch.js';
import { treeAt } from '../input/trees.js';
import type { Post } from '../request/post.js';
import type { Update } from '../update/update.js';

/** The errors, and only those values that the page does not have already. */
export function replyTo({ state, version }: Post, update: Update, errors: Errors): Reply {
  const reply: Reply = { v: version, errors };
  // The page asks about its own text, not about what a button, a hook or somebody else put in its place.
  const asked = state?.ask?.map((path) => update.stages.sent.at(path)).filter(isCastAway) ?? [];
  if (asked.length) reply.values = castValues(asked);

  const patch = [...suggestions(update), ...computedNews(update, state?.values)];
  if (patch.length) reply.patch = Object.fromEntries(patch);
  return reply;
}

/** Whether a field's value may be something else than the text that was posted for it. */
function isCastAway(place: Place | undefined): place is Place {
  return place?.shape.type === 'scalar' && (typeof place.node !== 'string' || place.shape.kind === 'choice');
}

export function castValues(places: Place[]): Record<string, unknown> {
  const values: Record<string, unknown> = {};
  for (const place of places) {
    const { shape, node, path } = place;
    // A request may name one large field many times, and in many spellings.
    if (isWithheld(shape, node) || shape.private || Object.hasOwn(values, path)) continue;
    values[path] = encodeValue(place);
  }
  return values;
}

function suggestions({ page, suggested, pathOf, merging }: Update): [string, Tree][] {
  const unpatched = merging?.unpatched;
  return suggested
    .filter(({ shape, node }) => !isWithheld(shape, node))
    .map((place) => [pathOf(place), encodePatch(page, place, unpatched && counterpart(unpatched, place))]);
}

function computedNews({ root, pathOf, merging }: Update, values: Tree): [string, Tree][] {
  const isNews = (place: Place): boolean => {
    if (!merging) return place.draft !== treeAt(values, place);
    const sent = merging.paths.locate(place);
    if (sent.place) return place.draft !== sent.tree;
    // For a row that the request left out, the page has what was loaded.
    return !isSameComputed(place.draft, counterpart(merging.stored, place)?.draft);
  };
  return root
    .computedPlaces()
    .filter((place) => !isWithheld(place.shape) && isNews(place))
    .map((place) => [pathOf(place), encodePlace(root, place)]);
}

/** Each call of a computed field makes its arrays and objects anew. */
function isSameComputed(a: unknown, b: unknown): boolean {
  if (isSame(a, b)) return true;
  if (!isPlain(a) || !isPlain(b) || Array.isArray(a) !== Array.isArray(b)) return false;
  const keys = Object.keys(a);
  return keys.length === Object.keys(b).length && keys.every((key) => isSameComputed(a[key], b[key]));
}

function isPlain(value: unknown): value is Record<string, unknown> {
  return Array.isArray(value) || (value instanceof Object && value.constructor === Object);
}
