// A production build for the browser gets this file in place of `sveltekit-live-form/server`: see `exports` in
// package.json. A package cannot throw while it is being bundled, but every bundler stops at an import that it
// cannot resolve, and prints its name.

// @ts-expect-error -- The name is the message.
import 'sveltekit-live-form/server cannot be imported into code that runs in the browser. Move the import to a *.server.ts file, or use `import type`.';
