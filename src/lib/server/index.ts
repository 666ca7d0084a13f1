export { defineForm, type Definition } from '../model/definition/definition.js';
export type { FormValue } from '../model/form/form-value.js';
export type { Message, Template, Translate } from '../model/messages.js';
export { contextOf, type Scope } from '../model/definition/options.js';
export type { Draft } from '../wire/draft.js';
export { serveForm, type ServedForm } from './serve/serve-form.js';
export { configure } from './settings.js';
export { gettext } from './gettext/index.js';
export { costly } from './costly/costly.js';
