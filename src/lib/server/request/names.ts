/** The names that a form posted, split at their dots into a tree. Maps keep `__proto__` an ordinary name. */
export class Names {
  readonly values: FormDataEntryValue[] = [];
  children?: Map<string, Names>;
  /** The page has a control here that posts nothing when nothing is chosen. */
  box = false;
  /** The control here posts its text exactly as it was rendered. */
  exact = false;

  /** The node at the end of the steps, made if need be. `count` hears of each node before it is made. */
  open(steps: readonly string[], count: () => void): Names {
    return steps.reduce<Names>((names, step) => {
      const children = (names.children ??= new Map<string, Names>());
      let child = children.get(step);
      if (!child) {
        count();
        children.set(step, (child = new Names()));
      }
      return child;
    }, this);
  }

  find(steps: readonly string[]): Names | undefined {
    return steps.reduce<Names | undefined>((names, step) => names?.children?.get(step), this);
  }

  /** Whether a control stands right here. */
  get hasControl(): boolean {
    return this.box || this.values.length > 0;
  }
}
