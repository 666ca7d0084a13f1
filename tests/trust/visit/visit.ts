// Serves one store, and plays one case against it. It judges nothing.

import { parse, stringify } from 'devalue';
import { render } from 'svelte/server';
import { serveForm, serveQuery } from 'sveltekit-live-form/server';
import { BUTTON_FIELD } from '../../../src/lib/wire/request.js';
import { mapScalars } from '../model/values.js';
import { clearRecord, record } from './callbacks.js';
import { OPTIONS } from './options.js';
import Page from './Page.svelte';
import { eventFor, refusalIn, send } from './requests.js';

const withoutFiles = (value) => mapScalars(value, (scalar) => (scalar instanceof File ? undefined : scalar));
const withoutIds = (text) => text.replace(/[\da-f]{8}(-?[\da-f]{4}){3}-?[\da-f]{12}|\d+(-\d+){3}/g, 'ID');

/**
 * `write(loaded)` gives the post. In the result, `sent` has all that left the server by name, `data` is what `submit`
 * got, and `thrown` is what ended the visit at `stage`.
 */
export async function visit(definition, stored, plan, write) {
  const seen = { sent: {}, stage: 'the first load' };
  clearRecord();
  try {
    await (plan.sender === 'link' ? followLink : postForm)(seen, { definition, stored, plan, write });
  } catch (thrown) {
    seen.thrown = thrown;
  }
  return { ...seen, calls: record.calls, ruled: new Set(record.ruled) };
}

async function postForm(seen, { definition, stored, plan, write }) {
  let store = withoutFiles(stored);
  const served = serveForm(plan.options.includes('chosen') ? async () => definition : definition, {
    ...Object.assign({}, ...plan.options.map((name) => OPTIONS[name])),
    initial: () => store,
    submit({ data }) {
      Object.assign(seen, { data, stage: 'the load of what was saved' });
      store = withoutFiles(data);
    },
    buttons: { test: ({ data }) => void (seen.pressedData = data) },
    saveDraft({ draft }) {
      Object.assign(seen, { draft, stage: 'the load of a draft' });
      seen.sent.draft = stringify(withoutFiles(draft));
      store = withoutFiles(draft);
    }
  });

  const loaded = await served.load(eventFor());
  seen.sent.load = stringify(loaded);
  seen.post = write(loaded);

  seen.stage = 'the post';
  const action = loaded.actions[plan.intent === 'check' ? 'validate' : 'submit'];
  if (plan.options.includes('pressed') && plan.intent === 'submit') await press(seen, served, action, plan);
  const { event, reply, refusal } = await send(served, action, seen.post);
  Object.assign(seen, { reply, refusal });
  seen.sent.reply = refusal ?? withoutIds(stringify(reply));

  const isNative = plan.sender !== 'script';
  if (refusal || !(isNative || reply.saved)) return;
  const next = stringify(await served.load(isNative ? event : eventFor()));
  seen.sent['next load'] = withoutIds(next);
  seen.stage = 'the rendering';
  if (isNative) seen.sent.page = withoutIds(render(Page, { props: { form: parse(next) } }).body);
}

async function press(seen, served, action, { sender }) {
  const post = { ...seen.post, entries: [...seen.post.entries, [BUTTON_FIELD, 'test']] };
  const { event, reply, refusal } = await send(served, action, post);
  seen.press = { hasSaved: Boolean(seen.data ?? reply?.saved) };
  seen.sent.press = refusal ?? withoutIds(stringify(reply));
  if (!refusal && sender !== 'script')
    seen.sent['load after the press'] = withoutIds(stringify(await served.load(event)));
  clearRecord();
}

async function followLink(seen, { definition, stored, write }) {
  const served = serveQuery(definition, { initial: () => stored });
  await served.load(eventFor());
  seen.post = write({});
  seen.stage = 'the post';
  clearRecord();
  try {
    const { form, data } = await served.load(eventFor(`?${new URLSearchParams(seen.post.entries)}`));
    Object.assign(seen, { data, reply: form.query.reply });
    seen.sent.load = stringify(form);
  } catch (thrown) {
    seen.refusal = refusalIn(thrown);
  }
}
