import { defineForm, pathTo, serveForm } from 'sveltekit-live-form/server';
import { z } from 'zod';

export const KEYS = ['urn:q:3.1', '.', 'a..b.', '', '~1', 'a~1.b~0', 'a', 'a.text', 'two words'];

export function serveKeys(options = {}) {
  const answers = z.record(z.string(), z.object({ text: z.string().min(2) }));
  const rules = {
    [pathTo('answers', KEYS[0], 'text')]: (text) => (text === 'no' ? 'is refused' : undefined)
  };
  const db = { record: { answers: Object.fromEntries(KEYS.map((key) => [key, { text: 'stored' }])) } };
  const served = serveForm(defineForm(z.object({ answers }), { rules }), {
    initial: () => db.record,
    submit: ({ data }) => void (db.record = data),
    ...options
  });
  return { served, db };
}

export const typedFor = (key) => `for ${key}!`;
export const ALL_TYPED = { answers: Object.fromEntries(KEYS.map((key) => [key, { text: typedFor(key) }])) };
