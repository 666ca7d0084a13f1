import { check } from '../../model/check/check.js';
import { Refusal } from '../../model/limits.js';
import type { Reply } from '../../wire/reply.js';
import { callButton } from './callbacks.js';
import { updateOf, type Received } from './received.js';
import { unsavedReply } from './replies.js';

/** One of the `buttons`. It saves nothing, so a clash neither stops it nor is decided by it. */
export async function answerButton(request: Received): Promise<Reply> {
  const { service, post, settings } = request;
  const { buttons = {} } = service;
  if (!Object.hasOwn(buttons, post.button!))
    throw new Refusal('The form has a button that is not among the buttons of its serveForm.');

  const update = updateOf(request);
  const checked = await check(update.root, { submitting: true, concurrency: settings.limits.concurrency });
  const { returned, rejected } = checked.problems.length
    ? {}
    : await callButton(request, { root: update.root, data: checked.data });
  return unsavedReply(request, { update, checked, rejected, pressed: returned });
}
