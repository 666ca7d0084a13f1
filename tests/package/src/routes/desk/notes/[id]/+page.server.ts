import { resolve } from '$app/paths';
import { error, redirect } from '@sveltejs/kit';
import { defineForm, serveForm } from 'sveltekit-live-form/server';
import { z } from 'zod';
import { titles } from '../titles.server.js';

const served = serveForm(defineForm(z.object({ title: z.string() })), {
  initial: ({ params }) => ({ title: titles.get(`${params.id}`) ?? 'UNTITLED' }),
  submit: ({ data, event }) => {
    if (data.title === 'busy') error(503, 'Try later');
    // In capitals, so that the stored record can be told from what was typed.
    titles.set(`${event.params.id}`, data.title.toUpperCase());
    if (event.params.id !== 'modal') redirect(303, resolve('/desk/notes'));
  }
});

export const load = async (event) => ({ form: await served.load(event) });
export const actions = served.actions;
