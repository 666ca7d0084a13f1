import type { LoadedForm } from '../../wire/form.js';
import type { Store } from '../state/store.svelte.js';
import { recall } from '../state/tab-storage.js';

/** `randomUUID` is missing on a page that is served over plain HTTP. */
export const randomId = (): string => crypto.getRandomValues(new Uint32Array(4)).join('-');

/** The ids that this page has seen saved. A form that was closed and opened again may hold one still. */
const saved = new Set<string>();

export const isSaved = (id: string): boolean => saved.has(id);

/** Ends the entry with this id, whichever entry its form is at by now. */
export function noteSaved(form: LoadedForm, id: string): void {
  saved.add(id);
  if (form.replays && recall('id', form) === id) recall('id', form, null);
}

/** The id that tells the server which submits are tries at the same entry. */
export class EntryId {
  readonly #store: Store;
  #id?: string;

  constructor(store: Store) {
    this.#store = store;
    this.#id = store.form.posted?.id;
  }

  get current(): string {
    if (this.#id && isSaved(this.#id)) this.leave();
    return (this.#id ??= this.#recall() ?? randomId());
  }

  set current(id: string) {
    this.#id = id;
  }

  /** Gives the id for a submit, and keeps it for a page that is loaded again before the answer is known. */
  use(): string {
    this.#recall(this.current);
    return this.current;
  }

  /** Lets go of the id, when the page goes on to another form. */
  leave(): void {
    this.#id = undefined;
  }

  /** Ends the entry, so that the next one gets a new id. */
  end(): void {
    this.#recall(null);
    this.leave();
  }

  #recall(next?: string | null): string | undefined {
    const { form } = this.#store;
    return form.replays && recall('id', form, next);
  }
}
