import type { Description } from '../../model/definition/shape.js';
import { joinPath } from '../../wire/path.js';
import { outlineOf } from '../response/outline.js';

/** Throws for a field that must not be in a URL, or cannot be. */
export function refuseUnfit(description: Description): void {
  const outline = outlineOf({ description });
  const seen = new Set<number>();

  function visit(position: number | undefined, path: string): void {
    if (position === undefined || seen.has(position)) return;
    seen.add(position);
    const { sensitive, kind, fields = {}, item, rest, or } = outline[position];
    if (sensitive)
      throw new TypeError(
        `serveQuery cannot take "${path}", which is sensitive: URLs are logged and shared.`
      );
    if (kind === 'file') throw new TypeError(`serveQuery cannot take "${path}": a URL cannot hold a file.`);
    for (const [name, field] of Object.entries(fields)) visit(field, joinPath(path, name));
    visit(item ?? rest, joinPath(path, '*'));
    visit(or, path);
  }
  visit(0, '');
}
