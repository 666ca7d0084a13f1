/** A URL's query for a link, without the `?/submit` that a post without JavaScript leaves in it. */
export function queryOf(url: URL): string {
  const kept = [...url.searchParams].filter(([name]) => !name.startsWith('/'));
  return kept.length > 0 ? `?${new URLSearchParams(kept)}` : '';
}
