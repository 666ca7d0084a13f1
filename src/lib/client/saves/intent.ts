import { DRAFT_FIELD } from '../../wire/request.js';

/** What a save was asked to do. */
export interface Intent {
  /** The name and value of the button that was pressed, if it has a name. */
  button?: [name: string, value: string];
  /** Whether an edit brought it about, so that the user is still at work. */
  isAutosave: boolean;
  /** The tokens of the clashes that the user has decided by it. */
  overrule: string[];
}

export const isDraft = ({ button }: Intent): boolean => button?.[0] === DRAFT_FIELD;

/** Whether one save does something that another with the same values does not. */
export function goesFurther(one: Intent, other: Intent): boolean {
  if (isDraft(one)) return false;
  const addsButton = one.button && `${one.button}` !== `${other.button}`;
  return addsButton || isDraft(other) || one.overrule.some((token) => !other.overrule.includes(token));
}
