import { MINUTE, type Services } from '../../context';
import { executions, sql } from '../../db';
import { forEachDue } from '../shared/due';
import { endExecution } from './service';

export function expireExecutions(services: Services): Promise<void> {
  const minutes = services.settings.EXECUTION_TIMEOUT_MINUTES;
  const overdue = sql`finishedAt IS NULL AND createdAt <= ${services.now() - minutes * MINUTE}`;
  return forEachDue(services, executions, overdue, 'expireExecution', (tx, execution) =>
    endExecution(tx, execution, 'ERROR', `It did not finish within ${minutes} minutes.`),
  );
}
