import { goto, preloadData } from '$app/navigation';
import { page } from '$app/state';
import { VERSION } from '@sveltejs/kit';
import { FAILURES } from '../../wire/failures.js';
import type { LoadedForm } from '../../wire/form.js';
import type { Failure } from '../state/store.svelte.js';
import { isThisPage } from './url.js';

/** What `preloadData` gives in SvelteKit 2 or 3. */
interface Preloaded {
  type: string;
  status?: number;
  data?: unknown;
  error?: { message?: string };
}

/**
 * Loads a search's data ahead of its navigation, which then needs no request. Gives the failure for which that
 * navigation would have replaced the page.
 */
export async function preload(url: URL, { words }: LoadedForm): Promise<Failure | undefined> {
  if (isThisPage(url) && url.search === page.url.search) return;
  // It throws for a URL that is no page of this app.
  const loaded: Preloaded | undefined = await preloadData(url.href).catch(() => undefined);
  const inWords = (text: string): string => words?.[text] ?? text;

  if (loaded?.type === 'error' && navigator.onLine) {
    const { status = 500 } = loaded;
    return { status, message: inWords(FAILURES.broken).replace('{status}', `${status}`) };
  }
  // SvelteKit 2 tells of a failure only by giving the data that the page has already.
  if (loaded?.type === 'error' || (loaded?.type === 'loaded' && loaded.data === page.data))
    return { status: 0, message: inWords(FAILURES.unreachable) };
}

/** The searches that were submitted, and the last URL that an edit led to. Several forms may share a history. */
const submitted = new Set<string>();
let typed: string | undefined;

/**
 * Goes to a search, and leaves focus, scroll and `page.state` as they are. Back finds each one that was submitted:
 * an edit replaces any other entry, and a submit only one that an edit made. An entry with `page.state` is a drawer or
 * the like, which one Back has to close, so that stays one entry.
 */
export function visit(url: URL, cause: 'edit' | 'submit' | 'mend'): Promise<void> {
  const here = location.href;
  const stays = isThisPage(url);
  const isShallow = Object.keys(page.state).length > 0;
  const mayReplace = cause === 'mend' || here === typed || (cause === 'edit' && !submitted.has(here));
  const replace = stays && (isShallow || mayReplace || url.href === here);
  if (cause === 'submit') submitted.add(url.href);
  if (cause === 'submit' || url.href !== here) typed = cause === 'edit' ? url.href : undefined;

  const state = stays ? page.state : undefined;
  // SvelteKit 3 refuses the options of SvelteKit 2.
  const options: object = VERSION.startsWith('2.')
    ? { replaceState: replace, keepFocus: true, noScroll: true, state }
    : { replace, reset: false, state };
  return goto(url, options);
}
