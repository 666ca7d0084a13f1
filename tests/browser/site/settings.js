/** The browser tests take ten ports, starting at TEST_PORT. The example site has the first five. */
export const basePort = Number(process.env.TEST_PORT ?? 4173);

const build = '.svelte-kit/test-site';

/** A build of its own leaves a running `npm start` alone, and each build empties the database inside it. */
export const siteEnv = { BUILD_DIR: build, DATABASE_URL: `file:${build}/scratch.db` };
