import { DatabaseError, toDatabaseError } from '../executor';

export function inTime<Result>(
  timeoutMs: number,
  pending: Promise<Result>,
  onTimeout?: () => void,
): Promise<Result> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => {
      onTimeout?.();
      reject(new DatabaseError(`The database did not answer in ${timeoutMs} ms.`));
    }, timeoutMs);
    pending.then(
      (result) => {
        clearTimeout(timer);
        resolve(result);
      },
      (error: unknown) => {
        clearTimeout(timer);
        reject(toDatabaseError(error));
      },
    );
  });
}
