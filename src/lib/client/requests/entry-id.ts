import type { Store } from '../state/store.svelte.js';
import { recall } from '../state/tab-storage.js';

/** `randomUUID` is missing on a page that is served over plain HTTP. */
export const randomId = (): string => crypto.getRandomValues(new Uint32Array(4)).join('-');

/** The id that tells the server which submits are tries at the same entry. */
export class EntryId {
  readonly #store: Store;
  #id?: string;

  constructor(store: Store) {
    this.#store = store;
    this.#id = store.form.posted?.id;
  }

  get current(): string {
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

  /** Ends a form's entry, so that the next one gets a new id. */
  end(form = this.#store.form): void {
    if (form.replays) recall('id', form, null);
    if (form.identity === this.#store.form.identity) this.leave();
  }

  #recall(next?: string): string | undefined {
    const { form } = this.#store;
    return form.replays && recall('id', form, next);
  }
}
