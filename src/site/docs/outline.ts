import GithubSlugger from 'github-slugger';
import type { Token } from 'marked';
import { textOf } from './tokens.js';

/** A heading, and the text up to the next one. */
export interface Section {
  /** The anchor that GitHub gives the heading. */
  id: string;
  depth: number;
  heading: string;
  text: string;
}

export interface Outline {
  title?: string;
  /** The first paragraph that has words. */
  summary: string;
  sections: Section[];
}

export function outlineOf(tokens: Token[]): Outline {
  const slugger = new GithubSlugger();
  const starts = tokens.flatMap((token, at) => (token.type === 'heading' ? [{ token, at }] : []));
  const sections = starts.map(({ token, at }, index): Section => {
    const heading = textOf([token]);
    const text = textOf(tokens.slice(at + 1, starts[index + 1]?.at));
    return { id: slugger.slug(heading), depth: token.depth, heading, text };
  });
  const paragraphs = tokens.filter(({ type }) => type === 'paragraph').map((token) => textOf([token]));
  return { title: sections[0]?.heading, summary: paragraphs.find(Boolean) ?? '', sections };
}

/** Those right beneath the title. */
export const mainSections = (sections: Section[]): Section[] => sections.filter(({ depth }) => depth === 2);
