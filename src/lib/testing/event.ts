import type { RequestEvent } from '@sveltejs/kit';
import { joinChunks } from '../server/request/body.js';

/** What the server code under test finds in its `event`. */
export interface EventOptions {
  /** The page's URL or path. Default `/`. */
  url?: string;
  params?: Record<string, string>;
  locals?: Partial<App.Locals>;
  /** The cookies to start with. Those that the server sets are kept for later requests. */
  cookies?: Record<string, string>;
  headers?: Record<string, string>;
}

/** An event for the page's load or, given `target` and `init`, for a post from the page. */
export async function createEvent(
  options: EventOptions,
  cookies: Map<string, string>,
  target = '',
  init?: RequestInit
): Promise<RequestEvent> {
  const url = new URL(target, new URL(options.url ?? '/', 'http://localhost'));
  const { body, type } = await encodeBody(init?.body);
  const headers = new Headers(options.headers);
  if (type) headers.set('content-type', type);
  new Headers(init?.headers).forEach((value, name) => headers.set(name, value));
  const event = {
    url,
    request: new Request(url.href, { method: init?.method, headers: [...headers], body }),
    params: options.params ?? {},
    locals: { ...options.locals },
    route: { id: null },
    cookies: {
      get: (name: string) => cookies.get(name),
      getAll: () => [...cookies].map(([name, value]) => ({ name, value })),
      set: (name: string, value: string) => void cookies.set(name, value),
      delete: (name: string) => void cookies.delete(name)
    },
    fetch,
    setHeaders: () => {},
    getClientAddress: () => '127.0.0.1',
    isDataRequest: false,
    isSubRequest: false
  };
  return event as unknown as RequestEvent;
}

/** Node's `Request` cannot take the `FormData`, `File` and `URLSearchParams` of a simulated DOM. */
async function encodeBody(body: RequestInit['body']): Promise<{ body?: BodyInit | null; type?: string }> {
  if (body instanceof FormData) return encodeMultipart(body);
  return body instanceof URLSearchParams
    ? { body: `${body}`, type: 'application/x-www-form-urlencoded' }
    : { body };
}

async function encodeMultipart(data: FormData): Promise<{ body: BodyInit; type: string }> {
  const boundary = `boundary-${crypto.randomUUID()}`;
  const encoder = new TextEncoder();
  const quote = (text: string): string => `"${text.replace(/["\r\n]/g, encodeURIComponent)}"`;
  const parts: Uint8Array[] = [];
  for (const [name, value] of data) {
    const file =
      typeof value === 'string' ? '' : `; filename=${quote(value.name)}\r\nContent-Type: ${value.type}`;
    parts.push(
      encoder.encode(`--${boundary}\r\nContent-Disposition: form-data; name=${quote(name)}${file}\r\n\r\n`)
    );
    parts.push(
      typeof value === 'string' ? encoder.encode(value) : await bytesOf(value),
      encoder.encode('\r\n')
    );
  }
  parts.push(encoder.encode(`--${boundary}--\r\n`));
  return { body: joinChunks(parts) as BodyInit, type: `multipart/form-data; boundary=${boundary}` };
}

/** Some simulated DOMs have no `Blob.arrayBuffer`, but all have a `FileReader`. */
function bytesOf(file: File): Promise<Uint8Array> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(new Uint8Array(reader.result as ArrayBuffer));
    reader.onerror = () => reject(reader.error);
    reader.readAsArrayBuffer(file);
  });
}
