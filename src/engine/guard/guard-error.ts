export class GuardError extends Error {
  override readonly name = 'GuardError';
}
