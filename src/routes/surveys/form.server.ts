import { z } from 'zod';
import { defineForm } from 'sveltekit-live-form/server';

const text = z.string().trim().max(200);

const type = <const Name extends string>(name: Name, title: string) =>
  z.literal(name).meta({ title });

const common = { title: text.meta({ title: 'Text' }), hint: text.optional() };
const rest = { required: z.boolean(), id: z.string().optional() };
const choices = z
  .array(text.max(100).meta({ title: 'Choice' }))
  .min(2)
  .max(10);

const question = z.discriminatedUnion('type', [
  z.object({ ...common, type: type('line', 'Short text').default('line'), ...rest }),
  z.object({ ...common, type: type('lines', 'Long text'), ...rest }),
  z.object({ ...common, type: type('email', 'Email address'), ...rest }),
  z.object({ ...common, type: type('number', 'Number'), ...rest }),
  z.object({ ...common, type: type('day', 'Date'), ...rest }),
  z.object({ ...common, type: type('one', 'One choice'), choices, ...rest }),
  z.object({ ...common, type: type('several', 'Several choices'), choices, ...rest })
]);

const schema = z.object({
  title: text,
  questions: z
    .array(question.meta({ title: 'Question' }))
    .min(1)
    .max(20),
  version: z.int().default(1)
});

export type Survey = z.output<typeof schema>;
export type Question = Survey['questions'][number];

export const builder = defineForm(schema, {
  // A question's id names its answers, so it stays through every change of the question.
  private: ['questions.*.id', 'version'],
  keys: { questions: 'id' },
  rules: {
    'questions.*.choices': (choices) =>
      new Set(choices).size < choices.length ? 'must be unique' : undefined
  }
});
