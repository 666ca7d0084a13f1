import { tick } from 'svelte';
import type { Errors, Reply } from '../../wire/reply.js';
import type { Link } from '../requests/link.js';
import type { LiveFormOptions } from '../requests/options.js';
import type { Answer } from '../requests/transport.js';
import type { Failure } from '../state/store.svelte.js';

/** Runs `onSubmit`, and gives whether the request is to leave. By then the page has what it is to carry. */
export async function passesOnSubmit(
  link: Link,
  options: LiveFormOptions,
  submitter: HTMLElement | null
): Promise<boolean> {
  let isCancelled = false;
  link.machine.isInOnSubmit = true;
  try {
    await options.onSubmit?.({ submitter, cancel: () => void (isCancelled = true) });
  } finally {
    link.machine.isInOnSubmit = false;
  }
  // A component's inputs hold its latest value only when it has been rendered.
  await tick();
  return !isCancelled && !link.page?.isOutdated;
}

/** Calls the one callback for an answer, in a task of its own, so that its mistakes cannot stop a redirect. */
export function report(options: LiveFormOptions, { reply, failure }: Answer): void {
  queueMicrotask(() => {
    if (failure) options.onFailure?.(failure);
    else if (reply?.saved) options.onSaved?.(reply.saved.result);
    else if (reply && !reply.pressed) options.onRefused?.(allErrors(reply));
  });
}

/** What to say of a save that came to nothing, on a page that no longer has its values. */
export function asFailure({ reply, failure }: Answer): Failure {
  if (failure) return failure;
  const [path, [message]] = Object.entries(allErrors(reply!))[0];
  return { status: 400, message: `${path} ${message}`.trim() };
}

function allErrors({ errors, rejected, clashes, answers = {} }: Reply): Errors {
  const all = new Map<string, string[]>();
  for (const some of [errors, ...Object.values(answers), rejected, clashes]) {
    for (const path in some) all.set(path, [...(all.get(path) ?? []), ...some[path]]);
  }
  return Object.fromEntries(all);
}
