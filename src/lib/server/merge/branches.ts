import { cast } from '../../model/cast/tree.js';
import { structureOf } from '../../model/definition/holds.js';
import type { Layout } from '../../model/definition/shape.js';
import { Place } from '../../model/form/place.js';
import { inputOf, ObjectNode } from '../../model/nodes/node.js';
import { differs } from './compare.js';

function conditionsOf(place: Place | undefined): Layout['when'] {
  return place?.node instanceof ObjectNode ? place.node.layout.when : [];
}

/** True too of objects that are no unions. */
export function isSameBranch(a: Place | undefined, b: Place | undefined): boolean {
  const [first, second] = [conditionsOf(a), conditionsOf(b)];
  return first === second || first.length + second.length === 0;
}

/** The names of the tags that choose the branches of these versions of a union, the outermost first. */
export function chosenTags(...versions: (Place | undefined)[]): string[] {
  const names = versions.flatMap((place) =>
    conditionsOf(place).map(({ slot }) => (place!.node as ObjectNode).layout.fields[slot].name)
  );
  return [...new Set(names)];
}

/** The user's tag at which the two versions part. */
export function partingTag(mine: Place, theirs: Place): Place {
  const name = chosenTags(mine, theirs).find((tag) => differs(mine.child(tag), theirs.child(tag)));
  return (name === undefined ? undefined : mine.child(name)) ?? mine.children()[0];
}

/** The fields of one version's branch that the other's does not have, or has as something else. */
export function fieldsOnlyIn(version: Place, other: Place): Place[] {
  const kindOf = ({ key, shape }: Place): string =>
    `${key} ${structureOf(shape)} ${shape.private} ${shape.sensitive}`;
  const shared = new Set(other.children().map(kindOf));
  return version.children().filter((field) => !shared.has(kindOf(field)));
}

/** A version as it would be had its tags been set to those of another. */
export function inBranchOf(other: Place, version: Place): Place {
  const tags = Object.fromEntries(
    chosenTags(other, version).map((tag) => [tag, inputOf(other.child(tag)?.node)])
  );
  return new Place(version.shape, cast(version.shape, tags, version.node, {}), version.parent, version.key);
}
