/** Lets only so many async tasks run at a time. A task that turns out to be synchronous costs no promise. */
export class Pool {
  #free: number;
  #waiting: (() => void)[] = [];
  #next = 0;

  constructor(size: number) {
    this.#free = Math.max(1, size);
  }

  get full(): boolean {
    return this.#free === 0;
  }

  /** Starts a task once there is room. The task must not throw, and must `hold` what it starts. */
  wait<T>(start: () => T | Promise<T>): Promise<T> {
    return new Promise<T>((resolve) => this.#waiting.push(() => resolve(start())));
  }

  /** Takes up room until the promise, which must not reject, is fulfilled. */
  hold<T>(running: Promise<T>): Promise<T> {
    this.#free--;
    return running.then((value) => {
      this.#free++;
      while (!this.full && this.#next < this.#waiting.length) this.#waiting[this.#next++]();
      return value;
    });
  }
}
