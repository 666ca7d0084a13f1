import { compilePluralRule, type PluralRule } from './plural-forms.js';
import { readPoEntries } from './po-entries.js';

/** One language's translations. */
export interface Catalog {
  /** The forms of each English text. One without a plural has a single form. */
  readonly entries: ReadonlyMap<string, readonly string[]>;
  readonly pluralRule: PluralRule;
}

const ELIXIR_PLACEHOLDER = /%(?=\{\w+\})/g;

/** Reads a `.po` text. Throws a `SyntaxError` that says where it is broken. */
export function readCatalog(text: string): Catalog {
  // Messages are looked up without a context, so an entry that has one never matches.
  const all = readPoEntries(text).filter(({ context }) => context === undefined);
  const pluralRule = readPluralRule(all.find(({ english }) => !english)?.forms[0]);
  const entries = new Map<string, string[]>();

  for (const { english, forms, fuzzy } of all) {
    if (fuzzy || !english) continue;
    if (entries.has(english)) throw new SyntaxError(`"${english}" is there twice`);
    if (!pluralRule && forms.length > 2) {
      throw new SyntaxError(
        `"${english}" has ${forms.length} forms, but no Plural-Forms header has a plural= rule`
      );
    }
    // In a text about percentages, `%{rate}` is a sign before a placeholder, as Turkish writes it.
    entries.set(
      english,
      withPlainPlaceholders(english).includes('%') ? forms : forms.map(withPlainPlaceholders)
    );
  }

  // An entry in Elixir's spelling also stands for ours, unless that has a translation of its own.
  for (const [english, forms] of [...entries]) {
    const plain = withPlainPlaceholders(english);
    if (!entries.get(plain)?.some(Boolean)) entries.set(plain, forms);
    if (!forms.some(Boolean) && plain !== english) entries.delete(english);
  }
  return { entries, pluralRule: pluralRule ?? ((count) => Number(count !== 1)) };
}

function withPlainPlaceholders(text: string): string {
  return text.replace(ELIXIR_PLACEHOLDER, '');
}

function readPluralRule(header = ''): PluralRule | undefined {
  const expression = /Plural-Forms\s*:[^]*?\bplural\s*=([^;\n]*)/i.exec(header)?.[1].trim();
  // A file that was copied from a template still has the template's blank.
  return expression === undefined || expression === 'EXPRESSION' ? undefined : compilePluralRule(expression);
}

/** The translation of a text, in the form for `count` when there is one. An empty form is untranslated. */
export function lookUp({ entries, pluralRule }: Catalog, text: string, count?: number): string | undefined {
  const forms = entries.get(text) ?? entries.get(withPlainPlaceholders(text));
  if (!forms) return undefined;
  return (forms[count === undefined ? 0 : pluralRule(Math.abs(count))] ?? forms[0]) || undefined;
}
