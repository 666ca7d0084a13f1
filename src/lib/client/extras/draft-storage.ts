import type { LoadedForm } from '../../wire/form.js';
import type { StoredDraft } from './draft-format.js';

/** How many drafts of one form are kept, each from another tab. */
const MOST_DRAFTS = 5;

export type GetStorage = () => Pick<Storage, 'getItem' | 'setItem' | 'removeItem'>;

/** Storage can be full, blocked or damaged, and the form has to work all the same. */
export function attempt<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}

/** The drafts of one form, as texts. The newest is what is stored, and holds the others. */
export class DraftStorage {
  readonly #storage: GetStorage;
  /** Drafts are written under the first. The second has the page's query as the URL spells it. */
  readonly keys: string[];

  constructor(storage: GetStorage, scope: string, { identity, suffix }: LoadedForm) {
    const [name, path, query] = JSON.parse(identity) as unknown[];
    const identities = query ? [identity, JSON.stringify([name, path, suffix.slice(1)])] : [identity];
    this.keys = identities.map((each) => `live-form:${scope}:${each}`);
    this.#storage = storage;
  }

  /** The newest comes first. */
  read(): string[] {
    const drafts = attempt(() => {
      const [text] = this.keys.flatMap((key) => this.#storage().getItem(key) ?? []);
      const { others = [], ...newest } = JSON.parse(text) as StoredDraft;
      return [newest, ...others].map((draft) => JSON.stringify(draft));
    });
    return drafts ?? [];
  }

  /** Takes one draft out and puts another first. Those of other tabs stay. */
  replace(old: string | undefined, next: string | undefined): void {
    const others = this.read().filter((text) => text !== old && text !== next);
    attempt(() => {
      // The old one goes first: if there is no room for the next, it would restore stale text.
      this.#write(others);
      if (next) this.#write([next, ...others]);
    });
  }

  #write(texts: string[]): void {
    const [newest, ...others] = texts.slice(0, MOST_DRAFTS).map((text) => JSON.parse(text) as StoredDraft);
    for (const key of this.keys.slice(newest ? 1 : 0)) this.#storage().removeItem(key);
    if (newest)
      this.#storage().setItem(this.keys[0], JSON.stringify(others.length ? { ...newest, others } : newest));
  }
}
