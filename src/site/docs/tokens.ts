// What can be read from parsed Markdown.
import { walkTokens, type MarkedToken, type Token } from 'marked';

/** An address in the HTML that Markdown may hold. */
export const HTML_LINK = /(?<=\s(?:href|src)=")[^"]*/g;

/** Every link and image, as it is written. */
export function linksIn(tokens: Token[]): { href: string; text: string }[] {
  const links: { href: string; text: string }[] = [];
  walkTokens(tokens, (token) => {
    if (token.type === 'link' || token.type === 'image')
      links.push({ href: token.href, text: textOf([token]) });
    if (token.type === 'html')
      links.push(...(token.raw.match(HTML_LINK) ?? []).map((href) => ({ href, text: '' })));
  });
  return links;
}

/** The words that a reader sees, on one line. */
export function textOf(tokens: Token[]): string {
  return join(tokens).replace(/\s+/g, ' ').trim();
}

const join = (tokens: Token[]): string => (tokens as MarkedToken[]).map(wordsOf).join('');

function wordsOf(token: MarkedToken): string {
  switch (token.type) {
    case 'html':
    case 'image':
      return '';
    case 'list':
      return token.items.map((item) => ` ${join(item.tokens)} `).join('');
    case 'table': {
      const cells = [token.header, ...token.rows].flat().map((cell) => join(cell.tokens));
      return ` ${cells.filter(Boolean).join(' · ')} `;
    }
    case 'code':
      return ` ${token.text} `;
    default:
      if ('tokens' in token && token.tokens) return join(token.tokens);
      return 'text' in token ? token.text : ' ';
  }
}
