import { afterUpdate } from '../../model/api/form-value.js';
import { cast } from '../../model/cast/tree.js';
import type { Place } from '../../model/form/place.js';
import { counterpart, PlaceSet } from '../../model/form/place-set.js';
import { replaceAll } from '../../model/form/replace-all.js';
import type { Root } from '../../model/form/root.js';
import { isUntouchedSecret } from '../../model/nodes/node.js';
import type { Snapshot } from '../../wire/request.js';
import { visibleChanges, type Stages } from '../input/stages.js';
import type { Post } from '../request/post.js';

/** What the hooks made of a form. */
export interface Hooked {
  /** The user's form. In a merged save or native post it has none of the changes of others. */
  page: Root;
  changes: Place[];
  dirty: PlaceSet;
  /** The places of `page` that hooks set. */
  suggested: Place[];
}

/** The hooks get `forms`, which in a merged check have more rows than `stages`, where the changes are found. */
export function withHooks(
  forms: Pick<Stages, 'root' | 'before'>,
  stages: Stages,
  { state, native }: Post
): Hooked {
  const { root, before } = forms;
  const inRoot = (places: Place[]): Place[] => places.flatMap((place) => counterpart(root, place) ?? []);
  const drawn = inRoot(stages.drawn);
  if (!before || !stages.before) return { page: root, changes: [], dirty: new PlaceSet(), suggested: drawn };

  const found = visibleChanges(stages.before, stages.root);
  const changes = stages.root === root ? found : inRoot(found);
  const dirtyBefore = dirtyIn(stages.before, native ? state : (state?.before ?? state));
  const dirty = native ? dirtyBefore.with(changes) : dirtyIn(stages.root, state);
  if (!root.surroundings.description.hasHooks) return { page: root, changes, dirty, suggested: drawn };

  const { root: page, paths } = afterUpdate(asShown(before, changes), root, changes, dirtyBefore, dirty);
  const patched = [
    ...drawn.flatMap((place) => counterpart(page, place) ?? []),
    ...paths.flatMap((path) => page.at(path) ?? [])
  ];
  return { page, changes, dirty, suggested: patched };
}

function dirtyIn(root: Root, snapshot: Snapshot | undefined): PlaceSet {
  // A recursive form has paths without end beneath an absent object, which would each be remembered.
  const exists = ({ parent }: Place): boolean => !parent || (parent.node !== null && exists(parent));
  // One at a time, since each place holds on to all those above it.
  function* places(paths: string[]): Generator<Place> {
    for (const path of paths) {
      const place = root.at(path);
      if (place && exists(place)) yield place;
    }
  }
  return snapshot?.dirty?.length ? PlaceSet.of(places(snapshot.dirty)) : new PlaceSet();
}

/**
 * The form as it was, blank where the page showed a blank and a secret has now been typed. A hook that compares
 * the two versions would otherwise tell a right guess from a wrong one.
 */
function asShown(before: Root, changes: Place[]): Root {
  const replacements = changes.flatMap((change) => {
    const place = counterpart(before, change);
    return place && isUntouchedSecret(place.node)
      ? { place, node: cast(place.shape, null, undefined, {}) }
      : [];
  });
  return replaceAll(before, replacements);
}
