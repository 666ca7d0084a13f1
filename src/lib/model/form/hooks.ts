import { joinPath } from '../../wire/path.js';
import { cast } from '../cast/tree.js';
import { withoutRepeats } from './kept-rows.js';
import { ObjectNode, type ListNode } from './node.js';
import type { Place } from './place.js';
import type { Root } from './root.js';
import type { Hook } from '../definition/shape.js';

/** Gives a hook its two forms, each rooted at the given object. */
export type Views = (after: Root, home: Place) => [before: unknown, after: unknown];

export interface Patched {
  root: Root;
  /** The paths that hooks set. */
  paths: string[];
}

interface Call {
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
    const copies = new Set<ListNode>();
    for (const [path, { hooks, home, changed }] of level ?? []) {
      for (const hook of hooks) {
        const patch = hook(...views(seen, home), changed);
        if (patch instanceof Promise) throw new TypeError('afterUpdate must be synchronous.');
        applyPatch(patched, path, patch ?? {}, guarded, copies);
      }
    }
  }
  return patched;
}

function callsByDepth(changes: Place[]): (Map<string, Call> | undefined)[] {
  const levels: (Map<string, Call> | undefined)[] = [];
  for (const change of changes) {
    const changed = change.path;
    change.lineage.reverse().forEach((place, depth) => {
      const { shape, node } = place;
      if (shape.type !== 'object' || !(node instanceof ObjectNode)) return;
      const hooks = [...node.layout.hooks, ...shape.hooks];
      if (!hooks.length) return;

      const { path } = place;
      const level = (levels[depth] ??= new Map<string, Call>());
      if (!level.has(path)) level.set(path, { hooks, home: place, changed: [] });
      level.get(path)!.changed.push(changed.slice(path ? path.length + 1 : 0));
    });
  }
  return levels;
}

function applyPatch(
  patched: Patched,
  prefix: string,
  patch: object,
  guarded: Set<string>,
  copies: Set<ListNode>
): void {
  for (const [key, value] of Object.entries(patch)) {
    const path = joinPath(prefix, key);
    const { root } = patched;
    const place = root.at(path);
    if (!place)
      throw new Error(`afterUpdate returned a value for "${path}", which is not a field of the form.`);
    if (value === undefined || place.shape.private) continue;

    if (place.shape.type === 'object' && value) {
      const known = Object.entries(value).filter(([name]) => place.child(name));
      applyPatch(patched, path, Object.fromEntries(known), guarded, copies);
    } else if (!guarded.has(path)) {
      const input = place.shape.type === 'list' ? withoutRepeats(place.shape, value, place.node) : value;
      patched.root = root.with(
        place.replace(cast(place.shape, input, place.node, root.surroundings), copies)
      );
      patched.paths.push(path);
    }
  }
}
