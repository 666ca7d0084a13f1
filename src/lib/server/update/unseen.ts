import { standInFor } from '../../model/cast/stand-in.js';
import { cast } from '../../model/cast/tree.js';
import { holdsSensitive } from '../../model/definition/holds.js';
import { isUntouchedSecret } from '../../model/form/node.js';
import type { Place } from '../../model/form/place.js';
import { counterpart } from '../../model/form/place-set.js';
import { replaceAll, type Replacement } from '../../model/form/replace-all.js';
import type { Root } from '../../model/form/root.js';
import { isWithheld } from '../response/encode.js';

/** The form with a stand-in for every sensitive field and file, so that whatever is posted for one is a change. */
export function withoutWithheld(root: Root): Root {
  if (!holdsSensitive(root.shape) && !root.surroundings.description.hasFiles) return root;
  return replaceAll(root, standInsFor(root));
}

function standInsFor(place: Place): Replacement[] {
  if (place.shape.private) return [];
  return isWithheld(place.shape)
    ? [{ place, node: standInFor(place.shape) }]
    : place.children(true).flatMap(standInsFor);
}

/**
 * The form as it was, blank where the page showed a blank and a secret has now been typed. A hook that compares
 * the two versions would otherwise tell a right guess from a wrong one.
 */
export function asShown(before: Root, changes: Place[]): Root {
  const replacements = changes.flatMap((change) => {
    const place = counterpart(before, change);
    return place && isUntouchedSecret(place.node)
      ? { place, node: cast(place.shape, null, undefined, {}) }
      : [];
  });
  return replaceAll(before, replacements);
}
