/**
 * The entries of a form-encoded body. `URLSearchParams` looks at every character in JavaScript on some runtimes,
 * which would cost a large state more than its JSON does.
 */
export function parseUrlEncoded(text: string): [string, string][] {
  const entries: [string, string][] = [];
  try {
    for (const entry of text.split('&')) {
      const equals = entry.indexOf('=');
      if (equals >= 0) entries.push([decode(entry.slice(0, equals)), decode(entry.slice(equals + 1))]);
      else if (entry) entries.push([decode(entry), '']);
    }
    return entries;
  } catch {
    // A stray % or bytes that are not UTF-8, both of which the standard forgives.
    return [...new URLSearchParams(text)];
  }
}

function decode(text: string): string {
  const spaced = text.includes('+') ? text.replaceAll('+', ' ') : text;
  return spaced.includes('%') ? decodeURIComponent(spaced) : spaced;
}
