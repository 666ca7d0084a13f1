import type { Constraints } from '../../wire/outline.js';
import type { Scalar } from '../definition/shape.js';
import type { CheckDef } from './internals.js';

/** The HTML attributes that ask for what the checks do. */
export function readConstraints(checks: CheckDef[], kind: Scalar['kind'], integer: boolean): Constraints {
  const constraints: Constraints = kind === 'number' && !integer ? { step: 'any' } : {};
  for (const { check, format, pattern, value, inclusive, minimum, maximum, length, mime } of checks) {
    if (check === 'min_length' || check === 'length_equals') constraints.minlength = minimum ?? length;
    if (check === 'max_length' || check === 'length_equals') constraints.maxlength = maximum ?? length;
    if (check === 'multiple_of') constraints.step = Number(value);
    if (check === 'mime_type') constraints.accept = mime?.join(',');
    if (format === 'regex' && pattern && isHtmlPattern(pattern)) constraints.pattern = pattern.source;
    if (check === 'greater_than' || check === 'less_than') {
      const [name, inward] = check === 'greater_than' ? (['min', 1] as const) : (['max', -1] as const);
      constraints[name] =
        value instanceof Date
          ? value.toISOString().slice(0, 10)
          : Number(value) + (integer && !inclusive ? inward : 0);
    }
  }
  return constraints;
}

/** Whether the `pattern` attribute, which is anchored and compiled with the `v` flag, would mean the same. */
function isHtmlPattern({ source, flags }: RegExp): boolean {
  try {
    return /^u?$/.test(flags) && /^\^[^|]*\$$/.test(source) && Boolean(new RegExp(source, 'v'));
  } catch {
    return false;
  }
}
