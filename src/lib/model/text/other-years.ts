/** The years around the present in a calendar that some people use beside the Gregorian one. */
export interface OtherYears {
  readonly from: number;
  readonly to: number;
  /** Languages and regions. Listed here because what Intl takes for a locale's calendar differs between runtimes. */
  readonly users: string;
}

const OTHER_YEARS: readonly OtherYears[] = [
  // Lunar and solar Hijri, and Bengali.
  {
    from: 1200,
    to: 1599,
    users: `ar az bn ckb dv fa ha id ku lrc ms mzn ps sd so tg tr ug ur uz
      AE AF BD BH BN DJ DZ EG EH ER ID IL IQ IR JO KM KW LB LY MA MR MV MY OM PK PS QA SA SD SO SY TD TN TR YE`
  },
  // Buddhist.
  { from: 2400, to: 2699, users: 'km lo my si th KH LA LK MM TH' },
  // Dangi.
  { from: 4200, to: 4499, users: 'ko KP KR' },
  // Hebrew.
  { from: 5600, to: 5899, users: 'he yi IL' }
];

/** The years that someone in a locale is more likely to mean in another calendar. */
export function otherYearsOf(locale: string): OtherYears[] {
  const { language, region } = new Intl.Locale(locale);
  return OTHER_YEARS.filter(({ users }) =>
    users.split(/\s+/).some((user) => user === language || user === region)
  );
}
