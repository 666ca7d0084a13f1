export const categories = [
  'education',
  'finance',
  'health',
  'media',
  'retail',
  'software'
] as const;
