import { Fact } from './fact.svelte.js';
import type { Cell } from './cell.js';
import { NONE } from './messages.js';

/** Messages by the cell that they are about. */
export type Findings = Map<Cell, readonly string[]>;

/** What the server has said of the form as a whole. Each cell has its own share in `messages`. */
export class Verdict {
  readonly valid = new Fact(false);
  /** The clock at the last request whose answer has been taken in. */
  readonly checkedAt = new Fact(0);
  /** The clock when the errors last became doubtful. The next check then leaves even with nothing new. */
  doubtedAt = 0;
  /** Changes whenever `due` does. */
  readonly dueChanges = new Fact(0);
  /** The cells whose costly rule has to run, each with the clock at the request that is asking, or 0. */
  readonly due = new Map<Cell, number>();
  /** Whether the user has typed in a control, and has neither left it nor asked for an answer since. */
  readonly isTyping = new Fact(false);
  /** The cells whose new errors wait, each with whether the user is still there. */
  readonly #held = new Map<Cell, boolean>();
  /** What each cell's costly rule said. */
  readonly #answers = new Map<Cell, Findings>();
  #passed = false;
  #failing: Cell[] = [];
  #clashing: Cell[] = [];
  #answered: Cell[] = [];

  /** Has new errors wait at a cell and above it, until the typing ends. */
  hold(cell: Cell): void {
    for (const each of lineOf(cell)) this.#held.set(each, (each.messages.isHeld = true));
  }

  endTyping(): void {
    this.isTyping.current = false;
    for (const cell of this.#held.keys()) this.#held.set(cell, false);
    this.#release();
  }

  noteChecked(at: number): void {
    this.checkedAt.current = at;
    this.#release();
  }

  /** Takes what a check found. `checked` are the cells that it was the first to see as they are. */
  takeErrors(found: Findings, checked: Cell[], at: number): void {
    const cells = new Set([...this.#failing, ...found.keys(), ...checked]);
    for (const cell of cells) {
      if (cell.editedAt > at) continue;
      cell.messages.update({ found: found.get(cell) });
      this.#pass(cell);
    }
    this.#failing = [...cells].filter((cell) => cell.messages.found);
    this.#passed = !found.size;
    this.weigh();
  }

  takeClashes(clashes: Findings): void {
    for (const cell of [...this.#clashing, ...clashes.keys()]) {
      cell.messages.update({ clashes: clashes.get(cell) ?? NONE });
    }
    this.#clashing = [...clashes.keys()];
  }

  /** Takes what a cell's costly rule said, which is nothing if it could not run. Call `weigh` afterwards. */
  takeAnswer(cell: Cell, said?: Findings): void {
    this.due.delete(cell);
    if (said) this.#answers.set(cell, said);
    else this.#answers.delete(cell);
  }

  /** Makes costly rules due that have said something. Gives whether there were any. */
  askAgain(isOutdated: (cell: Cell) => boolean): boolean {
    const cells = [...this.#answers.keys()].filter(isOutdated);
    for (const cell of cells) this.due.set(cell, 0);
    return cells.length > 0;
  }

  dropAnswers(): void {
    this.due.clear();
    this.#answers.clear();
  }

  /** Notes that a request broke, so that nothing is known of the edits. */
  doubt(): void {
    this.#passed = false;
    this.weigh();
  }

  /** Shows what the costly rules said, and works out whether the form is valid. `answered` have just been asked. */
  weigh(answered: Cell[] = []): void {
    for (const cell of [...this.due.keys(), ...this.#answers.keys()])
      if (!cell.isAttached) this.takeAnswer(cell);
    const said: Findings = new Map();
    for (const [cell, messages] of [...this.#answers.values()].flatMap((findings) => [...findings])) {
      if (cell.isAttached) said.set(cell, [...(said.get(cell) ?? NONE), ...messages]);
    }
    for (const cell of [...this.#answered, ...said.keys()])
      cell.messages.update({ costly: said.get(cell) ?? NONE });
    this.#answered = [...said.keys()];
    for (const cell of answered) this.#pass(cell);
    this.valid.current = this.#passed && !said.size && !this.due.size;
    this.dueChanges.current++;
    this.#release();
  }

  /** A cell that has been left waits on for its check, or an error about earlier text would flash. */
  #release(): void {
    for (const [cell, isThere] of this.#held) {
      if (isThere || cell.touchedAt > this.checkedAt.current || this.due.has(cell)) continue;
      this.#held.delete(cell);
      cell.messages.update({ isHeld: false });
    }
  }

  #pass(cell: Cell): void {
    if (!cell.messages.found && !this.due.has(cell) && !this.#answers.has(cell)) cell.pass?.();
  }
}

/** A cell and all above it. */
const lineOf = (cell: Cell | undefined): Cell[] => (cell ? [cell, ...lineOf(cell.parent)] : []);

/** Takes away what the last check found, at a cell and above it. */
export function dropFound(cell: Cell | undefined): void {
  for (const each of lineOf(cell)) each.messages.update({ found: undefined, costly: NONE });
}

/** Shows what checks find in the cells, dirty or not. */
export function reveal(cells: Cell[]): void {
  for (const cell of cells) cell.messages.update({ revealed: true });
}
