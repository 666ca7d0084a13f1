import type { Said, Scope } from '../../model/api/options.js';
import { markCostly } from '../../model/definition/marks.js';
import type { Path } from '../../wire/path.js';

type TypedRule<Value, T, Context, Parent> = (
  value: Value,
  scope: Scope<T, Context, Parent>
) => Said | Promise<Said>;

/**
 * Marks a rule as slow. It never runs on load and always on submit. In a live check it runs only when its own value
 * or a path in `dependsOn` has changed, and no other error waits for it.
 *
 * @example
 * rules: {
 *   subdomain: costly(async (name, { root }) => (await isTaken(name, root.region)) && 'is taken', {
 *     dependsOn: ['region']
 *   })
 * }
 */
export function costly<Value, T, Context, Parent, const P extends string = never>(
  rule: TypedRule<Value, T, Context, Parent>,
  options: { dependsOn?: readonly Path<T, P, '*'>[] } = {}
): TypedRule<Value, T, Context, Parent> {
  const { dependsOn = [], ...others } = options;
  if (typeof rule !== 'function')
    throw new TypeError('costly needs a rule, as in costly(async (name) => …).');
  // A misspelt `dependsOn` would leave a message standing that is no longer true.
  const [stray] = Object.keys(others);
  if (stray) throw new TypeError(`\`${stray}\` is not an option of costly. It has dependsOn.`);
  if (!Array.isArray(dependsOn) || dependsOn.some((path) => typeof path !== 'string'))
    throw new TypeError("dependsOn must be a list of paths, as in { dependsOn: ['region'] }.");

  // A function of its own, since the same rule may be cheap elsewhere.
  const marked: typeof rule = (value, scope) => rule(value, scope);
  markCostly(marked, [...dependsOn]);
  return marked;
}
