import { Transfer } from '../../model/cast/transfer.js';
import { cast } from '../../model/cast/tree.js';
import { findChanges } from '../../model/form/changes.js';
import type { Place } from '../../model/form/place.js';
import { counterpart } from '../../model/form/place-set.js';
import { replaceAll } from '../../model/form/replace-all.js';
import type { Root } from '../../model/form/root.js';
import type { Node } from '../../model/nodes/node.js';
import { isWithheld } from '../../model/nodes/withheld.js';
import { joinPath, splitPath } from '../../wire/path.js';
import type { Tree } from '../../wire/tree.js';
import { encode } from '../encode/encode.js';
import type { Names } from '../request/names.js';
import type { Post } from '../request/post.js';
import type { Stages } from './stages.js';

/** A value that counts for one request only, since it came from a button or another element that is not ours. */
export interface OneOff {
  place: Place;
  /** What the field held before. */
  held: Node;
  /** Whether the field also has a control of ours, which would post whatever the next page gave it. */
  hasControl: boolean;
}

export function findOneOffs({ state, names, native, version }: Post, { sent, posted }: Stages): OneOff[] {
  const listed = state?.page?.controls;
  if (!names || version === 1 || (native && !listed)) return [];

  const controls = new Map<string, number>();
  for (const pattern of listed ?? []) controls.set(pattern, (controls.get(pattern) ?? 0) + 1);

  const oneOffs: OneOff[] = [];
  for (const place of findChanges(sent.node, posted)) {
    const { path, shape } = place;
    const given = names.find(splitPath(path));
    if (!given?.values.length || isWithheld(shape.type === 'list' ? shape.item : shape)) continue;

    // A control that was rendered after the hidden state is not listed, but may have announced itself.
    const count = controls.get(patternOf(place)) ?? Number(given.box || given.exact);
    if (count && !sharesName(place, given, count)) continue;
    // The field of another branch may have had this name, and held what this one must not show.
    const old = counterpart(sent, place);
    const held =
      old?.shape === shape
        ? old.node
        : old && cast(shape, new Transfer(old.shape, old.node), cast(shape, null, undefined, {}), {});
    oneOffs.push({ place, held: held ?? null, hasControl: count > 0 });
  }
  return oneOffs;
}

/** What the fields held before, by their paths in a later version of the form. */
export function heldValues(form: Root, oneOffs: OneOff[]): Map<string, Tree> {
  const held = new Map<string, Tree>();
  for (const oneOff of oneOffs) {
    const place = counterpart(form, oneOff.place);
    if (place) held.set(place.path, encode(place.shape, oneOff.held));
  }
  return held;
}

/** The form for the next page, in which a control of ours is not to repeat what a button said. */
export function withoutSharedOneOffs(form: Root, oneOffs: OneOff[]): Root {
  if (!oneOffs.length) return form;
  const replacements = oneOffs.flatMap(({ place, held, hasControl }) => {
    const now = hasControl ? counterpart(form, place) : undefined;
    return now ? { place: now, node: held } : [];
  });
  return replaceAll(form, replacements);
}

/** Whether a field's one control has company that is not the hidden blank which often stands before a checkbox. */
function sharesName({ shape }: Place, given: Names, controls: number): boolean {
  return shape.type === 'scalar' && controls === 1 && given.values.length > 1 && !given.box;
}

/** A place's path with `*` for each row. */
function patternOf({ parent, key }: Place): string {
  return parent ? joinPath(patternOf(parent), typeof key === 'number' ? '*' : key) : '';
}
