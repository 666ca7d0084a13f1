// A plan is a case as plain data. Each node has its own dice for what is stored and typed in it, so that
// taking one node away leaves the others as they were.

import { without } from '../settings.js';
import { FORGERIES } from '../visit/forgeries.js';
import { OPTIONS } from '../visit/options.js';
import { EMBEDDINGS, HOOKS, RULES, SCALARS, TAGGED, WRAPPERS } from './kinds.js';

/** Building a form costs more than a visit does, so each is visited with several stores and posts. */
export const CASES_PER_FORM = 8;

const DEPTH = 3;
const CONTAINERS = [
  'object',
  'object',
  'list',
  'list',
  'tuple',
  'record',
  'tagged',
  'tagged',
  'union',
  'and'
];
export const ROOTS = ['object', 'object', 'object', 'object', 'record', 'tagged', 'union', 'and'];

export const ROOT_WRAPPERS = ['lazy', 'pipe', 'preprocess', 'transform', 'refine', 'refineLater'];

/** The kinds whose children are all objects. */
export const JOINS = ['tagged', 'union', 'and'];

const MARKS = ['private', 'private', 'sensitive', 'sensitive', 'sensitive', 'computed'];
const SENDERS = ['script', 'script', 'script', 'browser', 'browser', 'browser', 'curl'];
const INTENTS = ['submit', 'submit', 'submit', 'submit', 'submit', 'check', 'draft'];

/** The plans for one form. `roll(n)` gives a whole number below `n`. */
export function plansWith(roll) {
  const any = (list) => list[roll(list.length)];
  const pick = (list) => any(list.filter((name) => !without.includes(name)));
  const keyOf = (table) => pick(Object.keys(table));
  const oneIn = (odds, make) => (roll(odds) ? undefined : make());
  const upTo = (most, make) => Array.from({ length: roll(most + 1) }, make);

  function field(depth, name = undefined) {
    const kind = depth < DEPTH && roll(5) < 4 - depth ? pick(CONTAINERS) : scalarKind();
    return {
      ...node(kind, depth),
      name,
      wraps: roll(3) ? upTo(2, () => keyOf(WRAPPERS)) : [],
      mark: oneIn(3, () => pick(MARKS)),
      rule: oneIn(4, () => keyOf(RULES)),
      isMarkedAtTop: oneIn(4, () => true)
    };
  }

  const scalarKind = () => (roll(4) ? keyOf(SCALARS) : 'text');

  function node(kind, depth) {
    const made = { kind, wraps: [], stored: roll(60), typed: roll(60), children: childrenOf(kind, depth) };
    if (kind === 'object') made.embedding = oneIn(2, () => (roll(3) ? keyOf(EMBEDDINGS) : 'plain'));
    if (kind === 'object') made.hook = oneIn(8, () => pick(HOOKS));
    if (kind === 'object') made.isRecursive = oneIn(8, () => true);
    if (kind === 'list') made.keys = pick([undefined, 'id', 'sku']);
    if (kind === 'tagged') made.style = roll(2) ? keyOf(TAGGED) : undefined;
    return made;
  }

  function childrenOf(kind, depth) {
    if (kind in SCALARS) return [];
    if (kind === 'tagged' && roll(2)) return lookalikes(node('object', depth));
    if (JOINS.includes(kind)) return [node('object', depth), node('object', depth)];
    if (kind === 'tuple') return [field(depth + 1), field(depth + 1)];
    if (kind === 'object')
      return ['a', 'b', 'c'].slice(0, pick([1, 1, 2, 2, 3])).map((n) => field(depth + 1, n));
    return [roll(2) ? { ...field(DEPTH), ...node('object', depth), mark: undefined } : field(depth + 1)];
  }

  /** Branches with the same names, of which each has its own marks. */
  function lookalikes(branch) {
    const remarked = (child) => ({
      ...child,
      mark: oneIn(2, () => pick(['sensitive', ...MARKS])),
      isMarkedAtTop: undefined
    });
    const copy = () => ({ ...branch, embedding: 'plain', children: branch.children.map(remarked) });
    return [copy(), copy()];
  }

  const root = {
    ...node(pick(ROOTS), 0),
    wraps: roll(5) ? [] : [pick(ROOT_WRAPPERS)],
    rule: oneIn(6, () => keyOf(RULES)),
    hook: oneIn(3, () => pick(HOOKS))
  };
  const isQuery = !roll(10) && !without.includes('link');

  return Array.from({ length: CASES_PER_FORM }, () => ({
    root,
    salt: roll(60),
    options: Object.keys(OPTIONS).filter((name) => !isQuery && !roll(4) && !without.includes(name)),
    sender: isQuery ? 'link' : pick(SENDERS),
    intent: isQuery ? 'submit' : pick(INTENTS),
    version: pick([1, 2, 3]),
    hasOwnControls: !roll(3),
    forgesPrivate: !roll(2),
    forgeries: roll(3) ? [] : [keyOf(FORGERIES), ...upTo(2, () => keyOf(FORGERIES))],
    die: roll(60)
  }));
}
