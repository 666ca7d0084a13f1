import type { Shape } from '../definition/shape.js';
import type { Node } from '../nodes/node.js';
import type { Conventions } from '../text/conventions.js';
import type { FromPage } from './meter.js';

export interface CastOptions extends Conventions {
  /** The input comes from the app, not from a person: its text is taken exactly as it is. */
  readonly stored?: boolean;
  /** The input is a schema's default, which is what that schema gives and not what it takes. */
  readonly isData?: boolean;
  /** Each sensitive value in the input gets a stand-in, or else is ignored. */
  readonly onSensitive?: 'standIn' | 'ignore';
  readonly castPrivate?: boolean;
  /** A file's name, size and type may stand in for it. */
  readonly announcedFiles?: boolean;
  /** A merge takes only edits, and an unticked box is none: a stored `null` stays, unless `false` is spelt out. */
  readonly keepsUnanswered?: boolean;
  /** Given when the input comes from a request. */
  readonly fromPage?: FromPage;
}

export type Fields = Readonly<Record<string | symbol, unknown>>;

/** Casts an input over what a field holds, for the parts of the cast that have to start one of their own. */
export type CastField = (shape: Shape, input: unknown, base: Node, options: CastOptions) => Node;

export type PostCastOptions = CastOptions & { readonly fromPage: FromPage };
