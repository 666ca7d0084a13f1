export { loadForm } from './load-form.js';
