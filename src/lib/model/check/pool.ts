import type { Eventually } from '../definition/parser.js';

/** Lets only so many async tasks run at a time. A task that turns out to be synchronous costs no promise. */
export class Pool {
  #free: number;
  #waiting: (() => void)[] = [];
  #next = 0;

  constructor(size: number) {
    this.#free = Math.max(1, size);
  }

  /** Starts a task once there is room. It must neither throw nor reject. */
  run<T>(task: () => Eventually<T>): Eventually<T> {
    if (!this.#free) return new Promise<T>((resolve) => this.#waiting.push(() => resolve(this.run(task))));
    const result = task();
    if (!(result instanceof Promise)) return result;

    this.#free--;
    return result.then((value) => {
      this.#free++;
      while (this.#free && this.#next < this.#waiting.length) this.#waiting[this.#next++]();
      return value;
    });
  }
}
