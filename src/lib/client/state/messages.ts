import { Fact } from './fact.svelte.js';

export const NONE: readonly string[] = [];

/** What the server has said of one field, and which of it the page shows. */
export class Messages {
  /** What the last check found. Absent when the field passed. */
  found?: readonly string[];
  /** What costly rules said when they last ran. */
  costly = NONE;
  /** Whether the time has come to show those two. */
  revealed = false;
  /** Whether the user is still at the field, so that those two may lose messages but gain none. */
  isHeld = false;
  /** What `reject` said. It lasts until the field changes. */
  rejected = NONE;
  /** What somebody else did to the field. */
  clashes = NONE;
  readonly visible = new Fact(NONE);

  get isFailing(): boolean {
    return Boolean(this.found ?? this.costly.length);
  }

  update(
    changes: Partial<Pick<Messages, 'found' | 'costly' | 'revealed' | 'isHeld' | 'rejected' | 'clashes'>>
  ): void {
    const {
      found = NONE,
      costly,
      revealed,
      isHeld,
      rejected,
      clashes,
      visible
    } = Object.assign(this, changes);
    const checked = [...found, ...costly].filter(
      (each) => revealed && (!isHeld || visible.current.includes(each))
    );
    // Many pages show only the first message, and the next save overrules a clash.
    const messages = [...clashes, ...checked, ...rejected];
    if (`${messages}` !== `${visible.current}`) visible.current = messages;
  }
}
