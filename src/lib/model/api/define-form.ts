import type { Params } from '../../wire/draft.js';
import { cast } from '../cast/tree.js';
import type { PlainOptions } from '../definition/marks.js';
import type { Description } from '../definition/shape.js';
import { describe } from '../describe/describe.js';
import { DefinitionError } from '../describe/mistakes.js';
import { Root } from '../form/root.js';
import { embed } from '../zod/embedding.js';
import { isSchema, type Input, type Output, type Schema } from '../zod/internals.js';
import { FormValue } from './form-value.js';
import type { DefinitionOptions } from './options.js';

export interface NewOptions<Context> {
  /** Takes private fields from the params too. For values that come from the server. */
  castPrivate?: boolean;
  context?: Context;
  /** How numbers and dates are written. */
  locale?: string;
  /** The zone of wall-clock times. Default UTC. */
  timeZone?: string;
}

/**
 * A form's schema and options, as `defineForm` returns them.
 *
 * @example
 * const { valid } = await team.new({ name: 'Core' }).validate();
 * const league = defineForm(z.object({ teams: z.array(team.schema) }));
 */
export interface Definition<S extends Schema, Context = unknown> {
  /** The schema, carrying the options. Use it inside another form's schema to embed this definition. */
  readonly schema: S;
  /** Casts params into a new form, in which nothing is dirty. */
  readonly new: (
    params?: Params<Input<S>> | Readonly<Record<string, unknown>>,
    options?: NewOptions<Context>
  ) => FormValue<Input<S>, Output<S>>;
}

const DEFINITION_OPTIONS = ['private', 'sensitive', 'keys', 'rules', 'computed', 'afterUpdate', 'context'];

const descriptions = new WeakMap<object, (forFields: boolean) => Description>();

/**
 * Defines a form: its zod schema, and what the schema cannot say.
 *
 * @example
 * const team = defineForm(z.object({ name: z.string().min(2), seats: z.int() }), {
 *   private: ['seats'],
 *   rules: { name: (name) => (name === 'admin' ? 'is reserved' : undefined) }
 * });
 */
export function defineForm<
  S extends Schema,
  Context = unknown,
  const Private extends string = never,
  const Sensitive extends string = never,
  Keyed extends string = never,
  Ruled extends string = never,
  Computed extends string = never,
  Patched extends string = never
>(
  schema: S,
  options?: DefinitionOptions<
    Input<S>,
    Output<S>,
    Context,
    Private,
    Sensitive,
    Keyed,
    Ruled,
    Computed,
    Patched
  >
): Definition<S, Context> {
  if (!isSchema(schema))
    throw new DefinitionError('defineForm needs a zod 4 schema, such as z.object({ … }).');
  const plain = { ...options } as PlainOptions;
  // A misspelt `private` or `sensitive` would leave its fields unguarded.
  const stray = Object.keys(plain).find((name) => !DEFINITION_OPTIONS.includes(name));
  if (stray)
    throw new DefinitionError(
      `\`${stray}\` is not an option of defineForm. It has ${DEFINITION_OPTIONS.join(', ')}.`
    );
  const embedded = embed(schema, plain);

  let description: Description | undefined;
  const described = (): Description => (description ??= describe(embedded, plain));
  try {
    described();
  } catch (error) {
    // A schema that refers to its own definition cannot be read before this call has returned. It is read
    // on first use instead, where any other error will come up again.
    if (error instanceof DefinitionError) throw error;
  }

  const definition: Definition<S, Context> = {
    schema: embedded,
    new: (params, { castPrivate, context, locale, timeZone } = {}) => {
      const surroundings = { description: described(), context, locale, timeZone };
      const node = cast(surroundings.description.root, params ?? {}, undefined, {
        locale,
        timeZone,
        castPrivate
      });
      return new FormValue(new Root(surroundings, node));
    }
  };
  let widened: Description | undefined;
  descriptions.set(definition, (forFields) =>
    forFields ? (widened ??= describe(embedded, plain, true)) : described()
  );
  return definition;
}

export function descriptionOf(definition: object, forFields = false): Description {
  const described = descriptions.get(definition);
  if (!described) throw new TypeError('serveForm needs a definition. Wrap the schema in defineForm().');
  return described(forFields);
}
