import { languageOf } from './locale.js';
import { fold } from './words.js';

// Words that people put in dates and times, and that Intl never writes. Each list is parted by spaces.

/** Articles, and words for "day" and "year". None may change which day is meant, as "before" would. */
const AROUND_DAYS: Partial<Record<string, string>> = {
  bg: 'на г год година',
  bs: 'dana g god godine',
  ca: 'el dia del',
  cs: 'dne roku',
  da: 'den d',
  de: 'am den der dem',
  el: 'στις',
  en: 'on the of',
  es: 'el día del',
  fr: 'le',
  hr: 'dana g god godine',
  hu: '-án -én -a -e -jén -je',
  id: 'tanggal tgl',
  it: "il l' del",
  lv: 'g',
  nb: 'den',
  nl: 'op de',
  nn: 'den',
  no: 'den',
  pl: 'dnia dn r rok roku',
  pt: 'em dia',
  ro: 'pe',
  ru: 'г год года',
  sk: 'dňa roku',
  sl: 'dne',
  sr: 'дана г год године dana g god godine',
  sv: 'den',
  th: 'วันที่',
  uk: 'р рік року',
  vi: 'ngày tháng năm',
  yue: '号 號',
  zh: '号 號'
};

/** The words before a time, and after its hours, minutes and seconds. With one of them, an hour alone is a time. */
const IN_TIMES: Partial<Record<string, readonly string[]>> = {
  cs: ['', 'hod hodin'],
  da: ['kl klokken'],
  en: ['', 'hrs'],
  es: ['', 'hora horas hr hrs hs'],
  fi: ['klo kello'],
  fr: ['', 'heure heures', 'min mn'],
  id: ['pukul jam'],
  it: ['ore'],
  ko: ['', '시', '분', '초'],
  nb: ['kl klokka klokken'],
  nl: ['', 'u uur'],
  nn: ['kl klokka'],
  no: ['kl klokka klokken'],
  pl: ['godz godzina'],
  pt: ['', 'hora horas hrs hs', 'min'],
  ro: ['ora'],
  ru: ['', 'ч час часа часов', 'мин минут'],
  sv: ['kl klockan'],
  tr: ['saat'],
  vi: ['', 'g giờ', 'phút'],
  yue: ['', '点 點 点钟 點鐘 时 時', '分', '秒'],
  zh: ['', '点 點 点钟 點鐘 点整 點整 时 時', '分', '秒']
};

/** The folded words that may be skipped in a locale's dates. */
export function everydayDayWords(locale: string): string[] {
  return listed(AROUND_DAYS[languageOf(locale)]);
}

/** The folded words of a locale's times, by how many numbers come before them. */
export function everydayTimeWords(locale: string): string[][] {
  return IN_TIMES[languageOf(locale)]?.map(listed) ?? [];
}

function listed(words = ''): string[] {
  return words.split(' ').filter(Boolean).map(fold);
}
