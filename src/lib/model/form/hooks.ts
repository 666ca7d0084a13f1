import { joinPath } from '../../wire/path.js';
import { cast, type CastOptions } from '../cast/tree.js';
import { withoutRepeats } from './kept-rows.js';
import { ObjectNode, type ListNode, type Node } from './node.js';
import { Place } from './place.js';
import { counterpart } from './place-set.js';
import { replaceAll, type Replacement } from './replace-all.js';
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
    const replacements: Replacement[] = [];
    for (const [path, { hooks, home, changed }] of level ?? []) {
      const place = counterpart(seen, home)!;
      const patcher = new Patcher(place, {
        path,
        guarded,
        paths: patched.paths,
        options: after.surroundings
      });
      for (const hook of hooks) {
        const patch = hook(...views(seen, home), changed);
        if (patch instanceof Promise) throw new TypeError('afterUpdate must be synchronous.');
        patcher.apply(patch ?? {});
      }
      if (patcher.node !== place.node) replacements.push({ place, node: patcher.node });
    }
    patched.root = replaceAll(seen, replacements);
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

interface Patching {
  /** Of the hook's object. */
  path: string;
  /** The paths that the update itself changed, and those above them. */
  guarded: ReadonlySet<string>;
  /** Collects the paths that are set. */
  paths: string[];
  options: CastOptions;
}

/** Lays patches over one object, apart from the rest of the form. */
class Patcher {
  #object: Place;
  readonly #patching: Patching;
  readonly #copies = new Set<ListNode>();

  constructor({ shape, node }: Place, patching: Patching) {
    this.#object = new Place(shape, node);
    this.#patching = patching;
  }

  get node(): Node {
    return this.#object.node;
  }

  apply(patch: object, prefix = ''): void {
    const { guarded, paths, options } = this.#patching;
    for (const [key, value] of Object.entries(patch)) {
      const inner = joinPath(prefix, key);
      const path = joinPath(this.#patching.path, inner);
      const place = this.#object.at(inner);
      if (!place)
        throw new Error(`afterUpdate returned a value for "${path}", which is not a field of the form.`);
      if (value === undefined || place.shape.private) continue;

      if (place.shape.type === 'object' && value) {
        this.apply(Object.fromEntries(Object.entries(value).filter(([name]) => place.child(name))), inner);
      } else if (!guarded.has(path)) {
        const input = place.shape.type === 'list' ? withoutRepeats(place.shape, value, place.node) : value;
        const node = place.replace(cast(place.shape, input, place.node, options), this.#copies);
        this.#object = new Place(this.#object.shape, node);
        paths.push(path);
      }
    }
  }
}
