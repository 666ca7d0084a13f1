import type * as core from 'zod/v4/core';
import type { Blank } from '../definition/shape.js';
import { checkDefOf, checksOf, defOf, type Schema } from './internals.js';
import { centreOf, hasDefault, inner } from './layers.js';

/** What a blank field gives, of all the blanks that its schema takes. */
export function readBlank(schema: Schema): Blank {
  const taken = blanksOf(schema);
  const preferred = (['null', 'empty', 'undefined', 'nan'] as const).find((blank) => taken.includes(blank));
  const centre = centreOf(schema);
  // An enum's empty member is its "none", unless the schema has another way to say so.
  return preferred ?? (hasEmptyMember(centre) ? 'empty' : 'required');
}

/** `.min(1)`, which is how zod is told that text is required. */
export function nonEmptyCheck(schema: Schema): core.$ZodCheck | undefined {
  return checksOf(schema).find((check) => {
    const { check: name, minimum } = checkDefOf(check);
    return name === 'min_length' && minimum === 1;
  });
}

/** Whether this layer is a `.default('')` that lets its text be empty. */
export function allowsEmpty(layer: Schema): boolean {
  const def = defOf(layer);
  return hasDefault(def) && def.defaultValue === '' && !nonEmptyCheck(centreOf(layer));
}

/** Whether the schema refuses a list without rows. */
export function needsRows(list: Schema): boolean {
  return checksOf(list)
    .map(checkDefOf)
    .some(({ minimum, length }) => minimum ?? length);
}

function hasEmptyMember(centre: Schema): boolean {
  const { type, options } = defOf(centre);
  if (type === 'union') return options.map(centreOf).some(hasEmptyMember);
  return type === 'enum' && centre._zod.values!.has('');
}

function blanksOf(schema: Schema): Blank[] {
  const def = defOf(schema);
  if (def.type === 'union') return def.options.flatMap(blanksOf);
  if (def.type === 'intersection') {
    const right = blanksOf(def.right);
    return blanksOf(def.left).filter((blank) => right.includes(blank));
  }
  const wrapped = inner(schema);
  const within = wrapped ? blanksOf(wrapped) : [];
  if (def.type === 'nonoptional') return within.filter((blank) => blank !== 'undefined');
  return [...ownBlanks(schema), ...within];
}

function ownBlanks(layer: Schema): Blank[] {
  const { type } = defOf(layer);
  if (['optional', 'undefined', 'void', 'any', 'unknown', 'transform'].includes(type)) return ['undefined'];
  if (type === 'nullable' || type === 'null') return ['null'];
  if (type === 'nan') return ['nan'];
  if (type === 'literal') {
    const members = { null: null, empty: '', undefined };
    return (['null', 'empty', 'undefined'] as const).filter((blank) =>
      layer._zod.values!.has(members[blank])
    );
  }
  const isEmptyText =
    type === 'string' &&
    checksOf(layer).some((check) => (checkDefOf(check).maximum ?? checkDefOf(check).length) === 0);
  return isEmptyText || allowsEmpty(layer) ? ['empty'] : [];
}
