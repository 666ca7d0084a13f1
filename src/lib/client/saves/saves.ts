import { tick } from 'svelte';
import { on } from 'svelte/events';
import type { PostEntry } from '../../wire/request.js';
import { addressOf, submitUrl } from '../requests/address.js';
import type { Checks } from '../requests/checks.js';
import type { LiveFormOptions } from '../requests/options.js';
import { findCell } from '../state/find.js';
import type { Failure } from '../state/store.svelte.js';
import { exchange, type Exchange, type Save, type Saver } from './exchange.js';
import { goesFurther, type Intent } from './intent.js';
import { asFailure, passesOnSubmit, report } from './callbacks.js';

/** A save from the moment that it is asked for. It gets its copy when `onSubmit` has let it go. */
interface Asked extends Intent, Partial<Omit<Save, keyof Intent>> {
  /** Those of the component that asked. */
  options: LiveFormOptions;
  isReady?: Promise<boolean>;
  done?: Promise<void>;
  /** The later save that has taken its place. */
  successor?: Asked;
}

/** The saves that were asked of one editor. Nothing cancels one but its own `onSubmit`. */
export class Saves {
  readonly #editor: Saver;
  readonly #checks: Checks;
  #asked: Asked[] = [];
  /** The controls that counted before the page disabled any for these saves. */
  #wereEnabled?: Set<unknown>;
  /** What the page had when it was last looked at. */
  #seen!: Pick<Save, 'url' | 'entries'>;
  #askedAt = 0;
  #onRest?: () => void;
  /** Why the last save broke, if it did. */
  failure?: Failure;
  /** Present while a save waits for the browser to be online. It ends that wait. */
  stopWaiting?: () => void;

  constructor(editor: Saver, checks: Checks) {
    this.#editor = editor;
    this.#checks = checks;
  }

  get isPending(): boolean {
    return this.#asked.length > 0;
  }

  /** Whether a save has been asked for, and nothing was edited since. */
  get isUpToDate(): boolean {
    return this.#askedAt > this.#editor.store.root.sheet.dirtiedAt;
  }

  ask(submitter: HTMLButtonElement | null, isAutosave: boolean): Promise<void> {
    const editor = this.#editor;
    const { store, machine, options } = editor;
    const button: Intent['button'] = submitter?.name ? [submitter.name, submitter.value] : undefined;
    const save: Asked = { button, isAutosave, overrule: store.decided(isAutosave), options };
    const earlier = this.#asked;
    const last = earlier.at(-1);
    if (isAutosave) editor.autosaves = editor.resumes = true;
    this.#askedAt = ++store.clock;
    // A save that has no copy yet takes every edit along.
    if (last && !last.copy && takesOver(last, save)) return last.done!;

    if (!last) {
      this.#wereEnabled = editor.page?.enabled();
      void machine.start('preparing', () => new Promise((settle) => (this.#onRest = settle)));
      // If this save never leaves, it still has taken the place of a check.
      machine.owesCheck = options.changeEvent !== null;
    }
    this.#asked = [...earlier, save];
    save.isReady = this.#prepare(save, submitter, earlier);
    return (save.done = this.#run(save, last));
  }

  /** Notes where the page posts and, if a save needs it, what it holds. A timer may ask for one when it has gone. */
  look(): void {
    const { page, store } = this.#editor;
    if (!page) return;
    const url = addressOf(page.action ?? submitUrl(this.#editor), store.form);
    this.#seen = { url, entries: this.isPending || this.stopWaiting ? page.read(this.#wereEnabled) : [] };
  }

  /** Gives the save its copy, unless it is cancelled or has nothing to add. So a double click saves once. */
  async #prepare(save: Asked, submitter: HTMLElement | null, earlier: Asked[]): Promise<boolean> {
    const editor = this.#editor;
    const { store } = editor;
    if (earlier.length) {
      await Promise.allSettled([earlier.at(-1)!.isReady, tick()]);
      this.look();
      const last = earlier.findLast(({ copy }) => copy);
      if (last && last.copy!.at > store.root.sheet.dirtiedAt && takesOver(last, save)) return false;
    }

    if (!(await passesOnSubmit(editor, save.options, submitter))) return false;

    this.look();
    const { url, entries } = this.#seen;
    Object.assign(save, { url, entries: [...entries, ...this.#entriesOf(save)], copy: store.copy() });
    this.#askedAt = store.clock;
    return true;
  }

  /** A button speaks for its own submit only, so it goes to no cell. For a list, it adds to what that has. */
  #entriesOf({ button }: Intent): PostEntry[] {
    if (!button) return [];
    const [name, value] = button;
    const cell = findCell(this.#editor.store.root, name);
    const others = cell?.part.kind === 'group' ? (cell.value as unknown[]) : [];
    return [...others, value].map((each) => [name, `${each}`]);
  }

  async #run(save: Asked, last: Asked | undefined): Promise<void> {
    let other = last;
    try {
      if (await save.isReady) {
        // Closing the tab is the one thing that would keep it from leaving.
        const stopAsking = on(window, 'beforeunload', (event) => event.preventDefault());
        await this.#editor.outbox.enqueue(() => (stopAsking(), this.#takeTurn(save as Asked & Save)));
        other = save.successor;
      }
    } finally {
      this.#end(save);
    }
    await other?.done;
  }

  async #takeTurn(save: Asked & Save): Promise<void> {
    const editor = this.#editor;
    const { store, machine, loads } = editor;
    const next = this.#asked[1];
    if (next?.copy && takesOver(next, save)) {
      save.successor = next;
      return this.#end(save);
    }

    this.stopWaiting?.();
    machine.enter('submitting');
    machine.owesCheck &&= store.root.touchedAt > save.copy.at;
    const answer = await exchange(editor, save);
    const { reply, stored } = answer;
    const location = answer.location ?? reply?.saved?.location;
    this.failure = answer.failure;
    // After a redirect, there may be no page left to hear of it.
    if (location) report(save.options, answer);
    const hasFailed = !stored && (reply ?? answer.failure);
    const goesOn = stored && stored !== save.copy && (store.form.merges || editor.autosaves);
    try {
      if (stored) await loads.afterSave(reply!, stored);
      else if (location && editor.page) await loads.reload(location);
    } finally {
      // The next save has these values too.
      if (hasFailed && !this.#asked[1]?.copy) this.#tell(answer);
      if (!goesOn) this.#end(save);
      // In the same update as the rest, which may enable the control that is to take focus. The keys of a user who
      // is typing would land in another field.
      if (hasFailed) editor.page?.showFailedSubmit({ movesFocus: !save.isAutosave && this.isUpToDate });
      await tick();
      if (!location) report(save.options, answer);
    }
    if (goesOn) await this.#takeTurn(save);
  }

  /** Sees to it that a save which came to nothing is sent again, or is heard of. */
  #tell(answer: Exchange): void {
    const editor = this.#editor;
    if (!editor.page) {
      editor.outbox.untold = asFailure(answer);
      editor.lingers ||= editor.autosaves;
    }
    if (!editor.autosaves || !editor.resumes || answer.failure?.status !== 0) return;
    const stop = on(window, 'online', () => void this.ask(null, true));
    this.stopWaiting = () => (stop(), (this.stopWaiting = undefined));
  }

  #end(save: Asked): void {
    const editor = this.#editor;
    if (!this.#asked.includes(save)) return;
    this.#asked = this.#asked.filter((other) => other !== save);
    if (this.isPending) return;
    editor.machine.enter('idle');
    this.#onRest!();
    this.#checks.costly.recount();
    if (editor.machine.owesCheck) this.#checks.edited();
    editor.expire();
  }
}

/** Has one save stand for another too, if it does all that the other would. Gives whether it does. */
function takesOver(save: Intent, other: Intent): boolean {
  if (goesFurther(other, save)) return false;
  // Enter, or a click on a button, first fires the `change` that an autosave listens for.
  save.isAutosave &&= other.isAutosave;
  return true;
}
