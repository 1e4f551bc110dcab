/** What follows `#error=`, and what the logs say of it. */
export const REFUSALS = {
  EXPIRED: 'The sign-in took too long, began in another browser, or its settings changed',
  PROVIDER_DENIED: 'The identity provider refused',
  PROVIDER_FAILED: 'The identity provider gave no usable answer',
  OTHER_ORGANISATION: 'The identity is not of a hosted domain that may sign in',
  UNVERIFIED_EMAIL: 'The identity provider gave no verified address',
  NO_ACCOUNT: 'No account, or a disabled one',
  OTHER_IDENTITY: 'The account is linked to another identity',
  INVITATION_ENDED: 'The invitation no longer works.',
  SUSPENDED: 'Suspended',
};

export type Refusal = keyof typeof REFUSALS;
