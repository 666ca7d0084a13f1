/** What a row button does. `to` matters only to a move. */
export interface RowCommand {
  operation: 'append' | 'insert' | 'remove' | 'move';
  from: number;
  to: number;
  /** The list's. */
  path: string;
}

/** A row button's value. */
export function writeRowCommand({ operation, from, to, path }: RowCommand): string {
  return `${operation}:${from}:${to}:${path}`;
}

export function readRowCommand(text: string): RowCommand | undefined {
  const [, operation, from, to, path] = /^(append|insert|remove|move):(-?\d+):(-?\d+):(.+)$/.exec(text) ?? [];
  return path ? { operation: operation as RowCommand['operation'], from: +from, to: +to, path } : undefined;
}
