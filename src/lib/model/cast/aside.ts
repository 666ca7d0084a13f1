import type { Layout } from '../definition/shape.js';
import type { Aside, ObjectNode } from '../form/node.js';
import type { Fields } from './options.js';

/** What an object keeps of its `aside` when one of its fields changes. */
export function lasting({ shelf, extras, untied, isSecret }: Aside): Aside | undefined {
  return shelf || extras || untied || isSecret ? { shelf, extras, untied, isSecret } : undefined;
}

/** The base's shelf, with what it holds in the fields that the new layout has in another shape. */
export function shelfFor(layout: Layout, base: ObjectNode): Aside['shelf'] {
  const shelf = new Map(base.aside?.shelf);
  base.layout.fields.forEach(({ shape, tag }, slot) => {
    const next = layout.fields[slot];
    if (shape === next.shape || (tag && tag === next.tag)) return;
    const earlier = shelf.get(slot) ?? [];
    const known = earlier.findIndex((shelved) => shelved.shape === shape);
    shelf.set(
      slot,
      earlier.toSpliced(known < 0 ? earlier.length : known, 1, { shape, node: base.children[slot] })
    );
  });
  return shelf.size ? shelf : undefined;
}

/** The keys of a stored object that its layout does not have. */
export function extrasOf({ fields }: Layout, stored: Fields): Aside['extras'] {
  const known = new Set(fields.filter((field) => field.active).map((field) => field.name));
  const extras = Object.entries(stored).filter(([key]) => !known.has(key) && key !== '__proto__');
  return extras.length ? extras : undefined;
}
