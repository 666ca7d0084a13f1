import { BROWSER } from 'esm-env';
import type { LoadedForm } from '../../wire/form.js';
import type { Stored } from '../../wire/reply.js';
import type { Link } from '../requests/link.js';
import type { Changes } from '../state/cell.js';
import type { Failure } from '../state/store.svelte.js';

/** An editor, as its outbox and its own parts know it. */
export interface Sender extends Link {
  readonly outbox: Outbox;
  /** Whether an autosave has been asked of it. */
  autosaves: boolean;
  /** Whether the next component to show its form goes on with it, for as long as it lasts. */
  resumes: boolean;
  /** Whether it lasts for a while with no page, although it has no save under way. */
  lingers: boolean;
  /** Hears that a save has left or ended, or that values have been loaded. */
  onNews?(): void;
  /** Takes the schema of a form's new data. */
  refit(form: LoadedForm): void;
  /** Hears that a save of its form is over, whichever editor made it. */
  afterTurn(): void;
}

/** Each form under test has a host of its own, and is then like a tab of its own. */
const byHost = new WeakMap<object, Map<string, Outbox>>();

/** The owner of one form's saves in this tab. It puts them in order, and knows what they have made older. */
export class Outbox {
  /** Those that a page shows, and those that it has left with work to do. */
  readonly editors = new Set<Sender>();
  /** How many saves have been stored. */
  saves = 0;
  /** What they changed, and what those that got no answer may have. */
  changes: Changes = new Map();
  /** Values that are no older than the last, if any are known. */
  latest?: Stored;
  /** Whether data that comes now may be from a load that began before the last. */
  doubtsLoads = false;
  /** Whether a save awaits its answer. Until then, nobody can tell what data is older. */
  isSending = false;
  /** Whether a save since the last stored one got no answer. */
  hasLostOne = false;
  /** Why a save came to nothing when no page was there to say so. */
  untold?: Failure;

  #queue: Promise<unknown> = Promise.resolve();
  readonly #savesAtFirstSight = new WeakMap<LoadedForm, number>();
  readonly #forget: () => void;

  constructor(forget: () => void) {
    this.#forget = forget;
  }

  /** Gives a save its turn, after all that were asked for before it. */
  enqueue(turn: () => Promise<void>): Promise<void> {
    const done = this.#queue.then(turn).finally(() => this.editors.forEach((editor) => editor.afterTurn()));
    this.#queue = done.catch(() => {});
    return done;
  }

  noteLost(changes: Changes): void {
    this.changes = new Map([...this.changes, ...changes]);
    this.hasLostOne = true;
  }

  noteSaved(changes: Changes, fresh?: Stored): void {
    this.saves++;
    this.changes = new Map([...this.changes, ...changes]);
    this.hasLostOne = false;
    this.latest = fresh;
    this.doubtsLoads = true;
  }

  /** Whether a save has been stored since this data was first asked about. */
  hasOvertaken(form: LoadedForm): boolean {
    const sights = this.#savesAtFirstSight;
    return (sights.get(form) ?? sights.set(form, this.saves).get(form)!) < this.saves;
  }

  /** For data that may be older than the last save, or newer than all that is known. */
  disbelieve(form: LoadedForm): void {
    this.#savesAtFirstSight.set(form, -1);
    this.latest = undefined;
  }

  /** An outbox that has saved stays, since a page can bring older data back at any time. */
  remove(editor: Sender): void {
    if (this.editors.delete(editor) && !this.editors.size && !this.saves && !this.untold) this.#forget();
  }
}

/** On the server each form gets a new one, so that requests share nothing. */
export function outboxOf(form: LoadedForm): Outbox {
  const { identity } = form;
  const host = form.host ?? byHost;
  const outboxes = byHost.get(host) ?? new Map<string, Outbox>();
  const outbox = outboxes.get(identity) ?? new Outbox(() => outboxes.delete(identity));
  if (BROWSER) byHost.set(host, outboxes.set(identity, outbox));
  return outbox;
}
