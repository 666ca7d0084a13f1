import { defineForm, serveForm } from 'sveltekit-live-form/server';
import { z } from 'zod';

const SEATS = 3;
const tooMany = { text: 'allows {count} guest', plural: 'allows {count} guests', values: { count: SEATS } };

const party = defineForm(
  z.object({
    host: z.string(),
    price: z.number().optional(),
    day: z.iso.date().optional(),
    time: z.iso.time().optional(),
    starts: z.date().optional(),
    poster: z.file().optional(),
    guests: z.array(z.object({ id: z.int().optional(), email: z.email() }))
  }),
  {
    private: ['guests.*.id'],
    keys: { guests: 'id' },
    rules: {
      host: async (host) => (host === 'Nobody' ? 'is unknown' : undefined),
      guests: (guests) => (guests.length > SEATS ? tooMany : undefined)
    }
  }
);

async function factsOf(file) {
  const digest = new Uint8Array(await crypto.subtle.digest('SHA-256', await file.arrayBuffer()));
  return { name: file.name, type: file.type, sha256: btoa(String.fromCharCode(...digest)) };
}

const served = serveForm(party, {
  initial: () => ({
    guests: [
      { id: 1, email: 'ann@example.com' },
      { id: 2, email: 'bob@example.com' }
    ]
  }),
  submit: async ({ data }) => ({ ...data, poster: data.poster && (await factsOf(data.poster)) })
});

export const load = async (event) => ({ form: await served.load(event) });
export const actions = served.actions;
