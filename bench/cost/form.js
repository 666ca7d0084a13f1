import { costly, defineForm, serveForm } from 'sveltekit-live-form/server';
import { z } from 'zod';

/** How often the app's own functions have been called. */
export const calls = { count: 0 };

const counted =
  (give) =>
  (...given) => (calls.count++, give(...given));

const topic = z.object({
  title: z.string().optional(),
  get topics() {
    return z.array(topic);
  },
  get next() {
    return topic.optional();
  }
});

const line = defineForm(
  z.object({
    id: z.int().optional(),
    name: z.string().optional(),
    code: z.string().optional(),
    pin: z.string().optional(),
    length: z.int()
  }),
  {
    private: ['id'],
    sensitive: ['pin'],
    computed: { length: counted(({ parent }) => parent.name?.length ?? 0) },
    rules: {
      code: costly(
        counted(() => undefined),
        { dependsOn: ['name'] }
      )
    },
    afterUpdate: counted((_, after) => (after.isDirty('code') ? undefined : { code: 'suggested' }))
  }
);

const payment = z.discriminatedUnion('by', [
  z.object({ by: z.literal('card'), holder: z.string().optional(), sum: z.number().optional() }),
  z.object({ by: z.literal('bill'), sum: z.string().optional() })
]);

/** One of everything that a request can have much of. It is never valid, so every request gets a full answer. */
const definition = defineForm(
  z.object({
    missing: z.string(),
    text: z.string().optional(),
    number: z.number().optional(),
    when: z.date().optional(),
    more: z.boolean(),
    files: z.array(z.file()),
    tags: z.array(z.string()),
    dates: z.array(z.date()),
    lines: z.array(line.schema),
    notes: z.array(z.object({ text: z.string().optional(), pin: z.string().optional() })),
    prices: z.record(z.string(), z.object({ sum: z.number().optional(), line: line.schema })),
    json: z.json().optional(),
    payments: z.array(payment),
    topic
  }),
  {
    keys: { lines: 'id' },
    sensitive: ['notes.*.pin'],
    afterUpdate: counted((_, { values }, changed) =>
      changed.includes('more') ? { notes: [...values.notes, {}] } : undefined
    )
  }
);

export const serve = (stored) =>
  serveForm(definition, {
    conflicts: 'merge',
    initial: () => stored,
    timeZone: () => 'Europe/Oslo',
    // Wide enough for all parts at once.
    limits: { rows: 100_000, fields: 1_000_000, textBytes: 40_000_000 }
  });
