import type { Handling, Scalar } from '../definition/shape.js';
import type { Schema } from './internals.js';

export interface ObjectContent {
  type: 'object';
  fields: [string, Schema][];
  /** What any other key of a record holds. */
  rest?: Schema;
  /** What a loose object asks of the keys that it does not name. */
  extra?: Schema;
  form?: 'record' | 'tuple';
  /** A loose object that is read as a record. */
  isMap?: true;
}

export interface UnionContent {
  type: 'union';
  tag: string;
  tagSchema: Schema;
  branches: { values: unknown[]; schema: Schema }[];
}

export type Content =
  | { type: 'scalar'; scalar: Scalar }
  | { type: 'list'; item: Schema; needsRows: boolean }
  | ObjectContent
  | UnionContent;

/** What a schema holds, with its wrappers taken off. */
export interface SchemaReading {
  content: Content;
  handling?: Handling;
  /** The options of the definitions that this schema came from. */
  embedded: readonly object[];
}

/** Reads one of the schemas that another is made of. */
export type Read = (schema: Schema) => SchemaReading;
