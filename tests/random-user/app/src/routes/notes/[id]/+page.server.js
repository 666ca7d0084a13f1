import { serveNote } from './served.server.js';

// The test serves this app in its own process, and hands each request the store of the run.
const storeOf = (event) => event.platform.req.store;
const served = (event) => (storeOf(event).served ??= serveNote(storeOf(event)));

export const load = async (event) => ({
  record: event.params.id,
  options: storeOf(event).options,
  form: await served(event).load(event)
});

export const actions = {
  validate: (event) => served(event).actions.validate(event),
  submit: (event) => served(event).actions.submit(event)
};
