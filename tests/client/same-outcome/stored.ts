import { defineForm, serveForm } from 'sveltekit-live-form/server';
import { z } from 'zod';

/** Values that do not survive being written as text and read again. */
export const awkward = {
  sum: 0.1 + 0.2,
  ratio: 1.234,
  exact: 1.234,
  big: 9007199254740993n,
  stamp: new Date('2026-10-25T00:30:15.678Z'),
  day: new Date('2026-03-04T23:30:00Z'),
  iso: '2026-03-04T09:30:15.678+05:30',
  time: '09:30:00',
  note: '\nfirst\r\nsecond\n',
  line: 'one\r\ntwo',
  markup: '"><script>alert(1)</script></textarea>',
  tags: ['b', 'a']
};

const schema = z.object({
  sum: z.number(),
  ratio: z.number(),
  exact: z.number(),
  big: z.bigint(),
  stamp: z.date(),
  day: z.date(),
  iso: z.iso.datetime({ offset: true }),
  time: z.iso.time(),
  note: z.string(),
  line: z.string(),
  markup: z.string(),
  tags: z.array(z.string())
});

/** With a hook, the hidden state carries unedited values too, which is another way for them to go. */
export const definitions = [
  ['without a hook', defineForm(schema)],
  ['with a hook', defineForm(schema, { afterUpdate: () => {} })]
];

export function serveAwkward(definition) {
  const saves = [];
  const served = serveForm(definition, {
    initial: () => awkward,
    locale: () => 'de-DE',
    timeZone: () => 'Europe/Berlin',
    submit: ({ data, changed }) => void saves.push({ data, changed })
  });
  return { served, saves };
}
