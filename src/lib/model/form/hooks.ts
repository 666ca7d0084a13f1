import type { Hook } from '../definition/shape.js';
import { ObjectNode } from '../nodes/node.js';
import { Patcher } from './patcher.js';
import { Place } from './place.js';
import { counterpart } from './place-set.js';
import { replaceAll, type Replacement } from './replace-all.js';
import type { Root } from './root.js';

/** Gives a hook its two forms, each rooted at the given object. */
export type Views = (after: Root, home: Place) => [before: unknown, after: unknown];

export interface Patched {
  root: Root;
  /** The paths that hooks set. */
  paths: string[];
}

interface HookCall {
  hooks: Hook[];
  home: Place;
  changed: string[];
}

/** Runs the hook of every definition with a change beneath it, the most deeply embedded first. */
export function runHooks(after: Root, changes: Place[], views: Views): Patched {
  const patched: Patched = { root: after, paths: [] };
  if (!after.surroundings.description.hasHooks) return patched;

  const guarded = new Set<string>();
  for (const change of changes) {
    for (const { path } of change.lineage) {
      if (guarded.has(path)) break;
      guarded.add(path);
    }
  }
  for (const level of callsByDepth(changes).reverse()) {
    // The hooks of one level see the same form, so that its draft is made once, however many rows changed.
    const seen = patched.root;
    const replacements: Replacement[] = [];
    const patcher = new Patcher(seen, guarded, patched.paths);
    for (const { hooks, home, changed } of level?.values() ?? []) {
      const place = counterpart(seen, home)!;
      let { node } = place;
      for (const hook of hooks) {
        const patch = hook(...views(seen, home), changed);
        if (patch instanceof Promise) throw new TypeError('afterUpdate must be synchronous.');
        if (patch) node = patcher.apply(new Place(place.shape, node, place.parent, place.key), patch);
      }
      if (node !== place.node) replacements.push({ place, node });
    }
    patched.root = replaceAll(seen, replacements);
  }
  return patched;
}

function callsByDepth(changes: Place[]): (Map<string, HookCall> | undefined)[] {
  const levels: (Map<string, HookCall> | undefined)[] = [];
  for (const change of changes) {
    const changed = change.path;
    change.lineage.reverse().forEach((place, depth) => {
      const { shape, node } = place;
      if (shape.type !== 'object' || !(node instanceof ObjectNode)) return;
      const hooks = [...node.layout.hooks, ...shape.hooks];
      if (!hooks.length) return;

      const { path } = place;
      const level = (levels[depth] ??= new Map<string, HookCall>());
      if (!level.has(path)) level.set(path, { hooks, home: place, changed: [] });
      level.get(path)!.changed.push(changed.slice(path ? path.length + 1 : 0));
    });
  }
  return levels;
}
