import type { RowRef } from '../../wire/tree.js';
import { ListNode } from '../nodes/node.js';
import type { Place } from './place.js';

// A place's `ref` repeats the refs of all rows above it, which a request can make long. So places are told
// apart here step by step, and no such text is ever made.

/** What leads from a place's parent to it in every version of a form: a field's name, or a row's ref. */
export function stepTo({ parent, key }: Place): RowRef {
  return parent?.node instanceof ListNode ? parent.node.refs[key as number] : key;
}

/** The field with this name, or the row with this ref. */
export function childAtStep(place: Place | undefined, step: RowRef): Place | undefined {
  return place?.child(place.node instanceof ListNode ? place.node.indexOf(step) : step);
}

/** The same field in another version of the form, wherever its rows have moved. */
export function counterpart(root: Place, place: Place): Place | undefined {
  return place.parent ? childAtStep(counterpart(root, place.parent), stepTo(place)) : root;
}

interface Twig {
  children?: Map<RowRef, Twig>;
}

/** Some places and all that are above them. It holds for every version of a form, and never changes. */
export class PlaceSet {
  #root?: Twig;

  static of(places: Iterable<Place>): PlaceSet {
    return new PlaceSet().with(places);
  }

  with(places: Iterable<Place>): PlaceSet {
    const set = new PlaceSet();
    set.#root = this.#root && copyTwig(this.#root);
    for (const place of places) set.#open(place);
    return set;
  }

  has(place: Place): boolean {
    return this.#find(place) !== undefined;
  }

  /** Those that a version of the form has, each after what is beneath it. */
  placesIn(root: Place): Place[] {
    const places: Place[] = [];
    const visit = (place: Place | undefined, twig: Twig | undefined): void => {
      if (!place || !twig) return;
      twig.children?.forEach((child, step) => visit(childAtStep(place, step), child));
      places.push(place);
    };
    visit(root, this.#root);
    return places;
  }

  #find(place: Place): Twig | undefined {
    return place.parent ? this.#find(place.parent)?.children?.get(stepTo(place)) : this.#root;
  }

  #open(place: Place): Twig {
    if (!place.parent) return (this.#root ??= {});
    const children = (this.#open(place.parent).children ??= new Map<RowRef, Twig>());
    const step = stepTo(place);
    if (!children.has(step)) children.set(step, {});
    return children.get(step)!;
  }
}

function copyTwig({ children }: Twig): Twig {
  return { children: children && new Map([...children].map(([step, twig]) => [step, copyTwig(twig)])) };
}
