import { sizeText } from '../../model/check/explain.js';
import type { Problem } from '../../model/check/findings.js';
import type { Root } from '../../model/form/root.js';
import { builtIn } from '../../model/messages.js';

/**
 * What a check says of files for which the submit would be refused, after all of their upload. A file that has a
 * problem already has to be replaced in any case.
 */
export function filesPastLimit(root: Root, limit: number, known: Problem[]): Problem[] {
  if (!root.surroundings.description.hasFiles) return [];
  const failing = new Set(known.map(({ place }) => place.path));
  const files = root.scalarsWhere((node) => node instanceof File).filter(({ path }) => !failing.has(path));
  const sizes = files.map(({ node }) => (node as File).size);
  if (sizes.reduce((sum, size) => sum + size, 0) <= limit) return [];

  const large = files.filter((_, index) => sizes[index] > limit);
  const template = large.length ? builtIn.maxSize : builtIn.maxTotalSize;
  const message = { ...template, values: { size: sizeText(limit, root.surroundings) } };
  return (large.length ? large : files).map((place) => ({ place, code: 'rule', message }));
}
