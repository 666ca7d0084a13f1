import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { builtIn, renderMessage } from '../../src/lib/model/messages.js';
import { gettext } from '../../src/lib/server/gettext/index.js';

const translate = gettext();
const placeholders = (text) => text.match(/\{\w+\}/g)?.sort();

describe.each(['de', 'fr', 'es', 'pl', 'ja'])('the messages shipped for %s', (locale) => {
  test('cover every built-in message and keep its placeholders', () => {
    for (const { text, plural } of Object.values(builtIn)) {
      for (const count of [1, 2, 5]) {
        const translation = translate(text, { locale, plural, values: { count } });
        expect(translation, text).toBeTypeOf('string');
        expect(translation).not.toBe(text);
        expect(placeholders(translation), text).toEqual(placeholders(text));
      }
    }
  });

  test('have one form for each plural category of Intl', () => {
    const rules = new Intl.PluralRules(locale);
    const { text, plural } = builtIn.minItems;
    const forms = new Map();
    for (let count = 0; count < 250; count++) {
      const form = translate(text, { locale, plural, values: { count } });
      expect(form).toBe(forms.get(rules.select(count)) ?? form);
      forms.set(rules.select(count), form);
    }
    expect(new Set(forms.values()).size).toBe(forms.size);
  });
});

const POT_HEADER = String.raw`# The built-in messages of sveltekit-live-form. Keep each {placeholder} as it is.
msgid ""
msgstr ""
"Project-Id-Version: sveltekit-live-form\n"
"Language: \n"
"MIME-Version: 1.0\n"
"Content-Type: text/plain; charset=UTF-8\n"
"Content-Transfer-Encoding: 8bit\n"
"Plural-Forms: nplurals=INTEGER; plural=EXPRESSION;\n"
`;

function potEntry([name, { text, plural }]) {
  const lines = [`#. ${name}`];
  // With this flag, gettext's tools and editors check a translation's placeholders.
  if (placeholders(text)) lines.push('#, python-brace-format');
  lines.push(`msgid ${JSON.stringify(text)}`);
  if (plural) lines.push(`msgid_plural ${JSON.stringify(plural)}`, 'msgstr[0] ""', 'msgstr[1] ""');
  else lines.push('msgstr ""');
  return `${lines.join('\n')}\n`;
}

test('the template lists the built-in messages (vitest --update writes it again)', async () => {
  const pot = [POT_HEADER, ...Object.entries(builtIn).map(potEntry)].join('\n');
  await expect(pot).toMatchFileSnapshot('../../locales/messages.pot');
});

test('a copy of the template works as soon as one entry is filled in', () => {
  const pot = readFileSync(new URL('../../locales/messages.pot', import.meta.url), 'utf8');
  const italian = gettext({ it: pot.replace('present"\nmsgstr ""', 'present"\nmsgstr "è obbligatorio"') });
  expect(renderMessage(builtIn.presence, 'it', italian)).toBe('è obbligatorio');
  expect(renderMessage({ ...builtIn.minItems, values: { count: 2 } }, 'it', italian)).toBe(
    'must have at least 2 items'
  );
});
