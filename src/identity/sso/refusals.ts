import { inEnglish } from '../../words';

/** What follows `#error=`, and what the logs say of it. */
export const REFUSALS = {
  EXPIRED: inEnglish('SSO_EXPIRED'),
  PROVIDER_DENIED: inEnglish('SSO_DENIED'),
  PROVIDER_FAILED: inEnglish('SSO_NO_ANSWER'),
  OTHER_ORGANISATION: inEnglish('SSO_OTHER_ORGANISATION'),
  UNVERIFIED_EMAIL: inEnglish('SSO_UNVERIFIED'),
  NO_ACCOUNT: inEnglish('SSO_NO_ACCOUNT'),
  OTHER_IDENTITY: inEnglish('SSO_OTHER_IDENTITY'),
  INVITATION_ENDED: inEnglish('INVITATION_EXPIRED'),
  SUSPENDED: inEnglish('TRIED_WHILE_SUSPENDED'),
};

export type Refusal = keyof typeof REFUSALS;
