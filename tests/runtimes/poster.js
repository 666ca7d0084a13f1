import { createHash } from 'node:crypto';

/** Every byte value, line ends and dashes among them, in more than one chunk. */
const buffer = Buffer.from(Array.from({ length: 300_000 }, (_, index) => (index * 7) % 256));

export const poster = { name: 'plakát ő.png', mimeType: 'image/png', buffer };

/** What the app's `submit` says of that file. */
export const posterFacts = {
  name: poster.name,
  type: poster.mimeType,
  sha256: createHash('sha256').update(buffer).digest('base64')
};
