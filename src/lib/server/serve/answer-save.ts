import { check } from '../../model/check/check.js';
import { Refusal } from '../../model/limits.js';
import type { Reply } from '../../wire/reply.js';
import { callReplay, callSaveDraft, callSubmit } from './callbacks.js';
import { entryIdOf } from './entry-id.js';
import { updateOf, type Received } from './received.js';
import { keepValues, reloadAfterReplay, reloadAfterSubmit } from './reload.js';
import { savedReply, unsavedReply } from './replies.js';

export async function answerSubmit(request: Received): Promise<Reply> {
  // The id of a native post is a hash of all its controls, which a form with errors need not pay for.
  let id: string | undefined;
  const idOf = (): string => (id ??= entryIdOf(request) ?? crypto.randomUUID());
  const replayed = request.service.replay && (await replay(request, idOf()));
  if (replayed) return replayed;

  const update = updateOf(request);
  const { concurrency } = request.settings.limits;
  const checked = await check(update.root, { submitting: true, concurrency });
  const mayBeSaved = !checked.problems.length && !update.contested;
  const { returned: saved, rejected } = mayBeSaved
    ? await callSubmit(request, { root: update.root, data: checked.data }, idOf())
    : {};
  if (saved) return savedReply(request, await reloadAfterSubmit(request, saved, update));

  // An earlier try may have been saved since `replay` was asked, and so be the reason for this refusal.
  const overtaken =
    request.service.replay && request.post.state?.id ? await replay(request, idOf()) : undefined;
  return overtaken ?? unsavedReply(request, { update, checked, rejected });
}

async function replay(request: Received, id: string): Promise<Reply | undefined> {
  const saved = await callReplay(request, id);
  const reply = saved && savedReply(request, await reloadAfterReplay(request, saved));
  return reply && request.post.version > 2 ? { ...reply, replayed: true } : reply;
}

export async function answerDraft(request: Received): Promise<Reply> {
  if (!request.service.saveDraft)
    throw new Refusal('The form has a draft button, but its serveForm has no saveDraft.');
  const update = updateOf(request);
  if (update.contested) return unsavedReply(request, { update, checked: { problems: [], costly: [] } });

  const saved = await callSaveDraft(request, update.root);
  return savedReply(request, await keepValues(request, saved, update));
}
