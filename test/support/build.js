const {
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} = require('node:fs');
const path = require('node:path');
const { compilerOptions, include } = require('../../tsconfig.json');

const ROOT = path.join(__dirname, '../..');

const outputOf = (source, root = ROOT) =>
  path.join(root, 'dist', path.relative(root, source)).replace(/\.ts$/, '.js');

const changedAt = (file) => statSync(file, { throwIfNoEntry: false })?.ctimeMs ?? 0;

/** The files of this kind, under `base`, in the places that `tsc` compiles. */
const filesIn = (base, ending) =>
  include
    .map((name) => path.join(base, name))
    .flatMap((entry) =>
      statSync(entry, { throwIfNoEntry: false })?.isDirectory()
        ? readdirSync(entry, { recursive: true }).map((name) => path.join(entry, name))
        : entry,
    )
    .filter((file) => file.endsWith(ending));

const sources = (root = ROOT) => filesIn(root, '.ts');

/** Compiles each file that has changed, as `tsc` would. */
function build(root) {
  // Node would load a leftover `a.js` in place of a new `a/index.js`.
  const outputs = new Set(sources(root).map((file) => outputOf(file, root)));
  for (const file of filesIn(path.join(root, 'dist'), '.js')) if (!outputs.has(file)) rmSync(file);

  const configuredAt = changedAt(path.join(root, 'tsconfig.json'));
  for (const fileName of sources(root)) {
    const output = outputOf(fileName, root);
    if (changedAt(output) > Math.max(changedAt(fileName), configuredAt)) continue;
    const ts = require('typescript');
    const { outputText, diagnostics } = ts.transpileModule(readFileSync(fileName, 'utf8'), {
      fileName,
      compilerOptions,
      reportDiagnostics: true,
    });
    if (diagnostics.length > 0)
      throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost({})));
    mkdirSync(path.dirname(output), { recursive: true });
    writeFileSync(output, outputText);
  }
}

// Jest calls this first, since the tests run the compiled code.
module.exports = Object.assign(() => build(ROOT), { build, sources, outputOf });
