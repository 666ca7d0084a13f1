import { served } from './served.server.js';

export const load = async (event) => ({ form: await served.load(event) });
export const actions = served.actions;
