import { advance, hasArrived, marksOf, startOf, type Pending } from '../definition/marks.js';
import { definitionsIn } from '../zod/embedding.js';
import type { Schema } from '../zod/internals.js';
import { definitionsOf, schemasAt, sideBySide } from '../zod/parts.js';

const isSensitive = ({ mark }: Pending): boolean => mark.option === 'sensitive';

/**
 * For a private field that goes to the page whole: gives a value without the sensitive ones in it. There is no such
 * function if the field has none. `pending` are the marks that lead into it.
 */
export function redactorFor(
  schemas: Schema[],
  pending: readonly Pending[]
): ((value: unknown) => unknown) | undefined {
  const marks = pending.filter(isSensitive);
  if (!marks.length && !schemas.some(holdsSecrets)) return undefined;
  return (value) => redact(value, sideBySide(schemas), marks);
}

function holdsSecrets(schema: Schema): boolean {
  return [...definitionsIn(schema)].flatMap(marksOf).some(({ option }) => option === 'sensitive');
}

function redact(value: unknown, schemas: Schema[], outer: readonly Pending[]): unknown {
  const marks = [...outer, ...startOf(definitionsOf(schemas)).filter(isSensitive)];
  if (marks.some(hasArrived)) return null;
  if (!marks.length && !schemas.some(holdsSecrets)) return value;
  if (typeof value !== 'object' || value === null || value instanceof Date) return value;

  const at = (step: string, member: unknown): unknown =>
    redact(member, sideBySide(schemasAt(schemas, step)), advance(marks, [step, '*']));
  if (Array.isArray(value)) return value.map((member, index) => at(String(index), member));
  if (value instanceof Set) return new Set([...value].map((member) => at('*', member)));
  if (value instanceof Map) return new Map([...value].map(([key, member]) => [key, at(String(key), member)]));

  // A secret is `null` whether or not it is stored, and so its key is there in both cases.
  const named = marks
    .map(({ mark, at }) => mark.steps.slice(at))
    .filter((steps) => steps.length === 1 && steps[0] !== '*');
  const secret = new Set(named.map(([name]) => name));
  const shown = Object.entries(value).filter(([name]) => !secret.has(name));
  return Object.fromEntries([
    ...shown.map(([name, member]) => [name, at(name, member)]),
    ...[...secret].map((name) => [name, null])
  ]);
}
