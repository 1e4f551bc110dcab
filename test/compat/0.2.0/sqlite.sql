PRAGMA foreign_keys = OFF;
CREATE TABLE "migrations" ("id" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "timestamp" bigint NOT NULL, "name" varchar NOT NULL);
INSERT INTO migrations VALUES (1, 1797850000000, 'CreateTables1797850000000');
INSERT INTO migrations VALUES (2, 1797990000000, 'CaseVersionsAndPromisedRoles1797990000000');
INSERT INTO migrations VALUES (3, 1798000000000, 'SearchTextAndWebhookSecrets1798000000000');
INSERT INTO migrations VALUES (4, 1798010000000, 'SortingLabelsAndChanges1798010000000');
INSERT INTO migrations VALUES (5, 1798020000000, 'MatrixVersions1798020000000');
INSERT INTO migrations VALUES (6, 1798030000000, 'EndingRolesAndCertifications1798030000000');
INSERT INTO migrations VALUES (7, 1798040000000, 'SingleSignOnAndScim1798040000000');
CREATE TABLE "tenants" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "id" varchar(64) NOT NULL, "name" varchar(1000) NOT NULL, "version" integer NOT NULL, "createdAt" bigint NOT NULL, "updatedAt" bigint NOT NULL, "slug" varchar(64) NOT NULL, "ownerId" varchar(64), "cursorKey" varchar(64) NOT NULL, "isSample" integer NOT NULL, "matrixVersionId" varchar(64), "nextRoleEndAt" bigint, "remindedAt" bigint);
CREATE UNIQUE INDEX "tenants_id" ON "tenants" ("id") ;
CREATE UNIQUE INDEX "tenants_slug" ON "tenants" ("slug") ;
CREATE INDEX "tenants_nextRoleEndAt" ON "tenants" ("nextRoleEndAt") ;
INSERT INTO tenants VALUES (1, 'ten_ac896a1d444e50aed90757893f79', 'Sample tenant-6816df8810', 1, 1781083203729, 1781083203729, 'tenant-6816df8810', 'usr_aadf6ac317877b1bf7eb92c453a0', '59d462c8952e98d1528a30d98fc0c584', 0, 'mxv_193130302bd2c76c02f6bb7c4fd7', 1783675203729, NULL);
CREATE TABLE "users" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "id" varchar(64) NOT NULL, "name" varchar(1000) NOT NULL, "version" integer NOT NULL, "createdAt" bigint NOT NULL, "updatedAt" bigint NOT NULL, "email" varchar(254) NOT NULL, "status" varchar(64) NOT NULL, "globalAdminSince" bigint, "lastActiveAt" bigint, "searchText" text NOT NULL, "addressSearchText" text, "sortName" varchar(254), "globalAdminExpiresAt" bigint, CONSTRAINT "users_tenantId_fk" FOREIGN KEY ("tenantId") REFERENCES "tenants" ("id") ON DELETE NO ACTION ON UPDATE NO ACTION);
CREATE UNIQUE INDEX "users_id" ON "users" ("tenantId", "id") ;
CREATE UNIQUE INDEX "users_email" ON "users" ("tenantId", "email") ;
CREATE INDEX "users_globalAdminSince" ON "users" ("tenantId", "globalAdminSince") ;
CREATE INDEX "users_by_tenantId" ON "users" ("tenantId", "seq") ;
CREATE INDEX "users_by_status" ON "users" ("tenantId", "status", "seq") ;
CREATE INDEX "users_by_tenantId_sortName" ON "users" ("tenantId", "sortName", "seq") ;
CREATE INDEX "users_by_tenantId_createdAt" ON "users" ("tenantId", "createdAt", "seq") ;
CREATE INDEX "users_by_tenantId_updatedAt" ON "users" ("tenantId", "updatedAt", "seq") ;
INSERT INTO users VALUES (1, 'ten_ac896a1d444e50aed90757893f79', 'usr_aadf6ac317877b1bf7eb92c453a0', 'Admin', 1, 1781083203729, 1781083203729, 'admin@example.com', 'ACTIVE', 1781083203729, 1781083203729, 'admin', 'admin@example.com', 'admin', NULL);
INSERT INTO users VALUES (2, 'ten_ac896a1d444e50aed90757893f79', 'usr_57468783de6bba64c56db70052bb', 'lead', 1, 1781083203729, 1781083203729, 'lead@example.com', 'ACTIVE', NULL, 1781083203729, 'lead', 'lead@example.com', 'lead', NULL);
INSERT INTO users VALUES (3, 'ten_ac896a1d444e50aed90757893f79', 'usr_488841c234c233c519e4eafb60b0', 'owner', 1, 1781083203729, 1781083203729, 'owner@example.com', 'ACTIVE', NULL, 1781083203729, 'owner', 'owner@example.com', 'owner', NULL);
INSERT INTO users VALUES (4, 'ten_ac896a1d444e50aed90757893f79', 'usr_771c9bac8b8bb8126967f685b212', 'member', 2, 1781083203729, 1781083203729, 'member@example.com', 'SUSPENDED', NULL, 1781083203729, 'member', 'member@example.com', 'member', NULL);
INSERT INTO users VALUES (5, 'ten_ac896a1d444e50aed90757893f79', 'usr_4f5d139428a3cb2b73bdcfa20d51', 'outsider', 2, 1781083203729, 1781083203729, 'outsider@example.com', 'DISABLED', NULL, 1781083203729, 'outsider', 'outsider@example.com', 'outsider', NULL);
INSERT INTO users VALUES (6, 'ten_ac896a1d444e50aed90757893f79', 'usr_dcb1c9f12e257e3db59b2a9da95e', 'Invited user', 2, 1781083203729, 1781083203729, 'invited@example.com', 'INVITED', 1781083203729, NULL, 'inviteduser', 'invited@example.com', 'invited user', NULL);
INSERT INTO users VALUES (7, 'ten_ac896a1d444e50aed90757893f79', 'usr_6ad881380c95dd246744bf1e8b33', 'Invited user', 2, 1781083203729, 1781083203729, 'listed@example.com', 'SUSPENDED', NULL, NULL, 'inviteduser', 'listed@example.com', 'invited user', NULL);
CREATE TABLE "passwords" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "userId" varchar(64) NOT NULL, "hash" varchar(1000) NOT NULL, CONSTRAINT "passwords_userId_fk" FOREIGN KEY ("tenantId", "userId") REFERENCES "users" ("tenantId", "id") ON DELETE NO ACTION ON UPDATE NO ACTION);
CREATE UNIQUE INDEX "passwords_userId" ON "passwords" ("tenantId", "userId") ;
INSERT INTO passwords VALUES (1, 'ten_ac896a1d444e50aed90757893f79', 'usr_aadf6ac317877b1bf7eb92c453a0', '$argon2id$v=19$m=19456,t=2,p=1$F+SRGmSdDd8bl0KL7V2RTg$8JlEn++J8CHpegAOopXfiZjLK4ugDAaJAojDqVqMucY');
INSERT INTO passwords VALUES (2, 'ten_ac896a1d444e50aed90757893f79', 'usr_57468783de6bba64c56db70052bb', '$argon2id$v=19$m=19456,t=2,p=1$F+SRGmSdDd8bl0KL7V2RTg$8JlEn++J8CHpegAOopXfiZjLK4ugDAaJAojDqVqMucY');
INSERT INTO passwords VALUES (3, 'ten_ac896a1d444e50aed90757893f79', 'usr_488841c234c233c519e4eafb60b0', '$argon2id$v=19$m=19456,t=2,p=1$F+SRGmSdDd8bl0KL7V2RTg$8JlEn++J8CHpegAOopXfiZjLK4ugDAaJAojDqVqMucY');
INSERT INTO passwords VALUES (4, 'ten_ac896a1d444e50aed90757893f79', 'usr_771c9bac8b8bb8126967f685b212', '$argon2id$v=19$m=19456,t=2,p=1$F+SRGmSdDd8bl0KL7V2RTg$8JlEn++J8CHpegAOopXfiZjLK4ugDAaJAojDqVqMucY');
CREATE TABLE "credentials" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "id" varchar(64) NOT NULL, "ownerId" varchar(64) NOT NULL, "kind" varchar(64) NOT NULL, "hash" varchar(64) NOT NULL, "name" varchar(1000) NOT NULL, "issuerId" varchar(64), "createdAt" bigint NOT NULL, "expiresAt" bigint, "lastUsedAt" bigint, "revokedAt" bigint, "searchText" text NOT NULL, "limitsJson" text, CONSTRAINT "credentials_ownerId_fk" FOREIGN KEY ("tenantId", "ownerId") REFERENCES "users" ("tenantId", "id") ON DELETE NO ACTION ON UPDATE NO ACTION);
CREATE UNIQUE INDEX "credentials_id" ON "credentials" ("tenantId", "id") ;
CREATE UNIQUE INDEX "credentials_hash" ON "credentials" ("hash") ;
CREATE INDEX "credentials_issuerId" ON "credentials" ("tenantId", "issuerId") ;
CREATE INDEX "credentials_expiresAt" ON "credentials" ("expiresAt") ;
CREATE INDEX "credentials_revokedAt" ON "credentials" ("revokedAt") ;
CREATE INDEX "credentials_by_ownerId" ON "credentials" ("tenantId", "ownerId", "seq") ;
INSERT INTO credentials VALUES (1, 'ten_ac896a1d444e50aed90757893f79', 'crd_1d4ab2a7485a307939c7c7858efa', 'usr_aadf6ac317877b1bf7eb92c453a0', 'SESSION', '221b28a4b0b9e3d344bef02b36aca60638f1ef400a2b5863563c21955430b570', '', NULL, 1781083203729, 1781126403729, 1781083203729, NULL, '', NULL);
INSERT INTO credentials VALUES (2, 'ten_ac896a1d444e50aed90757893f79', 'crd_e5a93ba765aa474767d9df234364', 'usr_57468783de6bba64c56db70052bb', 'SESSION', 'c3be03cbefad41c80532ed93d058e6c27e6fed5a6a5a23a6d83eba23e8607310', '', NULL, 1781083203729, 1781126403729, 1781083203729, NULL, '', NULL);
INSERT INTO credentials VALUES (3, 'ten_ac896a1d444e50aed90757893f79', 'crd_867b001abb90cafc4a6fa783009b', 'usr_488841c234c233c519e4eafb60b0', 'SESSION', 'fa75ac2c0082f2ff1c2f89e5a8f3bbbe6c42563ceb27fcbf0e6869a1cc3aac27', '', NULL, 1781083203729, 1781126403729, 1781083203729, NULL, '', NULL);
INSERT INTO credentials VALUES (6, 'ten_ac896a1d444e50aed90757893f79', 'tok_45877c95ba73ae4e3988fc4b2d5c', 'usr_488841c234c233c519e4eafb60b0', 'API_TOKEN', '8b9889c1edd338608a13e112ed8229529a15bd0368ea3657b3e652bc3a739ad2', 'Limited', NULL, 1781083203729, NULL, 1781083203729, NULL, 'limited', '{"permissions":["CASE_LIST"],"workspaceIds":null}');
INSERT INTO credentials VALUES (7, 'ten_ac896a1d444e50aed90757893f79', 'crd_448acae65b0406099451d789167e', 'usr_dcb1c9f12e257e3db59b2a9da95e', 'INVITATION', 'f34d51493824c3fcfa587237af3f7ab188003a4df009f29dbb3d9dc5ab1e502c', '', 'usr_aadf6ac317877b1bf7eb92c453a0', 1781083203729, 1781688003729, NULL, NULL, '', NULL);
INSERT INTO credentials VALUES (8, 'ten_ac896a1d444e50aed90757893f79', 'tok_af9f580116ebd22cdf77b1c981f1', 'usr_488841c234c233c519e4eafb60b0', 'API_TOKEN', 'a639bde6d2fc29d4b31ef053a60e4c98d6879a221f042b851d7fdd82eea6634b', 'Sample', NULL, 1781083203729, NULL, 1781083203729, NULL, 'sample', NULL);
INSERT INTO credentials VALUES (9, 'ten_ac896a1d444e50aed90757893f79', 'crd_eda0dd3f0d2e19e1f22055f90422', 'usr_488841c234c233c519e4eafb60b0', 'SSO_CODE', '483e26fdc18d5729cbcde7408eab809035a2a32a9359ab66fd9238e14d84a073', '', NULL, 1781083203729, 1781083263729, NULL, NULL, '', NULL);
CREATE TABLE "workspaces" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "id" varchar(64) NOT NULL, "name" varchar(1000) NOT NULL, "version" integer NOT NULL, "createdAt" bigint NOT NULL, "updatedAt" bigint NOT NULL, "ownerId" varchar(64), "key" varchar(64) NOT NULL, "description" text, "searchText" text NOT NULL, "sortName" varchar(254), CONSTRAINT "workspaces_ownerId_fk" FOREIGN KEY ("tenantId", "ownerId") REFERENCES "users" ("tenantId", "id") ON DELETE NO ACTION ON UPDATE NO ACTION);
CREATE UNIQUE INDEX "workspaces_id" ON "workspaces" ("tenantId", "id") ;
CREATE UNIQUE INDEX "workspaces_key" ON "workspaces" ("tenantId", "key") ;
CREATE INDEX "workspaces_by_tenantId" ON "workspaces" ("tenantId", "seq") ;
CREATE INDEX "workspaces_by_ownerId" ON "workspaces" ("tenantId", "ownerId", "seq") ;
CREATE INDEX "workspaces_by_tenantId_sortName" ON "workspaces" ("tenantId", "sortName", "seq") ;
CREATE INDEX "workspaces_by_tenantId_createdAt" ON "workspaces" ("tenantId", "createdAt", "seq") ;
CREATE INDEX "workspaces_by_tenantId_updatedAt" ON "workspaces" ("tenantId", "updatedAt", "seq") ;
CREATE INDEX "workspaces_by_tenantId_key" ON "workspaces" ("tenantId", "key", "seq") ;
INSERT INTO workspaces VALUES (1, 'ten_ac896a1d444e50aed90757893f79', 'wsp_8a6933a845a77c6010503217210e', 'Sample Workspace', 1, 1781083203729, 1781083203729, 'usr_57468783de6bba64c56db70052bb', 'Y2K', NULL, 'sampleworkspace
y2k', 'sample workspace');
CREATE TABLE "memberships" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "workspaceId" varchar(64) NOT NULL, "userId" varchar(64) NOT NULL, "role" varchar(64) NOT NULL, "roleSince" bigint NOT NULL, "expiresAt" bigint, "nextRole" varchar(64), "nextExpiresAt" bigint, CONSTRAINT "memberships_workspaceId_fk" FOREIGN KEY ("tenantId", "workspaceId") REFERENCES "workspaces" ("tenantId", "id") ON DELETE NO ACTION ON UPDATE NO ACTION, CONSTRAINT "memberships_userId_fk" FOREIGN KEY ("tenantId", "userId") REFERENCES "users" ("tenantId", "id") ON DELETE NO ACTION ON UPDATE NO ACTION);
CREATE UNIQUE INDEX "memberships_userId_workspaceId" ON "memberships" ("tenantId", "userId", "workspaceId") ;
CREATE INDEX "memberships_userId_role_workspaceId" ON "memberships" ("tenantId", "userId", "role", "workspaceId") ;
CREATE INDEX "memberships_by_workspaceId" ON "memberships" ("tenantId", "workspaceId", "seq") ;
CREATE INDEX "memberships_expiresAt" ON "memberships" ("tenantId", "expiresAt") ;
INSERT INTO memberships VALUES (1, 'ten_ac896a1d444e50aed90757893f79', 'wsp_8a6933a845a77c6010503217210e', 'usr_57468783de6bba64c56db70052bb', 'ADMIN', 1781083203729, NULL, NULL, NULL);
INSERT INTO memberships VALUES (2, 'ten_ac896a1d444e50aed90757893f79', 'wsp_8a6933a845a77c6010503217210e', 'usr_488841c234c233c519e4eafb60b0', 'MEMBER', 1781083203729, NULL, NULL, NULL);
INSERT INTO memberships VALUES (3, 'ten_ac896a1d444e50aed90757893f79', 'wsp_8a6933a845a77c6010503217210e', 'usr_771c9bac8b8bb8126967f685b212', 'ADMIN', 1781083203729, 1783675203729, 'MEMBER', NULL);
CREATE TABLE "cases" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "id" varchar(64) NOT NULL, "name" varchar(1000) NOT NULL, "version" integer NOT NULL, "createdAt" bigint NOT NULL, "updatedAt" bigint NOT NULL, "ownerId" varchar(64), "key" varchar(64) NOT NULL, "description" text, "executor" varchar(1000), "labelsJson" text NOT NULL, "searchText" text NOT NULL, "sortName" varchar(254), CONSTRAINT "cases_ownerId_fk" FOREIGN KEY ("tenantId", "ownerId") REFERENCES "users" ("tenantId", "id") ON DELETE NO ACTION ON UPDATE NO ACTION);
CREATE UNIQUE INDEX "cases_id" ON "cases" ("tenantId", "id") ;
CREATE UNIQUE INDEX "cases_key" ON "cases" ("tenantId", "key") ;
CREATE INDEX "cases_by_tenantId" ON "cases" ("tenantId", "seq") ;
CREATE INDEX "cases_by_ownerId" ON "cases" ("tenantId", "ownerId", "seq") ;
CREATE INDEX "cases_by_tenantId_sortName" ON "cases" ("tenantId", "sortName", "seq") ;
CREATE INDEX "cases_by_tenantId_createdAt" ON "cases" ("tenantId", "createdAt", "seq") ;
CREATE INDEX "cases_by_tenantId_updatedAt" ON "cases" ("tenantId", "updatedAt", "seq") ;
CREATE INDEX "cases_by_tenantId_key" ON "cases" ("tenantId", "key", "seq") ;
INSERT INTO cases VALUES (1, 'ten_ac896a1d444e50aed90757893f79', 'cas_b52513bf656de3849c7f09745121', 'Sample Case', 1, 1781083203729, 1781083203729, 'usr_488841c234c233c519e4eafb60b0', 'B87063D0', NULL, NULL, '[]', 'samplecase
b87063d0', 'sample case');
INSERT INTO cases VALUES (2, 'ten_ac896a1d444e50aed90757893f79', 'cas_289b255d77588c3aaee2964a4c27', '示例 😀', 1, 1781083203729, 1781083203729, 'usr_488841c234c233c519e4eafb60b0', '6530DF4A', 'It''s
a \ sample', NULL, '["é"]', '示例😀
6530df4a', '示例 😀');
CREATE TABLE "pipelines" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "id" varchar(64) NOT NULL, "name" varchar(1000) NOT NULL, "version" integer NOT NULL, "createdAt" bigint NOT NULL, "updatedAt" bigint NOT NULL, "ownerId" varchar(64), "key" varchar(64) NOT NULL, "description" text, "workspaceId" varchar(64) NOT NULL, "searchText" text NOT NULL, "sortName" varchar(254), CONSTRAINT "pipelines_ownerId_fk" FOREIGN KEY ("tenantId", "ownerId") REFERENCES "users" ("tenantId", "id") ON DELETE NO ACTION ON UPDATE NO ACTION, CONSTRAINT "pipelines_workspaceId_fk" FOREIGN KEY ("tenantId", "workspaceId") REFERENCES "workspaces" ("tenantId", "id") ON DELETE NO ACTION ON UPDATE NO ACTION);
CREATE UNIQUE INDEX "pipelines_id" ON "pipelines" ("tenantId", "id") ;
CREATE UNIQUE INDEX "pipelines_key" ON "pipelines" ("tenantId", "key") ;
CREATE INDEX "pipelines_by_tenantId" ON "pipelines" ("tenantId", "seq") ;
CREATE INDEX "pipelines_by_ownerId" ON "pipelines" ("tenantId", "ownerId", "seq") ;
CREATE INDEX "pipelines_by_workspaceId" ON "pipelines" ("tenantId", "workspaceId", "seq") ;
CREATE INDEX "pipelines_by_workspaceId_sortName" ON "pipelines" ("tenantId", "workspaceId", "sortName", "seq") ;
CREATE INDEX "pipelines_by_workspaceId_createdAt" ON "pipelines" ("tenantId", "workspaceId", "createdAt", "seq") ;
CREATE INDEX "pipelines_by_workspaceId_updatedAt" ON "pipelines" ("tenantId", "workspaceId", "updatedAt", "seq") ;
CREATE INDEX "pipelines_by_workspaceId_key" ON "pipelines" ("tenantId", "workspaceId", "key", "seq") ;
INSERT INTO pipelines VALUES (1, 'ten_ac896a1d444e50aed90757893f79', 'pip_5e65a63a5e7358fe7587f9931f67', 'Sample Pipeline', 1, 1781083203729, 1781083203729, 'usr_488841c234c233c519e4eafb60b0', 'Y2K-78F32', NULL, 'wsp_8a6933a845a77c6010503217210e', 'samplepipeline
y2k-78f32', 'sample pipeline');
CREATE TABLE "plans" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "id" varchar(64) NOT NULL, "name" varchar(1000) NOT NULL, "version" integer NOT NULL, "createdAt" bigint NOT NULL, "updatedAt" bigint NOT NULL, "ownerId" varchar(64), "key" varchar(64) NOT NULL, "description" text, "workspaceId" varchar(64) NOT NULL, "schedule" varchar(1000) NOT NULL, "timezone" varchar(64) NOT NULL, "nextRunAt" bigint, "searchText" text NOT NULL, "sortName" varchar(254), CONSTRAINT "plans_ownerId_fk" FOREIGN KEY ("tenantId", "ownerId") REFERENCES "users" ("tenantId", "id") ON DELETE NO ACTION ON UPDATE NO ACTION, CONSTRAINT "plans_workspaceId_fk" FOREIGN KEY ("tenantId", "workspaceId") REFERENCES "workspaces" ("tenantId", "id") ON DELETE NO ACTION ON UPDATE NO ACTION);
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
INSERT INTO plans VALUES (1, 'ten_ac896a1d444e50aed90757893f79', 'pln_6f9270008cee4e68ce623b8f0ac7', 'Sample Plan', 1, 1781083203729, 1781083203729, 'usr_488841c234c233c519e4eafb60b0', 'P-Y2K-BC108', NULL, 'wsp_8a6933a845a77c6010503217210e', '0 3 1 1 *', 'UTC', 1798772400000, 'sampleplan
p-y2k-bc108', 'sample plan');
CREATE TABLE "gatekeepers" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "id" varchar(64) NOT NULL, "name" varchar(1000) NOT NULL, "version" integer NOT NULL, "createdAt" bigint NOT NULL, "updatedAt" bigint NOT NULL, "ownerId" varchar(64), "key" varchar(64) NOT NULL, "description" text, "workspaceId" varchar(64) NOT NULL, "urlHash" varchar(64), "urlIssuedAt" bigint, "urlIssuerId" varchar(64), "searchText" text NOT NULL, "sortName" varchar(254), CONSTRAINT "gatekeepers_ownerId_fk" FOREIGN KEY ("tenantId", "ownerId") REFERENCES "users" ("tenantId", "id") ON DELETE NO ACTION ON UPDATE NO ACTION, CONSTRAINT "gatekeepers_workspaceId_fk" FOREIGN KEY ("tenantId", "workspaceId") REFERENCES "workspaces" ("tenantId", "id") ON DELETE NO ACTION ON UPDATE NO ACTION);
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
INSERT INTO gatekeepers VALUES (1, 'ten_ac896a1d444e50aed90757893f79', 'gat_c90cfc05c4d4db0a726798415515', 'Sample Gatekeeper', 2, 1781083203729, 1781083203729, 'usr_488841c234c233c519e4eafb60b0', 'G-Y2K-3F9FD', NULL, 'wsp_8a6933a845a77c6010503217210e', 'c40e0ff66903bc90b9824c23b6de3c04bab472004c8c5f25f8c396d084234128', 1781083203729, 'usr_488841c234c233c519e4eafb60b0', 'samplegatekeeper
g-y2k-3f9fd', 'sample gatekeeper');
CREATE TABLE "receivers" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "id" varchar(64) NOT NULL, "name" varchar(1000) NOT NULL, "version" integer NOT NULL, "createdAt" bigint NOT NULL, "updatedAt" bigint NOT NULL, "ownerId" varchar(64), "kind" varchar(64) NOT NULL, "status" varchar(64) NOT NULL, "address" text NOT NULL, "signingSecret" varchar(64), "searchText" text NOT NULL, "formerSecret" varchar(64), "formerSecretUntil" bigint, "pausedUntil" bigint, "sortName" varchar(254), CONSTRAINT "receivers_ownerId_fk" FOREIGN KEY ("tenantId", "ownerId") REFERENCES "users" ("tenantId", "id") ON DELETE NO ACTION ON UPDATE NO ACTION);
CREATE UNIQUE INDEX "receivers_id" ON "receivers" ("tenantId", "id") ;
CREATE INDEX "receivers_by_tenantId" ON "receivers" ("tenantId", "seq") ;
CREATE INDEX "receivers_by_ownerId" ON "receivers" ("tenantId", "ownerId", "seq") ;
CREATE INDEX "receivers_by_tenantId_sortName" ON "receivers" ("tenantId", "sortName", "seq") ;
CREATE INDEX "receivers_by_tenantId_createdAt" ON "receivers" ("tenantId", "createdAt", "seq") ;
CREATE INDEX "receivers_by_tenantId_updatedAt" ON "receivers" ("tenantId", "updatedAt", "seq") ;
INSERT INTO receivers VALUES (1, 'ten_ac896a1d444e50aed90757893f79', 'rcv_e6f061f28c3beb67307823b4814b', 'Sample NotificationReceiver', 2, 1781083203729, 1781083203729, 'usr_488841c234c233c519e4eafb60b0', 'EMAIL', 'ACTIVE', 'results@example.com', NULL, 'samplenotificationreceiver', NULL, NULL, NULL, 'sample notificationreceiver');
INSERT INTO receivers VALUES (2, 'ten_ac896a1d444e50aed90757893f79', 'rcv_f59d465314acd55e2befca458ee2', 'Sample NotificationReceiver', 1, 1781083203729, 1781083203729, 'usr_488841c234c233c519e4eafb60b0', 'WEBHOOK', 'INACTIVE', 'https://hooks.example.com/sample', 'whsec_ISb1OyjuZZJDKoMG3LDiV1LnjiieJpMofFGt+Z6aN7k=', 'samplenotificationreceiver', NULL, NULL, NULL, 'sample notificationreceiver');
CREATE TABLE "pipeline_cases" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "parentId" varchar(64) NOT NULL, "childId" varchar(64) NOT NULL, "position" integer NOT NULL, CONSTRAINT "pipeline_cases_childId_fk" FOREIGN KEY ("tenantId", "childId") REFERENCES "cases" ("tenantId", "id") ON DELETE NO ACTION ON UPDATE NO ACTION, CONSTRAINT "pipeline_cases_parentId_fk" FOREIGN KEY ("tenantId", "parentId") REFERENCES "pipelines" ("tenantId", "id") ON DELETE CASCADE ON UPDATE NO ACTION);
CREATE UNIQUE INDEX "pipeline_cases_parentId_position" ON "pipeline_cases" ("tenantId", "parentId", "position") ;
CREATE INDEX "pipeline_cases_childId_parentId" ON "pipeline_cases" ("tenantId", "childId", "parentId") ;
INSERT INTO pipeline_cases VALUES (1, 'ten_ac896a1d444e50aed90757893f79', 'pip_5e65a63a5e7358fe7587f9931f67', 'cas_b52513bf656de3849c7f09745121', 0);
CREATE TABLE "plan_pipelines" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "parentId" varchar(64) NOT NULL, "childId" varchar(64) NOT NULL, "position" integer NOT NULL, CONSTRAINT "plan_pipelines_childId_fk" FOREIGN KEY ("tenantId", "childId") REFERENCES "pipelines" ("tenantId", "id") ON DELETE NO ACTION ON UPDATE NO ACTION, CONSTRAINT "plan_pipelines_parentId_fk" FOREIGN KEY ("tenantId", "parentId") REFERENCES "plans" ("tenantId", "id") ON DELETE CASCADE ON UPDATE NO ACTION);
CREATE UNIQUE INDEX "plan_pipelines_parentId_position" ON "plan_pipelines" ("tenantId", "parentId", "position") ;
CREATE INDEX "plan_pipelines_childId_parentId" ON "plan_pipelines" ("tenantId", "childId", "parentId") ;
INSERT INTO plan_pipelines VALUES (1, 'ten_ac896a1d444e50aed90757893f79', 'pln_6f9270008cee4e68ce623b8f0ac7', 'pip_5e65a63a5e7358fe7587f9931f67', 0);
CREATE TABLE "plan_receivers" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "parentId" varchar(64) NOT NULL, "childId" varchar(64) NOT NULL, "position" integer NOT NULL, CONSTRAINT "plan_receivers_childId_fk" FOREIGN KEY ("tenantId", "childId") REFERENCES "receivers" ("tenantId", "id") ON DELETE NO ACTION ON UPDATE NO ACTION, CONSTRAINT "plan_receivers_parentId_fk" FOREIGN KEY ("tenantId", "parentId") REFERENCES "plans" ("tenantId", "id") ON DELETE CASCADE ON UPDATE NO ACTION);
CREATE UNIQUE INDEX "plan_receivers_parentId_position" ON "plan_receivers" ("tenantId", "parentId", "position") ;
CREATE INDEX "plan_receivers_childId_parentId" ON "plan_receivers" ("tenantId", "childId", "parentId") ;
INSERT INTO plan_receivers VALUES (1, 'ten_ac896a1d444e50aed90757893f79', 'pln_6f9270008cee4e68ce623b8f0ac7', 'rcv_e6f061f28c3beb67307823b4814b', 0);
CREATE TABLE "gatekeeper_pipelines" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "parentId" varchar(64) NOT NULL, "childId" varchar(64) NOT NULL, "position" integer NOT NULL, CONSTRAINT "gatekeeper_pipelines_childId_fk" FOREIGN KEY ("tenantId", "childId") REFERENCES "pipelines" ("tenantId", "id") ON DELETE NO ACTION ON UPDATE NO ACTION, CONSTRAINT "gatekeeper_pipelines_parentId_fk" FOREIGN KEY ("tenantId", "parentId") REFERENCES "gatekeepers" ("tenantId", "id") ON DELETE CASCADE ON UPDATE NO ACTION);
CREATE UNIQUE INDEX "gatekeeper_pipelines_parentId_position" ON "gatekeeper_pipelines" ("tenantId", "parentId", "position") ;
CREATE INDEX "gatekeeper_pipelines_childId_parentId" ON "gatekeeper_pipelines" ("tenantId", "childId", "parentId") ;
INSERT INTO gatekeeper_pipelines VALUES (1, 'ten_ac896a1d444e50aed90757893f79', 'gat_c90cfc05c4d4db0a726798415515', 'pip_5e65a63a5e7358fe7587f9931f67', 0);
CREATE TABLE "gatekeeper_receivers" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "parentId" varchar(64) NOT NULL, "childId" varchar(64) NOT NULL, "position" integer NOT NULL, CONSTRAINT "gatekeeper_receivers_childId_fk" FOREIGN KEY ("tenantId", "childId") REFERENCES "receivers" ("tenantId", "id") ON DELETE NO ACTION ON UPDATE NO ACTION, CONSTRAINT "gatekeeper_receivers_parentId_fk" FOREIGN KEY ("tenantId", "parentId") REFERENCES "gatekeepers" ("tenantId", "id") ON DELETE CASCADE ON UPDATE NO ACTION);
CREATE UNIQUE INDEX "gatekeeper_receivers_parentId_position" ON "gatekeeper_receivers" ("tenantId", "parentId", "position") ;
CREATE INDEX "gatekeeper_receivers_childId_parentId" ON "gatekeeper_receivers" ("tenantId", "childId", "parentId") ;
INSERT INTO gatekeeper_receivers VALUES (1, 'ten_ac896a1d444e50aed90757893f79', 'gat_c90cfc05c4d4db0a726798415515', 'rcv_e6f061f28c3beb67307823b4814b', 0);
CREATE TABLE "executions" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "id" varchar(64) NOT NULL, "workspaceId" varchar(64) NOT NULL, "pipelineId" varchar(64) NOT NULL, "status" varchar(64) NOT NULL, "origin" varchar(64) NOT NULL, "starterId" varchar(64), "startedById" varchar(64) NOT NULL, "claimedById" varchar(64), "summary" text, "createdAt" bigint NOT NULL, "claimedAt" bigint, "finishedAt" bigint, CONSTRAINT "executions_pipelineId_fk" FOREIGN KEY ("tenantId", "pipelineId") REFERENCES "pipelines" ("tenantId", "id") ON DELETE CASCADE ON UPDATE NO ACTION);
CREATE UNIQUE INDEX "executions_id" ON "executions" ("tenantId", "id") ;
CREATE INDEX "executions_workspaceId_status_seq" ON "executions" ("tenantId", "workspaceId", "status", "seq") ;
CREATE INDEX "executions_finishedAt_createdAt" ON "executions" ("finishedAt", "createdAt") ;
CREATE INDEX "executions_by_tenantId" ON "executions" ("tenantId", "seq") ;
CREATE INDEX "executions_by_workspaceId" ON "executions" ("tenantId", "workspaceId", "seq") ;
CREATE INDEX "executions_by_pipelineId" ON "executions" ("tenantId", "pipelineId", "seq") ;
CREATE INDEX "executions_createdAt" ON "executions" ("tenantId", "createdAt") ;
INSERT INTO executions VALUES (1, 'ten_ac896a1d444e50aed90757893f79', 'exe_a9d3b009d92ca55d75de6b0c9b66', 'wsp_8a6933a845a77c6010503217210e', 'pip_5e65a63a5e7358fe7587f9931f67', 'FAILURE', 'GATEKEEPER', 'gat_c90cfc05c4d4db0a726798415515', 'usr_488841c234c233c519e4eafb60b0', 'usr_488841c234c233c519e4eafb60b0', 'Sample', 1781083203729, 1781083203729, 1781083203729);
CREATE TABLE "case_snapshots" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "executionId" varchar(64) NOT NULL, "position" integer NOT NULL, "caseId" varchar(64) NOT NULL, "key" varchar(64) NOT NULL, "name" varchar(1000) NOT NULL, "description" text, "executor" varchar(1000), "labelsJson" text NOT NULL, CONSTRAINT "case_snapshots_executionId_fk" FOREIGN KEY ("tenantId", "executionId") REFERENCES "executions" ("tenantId", "id") ON DELETE CASCADE ON UPDATE NO ACTION);
CREATE UNIQUE INDEX "case_snapshots_executionId_position" ON "case_snapshots" ("tenantId", "executionId", "position") ;
CREATE TABLE "gatekeeper_calls" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "id" varchar(64) NOT NULL, "gatekeeperId" varchar(64) NOT NULL, "idempotencyHash" varchar(64), "executionIdsJson" text NOT NULL, "createdAt" bigint NOT NULL, CONSTRAINT "gatekeeper_calls_gatekeeperId_fk" FOREIGN KEY ("tenantId", "gatekeeperId") REFERENCES "gatekeepers" ("tenantId", "id") ON DELETE CASCADE ON UPDATE NO ACTION);
CREATE UNIQUE INDEX "gatekeeper_calls_id" ON "gatekeeper_calls" ("tenantId", "id") ;
CREATE UNIQUE INDEX "gatekeeper_calls_gatekeeperId_idempotencyHash" ON "gatekeeper_calls" ("tenantId", "gatekeeperId", "idempotencyHash") ;
CREATE INDEX "gatekeeper_calls_createdAt" ON "gatekeeper_calls" ("createdAt") ;
INSERT INTO gatekeeper_calls VALUES (1, 'ten_ac896a1d444e50aed90757893f79', 'cal_ee2a5efd7f944832828d3f24fa94', 'gat_c90cfc05c4d4db0a726798415515', 'af2bdbe1aa9b6ec1e2ade1d694f41fc71a831d0268e9891562113d8a62add1bf', '["exe_a9d3b009d92ca55d75de6b0c9b66"]', 1781083203729);
CREATE TABLE "deliveries" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "id" varchar(64) NOT NULL, "recipientId" varchar(64) NOT NULL, "receiverId" varchar(64), "subjectId" varchar(64) NOT NULL, "status" varchar(64) NOT NULL, "attempts" integer NOT NULL, "reason" varchar(1000), "createdAt" bigint NOT NULL, "nextAttemptAt" bigint, "finishedAt" bigint, "searchText" text NOT NULL, "notice" varchar(64), CONSTRAINT "deliveries_receiverId_fk" FOREIGN KEY ("tenantId", "receiverId") REFERENCES "receivers" ("tenantId", "id") ON DELETE CASCADE ON UPDATE NO ACTION);
CREATE UNIQUE INDEX "deliveries_id" ON "deliveries" ("tenantId", "id") ;
CREATE INDEX "deliveries_nextAttemptAt_recipientId" ON "deliveries" ("nextAttemptAt", "recipientId") ;
CREATE INDEX "deliveries_finishedAt" ON "deliveries" ("finishedAt") ;
CREATE INDEX "deliveries_by_receiverId" ON "deliveries" ("tenantId", "receiverId", "seq") ;
INSERT INTO deliveries VALUES (1, 'ten_ac896a1d444e50aed90757893f79', 'dlv_807a16658f7034c15111cbd6d3a8', 'rcv_e6f061f28c3beb67307823b4814b', 'rcv_e6f061f28c3beb67307823b4814b', 'exe_a9d3b009d92ca55d75de6b0c9b66', 'SENT', 1, NULL, 1781083203729, NULL, 1781083203729, '', NULL);
INSERT INTO deliveries VALUES (2, 'ten_ac896a1d444e50aed90757893f79', 'lnk_18016fe7dcba953bff9ee2456027', 'usr_771c9bac8b8bb8126967f685b212', NULL, 'wsp_8a6933a845a77c6010503217210e', 'PENDING', 0, NULL, 1781083203729, 1783416003729, NULL, '', 'roleEndsSoon');
INSERT INTO deliveries VALUES (3, 'ten_ac896a1d444e50aed90757893f79', 'lnk_7baa5fb88954facaad9965bddbd5', 'req_7eaead5ca624b5a53f7a60a34429', NULL, 'req_7eaead5ca624b5a53f7a60a34429', 'WITHHELD', 0, 'Each of those whom it concerns gets their own.', 1781083203729, NULL, 1781083203729, 'eachofthosewhomitconcernsgetstheirown.', 'newRequest');
INSERT INTO deliveries VALUES (4, 'ten_ac896a1d444e50aed90757893f79', 'lnk_c8b897cff57ceca27f9a5a604251', 'usr_488841c234c233c519e4eafb60b0', NULL, 'req_7eaead5ca624b5a53f7a60a34429', 'PENDING', 0, NULL, 1781083203729, 1781688003729, NULL, '', 'requestLapsed');
INSERT INTO deliveries VALUES (5, 'ten_ac896a1d444e50aed90757893f79', 'lnk_7b33b7f2500f6f3cf1283d38ad99', 'crt_4b1d0bacdc272cc63443f822161a', NULL, 'crt_4b1d0bacdc272cc63443f822161a', 'WITHHELD', 0, 'Each of those whom it concerns gets their own.', 1781083203729, NULL, 1781083203729, 'eachofthosewhomitconcernsgetstheirown.', 'newCertification');
INSERT INTO deliveries VALUES (6, 'ten_ac896a1d444e50aed90757893f79', 'lnk_d6dd748c8b87f93ca60a9323e791', 'usr_dcb1c9f12e257e3db59b2a9da95e', NULL, 'crd_448acae65b0406099451d789167e', 'SENT', 1, NULL, 1781083203729, NULL, 1781083203729, '', NULL);
INSERT INTO deliveries VALUES (7, 'ten_ac896a1d444e50aed90757893f79', 'lnk_f2fe6ee5935af4393ebe7231baef', 'usr_57468783de6bba64c56db70052bb', NULL, 'crt_4b1d0bacdc272cc63443f822161a', 'PENDING', 0, NULL, 1781083203729, 1781083203729, NULL, '', 'itemsWait');
INSERT INTO deliveries VALUES (8, 'ten_ac896a1d444e50aed90757893f79', 'lnk_6c3b0a908735967964c2af755f71', 'usr_aadf6ac317877b1bf7eb92c453a0', NULL, 'crt_4b1d0bacdc272cc63443f822161a', 'PENDING', 0, NULL, 1781083203729, 1781083203729, NULL, '', 'itemsWait');
INSERT INTO deliveries VALUES (9, 'ten_ac896a1d444e50aed90757893f79', 'lnk_bc01cb06a6cd29521aaba3ad0034', 'usr_57468783de6bba64c56db70052bb', NULL, 'req_7eaead5ca624b5a53f7a60a34429', 'PENDING', 0, NULL, 1781083203729, 1781083203729, NULL, '', 'requestWaits');
INSERT INTO deliveries VALUES (10, 'ten_ac896a1d444e50aed90757893f79', 'lnk_c6d4d36d7187727c0dac4ebf8511', 'usr_771c9bac8b8bb8126967f685b212', NULL, 'req_7eaead5ca624b5a53f7a60a34429', 'PENDING', 0, NULL, 1781083203729, 1781083203729, NULL, '', 'requestWaits');
CREATE TABLE "audit_events" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "id" varchar(64) NOT NULL, "createdAt" bigint NOT NULL, "action" varchar(64) NOT NULL, "outcome" varchar(64) NOT NULL, "actorId" varchar(64), "adminColumns" integer NOT NULL, "targetType" varchar(64), "targetId" varchar(64), "targetKey" varchar(64), "workspaceId" varchar(64), "reason" text, "permission" varchar(64), "beforeJson" text, "afterJson" text, "changedFieldsJson" text NOT NULL, "requestId" varchar(64) NOT NULL, "searchText" text NOT NULL);
CREATE UNIQUE INDEX "audit_events_id" ON "audit_events" ("tenantId", "id") ;
CREATE INDEX "audit_events_actorId_outcome_adminColumns_createdAt" ON "audit_events" ("tenantId", "actorId", "outcome", "adminColumns", "createdAt") ;
CREATE INDEX "audit_events_by_tenantId" ON "audit_events" ("tenantId", "seq") ;
CREATE INDEX "audit_events_by_actorId" ON "audit_events" ("tenantId", "actorId", "seq") ;
CREATE INDEX "audit_events_by_targetId" ON "audit_events" ("tenantId", "targetId", "seq") ;
INSERT INTO audit_events VALUES (1, 'ten_ac896a1d444e50aed90757893f79', 'aud_670ef62ae08cd821b8f8f722f8c6', 1781083203729, 'createTenant', 'DONE', NULL, 0, 'Tenant', 'ten_ac896a1d444e50aed90757893f79', 'tenant-6816df8810', NULL, NULL, NULL, NULL, '{"ownerId":"usr_aadf6ac317877b1bf7eb92c453a0","status":"ACTIVE","isGlobalAdmin":true}', '[]', '43629473-4a20-4e34-abd1-7bf9209ba5bf', 'createtenant
tenant-6816df8810
');
INSERT INTO audit_events VALUES (2, 'ten_ac896a1d444e50aed90757893f79', 'aud_47d95a987e4c7ef15ff25a9ef768', 1781083203729, 'createWorkspace', 'DONE', 'usr_aadf6ac317877b1bf7eb92c453a0', 2, 'Workspace', 'wsp_8a6933a845a77c6010503217210e', 'Y2K', 'wsp_8a6933a845a77c6010503217210e', NULL, NULL, NULL, '{"ownerId":"usr_57468783de6bba64c56db70052bb","roles":[{"workspaceId":"wsp_8a6933a845a77c6010503217210e","workspaceKey":"Y2K","role":"ADMIN"}]}', '[]', 'c6298144-f825-4fa4-ac84-0e2191c5a1fb', 'createworkspace
y2k
');
INSERT INTO audit_events VALUES (3, 'ten_ac896a1d444e50aed90757893f79', 'aud_0cbf722da64ecc640cd30c17a342', 1781083203729, 'grantWorkspaceAccess', 'DONE', 'usr_57468783de6bba64c56db70052bb', 0, 'User', 'usr_488841c234c233c519e4eafb60b0', NULL, 'wsp_8a6933a845a77c6010503217210e', NULL, NULL, '{"roles":[]}', '{"roles":[{"workspaceId":"wsp_8a6933a845a77c6010503217210e","workspaceKey":"Y2K","role":"MEMBER"}]}', '["memberships"]', '910cf3b5-8a09-4965-be04-d2f05bf11d68', 'grantworkspaceaccess

');
INSERT INTO audit_events VALUES (4, 'ten_ac896a1d444e50aed90757893f79', 'aud_1749af9bfd0f688e49d127585d25', 1781083203729, 'grantWorkspaceAccess', 'DONE', 'usr_57468783de6bba64c56db70052bb', 0, 'User', 'usr_771c9bac8b8bb8126967f685b212', NULL, 'wsp_8a6933a845a77c6010503217210e', NULL, NULL, '{"roles":[]}', '{"roles":[{"workspaceId":"wsp_8a6933a845a77c6010503217210e","workspaceKey":"Y2K","role":"MEMBER"}]}', '["memberships"]', '4661514e-361f-4b59-8e9f-00b6d96ba0ac', 'grantworkspaceaccess

');
INSERT INTO audit_events VALUES (5, 'ten_ac896a1d444e50aed90757893f79', 'aud_a77de82d93c3c03d2de617772107', 1781083203729, 'createCase', 'DONE', 'usr_488841c234c233c519e4eafb60b0', 0, 'Case', 'cas_b52513bf656de3849c7f09745121', 'B87063D0', NULL, NULL, NULL, NULL, '{"ownerId":"usr_488841c234c233c519e4eafb60b0"}', '[]', '8ac6b8bb-45af-4e8f-8e52-567d36e99f89', 'createcase
b87063d0
');
INSERT INTO audit_events VALUES (6, 'ten_ac896a1d444e50aed90757893f79', 'aud_b74c6cd471d54398de7276df3930', 1781083203729, 'createPipeline', 'DONE', 'usr_488841c234c233c519e4eafb60b0', 0, 'Pipeline', 'pip_5e65a63a5e7358fe7587f9931f67', 'Y2K-78F32', 'wsp_8a6933a845a77c6010503217210e', NULL, NULL, NULL, '{"ownerId":"usr_488841c234c233c519e4eafb60b0"}', '[]', 'b7996638-e0c9-414e-8d7e-f56de052e329', 'createpipeline
y2k-78f32
');
INSERT INTO audit_events VALUES (7, 'ten_ac896a1d444e50aed90757893f79', 'aud_8d67a4ec5615c50d23a8c82a90b6', 1781083203729, 'createNotificationReceiver', 'DONE', 'usr_488841c234c233c519e4eafb60b0', 0, 'NotificationReceiver', 'rcv_e6f061f28c3beb67307823b4814b', NULL, NULL, NULL, NULL, NULL, '{"ownerId":"usr_488841c234c233c519e4eafb60b0"}', '[]', '04a152c9-5d4d-4b71-8ff7-b7c6c8edc7c6', 'createnotificationreceiver

');
INSERT INTO audit_events VALUES (8, 'ten_ac896a1d444e50aed90757893f79', 'aud_b4661dd9ca017e9a6e564fcf28a6', 1781083203729, 'createPlan', 'DONE', 'usr_488841c234c233c519e4eafb60b0', 0, 'Plan', 'pln_6f9270008cee4e68ce623b8f0ac7', 'P-Y2K-BC108', 'wsp_8a6933a845a77c6010503217210e', NULL, NULL, NULL, '{"ownerId":"usr_488841c234c233c519e4eafb60b0"}', '[]', 'f7468c6e-fba1-4550-9fa1-a79aa28ef9ca', 'createplan
p-y2k-bc108
');
INSERT INTO audit_events VALUES (9, 'ten_ac896a1d444e50aed90757893f79', 'aud_1f19016a24e175e14ce7584a4fc9', 1781083203729, 'createGatekeeper', 'DONE', 'usr_488841c234c233c519e4eafb60b0', 0, 'Gatekeeper', 'gat_c90cfc05c4d4db0a726798415515', 'G-Y2K-3F9FD', 'wsp_8a6933a845a77c6010503217210e', NULL, NULL, NULL, '{"ownerId":"usr_488841c234c233c519e4eafb60b0"}', '[]', 'caf824c0-a200-4fa9-9b27-5f03883d8515', 'creategatekeeper
g-y2k-3f9fd
');
INSERT INTO audit_events VALUES (10, 'ten_ac896a1d444e50aed90757893f79', 'aud_7ddf80990e9d4b72554cb425a126', 1781083203729, 'applyMatrix', 'DONE', NULL, 0, 'Tenant', 'ten_ac896a1d444e50aed90757893f79', 'tenant-6816df8810', NULL, 'Sample', NULL, '{"matrixDigest":"d490b3ab2a1e9c555475338e35470d7ef6a977edef78409df3f2ba095d3184e2"}', '{"matrixDigest":"b76e8aaa3b7e93a9e8248577eeb4723111e930877ff3bba376860d58a408cecd","matrixVersion":1}', '["Tenant.edit_matrix"]', 'cf3b859a-a30a-4826-be11-898c3f6be127', 'applymatrix
tenant-6816df8810
sample');
INSERT INTO audit_events VALUES (11, 'ten_ac896a1d444e50aed90757893f79', 'aud_a21c62a15ad81b57c56dcb2774e9', 1781083203729, 'createCase', 'DONE', 'usr_488841c234c233c519e4eafb60b0', 0, 'Case', 'cas_289b255d77588c3aaee2964a4c27', '6530DF4A', NULL, NULL, NULL, NULL, '{"ownerId":"usr_488841c234c233c519e4eafb60b0"}', '[]', '68f7114e-79c6-47ad-a7b8-6e7a2ea29dc9', 'createcase
6530df4a
');
INSERT INTO audit_events VALUES (12, 'ten_ac896a1d444e50aed90757893f79', 'aud_85d91cfcdb0efedb8740d551bb64', 1781083203729, 'createNotificationReceiver', 'DONE', 'usr_488841c234c233c519e4eafb60b0', 0, 'NotificationReceiver', 'rcv_f59d465314acd55e2befca458ee2', NULL, NULL, NULL, NULL, NULL, '{"ownerId":"usr_488841c234c233c519e4eafb60b0"}', '[]', '85d87398-5477-4e52-8d4f-2afe0a033b9c', 'createnotificationreceiver

');
INSERT INTO audit_events VALUES (13, 'ten_ac896a1d444e50aed90757893f79', 'aud_456af235c2bfd7fa648fe472c826', 1781083203729, 'activateNotificationReceiver', 'DONE', 'usr_aadf6ac317877b1bf7eb92c453a0', 2, 'NotificationReceiver', 'rcv_e6f061f28c3beb67307823b4814b', NULL, NULL, NULL, NULL, '{"status":"INACTIVE"}', '{"status":"ACTIVE"}', '["status"]', 'f30c3ab3-5339-4f4e-968d-c1c623bf02ff', 'activatenotificationreceiver

');
INSERT INTO audit_events VALUES (14, 'ten_ac896a1d444e50aed90757893f79', 'aud_b89b08f849ee7a99e92e415f890d', 1781083203729, 'issueGatekeeperUrl', 'DONE', 'usr_488841c234c233c519e4eafb60b0', 0, 'Gatekeeper', 'gat_c90cfc05c4d4db0a726798415515', 'G-Y2K-3F9FD', 'wsp_8a6933a845a77c6010503217210e', NULL, NULL, NULL, NULL, '["url"]', 'c0739a8b-eb65-482b-8334-1ac9f242ed19', 'issuegatekeeperurl
g-y2k-3f9fd
');
INSERT INTO audit_events VALUES (15, 'ten_ac896a1d444e50aed90757893f79', 'aud_425e74da130214e62b9fe4c05f80', 1781083203729, 'callGatekeeper', 'DONE', NULL, 0, 'Gatekeeper', 'gat_c90cfc05c4d4db0a726798415515', 'G-Y2K-3F9FD', 'wsp_8a6933a845a77c6010503217210e', NULL, NULL, NULL, '{"ownerId":"usr_488841c234c233c519e4eafb60b0"}', '[]', 'f90ddd7c-1c3b-4426-be29-0a726fb96043', 'callgatekeeper
g-y2k-3f9fd
');
INSERT INTO audit_events VALUES (16, 'ten_ac896a1d444e50aed90757893f79', 'aud_cdf2e045f2e28778f98346f6597f', 1781083203729, 'claimExecution', 'DONE', 'usr_488841c234c233c519e4eafb60b0', 0, 'Execution', 'exe_a9d3b009d92ca55d75de6b0c9b66', 'Y2K-78F32', 'wsp_8a6933a845a77c6010503217210e', NULL, NULL, '{"status":"QUEUED"}', '{"status":"RUNNING"}', '["status"]', '260823fc-6010-4f63-846b-7d11a89d6627', 'claimexecution
y2k-78f32
');
INSERT INTO audit_events VALUES (17, 'ten_ac896a1d444e50aed90757893f79', 'aud_3baf83e359baa19753414d1937db', 1781083203729, 'finishExecution', 'DONE', 'usr_488841c234c233c519e4eafb60b0', 0, 'Execution', 'exe_a9d3b009d92ca55d75de6b0c9b66', 'Y2K-78F32', 'wsp_8a6933a845a77c6010503217210e', NULL, NULL, '{"status":"RUNNING"}', '{"status":"FAILURE"}', '["status"]', '662f9c0a-7f50-494a-853d-c086557702e5', 'finishexecution
y2k-78f32
');
INSERT INTO audit_events VALUES (18, 'ten_ac896a1d444e50aed90757893f79', 'aud_ee8f9a95359f3f89f852e6811c65', 1781083203729, 'assignWorkspaceAdmin', 'DONE', 'usr_aadf6ac317877b1bf7eb92c453a0', 2, 'User', 'usr_771c9bac8b8bb8126967f685b212', NULL, 'wsp_8a6933a845a77c6010503217210e', NULL, NULL, '{"roles":[{"workspaceId":"wsp_8a6933a845a77c6010503217210e","workspaceKey":"Y2K","role":"MEMBER"}]}', '{"roles":[{"workspaceId":"wsp_8a6933a845a77c6010503217210e","workspaceKey":"Y2K","role":"ADMIN","expiresAt":1783675203729}]}', '["memberships"]', '41fb9963-9258-4282-97d4-c3f920b49d16', 'assignworkspaceadmin

');
INSERT INTO audit_events VALUES (19, 'ten_ac896a1d444e50aed90757893f79', 'aud_308c9446e0cadcc06ede55b73ca4', 1781083203729, 'requestWorkspaceAccess', 'DONE', 'usr_488841c234c233c519e4eafb60b0', 0, 'AccessRequest', 'req_7eaead5ca624b5a53f7a60a34429', 'Y2K', 'wsp_8a6933a845a77c6010503217210e', 'Sample', NULL, NULL, '{"status":"PENDING","ownerId":"usr_488841c234c233c519e4eafb60b0"}', '[]', 'b3d2d37e-1403-462c-b66c-6da88483b74d', 'requestworkspaceaccess
y2k
sample');
INSERT INTO audit_events VALUES (20, 'ten_ac896a1d444e50aed90757893f79', 'aud_af972eddf8a36d6a8348ee14c92e', 1781083203729, 'startCertification', 'DONE', 'usr_aadf6ac317877b1bf7eb92c453a0', 2, 'Certification', 'crt_4b1d0bacdc272cc63443f822161a', NULL, NULL, NULL, NULL, NULL, NULL, '[]', '25d64e2c-b6b0-4687-9848-ca0fd2846bbd', 'startcertification

');
INSERT INTO audit_events VALUES (21, 'ten_ac896a1d444e50aed90757893f79', 'aud_9163c9ca2f72df563c4902b97414', 1781083203729, 'closeCertification', 'DONE', 'usr_aadf6ac317877b1bf7eb92c453a0', 2, 'Certification', 'crt_4b1d0bacdc272cc63443f822161a', NULL, NULL, NULL, NULL, NULL, NULL, '[]', 'edc70b1e-1b6f-47a7-9986-c777808be67c', 'closecertification

');
INSERT INTO audit_events VALUES (22, 'ten_ac896a1d444e50aed90757893f79', 'aud_58fcb852f69eec6fb7bbeb2d6dea', 1781083203729, 'createApiToken', 'DONE', 'usr_488841c234c233c519e4eafb60b0', 0, 'ApiToken', 'tok_45877c95ba73ae4e3988fc4b2d5c', NULL, NULL, NULL, NULL, NULL, '{"tokenPermissions":["CASE_LIST"],"tokenWorkspaceIds":null}', '[]', 'a952e80a-6e8f-4f7a-98b7-d5c4131cc234', 'createapitoken

');
INSERT INTO audit_events VALUES (23, 'ten_ac896a1d444e50aed90757893f79', 'aud_4abed5fd53f1dc9d502f9ec5410f', 1781083203729, 'suspendUser', 'DONE', 'usr_aadf6ac317877b1bf7eb92c453a0', 2, 'User', 'usr_771c9bac8b8bb8126967f685b212', NULL, NULL, 'Sample', NULL, '{"status":"ACTIVE"}', '{"status":"SUSPENDED"}', '["status"]', 'a12cd25f-b82d-4794-b249-63454a73a7be', 'suspenduser

sample');
INSERT INTO audit_events VALUES (24, 'ten_ac896a1d444e50aed90757893f79', 'aud_ea5d80f66844ddad6069b05f0f90', 1781083203729, 'disableUser', 'DONE', 'usr_aadf6ac317877b1bf7eb92c453a0', 2, 'User', 'usr_4f5d139428a3cb2b73bdcfa20d51', NULL, NULL, NULL, NULL, '{"status":"ACTIVE","isGlobalAdmin":false,"roles":[]}', '{"status":"DISABLED","isGlobalAdmin":false,"roles":[]}', '["status"]', '4e021419-51f7-4414-86de-1bf065610646', 'disableuser

');
INSERT INTO audit_events VALUES (25, 'ten_ac896a1d444e50aed90757893f79', 'aud_3cd4d6a2fb02aa810eee5a935a2b', 1781083203729, 'inviteUser', 'DONE', 'usr_aadf6ac317877b1bf7eb92c453a0', 0, 'User', 'usr_dcb1c9f12e257e3db59b2a9da95e', NULL, NULL, NULL, NULL, NULL, '{"status":"INVITED"}', '[]', '3eef111b-ae27-4f90-89ff-4e1ece8ae41c', 'inviteuser

');
INSERT INTO audit_events VALUES (26, 'ten_ac896a1d444e50aed90757893f79', 'aud_d1a3ade314c87f1c0ea3e1568bd7', 1781083203729, 'assignGlobalAdmin', 'DONE', 'usr_aadf6ac317877b1bf7eb92c453a0', 2, 'User', 'usr_dcb1c9f12e257e3db59b2a9da95e', NULL, NULL, NULL, NULL, '{"isGlobalAdmin":false}', '{"isGlobalAdmin":true}', '["isGlobalAdmin"]', 'e7737a0e-c2b4-47c6-8a1c-4386faddb64c', 'assignglobaladmin

');
INSERT INTO audit_events VALUES (27, 'ten_ac896a1d444e50aed90757893f79', 'aud_4833784aefdcaf1e54d9a58c91b9', 1781083203729, 'createApiToken', 'DONE', 'usr_488841c234c233c519e4eafb60b0', 0, 'ApiToken', 'tok_af9f580116ebd22cdf77b1c981f1', NULL, NULL, NULL, NULL, NULL, NULL, '[]', '987c057d-4897-4312-86e8-f7a522040df9', 'createapitoken

');
INSERT INTO audit_events VALUES (28, 'ten_ac896a1d444e50aed90757893f79', 'aud_8bf982a1f16302f3f30276f1f877', 1781083203729, 'setSingleSignOn', 'DONE', NULL, 0, 'Tenant', 'ten_ac896a1d444e50aed90757893f79', 'tenant-6816df8810', NULL, '--issuer https://id.example.com --client-id sample-client', NULL, NULL, NULL, '[]', '4dce6e58-622a-43a2-9765-c6b46952123e', 'setsinglesignon
tenant-6816df8810
--issuerhttps://id.example.com--client-idsample-client');
INSERT INTO audit_events VALUES (29, 'ten_ac896a1d444e50aed90757893f79', 'aud_5fd8ba252979e0919708d1c574a8', 1781083203729, 'linkIdentity', 'DONE', 'usr_488841c234c233c519e4eafb60b0', 0, 'User', 'usr_488841c234c233c519e4eafb60b0', NULL, NULL, 'https://id.example.com owner@example.com', NULL, NULL, NULL, '[]', '205d7d03-bf4b-473f-8f6b-feb7a5aa5fe9', 'linkidentity

https://id.example.comowner@example.com');
INSERT INTO audit_events VALUES (30, 'ten_ac896a1d444e50aed90757893f79', 'aud_8c45630af8bc82d8066e5c06e8c1', 1781083203729, 'issueScimToken', 'DONE', NULL, 0, 'Tenant', 'ten_ac896a1d444e50aed90757893f79', 'tenant-6816df8810', NULL, NULL, NULL, NULL, NULL, '[]', 'd529b26a-b777-4223-ad6c-89c10faef51e', 'issuescimtoken
tenant-6816df8810
');
INSERT INTO audit_events VALUES (31, 'ten_ac896a1d444e50aed90757893f79', 'aud_8fc022e09581054f969225518774', 1781083203729, 'inviteUser', 'DONE', NULL, 0, 'User', 'usr_6ad881380c95dd246744bf1e8b33', NULL, NULL, 'By the directory (SCIM)', NULL, NULL, '{"status":"INVITED"}', '[]', '9bded6a1-3767-48cb-923d-96ee3a23f585', 'inviteuser

bythedirectory(scim)');
INSERT INTO audit_events VALUES (32, 'ten_ac896a1d444e50aed90757893f79', 'aud_ac4cbb25473ebc40d80cb85245ee', 1781083203729, 'suspendUser', 'DONE', NULL, 0, 'User', 'usr_6ad881380c95dd246744bf1e8b33', NULL, NULL, 'By the directory (SCIM)', NULL, '{"status":"INVITED"}', '{"status":"SUSPENDED"}', '["status"]', '9bded6a1-3767-48cb-923d-96ee3a23f585', 'suspenduser

bythedirectory(scim)');
CREATE TABLE "rate_limits" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "bucket" varchar(64) NOT NULL, "hits" integer NOT NULL, "resetAt" bigint NOT NULL);
CREATE UNIQUE INDEX "rate_limits_bucket" ON "rate_limits" ("bucket") ;
CREATE INDEX "rate_limits_resetAt" ON "rate_limits" ("resetAt") ;
INSERT INTO rate_limits VALUES (1, '30b2f58bd831145caa822dec7965e5e57c755ad1bec8344e2e18353bd39543d7', 1, 1781083263729);
INSERT INTO rate_limits VALUES (2, '5f36ed31824cd8d0770e065d9fbfa7ae8e87292beb25f9627039e7dfbc2b453e', 1, 1781086803729);
INSERT INTO rate_limits VALUES (3, 'af18f66da211bcfe5eaaf6c149e8df68aea850f5b18b207d5d416c45b2052710', 1, 1781086803729);
CREATE TABLE "case_versions" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "version" integer NOT NULL, "usedUntil" bigint NOT NULL, "caseId" varchar(64) NOT NULL, "key" varchar(64) NOT NULL, "name" varchar(1000) NOT NULL, "description" text, "executor" varchar(1000), "labelsJson" text NOT NULL);
CREATE UNIQUE INDEX "case_versions_caseId_version" ON "case_versions" ("tenantId", "caseId", "version") ;
CREATE INDEX "case_versions_usedUntil" ON "case_versions" ("usedUntil") ;
INSERT INTO case_versions VALUES (1, 'ten_ac896a1d444e50aed90757893f79', 1, 1781086803729, 'cas_b52513bf656de3849c7f09745121', 'B87063D0', 'Sample Case', NULL, NULL, '[]');
CREATE TABLE "execution_cases" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "executionId" varchar(64) NOT NULL, "versionsJson" text NOT NULL, CONSTRAINT "execution_cases_executionId_fk" FOREIGN KEY ("tenantId", "executionId") REFERENCES "executions" ("tenantId", "id") ON DELETE CASCADE ON UPDATE NO ACTION);
CREATE UNIQUE INDEX "execution_cases_executionId" ON "execution_cases" ("tenantId", "executionId") ;
INSERT INTO execution_cases VALUES (1, 'ten_ac896a1d444e50aed90757893f79', 'exe_a9d3b009d92ca55d75de6b0c9b66', '[1]');
CREATE TABLE "promised_roles" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "userId" varchar(64) NOT NULL, "workspaceId" varchar(64), "givenAs" varchar(64) NOT NULL, "role" varchar(64) NOT NULL, "giverId" varchar(64), "expiresAt" bigint, CONSTRAINT "promised_roles_userId_fk" FOREIGN KEY ("tenantId", "userId") REFERENCES "users" ("tenantId", "id") ON DELETE NO ACTION ON UPDATE NO ACTION);
CREATE INDEX "promised_roles_userId" ON "promised_roles" ("tenantId", "userId") ;
INSERT INTO promised_roles VALUES (1, 'ten_ac896a1d444e50aed90757893f79', 'usr_dcb1c9f12e257e3db59b2a9da95e', NULL, 'GLOBAL_ADMIN', 'GLOBAL_ADMIN', 'usr_aadf6ac317877b1bf7eb92c453a0', NULL);
CREATE TABLE "case_labels" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "caseId" varchar(64) NOT NULL, "labelHash" varchar(64) NOT NULL, "label" varchar(1000) NOT NULL, CONSTRAINT "case_labels_caseId_fk" FOREIGN KEY ("tenantId", "caseId") REFERENCES "cases" ("tenantId", "id") ON DELETE CASCADE ON UPDATE NO ACTION);
CREATE UNIQUE INDEX "case_labels_caseId_labelHash" ON "case_labels" ("tenantId", "caseId", "labelHash") ;
CREATE INDEX "case_labels_labelHash_caseId" ON "case_labels" ("tenantId", "labelHash", "caseId") ;
INSERT INTO case_labels VALUES (1, 'ten_ac896a1d444e50aed90757893f79', 'cas_289b255d77588c3aaee2964a4c27', '4a99557e4033c3539de2eb65472017cad5f9557f7a0625a09f1c3f6e2ba69c4c', 'é');
CREATE TABLE "changes" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "kind" varchar(64) NOT NULL, "subjectId" varchar(64) NOT NULL, "workspaceId" varchar(64), "pipelineId" varchar(64), "status" varchar(64), "createdAt" bigint NOT NULL);
CREATE INDEX "changes_createdAt" ON "changes" ("createdAt") ;
INSERT INTO changes VALUES (1, 'ten_ac896a1d444e50aed90757893f79', 'RIGHTS', '', NULL, NULL, NULL, 1781083203729);
INSERT INTO changes VALUES (2, 'ten_ac896a1d444e50aed90757893f79', 'RIGHTS', '', NULL, NULL, NULL, 1781083203729);
INSERT INTO changes VALUES (3, 'ten_ac896a1d444e50aed90757893f79', 'RIGHTS', '', NULL, NULL, NULL, 1781083203729);
INSERT INTO changes VALUES (4, 'ten_ac896a1d444e50aed90757893f79', 'RIGHTS', '', NULL, NULL, NULL, 1781083203729);
INSERT INTO changes VALUES (5, 'ten_ac896a1d444e50aed90757893f79', 'ACCESS', 'usr_57468783de6bba64c56db70052bb', NULL, NULL, NULL, 1781083203729);
INSERT INTO changes VALUES (6, 'ten_ac896a1d444e50aed90757893f79', 'RIGHTS', '', NULL, NULL, NULL, 1781083203729);
INSERT INTO changes VALUES (7, 'ten_ac896a1d444e50aed90757893f79', 'ACCESS', 'usr_488841c234c233c519e4eafb60b0', NULL, NULL, NULL, 1781083203729);
INSERT INTO changes VALUES (8, 'ten_ac896a1d444e50aed90757893f79', 'RIGHTS', '', NULL, NULL, NULL, 1781083203729);
INSERT INTO changes VALUES (9, 'ten_ac896a1d444e50aed90757893f79', 'ACCESS', 'usr_771c9bac8b8bb8126967f685b212', NULL, NULL, NULL, 1781083203729);
INSERT INTO changes VALUES (10, 'ten_ac896a1d444e50aed90757893f79', 'RIGHTS', '', NULL, NULL, NULL, 1781083203729);
INSERT INTO changes VALUES (11, 'ten_ac896a1d444e50aed90757893f79', 'ACCESS', '', NULL, NULL, NULL, 1781083203729);
INSERT INTO changes VALUES (12, 'ten_ac896a1d444e50aed90757893f79', 'RIGHTS', '', NULL, NULL, NULL, 1781083203729);
INSERT INTO changes VALUES (13, 'ten_ac896a1d444e50aed90757893f79', 'RIGHTS', '', NULL, NULL, NULL, 1781083203729);
INSERT INTO changes VALUES (14, 'ten_ac896a1d444e50aed90757893f79', 'RIGHTS', '', NULL, NULL, NULL, 1781083203729);
INSERT INTO changes VALUES (15, 'ten_ac896a1d444e50aed90757893f79', 'EXECUTION', 'exe_a9d3b009d92ca55d75de6b0c9b66', 'wsp_8a6933a845a77c6010503217210e', 'pip_5e65a63a5e7358fe7587f9931f67', 'QUEUED', 1781083203729);
INSERT INTO changes VALUES (16, 'ten_ac896a1d444e50aed90757893f79', 'EXECUTION', 'exe_a9d3b009d92ca55d75de6b0c9b66', 'wsp_8a6933a845a77c6010503217210e', 'pip_5e65a63a5e7358fe7587f9931f67', 'RUNNING', 1781083203729);
INSERT INTO changes VALUES (17, 'ten_ac896a1d444e50aed90757893f79', 'EXECUTION', 'exe_a9d3b009d92ca55d75de6b0c9b66', 'wsp_8a6933a845a77c6010503217210e', 'pip_5e65a63a5e7358fe7587f9931f67', 'FAILURE', 1781083203729);
INSERT INTO changes VALUES (18, 'ten_ac896a1d444e50aed90757893f79', 'ACCESS', 'usr_771c9bac8b8bb8126967f685b212', NULL, NULL, NULL, 1781083203729);
INSERT INTO changes VALUES (19, 'ten_ac896a1d444e50aed90757893f79', 'RIGHTS', '', NULL, NULL, NULL, 1781083203729);
INSERT INTO changes VALUES (20, 'ten_ac896a1d444e50aed90757893f79', 'RIGHTS', '', NULL, NULL, NULL, 1781083203729);
INSERT INTO changes VALUES (21, 'ten_ac896a1d444e50aed90757893f79', 'RIGHTS', '', NULL, NULL, NULL, 1781083203729);
INSERT INTO changes VALUES (22, 'ten_ac896a1d444e50aed90757893f79', 'RIGHTS', '', NULL, NULL, NULL, 1781083203729);
INSERT INTO changes VALUES (23, 'ten_ac896a1d444e50aed90757893f79', 'RIGHTS', '', NULL, NULL, NULL, 1781083203729);
INSERT INTO changes VALUES (24, 'ten_ac896a1d444e50aed90757893f79', 'RIGHTS', '', NULL, NULL, NULL, 1781083203729);
INSERT INTO changes VALUES (25, 'ten_ac896a1d444e50aed90757893f79', 'ACCESS', 'usr_dcb1c9f12e257e3db59b2a9da95e', NULL, NULL, NULL, 1781083203729);
INSERT INTO changes VALUES (26, 'ten_ac896a1d444e50aed90757893f79', 'RIGHTS', '', NULL, NULL, NULL, 1781083203729);
INSERT INTO changes VALUES (27, 'ten_ac896a1d444e50aed90757893f79', 'RIGHTS', '', NULL, NULL, NULL, 1781083203729);
INSERT INTO changes VALUES (28, 'ten_ac896a1d444e50aed90757893f79', 'RIGHTS', '', NULL, NULL, NULL, 1781083203729);
INSERT INTO changes VALUES (29, 'ten_ac896a1d444e50aed90757893f79', 'RIGHTS', '', NULL, NULL, NULL, 1781083203729);
INSERT INTO changes VALUES (30, 'ten_ac896a1d444e50aed90757893f79', 'RIGHTS', '', NULL, NULL, NULL, 1781083203729);
CREATE TABLE "matrix_versions" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "id" varchar(64) NOT NULL, "number" integer NOT NULL, "createdAt" bigint NOT NULL, "actorId" varchar(64), "operator" varchar(1000), "reason" text NOT NULL, "digest" varchar(64) NOT NULL, "followsServer" integer NOT NULL, "cellsJson" text NOT NULL, "changesJson" text NOT NULL);
CREATE UNIQUE INDEX "matrix_versions_id" ON "matrix_versions" ("tenantId", "id") ;
CREATE UNIQUE INDEX "matrix_versions_number" ON "matrix_versions" ("tenantId", "number") ;
CREATE INDEX "matrix_versions_by_tenantId" ON "matrix_versions" ("tenantId", "seq") ;
INSERT INTO matrix_versions VALUES (1, 'ten_ac896a1d444e50aed90757893f79', 'mxv_193130302bd2c76c02f6bb7c4fd7', 1, 1781083203729, NULL, NULL, 'Sample', 'b76e8aaa3b7e93a9e8248577eeb4723111e930877ff3bba376860d58a408cecd', 0, '{"CASE_LIST":["owner","global_admin","workspace_admin","workspace_member","no_workspace_role"],"CASE_CREATE":["owner","global_admin","workspace_admin","workspace_member","no_workspace_role"],"CASE_READ":["owner","global_admin","workspace_admin","workspace_member","no_workspace_role"],"CASE_EDIT":["owner","global_admin"],"CASE_DELETE":["global_admin"],"WORKSPACE_LIST":["owner","global_admin","workspace_admin","workspace_member"],"WORKSPACE_CREATE":["global_admin"],"WORKSPACE_READ":["owner","global_admin","workspace_admin"],"WORKSPACE_EDIT":["owner","global_admin","workspace_admin"],"WORKSPACE_GRANT_ACCESS":["owner","workspace_admin","workspace_member"],"WORKSPACE_REVOKE_ACCESS":["owner","workspace_admin"],"WORKSPACE_ASSIGN_OWNER":["owner","global_admin","workspace_admin"],"PIPELINE_LIST":["owner","workspace_admin","workspace_member"],"PIPELINE_CREATE":["owner","workspace_admin","workspace_member"],"PIPELINE_READ":["owner","workspace_admin","workspace_member"],"PIPELINE_EDIT":["owner","workspace_admin"],"PIPELINE_MANUAL_TRIGGER_EXECUTION":["owner","workspace_admin","workspace_member"],"PIPELINE_DELETE":["owner","workspace_admin"],"PLAN_LIST":["owner","workspace_admin","workspace_member"],"PLAN_CREATE":["owner","workspace_admin","workspace_member"],"PLAN_READ":["owner","workspace_admin","workspace_member"],"PLAN_EDIT":["owner","workspace_admin"],"PLAN_DELETE":["owner","workspace_admin"],"GATEKEEPER_LIST":["owner","workspace_admin","workspace_member"],"GATEKEEPER_CREATE":["owner","workspace_admin","workspace_member"],"GATEKEEPER_READ":["owner","workspace_admin","workspace_member"],"GATEKEEPER_EDIT":["owner","workspace_admin"],"GATEKEEPER_DELETE":["owner","workspace_admin"],"USER_LIST":["owner","global_admin","workspace_admin","workspace_member","no_workspace_role"],"USER_LIST_ALL_STATUS":["global_admin"],"USER_ADD":["owner","global_admin","workspace_admin","workspace_member","no_workspace_role"],"USER_READ":["owner","global_admin","workspace_admin","workspace_member","no_workspace_role"],"USER_EDIT":["owner","global_admin"],"USER_SUSPEND":["owner","global_admin"],"USER_DISABLE":["global_admin"],"USER_ASSIGN_GLOBAL_ADMIN":["global_admin"],"USER_ASSIGN_WORKSPACE_ADMIN":["global_admin","workspace_admin"],"USER_GRANT_WORKSPACE_ACCESS":["workspace_admin","workspace_member"],"USER_REVOKE_WORKSPACE_ACCESS":["owner","workspace_admin"],"NOTIFICATION_RECEIVER_LIST":["owner","global_admin","workspace_admin","workspace_member","no_workspace_role"],"NOTIFICATION_RECEIVER_CREATE":["owner","global_admin","workspace_admin","workspace_member","no_workspace_role"],"NOTIFICATION_RECEIVER_READ":["owner","global_admin"],"NOTIFICATION_RECEIVER_EDIT":["owner","global_admin"],"NOTIFICATION_RECEIVER_DELETE":["owner","global_admin"],"NOTIFICATION_RECEIVER_ACTIVATE":["global_admin"],"TENANT_ACCESS":["owner","global_admin","workspace_admin","workspace_member","no_workspace_role"],"TENANT_CREATE":[],"TENANT_READ":["owner","global_admin","workspace_admin","workspace_member","no_workspace_role"],"TENANT_EDIT":["owner","global_admin"],"TENANT_DELETE":[],"TENANT_EDIT_MATRIX":["global_admin"]}', '[{"permission":"TENANT_EDIT_MATRIX","column":"GLOBAL_ADMIN","allowed":true}]');
CREATE TABLE "access_requests" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "id" varchar(64) NOT NULL, "ownerId" varchar(64) NOT NULL, "key" varchar(64) NOT NULL, "workspaceId" varchar(64), "role" varchar(64) NOT NULL, "reason" text NOT NULL, "expiresAt" bigint, "status" varchar(64) NOT NULL, "createdAt" bigint NOT NULL, "lapsesAt" bigint NOT NULL, "decidedAt" bigint, "deciderId" varchar(64), "decisionReason" text, CONSTRAINT "access_requests_ownerId_fk" FOREIGN KEY ("tenantId", "ownerId") REFERENCES "users" ("tenantId", "id") ON DELETE NO ACTION ON UPDATE NO ACTION);
CREATE UNIQUE INDEX "access_requests_id" ON "access_requests" ("tenantId", "id") ;
CREATE INDEX "access_requests_lapsesAt" ON "access_requests" ("lapsesAt") ;
CREATE INDEX "access_requests_by_tenantId" ON "access_requests" ("tenantId", "seq") ;
CREATE INDEX "access_requests_by_ownerId" ON "access_requests" ("tenantId", "ownerId", "seq") ;
INSERT INTO access_requests VALUES (1, 'ten_ac896a1d444e50aed90757893f79', 'req_7eaead5ca624b5a53f7a60a34429', 'usr_488841c234c233c519e4eafb60b0', 'Y2K', 'wsp_8a6933a845a77c6010503217210e', 'ADMIN', 'Sample', 1783675203729, 'PENDING', 1781083203729, 1781688003729, NULL, NULL, NULL);
CREATE TABLE "certifications" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "id" varchar(64) NOT NULL, "createdAt" bigint NOT NULL, "dueAt" bigint, "starterId" varchar(64) NOT NULL, "closedAt" bigint, "closerId" varchar(64), "closerName" varchar(1000));
CREATE UNIQUE INDEX "certifications_id" ON "certifications" ("tenantId", "id") ;
CREATE INDEX "certifications_by_tenantId" ON "certifications" ("tenantId", "seq") ;
INSERT INTO certifications VALUES (1, 'ten_ac896a1d444e50aed90757893f79', 'crt_4b1d0bacdc272cc63443f822161a', 1781083203729, NULL, 'usr_aadf6ac317877b1bf7eb92c453a0', 1781083203729, 'usr_aadf6ac317877b1bf7eb92c453a0', 'Admin');
CREATE TABLE "certification_items" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "id" varchar(64) NOT NULL, "certificationId" varchar(64) NOT NULL, "userId" varchar(64) NOT NULL, "userName" varchar(1000) NOT NULL, "userEmail" varchar(254) NOT NULL, "workspaceId" varchar(64), "key" varchar(64), "role" varchar(64) NOT NULL, "expiresAt" bigint, "findingsJson" text NOT NULL, "state" varchar(64) NOT NULL, "deciderId" varchar(64), "deciderName" varchar(1000), "decidedAt" bigint, "reason" text, "roleAfter" varchar(64), CONSTRAINT "certification_items_certificationId_fk" FOREIGN KEY ("tenantId", "certificationId") REFERENCES "certifications" ("tenantId", "id") ON DELETE NO ACTION ON UPDATE NO ACTION);
CREATE UNIQUE INDEX "certification_items_id" ON "certification_items" ("tenantId", "id") ;
CREATE INDEX "certification_items_by_certificationId" ON "certification_items" ("tenantId", "certificationId", "seq") ;
INSERT INTO certification_items VALUES (1, 'ten_ac896a1d444e50aed90757893f79', 'cti_62ac7f0e1fec9ddc140007910aa1', 'crt_4b1d0bacdc272cc63443f822161a', 'usr_aadf6ac317877b1bf7eb92c453a0', 'Admin', 'admin@example.com', NULL, NULL, 'GLOBAL_ADMIN', NULL, '[]', 'UNDECIDABLE', NULL, NULL, NULL, NULL, NULL);
INSERT INTO certification_items VALUES (2, 'ten_ac896a1d444e50aed90757893f79', 'cti_d93c6ab89bd8b3f2085aa07f1e12', 'crt_4b1d0bacdc272cc63443f822161a', 'usr_57468783de6bba64c56db70052bb', 'lead', 'lead@example.com', 'wsp_8a6933a845a77c6010503217210e', 'Y2K', 'ADMIN', NULL, '[]', 'UNDECIDED', NULL, NULL, NULL, NULL, NULL);
INSERT INTO certification_items VALUES (3, 'ten_ac896a1d444e50aed90757893f79', 'cti_df82c819106b991d41efd1ecb2a0', 'crt_4b1d0bacdc272cc63443f822161a', 'usr_488841c234c233c519e4eafb60b0', 'owner', 'owner@example.com', 'wsp_8a6933a845a77c6010503217210e', 'Y2K', 'MEMBER', NULL, '[]', 'UNDECIDED', NULL, NULL, NULL, NULL, NULL);
INSERT INTO certification_items VALUES (4, 'ten_ac896a1d444e50aed90757893f79', 'cti_af37c2d3910a1983aa3ad39ad74c', 'crt_4b1d0bacdc272cc63443f822161a', 'usr_771c9bac8b8bb8126967f685b212', 'member', 'member@example.com', 'wsp_8a6933a845a77c6010503217210e', 'Y2K', 'ADMIN', 1783675203729, '[]', 'UNDECIDED', NULL, NULL, NULL, NULL, NULL);
CREATE TABLE "sso_providers" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "issuer" varchar(1000) NOT NULL, "clientId" varchar(1000) NOT NULL, "clientSecret" varchar(1000) NOT NULL, "isRequired" integer NOT NULL, "trustsEmail" integer NOT NULL, "flowKey" varchar(64) NOT NULL);
CREATE INDEX "sso_providers_by_tenantId" ON "sso_providers" ("tenantId", "seq") ;
INSERT INTO sso_providers VALUES (1, 'ten_ac896a1d444e50aed90757893f79', 'https://id.example.com', 'sample-client', 'a sample client secret: 100%+~', 0, 0, 'cd231d2ff49a9f07157ce99907424b60e91f407c5761ef9fb9560069ac60cbae');
CREATE TABLE "sso_identities" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "userId" varchar(64) NOT NULL, "issuer" varchar(1000) NOT NULL, "identityHash" varchar(64) NOT NULL, CONSTRAINT "sso_identities_userId_fk" FOREIGN KEY ("tenantId", "userId") REFERENCES "users" ("tenantId", "id") ON DELETE NO ACTION ON UPDATE NO ACTION);
CREATE UNIQUE INDEX "sso_identities_userId" ON "sso_identities" ("tenantId", "userId") ;
CREATE UNIQUE INDEX "sso_identities_identityHash" ON "sso_identities" ("tenantId", "identityHash") ;
INSERT INTO sso_identities VALUES (1, 'ten_ac896a1d444e50aed90757893f79', 'usr_488841c234c233c519e4eafb60b0', 'https://id.example.com', 'ca9041815274d58e50f88d53820482d6b8a051a0b89d789352d528272af71fc8');
CREATE TABLE "scim_tokens" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "hash" varchar(64) NOT NULL);
CREATE UNIQUE INDEX "scim_tokens_hash" ON "scim_tokens" ("hash") ;
CREATE INDEX "scim_tokens_by_tenantId" ON "scim_tokens" ("tenantId", "seq") ;
INSERT INTO scim_tokens VALUES (1, 'ten_ac896a1d444e50aed90757893f79', 'baa5b920ce37b6d4412518b8780d3806e495d8b4de0a6184db1d198b448539de');
CREATE TABLE "directory_entries" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "userId" varchar(64) NOT NULL, "userName" varchar(254), "userNameHash" varchar(64), "externalId" varchar(254), "givenName" varchar(1000), "familyName" varchar(1000), "formattedName" varchar(1000), "isDeleted" integer NOT NULL, CONSTRAINT "directory_entries_userId_fk" FOREIGN KEY ("tenantId", "userId") REFERENCES "users" ("tenantId", "id") ON DELETE NO ACTION ON UPDATE NO ACTION);
CREATE UNIQUE INDEX "directory_entries_userId" ON "directory_entries" ("tenantId", "userId") ;
CREATE UNIQUE INDEX "directory_entries_userNameHash" ON "directory_entries" ("tenantId", "userNameHash") ;
CREATE INDEX "directory_entries_externalId" ON "directory_entries" ("tenantId", "externalId") ;
INSERT INTO directory_entries VALUES (1, 'ten_ac896a1d444e50aed90757893f79', 'usr_6ad881380c95dd246744bf1e8b33', NULL, NULL, NULL, NULL, NULL, NULL, 0);
CREATE TABLE "directory_suspensions" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "userId" varchar(64) NOT NULL, "statusWithout" varchar(64) NOT NULL, CONSTRAINT "directory_suspensions_userId_fk" FOREIGN KEY ("tenantId", "userId") REFERENCES "users" ("tenantId", "id") ON DELETE NO ACTION ON UPDATE NO ACTION);
CREATE UNIQUE INDEX "directory_suspensions_userId" ON "directory_suspensions" ("tenantId", "userId") ;
INSERT INTO directory_suspensions VALUES (1, 'ten_ac896a1d444e50aed90757893f79', 'usr_6ad881380c95dd246744bf1e8b33', 'INVITED');
