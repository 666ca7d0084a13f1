import { joinPath, splitPath } from '../../wire/path.js';
import { cast } from '../cast/tree.js';
import { tagNamesOf } from '../definition/holds.js';
import type { Node } from '../nodes/node.js';
import { Place } from './place.js';
import { counterpart } from './place-set.js';
import { withoutRepeats } from './repeated-rows.js';
import type { Root } from './root.js';

/** A value for the field that some steps lead to. */
interface Assignment {
  steps: string[];
  value: unknown;
}

/** Lays what hooks return over a form. Each object and list is made anew once, however much is set in it. */
export class Patcher {
  constructor(
    /** The form that the hooks were given. */
    private readonly root: Root,
    /** The paths that the update itself changed, and those above them. */
    private readonly guarded: ReadonlySet<string>,
    /** Collects the paths that are set. */
    private readonly paths: string[]
  ) {}

  /** What a hook's object holds with its patch. */
  apply(home: Place, patch: object): Node {
    // A hook may give back the values that it got, whose keys are no paths.
    const keys = new Set(home.children(true).map(({ key }) => key));
    const assignments = Object.entries(patch).map(([path, value]) => ({
      steps: keys.has(path) ? [path] : splitPath(path),
      value
    }));
    return this.#patch(home, assignments);
  }

  #patch(start: Place, assignments: Assignment[]): Node {
    let place = start;
    const become = (node: Node): void => void (place = new Place(start.shape, node, start.parent, start.key));
    const beneath = new Map<string, Assignment[]>();
    const pass = ([step, ...steps]: string[], value: unknown): void => {
      if (!beneath.get(step)?.push({ steps, value })) beneath.set(step, [{ steps, value }]);
    };

    for (const { steps, value } of assignments) {
      if (steps.length) pass(steps, value);
      else if (value === undefined || place.shape.private) continue;
      else if (place.shape.type !== 'object' || !value) become(this.#set(place, value));
      else for (const [name, field] of Object.entries(value)) if (place.child(name)) pass([name], field);
    }
    // The tags of a union come first, since they decide what the other names mean.
    for (const tag of tagNamesOf(place.shape)) {
      if (beneath.has(tag)) become(this.#children(place, new Map([[tag, beneath.get(tag)!]])));
      beneath.delete(tag);
    }
    return this.#children(place, beneath);
  }

  #children(place: Place, assignments: Map<string, Assignment[]>): Node {
    const changed: [string | number, Node][] = [];
    for (const [step, own] of assignments) {
      const child = place.child(step);
      if (!child) {
        const path = [step, ...own[0].steps].reduce(joinPath, place.path);
        throw new Error(`afterUpdate returned a value for "${path}", which is not a field of the form.`);
      }
      const node = this.#patch(child, own);
      if (node !== child.node) changed.push([child.key, node]);
    }
    return changed.length ? place.withChildren(changed) : place.node;
  }

  #set(place: Place, value: unknown): Node {
    const { shape, node, path } = place;
    if (this.guarded.has(path)) return node;
    this.paths.push(path);
    if (shape.type !== 'list') return cast(shape, value, node, this.root.surroundings);

    // The hook has copied its rows from the draft, which has the stored secrets.
    const seen = counterpart(this.root.revealed, place);
    const input = withoutRepeats(shape, value, seen?.shape === shape ? seen.node : node, node);
    return cast(shape, input, node, this.root.surroundings);
  }
}
