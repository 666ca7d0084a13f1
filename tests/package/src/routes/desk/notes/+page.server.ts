import { titles } from './titles.server.js';

export const load = () => ({ titles: [...titles.values()] });
