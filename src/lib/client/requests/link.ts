import type { Host } from '../../wire/form.js';
import type { PostEntry } from '../../wire/request.js';
import type { Cell } from '../state/cell.js';
import type { Store } from '../state/store.svelte.js';
import type { Machine } from './machine.js';
import type { LiveFormOptions } from './options.js';

/** What requests need of the page. Nothing in this folder touches the DOM itself. */
export interface PagePort {
  /** Where the form element posts. */
  readonly action: string | undefined;
  /** Whether it still shows the form that this one has replaced. */
  readonly isOutdated: boolean;
  /** The controls that count just now. */
  enabled(): Set<unknown>;
  /** Brings the cells up to date with the controls, and gives the entries that belong to no field. */
  read(wereEnabled?: Set<unknown>): PostEntry[];
  /** Call it before stored values are taken in. Gives the cell in which the user is typing. */
  willLoad(): Cell | undefined;
  willBePatched(): void;
  /** Settles, within a bound, when the page can change with no harm. */
  calm(): Promise<void>;
  drawn(): Promise<void>;
  placeErrors(): void;
  showFailedSubmit(how: { movesFocus: boolean }): void;
}

/** What the requests of one form share. */
export interface Link {
  readonly store: Store;
  readonly machine: Machine;
  /** Absent once the page has left the form. */
  readonly page?: PagePort;
  readonly options: LiveFormOptions;
  readonly host: Host;
  /** Whether a save of this tab may have stored what the values do not follow yet. The next save finds out. */
  readonly mayClashWithItself: boolean;
  /** Hears which schema the server has answered with. */
  hearSchema(schema: string): void;
}
