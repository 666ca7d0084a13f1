import { check, isCostly } from '../../model/check/check.js';
import type { Place } from '../../model/form/place.js';
import type { Reply } from '../../wire/reply.js';
import { answersOf } from '../costly/answers.js';
import { dueRules } from '../costly/due.js';
import { EditedPaths } from '../costly/edits.js';
import { filesPastLimit } from './file-limit.js';
import { updateOf, type Received } from './received.js';
import { unsavedReply, wording } from './replies.js';
import { CHEAP_RULES } from './stored.js';

/** A live check or a row button. */
export async function answerCheck(request: Received): Promise<Reply> {
  const { stored, post, settings } = request;
  const update = updateOf(request);
  // Version 1 has no way to ask for costly rules, so its checks go on running them.
  const runs = post.version === 1 && !post.command ? undefined : CHEAP_RULES;
  const checked = await check(update.root, {
    runs,
    givesData: false,
    concurrency: settings.limits.concurrency
  });
  for (const problem of filesPastLimit(update.root, settings.limits.fileBytes, checked.problems))
    checked.problems.push(problem);
  const reply = unsavedReply(request, { update, checked });

  if (stored.surroundings.description.hasCostly && post.version > 1 && !post.native) {
    const placesAt = (paths: string[] = []): Place[] => paths.flatMap((path) => update.placeAt(path) ?? []);
    // The patch has the computed values that have changed, but no sensitive value that a hook has set.
    const replaced = [...placesAt(Object.keys(reply.patch ?? {})), ...update.patched];
    reply.due = dueRules(
      update,
      new EditedPaths({ edited: placesAt(post.state?.edited), replaced }),
      checked.costly
    );
  }
  return reply;
}

/** Runs the costly rules that a check has found due, and no other rule. */
export async function answerCostly(request: Received): Promise<Reply> {
  const { post, settings } = request;
  // Without the form as it was before, no hook runs.
  const update = updateOf({ ...request, post: { ...post, state: { ...post.state!, before: undefined } } });
  const wanted = new Set(post.state!.run);
  const { costly } = await check(update.root, {
    runs: (rule) => isCostly(rule) && wanted.has(update.pathOf(rule.place)),
    givesData: false,
    concurrency: settings.limits.concurrency
  });
  return { v: post.version, errors: {}, answers: answersOf(costly, update, wording(request, update)) };
}
