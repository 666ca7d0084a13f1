import type { Place } from './place.js';

/** The place of the whole form. */
type Top = Place & { readonly surroundings: { readonly context?: unknown } };

/** What a rule or a computed field can see from where it stands. Nothing is worked out until it is read. */
export class FieldScope {
  readonly #root: Top;
  readonly #place: Place;

  constructor(
    root: Top,
    place: Place,
    readonly submitting = false,
    readonly addError?: (path: string, message: unknown) => void
  ) {
    this.#root = root;
    this.#place = place;
  }

  get root(): unknown {
    return this.#root.draft;
  }

  get context(): unknown {
    return this.#root.surroundings.context;
  }

  get ancestors(): unknown[] {
    return this.#holders().map((place) => place.draft);
  }

  get parent(): unknown {
    return (this.#holders()[0] ?? this.#root).draft;
  }

  get index(): number | undefined {
    return this.#place.lineage.find((place) => typeof place.key === 'number')?.key as number | undefined;
  }

  get ref(): string {
    const place = this.#place;
    return (place.shape.type === 'object' || typeof place.key === 'number' ? place : place.parent!).ref;
  }

  #holders(): Place[] {
    return this.#place.lineage.slice(1).filter((place) => place.shape.type === 'object');
  }
}
