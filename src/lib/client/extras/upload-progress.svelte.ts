import type { LiveState } from '../api/types.js';
import { sessionOf } from '../api/live.js';
import { CANCELLED } from '../requests/transport.js';

/** What `useUploadProgress` returns. */
export interface UploadProgress {
  /** Goes from 0 to 1, and is `null` at other times. */
  readonly current: number | null;
  /** Stops the upload, with no failure. The edits and the files stay. Once all is sent, it does nothing. */
  readonly cancel: () => void;
}

interface Upload {
  progress: number;
  /** Present until all is sent. */
  stop?: () => void;
}

/**
 * Reports how far a submit with files has come, and lets the user cancel it.
 *
 * @example
 * const upload = useUploadProgress(live);
 * // {#if upload.current !== null}<progress value={upload.current}></progress>{/if}
 */
export function useUploadProgress(live: LiveState): UploadProgress {
  const session = sessionOf(live);
  const { host } = session;
  /** The last upload, while it is under way. A button's goes on beside the save that has superseded it. */
  let latest = $state.raw<Upload>();

  // `fetch` cannot report on an upload.
  function upload(url: string, { headers, body, signal }: RequestInit): Promise<Response> {
    const request = new XMLHttpRequest();
    const own: Upload = $state({ progress: 0 });
    latest = own;
    return new Promise<Response>((resolve, reject) => {
      request.upload.onprogress = ({ loaded, total }) => (own.progress = total ? loaded / total : 0);
      request.upload.onloadend = () => delete own.stop;
      own.stop = () => {
        reject(CANCELLED);
        request.abort();
        session.editor.checks.doubt();
      };
      request.onloadend = () => {
        if (request.status) resolve(new Response(request.responseText || null, { status: request.status }));
        else reject(new TypeError('The upload was cut off.'));
      };
      signal?.addEventListener('abort', () => request.abort());
      request.open('POST', url);
      for (const [name, value] of new Headers(headers)) request.setRequestHeader(name, value);
      request.send(body as FormData);
    }).finally(() => {
      if (latest === own) latest = undefined;
    });
  }

  // A form under test has a host of its own, and no network.
  if (!session.store.form.host) {
    session.host = {
      ...host,
      fetch: (url, init) => (init.body instanceof FormData ? upload : host.fetch)(url, init)
    };
  }

  return {
    get current() {
      return live.submitting ? (latest?.progress ?? null) : null;
    },
    cancel: () => latest?.stop?.()
  };
}
