import type { Outline, Part } from '../../wire/outline.js';

/** The field that a control's name means, in any branch and for any number of rows, if the schema has one. */
export function partAt(outline: Outline, name: string): Part | undefined {
  const steps = name.split('.');

  function follow(position: number | undefined, at: number): Part | undefined {
    if (position === undefined) return undefined;
    if (at === steps.length) return outline[position];
    const { fields, rest, item, or } = outline[position];
    const step = steps[at];
    const child = fields && Object.hasOwn(fields, step) ? fields[step] : rest;
    return follow(child ?? (/^\d+$/.test(step) ? item : undefined), at + 1) ?? follow(or, at);
  }
  return follow(0, 0);
}
