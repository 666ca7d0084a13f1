import { costly, defineForm, serveForm } from 'sveltekit-live-form/server';
import { z } from 'zod';

const schema = z.object({
  title: z.string().trim(),
  body: z.string(),
  tags: z.array(z.enum(['a', 'b', 'c'])),
  lines: z.array(z.object({ id: z.int().optional(), name: z.string(), detail: z.string().optional() })),
  tasks: z.array(z.object({ name: z.string() })),
  pay: z.discriminatedUnion('method', [
    z.object({ method: z.literal('card'), number: z.string() }),
    z.object({ method: z.literal('invoice'), company: z.string() })
  ])
});

/** Refuses for a while: the next word mends it. */
const endsWell = async (text) => (text.trim().endsWith('!') ? 'must not end in a shout' : undefined);

/** The form as this run's options have it. */
export function serveNote(store) {
  const { options } = store;
  const note = defineForm(schema, {
    private: ['lines.*.id'],
    keys: { lines: 'id' },
    rules: { body: options.costly ? costly(endsWell) : endsWell }
  });
  return serveForm(note, {
    conflicts: options.merge ? 'merge' : undefined,
    reload: options.reloadForm ? 'form' : options.reloadNothing ? false : 'page',
    initial: ({ params }) => store.read(params.id),
    replay: options.replay ? ({ id }) => store.replay(id) : undefined,
    buttons: { preview: ({ data }) => ({ title: data.title }) },
    submit: ({ id, data, event }) => store.write(event.params.id, data, id)
  });
}
