import { defineForm, serveForm } from 'sveltekit-live-form/server';
import { z } from 'zod';

const line = defineForm(
  z.object({
    id: z.int().optional(),
    supplier: z.string().optional(),
    count: z.int().default(1),
    parts: z.array(z.object({ name: z.string().min(2).optional() }))
  }),
  {
    private: ['id', 'supplier'],
    rules: { parts: (parts) => (parts.length > 2 ? 'has too many parts' : undefined) }
  }
);

/** A form with every kind of nesting. `context.see` hears of each draft that is submitted. */
export const order = defineForm(
  z.object({
    name: z.string().min(2),
    slug: z.string().optional(),
    rush: z.boolean(),
    colors: z.array(z.enum(['red', 'blue'])),
    codes: z.array(z.int().optional()),
    address: z.object({ street: z.string(), zip: z.int().optional() }).optional(),
    pay: z.discriminatedUnion('kind', [
      z.object({ kind: z.literal('card'), number: z.string().min(2), amount: z.int() }),
      z.object({ kind: z.literal('invoice'), vat: z.string().optional(), amount: z.string() })
    ]),
    lines: z.array(line.schema),
    total: z.int()
  }),
  {
    keys: { lines: 'id' },
    computed: { total: ({ root }) => root.lines.reduce((total, { count }) => total + (count ?? 0), 0) },
    rules: {
      '': (draft, { context, submitting }) => void (submitting && context.see(draft)),
      lines: async (_, { root }) => (root.total > 100 ? 'has too many items' : undefined)
    },
    afterUpdate: (_, after, changed) =>
      changed.includes('name') && !after.isDirty('slug')
        ? { slug: after.values.name?.toUpperCase() ?? null }
        : undefined
  }
);

export const record = {
  name: 'Desk',
  slug: 'DESK',
  rush: true,
  colors: ['red'],
  codes: [5, 6],
  pay: { kind: 'card', number: '4242', amount: 10 },
  lines: [
    { id: 1, supplier: 'Ash', count: 2, parts: [{ name: 'leg' }] },
    { id: 2, supplier: 'Oak', count: 3, parts: [] }
  ]
};

/** The served form, and what its server last saw and saved. */
export function serveOrder() {
  const server = { record, draft: undefined, data: undefined };
  let nextId = 3;
  const served = serveForm(order, {
    initial: () => server.record,
    context: () => ({ see: (draft) => (server.draft = draft) }),
    buttons: { test: () => 'tested' },
    submit({ data }) {
      server.data = data;
      server.record = { ...data, lines: data.lines.map((row) => ({ ...row, id: row.id ?? nextId++ })) };
    }
  });
  return { served, server };
}

/** The errors that a page shows, by path. */
export function shownErrors(page) {
  const slots = [...page.querySelectorAll('[data-error]')].filter((slot) => slot.textContent);
  return Object.fromEntries(slots.map((slot) => [slot.dataset.error, slot.textContent.split('|')]));
}
