PRAGMA foreign_keys = OFF;
CREATE TABLE "migrations" ("id" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "timestamp" bigint NOT NULL, "name" varchar NOT NULL);
INSERT INTO migrations VALUES (1, 1797850000000, 'CreateTables1797850000000');
INSERT INTO migrations VALUES (2, 1797990000000, 'CaseVersionsAndPromisedRoles1797990000000');
INSERT INTO migrations VALUES (3, 1798000000000, 'SearchTextAndWebhookSecrets1798000000000');
INSERT INTO migrations VALUES (4, 1798010000000, 'SortingLabelsAndChanges1798010000000');
INSERT INTO migrations VALUES (5, 1798020000000, 'MatrixVersions1798020000000');
INSERT INTO migrations VALUES (6, 1798030000000, 'EndingRolesAndCertifications1798030000000');
INSERT INTO migrations VALUES (7, 1798040000000, 'SingleSignOnAndScim1798040000000');
INSERT INTO migrations VALUES (8, 1798050000000, 'SearchIndex1798050000000');
CREATE TABLE "tenants" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "id" varchar(64) NOT NULL, "name" varchar(1000) NOT NULL, "version" integer NOT NULL, "createdAt" bigint NOT NULL, "updatedAt" bigint NOT NULL, "slug" varchar(64) NOT NULL, "ownerId" varchar(64), "cursorKey" varchar(64) NOT NULL, "isSample" integer NOT NULL, "matrixVersionId" varchar(64), "nextRoleEndAt" bigint, "remindedAt" bigint);
CREATE UNIQUE INDEX "tenants_id" ON "tenants" ("id") ;
CREATE UNIQUE INDEX "tenants_slug" ON "tenants" ("slug") ;
CREATE INDEX "tenants_nextRoleEndAt" ON "tenants" ("nextRoleEndAt") ;
INSERT INTO tenants VALUES (1, 'ten_95027706ea16f14fb41566cce7cb', 'Sample tenant-5ba192354a', 1, 1781083203669, 1781083203669, 'tenant-5ba192354a', 'usr_518f5b9bbebb1290af7981327c93', 'b76cd501f8fa9c3ba52f07158be3dcbf', 0, 'mxv_419d23b3e07dacf40220c324b734', 1783675203669, NULL);
CREATE TABLE "users" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "id" varchar(64) NOT NULL, "name" varchar(1000) NOT NULL, "version" integer NOT NULL, "createdAt" bigint NOT NULL, "updatedAt" bigint NOT NULL, "email" varchar(254) NOT NULL, "status" varchar(64) NOT NULL, "globalAdminSince" bigint, "lastActiveAt" bigint, "searchText" text NOT NULL, "addressSearchText" text, "sortName" varchar(254), "globalAdminExpiresAt" bigint, CONSTRAINT "users_tenantId_fk" FOREIGN KEY ("tenantId") REFERENCES "tenants" ("id") ON DELETE NO ACTION ON UPDATE NO ACTION);
CREATE UNIQUE INDEX "users_id" ON "users" ("tenantId", "id") ;
CREATE UNIQUE INDEX "users_email" ON "users" ("tenantId", "email") ;
CREATE INDEX "users_globalAdminSince" ON "users" ("tenantId", "globalAdminSince") ;
CREATE INDEX "users_by_tenantId" ON "users" ("tenantId", "seq") ;
CREATE INDEX "users_by_status" ON "users" ("tenantId", "status", "seq") ;
CREATE INDEX "users_by_tenantId_sortName" ON "users" ("tenantId", "sortName", "seq") ;
CREATE INDEX "users_by_tenantId_createdAt" ON "users" ("tenantId", "createdAt", "seq") ;
CREATE INDEX "users_by_tenantId_updatedAt" ON "users" ("tenantId", "updatedAt", "seq") ;
INSERT INTO users VALUES (1, 'ten_95027706ea16f14fb41566cce7cb', 'usr_518f5b9bbebb1290af7981327c93', 'Admin', 1, 1781083203669, 1781083203669, 'admin@example.com', 'ACTIVE', 1781083203669, 1781083203669, 'admin', 'admin@example.com', 'admin', NULL);
INSERT INTO users VALUES (2, 'ten_95027706ea16f14fb41566cce7cb', 'usr_7b309980ac6f4717ae95ac8366ed', 'lead', 1, 1781083203669, 1781083203669, 'lead@example.com', 'ACTIVE', NULL, 1781083203669, 'lead', 'lead@example.com', 'lead', NULL);
INSERT INTO users VALUES (3, 'ten_95027706ea16f14fb41566cce7cb', 'usr_e02fe1ce9d90e2d73e102e7ffefa', 'owner', 1, 1781083203669, 1781083203669, 'owner@example.com', 'ACTIVE', NULL, 1781083203669, 'owner', 'owner@example.com', 'owner', NULL);
INSERT INTO users VALUES (4, 'ten_95027706ea16f14fb41566cce7cb', 'usr_ee748bf3935d70fc94baec03e4ca', 'member', 2, 1781083203669, 1781083203669, 'member@example.com', 'SUSPENDED', NULL, 1781083203669, 'member', 'member@example.com', 'member', NULL);
INSERT INTO users VALUES (5, 'ten_95027706ea16f14fb41566cce7cb', 'usr_83bdb579710ec5b1e2851ea0de6a', 'outsider', 2, 1781083203669, 1781083203669, 'outsider@example.com', 'DISABLED', NULL, 1781083203669, 'outsider', 'outsider@example.com', 'outsider', NULL);
INSERT INTO users VALUES (6, 'ten_95027706ea16f14fb41566cce7cb', 'usr_1cdad97b9641cde849ab155c7c5e', 'Invited user', 2, 1781083203669, 1781083203669, 'invited@example.com', 'INVITED', 1781083203669, NULL, 'inviteduser', 'invited@example.com', 'invited user', NULL);
INSERT INTO users VALUES (7, 'ten_95027706ea16f14fb41566cce7cb', 'usr_5f1ada837dc3fc2fd1a6f88f09ac', 'Invited user', 2, 1781083203669, 1781083203669, 'listed@example.com', 'SUSPENDED', NULL, NULL, 'inviteduser', 'listed@example.com', 'invited user', NULL);
CREATE TABLE "passwords" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "userId" varchar(64) NOT NULL, "hash" varchar(1000) NOT NULL, CONSTRAINT "passwords_userId_fk" FOREIGN KEY ("tenantId", "userId") REFERENCES "users" ("tenantId", "id") ON DELETE NO ACTION ON UPDATE NO ACTION);
CREATE UNIQUE INDEX "passwords_userId" ON "passwords" ("tenantId", "userId") ;
INSERT INTO passwords VALUES (1, 'ten_95027706ea16f14fb41566cce7cb', 'usr_518f5b9bbebb1290af7981327c93', '$argon2id$v=19$m=19456,t=2,p=1$UCobXXyEtT0j6zv6g1NRSA$sdcxeQOk7d4ClTaXCJctNasgY8Nc8nDV1iCZ6GVVRQU');
INSERT INTO passwords VALUES (2, 'ten_95027706ea16f14fb41566cce7cb', 'usr_7b309980ac6f4717ae95ac8366ed', '$argon2id$v=19$m=19456,t=2,p=1$UCobXXyEtT0j6zv6g1NRSA$sdcxeQOk7d4ClTaXCJctNasgY8Nc8nDV1iCZ6GVVRQU');
INSERT INTO passwords VALUES (3, 'ten_95027706ea16f14fb41566cce7cb', 'usr_e02fe1ce9d90e2d73e102e7ffefa', '$argon2id$v=19$m=19456,t=2,p=1$UCobXXyEtT0j6zv6g1NRSA$sdcxeQOk7d4ClTaXCJctNasgY8Nc8nDV1iCZ6GVVRQU');
INSERT INTO passwords VALUES (4, 'ten_95027706ea16f14fb41566cce7cb', 'usr_ee748bf3935d70fc94baec03e4ca', '$argon2id$v=19$m=19456,t=2,p=1$UCobXXyEtT0j6zv6g1NRSA$sdcxeQOk7d4ClTaXCJctNasgY8Nc8nDV1iCZ6GVVRQU');
CREATE TABLE "credentials" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "id" varchar(64) NOT NULL, "ownerId" varchar(64) NOT NULL, "kind" varchar(64) NOT NULL, "hash" varchar(64) NOT NULL, "name" varchar(1000) NOT NULL, "issuerId" varchar(64), "createdAt" bigint NOT NULL, "expiresAt" bigint, "lastUsedAt" bigint, "revokedAt" bigint, "searchText" text NOT NULL, "limitsJson" text, CONSTRAINT "credentials_ownerId_fk" FOREIGN KEY ("tenantId", "ownerId") REFERENCES "users" ("tenantId", "id") ON DELETE NO ACTION ON UPDATE NO ACTION);
CREATE UNIQUE INDEX "credentials_id" ON "credentials" ("tenantId", "id") ;
CREATE UNIQUE INDEX "credentials_hash" ON "credentials" ("hash") ;
CREATE INDEX "credentials_issuerId" ON "credentials" ("tenantId", "issuerId") ;
CREATE INDEX "credentials_expiresAt" ON "credentials" ("expiresAt") ;
CREATE INDEX "credentials_revokedAt" ON "credentials" ("revokedAt") ;
CREATE INDEX "credentials_by_ownerId" ON "credentials" ("tenantId", "ownerId", "seq") ;
INSERT INTO credentials VALUES (1, 'ten_95027706ea16f14fb41566cce7cb', 'crd_17d5369acc6c47dcb6081db8db42', 'usr_518f5b9bbebb1290af7981327c93', 'SESSION', 'eccd301c486d5199d3667d44bac59e9668abab88d9fedfbe56818b43ddca6306', '', NULL, 1781083203669, 1781126403669, 1781083203669, NULL, '', NULL);
INSERT INTO credentials VALUES (2, 'ten_95027706ea16f14fb41566cce7cb', 'crd_717f8f5f4130e6bcf41da55e7466', 'usr_7b309980ac6f4717ae95ac8366ed', 'SESSION', '5273f3fb8032efe8d6acd633d876f907a874195f85f886043e892ecfd0ad6cba', '', NULL, 1781083203669, 1781126403669, 1781083203669, NULL, '', NULL);
INSERT INTO credentials VALUES (3, 'ten_95027706ea16f14fb41566cce7cb', 'crd_732c37561d32c8ac76dad4ea6097', 'usr_e02fe1ce9d90e2d73e102e7ffefa', 'SESSION', '21f69fe0379965c14844bfae8f804ec1bfbb71359d8d3f45aff0bc5764d3c695', '', NULL, 1781083203669, 1781126403669, 1781083203669, NULL, '', NULL);
INSERT INTO credentials VALUES (6, 'ten_95027706ea16f14fb41566cce7cb', 'tok_31e381e7c85c5360cc8cb0129f76', 'usr_e02fe1ce9d90e2d73e102e7ffefa', 'API_TOKEN', '2c11fdfae8b0d5b62aae56b1e0048bcbb6431ddcee6f3c715d4a72a1def9b777', 'Limited', NULL, 1781083203669, NULL, 1781083203669, NULL, 'limited', '{"permissions":["CASE_LIST"],"workspaceIds":null}');
INSERT INTO credentials VALUES (7, 'ten_95027706ea16f14fb41566cce7cb', 'crd_dd6af1b612c4a384dc801941856e', 'usr_1cdad97b9641cde849ab155c7c5e', 'INVITATION', '324c2adb6b57978e21ead63d43db1a43202465cceaf96ee54d6a95dd8991a0dd', '', 'usr_518f5b9bbebb1290af7981327c93', 1781083203669, 1781688003669, NULL, NULL, '', NULL);
INSERT INTO credentials VALUES (8, 'ten_95027706ea16f14fb41566cce7cb', 'tok_f915f4007b5fe0a590eada573551', 'usr_e02fe1ce9d90e2d73e102e7ffefa', 'API_TOKEN', 'aed4c59687432f450f896151f2a1ac37f915018a427c48eb6d2b90473bc3a3fb', 'Sample', NULL, 1781083203669, NULL, 1781083203669, NULL, 'sample', NULL);
INSERT INTO credentials VALUES (9, 'ten_95027706ea16f14fb41566cce7cb', 'crd_eafafbe48be678a29432afb9c3af', 'usr_e02fe1ce9d90e2d73e102e7ffefa', 'SSO_CODE', '398d76bb62d3152e15de1c3c71d2b8a75afdfecf3048c0b58542763d559c47b3', '', NULL, 1781083203669, 1781083263669, NULL, NULL, '', NULL);
CREATE TABLE "workspaces" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "id" varchar(64) NOT NULL, "name" varchar(1000) NOT NULL, "version" integer NOT NULL, "createdAt" bigint NOT NULL, "updatedAt" bigint NOT NULL, "ownerId" varchar(64), "key" varchar(64) NOT NULL, "description" text, "searchText" text NOT NULL, "sortName" varchar(254), CONSTRAINT "workspaces_ownerId_fk" FOREIGN KEY ("tenantId", "ownerId") REFERENCES "users" ("tenantId", "id") ON DELETE NO ACTION ON UPDATE NO ACTION);
CREATE UNIQUE INDEX "workspaces_id" ON "workspaces" ("tenantId", "id") ;
CREATE UNIQUE INDEX "workspaces_key" ON "workspaces" ("tenantId", "key") ;
CREATE INDEX "workspaces_by_tenantId" ON "workspaces" ("tenantId", "seq") ;
CREATE INDEX "workspaces_by_ownerId" ON "workspaces" ("tenantId", "ownerId", "seq") ;
CREATE INDEX "workspaces_by_tenantId_sortName" ON "workspaces" ("tenantId", "sortName", "seq") ;
CREATE INDEX "workspaces_by_tenantId_createdAt" ON "workspaces" ("tenantId", "createdAt", "seq") ;
CREATE INDEX "workspaces_by_tenantId_updatedAt" ON "workspaces" ("tenantId", "updatedAt", "seq") ;
CREATE INDEX "workspaces_by_tenantId_key" ON "workspaces" ("tenantId", "key", "seq") ;
INSERT INTO workspaces VALUES (1, 'ten_95027706ea16f14fb41566cce7cb', 'wsp_036ac0d7d2b7b46693701ac9cf31', 'Sample Workspace', 1, 1781083203669, 1781083203669, 'usr_7b309980ac6f4717ae95ac8366ed', 'Y2K', NULL, 'sampleworkspace
y2k', 'sample workspace');
CREATE TABLE "memberships" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "workspaceId" varchar(64) NOT NULL, "userId" varchar(64) NOT NULL, "role" varchar(64) NOT NULL, "roleSince" bigint NOT NULL, "expiresAt" bigint, "nextRole" varchar(64), "nextExpiresAt" bigint, CONSTRAINT "memberships_workspaceId_fk" FOREIGN KEY ("tenantId", "workspaceId") REFERENCES "workspaces" ("tenantId", "id") ON DELETE NO ACTION ON UPDATE NO ACTION, CONSTRAINT "memberships_userId_fk" FOREIGN KEY ("tenantId", "userId") REFERENCES "users" ("tenantId", "id") ON DELETE NO ACTION ON UPDATE NO ACTION);
CREATE UNIQUE INDEX "memberships_userId_workspaceId" ON "memberships" ("tenantId", "userId", "workspaceId") ;
CREATE INDEX "memberships_userId_role_workspaceId" ON "memberships" ("tenantId", "userId", "role", "workspaceId") ;
CREATE INDEX "memberships_by_workspaceId" ON "memberships" ("tenantId", "workspaceId", "seq") ;
CREATE INDEX "memberships_expiresAt" ON "memberships" ("tenantId", "expiresAt") ;
INSERT INTO memberships VALUES (1, 'ten_95027706ea16f14fb41566cce7cb', 'wsp_036ac0d7d2b7b46693701ac9cf31', 'usr_7b309980ac6f4717ae95ac8366ed', 'ADMIN', 1781083203669, NULL, NULL, NULL);
INSERT INTO memberships VALUES (2, 'ten_95027706ea16f14fb41566cce7cb', 'wsp_036ac0d7d2b7b46693701ac9cf31', 'usr_e02fe1ce9d90e2d73e102e7ffefa', 'MEMBER', 1781083203669, NULL, NULL, NULL);
INSERT INTO memberships VALUES (3, 'ten_95027706ea16f14fb41566cce7cb', 'wsp_036ac0d7d2b7b46693701ac9cf31', 'usr_ee748bf3935d70fc94baec03e4ca', 'ADMIN', 1781083203669, 1783675203669, 'MEMBER', NULL);
CREATE TABLE "cases" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "id" varchar(64) NOT NULL, "name" varchar(1000) NOT NULL, "version" integer NOT NULL, "createdAt" bigint NOT NULL, "updatedAt" bigint NOT NULL, "ownerId" varchar(64), "key" varchar(64) NOT NULL, "description" text, "executor" varchar(1000), "labelsJson" text NOT NULL, "searchText" text NOT NULL, "sortName" varchar(254), CONSTRAINT "cases_ownerId_fk" FOREIGN KEY ("tenantId", "ownerId") REFERENCES "users" ("tenantId", "id") ON DELETE NO ACTION ON UPDATE NO ACTION);
CREATE UNIQUE INDEX "cases_id" ON "cases" ("tenantId", "id") ;
CREATE UNIQUE INDEX "cases_key" ON "cases" ("tenantId", "key") ;
CREATE INDEX "cases_by_tenantId" ON "cases" ("tenantId", "seq") ;
CREATE INDEX "cases_by_ownerId" ON "cases" ("tenantId", "ownerId", "seq") ;
CREATE INDEX "cases_by_tenantId_sortName" ON "cases" ("tenantId", "sortName", "seq") ;
CREATE INDEX "cases_by_tenantId_createdAt" ON "cases" ("tenantId", "createdAt", "seq") ;
CREATE INDEX "cases_by_tenantId_updatedAt" ON "cases" ("tenantId", "updatedAt", "seq") ;
CREATE INDEX "cases_by_tenantId_key" ON "cases" ("tenantId", "key", "seq") ;
INSERT INTO cases VALUES (1, 'ten_95027706ea16f14fb41566cce7cb', 'cas_13a482b924a7628d83708d4d18c0', 'Sample Case', 1, 1781083203669, 1781083203669, 'usr_e02fe1ce9d90e2d73e102e7ffefa', '75630BF0', NULL, NULL, '[]', 'samplecase
75630bf0', 'sample case');
INSERT INTO cases VALUES (2, 'ten_95027706ea16f14fb41566cce7cb', 'cas_6e1a98697675a435efae63e2ccdd', '示例 😀', 1, 1781083203669, 1781083203669, 'usr_e02fe1ce9d90e2d73e102e7ffefa', '4E871E59', 'It''s
a \ sample', NULL, '["é"]', '示例😀
4e871e59', '示例 😀');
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
INSERT INTO pipelines VALUES (1, 'ten_95027706ea16f14fb41566cce7cb', 'pip_f5c07b2aa4a9cc8b281ea54f9425', 'Sample Pipeline', 1, 1781083203669, 1781083203669, 'usr_e02fe1ce9d90e2d73e102e7ffefa', 'Y2K-C5A8B', NULL, 'wsp_036ac0d7d2b7b46693701ac9cf31', 'samplepipeline
y2k-c5a8b', 'sample pipeline', 'samplepipeline
y2k-c5a8b');
CREATE TABLE "plans" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "id" varchar(64) NOT NULL, "name" varchar(1000) NOT NULL, "version" integer NOT NULL, "createdAt" bigint NOT NULL, "updatedAt" bigint NOT NULL, "ownerId" varchar(64), "key" varchar(64) NOT NULL, "description" text, "workspaceId" varchar(64) NOT NULL, "schedule" varchar(1000) NOT NULL, "timezone" varchar(64) NOT NULL, "nextRunAt" bigint, "searchText" text NOT NULL, "sortName" varchar(254), "shortSearchText" varchar(254), CONSTRAINT "plans_ownerId_fk" FOREIGN KEY ("tenantId", "ownerId") REFERENCES "users" ("tenantId", "id") ON DELETE NO ACTION ON UPDATE NO ACTION, CONSTRAINT "plans_workspaceId_fk" FOREIGN KEY ("tenantId", "workspaceId") REFERENCES "workspaces" ("tenantId", "id") ON DELETE NO ACTION ON UPDATE NO ACTION);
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
INSERT INTO plans VALUES (1, 'ten_95027706ea16f14fb41566cce7cb', 'pln_7108a4465da9085c0c35b6cce41d', 'Sample Plan', 1, 1781083203669, 1781083203669, 'usr_e02fe1ce9d90e2d73e102e7ffefa', 'P-Y2K-6D020', NULL, 'wsp_036ac0d7d2b7b46693701ac9cf31', '0 3 1 1 *', 'UTC', 1798772400000, 'sampleplan
p-y2k-6d020', 'sample plan', 'sampleplan
p-y2k-6d020');
CREATE TABLE "gatekeepers" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "id" varchar(64) NOT NULL, "name" varchar(1000) NOT NULL, "version" integer NOT NULL, "createdAt" bigint NOT NULL, "updatedAt" bigint NOT NULL, "ownerId" varchar(64), "key" varchar(64) NOT NULL, "description" text, "workspaceId" varchar(64) NOT NULL, "urlHash" varchar(64), "urlIssuedAt" bigint, "urlIssuerId" varchar(64), "searchText" text NOT NULL, "sortName" varchar(254), "shortSearchText" varchar(254), CONSTRAINT "gatekeepers_ownerId_fk" FOREIGN KEY ("tenantId", "ownerId") REFERENCES "users" ("tenantId", "id") ON DELETE NO ACTION ON UPDATE NO ACTION, CONSTRAINT "gatekeepers_workspaceId_fk" FOREIGN KEY ("tenantId", "workspaceId") REFERENCES "workspaces" ("tenantId", "id") ON DELETE NO ACTION ON UPDATE NO ACTION);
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
INSERT INTO gatekeepers VALUES (1, 'ten_95027706ea16f14fb41566cce7cb', 'gat_1f32c46df4cc6ea84b2551527cc2', 'Sample Gatekeeper', 2, 1781083203669, 1781083203669, 'usr_e02fe1ce9d90e2d73e102e7ffefa', 'G-Y2K-65921', NULL, 'wsp_036ac0d7d2b7b46693701ac9cf31', '5a79f615ca0eef7c57c36ce22ae88570afb0f3f8653b88c19d425df8d63492a4', 1781083203669, 'usr_e02fe1ce9d90e2d73e102e7ffefa', 'samplegatekeeper
g-y2k-65921', 'sample gatekeeper', 'samplegatekeeper
g-y2k-65921');
CREATE TABLE "receivers" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "id" varchar(64) NOT NULL, "name" varchar(1000) NOT NULL, "version" integer NOT NULL, "createdAt" bigint NOT NULL, "updatedAt" bigint NOT NULL, "ownerId" varchar(64), "kind" varchar(64) NOT NULL, "status" varchar(64) NOT NULL, "address" text NOT NULL, "signingSecret" varchar(64), "searchText" text NOT NULL, "formerSecret" varchar(64), "formerSecretUntil" bigint, "pausedUntil" bigint, "sortName" varchar(254), CONSTRAINT "receivers_ownerId_fk" FOREIGN KEY ("tenantId", "ownerId") REFERENCES "users" ("tenantId", "id") ON DELETE NO ACTION ON UPDATE NO ACTION);
CREATE UNIQUE INDEX "receivers_id" ON "receivers" ("tenantId", "id") ;
CREATE INDEX "receivers_by_tenantId" ON "receivers" ("tenantId", "seq") ;
CREATE INDEX "receivers_by_ownerId" ON "receivers" ("tenantId", "ownerId", "seq") ;
CREATE INDEX "receivers_by_tenantId_sortName" ON "receivers" ("tenantId", "sortName", "seq") ;
CREATE INDEX "receivers_by_tenantId_createdAt" ON "receivers" ("tenantId", "createdAt", "seq") ;
CREATE INDEX "receivers_by_tenantId_updatedAt" ON "receivers" ("tenantId", "updatedAt", "seq") ;
INSERT INTO receivers VALUES (1, 'ten_95027706ea16f14fb41566cce7cb', 'rcv_7baf272bd78ae8c42cc90fba5578', 'Sample NotificationReceiver', 2, 1781083203669, 1781083203669, 'usr_e02fe1ce9d90e2d73e102e7ffefa', 'EMAIL', 'ACTIVE', 'results@example.com', NULL, 'samplenotificationreceiver', NULL, NULL, NULL, 'sample notificationreceiver');
INSERT INTO receivers VALUES (2, 'ten_95027706ea16f14fb41566cce7cb', 'rcv_b7287be7c56c8298d78972f6a300', 'Sample NotificationReceiver', 1, 1781083203669, 1781083203669, 'usr_e02fe1ce9d90e2d73e102e7ffefa', 'WEBHOOK', 'INACTIVE', 'https://hooks.example.com/sample', 'whsec_CyxLvrNF2vR7c+Fx1WRuN/NoelQK+/FNTz6JLCfhpm8=', 'samplenotificationreceiver', NULL, NULL, NULL, 'sample notificationreceiver');
CREATE TABLE "pipeline_cases" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "parentId" varchar(64) NOT NULL, "childId" varchar(64) NOT NULL, "position" integer NOT NULL, CONSTRAINT "pipeline_cases_childId_fk" FOREIGN KEY ("tenantId", "childId") REFERENCES "cases" ("tenantId", "id") ON DELETE NO ACTION ON UPDATE NO ACTION, CONSTRAINT "pipeline_cases_parentId_fk" FOREIGN KEY ("tenantId", "parentId") REFERENCES "pipelines" ("tenantId", "id") ON DELETE CASCADE ON UPDATE NO ACTION);
CREATE UNIQUE INDEX "pipeline_cases_parentId_position" ON "pipeline_cases" ("tenantId", "parentId", "position") ;
CREATE INDEX "pipeline_cases_childId_parentId" ON "pipeline_cases" ("tenantId", "childId", "parentId") ;
INSERT INTO pipeline_cases VALUES (1, 'ten_95027706ea16f14fb41566cce7cb', 'pip_f5c07b2aa4a9cc8b281ea54f9425', 'cas_13a482b924a7628d83708d4d18c0', 0);
CREATE TABLE "plan_pipelines" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "parentId" varchar(64) NOT NULL, "childId" varchar(64) NOT NULL, "position" integer NOT NULL, CONSTRAINT "plan_pipelines_childId_fk" FOREIGN KEY ("tenantId", "childId") REFERENCES "pipelines" ("tenantId", "id") ON DELETE NO ACTION ON UPDATE NO ACTION, CONSTRAINT "plan_pipelines_parentId_fk" FOREIGN KEY ("tenantId", "parentId") REFERENCES "plans" ("tenantId", "id") ON DELETE CASCADE ON UPDATE NO ACTION);
CREATE UNIQUE INDEX "plan_pipelines_parentId_position" ON "plan_pipelines" ("tenantId", "parentId", "position") ;
CREATE INDEX "plan_pipelines_childId_parentId" ON "plan_pipelines" ("tenantId", "childId", "parentId") ;
INSERT INTO plan_pipelines VALUES (1, 'ten_95027706ea16f14fb41566cce7cb', 'pln_7108a4465da9085c0c35b6cce41d', 'pip_f5c07b2aa4a9cc8b281ea54f9425', 0);
CREATE TABLE "plan_receivers" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "parentId" varchar(64) NOT NULL, "childId" varchar(64) NOT NULL, "position" integer NOT NULL, CONSTRAINT "plan_receivers_childId_fk" FOREIGN KEY ("tenantId", "childId") REFERENCES "receivers" ("tenantId", "id") ON DELETE NO ACTION ON UPDATE NO ACTION, CONSTRAINT "plan_receivers_parentId_fk" FOREIGN KEY ("tenantId", "parentId") REFERENCES "plans" ("tenantId", "id") ON DELETE CASCADE ON UPDATE NO ACTION);
CREATE UNIQUE INDEX "plan_receivers_parentId_position" ON "plan_receivers" ("tenantId", "parentId", "position") ;
CREATE INDEX "plan_receivers_childId_parentId" ON "plan_receivers" ("tenantId", "childId", "parentId") ;
INSERT INTO plan_receivers VALUES (1, 'ten_95027706ea16f14fb41566cce7cb', 'pln_7108a4465da9085c0c35b6cce41d', 'rcv_7baf272bd78ae8c42cc90fba5578', 0);
CREATE TABLE "gatekeeper_pipelines" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "parentId" varchar(64) NOT NULL, "childId" varchar(64) NOT NULL, "position" integer NOT NULL, CONSTRAINT "gatekeeper_pipelines_childId_fk" FOREIGN KEY ("tenantId", "childId") REFERENCES "pipelines" ("tenantId", "id") ON DELETE NO ACTION ON UPDATE NO ACTION, CONSTRAINT "gatekeeper_pipelines_parentId_fk" FOREIGN KEY ("tenantId", "parentId") REFERENCES "gatekeepers" ("tenantId", "id") ON DELETE CASCADE ON UPDATE NO ACTION);
CREATE UNIQUE INDEX "gatekeeper_pipelines_parentId_position" ON "gatekeeper_pipelines" ("tenantId", "parentId", "position") ;
CREATE INDEX "gatekeeper_pipelines_childId_parentId" ON "gatekeeper_pipelines" ("tenantId", "childId", "parentId") ;
INSERT INTO gatekeeper_pipelines VALUES (1, 'ten_95027706ea16f14fb41566cce7cb', 'gat_1f32c46df4cc6ea84b2551527cc2', 'pip_f5c07b2aa4a9cc8b281ea54f9425', 0);
CREATE TABLE "gatekeeper_receivers" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "parentId" varchar(64) NOT NULL, "childId" varchar(64) NOT NULL, "position" integer NOT NULL, CONSTRAINT "gatekeeper_receivers_childId_fk" FOREIGN KEY ("tenantId", "childId") REFERENCES "receivers" ("tenantId", "id") ON DELETE NO ACTION ON UPDATE NO ACTION, CONSTRAINT "gatekeeper_receivers_parentId_fk" FOREIGN KEY ("tenantId", "parentId") REFERENCES "gatekeepers" ("tenantId", "id") ON DELETE CASCADE ON UPDATE NO ACTION);
CREATE UNIQUE INDEX "gatekeeper_receivers_parentId_position" ON "gatekeeper_receivers" ("tenantId", "parentId", "position") ;
CREATE INDEX "gatekeeper_receivers_childId_parentId" ON "gatekeeper_receivers" ("tenantId", "childId", "parentId") ;
INSERT INTO gatekeeper_receivers VALUES (1, 'ten_95027706ea16f14fb41566cce7cb', 'gat_1f32c46df4cc6ea84b2551527cc2', 'rcv_7baf272bd78ae8c42cc90fba5578', 0);
CREATE TABLE "executions" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "id" varchar(64) NOT NULL, "workspaceId" varchar(64) NOT NULL, "pipelineId" varchar(64) NOT NULL, "status" varchar(64) NOT NULL, "origin" varchar(64) NOT NULL, "starterId" varchar(64), "startedById" varchar(64) NOT NULL, "claimedById" varchar(64), "summary" text, "createdAt" bigint NOT NULL, "claimedAt" bigint, "finishedAt" bigint, CONSTRAINT "executions_pipelineId_fk" FOREIGN KEY ("tenantId", "pipelineId") REFERENCES "pipelines" ("tenantId", "id") ON DELETE CASCADE ON UPDATE NO ACTION);
CREATE UNIQUE INDEX "executions_id" ON "executions" ("tenantId", "id") ;
CREATE INDEX "executions_workspaceId_status_seq" ON "executions" ("tenantId", "workspaceId", "status", "seq") ;
CREATE INDEX "executions_finishedAt_createdAt" ON "executions" ("finishedAt", "createdAt") ;
CREATE INDEX "executions_by_tenantId" ON "executions" ("tenantId", "seq") ;
CREATE INDEX "executions_by_workspaceId" ON "executions" ("tenantId", "workspaceId", "seq") ;
CREATE INDEX "executions_by_pipelineId" ON "executions" ("tenantId", "pipelineId", "seq") ;
CREATE INDEX "executions_createdAt" ON "executions" ("tenantId", "createdAt") ;
INSERT INTO executions VALUES (1, 'ten_95027706ea16f14fb41566cce7cb', 'exe_082c983282022ef1ec671d795b75', 'wsp_036ac0d7d2b7b46693701ac9cf31', 'pip_f5c07b2aa4a9cc8b281ea54f9425', 'FAILURE', 'GATEKEEPER', 'gat_1f32c46df4cc6ea84b2551527cc2', 'usr_e02fe1ce9d90e2d73e102e7ffefa', 'usr_e02fe1ce9d90e2d73e102e7ffefa', 'Sample', 1781083203669, 1781083203669, 1781083203669);
CREATE TABLE "case_snapshots" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "executionId" varchar(64) NOT NULL, "position" integer NOT NULL, "caseId" varchar(64) NOT NULL, "key" varchar(64) NOT NULL, "name" varchar(1000) NOT NULL, "description" text, "executor" varchar(1000), "labelsJson" text NOT NULL, CONSTRAINT "case_snapshots_executionId_fk" FOREIGN KEY ("tenantId", "executionId") REFERENCES "executions" ("tenantId", "id") ON DELETE CASCADE ON UPDATE NO ACTION);
CREATE UNIQUE INDEX "case_snapshots_executionId_position" ON "case_snapshots" ("tenantId", "executionId", "position") ;
CREATE TABLE "gatekeeper_calls" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "id" varchar(64) NOT NULL, "gatekeeperId" varchar(64) NOT NULL, "idempotencyHash" varchar(64), "executionIdsJson" text NOT NULL, "createdAt" bigint NOT NULL, CONSTRAINT "gatekeeper_calls_gatekeeperId_fk" FOREIGN KEY ("tenantId", "gatekeeperId") REFERENCES "gatekeepers" ("tenantId", "id") ON DELETE CASCADE ON UPDATE NO ACTION);
CREATE UNIQUE INDEX "gatekeeper_calls_id" ON "gatekeeper_calls" ("tenantId", "id") ;
CREATE UNIQUE INDEX "gatekeeper_calls_gatekeeperId_idempotencyHash" ON "gatekeeper_calls" ("tenantId", "gatekeeperId", "idempotencyHash") ;
CREATE INDEX "gatekeeper_calls_createdAt" ON "gatekeeper_calls" ("createdAt") ;
INSERT INTO gatekeeper_calls VALUES (1, 'ten_95027706ea16f14fb41566cce7cb', 'cal_cc22f20e074c419b62bfdc8067ce', 'gat_1f32c46df4cc6ea84b2551527cc2', 'af2bdbe1aa9b6ec1e2ade1d694f41fc71a831d0268e9891562113d8a62add1bf', '["exe_082c983282022ef1ec671d795b75"]', 1781083203669);
CREATE TABLE "deliveries" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "id" varchar(64) NOT NULL, "recipientId" varchar(64) NOT NULL, "receiverId" varchar(64), "subjectId" varchar(64) NOT NULL, "status" varchar(64) NOT NULL, "attempts" integer NOT NULL, "reason" varchar(1000), "createdAt" bigint NOT NULL, "nextAttemptAt" bigint, "finishedAt" bigint, "searchText" text NOT NULL, "notice" varchar(64), CONSTRAINT "deliveries_receiverId_fk" FOREIGN KEY ("tenantId", "receiverId") REFERENCES "receivers" ("tenantId", "id") ON DELETE CASCADE ON UPDATE NO ACTION);
CREATE UNIQUE INDEX "deliveries_id" ON "deliveries" ("tenantId", "id") ;
CREATE INDEX "deliveries_nextAttemptAt_recipientId" ON "deliveries" ("nextAttemptAt", "recipientId") ;
CREATE INDEX "deliveries_finishedAt" ON "deliveries" ("finishedAt") ;
CREATE INDEX "deliveries_by_receiverId" ON "deliveries" ("tenantId", "receiverId", "seq") ;
INSERT INTO deliveries VALUES (1, 'ten_95027706ea16f14fb41566cce7cb', 'dlv_2b814d4fadf23fd2bc0605d9eced', 'rcv_7baf272bd78ae8c42cc90fba5578', 'rcv_7baf272bd78ae8c42cc90fba5578', 'exe_082c983282022ef1ec671d795b75', 'SENT', 1, NULL, 1781083203669, NULL, 1781083203669, '', NULL);
INSERT INTO deliveries VALUES (2, 'ten_95027706ea16f14fb41566cce7cb', 'lnk_c2f89beaae15bfdf6de720d70fc1', 'usr_ee748bf3935d70fc94baec03e4ca', NULL, 'wsp_036ac0d7d2b7b46693701ac9cf31', 'PENDING', 0, NULL, 1781083203669, 1783416003669, NULL, '', 'roleEndsSoon');
INSERT INTO deliveries VALUES (3, 'ten_95027706ea16f14fb41566cce7cb', 'lnk_c5bcad40b5ed82ea469d2110e32b', 'req_a50c42d41192f72c1bb672988210', NULL, 'req_a50c42d41192f72c1bb672988210', 'WITHHELD', 0, 'Each of those whom it concerns gets their own.', 1781083203669, NULL, 1781083203669, 'eachofthosewhomitconcernsgetstheirown.', 'newRequest');
INSERT INTO deliveries VALUES (4, 'ten_95027706ea16f14fb41566cce7cb', 'lnk_56911387dd6036fcb6a9a4c89026', 'usr_e02fe1ce9d90e2d73e102e7ffefa', NULL, 'req_a50c42d41192f72c1bb672988210', 'PENDING', 0, NULL, 1781083203669, 1781688003669, NULL, '', 'requestLapsed');
INSERT INTO deliveries VALUES (5, 'ten_95027706ea16f14fb41566cce7cb', 'lnk_20b315a93767c4998d3c9a253ef2', 'crt_702624b197b47ee4f4ee839578f4', NULL, 'crt_702624b197b47ee4f4ee839578f4', 'WITHHELD', 0, 'Each of those whom it concerns gets their own.', 1781083203669, NULL, 1781083203669, 'eachofthosewhomitconcernsgetstheirown.', 'newCertification');
INSERT INTO deliveries VALUES (6, 'ten_95027706ea16f14fb41566cce7cb', 'lnk_bec466e84a06565bbefd46cb2916', 'usr_1cdad97b9641cde849ab155c7c5e', NULL, 'crd_dd6af1b612c4a384dc801941856e', 'SENT', 1, NULL, 1781083203669, NULL, 1781083203669, '', NULL);
INSERT INTO deliveries VALUES (7, 'ten_95027706ea16f14fb41566cce7cb', 'lnk_e01435733f24a5defb28cad8bf07', 'usr_518f5b9bbebb1290af7981327c93', NULL, 'crt_702624b197b47ee4f4ee839578f4', 'PENDING', 0, NULL, 1781083203669, 1781083203669, NULL, '', 'itemsWait');
INSERT INTO deliveries VALUES (8, 'ten_95027706ea16f14fb41566cce7cb', 'lnk_748856aafe2832efbb637de43e23', 'usr_7b309980ac6f4717ae95ac8366ed', NULL, 'crt_702624b197b47ee4f4ee839578f4', 'PENDING', 0, NULL, 1781083203669, 1781083203669, NULL, '', 'itemsWait');
INSERT INTO deliveries VALUES (9, 'ten_95027706ea16f14fb41566cce7cb', 'lnk_3602fa65bed3f49e58e64c6e3460', 'usr_7b309980ac6f4717ae95ac8366ed', NULL, 'req_a50c42d41192f72c1bb672988210', 'PENDING', 0, NULL, 1781083203669, 1781083203669, NULL, '', 'requestWaits');
INSERT INTO deliveries VALUES (10, 'ten_95027706ea16f14fb41566cce7cb', 'lnk_50c96939cab268e477b561343907', 'usr_ee748bf3935d70fc94baec03e4ca', NULL, 'req_a50c42d41192f72c1bb672988210', 'PENDING', 0, NULL, 1781083203669, 1781083203669, NULL, '', 'requestWaits');
CREATE TABLE "audit_events" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "id" varchar(64) NOT NULL, "createdAt" bigint NOT NULL, "action" varchar(64) NOT NULL, "outcome" varchar(64) NOT NULL, "actorId" varchar(64), "adminColumns" integer NOT NULL, "targetType" varchar(64), "targetId" varchar(64), "targetKey" varchar(64), "workspaceId" varchar(64), "reason" text, "permission" varchar(64), "beforeJson" text, "afterJson" text, "changedFieldsJson" text NOT NULL, "requestId" varchar(64) NOT NULL, "searchText" text NOT NULL);
CREATE UNIQUE INDEX "audit_events_id" ON "audit_events" ("tenantId", "id") ;
CREATE INDEX "audit_events_actorId_outcome_adminColumns_createdAt" ON "audit_events" ("tenantId", "actorId", "outcome", "adminColumns", "createdAt") ;
CREATE INDEX "audit_events_by_tenantId" ON "audit_events" ("tenantId", "seq") ;
CREATE INDEX "audit_events_by_actorId" ON "audit_events" ("tenantId", "actorId", "seq") ;
CREATE INDEX "audit_events_by_targetId" ON "audit_events" ("tenantId", "targetId", "seq") ;
INSERT INTO audit_events VALUES (1, 'ten_95027706ea16f14fb41566cce7cb', 'aud_6e6075a744d702b8954abed90d21', 1781083203669, 'createTenant', 'DONE', NULL, 0, 'Tenant', 'ten_95027706ea16f14fb41566cce7cb', 'tenant-5ba192354a', NULL, NULL, NULL, NULL, '{"ownerId":"usr_518f5b9bbebb1290af7981327c93","status":"ACTIVE","isGlobalAdmin":true}', '[]', '8ee8178c-10b7-4233-9790-4c0d08392b31', 'createtenant
tenant-5ba192354a
');
INSERT INTO audit_events VALUES (2, 'ten_95027706ea16f14fb41566cce7cb', 'aud_20fda4a2deed2d2b6a0e960b0601', 1781083203669, 'createWorkspace', 'DONE', 'usr_518f5b9bbebb1290af7981327c93', 2, 'Workspace', 'wsp_036ac0d7d2b7b46693701ac9cf31', 'Y2K', 'wsp_036ac0d7d2b7b46693701ac9cf31', NULL, NULL, NULL, '{"ownerId":"usr_7b309980ac6f4717ae95ac8366ed","roles":[{"workspaceId":"wsp_036ac0d7d2b7b46693701ac9cf31","workspaceKey":"Y2K","role":"ADMIN"}]}', '[]', '9bcc22c7-e12f-4f6c-adb8-399e7706a6fa', 'createworkspace
y2k
');
INSERT INTO audit_events VALUES (3, 'ten_95027706ea16f14fb41566cce7cb', 'aud_e8699db1504d569f9f411098937d', 1781083203669, 'grantWorkspaceAccess', 'DONE', 'usr_7b309980ac6f4717ae95ac8366ed', 0, 'User', 'usr_e02fe1ce9d90e2d73e102e7ffefa', NULL, 'wsp_036ac0d7d2b7b46693701ac9cf31', NULL, NULL, '{"roles":[]}', '{"roles":[{"workspaceId":"wsp_036ac0d7d2b7b46693701ac9cf31","workspaceKey":"Y2K","role":"MEMBER"}]}', '["memberships"]', '9229be68-5e37-4e33-831b-4fe4fe7bc3d6', 'grantworkspaceaccess

');
INSERT INTO audit_events VALUES (4, 'ten_95027706ea16f14fb41566cce7cb', 'aud_54a0d45c8cfc70e604f97fd09563', 1781083203669, 'grantWorkspaceAccess', 'DONE', 'usr_7b309980ac6f4717ae95ac8366ed', 0, 'User', 'usr_ee748bf3935d70fc94baec03e4ca', NULL, 'wsp_036ac0d7d2b7b46693701ac9cf31', NULL, NULL, '{"roles":[]}', '{"roles":[{"workspaceId":"wsp_036ac0d7d2b7b46693701ac9cf31","workspaceKey":"Y2K","role":"MEMBER"}]}', '["memberships"]', '04997dd2-d44a-4e70-8ca5-c2b08dba5306', 'grantworkspaceaccess

');
INSERT INTO audit_events VALUES (5, 'ten_95027706ea16f14fb41566cce7cb', 'aud_2630463850212c16a4fc15b2397a', 1781083203669, 'createCase', 'DONE', 'usr_e02fe1ce9d90e2d73e102e7ffefa', 0, 'Case', 'cas_13a482b924a7628d83708d4d18c0', '75630BF0', NULL, NULL, NULL, NULL, '{"ownerId":"usr_e02fe1ce9d90e2d73e102e7ffefa"}', '[]', '11610c70-a77f-4fcf-b9a4-f86c26b900d1', 'createcase
75630bf0
');
INSERT INTO audit_events VALUES (6, 'ten_95027706ea16f14fb41566cce7cb', 'aud_ba6695b488655d137da6ca966d14', 1781083203669, 'createPipeline', 'DONE', 'usr_e02fe1ce9d90e2d73e102e7ffefa', 0, 'Pipeline', 'pip_f5c07b2aa4a9cc8b281ea54f9425', 'Y2K-C5A8B', 'wsp_036ac0d7d2b7b46693701ac9cf31', NULL, NULL, NULL, '{"ownerId":"usr_e02fe1ce9d90e2d73e102e7ffefa"}', '[]', '101de867-de69-4ee4-ab1a-9a0e37923e46', 'createpipeline
y2k-c5a8b
');
INSERT INTO audit_events VALUES (7, 'ten_95027706ea16f14fb41566cce7cb', 'aud_6873f03ce245fe6e8bea617e23e2', 1781083203669, 'createNotificationReceiver', 'DONE', 'usr_e02fe1ce9d90e2d73e102e7ffefa', 0, 'NotificationReceiver', 'rcv_7baf272bd78ae8c42cc90fba5578', NULL, NULL, NULL, NULL, NULL, '{"ownerId":"usr_e02fe1ce9d90e2d73e102e7ffefa"}', '[]', '0623be33-9a74-4a83-9653-0c350445deb7', 'createnotificationreceiver

');
INSERT INTO audit_events VALUES (8, 'ten_95027706ea16f14fb41566cce7cb', 'aud_6dddc43b69a4593422bb4932113c', 1781083203669, 'createPlan', 'DONE', 'usr_e02fe1ce9d90e2d73e102e7ffefa', 0, 'Plan', 'pln_7108a4465da9085c0c35b6cce41d', 'P-Y2K-6D020', 'wsp_036ac0d7d2b7b46693701ac9cf31', NULL, NULL, NULL, '{"ownerId":"usr_e02fe1ce9d90e2d73e102e7ffefa"}', '[]', 'eaf55170-350a-4765-9764-51e7e4a68b88', 'createplan
p-y2k-6d020
');
INSERT INTO audit_events VALUES (9, 'ten_95027706ea16f14fb41566cce7cb', 'aud_5435b8380c1966a9d647801edd33', 1781083203669, 'createGatekeeper', 'DONE', 'usr_e02fe1ce9d90e2d73e102e7ffefa', 0, 'Gatekeeper', 'gat_1f32c46df4cc6ea84b2551527cc2', 'G-Y2K-65921', 'wsp_036ac0d7d2b7b46693701ac9cf31', NULL, NULL, NULL, '{"ownerId":"usr_e02fe1ce9d90e2d73e102e7ffefa"}', '[]', '4b5d82f4-b964-4d34-b8d6-61eaa17657b6', 'creategatekeeper
g-y2k-65921
');
INSERT INTO audit_events VALUES (10, 'ten_95027706ea16f14fb41566cce7cb', 'aud_9568144f22248e53a6144b76ca04', 1781083203669, 'applyMatrix', 'DONE', NULL, 0, 'Tenant', 'ten_95027706ea16f14fb41566cce7cb', 'tenant-5ba192354a', NULL, 'Sample', NULL, '{"matrixDigest":"d490b3ab2a1e9c555475338e35470d7ef6a977edef78409df3f2ba095d3184e2"}', '{"matrixDigest":"b76e8aaa3b7e93a9e8248577eeb4723111e930877ff3bba376860d58a408cecd","matrixVersion":1}', '["Tenant.edit_matrix"]', 'b5c33953-168f-4699-97f2-92b847b02638', 'applymatrix
tenant-5ba192354a
sample');
INSERT INTO audit_events VALUES (11, 'ten_95027706ea16f14fb41566cce7cb', 'aud_fb706bf26a8e31b32f21a0e7e3f3', 1781083203669, 'createCase', 'DONE', 'usr_e02fe1ce9d90e2d73e102e7ffefa', 0, 'Case', 'cas_6e1a98697675a435efae63e2ccdd', '4E871E59', NULL, NULL, NULL, NULL, '{"ownerId":"usr_e02fe1ce9d90e2d73e102e7ffefa"}', '[]', 'd54cd20e-ed99-4230-80e7-794461fc1e98', 'createcase
4e871e59
');
INSERT INTO audit_events VALUES (12, 'ten_95027706ea16f14fb41566cce7cb', 'aud_138237dff7a0074e77625662b51f', 1781083203669, 'createNotificationReceiver', 'DONE', 'usr_e02fe1ce9d90e2d73e102e7ffefa', 0, 'NotificationReceiver', 'rcv_b7287be7c56c8298d78972f6a300', NULL, NULL, NULL, NULL, NULL, '{"ownerId":"usr_e02fe1ce9d90e2d73e102e7ffefa"}', '[]', 'f800ff25-4dd8-4ea2-8469-04e8590ebf09', 'createnotificationreceiver

');
INSERT INTO audit_events VALUES (13, 'ten_95027706ea16f14fb41566cce7cb', 'aud_6d50645d1690217cca8e2f7bf105', 1781083203669, 'activateNotificationReceiver', 'DONE', 'usr_518f5b9bbebb1290af7981327c93', 2, 'NotificationReceiver', 'rcv_7baf272bd78ae8c42cc90fba5578', NULL, NULL, NULL, NULL, '{"status":"INACTIVE"}', '{"status":"ACTIVE"}', '["status"]', 'fdc5ba01-4da9-4237-a865-2902d1dc02d4', 'activatenotificationreceiver

');
INSERT INTO audit_events VALUES (14, 'ten_95027706ea16f14fb41566cce7cb', 'aud_8cf1e5893f7dbc01ef336d17a660', 1781083203669, 'issueGatekeeperUrl', 'DONE', 'usr_e02fe1ce9d90e2d73e102e7ffefa', 0, 'Gatekeeper', 'gat_1f32c46df4cc6ea84b2551527cc2', 'G-Y2K-65921', 'wsp_036ac0d7d2b7b46693701ac9cf31', NULL, NULL, NULL, NULL, '["url"]', '8e8f80f3-f071-4ef2-91d7-468832630cf2', 'issuegatekeeperurl
g-y2k-65921
');
INSERT INTO audit_events VALUES (15, 'ten_95027706ea16f14fb41566cce7cb', 'aud_9a9e052fe659f53005b53af0af14', 1781083203669, 'callGatekeeper', 'DONE', NULL, 0, 'Gatekeeper', 'gat_1f32c46df4cc6ea84b2551527cc2', 'G-Y2K-65921', 'wsp_036ac0d7d2b7b46693701ac9cf31', NULL, NULL, NULL, '{"ownerId":"usr_e02fe1ce9d90e2d73e102e7ffefa"}', '[]', '0d439d4d-84de-498b-8625-f3195993a755', 'callgatekeeper
g-y2k-65921
');
INSERT INTO audit_events VALUES (16, 'ten_95027706ea16f14fb41566cce7cb', 'aud_7b0c8e6011f1af74a4e1248003af', 1781083203669, 'claimExecution', 'DONE', 'usr_e02fe1ce9d90e2d73e102e7ffefa', 0, 'Execution', 'exe_082c983282022ef1ec671d795b75', 'Y2K-C5A8B', 'wsp_036ac0d7d2b7b46693701ac9cf31', NULL, NULL, '{"status":"QUEUED"}', '{"status":"RUNNING"}', '["status"]', 'b25d4f3d-f092-48d3-8076-e55a5121b7c1', 'claimexecution
y2k-c5a8b
');
INSERT INTO audit_events VALUES (17, 'ten_95027706ea16f14fb41566cce7cb', 'aud_0d08ebd823ab93e94e378d6c271e', 1781083203669, 'finishExecution', 'DONE', 'usr_e02fe1ce9d90e2d73e102e7ffefa', 0, 'Execution', 'exe_082c983282022ef1ec671d795b75', 'Y2K-C5A8B', 'wsp_036ac0d7d2b7b46693701ac9cf31', NULL, NULL, '{"status":"RUNNING"}', '{"status":"FAILURE"}', '["status"]', '8e2a3c58-0a94-4ce7-817d-3a77498c5d93', 'finishexecution
y2k-c5a8b
');
INSERT INTO audit_events VALUES (18, 'ten_95027706ea16f14fb41566cce7cb', 'aud_4804035a4e4e69945df0cac870f9', 1781083203669, 'assignWorkspaceAdmin', 'DONE', 'usr_518f5b9bbebb1290af7981327c93', 2, 'User', 'usr_ee748bf3935d70fc94baec03e4ca', NULL, 'wsp_036ac0d7d2b7b46693701ac9cf31', NULL, NULL, '{"roles":[{"workspaceId":"wsp_036ac0d7d2b7b46693701ac9cf31","workspaceKey":"Y2K","role":"MEMBER"}]}', '{"roles":[{"workspaceId":"wsp_036ac0d7d2b7b46693701ac9cf31","workspaceKey":"Y2K","role":"ADMIN","expiresAt":1783675203669}]}', '["memberships"]', '3d312df0-3a88-4bf4-a9e9-1339b2783e80', 'assignworkspaceadmin

');
INSERT INTO audit_events VALUES (19, 'ten_95027706ea16f14fb41566cce7cb', 'aud_56a6142317061179f47bd500464b', 1781083203669, 'requestWorkspaceAccess', 'DONE', 'usr_e02fe1ce9d90e2d73e102e7ffefa', 0, 'AccessRequest', 'req_a50c42d41192f72c1bb672988210', 'Y2K', 'wsp_036ac0d7d2b7b46693701ac9cf31', 'Sample', NULL, NULL, '{"status":"PENDING","ownerId":"usr_e02fe1ce9d90e2d73e102e7ffefa"}', '[]', '3cc6bef7-b5f9-420f-8336-edb614373a69', 'requestworkspaceaccess
y2k
sample');
INSERT INTO audit_events VALUES (20, 'ten_95027706ea16f14fb41566cce7cb', 'aud_fab32bce52219fcfeee687cd2295', 1781083203669, 'startCertification', 'DONE', 'usr_518f5b9bbebb1290af7981327c93', 2, 'Certification', 'crt_702624b197b47ee4f4ee839578f4', NULL, NULL, NULL, NULL, NULL, NULL, '[]', 'be3155f1-43bc-4d73-8ccb-aeaab82d46ee', 'startcertification

');
INSERT INTO audit_events VALUES (21, 'ten_95027706ea16f14fb41566cce7cb', 'aud_2417a65f968a2cd052d6446db871', 1781083203669, 'closeCertification', 'DONE', 'usr_518f5b9bbebb1290af7981327c93', 2, 'Certification', 'crt_702624b197b47ee4f4ee839578f4', NULL, NULL, NULL, NULL, NULL, NULL, '[]', '89afcf41-21a9-419e-9f49-67a39c504b76', 'closecertification

');
INSERT INTO audit_events VALUES (22, 'ten_95027706ea16f14fb41566cce7cb', 'aud_1aa0fc7f14a52ca12d9227168443', 1781083203669, 'createApiToken', 'DONE', 'usr_e02fe1ce9d90e2d73e102e7ffefa', 0, 'ApiToken', 'tok_31e381e7c85c5360cc8cb0129f76', NULL, NULL, NULL, NULL, NULL, '{"tokenPermissions":["CASE_LIST"],"tokenWorkspaceIds":null}', '[]', '8579a15d-b42b-4e00-8d03-226d56115946', 'createapitoken

');
INSERT INTO audit_events VALUES (23, 'ten_95027706ea16f14fb41566cce7cb', 'aud_fad2b2995d9390aee5673bcc161e', 1781083203669, 'suspendUser', 'DONE', 'usr_518f5b9bbebb1290af7981327c93', 2, 'User', 'usr_ee748bf3935d70fc94baec03e4ca', NULL, NULL, 'Sample', NULL, '{"status":"ACTIVE"}', '{"status":"SUSPENDED"}', '["status"]', 'afdf5496-cf88-47a5-87d2-740651b567ce', 'suspenduser

sample');
INSERT INTO audit_events VALUES (24, 'ten_95027706ea16f14fb41566cce7cb', 'aud_6f3db35b6445b919979750bb5a08', 1781083203669, 'disableUser', 'DONE', 'usr_518f5b9bbebb1290af7981327c93', 2, 'User', 'usr_83bdb579710ec5b1e2851ea0de6a', NULL, NULL, NULL, NULL, '{"status":"ACTIVE","isGlobalAdmin":false,"roles":[]}', '{"status":"DISABLED","isGlobalAdmin":false,"roles":[]}', '["status"]', '7833a975-a50b-40a7-8214-58d6b541b76f', 'disableuser

');
INSERT INTO audit_events VALUES (25, 'ten_95027706ea16f14fb41566cce7cb', 'aud_3a7efd27a94f1d14c0f43939759b', 1781083203669, 'inviteUser', 'DONE', 'usr_518f5b9bbebb1290af7981327c93', 0, 'User', 'usr_1cdad97b9641cde849ab155c7c5e', NULL, NULL, NULL, NULL, NULL, '{"status":"INVITED"}', '[]', 'e448aeb7-8f0c-4bc9-8b1b-73093b344ee0', 'inviteuser

');
INSERT INTO audit_events VALUES (26, 'ten_95027706ea16f14fb41566cce7cb', 'aud_04582a4b6bc93b9a4f50d8379b3a', 1781083203669, 'assignGlobalAdmin', 'DONE', 'usr_518f5b9bbebb1290af7981327c93', 2, 'User', 'usr_1cdad97b9641cde849ab155c7c5e', NULL, NULL, NULL, NULL, '{"isGlobalAdmin":false}', '{"isGlobalAdmin":true}', '["isGlobalAdmin"]', '6633a54c-a2bf-41db-b0a6-db476b1afb7a', 'assignglobaladmin

');
INSERT INTO audit_events VALUES (27, 'ten_95027706ea16f14fb41566cce7cb', 'aud_af7a1d4a148dfc66a7195e12529b', 1781083203669, 'createApiToken', 'DONE', 'usr_e02fe1ce9d90e2d73e102e7ffefa', 0, 'ApiToken', 'tok_f915f4007b5fe0a590eada573551', NULL, NULL, NULL, NULL, NULL, NULL, '[]', '139ef3c4-3cd5-421f-b1e4-499f68dd52ff', 'createapitoken

');
INSERT INTO audit_events VALUES (28, 'ten_95027706ea16f14fb41566cce7cb', 'aud_65c419259b68728ed7a99db8b22e', 1781083203669, 'setSingleSignOn', 'DONE', NULL, 0, 'Tenant', 'ten_95027706ea16f14fb41566cce7cb', 'tenant-5ba192354a', NULL, '--issuer https://id.example.com --client-id sample-client', NULL, NULL, NULL, '[]', '411cc054-831d-4cbc-92cb-00b4c597d31c', 'setsinglesignon
tenant-5ba192354a
--issuerhttps://id.example.com--client-idsample-client');
INSERT INTO audit_events VALUES (29, 'ten_95027706ea16f14fb41566cce7cb', 'aud_c571bc0b88416dc70765b5e08aeb', 1781083203669, 'linkIdentity', 'DONE', 'usr_e02fe1ce9d90e2d73e102e7ffefa', 0, 'User', 'usr_e02fe1ce9d90e2d73e102e7ffefa', NULL, NULL, 'https://id.example.com c8cd3c6427301eaf6665bccacd65ddb614527acc843a15463e3faba57124c351', NULL, NULL, NULL, '[]', 'c350a74c-3b7d-49bf-846e-bc677e8dd460', 'linkidentity

https://id.example.comc8cd3c6427301eaf6665bccacd65ddb614527acc843a15463e3faba57124c351');
INSERT INTO audit_events VALUES (30, 'ten_95027706ea16f14fb41566cce7cb', 'aud_4c433517b27e54de0be6367e139f', 1781083203669, 'issueScimToken', 'DONE', NULL, 0, 'Tenant', 'ten_95027706ea16f14fb41566cce7cb', 'tenant-5ba192354a', NULL, NULL, NULL, NULL, NULL, '[]', '290594c0-0169-4e0c-b519-84f88f529051', 'issuescimtoken
tenant-5ba192354a
');
INSERT INTO audit_events VALUES (31, 'ten_95027706ea16f14fb41566cce7cb', 'aud_532cd0dc4d5876ba383452f410c0', 1781083203669, 'inviteUser', 'DONE', NULL, 0, 'User', 'usr_5f1ada837dc3fc2fd1a6f88f09ac', NULL, NULL, 'By the directory (SCIM)', NULL, NULL, '{"status":"INVITED"}', '[]', '8afb40a0-fb26-4338-bddb-0deea7ae7aaa', 'inviteuser

bythedirectory(scim)');
INSERT INTO audit_events VALUES (32, 'ten_95027706ea16f14fb41566cce7cb', 'aud_c196855a596a4569b8cdf228aa90', 1781083203669, 'suspendUser', 'DONE', NULL, 0, 'User', 'usr_5f1ada837dc3fc2fd1a6f88f09ac', NULL, NULL, 'By the directory (SCIM)', NULL, '{"status":"INVITED"}', '{"status":"SUSPENDED"}', '["status"]', '8afb40a0-fb26-4338-bddb-0deea7ae7aaa', 'suspenduser

bythedirectory(scim)');
CREATE TABLE "rate_limits" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "bucket" varchar(64) NOT NULL, "hits" integer NOT NULL, "resetAt" bigint NOT NULL);
CREATE UNIQUE INDEX "rate_limits_bucket" ON "rate_limits" ("bucket") ;
CREATE INDEX "rate_limits_resetAt" ON "rate_limits" ("resetAt") ;
INSERT INTO rate_limits VALUES (1, '309c9e8a6a805cd68bc763de2905d46335243084a0a203627ee9d346ae85d263', 1, 1781083263669);
INSERT INTO rate_limits VALUES (2, '4772b7395bfe75f33bec150b72c72d4169bc0da0f160e0d521cfec36f51fec49', 1, 1781086803669);
INSERT INTO rate_limits VALUES (3, 'f741270dcc3dd1f3e2a5116e19e9ba3775dd8990cd4b5a1bfd705569dbc46ea1', 1, 1781086803669);
CREATE TABLE "case_versions" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "version" integer NOT NULL, "usedUntil" bigint NOT NULL, "caseId" varchar(64) NOT NULL, "key" varchar(64) NOT NULL, "name" varchar(1000) NOT NULL, "description" text, "executor" varchar(1000), "labelsJson" text NOT NULL);
CREATE UNIQUE INDEX "case_versions_caseId_version" ON "case_versions" ("tenantId", "caseId", "version") ;
CREATE INDEX "case_versions_usedUntil" ON "case_versions" ("usedUntil") ;
INSERT INTO case_versions VALUES (1, 'ten_95027706ea16f14fb41566cce7cb', 1, 1781086803669, 'cas_13a482b924a7628d83708d4d18c0', '75630BF0', 'Sample Case', NULL, NULL, '[]');
CREATE TABLE "execution_cases" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "executionId" varchar(64) NOT NULL, "versionsJson" text NOT NULL, CONSTRAINT "execution_cases_executionId_fk" FOREIGN KEY ("tenantId", "executionId") REFERENCES "executions" ("tenantId", "id") ON DELETE CASCADE ON UPDATE NO ACTION);
CREATE UNIQUE INDEX "execution_cases_executionId" ON "execution_cases" ("tenantId", "executionId") ;
INSERT INTO execution_cases VALUES (1, 'ten_95027706ea16f14fb41566cce7cb', 'exe_082c983282022ef1ec671d795b75', '[1]');
CREATE TABLE "promised_roles" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "userId" varchar(64) NOT NULL, "workspaceId" varchar(64), "givenAs" varchar(64) NOT NULL, "role" varchar(64) NOT NULL, "giverId" varchar(64), "expiresAt" bigint, CONSTRAINT "promised_roles_userId_fk" FOREIGN KEY ("tenantId", "userId") REFERENCES "users" ("tenantId", "id") ON DELETE NO ACTION ON UPDATE NO ACTION);
CREATE INDEX "promised_roles_userId" ON "promised_roles" ("tenantId", "userId") ;
INSERT INTO promised_roles VALUES (1, 'ten_95027706ea16f14fb41566cce7cb', 'usr_1cdad97b9641cde849ab155c7c5e', NULL, 'GLOBAL_ADMIN', 'GLOBAL_ADMIN', 'usr_518f5b9bbebb1290af7981327c93', NULL);
CREATE TABLE "case_labels" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "caseId" varchar(64) NOT NULL, "labelHash" varchar(64) NOT NULL, "label" varchar(1000) NOT NULL, CONSTRAINT "case_labels_caseId_fk" FOREIGN KEY ("tenantId", "caseId") REFERENCES "cases" ("tenantId", "id") ON DELETE CASCADE ON UPDATE NO ACTION);
CREATE UNIQUE INDEX "case_labels_caseId_labelHash" ON "case_labels" ("tenantId", "caseId", "labelHash") ;
CREATE INDEX "case_labels_labelHash_caseId" ON "case_labels" ("tenantId", "labelHash", "caseId") ;
INSERT INTO case_labels VALUES (1, 'ten_95027706ea16f14fb41566cce7cb', 'cas_6e1a98697675a435efae63e2ccdd', '4a99557e4033c3539de2eb65472017cad5f9557f7a0625a09f1c3f6e2ba69c4c', 'é');
CREATE TABLE "changes" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "kind" varchar(64) NOT NULL, "subjectId" varchar(64) NOT NULL, "workspaceId" varchar(64), "pipelineId" varchar(64), "status" varchar(64), "createdAt" bigint NOT NULL);
CREATE INDEX "changes_createdAt" ON "changes" ("createdAt") ;
INSERT INTO changes VALUES (1, 'ten_95027706ea16f14fb41566cce7cb', 'RIGHTS', '', NULL, NULL, NULL, 1781083203669);
INSERT INTO changes VALUES (2, 'ten_95027706ea16f14fb41566cce7cb', 'RIGHTS', '', NULL, NULL, NULL, 1781083203669);
INSERT INTO changes VALUES (3, 'ten_95027706ea16f14fb41566cce7cb', 'RIGHTS', '', NULL, NULL, NULL, 1781083203669);
INSERT INTO changes VALUES (4, 'ten_95027706ea16f14fb41566cce7cb', 'RIGHTS', '', NULL, NULL, NULL, 1781083203669);
INSERT INTO changes VALUES (5, 'ten_95027706ea16f14fb41566cce7cb', 'ACCESS', 'usr_7b309980ac6f4717ae95ac8366ed', NULL, NULL, NULL, 1781083203669);
INSERT INTO changes VALUES (6, 'ten_95027706ea16f14fb41566cce7cb', 'RIGHTS', '', NULL, NULL, NULL, 1781083203669);
INSERT INTO changes VALUES (7, 'ten_95027706ea16f14fb41566cce7cb', 'ACCESS', 'usr_e02fe1ce9d90e2d73e102e7ffefa', NULL, NULL, NULL, 1781083203669);
INSERT INTO changes VALUES (8, 'ten_95027706ea16f14fb41566cce7cb', 'RIGHTS', '', NULL, NULL, NULL, 1781083203669);
INSERT INTO changes VALUES (9, 'ten_95027706ea16f14fb41566cce7cb', 'ACCESS', 'usr_ee748bf3935d70fc94baec03e4ca', NULL, NULL, NULL, 1781083203669);
INSERT INTO changes VALUES (10, 'ten_95027706ea16f14fb41566cce7cb', 'RIGHTS', '', NULL, NULL, NULL, 1781083203669);
INSERT INTO changes VALUES (11, 'ten_95027706ea16f14fb41566cce7cb', 'ACCESS', '', NULL, NULL, NULL, 1781083203669);
INSERT INTO changes VALUES (12, 'ten_95027706ea16f14fb41566cce7cb', 'RIGHTS', '', NULL, NULL, NULL, 1781083203669);
INSERT INTO changes VALUES (13, 'ten_95027706ea16f14fb41566cce7cb', 'RIGHTS', '', NULL, NULL, NULL, 1781083203669);
INSERT INTO changes VALUES (14, 'ten_95027706ea16f14fb41566cce7cb', 'RIGHTS', '', NULL, NULL, NULL, 1781083203669);
INSERT INTO changes VALUES (15, 'ten_95027706ea16f14fb41566cce7cb', 'EXECUTION', 'exe_082c983282022ef1ec671d795b75', 'wsp_036ac0d7d2b7b46693701ac9cf31', 'pip_f5c07b2aa4a9cc8b281ea54f9425', 'QUEUED', 1781083203669);
INSERT INTO changes VALUES (16, 'ten_95027706ea16f14fb41566cce7cb', 'EXECUTION', 'exe_082c983282022ef1ec671d795b75', 'wsp_036ac0d7d2b7b46693701ac9cf31', 'pip_f5c07b2aa4a9cc8b281ea54f9425', 'RUNNING', 1781083203669);
INSERT INTO changes VALUES (17, 'ten_95027706ea16f14fb41566cce7cb', 'EXECUTION', 'exe_082c983282022ef1ec671d795b75', 'wsp_036ac0d7d2b7b46693701ac9cf31', 'pip_f5c07b2aa4a9cc8b281ea54f9425', 'FAILURE', 1781083203669);
INSERT INTO changes VALUES (18, 'ten_95027706ea16f14fb41566cce7cb', 'ACCESS', 'usr_ee748bf3935d70fc94baec03e4ca', NULL, NULL, NULL, 1781083203669);
INSERT INTO changes VALUES (19, 'ten_95027706ea16f14fb41566cce7cb', 'RIGHTS', '', NULL, NULL, NULL, 1781083203669);
INSERT INTO changes VALUES (20, 'ten_95027706ea16f14fb41566cce7cb', 'RIGHTS', '', NULL, NULL, NULL, 1781083203669);
INSERT INTO changes VALUES (21, 'ten_95027706ea16f14fb41566cce7cb', 'RIGHTS', '', NULL, NULL, NULL, 1781083203669);
INSERT INTO changes VALUES (22, 'ten_95027706ea16f14fb41566cce7cb', 'RIGHTS', '', NULL, NULL, NULL, 1781083203669);
INSERT INTO changes VALUES (23, 'ten_95027706ea16f14fb41566cce7cb', 'RIGHTS', '', NULL, NULL, NULL, 1781083203669);
INSERT INTO changes VALUES (24, 'ten_95027706ea16f14fb41566cce7cb', 'RIGHTS', '', NULL, NULL, NULL, 1781083203669);
INSERT INTO changes VALUES (25, 'ten_95027706ea16f14fb41566cce7cb', 'ACCESS', 'usr_1cdad97b9641cde849ab155c7c5e', NULL, NULL, NULL, 1781083203669);
INSERT INTO changes VALUES (26, 'ten_95027706ea16f14fb41566cce7cb', 'RIGHTS', '', NULL, NULL, NULL, 1781083203669);
INSERT INTO changes VALUES (27, 'ten_95027706ea16f14fb41566cce7cb', 'RIGHTS', '', NULL, NULL, NULL, 1781083203669);
INSERT INTO changes VALUES (28, 'ten_95027706ea16f14fb41566cce7cb', 'RIGHTS', '', NULL, NULL, NULL, 1781083203669);
INSERT INTO changes VALUES (29, 'ten_95027706ea16f14fb41566cce7cb', 'RIGHTS', '', NULL, NULL, NULL, 1781083203669);
INSERT INTO changes VALUES (30, 'ten_95027706ea16f14fb41566cce7cb', 'RIGHTS', '', NULL, NULL, NULL, 1781083203669);
CREATE TABLE "matrix_versions" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "id" varchar(64) NOT NULL, "number" integer NOT NULL, "createdAt" bigint NOT NULL, "actorId" varchar(64), "operator" varchar(1000), "reason" text NOT NULL, "digest" varchar(64) NOT NULL, "followsServer" integer NOT NULL, "cellsJson" text NOT NULL, "changesJson" text NOT NULL);
CREATE UNIQUE INDEX "matrix_versions_id" ON "matrix_versions" ("tenantId", "id") ;
CREATE UNIQUE INDEX "matrix_versions_number" ON "matrix_versions" ("tenantId", "number") ;
CREATE INDEX "matrix_versions_by_tenantId" ON "matrix_versions" ("tenantId", "seq") ;
INSERT INTO matrix_versions VALUES (1, 'ten_95027706ea16f14fb41566cce7cb', 'mxv_419d23b3e07dacf40220c324b734', 1, 1781083203669, NULL, NULL, 'Sample', 'b76e8aaa3b7e93a9e8248577eeb4723111e930877ff3bba376860d58a408cecd', 0, '{"CASE_LIST":["owner","global_admin","workspace_admin","workspace_member","no_workspace_role"],"CASE_CREATE":["owner","global_admin","workspace_admin","workspace_member","no_workspace_role"],"CASE_READ":["owner","global_admin","workspace_admin","workspace_member","no_workspace_role"],"CASE_EDIT":["owner","global_admin"],"CASE_DELETE":["global_admin"],"WORKSPACE_LIST":["owner","global_admin","workspace_admin","workspace_member"],"WORKSPACE_CREATE":["global_admin"],"WORKSPACE_READ":["owner","global_admin","workspace_admin"],"WORKSPACE_EDIT":["owner","global_admin","workspace_admin"],"WORKSPACE_GRANT_ACCESS":["owner","workspace_admin","workspace_member"],"WORKSPACE_REVOKE_ACCESS":["owner","workspace_admin"],"WORKSPACE_ASSIGN_OWNER":["owner","global_admin","workspace_admin"],"PIPELINE_LIST":["owner","workspace_admin","workspace_member"],"PIPELINE_CREATE":["owner","workspace_admin","workspace_member"],"PIPELINE_READ":["owner","workspace_admin","workspace_member"],"PIPELINE_EDIT":["owner","workspace_admin"],"PIPELINE_MANUAL_TRIGGER_EXECUTION":["owner","workspace_admin","workspace_member"],"PIPELINE_DELETE":["owner","workspace_admin"],"PLAN_LIST":["owner","workspace_admin","workspace_member"],"PLAN_CREATE":["owner","workspace_admin","workspace_member"],"PLAN_READ":["owner","workspace_admin","workspace_member"],"PLAN_EDIT":["owner","workspace_admin"],"PLAN_DELETE":["owner","workspace_admin"],"GATEKEEPER_LIST":["owner","workspace_admin","workspace_member"],"GATEKEEPER_CREATE":["owner","workspace_admin","workspace_member"],"GATEKEEPER_READ":["owner","workspace_admin","workspace_member"],"GATEKEEPER_EDIT":["owner","workspace_admin"],"GATEKEEPER_DELETE":["owner","workspace_admin"],"USER_LIST":["owner","global_admin","workspace_admin","workspace_member","no_workspace_role"],"USER_LIST_ALL_STATUS":["global_admin"],"USER_ADD":["owner","global_admin","workspace_admin","workspace_member","no_workspace_role"],"USER_READ":["owner","global_admin","workspace_admin","workspace_member","no_workspace_role"],"USER_EDIT":["owner","global_admin"],"USER_SUSPEND":["owner","global_admin"],"USER_DISABLE":["global_admin"],"USER_ASSIGN_GLOBAL_ADMIN":["global_admin"],"USER_ASSIGN_WORKSPACE_ADMIN":["global_admin","workspace_admin"],"USER_GRANT_WORKSPACE_ACCESS":["workspace_admin","workspace_member"],"USER_REVOKE_WORKSPACE_ACCESS":["owner","workspace_admin"],"NOTIFICATION_RECEIVER_LIST":["owner","global_admin","workspace_admin","workspace_member","no_workspace_role"],"NOTIFICATION_RECEIVER_CREATE":["owner","global_admin","workspace_admin","workspace_member","no_workspace_role"],"NOTIFICATION_RECEIVER_READ":["owner","global_admin"],"NOTIFICATION_RECEIVER_EDIT":["owner","global_admin"],"NOTIFICATION_RECEIVER_DELETE":["owner","global_admin"],"NOTIFICATION_RECEIVER_ACTIVATE":["global_admin"],"TENANT_ACCESS":["owner","global_admin","workspace_admin","workspace_member","no_workspace_role"],"TENANT_CREATE":[],"TENANT_READ":["owner","global_admin","workspace_admin","workspace_member","no_workspace_role"],"TENANT_EDIT":["owner","global_admin"],"TENANT_DELETE":[],"TENANT_EDIT_MATRIX":["global_admin"]}', '[{"permission":"TENANT_EDIT_MATRIX","column":"GLOBAL_ADMIN","allowed":true}]');
CREATE TABLE "access_requests" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "id" varchar(64) NOT NULL, "ownerId" varchar(64) NOT NULL, "key" varchar(64) NOT NULL, "workspaceId" varchar(64), "role" varchar(64) NOT NULL, "reason" text NOT NULL, "expiresAt" bigint, "status" varchar(64) NOT NULL, "createdAt" bigint NOT NULL, "lapsesAt" bigint NOT NULL, "decidedAt" bigint, "deciderId" varchar(64), "decisionReason" text, CONSTRAINT "access_requests_ownerId_fk" FOREIGN KEY ("tenantId", "ownerId") REFERENCES "users" ("tenantId", "id") ON DELETE NO ACTION ON UPDATE NO ACTION);
CREATE UNIQUE INDEX "access_requests_id" ON "access_requests" ("tenantId", "id") ;
CREATE INDEX "access_requests_lapsesAt" ON "access_requests" ("lapsesAt") ;
CREATE INDEX "access_requests_by_tenantId" ON "access_requests" ("tenantId", "seq") ;
CREATE INDEX "access_requests_by_ownerId" ON "access_requests" ("tenantId", "ownerId", "seq") ;
INSERT INTO access_requests VALUES (1, 'ten_95027706ea16f14fb41566cce7cb', 'req_a50c42d41192f72c1bb672988210', 'usr_e02fe1ce9d90e2d73e102e7ffefa', 'Y2K', 'wsp_036ac0d7d2b7b46693701ac9cf31', 'ADMIN', 'Sample', 1783675203669, 'PENDING', 1781083203669, 1781688003669, NULL, NULL, NULL);
CREATE TABLE "certifications" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "id" varchar(64) NOT NULL, "createdAt" bigint NOT NULL, "dueAt" bigint, "starterId" varchar(64) NOT NULL, "closedAt" bigint, "closerId" varchar(64), "closerName" varchar(1000));
CREATE UNIQUE INDEX "certifications_id" ON "certifications" ("tenantId", "id") ;
CREATE INDEX "certifications_by_tenantId" ON "certifications" ("tenantId", "seq") ;
INSERT INTO certifications VALUES (1, 'ten_95027706ea16f14fb41566cce7cb', 'crt_702624b197b47ee4f4ee839578f4', 1781083203669, NULL, 'usr_518f5b9bbebb1290af7981327c93', 1781083203669, 'usr_518f5b9bbebb1290af7981327c93', 'Admin');
CREATE TABLE "certification_items" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "id" varchar(64) NOT NULL, "certificationId" varchar(64) NOT NULL, "userId" varchar(64) NOT NULL, "userName" varchar(1000) NOT NULL, "userEmail" varchar(254) NOT NULL, "workspaceId" varchar(64), "key" varchar(64), "role" varchar(64) NOT NULL, "expiresAt" bigint, "findingsJson" text NOT NULL, "state" varchar(64) NOT NULL, "deciderId" varchar(64), "deciderName" varchar(1000), "decidedAt" bigint, "reason" text, "roleAfter" varchar(64), CONSTRAINT "certification_items_certificationId_fk" FOREIGN KEY ("tenantId", "certificationId") REFERENCES "certifications" ("tenantId", "id") ON DELETE NO ACTION ON UPDATE NO ACTION);
CREATE UNIQUE INDEX "certification_items_id" ON "certification_items" ("tenantId", "id") ;
CREATE INDEX "certification_items_by_certificationId" ON "certification_items" ("tenantId", "certificationId", "seq") ;
INSERT INTO certification_items VALUES (1, 'ten_95027706ea16f14fb41566cce7cb', 'cti_dc8e4e16cec2ecf5428f50e48e87', 'crt_702624b197b47ee4f4ee839578f4', 'usr_518f5b9bbebb1290af7981327c93', 'Admin', 'admin@example.com', NULL, NULL, 'GLOBAL_ADMIN', NULL, '[]', 'UNDECIDABLE', NULL, NULL, NULL, NULL, NULL);
INSERT INTO certification_items VALUES (2, 'ten_95027706ea16f14fb41566cce7cb', 'cti_ea6bbf5a6a717d3085a215c9bf27', 'crt_702624b197b47ee4f4ee839578f4', 'usr_7b309980ac6f4717ae95ac8366ed', 'lead', 'lead@example.com', 'wsp_036ac0d7d2b7b46693701ac9cf31', 'Y2K', 'ADMIN', NULL, '[]', 'UNDECIDED', NULL, NULL, NULL, NULL, NULL);
INSERT INTO certification_items VALUES (3, 'ten_95027706ea16f14fb41566cce7cb', 'cti_68cd2f4dad8c2015ec122b844ece', 'crt_702624b197b47ee4f4ee839578f4', 'usr_e02fe1ce9d90e2d73e102e7ffefa', 'owner', 'owner@example.com', 'wsp_036ac0d7d2b7b46693701ac9cf31', 'Y2K', 'MEMBER', NULL, '[]', 'UNDECIDED', NULL, NULL, NULL, NULL, NULL);
INSERT INTO certification_items VALUES (4, 'ten_95027706ea16f14fb41566cce7cb', 'cti_9b17adfef80d34345ab651a90ca7', 'crt_702624b197b47ee4f4ee839578f4', 'usr_ee748bf3935d70fc94baec03e4ca', 'member', 'member@example.com', 'wsp_036ac0d7d2b7b46693701ac9cf31', 'Y2K', 'ADMIN', 1783675203669, '[]', 'UNDECIDED', NULL, NULL, NULL, NULL, NULL);
CREATE TABLE "sso_providers" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "issuer" varchar(1000) NOT NULL, "clientId" varchar(1000) NOT NULL, "clientSecret" varchar(1000) NOT NULL, "isRequired" integer NOT NULL, "trustsEmail" integer NOT NULL, "flowKey" varchar(64) NOT NULL);
CREATE INDEX "sso_providers_by_tenantId" ON "sso_providers" ("tenantId", "seq") ;
INSERT INTO sso_providers VALUES (1, 'ten_95027706ea16f14fb41566cce7cb', 'https://id.example.com', 'sample-client', 'a sample client secret: 100%+~', 0, 0, '52220c5745f9d1e16d2c5c1363648e9179ee9f9b761edbee38a05fe69f3bb5e4');
CREATE TABLE "sso_identities" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "userId" varchar(64) NOT NULL, "issuer" varchar(1000) NOT NULL, "identityHash" varchar(64) NOT NULL, CONSTRAINT "sso_identities_userId_fk" FOREIGN KEY ("tenantId", "userId") REFERENCES "users" ("tenantId", "id") ON DELETE NO ACTION ON UPDATE NO ACTION);
CREATE UNIQUE INDEX "sso_identities_userId" ON "sso_identities" ("tenantId", "userId") ;
CREATE UNIQUE INDEX "sso_identities_identityHash" ON "sso_identities" ("tenantId", "identityHash") ;
INSERT INTO sso_identities VALUES (1, 'ten_95027706ea16f14fb41566cce7cb', 'usr_e02fe1ce9d90e2d73e102e7ffefa', 'https://id.example.com', 'e4691a7f8e2c92ea29a1291ba45fceb0a74351d4d7ddf281472bd2fcdbeed2f6');
CREATE TABLE "scim_tokens" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "hash" varchar(64) NOT NULL);
CREATE UNIQUE INDEX "scim_tokens_hash" ON "scim_tokens" ("hash") ;
CREATE INDEX "scim_tokens_by_tenantId" ON "scim_tokens" ("tenantId", "seq") ;
INSERT INTO scim_tokens VALUES (1, 'ten_95027706ea16f14fb41566cce7cb', '3f355ecf3d9ad5142d7cd961df10f5fcff4d6c371c3849f7905482a118ec2402');
CREATE TABLE "directory_entries" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "userId" varchar(64) NOT NULL, "userName" varchar(254), "userNameHash" varchar(64), "externalId" varchar(254), "givenName" varchar(1000), "familyName" varchar(1000), "formattedName" varchar(1000), "isDeleted" integer NOT NULL, CONSTRAINT "directory_entries_userId_fk" FOREIGN KEY ("tenantId", "userId") REFERENCES "users" ("tenantId", "id") ON DELETE NO ACTION ON UPDATE NO ACTION);
CREATE UNIQUE INDEX "directory_entries_userId" ON "directory_entries" ("tenantId", "userId") ;
CREATE UNIQUE INDEX "directory_entries_userNameHash" ON "directory_entries" ("tenantId", "userNameHash") ;
CREATE INDEX "directory_entries_externalId" ON "directory_entries" ("tenantId", "externalId") ;
INSERT INTO directory_entries VALUES (1, 'ten_95027706ea16f14fb41566cce7cb', 'usr_5f1ada837dc3fc2fd1a6f88f09ac', NULL, NULL, NULL, NULL, NULL, NULL, 0);
CREATE TABLE "directory_suspensions" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "userId" varchar(64) NOT NULL, "statusWithout" varchar(64) NOT NULL, CONSTRAINT "directory_suspensions_userId_fk" FOREIGN KEY ("tenantId", "userId") REFERENCES "users" ("tenantId", "id") ON DELETE NO ACTION ON UPDATE NO ACTION);
CREATE UNIQUE INDEX "directory_suspensions_userId" ON "directory_suspensions" ("tenantId", "userId") ;
INSERT INTO directory_suspensions VALUES (1, 'ten_95027706ea16f14fb41566cce7cb', 'usr_5f1ada837dc3fc2fd1a6f88f09ac', 'INVITED');
