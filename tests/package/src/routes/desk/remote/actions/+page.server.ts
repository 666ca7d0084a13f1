import { served } from '../served.server.js';

export const actions = served.actions;
