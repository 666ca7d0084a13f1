import { render } from '@testing-library/svelte';
import { defineForm, serveForm } from 'sveltekit-live-form/server';
import { loadForm } from 'sveltekit-live-form/testing';
import { expect, test } from 'vitest';
import { z } from 'zod';
import Bare from './forms/Bare.svelte';

const [text, box] = [z.string(), z.object({ b: z.string() })];
const cases = [
  [z.object({ a: box }), { a: { b: 'deep' } }, 'it.a.b'],
  [z.object({ a: text }), { a: 'flat' }, 'it.a'],
  [z.array(box), [{ b: 'deep' }], 'it.0.b'],
  [z.array(text), ['flat'], 'it.0']
];
const branches = cases.map(([it], index) => z.object({ tag: z.literal(`${index}`), it }));
const definition = defineForm(z.discriminatedUnion('tag', branches));

test.each(cases.map(([, it, path], index) => [path, it, index]))(
  'the field %s is found in its own branch, where others have the same names as something else',
  async (path, it, index) => {
    const served = serveForm(definition, { initial: () => ({ tag: `${index}`, it }) });
    let live;
    render(Bare, { form: await loadForm(served), use: (given) => (live = given) });
    expect(live.field(path).value).toBe(path.endsWith('b') ? 'deep' : 'flat');
  }
);
