import { cast, type CastOptions } from '../../model/cast/tree.js';
import { findChanges } from '../../model/form/changes.js';
import { afterUpdate, withDirty } from '../../model/form/form-value.js';
import { enforce, type Limits } from '../../model/limits.js';
import { countRows, isBlank, type ListNode } from '../../model/form/node.js';
import type { Place } from '../../model/form/place.js';
import type { Root } from '../../model/form/root.js';
import { insertRow, moveRow, removeRow } from '../../model/form/rows.js';
import type { Snapshot } from '../../wire/request.js';
import type { Tree } from '../../wire/tree.js';
import { ControlReader } from './controls.js';
import type { Post } from '../request/post.js';

/** What a post did to the form. */
export interface Update {
  /** The form as the page last showed it, as far as the post says. */
  before: Root;
  root: Root;
  changes: Place[];
  /** Refs. */
  dirty: ReadonlySet<string>;
  /** The paths that hooks set. */
  patched: string[];
  /** The path of the row that a row button added or moved, or of the one beside a row that it removed. */
  focus?: string;
}

/** Casts a post over the stored form, presses its row button and runs the hooks. */
export function applyPost(stored: Root, post: Post, limits: Limits, submitting: boolean): Update {
  const { state, names, command, native } = post;
  const { locale, timeZone, description } = stored.surroundings;
  const options: CastOptions = { locale, timeZone, limits, announcedFiles: !submitting };
  const lay = (tree: Tree, over: Root, how = options): Root =>
    over.with(cast(over.shape, tree, over.node, how));

  const base = lay(state?.values, stored);
  const controls = names && new ControlReader(options, Boolean(state)).read(base.shape, base.node, names);
  const entered = lay(controls, base);
  // State and controls have each been held to the limit, but they may bring different rows.
  const rows = native ? countRows(entered.node) : 0;
  if (rows > limits.rows && rows > countRows(stored.node)) enforce(limits, 'rows', rows);
  const { root, focus } = command ? press(command, entered, options, rows < limits.rows) : { root: entered };

  // A native post's state is what the page showed. A script sends that apart, and only if a hook needs it.
  const past = description.hasHooks ? state?.before : undefined;
  if (!native && !past) return { before: root, root, changes: [], dirty: new Set(), patched: [] };
  const before = native ? base : lay(past?.values, stored, { ...options, announcedFiles: true });

  const changes = visibleChanges(before, root);
  const dirtyBefore = dirtyRefs(before, native ? state : past);
  const dirty = native ? withDirty(dirtyBefore, changes) : dirtyRefs(root, state);
  const patched = afterUpdate(before, root, changes, dirtyBefore, dirty);
  return { before, root: patched.root, changes, dirty, patched: patched.paths, focus };
}

/** The changes between two versions. The page shows a sensitive field blank, so leaving it blank is none. */
export function visibleChanges(before: Root, after: Root): Place[] {
  return findChanges(before.node, after).filter(
    ({ shape, node }) => !(shape.sensitive && isBlank(shape, node))
  );
}

function dirtyRefs(root: Root, snapshot: Snapshot | undefined): Set<string> {
  return withDirty([], snapshot?.dirty?.flatMap((path) => root.at(path) ?? []) ?? []);
}

function press(
  { operation, from, to, path }: NonNullable<Post['command']>,
  root: Root,
  options: CastOptions,
  hasRoom: boolean
): { root: Root; focus?: string } {
  const list = root.at(path);
  // The page may be older than the definition. A refusal would cost its user all that they typed.
  if (list?.shape.type !== 'list' || list.shape.private) return { root };

  const { rows } = list.node as ListNode;
  if (operation === 'append' || operation === 'insert') {
    // A form past the limit could not even be posted to remove the row again.
    if (!hasRoom) return { root };
    const index = operation === 'append' ? rows.length : Math.max(0, Math.min(from, rows.length));
    return { root: root.with(insertRow(list, index, undefined, options)), focus: `${list.path}.${index}` };
  }
  if (!(from in rows) || (operation === 'move' && !(to in rows))) return { root };
  if (operation === 'move') return { root: root.with(moveRow(list, from, to)), focus: `${list.path}.${to}` };
  const neighbour = Math.min(from, rows.length - 2);
  return {
    root: root.with(removeRow(list, from)),
    focus: neighbour < 0 ? undefined : `${list.path}.${neighbour}`
  };
}
