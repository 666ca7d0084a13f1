/** What may follow each keyword. `msgstr` stands for a finished entry, and so for the start of a file too. */
const NEXT: Record<string, string[]> = {
  msgctxt: ['msgid'],
  msgid: ['msgid_plural', 'msgstr'],
  msgid_plural: ['msgstr[]'],
  'msgstr[]': ['msgstr[]', 'msgctxt', 'msgid'],
  msgstr: ['msgctxt', 'msgid']
};

const LINE = /^(msgctxt|msgid_plural|msgid|msgstr(?:\[(\d+)\])?)?\s*(".*)$/s;
/** Escapes above 127 are bytes of some encoding, not characters. */
const STRING = /^"(?:[^"\\]|\\(?:[abfnrtv'"\\?]|x[0-7][\da-fA-F]|(?![2-7][0-7]{2})[0-7]))*"$/;
const FUZZY = /^#,(?:.*,)?\s*fuzzy\s*(?:,|$)/;
/** What bytes become under the wrong decoding: U+FFFD, UTF-16's zeros, and UTF-8 taken for Latin-1. */
const MISDECODED = /[\ufffd\0\u0080-\u009f]|ï»¿|\p{Ll}[ÂÃ][\u00a0-\u00bf]/u;

/**
 * Checks a `.po` text, and lays its entries out as gettext's tools do, without comments or obsolete entries. The
 * parser skips whatever it does not understand, so a slip in a file would otherwise cut a translation short.
 */
export function checkSyntax(text: string): string {
  const lines = text.split(/\r\n?|\n/);
  const tidy: string[] = [];
  let previous = 'msgstr';
  let forms = 0;
  let fuzzy = false;

  for (const [index, untrimmed] of lines.entries()) {
    // This also removes a byte-order mark.
    const line = untrimmed.trim();
    const fault = (cause: string) => new SyntaxError(`line ${index + 1} ${cause}`);
    if (MISDECODED.test(line))
      throw fault('was decoded wrongly. Save the file as UTF-8 and read it as UTF-8');

    if (FUZZY.test(line)) fuzzy = true;
    // The flags above an obsolete entry are its own.
    if (line.startsWith('#~')) fuzzy = false;
    if (!line || line.startsWith('#')) continue;

    const [, keyword, form, string] = LINE.exec(line) ?? [];
    if (!string || (!keyword && tidy.length === 0)) throw fault(`is not .po syntax: ${line.slice(0, 80)}`);
    if (!STRING.test(string)) throw fault(`has a broken quote or escape: ${line.slice(0, 80)}`);

    if (keyword) {
      const kind = form ? 'msgstr[]' : keyword;
      if (!NEXT[previous].includes(kind) || (form && Number(form) !== forms)) {
        throw fault(`has ${keyword} out of place`);
      }
      if (previous.startsWith('msgstr') && !form) {
        tidy.push(fuzzy ? '\n#, fuzzy' : '');
        fuzzy = false;
      }
      previous = kind;
      forms = form ? forms + 1 : 0;
    }
    tidy.push(keyword === 'msgstr' ? `msgstr ""\n${splitAtLineEnds(string)}` : line);
  }
  if (!previous.startsWith('msgstr')) throw new SyntaxError('the last entry has no msgstr');

  const entries = tidy.join('\n').trim();
  // Without a header, the parser would take a first entry that spans lines for one.
  return /^(?:#, fuzzy\n)?msgid\s*""\nmsgstr/.test(entries)
    ? entries.replace(/msgid\s*""/, 'msgid ""')
    : `msgid ""\nmsgstr ""\n\n${entries}`;
}

/** The parser finds a header's fields only on lines of their own. */
function splitAtLineEnds(quoted: string): string {
  return quoted.replace(/(?<!\\)\\n(?!"$)/g, '\\n"\n"');
}
