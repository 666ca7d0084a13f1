import { navigating } from '$app/state';
import { tick } from 'svelte';
import type { LoadedForm } from '../../wire/form.js';
import { splitPath } from '../../wire/path.js';
import type { LoadedQuery, Parameter, Query } from '../../wire/query.js';
import { Session, type Submit } from '../api/session.js';
import { pauseAfter } from '../requests/checks.js';
import type { Machine } from '../requests/machine.js';
import { conclude, prepare, type Sent } from '../requests/sent.js';
import { unlessAborted } from '../requests/transport.js';
import type { Cell, Copy } from '../state/cell.js';
import { cellsIn } from '../state/find.js';
import { takeReply } from '../state/take-reply.js';
import { dropFound, reveal } from '../state/verdict.js';
import {
  boundParameters,
  queryFieldsOf,
  parametersOf,
  untickedParameters,
  type QueryField
} from './parameters.js';
import { isThisPage, urlFor } from './url.js';
import { preload, visit } from './visit.js';

/** The options of `useQueryForm`. */
export interface QueryFormOptions {
  /** The pause after an edit before the URL follows it. Default 300. */
  debounceInMilliseconds?: number;
  /** `null` leaves the URL as it is until the form is submitted. */
  changeEvent?: null;
  /** `'blur'` has a new error wait until its field is left. */
  showErrors?: 'blur';
}

/** A form that posts nothing. Its request is a navigation, and its reply is the page's new data. */
export class QuerySession extends Session {
  readonly #options: QueryFormOptions;
  /** The navigations that this form has started and that have brought no data yet, by their query. */
  readonly #sent = new Map<string, Sent & { copy: Copy }>();
  /** The clock when a link, Back or the app began a navigation, until that is over. Later edits outlast it. */
  #leftAt = Infinity;

  constructor(form: LoadedQuery, options: QueryFormOptions) {
    super(form, { changeEvent: null, showErrors: options.showErrors });
    this.#options = options;
    this.#showLoaded();
  }

  get #machine(): Machine {
    return this.editor.machine;
  }

  get #query(): Query {
    return (this.store.form as LoadedQuery).query;
  }

  get #fields(): QueryField[] {
    return queryFieldsOf(this.store.root, this.#query.defaults);
  }

  override get target(): Session['target'] {
    return { method: 'GET', action: '?' };
  }

  override hiddenParameters(): Parameter[] {
    return [
      ...this.#fields.flatMap(untickedParameters),
      ...this.#fields.flatMap(boundParameters),
      ...this.#query.others
    ];
  }

  /** Only a submit leaves the page, since the user would lose the box in mid-word. */
  get #staysHere(): boolean {
    return isThisPage(new URL(this.page.action ?? '?', location.href));
  }

  protected override askAbout(cell?: Cell): void {
    if (this.#options.changeEvent === null || !this.#staysHere) return dropFound(cell);
    const debounce = pauseAfter(cell, this.#options);
    this.#machine.owesCheck = true;
    if (debounce !== 'blur') this.#machine.wait(debounce, () => this.left());
  }

  override left(): void {
    if (this.#machine.owesCheck) void this.#start('checking');
  }

  override async validate(locate: () => Cell[]): Promise<boolean> {
    const { machine, store } = this.editor;
    const wanted = locate();
    if (store.root.touchedAt) void this.#start('checking');
    while (machine.owesCheck || machine.status !== 'idle') await (this.left(), machine.done);
    const cells = wanted.flatMap((cell) => cellsIn(cell));
    reveal(cells);
    return !cells.some((cell) => cell.messages.isFailing);
  }

  override submit({ submitter, isAutosave }: Submit = {}): Promise<void> {
    if (!isAutosave) this.page.typing.end();
    return this.#start(isAutosave ? 'checking' : 'submitting', submitter);
  }

  override receive(loaded: LoadedForm): void {
    const form = loaded as LoadedQuery;
    const { store } = this;
    const sent = this.#sent.get(form.query.search);
    if (form.identity === store.form.identity) this.editor.refit(form);
    if (form.identity !== store.form.identity) {
      super.receive(form);
      this.#showLoaded();
    } else if (sent) {
      this.#takeAnswer(form, sent);
    } else if (form.query.search === this.#query.search && store.root.touchedAt) {
      // The data was loaded again under an edit, whose own navigation is still to come.
      store.stored = store.form = form;
    } else {
      store.stored = store.form = form;
      this.#followUrl();
    }
  }

  /** Hears that a navigation begins. */
  willNavigate(complete: Promise<void>): void {
    const at = (this.#leftAt = Math.min(this.#leftAt, ++this.store.clock));
    complete.catch(() => this.#leftAt === at && !navigating.to && (this.#leftAt = Infinity));
  }

  /** A link or Back may lead to the URL that the page has already, and then brings no new data. */
  navigated(type: string): void {
    const control = this.#typedInSince;
    if (this.store.root.touchedAt && (type === 'link' || type === 'popstate')) this.#followUrl();
    // SvelteKit has just taken the focus away.
    control?.focus();
    this.#leftAt = Infinity;
  }

  /** Call it after Back or Forward. One that only changes `page.state` loads nothing, so the search stays as it is. */
  keepInUrl(url: URL): void {
    const { search } = this.#query;
    if (url.href !== location.href || `${url.searchParams}` === search) return;
    void visit(Object.assign(new URL(url), { search }), 'mend');
  }

  /** The control in which the user has typed since a navigation began. */
  get #typedInSince(): HTMLElement | undefined {
    const control = this.editEvent?.target as HTMLElement | undefined;
    return this.store.root.touchedAt > this.#leftAt ? control : undefined;
  }

  /** Shows what the URL says, beneath the edits that were made while it loaded. */
  #followUrl(): void {
    const { store, page } = this;
    if (store.root.touchedAt < this.#leftAt) return this.reset();
    page.willLoad();
    store.reset(this.#leftAt);
    this.#showLoaded(this.#leftAt);
  }

  override reset(): void {
    super.reset();
    this.#showLoaded();
  }

  #start(status: 'checking' | 'submitting', submitter?: HTMLButtonElement | null): Promise<void> {
    const { machine, store } = this.editor;
    machine.owesCheck = false;
    return machine.start(status, async (signal) => {
      try {
        await this.#navigate(signal, status === 'submitting', submitter);
        if (signal.aborted || status === 'checking') return;
        store.outcome = store.failure ? 'failed' : store.verdict.valid.current ? 'saved' : 'refused';
        if (store.outcome !== 'saved') this.page.showFailedSubmit();
      } finally {
        if (!signal.aborted && machine.status === status) machine.enter('idle');
      }
    });
  }

  async #navigate(
    signal: AbortSignal,
    isSubmit: boolean,
    submitter?: HTMLButtonElement | null
  ): Promise<void> {
    // A component's inputs hold its latest value only when it has been rendered.
    await tick();
    await this.page.calm();
    if (!(await this.#mayGo(signal)) || !(isSubmit || this.#staysHere)) return;

    const url = this.#nextUrl(submitter);
    const search = `${url.searchParams}`;
    const copy = this.store.copy();
    const sent = { ...prepare(this.store, 'check', copy), copy };
    const failure = await unlessAborted(signal, preload(url, this.store.form));
    await this.page.calm();
    const mayGo = await this.#mayGo(signal);
    if (!mayGo || failure) {
      this.store.root.sheet.copies.delete(copy);
      return mayGo ? conclude(this.editor, sent, { failure }) : undefined;
    }

    // A button's value is in no cell, so its URL is taken like a link's.
    if (submitter?.name && this.#isField(submitter.name)) {
      this.#sent.clear();
      this.#leftAt = sent.at;
    } else {
      this.#sent.set(search, sent);
    }
    await visit(url, isSubmit ? 'submit' : 'edit');
    await tick();
    // SvelteKit runs no `load` for the URL that the page has already.
    if (!signal.aborted && this.#sent.get(search) === sent && search === this.#query.search)
      this.#takeAnswer(this.store.form as LoadedQuery, sent);
  }

  /** A user who is on the way somewhere else must not be called back. Arriving there ends this request. */
  async #mayGo(signal: AbortSignal): Promise<boolean> {
    for (let other; !signal.aborted && (other = this.host.navigation?.());) await other;
    return !signal.aborted;
  }

  #nextUrl(submitter?: HTMLButtonElement | null): URL {
    const { page } = this;
    const entries = page.read();
    this.#dropUnshown();
    let parameters = this.#fields.flatMap(parametersOf);
    if (submitter?.name) {
      parameters = parameters.filter(({ name }) => name !== submitter.name);
      entries.push([submitter.name, submitter.value]);
    }
    for (const [name, value] of entries)
      if (typeof value === 'string' && value) parameters.push({ name, value });

    const names = new Set([submitter?.name, ...page.ties.controls.map(({ name }) => name)]);
    return urlFor(page.action ?? '?', parameters, (name) => names.has(name) || this.#isField(name));
  }

  #isField(name: string): boolean {
    return Boolean(this.store.root.child!(splitPath(name)[0] ?? ''));
  }

  /** As a browser would, forgets a field that only links set: another search starts on its first page. */
  #dropUnshown(): void {
    const { ties } = this.page;
    const present = new Set(ties.controls.map((control) => ties.cellOf(control)));
    const isShown = (cell: Cell): unknown => {
      const { control, widget, bound, rows } = cell.usage;
      return control || widget || bound || rows || present.has(cell);
    };
    for (const { cell, fallback } of this.#fields) {
      if (!cellsIn(cell).some(isShown)) cell.put(fallback, { at: ++this.store.clock, by: 'server' });
    }
  }

  /** The controls keep their text, since the user may still be typing. */
  #takeAnswer(form: LoadedQuery, sent: Sent & { copy: Copy }): void {
    const { store, page } = this;
    for (const [search, { at }] of this.#sent) if (at <= sent.at) this.#sent.delete(search);
    page.willChange();
    store.form = form;
    conclude(this.editor, sent, form.query);
    store.afterSave({ copy: sent.copy, stays: true }, form);
    this.#showErrors();
  }

  #showLoaded(at = ++this.store.clock): void {
    const { store } = this;
    const { reply, isEmpty } = this.#query;
    this.#sent.clear();
    takeReply(store, reply, { at, rows: new Map() }, cellsIn(store.root));
    if (!isEmpty) this.#showErrors();
  }

  #showErrors(): void {
    reveal(cellsIn(this.store.root).filter((cell) => cell.messages.found));
  }
}
