import { readdirSync } from 'node:fs';

const names = readdirSync('docs', { recursive: true }).filter((name) => name.endsWith('.md'));

/** Every page of the manual, with its address on the site. */
export const chapters = [
  { file: 'README.md', url: '/docs' },
  ...names.map((name) => ({ file: `docs/${name}`, url: `/docs/${name.replace(/\.md$/, '')}` }))
];
