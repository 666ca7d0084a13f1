import type { CostlyAnswer } from '../../model/check/check.js';
import { tagNamesOf } from '../../model/definition/holds.js';
import { dependenciesOf } from '../../model/definition/marks.js';
import type { Rule, Shape } from '../../model/definition/shape.js';
import type { Place } from '../../model/form/place.js';
import { splitPath } from '../../wire/path.js';
import type { Update } from '../update/update.js';
import { stepsTo, type EditedPaths, type PathStep } from './edits.js';

/** The costly rules that the edits concern, by path, and whether each can run. */
export function dueRules(
  update: Update,
  edits: EditedPaths,
  runnable: CostlyAnswer[]
): Record<string, boolean> {
  if (edits.isEmpty) return {};
  const canRun = new Set(runnable.map(({ place }) => place.path));
  // A field of another branch may still have a message to take back.
  const due = [update.root, ...update.root.descendants(true)].filter((place) =>
    costlyRulesAt(place).some((rule) => watchedBy(rule, place).some((steps) => edits.concern(steps)))
  );
  return Object.fromEntries(due.map((place) => [update.pathOf(place), canRun.has(place.path)]));
}

/** The costly rules that a place has in any branch of its own, or of the object that holds it. */
function costlyRulesAt({ shape, parent, key }: Place): Rule[] {
  const holder = parent?.shape;
  const layouts = holder?.type === 'object' && holder.layouts.length > 1 ? holder.layouts : [];
  const others = layouts.flatMap(({ fields }) => fields.find(({ name }) => name === key)?.shape ?? []);
  return others.length ? [...new Set([shape, ...others])].flatMap(costlyRulesOf) : costlyRulesOf(shape);
}

const costlyRules = new WeakMap<Shape, Rule[]>();

function costlyRulesOf(shape: Shape): Rule[] {
  let rules = costlyRules.get(shape);
  if (!rules) {
    const ofBranches = shape.type === 'object' ? shape.layouts.flatMap((layout) => layout.rules) : [];
    rules = [...shape.rules, ...ofBranches].filter((rule) => dependenciesOf(rule.run));
    costlyRules.set(shape, rules);
  }
  return rules;
}

/** The paths whose change makes a rule due: its own, its `dependsOn`, and the tags that choose its branch. */
function watchedBy(rule: Rule, place: Place): PathStep[][] {
  const own = stepsTo(place);
  const start = own.length - rule.depth;
  const dependencies = dependenciesOf(rule.run)!.map((path) =>
    inOwnRow([...own.slice(0, start), ...splitPath(path)], own)
  );
  return [own, ...dependencies, ...place.lineage.slice(1).flatMap(tagPaths)];
}

/** As far as a path runs along the rule's own, `*` is the rule's row. */
function inOwnRow(steps: PathStep[], own: PathStep[]): PathStep[] {
  const parting = steps.findIndex((step, at) => at >= own.length || (step !== '*' && step !== own[at]));
  return steps.map((step, at) => (parting < 0 || at < parting ? own[at] : step));
}

function tagPaths(place: Place): PathStep[][] {
  return tagNamesOf(place.shape).map((name) => [...stepsTo(place), name]);
}
