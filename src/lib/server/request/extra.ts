import type { Outline } from '../../wire/outline.js';
import type { Post } from './post.js';

/** The posted controls that are not the schema's. */
export function extraOf({ controls }: Post, outline: Outline): FormData {
  const extra = new FormData();
  for (const [name, value] of controls) if (!isField(outline, name)) extra.append(name, value);
  return extra;
}

/** Whether a control's name is a path of the form, in any branch and for any number of rows. */
export function isField(outline: Outline, name: string): boolean {
  const steps = name.split('.');

  function leadsOn(position: number | undefined, at: number): boolean {
    if (position === undefined) return false;
    if (at === steps.length) return true;
    const { fields, rest, item, or } = outline[position];
    const step = steps[at];
    const child = fields && Object.hasOwn(fields, step) ? fields[step] : rest;
    return leadsOn(child ?? (/^\d+$/.test(step) ? item : undefined), at + 1) || leadsOn(or, at);
  }
  return leadsOn(0, 0);
}
