import { enforce, Refusal, type Limits } from '../../model/limits.js';
import { ROW_FIELD, STATE_FIELD, type State } from '../../wire/request.js';
import { decodeText, readBody } from './body.js';
import { textMeter, urlEncodedMeter } from './meters.js';
import { readMultipart } from './multipart.js';
import { Names } from './names.js';
import { readState, stepsOf } from './state.js';

/** A request's body, read but not yet cast. */
export interface Post {
  state?: State;
  /** What the controls posted. A script posts only files this way. */
  names?: Names;
  /** The row button that was pressed. */
  command?: { operation: string; from: number; to: number; path: string };
  /** Whether the browser, or something like `curl`, posted the form without our script. */
  native: boolean;
}

export async function readPost(request: Request, limits: Limits, takesFiles: boolean): Promise<Post> {
  const contentType = request.headers.get('content-type') ?? '';
  const type = contentType.split(';', 1)[0].trim().toLowerCase();
  if (type === 'multipart/form-data')
    return readEntries(await readMultipart(request, limits, takesFiles), limits);

  enforce(limits, 'textBytes', Number(request.headers.get('content-length')));
  if (type === 'application/x-www-form-urlencoded') {
    const text = decodeText(await readBody(request, urlEncodedMeter(limits)));
    return readEntries(new URLSearchParams(text), limits);
  }
  if (type !== 'text/plain') throw new Refusal('The body is not a form.', 415);
  return { state: readState(decodeText(await readBody(request, textMeter(limits))), limits), native: false };
}

function readEntries(entries: Iterable<[string, FormDataEntryValue]>, limits: Limits): Post {
  const names = new Names();
  const post: Post = { names, native: true };
  let fields = 0;
  let places = 0;
  // Each new step of a name is a field or a row, and costs memory whether or not the form has it.
  const count = (): void => enforce(limits, 'fields', ++places - limits.rows);
  for (const [name, value] of entries) {
    if (name === STATE_FIELD) {
      if (post.state) throw new Refusal('The form has its hidden state twice.');
      post.state = readState(value, limits);
    } else if (name === ROW_FIELD) {
      post.command = readCommand(value, limits);
    } else {
      enforce(limits, 'fields', ++fields);
      names.open(stepsOf(name, limits), count).values.push(value);
    }
  }

  const page = post.state?.page;
  for (const path of page?.boxes ?? []) names.open(path.split('.'), count).box = true;
  for (const path of page?.exact ?? []) names.open(path.split('.'), count).exact = true;
  post.native = !post.state || page !== undefined;
  return post;
}

function readCommand(value: FormDataEntryValue, limits: Limits): Post['command'] {
  const match = typeof value === 'string' && /^(append|insert|remove|move):(-?\d+):(-?\d+):(.+)$/.exec(value);
  if (!match) throw new Refusal('The row button is damaged.');
  const [, operation, from, to, path] = match;
  stepsOf(path, limits);
  return { operation, from: Number(from), to: Number(to), path };
}
