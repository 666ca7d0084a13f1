import { tick } from 'svelte';
import type { PostEntry } from '../../wire/request.js';
import type { Errors, Reply } from '../../wire/reply.js';
import { cellsIn, findCell } from '../state/find.js';
import type { Failure } from '../state/store.svelte.js';
import { reveal } from '../state/verdict.js';
import { submitUrl, withSuffix } from './address.js';
import type { Checks } from './checks.js';
import { EntryId, noteSaved } from './entry-id.js';
import { goesFurther, isDraft, type Intent } from './intent.js';
import type { Link } from './link.js';
import type { Loads } from './loads.js';
import type { LiveFormOptions } from './options.js';
import { conclude, prepare, type Sent } from './sent.js';
import { send, type Answer, type Post } from './transport.js';

/** A submit that has left and been answered. */
interface Exchange {
  url: string;
  sent: Sent;
  answer: Answer;
}

/** A form's submits. */
export class Submits {
  readonly #link: Link;
  readonly #checks: Checks;
  readonly #loads: Loads;
  readonly id: EntryId;
  /** Why the last submit broke, if it did. */
  failure?: Failure;
  /** The clock when the last submit left. */
  leftAt = 0;
  /** The answer that is awaited. It comes even if the form has gone by then. */
  awaited?: Promise<Answer>;
  /** That of the last submit. */
  #intent!: Intent;

  constructor(link: Link, checks: Checks, loads: Loads) {
    this.#link = link;
    this.#checks = checks;
    this.#loads = loads;
    this.id = new EntryId(link.store);
  }

  /** Whether a submit has left, and nothing was edited since. */
  get isUpToDate(): boolean {
    return this.leftAt > this.#link.store.root.sheet.dirtiedAt;
  }

  submit(intent: Intent): Promise<void> {
    const { machine } = this.#link;
    // Enter, or a click on a button, first fires the `change` that an autosave listens for.
    if (machine.submitting.current) this.#intent.isAutosave &&= intent.isAutosave;
    // A submit that has not left yet takes every edit along.
    if (machine.status === 'preparing' && !goesFurther(intent, this.#intent)) return machine.done;
    if (machine.submitting.current) return this.#follow(intent);
    const wereEnabled = this.#link.page.enabled();
    this.#intent = intent;
    return machine.start('preparing', (signal) => this.#run(intent, wereEnabled, signal));
  }

  /** During a save, another follows only if it has something to add. So a double click saves once. */
  async #follow(intent: Intent): Promise<void> {
    const { store, machine, page } = this.#link;
    const { done } = machine;
    const { leftAt } = this;
    const isMore = goesFurther(intent, this.#intent);
    const { clashedAt } = store;
    await tick();
    if (machine.status === 'submitting') page.read();
    const isChanged = store.root.sheet.dirtiedAt > leftAt;
    await done;
    // To overrule a clash, the user has to have seen it.
    const hasNewClash = store.clashedAt !== clashedAt;
    if ((isChanged || isMore) && !machine.signal.aborted && !hasNewClash) await this.submit(intent);
  }

  async #run(intent: Intent, wereEnabled: Set<unknown>, signal: AbortSignal): Promise<void> {
    const { options, page } = this.#link;
    let unreported: Answer | undefined;
    let hasFailed = false;
    try {
      const exchange = await this.#exchange(intent, wereEnabled, signal);
      if (!exchange) return;
      const { answer } = exchange;
      hasFailed = !answer.reply?.saved;
      // After a redirect, there may be no page left to hear of it.
      if (answer.location ?? answer.reply?.saved?.location) report(options, answer);
      else unreported = answer;
      await this.#finish(exchange, signal);
    } finally {
      if (!signal.aborted) this.#rest();
      // The keys of a user who is typing would land in another field.
      const movesFocus = !intent.isAutosave && this.isUpToDate;
      // In the same update as the rest, which may enable the control that is to take focus.
      if (!signal.aborted && hasFailed) page.showFailedSubmit({ movesFocus });
      await tick();
      if (unreported) report(options, unreported);
    }
  }

  async #exchange(
    intent: Intent,
    wereEnabled: Set<unknown>,
    signal: AbortSignal
  ): Promise<Exchange | undefined> {
    const link = this.#link;
    const { store, machine, page } = link;
    const { submitter } = intent;
    let isCancelled = false;
    // If this submit never leaves, it still has taken the place of a check.
    machine.owesCheck = link.options.changeEvent !== null;
    await link.options.onSubmit?.({ submitter, cancel: () => void (isCancelled = true) });
    // A component's inputs hold its latest value only when it has been rendered.
    await tick();
    if (isCancelled || signal.aborted || page.isOutdated) return;

    const extra = page.read(wereEnabled);
    const sent = { ...prepare(store, 'submit'), isDraft: isDraft(intent) };
    intent.leavesClashes = intent.isAutosave && !store.verdict.areClashesEditedSince(store.clashedAt);
    const overrule = intent.leavesClashes ? undefined : store.clashTokens;
    const state = { ...sent.state, id: this.id.use(), overrule };
    const entries = [...sent.files, ...extra, ...this.#entriesOf(submitter)];
    const url = withSuffix(page.action ?? submitUrl(link), store.form);
    this.leftAt = sent.at;
    machine.enter('submitting');
    machine.owesCheck = false;
    store.result = undefined;
    store.outcome = null;

    const awaited = (this.awaited = this.#send({ kind: 'submit', url, state, entries }, sent));
    const answer = await awaited;
    if (this.awaited === awaited) this.awaited = undefined;
    await page.calm();
    return { url, sent, answer };
  }

  /** A reset or an unmount does not cut a submit off. What is noted here holds even if its reply is then dropped. */
  async #send(post: Post, { isDraft }: Sent): Promise<Answer> {
    const { form } = this.#link.store;
    const answer = await send(this.#link, post);
    if (!answer.reply?.saved) return answer;
    if (!isDraft) noteSaved(form, post.state.id!);
    this.#loads.outdate(form);
    return answer;
  }

  /** A button speaks for its own submit only, so it goes to no cell. For a list, it adds to what that has. */
  #entriesOf(submitter: Intent['submitter']): PostEntry[] {
    if (!submitter?.name) return [];
    const { name, value } = submitter;
    const cell = findCell(this.#link.store.root, name);
    const others = cell?.part.kind === 'group' ? (cell.value as unknown[]) : [];
    return [...others, value].map((each) => [name, `${each}`]);
  }

  async #finish({ url, sent, answer }: Exchange, signal: AbortSignal): Promise<void> {
    const link = this.#link;
    const { store, page } = link;
    const { reply, location } = answer;
    if (signal.aborted) {
      // The form has gone or been reset, but the rest of the page should still show what was saved.
      if (reply?.saved && !reply.saved.quiet && !reply.saved.location) await this.#loads.reload();
      return;
    }

    conclude(link, sent, answer);
    this.failure = answer.failure;
    store.outcome = !reply ? 'failed' : reply.saved ? 'saved' : 'refused';
    store.result = reply?.saved?.result;
    if (reply?.saved) return this.#loads.afterSave(reply, sent, url, signal);
    if (reply) {
      reveal(cellsIn(store.root, sent.rows));
      page.placeErrors();
    }
    if (location) await this.#loads.reload(location);
  }

  #rest(): void {
    const { machine } = this.#link;
    machine.enter('idle');
    this.#loads.release();
    this.#checks.costly.recount();
    if (machine.owesCheck) this.#checks.edited();
  }
}

/** Calls the one callback for an answer, in a task of its own, so that its mistakes cannot stop a redirect. */
function report(options: LiveFormOptions, { reply, failure }: Answer): void {
  queueMicrotask(() => {
    if (!reply) options.onFailure?.(failure!);
    else if (reply.saved) options.onSaved?.(reply.saved.result);
    else options.onRefused?.(allErrors(reply));
  });
}

function allErrors({ errors, rejected, clashes, answers = {} }: Reply): Errors {
  const all = new Map<string, string[]>();
  for (const some of [errors, ...Object.values(answers), rejected, clashes]) {
    for (const path in some) all.set(path, [...(all.get(path) ?? []), ...some[path]]);
  }
  return Object.fromEntries(all);
}
