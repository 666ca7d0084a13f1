import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';

const read = (path) => readFileSync(path, 'utf8');
const texts = (po) => [...po.matchAll(/^msgid(?:_plural)? "(.+)"$/gm)].map(([, text]) => text).sort();

const servers = readdirSync('src/routes', { recursive: true }).filter((file) =>
  /\/.*\.server\.ts$/.test(file)
);
// A message is known by its first word, since it follows a field's label.
const used = servers.flatMap((file) =>
  [
    ...read(`src/routes/${file}`).matchAll(/'((?:must|is|has|does|cannot|allows|needs|exceeds|the) [^']+)'/g)
  ].map(([, text]) => text)
);

test.each(['de', 'es', 'fr', 'ja', 'pl'])(
  '%s.po has exactly the messages that the examples use',
  (language) => {
    expect(texts(read(`src/site/language/${language}.po`))).toEqual([...new Set(used)].sort());
  }
);
