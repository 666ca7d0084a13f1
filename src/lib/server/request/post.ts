import { enforce, Refusal, type Limits } from '../../model/limits.js';
import { builtIn } from '../../model/messages.js';
import type { Version } from '../../wire/reply.js';
import {
  BUTTON_FIELD,
  DRAFT_FIELD,
  KEY_FIELD,
  LATE_FIELDS,
  ROW_FIELD,
  STATE_FIELD,
  type PostEntry,
  type State
} from '../../wire/request.js';
import { readRowCommand, type RowCommand } from '../../wire/row-command.js';
import { decodeText, readBody, textCounter, urlEncodedCounter } from './body.js';
import { readMultipart } from './multipart.js';
import { NamesBuilder, type Names } from './names.js';
import { readState, stepsOf } from './state.js';
import { parseUrlEncoded } from './url-encoded.js';

/** A request's body, read but not yet cast. */
export interface Post {
  /** That of its state, and 1 if it has none. */
  version: Version;
  state?: State;
  /** The state as it was posted. */
  stateText?: string;
  /** What the controls posted, in order, without the library's own entries. */
  controls: PostEntry[];
  /** The same as a tree. A script posts only files, its button and what is not the schema's this way. */
  names?: Names;
  /** The row button that was pressed. */
  command?: RowCommand;
  /** What was typed as the next key of each record, by its path. */
  newKeys?: Map<string, string>;
  /** Whether the draft button was pressed. */
  draft?: boolean;
  /** Which of the `buttons` was pressed. */
  button?: string;
  /** Whether the browser, or something like `curl`, posted the form without our script. */
  native: boolean;
  /** How many characters its names and texts have. */
  size: number;
}

export async function readPost(request: Request, limits: Limits, takesFiles: boolean): Promise<Post> {
  const contentType = request.headers.get('content-type') ?? '';
  const type = contentType.split(';', 1)[0].trim().toLowerCase();
  if (type === 'multipart/form-data')
    return readEntries(await readMultipart(request, limits, takesFiles), limits);

  enforce(limits, 'textBytes', Number(request.headers.get('content-length')));
  if (type === 'application/x-www-form-urlencoded')
    return readEntries(
      parseUrlEncoded(decodeText(await readBody(request, urlEncodedCounter(limits)))),
      limits
    );
  if (type !== 'text/plain') throw new Refusal(builtIn.notAForm, 415);

  const text = decodeText(await readBody(request, textCounter(limits)));
  const state = readState(text, limits);
  if (state.v !== 1) throw new Refusal(builtIn.unknownVersion);
  return { version: 1, state, controls: [], native: false, size: text.length };
}

export function readEntries(entries: Iterable<PostEntry>, limits: Limits): Post {
  const post: Post = { version: 1, controls: [], native: true, size: 0 };
  const names = new NamesBuilder(limits);

  for (const entry of entries) {
    const [name, value] = entry;
    post.size += name.length + (typeof value === 'string' ? value.length : 0);
    if (name === STATE_FIELD) {
      if (post.state) throw new Refusal(builtIn.repeatedState);
      post.state = readState(value, limits);
      post.stateText = value as string;
    } else if (name === ROW_FIELD) {
      post.command = readCommand(value, limits);
    } else if (name.startsWith(KEY_FIELD)) {
      enforce(
        limits,
        'fields',
        (post.newKeys ??= new Map()).set(name.slice(KEY_FIELD.length), `${value}`).size
      );
    } else if (name === DRAFT_FIELD) {
      post.draft = true;
    } else if (name === BUTTON_FIELD) {
      post.button = `${value}`;
    } else if (name === LATE_FIELDS.boxes) {
      names.open(latePath(value)).box = true;
    } else if (name === LATE_FIELDS.exact) {
      names.open(latePath(value)).exact = true;
    } else {
      enforce(limits, 'fields', post.controls.push(entry));
      names.open(name).add(value);
    }
  }

  const page = post.state?.page;
  for (const path of page?.boxes ?? []) names.open(path).box = true;
  for (const path of page?.exact ?? []) names.open(path).exact = true;
  post.version = post.state?.v ?? 1;
  post.native = !post.state || page !== undefined;
  if (post.native || names.root.children) post.names = names.root;
  return post;
}

function latePath(value: FormDataEntryValue): string {
  if (typeof value !== 'string') throw new Refusal(builtIn.damagedState);
  return value;
}

function readCommand(value: FormDataEntryValue, limits: Limits): RowCommand {
  const command = typeof value === 'string' && readRowCommand(value);
  if (!command) throw new Refusal(builtIn.damagedRowButton);
  stepsOf(command.path, limits);
  return command;
}
