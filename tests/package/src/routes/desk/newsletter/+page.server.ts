import { newsletter } from './served.server.js';

export const actions = newsletter.actions;
