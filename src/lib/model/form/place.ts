import { isStep, joinPath, splitPath } from '../../wire/path.js';
import type { RowRef } from '../../wire/tree.js';
import { blankKey, cast } from '../cast/tree.js';
import type { ListShape, Shape } from '../definition/shape.js';
import { ListNode, ObjectNode, Ready, type Node } from '../nodes/node.js';

export const ROOT_REF = '$';

/** A row's step in a ref. Keys are set apart from positions, and lose their dots. */
function stepInRef(ref: RowRef): string {
  return typeof ref === 'number' ? String(ref) : `k${ref.replaceAll('%', '%25').replaceAll('.', '%2E')}`;
}

function rowRef(step: string): RowRef {
  if (step.startsWith('k')) return step.slice(1).replaceAll('%2E', '.').replaceAll('%25', '%');
  return /^-?\d+$/.test(step) ? Number(step) : NaN;
}

/** A field in one version of a form: its shape, what it holds, and the way to it from the root. */
export class Place {
  /** False at and beneath a key that no path can name, as `__proto__` is. Its record then speaks for it. */
  readonly isNamed: boolean;

  constructor(
    readonly shape: Shape,
    readonly node: Node,
    readonly parent?: Place,
    /** A field's name or a row's position. */
    readonly key: string | number = ''
  ) {
    this.isNamed =
      !parent || (parent.isNamed && parent.namesChildren && (typeof key === 'number' || isStep(key)));
  }

  /** Whether the page knows the fields or rows in it. */
  get namesChildren(): boolean {
    return true;
  }

  get path(): string {
    const { parent } = this;
    if (!parent) return '';
    return this.isNamed ? joinPath(parent.path, this.key) : parent.path;
  }

  /** Like the path, but with each row's identity in place of its position. */
  get ref(): string {
    const { parent, key } = this;
    if (!parent) return ROOT_REF;
    if (!this.isNamed) return parent.ref;
    return joinPath(
      parent.ref,
      typeof key === 'number' ? stepInRef((parent.node as ListNode).refs[key]) : key
    );
  }

  /** This field's part of the form's draft. */
  get draft(): unknown {
    return (this.parent?.draft as Record<string | number, unknown> | undefined)?.[this.key];
  }

  /** This place and those above it, nearest first. */
  get lineage(): Place[] {
    const places: Place[] = [this];
    for (let above = this.parent; above; above = above.parent) places.push(above);
    return places;
  }

  /** The rows of a list, or the fields of an object: those of its chosen branch, unless `ofAllBranches`. */
  children(ofAllBranches = false): Place[] {
    const { node, shape } = this;
    if (node instanceof ListNode)
      return node.rows.map((row, i) => new Place((shape as ListShape).item, row, this, i));
    if (!(node instanceof ObjectNode)) return [];
    const { fields } = node.layout;
    return fields
      .map((field, slot) => new Place(field.shape, node.children[slot], this, field.name))
      .filter((_, slot) => ofAllBranches || fields[slot].active);
  }

  descendants(ofAllBranches = false, found: Place[] = []): Place[] {
    for (const child of this.children(ofAllBranches)) {
      found.push(child);
      if (child.shape.type !== 'scalar') child.descendants(ofAllBranches, found);
    }
    return found;
  }

  /** The scalars beneath it, in any branch, whose node passes the test. Quicker than filtering `descendants`. */
  scalarsWhere(test: (node: Node) => boolean, found: Place[] = []): Place[] {
    const { node, shape } = this;
    const fields = node instanceof ObjectNode ? node.layout.fields : undefined;
    const nodes = node instanceof ListNode ? node.rows : ((node as ObjectNode | null)?.children ?? []);
    for (let at = 0; at < nodes.length; at++) {
      const inner = fields ? fields[at].shape : (shape as ListShape).item;
      if (inner.type === 'scalar' && !test(nodes[at])) continue;
      const child = new Place(inner, nodes[at], this, fields ? fields[at].name : at);
      if (inner.type === 'scalar') found.push(child);
      else child.scalarsWhere(test, found);
    }
    return found;
  }

  child(key: string | number): Place | undefined {
    const { shape } = this;
    if (shape.type === 'list') {
      // A list of another branch may hold nothing yet.
      const rows = this.node instanceof ListNode ? this.node.rows : [];
      const index = typeof key === 'number' || /^\d+$/.test(key) ? Number(key) : -1;
      return index >= 0 && index < rows.length ? new Place(shape.item, rows[index], this, index) : undefined;
    }
    if (shape.type !== 'object') return undefined;
    const name = String(key);
    if (!shape.rest && !shape.slots.has(name)) return undefined;
    const { layout, children, notes } = this.#object();
    const slot = (layout.keys ?? shape.slots).get(name);
    if (slot !== undefined) return new Place(layout.fields[slot].shape, children[slot], this, name);
    // A record has a place for every key, so that one which it lacks can be flagged or set.
    if (!isStep(name)) return undefined;
    return new Place(shape.rest!, notes?.standInAt?.(name) ?? blankKey(shape.rest!), this, name);
  }

  at(path: string): Place | undefined {
    return splitPath(path).reduce<Place | undefined>((place, key) => place?.child(key), this);
  }

  /** The place with the given ref. Call it on the root. */
  find(ref: string): Place | undefined {
    const [root, ...steps] = splitPath(String(ref));
    return steps.reduce<Place | undefined>(
      (place, step) => place?.child(place.node instanceof ListNode ? place.node.indexOf(rowRef(step)) : step),
      root === ROOT_REF ? this : undefined
    );
  }

  /** The root node of a form that holds `node` here and is otherwise the same. */
  replace(node: Node): Node {
    return this.parent ? this.parent.replace(this.parent.withChildren([[this.key, node]])) : node;
  }

  /** What an object or list holds with other nodes for some children. The cast sees to its branch, keys and rows. */
  withChildren(children: [key: string | number, node: Node][]): Node {
    const { shape, node } = this;
    const given = children.map(([key, child]) => [key, new Ready(child)]);
    if (!(node instanceof ListNode))
      return cast(shape, Object.fromEntries(given), this.#object(), { castPrivate: true });
    const rows = Object.assign(new Array(node.rows.length), Object.fromEntries(given));
    return cast(shape, { rows, refs: node.refs }, node, { castPrivate: true });
  }

  #object(): ObjectNode {
    return (this.node ?? cast(this.shape, null, undefined, {})) as ObjectNode;
  }
}
