import { served } from '../served.server.js';
import type { PageServerLoad } from './$types.js';

export const load: PageServerLoad = async (event) => ({ form: await served.load(event) });
export const actions = served.actions;
