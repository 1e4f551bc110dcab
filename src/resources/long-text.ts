import type { Context } from '../access';
import { identifier, inChunksOf, sql, UnreadText, type StoredText } from '../platform/db';
import { storedSentence } from '../words';

const BYTES_PER_STATEMENT = 2_000_000;

/** Reads text that was too long to come with its row. Null if the row has gone since. */
export function wholeText(
  context: Context,
  text: StoredText,
): string | null | Promise<string | null> {
  if (!(text instanceof UnreadText)) return text;
  const { store, request } = context;
  const { table, column } = text;
  const loader = context.batch(
    `${column} of ${table.name}`,
    async (texts: readonly UnreadText[]) => {
      const found = new Map<number, string | null>();
      for (const chunk of inChunksOf(texts, BYTES_PER_STATEMENT, ({ bytes }) => bytes)) {
        const these = store.where(table, { seq: chunk.map(({ seq }) => seq) });
        const rows = await store.query<{ seq: number; whole: string | null }>(
          sql`SELECT seq, ${identifier(column)} AS whole FROM ${table.sqlName} WHERE ${these}`,
        );
        for (const { seq, whole } of rows) found.set(seq, whole);
      }
      return texts.map(({ seq }) => found.get(seq) ?? null);
    },
  );
  // Its size is known, so an answer that would be too large is refused before the text is read.
  return request.budget?.spend('MAX_RESPONSE_BYTES', text.bytes) ?? loader.load(text);
}

export async function wholeJson<Value>(context: Context, text: StoredText): Promise<Value | null> {
  const json = await wholeText(context, text);
  return json === null ? null : (JSON.parse(json) as Value);
}

/** The resolver of a field whose column is `LONG_TEXT`. */
export const longText =
  <Column extends string>(column: Column) =>
  (row: Record<Column, StoredText>, _args: unknown, context: Context) =>
    wholeText(context, row[column]);

/** The resolver of a `Sentence` beside a stored text. Text that is long is a person's own. */
export const sentenceIn =
  <Column extends string>(column: Column) =>
  (row: Record<Column, StoredText>) =>
    typeof row[column] === 'string' ? storedSentence(row[column]) : null;
