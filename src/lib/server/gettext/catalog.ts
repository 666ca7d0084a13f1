import { parsePo } from 'pofile-ts';
import { compilePluralRule, type PluralRule } from './plural-forms.js';
import { checkSyntax } from './po-syntax.js';

/** One language's translations. */
export interface Catalog {
  /** The forms of each English text. One without a plural has a single form. */
  readonly entries: ReadonlyMap<string, readonly string[]>;
  readonly pluralRule: PluralRule;
}

const ELIXIR_PLACEHOLDER = /%(?=\{\w+\})/g;

/** Reads a `.po` text. Throws a `SyntaxError` that says where it is broken. */
export function readCatalog(text: string): Catalog {
  const { headers, items } = parsePo(checkSyntax(text));
  const pluralRule = readPluralRule(headers['Plural-Forms']);
  const entries = new Map<string, string[]>();

  for (const { msgid, msgctxt, msgstr, flags } of items) {
    // Messages are looked up without a context, so an entry that has one never matches.
    if (flags.fuzzy || msgctxt !== null) continue;

    const english = msgid.replace(ELIXIR_PLACEHOLDER, '');
    if (entries.has(english)) throw new SyntaxError(`"${msgid}" is there twice`);
    if (!pluralRule && msgstr.length > 2) {
      throw new SyntaxError(
        `"${msgid}" has ${msgstr.length} forms, but no Plural-Forms header has a plural= rule`
      );
    }
    // In a text about percentages, `%{rate}` is a sign before a placeholder, as Turkish writes it.
    const forms = english.includes('%') ? msgstr : msgstr.map((form) => form.replace(ELIXIR_PLACEHOLDER, ''));
    entries.set(english, forms);
  }
  return { entries, pluralRule: pluralRule ?? ((count) => Number(count !== 1)) };
}

function readPluralRule(header = ''): PluralRule | undefined {
  const expression = /\bplural\s*=([^;]*)/.exec(header)?.[1].trim();
  // A file that was copied from a template still has the template's blank.
  return expression === undefined || expression === 'EXPRESSION' ? undefined : compilePluralRule(expression);
}

/** The translation of a text, in the form for `count` when there is one. An empty form is untranslated. */
export function lookUp({ entries, pluralRule }: Catalog, text: string, count?: number): string | undefined {
  const forms = entries.get(text.replace(ELIXIR_PLACEHOLDER, ''));
  if (!forms) return undefined;
  return (forms[count === undefined ? 0 : pluralRule(Math.abs(count))] ?? forms[0]) || undefined;
}
