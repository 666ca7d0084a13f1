import { describe, expect, test } from 'vitest';
import { builtIn, renderMessage } from '../../src/lib/model/messages.js';
import { gettext } from '../../src/lib/server/gettext/index.js';

const polish = String.raw`# A comment.
msgid ""
msgstr ""
"Content-Type: text/plain; charset=UTF-8\n"
"Plural-Forms: nplurals=3; plural=(n==1 ? 0 : n%10>=2 && n%10<=4 && (n%100<10 "
"|| n%100>=20) ? 1 : 2);\n"

#: signup.ts:12
msgid "is taken"
msgstr "jest zajęte"

msgid "allows {count} file"
msgid_plural "allows {count} files"
msgstr[0] "pozwala na {count} plik"
msgstr[1] "pozwala na {count} pliki"
msgstr[2] "pozwala na "
"{count} plików"
`;

const files = (count) => ({ text: 'allows {count} file', plural: 'allows {count} files', values: { count } });
const entry = (english, translation) => `msgid "${english}"\nmsgstr "${translation}"\n\n`;
const german = (po, message) => renderMessage(message, 'de', gettext({ de: po }));

describe('reading a file', () => {
  test.each([
    ['as gettext writes it', polish],
    ['with a byte-order mark', `\ufeff${polish}`],
    ['with CRLF', polish.replaceAll('\n', '\r\n')],
    ['with CR', polish.replaceAll('\n', '\r')],
    ['with no blank lines', polish.replaceAll('\n\n', '\n')],
    ['with blank lines and indents everywhere', `\n\n${polish.replaceAll('\n', ' \n\n\t')}`],
    ['with a fuzzy header', `#, fuzzy\n${polish}`],
    ['with its header on one line', polish.replace('msgstr ""\n', 'msgstr ').replace(/"\n"/g, '')]
  ])('%s gives its texts and plural forms', (_, pl) => {
    const translate = gettext({ pl });
    const messages = ['is taken', files(1), files(22), files(12n)];
    expect(messages.map((message) => renderMessage(message, 'pl', translate))).toEqual([
      'jest zajęte',
      'pozwala na 1 plik',
      'pozwala na 22 pliki',
      'pozwala na 12 plików'
    ]);
  });

  test('escapes and continued lines are read, also in a first entry with no header above it', () => {
    const po = String.raw`msgid ""
"say "
"\"hi\""
msgstr "sag\t\"hallo\"\nC:\\neu"`;
    expect(german(po, 'say "hi"')).toBe('sag\t"hallo"\nC:\\neu');
  });

  test.each([
    ['fuzzy', `#, c-format, fuzzy\n#| msgid "old"\n${entry('a', 'x')}`],
    ['obsolete', '#, fuzzy\n#~ msgid "a"\n#~ msgstr "x"\n\n'],
    ['empty', entry('a', '')],
    ['for a context', `msgctxt "menu"\n${entry('a', 'x')}`]
  ])('an entry that is %s is left out, and its neighbours are kept', (_, middle) => {
    const po = entry('before', 'davor') + middle + entry('after', 'danach');
    expect(['before', 'a', 'after'].map((text) => german(po, text))).toEqual(['davor', 'a', 'danach']);
  });

  test.each([
    ['two strings on a line', 'msgid "a"\nmsgstr "x" "ä"'],
    ['two strings with no space', 'msgid"a"\nmsgstr"x""ä"'],
    ['a comment after a string', 'msgid "a"\nmsgstr "xä" # not "y"'],
    ['whole entries on one line', 'msgid "b" msgstr "y" msgid "a" msgstr "xä"'],
    ['a string on the line after its keyword', 'msgid\n"a"\nmsgstr\n"xä"'],
    ['a backslash before a line end', 'msgid "a"\nmsgstr \\\n"x\\\nä"'],
    ['octal bytes', entry('a', 'x\\303\\244')],
    ['hexadecimal bytes', entry('a', '\\x78\\xc3\\xA4')],
    ['spaces around an index', 'msgid "a"\nmsgid_plural "b"\nmsgstr [ 0 ] "xä"\nmsgstr[1] "y"'],
    ['a domain', `domain "forms"\n${entry('a', 'xä')}`],
    ['a comment in another encoding', `# J\ufffdrg\n${entry('a', 'xä')}`],
    ['a flag that only looks like fuzzy', `#, not-fuzzy\n${entry('a', 'xä')}`]
  ])('%s is read as msgfmt reads it', (_, po) => {
    expect(german(po, 'a')).toBe('xä');
  });

  test('a # inside a string starts no comment', () => {
    expect(german(entry('a', 'Nr. #1'), 'a')).toBe('Nr. #1');
  });

  test.each(['#,fuzzy', '#, c-format fuzzy', '#! fuzzy'])('%j marks an entry as fuzzy', (flags) => {
    expect(german(`${flags}\n# A note.\n${entry('a', 'x')}`, 'a')).toBe('a');
  });

  test("a text may be there in Elixir's spelling and in ours, and each has its own translation", () => {
    const both = [entry('%{n} left', 'Elixir %{n}'), entry('{n} left', 'ours {n}')];
    const left = (po, text) => german(po, { text, values: { n: 5 } });
    for (const po of [both.join(''), [...both].reverse().join('')]) {
      expect([left(po, '%{n} left'), left(po, '{n} left')]).toEqual(['Elixir 5', 'ours 5']);
    }
    expect(left(both[0] + entry('{n} left', ''), '{n} left')).toBe('Elixir 5');
    expect(left(entry('%{n} left', '') + both[1], '%{n} left')).toBe('ours 5');
  });

  test('the header is not the translation of an empty message', () => {
    expect(german(polish, '')).toBe('');
  });

  test.each(['', 'msgid ""\nmsgstr "Plural-Forms: nplurals=INTEGER; plural=EXPRESSION;\\n"\n\n'])(
    "a file without a plural rule has English's",
    (header) => {
      const po = `${header}msgid "allows {count} file"\nmsgid_plural "-"\nmsgstr[0] "eine"\nmsgstr[1] "viele"`;
      expect([0, 1, 2].map((count) => german(po, files(count)))).toEqual(['viele', 'eine', 'viele']);
    }
  );

  test("Elixir's placeholders are filled, and a percent sign is kept", () => {
    const over = { text: 'is over {max}', values: { max: 5 } };
    expect(german(entry('is over %{max}', 'über %{max}'), over)).toBe('über 5');
    expect(german(entry('is over {max}', 'über %{max}'), over)).toBe('über 5');
    expect(german(entry('is over {max}%', '%{max} üstü'), { ...over, text: 'is over {max}%' })).toBe(
      '%5 üstü'
    );
  });
});

describe('a broken file', () => {
  const decoded = (from, to) => Buffer.from(entry('invalid', 'ungültig'), from).toString(to);

  test.each(
    [
      ['./locales/de.po', 'line 1 is not .po syntax'],
      ['{\n"a": "b"\n}', 'line 1 is not .po syntax'],
      [`${entry('a', 'b')}<<<<<<< HEAD`, 'line 4 is not .po syntax'],
      ['msgid "a"\nmsgstr "b', 'line 2 has a broken quote or escape'],
      [entry('a', 'sag "hallo"'), 'line 2 has a broken quote or escape'],
      [entry('a', '\\344'), 'line 2 has a broken quote or escape'],
      [entry('a', '\\q'), 'line 2 has a broken quote or escape'],
      ['msgid "a"\nmsgstr\n', 'line 2 has msgstr without a string'],
      ['msgid "a"\nmsgid "b"\nmsgstr "c"', 'line 2 has msgid out of place'],
      [polish.replace('msgstr[1]', 'msgstr[7]'), 'line 15 has msgstr[7] out of place'],
      ['msgid "a"', 'the last entry has no msgstr'],
      [entry('a', 'b') + entry('a', 'c'), '"a" is there twice'],
      [polish.replace('Plural-Forms', 'X'), '"allows {count} file" has 3 forms, but no Plural-Forms header'],
      [polish.replace('n==1', 'alert(1)'), 'the Plural-Forms expression'],
      [decoded('latin1', 'utf8'), 'line 2 was decoded wrongly'],
      [decoded('utf8', 'latin1'), 'line 2 was decoded wrongly'],
      [decoded('utf16le', 'utf8'), 'line 1 was decoded wrongly']
    ].map(([de, cause]) => [cause, de])
  )('is refused with its language, since %s', (cause, de) => {
    expect(() => gettext({ de })).toThrow(`the catalog for "de" cannot be read: ${cause}`);
  });

  test('is refused when it is not text', () => {
    expect(() => gettext({ de: Buffer.from(polish) })).toThrow('"de" must be the text of a .po file');
  });
});

describe('choosing a language', () => {
  const translate = gettext({
    de:
      entry('a', 'de a') + entry('b', 'de b') + entry('is invalid', 'geht nicht') + entry('must be text', ''),
    'de-AT': entry('a', 'at a'),
    pt_BR: entry('a', 'br a'),
    zh_TW: entry('a', 'tw a'),
    en: entry('must be present', 'is required')
  });

  test.each([
    ['de-AT', 'a', 'at a'],
    ['de-AT-u-nu-latn', 'a', 'at a'],
    ['de-AT', 'b', 'de b'],
    ['de-CH', 'a', 'de a'],
    ['pt-BR', 'a', 'br a'],
    ['PT_br', 'a', 'br a'],
    ['pt-PT', 'a', 'a'],
    ['zh-Hant-TW', 'a', 'tw a'],
    ['de-AT', builtIn.invalid, 'geht nicht'],
    ['de-AT', builtIn.text, 'muss Text sein'],
    ['fr-CA', builtIn.number, 'doit être un nombre'],
    ['en-US', builtIn.presence, 'is required'],
    ['it', builtIn.presence, 'must be present']
  ])('%s shows %j as %j', (locale, message, words) => {
    expect(renderMessage(message, locale, translate)).toBe(words);
  });

  test('two spellings of one language are refused', () => {
    expect(() => gettext({ pt_BR: '', 'pt-br': '' })).toThrow('"pt-br" has two catalogs');
  });

  test.each(['__proto__', 'constructor', 'toString'])('%s is an ordinary message and locale', (name) => {
    expect(translate(name, { locale: 'de', values: {} })).toBeUndefined();
    expect(translate('name', { locale: name, values: {} })).toBeUndefined();
    expect(renderMessage(name, name, gettext({ [name]: entry(name, 'x') }))).toBe('x');
  });
});
