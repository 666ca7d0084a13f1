import type { Errors, Reply } from '../../wire/reply.js';
import type { LiveFormOptions } from '../requests/options.js';
import type { Answer } from '../requests/transport.js';
import type { Failure } from '../state/store.svelte.js';

/** Calls the one callback for an answer, in a task of its own, so that its mistakes cannot stop a redirect. */
export function report(options: LiveFormOptions, { reply, failure }: Answer): void {
  queueMicrotask(() => {
    if (!reply) options.onFailure?.(failure!);
    else if (reply.saved) options.onSaved?.(reply.saved.result);
    else options.onRefused?.(allErrors(reply));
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
