import type { PostCastOptions } from '../../model/cast/options.js';
import { Transfer } from '../../model/cast/transfer.js';
import { cast, chooseLayout } from '../../model/cast/tree.js';
import { FROM_ANY_BRANCH } from '../../model/cast/withhold.js';
import { hasPrivateKey, structureOf } from '../../model/definition/holds.js';
import type { Field, ListShape, ObjectShape, ScalarShape, Shape } from '../../model/definition/shape.js';
import { enforce, Refusal } from '../../model/limits.js';
import { builtIn } from '../../model/messages.js';
import { inputOf, ListNode, ObjectNode, valueOf, Verbatim, type Node } from '../../model/nodes/node.js';
import { isBlank } from '../../model/text/invisible.js';
import { dateText } from '../../wire/text.js';
import type { RowRef, Rows, Tree } from '../../wire/tree.js';
import type { Names } from '../request/names.js';

/** Controls have only so many ways to post one value. More texts than that are not compared with it one by one. */
const MOST_SPELLINGS = 8;

interface PostedRow {
  index: number;
  row: Names;
}

/**
 * Turns what controls posted into a tree of what the user changed, given what the page showed. A control
 * that posts what it was rendered with is left out, so that its value stays exactly as it was.
 */
export class ControlReader {
  #postedRows = 0;

  constructor(
    private readonly options: PostCastOptions,
    /** Without hidden state, nothing says which checkboxes were rendered, so all of them count as such. */
    private readonly hasState: boolean
  ) {}

  read(shape: Shape, shown: Node, names: Names | undefined): Tree {
    if (shape.private || (!names && this.hasState)) return undefined;
    if (shape.type === 'scalar') return this.#scalar(shape, shown, names);
    // A preprocessed object or list may be posted as one text.
    const text = shape.unfold && !names?.children && names?.values.length === 1 ? names.values[0] : undefined;
    if (typeof text === 'string' && (shape.type === 'object' || shape.item.type !== 'scalar')) return text;
    if (shape.type === 'list') return this.#list(shape, shown instanceof ListNode ? shown : undefined, names);
    return names || shown
      ? this.#object(shape, shown instanceof ObjectNode ? shown : undefined, names)
      : undefined;
  }

  #object(shape: ObjectShape, shown: ObjectNode | undefined, names: Names | undefined): Tree {
    const tree: Record<string | symbol, Tree> = {};
    const readField = (field: Field, slot: number): void => {
      tree[field.name] = this.read(
        field.shape,
        this.#shownAs(field, slot, shown),
        names?.children?.get(field.name)
      );
    };

    let [layout] = shape.layouts;
    if (shape.layouts.length > 1) {
      // The tags of a union come first, since they decide what the other names mean.
      for (const { when, fields } of shape.layouts) {
        for (const { slot } of when) readField(fields[slot], slot);
      }
      layout = chooseLayout(shape, tree, shown, this.options);
      tree[FROM_ANY_BRANCH] = !this.hasState;
    } else if (shown) {
      layout = shown.layout;
    }
    layout.fields.forEach(readField);

    for (const [key, child] of (shape.rest && names?.children) || []) {
      if (key !== '__proto__' && !Object.hasOwn(tree, key))
        tree[key] = this.read(shape.rest!, undefined, child);
    }
    return tree;
  }

  /** What the page showed under a field's name, which may have been the field of another branch. */
  #shownAs({ shape }: Field, slot: number, shown: ObjectNode | undefined): Node {
    if (!shown) return undefined;
    const old = shown.layout.fields[slot].shape;
    const node = shown.children[slot];
    if (old === shape) return node;
    if (old.sensitive || old.private || structureOf(old) !== structureOf(shape)) return undefined;
    return shape.type === 'scalar'
      ? node
      : cast(shape, new Transfer(old, node), undefined, { ...this.options, fromPage: undefined });
  }

  #list(shape: ListShape, shown: ListNode | undefined, names: Names | undefined): Tree {
    const posted: PostedRow[] = [];
    names?.children?.forEach((row, step) => {
      if (/^\d{1,15}$/.test(step)) posted.push({ index: Number(step), row });
    });
    posted.sort((a, b) => a.index - b.index);
    enforce(this.options.fromPage.limits, 'rows', (this.#postedRows += posted.length));
    if (posted.length || names?.hasAllRows)
      return this.#rows(shape, shown, posted, this.hasState && !names!.hasAllRows);

    const { item } = shape;
    if (item.type !== 'scalar' || (this.hasState && !names?.hasControl)) return undefined;
    return this.#group(item, shown, names);
  }

  /** Posted indexes only put rows in order. Nothing is sized from them. */
  #rows(shape: ListShape, shown: ListNode | undefined, posted: PostedRow[], keepsRows: boolean): Rows {
    const refs: RowRef[] = keepsRows && shown ? [...shown.refs] : [];
    const rows: Tree[] = refs.map(() => undefined);
    const known = refs.length;
    const taken = new Set<number>();
    let nextRef = shown?.nextRef ?? -1;
    for (const { index, row } of posted) {
      let position = keepsRows ? index : this.#storedPosition(shape, shown, index, row);
      // A second row with a stored key is a new one, which the check will flag. Nobody types a private key twice.
      if (taken.has(position)) {
        if (position >= 0 && hasPrivateKey(shape)) throw new Refusal(builtIn.repeatedRow);
        position = -1;
      }
      if (!keepsRows) taken.add(position);
      const tree = this.read(shape.item, shown?.rows[position], row);
      if (index < known) {
        rows[index] = tree;
      } else {
        refs.push(shown?.refs[position] ?? nextRef--);
        rows.push(tree);
      }
    }
    return { rows, refs };
  }

  /** A plain post has no refs. Its row is the stored one with the same key, or in a list without keys, index. */
  #storedPosition({ key }: ListShape, stored: ListNode | undefined, index: number, row: Names): number {
    if (!key) return index;
    const id = row.children?.get(key)?.values[0];
    return typeof id === 'string' && stored ? stored.indexOf(id) : -1;
  }

  /** A checkbox group, a multiple select or several files: one name, and any number of values. */
  #group(item: ScalarShape, shown: ListNode | undefined, names: Names | undefined): Tree {
    const values = (names?.values ?? []).filter((value) =>
      typeof value === 'string' ? !isBlank(value) : value.name
    );
    const unposted = new Set(shown?.rows.map((row) => String(inputOf(row))));
    const isUntouched =
      !item.sensitive &&
      values.length === shown?.rows.length &&
      values.every((value) => typeof value === 'string' && unposted.delete(value));
    return isUntouched ? undefined : values.map((value) => asInput(item, value, names));
  }

  #scalar(shape: ScalarShape, shown: Node, names: Names | undefined): Tree {
    // Boxes on a field that takes one value or a list of them.
    if (
      shape.whole?.takesList &&
      names &&
      (names.box || !this.hasState) &&
      names.hasControl &&
      names.values.length !== 1
    )
      return names.values.filter((value) => value !== '');
    if (!names?.values.length)
      return shape.kind === 'boolean' && (!this.hasState || names?.box) ? false : undefined;

    if (names.values.length > 1) return this.#several(shape, shown, names);
    const value = names.values[0];
    return this.#isEdit(shape, shown, value, names) ? asInput(shape, value, names) : undefined;
  }

  /** Several controls with one name. */
  #several(shape: ScalarShape, shown: Node, names: Names): Tree {
    const values = this.#distinct(shape, names);
    const edits =
      values.length > MOST_SPELLINGS
        ? values
        : values.filter((value) => this.#isEdit(shape, shown, value, names));
    if (edits.length > 1) return edits;
    return edits.length ? asInput(shape, edits[0], names) : undefined;
  }

  #isEdit(shape: ScalarShape, shown: Node, value: FormDataEntryValue, { exact }: Names): boolean {
    if (shape.sensitive || shape.kind === 'boolean') return true;
    if (typeof value !== 'string') return shape.kind !== 'json' || value.name !== '';
    return shown === undefined || !this.#wasShown(shape, shown, value, exact);
  }

  /** A hidden blank beside radios only speaks when none of them is chosen. */
  #distinct({ kind }: ScalarShape, { values, box }: Names): FormDataEntryValue[] {
    const distinct = new Set(values);
    if (distinct.size > 1 && kind !== 'boolean' && (box || (!this.hasState && kind === 'choice')))
      distinct.delete('');
    return [...distinct];
  }

  /** Whether a control that was given this node posts this text when nobody touches it. */
  #wasShown(shape: ScalarShape, node: Node, text: string, exact: boolean): boolean {
    const input = inputOf(node);
    // A number, date or select control drops a stored text that it cannot show, so its blank is not the user's.
    if (node instanceof Verbatim && node.miscast && !text)
      return exact || (shape.kind !== 'text' && shape.kind !== 'number');
    if (shape.kind === 'number' && exact)
      return text === String(valueOf(node) ?? '') && text === String(input ?? '');
    if (text === input) return true;

    if ((shape.kind === 'date' || shape.kind === 'dateTime') && this.#showsDate(input, text)) return true;
    if (typeof input !== 'string') return text === String(input ?? '');
    if (shape.kind !== 'text') return text === input.replace(/:00(\.000)?$/, '');

    const posted = text.replace(/\r\n?/g, '\n');
    const shown = input.replace(/\r\n?/g, '\n');
    if (posted === shown || exact) return posted === shown;
    // A textarea drops a newline at its start, a text input drops all of them, and an email input trims.
    return (
      `\n${posted}` === shown ||
      posted === shown.replaceAll('\n', '') ||
      (shape.trim && posted === shown.trim())
    );
  }

  #showsDate(date: unknown, text: string): boolean {
    // A date control may pad a time with zeros.
    const unpadded = text.replace(/\.000$/, '').replace(/(T\d\d:\d\d):00$/, '$1');
    const types = [undefined, 'date', 'datetime-local'];
    return types.some((type) => dateText(date, type, this.options.timeZone) === unpadded);
  }
}

function asInput(shape: ScalarShape, value: FormDataEntryValue, names: Names | undefined): Tree {
  return names?.exact && shape.kind === 'number' && typeof value === 'string' ? { exact: value } : value;
}
