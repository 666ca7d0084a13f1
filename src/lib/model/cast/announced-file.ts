import type { FileFacts } from '../../wire/tree.js';

/** Thrown at a refinement or rule that reads a file during a check. It is then left for the submit to run. */
export class BytesWithheld extends Error {}

/** For each announced file, what to call when somebody asks for its bytes. */
const watchers = new WeakMap<object, (() => void) | undefined>();

/** A `File` with the name, size and type that a check announced, and no bytes. */
export function announcedFile({ name, size, type }: FileFacts): File {
  const file = new File([], name, { type });
  function withhold(): never {
    watchers.get(file)?.();
    throw new BytesWithheld('A live check knows the name, size and type of a file, but not its bytes.');
  }
  for (const reader of ['arrayBuffer', 'bytes', 'slice', 'stream', 'text']) {
    Object.defineProperty(file, reader, { value: withhold });
  }
  watchers.set(file, undefined);
  return Object.defineProperty(file, 'size', { value: size });
}

export const isAnnounced = (value: unknown): boolean => watchers.has(value as object);

export function watchReads(file: File, onRead: () => void): void {
  watchers.set(file, onRead);
}

export function isFileFacts(input: unknown): input is FileFacts {
  const { name, size, type } = input as Partial<FileFacts>;
  return typeof name === 'string' && typeof type === 'string' && Number.isSafeInteger(size) && size! >= 0;
}
