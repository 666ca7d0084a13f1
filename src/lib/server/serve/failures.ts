import { error, isHttpError, type RequestEvent } from '@sveltejs/kit';
import { Refusal } from '../../model/limits.js';
import { builtIn, DEFAULT_LOCALE, renderMessage } from '../../model/messages.js';
import { FAILURES } from '../../wire/failures.js';
import { settingsFor, type RequestSettings, type Settings } from '../settings.js';

/** What the page says by itself, and what SvelteKit says for an unexpected error. */
const PAGE_TEXTS = [...Object.values(FAILURES), builtIn.internalError.text];

/** The translations that a page needs for a request that breaks, if any differ from the English. */
export function failureWords({
  locale = DEFAULT_LOCALE,
  translate
}: RequestSettings): Record<string, string> | undefined {
  if (!translate) return undefined;
  const words = PAGE_TEXTS.flatMap((text) => {
    // Only the page knows the status, so a `translate` that fills in values has to leave its placeholder.
    const translation = translate(text, { locale, values: { status: '{status}' } });
    return translation && translation !== text ? [[text, translation]] : [];
  });
  return words.length ? Object.fromEntries(words) : undefined;
}

/** Throws on what broke a request. A refusal and an app's `error()` are put into the user's language. */
export async function throwTranslated(thrown: unknown, event: RequestEvent, own: Settings): Promise<never> {
  if (!(thrown instanceof Refusal) && !isHttpError(thrown)) throw thrown;
  // The app's `locale` may count on a guard that has just failed.
  const { locale, translate } = await settingsFor(event, own).catch((): Partial<RequestSettings> => ({}));
  if (thrown instanceof Refusal) error(thrown.status, renderMessage(thrown.said, locale, translate));

  const { body } = thrown;
  if (!translate || typeof body?.message !== 'string') throw thrown;
  // A copy, since an app may throw the same error again. `error()` takes other arguments in each SvelteKit.
  throw Object.assign(Object.create(Object.getPrototypeOf(thrown)), thrown, {
    body: { ...body, message: renderMessage(body.message, locale, translate) }
  });
}
