/** A keyword, a string or a `fuzzy` flag of a `.po` text. */
export interface Token {
  readonly type: 'keyword' | 'string' | 'fuzzy' | 'obsolete';
  /** A keyword without spaces, such as `msgstr[1]`, or a string without its quotes and escapes. */
  readonly text: string;
  readonly line: number;
}

/** White space, a comment, a keyword or a string. As for `msgfmt`, lines only matter in that they end comments. */
const TOKEN =
  /(?:\s|\\\n)+|(#[^\n]*)|(msgstr\s*\[\s*\d+\s*\]|(?:msgctxt|msgid_plural|msgid|msgstr|domain)\b)|"((?:[^"\\\n]|\\[^])*)"/y;
const FUZZY = /^#[,!](?:.*[\s,])?fuzzy(?:[\s,]|$)/;
/** What bytes become under the wrong decoding: U+FFFD, UTF-16's zeros, and UTF-8 taken for Latin-1. */
const MISDECODED = /[\ufffd\0\u0080-\u009f]|ï»¿|\p{Ll}[ÂÃ][\u00a0-\u00bf]/u;
const WRONGLY_DECODED = 'was decoded wrongly. Save the file as UTF-8 and read it as UTF-8';

/** A run of escaped bytes, which spell characters only together, or one escaped character. */
const ESCAPE = /((?:\\(?:[0-7]{1,3}|x[\da-fA-F]+))+)|\\([^])/g;
const ESCAPED: Partial<Record<string, string>> = {
  a: '\x07',
  b: '\b',
  f: '\f',
  n: '\n',
  r: '\r',
  t: '\t',
  v: '\v',
  '\n': '',
  '"': '"',
  "'": "'",
  '?': '?',
  '\\': '\\'
};

/** Cuts a `.po` text into tokens. Throws a `SyntaxError` that names the line which is broken. */
export function readTokens(file: string): Token[] {
  const source = file.replace(/\r\n?/g, '\n');
  const tokens: Token[] = [];
  let line = 1;

  const fault = (cause: string): SyntaxError => {
    const text = source.split('\n')[line - 1].trim();
    return new SyntaxError(
      `line ${line} ${MISDECODED.test(text) ? WRONGLY_DECODED : `${cause}: ${text.slice(0, 80)}`}`
    );
  };

  for (TOKEN.lastIndex = 0; TOKEN.lastIndex < source.length;) {
    const opensString = source[TOKEN.lastIndex] === '"';
    const match = TOKEN.exec(source);
    if (!match) {
      const last = tokens.at(-1);
      const inString = opensString || (last?.type === 'string' && last.line === line);
      throw fault(inString ? 'has a broken quote or escape' : 'is not .po syntax');
    }

    const [whole, comment, keyword, quoted] = match;
    if (keyword) tokens.push({ type: 'keyword', text: keyword.replace(/\s/g, ''), line });
    else if (comment?.startsWith('#~')) tokens.push({ type: 'obsolete', text: comment, line });
    else if (comment && FUZZY.test(comment)) tokens.push({ type: 'fuzzy', text: comment, line });
    else if (quoted !== undefined) {
      const text = MISDECODED.test(quoted) ? undefined : unescape(quoted);
      if (text === undefined) throw fault('has a broken quote or escape');
      tokens.push({ type: 'string', text, line });
    }
    line += whole.split('\n').length - 1;
  }
  return tokens;
}

/** The characters that a string stands for, or `undefined` when an escape is unknown or its bytes are not UTF-8. */
function unescape(quoted: string): string | undefined {
  let broken = false;
  const text = quoted.replace(ESCAPE, (_, bytes: string | undefined, character: string) => {
    const meaning = bytes ? decodeBytes(bytes) : ESCAPED[character];
    broken ||= meaning === undefined;
    return meaning ?? '';
  });
  return broken ? undefined : text;
}

function decodeBytes(escapes: string): string | undefined {
  const bytes = escapes
    .split('\\')
    .slice(1)
    .map((digits) => (digits[0] === 'x' ? parseInt(digits.slice(1), 16) : parseInt(digits, 8)));
  const text = new TextDecoder().decode(Uint8Array.from(bytes));
  return text.includes('\ufffd') ? undefined : text;
}
