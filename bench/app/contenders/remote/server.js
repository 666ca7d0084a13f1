export { load } from '../floor/server.js';

// A remote form posts to its own function.
export const actions = undefined;
