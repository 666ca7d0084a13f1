import { check, isCostly, type CheckOptions } from '../../model/check/check.js';
import type { Root } from '../../model/form/root.js';
import type { Errors, Stored } from '../../wire/reply.js';
import { encodePlace } from '../encode/encode.js';
import { encodeStored } from '../merge/stamps.js';
import type { OpenForm } from './service.js';

export type Rules = NonNullable<CheckOptions['runs']>;

export const CHEAP_RULES: Rules = (rule) => !isCostly(rule);
export const NO_RULES: Rules = () => false;

/** One object for every form that passes, so that a page with many of them carries it once. */
const NOTHING_INVALID: Errors = Object.freeze({});

/** The stored form as a page needs it. */
export async function storedForPage(form: OpenForm, runs: Rules): Promise<Stored> {
  const { service, stored } = form;
  return {
    values: service.conflicts ? encodeStored(stored) : encodePlace(stored),
    invalid: await invalidPaths(stored, { runs, concurrency: form.settings.limits.concurrency })
  };
}

/** Where values do not pass, so that `valid` and `validValue` are right before the first check. */
export async function invalidPaths(root: Root, { runs, concurrency }: CheckOptions): Promise<Errors> {
  try {
    const { problems } = await check(root, { runs, concurrency, givesData: false });
    return problems.length
      ? Object.fromEntries(problems.map(({ place }) => [place.path, []]))
      : NOTHING_INVALID;
  } catch {
    // A rule that throws should not keep the page from loading. The first check will report it.
    return { '': [] };
  }
}
