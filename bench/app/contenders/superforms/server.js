import { fail } from '@sveltejs/kit';
import { message, superValidate } from 'sveltekit-superforms';
import { zod as zod4 } from 'sveltekit-superforms/adapters/zod4';
import { loadOrder, saveOrder } from '../../orders.js';
import { schema } from '../../schema.js';

export const load = async ({ params }) => ({
  form: await superValidate(loadOrder(params.order), zod4(schema))
});

export const actions = {
  async submit({ request }) {
    const form = await superValidate(request, zod4(schema));
    if (!form.valid) return fail(400, { form });
    saveOrder(form.data);
    return message(form, 'saved');
  }
};
