import { error } from '@sveltejs/kit';
import { examples } from '$site/examples.js';
import { highlight, type HighlightedFile } from '$site/source/highlight.server.js';
import type { PageServerLoad } from './$types.js';

const sources = import.meta.glob<string>(
  ['/src/routes/*/**/*.{ts,svelte}', '!/src/routes/{docs,llms.txt,raw,source}/**'],
  {
    query: '?raw',
    import: 'default',
    eager: true
  }
);

const highlighted: Record<string, HighlightedFile[]> = {};

export const csr = false;

export const load: PageServerLoad = ({ params }) => {
  const [name, example] =
    Object.entries(examples).find(([name]) => name === params.example) ??
    error(404, 'Not Found');
  highlighted[name] ??= example.files.map((file) =>
    highlight(file, sources[`/src/routes/${name}/${file}`])
  );
  return { title: example.title, files: highlighted[name] };
};
