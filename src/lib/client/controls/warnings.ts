import { untidied } from '../../wire/match-rows.js';
import type { Cell } from '../state/cell.js';
import { cellsIn, failingIn } from '../state/find.js';
import { warn } from '../state/warn.js';
import type { Control } from './adapter.js';
import { membersOf } from './form-element.js';
import type { Ties } from './ties.js';

// Every call of these is behind `DEV`, so a production build has none of this file.

const TIME_TO_SHOW = 500;

/** Looks for errors of a refused submit that the user cannot see. `isWatched` is false for an autosave. */
export function warnOfRefusal(ties: Ties, isWatched: boolean): void {
  const { unplaced } = ties.store;
  if (unplaced.length) warnOfUnplaced(unplaced);
  // The page's `onRefused` may yet open a tab or show a toast.
  else if (isWatched) setTimeout(() => warnOfUnseen(ties), TIME_TO_SHOW);
}

function warnOfUnseen({ form, store }: Ties): void {
  const failing = failingIn(store.root);
  // This has only what is rendered. A simulated DOM, which renders nothing, does not have it.
  const pageText = document.body.innerText as string | undefined;
  if (!form || !failing.length || pageText === undefined) return;
  const seen = untidied(`${pageText} ${membersOf(form).innerText}`);
  if (failing.some(({ messages }) => messages.visible.current.some((each) => seen.includes(untidied(each)))))
    return;
  const [{ path, messages }] = failing;
  warn(
    `The submit was refused, and none of its errors can be seen. The first is on ${path ? `"${path}"` : 'the form'} ` +
      `(${messages.visible.current[0]}). Show it, add an <ErrorSummary>, or mark its tab by \`live.errors\`.`
  );
}

function warnOfUnplaced(cells: Cell[]): void {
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
