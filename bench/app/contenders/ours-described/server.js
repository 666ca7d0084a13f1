import { defineForm, serveForm } from 'sveltekit-live-form/server';
import { survey } from '../../survey.js';

const served = serveForm(defineForm(survey), { describe: true, submit: () => ({ saved: true }) });

export const load = async (event) => ({ form: await served.load(event) });
export const actions = served.actions;
