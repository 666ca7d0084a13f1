import type { RequestEvent } from '@sveltejs/kit';
import { check, messagesOf } from '../../model/check/check.js';
import type { Problem } from '../../model/check/findings.js';
import type { Root } from '../../model/form/root.js';
import { Refusal } from '../../model/limits.js';
import type { Posted } from '../../wire/form.js';
import type { Outline } from '../../wire/outline.js';
import type { LoadedQuery, Parameter } from '../../wire/query.js';
import type { Reply } from '../../wire/reply.js';
import { encodePlace } from '../encode/encode.js';
import { outlineOf } from '../encode/outline.js';
import { castValues, replyTo } from '../response/reply.js';
import { failureWords } from '../serve/failures.js';
import { openForm, schemaDataOf, type OpenForm, type Service } from '../serve/service.js';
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
  const { root, problems, data, patch, newKey } = await checkQuery(opened, own, outline);

  const errors = messagesOf(problems, locale, translate);
  const scalars = root.descendants(true).filter(({ shape }) => shape.type === 'scalar');
  const id = service.name ?? 'query';
  const isChosen = typeof service.description === 'function';
  const words = failureWords(opened.settings);
  const form: LoadedQuery = {
    // The URL gives the form its values, and so cannot also say which form it is.
    identity: JSON.stringify([id, isChosen ? event.url.pathname : Object.keys(outline[0].fields ?? {})]),
    id,
    actions: { validate: '', submit: '' },
    suffix: '',
    timeZone,
    hooked: false,
    outline,
    ...schemaDataOf(opened),
    ...(words && { words }),
    values: encodePlace(root),
    invalid: errors,
    query: {
      defaults: encodePlace(opened.stored),
      others,
      search: `${event.url.searchParams}`,
      isEmpty: !own.length,
      ...(newKey && { newKey }),
      reply: { v: 2, errors, values: castValues(scalars), patch }
    }
  };
  return problems.length ? { form } : { form, data };
}

/** The app acts on the data, so every rule runs, as for a submit. */
async function checkQuery(
  { stored, settings: { limits } }: OpenForm,
  own: Parameter[],
  outline: Outline
): Promise<{
  root: Root;
  problems: Problem[];
  data?: unknown;
  patch?: Reply['patch'];
  newKey?: Posted['newKey'];
}> {
  try {
    const post = asPost(own, outline, limits);
    const update = applyPost(stored, post, { limits, submitting: true });
    const { root } = update;
    const { problems, data } = await check(root, { submitting: true, concurrency: limits.concurrency });
    return { root, problems, data, patch: replyTo(post, update, {}).patch, newKey: update.stages.newKey };
  } catch (thrown) {
    if (!(thrown instanceof Refusal)) throw thrown;
    return { root: stored, problems: [{ place: stored, code: 'invalid', message: thrown.said }] };
  }
}
