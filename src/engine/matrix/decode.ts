import { wholeFileError } from './problem';

const MAX_MEBIBYTES = 1;
export const MAX_MATRIX_BYTES = MAX_MEBIBYTES * 1024 * 1024;
const MAX_LINES = 5000;
const SAVE_ALONE = 'Save the sheet that is needed alone.';

const SAVE_AS_CSV = 'Open the sheet, choose File > Save As (or Export), and pick "CSV UTF-8".';

const WORKBOOK_SIGNATURES = [
  { start: '504b0304', kind: 'a workbook (.xlsx, .ods or .numbers) or another zip archive' },
  { start: 'd0cf11e0a1b11ae1', kind: 'an Excel workbook (.xls, or one with a password)' },
];

/** The file's text, without a byte-order mark and with `\n` for every line ending. */
export function decode(bytes: Buffer, file: string): string {
  if (bytes.length > MAX_MATRIX_BYTES)
    throw wholeFileError(file, `The file is over the limit of ${MAX_MEBIBYTES} MiB. ${SAVE_ALONE}`);
  const head = bytes.toString('hex', 0, 8);
  const workbook = WORKBOOK_SIGNATURES.find(({ start }) => head.startsWith(start));
  if (workbook) throw wholeFileError(file, `This is ${workbook.kind}, not text. ${SAVE_AS_CSV}`);

  const text = firstThatDecodes(bytes, likelyEncodings(bytes, head));
  if (text === undefined || text.includes('\0')) {
    throw wholeFileError(file, `This is not text in UTF-8, UTF-16 or GB18030. ${SAVE_AS_CSV}`);
  }
  if (/^\s*<(\?xml|!doctype|html|table)/i.test(text)) {
    throw wholeFileError(file, `This is a workbook or page saved as XML or HTML. ${SAVE_AS_CSV}`);
  }
  const lines = text.replace(/^\uFEFF+/, '').split(/\r\n?|\n/);
  // A spreadsheet saves every row that was ever formatted, so the empty ones at the end are free.
  const lineCount = lines.findLastIndex((line) => /[^\s,;]/.test(line)) + 1;
  if (lineCount > MAX_LINES) {
    throw wholeFileError(file, `The file is over the limit of ${MAX_LINES} lines. ${SAVE_ALONE}`);
  }
  return lines.slice(0, lineCount).join('\n');
}

function likelyEncodings(bytes: Buffer, head: string): string[] {
  if (head.startsWith('efbbbf')) return ['utf-8'];
  if (head.startsWith('fffe')) return ['utf-16le'];
  if (head.startsWith('feff')) return ['utf-16be'];
  if (bytes.includes(0)) return [byteOrderOf(bytes)];
  // A Western code page comes last, for accents in notes. The wrong one garbles names, which are
  // then refused: it cannot turn a no into a yes.
  return ['utf-8', ...(looksWestern(bytes) ? [] : ['gb18030']), 'windows-1252'];
}

/** An accent and the next letter often make valid GB18030 too: Müller would be read as M黮ler. */
function looksWestern(bytes: Buffer): boolean {
  const text = new TextDecoder('gb18030').decode(bytes);
  const strayHan = /(?<=[a-z])[\p{sc=Han}\p{Co}]{1,2}|[\p{sc=Han}\p{Co}](?=[a-z])/giu;
  return !/\P{ASCII}/u.test(text.replace(strayHan, ''));
}

/** Delimiters are ASCII, whose zero byte comes second in little-endian UTF-16. */
function byteOrderOf(bytes: Buffer): string {
  const lead = bytes.reduce((sum, byte, at) => (byte === 0 ? sum + (at % 2 ? 1 : -1) : sum), 0);
  return lead > 0 ? 'utf-16le' : 'utf-16be';
}

function firstThatDecodes(bytes: Buffer, encodings: string[]): string | undefined {
  for (const encoding of encodings) {
    try {
      return new TextDecoder(encoding, { fatal: true }).decode(bytes);
    } catch {
      continue;
    }
  }
  return undefined;
}
