import { serveForm } from 'sveltekit-live-form/server';
import type { PageServerLoad } from './$types.js';
import { profile } from './form.server.js';
import { pictureType } from './picture-type.js';
import { loadProfile, savePicture, saveProfile } from './profiles.server.js';

const served = serveForm(profile, {
  initial: ({ locals }) => loadProfile(locals.db),

  submit: async ({ data, event: { locals }, reject }) => {
    if (data.picture) {
      const bytes = new Uint8Array(await data.picture.arrayBuffer());
      const type = pictureType(bytes);
      if (!type) return reject({ picture: 'must be a PNG, JPEG or WebP picture' });
      await savePicture(locals.db, type, bytes);
    }
    await saveProfile(locals.db, data);
    return { saved: true };
  }
});

export const load: PageServerLoad = async (event) => ({ form: await served.load(event) });
export const actions = served.actions;
