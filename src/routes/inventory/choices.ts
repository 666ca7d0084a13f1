export const categories = [
  { value: 'bags', label: 'Bags' },
  { value: 'desk', label: 'Desk' },
  { value: 'kitchen', label: 'Kitchen' },
  { value: 'lighting', label: 'Lighting' },
  { value: 'paper', label: 'Paper' }
] as const;

export const channels = [
  { value: 'web', label: 'Web' },
  { value: 'shop', label: 'Shop' },
  { value: 'wholesale', label: 'Wholesale' }
] as const;

export const labels = {
  name: 'Name',
  category: 'Category',
  channels: 'Sold through',
  price_usd: 'Price (USD)',
  stock: 'Stock',
  discount: 'Discount (%)',
  listed: 'Listed'
};

export const labelOf = (path: string) => labels[path as keyof typeof labels];

/** The labels of the chosen values, such as `Web, Shop`. */
export function inWords(chosen: readonly (string | null)[]): string {
  return [...categories, ...channels]
    .filter(({ value }) => chosen.includes(value))
    .map(({ label }) => label)
    .join(', ');
}
