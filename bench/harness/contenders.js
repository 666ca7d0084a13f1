/**
 * `errors` says what makes the page show an error: a `check` on the server, a `keystroke`, or the `submit`.
 * `posts` are the requests that its server is timed on. Conform has no page of its own.
 */
export const contenders = [
  { id: 'ours', title: 'This library', errors: 'check', posts: ['check', 'submit', 'native'] },
  { id: 'floor', title: 'Floor', errors: 'submit', posts: ['check', 'submit', 'native'] },
  { id: 'superforms', title: 'Superforms', errors: 'submit', posts: ['check', 'submit'] },
  { id: 'superforms-live', title: 'Superforms, live', errors: 'keystroke', posts: [] },
  { id: 'remote', title: 'Remote form', errors: 'check', posts: ['check'] },
  { id: 'tanstack', title: 'TanStack', errors: 'keystroke', posts: [] },
  { id: 'conform', title: 'Conform', errors: 'submit', posts: ['check', 'submit', 'native'] }
];

/** This library with other options. Each has a build of its own, and its figures go in the library's column. */
export const variants = {
  merging: { id: 'ours-merging', errors: 'check' },
  costly: { id: 'ours-costly', errors: 'check' }
};

/** The builds whose page is a survey of 50 fields, by the contender in whose column they go. */
export const surveys = { ours: 'ours-described', 'superforms-live': 'superforms-described' };

export const hasPage = ({ id }) => id !== 'conform';

export const isPeer = ({ id }) => id !== 'ours' && id !== 'floor';

/** What the schema says of a quantity of 0, which is the one error that every part provokes. */
export const message = 'needs one or more';
