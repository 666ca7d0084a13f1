let changes = 0;

/** How often any fact has changed. It puts changes in order. */
export const changesSoFar = (): number => changes;

/**
 * A reactive value that always reads as its latest. While a page awaits something, Svelte shows an effect the
 * `$state` of the update that it belongs to, and would write that older text over what has been typed since. So
 * the value is plain, and a signal only announces it.
 */
export class Fact<T> {
  #value: T;
  #changedAt = 0;
  #signal = $state.raw(0);

  constructor(value: T) {
    this.#value = value;
  }

  get current(): T {
    void this.#signal;
    return this.#value;
  }

  set current(value: T) {
    if (Object.is(value, this.#value)) return;
    this.#value = value;
    this.#signal = this.#changedAt = ++changes;
  }

  get changedAt(): number {
    void this.#signal;
    return this.#changedAt;
  }
}

/** Makes facts in the middle of rendering. Svelte would not track signals made by the effect that reads them. */
export function detached<T>(create: () => T): T {
  let made: T | undefined;
  $effect.root(() => void (made = create()))();
  return made ?? create();
}

/** Whether what is read now will be read again when it changes, as it is while a page renders in a browser. */
export const isTracking = (): boolean => $effect.tracking();
