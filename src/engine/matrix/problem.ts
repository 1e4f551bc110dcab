/** `column` counts cells from 1, as a spreadsheet does. `line` is the text line where one starts. */
export interface Place {
  line: number;
  column: number;
}

export interface MatrixProblem {
  /** Null, as is `column`, when the problem is with the file as a whole. */
  line: number | null;
  column: number | null;
  message: string;
}

/** Its message is one line, fit for a start-up log. `problems` has them all. */
export class MatrixFileError extends Error {
  override readonly name = 'MatrixFileError';

  constructor(
    readonly file: string,
    readonly problems: readonly [MatrixProblem, ...MatrixProblem[]],
    whereAllAre = "see the error's `problems`",
  ) {
    const [first, ...others] = problems;
    const more = ` (${others.length} more: ${whereAllAre}.)`;
    super(formatProblem(file, first) + (others.length > 0 ? more : ''));
  }
}

export function formatProblem(file: string, { line, column, message }: MatrixProblem): string {
  const place = line === null || column === null ? '' : `, line ${line}, column ${column}`;
  return `${printable(file)}${place}: ${message}`;
}

export function problemAt({ line, column }: Place, message: string): MatrixProblem {
  return { line, column, message };
}

export function wholeFileError(file: string, message: string): MatrixFileError {
  return new MatrixFileError(file, [{ line: null, column: null, message }]);
}

const LONGEST_QUOTE = 60;

/** A cell's text, made safe for one line of a terminal. */
export function quote(text: string): string {
  const line = printable(text.trim().replace(/\s+/g, ' '));
  return `"${line.length > LONGEST_QUOTE ? `${line.slice(0, LONGEST_QUOTE)}…` : line}"`;
}

function printable(text: string): string {
  return text.replace(/[\p{Cc}\p{Bidi_Control}]/gu, '\uFFFD');
}
