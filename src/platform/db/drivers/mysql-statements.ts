import type { PoolConnection, QueryResult } from 'mysql2';
import { DatabaseError, toDatabaseError, type Outcome } from '../executor';
import type { Sql, SqlValue } from '../sql';

// The server has a limit for all of its clients together. A proxy may take none at all.
const CANNOT_PREPARE = /^ER_(MAX_PREPARED_STMT_COUNT_REACHED|UNSUPPORTED_PS|UNKNOWN_COM_ERROR)$/;

export async function runStatement(connection: PoolConnection, statement: Sql): Promise<Outcome> {
  if (!statement.isPrepared) return send(connection, 'query', statement);
  try {
    return await send(connection, 'execute', statement);
  } catch (error) {
    if (!(error instanceof DatabaseError && CANNOT_PREPARE.test(error.code))) throw error;
    return send(connection, 'query', statement);
  }
}

function send(
  connection: PoolConnection,
  way: 'query' | 'execute',
  { text, values }: Sql,
): Promise<Outcome> {
  return new Promise((resolve, reject) => {
    const answer = (error: Error | null, result: QueryResult) => {
      if (error) reject(toDatabaseError(error));
      else if (Array.isArray(result)) resolve({ rows: result, affected: 0, insertedSeq: 0 });
      else resolve({ rows: [], affected: result.affectedRows, insertedSeq: result.insertId });
    };
    if (way === 'query') connection.query(text, values as SqlValue[], answer);
    else connection.execute(text, values as SqlValue[], answer);
  });
}
