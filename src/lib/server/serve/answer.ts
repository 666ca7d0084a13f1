import { error, fail, type ActionFailure, type RequestEvent } from '@sveltejs/kit';
import { check, messagesOf } from '../../model/check/check.js';
import { Refusal } from '../../model/limits.js';
import type { Reply } from '../../wire/reply.js';
import { keyIn } from '../request/address.js';
import { discardBody } from '../request/body.js';
import { extraOf } from '../request/extra.js';
import { outlineOf } from '../response/outline.js';
import { readPost } from '../request/post.js';
import { postedForm } from '../response/posted.js';
import { replyTo } from '../response/reply.js';
import { nativePosts, openForm, type Service } from './service.js';
import { runSubmit, type Submitted } from './submission.js';
import { applyPost } from '../update/update.js';

/** The one path of a live check, an enhanced submit and a native post: read, cast, update, validate, reply. */
export async function answer(
  service: Service,
  event: RequestEvent,
  action: 'validate' | 'submit'
): Promise<Reply | ActionFailure<Reply>> {
  const key = keyIn(event.url);
  const { stored, settings } = await openForm(service, event, key);
  const { limits, locale, translate } = settings;

  let post, submitting, update;
  try {
    post = await readPost(event.request, limits, service.description.hasFiles);
    submitting =
      action === 'submit' && !post.command && !post.draft && !post.state?.refresh && !post.state?.run;
    update = applyPost(stored, post, { limits, submitting });
  } catch (thrown) {
    // The refusal goes first, for clients that can read it early.
    setTimeout(() => discardBody(event.request));
    if (thrown instanceof Refusal) error(thrown.status, thrown.message);
    throw thrown;
  }

  const { root } = update;
  const { data, problems } = await check(root, { submitting, concurrency: limits.concurrency });
  let submitted: Submitted = {};
  if (submitting && !problems.length) {
    submitted = await runSubmit(
      service.submit ?? (() => undefined),
      {
        event,
        key,
        stored,
        root,
        data,
        id: post.state?.id ?? crypto.randomUUID(),
        extra: extraOf(post, outlineOf(stored.surroundings))
      },
      post.native
    );
  }
  const { saved } = submitted;
  const rejected = submitted.rejected && messagesOf(submitted.rejected, locale, translate);
  const failed = submitting && !saved;

  let reply: Reply;
  if (post.native) {
    const posted = saved
      ? { dirty: [], reply: { v: 1 as const, errors: {}, saved }, failed, unplaced: [] }
      : postedForm({ post, update, problems, rejected, failed }, settings);
    nativePosts.set(event.request, { name: service.name, key, posted });
    reply = { v: 1, errors: posted.reply.errors };
  } else {
    reply = replyTo(post, update, messagesOf(problems, locale, translate));
  }
  reply.v = post.version;
  if (saved) reply.saved = saved;
  if (rejected) reply.rejected = rejected;
  return failed ? fail(400, reply) : reply;
}
