import type { Matrix } from '../../context';
import { escalations } from './escalations';
import { lockOuts } from './lock-outs';
import { sideEffects } from './side-effects';
import type { Warning } from './warning';

export { formatWarnings, type Warning } from './warning';

/** What a valid matrix does that its author may not intend. */
export function findWarnings(matrix: Matrix): Warning[] {
  return [...lockOuts(matrix), ...escalations(matrix), ...sideEffects(matrix)];
}
