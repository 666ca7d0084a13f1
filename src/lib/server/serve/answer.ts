import { fail, type ActionFailure, type RequestEvent } from '@sveltejs/kit';
import type { Reply } from '../../wire/reply.js';
import { schemaHashOf } from '../encode/described.js';
import { keyIn } from '../request/address.js';
import { answerButton } from './answer-button.js';
import { answerCheck, answerCostly } from './answer-check.js';
import { answerDraft, answerSubmit } from './answer-save.js';
import { throwTranslated } from './failures.js';
import { bringsAll, receive, type Action, type Received } from './received.js';
import { openForm, type Service } from './service.js';
import { CHEAP_RULES, storedForPage } from './stored.js';

/** The one path of a live check, an enhanced submit and a native post: guard, read, and do what is asked. */
export async function answer(
  service: Service,
  event: RequestEvent,
  action: Action
): Promise<Reply | ActionFailure<Reply>> {
  try {
    const request = await receive(await openForm(service, event, keyIn(event.url)), action);
    const reply = await replyFor(request);
    if (typeof service.description === 'function' && request.post.version > 2 && !request.post.native)
      reply.schema = schemaHashOf(request.stored.surroundings.description);
    return bringsAll(request.purpose) && !reply.saved && !reply.pressed ? fail(400, reply) : reply;
  } catch (thrown) {
    return throwTranslated(thrown, event, service);
  }
}

function replyFor(request: Received): Promise<Reply> {
  switch (request.purpose) {
    case 'check':
      return answerCheck(request);
    case 'costly':
      return answerCostly(request);
    case 'refresh':
      return answerRefresh(request);
    case 'button':
      return answerButton(request);
    case 'draft':
      return answerDraft(request);
    case 'submit':
      return answerSubmit(request);
  }
}

async function answerRefresh(request: Received): Promise<Reply> {
  return { v: request.post.version, errors: {}, fresh: await storedForPage(request, CHEAP_RULES) };
}
