export { actions, load } from '../../../contenders/floor/server.js';
