/** What a row button does. `to` matters only to a move. */
export interface RowCommand {
  operation: 'append' | 'insert' | 'remove' | 'move' | 'addKey' | 'removeKey';
  from: number;
  to: number;
  /** The list's. For `addKey` it is the record's, and for `removeKey` the key's. */
  path: string;
}

/** A row button's value. */
export function writeRowCommand({ operation, from, to, path }: RowCommand): string {
  return `${operation}:${from}:${to}:${path}`;
}

export function readRowCommand(text: string): RowCommand | undefined {
  const [, operation, from, to, path] =
    /^(append|insert|remove|move|addKey|removeKey):(-?\d+):(-?\d+):(.*)$/s.exec(text) ?? [];
  return operation
    ? { operation: operation as RowCommand['operation'], from: +from, to: +to, path }
    : undefined;
}
