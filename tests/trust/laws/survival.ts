import { literal } from '../model/values.js';

const BYTES_PER_BYTE = 40;
const CALLS_PER_BYTE = 1;

const isReload = ({ stage }) => stage.startsWith('the load of');
const crashOf = ({ stage, thrown }) =>
  `${stage} threw\n    ${thrown.stack?.split('\n', 3).join('') ?? literal(thrown)}`;

/** What was saved loads again. */
export function* reloading({ seen }) {
  if (seen.thrown && isReload(seen)) yield crashOf(seen);
}

/** No request ends the process, or costs more than its size explains. `work.test.ts` tries large ones. */
export function* survival({ seen, rejections, logged, source, stored }) {
  if (seen.thrown && !isReload(seen)) yield crashOf(seen);
  if (rejections.length) yield `a rejection was not handled\n    ${rejections[0]}`;
  if (logged.length && !seen.thrown) yield `an error was logged\n    ${logged[0]}`;

  const size = source.length + literal(stored).length + literal(seen.post).length;
  if (seen.calls > CALLS_PER_BYTE * size) yield `too many calls\n    ${seen.calls} for ${size} bytes`;
  const bytes = seen.sent.reply?.length ?? 0;
  if (bytes > BYTES_PER_BYTE * size) yield `too long a reply\n    ${bytes} for ${size} bytes`;
}
