import { tick } from 'svelte';
import { addressOf, submitUrl } from '../requests/address.js';
import { prepare } from '../requests/sent.js';
import { send, unlessAborted, type Answer } from '../requests/transport.js';
import { passesOnSubmit, report } from './callbacks.js';
import type { Editor } from './editor.js';
import { showAnswer } from './exchange.js';

/**
 * Hands the form to one of the `buttons`. That is no save, and so stays out of the outbox: it waits for the saves
 * before it, and whatever is asked for later supersedes it, as it would a check.
 */
export async function press(editor: Editor, button: HTMLButtonElement): Promise<void> {
  const { store, machine, options, checks, saves, loads } = editor;
  if (!editor.page) return;
  const wereEnabled = editor.page.enabled();
  while (saves.isPending) await machine.done;
  if (!editor.page) return;

  await machine.start('submitting', async (signal) => {
    let answer: Answer | undefined;
    try {
      machine.owesCheck = options.changeEvent !== null;
      if (await passesOnSubmit(editor, options, button))
        answer = await ask(editor, button, wereEnabled, signal);
    } finally {
      if (!signal.aborted) {
        machine.enter('idle');
        checks.costly.recount();
        if (machine.owesCheck) checks.edited();
      }
    }
    if (!answer) return;
    if (store.outcome) editor.page?.showFailedSubmit({ movesFocus: !machine.owesCheck });
    await tick();
    report(options, answer);
    const location = answer.location ?? answer.reply?.pressed?.location;
    if (location) await loads.reload(location);
  });
}

async function ask(
  editor: Editor,
  { name, value }: HTMLButtonElement,
  wereEnabled: Set<unknown>,
  signal: AbortSignal
): Promise<Answer | undefined> {
  const { store, machine, page } = editor;
  if (signal.aborted || !page) return;
  const entries = page.read(wereEnabled);
  const sent = prepare(store, 'submit');
  machine.owesCheck = false;
  store.takeOutcome();

  const url = addressOf(page.action ?? submitUrl(editor), store.form);
  entries.push(...sent.files, [name, value]);
  const answer = await unlessAborted(
    signal,
    send(editor, { kind: 'button', url, state: sent.state, entries })
  );
  await page.calm();
  if (!answer || signal.aborted) return;
  if (editor.mayClashWithItself) delete answer.reply?.clashes;
  showAnswer(editor, sent, answer);
  return answer;
}
