import { serveForm } from 'sveltekit-live-form/server';
import type { PageServerLoad } from './$types.js';
import { profile } from './form.server.js';
import { pictureType } from './picture-type.js';
import { loadProfile, saveProfile } from './profiles.server.js';

const served = serveForm(profile, {
  // A save keeps what others have stored since the page was loaded.
  conflicts: 'merge',
  initial: ({ locals }) => loadProfile(locals.db),

  submit: async ({ data, event: { locals }, reject }) => {
    let picture;
    if (data.picture) {
      const bytes = Buffer.from(await data.picture.arrayBuffer());
      const type = pictureType(bytes);
      if (!type) return reject({ picture: 'must be a PNG, JPEG or WebP picture' });
      picture = { type, bytes };
    }
    const saved = await saveProfile(locals.db, data, picture);
    if (!saved) return reject('the record changed at the same moment: save again');
    return { saved: true };
  }
});

export const load: PageServerLoad = async (event) => ({ form: await served.load(event) });
export const actions = served.actions;
