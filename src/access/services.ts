import type { Bindings } from '../engine';
import type { Permission } from '../generated/resolvers';
import type { Runtime } from '../platform';
import type { Catalog } from '../resources';
import type { Sentence } from '../words';
import type { OurNames } from './person';
import type { Matrix } from './policy';
import type { UseLog } from './uses';

export interface MatrixFinding {
  kind: 'lock-out' | 'escalation' | 'side-effect';
  /** The rows that are out of reach, or that can be got around. */
  permissions: Permission[];
  sentence: Sentence;
  message: string;
  /** What the message is about, whichever rows it names. By default, the message itself. */
  topic?: string;
  /** The steps of each way around, as a sentence. */
  waySentences: Sentence[];
  ways: string[];
}

/** What all requests of a process share. None of it changes what anyone may do. */
export interface Services extends Runtime {
  /** For the tenants that have none of their own. To decide anything, use a principal's. */
  matrix: Matrix;
  /** A matrix's lock-outs and ways around a denial. */
  matrixFindingsOf: (matrix: Matrix) => MatrixFinding[];
  catalog: Catalog;
  bindings: Bindings<OurNames>;
  useLog: UseLog;
  /** Called once a transaction that added to these queues of the outbox has committed. */
  onDeliveryQueued: (tenantId: string, queues: ReadonlySet<string>) => void;
}
