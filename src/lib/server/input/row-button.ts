import type { PostCastOptions } from '../../model/cast/options.js';
import { cast } from '../../model/cast/tree.js';
import type { Place } from '../../model/form/place.js';
import type { Root } from '../../model/form/root.js';
import { insertRow, moveRow, removeRow } from '../../model/form/rows.js';
import { countRows, type ListNode } from '../../model/nodes/node.js';
import type { Posted } from '../../wire/form.js';
import { LONGEST_NEW_KEY } from '../../wire/request.js';
import type { Post } from '../request/post.js';

/** What a row button has done. */
export interface Pressed {
  root: Root;
  /** The path of the row that it added or moved, or of one beside the one that it removed. */
  focus?: string;
  newKey?: Posted['newKey'];
}

/** Does what a row button says. */
export function press({ command, newKeys }: Post, root: Root, options: PostCastOptions): Pressed {
  const { operation, from, to, path } = command!;
  const list = root.at(path);
  if (operation === 'addKey')
    return list && isRecord(list) ? addKey(list, root, newKeys?.get(path)) : { root };
  if (operation === 'removeKey')
    return list?.parent && isRecord(list.parent) ? removeKey(list, root, options) : { root };
  // The page may be older than the definition. A refusal would cost its user all that they typed.
  if (list?.shape.type !== 'list' || list.shape.private) return { root };

  const { rows } = list.node as ListNode;
  if (operation === 'append' || operation === 'insert') {
    // A form past the limit could not even be posted to remove the row again.
    if (countRows(root.node) >= options.fromPage.limits.rows) return { root };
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

const isRecord = ({ shape }: Place): boolean =>
  shape.type === 'object' && Boolean(shape.rest) && !shape.private;

/** A blank key is in no values, so only the next page has it. */
function addKey(record: Place, root: Root, typed = ''): Pressed {
  const key = typed.trim().slice(0, LONGEST_NEW_KEY);
  const place = key ? record.child(key) : undefined;
  return place ? { root, focus: place.path, newKey: { path: record.path, key } } : { root };
}

/** Through the cast, as a script's `null` for it would go. */
function removeKey({ parent, key }: Place, root: Root, options: PostCastOptions): Pressed {
  const { shape, node } = parent!;
  return { root: root.with(parent!.replace(cast(shape, { [key]: null }, node, options))) };
}
