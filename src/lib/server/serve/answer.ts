import { fail, type ActionFailure, type RequestEvent } from '@sveltejs/kit';
import type { Reply } from '../../wire/reply.js';
import { keyIn } from '../request/address.js';
import { answerCheck, answerCostly } from './answer-check.js';
import { answerDraft, answerSubmit } from './answer-save.js';
import { throwTranslated } from './failures.js';
import { receive, type Action, type Received } from './received.js';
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
    switch (request.purpose) {
      case 'check':
        return await answerCheck(request);
      case 'costly':
        return await answerCostly(request);
      case 'refresh':
        return await answerRefresh(request);
      case 'draft':
        return savedOrFailed(await answerDraft(request));
      case 'submit':
        return savedOrFailed(await answerSubmit(request));
    }
  } catch (thrown) {
    return throwTranslated(thrown, event, service);
  }
}

async function answerRefresh(request: Received): Promise<Reply> {
  return { v: request.post.version, errors: {}, fresh: await storedForPage(request, CHEAP_RULES) };
}

function savedOrFailed(reply: Reply): Reply | ActionFailure<Reply> {
  return reply.saved ? reply : fail(400, reply);
}
