import type { ScalarShape } from '../definition/shape.js';
import { builtIn } from '../messages.js';
import { Typed, Verbatim, type Node } from '../nodes/node.js';
import { isBlank } from '../text/invisible.js';
import { Miscast } from '../text/miscast.js';
import { announcedFile, isFileFacts } from './announced-file.js';
import type { CastOptions } from './options.js';

/** Casts a field that is taken whole. From a person, a string is JSON text. From the app, it is a string. */
export function castJson(shape: ScalarShape, input: unknown, options: CastOptions): Node {
  const { takesNull, takesFiles, takesList, revive } = shape.whole!;
  if (input === null) return null;
  if (input instanceof File) {
    if (!input.name && !input.size) return null;
    return takesFiles || !options.fromPage ? input : new Typed('', null, new Miscast(builtIn.json, true));
  }
  if (options.stored) return new Verbatim(jsonText(input), input);
  if (typeof input === 'string') {
    if (isBlank(input)) return null;
    const value = parseOrUndefined(input);
    if (value === undefined) return new Typed(input, revive(input.replace(/\r\n?/g, '\n')));
    if (losesDigits(input)) return new Typed(input, null, new Miscast(builtIn.imprecise, true));
    return value === null && !takesNull ? null : new Typed(input, revive(value));
  }
  if (!options.fromPage) return new Verbatim(jsonText(input), input);
  if (takesList && Array.isArray(input) && input.every((text) => typeof text === 'string'))
    return castJson(
      shape,
      input.length > 1
        ? JSON.stringify(
            input.map((text) => (takesList === 'texts' ? text : (parseOrUndefined(text) ?? text)))
          )
        : (input[0] ?? null),
      options
    );
  if (takesFiles && options.announcedFiles && isFileFacts(input)) return announcedFile(input);
  return new Typed('', null, new Miscast(Array.isArray(input) ? builtIn.single : builtIn.json, true));
}

/** Whether it is text that is no JSON, and so stands for itself. */
export function isPlainText(node: Node): boolean {
  return node instanceof Typed && typeof node.value === 'string' && parseOrUndefined(node.text) === undefined;
}

/** Any value as JSON text, with the nearest that JSON has for what it cannot write. */
export function jsonText(value: unknown): string {
  try {
    return JSON.stringify(value, (_, member) => nearest(member)) ?? 'null';
  } catch {
    // It contains itself.
    return '{}';
  }
}

function nearest(value: unknown): unknown {
  if (typeof value === 'bigint') return String(value);
  return value instanceof Set || value instanceof Map ? [...value] : value;
}

/** Whether valid JSON has a number that JavaScript would round to another whole number, or to infinity. */
function losesDigits(json: string): boolean {
  if (!/\d{16}|e\+?\d{3}/i.test(json)) return false;
  const numbers =
    json
      .replace(/\\./g, '')
      .replace(/"[^"]*"/g, '')
      .match(/\d[\d.e+-]*/gi) ?? [];
  return numbers.some((text) => !Number.isFinite(+text) || (/^\d+$/.test(text) && String(+text) !== text));
}

function parseOrUndefined(text: string): unknown {
  try {
    return withoutPrototypes(JSON.parse(text));
  } catch {
    return undefined;
  }
}

/** JSON makes `__proto__` an ordinary key, but the app's next `Object.assign` would not. */
function withoutPrototypes(value: unknown): unknown {
  const pending = [value];
  while (pending.length) {
    const next = pending.pop();
    if (typeof next !== 'object' || next === null) continue;
    Reflect.deleteProperty(next, '__proto__');
    for (const member of Object.values(next)) pending.push(member);
  }
  return value;
}
