import { enforce, type Limits } from '../../model/limits.js';
import { hasWrittenKey } from '../../wire/path.js';
import { stepsOf } from './state.js';

const NO_VALUES: readonly FormDataEntryValue[] = [];

/** The names that a form posted, split at their dots into a tree. Maps keep `__proto__` an ordinary name. */
export class Names {
  #values?: FormDataEntryValue[];
  children?: Map<string, Names>;
  /** The page has a control here that posts nothing when nothing is chosen. */
  box = false;
  /** The control here posts its text exactly as it was rendered. */
  exact = false;
  /** The list here has no rows but those that are named beneath it. */
  hasAllRows = false;

  get values(): readonly FormDataEntryValue[] {
    return this.#values ?? NO_VALUES;
  }

  /** Whether a control stands right here. */
  get hasControl(): boolean {
    return this.box || this.values.length > 0;
  }

  add(value: FormDataEntryValue): void {
    if (this.#values) this.#values.push(value);
    else this.#values = [value];
  }

  find(steps: readonly string[]): Names | undefined {
    return steps.reduce<Names | undefined>((names, step) => names?.children?.get(step), this);
  }
}

/** Grows a tree of names within the limits. */
export class NamesBuilder {
  readonly root = new Names();
  readonly #limits: Limits;
  #places = 0;
  /** The parent of the last name, and its path with the final dot. The controls of a row come one after another. */
  #last?: { prefix: string; parent: Names };

  constructor(limits: Limits) {
    this.#limits = limits;
  }

  /** The node for a name, made if need be. */
  open(name: string): Names {
    if (hasWrittenKey(name))
      return stepsOf(name, this.#limits).reduce((parent, step) => this.#child(parent, step), this.root);
    const start = name.lastIndexOf('.') + 1;
    if (start !== this.#last?.prefix.length || !name.startsWith(this.#last.prefix)) {
      const steps = stepsOf(name, this.#limits);
      let parent = this.root;
      for (let at = 0; at < steps.length - 1; at++) parent = this.#child(parent, steps[at]);
      this.#last = { prefix: name.slice(0, start), parent };
    }
    return this.#child(this.#last.parent, name.slice(start));
  }

  #child(parent: Names, step: string): Names {
    let child = parent.children?.get(step);
    if (!child) {
      // Each new step of a name is a field or a row, and costs memory whether or not the form has it.
      enforce(this.#limits, 'fields', ++this.#places - this.#limits.rows);
      (parent.children ??= new Map()).set(step, (child = new Names()));
    }
    return child;
  }
}
