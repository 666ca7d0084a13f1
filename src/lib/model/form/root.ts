import { cast } from '../cast/tree.js';
import { holdsSensitive } from '../definition/holds.js';
import type { Description, ListShape, ObjectShape, Shape } from '../definition/shape.js';
import { ListNode, ObjectNode, valueOf, type Node } from '../nodes/node.js';
import type { Conventions } from '../text/conventions.js';
import { Place } from './place.js';
import { FieldScope } from './scope.js';
import { withSecrets } from './secrets.js';

/** What stays the same through every version of a form. */
export interface Surroundings extends Conventions {
  readonly description: Description;
  readonly context?: unknown;
  /** The stored form with its secrets, if the form has stand-ins for them. Only `revealed` reads it. */
  readonly secrets?: Place;
}

/** One version of a form. Its draft is made when somebody first reads it. */
export class Root extends Place {
  #draft?: unknown;
  #revealed?: Root;

  constructor(
    readonly surroundings: Surroundings,
    node: Node,
    private readonly isRevealed = false
  ) {
    super(surroundings.description.root, node);
  }

  /** The form with the stored secrets in it. It is for the schema and the app, and never for the page. */
  get revealed(): Root {
    const { secrets } = this.surroundings;
    if (!secrets || this.isRevealed) return this;
    return (this.#revealed ??= new Root(
      this.surroundings,
      withSecrets(this.shape, this.node, secrets),
      true
    ));
  }

  override get draft(): unknown {
    if (this.revealed !== this) return this.revealed.draft;
    if (!this.#draft) {
      this.#draft = toDraft(this.shape, this.node);
      for (const place of this.computedPlaces()) {
        const value = place.shape.type === 'scalar' && place.shape.computed!(new FieldScope(this, place));
        (place.parent!.draft as Record<string | number, unknown>)[place.key] = value ?? null;
      }
    }
    return this.#draft;
  }

  /** The computed fields. The deepest come first, so that a total can add up its rows' subtotals. */
  computedPlaces(): Place[] {
    const found: Place[] = [];
    if (this.surroundings.description.hasComputed) collectComputed(this, found);
    return found;
  }

  with(node: Node): Root {
    return node === this.node ? this : new Root(this.surroundings, node);
  }
}

/** Casts values that come from the app. Its secrets are taken out here, and leave no trace in the form. */
export function storedRoot(initial: unknown, surroundings: Surroundings): Root {
  const { root } = surroundings.description;
  const options = { timeZone: surroundings.timeZone, stored: true, castPrivate: true };
  const whole = cast(root, initial ?? {}, undefined, options);
  if (!holdsSensitive(root)) return new Root(surroundings, whole);

  const shown = cast(root, initial ?? {}, undefined, { ...options, onSensitive: 'standIn' });
  return new Root({ ...surroundings, secrets: new Place(root, whole) }, shown);
}

function toDraft(shape: Shape, node: Node): unknown {
  if (node instanceof ListNode) return node.rows.map((row) => toDraft((shape as ListShape).item, row));
  if (!(node instanceof ObjectNode)) return valueOf(node);

  const draft: Record<string, unknown> = {};
  const { fields } = node.layout;
  for (let slot = 0; slot < fields.length; slot++) {
    const field = fields[slot];
    if (field.active) draft[field.name] = toDraft(field.shape, node.children[slot]);
  }
  return (shape as ObjectShape).tuple ? Object.values(draft) : draft;
}

function collectComputed(place: Place, found: Place[]): void {
  const children = place.children();
  for (const child of children) if (child.shape.type !== 'scalar') collectComputed(child, found);
  for (const child of children) if (child.shape.type === 'scalar' && child.shape.computed) found.push(child);
}
