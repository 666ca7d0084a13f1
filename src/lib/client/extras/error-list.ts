import { splitPath } from '../../wire/path.js';
import { inWords } from '../../wire/text.js';
import { failingIn } from '../state/find.js';
import { focusCell } from '../controls/focus.js';
import type { Session } from '../api/session.js';
import { fullLabelOf } from './described.js';

/** One entry of an `ErrorSummary`. */
export interface ListedError {
  key: string;
  /** `''` for an error of the whole form, and for a request that broke. */
  path: string;
  label: string;
  message: string;
  /** Where the field is, if the page has it. */
  href?: string;
  /** A click handler that focuses the field without adding to the history. */
  focus?: (event: Event) => void;
}

/** What broke the last request, if anything did. */
export function listFailure({ store }: Session): ListedError[] {
  const failure = store.unsaved ?? store.failure;
  return failure ? [{ key: '', path: '', label: '', message: failure.message }] : [];
}

/** Once a submit has failed, every visible error in the schema's order. */
export function listErrors(session: Session, label?: (path: string) => string | undefined): ListedError[] {
  const { root, unplaced, failedSubmits, form } = session.store;
  const listed: ListedError[] = [];
  // Without JavaScript, a row button brings a new page, with the errors that the last one showed.
  const carried = Object.values(form.posted?.reply.errors ?? {}).some((messages) => messages.length);
  if (!failedSubmits && !carried) return listed;

  const absent = new Set(unplaced);
  for (const cell of failingIn(root)) {
    const errors = cell.messages.visible.current;
    const { parent } = cell;
    const field = parent?.part.kind === 'group' && !cell.usage.control && !parent.usage.rows ? parent : cell;
    const { path } = field;
    const link = parent &&
      !absent.has(cell) &&
      !cell.part.readonly && {
        href: `#${field.id}`,
        focus(event: Event): void {
          const control = focusCell(session.page.ties, field) ?? document.getElementById(field.id);
          if (!control) return;
          event.preventDefault();
          control.focus();
          control.scrollIntoView?.({ block: 'center' });
        }
      };
    errors.forEach((message, index) => {
      listed.push({
        key: `${cell.id} ${index}`,
        path,
        label:
          path &&
          (label?.(path) ?? (form.described && fullLabelOf(form.described, field)) ?? pathInWords(path)),
        message,
        ...link
      });
    });
  }
  return listed;
}

/** `line_items.0.unitPrice` becomes `Line items 1 unit price`. */
function pathInWords(path: string): string {
  const steps = splitPath(path).map((step) => (/^\d+$/.test(step) ? Number(step) + 1 : step));
  return inWords(steps.join(' '));
}
