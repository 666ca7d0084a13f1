import { parseWithZod } from '@conform-to/zod/v4';
import { fail } from '@sveltejs/kit';
import { saveOrder } from '../../orders.js';
import { schema } from '../../schema.js';

export { load } from '../floor/server.js';

export const actions = {
  async submit({ request }) {
    const submission = parseWithZod(await request.formData(), { schema });
    if (submission.status !== 'success') return fail(400, { reply: submission.reply() });
    saveOrder(submission.value);
    return { saved: true };
  }
};
