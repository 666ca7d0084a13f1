export { actions, load } from '../superforms/server.js';
