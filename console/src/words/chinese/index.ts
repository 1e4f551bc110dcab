import { ACCOUNT } from './account';
import { CI } from './ci';
import { COMMON } from './common';
import { EFFECTS } from './effects';
import { FORMS } from './forms';
import { GROUPS } from './groups';
import { IDENTITY } from './identity';
import { LEAST_PRIVILEGE } from './least-privilege';
import { MATRIX_CHANGES } from './matrix-changes';
import { NAMES } from './names';
import { OVERSIGHT } from './oversight';
import { OWN_ROLES } from './own-roles';
import { PEOPLE } from './people';
import { SECOND_FACTOR } from './second-factor';
import { TESTING } from './testing';
import { USAGE } from './usage';

/** Simplified Chinese, by the English text. It is model-written. */
export const CHINESE = {
  ...ACCOUNT,
  ...CI,
  ...COMMON,
  ...EFFECTS,
  ...FORMS,
  ...GROUPS,
  ...IDENTITY,
  ...LEAST_PRIVILEGE,
  ...MATRIX_CHANGES,
  ...NAMES,
  ...OVERSIGHT,
  ...OWN_ROLES,
  ...PEOPLE,
  ...SECOND_FACTOR,
  ...TESTING,
  ...USAGE,
};

/** An English text in ICU's message format. One that has no Chinese does not compile. */
export type Text = keyof typeof CHINESE;
