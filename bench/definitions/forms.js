import assert from 'node:assert/strict';
import { defineForm, serveForm } from 'sveltekit-live-form/server';
import { z } from 'zod';

const line = z.object({ name: z.string().min(2), quantity: z.int().min(1), price: z.number() });
const order = defineForm(z.object({ name: z.string(), email: z.email(), lines: z.array(line) }));
const lines = Array.from({ length: 3 }, () => ({ name: 'Lamp', quantity: 1, price: 2.5 }));

/** A check whose one error is at `email`. */
function checkOf(definition, values) {
  const served = serveForm(definition, {});
  const url = new URL('http://localhost/?/validate');
  const body = `$state=${JSON.stringify({ v: 3, values: { ...values, email: 'wrong' } })}`;
  const headers = { 'content-type': 'application/x-www-form-urlencoded' };
  return async () => {
    const request = new Request(url, { method: 'POST', headers, body });
    const reply = await served.actions.validate({ url, request, params: {}, locals: {} });
    assert.deepEqual(Object.keys(reply.errors), ['email']);
  };
}

const orderValues = { name: 'Ann', lines: { rows: lines } };
const cache = new Map([[1, order]]);
export const fixed = checkOf(order, orderValues);
export const cached = checkOf(() => cache.get(1), orderValues);

const sharedUnion = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('card'), note: z.string().optional() }),
  z.object({ kind: z.literal('bank'), note: z.string().max(9).optional() })
]);
const own = () => z.object({ email: z.email(), note: z.string().optional() });
const stored = { type: 'object', properties: { email: { type: 'string', format: 'email' } } };

/** Each check makes a new definition. */
export const fresh = Object.fromEntries(
  Object.entries({
    'an object': own,
    'a shared union and an object': () => sharedUnion.and(own()),
    'an object and a shared union': () => own().and(sharedUnion),
    'a JSON Schema': () => z.fromJSONSchema(stored)
  }).map(([name, schema]) => [name, checkOf(() => defineForm(schema()), { kind: 'card' })])
);
