// The source that a failure prints is the source that ran.

import { EMBEDDINGS, RULES, TAGGED, WRAPPERS } from '../cases/kinds.js';
import { storeOf } from './stores.js';
import { literal } from './values.js';

export const computedValueOf = ({ scalar }) => scalar.good.at(-1);

export function sourceOf(root) {
  const { embedding } = root;
  // The form's marks go on the embedded definition, for the form around it to find them there.
  return embedding ? `defineForm(${schemaOf(root)})` : definitionOf(root, schemaOf(root));
}

function schemaOf(shape) {
  if (shape.isKids) return 'z.array(self)';
  let source = bareSchemaOf(shape);
  if (shape.isRecursive) source = `recursive((self) => ${source})`;
  if (shape.embedding) {
    const facts = { object: source, names: shape.children.map(({ name }) => name) };
    source = EMBEDDINGS[shape.embedding].source(`${definitionOf(shape, source)}.schema`, facts);
  }
  const filling = shape.isFilled && literal(storeOf(shape, { full: true }));
  return shape.wraps.reduce((inner, name) => WRAPPERS[name].source(inner, filling), source);
}

function bareSchemaOf({ kind, scalar, children, style = 'discriminated' }) {
  if (scalar) return scalar.source;
  const inner = children.map(schemaOf);
  switch (kind) {
    case 'object':
      return `z.object({ ${children.map(({ name }, at) => `${name}: ${inner[at]}`).join(', ')} })`;
    case 'list':
      return `z.array(${inner})`;
    case 'record':
      return `z.record(z.string(), ${inner})`;
    case 'and':
      return `z.intersection(${inner.join(', ')})`;
    case 'tagged':
      return TAGGED[style](inner.join(', '));
    default:
      return `z.${kind}([${inner.join(', ')}])`;
  }
}

const MARKS = {
  private: ({ path }) => `'${path}'`,
  sensitive: ({ path }) => `'${path}'`,
  keys: ({ path, value }) => `'${path}': '${value}'`,
  computed: ({ path, shape }) => `'${path}': () => (${literal(computedValueOf(shape))})`,
  rules: ({ path, value, id }) => `'${path}': ${RULES[value](id)}`
};

function definitionOf({ marks, hook }, schema) {
  const options = Object.entries(MARKS).flatMap(([option, write]) => {
    const written = marks.filter((mark) => mark.option === option).map(write);
    const [open, close] = ['private', 'sensitive'].includes(option) ? '[]' : ['{ ', ' }'];
    return written.length ? `${option}: ${open}${written.join(', ')}${close}` : [];
  });
  if (hook) options.push(`afterUpdate: ${hook}`);
  return options.length ? `defineForm(${schema}, { ${options.join(', ')} })` : `defineForm(${schema})`;
}
