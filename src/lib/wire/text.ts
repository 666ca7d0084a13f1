/** `line_items` and `lineItems` become `Line items`. */
export function inWords(name: string): string {
  const words = name
    .replace(/([a-z])([A-Z])/g, '$1 $2')
    .replace(/[_-]/g, ' ')
    .trim()
    .toLowerCase();
  return words ? words[0].toUpperCase() + words.slice(1) : name;
}

let last: { timeZone: string; clock: Intl.DateTimeFormat } | undefined;

/** Making a format costs as much as using it a hundred times, and one form has one zone. */
function clockIn(timeZone: string): Intl.DateTimeFormat {
  if (last?.timeZone !== timeZone) {
    // Swedish is the locale that writes dates and times in ISO order.
    const clock = new Intl.DateTimeFormat('sv', { timeZone, dateStyle: 'short', timeStyle: 'medium' });
    last = { timeZone, clock };
  }
  return last.clock;
}

/**
 * The text that a date control shows for a value. Midnight UTC stands for a calendar day, which no zone
 * moves. Any other instant is shown as a wall-clock time in the form's zone.
 */
export function dateText(value: unknown, type: string | undefined, timeZone = 'UTC'): string {
  const isTimeControl = type === 'datetime-local';
  const isInstant = (type === 'date' || isTimeControl) && /^[\d-]+T.*(Z|[+-]\d\d:\d\d)$/.test(`${value}`);
  const date = isInstant && typeof value === 'string' ? new Date(value) : value;
  if (!(date instanceof Date) || isNaN(+date)) return `${value ?? ''}`;

  if (!isTimeControl && +date % 86_400_000 === 0) return date.toISOString().slice(0, 10);
  const [day, time] = clockIn(timeZone).format(date).split(' ');
  return day.padStart(10, '0') + (type === 'date' ? '' : `T${time.replace(/:00$/, '')}`);
}
