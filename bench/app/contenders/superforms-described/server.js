import { fail } from '@sveltejs/kit';
import { message, superValidate } from 'sveltekit-superforms';
import { zod as zod4 } from 'sveltekit-superforms/adapters/zod4';
import { survey } from '../../survey.js';

export const load = async () => ({ form: await superValidate(zod4(survey)) });

export const actions = {
  async submit({ request }) {
    const form = await superValidate(request, zod4(survey));
    return form.valid ? message(form, 'saved') : fail(400, { form });
  }
};
