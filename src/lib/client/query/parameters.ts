import { isExactInQuery, type Parameter } from '../../wire/query.js';
import type { Rows, Tree } from '../../wire/tree.js';
import type { Cell } from '../state/cell.js';
import { cellsIn } from '../state/find.js';
import { blankOr, isSameInput, UNREADABLE } from '../state/input.js';
import { ListCell } from '../state/list-cell.js';

/** A public scalar or list that is in no list, with what it holds when the URL says nothing. */
export interface QueryField {
  cell: Cell;
  fallback: Tree;
}

export function queryFieldsOf(cell: Cell, fallback: Tree): QueryField[] {
  if (cell.part.readonly) return [];
  if (!cell.part.fields) return [{ cell, fallback }];
  return cell.children.flatMap((child) =>
    queryFieldsOf(child, (fallback as Record<string, Tree> | null)?.[child.key])
  );
}

/** What a URL has to say of a field, which is nothing while it has its default. */
export function parametersOf({ cell, fallback }: QueryField): Parameter[] {
  const name = cell.path;
  if (!(cell instanceof ListCell)) {
    const value = parameterText(cell);
    const isDefault = isSameInput(value.trim() && cell.entered, blankOr(cell.part, fallback));
    // For a field that may not be blank, the server reads a blank as the default.
    return isDefault || (!value.trim() && cell.part.constraints?.required) ? [] : [{ name, value }];
  }
  if (!cell.isGroup) return [...shortenedLists(cell, [fallback]), ...cellsIn(cell).flatMap(rowParameter)];

  const values = cell.entered.map(parameterText).filter((value) => value.trim());
  const defaults = rowsIn(fallback);
  if (values.length === defaults.length && values.every((value, at) => isSameInput(value, defaults[at])))
    return [];
  return (values.length ? values : ['']).map((value) => ({ name, value }));
}

/** A browser posts nothing for an unticked box or a removed row, which would bring back their defaults. */
export function untickedParameters({ cell, fallback }: QueryField): Parameter[] {
  if (!cell.usage.box) return cell.usage.rows ? shortenedLists(cell, [fallback]) : [];
  if (fallback === true) return [{ name: cell.path, value: 'false' }];
  return rowsIn(fallback).length ? [{ name: cell.path, value: '' }] : [];
}

/** A browser posts nothing for a field that only a component holds. */
export function boundParameters(field: QueryField): Parameter[] {
  const usages = cellsIn(field.cell).map(({ usage }) => usage);
  const isOnlyBound =
    usages.some(({ bound, widget }) => bound || widget) && !usages.some(({ control }) => control);
  return isOnlyBound ? parametersOf(field) : [];
}

/** A blank for each list that has fewer rows than one of the defaults which the server may lay it over. */
function shortenedLists(cell: Cell, fallbacks: Tree[]): Parameter[] {
  if (cell.part.readonly) return [];
  if (!(cell instanceof ListCell)) {
    const fieldIn = (tree: Tree, { key }: Cell): Tree => (tree as Record<string, Tree> | null)?.[key];
    return cell.children.flatMap((child) =>
      shortenedLists(
        child,
        fallbacks.map((tree) => fieldIn(tree, child))
      )
    );
  }
  const defaults = fallbacks.map(rowsIn);
  const beneath = cell.children.flatMap((row) => shortenedLists(row, [cell.part.start, ...defaults.flat()]));
  const isShorter = defaults.some((rows) => rows.length > cell.children.length);
  return isShorter ? [{ name: cell.path, value: '' }, ...beneath] : beneath;
}

function rowsIn(tree: Tree): Tree[] {
  return (tree as Rows | null)?.rows ?? [];
}

/** A row's blanks are written too, since they are all that says that it is there. */
function rowParameter(cell: Cell): Parameter[] {
  return cell.child || cell.part.readonly ? [] : [{ name: cell.path, value: parameterText(cell) }];
}

function parameterText({ entered, part, usage }: Cell): string {
  if (entered === UNREADABLE) return '?';
  if (entered instanceof Date) return entered.toJSON()?.replace('T00:00:00.000Z', '') ?? '?';
  const text = `${entered ?? ''}`;
  const isExact = part.kind === 'number' && text && (usage.exact || typeof entered === 'number');
  if (!isExact || isExactInQuery(text) || isNaN(+text)) return text;
  // One more zero tells a fraction from thousands.
  return isExactInQuery(`${+text}`) ? `${+text}` : `${+text}0`;
}
