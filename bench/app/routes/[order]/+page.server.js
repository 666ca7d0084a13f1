export { actions, load } from '$contender/server.js';
