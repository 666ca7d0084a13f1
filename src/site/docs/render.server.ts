// The Markdown is the repository's own, so the HTML in it is trusted.
import GithubSlugger from 'github-slugger';
import { Marked, Renderer } from 'marked';
import { highlightCode } from '../source/highlight.server.js';
import { extensionOf, isMarkdown, siteLink } from './paths.js';
import { HTML_LINK, textOf } from './tokens.js';

/** A cell with more characters than this is given room for sentences. */
const LONG_CELL = 50;

/** The keyboard needs the focus to scroll a wide block. */
const codeBlock = (code: string, language: string): string =>
  `<pre tabindex="0"><code>${highlightCode(code, language)}</code></pre>`;

function renderMarkdown(path: string, markdown: string): string {
  const slugger = new GithubSlugger();
  const marked = new Marked({
    walkTokens(token) {
      if (token.type === 'link' || token.type === 'image') token.href = siteLink(token.href, path);
    },
    renderer: {
      html: ({ text }) => text.replace(HTML_LINK, (href) => siteLink(href, path)),
      code: ({ text, lang = '' }) => codeBlock(text, lang.split(' ')[0]),
      heading({ tokens, depth }) {
        const id = slugger.slug(textOf(tokens));
        const anchor = `<a class="anchor" href="#${id}" aria-hidden="true" tabindex="-1"></a>`;
        return `<h${depth} id="${id}">${this.parser.parseInline(tokens)}${anchor}</h${depth}>`;
      },
      table(token) {
        return `<div class="table" tabindex="0">${Renderer.prototype.table.call(this, token)}</div>`;
      },
      tablecell(cell) {
        // An empty corner heads nothing.
        const html = Renderer.prototype.tablecell.call(this, {
          ...cell,
          header: cell.header && cell.text !== ''
        });
        return textOf(cell.tokens).length > LONG_CELL ? html.replace(/^<td/, '<td class="prose"') : html;
      }
    }
  });
  return marked.parse(markdown, { async: false });
}

const asCode = (text: string): string => `<code>${highlightCode(text, 'text')}</code>`;

/** A file or a folder of the repository as HTML, with its links leading into the site. */
export function render(path: string, content: string | string[]): string {
  const heading = `<h1>${asCode(path)}</h1>`;
  if (Array.isArray(content)) {
    const link = (name: string): string => siteLink(encodeURIComponent(name), `${path}/`);
    return `${heading}<ul>${content.map((name) => `<li><a href="${link(name)}">${asCode(name)}</a></li>`).join('')}</ul>`;
  }
  return isMarkdown(path) ? renderMarkdown(path, content) : heading + codeBlock(content, extensionOf(path));
}
