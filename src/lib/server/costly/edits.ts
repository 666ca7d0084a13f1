import type { Place } from '../../model/form/place.js';

/** A step of a path: a field's name, a row's position, or `*` for any row. */
export type PathStep = string | number;

export function stepsTo(place: Place): PathStep[] {
  return place.lineage
    .slice(0, -1)
    .map(({ key }) => key)
    .reverse();
}

interface EditedPart {
  /** What changed right here: all of the field, or only which rows a list has and their order. */
  edit?: 'value' | 'rows';
  children: Map<string, EditedPart>;
}

/** The places that have changed, as a tree, so that asking about a path costs no more for many of them. */
export class EditedPaths {
  readonly #root: EditedPart = { children: new Map() };
  /** The rule of every row may ask about the same `rows.*.field`. */
  readonly #known = new Map<string, boolean>();

  /** For a list, `edited` means only that rows came, went or moved. All that is in `replaced` is new. */
  constructor({ edited, replaced }: { edited: Place[]; replaced: Place[] }) {
    for (const place of edited) this.#open(place).edit = place.shape.type === 'list' ? 'rows' : 'value';
    for (const place of replaced) this.#open(place).edit = 'value';
  }

  get isEmpty(): boolean {
    return !this.concern([]);
  }

  /** Whether something has changed at, above or beneath a path. A row that has only moved has not changed. */
  concern(steps: PathStep[]): boolean {
    if (!steps.includes('*')) return reaches(this.#root, steps, 0);
    const path = JSON.stringify(steps);
    if (!this.#known.has(path)) this.#known.set(path, reaches(this.#root, steps, 0));
    return this.#known.get(path)!;
  }

  #open(place: Place): EditedPart {
    let branch = this.#root;
    for (const step of stepsTo(place).map(String)) {
      if (!branch.children.has(step)) branch.children.set(step, { children: new Map() });
      branch = branch.children.get(step)!;
    }
    return branch;
  }
}

function reaches(branch: EditedPart | undefined, steps: PathStep[], at: number): boolean {
  if (!branch) return false;
  if (at === steps.length) return branch.edit !== undefined || branch.children.size > 0;
  const step = steps[at];
  if (branch.edit === 'value' || (branch.edit === 'rows' && typeof step !== 'number')) return true;
  if (step !== '*') return reaches(branch.children.get(String(step)), steps, at + 1);
  return [...branch.children.values()].some((child) => reaches(child, steps, at + 1));
}
