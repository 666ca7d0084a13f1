import { isGuard, marksOf, type Pending } from '../definition/marks.js';
import { definitionsIn } from '../zod/embedding.js';
import type { ForeignSchema, Schema } from '../zod/internals.js';
import { mayReach } from '../zod/parts.js';
import { buriedIn } from '../zod/whole.js';

/** A mistake in a definition. */
export class DefinitionError extends Error {}

export function foreignField(path: string, { isZod3 }: ForeignSchema): DefinitionError {
  return new DefinitionError(
    isZod3
      ? `"${path}" holds a zod 3 schema. Build it with zod 4: import { z } from 'zod' or 'zod/v4', not 'zod/v3'.`
      : `"${path}" is not a zod 4 schema. Give it one, such as z.string().`
  );
}

/** No path leads into a field that is taken whole, so no option could guard what is in it. */
export function refuseBuried(
  schema: Schema,
  { path, pending, piped }: { path: string; pending: readonly Pending[]; piped: readonly Schema[] }
): void {
  const buried = [...buriedIn(schema), ...piped.flatMap((next) => [...definitionsIn(next)])].flatMap(
    marksOf
  )[0];
  if (buried) {
    throw new DefinitionError(
      `"${path}" is taken whole as JSON, so the \`${buried.option}\` of a definition in it would have no effect. ` +
        'Put the definition in an object, a list or a union of objects.'
    );
  }
  const lost = pending.find(
    ({ mark, at }) => isGuard(mark) && mark.option !== 'rules' && mayReach(schema, mark.steps.slice(at))
  )?.mark;
  if (lost) {
    throw new DefinitionError(
      `"${path}" is taken whole as JSON, so the path "${lost.steps.join('.')}" in \`${lost.option}\` matches no field in it. ` +
        `Make "${path}" an object or a list wherever it occurs, or name it as a whole.`
    );
  }
}
