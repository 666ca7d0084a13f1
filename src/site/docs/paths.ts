// Where a file of the repository is on the site. A path is relative to the repository, as in `docs/rows.md`.

export const FRONT_PAGE = 'README.md';

const imageTypes: Record<string, string> = {
  gif: 'image/gif',
  jpeg: 'image/jpeg',
  jpg: 'image/jpeg',
  png: 'image/png',
  svg: 'image/svg+xml',
  webp: 'image/webp'
};

export const extensionOf = (path: string): string => /\.(\w+)$/.exec(path)?.[1] ?? '';

export const imageTypeOf = (path: string): string | undefined => imageTypes[extensionOf(path)];

export const isMarkdown = (path: string): boolean => extensionOf(path) === 'md';

/** Whether a file is a page of the manual, rather than something that one links to. */
export const isChapter = (path: string): boolean =>
  path === FRONT_PAGE || (path.startsWith('docs/') && isMarkdown(path));

/** What a link in the file `from` leads to, unless it leaves the repository. */
export function targetOf(href: string, from: string): { path: string; hash: string } | undefined {
  const url = new URL(href, `file:///${encodeURI(from)}`);
  if (url.protocol !== 'file:' || url.host) return;
  return { path: decodeURIComponent(url.pathname).replace(/^\/|\/$/g, ''), hash: url.hash };
}

/** The file as it is. These addresses mirror the repository, so the links in raw Markdown work too. */
export const rawUrlOf = (path: string): string => encodeURI(`/raw/${path}`);

/** The file as a reader should see it. */
export function urlOf(path: string): string {
  if (imageTypeOf(path)) return rawUrlOf(path);
  if (path === FRONT_PAGE) return '/docs';
  return encodeURI(isChapter(path) ? `/${path.replace(/\.md$/, '')}` : `/docs/repository/${path}`);
}

/** A link in the file `from`, as the site has to write it. */
export function siteLink(href: string, from: string): string {
  const target = targetOf(href, from);
  return target ? urlOf(target.path) + target.hash : href;
}
