import type { LoadedForm } from '../../wire/form.js';
import type { Errors, Reply, Stored } from '../../wire/reply.js';
import type { Cell, Copy, EarlierRows, Loading } from './cell.js';
import { Fact } from './fact.svelte.js';
import { cellsIn, findCell } from './find.js';
import { isSameData } from './input.js';
import { ScalarCell } from './scalar-cell.js';
import { createRoot } from './sheet.js';
import { reveal, Verdict, type Findings } from './verdict.js';

/** Why a request broke. `status` is 0 when no answer came. */
export interface Failure {
  status: number;
  message: string;
}

/** How a submit ended. */
export type Outcome = 'saved' | 'refused' | 'failed';

/** A save that was stored. */
export interface Confirmed {
  copy: Copy;
  /** Whether the page keeps what was saved, in place of what is stored. */
  stays?: boolean;
}

/** A clash for which a save was refused. */
export interface ShownClash {
  /** The clock when it was first shown. */
  at: number;
  /** What the user edits again to decide it. */
  decider?: Cell;
}

/** All that the browser knows of one form. Nothing in this folder makes a request or touches the DOM. */
export class Store {
  readonly #form: Fact<LoadedForm>;
  #root?: Cell;
  /** What a reset goes back to. */
  stored: Stored;
  readonly verdict = new Verdict();
  /** A save whose values have yet to be loaded. */
  readonly save = new Fact<Confirmed | undefined>(undefined);
  /** Goes up with every edit and request, and so puts them in order. */
  clock = 0;
  /** The clock when edits were last dropped, by a save or a reset. */
  clearedAt = 0;
  /** The clashes of the last refused save, by their tokens. */
  clashes = new Map<string, ShownClash>();
  /** Whether the last submit that failed may take the focus from where the user has it. */
  movesFocus = true;

  result = $state.raw<unknown>();
  outcome = $state.raw<Outcome | null>(null);
  failure = $state.raw<Failure | null>(null);
  /** Why a save that the user has not watched came to nothing. No check or load takes it away. */
  unsaved = $state.raw<Failure>();
  /** How many submits have failed since the form was loaded, saved or reset. */
  failedSubmits = $state.raw(0);
  /** Fields that failed a submit and have no place on the page to say so. */
  unplaced = $state.raw<Cell[]>([]);

  constructor(form: LoadedForm) {
    this.stored = form;
    this.#form = new Fact(form);
    this.#takeValidity();
  }

  get form(): LoadedForm {
    return this.#form.current;
  }

  set form(form: LoadedForm) {
    this.#form.current = form;
    this.root.sheet.timeZone = form.timeZone;
  }

  get root(): Cell {
    return (this.#root ??= createRoot(this.form));
  }

  /** Whether the errors are those of the stored values no longer, so that only a check can tell them. */
  get needsCheck(): boolean {
    return this.root.touchedAt > 0 || this.root.messages.revealed;
  }

  /** The tokens of the clashes that a save decides. An autosave decides only those that have been edited again. */
  decided(isAutosave?: boolean): string[] {
    return [...this.clashes].flatMap(([token, { at, decider }]) =>
      !isAutosave || (decider && decider.touchedAt > at) ? token : []
    );
  }

  /** Shows how a save or one of the `buttons` has ended, or without a reply, that none has. */
  takeOutcome(reply?: Reply): void {
    this.result = (reply?.saved ?? reply?.pressed)?.result;
    this.outcome = !reply || reply.pressed ? null : reply.saved ? 'saved' : 'refused';
  }

  /** The values as they are now. */
  copy(): Copy {
    const copy = { at: ++this.clock, earlier: new Map(), changes: new Map() };
    this.root.sheet.copies.add(copy);
    return copy;
  }

  /** Gives the cells the fields of a form's schema, and says whether that is another. Edits stay where they fit. */
  refit({ outline, values }: LoadedForm): boolean {
    const { root } = this;
    const old = root.sheet.outline;
    if (isSameData(old, outline)) return false;
    root.sheet.outline = outline;
    root.refit(outline[0], old, values);
    this.unplaced = [];
    // The submit may have been refused for a field that is only now on the page.
    if (this.outcome === 'refused') reveal(cellsIn(root));
    return true;
  }

  /** Lets go of cells that hold only what was loaded. They are made again if anything asks for them. */
  release(): void {
    if (!this.form.posted && !this.needsCheck && this.verdict.valid.current) this.#root = undefined;
  }

  /** Takes newer values. Edits stay. */
  reload(stored: Stored, save?: Pick<Loading, 'unanswered' | 'own' | 'focused'>): void {
    this.#load(stored, { ...save, dropsUpTo: 0 });
  }

  /** Takes the values that follow a save, or without them, keeps what was saved. Later edits stay. */
  afterSave({ copy, stays }: Confirmed, stored?: Stored, focused?: Cell): void {
    this.#clear();
    this.#load(stored, {
      dropsUpTo: copy.at,
      saved: copy,
      own: copy.changes,
      stays: stays || !stored,
      focused
    });
  }

  /** Goes back to what is stored. Edits after `upTo` on the clock stay. */
  reset(upTo = Infinity): void {
    this.#clear();
    this.verdict.dropAnswers();
    this.takeOutcome();
    this.unsaved = undefined;
    this.failure = null;
    this.#load(this.stored, { dropsUpTo: upTo });
  }

  /** Messages by cell. After a deploy, the server may know a field that this page does not: the form speaks for it. */
  findings(errors: Errors | undefined, rows?: EarlierRows): Findings {
    const found: Findings = new Map();
    for (const path in errors) {
      // A list speaks for a row that somebody else has added.
      const known = findCell(this.root, path, rows) ?? findCell(this.root, path.split('.@')[0], rows);
      const cell = known ?? this.root;
      const said = errors[path].map((message) => (known ? message : `${path} ${message}`));
      found.set(cell, [...said, ...(found.get(cell) ?? [])]);
    }
    return found;
  }

  #clear(): void {
    this.clearedAt = ++this.clock;
    this.save.current = undefined;
    this.clashes.clear();
    this.failedSubmits = 0;
    this.unplaced = [];
    this.verdict.takeClashes(new Map());
  }

  #load(stored: Stored | undefined, loading: Loading): void {
    const { copies } = this.root.sheet;
    this.root.load(stored?.values, loading);
    for (const copy of copies) if (copy.at <= loading.dropsUpTo) copies.delete(copy);
    if (!stored) return;
    this.stored = stored;
    if (!this.needsCheck) this.#takeValidity();
  }

  #takeValidity(): void {
    const invalid = this.findings(this.stored.invalid);
    this.verdict.takeErrors(invalid, [], Infinity);
    for (const cell of invalid.keys()) {
      if (cell instanceof ScalarCell || cell.part.kind === 'group')
        (cell as ScalarCell).validValue.current = null;
    }
  }
}
