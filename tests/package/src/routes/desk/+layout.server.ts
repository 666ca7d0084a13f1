import { newsletter } from './newsletter/served.server.js';

export const load = async (event) => ({ newsletter: await newsletter.load(event, { key: 'weekly' }) });
