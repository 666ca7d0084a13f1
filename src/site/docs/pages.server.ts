import { lexer } from 'marked';
import { files } from './files.server.js';
import { navigationOf, type Group } from './navigation.js';
import { outlineOf, type Outline } from './outline.js';
import { FRONT_PAGE, isChapter, isMarkdown, urlOf } from './paths.js';
import { render } from './render.server.js';

/** A chapter of the manual, or a file or folder that one links to. */
export interface DocsPage extends Outline {
  path: string;
  url: string;
  title: string;
  html: string;
}

const pathsByUrl = new Map([...files.keys()].map((path) => [urlOf(path), path]));
const made = new Map<string, DocsPage>();

/** Each is made when it is first asked for, so that the server starts no later for having a manual. */
export function pageOf(path: string): DocsPage {
  const page = made.get(path) ?? makePage(path);
  made.set(path, page);
  return page;
}

function makePage(path: string): DocsPage {
  const file = files.get(path)!;
  const content = Array.isArray(file) ? file : file.toString();
  const { title = path, ...outline } = outlineOf(isMarkdown(path) ? lexer(`${content}`) : []);
  return { path, url: urlOf(path), title, ...outline, html: render(path, content) };
}

export function pageAt(url: string): DocsPage | undefined {
  const path = pathsByUrl.get(url);
  return path ? pageOf(path) : undefined;
}

export const chapters = (): DocsPage[] => [...files.keys()].filter(isChapter).map(pageOf);

let groups: Group[] | undefined;

export function navigation(): Group[] {
  return (groups ??= navigationOf(
    lexer(`${files.get(FRONT_PAGE)}`),
    chapters().map(({ title, url, path }) => ({ title, url, path }))
  ));
}
