import { beforeNavigate, goto } from '$app/navigation';
import type { BeforeNavigate } from '@sveltejs/kit';
import type { LoadedForm } from '../../wire/form.js';
import { sessionOf } from '../api/live.js';
import type { LiveState } from '../api/types.js';
import type { Editor } from '../saves/editor.js';
import { cellsIn } from '../state/find.js';

/**
 * Asks before the user leaves changes that no save is storing. It does not ask when the form's own submit redirects,
 * or when a navigation keeps the form. When the tab is closed or reloaded, the browser asks in its own words.
 *
 * @example
 * useLeaveGuard(live, 'Leave without saving?');
 */
export function useLeaveGuard(live: LiveState, message = 'You have unsaved changes. Leave this page?'): void {
  const session = sessionOf(live);
  /** The routes on which the form has been shown. With more than one, it is in a layout. */
  const routes = new Set<string | null | undefined>();

  beforeNavigate((navigation) => {
    const { type, willUnload, cancel } = navigation;
    const { editor } = session;
    routes.add(navigation.from?.route.id);
    if (editor.loads.isRedirecting && (type === 'goto' || type === 'leave')) return;
    session.commit();
    // An editor may have written to a hidden input, which fires no event.
    session.readSilentEdits();
    if (!hasUnsaved(editor, willUnload)) return;
    if (mayKeep(editor.store.form, navigation, routes.size > 1)) void askIfGone(editor, navigation, message);
    else if (type === 'leave' || !confirm(message)) cancel();
  });
}

function hasUnsaved({ store, saves, machine, autosaves }: Editor, willUnload: boolean): boolean {
  const { root, clashes, verdict } = store;
  // What is changed back during a save does not differ from what was loaded, but will from what is stored.
  if (saves.isPending && !saves.isUpToDate) return true;
  if (machine.status === 'reloading' || !root.dirty.current || !root.differences.current) return false;

  const willBeRefused =
    clashes.size > store.decided(true).length ||
    cellsIn(root).some((cell) => cell.messages.isFailing && cell.touchedAt <= verdict.checkedAt.current);
  return !(saves.isPending && autosaves) || willUnload || willBeRefused;
}

/** Whether the next page is likely to have the form too. Only its data can say for sure. */
function mayKeep(form: LoadedForm, { from, to, willUnload }: BeforeNavigate, isInLayout: boolean): boolean {
  if (willUnload || !from || !to) return false;
  const hasKey = form.suffix[0] === '=';
  const isSameRoute = from.route.id === to.route.id;
  if (form.route) return isSameRoute || isInLayout || (!hasKey && !from.url.pathname.endsWith(form.route));
  return from.url.pathname === to.url.pathname && (hasKey || from.url.search === to.url.search);
}

/** Asks after all if the navigation has taken the form away, and then brings it back with its edits. */
async function askIfGone(editor: Editor, navigation: BeforeNavigate, message: string): Promise<void> {
  const { from, delta, complete } = navigation;
  const { resumes } = editor;
  editor.resumes = editor.lingers = true;
  await complete.catch(() => {});

  if (editor.page || !hasUnsaved(editor, false) || confirm(message)) {
    editor.resumes = resumes;
    editor.lingers = false;
    editor.expire();
  } else if (delta) {
    history.go(-delta);
  } else {
    await goto(from!.url);
  }
}
