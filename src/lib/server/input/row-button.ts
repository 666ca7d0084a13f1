import type { PostCastOptions } from '../../model/cast/options.js';
import type { Root } from '../../model/form/root.js';
import { insertRow, moveRow, removeRow } from '../../model/form/rows.js';
import { countRows, type ListNode } from '../../model/nodes/node.js';
import type { Post } from '../request/post.js';

/** Does what a row button says. `focus` is the path of the row that it added or moved, or of one beside that removed. */
export function press(
  { operation, from, to, path }: NonNullable<Post['command']>,
  root: Root,
  options: PostCastOptions
): { root: Root; focus?: string } {
  const list = root.at(path);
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
