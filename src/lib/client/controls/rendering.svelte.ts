import { untrack } from 'svelte';
import type { Cell } from '../state/cell.js';
import { changesSoFar } from '../state/fact.svelte.js';

/** Knows whether the DOM has caught up with what a script or the server changed. A page that awaits can take long. */
export class Rendering {
  /** Plain `$state`, so that an effect gets the value of the update that is being shown. */
  #announced = $state.raw(0);
  #latest = 0;
  /** How many facts had changed before the first change that is not shown yet. */
  #behindSince = Infinity;
  #tasks: (() => void)[] = [];

  /** Call it before a change. `task` runs once that is on the page. */
  expect(task?: () => void): void {
    this.#behindSince = Math.min(this.#behindSince, changesSoFar());
    this.#announced = ++this.#latest;
    if (task && !this.expects(task)) this.#tasks.push(task);
  }

  expects(task: () => void): boolean {
    return this.#tasks.includes(task);
  }

  isBehind(cell: Cell): boolean {
    return cell.revision > this.#behindSince;
  }

  /** Call it in an effect. `onShown` runs before the tasks. */
  follow(onShown: () => void): void {
    const announced = this.#announced;
    // With `experimental.async`, controls get their new ties one round of effects later, so wait that round.
    $effect(() => {
      if (announced < this.#latest) return;
      this.#behindSince = Infinity;
      untrack(() => [onShown, ...this.#tasks.splice(0)].forEach((task) => task()));
    });
  }
}
