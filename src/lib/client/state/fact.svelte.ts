let changes = 0;

/** How often any fact has changed. It puts changes in order. */
export const changesSoFar = (): number => changes;

/** Whether what is read now will be read again when it changes, as it is while a page renders in a browser. */
export const isTracking = (): boolean => $effect.tracking();

class Signal {
  version = $state.raw(0);
}

const SIGNALS_AT_A_TIME = 64;
const spareSignals: Signal[] = [];

/** Svelte would not track a signal that was made by the effect that reads it, so they are made apart. */
function takeSignal(): Signal {
  if (!spareSignals.length) {
    $effect.root(() => {
      while (spareSignals.length < SIGNALS_AT_A_TIME) spareSignals.push(new Signal());
    })();
  }
  return spareSignals.pop()!;
}

/**
 * A reactive value that always reads as its latest. While a page awaits something, Svelte shows an effect the
 * `$state` of the update that it belongs to, and would write that older text over what has been typed since. So
 * the value is plain, and a signal only announces it. Most facts are never rendered, and never get one.
 */
export class Fact<T> {
  #value: T;
  #changedAt = 0;
  #signal?: Signal;

  constructor(value: T) {
    this.#value = value;
  }

  get current(): T {
    this.#track();
    return this.#value;
  }

  set current(value: T) {
    if (Object.is(value, this.#value)) return;
    this.#value = value;
    this.#changedAt = ++changes;
    if (this.#signal) this.#signal.version = changes;
  }

  get changedAt(): number {
    this.#track();
    return this.#changedAt;
  }

  #track(): void {
    if (isTracking()) void (this.#signal ??= takeSignal()).version;
  }
}
