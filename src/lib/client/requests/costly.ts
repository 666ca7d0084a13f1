import { joinPath } from '../../wire/path.js';
import type { PostEntry } from '../../wire/request.js';
import { refStep } from '../../wire/tree.js';
import type { Cell, EarlierRows } from '../state/cell.js';
import { Fact } from '../state/fact.svelte.js';
import { checkUrl } from './address.js';
import type { Link } from './link.js';
import { prepare } from './sent.js';
import { send, within } from './transport.js';

const LONGEST_FRAME = 100;

/** A cell's path in a request that carried these rows. */
function pathIn(rows: EarlierRows, cell: Cell): string {
  const { parent, key, ref } = cell;
  if (!parent) return '';
  const position =
    cell.position && (rows.get(parent) ?? (cell.sheet.merges ? [] : parent.children)).indexOf(cell);
  return joinPath(pathIn(rows, parent), position === -1 ? refStep(ref) : (position ?? key));
}

/** Asks the costly rules that a check found due, in requests of their own that no check waits for or supersedes. */
export class CostlyRules {
  readonly #link: Link;
  /** The requests that are under way. */
  readonly #asking = new Map<number, Promise<void>>();
  readonly isAsking = new Fact(false);

  constructor(link: Link) {
    this.#link = link;
  }

  get done(): Promise<unknown> {
    return Promise.all(this.#awaited());
  }

  /** A cell that has been edited since its check waits for the next one. */
  ask(entries: PostEntry[]): void {
    const { due, checkedAt } = this.#link.store.verdict;
    const cells = [...due.keys()].filter((cell) => !due.get(cell) && cell.touchedAt <= checkedAt.current);
    if (cells.length) {
      const asking = this.#request(cells, entries);
      this.#asking.set(due.get(cells[0])!, asking);
    }
    this.recount();
  }

  /** Call it when rules may no longer be due. */
  recount(): void {
    this.isAsking.current = this.#awaited().length > 0;
  }

  /** The requests whose answer still counts. */
  #awaited(): Promise<void>[] {
    return [...this.#link.store.verdict.due.values()].flatMap((at) => this.#asking.get(at) ?? []);
  }

  async #request(cells: Cell[], entries: PostEntry[]): Promise<void> {
    const link = this.#link;
    const { store } = link;
    const { verdict } = store;
    const { at, rows, state } = prepare(store, 'costly');
    const run = cells.map((cell) => pathIn(rows, cell));
    for (const cell of cells) verdict.due.set(cell, at);

    const post = { kind: 'costly', url: checkUrl(link), state: { ...state, run }, entries } as const;
    // The check's errors come first, since a large form takes a while to send.
    await within(LONGEST_FRAME, Promise.resolve(link.page?.drawn()));
    const { reply, failure } = await send(link, post);
    await link.page?.calm();
    this.#asking.delete(at);

    const answered = cells.filter((cell, index) => {
      if (verdict.due.get(cell) !== at) return false;
      verdict.due.set(cell, 0);
      if (failure) store.failure = failure;
      if (!reply || cell.touchedAt > at) return false;
      const said = reply.answers?.[run[index]];
      verdict.takeAnswer(cell, said && store.findings(said, rows));
      return true;
    });
    verdict.weigh(answered);
    // An edit that was undone brings no check, so its rule is asked again here.
    if (reply && link.machine.status === 'idle') this.ask(entries);
    else this.recount();
  }
}
