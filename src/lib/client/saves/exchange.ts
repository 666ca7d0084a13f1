import type { Reply } from '../../wire/reply.js';
import type { PostEntry } from '../../wire/request.js';
import type { Link } from '../requests/link.js';
import { conclude, prepare, type Sent } from '../requests/sent.js';
import { send, type Answer } from '../requests/transport.js';
import type { Copy } from '../state/cell.js';
import { noteChanges } from '../state/changes.js';
import { cellsIn, findCell } from '../state/find.js';
import type { Failure } from '../state/store.svelte.js';
import { reveal } from '../state/verdict.js';
import type { EntryId } from './entry-id.js';
import { isDraft, type Intent } from './intent.js';
import type { Loads } from './loads.js';
import type { Sender } from './outbox.js';

/** An editor, as its saves know it. */
export interface Saver extends Sender {
  readonly loads: Loads;
  readonly entry: EntryId;
  /** Starts the wait after which one with no page and no work is forgotten. */
  expire(): void;
}

/** All that it takes to send a save, with or without a page. */
export interface Save extends Intent {
  copy: Copy;
  url: string;
  /** What the page posts beside its fields. */
  entries: PostEntry[];
}

/** An answer, with the values that it says are stored. They are an earlier try's if `replay` knew that. */
export interface Exchange extends Answer {
  stored?: Copy;
}

/** Whether a request may have done its work all the same. */
const isUncertain = ({ status }: Failure): boolean => !status || status >= 500;

/** Sends a save, and has the form show its answer. */
export async function exchange(editor: Saver, save: Save): Promise<Exchange> {
  const { store, outbox, loads } = editor;
  const { root, form } = store;
  const { copy } = save;
  store.unsaved = outbox.untold = undefined;
  store.takeOutcome();

  // If a lost save was stored, a merge has to compare with that, and the refs of rows mean other ones.
  const hasOtherRows = (): boolean =>
    cellsIn(root).some((cell) => cell.part.kind === 'list' && cell.editedAt);
  const behind = await loads.catchUp(outbox.hasLostOne && (form.merges || hasOtherRows()));

  noteChanges(copy, root);
  const sent = { ...prepare(store, 'submit', copy), isDraft: isDraft(save) };
  // A refusal of that question may be for its address alone, and must not keep the form from saving.
  const answer: Answer = behind && isUncertain(behind) ? { failure: behind } : await post(editor, save, sent);

  const { reply, failure } = answer;
  showAnswer(editor, sent, answer);
  if (editor.autosaves) store.unsaved = failure;
  if (reply?.saved) return { ...answer, stored: storedCopy(editor, copy, sent, reply) };

  if (loads.unanswered !== copy) root.sheet.copies.delete(copy);
  return answer;
}

/** Takes in the answer to a save or to one of the `buttons`. */
export function showAnswer(link: Link, sent: Sent, answer: Answer): void {
  const { store } = link;
  conclude(link, sent, answer);
  store.takeOutcome(answer.reply);
  if (answer.failure) store.outcome = 'failed';
  if (store.outcome !== 'refused') return;
  reveal(cellsIn(store.root, sent.rows));
  link.page?.placeErrors();
}

async function post(editor: Saver, { copy, url, overrule, entries }: Save, sent: Sent): Promise<Answer> {
  const { outbox, loads, entry } = editor;
  const state = { ...sent.state, id: entry.use(copy), overrule };
  const earlier = loads.unanswered;
  outbox.isSending = true;
  loads.unanswered = copy;
  editor.onNews?.();
  const answer = await send(editor, { kind: 'submit', url, state, entries: [...sent.files, ...entries] });
  await editor.page?.calm();
  outbox.isSending = false;
  // An upload may have been whole by the time that it was cancelled.
  if (answer.failure ? isUncertain(answer.failure) : !answer.reply) {
    outbox.noteLost(copy.changes);
    if (!sent.isDraft) entry.firstLost ??= copy;
  } else {
    loads.unanswered = earlier;
  }
  return answer;
}

/** Ends the entry, and gives the values that a reply says are stored. */
function storedCopy({ store: { root, form }, entry }: Saver, copy: Copy, sent: Sent, reply: Reply): Copy {
  const first = reply.replayed && entry.firstLost;
  if (reply.replayed) for (const each of [copy, first || copy]) each.isReplayed = true;
  if (!sent.isDraft) entry.end();
  if (first && root.sheet.dirtiedAt > first.at) {
    // The values that stay are those of that try, and not the ones that the reply gives back.
    if (reply.saved!.stays && !form.merges) reply.fresh = undefined;
    return first;
  }
  // What a hook has set is the user's too.
  for (const path in reply.patch) copy.changes.set(`${findCell(root, path, sent.rows)?.id}`, '');
  return copy;
}
