import type { FileFacts } from '../../wire/tree.js';

/** Thrown at a refinement or rule that reads a file during a check. It is then left for the submit to run. */
export class BytesWithheld extends Error {}

function withhold(): never {
  throw new BytesWithheld('A live check knows the name, size and type of a file, but not its bytes.');
}

/** A `File` with the name, size and type that a check announced, and no bytes. */
export function announcedFile({ name, size, type }: FileFacts): File {
  const file = new File([], name, { type });
  for (const reader of ['arrayBuffer', 'bytes', 'slice', 'stream', 'text']) {
    Object.defineProperty(file, reader, { value: withhold });
  }
  return Object.defineProperty(file, 'size', { value: size });
}

export function isFileFacts(input: unknown): input is FileFacts {
  const { name, size, type } = input as Partial<FileFacts>;
  return typeof name === 'string' && typeof type === 'string' && Number.isSafeInteger(size) && size! >= 0;
}
