import { beforeNavigate } from '$app/navigation';
import type { LiveState } from './types.js';
import { sessionOf } from './use-live-form.js';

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
    if (!live.changed || session.savedAt) return;
    if (type === 'leave' || !confirm(message)) cancel();
  });
}
