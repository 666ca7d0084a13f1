import type { RequestEvent } from '@sveltejs/kit';
import { DEFAULT_LIMITS, type Limits } from '../model/limits.js';
import type { Translate } from '../model/messages.js';
import { knownZone } from '../model/text/zone.js';

export type MaybePromise<T> = T | Promise<T>;

/** What can be set for one form, in `serveForm`, or for all of them, with `configure`. */
export interface Settings {
  /** The request's language tag. It decides how numbers and dates are read, and is given to `translate`. */
  locale?: (event: RequestEvent) => MaybePromise<string | null | undefined>;
  /** The IANA zone in which wall-clock times are read and shown. UTC when it is absent or unknown. */
  timeZone?: (event: RequestEvent) => MaybePromise<string | null | undefined>;
  translate?: Translate;
  limits?: Partial<Limits>;
}

/** The settings as they apply to one request. */
export interface RequestSettings {
  locale?: string;
  timeZone?: string;
  translate?: Translate;
  limits: Limits;
}

const SETTINGS = ['locale', 'timeZone', 'translate', 'limits'];

/** Throws for an option that the function does not have. A misspelt `initial` or limit would drop a guard. */
export function refuseUnknown(caller: string, options: Settings | undefined, own: string[] = []): void {
  const refuse = (given: object | undefined, known: string[], what: string): void => {
    const stray = Object.keys(given ?? {}).find((name) => !known.includes(name));
    if (stray) throw new TypeError(`\`${stray}\` is not ${what} of ${caller}. It has ${known.join(', ')}.`);
  };
  refuse(options, [...own, ...SETTINGS], 'an option');
  refuse(options?.limits, Object.keys(DEFAULT_LIMITS), 'one of the limits');
}

let appSettings: Settings = {};

/**
 * Sets the defaults of every form in the app. Call it once, in `hooks.server.ts`. A later call changes only
 * the settings that it names.
 *
 * @example
 * configure({ locale: (event) => event.cookies.get('language'), translate: gettext({ de }) });
 */
export function configure(settings: Settings): void {
  refuseUnknown('configure', settings);
  appSettings = { ...appSettings, ...settings };
}

export async function settingsFor(event: RequestEvent, own: Settings): Promise<RequestSettings> {
  const locale = own.locale ?? appSettings.locale;
  const timeZone = own.timeZone ?? appSettings.timeZone;
  return {
    locale: locale && languageTag(await locale(event)),
    timeZone: timeZone && knownZone(await timeZone(event)),
    translate: own.translate ?? appSettings.translate,
    limits: own.limits || appSettings.limits ? mergeLimits(appSettings.limits, own.limits) : DEFAULT_LIMITS
  };
}

function mergeLimits(app?: Partial<Limits>, own?: Partial<Limits>): Limits {
  const limits = { ...DEFAULT_LIMITS };
  for (const name of Object.keys(limits) as (keyof Limits)[])
    limits[name] = own?.[name] ?? app?.[name] ?? limits[name];
  return limits;
}

/** A locale often comes from a header or cookie: a list gives its first tag, and what is no tag counts as none. */
function languageTag(locale: string | null | undefined): string | undefined {
  try {
    return locale
      ? Intl.getCanonicalLocales(locale.split(/[,;]/, 1)[0].trim().replaceAll('_', '-'))[0]
      : undefined;
  } catch {
    return undefined;
  }
}
