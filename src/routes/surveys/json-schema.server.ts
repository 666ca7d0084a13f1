import type { z } from 'zod';
import type { Question, Survey } from './form.server.js';

type Schema = z.core.JSONSchema.JSONSchema;

export interface SurveySchema extends Schema {
  title: string;
  properties: Record<string, Schema>;
  required: string[];
}

/** Every answer is bounded, whatever the question. */
const plain = {
  line: { type: 'string', maxLength: 200 },
  lines: { type: 'string', maxLength: 2000 },
  email: { type: 'string', format: 'email', maxLength: 254 },
  number: { type: 'number', minimum: -1e9, maximum: 1e9 },
  day: { type: 'string', format: 'date' }
} satisfies Record<string, Schema>;

function answerTo(question: Question): Schema {
  if (!('choices' in question)) return plain[question.type];
  const choice: Schema = { type: 'string', enum: question.choices };
  if (question.type === 'one') return choice;
  return {
    type: 'array',
    items: choice,
    minItems: question.required ? 1 : 0,
    maxItems: 10
  };
}

export function toJsonSchema({ title, questions }: Omit<Survey, 'version'>): SurveySchema {
  const schema: SurveySchema = { type: 'object', title, properties: {}, required: [] };
  for (const question of questions) {
    const id = question.id ?? `q${crypto.randomUUID().slice(0, 8)}`;
    schema.properties[id] = {
      ...answerTo(question),
      title: question.title,
      description: question.hint
    };
    if (question.required) schema.required.push(id);
  }
  return schema;
}

function typeOf({ type, format, maxLength, enum: choices }: Schema): Question['type'] {
  if (type === 'array') return 'several';
  if (type === 'number') return 'number';
  if (choices) return 'one';
  if (format) return format === 'email' ? 'email' : 'day';
  return maxLength === plain.line.maxLength ? 'line' : 'lines';
}

/** The way back, for the builder. */
export function questionsOf({ properties, required }: SurveySchema): Question[] {
  return Object.entries(properties).map(([id, answer]) => {
    const choices = ((answer.items as Schema | undefined) ?? answer).enum;
    const { title, description: hint } = answer;
    return {
      id,
      title,
      hint,
      type: typeOf(answer),
      choices,
      required: required.includes(id)
    } as Question;
  });
}
