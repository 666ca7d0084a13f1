import { BROWSER, DEV } from 'esm-env';
import { mount, unmount, untrack } from 'svelte';
import type { LoadedForm } from '../../wire/form.js';
import { connectDocument, takeOverServerPage } from './connect.js';
import EmptyForm from './EmptyForm.svelte';
import { isHot } from './hot-update.js';
import type { Session } from './session.js';
import { noteLeft, surroundings, type PageAround } from './streaming.js';

// A test may resolve the browser's modules and have no DOM.
if (BROWSER && globalThis.document) void unmount(mount(EmptyForm, { target: document.createElement('div') }));

/** Call it while a component initialises. The session follows the getter until that component is destroyed. */
export function follow(session: Session, getForm: () => LoadedForm): void {
  if (!BROWSER) return;
  let given = session.store.form;
  let around: PageAround;
  // With `experimental.async`, a block renders for new data before any effect hears of that.
  session.mayBeOutOfStep = () => getForm() !== given;
  untrack(() => takeOverServerPage(session));

  $effect.pre(() => {
    const form = getForm();
    untrack(() => {
      around = surroundings();
      // A getter may give nothing for a moment, as its dialog closes.
      if (form && form !== given) session.receive((given = form));
    });
  });
  $effect.pre(() => {
    const disconnect = connectDocument(session);
    return () => {
      untrack(() => {
        session.commit();
        disconnect();
        noteLeft(session.editor, around);
        if (DEV && isHot) session.editor.resumes = session.editor.lingers = true;
        session.editor.detach();
      });
    };
  });
  $effect(() => session.page.follow());
}
