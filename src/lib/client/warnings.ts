import type { Cell } from './cell.svelte.js';
import { walk } from './cells.svelte.js';
import { cellOf, controlsOf, type Control } from './controls.js';
import type { Session } from './session.svelte.js';
import type { Failure } from './store.js';

// Every call of these is behind `DEV`, so a production build has none of this file.

function warn(message: string): void {
  console.warn(`[sveltekit-live-form] ${message}`);
}

export function warnOfMissingAction({ status }: Failure, url: string): void {
  if (status !== 404 && status !== 405) return;
  warn(
    url.startsWith('/')
      ? `The check to "${url}" got ${status}. Add \`export const POST = served.endpoint\` to that route's +server.ts.`
      : `The action "${url}" got ${status}. Add \`export const actions = served.actions\` to +page.server.ts, ` +
          'or correct `changeEvent` and `submitEvent`.'
  );
}

export function warnOfUnplaced(cells: Cell[]): void {
  for (const { path, errors } of cells) {
    warn(
      `The submit failed on "${path}" (${errors[0]}), which the page does not render. ` +
        'Render the field, give it a value in `initial`, or show `live.formErrors`.'
    );
  }
}

export function warnOfBareTextarea(control: Control, cell: Cell): void {
  if (control.type !== 'textarea' || control.defaultValue || !`${cell.raw ?? ''}`.trim()) return;
  warn(
    `The textarea for "${cell.path}" is empty in the server's HTML, so a post without JavaScript would erase its text. ` +
      `Write <textarea {...f} value={f.value}> with f = field('${cell.path}', { type: 'textarea' }), or use <Field>.`
  );
}

/** Looks for markup that works with JavaScript and would not without. */
export function warnOfMarkup(session: Session, form: HTMLFormElement): void {
  walk(session.root, (cell) => {
    if (session.hasHiddenState || !cell.hasRows || cell.part.readonly) return;
    warn(
      `The rows of "${cell.path}" need hidden state to work without JavaScript. ` +
        'Use <LiveForm {live}> in place of <form {...live.formProps}>.'
    );
  });
  for (const control of controlsOf(form)) {
    const cell = cellOf(session, control);
    if (cell && control.type === 'file' && form.getAttribute('enctype') !== 'multipart/form-data') {
      warn(
        `The file in "${cell.path}" cannot be posted without enctype="multipart/form-data". ` +
          '`formProps` sets it for a schema with z.file(), so remove your own enctype.'
      );
    }
    if (cell?.part.kind === 'date' && control.type.startsWith('date') && !cell.isTyped) {
      warn(
        `The server cannot know which text the control for "${cell.path}" needs. ` +
          `Write field('${cell.path}', { type: '${control.type}' }).`
      );
    }
  }
}
