import { enforce, Refusal, type Limits } from '../../model/limits.js';
import { builtIn } from '../../model/messages.js';

/** Past this, a refused body is left unread, so that an endless one is not endless work. */
const MAX_DISCARDED_BYTES = 256 * 1024 * 1024;

/** Reads a body, showing each chunk to `count` first. When that refuses, the rest is left unread. */
export async function readBody(request: Request, count: (chunk: Uint8Array) => void): Promise<Uint8Array[]> {
  if (request.bodyUsed) {
    throw new Error('The body of the request has been read already. Read `request.clone()` instead.');
  }
  const chunks: Uint8Array[] = [];
  const reader = request.body?.getReader();
  while (reader) {
    let chunk: Uint8Array | undefined;
    try {
      chunk = (await reader.read()).value;
      if (!chunk) break;
      count(chunk);
    } catch (thrown) {
      // Only a body that has a rest to discard is released, since on Node that costs as much as reading a small one.
      reader.releaseLock();
      throw chunk ? thrown : refusalOfBroken(thrown);
    }
    chunks.push(chunk);
  }
  return chunks;
}

/**
 * Throws away the rest of a refused body, since a browser reads no answer until its upload has ended.
 * Cancelling would not do: Node would close the connection before the refusal has been sent.
 */
export async function discardRefused(request: Request): Promise<void> {
  // workerd drops the connection with the response. Elsewhere that goes first, for clients that can read it early.
  if (globalThis.navigator?.userAgent === 'Cloudflare-Workers') await discardBody(request);
  else setTimeout(() => discardBody(request));
}

async function discardBody(request: Request): Promise<void> {
  try {
    const reader = request.body?.getReader();
    for (let size = 0; reader && size < MAX_DISCARDED_BYTES;) {
      const { done, value } = await reader.read();
      if (done) return;
      size += value.length;
    }
  } catch {
    // The connection broke, so nobody is waiting for the answer.
  }
}

function refusalOfBroken(error: unknown): Refusal {
  const isTooLarge = (error as { status?: number } | undefined)?.status === 413;
  return isTooLarge ? new Refusal(builtIn.bodyTooLarge, 413) : new Refusal(builtIn.bodyCutShort);
}

const decoder = new TextDecoder();

export function joinChunks(chunks: Uint8Array[]): Uint8Array {
  if (chunks.length === 1) return chunks[0];
  const bytes = new Uint8Array(chunks.reduce((size, chunk) => size + chunk.length, 0));
  let offset = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, offset);
    offset += chunk.length;
  }
  return bytes;
}

export function decodeText(chunks: Uint8Array[]): string {
  return decoder.decode(joinChunks(chunks));
}

// A counter sees a body chunk by chunk, and refuses it as soon as it is past a limit.

export type ByteCounter = (chunk: Uint8Array) => void;

/** The hidden state and a button are posted beside the form's own fields. */
export const OWN_ENTRIES = 2;

export function textCounter(limits: Limits): ByteCounter {
  let bytes = 0;
  return (chunk) => enforce(limits, 'textBytes', (bytes += chunk.length));
}

export function urlEncodedCounter(limits: Limits): ByteCounter {
  const AMPERSAND = 38;
  const countText = textCounter(limits);
  let entries = 1;
  return (chunk) => {
    countText(chunk);
    for (let at = chunk.indexOf(AMPERSAND); at >= 0; at = chunk.indexOf(AMPERSAND, at + 1)) entries++;
    enforce(limits, 'fields', entries - OWN_ENTRIES);
  };
}
