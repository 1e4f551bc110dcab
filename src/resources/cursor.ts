import { createCipheriv, createDecipheriv } from 'node:crypto';
import { badInput, type Context } from '../context';
import type { Table } from '../db';

// A row's number would tell how many hidden rows lie between two visible ones. So a cursor is one
// AES block: six bytes of number, and ten that name the table and show that it is ours.
const CIPHER = 'aes-128-ecb';
const SEQ_BYTES = 6;

const keyOf = ({ caller }: Context) => Buffer.from(caller?.cursorKey ?? '', 'hex');
const tagOf = (table: Table) => Buffer.alloc(10, table.name);

export function encodeCursor(context: Context, table: Table, seq: number): string {
  const block = Buffer.concat([Buffer.alloc(SEQ_BYTES), tagOf(table)]);
  block.writeUIntBE(seq, 0, SEQ_BYTES);
  const cipher = createCipheriv(CIPHER, keyOf(context), null).setAutoPadding(false);
  return cipher.update(block).toString('base64url');
}

export function decodeCursor(context: Context, table: Table, cursor: string): number {
  if (/^[\w-]{22}$/.test(cursor)) {
    const decipher = createDecipheriv(CIPHER, keyOf(context), null).setAutoPadding(false);
    const block = decipher.update(Buffer.from(cursor, 'base64url'));
    if (block.subarray(SEQ_BYTES).equals(tagOf(table))) return block.readUIntBE(0, SEQ_BYTES);
  }
  throw badInput('after', 'must be a cursor from an earlier page of this list.');
}
