/** What Intl calls a month in a language for which it has a name but no data. */
const UNNAMED_MONTH = /^M\d\d$/;

/** Whether this runtime has a locale's formats. Deno and workerd lack many, and quietly use others in their place. */
export function hasFormats(locale: string): boolean {
  return (
    Intl.NumberFormat.supportedLocalesOf(locale).length > 0 &&
    Intl.DateTimeFormat.supportedLocalesOf(locale).length > 0 &&
    !UNNAMED_MONTH.test(new Intl.DateTimeFormat(locale, { month: 'long', calendar: 'gregory' }).format(0))
  );
}

/** The `de` of `de-AT`. */
export function languageOf(locale: string): string {
  return locale.split('-', 1)[0];
}
