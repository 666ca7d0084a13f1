import { messagesOf, type Checked } from '../../model/check/check.js';
import type { Problem } from '../../model/check/findings.js';
import type { Posted } from '../../wire/form.js';
import type { Errors, Reply, Returned } from '../../wire/reply.js';
import { answersOf, withoutAnswers } from '../costly/answers.js';
import { inOneMessage } from '../merge/clash.js';
import { postedForm, type Handover } from '../response/posted.js';
import { replyTo } from '../response/reply.js';
import type { Update } from '../update/update.js';
import { keepPosted } from './native-posts.js';
import type { Received } from './received.js';
import type { Reloaded } from './reload.js';

/** What a check or a button found, or why a save was refused. */
interface Unsaved {
  update: Update;
  checked: Pick<Checked, 'problems' | 'costly'>;
  /** What `reject` said. */
  rejected?: Problem[];
  pressed?: Returned;
}

/** Gives problems their words in the user's language, and their paths as the request counts rows. */
export function wording({ settings }: Received, update: Update): (problems: Problem[]) => Errors {
  return (problems) => messagesOf(problems, settings.locale, settings.translate, update.pathOf);
}

export function unsavedReply(request: Received, unsaved: Unsaved): Reply {
  const reply = (request.post.native ? unsavedNativeReply : unsavedScriptReply)(request, unsaved);
  if (unsaved.pressed) reply.pressed = unsaved.pressed;
  return reply;
}

/** Only a save that is refused asks the user to decide its clashes. */
const asksToDecide = ({ purpose }: Received): boolean => purpose === 'submit' || purpose === 'draft';

function unsavedScriptReply(request: Received, { update, checked, rejected }: Unsaved): Reply {
  const { post, purpose } = request;
  const words = wording(request, update);
  const reply = replyTo(post, update, words(post.version === 1 ? checked.problems : withoutAnswers(checked)));
  if (rejected) reply.rejected = words(rejected);
  if (post.version === 1) return reply;

  if (update.clashes.length) reply.clashes = inOneMessage(words(update.clashes));
  if (asksToDecide(request) && update.clashTokens.length) {
    reply.clashTokens = update.clashTokens;
    if (post.version > 2)
      reply.clashPaths = update.clashDeciders.map((at) => (at ? update.pathOf(at) : null));
  }
  if ((purpose === 'submit' || purpose === 'button') && request.stored.surroundings.description.hasCostly)
    reply.answers = answersOf(checked.costly, update, words);
  return reply;
}

/** The page gets its news from `load`. The reply is for a client such as `curl`. */
function unsavedNativeReply(request: Received, unsaved: Unsaved): Reply {
  const { update, checked, rejected: refusals, pressed } = unsaved;
  const { post, purpose, settings } = request;
  const words = wording(request, update);
  const rejected = refusals && words(refusals);
  const failed = purpose !== 'check' && !pressed;
  const { posted, page } = postedForm(
    {
      post,
      update,
      problems: checked.problems,
      rejected,
      failed,
      pressed,
      asksToDecide: asksToDecide(request)
    },
    settings
  );
  const reply: Reply = { v: post.version, errors: posted.reply.errors };
  if (rejected) reply.rejected = rejected;
  if (posted.reply.clashes) reply.clashes = posted.reply.clashes;

  if (post.state?.id) posted.id = post.state.id;
  if (failed && checked.costly.some(({ problems }) => problems.length)) {
    // The page has to know these from other errors, since no check or row button will repeat them.
    const others = words(withoutAnswers(checked));
    const errors = Object.entries(others).filter(([path]) => Object.hasOwn(reply.errors, path));
    posted.reply.errors = Object.fromEntries(errors);
    posted.reply.answers = answersOf(checked.costly, update, words);
  }
  keepPosted(request, { posted, page });
  return reply;
}

export function savedReply(request: Received, { saved, fresh, update }: Reloaded): Reply {
  const { post } = request;
  if (post.native) {
    keepPosted(request, savedPage(request, { saved, fresh, update }));
    return { v: post.version, errors: {}, saved };
  }
  const reply = update ? replyTo(post, update, {}) : { v: post.version, errors: {} };
  return { ...reply, saved, ...(fresh && { fresh }) };
}

function savedPage(
  { service, post, purpose, settings }: Received,
  { saved, fresh, update }: Reloaded
): Handover {
  let posted: Posted = { dirty: [], reply: { v: post.version, errors: {} }, failed: false, unplaced: [] };
  let page: Handover['page'];
  if (saved.stays && fresh) {
    posted.values = fresh.values;
    posted.reply = { v: post.version, errors: fresh.invalid, fresh };
    if (service.conflicts) posted.base = fresh.values;
  } else if (saved.stays && update) {
    ({ posted, page } = postedForm({ post, update, problems: [], failed: false }, settings));
  }
  posted.reply.saved = saved;
  if (purpose === 'draft' && post.state?.id) posted.id = post.state.id;
  return { posted, page };
}
