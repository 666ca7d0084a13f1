import { hashOf } from '../../wire/hash.js';
import type { Copy } from '../state/cell.js';
import { everything, snapshot } from '../state/snapshot.js';
import type { Store } from '../state/store.svelte.js';
import { recall } from '../state/tab-storage.js';

/** `randomUUID` is missing on a page that is served over plain HTTP. */
export const randomId = (): string => crypto.getRandomValues(new Uint32Array(4)).join('-');

/** Stands for the public values of a form, as a copy has them or as they are. */
export function hashOfValues({ root }: Store, copy?: Copy): string {
  let text = '';
  snapshot(root, everything, (cell, path) => {
    const entered = cell.enteredIn(copy);
    const isPublic = !cell.child && !cell.part.readonly && !cell.part.sensitive;
    if (isPublic && entered) text += `${path}=${(entered as File).name ?? entered}\n`;
    return entered;
  });
  return hashOf(text);
}

/**
 * The id that tells the server which submits are tries at the same entry. From its first try on, an entry keeps its
 * id through edits. Anywhere else, an id is known by its claim: the hash of the values that it is for, and the id.
 */
export class EntryId {
  readonly #store: Store;
  #seed?: string;
  #id?: string;
  /** The first try that got no answer. If `replay` knows the id, no more than this is sure to be stored. */
  firstLost?: Copy;
  /** That of the last try, or else of one that an earlier page made. */
  claim?: string;

  constructor(store: Store) {
    this.#store = store;
  }

  /** The id that a first try with these values gets. */
  idFor(hash: string): string {
    const [claimed, id] = (this.claim ?? this.#recall())?.split(' ') ?? [];
    return claimed === hash ? id : `${(this.#seed ??= randomId())}-${hash}`;
  }

  /** Gives the id for a try, and keeps its claim for a page that is loaded again before the answer is known. */
  use(copy: Copy): string {
    const hash = hashOfValues(this.#store, copy);
    const claim = `${hash} ${(this.#id ??= this.idFor(hash))}`;
    // After a lost try with other values, nobody can say which values the id stands for.
    this.claim = this.firstLost && claim !== this.claim ? '' : claim;
    this.#recall(this.claim || null);
    return this.#id;
  }

  /** Ends the entry, so that the next one gets a new id. */
  end(): void {
    this.#seed = this.#id = this.firstLost = this.claim = undefined;
    this.#recall(null);
  }

  #recall(next?: string | null): string | undefined {
    const { form } = this.#store;
    return form.replays && recall('id', form, next);
  }
}
