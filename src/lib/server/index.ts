export { defineForm, type Definition } from '../model/definition.js';
export type { FormValue } from '../model/form-value.js';
export type { Message, Template, Translate } from '../model/messages.js';
export { contextOf, type Scope } from '../model/options.js';
export type { Draft } from '../wire/draft.js';
export { serveForm, type ServedForm } from './serve-form.js';
export { configure } from './settings.js';
export { gettext } from './gettext/index.js';
