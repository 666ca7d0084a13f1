import { readTokens, type Token } from './po-tokens.js';

/** One message of a `.po` text. */
export interface PoEntry {
  context?: string;
  english: string;
  /** One translation, or one for each plural form. */
  forms: string[];
  fuzzy: boolean;
}

/** A keyword, with its strings joined. */
interface Statement {
  readonly keyword: string;
  readonly line: number;
  readonly fuzzy: boolean;
  text?: string;
}

/** What may follow each keyword. `msgstr` stands for a finished entry, and so for the start of a file too. */
const NEXT: Record<string, string[]> = {
  msgctxt: ['msgid'],
  msgid: ['msgid_plural', 'msgstr'],
  msgid_plural: ['msgstr[]'],
  'msgstr[]': ['msgstr[]', 'msgctxt', 'msgid'],
  msgstr: ['msgctxt', 'msgid']
};

/** The entries of a `.po` text, without obsolete ones. Throws a `SyntaxError` that says where it is broken. */
export function readPoEntries(file: string): PoEntry[] {
  const entries: PoEntry[] = [];
  let previous = 'msgstr';

  for (const { keyword, line, fuzzy, text } of toStatements(readTokens(file))) {
    if (text === undefined) throw new SyntaxError(`line ${line} has ${keyword} without a string`);
    // All domains go into one catalog, as with `msgfmt -o`.
    if (keyword === 'domain') continue;

    const index = /\d+/.exec(keyword)?.[0];
    const kind = index ? 'msgstr[]' : keyword;
    if (!NEXT[previous].includes(kind) || (index && Number(index) !== entries.at(-1)?.forms.length)) {
      throw new SyntaxError(`line ${line} has ${keyword} out of place`);
    }
    if (previous.startsWith('msgstr') && !index) entries.push({ english: '', forms: [], fuzzy });
    previous = kind;

    const entry = entries[entries.length - 1];
    if (kind === 'msgctxt') entry.context = text;
    else if (kind === 'msgid') entry.english = text;
    else if (kind !== 'msgid_plural') entry.forms.push(text);
  }
  if (!previous.startsWith('msgstr')) throw new SyntaxError('the last entry has no msgstr');
  return entries;
}

function toStatements(tokens: Token[]): Statement[] {
  const statements: Statement[] = [];
  let fuzzy = false;

  for (const { type, text, line } of tokens) {
    if (type === 'keyword') statements.push({ keyword: text, line, fuzzy });
    // A flag lasts until the next keyword. The flags above an obsolete entry are its own.
    if (type !== 'string') {
      fuzzy = type === 'fuzzy';
      continue;
    }
    const statement = statements.at(-1);
    if (!statement) throw new SyntaxError(`line ${line} is not .po syntax: it has a string before any msgid`);
    statement.text = (statement.text ?? '') + text;
  }
  return statements;
}
