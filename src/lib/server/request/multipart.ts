import { enforce, Refusal, type Limits } from '../../model/limits.js';
import { builtIn } from '../../model/messages.js';
import type { PostEntry } from '../../wire/request.js';
import { joinChunks, OWN_ENTRIES, readBody } from './body.js';

// `request.formData()` cannot tell text from files until it holds the whole body, which is too late for a
// limit on text. So the parts are found here as the chunks arrive.

const END_OF_HEADERS = '\r\n\r\n';
const DISPOSITION = /\r\ncontent-disposition:([^\r\n]*)/i;
const PARAMETER = /; ?(\w+)=(?:"([^"]*)"|([^;\t ]*))/g;
const TYPE = /\r\ncontent-type:(.*)/i;

const oneCharacterPerByte = new TextDecoder('latin1');
const utf8 = new TextDecoder('utf-8', { ignoreBOM: true });

const damagedBody = (): Refusal => new Refusal(builtIn.damagedMultipart);

/** Where a part lies in the body, in bytes. */
interface BodyPart {
  headers: number;
  content: number;
  end: number;
}

/** For a form that takes no files, a file counts as text, so that nobody can make it hold a large one. */
export async function readMultipart(
  request: Request,
  limits: Limits,
  takesFiles: boolean
): Promise<PostEntry[]> {
  const boundary = /boundary=(?:"([^"]{1,70})"|([^;\s"]{1,70}))/i.exec(request.headers.get('content-type')!);
  if (!boundary) throw damagedBody();
  const scanner = new Scanner(`\r\n--${boundary[1] ?? boundary[2]}`, limits, takesFiles);
  const bytes = joinChunks(await readBody(request, (chunk) => scanner.scan(chunk)));
  return scanner.finish().map((part) => toEntry(bytes, part));
}

class Scanner {
  readonly #parts: BodyPart[] = [];
  readonly #spent = { textBytes: 0, fileBytes: 0 };
  #section: 'preamble' | 'headers' | 'text' | 'file' | 'epilogue' = 'preamble';
  /** The current part's headers, as far as they have been scanned. */
  #headers = '';
  /** What has not been scanned, and where it starts. The first delimiter has no line break before it. */
  #unread = '\r\n';
  #offset = -2;

  constructor(
    private readonly delimiter: string,
    private readonly limits: Limits,
    private readonly takesFiles: boolean
  ) {}

  scan(chunk: Uint8Array): void {
    this.#unread += oneCharacterPerByte.decode(chunk);
    while (this.#section === 'headers' ? this.#scanHeaders() : this.#scanContent());
    // What is held back may be the start of something that the next chunk completes.
    this.#skip(Math.max(0, this.#unread.length - this.delimiter.length - END_OF_HEADERS.length));
  }

  finish(): BodyPart[] {
    if (this.#section !== 'epilogue') throw damagedBody();
    return this.#parts;
  }

  #scanHeaders(): boolean {
    const at = this.#unread.indexOf(END_OF_HEADERS);
    if (at < 0) return false;
    this.#skip(at + END_OF_HEADERS.length);
    this.#parts.at(-1)!.content = this.#offset;
    const isFile = this.takesFiles && dispositionOf(this.#headers).filename !== undefined;
    this.#section = isFile ? 'file' : 'text';
    return true;
  }

  #scanContent(): boolean {
    const at = this.#section === 'epilogue' ? -1 : this.#unread.indexOf(this.delimiter);
    const next = at + this.delimiter.length;
    if (at < 0 || this.#unread.length < next + 2) return false;

    const isLast = this.#unread.startsWith('--', next);
    this.#skip(at);
    if (this.#parts.length) this.#parts.at(-1)!.end = this.#offset;
    this.#section = isLast ? 'epilogue' : 'headers';
    this.#skip(this.delimiter.length);
    this.#headers = '';
    if (!isLast) this.#parts.push({ headers: this.#offset, content: 0, end: 0 });
    enforce(this.limits, 'fields', this.#parts.length - OWN_ENTRIES);
    return true;
  }

  #skip(length: number): void {
    const limit = this.#section === 'file' ? 'fileBytes' : 'textBytes';
    enforce(this.limits, limit, (this.#spent[limit] += length));
    if (this.#section === 'headers') this.#headers += this.#unread.slice(0, length);
    this.#unread = this.#unread.slice(length);
    this.#offset += length;
  }
}

function toEntry(bytes: Uint8Array, part: BodyPart): PostEntry {
  const headers = utf8.decode(bytes.subarray(part.headers, part.content));
  const content = bytes.subarray(part.content, part.end);
  const { name, filename } = dispositionOf(headers);
  if (name === undefined) throw damagedBody();
  if (filename === undefined) return [name, utf8.decode(content)];
  return [name, new File([content as BlobPart], filename, { type: TYPE.exec(headers)?.[1].trim() })];
}

/** The parameters of a part's Content-Disposition. Browsers escape only quotes and line breaks in them. */
function dispositionOf(headers: string): { name?: string; filename?: string } {
  const found: { name?: string; filename?: string } = {};
  for (const [, key, quoted, bare] of (DISPOSITION.exec(headers)?.[1] ?? '').matchAll(PARAMETER)) {
    const known = key.toLowerCase();
    if (known === 'name' || known === 'filename')
      found[known] ??= (quoted ?? bare).replace(/%(22|0D|0A)/gi, decodeURIComponent);
  }
  return found;
}
