import { STATE_VERSION, type State, type PostEntry } from '../../wire/request.js';
import type { Cell, Copy } from '../state/cell.js';
import { cellsIn } from '../state/find.js';
import { NONE } from '../state/messages.js';
import type { ScalarCell } from '../state/scalar-cell.js';
import { asLoaded, carried, edits, everything, snapshot } from '../state/snapshot.js';
import type { Store } from '../state/store.svelte.js';
import { takeReply, type Question } from '../state/take-reply.js';
import { dropFound } from '../state/verdict.js';
import type { Link } from './link.js';
import type { Answer, Outgoing } from './transport.js';

/** A cell that the server has answered no request about as it is, with what this one says of it. */
interface News {
  cell: Cell;
  path: string;
  entered: unknown;
  dirty: boolean;
}

/** The record of what a request carried. */
export interface Sent extends Question {
  kind: Outgoing['kind'];
  /** Whether it is a submit that goes to `saveDraft`, for which no rule runs. */
  isDraft?: boolean;
  state: State;
  files: PostEntry[];
  /** Paths. */
  dirty: string[];
  news: News[];
}

/** Whether the page would like the server to say what a cell's text means. */
const needsCasting = ({ cell, entered }: News): boolean =>
  typeof entered === 'string' && !cell.part.readonly && !cell.part.sensitive;

const isChange = ({ cell, entered }: News): boolean => entered !== cell.seen;

const pathsOf = (news: News[]): string[] => news.map(({ path }) => path);

/** Writes the form down for a request, as it is or as a copy has it. */
export function prepare(store: Store, kind: Outgoing['kind'], copy?: Copy): Sent {
  const { root, form } = store;
  const scope = !form.merges ? carried : kind === 'submit' ? everything : edits;
  const checkedAt = store.verdict.checkedAt.current;
  const state: State = { v: STATE_VERSION };
  const at = copy?.at ?? ++store.clock;
  const sent: Sent = { kind, state, at, rows: new Map(), files: [], dirty: [], news: [] };

  function now(cell: Cell, path: string): unknown {
    const entered = cell.enteredIn(copy);
    const dirty = cell.dirty.current;
    if (dirty) sent.dirty.push(path);
    if (kind === 'submit' && entered instanceof File) sent.files.push([path, entered]);
    const isUnshown = dirty && !(cell.messages.revealed && cell.seenDirty);
    // Text that was edited and changed back has lost the value that the server gave it.
    const isUncast =
      cell.editedAt > checkedAt && typeof entered === 'string' && entered && cell.value === null;
    if (entered !== cell.seen || isUnshown || isUncast) sent.news.push({ cell, path, entered, dirty });
    return entered;
  }

  const newRows: string[] = [];
  state.values = snapshot(root, scope, now, (list, rows, path) => {
    sent.rows.set(list, rows);
    if (!form.costly || list.children === list.seen) return;
    const known = new Set(list.seen as Cell[]);
    rows.forEach((row, index) => known.has(row) || newRows.push(`${path}.${index}`));
  });
  if (form.merges) state.base = snapshot(root, scope, asLoaded);
  if (kind === 'costly') return sent;

  state.ask = pathsOf(sent.news.filter(needsCasting));
  if (form.costly) state.edited = [...pathsOf(sent.news.filter(isChange)), ...newRows];
  // A submit's button may change a field too.
  if (form.hooked && (sent.news.length || kind === 'submit')) {
    const dirty: string[] = [];
    const values = snapshot(root, scope, (cell, path) => (cell.seenDirty && dirty.push(path), cell.seen));
    state.dirty = sent.dirty;
    state.before = { values, dirty };
  }
  return sent;
}

/** Takes in the answer to a check or a submit. */
export function conclude(link: Link, sent: Sent, { reply, failure }: Answer): void {
  const { store, page } = link;
  const { verdict } = store;
  const { at, kind, news } = sent;
  store.failure = failure ?? null;
  if (!reply) {
    if (news.length || kind === 'check') verdict.doubt();
    // An error that is about earlier text would stay until the server answers again.
    for (const { cell } of news.filter(isChange)) dropFound(cell);
    return;
  }

  if (kind === 'submit') {
    for (const cell of cellsIn(store.root)) cell.messages.update({ rejected: NONE });
    if (sent.isDraft) for (const { cell } of news.filter(isChange)) verdict.takeAnswer(cell);
    else verdict.dropAnswers();
  }
  for (const each of news) {
    const { cell, entered, dirty } = each;
    cell.seen = entered;
    cell.seenDirty = dirty;
    if (cell.editedAt > at) continue;
    cell.messages.revealed ||= dirty;
    // The reply has a value only for text that is not its own value.
    if (needsCasting(each)) (cell as ScalarCell).settle(entered);
  }
  if (reply.patch) page?.willBePatched();
  const checked = news.map(({ cell }) => cell);
  takeReply(store, reply, sent, checked);
  verdict.noteChecked(at);
  if (reply.schema) link.hearSchema(reply.schema);
}
