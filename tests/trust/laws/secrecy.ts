/** Nothing that is sent depends on a secret. */
export function* secrecy({ seen, twinSeen }) {
  if (!twinSeen) return;
  const names = new Set([...Object.keys(seen.sent), ...Object.keys(twinSeen.sent)]);
  const name = [...names].find((each) => seen.sent[each] !== twinSeen.sent[each]);
  if (name) yield `the ${name} depends on a secret\n${difference(seen.sent[name], twinSeen.sent[name])}`;
}

function difference(one = '', other = '') {
  let at = 0;
  while (at < one.length && one[at] === other[at]) at++;
  return [one, other].map((text) => `    …${text.slice(Math.max(0, at - 60), at + 120)}`).join('\n');
}
