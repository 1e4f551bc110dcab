import { CreateTables1797850000000 } from './1797850000000-create-tables';
import { CaseVersionsAndPromisedRoles1797990000000 } from './1797990000000-case-versions-and-promised-roles';
import { SearchTextAndWebhookSecrets1798000000000 } from './1798000000000-search-text-and-webhook-secrets';
import { SortingLabelsAndChanges1798010000000 } from './1798010000000-sorting-labels-and-changes';
import { MatrixVersions1798020000000 } from './1798020000000-matrix-versions';
import { EndingRolesAndCertifications1798030000000 } from './1798030000000-ending-roles-and-certifications';
import { SingleSignOnAndScim1798040000000 } from './1798040000000-single-sign-on-and-scim';
import { SearchIndex1798050000000 } from './1798050000000-search-index';
import { UrlTokensAndAddressers1798060000000 } from './1798060000000-url-tokens-and-addressers';
import { ShutOutOldServers1798070000000 } from './1798070000000-shut-out-old-servers';
import { RepairRowsOfOldServers1798071000000 } from './1798071000000-repair-rows-of-old-servers';
import { MailQueuesAndAuditIndexes1798072000000 } from './1798072000000-mail-queues-and-audit-indexes';
import { SecondFactorsAndSecrets1798080000000 } from './1798080000000-second-factors-and-secrets';
import { Stoppages1798090000000 } from './1798090000000-stoppages';
import { ServiceAccountsInputsAndResults1798095000000 } from './1798095000000-service-accounts-inputs-and-results';
import { OwnRoles1798100000000 } from './1798100000000-own-roles';
import { DirectoryGroups1798110000000 } from './1798110000000-directory-groups';
import { GroupMappings1798111000000 } from './1798111000000-group-mappings';
import { SignOnOptions1798115000000 } from './1798115000000-sign-on-options';
import { LedgerAndUses1798120000000 } from './1798120000000-ledger-and-uses';
import { AuditChain1798130000000 } from './1798130000000-audit-chain';
import { RetriesAndCaseTexts1798140000000 } from './1798140000000-retries-and-case-texts';
import { Languages1798150000000 } from './1798150000000-languages';

/** In order. A released migration is never edited: a change is a new one. */
export const MIGRATIONS = [
  CreateTables1797850000000,
  CaseVersionsAndPromisedRoles1797990000000,
  SearchTextAndWebhookSecrets1798000000000,
  SortingLabelsAndChanges1798010000000,
  MatrixVersions1798020000000,
  EndingRolesAndCertifications1798030000000,
  SingleSignOnAndScim1798040000000,
  SearchIndex1798050000000,
  UrlTokensAndAddressers1798060000000,
  ShutOutOldServers1798070000000,
  RepairRowsOfOldServers1798071000000,
  MailQueuesAndAuditIndexes1798072000000,
  SecondFactorsAndSecrets1798080000000,
  Stoppages1798090000000,
  ServiceAccountsInputsAndResults1798095000000,
  OwnRoles1798100000000,
  DirectoryGroups1798110000000,
  GroupMappings1798111000000,
  SignOnOptions1798115000000,
  LedgerAndUses1798120000000,
  AuditChain1798130000000,
  RetriesAndCaseTexts1798140000000,
  Languages1798150000000,
];
