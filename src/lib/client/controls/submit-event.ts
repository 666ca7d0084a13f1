import { enhance } from '$app/forms';
import { on } from 'svelte/events';
import { membersOf } from './form-element.js';

/** What a submit event asks of the browser: the submitter's `formmethod` and its like, or else the form's own. */
function attributeOf(name: string, form: HTMLFormElement, submitter?: HTMLElement | null): string {
  return (submitter?.getAttribute(`form${name}`) ?? membersOf(form).getAttribute(name) ?? '').toLowerCase();
}

/**
 * Listens for an event of the form after all of the page's own listeners, wherever they are, unless one of those has
 * prevented it. `onStart` hears of the event first, and may give a function that ends something of its own after it.
 */
export function onLast<E extends Event>(
  form: HTMLFormElement,
  type: string,
  handle: (event: E) => void,
  onStart?: (event: E) => () => void
): () => void {
  function start(event: Event): void {
    const path = event.bubbles ? event.composedPath() : [form];
    if (event.target !== form) return;
    const stops = path.map((target) =>
      on(target, type, (heard) => {
        const isLast = heard.cancelBubble || target === path.at(-1);
        if (heard === event && isLast && !event.defaultPrevented) handle(event as E);
      })
    );
    if (onStart) stops.push(onStart(event as E));
    setTimeout(() => stops.forEach((stop) => stop()));
  }
  return on(membersOf(form), type, start, { capture: true });
}

export interface SubmitListener {
  /** Takes a submit over from the browser. */
  submit(submitter: HTMLButtonElement | null): void;
  /** Completes a post that somebody else makes: `form.submit()`, or a button with a `formaction` or `formtarget`. */
  complete(formData: FormData): void;
  /** Makes a URL that is only a query name the form's page, which `location` may have left. */
  locate(url: string): string;
}

/** Takes over the submits that are the form's own, and leaves the others to the platform. */
export function listenForSubmits(form: HTMLFormElement, listener: SubmitListener): (() => void)[] {
  let submitter: HTMLElement | null | undefined;
  const isPost = (): boolean => attributeOf('method', form, submitter) === 'post';
  const staysHere = (): boolean => /^(_self)?$/.test(attributeOf('target', form, submitter));

  function start(event: SubmitEvent): () => void {
    submitter = event.submitter;
    const stops =
      submitter?.hasAttribute('formaction') && staysHere() ? enhanceOnce(form, event, listener) : [];
    return () => {
      submitter = undefined;
      for (const stop of stops) stop();
    };
  }

  function takeOver(event: SubmitEvent): void {
    const isOwn = attributeOf('method', form, submitter) === attributeOf('method', form);
    if (!isOwn || !staysHere() || submitter?.hasAttribute('formaction')) return;
    if (attributeOf('method', form) === 'dialog') return;
    event.preventDefault();
    listener.submit(event.submitter as HTMLButtonElement | null);
  }

  return [
    onLast(form, 'submit', takeOver, start),
    // No state may go into a URL.
    on(membersOf(form), 'formdata', ({ formData }) => isPost() && listener.complete(formData), {
      capture: true
    })
  ];
}

/** Has SvelteKit post to a button's own action. That saves nothing of this form, so the edits stay. */
function enhanceOnce(form: HTMLFormElement, event: SubmitEvent, listener: SubmitListener): (() => void)[] {
  let isPrevented = false;
  const stop = on(form, 'submit', () => (isPrevented = event.defaultPrevented));
  const { destroy } = enhance(form, ({ action, cancel }) => {
    destroy();
    action.href = `${new URL(listener.locate(event.submitter!.getAttribute('formaction')!), document.baseURI)}`;
    if (isPrevented) cancel();
    return ({ update }) => update({ reset: false });
  });
  return [stop, destroy];
}
