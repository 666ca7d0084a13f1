import { spawnSync } from 'node:child_process';
import {
  existsSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync
} from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, dirname, join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { root } from '../../scripts/run.js';
import { writeFiles } from '../package/shell.js';
import { releases, unpackRelease } from '../released/unpack.js';
import { samplesOf } from './docs-samples.js';

const manualIn = (folder) => readdirSync(join(folder, 'docs')).filter((name) => name.endsWith('.md'));
const pagesIn = (folder) => ['README.md', ...manualIn(folder).map((name) => `docs/${name}`)];
const manual = manualIn(root);
const pages = pagesIn(root);
const proseOf = (page) => readFileSync(join(root, page), 'utf8').replace(/^```[^]*?^```$/gm, '');

/** The app around the samples. They may take a database and a user from `locals`. */
const app = {
  'package.json': { type: 'module' },
  'svelte.config.js': `export default ${JSON.stringify({ kit: { alias: { 'sveltekit-live-form': join(root, 'src/lib') } } })};`,
  'tsconfig.json': {
    extends: './.svelte-kit/tsconfig.json',
    compilerOptions: { strict: true, skipLibCheck: true }
  },
  'src/app.html': '%sveltekit.head% %sveltekit.body%',
  'src/app.d.ts': 'declare namespace App { interface Locals { db: any; user: { id: string } } }'
};

/**
 * The sets of files that a reader has on the way through a page. A sample with no import continues the one
 * before it, and a new version of a file starts a new stage.
 */
function stagesOf(page) {
  const stages = [{ 'vite.config.ts': 'export default {};' }];
  const latest = {};
  let written = new Set();
  for (const { language, code, file, foreign, line } of samplesOf(page)) {
    if (foreign || !['ts', 'svelte'].includes(language)) continue;
    if (!file && latest[language] && !/^\s*import /m.test(code)) {
      stages.at(-1)[latest[language]] += `\n${code}`;
      continue;
    }
    const name = (latest[language] = file ?? `line-${line}.${language}`);
    if (written.has(name)) {
      stages.push({ ...stages.at(-1) });
      written = new Set();
    }
    written.add(name);
    stages.at(-1)[name] = code;
  }
  return stages;
}

/** The programs in a checkout's manual, each as its files, by a name that tells its page. */
function programsIn(folder, prefix) {
  return pagesIn(folder).flatMap((page) =>
    stagesOf(join(folder, page)).map((files, stage) => ({
      name: `${prefix}${basename(page, '.md')}-${stage + 1}`,
      files
    }))
  );
}

/** What was written against a release: the programs in its manual, and its type tests. */
function releasedPrograms(version, folder) {
  unpackRelease(version, folder);
  const types = join(folder, 'tests/types');
  const files = readdirSync(types).map((name) => [name, readFileSync(join(types, name), 'utf8')]);
  return [
    ...programsIn(folder, `${version}-`),
    { name: `${version}-types`, files: Object.fromEntries(files) }
  ];
}

/** Of programs with the same code, the last. */
function distinct(programs) {
  return new Map(programs.map((program) => [Object.values(program.files).join('\n'), program])).values();
}

// One test for all, since most of the time goes into starting the compiler.
test(
  'every code sample in the manual compiles, and so does what was written against each release',
  { timeout: 180_000 },
  () => {
    const folder = realpathSync(mkdtempSync(join(tmpdir(), 'live-form-docs-')));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    symlinkSync(join(root, 'node_modules'), join(folder, 'node_modules'), 'junction');
    writeFiles(folder, app);
    const released = releases.flatMap((version) => releasedPrograms(version, join(folder, '.released')));
    for (const { name, files } of distinct([...released, ...programsIn(root, '')])) {
      writeFiles(join(folder, 'src/routes', name), files);
    }
    // One known mistake shows that the samples are really being checked, and against the library's types.
    writeFiles(folder, {
      'src/routes/mistake.ts': `import { configure } from 'sveltekit-live-form/server';\nconfigure({ locale: 1 });`
    });

    const command = 'npx svelte-kit sync && npx svelte-check --output machine';
    const { stdout, stderr } = spawnSync(command, { cwd: folder, shell: true, encoding: 'utf8' });
    const problems = stdout.split('\n').filter((line) => /^\d+ (ERROR|WARNING|FAILURE)/.test(line));
    expect(problems, stderr).toEqual([expect.stringContaining('mistake.ts')]);
  }
);

test('no sample escapes the compiler under another name for its language', () => {
  const languages = new Set(pages.flatMap((page) => samplesOf(page).map(({ language }) => language)));
  expect([...languages].filter((language) => /^(js|javascript|typescript|html)$/.test(language))).toEqual([]);
});

/** The anchors that GitHub makes of a page's headings. */
function anchorsOf(page) {
  const headings = [...proseOf(page).matchAll(/^#+ (.*)$/gm)];
  return headings.map(([, text]) =>
    text
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-')
  );
}

test.each(pages)('the relative links in %s lead somewhere', (page) => {
  const links = [...proseOf(page).matchAll(/(?:\]\(|src=")(?!https?:)([^)"]+)/g)].map(([, link]) => link);
  const broken = links.filter((link) => {
    const [path, anchor] = link.split('#');
    const target = path ? join(dirname(page), path) : page;
    return !existsSync(join(root, target)) || (anchor && !anchorsOf(target).includes(anchor));
  });
  expect(broken).toEqual([]);
});

test('the README links to every page of the manual', () => {
  expect(manual.filter((name) => !proseOf('README.md').includes(`](docs/${name})`))).toEqual([]);
});
