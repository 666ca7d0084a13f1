/** The options of `serveForm` that a case may have, in any combination. A new one is one more line. */
export const OPTIONS = {
  merge: { conflicts: 'merge' },
  replay: { replay: () => undefined },
  reloadForm: { reload: 'form' },
  reloadNothing: { reload: false },
  described: { describe: true },
  /** No option: the definition comes from a function. */
  chosen: {},
  named: { name: 'own' },
  routed: { route: () => '/[[language]]/page' },
  /** The visit gives it `buttons`, and presses one before it submits. */
  pressed: {}
};
