import { BytesWithheld, isAnnounced, watchReads } from '../cast/announced-file.js';
import { andThen, type Eventually, type Parse } from '../definition/parser.js';
import type { Root } from '../form/root.js';
import { halt } from './findings.js';
import { Pool } from './pool.js';

/** One call of a function that is under way. */
interface Call {
  value: unknown;
  hasRead: boolean;
}

/**
 * The one way by which a check calls the app's refinements, transforms and rules. A call never throws or rejects, so
 * no promise is abandoned: what went wrong is kept until all have ended.
 */
export class AppCalls {
  readonly pool: Pool;
  /** Whether the form has files without their bytes. */
  readonly #mayWithhold: boolean;
  readonly #thrown: unknown[] = [];
  readonly #running = new Set<Call>();
  /** The call whose synchronous part is running. */
  #current?: Call;

  constructor(root: Root, concurrency: number) {
    this.pool = new Pool(concurrency);
    const files = root.surroundings.description.hasFiles ? root.scalarsWhere(isAnnounced) : [];
    for (const { node } of files) watchReads(node as File, () => this.#blame(node));
    this.#mayWithhold = files.length > 0;
  }

  get hasFailed(): boolean {
    return this.#thrown.length > 0;
  }

  /**
   * Runs a task on a value, and tells whether its verdict counts. It does not if the task threw, or asked for the
   * bytes of a file that has none, even if it caught the refusal.
   */
  run(task: () => unknown, value: unknown): Eventually<boolean> {
    if (this.hasFailed) return false;
    const call: Call = (this.#current = { value, hasRead: false });
    let result: unknown;
    try {
      result = task();
    } catch (error) {
      return this.fail(error);
    } finally {
      this.#current = undefined;
    }
    if (!(result instanceof Promise)) return !call.hasRead;

    this.#running.add(call);
    const ended = result.then(
      () => !call.hasRead,
      (error) => this.fail(error)
    );
    return andThen(ended, (counts) => {
      this.#running.delete(call);
      return counts;
    });
  }

  /** Runs a refinement or a transform, which gives its verdict by changing the parse. */
  runOnParse(task: (parse: Parse) => unknown, parse: Parse): Eventually<void> {
    const { value, issues } = parse;
    const known = issues.length;
    // The refinements of one field run side by side, and what one of them says may have to be taken back.
    const own = this.#mayWithhold ? { ...parse, issues: [...issues] } : parse;
    const ended = this.run(() => task(own), value);
    return andThen(ended, (counts) => {
      if (!counts) return void issues.push(halt());
      if (own === parse) return;
      for (const issue of own.issues.slice(known)) issues.push(issue);
      if (own.value !== value) parse.value = own.value;
      parse.aborted ||= own.aborted;
    });
  }

  fail(error: unknown): false {
    if (!(error instanceof BytesWithheld)) this.#thrown.push(error);
    return false;
  }

  /** Call it once every task has ended. */
  throwFailure(): void {
    if (this.hasFailed) throw this.#thrown[0];
  }

  /** After an `await`, nothing says who reads. Any call that may be the one is left for the submit. */
  #blame(file: unknown): void {
    const running = [...this.#running];
    const onFile = running.filter(({ value }) => value === file);
    for (const call of this.#current ? [this.#current] : onFile.length ? onFile : running)
      call.hasRead = true;
  }
}
