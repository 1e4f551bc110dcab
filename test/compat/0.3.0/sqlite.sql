PRAGMA foreign_keys = OFF;
CREATE TABLE announced_migrations
      (name varchar(190) NOT NULL PRIMARY KEY, isIgnorable integer NOT NULL);
INSERT INTO announced_migrations VALUES ('CreateTables1797850000000', 0);
INSERT INTO announced_migrations VALUES ('CaseVersionsAndPromisedRoles1797990000000', 0);
INSERT INTO announced_migrations VALUES ('SearchTextAndWebhookSecrets1798000000000', 0);
INSERT INTO announced_migrations VALUES ('SortingLabelsAndChanges1798010000000', 0);
INSERT INTO announced_migrations VALUES ('MatrixVersions1798020000000', 0);
INSERT INTO announced_migrations VALUES ('EndingRolesAndCertifications1798030000000', 0);
INSERT INTO announced_migrations VALUES ('SingleSignOnAndScim1798040000000', 0);
INSERT INTO announced_migrations VALUES ('SearchIndex1798050000000', 0);
INSERT INTO announced_migrations VALUES ('UrlTokensAndAddressers1798060000000', 0);
INSERT INTO announced_migrations VALUES ('ShutOutOldServers1798070000000', 0);
INSERT INTO announced_migrations VALUES ('RepairRowsOfOldServers1798071000000', 0);
INSERT INTO announced_migrations VALUES ('MailQueuesAndAuditIndexes1798072000000', 0);
INSERT INTO announced_migrations VALUES ('SecondFactorsAndSecrets1798080000000', 0);
INSERT INTO announced_migrations VALUES ('Stoppages1798090000000', 0);
INSERT INTO announced_migrations VALUES ('ServiceAccountsInputsAndResults1798095000000', 0);
CREATE TABLE "migrations" ("id" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "timestamp" bigint NOT NULL, "name" varchar NOT NULL);
INSERT INTO migrations VALUES (1, 1797850000000, 'CreateTables1797850000000');
INSERT INTO migrations VALUES (2, 1797990000000, 'CaseVersionsAndPromisedRoles1797990000000');
INSERT INTO migrations VALUES (3, 1798000000000, 'SearchTextAndWebhookSecrets1798000000000');
INSERT INTO migrations VALUES (4, 1798010000000, 'SortingLabelsAndChanges1798010000000');
INSERT INTO migrations VALUES (5, 1798020000000, 'MatrixVersions1798020000000');
INSERT INTO migrations VALUES (6, 1798030000000, 'EndingRolesAndCertifications1798030000000');
INSERT INTO migrations VALUES (7, 1798040000000, 'SingleSignOnAndScim1798040000000');
INSERT INTO migrations VALUES (8, 1798050000000, 'SearchIndex1798050000000');
INSERT INTO migrations VALUES (9, 1798060000000, 'UrlTokensAndAddressers1798060000000');
INSERT INTO migrations VALUES (10, 1798070000000, 'ShutOutOldServers1798070000000');
INSERT INTO migrations VALUES (11, 1798071000000, 'RepairRowsOfOldServers1798071000000');
INSERT INTO migrations VALUES (12, 1798072000000, 'MailQueuesAndAuditIndexes1798072000000');
INSERT INTO migrations VALUES (13, 1798080000000, 'SecondFactorsAndSecrets1798080000000');
INSERT INTO migrations VALUES (14, 1798090000000, 'Stoppages1798090000000');
INSERT INTO migrations VALUES (15, 1798095000000, 'ServiceAccountsInputsAndResults1798095000000');
CREATE TABLE "tenants" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "id" varchar(64) NOT NULL, "name" varchar(1000) NOT NULL, "version" integer NOT NULL, "createdAt" bigint NOT NULL, "updatedAt" bigint NOT NULL, "slug" varchar(64) NOT NULL, "ownerId" varchar(64), "cursorSecret" varchar(64) NOT NULL, "isSample" integer NOT NULL, "matrixVersionId" varchar(64), "nextRoleEndAt" bigint, "remindedAt" bigint, "rightsVersion" varchar(64), "secondFactor" varchar(64), "maxTokenDays" integer);
CREATE UNIQUE INDEX "tenants_id" ON "tenants" ("id") ;
CREATE UNIQUE INDEX "tenants_slug" ON "tenants" ("slug") ;
CREATE INDEX "tenants_nextRoleEndAt" ON "tenants" ("nextRoleEndAt") ;
INSERT INTO tenants VALUES (1, 'ten_fca51859121c87db55924f8ada09', 'Sample tenant-f33a61615a', 1, 1781083206219, 1781083206219, 'tenant-f33a61615a', 'usr_b6444ba6da5212a11957c96d0c93', 'b415543e9725fba08249fdce3a6f4b23', 0, 'mxv_7169d3eeb72efe132d73acce26ba', 1783675206219, NULL, '34d4e6d3-a1b9-4ce8-a5d2-1479148a38f5', NULL, NULL);
CREATE TABLE "users" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "id" varchar(64) NOT NULL, "name" varchar(1000) NOT NULL, "version" integer NOT NULL, "createdAt" bigint NOT NULL, "updatedAt" bigint NOT NULL, "email" varchar(254) NOT NULL, "status" varchar(64) NOT NULL, "globalAdminSince" bigint, "lastActiveAt" bigint, "searchText" text NOT NULL, "addressSearchText" text, "sortName" varchar(254), "globalAdminExpiresAt" bigint, "secondFactorSince" bigint, "serviceWorkspaceId" varchar(64), CONSTRAINT "users_tenantId_fk" FOREIGN KEY ("tenantId") REFERENCES "tenants" ("id") ON DELETE NO ACTION ON UPDATE NO ACTION);
CREATE UNIQUE INDEX "users_id" ON "users" ("tenantId", "id") ;
CREATE UNIQUE INDEX "users_email" ON "users" ("tenantId", "email") ;
CREATE INDEX "users_globalAdminSince" ON "users" ("tenantId", "globalAdminSince") ;
CREATE INDEX "users_by_tenantId" ON "users" ("tenantId", "seq") ;
CREATE INDEX "users_by_status" ON "users" ("tenantId", "status", "seq") ;
CREATE INDEX "users_by_tenantId_sortName" ON "users" ("tenantId", "sortName", "seq") ;
CREATE INDEX "users_by_tenantId_createdAt" ON "users" ("tenantId", "createdAt", "seq") ;
CREATE INDEX "users_by_tenantId_updatedAt" ON "users" ("tenantId", "updatedAt", "seq") ;
CREATE INDEX "users_serviceWorkspaceId" ON "users" ("tenantId", "serviceWorkspaceId") ;
INSERT INTO users VALUES (1, 'ten_fca51859121c87db55924f8ada09', 'usr_b6444ba6da5212a11957c96d0c93', 'Admin', 1, 1781083206219, 1781083206219, 'admin@example.com', 'ACTIVE', 1781083206219, 1781083206219, 'admin', 'admin@example.com', 'admin', NULL, NULL, NULL);
INSERT INTO users VALUES (2, 'ten_fca51859121c87db55924f8ada09', 'usr_b1e9fa436dbd17801ed044866b96', 'lead', 1, 1781083206219, 1781083206219, 'lead@example.com', 'ACTIVE', NULL, 1781083206219, 'lead', 'lead@example.com', 'lead', NULL, 1781083206219, NULL);
INSERT INTO users VALUES (3, 'ten_fca51859121c87db55924f8ada09', 'usr_f0f4dcd05e228ee78540a7cfc0d4', 'owner', 1, 1781083206219, 1781083206219, 'owner@example.com', 'ACTIVE', NULL, 1781083206219, 'owner', 'owner@example.com', 'owner', NULL, NULL, NULL);
INSERT INTO users VALUES (4, 'ten_fca51859121c87db55924f8ada09', 'usr_2501da1c8ae8cfcab5fac444ba03', 'member', 2, 1781083206219, 1781083206219, 'member@example.com', 'SUSPENDED', NULL, 1781083206219, 'member', 'member@example.com', 'member', NULL, NULL, NULL);
INSERT INTO users VALUES (5, 'ten_fca51859121c87db55924f8ada09', 'usr_c6b140556aa1a5e38e0c5240ad3b', 'outsider', 2, 1781083206219, 1781083206219, 'outsider@example.com', 'DISABLED', NULL, 1781083206219, 'outsider', 'outsider@example.com', 'outsider', NULL, NULL, NULL);
INSERT INTO users VALUES (6, 'ten_fca51859121c87db55924f8ada09', 'usr_17297f4607dd81a77d62e0a97a71', 'Sample runner', 1, 1781083206219, 1781083206219, 'USR_17297F4607DD81A77D62E0A97A71', 'ACTIVE', NULL, 1781083206219, 'samplerunner', 'usr_17297f4607dd81a77d62e0a97a71
usr_17297f4607dd81a77d62e0a97a71', 'sample runner', NULL, NULL, 'wsp_cbf1ab4193d2c7807bbbd7c8e9c7');
INSERT INTO users VALUES (7, 'ten_fca51859121c87db55924f8ada09', 'usr_f7ad15b7210079d9eacbe94e0583', 'Invited user', 2, 1781083206219, 1781083206219, 'invited@example.com', 'INVITED', 1781083206219, NULL, 'inviteduser', 'invited@example.com', 'invited user', NULL, NULL, NULL);
INSERT INTO users VALUES (8, 'ten_fca51859121c87db55924f8ada09', 'usr_c89ee05a81a73499565069f7887b', 'Invited user', 2, 1781083206219, 1781083206219, 'listed@example.com', 'SUSPENDED', NULL, NULL, 'inviteduser', 'listed@example.com', 'invited user', NULL, NULL, NULL);
CREATE TABLE "passwords" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "userId" varchar(64) NOT NULL, "hash" varchar(1000) NOT NULL, CONSTRAINT "passwords_userId_fk" FOREIGN KEY ("tenantId", "userId") REFERENCES "users" ("tenantId", "id") ON DELETE NO ACTION ON UPDATE NO ACTION);
CREATE UNIQUE INDEX "passwords_userId" ON "passwords" ("tenantId", "userId") ;
INSERT INTO passwords VALUES (1, 'ten_fca51859121c87db55924f8ada09', 'usr_b6444ba6da5212a11957c96d0c93', '$argon2id$v=19$m=19456,t=2,p=1$IVUFf4asUakRaqgEghA5sA$TdgfmZktUYnh6ex4Y5iP2aGR+XXrMj/uEIC+wsUrvm4');
INSERT INTO passwords VALUES (2, 'ten_fca51859121c87db55924f8ada09', 'usr_b1e9fa436dbd17801ed044866b96', '$argon2id$v=19$m=19456,t=2,p=1$IVUFf4asUakRaqgEghA5sA$TdgfmZktUYnh6ex4Y5iP2aGR+XXrMj/uEIC+wsUrvm4');
INSERT INTO passwords VALUES (3, 'ten_fca51859121c87db55924f8ada09', 'usr_f0f4dcd05e228ee78540a7cfc0d4', '$argon2id$v=19$m=19456,t=2,p=1$IVUFf4asUakRaqgEghA5sA$TdgfmZktUYnh6ex4Y5iP2aGR+XXrMj/uEIC+wsUrvm4');
INSERT INTO passwords VALUES (4, 'ten_fca51859121c87db55924f8ada09', 'usr_2501da1c8ae8cfcab5fac444ba03', '$argon2id$v=19$m=19456,t=2,p=1$IVUFf4asUakRaqgEghA5sA$TdgfmZktUYnh6ex4Y5iP2aGR+XXrMj/uEIC+wsUrvm4');
CREATE TABLE "credentials" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "id" varchar(64) NOT NULL, "ownerId" varchar(64) NOT NULL, "kind" varchar(64) NOT NULL, "hash" varchar(64) NOT NULL, "name" varchar(1000) NOT NULL, "issuedById" varchar(64), "createdAt" bigint NOT NULL, "expiresAt" bigint, "lastUsedAt" bigint, "revokedAt" bigint, "searchText" text NOT NULL, "limitsJson" text, "clientAddress" varchar(64), "remindedAt" bigint, "issuerLeftAt" bigint, CONSTRAINT "credentials_ownerId_fk" FOREIGN KEY ("tenantId", "ownerId") REFERENCES "users" ("tenantId", "id") ON DELETE NO ACTION ON UPDATE NO ACTION);
CREATE UNIQUE INDEX "credentials_id" ON "credentials" ("tenantId", "id") ;
CREATE UNIQUE INDEX "credentials_hash" ON "credentials" ("hash") ;
CREATE INDEX "credentials_issuerId" ON "credentials" ("tenantId", "issuedById") ;
CREATE INDEX "credentials_expiresAt" ON "credentials" ("expiresAt") ;
CREATE INDEX "credentials_revokedAt" ON "credentials" ("revokedAt") ;
CREATE INDEX "credentials_by_ownerId" ON "credentials" ("tenantId", "ownerId", "seq") ;
INSERT INTO credentials VALUES (1, 'ten_fca51859121c87db55924f8ada09', 'crd_ad3f039eea3bd5be15d1966deab6', 'usr_b6444ba6da5212a11957c96d0c93', 'SESSION', '47d514396ef3915352c0c6ab8f4ac592a3c82c2191e37f1c1f97f5904d5fc5ad', '', NULL, 1781083206219, 1781126406219, 1781083206219, NULL, '', NULL, NULL, NULL, NULL);
INSERT INTO credentials VALUES (2, 'ten_fca51859121c87db55924f8ada09', 'crd_72a3c654acbe9a17f19491c6c581', 'usr_b1e9fa436dbd17801ed044866b96', 'SESSION', '8ff4f81c137b6fbdede6ad4675c8c6958939808d9f3954766c42ecb3bfd5d2de', '', NULL, 1781083206219, 1781126406219, 1781083206219, NULL, '', NULL, NULL, NULL, NULL);
INSERT INTO credentials VALUES (3, 'ten_fca51859121c87db55924f8ada09', 'crd_d49c2eccccda2c7abf9539538ea0', 'usr_f0f4dcd05e228ee78540a7cfc0d4', 'SESSION', '227988076020ef280b0f00f15298f8dc5eb832f76b1e7c1631d7ec30bd30b18b', '', NULL, 1781083206219, 1781126406219, 1781083206219, NULL, '', NULL, NULL, NULL, NULL);
INSERT INTO credentials VALUES (6, 'ten_fca51859121c87db55924f8ada09', 'tok_b75bff9a011e598c01969e034983', 'usr_17297f4607dd81a77d62e0a97a71', 'API_TOKEN', 'fae334166a7a334f16ce5b9820f0d78bfcf74084efe6ca1394ed98f9a5109a48', 'Sample', 'usr_b1e9fa436dbd17801ed044866b96', 1781083206219, NULL, 1781083206219, NULL, 'sample', '{"permissions":["PIPELINE_LIST"],"workspaceIds":["wsp_cbf1ab4193d2c7807bbbd7c8e9c7"]}', '127.0.0.1', NULL, NULL);
INSERT INTO credentials VALUES (7, 'ten_fca51859121c87db55924f8ada09', 'tok_5a6f32850ff8983d4175f2ecc63f', 'usr_f0f4dcd05e228ee78540a7cfc0d4', 'API_TOKEN', '660b39e4ea247429d848039a48de7e93ad8c171315bca155b033c5ec47f29467', 'Limited', NULL, 1781083206219, NULL, 1781083206219, NULL, 'limited', '{"permissions":["CASE_LIST"],"workspaceIds":null}', '127.0.0.1', NULL, NULL);
INSERT INTO credentials VALUES (8, 'ten_fca51859121c87db55924f8ada09', 'crd_3af24f9c85e8554d9ad3be8b01ae', 'usr_f7ad15b7210079d9eacbe94e0583', 'INVITATION', '0eafe37d5951382a9f849da98953fc9bd6b86dc7c9686c6eed346a445e8a1a43', '', 'usr_b6444ba6da5212a11957c96d0c93', 1781083206219, 1781688006219, NULL, NULL, '', NULL, NULL, NULL, NULL);
INSERT INTO credentials VALUES (9, 'ten_fca51859121c87db55924f8ada09', 'tok_9b3ddc0ff8c5d6892333b94b32d3', 'usr_f0f4dcd05e228ee78540a7cfc0d4', 'API_TOKEN', 'f2d56f27b8402845ec51247677b9898b3e40e9ec19685cd153c81d5cdae8c972', 'Sample', NULL, 1781083206219, NULL, 1781083206219, NULL, 'sample', NULL, '127.0.0.1', NULL, NULL);
INSERT INTO credentials VALUES (10, 'ten_fca51859121c87db55924f8ada09', 'crd_7d958171811777cd8c814d46e42c', 'usr_f0f4dcd05e228ee78540a7cfc0d4', 'SSO_CODE', 'dd1516d49d7d77ecec0c68110a78ea10a5f0710dacde08e355a752f07372e818', '', NULL, 1781083206219, 1781083266219, NULL, NULL, '', NULL, NULL, NULL, NULL);
CREATE TABLE "workspaces" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "id" varchar(64) NOT NULL, "name" varchar(1000) NOT NULL, "version" integer NOT NULL, "createdAt" bigint NOT NULL, "updatedAt" bigint NOT NULL, "ownerId" varchar(64), "key" varchar(64) NOT NULL, "description" text, "searchText" text NOT NULL, "sortName" varchar(254), CONSTRAINT "workspaces_ownerId_fk" FOREIGN KEY ("tenantId", "ownerId") REFERENCES "users" ("tenantId", "id") ON DELETE NO ACTION ON UPDATE NO ACTION);
CREATE UNIQUE INDEX "workspaces_id" ON "workspaces" ("tenantId", "id") ;
CREATE UNIQUE INDEX "workspaces_key" ON "workspaces" ("tenantId", "key") ;
CREATE INDEX "workspaces_by_tenantId" ON "workspaces" ("tenantId", "seq") ;
CREATE INDEX "workspaces_by_ownerId" ON "workspaces" ("tenantId", "ownerId", "seq") ;
CREATE INDEX "workspaces_by_tenantId_sortName" ON "workspaces" ("tenantId", "sortName", "seq") ;
CREATE INDEX "workspaces_by_tenantId_createdAt" ON "workspaces" ("tenantId", "createdAt", "seq") ;
CREATE INDEX "workspaces_by_tenantId_updatedAt" ON "workspaces" ("tenantId", "updatedAt", "seq") ;
CREATE INDEX "workspaces_by_tenantId_key" ON "workspaces" ("tenantId", "key", "seq") ;
INSERT INTO workspaces VALUES (1, 'ten_fca51859121c87db55924f8ada09', 'wsp_cbf1ab4193d2c7807bbbd7c8e9c7', 'Sample Workspace', 1, 1781083206219, 1781083206219, 'usr_b1e9fa436dbd17801ed044866b96', 'Y2K', NULL, 'sampleworkspace
y2k', 'sample workspace');
CREATE TABLE "memberships" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "workspaceId" varchar(64) NOT NULL, "userId" varchar(64) NOT NULL, "role" varchar(64) NOT NULL, "roleSince" bigint NOT NULL, "expiresAt" bigint, "nextRole" varchar(64), "nextExpiresAt" bigint, CONSTRAINT "memberships_workspaceId_fk" FOREIGN KEY ("tenantId", "workspaceId") REFERENCES "workspaces" ("tenantId", "id") ON DELETE NO ACTION ON UPDATE NO ACTION, CONSTRAINT "memberships_userId_fk" FOREIGN KEY ("tenantId", "userId") REFERENCES "users" ("tenantId", "id") ON DELETE NO ACTION ON UPDATE NO ACTION);
CREATE UNIQUE INDEX "memberships_userId_workspaceId" ON "memberships" ("tenantId", "userId", "workspaceId") ;
CREATE INDEX "memberships_userId_role_workspaceId" ON "memberships" ("tenantId", "userId", "role", "workspaceId") ;
CREATE INDEX "memberships_by_workspaceId" ON "memberships" ("tenantId", "workspaceId", "seq") ;
CREATE INDEX "memberships_expiresAt" ON "memberships" ("tenantId", "expiresAt") ;
INSERT INTO memberships VALUES (1, 'ten_fca51859121c87db55924f8ada09', 'wsp_cbf1ab4193d2c7807bbbd7c8e9c7', 'usr_b1e9fa436dbd17801ed044866b96', 'ADMIN', 1781083206219, NULL, NULL, NULL);
INSERT INTO memberships VALUES (2, 'ten_fca51859121c87db55924f8ada09', 'wsp_cbf1ab4193d2c7807bbbd7c8e9c7', 'usr_f0f4dcd05e228ee78540a7cfc0d4', 'MEMBER', 1781083206219, NULL, NULL, NULL);
INSERT INTO memberships VALUES (3, 'ten_fca51859121c87db55924f8ada09', 'wsp_cbf1ab4193d2c7807bbbd7c8e9c7', 'usr_2501da1c8ae8cfcab5fac444ba03', 'ADMIN', 1781083206219, 1783675206219, 'MEMBER', NULL);
INSERT INTO memberships VALUES (4, 'ten_fca51859121c87db55924f8ada09', 'wsp_cbf1ab4193d2c7807bbbd7c8e9c7', 'usr_17297f4607dd81a77d62e0a97a71', 'MEMBER', 1781083206219, NULL, NULL, NULL);
CREATE TABLE "cases" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "id" varchar(64) NOT NULL, "name" varchar(1000) NOT NULL, "version" integer NOT NULL, "createdAt" bigint NOT NULL, "updatedAt" bigint NOT NULL, "ownerId" varchar(64), "key" varchar(64) NOT NULL, "description" text, "executor" varchar(1000), "labelsJson" text NOT NULL, "searchText" text NOT NULL, "sortName" varchar(254), CONSTRAINT "cases_ownerId_fk" FOREIGN KEY ("tenantId", "ownerId") REFERENCES "users" ("tenantId", "id") ON DELETE NO ACTION ON UPDATE NO ACTION);
CREATE UNIQUE INDEX "cases_id" ON "cases" ("tenantId", "id") ;
CREATE UNIQUE INDEX "cases_key" ON "cases" ("tenantId", "key") ;
CREATE INDEX "cases_by_tenantId" ON "cases" ("tenantId", "seq") ;
CREATE INDEX "cases_by_ownerId" ON "cases" ("tenantId", "ownerId", "seq") ;
CREATE INDEX "cases_by_tenantId_sortName" ON "cases" ("tenantId", "sortName", "seq") ;
CREATE INDEX "cases_by_tenantId_createdAt" ON "cases" ("tenantId", "createdAt", "seq") ;
CREATE INDEX "cases_by_tenantId_updatedAt" ON "cases" ("tenantId", "updatedAt", "seq") ;
CREATE INDEX "cases_by_tenantId_key" ON "cases" ("tenantId", "key", "seq") ;
INSERT INTO cases VALUES (1, 'ten_fca51859121c87db55924f8ada09', 'cas_aa083e9ea289cf635b56a6e79129', 'Sample Case', 1, 1781083206219, 1781083206219, 'usr_f0f4dcd05e228ee78540a7cfc0d4', '84710398', NULL, NULL, '[]', 'samplecase
84710398', 'sample case');
INSERT INTO cases VALUES (2, 'ten_fca51859121c87db55924f8ada09', 'cas_812f4412dc8b4ee062b969ff7b49', '示例 😀', 1, 1781083206219, 1781083206219, 'usr_f0f4dcd05e228ee78540a7cfc0d4', 'A348F2EA', 'It''s
a \ sample', NULL, '["é"]', '示例😀
a348f2ea', '示例 😀');
CREATE TABLE "pipelines" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "id" varchar(64) NOT NULL, "name" varchar(1000) NOT NULL, "version" integer NOT NULL, "createdAt" bigint NOT NULL, "updatedAt" bigint NOT NULL, "ownerId" varchar(64), "key" varchar(64) NOT NULL, "description" text, "workspaceId" varchar(64) NOT NULL, "searchText" text NOT NULL, "sortName" varchar(254), "shortSearchText" varchar(254), CONSTRAINT "pipelines_ownerId_fk" FOREIGN KEY ("tenantId", "ownerId") REFERENCES "users" ("tenantId", "id") ON DELETE NO ACTION ON UPDATE NO ACTION, CONSTRAINT "pipelines_workspaceId_fk" FOREIGN KEY ("tenantId", "workspaceId") REFERENCES "workspaces" ("tenantId", "id") ON DELETE NO ACTION ON UPDATE NO ACTION);
CREATE UNIQUE INDEX "pipelines_id" ON "pipelines" ("tenantId", "id") ;
CREATE UNIQUE INDEX "pipelines_key" ON "pipelines" ("tenantId", "key") ;
CREATE INDEX "pipelines_by_tenantId" ON "pipelines" ("tenantId", "seq") ;
CREATE INDEX "pipelines_by_ownerId" ON "pipelines" ("tenantId", "ownerId", "seq") ;
CREATE INDEX "pipelines_by_workspaceId" ON "pipelines" ("tenantId", "workspaceId", "seq") ;
CREATE INDEX "pipelines_by_workspaceId_sortName" ON "pipelines" ("tenantId", "workspaceId", "sortName", "seq") ;
CREATE INDEX "pipelines_by_workspaceId_createdAt" ON "pipelines" ("tenantId", "workspaceId", "createdAt", "seq") ;
CREATE INDEX "pipelines_by_workspaceId_updatedAt" ON "pipelines" ("tenantId", "workspaceId", "updatedAt", "seq") ;
CREATE INDEX "pipelines_by_workspaceId_key" ON "pipelines" ("tenantId", "workspaceId", "key", "seq") ;
CREATE INDEX "pipelines_by_workspaceId_shortSearchText" ON "pipelines" ("tenantId", "workspaceId", "seq", "shortSearchText") ;
INSERT INTO pipelines VALUES (1, 'ten_fca51859121c87db55924f8ada09', 'pip_6c5cb66f2a98ffe221447d48cf98', 'Sample Pipeline', 1, 1781083206219, 1781083206219, 'usr_f0f4dcd05e228ee78540a7cfc0d4', 'Y2K-EC391', NULL, 'wsp_cbf1ab4193d2c7807bbbd7c8e9c7', 'samplepipeline
y2k-ec391', 'sample pipeline', 'samplepipeline
y2k-ec391');
CREATE TABLE "plans" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "id" varchar(64) NOT NULL, "name" varchar(1000) NOT NULL, "version" integer NOT NULL, "createdAt" bigint NOT NULL, "updatedAt" bigint NOT NULL, "ownerId" varchar(64), "key" varchar(64) NOT NULL, "description" text, "workspaceId" varchar(64) NOT NULL, "schedule" varchar(1000) NOT NULL, "zoneName" varchar(64) NOT NULL, "nextRunAt" bigint, "searchText" text NOT NULL, "sortName" varchar(254), "shortSearchText" varchar(254), "inputsJson" text, CONSTRAINT "plans_ownerId_fk" FOREIGN KEY ("tenantId", "ownerId") REFERENCES "users" ("tenantId", "id") ON DELETE NO ACTION ON UPDATE NO ACTION, CONSTRAINT "plans_workspaceId_fk" FOREIGN KEY ("tenantId", "workspaceId") REFERENCES "workspaces" ("tenantId", "id") ON DELETE NO ACTION ON UPDATE NO ACTION);
CREATE UNIQUE INDEX "plans_id" ON "plans" ("tenantId", "id") ;
CREATE UNIQUE INDEX "plans_key" ON "plans" ("tenantId", "key") ;
CREATE INDEX "plans_nextRunAt" ON "plans" ("nextRunAt") ;
CREATE INDEX "plans_by_tenantId" ON "plans" ("tenantId", "seq") ;
CREATE INDEX "plans_by_ownerId" ON "plans" ("tenantId", "ownerId", "seq") ;
CREATE INDEX "plans_by_workspaceId" ON "plans" ("tenantId", "workspaceId", "seq") ;
CREATE INDEX "plans_by_workspaceId_sortName" ON "plans" ("tenantId", "workspaceId", "sortName", "seq") ;
CREATE INDEX "plans_by_workspaceId_createdAt" ON "plans" ("tenantId", "workspaceId", "createdAt", "seq") ;
CREATE INDEX "plans_by_workspaceId_updatedAt" ON "plans" ("tenantId", "workspaceId", "updatedAt", "seq") ;
CREATE INDEX "plans_by_workspaceId_key" ON "plans" ("tenantId", "workspaceId", "key", "seq") ;
CREATE INDEX "plans_by_workspaceId_shortSearchText" ON "plans" ("tenantId", "workspaceId", "seq", "shortSearchText") ;
INSERT INTO plans VALUES (1, 'ten_fca51859121c87db55924f8ada09', 'pln_a247c942425b5bd7ba8018cda950', 'Sample Plan', 1, 1781083206219, 1781083206219, 'usr_f0f4dcd05e228ee78540a7cfc0d4', 'P-Y2K-15235', NULL, 'wsp_cbf1ab4193d2c7807bbbd7c8e9c7', '0 3 1 1 *', 'UTC', 1798772400000, 'sampleplan
p-y2k-15235', 'sample plan', 'sampleplan
p-y2k-15235', NULL);
INSERT INTO plans VALUES (2, 'ten_fca51859121c87db55924f8ada09', 'pln_de0e13cad5dad6f0551edd938bab', 'Sample Plan', 1, 1781083206219, 1781083206219, 'usr_2501da1c8ae8cfcab5fac444ba03', 'P-Y2K-1F064', NULL, 'wsp_cbf1ab4193d2c7807bbbd7c8e9c7', '0 3 1 1 *', 'UTC', 1798772400000, 'sampleplan
p-y2k-1f064', 'sample plan', 'sampleplan
p-y2k-1f064', NULL);
CREATE TABLE "gatekeepers" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "id" varchar(64) NOT NULL, "name" varchar(1000) NOT NULL, "version" integer NOT NULL, "createdAt" bigint NOT NULL, "updatedAt" bigint NOT NULL, "ownerId" varchar(64), "key" varchar(64) NOT NULL, "description" text, "workspaceId" varchar(64) NOT NULL, "urlHash" varchar(64), "urlCreatedAt" bigint, "urlIssuerId" varchar(64), "searchText" text NOT NULL, "sortName" varchar(254), "shortSearchText" varchar(254), "urlTokenId" varchar(64), "urlAccountId" varchar(64), "urlIssuerLeftAt" bigint, "inputNamesJson" text, CONSTRAINT "gatekeepers_ownerId_fk" FOREIGN KEY ("tenantId", "ownerId") REFERENCES "users" ("tenantId", "id") ON DELETE NO ACTION ON UPDATE NO ACTION, CONSTRAINT "gatekeepers_workspaceId_fk" FOREIGN KEY ("tenantId", "workspaceId") REFERENCES "workspaces" ("tenantId", "id") ON DELETE NO ACTION ON UPDATE NO ACTION);
CREATE UNIQUE INDEX "gatekeepers_id" ON "gatekeepers" ("tenantId", "id") ;
CREATE UNIQUE INDEX "gatekeepers_key" ON "gatekeepers" ("tenantId", "key") ;
CREATE UNIQUE INDEX "gatekeepers_urlHash" ON "gatekeepers" ("urlHash") ;
CREATE INDEX "gatekeepers_by_tenantId" ON "gatekeepers" ("tenantId", "seq") ;
CREATE INDEX "gatekeepers_by_ownerId" ON "gatekeepers" ("tenantId", "ownerId", "seq") ;
CREATE INDEX "gatekeepers_by_workspaceId" ON "gatekeepers" ("tenantId", "workspaceId", "seq") ;
CREATE INDEX "gatekeepers_by_workspaceId_sortName" ON "gatekeepers" ("tenantId", "workspaceId", "sortName", "seq") ;
CREATE INDEX "gatekeepers_by_workspaceId_createdAt" ON "gatekeepers" ("tenantId", "workspaceId", "createdAt", "seq") ;
CREATE INDEX "gatekeepers_by_workspaceId_updatedAt" ON "gatekeepers" ("tenantId", "workspaceId", "updatedAt", "seq") ;
CREATE INDEX "gatekeepers_by_workspaceId_key" ON "gatekeepers" ("tenantId", "workspaceId", "key", "seq") ;
CREATE INDEX "gatekeepers_by_workspaceId_shortSearchText" ON "gatekeepers" ("tenantId", "workspaceId", "seq", "shortSearchText") ;
CREATE INDEX "gatekeepers_urlIssuerId" ON "gatekeepers" ("tenantId", "urlIssuerId") ;
INSERT INTO gatekeepers VALUES (1, 'ten_fca51859121c87db55924f8ada09', 'gat_fbf78a77da370c0bce7b79f01f90', 'Sample Gatekeeper', 2, 1781083206219, 1781083206219, 'usr_f0f4dcd05e228ee78540a7cfc0d4', 'G-Y2K-E8E5D', NULL, 'wsp_cbf1ab4193d2c7807bbbd7c8e9c7', '84e872bc46f34b61b36130b58329c8b5a2dcf55b4d725fe9f0b03bb8eaa8b221', 1781083206219, 'usr_f0f4dcd05e228ee78540a7cfc0d4', 'samplegatekeeper
g-y2k-e8e5d', 'sample gatekeeper', 'samplegatekeeper
g-y2k-e8e5d', NULL, NULL, NULL, NULL);
CREATE TABLE "pipeline_cases" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "parentId" varchar(64) NOT NULL, "childId" varchar(64) NOT NULL, "position" integer NOT NULL, CONSTRAINT "pipeline_cases_childId_fk" FOREIGN KEY ("tenantId", "childId") REFERENCES "cases" ("tenantId", "id") ON DELETE NO ACTION ON UPDATE NO ACTION, CONSTRAINT "pipeline_cases_parentId_fk" FOREIGN KEY ("tenantId", "parentId") REFERENCES "pipelines" ("tenantId", "id") ON DELETE CASCADE ON UPDATE NO ACTION);
CREATE UNIQUE INDEX "pipeline_cases_parentId_position" ON "pipeline_cases" ("tenantId", "parentId", "position") ;
CREATE INDEX "pipeline_cases_childId_parentId" ON "pipeline_cases" ("tenantId", "childId", "parentId") ;
INSERT INTO pipeline_cases VALUES (1, 'ten_fca51859121c87db55924f8ada09', 'pip_6c5cb66f2a98ffe221447d48cf98', 'cas_aa083e9ea289cf635b56a6e79129', 0);
CREATE TABLE "plan_pipelines" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "parentId" varchar(64) NOT NULL, "childId" varchar(64) NOT NULL, "position" integer NOT NULL, CONSTRAINT "plan_pipelines_childId_fk" FOREIGN KEY ("tenantId", "childId") REFERENCES "pipelines" ("tenantId", "id") ON DELETE NO ACTION ON UPDATE NO ACTION, CONSTRAINT "plan_pipelines_parentId_fk" FOREIGN KEY ("tenantId", "parentId") REFERENCES "plans" ("tenantId", "id") ON DELETE CASCADE ON UPDATE NO ACTION);
CREATE UNIQUE INDEX "plan_pipelines_parentId_position" ON "plan_pipelines" ("tenantId", "parentId", "position") ;
CREATE INDEX "plan_pipelines_childId_parentId" ON "plan_pipelines" ("tenantId", "childId", "parentId") ;
INSERT INTO plan_pipelines VALUES (1, 'ten_fca51859121c87db55924f8ada09', 'pln_a247c942425b5bd7ba8018cda950', 'pip_6c5cb66f2a98ffe221447d48cf98', 0);
INSERT INTO plan_pipelines VALUES (2, 'ten_fca51859121c87db55924f8ada09', 'pln_de0e13cad5dad6f0551edd938bab', 'pip_6c5cb66f2a98ffe221447d48cf98', 0);
CREATE TABLE "plan_receivers" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "parentId" varchar(64) NOT NULL, "childId" varchar(64) NOT NULL, "position" integer NOT NULL, CONSTRAINT "plan_receivers_childId_fk" FOREIGN KEY ("tenantId", "childId") REFERENCES "receivers" ("tenantId", "id") ON DELETE NO ACTION ON UPDATE NO ACTION, CONSTRAINT "plan_receivers_parentId_fk" FOREIGN KEY ("tenantId", "parentId") REFERENCES "plans" ("tenantId", "id") ON DELETE CASCADE ON UPDATE NO ACTION);
CREATE UNIQUE INDEX "plan_receivers_parentId_position" ON "plan_receivers" ("tenantId", "parentId", "position") ;
CREATE INDEX "plan_receivers_childId_parentId" ON "plan_receivers" ("tenantId", "childId", "parentId") ;
INSERT INTO plan_receivers VALUES (1, 'ten_fca51859121c87db55924f8ada09', 'pln_a247c942425b5bd7ba8018cda950', 'rcv_c635fa2f0fb49bdddaced3efe7d5', 0);
CREATE TABLE "gatekeeper_pipelines" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "parentId" varchar(64) NOT NULL, "childId" varchar(64) NOT NULL, "position" integer NOT NULL, CONSTRAINT "gatekeeper_pipelines_childId_fk" FOREIGN KEY ("tenantId", "childId") REFERENCES "pipelines" ("tenantId", "id") ON DELETE NO ACTION ON UPDATE NO ACTION, CONSTRAINT "gatekeeper_pipelines_parentId_fk" FOREIGN KEY ("tenantId", "parentId") REFERENCES "gatekeepers" ("tenantId", "id") ON DELETE CASCADE ON UPDATE NO ACTION);
CREATE UNIQUE INDEX "gatekeeper_pipelines_parentId_position" ON "gatekeeper_pipelines" ("tenantId", "parentId", "position") ;
CREATE INDEX "gatekeeper_pipelines_childId_parentId" ON "gatekeeper_pipelines" ("tenantId", "childId", "parentId") ;
INSERT INTO gatekeeper_pipelines VALUES (1, 'ten_fca51859121c87db55924f8ada09', 'gat_fbf78a77da370c0bce7b79f01f90', 'pip_6c5cb66f2a98ffe221447d48cf98', 0);
CREATE TABLE "gatekeeper_receivers" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "parentId" varchar(64) NOT NULL, "childId" varchar(64) NOT NULL, "position" integer NOT NULL, CONSTRAINT "gatekeeper_receivers_childId_fk" FOREIGN KEY ("tenantId", "childId") REFERENCES "receivers" ("tenantId", "id") ON DELETE NO ACTION ON UPDATE NO ACTION, CONSTRAINT "gatekeeper_receivers_parentId_fk" FOREIGN KEY ("tenantId", "parentId") REFERENCES "gatekeepers" ("tenantId", "id") ON DELETE CASCADE ON UPDATE NO ACTION);
CREATE UNIQUE INDEX "gatekeeper_receivers_parentId_position" ON "gatekeeper_receivers" ("tenantId", "parentId", "position") ;
CREATE INDEX "gatekeeper_receivers_childId_parentId" ON "gatekeeper_receivers" ("tenantId", "childId", "parentId") ;
INSERT INTO gatekeeper_receivers VALUES (1, 'ten_fca51859121c87db55924f8ada09', 'gat_fbf78a77da370c0bce7b79f01f90', 'rcv_c635fa2f0fb49bdddaced3efe7d5', 0);
CREATE TABLE "executions" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "id" varchar(64) NOT NULL, "workspaceId" varchar(64) NOT NULL, "pipelineId" varchar(64) NOT NULL, "status" varchar(64) NOT NULL, "origin" varchar(64) NOT NULL, "originId" varchar(64), "startedById" varchar(64) NOT NULL, "claimedById" varchar(64), "summary" text, "createdAt" bigint NOT NULL, "claimedAt" bigint, "finishedAt" bigint, "inputsJson" text, "passedCount" integer, "failedCount" integer, "skippedCount" integer, CONSTRAINT "executions_pipelineId_fk" FOREIGN KEY ("tenantId", "pipelineId") REFERENCES "pipelines" ("tenantId", "id") ON DELETE CASCADE ON UPDATE NO ACTION);
CREATE UNIQUE INDEX "executions_id" ON "executions" ("tenantId", "id") ;
CREATE INDEX "executions_workspaceId_status_seq" ON "executions" ("tenantId", "workspaceId", "status", "seq") ;
CREATE INDEX "executions_finishedAt_createdAt" ON "executions" ("finishedAt", "createdAt") ;
CREATE INDEX "executions_by_tenantId" ON "executions" ("tenantId", "seq") ;
CREATE INDEX "executions_by_workspaceId" ON "executions" ("tenantId", "workspaceId", "seq") ;
CREATE INDEX "executions_by_pipelineId" ON "executions" ("tenantId", "pipelineId", "seq") ;
CREATE INDEX "executions_createdAt" ON "executions" ("tenantId", "createdAt") ;
INSERT INTO executions VALUES (1, 'ten_fca51859121c87db55924f8ada09', 'exe_0154cb9829a6e3c799fa419be100', 'wsp_cbf1ab4193d2c7807bbbd7c8e9c7', 'pip_6c5cb66f2a98ffe221447d48cf98', 'FAILURE', 'GATEKEEPER', 'gat_fbf78a77da370c0bce7b79f01f90', 'usr_f0f4dcd05e228ee78540a7cfc0d4', 'usr_f0f4dcd05e228ee78540a7cfc0d4', 'Sample', 1781083206219, 1781083206219, 1781083206219, NULL, NULL, NULL, NULL);
INSERT INTO executions VALUES (2, 'ten_fca51859121c87db55924f8ada09', 'exe_bd8aee13906ea8826966046a4ea0', 'wsp_cbf1ab4193d2c7807bbbd7c8e9c7', 'pip_6c5cb66f2a98ffe221447d48cf98', 'SUCCESS', 'PERSON', NULL, 'usr_f0f4dcd05e228ee78540a7cfc0d4', 'usr_f0f4dcd05e228ee78540a7cfc0d4', NULL, 1781083206219, 1781083206219, 1781083206219, '[{"name":"commit","value":"4f2a"}]', 1, 0, 0);
CREATE TABLE "case_snapshots" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "executionId" varchar(64) NOT NULL, "position" integer NOT NULL, "caseId" varchar(64) NOT NULL, "key" varchar(64) NOT NULL, "name" varchar(1000) NOT NULL, "description" text, "executor" varchar(1000), "labelsJson" text NOT NULL, CONSTRAINT "case_snapshots_executionId_fk" FOREIGN KEY ("tenantId", "executionId") REFERENCES "executions" ("tenantId", "id") ON DELETE CASCADE ON UPDATE NO ACTION);
CREATE UNIQUE INDEX "case_snapshots_executionId_position" ON "case_snapshots" ("tenantId", "executionId", "position") ;
CREATE TABLE "gatekeeper_calls" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "id" varchar(64) NOT NULL, "gatekeeperId" varchar(64) NOT NULL, "idempotencyHash" varchar(64), "executionIdsJson" text NOT NULL, "calledAt" bigint NOT NULL, "inputsJson" text, CONSTRAINT "gatekeeper_calls_gatekeeperId_fk" FOREIGN KEY ("tenantId", "gatekeeperId") REFERENCES "gatekeepers" ("tenantId", "id") ON DELETE CASCADE ON UPDATE NO ACTION);
CREATE UNIQUE INDEX "gatekeeper_calls_id" ON "gatekeeper_calls" ("tenantId", "id") ;
CREATE UNIQUE INDEX "gatekeeper_calls_gatekeeperId_idempotencyHash" ON "gatekeeper_calls" ("tenantId", "gatekeeperId", "idempotencyHash") ;
CREATE INDEX "gatekeeper_calls_calledAt" ON "gatekeeper_calls" ("calledAt") ;
INSERT INTO gatekeeper_calls VALUES (1, 'ten_fca51859121c87db55924f8ada09', 'cal_bd568dcf722cb7be21b6bb44794e', 'gat_fbf78a77da370c0bce7b79f01f90', 'af2bdbe1aa9b6ec1e2ade1d694f41fc71a831d0268e9891562113d8a62add1bf', '["exe_0154cb9829a6e3c799fa419be100"]', 1781083206219, NULL);
CREATE TABLE "deliveries" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "id" varchar(64) NOT NULL, "recipientId" varchar(64) NOT NULL, "receiverId" varchar(64), "subjectId" varchar(64) NOT NULL, "status" varchar(64) NOT NULL, "attempts" integer NOT NULL, "reason" varchar(1000), "queuedAt" bigint NOT NULL, "nextAttemptAt" bigint, "finishedAt" bigint, "searchText" text NOT NULL, "notice" varchar(64), "queue" varchar(64), CONSTRAINT "deliveries_receiverId_fk" FOREIGN KEY ("tenantId", "receiverId") REFERENCES "receivers" ("tenantId", "id") ON DELETE CASCADE ON UPDATE NO ACTION);
CREATE UNIQUE INDEX "deliveries_id" ON "deliveries" ("tenantId", "id") ;
CREATE INDEX "deliveries_nextAttemptAt_recipientId" ON "deliveries" ("nextAttemptAt", "recipientId") ;
CREATE INDEX "deliveries_finishedAt" ON "deliveries" ("finishedAt") ;
CREATE INDEX "deliveries_by_receiverId" ON "deliveries" ("tenantId", "receiverId", "seq") ;
CREATE INDEX "deliveries_queue_nextAttemptAt" ON "deliveries" ("queue", "tenantId", "nextAttemptAt") ;
INSERT INTO deliveries VALUES (1, 'ten_fca51859121c87db55924f8ada09', 'dlv_2ee756107a4de24d66d29afe8b69', 'rcv_c635fa2f0fb49bdddaced3efe7d5', 'rcv_c635fa2f0fb49bdddaced3efe7d5', 'exe_0154cb9829a6e3c799fa419be100', 'SENT', 1, NULL, 1781083206219, NULL, 1781083206219, '', NULL, NULL);
INSERT INTO deliveries VALUES (2, 'ten_fca51859121c87db55924f8ada09', 'lnk_df62b8a34c33feb25ec16385b02d', 'usr_b1e9fa436dbd17801ed044866b96', NULL, 'usr_b1e9fa436dbd17801ed044866b96', 'SENT', 1, NULL, 1781083206219, NULL, 1781083206219, '', 'secondFactorAdded', NULL);
INSERT INTO deliveries VALUES (3, 'ten_fca51859121c87db55924f8ada09', 'lnk_3a3fcb3de9f393a7cb786a41868d', 'usr_2501da1c8ae8cfcab5fac444ba03', NULL, 'wsp_cbf1ab4193d2c7807bbbd7c8e9c7', 'PENDING', 0, NULL, 1781083206219, 1783416006219, NULL, '', 'roleEndsSoon', 'NOTICE');
INSERT INTO deliveries VALUES (4, 'ten_fca51859121c87db55924f8ada09', 'lnk_f680185eaa4359a7e57ccc084030', 'req_0ccf69ae81c4e8cef2986e3e69d5', NULL, 'req_0ccf69ae81c4e8cef2986e3e69d5', 'WITHHELD', 0, 'Each of those whom it concerns gets their own.', 1781083206219, NULL, 1781083206219, 'eachofthosewhomitconcernsgetstheirown.', 'newRequest', NULL);
INSERT INTO deliveries VALUES (5, 'ten_fca51859121c87db55924f8ada09', 'lnk_59f88cd0501e496331d17d9c0848', 'usr_f0f4dcd05e228ee78540a7cfc0d4', NULL, 'req_0ccf69ae81c4e8cef2986e3e69d5', 'PENDING', 0, NULL, 1781083206219, 1781688006219, NULL, '', 'requestLapsed', 'NOTICE');
INSERT INTO deliveries VALUES (6, 'ten_fca51859121c87db55924f8ada09', 'lnk_9f4458eb7c3602712b1397e75e2f', 'crt_86893d4dab27297ebde9bafaa59c', NULL, 'crt_86893d4dab27297ebde9bafaa59c', 'WITHHELD', 0, 'Each of those whom it concerns gets their own.', 1781083206219, NULL, 1781083206219, 'eachofthosewhomitconcernsgetstheirown.', 'newCertification', NULL);
INSERT INTO deliveries VALUES (7, 'ten_fca51859121c87db55924f8ada09', 'lnk_cfcd9855031e3fab9f71f24b62ee', 'stp_813880c74bfabe974a857128bc7b', NULL, 'stp_813880c74bfabe974a857128bc7b', 'WITHHELD', 0, 'Each of those whom it concerns gets their own.', 1781083206219, NULL, 1781083206219, 'eachofthosewhomitconcernsgetstheirown.', 'somethingStopped', NULL);
INSERT INTO deliveries VALUES (8, 'ten_fca51859121c87db55924f8ada09', 'lnk_0384d8a7beb231387c59a972d453', 'usr_f7ad15b7210079d9eacbe94e0583', NULL, 'crd_3af24f9c85e8554d9ad3be8b01ae', 'SENT', 1, NULL, 1781083206219, NULL, 1781083206219, '', NULL, NULL);
INSERT INTO deliveries VALUES (9, 'ten_fca51859121c87db55924f8ada09', 'lnk_898dc50a79ead09caa77eaea9520', 'usr_b1e9fa436dbd17801ed044866b96', NULL, 'req_0ccf69ae81c4e8cef2986e3e69d5', 'SENT', 1, NULL, 1781083206219, NULL, 1781083206219, '', 'requestWaits', NULL);
INSERT INTO deliveries VALUES (10, 'ten_fca51859121c87db55924f8ada09', 'lnk_2aaae2bd12a19200140d4f84f16b', 'usr_2501da1c8ae8cfcab5fac444ba03', NULL, 'req_0ccf69ae81c4e8cef2986e3e69d5', 'WITHHELD', 0, 'It no longer concerns the user.', 1781083206219, NULL, 1781083206219, 'itnolongerconcernstheuser.', 'requestWaits', NULL);
INSERT INTO deliveries VALUES (11, 'ten_fca51859121c87db55924f8ada09', 'lnk_b46dfe1515ded5366935b1de9c61', 'usr_b1e9fa436dbd17801ed044866b96', NULL, 'crt_86893d4dab27297ebde9bafaa59c', 'WITHHELD', 0, 'It no longer concerns the user.', 1781083206219, NULL, 1781083206219, 'itnolongerconcernstheuser.', 'itemsWait', NULL);
INSERT INTO deliveries VALUES (12, 'ten_fca51859121c87db55924f8ada09', 'lnk_77f2b92b720a2b8775afaa85082f', 'usr_b6444ba6da5212a11957c96d0c93', NULL, 'crt_86893d4dab27297ebde9bafaa59c', 'WITHHELD', 0, 'It no longer concerns the user.', 1781083206219, NULL, 1781083206219, 'itnolongerconcernstheuser.', 'itemsWait', NULL);
INSERT INTO deliveries VALUES (13, 'ten_fca51859121c87db55924f8ada09', 'lnk_7826ab915948999443773dccdf67', 'usr_2501da1c8ae8cfcab5fac444ba03', NULL, 'stp_813880c74bfabe974a857128bc7b', 'WITHHELD', 0, 'It no longer concerns the user.', 1781083206219, NULL, 1781083206219, 'itnolongerconcernstheuser.', 'stoppedWorking', NULL);
INSERT INTO deliveries VALUES (14, 'ten_fca51859121c87db55924f8ada09', 'lnk_f173a49f4df5a462a4e3b27b6a6a', 'usr_b1e9fa436dbd17801ed044866b96', NULL, 'stp_813880c74bfabe974a857128bc7b', 'SENT', 1, NULL, 1781083206219, NULL, 1781083206219, '', 'stoppedWorking', NULL);
CREATE TABLE "audit_events" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "id" varchar(64) NOT NULL, "createdAt" bigint NOT NULL, "action" varchar(64) NOT NULL, "outcome" varchar(64) NOT NULL, "actorId" varchar(64), "adminColumns" integer NOT NULL, "targetType" varchar(64), "targetId" varchar(64), "targetKey" varchar(64), "workspaceId" varchar(64), "reason" text, "permission" varchar(64), "beforeJson" text, "afterJson" text, "changedFieldsJson" text NOT NULL, "requestId" varchar(64) NOT NULL, "searchText" text NOT NULL);
CREATE UNIQUE INDEX "audit_events_id" ON "audit_events" ("tenantId", "id") ;
CREATE INDEX "audit_events_actorId_outcome_adminColumns_createdAt" ON "audit_events" ("tenantId", "actorId", "outcome", "adminColumns", "createdAt") ;
CREATE INDEX "audit_events_by_tenantId" ON "audit_events" ("tenantId", "seq") ;
CREATE INDEX "audit_events_by_actorId" ON "audit_events" ("tenantId", "actorId", "seq") ;
CREATE INDEX "audit_events_by_targetId" ON "audit_events" ("tenantId", "targetId", "seq") ;
CREATE INDEX "audit_events_by_outcome" ON "audit_events" ("tenantId", "outcome", "seq") ;
CREATE INDEX "audit_events_by_action_outcome" ON "audit_events" ("tenantId", "action", "outcome", "seq") ;
CREATE INDEX "audit_events_by_actorId_outcome" ON "audit_events" ("tenantId", "actorId", "outcome", "seq") ;
CREATE INDEX "audit_events_by_actorId_action_outcome" ON "audit_events" ("tenantId", "actorId", "action", "outcome", "seq") ;
CREATE INDEX "audit_events_createdAt" ON "audit_events" ("tenantId", "createdAt") ;
INSERT INTO audit_events VALUES (1, 'ten_fca51859121c87db55924f8ada09', 'aud_d67b6cc1b3b97ba9caa76a31e23c', 1781083206219, 'createTenant', 'DONE', NULL, 0, 'Tenant', 'ten_fca51859121c87db55924f8ada09', 'tenant-f33a61615a', NULL, NULL, NULL, NULL, '{"ownerId":"usr_b6444ba6da5212a11957c96d0c93","status":"ACTIVE","isGlobalAdmin":true}', '[]', '9976c61f-4d7d-4073-ad27-36933dd29bb3', 'createtenant
tenant-f33a61615a
');
INSERT INTO audit_events VALUES (2, 'ten_fca51859121c87db55924f8ada09', 'aud_ed0d31063db916585fd421026a02', 1781083206219, 'createWorkspace', 'DONE', 'usr_b6444ba6da5212a11957c96d0c93', 2, 'Workspace', 'wsp_cbf1ab4193d2c7807bbbd7c8e9c7', 'Y2K', 'wsp_cbf1ab4193d2c7807bbbd7c8e9c7', NULL, NULL, NULL, '{"ownerId":"usr_b1e9fa436dbd17801ed044866b96","roles":[{"workspaceId":"wsp_cbf1ab4193d2c7807bbbd7c8e9c7","workspaceKey":"Y2K","role":"ADMIN"}]}', '[]', 'ad5a3f59-de67-4910-97a4-d74d3b6d64de', 'createworkspace
y2k
');
INSERT INTO audit_events VALUES (3, 'ten_fca51859121c87db55924f8ada09', 'aud_4f6289b1dc3d02f2d22ee93472dd', 1781083206219, 'grantWorkspaceAccess', 'DONE', 'usr_b1e9fa436dbd17801ed044866b96', 0, 'User', 'usr_f0f4dcd05e228ee78540a7cfc0d4', NULL, 'wsp_cbf1ab4193d2c7807bbbd7c8e9c7', NULL, NULL, '{"roles":[]}', '{"roles":[{"workspaceId":"wsp_cbf1ab4193d2c7807bbbd7c8e9c7","workspaceKey":"Y2K","role":"MEMBER"}]}', '["memberships"]', '1fe563cf-59ab-4635-9e87-cfed3ebc6638', 'grantworkspaceaccess

');
INSERT INTO audit_events VALUES (4, 'ten_fca51859121c87db55924f8ada09', 'aud_08380c5b5b845b516e3334176980', 1781083206219, 'grantWorkspaceAccess', 'DONE', 'usr_b1e9fa436dbd17801ed044866b96', 0, 'User', 'usr_2501da1c8ae8cfcab5fac444ba03', NULL, 'wsp_cbf1ab4193d2c7807bbbd7c8e9c7', NULL, NULL, '{"roles":[]}', '{"roles":[{"workspaceId":"wsp_cbf1ab4193d2c7807bbbd7c8e9c7","workspaceKey":"Y2K","role":"MEMBER"}]}', '["memberships"]', 'bb0bacc1-09f5-4db0-8c10-b32b59752f38', 'grantworkspaceaccess

');
INSERT INTO audit_events VALUES (5, 'ten_fca51859121c87db55924f8ada09', 'aud_a5e4391a4a296ef37aacf9c35641', 1781083206219, 'createCase', 'DONE', 'usr_f0f4dcd05e228ee78540a7cfc0d4', 0, 'Case', 'cas_aa083e9ea289cf635b56a6e79129', '84710398', NULL, NULL, NULL, NULL, '{"ownerId":"usr_f0f4dcd05e228ee78540a7cfc0d4"}', '[]', 'fefaba5f-8d97-41e3-b9f4-8fc440691ab6', 'createcase
84710398
');
INSERT INTO audit_events VALUES (6, 'ten_fca51859121c87db55924f8ada09', 'aud_f0cfeb327197fad43d5a0dd0d995', 1781083206219, 'createPipeline', 'DONE', 'usr_f0f4dcd05e228ee78540a7cfc0d4', 0, 'Pipeline', 'pip_6c5cb66f2a98ffe221447d48cf98', 'Y2K-EC391', 'wsp_cbf1ab4193d2c7807bbbd7c8e9c7', NULL, NULL, NULL, '{"ownerId":"usr_f0f4dcd05e228ee78540a7cfc0d4"}', '[]', 'ce0d35a2-b6af-402c-9c49-f8340a973b0c', 'createpipeline
y2k-ec391
');
INSERT INTO audit_events VALUES (7, 'ten_fca51859121c87db55924f8ada09', 'aud_d5976a2e85615c9021322724e25f', 1781083206219, 'createNotificationReceiver', 'DONE', 'usr_f0f4dcd05e228ee78540a7cfc0d4', 0, 'NotificationReceiver', 'rcv_c635fa2f0fb49bdddaced3efe7d5', NULL, NULL, NULL, NULL, NULL, '{"ownerId":"usr_f0f4dcd05e228ee78540a7cfc0d4"}', '[]', '0c88029b-5736-4b55-bf69-c301a76dc07c', 'createnotificationreceiver

');
INSERT INTO audit_events VALUES (8, 'ten_fca51859121c87db55924f8ada09', 'aud_4ed8950e03cd54fe693fe09a37a2', 1781083206219, 'createPlan', 'DONE', 'usr_f0f4dcd05e228ee78540a7cfc0d4', 0, 'Plan', 'pln_a247c942425b5bd7ba8018cda950', 'P-Y2K-15235', 'wsp_cbf1ab4193d2c7807bbbd7c8e9c7', NULL, NULL, NULL, '{"ownerId":"usr_f0f4dcd05e228ee78540a7cfc0d4"}', '[]', '221711ae-c386-4fb5-a4ec-43e680ad7b1b', 'createplan
p-y2k-15235
');
INSERT INTO audit_events VALUES (9, 'ten_fca51859121c87db55924f8ada09', 'aud_7ed648e35596a5dbe37d4fe5164c', 1781083206219, 'createGatekeeper', 'DONE', 'usr_f0f4dcd05e228ee78540a7cfc0d4', 0, 'Gatekeeper', 'gat_fbf78a77da370c0bce7b79f01f90', 'G-Y2K-E8E5D', 'wsp_cbf1ab4193d2c7807bbbd7c8e9c7', NULL, NULL, NULL, '{"ownerId":"usr_f0f4dcd05e228ee78540a7cfc0d4"}', '[]', '7d6cf579-cd92-4ba9-ab0b-e73edccaa1fd', 'creategatekeeper
g-y2k-e8e5d
');
INSERT INTO audit_events VALUES (10, 'ten_fca51859121c87db55924f8ada09', 'aud_7e5c2bd9db38aafc35c077f67896', 1781083206219, 'applyMatrix', 'DONE', NULL, 0, 'Tenant', 'ten_fca51859121c87db55924f8ada09', 'tenant-f33a61615a', NULL, 'Sample', NULL, '{"matrixDigest":"d490b3ab2a1e9c555475338e35470d7ef6a977edef78409df3f2ba095d3184e2"}', '{"matrixDigest":"b76e8aaa3b7e93a9e8248577eeb4723111e930877ff3bba376860d58a408cecd","matrixVersion":1}', '["Tenant.edit_matrix"]', '630e2d05-23ae-4ec6-b3fd-98d96a9c8379', 'applymatrix
tenant-f33a61615a
sample');
INSERT INTO audit_events VALUES (11, 'ten_fca51859121c87db55924f8ada09', 'aud_12cb732f0c1015f205b3f18ba7d8', 1781083206219, 'createCase', 'DONE', 'usr_f0f4dcd05e228ee78540a7cfc0d4', 0, 'Case', 'cas_812f4412dc8b4ee062b969ff7b49', 'A348F2EA', NULL, NULL, NULL, NULL, '{"ownerId":"usr_f0f4dcd05e228ee78540a7cfc0d4"}', '[]', '24f9c94f-03e6-46e8-aa29-58312785e9a3', 'createcase
a348f2ea
');
INSERT INTO audit_events VALUES (12, 'ten_fca51859121c87db55924f8ada09', 'aud_f48b8695a48348cba3e3ea057188', 1781083206219, 'createNotificationReceiver', 'DONE', 'usr_f0f4dcd05e228ee78540a7cfc0d4', 0, 'NotificationReceiver', 'rcv_95a1cb0987f7a484703842a84be0', NULL, NULL, NULL, NULL, NULL, '{"ownerId":"usr_f0f4dcd05e228ee78540a7cfc0d4"}', '[]', 'b974f2cd-86c7-4905-b3d1-d150b3c77260', 'createnotificationreceiver

');
INSERT INTO audit_events VALUES (13, 'ten_fca51859121c87db55924f8ada09', 'aud_f4b743a346be3effdd26f1f689ea', 1781083206219, 'activateNotificationReceiver', 'DONE', 'usr_b6444ba6da5212a11957c96d0c93', 2, 'NotificationReceiver', 'rcv_c635fa2f0fb49bdddaced3efe7d5', NULL, NULL, NULL, NULL, '{"status":"INACTIVE"}', '{"status":"ACTIVE"}', '["status"]', 'c424aad9-c3cf-4fea-89cb-8ad1678996b5', 'activatenotificationreceiver

');
INSERT INTO audit_events VALUES (14, 'ten_fca51859121c87db55924f8ada09', 'aud_d1634ba3aaa2bec834b1961eb295', 1781083206219, 'issueGatekeeperUrl', 'DONE', 'usr_f0f4dcd05e228ee78540a7cfc0d4', 0, 'Gatekeeper', 'gat_fbf78a77da370c0bce7b79f01f90', 'G-Y2K-E8E5D', 'wsp_cbf1ab4193d2c7807bbbd7c8e9c7', NULL, NULL, NULL, NULL, '["url"]', 'bb014275-bff2-4fe3-a84e-ad8c959df0a4', 'issuegatekeeperurl
g-y2k-e8e5d
');
INSERT INTO audit_events VALUES (15, 'ten_fca51859121c87db55924f8ada09', 'aud_b79bd9155e6d11198676002ab967', 1781083206219, 'callGatekeeper', 'DONE', NULL, 0, 'Gatekeeper', 'gat_fbf78a77da370c0bce7b79f01f90', 'G-Y2K-E8E5D', 'wsp_cbf1ab4193d2c7807bbbd7c8e9c7', NULL, NULL, NULL, '{"ownerId":"usr_f0f4dcd05e228ee78540a7cfc0d4"}', '[]', '8a48aff1-b658-4304-8f23-d708d4ae1828', 'callgatekeeper
g-y2k-e8e5d
');
INSERT INTO audit_events VALUES (16, 'ten_fca51859121c87db55924f8ada09', 'aud_852dc5f2bede8f122759e413aa03', 1781083206219, 'claimExecution', 'DONE', 'usr_f0f4dcd05e228ee78540a7cfc0d4', 0, 'Execution', 'exe_0154cb9829a6e3c799fa419be100', 'Y2K-EC391', 'wsp_cbf1ab4193d2c7807bbbd7c8e9c7', NULL, NULL, '{"status":"QUEUED"}', '{"status":"RUNNING"}', '["status"]', '5eb5025c-63c1-4b36-8f3c-c8cdba1f34ad', 'claimexecution
y2k-ec391
');
INSERT INTO audit_events VALUES (17, 'ten_fca51859121c87db55924f8ada09', 'aud_ec1e35a7be59f3a4f14da5f93dc2', 1781083206219, 'finishExecution', 'DONE', 'usr_f0f4dcd05e228ee78540a7cfc0d4', 0, 'Execution', 'exe_0154cb9829a6e3c799fa419be100', 'Y2K-EC391', 'wsp_cbf1ab4193d2c7807bbbd7c8e9c7', NULL, NULL, '{"status":"RUNNING"}', '{"status":"FAILURE"}', '["status"]', '5c9ce0b0-fbb2-462d-a7e5-a76c2b873b37', 'finishexecution
y2k-ec391
');
INSERT INTO audit_events VALUES (18, 'ten_fca51859121c87db55924f8ada09', 'aud_e555da7c6093709bc9e7855272d6', 1781083206219, 'triggerPipeline', 'DONE', 'usr_f0f4dcd05e228ee78540a7cfc0d4', 0, 'Execution', 'exe_bd8aee13906ea8826966046a4ea0', 'Y2K-EC391', 'wsp_cbf1ab4193d2c7807bbbd7c8e9c7', NULL, NULL, NULL, '{"status":"QUEUED"}', '[]', 'f663a716-9e63-450d-b583-e3d2ce4ea53b', 'triggerpipeline
y2k-ec391
');
INSERT INTO audit_events VALUES (19, 'ten_fca51859121c87db55924f8ada09', 'aud_e4b21447b824e751229eced1f382', 1781083206219, 'claimExecution', 'DONE', 'usr_f0f4dcd05e228ee78540a7cfc0d4', 0, 'Execution', 'exe_bd8aee13906ea8826966046a4ea0', 'Y2K-EC391', 'wsp_cbf1ab4193d2c7807bbbd7c8e9c7', NULL, NULL, '{"status":"QUEUED"}', '{"status":"RUNNING"}', '["status"]', '0efadec7-7eaa-4a0e-bc05-9ee749d150e1', 'claimexecution
y2k-ec391
');
INSERT INTO audit_events VALUES (20, 'ten_fca51859121c87db55924f8ada09', 'aud_bf8afef21389a5f7b2e601691a58', 1781083206219, 'reportResults', 'DONE', 'usr_f0f4dcd05e228ee78540a7cfc0d4', 0, 'Execution', 'exe_bd8aee13906ea8826966046a4ea0', 'Y2K-EC391', 'wsp_cbf1ab4193d2c7807bbbd7c8e9c7', NULL, NULL, NULL, NULL, '["results"]', 'b8e46ed7-85da-4d6c-8199-b7967cb2ea0e', 'reportresults
y2k-ec391
');
INSERT INTO audit_events VALUES (21, 'ten_fca51859121c87db55924f8ada09', 'aud_649e19fdec9fd3f14c0c963d5663', 1781083206219, 'finishExecution', 'DONE', 'usr_f0f4dcd05e228ee78540a7cfc0d4', 0, 'Execution', 'exe_bd8aee13906ea8826966046a4ea0', 'Y2K-EC391', 'wsp_cbf1ab4193d2c7807bbbd7c8e9c7', NULL, NULL, '{"status":"RUNNING"}', '{"status":"SUCCESS"}', '["status"]', 'cb835614-f696-4714-b468-7bbd1a8962f5', 'finishexecution
y2k-ec391
');
INSERT INTO audit_events VALUES (22, 'ten_fca51859121c87db55924f8ada09', 'aud_d53d159fe44928071d8ec6b4b867', 1781083206219, 'createServiceAccount', 'DONE', 'usr_b1e9fa436dbd17801ed044866b96', 0, 'User', 'usr_17297f4607dd81a77d62e0a97a71', NULL, 'wsp_cbf1ab4193d2c7807bbbd7c8e9c7', NULL, NULL, '{"roles":[]}', '{"status":"ACTIVE","roles":[{"workspaceId":"wsp_cbf1ab4193d2c7807bbbd7c8e9c7","workspaceKey":"Y2K","role":"MEMBER"}]}', '["memberships"]', 'eea36904-a873-419c-8f42-e9b26b8ee8ee', 'createserviceaccount

');
INSERT INTO audit_events VALUES (23, 'ten_fca51859121c87db55924f8ada09', 'aud_59f305846bade477c9c07af3883c', 1781083206219, 'createServiceToken', 'DONE', 'usr_b1e9fa436dbd17801ed044866b96', 0, 'ApiToken', 'tok_b75bff9a011e598c01969e034983', NULL, 'wsp_cbf1ab4193d2c7807bbbd7c8e9c7', NULL, NULL, NULL, '{"ownerId":"usr_17297f4607dd81a77d62e0a97a71","tokenPermissions":["PIPELINE_LIST"],"tokenWorkspaceIds":["wsp_cbf1ab4193d2c7807bbbd7c8e9c7"]}', '[]', '2069f916-2b36-4d6a-af36-00e85e5dadc6', 'createservicetoken

');
INSERT INTO audit_events VALUES (24, 'ten_fca51859121c87db55924f8ada09', 'aud_d4df9fb0ea059056904e19b039d9', 1781083206219, 'startSecondFactor', 'DONE', 'usr_b1e9fa436dbd17801ed044866b96', 0, 'User', 'usr_b1e9fa436dbd17801ed044866b96', NULL, NULL, NULL, NULL, NULL, NULL, '[]', 'df69fced-bf7b-4f98-a67c-c4c8842c8374', 'startsecondfactor

');
INSERT INTO audit_events VALUES (25, 'ten_fca51859121c87db55924f8ada09', 'aud_56c2099afbfed00ce99af4ce476f', 1781083206219, 'confirmSecondFactor', 'DONE', 'usr_b1e9fa436dbd17801ed044866b96', 0, 'User', 'usr_b1e9fa436dbd17801ed044866b96', NULL, NULL, NULL, NULL, NULL, NULL, '["secondFactor"]', '7cde2f29-2d21-4679-8ea0-7f00493766ac', 'confirmsecondfactor

');
INSERT INTO audit_events VALUES (26, 'ten_fca51859121c87db55924f8ada09', 'aud_0b176a66ec1f97ac8ca722161a59', 1781083206219, 'createPlan', 'DONE', 'usr_2501da1c8ae8cfcab5fac444ba03', 0, 'Plan', 'pln_de0e13cad5dad6f0551edd938bab', 'P-Y2K-1F064', 'wsp_cbf1ab4193d2c7807bbbd7c8e9c7', NULL, NULL, NULL, '{"ownerId":"usr_2501da1c8ae8cfcab5fac444ba03"}', '[]', '9081fa5c-a5cb-458d-af49-9751f3cafa5b', 'createplan
p-y2k-1f064
');
INSERT INTO audit_events VALUES (27, 'ten_fca51859121c87db55924f8ada09', 'aud_8e337e33afae0529da67816b6fd0', 1781083206219, 'assignWorkspaceAdmin', 'DONE', 'usr_b6444ba6da5212a11957c96d0c93', 2, 'User', 'usr_2501da1c8ae8cfcab5fac444ba03', NULL, 'wsp_cbf1ab4193d2c7807bbbd7c8e9c7', NULL, NULL, '{"roles":[{"workspaceId":"wsp_cbf1ab4193d2c7807bbbd7c8e9c7","workspaceKey":"Y2K","role":"MEMBER"}]}', '{"roles":[{"workspaceId":"wsp_cbf1ab4193d2c7807bbbd7c8e9c7","workspaceKey":"Y2K","role":"ADMIN","expiresAt":1783675206219}]}', '["memberships"]', '7ff3b4ec-0065-48af-b255-2d217a4d16f2', 'assignworkspaceadmin

');
INSERT INTO audit_events VALUES (28, 'ten_fca51859121c87db55924f8ada09', 'aud_919cf3939420f1c6684b355f81fd', 1781083206219, 'requestWorkspaceAccess', 'DONE', 'usr_f0f4dcd05e228ee78540a7cfc0d4', 0, 'AccessRequest', 'req_0ccf69ae81c4e8cef2986e3e69d5', 'Y2K', 'wsp_cbf1ab4193d2c7807bbbd7c8e9c7', 'Sample', NULL, NULL, '{"status":"PENDING","ownerId":"usr_f0f4dcd05e228ee78540a7cfc0d4"}', '[]', '5cf57295-b1db-45c6-acc1-36fce0551ea7', 'requestworkspaceaccess
y2k
sample');
INSERT INTO audit_events VALUES (29, 'ten_fca51859121c87db55924f8ada09', 'aud_ea3a13ca7c17497a4fcffba9ab4a', 1781083206219, 'startCertification', 'DONE', 'usr_b6444ba6da5212a11957c96d0c93', 2, 'Certification', 'crt_86893d4dab27297ebde9bafaa59c', NULL, NULL, NULL, NULL, NULL, NULL, '[]', 'a368a863-2be2-40dc-a0da-bf6adcdd445d', 'startcertification

');
INSERT INTO audit_events VALUES (30, 'ten_fca51859121c87db55924f8ada09', 'aud_70c99599a9cfcb0345f48d64f453', 1781083206219, 'closeCertification', 'DONE', 'usr_b6444ba6da5212a11957c96d0c93', 2, 'Certification', 'crt_86893d4dab27297ebde9bafaa59c', NULL, NULL, NULL, NULL, NULL, NULL, '[]', '441e0bad-ae18-4234-828a-048bd0dab3ef', 'closecertification

');
INSERT INTO audit_events VALUES (31, 'ten_fca51859121c87db55924f8ada09', 'aud_31cda95ff558895215767790046b', 1781083206219, 'createApiToken', 'DONE', 'usr_f0f4dcd05e228ee78540a7cfc0d4', 0, 'ApiToken', 'tok_5a6f32850ff8983d4175f2ecc63f', NULL, NULL, NULL, NULL, NULL, '{"tokenPermissions":["CASE_LIST"],"tokenWorkspaceIds":null}', '[]', '12d84f1d-dec9-46ba-b798-16a9c28b8eaa', 'createapitoken

');
INSERT INTO audit_events VALUES (32, 'ten_fca51859121c87db55924f8ada09', 'aud_1781127ec746e507723e25f4ccc8', 1781083206219, 'suspendUser', 'DONE', 'usr_b6444ba6da5212a11957c96d0c93', 2, 'User', 'usr_2501da1c8ae8cfcab5fac444ba03', NULL, NULL, 'Sample', NULL, '{"status":"ACTIVE"}', '{"status":"SUSPENDED"}', '["status"]', '6775c983-4dce-44eb-a991-ff46762d8d94', 'suspenduser

sample');
INSERT INTO audit_events VALUES (33, 'ten_fca51859121c87db55924f8ada09', 'aud_694edc1912f512c4849096890782', 1781083206219, 'disableUser', 'DONE', 'usr_b6444ba6da5212a11957c96d0c93', 2, 'User', 'usr_c6b140556aa1a5e38e0c5240ad3b', NULL, NULL, NULL, NULL, '{"status":"ACTIVE","isGlobalAdmin":false,"roles":[]}', '{"status":"DISABLED","isGlobalAdmin":false,"roles":[]}', '["status"]', '2cc88749-fe44-4e6d-a878-bf37a7c454c8', 'disableuser

');
INSERT INTO audit_events VALUES (34, 'ten_fca51859121c87db55924f8ada09', 'aud_c3cf766760692fb23d805e7c6a12', 1781083206219, 'inviteUser', 'DONE', 'usr_b6444ba6da5212a11957c96d0c93', 0, 'User', 'usr_f7ad15b7210079d9eacbe94e0583', NULL, NULL, NULL, NULL, NULL, '{"status":"INVITED"}', '[]', 'd1838958-ec53-46b3-9446-677e99dd17a7', 'inviteuser

');
INSERT INTO audit_events VALUES (35, 'ten_fca51859121c87db55924f8ada09', 'aud_447f75c3787a8725f8ac1b460016', 1781083206219, 'assignGlobalAdmin', 'DONE', 'usr_b6444ba6da5212a11957c96d0c93', 2, 'User', 'usr_f7ad15b7210079d9eacbe94e0583', NULL, NULL, NULL, NULL, '{"isGlobalAdmin":false}', '{"isGlobalAdmin":true}', '["isGlobalAdmin"]', '50c0597a-d907-40d1-8067-530c30ad953c', 'assignglobaladmin

');
INSERT INTO audit_events VALUES (36, 'ten_fca51859121c87db55924f8ada09', 'aud_248a3008728d48e798d63fbc4f8f', 1781083206219, 'createApiToken', 'DONE', 'usr_f0f4dcd05e228ee78540a7cfc0d4', 0, 'ApiToken', 'tok_9b3ddc0ff8c5d6892333b94b32d3', NULL, NULL, NULL, NULL, NULL, NULL, '[]', 'c32e4e1c-d48e-4bc6-bc07-17ca7bf5c824', 'createapitoken

');
INSERT INTO audit_events VALUES (37, 'ten_fca51859121c87db55924f8ada09', 'aud_35ad3a93e917451560e8cd28b17e', 1781083206219, 'setSingleSignOn', 'DONE', NULL, 0, 'Tenant', 'ten_fca51859121c87db55924f8ada09', 'tenant-f33a61615a', NULL, '--issuer https://id.example.com --client-id sample-client', NULL, NULL, NULL, '[]', 'b205789f-5ef5-4522-8aa0-25508b17943e', 'setsinglesignon
tenant-f33a61615a
--issuerhttps://id.example.com--client-idsample-client');
INSERT INTO audit_events VALUES (38, 'ten_fca51859121c87db55924f8ada09', 'aud_9cabc8bced5d3a6dbec9d99318f9', 1781083206219, 'linkIdentity', 'DONE', 'usr_f0f4dcd05e228ee78540a7cfc0d4', 0, 'User', 'usr_f0f4dcd05e228ee78540a7cfc0d4', NULL, NULL, 'https://id.example.com c8cd3c6427301eaf6665bccacd65ddb614527acc843a15463e3faba57124c351', NULL, NULL, NULL, '[]', '801a907a-56c9-4968-8e5a-18b3c7bba4ad', 'linkidentity

https://id.example.comc8cd3c6427301eaf6665bccacd65ddb614527acc843a15463e3faba57124c351');
INSERT INTO audit_events VALUES (39, 'ten_fca51859121c87db55924f8ada09', 'aud_44eb1fa2011fcfec89a86abf03d2', 1781083206219, 'issueScimToken', 'DONE', NULL, 0, 'Tenant', 'ten_fca51859121c87db55924f8ada09', 'tenant-f33a61615a', NULL, NULL, NULL, NULL, NULL, '[]', '71564a21-7e42-4775-b5cf-874d1697aae7', 'issuescimtoken
tenant-f33a61615a
');
INSERT INTO audit_events VALUES (40, 'ten_fca51859121c87db55924f8ada09', 'aud_ec7908e414ef87ecc89210d828c8', 1781083206219, 'inviteUser', 'DONE', NULL, 0, 'User', 'usr_c89ee05a81a73499565069f7887b', NULL, NULL, 'By the directory (SCIM)', NULL, NULL, '{"status":"INVITED"}', '[]', '6098e65e-ea36-44e9-9726-ad3db895c040', 'inviteuser

bythedirectory(scim)');
INSERT INTO audit_events VALUES (41, 'ten_fca51859121c87db55924f8ada09', 'aud_3e897a38220a7c55cd81a8c60b7f', 1781083206219, 'suspendUser', 'DONE', NULL, 0, 'User', 'usr_c89ee05a81a73499565069f7887b', NULL, NULL, 'By the directory (SCIM)', NULL, '{"status":"INVITED"}', '{"status":"SUSPENDED"}', '["status"]', '6098e65e-ea36-44e9-9726-ad3db895c040', 'suspenduser

bythedirectory(scim)');
CREATE TABLE "rate_limits" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "bucket" varchar(64) NOT NULL, "hits" integer NOT NULL, "resetAt" bigint NOT NULL);
CREATE UNIQUE INDEX "rate_limits_bucket" ON "rate_limits" ("bucket") ;
CREATE INDEX "rate_limits_resetAt" ON "rate_limits" ("resetAt") ;
INSERT INTO rate_limits VALUES (1, '0d8bb88e4484170874a177f261129010d7a363db6f24a8c04db2a7e397e58bc6', 1, 1781083266219);
INSERT INTO rate_limits VALUES (2, 'a76b712c1eb49a8725e088bd73bb1bf613de9113348c3bf95ee66303dacaab7a', 1, 1781086806219);
INSERT INTO rate_limits VALUES (3, 'e865a9851f9ead0f525a45bf59af2371e6e9b36bad005e3eae96ef4e3a506c55', 1, 1781086806219);
CREATE TABLE "case_versions" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "version" integer NOT NULL, "usedUntil" bigint NOT NULL, "caseId" varchar(64) NOT NULL, "key" varchar(64) NOT NULL, "name" varchar(1000) NOT NULL, "description" text, "executor" varchar(1000), "labelsJson" text NOT NULL);
CREATE UNIQUE INDEX "case_versions_caseId_version" ON "case_versions" ("tenantId", "caseId", "version") ;
CREATE INDEX "case_versions_usedUntil" ON "case_versions" ("usedUntil") ;
INSERT INTO case_versions VALUES (1, 'ten_fca51859121c87db55924f8ada09', 1, 1781086806219, 'cas_aa083e9ea289cf635b56a6e79129', '84710398', 'Sample Case', NULL, NULL, '[]');
CREATE TABLE "execution_cases" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "executionId" varchar(64) NOT NULL, "versionsJson" text NOT NULL, CONSTRAINT "execution_cases_executionId_fk" FOREIGN KEY ("tenantId", "executionId") REFERENCES "executions" ("tenantId", "id") ON DELETE CASCADE ON UPDATE NO ACTION);
CREATE UNIQUE INDEX "execution_cases_executionId" ON "execution_cases" ("tenantId", "executionId") ;
INSERT INTO execution_cases VALUES (1, 'ten_fca51859121c87db55924f8ada09', 'exe_0154cb9829a6e3c799fa419be100', '[1]');
INSERT INTO execution_cases VALUES (2, 'ten_fca51859121c87db55924f8ada09', 'exe_bd8aee13906ea8826966046a4ea0', '[1]');
CREATE TABLE "promised_roles" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "userId" varchar(64) NOT NULL, "workspaceId" varchar(64), "givenAs" varchar(64) NOT NULL, "role" varchar(64) NOT NULL, "giverId" varchar(64), "expiresAt" bigint, CONSTRAINT "promised_roles_userId_fk" FOREIGN KEY ("tenantId", "userId") REFERENCES "users" ("tenantId", "id") ON DELETE NO ACTION ON UPDATE NO ACTION);
CREATE INDEX "promised_roles_userId" ON "promised_roles" ("tenantId", "userId") ;
INSERT INTO promised_roles VALUES (1, 'ten_fca51859121c87db55924f8ada09', 'usr_f7ad15b7210079d9eacbe94e0583', NULL, 'GLOBAL_ADMIN', 'GLOBAL_ADMIN', 'usr_b6444ba6da5212a11957c96d0c93', NULL);
CREATE TABLE "case_labels" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "caseId" varchar(64) NOT NULL, "labelHash" varchar(64) NOT NULL, "label" varchar(1000) NOT NULL, CONSTRAINT "case_labels_caseId_fk" FOREIGN KEY ("tenantId", "caseId") REFERENCES "cases" ("tenantId", "id") ON DELETE CASCADE ON UPDATE NO ACTION);
CREATE UNIQUE INDEX "case_labels_caseId_labelHash" ON "case_labels" ("tenantId", "caseId", "labelHash") ;
CREATE INDEX "case_labels_labelHash_caseId" ON "case_labels" ("tenantId", "labelHash", "caseId") ;
INSERT INTO case_labels VALUES (1, 'ten_fca51859121c87db55924f8ada09', 'cas_812f4412dc8b4ee062b969ff7b49', '4a99557e4033c3539de2eb65472017cad5f9557f7a0625a09f1c3f6e2ba69c4c', 'é');
CREATE TABLE "changes" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "kind" varchar(64) NOT NULL, "subjectId" varchar(64) NOT NULL, "workspaceId" varchar(64), "pipelineId" varchar(64), "status" varchar(64), "createdAt" bigint NOT NULL);
CREATE INDEX "changes_createdAt" ON "changes" ("createdAt") ;
INSERT INTO changes VALUES (1, 'ten_fca51859121c87db55924f8ada09', 'RIGHTS', '', NULL, NULL, NULL, 1781083206219);
INSERT INTO changes VALUES (2, 'ten_fca51859121c87db55924f8ada09', 'RIGHTS', '', NULL, NULL, NULL, 1781083206219);
INSERT INTO changes VALUES (3, 'ten_fca51859121c87db55924f8ada09', 'RIGHTS', '', NULL, NULL, NULL, 1781083206219);
INSERT INTO changes VALUES (4, 'ten_fca51859121c87db55924f8ada09', 'RIGHTS', '', NULL, NULL, NULL, 1781083206219);
INSERT INTO changes VALUES (5, 'ten_fca51859121c87db55924f8ada09', 'ACCESS', 'usr_b1e9fa436dbd17801ed044866b96', NULL, NULL, NULL, 1781083206219);
INSERT INTO changes VALUES (6, 'ten_fca51859121c87db55924f8ada09', 'RIGHTS', '', NULL, NULL, NULL, 1781083206219);
INSERT INTO changes VALUES (7, 'ten_fca51859121c87db55924f8ada09', 'ACCESS', 'usr_f0f4dcd05e228ee78540a7cfc0d4', NULL, NULL, NULL, 1781083206219);
INSERT INTO changes VALUES (8, 'ten_fca51859121c87db55924f8ada09', 'RIGHTS', '', NULL, NULL, NULL, 1781083206219);
INSERT INTO changes VALUES (9, 'ten_fca51859121c87db55924f8ada09', 'ACCESS', 'usr_2501da1c8ae8cfcab5fac444ba03', NULL, NULL, NULL, 1781083206219);
INSERT INTO changes VALUES (10, 'ten_fca51859121c87db55924f8ada09', 'RIGHTS', '', NULL, NULL, NULL, 1781083206219);
INSERT INTO changes VALUES (11, 'ten_fca51859121c87db55924f8ada09', 'ACCESS', '', NULL, NULL, NULL, 1781083206219);
INSERT INTO changes VALUES (12, 'ten_fca51859121c87db55924f8ada09', 'RIGHTS', '', NULL, NULL, NULL, 1781083206219);
INSERT INTO changes VALUES (13, 'ten_fca51859121c87db55924f8ada09', 'RIGHTS', '', NULL, NULL, NULL, 1781083206219);
INSERT INTO changes VALUES (14, 'ten_fca51859121c87db55924f8ada09', 'RIGHTS', '', NULL, NULL, NULL, 1781083206219);
INSERT INTO changes VALUES (15, 'ten_fca51859121c87db55924f8ada09', 'EXECUTION', 'exe_0154cb9829a6e3c799fa419be100', 'wsp_cbf1ab4193d2c7807bbbd7c8e9c7', 'pip_6c5cb66f2a98ffe221447d48cf98', 'QUEUED', 1781083206219);
INSERT INTO changes VALUES (16, 'ten_fca51859121c87db55924f8ada09', 'EXECUTION', 'exe_0154cb9829a6e3c799fa419be100', 'wsp_cbf1ab4193d2c7807bbbd7c8e9c7', 'pip_6c5cb66f2a98ffe221447d48cf98', 'RUNNING', 1781083206219);
INSERT INTO changes VALUES (17, 'ten_fca51859121c87db55924f8ada09', 'EXECUTION', 'exe_0154cb9829a6e3c799fa419be100', 'wsp_cbf1ab4193d2c7807bbbd7c8e9c7', 'pip_6c5cb66f2a98ffe221447d48cf98', 'FAILURE', 1781083206219);
INSERT INTO changes VALUES (18, 'ten_fca51859121c87db55924f8ada09', 'EXECUTION', 'exe_bd8aee13906ea8826966046a4ea0', 'wsp_cbf1ab4193d2c7807bbbd7c8e9c7', 'pip_6c5cb66f2a98ffe221447d48cf98', 'QUEUED', 1781083206219);
INSERT INTO changes VALUES (19, 'ten_fca51859121c87db55924f8ada09', 'EXECUTION', 'exe_bd8aee13906ea8826966046a4ea0', 'wsp_cbf1ab4193d2c7807bbbd7c8e9c7', 'pip_6c5cb66f2a98ffe221447d48cf98', 'RUNNING', 1781083206219);
INSERT INTO changes VALUES (20, 'ten_fca51859121c87db55924f8ada09', 'EXECUTION', 'exe_bd8aee13906ea8826966046a4ea0', 'wsp_cbf1ab4193d2c7807bbbd7c8e9c7', 'pip_6c5cb66f2a98ffe221447d48cf98', 'SUCCESS', 1781083206219);
INSERT INTO changes VALUES (21, 'ten_fca51859121c87db55924f8ada09', 'ACCESS', 'usr_17297f4607dd81a77d62e0a97a71', NULL, NULL, NULL, 1781083206219);
INSERT INTO changes VALUES (22, 'ten_fca51859121c87db55924f8ada09', 'RIGHTS', '', NULL, NULL, NULL, 1781083206219);
INSERT INTO changes VALUES (23, 'ten_fca51859121c87db55924f8ada09', 'RIGHTS', '', NULL, NULL, NULL, 1781083206219);
INSERT INTO changes VALUES (24, 'ten_fca51859121c87db55924f8ada09', 'RIGHTS', '', NULL, NULL, NULL, 1781083206219);
INSERT INTO changes VALUES (25, 'ten_fca51859121c87db55924f8ada09', 'ACCESS', 'usr_2501da1c8ae8cfcab5fac444ba03', NULL, NULL, NULL, 1781083206219);
INSERT INTO changes VALUES (26, 'ten_fca51859121c87db55924f8ada09', 'RIGHTS', '', NULL, NULL, NULL, 1781083206219);
INSERT INTO changes VALUES (27, 'ten_fca51859121c87db55924f8ada09', 'RIGHTS', '', NULL, NULL, NULL, 1781083206219);
INSERT INTO changes VALUES (28, 'ten_fca51859121c87db55924f8ada09', 'RIGHTS', '', NULL, NULL, NULL, 1781083206219);
INSERT INTO changes VALUES (29, 'ten_fca51859121c87db55924f8ada09', 'RIGHTS', '', NULL, NULL, NULL, 1781083206219);
INSERT INTO changes VALUES (30, 'ten_fca51859121c87db55924f8ada09', 'RIGHTS', '', NULL, NULL, NULL, 1781083206219);
INSERT INTO changes VALUES (31, 'ten_fca51859121c87db55924f8ada09', 'RIGHTS', '', NULL, NULL, NULL, 1781083206219);
INSERT INTO changes VALUES (32, 'ten_fca51859121c87db55924f8ada09', 'ACCESS', 'usr_f7ad15b7210079d9eacbe94e0583', NULL, NULL, NULL, 1781083206219);
INSERT INTO changes VALUES (33, 'ten_fca51859121c87db55924f8ada09', 'RIGHTS', '', NULL, NULL, NULL, 1781083206219);
INSERT INTO changes VALUES (34, 'ten_fca51859121c87db55924f8ada09', 'RIGHTS', '', NULL, NULL, NULL, 1781083206219);
INSERT INTO changes VALUES (35, 'ten_fca51859121c87db55924f8ada09', 'RIGHTS', '', NULL, NULL, NULL, 1781083206219);
INSERT INTO changes VALUES (36, 'ten_fca51859121c87db55924f8ada09', 'RIGHTS', '', NULL, NULL, NULL, 1781083206219);
INSERT INTO changes VALUES (37, 'ten_fca51859121c87db55924f8ada09', 'RIGHTS', '', NULL, NULL, NULL, 1781083206219);
CREATE TABLE "matrix_versions" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "id" varchar(64) NOT NULL, "number" integer NOT NULL, "createdAt" bigint NOT NULL, "actorId" varchar(64), "operator" varchar(1000), "reason" text NOT NULL, "digest" varchar(64) NOT NULL, "followsServer" integer NOT NULL, "cellsJson" text NOT NULL, "changesJson" text NOT NULL);
CREATE UNIQUE INDEX "matrix_versions_id" ON "matrix_versions" ("tenantId", "id") ;
CREATE UNIQUE INDEX "matrix_versions_number" ON "matrix_versions" ("tenantId", "number") ;
CREATE INDEX "matrix_versions_by_tenantId" ON "matrix_versions" ("tenantId", "seq") ;
INSERT INTO matrix_versions VALUES (1, 'ten_fca51859121c87db55924f8ada09', 'mxv_7169d3eeb72efe132d73acce26ba', 1, 1781083206219, NULL, NULL, 'Sample', 'b76e8aaa3b7e93a9e8248577eeb4723111e930877ff3bba376860d58a408cecd', 0, '{"CASE_LIST":["owner","global_admin","workspace_admin","workspace_member","no_workspace_role"],"CASE_CREATE":["owner","global_admin","workspace_admin","workspace_member","no_workspace_role"],"CASE_READ":["owner","global_admin","workspace_admin","workspace_member","no_workspace_role"],"CASE_EDIT":["owner","global_admin"],"CASE_DELETE":["global_admin"],"WORKSPACE_LIST":["owner","global_admin","workspace_admin","workspace_member"],"WORKSPACE_CREATE":["global_admin"],"WORKSPACE_READ":["owner","global_admin","workspace_admin"],"WORKSPACE_EDIT":["owner","global_admin","workspace_admin"],"WORKSPACE_GRANT_ACCESS":["owner","workspace_admin","workspace_member"],"WORKSPACE_REVOKE_ACCESS":["owner","workspace_admin"],"WORKSPACE_ASSIGN_OWNER":["owner","global_admin","workspace_admin"],"PIPELINE_LIST":["owner","workspace_admin","workspace_member"],"PIPELINE_CREATE":["owner","workspace_admin","workspace_member"],"PIPELINE_READ":["owner","workspace_admin","workspace_member"],"PIPELINE_EDIT":["owner","workspace_admin"],"PIPELINE_MANUAL_TRIGGER_EXECUTION":["owner","workspace_admin","workspace_member"],"PIPELINE_DELETE":["owner","workspace_admin"],"PIPELINE_RUN":[],"PLAN_LIST":["owner","workspace_admin","workspace_member"],"PLAN_CREATE":["owner","workspace_admin","workspace_member"],"PLAN_READ":["owner","workspace_admin","workspace_member"],"PLAN_EDIT":["owner","workspace_admin"],"PLAN_DELETE":["owner","workspace_admin"],"GATEKEEPER_LIST":["owner","workspace_admin","workspace_member"],"GATEKEEPER_CREATE":["owner","workspace_admin","workspace_member"],"GATEKEEPER_READ":["owner","workspace_admin","workspace_member"],"GATEKEEPER_EDIT":["owner","workspace_admin"],"GATEKEEPER_DELETE":["owner","workspace_admin"],"USER_LIST":["owner","global_admin","workspace_admin","workspace_member","no_workspace_role"],"USER_LIST_ALL_STATUS":["global_admin"],"USER_ADD":["owner","global_admin","workspace_admin","workspace_member","no_workspace_role"],"USER_READ":["owner","global_admin","workspace_admin","workspace_member","no_workspace_role"],"USER_EDIT":["owner","global_admin"],"USER_SUSPEND":["owner","global_admin"],"USER_DISABLE":["global_admin"],"USER_ASSIGN_GLOBAL_ADMIN":["global_admin"],"USER_ASSIGN_WORKSPACE_ADMIN":["global_admin","workspace_admin"],"USER_GRANT_WORKSPACE_ACCESS":["workspace_admin","workspace_member"],"USER_REVOKE_WORKSPACE_ACCESS":["owner","workspace_admin"],"NOTIFICATION_RECEIVER_LIST":["owner","global_admin","workspace_admin","workspace_member","no_workspace_role"],"NOTIFICATION_RECEIVER_CREATE":["owner","global_admin","workspace_admin","workspace_member","no_workspace_role"],"NOTIFICATION_RECEIVER_READ":["owner","global_admin"],"NOTIFICATION_RECEIVER_EDIT":["owner","global_admin"],"NOTIFICATION_RECEIVER_DELETE":["owner","global_admin"],"NOTIFICATION_RECEIVER_ACTIVATE":["global_admin"],"TENANT_ACCESS":["owner","global_admin","workspace_admin","workspace_member","no_workspace_role"],"TENANT_CREATE":[],"TENANT_READ":["owner","global_admin","workspace_admin","workspace_member","no_workspace_role"],"TENANT_EDIT":["owner","global_admin"],"TENANT_DELETE":[],"TENANT_EDIT_MATRIX":["global_admin"]}', '[{"permission":"TENANT_EDIT_MATRIX","column":"GLOBAL_ADMIN","allowed":true}]');
CREATE TABLE "access_requests" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "id" varchar(64) NOT NULL, "ownerId" varchar(64) NOT NULL, "key" varchar(64) NOT NULL, "workspaceId" varchar(64), "role" varchar(64) NOT NULL, "reason" text NOT NULL, "expiresAt" bigint, "status" varchar(64) NOT NULL, "createdAt" bigint NOT NULL, "lapsesAt" bigint NOT NULL, "decidedAt" bigint, "deciderId" varchar(64), "decisionReason" text, CONSTRAINT "access_requests_ownerId_fk" FOREIGN KEY ("tenantId", "ownerId") REFERENCES "users" ("tenantId", "id") ON DELETE NO ACTION ON UPDATE NO ACTION);
CREATE UNIQUE INDEX "access_requests_id" ON "access_requests" ("tenantId", "id") ;
CREATE INDEX "access_requests_lapsesAt" ON "access_requests" ("lapsesAt") ;
CREATE INDEX "access_requests_by_tenantId" ON "access_requests" ("tenantId", "seq") ;
CREATE INDEX "access_requests_by_ownerId" ON "access_requests" ("tenantId", "ownerId", "seq") ;
CREATE INDEX "access_requests_by_status" ON "access_requests" ("tenantId", "status", "seq") ;
INSERT INTO access_requests VALUES (1, 'ten_fca51859121c87db55924f8ada09', 'req_0ccf69ae81c4e8cef2986e3e69d5', 'usr_f0f4dcd05e228ee78540a7cfc0d4', 'Y2K', 'wsp_cbf1ab4193d2c7807bbbd7c8e9c7', 'ADMIN', 'Sample', 1783675206219, 'PENDING', 1781083206219, 1781688006219, NULL, NULL, NULL);
CREATE TABLE "certifications" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "id" varchar(64) NOT NULL, "createdAt" bigint NOT NULL, "dueAt" bigint, "starterId" varchar(64) NOT NULL, "closedAt" bigint, "closerId" varchar(64), "closerName" varchar(1000));
CREATE UNIQUE INDEX "certifications_id" ON "certifications" ("tenantId", "id") ;
CREATE INDEX "certifications_by_tenantId" ON "certifications" ("tenantId", "seq") ;
INSERT INTO certifications VALUES (1, 'ten_fca51859121c87db55924f8ada09', 'crt_86893d4dab27297ebde9bafaa59c', 1781083206219, NULL, 'usr_b6444ba6da5212a11957c96d0c93', 1781083206219, 'usr_b6444ba6da5212a11957c96d0c93', 'Admin');
CREATE TABLE "certification_items" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "id" varchar(64) NOT NULL, "certificationId" varchar(64) NOT NULL, "userId" varchar(64) NOT NULL, "userName" varchar(1000) NOT NULL, "userEmail" varchar(254) NOT NULL, "workspaceId" varchar(64), "key" varchar(64), "role" varchar(64) NOT NULL, "expiresAt" bigint, "findingsJson" text NOT NULL, "state" varchar(64) NOT NULL, "deciderId" varchar(64), "deciderName" varchar(1000), "decidedAt" bigint, "reason" text, "roleAfter" varchar(64), CONSTRAINT "certification_items_certificationId_fk" FOREIGN KEY ("tenantId", "certificationId") REFERENCES "certifications" ("tenantId", "id") ON DELETE NO ACTION ON UPDATE NO ACTION);
CREATE UNIQUE INDEX "certification_items_id" ON "certification_items" ("tenantId", "id") ;
CREATE INDEX "certification_items_by_certificationId" ON "certification_items" ("tenantId", "certificationId", "seq") ;
INSERT INTO certification_items VALUES (1, 'ten_fca51859121c87db55924f8ada09', 'cti_aa4250ce6dc7e71b1f6d7eff6fd4', 'crt_86893d4dab27297ebde9bafaa59c', 'usr_b6444ba6da5212a11957c96d0c93', 'Admin', 'admin@example.com', NULL, NULL, 'GLOBAL_ADMIN', NULL, '[{"kind":"ADMIN_WITHOUT_SECOND_FACTOR","message":"This admin signs in with a password alone."}]', 'UNDECIDABLE', NULL, NULL, NULL, NULL, NULL);
INSERT INTO certification_items VALUES (2, 'ten_fca51859121c87db55924f8ada09', 'cti_164d883de13bcb4f8cfc7465e037', 'crt_86893d4dab27297ebde9bafaa59c', 'usr_b1e9fa436dbd17801ed044866b96', 'lead', 'lead@example.com', 'wsp_cbf1ab4193d2c7807bbbd7c8e9c7', 'Y2K', 'ADMIN', NULL, '[]', 'UNDECIDED', NULL, NULL, NULL, NULL, NULL);
INSERT INTO certification_items VALUES (3, 'ten_fca51859121c87db55924f8ada09', 'cti_6a2de1ebacb23df190a91f13e184', 'crt_86893d4dab27297ebde9bafaa59c', 'usr_f0f4dcd05e228ee78540a7cfc0d4', 'owner', 'owner@example.com', 'wsp_cbf1ab4193d2c7807bbbd7c8e9c7', 'Y2K', 'MEMBER', NULL, '[]', 'UNDECIDED', NULL, NULL, NULL, NULL, NULL);
INSERT INTO certification_items VALUES (4, 'ten_fca51859121c87db55924f8ada09', 'cti_649d5a3fe42a63d898d1ba0512f6', 'crt_86893d4dab27297ebde9bafaa59c', 'usr_2501da1c8ae8cfcab5fac444ba03', 'member', 'member@example.com', 'wsp_cbf1ab4193d2c7807bbbd7c8e9c7', 'Y2K', 'ADMIN', 1783675206219, '[{"kind":"ADMIN_WITHOUT_SECOND_FACTOR","message":"This admin signs in with a password alone."}]', 'UNDECIDED', NULL, NULL, NULL, NULL, NULL);
INSERT INTO certification_items VALUES (5, 'ten_fca51859121c87db55924f8ada09', 'cti_6585339d8222acbf50a3c1c393e6', 'crt_86893d4dab27297ebde9bafaa59c', 'usr_17297f4607dd81a77d62e0a97a71', 'Sample runner', '', 'wsp_cbf1ab4193d2c7807bbbd7c8e9c7', 'Y2K', 'MEMBER', NULL, '[]', 'UNDECIDED', NULL, NULL, NULL, NULL, NULL);
CREATE TABLE "sso_identities" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "userId" varchar(64) NOT NULL, "issuer" varchar(1000) NOT NULL, "identityHash" varchar(64) NOT NULL, CONSTRAINT "sso_identities_userId_fk" FOREIGN KEY ("tenantId", "userId") REFERENCES "users" ("tenantId", "id") ON DELETE NO ACTION ON UPDATE NO ACTION);
CREATE UNIQUE INDEX "sso_identities_userId" ON "sso_identities" ("tenantId", "userId") ;
CREATE UNIQUE INDEX "sso_identities_identityHash" ON "sso_identities" ("tenantId", "identityHash") ;
INSERT INTO sso_identities VALUES (1, 'ten_fca51859121c87db55924f8ada09', 'usr_f0f4dcd05e228ee78540a7cfc0d4', 'https://id.example.com', 'e4691a7f8e2c92ea29a1291ba45fceb0a74351d4d7ddf281472bd2fcdbeed2f6');
CREATE TABLE "scim_tokens" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "tokenHash" varchar(64) NOT NULL);
CREATE UNIQUE INDEX "scim_tokens_hash" ON "scim_tokens" ("tokenHash") ;
CREATE INDEX "scim_tokens_by_tenantId" ON "scim_tokens" ("tenantId", "seq") ;
INSERT INTO scim_tokens VALUES (1, 'ten_fca51859121c87db55924f8ada09', '711071c1d964c6b39291d0b75c137160706cbb1872fd9935dcce79c2103e2d72');
CREATE TABLE "directory_entries" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "userId" varchar(64) NOT NULL, "userName" varchar(254), "userNameHash" varchar(64), "externalId" varchar(254), "givenName" varchar(1000), "familyName" varchar(1000), "formattedName" varchar(1000), "isDeleted" integer NOT NULL, CONSTRAINT "directory_entries_userId_fk" FOREIGN KEY ("tenantId", "userId") REFERENCES "users" ("tenantId", "id") ON DELETE NO ACTION ON UPDATE NO ACTION);
CREATE UNIQUE INDEX "directory_entries_userId" ON "directory_entries" ("tenantId", "userId") ;
CREATE UNIQUE INDEX "directory_entries_userNameHash" ON "directory_entries" ("tenantId", "userNameHash") ;
CREATE INDEX "directory_entries_externalId" ON "directory_entries" ("tenantId", "externalId") ;
INSERT INTO directory_entries VALUES (1, 'ten_fca51859121c87db55924f8ada09', 'usr_c89ee05a81a73499565069f7887b', NULL, NULL, NULL, NULL, NULL, NULL, 0);
CREATE TABLE "directory_suspensions" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "userId" varchar(64) NOT NULL, "statusWithout" varchar(64) NOT NULL, CONSTRAINT "directory_suspensions_userId_fk" FOREIGN KEY ("tenantId", "userId") REFERENCES "users" ("tenantId", "id") ON DELETE NO ACTION ON UPDATE NO ACTION);
CREATE UNIQUE INDEX "directory_suspensions_userId" ON "directory_suspensions" ("tenantId", "userId") ;
INSERT INTO directory_suspensions VALUES (1, 'ten_fca51859121c87db55924f8ada09', 'usr_c89ee05a81a73499565069f7887b', 'INVITED');
CREATE TABLE "second_factors" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "userId" varchar(64) NOT NULL, "secret" text NOT NULL, "lastStep" integer NOT NULL, CONSTRAINT "second_factors_userId_fk" FOREIGN KEY ("tenantId", "userId") REFERENCES "users" ("tenantId", "id") ON DELETE NO ACTION ON UPDATE NO ACTION);
CREATE UNIQUE INDEX "second_factors_userId" ON "second_factors" ("tenantId", "userId") ;
INSERT INTO second_factors VALUES (1, 'ten_fca51859121c87db55924f8ada09', 'usr_b1e9fa436dbd17801ed044866b96', '5D4CG4ZSQQDWQIYD5TLCB7NKCVC34L5E', 59369440);
CREATE TABLE "recovery_codes" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "userId" varchar(64) NOT NULL, "hash" varchar(64) NOT NULL, CONSTRAINT "recovery_codes_userId_fk" FOREIGN KEY ("tenantId", "userId") REFERENCES "users" ("tenantId", "id") ON DELETE NO ACTION ON UPDATE NO ACTION);
CREATE UNIQUE INDEX "recovery_codes_userId_hash" ON "recovery_codes" ("tenantId", "userId", "hash") ;
INSERT INTO recovery_codes VALUES (1, 'ten_fca51859121c87db55924f8ada09', 'usr_b1e9fa436dbd17801ed044866b96', '44e46d358566b26c62d76e6d3cbc389d4c776a2074e1459e20a4e663c98c1d3c');
INSERT INTO recovery_codes VALUES (2, 'ten_fca51859121c87db55924f8ada09', 'usr_b1e9fa436dbd17801ed044866b96', 'a514ff8fea03d5c8ebc238c712ea356ff5df6cfe3efd13b4891d82b19aef4967');
INSERT INTO recovery_codes VALUES (3, 'ten_fca51859121c87db55924f8ada09', 'usr_b1e9fa436dbd17801ed044866b96', '2a792f97b76e67ae64902bdaabf6055e237a7322e6b1e4ae8576a3d982628aec');
INSERT INTO recovery_codes VALUES (4, 'ten_fca51859121c87db55924f8ada09', 'usr_b1e9fa436dbd17801ed044866b96', 'e44650b15a88a16d05d3fc87f08e9f76c601a149d873a8de9b2c540a3117f081');
INSERT INTO recovery_codes VALUES (5, 'ten_fca51859121c87db55924f8ada09', 'usr_b1e9fa436dbd17801ed044866b96', '5fbcac10451e670a95349acc300948113649b0413b8e723de54a136750554040');
INSERT INTO recovery_codes VALUES (6, 'ten_fca51859121c87db55924f8ada09', 'usr_b1e9fa436dbd17801ed044866b96', 'e40fd4ea16a900c53e0c8bdc44044b9dd3159fea48531f46d2077cd702e8a82d');
INSERT INTO recovery_codes VALUES (7, 'ten_fca51859121c87db55924f8ada09', 'usr_b1e9fa436dbd17801ed044866b96', '6ca22e203094fdcb280860f54f4dfb1c19ee6d154a2afdb6b37d4436ca440a14');
INSERT INTO recovery_codes VALUES (8, 'ten_fca51859121c87db55924f8ada09', 'usr_b1e9fa436dbd17801ed044866b96', '0ae784f68258fa28528e09158f37e4b9441083f0de5b71f49cd2a430ec66a4f8');
INSERT INTO recovery_codes VALUES (9, 'ten_fca51859121c87db55924f8ada09', 'usr_b1e9fa436dbd17801ed044866b96', '48146a37cea6df9dea6f926e044738d06c2ea8cf81c9d9330e02d39ee7dae8bd');
INSERT INTO recovery_codes VALUES (10, 'ten_fca51859121c87db55924f8ada09', 'usr_b1e9fa436dbd17801ed044866b96', '0ca0d5d266cf8aab262d7b94194492fd182e05a5338e47d9b71c93c801df7c16');
CREATE TABLE "receivers" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "id" varchar(64) NOT NULL, "name" varchar(1000) NOT NULL, "version" integer NOT NULL, "createdAt" bigint NOT NULL, "updatedAt" bigint NOT NULL, "ownerId" varchar(64), "kind" varchar(64) NOT NULL, "status" varchar(64) NOT NULL, "address" text NOT NULL, "signingSecret" text, "searchText" text NOT NULL, "formerSecret" text, "formerSecretUntil" bigint, "pausedUntil" bigint, "sortName" varchar(254), "addresserId" varchar(64), CONSTRAINT "receivers_ownerId_fk" FOREIGN KEY ("tenantId", "ownerId") REFERENCES "users" ("tenantId", "id") ON DELETE NO ACTION ON UPDATE NO ACTION);
CREATE INDEX "receivers_by_tenantId_updatedAt" ON "receivers" ("tenantId", "updatedAt", "seq") ;
CREATE INDEX "receivers_by_tenantId_createdAt" ON "receivers" ("tenantId", "createdAt", "seq") ;
CREATE INDEX "receivers_by_tenantId_sortName" ON "receivers" ("tenantId", "sortName", "seq") ;
CREATE INDEX "receivers_by_ownerId" ON "receivers" ("tenantId", "ownerId", "seq") ;
CREATE INDEX "receivers_by_tenantId" ON "receivers" ("tenantId", "seq") ;
CREATE UNIQUE INDEX "receivers_id" ON "receivers" ("tenantId", "id") ;
INSERT INTO receivers VALUES (1, 'ten_fca51859121c87db55924f8ada09', 'rcv_c635fa2f0fb49bdddaced3efe7d5', 'Sample NotificationReceiver', 2, 1781083206219, 1781083206219, 'usr_f0f4dcd05e228ee78540a7cfc0d4', 'EMAIL', 'ACTIVE', 'results@example.com', NULL, 'samplenotificationreceiver', NULL, NULL, NULL, 'sample notificationreceiver', NULL);
INSERT INTO receivers VALUES (2, 'ten_fca51859121c87db55924f8ada09', 'rcv_95a1cb0987f7a484703842a84be0', 'Sample NotificationReceiver', 1, 1781083206219, 1781083206219, 'usr_f0f4dcd05e228ee78540a7cfc0d4', 'WEBHOOK', 'INACTIVE', 'https://hooks.example.com/sample', 'whsec_iyczke50kBx0k+MkdxRcgqDqxWprRrjUU1I/7yF/5lQ=', 'samplenotificationreceiver', NULL, NULL, NULL, 'sample notificationreceiver', NULL);
CREATE TABLE "sso_providers" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "issuer" varchar(1000) NOT NULL, "clientId" varchar(1000) NOT NULL, "clientSecret" text NOT NULL, "isRequired" integer NOT NULL, "trustsEmail" integer NOT NULL, "flowKey" varchar(64) NOT NULL);
CREATE INDEX "sso_providers_by_tenantId" ON "sso_providers" ("tenantId", "seq") ;
INSERT INTO sso_providers VALUES (1, 'ten_fca51859121c87db55924f8ada09', 'https://id.example.com', 'sample-client', 'a sample client secret: 100%+~', 0, 0, 'fc8d4c6eb613e4e87248736b46a923d3868df55bd89f80c9bef70385ac598539');
CREATE TABLE "stoppages" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "changeId" varchar(64) NOT NULL, "objectId" varchar(64) NOT NULL, "formerOwnerId" varchar(64), "createdAt" bigint NOT NULL);
CREATE INDEX "stoppages_changeId" ON "stoppages" ("tenantId", "changeId") ;
CREATE INDEX "stoppages_createdAt" ON "stoppages" ("createdAt") ;
INSERT INTO stoppages VALUES (1, 'ten_fca51859121c87db55924f8ada09', 'stp_813880c74bfabe974a857128bc7b', 'pln_de0e13cad5dad6f0551edd938bab', 'usr_2501da1c8ae8cfcab5fac444ba03', 1781083206219);
CREATE TABLE "execution_inputs" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "executionId" varchar(64) NOT NULL, "inputHash" varchar(64) NOT NULL, CONSTRAINT "execution_inputs_executionId_fk" FOREIGN KEY ("tenantId", "executionId") REFERENCES "executions" ("tenantId", "id") ON DELETE CASCADE ON UPDATE NO ACTION);
CREATE INDEX "execution_inputs_executionId" ON "execution_inputs" ("tenantId", "executionId") ;
CREATE INDEX "execution_inputs_inputHash_executionId" ON "execution_inputs" ("tenantId", "inputHash", "executionId") ;
INSERT INTO execution_inputs VALUES (1, 'ten_fca51859121c87db55924f8ada09', 'exe_bd8aee13906ea8826966046a4ea0', 'e5a6d16b080dad8065b55fb195c8020a7263c50eef898d6c754425960f3a6e6c');
CREATE TABLE "results" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "executionId" varchar(64) NOT NULL, "caseId" varchar(64), "name" varchar(1000) NOT NULL, "status" varchar(64) NOT NULL, "durationMs" integer, "message" text, CONSTRAINT "results_executionId_fk" FOREIGN KEY ("tenantId", "executionId") REFERENCES "executions" ("tenantId", "id") ON DELETE CASCADE ON UPDATE NO ACTION);
CREATE INDEX "results_executionId_status_seq" ON "results" ("tenantId", "executionId", "status", "seq") ;
CREATE INDEX "results_by_executionId" ON "results" ("tenantId", "executionId", "seq") ;
INSERT INTO results VALUES (1, 'ten_fca51859121c87db55924f8ada09', 'exe_bd8aee13906ea8826966046a4ea0', NULL, 'Sample test', 'PASSED', NULL, NULL);
CREATE TABLE "reports" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "executionId" varchar(64) NOT NULL, "digest" varchar(64) NOT NULL, CONSTRAINT "reports_executionId_fk" FOREIGN KEY ("tenantId", "executionId") REFERENCES "executions" ("tenantId", "id") ON DELETE CASCADE ON UPDATE NO ACTION);
CREATE UNIQUE INDEX "reports_executionId_digest" ON "reports" ("tenantId", "executionId", "digest") ;
INSERT INTO reports VALUES (1, 'ten_fca51859121c87db55924f8ada09', 'exe_bd8aee13906ea8826966046a4ea0', 'cd6948e9371d5e3c1707cab3c89e1d7d363d26261c982a88e72d62315f17def5');
