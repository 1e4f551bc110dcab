import { createCipheriv, createDecipheriv, createHmac, timingSafeEqual } from 'node:crypto';
import type { Context } from '../access';
import { badInput } from '../platform';
import type { Order, Position, Table } from '../platform/db';

// A row's number would tell how many hidden rows lie between two visible ones, so cursors are
// encrypted. In the order of making, a cursor is one AES block: six bytes of number, and ten that
// name the table and show that it is ours.
const CIPHER = 'aes-128-ecb';
const SEQ_BYTES = 6;
// A sorted list's cursor starts with a signature of its table, order and position. That also
// serves as the counter with which the position is encrypted, padded so that its length says little.
const SORTED_CIPHER = 'aes-128-ctr';
const BLOCK = 16;
const PADDED_TO = 48;

interface Sorting {
  table: Table;
  order: Order;
}

const keyOf = ({ caller }: Pick<Context, 'caller'>) => Buffer.from(caller?.cursorKey ?? '', 'hex');
const tagOf = (table: Table) => Buffer.alloc(10, table.name);

export function encodeCursor(
  context: Pick<Context, 'caller'>,
  sorting: Sorting,
  { seq, value }: Position,
): string {
  const key = keyOf(context);
  if (sorting.order.column === null) {
    const block = Buffer.concat([Buffer.alloc(SEQ_BYTES), tagOf(sorting.table)]);
    block.writeUIntBE(seq, 0, SEQ_BYTES);
    return createCipheriv(CIPHER, key, null)
      .setAutoPadding(false)
      .update(block)
      .toString('base64url');
  }
  const json = JSON.stringify([String(seq).padStart(15, '0'), value]);
  const padded = Buffer.alloc(Math.ceil(Buffer.byteLength(json) / PADDED_TO) * PADDED_TO, ' ');
  padded.write(json);
  const signature = signatureOf(key, sorting, padded);
  return Buffer.concat([signature, crypt(key, signature, padded)]).toString('base64url');
}

export function decodeCursor(
  context: Context,
  sorting: Sorting,
  cursor: string,
  field: string,
): Position {
  const key = keyOf(context);
  const bytes = Buffer.from(/^[\w-]+$/.test(cursor) ? cursor : '', 'base64url');
  if (sorting.order.column === null && cursor.length === 22 && bytes.length === BLOCK) {
    const block = createDecipheriv(CIPHER, key, null).setAutoPadding(false).update(bytes);
    if (block.subarray(SEQ_BYTES).equals(tagOf(sorting.table)))
      return { seq: block.readUIntBE(0, SEQ_BYTES), value: null };
  } else if (bytes.length > BLOCK) {
    const signature = bytes.subarray(0, BLOCK);
    const padded = crypt(key, signature, bytes.subarray(BLOCK));
    if (timingSafeEqual(signature, signatureOf(key, sorting, padded))) {
      const [seq, value] = JSON.parse(padded.toString()) as [string, Position['value']];
      return { seq: Number(seq), value };
    }
  }
  throw badInput(field, 'BAD_CURSOR');
}

const macOf = (key: Buffer, purpose: string, content: Buffer | string = '') =>
  createHmac('sha256', key).update(`${purpose}\n`).update(content).digest().subarray(0, BLOCK);

const signatureOf = (key: Buffer, { table, order }: Sorting, content: Buffer) =>
  macOf(key, JSON.stringify([table.name, order.column, order.isDescending]), content);

/** Encrypts and decrypts alike. */
const crypt = (key: Buffer, counter: Buffer, content: Buffer) =>
  createCipheriv(SORTED_CIPHER, macOf(key, 'encryption'), counter).update(content);
