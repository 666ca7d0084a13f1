import fc from 'fast-check';
import { SCALARS } from './kinds.js';
import { JOINS, plansWith, ROOT_WRAPPERS, ROOTS } from './plans.js';

/** fast-check's own recursion cannot put a child in its parent's place, which is what makes a schema small. */
class Plans extends fc.Arbitrary {
  generate(random) {
    return new fc.Value(
      plansWith((count) => random.nextInt(0, count - 1)),
      undefined
    );
  }

  canShrinkWithoutContext() {
    return false;
  }

  shrink(plans) {
    const simpler = plans.length > 1 ? plans.values() : simplerPlans(plans[0]);
    return new fc.Stream(simpler).map((plan) => new fc.Value([plan], undefined));
  }
}

/** Each value is a list of plans for one form. */
export const forms = new Plans();

const withoutOne = (list) => list.map((_, index) => list.toSpliced(index, 1));

export function* simplerPlans(plan) {
  for (const root of simplerNodes(plan.root)) {
    const wraps = root.wraps.filter((name) => ROOT_WRAPPERS.includes(name));
    if (ROOTS.includes(root.kind)) yield { ...plan, root: { ...root, wraps } };
  }
  for (const forgeries of withoutOne(plan.forgeries)) yield { ...plan, forgeries };
  for (const options of withoutOne(plan.options)) yield { ...plan, options };
  const simplest = {
    sender: 'script',
    intent: 'submit',
    version: 2,
    hasOwnControls: false,
    forgesPrivate: false,
    die: 0,
    salt: 0
  };
  for (const [name, value] of Object.entries(simplest)) {
    if (plan[name] !== value) yield { ...plan, [name]: value };
  }
}

function* simplerNodes(node) {
  const { kind, name, children } = node;
  for (const child of children) yield { ...child, name };
  if (kind === 'object' && children.length > 1) {
    for (const fewer of withoutOne(children)) yield { ...node, children: fewer };
  }
  if (kind !== 'text') yield { ...node, kind: 'text', children: [], embedding: undefined, hook: undefined };
  if (kind !== 'object' && !(kind in SCALARS) && !JOINS.includes(kind)) {
    yield { ...node, kind: 'object', children: children.map((child, at) => ({ ...child, name: 'ab'[at] })) };
  }
  for (const wraps of withoutOne(node.wraps)) yield { ...node, wraps };
  for (const extra of [
    'mark',
    'rule',
    'hook',
    'embedding',
    'keys',
    'style',
    'isMarkedAtTop',
    'isRecursive'
  ]) {
    if (node[extra]) yield { ...node, [extra]: undefined };
  }
  if (node.embedding && node.embedding !== 'plain') yield { ...node, embedding: 'plain' };
  for (const [index, child] of children.entries()) {
    for (const simpler of simplerNodes(child)) {
      if (!JOINS.includes(kind)) yield { ...node, children: children.with(index, simpler) };
      else if (simpler.kind === 'object') {
        const branch = { ...simpler, wraps: [], mark: undefined, rule: undefined };
        yield { ...node, children: children.with(index, branch) };
      }
    }
  }
  for (const die of ['stored', 'typed']) if (node[die]) yield { ...node, [die]: 0 };
}
