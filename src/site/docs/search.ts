import type { Section } from './outline.js';

const MOST_HITS = 20;
const EXCERPT_LENGTH = 200;
/** How much of an excerpt comes before the first match. */
const LEAD_IN = 60;

interface Searched {
  title: string;
  url: string;
  sections: Section[];
}

/** Pieces of text, of which every second one is a match. They are never HTML. */
export type Excerpt = string[];

export interface Hit {
  url: string;
  chapter: string;
  /** None for the opening of a chapter, whose heading is the chapter's title. */
  heading?: string;
  excerpt: Excerpt;
}

export interface Found {
  total: number;
  hits: Hit[];
}

/** A word counts for most in a heading, and each repetition in the text counts for less than the last. */
function scoreOf(word: string, chapter: string, { heading, text }: Section): number {
  const count = (within: string): number => within.toLowerCase().split(word).length - 1;
  const inHeading = count(heading) > 0 ? 5 + (5 * word.length) / heading.length : 0;
  return inHeading + Math.min(count(chapter), 1) * 2 + Math.log2(1 + count(text));
}

function excerptOf(text: string, words: string[]): Excerpt {
  const literals = words.map((word) => word.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'));
  const pattern = new RegExp(`(${literals.join('|')})`, 'i');
  const first = text.search(pattern);
  const start = first > LEAD_IN ? text.lastIndexOf(' ', first - LEAD_IN) + 1 : 0;
  const end = text.indexOf(' ', Math.max(start + EXCERPT_LENGTH, first));
  return `${start > 0 ? '… ' : ''}${end < 0 ? text.slice(start) : `${text.slice(start, end)} …`}`.split(
    pattern
  );
}

/** The sections that have every word of the query, best first. */
export function search(chapters: Searched[], query: string): Found {
  // Longest first, so that a word which contains another is marked whole.
  const words = [...new Set(query.toLowerCase().match(/\S+/g))].sort((a, b) => b.length - a.length);
  const matches = chapters.flatMap((chapter) =>
    chapter.sections.flatMap((section) => {
      const scores = words.map((word) => scoreOf(word, chapter.title, section));
      const score = scores.reduce((sum, each) => sum + each, 0);
      return score > 0 && !scores.includes(0) ? [{ chapter, section, score }] : [];
    })
  );
  const best = matches.sort((a, b) => b.score - a.score).slice(0, MOST_HITS);
  return {
    total: matches.length,
    hits: best.map(({ chapter, section }) => ({
      url: `${chapter.url}#${section.id}`,
      chapter: chapter.title,
      heading: section.depth > 1 ? section.heading : undefined,
      excerpt: excerptOf(section.text, words)
    }))
  };
}
