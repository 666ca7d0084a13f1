import type { Shape } from '../definition/shape.js';
import type { Node } from '../form/node.js';
import type { Limits } from '../limits.js';
import type { Conventions } from '../text/conventions.js';

export interface CastOptions extends Conventions {
  /** The input comes from the app, not from a person: its text is taken exactly as it is. */
  readonly stored?: boolean;
  /** The input is a schema's default, which is what that schema gives and not what it takes. */
  readonly isData?: boolean;
  /** Each sensitive value is passed over, and gets a stand-in. */
  readonly hidesSecrets?: boolean;
  readonly castPrivate?: boolean;
  /** A file's name, size and type may stand in for it. */
  readonly announcedFiles?: boolean;
  /** Given when the input comes from a request. */
  readonly limits?: Limits;
}

export type Fields = Readonly<Record<string | symbol, unknown>>;

/** Casts an input over what a field holds, for the parts of the cast that have to start one of their own. */
export type Lay = (shape: Shape, input: unknown, base: Node, options: CastOptions) => Node;
