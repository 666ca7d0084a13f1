import type { MarkedToken, Token, Tokens } from 'marked';
import { FRONT_PAGE, isChapter, targetOf, urlOf } from './paths.js';
import { linksIn, textOf } from './tokens.js';

export interface Link {
  title: string;
  url: string;
}

export interface Group {
  title: string;
  links: (Link & { path: string })[];
}

/** Each row that links to the manual is a group, named by its first cell. */
function groupsIn({ rows }: Tokens.Table): Group[] {
  const groups = rows.map((cells) => ({
    title: textOf(cells[0].tokens),
    links: linksIn(cells.flatMap(({ tokens }) => tokens)).flatMap(({ href, text }) => {
      const target = targetOf(href, FRONT_PAGE);
      if (!target || !isChapter(target.path)) return [];
      return [{ title: text, url: urlOf(target.path) + target.hash, path: target.path }];
    })
  }));
  return groups.filter(({ links }) => links.length > 0);
}

/**
 * The groups of the README's table of contents, which is the table that links to the manual in the most rows.
 * Chapters that it leaves out come last.
 */
export function navigationOf(readme: Token[], chapters: Group['links']): Group[] {
  const tables = (readme as MarkedToken[]).filter((token) => token.type === 'table');
  const [groups = []] = tables.map(groupsIn).sort((a, b) => b.length - a.length);
  const listed = new Set([FRONT_PAGE, ...groups.flatMap(({ links }) => links.map(({ path }) => path))]);
  const rest = chapters.filter(({ path }) => !listed.has(path));
  return rest.length > 0 ? [...groups, { title: 'More', links: rest }] : groups;
}
