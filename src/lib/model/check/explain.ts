import { dateText } from '../../wire/text.js';
import type { Issue } from '../definition/parser.js';
import { expected, type Shape } from '../definition/shape.js';
import { builtIn, DEFAULT_LOCALE, type Message, type Template } from '../messages.js';
import type { Conventions } from '../text/conventions.js';

export interface Explanation {
  code: string;
  message: Message;
}

/** Puts one of zod's issues in words for an end user, unless the schema has words of its own. */
export function explain(issue: Issue, shape: Shape, conventions: Conventions, own?: Message): Explanation {
  const values = issue.values as unknown[] | undefined;
  const isAcceptance = issue.code === 'invalid_value' && values?.length === 1 && values[0] === true;
  return {
    code: isAcceptance ? 'acceptance' : issue.code,
    message: own ?? (isAcceptance ? builtIn.acceptance : templateFor(issue, shape, conventions))
  };
}

function templateFor(issue: Issue, shape: Shape, conventions: Conventions): Template {
  switch (issue.code) {
    case 'too_small':
    case 'too_big':
      return describeBound(issue, conventions);
    case 'invalid_format':
      return describeFormat(issue);
    case 'not_multiple_of':
      return { ...builtIn.multiple, values: { step: numberText(issue.divisor as number, conventions) } };
    case 'invalid_value':
      if (shape.type !== 'scalar' || shape.kind !== 'file') return builtIn.choice;
      return { ...builtIn.fileType, values: { types: (issue.values as string[]).join(', ') } };
    case 'invalid_type':
      if (issue.expected === 'int') return builtIn.integer;
      if (issue.expected === 'number') return builtIn.number;
      return shape.type === 'scalar' && shape.kind !== 'text' && shape.kind !== 'json'
        ? expected(shape)
        : builtIn.invalid;
    default:
      return builtIn.invalid;
  }
}

function describeBound(issue: Issue, conventions: Conventions): Template {
  const small = issue.code === 'too_small';
  const bound = (small ? issue.minimum : issue.maximum) as number;
  const pick = (min: Template, max: Template, values: Template['values'], exact?: Template): Template => ({
    ...(issue.exact && exact ? exact : small ? min : max),
    values
  });
  switch (issue.origin) {
    case 'string':
      return pick(builtIn.minLength, builtIn.maxLength, { count: bound }, builtIn.exactLength);
    case 'array':
    case 'set':
    case 'map':
      return pick(builtIn.minItems, builtIn.maxItems, { count: bound }, builtIn.exactItems);
    case 'file':
      return pick(builtIn.minSize, builtIn.maxSize, { size: sizeText(bound, conventions) });
    case 'date': {
      const limit = dateText(new Date(bound), undefined, conventions.timeZone).replace('T', ' ');
      return pick(builtIn.notBefore, builtIn.notAfter, { limit });
    }
    default: {
      const values = { limit: numberText(bound, conventions) };
      if (issue.inclusive === false) return pick(builtIn.above, builtIn.below, values);
      return pick(builtIn.atLeast, builtIn.atMost, values);
    }
  }
}

function describeFormat(issue: Issue): Template {
  switch (issue.format) {
    case 'email':
    case 'url':
    case 'date':
    case 'time':
      return builtIn[issue.format];
    case 'datetime':
      return builtIn.dateTime;
    case 'starts_with':
      return { ...builtIn.startsWith, values: { text: String(issue.prefix) } };
    case 'ends_with':
      return { ...builtIn.endsWith, values: { text: String(issue.suffix) } };
    case 'includes':
      return { ...builtIn.includes, values: { text: String(issue.includes) } };
    default:
      return builtIn.format;
  }
}

/** A number with the locale's decimal mark and no grouping, so that it can be typed back. */
function numberText(value: number | bigint, { locale = DEFAULT_LOCALE }: Conventions): string {
  const text = String(value);
  if (!text.includes('.') || locale === DEFAULT_LOCALE) return text;
  return value.toLocaleString(locale, { useGrouping: false, maximumFractionDigits: 20 });
}

/** A size in the largest unit that it fills, whether the schema counts in thousands or in 1,024s. */
export function sizeText(bytes: number, conventions: Conventions): string {
  const base = bytes % 1000 !== 0 && bytes % 1024 === 0 ? 1024 : 1000;
  const power = [3, 2, 1].find((exponent) => bytes >= base ** exponent) ?? 0;
  const amount = Math.floor((bytes * 100) / base ** power) / 100;
  return `${numberText(amount, conventions)} ${['B', 'kB', 'MB', 'GB'][power]}`;
}
