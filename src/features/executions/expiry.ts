import { MINUTE, type Services } from '../../context';
import { sql } from '../../db';
import { forEachDue } from '../../resources/due';
import { endExecution } from './service';
import { executions } from './table';

export function expireExecutions(services: Services): Promise<void> {
  const minutes = services.settings.EXECUTION_TIMEOUT_MINUTES;
  const overdue = sql`finishedAt IS NULL AND createdAt <= ${services.now() - minutes * MINUTE}`;
  return forEachDue(services, executions, overdue, 'expireExecution', (tx, execution) =>
    endExecution(tx, execution, 'ERROR', `It did not finish within ${minutes} minutes.`),
  );
}
