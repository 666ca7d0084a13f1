import assert from 'node:assert/strict';
import { join } from 'node:path';
import ts from 'typescript';
import { root } from '../../scripts/run.js';
import { bareSource, fields, formSource } from '../harness/large-form.js';
import { atMost, units, within } from '../harness/report.js';
import { mapValues, median, timeCalls } from '../harness/timing.js';

export const title = 'Types';

/** The file is never written. Its place decides where imports are looked for. */
const file = join(root, 'bench/large-form.ts').replaceAll('\\', '/');
const options = {
  strict: true,
  noEmit: true,
  skipLibCheck: true,
  types: [],
  target: ts.ScriptTarget.ESNext,
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  paths: {
    'sveltekit-live-form': [join(root, 'src/lib/index.ts')],
    'sveltekit-live-form/server': [join(root, 'src/lib/server/index.ts')]
  }
};

const readWith = (source) => (path) => (path === file ? source : ts.sys.readFile(path));

async function compile(source) {
  const host = { ...ts.createCompilerHost(options), readFile: readWith(source) };
  host.getSourceFile = (path, target) => ts.createSourceFile(path, host.readFile(path), target);
  host.jsDocParsingMode = ts.JSDocParsingMode.ParseForTypeErrors;

  let program, diagnostics;
  const reading = await timeCalls(() => {
    program = ts.createProgram([file], options, host);
    program.getTypeChecker();
  });
  const checking = await timeCalls(
    () => (diagnostics = program.getSemanticDiagnostics(program.getSourceFile(file)))
  );
  assert.equal(ts.formatDiagnostics(diagnostics, host), '', 'The large form type-checks');
  return { whole: reading + checking, checking, instantiations: program.getInstantiationCount() };
}

/** How many of some paths an editor fails to offer once all but their last name has been typed. */
function countMissingCompletions() {
  const paths = [fields[0].path, fields.at(-1).path, 's0', 'tree.label', 'tree.children.0.label'];
  const typed = paths.map((path) => `field('${path.replace(/[^.]+$/, '')}`);
  const source = formSource + typed.map((call) => `${call}');\n`).join('');
  const read = readWith(source);
  const service = ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: () => ts.sys.useCaseSensitiveFileNames,
    getCompilationSettings: () => options,
    getDefaultLibFileName: ts.getDefaultLibFilePath,
    getScriptFileNames: () => [file],
    getScriptVersion: () => '1',
    getScriptSnapshot: (path) => ts.ScriptSnapshot.fromString(read(path))
  });

  return paths.filter((path, at) => {
    const caret = source.lastIndexOf(`${typed[at]}')`) + typed[at].length;
    const offered = service.getCompletionsAtPosition(file, caret, {})?.entries ?? [];
    const found = offered.some(({ name }) => name === path);
    if (!found) console.error(`After ${typed[at]} the editor does not offer ${path}.`);
    return !found;
  }).length;
}

export async function measure() {
  const sources = { ours: formSource, floor: bareSource };
  const rounds = [];
  for (let round = 0; round < 7; round++) rounds.push(await mapValues(sources, compile));
  const warm = rounds.slice(2);
  const typical = (key) => mapValues(sources, (_, id) => median(warm.map((round) => round[id][key])));

  return [
    {
      label: 'Type check of 200 fields, whole program',
      values: await typical('whole'),
      unit: units.time,
      ratios: true,
      must: within(2, 'floor')
    },
    {
      label: "Type check of the form's own file",
      values: await typical('checking'),
      unit: units.time,
      ratios: true,
      aim: within(2, 'floor')
    },
    {
      label: 'Type instantiations',
      values: await typical('instantiations'),
      unit: units.count,
      ratios: true
    },
    {
      label: 'Paths that do not autocomplete, of 5',
      values: { ours: countMissingCompletions() },
      unit: units.count,
      must: atMost(0, 'none')
    }
  ];
}
