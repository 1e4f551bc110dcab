import { decode, possibleTables, type Table } from '../../engine';
import { readBytes } from './read-bytes';
import { isWorkbook, readSheets } from './workbook';

export interface TableSource {
  /** What messages call it. */
  name: string;
  /** Its text, split in each way that it might be meant. */
  tables: Table[];
}

/**
 * Reads another kind of table as a matrix file is read: a text file, or each sheet of a workbook
 * that has `wanted` somewhere. A merged cell counts for all its cells. Throws `MatrixFileError`.
 */
export async function readTables(file: string, wanted: RegExp): Promise<TableSource[]> {
  const bytes = readBytes(file);
  const sourceOf = (name: string, content: Buffer) => ({
    name,
    tables: possibleTables(decode(content, name)),
  });
  if (!isWorkbook(bytes)) return [sourceOf(file, bytes)];
  const sheets = await readSheets(bytes, file, { showsErrors: true });
  return sheets
    .filter(({ saved }) => wanted.test(saved))
    .map((sheet) =>
      sourceOf(`${file}, sheet "${sheet.name}"`, Buffer.from(sheet.shown(() => true))),
    );
}
