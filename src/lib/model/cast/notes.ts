import type { Layout } from '../definition/shape.js';
import type { Notes, ObjectNode } from '../nodes/node.js';
import type { Fields } from './options.js';

/** What an object keeps of its `notes` when one of its fields changes. */
export function lasting({ otherBranches, extras, untied, standInAt }: Notes): Notes | undefined {
  return otherBranches || extras || untied || standInAt
    ? { otherBranches, extras, untied, standInAt }
    : undefined;
}

/** What the base has noted of other branches, with what it holds in the fields that the new layout has in another shape. */
export function otherBranchesFor(layout: Layout, base: ObjectNode): Notes['otherBranches'] {
  const otherBranches = new Map(base.notes?.otherBranches);
  base.layout.fields.forEach(({ shape, tag }, slot) => {
    const next = layout.fields[slot];
    if (shape === next.shape || (tag && tag === next.tag)) return;
    const earlier = otherBranches.get(slot) ?? [];
    const known = earlier.findIndex((value) => value.shape === shape);
    otherBranches.set(
      slot,
      earlier.toSpliced(known < 0 ? earlier.length : known, 1, { shape, node: base.children[slot] })
    );
  });
  return otherBranches.size ? otherBranches : undefined;
}

/** The keys of a stored object that its layout does not have. */
export function extrasOf({ fields }: Layout, stored: Fields): Notes['extras'] {
  const known = new Set(fields.filter((field) => field.active).map((field) => field.name));
  const extras = Object.entries(stored).filter(([key]) => !known.has(key) && key !== '__proto__');
  return extras.length ? extras : undefined;
}
