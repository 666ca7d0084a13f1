import { defineForm, serveForm } from 'sveltekit-live-form/server';
import { z } from 'zod';

export const team = defineForm(
  z.object({
    name: z.string().min(2),
    slug: z.string(),
    budget: z.number().optional(),
    open: z.boolean(),
    tags: z.array(z.enum(['a', 'b', 'c'])),
    password: z.string().min(8).optional(),
    logo: z.file().max(10).optional(),
    size: z.int(),
    members: z.array(z.object({ id: z.int().optional(), email: z.email() }))
  }),
  {
    private: ['members.*.id'],
    sensitive: ['password'],
    keys: { members: 'id' },
    computed: { size: ({ root }) => root.members.length },
    rules: { members: (members) => (members.length > 3 ? 'has too many people' : undefined) },
    afterUpdate: (_, after, changed) =>
      changed.includes('name') && !after.isDirty('slug')
        ? { slug: after.values.name?.toLowerCase() ?? null }
        : undefined
  }
);

/** A served form with a record of its own, which `submit` writes to. */
export function serveTeam(options = {}) {
  const db = {
    saves: [],
    record: {
      name: 'Core',
      slug: 'core',
      open: true,
      tags: ['b'],
      members: [
        { id: 1, email: 'one@example.com' },
        { id: 2, email: 'two@example.com' }
      ]
    }
  };
  let nextId = 3;
  const served = serveForm(team, {
    initial: () => db.record,
    submit: ({ data, reject }) => {
      if (data.name === 'Taken') return reject({ name: 'is taken' });
      db.saves.push(data);
      db.record = {
        ...data,
        members: data.members.map((member) => ({ ...member, id: member.id ?? nextId++ }))
      };
      return { saved: db.saves.length };
    },
    ...options
  });
  return { served, db };
}
