import * as z from 'zod';

export const answers = ['Never', 'Seldom', 'Sometimes', 'Often', 'Mostly', 'Always'];

const kinds = {
  text: () => z.string().min(2),
  email: () => z.email(),
  number: () => z.int().min(0),
  checkbox: () => z.boolean(),
  select: () => z.enum(answers)
};

/** Ten of each kind. A loop makes them, so that a page which imports them pays for no long list. */
export const questions = Array.from({ length: 50 }, (_, index) => ({
  name: `question${index}`,
  title: `Question ${index}`,
  kind: Object.keys(kinds)[index % 5]
}));

export const survey = z.object(
  Object.fromEntries(questions.map(({ name, title, kind }) => [name, kinds[kind]().meta({ title })]))
);
