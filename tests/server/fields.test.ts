import { defineForm, serveForm } from 'sveltekit-live-form/server';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { describeJourneys } from '../client/fields/journeys.js';
import { openNative } from '../client/fields/native.js';
import { schemas } from '../client/fields/schemas.js';
import { echo, eventFor, post, scripted } from './requests.js';

describe('Fields without JavaScript', () => describeJourneys(schemas, openNative));

const serve = (definition, options = {}) =>
  serveForm(definition, { describe: true, submit: echo, ...options });

async function textsOf(schema, selector) {
  const { page } = await openNative(serve(defineForm(z.fromJSONSchema(schema))));
  return [...page.querySelectorAll(selector)].map(({ textContent }) => textContent.trim());
}

describe('labels', () => {
  test('come from the names of fields that share one title', async () => {
    const $defs = { city: { type: 'string', title: 'City' } };
    const properties = { from: { $ref: '#/$defs/city' }, to: { $ref: '#/$defs/city' } };
    expect(await textsOf({ type: 'object', properties, $defs }, 'label')).toEqual(['From', 'To']);
  });

  test('of options come from the titles of their literals', async () => {
    const oneOf = [{ const: 1, title: 'Poor' }, { const: 2 }];
    const schema = { type: 'object', properties: { stars: { type: 'integer', oneOf } } };
    expect(await textsOf(schema, 'option')).toEqual(['', 'Poor', '2']);
  });
});

describe('a form that is not described', () => {
  const schema = z.object({ name: z.string().meta({ title: 'Nickname' }), more: z.looseObject({}) });
  const served = serve(defineForm(schema), {
    describe: false,
    initial: () => ({ more: { kept: 'Hidden' } })
  });

  test('has Fields say what is missing', async () => {
    await expect(openNative(served)).rejects.toThrow('Add `describe: true`');
  });

  test('sends no label, and no key of a loose object', async () => {
    const form = await served.load(eventFor());
    expect(form).not.toHaveProperty('described');
    expect(JSON.stringify(form)).not.toMatch(/Nickname|Hidden/);
  });
});

describe('a described form', () => {
  test('sends neither the title of a private field nor the other keys of an object with fields', async () => {
    const schema = z
      .object({ role: z.enum(['admin']).optional().meta({ title: 'Rank' }) })
      .catchall(z.string());
    const served = serve(defineForm(schema, { private: ['role'] }), { initial: () => ({ hash: 'Hidden' }) });
    expect(JSON.stringify(await served.load(eventFor()))).not.toMatch(/Rank|admin|Hidden/);
  });

  test("runs the rules of a definition for a map's values, and guards its private fields", async () => {
    const member = defineForm(z.object({ name: z.string(), role: z.string().optional() }), {
      private: ['role'],
      rules: { name: (name) => (name === 'root' ? 'is reserved' : undefined) }
    });
    const saves = [];
    const schema = z.object({ team: z.object({}).catchall(member.schema) });
    const served = serve(defineForm(schema), { submit: ({ data }) => void saves.push(data) });
    for (const name of ['root', 'Ada'])
      await post(served, '?/submit', scripted({ team: { lead: { name, role: 'admin' } } }));
    expect(saves).toEqual([{ team: { lead: { name: 'Ada' } } }]);
  });
});
