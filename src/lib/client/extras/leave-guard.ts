import { beforeNavigate } from '$app/navigation';
import type { LiveState } from '../api/types.js';
import { sessionOf } from '../api/live.js';

/**
 * Asks before the user leaves a changed form, but not when its own submit redirects. When the tab is closed
 * or reloaded, the browser asks in its own words.
 *
 * @example
 * useLeaveGuard(live, 'Leave without saving?');
 */
export function useLeaveGuard(live: LiveState, message = 'You have unsaved changes. Leave this page?'): void {
  const session = sessionOf(live);
  beforeNavigate(({ type, cancel }) => {
    if (session.machine.status === 'reloading') return;
    // An editor may have written to a hidden input, which fires no event.
    session.readSilentEdits();
    if (!live.changed || !live.dirty) return;
    if (type === 'leave' || !confirm(message)) cancel();
  });
}
