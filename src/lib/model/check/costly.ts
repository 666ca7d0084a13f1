const dependencies = new WeakMap<object, readonly string[]>();

/** Makes a rule known as costly. The paths start at the rule's definition, and have `*` for a row. */
export function markCostly(rule: object, dependsOn: readonly string[]): void {
  dependencies.set(rule, dependsOn);
}

/** The paths that a costly rule depends on beside its own, or `undefined` for a rule that is not costly. */
export function dependenciesOf(rule: unknown): readonly string[] | undefined {
  return dependencies.get(rule as object);
}
