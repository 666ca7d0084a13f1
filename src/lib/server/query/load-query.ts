import type { RequestEvent } from '@sveltejs/kit';
import { check, messagesOf } from '../../model/check/check.js';
import type { Problem } from '../../model/check/parse.js';
import { Typed } from '../../model/form/node.js';
import type { Root } from '../../model/form/root.js';
import { Refusal } from '../../model/limits.js';
import type { Outline } from '../../wire/outline.js';
import type { LoadedQuery, Parameter } from '../../wire/query.js';
import { encodePlace } from '../response/encode.js';
import { outlineOf } from '../response/outline.js';
import { castValues } from '../response/reply.js';
import { openForm, type OpenForm, type Service } from '../serve/service.js';
import { applyPost } from '../update/update.js';
import { asPost, sortParameters } from './read-query.js';

export async function loadQuery(
  service: Service,
  event: RequestEvent
): Promise<{ form: LoadedQuery; data?: unknown }> {
  const opened = await openForm(service, event, undefined);
  const { locale, timeZone, translate } = opened.settings;
  const outline = outlineOf(opened.stored.surroundings);
  const { own, others } = sortParameters(event.url.searchParams, outline);
  const { root, problems, data } = await checkQuery(opened, own, outline);

  const errors = messagesOf(problems, locale, translate);
  const typed = root.descendants(true).filter(({ node }) => node instanceof Typed);
  const id = service.name ?? 'query';
  const form: LoadedQuery = {
    identity: JSON.stringify([id, event.url.pathname]),
    id,
    actions: { validate: '', submit: '' },
    suffix: '',
    timeZone,
    hooked: false,
    outline,
    values: encodePlace(root),
    invalid: errors,
    query: {
      defaults: encodePlace(opened.stored),
      others,
      given: own.map(({ name }) => name),
      reply: { v: 2, errors, values: castValues(typed) }
    }
  };
  return problems.length ? { form } : { form, data };
}

/** The app acts on the data, so every rule runs, as for a submit. */
async function checkQuery(
  { stored, settings: { limits } }: OpenForm,
  own: Parameter[],
  outline: Outline
): Promise<{ root: Root; problems: Problem[]; data?: unknown }> {
  try {
    const { root } = applyPost(stored, asPost(own, outline, limits), {
      limits,
      submitting: true,
      merges: false
    });
    return { root, ...(await check(root, { submitting: true, concurrency: limits.concurrency })) };
  } catch (thrown) {
    if (!(thrown instanceof Refusal)) throw thrown;
    return { root: stored, problems: [{ place: stored, code: 'invalid', message: thrown.said }] };
  }
}
