export { actions, load } from '../floor/server.js';
