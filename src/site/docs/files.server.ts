import collected from 'virtual:docs';

/** The manual and all that it links to, by path: a file's bytes, or the names in a folder. */
export const files = new Map(
  Object.entries(collected).map(([path, content]) => [
    path,
    typeof content === 'string' ? Buffer.from(content, 'base64') : content
  ])
);
