import * as core from 'zod/v4/core';
import type { Wording } from '../definition/shape.js';
import { checkDefOf, checksOf, defOf, type Schema } from './internals.js';
import { centreOf, filledOptions, isPreprocess, layers } from './layers.js';
import { readScalar } from './scalar.js';

const VOID = ['never', 'null', 'undefined', 'void'];

/** What a schema's `meta` says, from its outermost layer that says it. */
function metaOf(schema: Schema, name: 'title' | 'description'): string | undefined {
  const said = layers(schema).map((layer) => core.globalRegistry.get(layer)?.[name]);
  return said.find((text): text is string => typeof text === 'string' && text.trim() !== '');
}

/** The schema, and the options, sides and pipes that a value of it goes through. */
function partsOf(schema: Schema, found = new Set<Schema>()): Set<Schema> {
  if (found.has(schema)) return found;
  found.add(schema);
  for (const { options = [], left, right, out } of layers(schema).map(defOf))
    for (const part of [...options, left, right, out]) if (part) partsOf(part, found);
  return found;
}

/** The one value of a literal that is a choice. A boolean one is a box. */
function optionOf(schema: Schema): unknown {
  const centre = centreOf(schema);
  const [value, ...others] = defOf(centre).type === 'literal' ? centre._zod.values! : [];
  return others.length || typeof value === 'boolean' ? undefined : value;
}

/** Whether every text that the schema takes, other than a blank, has this format. */
function hasFormat(schema: Schema, format: string): boolean {
  const centre = centreOf(schema);
  const def = defOf(centre);
  const has = (part: Schema | undefined): boolean => part !== undefined && hasFormat(part, format);
  if (layers(schema).some((layer) => !isPreprocess(defOf(layer)) && has(defOf(layer).out))) return true;
  if (def.type === 'union') return filledOptions(def).every(has);
  return (
    has(def.left) || has(def.right) || checksOf(centre).some((check) => checkDefOf(check).format === format)
  );
}

/** What a person is told of a field. */
export function readWording(schema: Schema): Wording {
  const parts = [...partsOf(schema)];
  const isText = readScalar(schema)?.kind === 'text';
  const titled = parts.flatMap((part): [unknown, string][] => {
    const title = metaOf(part, 'title');
    return title && optionOf(part) !== undefined ? [[optionOf(part), title]] : [];
  });
  return {
    title: optionOf(schema) === undefined ? metaOf(schema, 'title') : undefined,
    hint: metaOf(schema, 'description'),
    format: isText ? (['email', 'url'] as const).find((format) => hasFormat(schema, format)) : undefined,
    isVoid: VOID.includes(defOf(centreOf(schema)).type),
    optionTitles: new Map(titled)
  };
}
