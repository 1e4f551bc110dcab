import { Command, Option, type ErrorOptions } from 'commander';
import {
  counted,
  diffMatrices,
  formatDiff,
  formatProblem,
  MATRIX_FORMATS,
  MatrixFileError,
  showMatrix,
  type MatrixFormat,
  type RowChange,
} from '../engine';
import { CATALOG } from '../features';
import { findWarnings, formatWarnings, loadMatrix, loadMatrixFile } from '../matrix';
import { buildContract } from '../server/schema';
import { wantsColour } from './colour';
import { formatImpact, readImpact } from './impact';

const EXIT = { ok: 0, different: 1, error: 2 } as const;

export function addMatrixCommands(program: Command): void {
  const matrix = new MatrixCommand('matrix')
    .copyInheritedSettings(program)
    .description('show, check and compare permission matrices');
  program.addCommand(matrix);

  matrix
    .command('show')
    .description('print a matrix')
    .argument('[FILE]', 'by default MATRIX_FILE, or else the shipped matrix')
    .addOption(
      new Option('-f, --format <format>', 'how to print it')
        .choices(MATRIX_FORMATS)
        .default('terminal'),
    )
    .action((file: string | undefined, { format }: { format: MatrixFormat }) =>
      run(() => show(file, format)),
    );

  matrix
    .command('check')
    .description('list the errors in a file, or its lock-outs and ways around a denial')
    .argument('<FILE>')
    .action((file: string) => run(() => check(file)));

  matrix
    .command('diff')
    .description('list the cells that differ; exit 0 if none, 1 if some, 2 on error')
    .argument('<OLD>')
    .argument('<NEW>')
    .option('--impact', 'add who gains or loses each permission, from the database')
    .option('--json', 'print JSON')
    .action((oldFile: string, newFile: string, options: DiffOptions) =>
      run(() => diff(oldFile, newFile, options)),
    );
}

function show(file: string | undefined, format: MatrixFormat): number {
  const { MATRIX_FILE } = process.env;
  const matrix = loadMatrix(file ?? (MATRIX_FILE === '' ? undefined : MATRIX_FILE));
  process.stdout.write(
    showMatrix(CATALOG.model, matrix, format, wantsColour(process.stdout, process.env)),
  );
  return EXIT.ok;
}

function check(file: string): number {
  const { matrix, lacking } = loadMatrixFile(file);
  const warnings = findWarnings(matrix);
  const summary = `${file} is valid, with ${counted(warnings.length, 'warning')}.\n`;
  const added = lacking.map(
    ({ label }) => `The file lacks the newer row ${label}, so that row is denied to all.\n`,
  );
  process.stdout.write(summary + added.join('') + formatWarnings(warnings));
  return EXIT.ok;
}

interface DiffOptions {
  impact?: boolean;
  json?: boolean;
}

async function diff(oldFile: string, newFile: string, options: DiffOptions): Promise<number> {
  const before = loadMatrix(oldFile);
  const after = loadMatrix(newFile);
  const changes = diffMatrices(CATALOG.model, before, after, buildContract(after).bindings.fields);
  const equal = changes.length === 0;
  const impact = options.impact ? await readImpact(before, after) : undefined;
  process.stdout.write(
    options.json
      ? `${JSON.stringify({ equal, changes: changes.map(withEnumColumns), impact }, null, 2)}\n`
      : formatDiff(changes) + (impact ? formatImpact(impact) : ''),
  );
  return equal ? EXIT.ok : EXIT.different;
}

/** In JSON, a column has its name in the API. */
const withEnumColumns = (change: RowChange) => ({
  ...change,
  cells: change.cells.map((cell) => ({ ...cell, column: cell.column.toUpperCase() })),
});

/** Catches everything, since an uncaught error exits with 1, which here means "different". */
async function run(command: () => number | Promise<number>): Promise<void> {
  try {
    process.exitCode = await command();
  } catch (error) {
    process.stderr.write(`${describeError(error)}\n`);
    process.exitCode = EXIT.error;
  }
}

function describeError(error: unknown): string {
  if (error instanceof MatrixFileError) {
    const lines = error.problems.map((problem) => formatProblem(error.file, problem));
    if (lines.length > 1) lines.push(`${error.file} has ${lines.length} errors.`);
    return lines.join('\n');
  }
  return error instanceof Error ? error.message : String(error);
}

/** Commander's own exit code for a usage error is also 1. */
class MatrixCommand extends Command {
  override createCommand(name?: string): Command {
    return new MatrixCommand(name);
  }

  override error(message: string, options?: ErrorOptions): never {
    return super.error(message, { ...options, exitCode: EXIT.error });
  }
}
