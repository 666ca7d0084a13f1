/** `ACME Corp.` gives `acme-corp`. A name with no Latin letter or digit gives nothing. */
export function slugify(name: string): string {
  return name
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[\p{Mark}'’]/gu, '')
    .replaceAll('ß', 'ss')
    .replace(/[^a-z\d]+/g, '-')
    .slice(0, 63)
    .replace(/^-|-$/g, '');
}
