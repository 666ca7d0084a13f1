import { Refusal } from '../model/limits.js';

/**
 * Reads a body, showing each chunk to `meter` first. When the meter refuses, the rest is left unread. It is
 * not cancelled, since Node would then close the connection before the refusal has been sent.
 */
export async function readBody(request: Request, meter: (chunk: Uint8Array) => void): Promise<Uint8Array[]> {
  if (request.bodyUsed) {
    throw new Error('The body of the request has been read already. Read `request.clone()` instead.');
  }
  const chunks: Uint8Array[] = [];
  const reader = request.body?.getReader();
  while (reader) {
    const { done, value } = await reader.read().catch(refuseBroken);
    if (done) break;
    meter(value);
    chunks.push(value);
  }
  return chunks;
}

function refuseBroken(error: unknown): never {
  if ((error as { status?: number } | undefined)?.status === 413) {
    throw new Refusal('The form is larger than the server accepts (BODY_SIZE_LIMIT).', 413);
  }
  throw new Refusal('The form did not arrive whole.');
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
