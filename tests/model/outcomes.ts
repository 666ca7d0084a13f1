import { defineForm, serveForm } from 'sveltekit-live-form/server';
import { z } from 'zod';
import { eventFor, post } from '../server/requests.js';

/** What a form with the one field `x` makes of an input: its data, or its messages by path. */
export async function outcomeOf(schema, input, options = undefined) {
  const { valid, data, messages } = await defineForm(z.object({ x: schema }), options)
    .new({ x: input })
    .validate();
  return valid ? data.x : { errors: messages };
}

export const says = (errors) => ({ errors });

/** Serves a definition over a stored value. `save` gives the data, or the errors by path. */
export function serving(definition, stored = undefined) {
  let data;
  const served = serveForm(definition, {
    initial: () => stored,
    submit: (submission) => void (data = submission.data)
  });
  return {
    served,
    load: () => served.load(eventFor()),
    async save(body) {
      const reply = await post(served, '?/submit', body);
      return reply.status === 200 ? data : { errors: reply.errors ?? reply.message };
    },
    /** The form as the page gets it after a native post. */
    async shown(body) {
      const { event } = await post(served, '?/submit', body);
      return (await served.load(event)).posted;
    }
  };
}
