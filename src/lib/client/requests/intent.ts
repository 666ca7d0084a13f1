import { DRAFT_FIELD } from '../../wire/request.js';

/** How a submit was asked for. */
export interface Intent {
  submitter: HTMLButtonElement | null;
  /** Whether an edit brought it about, so that the user is still at work and has decided nothing. */
  isAutosave: boolean;
  /** Whether it has left without deciding the clashes that the user was shown. */
  leavesClashes?: boolean;
}

export const isDraft = ({ submitter }: Intent): boolean => submitter?.name === DRAFT_FIELD;

/** Whether a submit asks for more than the one that is under way does. */
export function goesFurther(next: Intent, current: Intent): boolean {
  if (isDraft(next)) return false;
  const addsButton = !current.submitter && Boolean(next.submitter?.name);
  return isDraft(current) || addsButton || (Boolean(current.leavesClashes) && !next.isAutosave);
}
