import type { Outline, Part } from '../../wire/outline.js';

/** The field that a control's name means, in any branch and for any number of rows, if the schema has one. */
export function partAt(outline: Outline, name: string): Part | undefined {
  // All kinds of a name are followed side by side. One after another, each level would double the work.
  let parts = [outline[0]];
  for (const step of name.split('.')) {
    const next = new Set<Part>();
    for (const { fields, rest, item } of parts) {
      const child =
        (fields && Object.hasOwn(fields, step) ? fields[step] : rest) ??
        (/^\d+$/.test(step) ? item : undefined);
      for (let kind = child; kind !== undefined; kind = outline[kind].or) next.add(outline[kind]);
    }
    if (!next.size) return undefined;
    parts = [...next];
  }
  return parts[0];
}
