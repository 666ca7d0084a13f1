import type { Cell } from '../state/cell.js';
import { cellsIn } from '../state/find.js';
import { warn } from '../state/warn.js';
import type { Control } from './adapter.js';
import type { Ties } from './ties.js';

// Every call of these is behind `DEV`, so a production build has none of this file.

export function warnOfUnplaced(cells: Cell[]): void {
  for (const { path, messages } of cells) {
    warn(
      `The submit failed on "${path}" (${messages.visible.current[0]}), which the page does not render. ` +
        'Render the field, give it a value in `initial`, or show `live.formErrors`.'
    );
  }
}

export function warnOfBareTextarea(control: Control, cell: Cell): void {
  if (control.type !== 'textarea' || control.defaultValue || !`${cell.entered ?? ''}`.trim()) return;
  warn(
    `The textarea for "${cell.path}" is empty in the server's HTML, so a post without JavaScript would erase its text. ` +
      `Write <textarea {...f} value={f.value}> with f = field('${cell.path}', { type: 'textarea' }), or use <Field>.`
  );
}

export function warnOfButton({ path }: Cell): void {
  warn(
    `field('${path}') is spread on a button, which submits the form until the scripts have arrived. With ` +
      `f = field('${path}'), write <Switch.Root bind:checked={f.current} name={f.name} {...f.widget}> instead.`
  );
}

export function warnOfBareRows({ store }: Ties): void {
  for (const cell of cellsIn(store.root)) {
    if (!cell.usage.rows || cell.part.readonly) continue;
    warn(
      `The rows of "${cell.path}" need hidden state to work without JavaScript. ` +
        'Use <LiveForm {live}> in place of <form {...live.formProps}>.'
    );
  }
}

/** Looks for controls that work with JavaScript and would not without. */
export function warnOfControls(ties: Ties): void {
  for (const control of ties.controls) {
    const cell = ties.cellOf(control);
    if (cell && control.type === 'file' && ties.form!.getAttribute('enctype') !== 'multipart/form-data') {
      warn(
        `The file in "${cell.path}" cannot be posted without enctype="multipart/form-data". ` +
          '`formProps` sets it for a schema with z.file(), so remove your own enctype.'
      );
    }
    const isChoice = control.type === 'checkbox' || control.type === 'select-multiple';
    if (cell && isChoice && control.matches(':disabled') && cell.usage.control && !cell.usage.disabled) {
      warn(
        `The control for "${cell.path}" is disabled, so a post without JavaScript would untick it. ` +
          `Write field('${cell.path}', { disabled: true }), also within a disabled fieldset.`
      );
    }
    if (cell?.part.kind === 'date' && control.type.startsWith('date') && !cell.usage.typed) {
      warn(
        `The server cannot know which text the control for "${cell.path}" needs. ` +
          `Write field('${cell.path}', { type: '${control.type}' }).`
      );
    }
  }
}
