import { z } from 'zod';
import { defineForm } from 'sveltekit-live-form/server';

const text = z.string().trim().max(100);

const schema = z.object({
  name: text,
  email: z.email().max(254),
  address: z.object({ street: text, city: text }),
  skills: z.array(z.object({ id: z.int().optional(), name: text })).max(20),
  // A live check sends the file's name, size and type, so a wrong file is never uploaded.
  picture: z
    .file()
    .max(2_000_000)
    .mime(['image/png', 'image/jpeg', 'image/webp'], 'must be a PNG, JPEG or WebP picture')
    .optional(),
  picture_url: z.string().nullable(),
  version: z.int().default(1)
});

export type Profile = z.input<typeof schema>;

export const profile = defineForm(schema, {
  private: ['skills.*.id', 'picture_url', 'version'],
  // A stored skill keeps its id wherever its row moves, and a new row has none.
  keys: { skills: 'id' }
});
