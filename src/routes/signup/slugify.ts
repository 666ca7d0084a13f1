/** `ACME Corp.` gives `acme-corp`. The result fits in a DNS label, and is empty when no letter does. */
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
