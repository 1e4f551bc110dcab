import type { Services } from '../../access';
import { MINUTE } from '../../platform';
import { sql } from '../../platform/db';
import { forEachDue } from '../../resources';
import { inEnglish, say } from '../../words';
import { endExecution } from './service';
import { executions } from './table';

export function expireExecutions(services: Services): Promise<void> {
  const minutes = services.settings.EXECUTION_TIMEOUT_MINUTES;
  const overdue = sql`finishedAt IS NULL AND createdAt <= ${services.now() - minutes * MINUTE}`;
  return forEachDue(services, executions, overdue, 'expireExecution', (tx, execution) =>
    endExecution(tx, execution, 'ERROR', inEnglish(say('RUN_TIMED_OUT', { minutes }))),
  );
}
