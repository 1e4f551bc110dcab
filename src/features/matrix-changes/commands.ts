import { Option, type Command } from 'commander';
import { builtInColumns, matrixInForce, type Model } from '../../access';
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
} from '../../engine';
import { loadMatrix, loadMatrixFile } from '../../platform';
import { readingTenant, withTenant, type Cli } from '../../resources';
import { formatFindings, formatImpact, readImpact, roleNotes, wantsColour } from './terminal-text';
import { addVersionCommands } from './version-commands';

export function addMatrixCommands(program: Command, cli: Cli): void {
  const matrix = program
    .command('matrix')
    .description("show, check and compare permission matrices, and change a tenant's")
    .hook('preAction', () => void (cli.describeError = describeError));

  matrix
    .command('show')
    .description('print a matrix')
    .argument('[FILE]', 'by default MATRIX_FILE, or else the shipped matrix')
    .addOption(
      new Option('-f, --format <format>', 'how to print it')
        .choices(MATRIX_FORMATS)
        .default('terminal'),
    )
    .option('--tenant <slug>', 'print the matrix that is in force for this tenant')
    .action((file: string | undefined, options: ShowOptions) => show(cli, file, options));

  matrix
    .command('check')
    .description('list the errors in a file, or its lock-outs and ways around a denial')
    .argument('<FILE>')
    .action((file: string) => check(cli, file));

  matrix
    .command('diff')
    .description('list the cells that differ; exit 0 if none, 1 if some, 2 on error')
    .argument('<OLD>')
    .argument('<NEW>')
    .option('--impact', 'add who gains or loses each permission, from the database')
    .option('--json', 'print JSON')
    .action((oldFile: string, newFile: string, options: DiffOptions) =>
      diff(cli, oldFile, newFile, options),
    );

  addVersionCommands(matrix, cli);
}

interface ShowOptions {
  format: MatrixFormat;
  tenant?: string;
}

async function show(
  cli: Cli,
  file: string | undefined,
  { format, tenant }: ShowOptions,
): Promise<void> {
  if (file !== undefined && tenant !== undefined)
    throw new Error('Name a file or a tenant, not both.');
  const { MATRIX_FILE } = cli.env;
  const matrix = await (tenant === undefined
    ? loadMatrix(cli.catalog.model, file ?? (MATRIX_FILE === '' ? undefined : MATRIX_FILE))
    : withTenant(cli, tenant, async (services, { id }) =>
        matrixInForce(await readingTenant(services, id)),
      ));
  cli.stdout.write(showMatrix(cli.catalog.model, matrix, format, wantsColour(cli.stdout, cli.env)));
}

async function check(cli: Cli, file: string): Promise<void> {
  const { matrix, lacking } = await loadMatrixFile(cli.catalog.model, file);
  const warnings = cli.matrixFindingsOf(matrix);
  const summary = `${file} is valid, with ${counted(warnings.length, 'warning')}.\n`;
  const { model } = cli.catalog;
  const added = lacking.map(({ label, impliedBy, inherits }) => {
    let outcome = 'is denied to all';
    if (impliedBy) outcome = `is allowed only with ${model.row(impliedBy).label}`;
    if (inherits) outcome = `has the built-in cells of ${model.row(inherits).label}`;
    return `The file lacks the newer row ${label}, so that row ${outcome}.\n`;
  });
  cli.stdout.write(summary + formatFindings(warnings) + added.join(''));
}

interface DiffOptions {
  impact?: boolean;
  json?: boolean;
}

async function diff(
  cli: Cli,
  oldFile: string,
  newFile: string,
  options: DiffOptions,
): Promise<void> {
  const { model } = cli.catalog;
  const [before, after] = [await loadMatrix(model, oldFile), await loadMatrix(model, newFile)];
  const changes = diffMatrices(model, before, after, cli.bindingsOf(after).fields);
  const notes = roleNotes(model, before, after);
  const equal = changes.length + notes.length === 0;
  const named = changes.map((change) => withApiNames(model, change));
  const impact = options.impact ? await readImpact(cli, before, after) : undefined;
  cli.stdout.write(
    options.json
      ? `${JSON.stringify({ equal, changes: named, ...(notes[0] && { notes }), impact }, null, 2)}\n`
      : formatDiff(changes, notes) + (impact ? formatImpact(impact) : ''),
  );
  if (!equal) cli.exitCode = 1;
}

/** In JSON, a cell has a `column` or a `role`, as in the API. */
const withApiNames = (model: Model, change: RowChange) => ({
  ...change,
  cells: change.cells.map(({ column: name, ...cell }) => {
    const [column] = builtInColumns(model, [name]);
    return { ...(column ? { column } : { role: name }), ...cell };
  }),
});

/** Each error of a file gets a line. */
function describeError(error: Error): string {
  if (!(error instanceof MatrixFileError)) return error.message;
  const lines = error.problems.map((problem) => formatProblem(error.file, problem));
  if (lines.length > 1) lines.push(`${error.file} has ${lines.length} errors.`);
  return lines.join('\n');
}
