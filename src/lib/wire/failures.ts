/** What a page says when a request breaks. The server translates these as it loads the form. */
export const FAILURES = {
  unreachable: 'The server could not be reached.',
  unanswered: 'The server did not answer. The form may have been saved.',
  broken: 'The server could not answer ({status}).',
  signedOut: 'You may have to sign in again.'
} as const;
