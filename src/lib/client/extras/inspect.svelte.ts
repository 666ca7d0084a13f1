import type { Cell } from '../state/cell.js';
import { cellsIn, errorsIn } from '../state/find.js';
import { ListCell } from '../state/list-cell.js';
import type { Session } from '../api/session.js';

const MASK = '••••••';
const KEPT_REQUESTS = 10;

/** A form's values, errors and dirty fields as plain data, with sensitive values masked. */
export function inspect({ store: { root } }: Session): { values: unknown; errors: object; dirty: string[] } {
  const dirty = cellsIn(root).flatMap((cell) => (cell.dirty.current && cell.parent ? cell.path : []));
  return { values: printable(root), errors: errorsIn(root), dirty };
}

function printable(cell: Cell): unknown {
  const { value, part, children } = cell;
  if (part.sensitive) return MASK;
  if (cell instanceof ListCell) return children.map(printable);
  if (part.fields) return value && Object.fromEntries(children.map((child) => [child.key, printable(child)]));
  return value instanceof File ? `${value.name} (${value.size} bytes)` : value;
}

/** Starts a log of the form's latest requests, newest first. It holds no body. */
export function logRequests(session: Session): { readonly lines: readonly string[] } {
  let entries = $state.raw<{ text: string }[]>([]);
  let count = 0;

  $effect(() => {
    const { host } = session;
    session.host = {
      ...host,
      async fetch(url, init) {
        const start = performance.now();
        const name = `${++count}. POST ${url}`;
        const entry = { text: `${name}: waiting` };
        entries = [entry, ...entries].slice(0, KEPT_REQUESTS);
        const finish = (outcome: string | number): void => {
          const text = `${name}: ${outcome} after ${Math.round(performance.now() - start)} ms`;
          entries = entries.map((other) => (other === entry ? { text } : other));
        };
        try {
          const response = await host.fetch(url, init);
          finish(response.status);
          return response;
        } catch (error) {
          finish('no answer');
          throw error;
        }
      }
    };
    return () => (session.host = host);
  });

  return {
    get lines() {
      return entries.map(({ text }) => text);
    }
  };
}
