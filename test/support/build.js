const { mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } = require('node:fs');
const path = require('node:path');

const ROOT = path.join(__dirname, '../..');
const CONFIG = path.join(ROOT, 'tsconfig.json');

const outputOf = (source) =>
  path.join(ROOT, 'dist', path.relative(ROOT, source)).replace(/\.ts$/, '.js');

const changedAt = (file) => statSync(file, { throwIfNoEntry: false })?.ctimeMs ?? 0;

/** The files that `tsc` compiles. */
const sources = () =>
  require(CONFIG)
    .include.map((name) => path.join(ROOT, name))
    .flatMap((entry) =>
      statSync(entry).isDirectory()
        ? readdirSync(entry, { recursive: true }).map((name) => path.join(entry, name))
        : entry,
    )
    .filter((file) => file.endsWith('.ts'));

/** The tests run the compiled code, so this compiles each file that has changed, as `tsc` would. */
module.exports = () => {
  const stale = sources().filter(
    (file) => changedAt(outputOf(file)) <= Math.max(changedAt(file), changedAt(CONFIG)),
  );
  if (stale.length === 0) return;
  const ts = require('typescript');
  const { compilerOptions } = require(CONFIG);
  for (const fileName of stale) {
    const { outputText, diagnostics } = ts.transpileModule(readFileSync(fileName, 'utf8'), {
      fileName,
      compilerOptions,
      reportDiagnostics: true,
    });
    if (diagnostics.length > 0)
      throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost({})));
    mkdirSync(path.dirname(outputOf(fileName)), { recursive: true });
    writeFileSync(outputOf(fileName), outputText);
  }
};

Object.assign(module.exports, { sources, outputOf });
