import { page } from '$app/state';
import type { LoadedForm } from '../../wire/form.js';
import type { Session } from './session.js';

// `{#await}` unmounts a streamed form whenever the page's data is loaded again, and mounts it anew when its promise
// is fulfilled. Its session waits here in between.

const LONGEST_WAIT = 60_000;

const waiting = new Map<string, Session>();

/** What was around a form when it was last given. */
export interface Surroundings {
  data: object;
  href: string;
}

export const surroundings = (): Surroundings => ({ data: page.data, href: location.href });

function hasPromise(value: unknown, depth: number): boolean {
  if (value instanceof Promise) return true;
  return (
    depth > 0 &&
    Object.values((typeof value === 'object' && value) || {}).some((each) => hasPromise(each, depth - 1))
  );
}

/** Ends a session whose component has gone, unless a reload of streamed data took that away. */
export function retire(session: Session, { data, href }: Surroundings): void {
  if (!hasPromise(data, 3)) return session.stop();
  // While a component is being destroyed, state still reads as it was.
  queueMicrotask(() => {
    if (page.data === data || location.href !== href) return session.stop();
    const { identity } = session.store.form;
    waiting.set(identity, session);
    setTimeout(() => waiting.get(identity) === session && waiting.delete(identity), LONGEST_WAIT);
  });
}

/** The session that waits for this form, if there is one. */
export function resume({ identity }: LoadedForm): Session | undefined {
  const session = waiting.get(identity);
  waiting.delete(identity);
  return session;
}
