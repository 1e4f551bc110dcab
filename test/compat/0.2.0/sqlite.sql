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
INSERT INTO tenants VALUES (1, 'ten_d0e24a2d8c606689e8cabecfdf15', 'Sample tenant-7cbb287882', 1, 1781083203598, 1781083203598, 'tenant-7cbb287882', 'usr_0bf6b247c17a3726baf05c8d6a69', '195bd38341493894f853b8474a3ac9ff', 0, 'mxv_77b4370ae12f950b08d4d10925ac', 1783675203598, NULL);
CREATE TABLE "users" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "id" varchar(64) NOT NULL, "name" varchar(1000) NOT NULL, "version" integer NOT NULL, "createdAt" bigint NOT NULL, "updatedAt" bigint NOT NULL, "email" varchar(254) NOT NULL, "status" varchar(64) NOT NULL, "globalAdminSince" bigint, "lastActiveAt" bigint, "searchText" text NOT NULL, "addressSearchText" text, "sortName" varchar(254), "globalAdminExpiresAt" bigint, CONSTRAINT "users_tenantId_fk" FOREIGN KEY ("tenantId") REFERENCES "tenants" ("id") ON DELETE NO ACTION ON UPDATE NO ACTION);
CREATE UNIQUE INDEX "users_id" ON "users" ("tenantId", "id") ;
CREATE UNIQUE INDEX "users_email" ON "users" ("tenantId", "email") ;
CREATE INDEX "users_globalAdminSince" ON "users" ("tenantId", "globalAdminSince") ;
CREATE INDEX "users_by_tenantId" ON "users" ("tenantId", "seq") ;
CREATE INDEX "users_by_status" ON "users" ("tenantId", "status", "seq") ;
CREATE INDEX "users_by_tenantId_sortName" ON "users" ("tenantId", "sortName", "seq") ;
CREATE INDEX "users_by_tenantId_createdAt" ON "users" ("tenantId", "createdAt", "seq") ;
CREATE INDEX "users_by_tenantId_updatedAt" ON "users" ("tenantId", "updatedAt", "seq") ;
INSERT INTO users VALUES (1, 'ten_d0e24a2d8c606689e8cabecfdf15', 'usr_0bf6b247c17a3726baf05c8d6a69', 'Admin', 1, 1781083203598, 1781083203598, 'admin@example.com', 'ACTIVE', 1781083203598, 1781083203598, 'admin', 'admin@example.com', 'admin', NULL);
INSERT INTO users VALUES (2, 'ten_d0e24a2d8c606689e8cabecfdf15', 'usr_53f94664719ead9f9d95f38d5384', 'lead', 1, 1781083203598, 1781083203598, 'lead@example.com', 'ACTIVE', NULL, 1781083203598, 'lead', 'lead@example.com', 'lead', NULL);
INSERT INTO users VALUES (3, 'ten_d0e24a2d8c606689e8cabecfdf15', 'usr_2dd47ce3f46a030b61dcf32459b9', 'owner', 1, 1781083203598, 1781083203598, 'owner@example.com', 'ACTIVE', NULL, 1781083203598, 'owner', 'owner@example.com', 'owner', NULL);
INSERT INTO users VALUES (4, 'ten_d0e24a2d8c606689e8cabecfdf15', 'usr_553f80ec051c439a79a5ec592f16', 'member', 2, 1781083203598, 1781083203598, 'member@example.com', 'SUSPENDED', NULL, 1781083203598, 'member', 'member@example.com', 'member', NULL);
INSERT INTO users VALUES (5, 'ten_d0e24a2d8c606689e8cabecfdf15', 'usr_7b29ef4fab925602e61469fb038c', 'outsider', 2, 1781083203598, 1781083203598, 'outsider@example.com', 'DISABLED', NULL, 1781083203598, 'outsider', 'outsider@example.com', 'outsider', NULL);
INSERT INTO users VALUES (6, 'ten_d0e24a2d8c606689e8cabecfdf15', 'usr_3dfc09653a644bdb014cef391a74', 'Invited user', 2, 1781083203598, 1781083203598, 'invited@example.com', 'INVITED', 1781083203598, NULL, 'inviteduser', 'invited@example.com', 'invited user', NULL);
INSERT INTO users VALUES (7, 'ten_d0e24a2d8c606689e8cabecfdf15', 'usr_a74086507b06dd6a787afa8bbb71', 'Invited user', 2, 1781083203598, 1781083203598, 'listed@example.com', 'SUSPENDED', NULL, NULL, 'inviteduser', 'listed@example.com', 'invited user', NULL);
CREATE TABLE "passwords" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "userId" varchar(64) NOT NULL, "hash" varchar(1000) NOT NULL, CONSTRAINT "passwords_userId_fk" FOREIGN KEY ("tenantId", "userId") REFERENCES "users" ("tenantId", "id") ON DELETE NO ACTION ON UPDATE NO ACTION);
CREATE UNIQUE INDEX "passwords_userId" ON "passwords" ("tenantId", "userId") ;
INSERT INTO passwords VALUES (1, 'ten_d0e24a2d8c606689e8cabecfdf15', 'usr_0bf6b247c17a3726baf05c8d6a69', '$argon2id$v=19$m=19456,t=2,p=1$e+Ylur2d166pt+biNwYoPA$wOQpBlSnPnKq4O+BBBktrc3D6vAD2dws/QEoJmY7flA');
INSERT INTO passwords VALUES (2, 'ten_d0e24a2d8c606689e8cabecfdf15', 'usr_53f94664719ead9f9d95f38d5384', '$argon2id$v=19$m=19456,t=2,p=1$e+Ylur2d166pt+biNwYoPA$wOQpBlSnPnKq4O+BBBktrc3D6vAD2dws/QEoJmY7flA');
INSERT INTO passwords VALUES (3, 'ten_d0e24a2d8c606689e8cabecfdf15', 'usr_2dd47ce3f46a030b61dcf32459b9', '$argon2id$v=19$m=19456,t=2,p=1$e+Ylur2d166pt+biNwYoPA$wOQpBlSnPnKq4O+BBBktrc3D6vAD2dws/QEoJmY7flA');
INSERT INTO passwords VALUES (4, 'ten_d0e24a2d8c606689e8cabecfdf15', 'usr_553f80ec051c439a79a5ec592f16', '$argon2id$v=19$m=19456,t=2,p=1$e+Ylur2d166pt+biNwYoPA$wOQpBlSnPnKq4O+BBBktrc3D6vAD2dws/QEoJmY7flA');
CREATE TABLE "credentials" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "id" varchar(64) NOT NULL, "ownerId" varchar(64) NOT NULL, "kind" varchar(64) NOT NULL, "hash" varchar(64) NOT NULL, "name" varchar(1000) NOT NULL, "issuerId" varchar(64), "createdAt" bigint NOT NULL, "expiresAt" bigint, "lastUsedAt" bigint, "revokedAt" bigint, "searchText" text NOT NULL, "limitsJson" text, CONSTRAINT "credentials_ownerId_fk" FOREIGN KEY ("tenantId", "ownerId") REFERENCES "users" ("tenantId", "id") ON DELETE NO ACTION ON UPDATE NO ACTION);
CREATE UNIQUE INDEX "credentials_id" ON "credentials" ("tenantId", "id") ;
CREATE UNIQUE INDEX "credentials_hash" ON "credentials" ("hash") ;
CREATE INDEX "credentials_issuerId" ON "credentials" ("tenantId", "issuerId") ;
CREATE INDEX "credentials_expiresAt" ON "credentials" ("expiresAt") ;
CREATE INDEX "credentials_revokedAt" ON "credentials" ("revokedAt") ;
CREATE INDEX "credentials_by_ownerId" ON "credentials" ("tenantId", "ownerId", "seq") ;
INSERT INTO credentials VALUES (1, 'ten_d0e24a2d8c606689e8cabecfdf15', 'crd_8d5fa73b883631d764615a57a439', 'usr_0bf6b247c17a3726baf05c8d6a69', 'SESSION', 'ac94ec3b4ec956c1c0e8ae45709f134ff1f353c184e1365e1cf975d7c9c767c3', '', NULL, 1781083203598, 1781126403598, 1781083203598, NULL, '', NULL);
INSERT INTO credentials VALUES (2, 'ten_d0e24a2d8c606689e8cabecfdf15', 'crd_640855b4929ad38e780f879ff8e1', 'usr_53f94664719ead9f9d95f38d5384', 'SESSION', '7853c9c47dcdf47e3f79bf193c608e88b0493db649d4c61c25671afb0ef80c24', '', NULL, 1781083203598, 1781126403598, 1781083203598, NULL, '', NULL);
INSERT INTO credentials VALUES (3, 'ten_d0e24a2d8c606689e8cabecfdf15', 'crd_f22a7cfe201ef0f8ceff1ee5c4b1', 'usr_2dd47ce3f46a030b61dcf32459b9', 'SESSION', 'a32c0d5ad0548944e1310edc60099e29a144f1c50eeffc529361d01ac7a98677', '', NULL, 1781083203598, 1781126403598, 1781083203598, NULL, '', NULL);
INSERT INTO credentials VALUES (6, 'ten_d0e24a2d8c606689e8cabecfdf15', 'tok_07fea44e2efbfc289316a7acc1bb', 'usr_2dd47ce3f46a030b61dcf32459b9', 'API_TOKEN', '0c058450b10282fcef2d4791ac6cd6f14ed9af22ec0243f41c47f64f3a4537e3', 'Limited', NULL, 1781083203598, NULL, 1781083203598, NULL, 'limited', '{"permissions":["CASE_LIST"],"workspaceIds":null}');
INSERT INTO credentials VALUES (7, 'ten_d0e24a2d8c606689e8cabecfdf15', 'crd_322fee661553e94670e18d9a9d7c', 'usr_3dfc09653a644bdb014cef391a74', 'INVITATION', '60a260efcb94f43f142577a7cceef0243cee18bf4fb2460f649d928e1af1d917', '', 'usr_0bf6b247c17a3726baf05c8d6a69', 1781083203598, 1781688003598, NULL, NULL, '', NULL);
INSERT INTO credentials VALUES (8, 'ten_d0e24a2d8c606689e8cabecfdf15', 'tok_d72c9b353bf549c70784b3c7b7af', 'usr_2dd47ce3f46a030b61dcf32459b9', 'API_TOKEN', '1ad48c05fb98b1815be6e55777074302cd8800dc5342b8d15699656e8bf5e2c0', 'Sample', NULL, 1781083203598, NULL, 1781083203598, NULL, 'sample', NULL);
INSERT INTO credentials VALUES (9, 'ten_d0e24a2d8c606689e8cabecfdf15', 'crd_f95e03b9e091dadcfbccef812d83', 'usr_2dd47ce3f46a030b61dcf32459b9', 'SSO_CODE', 'a3e36bcab1c6eda5bd9f2770ed251027fbb023d93795a1352d5fd1a3670685be', '', NULL, 1781083203598, 1781083263598, NULL, NULL, '', NULL);
CREATE TABLE "workspaces" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "id" varchar(64) NOT NULL, "name" varchar(1000) NOT NULL, "version" integer NOT NULL, "createdAt" bigint NOT NULL, "updatedAt" bigint NOT NULL, "ownerId" varchar(64), "key" varchar(64) NOT NULL, "description" text, "searchText" text NOT NULL, "sortName" varchar(254), CONSTRAINT "workspaces_ownerId_fk" FOREIGN KEY ("tenantId", "ownerId") REFERENCES "users" ("tenantId", "id") ON DELETE NO ACTION ON UPDATE NO ACTION);
CREATE UNIQUE INDEX "workspaces_id" ON "workspaces" ("tenantId", "id") ;
CREATE UNIQUE INDEX "workspaces_key" ON "workspaces" ("tenantId", "key") ;
CREATE INDEX "workspaces_by_tenantId" ON "workspaces" ("tenantId", "seq") ;
CREATE INDEX "workspaces_by_ownerId" ON "workspaces" ("tenantId", "ownerId", "seq") ;
CREATE INDEX "workspaces_by_tenantId_sortName" ON "workspaces" ("tenantId", "sortName", "seq") ;
CREATE INDEX "workspaces_by_tenantId_createdAt" ON "workspaces" ("tenantId", "createdAt", "seq") ;
CREATE INDEX "workspaces_by_tenantId_updatedAt" ON "workspaces" ("tenantId", "updatedAt", "seq") ;
CREATE INDEX "workspaces_by_tenantId_key" ON "workspaces" ("tenantId", "key", "seq") ;
INSERT INTO workspaces VALUES (1, 'ten_d0e24a2d8c606689e8cabecfdf15', 'wsp_0c00d4dc200d01c5aefbfd48e6d3', 'Sample Workspace', 1, 1781083203598, 1781083203598, 'usr_53f94664719ead9f9d95f38d5384', 'Y2K', NULL, 'sampleworkspace
y2k', 'sample workspace');
CREATE TABLE "memberships" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "workspaceId" varchar(64) NOT NULL, "userId" varchar(64) NOT NULL, "role" varchar(64) NOT NULL, "roleSince" bigint NOT NULL, "expiresAt" bigint, "nextRole" varchar(64), "nextExpiresAt" bigint, CONSTRAINT "memberships_workspaceId_fk" FOREIGN KEY ("tenantId", "workspaceId") REFERENCES "workspaces" ("tenantId", "id") ON DELETE NO ACTION ON UPDATE NO ACTION, CONSTRAINT "memberships_userId_fk" FOREIGN KEY ("tenantId", "userId") REFERENCES "users" ("tenantId", "id") ON DELETE NO ACTION ON UPDATE NO ACTION);
CREATE UNIQUE INDEX "memberships_userId_workspaceId" ON "memberships" ("tenantId", "userId", "workspaceId") ;
CREATE INDEX "memberships_userId_role_workspaceId" ON "memberships" ("tenantId", "userId", "role", "workspaceId") ;
CREATE INDEX "memberships_by_workspaceId" ON "memberships" ("tenantId", "workspaceId", "seq") ;
CREATE INDEX "memberships_expiresAt" ON "memberships" ("tenantId", "expiresAt") ;
INSERT INTO memberships VALUES (1, 'ten_d0e24a2d8c606689e8cabecfdf15', 'wsp_0c00d4dc200d01c5aefbfd48e6d3', 'usr_53f94664719ead9f9d95f38d5384', 'ADMIN', 1781083203598, NULL, NULL, NULL);
INSERT INTO memberships VALUES (2, 'ten_d0e24a2d8c606689e8cabecfdf15', 'wsp_0c00d4dc200d01c5aefbfd48e6d3', 'usr_2dd47ce3f46a030b61dcf32459b9', 'MEMBER', 1781083203598, NULL, NULL, NULL);
INSERT INTO memberships VALUES (3, 'ten_d0e24a2d8c606689e8cabecfdf15', 'wsp_0c00d4dc200d01c5aefbfd48e6d3', 'usr_553f80ec051c439a79a5ec592f16', 'ADMIN', 1781083203598, 1783675203598, 'MEMBER', NULL);
CREATE TABLE "cases" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "id" varchar(64) NOT NULL, "name" varchar(1000) NOT NULL, "version" integer NOT NULL, "createdAt" bigint NOT NULL, "updatedAt" bigint NOT NULL, "ownerId" varchar(64), "key" varchar(64) NOT NULL, "description" text, "executor" varchar(1000), "labelsJson" text NOT NULL, "searchText" text NOT NULL, "sortName" varchar(254), CONSTRAINT "cases_ownerId_fk" FOREIGN KEY ("tenantId", "ownerId") REFERENCES "users" ("tenantId", "id") ON DELETE NO ACTION ON UPDATE NO ACTION);
CREATE UNIQUE INDEX "cases_id" ON "cases" ("tenantId", "id") ;
CREATE UNIQUE INDEX "cases_key" ON "cases" ("tenantId", "key") ;
CREATE INDEX "cases_by_tenantId" ON "cases" ("tenantId", "seq") ;
CREATE INDEX "cases_by_ownerId" ON "cases" ("tenantId", "ownerId", "seq") ;
CREATE INDEX "cases_by_tenantId_sortName" ON "cases" ("tenantId", "sortName", "seq") ;
CREATE INDEX "cases_by_tenantId_createdAt" ON "cases" ("tenantId", "createdAt", "seq") ;
CREATE INDEX "cases_by_tenantId_updatedAt" ON "cases" ("tenantId", "updatedAt", "seq") ;
CREATE INDEX "cases_by_tenantId_key" ON "cases" ("tenantId", "key", "seq") ;
INSERT INTO cases VALUES (1, 'ten_d0e24a2d8c606689e8cabecfdf15', 'cas_a7e42b75e6737f40856a19ff1df4', 'Sample Case', 1, 1781083203598, 1781083203598, 'usr_2dd47ce3f46a030b61dcf32459b9', '690C9F14', NULL, NULL, '[]', 'samplecase
690c9f14', 'sample case');
INSERT INTO cases VALUES (2, 'ten_d0e24a2d8c606689e8cabecfdf15', 'cas_907e3d432e71b42dec2befc919ea', '示例 😀', 1, 1781083203598, 1781083203598, 'usr_2dd47ce3f46a030b61dcf32459b9', 'D1822D65', 'It''s
a \ sample', NULL, '["é"]', '示例😀
d1822d65', '示例 😀');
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
INSERT INTO pipelines VALUES (1, 'ten_d0e24a2d8c606689e8cabecfdf15', 'pip_31c75b672f90e20409abfc9d72a1', 'Sample Pipeline', 1, 1781083203598, 1781083203598, 'usr_2dd47ce3f46a030b61dcf32459b9', 'Y2K-2405F', NULL, 'wsp_0c00d4dc200d01c5aefbfd48e6d3', 'samplepipeline
y2k-2405f', 'sample pipeline');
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
INSERT INTO plans VALUES (1, 'ten_d0e24a2d8c606689e8cabecfdf15', 'pln_38bce54e4cd98690b40d71bccdfe', 'Sample Plan', 1, 1781083203598, 1781083203598, 'usr_2dd47ce3f46a030b61dcf32459b9', 'P-Y2K-6329F', NULL, 'wsp_0c00d4dc200d01c5aefbfd48e6d3', '0 3 1 1 *', 'UTC', 1798772400000, 'sampleplan
p-y2k-6329f', 'sample plan');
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
INSERT INTO gatekeepers VALUES (1, 'ten_d0e24a2d8c606689e8cabecfdf15', 'gat_c1e584564e383934e736d4eee366', 'Sample Gatekeeper', 2, 1781083203598, 1781083203598, 'usr_2dd47ce3f46a030b61dcf32459b9', 'G-Y2K-BB3F0', NULL, 'wsp_0c00d4dc200d01c5aefbfd48e6d3', 'dd68a9f4a268fa2de36ffbae6634231fe06c149cfa07bd1e6d50e41333e3701a', 1781083203598, 'usr_2dd47ce3f46a030b61dcf32459b9', 'samplegatekeeper
g-y2k-bb3f0', 'sample gatekeeper');
CREATE TABLE "receivers" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "id" varchar(64) NOT NULL, "name" varchar(1000) NOT NULL, "version" integer NOT NULL, "createdAt" bigint NOT NULL, "updatedAt" bigint NOT NULL, "ownerId" varchar(64), "kind" varchar(64) NOT NULL, "status" varchar(64) NOT NULL, "address" text NOT NULL, "signingSecret" varchar(64), "searchText" text NOT NULL, "formerSecret" varchar(64), "formerSecretUntil" bigint, "pausedUntil" bigint, "sortName" varchar(254), CONSTRAINT "receivers_ownerId_fk" FOREIGN KEY ("tenantId", "ownerId") REFERENCES "users" ("tenantId", "id") ON DELETE NO ACTION ON UPDATE NO ACTION);
CREATE UNIQUE INDEX "receivers_id" ON "receivers" ("tenantId", "id") ;
CREATE INDEX "receivers_by_tenantId" ON "receivers" ("tenantId", "seq") ;
CREATE INDEX "receivers_by_ownerId" ON "receivers" ("tenantId", "ownerId", "seq") ;
CREATE INDEX "receivers_by_tenantId_sortName" ON "receivers" ("tenantId", "sortName", "seq") ;
CREATE INDEX "receivers_by_tenantId_createdAt" ON "receivers" ("tenantId", "createdAt", "seq") ;
CREATE INDEX "receivers_by_tenantId_updatedAt" ON "receivers" ("tenantId", "updatedAt", "seq") ;
INSERT INTO receivers VALUES (1, 'ten_d0e24a2d8c606689e8cabecfdf15', 'rcv_42f19be1056e96c5996c9a55ca5d', 'Sample NotificationReceiver', 2, 1781083203598, 1781083203598, 'usr_2dd47ce3f46a030b61dcf32459b9', 'EMAIL', 'ACTIVE', 'results@example.com', NULL, 'samplenotificationreceiver', NULL, NULL, NULL, 'sample notificationreceiver');
INSERT INTO receivers VALUES (2, 'ten_d0e24a2d8c606689e8cabecfdf15', 'rcv_1f2a33f2537cc6714441a8a73b41', 'Sample NotificationReceiver', 1, 1781083203598, 1781083203598, 'usr_2dd47ce3f46a030b61dcf32459b9', 'WEBHOOK', 'INACTIVE', 'https://hooks.example.com/sample', 'whsec_o8pKMxfRQuvX4p8/Q/wAiYvvtkZ4yji5sABAcWAkZEw=', 'samplenotificationreceiver', NULL, NULL, NULL, 'sample notificationreceiver');
CREATE TABLE "pipeline_cases" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "parentId" varchar(64) NOT NULL, "childId" varchar(64) NOT NULL, "position" integer NOT NULL, CONSTRAINT "pipeline_cases_childId_fk" FOREIGN KEY ("tenantId", "childId") REFERENCES "cases" ("tenantId", "id") ON DELETE NO ACTION ON UPDATE NO ACTION, CONSTRAINT "pipeline_cases_parentId_fk" FOREIGN KEY ("tenantId", "parentId") REFERENCES "pipelines" ("tenantId", "id") ON DELETE CASCADE ON UPDATE NO ACTION);
CREATE UNIQUE INDEX "pipeline_cases_parentId_position" ON "pipeline_cases" ("tenantId", "parentId", "position") ;
CREATE INDEX "pipeline_cases_childId_parentId" ON "pipeline_cases" ("tenantId", "childId", "parentId") ;
INSERT INTO pipeline_cases VALUES (1, 'ten_d0e24a2d8c606689e8cabecfdf15', 'pip_31c75b672f90e20409abfc9d72a1', 'cas_a7e42b75e6737f40856a19ff1df4', 0);
CREATE TABLE "plan_pipelines" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "parentId" varchar(64) NOT NULL, "childId" varchar(64) NOT NULL, "position" integer NOT NULL, CONSTRAINT "plan_pipelines_childId_fk" FOREIGN KEY ("tenantId", "childId") REFERENCES "pipelines" ("tenantId", "id") ON DELETE NO ACTION ON UPDATE NO ACTION, CONSTRAINT "plan_pipelines_parentId_fk" FOREIGN KEY ("tenantId", "parentId") REFERENCES "plans" ("tenantId", "id") ON DELETE CASCADE ON UPDATE NO ACTION);
CREATE UNIQUE INDEX "plan_pipelines_parentId_position" ON "plan_pipelines" ("tenantId", "parentId", "position") ;
CREATE INDEX "plan_pipelines_childId_parentId" ON "plan_pipelines" ("tenantId", "childId", "parentId") ;
INSERT INTO plan_pipelines VALUES (1, 'ten_d0e24a2d8c606689e8cabecfdf15', 'pln_38bce54e4cd98690b40d71bccdfe', 'pip_31c75b672f90e20409abfc9d72a1', 0);
CREATE TABLE "plan_receivers" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "parentId" varchar(64) NOT NULL, "childId" varchar(64) NOT NULL, "position" integer NOT NULL, CONSTRAINT "plan_receivers_childId_fk" FOREIGN KEY ("tenantId", "childId") REFERENCES "receivers" ("tenantId", "id") ON DELETE NO ACTION ON UPDATE NO ACTION, CONSTRAINT "plan_receivers_parentId_fk" FOREIGN KEY ("tenantId", "parentId") REFERENCES "plans" ("tenantId", "id") ON DELETE CASCADE ON UPDATE NO ACTION);
CREATE UNIQUE INDEX "plan_receivers_parentId_position" ON "plan_receivers" ("tenantId", "parentId", "position") ;
CREATE INDEX "plan_receivers_childId_parentId" ON "plan_receivers" ("tenantId", "childId", "parentId") ;
INSERT INTO plan_receivers VALUES (1, 'ten_d0e24a2d8c606689e8cabecfdf15', 'pln_38bce54e4cd98690b40d71bccdfe', 'rcv_42f19be1056e96c5996c9a55ca5d', 0);
CREATE TABLE "gatekeeper_pipelines" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "parentId" varchar(64) NOT NULL, "childId" varchar(64) NOT NULL, "position" integer NOT NULL, CONSTRAINT "gatekeeper_pipelines_childId_fk" FOREIGN KEY ("tenantId", "childId") REFERENCES "pipelines" ("tenantId", "id") ON DELETE NO ACTION ON UPDATE NO ACTION, CONSTRAINT "gatekeeper_pipelines_parentId_fk" FOREIGN KEY ("tenantId", "parentId") REFERENCES "gatekeepers" ("tenantId", "id") ON DELETE CASCADE ON UPDATE NO ACTION);
CREATE UNIQUE INDEX "gatekeeper_pipelines_parentId_position" ON "gatekeeper_pipelines" ("tenantId", "parentId", "position") ;
CREATE INDEX "gatekeeper_pipelines_childId_parentId" ON "gatekeeper_pipelines" ("tenantId", "childId", "parentId") ;
INSERT INTO gatekeeper_pipelines VALUES (1, 'ten_d0e24a2d8c606689e8cabecfdf15', 'gat_c1e584564e383934e736d4eee366', 'pip_31c75b672f90e20409abfc9d72a1', 0);
CREATE TABLE "gatekeeper_receivers" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "parentId" varchar(64) NOT NULL, "childId" varchar(64) NOT NULL, "position" integer NOT NULL, CONSTRAINT "gatekeeper_receivers_childId_fk" FOREIGN KEY ("tenantId", "childId") REFERENCES "receivers" ("tenantId", "id") ON DELETE NO ACTION ON UPDATE NO ACTION, CONSTRAINT "gatekeeper_receivers_parentId_fk" FOREIGN KEY ("tenantId", "parentId") REFERENCES "gatekeepers" ("tenantId", "id") ON DELETE CASCADE ON UPDATE NO ACTION);
CREATE UNIQUE INDEX "gatekeeper_receivers_parentId_position" ON "gatekeeper_receivers" ("tenantId", "parentId", "position") ;
CREATE INDEX "gatekeeper_receivers_childId_parentId" ON "gatekeeper_receivers" ("tenantId", "childId", "parentId") ;
INSERT INTO gatekeeper_receivers VALUES (1, 'ten_d0e24a2d8c606689e8cabecfdf15', 'gat_c1e584564e383934e736d4eee366', 'rcv_42f19be1056e96c5996c9a55ca5d', 0);
CREATE TABLE "executions" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "id" varchar(64) NOT NULL, "workspaceId" varchar(64) NOT NULL, "pipelineId" varchar(64) NOT NULL, "status" varchar(64) NOT NULL, "origin" varchar(64) NOT NULL, "starterId" varchar(64), "startedById" varchar(64) NOT NULL, "claimedById" varchar(64), "summary" text, "createdAt" bigint NOT NULL, "claimedAt" bigint, "finishedAt" bigint, CONSTRAINT "executions_pipelineId_fk" FOREIGN KEY ("tenantId", "pipelineId") REFERENCES "pipelines" ("tenantId", "id") ON DELETE CASCADE ON UPDATE NO ACTION);
CREATE UNIQUE INDEX "executions_id" ON "executions" ("tenantId", "id") ;
CREATE INDEX "executions_workspaceId_status_seq" ON "executions" ("tenantId", "workspaceId", "status", "seq") ;
CREATE INDEX "executions_finishedAt_createdAt" ON "executions" ("finishedAt", "createdAt") ;
CREATE INDEX "executions_by_tenantId" ON "executions" ("tenantId", "seq") ;
CREATE INDEX "executions_by_workspaceId" ON "executions" ("tenantId", "workspaceId", "seq") ;
CREATE INDEX "executions_by_pipelineId" ON "executions" ("tenantId", "pipelineId", "seq") ;
CREATE INDEX "executions_createdAt" ON "executions" ("tenantId", "createdAt") ;
INSERT INTO executions VALUES (1, 'ten_d0e24a2d8c606689e8cabecfdf15', 'exe_5c5c3d86978dcd3e17039ce02e76', 'wsp_0c00d4dc200d01c5aefbfd48e6d3', 'pip_31c75b672f90e20409abfc9d72a1', 'FAILURE', 'GATEKEEPER', 'gat_c1e584564e383934e736d4eee366', 'usr_2dd47ce3f46a030b61dcf32459b9', 'usr_2dd47ce3f46a030b61dcf32459b9', 'Sample', 1781083203598, 1781083203598, 1781083203598);
CREATE TABLE "case_snapshots" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "executionId" varchar(64) NOT NULL, "position" integer NOT NULL, "caseId" varchar(64) NOT NULL, "key" varchar(64) NOT NULL, "name" varchar(1000) NOT NULL, "description" text, "executor" varchar(1000), "labelsJson" text NOT NULL, CONSTRAINT "case_snapshots_executionId_fk" FOREIGN KEY ("tenantId", "executionId") REFERENCES "executions" ("tenantId", "id") ON DELETE CASCADE ON UPDATE NO ACTION);
CREATE UNIQUE INDEX "case_snapshots_executionId_position" ON "case_snapshots" ("tenantId", "executionId", "position") ;
CREATE TABLE "gatekeeper_calls" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "id" varchar(64) NOT NULL, "gatekeeperId" varchar(64) NOT NULL, "idempotencyHash" varchar(64), "executionIdsJson" text NOT NULL, "createdAt" bigint NOT NULL, CONSTRAINT "gatekeeper_calls_gatekeeperId_fk" FOREIGN KEY ("tenantId", "gatekeeperId") REFERENCES "gatekeepers" ("tenantId", "id") ON DELETE CASCADE ON UPDATE NO ACTION);
CREATE UNIQUE INDEX "gatekeeper_calls_id" ON "gatekeeper_calls" ("tenantId", "id") ;
CREATE UNIQUE INDEX "gatekeeper_calls_gatekeeperId_idempotencyHash" ON "gatekeeper_calls" ("tenantId", "gatekeeperId", "idempotencyHash") ;
CREATE INDEX "gatekeeper_calls_createdAt" ON "gatekeeper_calls" ("createdAt") ;
INSERT INTO gatekeeper_calls VALUES (1, 'ten_d0e24a2d8c606689e8cabecfdf15', 'cal_9b0c0d3bf8676e6d97f9f5c3b469', 'gat_c1e584564e383934e736d4eee366', 'af2bdbe1aa9b6ec1e2ade1d694f41fc71a831d0268e9891562113d8a62add1bf', '["exe_5c5c3d86978dcd3e17039ce02e76"]', 1781083203598);
CREATE TABLE "deliveries" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "id" varchar(64) NOT NULL, "recipientId" varchar(64) NOT NULL, "receiverId" varchar(64), "subjectId" varchar(64) NOT NULL, "status" varchar(64) NOT NULL, "attempts" integer NOT NULL, "reason" varchar(1000), "createdAt" bigint NOT NULL, "nextAttemptAt" bigint, "finishedAt" bigint, "searchText" text NOT NULL, "notice" varchar(64), CONSTRAINT "deliveries_receiverId_fk" FOREIGN KEY ("tenantId", "receiverId") REFERENCES "receivers" ("tenantId", "id") ON DELETE CASCADE ON UPDATE NO ACTION);
CREATE UNIQUE INDEX "deliveries_id" ON "deliveries" ("tenantId", "id") ;
CREATE INDEX "deliveries_nextAttemptAt_recipientId" ON "deliveries" ("nextAttemptAt", "recipientId") ;
CREATE INDEX "deliveries_finishedAt" ON "deliveries" ("finishedAt") ;
CREATE INDEX "deliveries_by_receiverId" ON "deliveries" ("tenantId", "receiverId", "seq") ;
INSERT INTO deliveries VALUES (1, 'ten_d0e24a2d8c606689e8cabecfdf15', 'dlv_e8b8e148310676c4976f4ee8f308', 'rcv_42f19be1056e96c5996c9a55ca5d', 'rcv_42f19be1056e96c5996c9a55ca5d', 'exe_5c5c3d86978dcd3e17039ce02e76', 'SENT', 1, NULL, 1781083203598, NULL, 1781083203598, '', NULL);
INSERT INTO deliveries VALUES (2, 'ten_d0e24a2d8c606689e8cabecfdf15', 'lnk_2f02b72414434ec41996de9cb25a', 'usr_553f80ec051c439a79a5ec592f16', NULL, 'wsp_0c00d4dc200d01c5aefbfd48e6d3', 'PENDING', 0, NULL, 1781083203598, 1783416003598, NULL, '', 'roleEndsSoon');
INSERT INTO deliveries VALUES (3, 'ten_d0e24a2d8c606689e8cabecfdf15', 'lnk_38100f1441fc07001d94f54d6e1e', 'req_5161eee5522fae1f1c7ad68f7af2', NULL, 'req_5161eee5522fae1f1c7ad68f7af2', 'WITHHELD', 0, 'Each of those whom it concerns gets their own.', 1781083203598, NULL, 1781083203598, 'eachofthosewhomitconcernsgetstheirown.', 'newRequest');
INSERT INTO deliveries VALUES (4, 'ten_d0e24a2d8c606689e8cabecfdf15', 'lnk_b9c6dc7a27f6c458e9a84361d288', 'usr_2dd47ce3f46a030b61dcf32459b9', NULL, 'req_5161eee5522fae1f1c7ad68f7af2', 'PENDING', 0, NULL, 1781083203598, 1781688003598, NULL, '', 'requestLapsed');
INSERT INTO deliveries VALUES (5, 'ten_d0e24a2d8c606689e8cabecfdf15', 'lnk_c826a85e811a7290f3485e450fec', 'crt_5635daf568a67c7dc9f8b3b9132c', NULL, 'crt_5635daf568a67c7dc9f8b3b9132c', 'WITHHELD', 0, 'Each of those whom it concerns gets their own.', 1781083203598, NULL, 1781083203598, 'eachofthosewhomitconcernsgetstheirown.', 'newCertification');
INSERT INTO deliveries VALUES (6, 'ten_d0e24a2d8c606689e8cabecfdf15', 'lnk_d4362f89d3fa602cee1b2dfffd5c', 'usr_3dfc09653a644bdb014cef391a74', NULL, 'crd_322fee661553e94670e18d9a9d7c', 'SENT', 1, NULL, 1781083203598, NULL, 1781083203598, '', NULL);
INSERT INTO deliveries VALUES (7, 'ten_d0e24a2d8c606689e8cabecfdf15', 'lnk_e95b6688dd41f2b5244b0c85badc', 'usr_0bf6b247c17a3726baf05c8d6a69', NULL, 'crt_5635daf568a67c7dc9f8b3b9132c', 'PENDING', 0, NULL, 1781083203598, 1781083203598, NULL, '', 'itemsWait');
INSERT INTO deliveries VALUES (8, 'ten_d0e24a2d8c606689e8cabecfdf15', 'lnk_d3e8d09d39a4836a70eaa03eb2b0', 'usr_53f94664719ead9f9d95f38d5384', NULL, 'crt_5635daf568a67c7dc9f8b3b9132c', 'PENDING', 0, NULL, 1781083203598, 1781083203598, NULL, '', 'itemsWait');
INSERT INTO deliveries VALUES (9, 'ten_d0e24a2d8c606689e8cabecfdf15', 'lnk_7829e3cfbfca3f44a4fa230aafff', 'usr_53f94664719ead9f9d95f38d5384', NULL, 'req_5161eee5522fae1f1c7ad68f7af2', 'PENDING', 0, NULL, 1781083203598, 1781083203598, NULL, '', 'requestWaits');
INSERT INTO deliveries VALUES (10, 'ten_d0e24a2d8c606689e8cabecfdf15', 'lnk_72306c5f2fded3471ea4578e36f4', 'usr_553f80ec051c439a79a5ec592f16', NULL, 'req_5161eee5522fae1f1c7ad68f7af2', 'PENDING', 0, NULL, 1781083203598, 1781083203598, NULL, '', 'requestWaits');
CREATE TABLE "audit_events" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "id" varchar(64) NOT NULL, "createdAt" bigint NOT NULL, "action" varchar(64) NOT NULL, "outcome" varchar(64) NOT NULL, "actorId" varchar(64), "adminColumns" integer NOT NULL, "targetType" varchar(64), "targetId" varchar(64), "targetKey" varchar(64), "workspaceId" varchar(64), "reason" text, "permission" varchar(64), "beforeJson" text, "afterJson" text, "changedFieldsJson" text NOT NULL, "requestId" varchar(64) NOT NULL, "searchText" text NOT NULL);
CREATE UNIQUE INDEX "audit_events_id" ON "audit_events" ("tenantId", "id") ;
CREATE INDEX "audit_events_actorId_outcome_adminColumns_createdAt" ON "audit_events" ("tenantId", "actorId", "outcome", "adminColumns", "createdAt") ;
CREATE INDEX "audit_events_by_tenantId" ON "audit_events" ("tenantId", "seq") ;
CREATE INDEX "audit_events_by_actorId" ON "audit_events" ("tenantId", "actorId", "seq") ;
CREATE INDEX "audit_events_by_targetId" ON "audit_events" ("tenantId", "targetId", "seq") ;
INSERT INTO audit_events VALUES (1, 'ten_d0e24a2d8c606689e8cabecfdf15', 'aud_867984de373e30ded350abe82686', 1781083203598, 'createTenant', 'DONE', NULL, 0, 'Tenant', 'ten_d0e24a2d8c606689e8cabecfdf15', 'tenant-7cbb287882', NULL, NULL, NULL, NULL, '{"ownerId":"usr_0bf6b247c17a3726baf05c8d6a69","status":"ACTIVE","isGlobalAdmin":true}', '[]', '730a019a-5c69-4dc1-8645-67012f6e28fe', 'createtenant
tenant-7cbb287882
');
INSERT INTO audit_events VALUES (2, 'ten_d0e24a2d8c606689e8cabecfdf15', 'aud_806ad4a8488c771bad39fa4b6e8e', 1781083203598, 'createWorkspace', 'DONE', 'usr_0bf6b247c17a3726baf05c8d6a69', 2, 'Workspace', 'wsp_0c00d4dc200d01c5aefbfd48e6d3', 'Y2K', 'wsp_0c00d4dc200d01c5aefbfd48e6d3', NULL, NULL, NULL, '{"ownerId":"usr_53f94664719ead9f9d95f38d5384","roles":[{"workspaceId":"wsp_0c00d4dc200d01c5aefbfd48e6d3","workspaceKey":"Y2K","role":"ADMIN"}]}', '[]', '546d67de-dccf-4c9d-9142-6ecfc4375319', 'createworkspace
y2k
');
INSERT INTO audit_events VALUES (3, 'ten_d0e24a2d8c606689e8cabecfdf15', 'aud_81f8325e55fabdac63154bd1f33b', 1781083203598, 'grantWorkspaceAccess', 'DONE', 'usr_53f94664719ead9f9d95f38d5384', 0, 'User', 'usr_2dd47ce3f46a030b61dcf32459b9', NULL, 'wsp_0c00d4dc200d01c5aefbfd48e6d3', NULL, NULL, '{"roles":[]}', '{"roles":[{"workspaceId":"wsp_0c00d4dc200d01c5aefbfd48e6d3","workspaceKey":"Y2K","role":"MEMBER"}]}', '["memberships"]', 'ab0c038d-cd54-4727-bce9-63515657c9e5', 'grantworkspaceaccess

');
INSERT INTO audit_events VALUES (4, 'ten_d0e24a2d8c606689e8cabecfdf15', 'aud_bd2c24ad9033509193a6c87f8fb0', 1781083203598, 'grantWorkspaceAccess', 'DONE', 'usr_53f94664719ead9f9d95f38d5384', 0, 'User', 'usr_553f80ec051c439a79a5ec592f16', NULL, 'wsp_0c00d4dc200d01c5aefbfd48e6d3', NULL, NULL, '{"roles":[]}', '{"roles":[{"workspaceId":"wsp_0c00d4dc200d01c5aefbfd48e6d3","workspaceKey":"Y2K","role":"MEMBER"}]}', '["memberships"]', '1fd4cab3-c1ea-4468-92ec-2f2586d7eb53', 'grantworkspaceaccess

');
INSERT INTO audit_events VALUES (5, 'ten_d0e24a2d8c606689e8cabecfdf15', 'aud_77e3ec6d70d2162bd92d776ee294', 1781083203598, 'createCase', 'DONE', 'usr_2dd47ce3f46a030b61dcf32459b9', 0, 'Case', 'cas_a7e42b75e6737f40856a19ff1df4', '690C9F14', NULL, NULL, NULL, NULL, '{"ownerId":"usr_2dd47ce3f46a030b61dcf32459b9"}', '[]', '16cff8b9-48cb-4e4a-904e-af3c7f8b0c22', 'createcase
690c9f14
');
INSERT INTO audit_events VALUES (6, 'ten_d0e24a2d8c606689e8cabecfdf15', 'aud_3d379c0bfebc8d70d9dfc6ba5508', 1781083203598, 'createPipeline', 'DONE', 'usr_2dd47ce3f46a030b61dcf32459b9', 0, 'Pipeline', 'pip_31c75b672f90e20409abfc9d72a1', 'Y2K-2405F', 'wsp_0c00d4dc200d01c5aefbfd48e6d3', NULL, NULL, NULL, '{"ownerId":"usr_2dd47ce3f46a030b61dcf32459b9"}', '[]', '00a21d23-cd78-418d-86f8-075e66a156a8', 'createpipeline
y2k-2405f
');
INSERT INTO audit_events VALUES (7, 'ten_d0e24a2d8c606689e8cabecfdf15', 'aud_0c6798fb45f1bd0e286a836d36b9', 1781083203598, 'createNotificationReceiver', 'DONE', 'usr_2dd47ce3f46a030b61dcf32459b9', 0, 'NotificationReceiver', 'rcv_42f19be1056e96c5996c9a55ca5d', NULL, NULL, NULL, NULL, NULL, '{"ownerId":"usr_2dd47ce3f46a030b61dcf32459b9"}', '[]', '5edfbd07-c64b-4f89-b40e-7938d77962c5', 'createnotificationreceiver

');
INSERT INTO audit_events VALUES (8, 'ten_d0e24a2d8c606689e8cabecfdf15', 'aud_8218365f79af72c7eb079b435725', 1781083203598, 'createPlan', 'DONE', 'usr_2dd47ce3f46a030b61dcf32459b9', 0, 'Plan', 'pln_38bce54e4cd98690b40d71bccdfe', 'P-Y2K-6329F', 'wsp_0c00d4dc200d01c5aefbfd48e6d3', NULL, NULL, NULL, '{"ownerId":"usr_2dd47ce3f46a030b61dcf32459b9"}', '[]', 'ab6b418c-d114-4dc8-b5e9-d7525437a7df', 'createplan
p-y2k-6329f
');
INSERT INTO audit_events VALUES (9, 'ten_d0e24a2d8c606689e8cabecfdf15', 'aud_28c9f2e96eed083a7336d2db70e9', 1781083203598, 'createGatekeeper', 'DONE', 'usr_2dd47ce3f46a030b61dcf32459b9', 0, 'Gatekeeper', 'gat_c1e584564e383934e736d4eee366', 'G-Y2K-BB3F0', 'wsp_0c00d4dc200d01c5aefbfd48e6d3', NULL, NULL, NULL, '{"ownerId":"usr_2dd47ce3f46a030b61dcf32459b9"}', '[]', '102ad07c-5254-4b46-96e5-996ddf0833b7', 'creategatekeeper
g-y2k-bb3f0
');
INSERT INTO audit_events VALUES (10, 'ten_d0e24a2d8c606689e8cabecfdf15', 'aud_27809c5c30776352415625da4a57', 1781083203598, 'applyMatrix', 'DONE', NULL, 0, 'Tenant', 'ten_d0e24a2d8c606689e8cabecfdf15', 'tenant-7cbb287882', NULL, 'Sample', NULL, '{"matrixDigest":"d490b3ab2a1e9c555475338e35470d7ef6a977edef78409df3f2ba095d3184e2"}', '{"matrixDigest":"b76e8aaa3b7e93a9e8248577eeb4723111e930877ff3bba376860d58a408cecd","matrixVersion":1}', '["Tenant.edit_matrix"]', 'f2aba0c2-925b-45a7-bf81-497585a7249f', 'applymatrix
tenant-7cbb287882
sample');
INSERT INTO audit_events VALUES (11, 'ten_d0e24a2d8c606689e8cabecfdf15', 'aud_db651569c7f6f8615de616610de2', 1781083203598, 'createCase', 'DONE', 'usr_2dd47ce3f46a030b61dcf32459b9', 0, 'Case', 'cas_907e3d432e71b42dec2befc919ea', 'D1822D65', NULL, NULL, NULL, NULL, '{"ownerId":"usr_2dd47ce3f46a030b61dcf32459b9"}', '[]', 'cba46d74-5a62-4a55-b8b3-79addc596359', 'createcase
d1822d65
');
INSERT INTO audit_events VALUES (12, 'ten_d0e24a2d8c606689e8cabecfdf15', 'aud_8aefe28b48102aa419deb9d84e11', 1781083203598, 'createNotificationReceiver', 'DONE', 'usr_2dd47ce3f46a030b61dcf32459b9', 0, 'NotificationReceiver', 'rcv_1f2a33f2537cc6714441a8a73b41', NULL, NULL, NULL, NULL, NULL, '{"ownerId":"usr_2dd47ce3f46a030b61dcf32459b9"}', '[]', 'c3d9c657-3f89-412c-8e5a-90ae75b1d399', 'createnotificationreceiver

');
INSERT INTO audit_events VALUES (13, 'ten_d0e24a2d8c606689e8cabecfdf15', 'aud_2cc29c84ca2f60df19c7010a9e9f', 1781083203598, 'activateNotificationReceiver', 'DONE', 'usr_0bf6b247c17a3726baf05c8d6a69', 2, 'NotificationReceiver', 'rcv_42f19be1056e96c5996c9a55ca5d', NULL, NULL, NULL, NULL, '{"status":"INACTIVE"}', '{"status":"ACTIVE"}', '["status"]', '216e8566-4743-42fb-8b86-5d0085aeddcf', 'activatenotificationreceiver

');
INSERT INTO audit_events VALUES (14, 'ten_d0e24a2d8c606689e8cabecfdf15', 'aud_21431a0d54547f970fa4eef71d00', 1781083203598, 'issueGatekeeperUrl', 'DONE', 'usr_2dd47ce3f46a030b61dcf32459b9', 0, 'Gatekeeper', 'gat_c1e584564e383934e736d4eee366', 'G-Y2K-BB3F0', 'wsp_0c00d4dc200d01c5aefbfd48e6d3', NULL, NULL, NULL, NULL, '["url"]', 'e00cc6d6-cac0-4be6-a431-a1cee9d7f9a3', 'issuegatekeeperurl
g-y2k-bb3f0
');
INSERT INTO audit_events VALUES (15, 'ten_d0e24a2d8c606689e8cabecfdf15', 'aud_6ecb23530dd2ceb66e43681c6182', 1781083203598, 'callGatekeeper', 'DONE', NULL, 0, 'Gatekeeper', 'gat_c1e584564e383934e736d4eee366', 'G-Y2K-BB3F0', 'wsp_0c00d4dc200d01c5aefbfd48e6d3', NULL, NULL, NULL, '{"ownerId":"usr_2dd47ce3f46a030b61dcf32459b9"}', '[]', '42ca4e48-59b9-4fd8-94ff-6161f323892b', 'callgatekeeper
g-y2k-bb3f0
');
INSERT INTO audit_events VALUES (16, 'ten_d0e24a2d8c606689e8cabecfdf15', 'aud_6e6f6b676dcc628ea024af996070', 1781083203598, 'claimExecution', 'DONE', 'usr_2dd47ce3f46a030b61dcf32459b9', 0, 'Execution', 'exe_5c5c3d86978dcd3e17039ce02e76', 'Y2K-2405F', 'wsp_0c00d4dc200d01c5aefbfd48e6d3', NULL, NULL, '{"status":"QUEUED"}', '{"status":"RUNNING"}', '["status"]', '40fd0d1c-afb8-4a51-be6e-47b5fd6f8fe5', 'claimexecution
y2k-2405f
');
INSERT INTO audit_events VALUES (17, 'ten_d0e24a2d8c606689e8cabecfdf15', 'aud_e26108c6221d02cf7b595995a928', 1781083203598, 'finishExecution', 'DONE', 'usr_2dd47ce3f46a030b61dcf32459b9', 0, 'Execution', 'exe_5c5c3d86978dcd3e17039ce02e76', 'Y2K-2405F', 'wsp_0c00d4dc200d01c5aefbfd48e6d3', NULL, NULL, '{"status":"RUNNING"}', '{"status":"FAILURE"}', '["status"]', '334899c4-b819-4a23-8a59-f0c3c5bafa54', 'finishexecution
y2k-2405f
');
INSERT INTO audit_events VALUES (18, 'ten_d0e24a2d8c606689e8cabecfdf15', 'aud_6c5b4f4e51c5f0b1f29da2376594', 1781083203598, 'assignWorkspaceAdmin', 'DONE', 'usr_0bf6b247c17a3726baf05c8d6a69', 2, 'User', 'usr_553f80ec051c439a79a5ec592f16', NULL, 'wsp_0c00d4dc200d01c5aefbfd48e6d3', NULL, NULL, '{"roles":[{"workspaceId":"wsp_0c00d4dc200d01c5aefbfd48e6d3","workspaceKey":"Y2K","role":"MEMBER"}]}', '{"roles":[{"workspaceId":"wsp_0c00d4dc200d01c5aefbfd48e6d3","workspaceKey":"Y2K","role":"ADMIN","expiresAt":1783675203598}]}', '["memberships"]', '9c288322-f713-4d4f-a81d-7bd3840fd08d', 'assignworkspaceadmin

');
INSERT INTO audit_events VALUES (19, 'ten_d0e24a2d8c606689e8cabecfdf15', 'aud_f8871b49b1319e2d5a7b52e1c1b8', 1781083203598, 'requestWorkspaceAccess', 'DONE', 'usr_2dd47ce3f46a030b61dcf32459b9', 0, 'AccessRequest', 'req_5161eee5522fae1f1c7ad68f7af2', 'Y2K', 'wsp_0c00d4dc200d01c5aefbfd48e6d3', 'Sample', NULL, NULL, '{"status":"PENDING","ownerId":"usr_2dd47ce3f46a030b61dcf32459b9"}', '[]', '64f3b22f-76b2-4397-b33f-d342b5bda736', 'requestworkspaceaccess
y2k
sample');
INSERT INTO audit_events VALUES (20, 'ten_d0e24a2d8c606689e8cabecfdf15', 'aud_1b2d4cf9d868cd638d42a7508f6d', 1781083203598, 'startCertification', 'DONE', 'usr_0bf6b247c17a3726baf05c8d6a69', 2, 'Certification', 'crt_5635daf568a67c7dc9f8b3b9132c', NULL, NULL, NULL, NULL, NULL, NULL, '[]', '228abf4a-49f6-4c18-bd92-22fc867fd527', 'startcertification

');
INSERT INTO audit_events VALUES (21, 'ten_d0e24a2d8c606689e8cabecfdf15', 'aud_695628c7ceb938319091c66572cc', 1781083203598, 'closeCertification', 'DONE', 'usr_0bf6b247c17a3726baf05c8d6a69', 2, 'Certification', 'crt_5635daf568a67c7dc9f8b3b9132c', NULL, NULL, NULL, NULL, NULL, NULL, '[]', '5b477207-57d4-429a-b46d-7c48f628cd50', 'closecertification

');
INSERT INTO audit_events VALUES (22, 'ten_d0e24a2d8c606689e8cabecfdf15', 'aud_7043408ea48a5df0826309871b48', 1781083203598, 'createApiToken', 'DONE', 'usr_2dd47ce3f46a030b61dcf32459b9', 0, 'ApiToken', 'tok_07fea44e2efbfc289316a7acc1bb', NULL, NULL, NULL, NULL, NULL, '{"tokenPermissions":["CASE_LIST"],"tokenWorkspaceIds":null}', '[]', '0f19524c-e899-4e86-8550-a3dfcf809e0f', 'createapitoken

');
INSERT INTO audit_events VALUES (23, 'ten_d0e24a2d8c606689e8cabecfdf15', 'aud_4c0800bd190e3e055841c449b56e', 1781083203598, 'suspendUser', 'DONE', 'usr_0bf6b247c17a3726baf05c8d6a69', 2, 'User', 'usr_553f80ec051c439a79a5ec592f16', NULL, NULL, 'Sample', NULL, '{"status":"ACTIVE"}', '{"status":"SUSPENDED"}', '["status"]', 'd951a699-b262-4ed5-bb2c-a4c0f4e09874', 'suspenduser

sample');
INSERT INTO audit_events VALUES (24, 'ten_d0e24a2d8c606689e8cabecfdf15', 'aud_0c07f1c8f92687d6ee274acc1b15', 1781083203598, 'disableUser', 'DONE', 'usr_0bf6b247c17a3726baf05c8d6a69', 2, 'User', 'usr_7b29ef4fab925602e61469fb038c', NULL, NULL, NULL, NULL, '{"status":"ACTIVE","isGlobalAdmin":false,"roles":[]}', '{"status":"DISABLED","isGlobalAdmin":false,"roles":[]}', '["status"]', '07b4e256-62de-40db-bcea-395e5f953f58', 'disableuser

');
INSERT INTO audit_events VALUES (25, 'ten_d0e24a2d8c606689e8cabecfdf15', 'aud_8361de8bc744932efcc9967f7b82', 1781083203598, 'inviteUser', 'DONE', 'usr_0bf6b247c17a3726baf05c8d6a69', 0, 'User', 'usr_3dfc09653a644bdb014cef391a74', NULL, NULL, NULL, NULL, NULL, '{"status":"INVITED"}', '[]', '997e2390-5f60-46e1-ad1d-2e2437ac218b', 'inviteuser

');
INSERT INTO audit_events VALUES (26, 'ten_d0e24a2d8c606689e8cabecfdf15', 'aud_fc1c4e5e70429403b12f38881e21', 1781083203598, 'assignGlobalAdmin', 'DONE', 'usr_0bf6b247c17a3726baf05c8d6a69', 2, 'User', 'usr_3dfc09653a644bdb014cef391a74', NULL, NULL, NULL, NULL, '{"isGlobalAdmin":false}', '{"isGlobalAdmin":true}', '["isGlobalAdmin"]', '43891913-1305-43b8-ae22-317370507e00', 'assignglobaladmin

');
INSERT INTO audit_events VALUES (27, 'ten_d0e24a2d8c606689e8cabecfdf15', 'aud_18161e13ad16fe5897b28a5ca3b2', 1781083203598, 'createApiToken', 'DONE', 'usr_2dd47ce3f46a030b61dcf32459b9', 0, 'ApiToken', 'tok_d72c9b353bf549c70784b3c7b7af', NULL, NULL, NULL, NULL, NULL, NULL, '[]', 'c1cd74d0-3577-490e-bd89-6b9a4ced4dea', 'createapitoken

');
INSERT INTO audit_events VALUES (28, 'ten_d0e24a2d8c606689e8cabecfdf15', 'aud_19753d2cb094615a56a81bbede80', 1781083203598, 'setSingleSignOn', 'DONE', NULL, 0, 'Tenant', 'ten_d0e24a2d8c606689e8cabecfdf15', 'tenant-7cbb287882', NULL, '--issuer https://id.example.com --client-id sample-client', NULL, NULL, NULL, '[]', '912ba3b0-8b35-40f6-a3d3-185b26d484f3', 'setsinglesignon
tenant-7cbb287882
--issuerhttps://id.example.com--client-idsample-client');
INSERT INTO audit_events VALUES (29, 'ten_d0e24a2d8c606689e8cabecfdf15', 'aud_86b8ce5331aa94235c7e17830db3', 1781083203598, 'linkIdentity', 'DONE', 'usr_2dd47ce3f46a030b61dcf32459b9', 0, 'User', 'usr_2dd47ce3f46a030b61dcf32459b9', NULL, NULL, 'https://id.example.com owner@example.com', NULL, NULL, NULL, '[]', '369feb8b-e9ce-496d-938e-062d4be07d6e', 'linkidentity

https://id.example.comowner@example.com');
INSERT INTO audit_events VALUES (30, 'ten_d0e24a2d8c606689e8cabecfdf15', 'aud_04e9d4a7a6627cbf175e079fda94', 1781083203598, 'issueScimToken', 'DONE', NULL, 0, 'Tenant', 'ten_d0e24a2d8c606689e8cabecfdf15', 'tenant-7cbb287882', NULL, NULL, NULL, NULL, NULL, '[]', 'c8ebb69a-0bfa-47ea-9b0f-b19be1a2dbb1', 'issuescimtoken
tenant-7cbb287882
');
INSERT INTO audit_events VALUES (31, 'ten_d0e24a2d8c606689e8cabecfdf15', 'aud_34f645efb4ebd3fdc9a67242fd24', 1781083203598, 'inviteUser', 'DONE', NULL, 0, 'User', 'usr_a74086507b06dd6a787afa8bbb71', NULL, NULL, 'By the directory (SCIM)', NULL, NULL, '{"status":"INVITED"}', '[]', '3f3622d8-5001-466d-992d-0bc89dadd020', 'inviteuser

bythedirectory(scim)');
INSERT INTO audit_events VALUES (32, 'ten_d0e24a2d8c606689e8cabecfdf15', 'aud_45475cb3b4edb43bb900a5b55f30', 1781083203598, 'suspendUser', 'DONE', NULL, 0, 'User', 'usr_a74086507b06dd6a787afa8bbb71', NULL, NULL, 'By the directory (SCIM)', NULL, '{"status":"INVITED"}', '{"status":"SUSPENDED"}', '["status"]', '3f3622d8-5001-466d-992d-0bc89dadd020', 'suspenduser

bythedirectory(scim)');
CREATE TABLE "rate_limits" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "bucket" varchar(64) NOT NULL, "hits" integer NOT NULL, "resetAt" bigint NOT NULL);
CREATE UNIQUE INDEX "rate_limits_bucket" ON "rate_limits" ("bucket") ;
CREATE INDEX "rate_limits_resetAt" ON "rate_limits" ("resetAt") ;
INSERT INTO rate_limits VALUES (1, 'f665c539cf018ad1a0ea6aad3c85fc804abc585b41d3894231aeb2eb216f2e65', 1, 1781083263598);
INSERT INTO rate_limits VALUES (2, '6afbf1451b3d344df031b756beb959e825e6cc66a4070999d1956f6240700ae4', 1, 1781086803598);
INSERT INTO rate_limits VALUES (3, 'a68c9989409cf80b720a5e9ba388c6c4bba1d6811848bbeaa569b21aba93af87', 1, 1781086803598);
CREATE TABLE "case_versions" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "version" integer NOT NULL, "usedUntil" bigint NOT NULL, "caseId" varchar(64) NOT NULL, "key" varchar(64) NOT NULL, "name" varchar(1000) NOT NULL, "description" text, "executor" varchar(1000), "labelsJson" text NOT NULL);
CREATE UNIQUE INDEX "case_versions_caseId_version" ON "case_versions" ("tenantId", "caseId", "version") ;
CREATE INDEX "case_versions_usedUntil" ON "case_versions" ("usedUntil") ;
INSERT INTO case_versions VALUES (1, 'ten_d0e24a2d8c606689e8cabecfdf15', 1, 1781086803598, 'cas_a7e42b75e6737f40856a19ff1df4', '690C9F14', 'Sample Case', NULL, NULL, '[]');
CREATE TABLE "execution_cases" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "executionId" varchar(64) NOT NULL, "versionsJson" text NOT NULL, CONSTRAINT "execution_cases_executionId_fk" FOREIGN KEY ("tenantId", "executionId") REFERENCES "executions" ("tenantId", "id") ON DELETE CASCADE ON UPDATE NO ACTION);
CREATE UNIQUE INDEX "execution_cases_executionId" ON "execution_cases" ("tenantId", "executionId") ;
INSERT INTO execution_cases VALUES (1, 'ten_d0e24a2d8c606689e8cabecfdf15', 'exe_5c5c3d86978dcd3e17039ce02e76', '[1]');
CREATE TABLE "promised_roles" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "userId" varchar(64) NOT NULL, "workspaceId" varchar(64), "givenAs" varchar(64) NOT NULL, "role" varchar(64) NOT NULL, "giverId" varchar(64), "expiresAt" bigint, CONSTRAINT "promised_roles_userId_fk" FOREIGN KEY ("tenantId", "userId") REFERENCES "users" ("tenantId", "id") ON DELETE NO ACTION ON UPDATE NO ACTION);
CREATE INDEX "promised_roles_userId" ON "promised_roles" ("tenantId", "userId") ;
INSERT INTO promised_roles VALUES (1, 'ten_d0e24a2d8c606689e8cabecfdf15', 'usr_3dfc09653a644bdb014cef391a74', NULL, 'GLOBAL_ADMIN', 'GLOBAL_ADMIN', 'usr_0bf6b247c17a3726baf05c8d6a69', NULL);
CREATE TABLE "case_labels" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "caseId" varchar(64) NOT NULL, "labelHash" varchar(64) NOT NULL, "label" varchar(1000) NOT NULL, CONSTRAINT "case_labels_caseId_fk" FOREIGN KEY ("tenantId", "caseId") REFERENCES "cases" ("tenantId", "id") ON DELETE CASCADE ON UPDATE NO ACTION);
CREATE UNIQUE INDEX "case_labels_caseId_labelHash" ON "case_labels" ("tenantId", "caseId", "labelHash") ;
CREATE INDEX "case_labels_labelHash_caseId" ON "case_labels" ("tenantId", "labelHash", "caseId") ;
INSERT INTO case_labels VALUES (1, 'ten_d0e24a2d8c606689e8cabecfdf15', 'cas_907e3d432e71b42dec2befc919ea', '4a99557e4033c3539de2eb65472017cad5f9557f7a0625a09f1c3f6e2ba69c4c', 'é');
CREATE TABLE "changes" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "kind" varchar(64) NOT NULL, "subjectId" varchar(64) NOT NULL, "workspaceId" varchar(64), "pipelineId" varchar(64), "status" varchar(64), "createdAt" bigint NOT NULL);
CREATE INDEX "changes_createdAt" ON "changes" ("createdAt") ;
INSERT INTO changes VALUES (1, 'ten_d0e24a2d8c606689e8cabecfdf15', 'RIGHTS', '', NULL, NULL, NULL, 1781083203598);
INSERT INTO changes VALUES (2, 'ten_d0e24a2d8c606689e8cabecfdf15', 'RIGHTS', '', NULL, NULL, NULL, 1781083203598);
INSERT INTO changes VALUES (3, 'ten_d0e24a2d8c606689e8cabecfdf15', 'RIGHTS', '', NULL, NULL, NULL, 1781083203598);
INSERT INTO changes VALUES (4, 'ten_d0e24a2d8c606689e8cabecfdf15', 'RIGHTS', '', NULL, NULL, NULL, 1781083203598);
INSERT INTO changes VALUES (5, 'ten_d0e24a2d8c606689e8cabecfdf15', 'ACCESS', 'usr_53f94664719ead9f9d95f38d5384', NULL, NULL, NULL, 1781083203598);
INSERT INTO changes VALUES (6, 'ten_d0e24a2d8c606689e8cabecfdf15', 'RIGHTS', '', NULL, NULL, NULL, 1781083203598);
INSERT INTO changes VALUES (7, 'ten_d0e24a2d8c606689e8cabecfdf15', 'ACCESS', 'usr_2dd47ce3f46a030b61dcf32459b9', NULL, NULL, NULL, 1781083203598);
INSERT INTO changes VALUES (8, 'ten_d0e24a2d8c606689e8cabecfdf15', 'RIGHTS', '', NULL, NULL, NULL, 1781083203598);
INSERT INTO changes VALUES (9, 'ten_d0e24a2d8c606689e8cabecfdf15', 'ACCESS', 'usr_553f80ec051c439a79a5ec592f16', NULL, NULL, NULL, 1781083203598);
INSERT INTO changes VALUES (10, 'ten_d0e24a2d8c606689e8cabecfdf15', 'RIGHTS', '', NULL, NULL, NULL, 1781083203598);
INSERT INTO changes VALUES (11, 'ten_d0e24a2d8c606689e8cabecfdf15', 'ACCESS', '', NULL, NULL, NULL, 1781083203598);
INSERT INTO changes VALUES (12, 'ten_d0e24a2d8c606689e8cabecfdf15', 'RIGHTS', '', NULL, NULL, NULL, 1781083203598);
INSERT INTO changes VALUES (13, 'ten_d0e24a2d8c606689e8cabecfdf15', 'RIGHTS', '', NULL, NULL, NULL, 1781083203598);
INSERT INTO changes VALUES (14, 'ten_d0e24a2d8c606689e8cabecfdf15', 'RIGHTS', '', NULL, NULL, NULL, 1781083203598);
INSERT INTO changes VALUES (15, 'ten_d0e24a2d8c606689e8cabecfdf15', 'EXECUTION', 'exe_5c5c3d86978dcd3e17039ce02e76', 'wsp_0c00d4dc200d01c5aefbfd48e6d3', 'pip_31c75b672f90e20409abfc9d72a1', 'QUEUED', 1781083203598);
INSERT INTO changes VALUES (16, 'ten_d0e24a2d8c606689e8cabecfdf15', 'EXECUTION', 'exe_5c5c3d86978dcd3e17039ce02e76', 'wsp_0c00d4dc200d01c5aefbfd48e6d3', 'pip_31c75b672f90e20409abfc9d72a1', 'RUNNING', 1781083203598);
INSERT INTO changes VALUES (17, 'ten_d0e24a2d8c606689e8cabecfdf15', 'EXECUTION', 'exe_5c5c3d86978dcd3e17039ce02e76', 'wsp_0c00d4dc200d01c5aefbfd48e6d3', 'pip_31c75b672f90e20409abfc9d72a1', 'FAILURE', 1781083203598);
INSERT INTO changes VALUES (18, 'ten_d0e24a2d8c606689e8cabecfdf15', 'ACCESS', 'usr_553f80ec051c439a79a5ec592f16', NULL, NULL, NULL, 1781083203598);
INSERT INTO changes VALUES (19, 'ten_d0e24a2d8c606689e8cabecfdf15', 'RIGHTS', '', NULL, NULL, NULL, 1781083203598);
INSERT INTO changes VALUES (20, 'ten_d0e24a2d8c606689e8cabecfdf15', 'RIGHTS', '', NULL, NULL, NULL, 1781083203598);
INSERT INTO changes VALUES (21, 'ten_d0e24a2d8c606689e8cabecfdf15', 'RIGHTS', '', NULL, NULL, NULL, 1781083203598);
INSERT INTO changes VALUES (22, 'ten_d0e24a2d8c606689e8cabecfdf15', 'RIGHTS', '', NULL, NULL, NULL, 1781083203598);
INSERT INTO changes VALUES (23, 'ten_d0e24a2d8c606689e8cabecfdf15', 'RIGHTS', '', NULL, NULL, NULL, 1781083203598);
INSERT INTO changes VALUES (24, 'ten_d0e24a2d8c606689e8cabecfdf15', 'RIGHTS', '', NULL, NULL, NULL, 1781083203598);
INSERT INTO changes VALUES (25, 'ten_d0e24a2d8c606689e8cabecfdf15', 'ACCESS', 'usr_3dfc09653a644bdb014cef391a74', NULL, NULL, NULL, 1781083203598);
INSERT INTO changes VALUES (26, 'ten_d0e24a2d8c606689e8cabecfdf15', 'RIGHTS', '', NULL, NULL, NULL, 1781083203598);
INSERT INTO changes VALUES (27, 'ten_d0e24a2d8c606689e8cabecfdf15', 'RIGHTS', '', NULL, NULL, NULL, 1781083203598);
INSERT INTO changes VALUES (28, 'ten_d0e24a2d8c606689e8cabecfdf15', 'RIGHTS', '', NULL, NULL, NULL, 1781083203598);
INSERT INTO changes VALUES (29, 'ten_d0e24a2d8c606689e8cabecfdf15', 'RIGHTS', '', NULL, NULL, NULL, 1781083203598);
INSERT INTO changes VALUES (30, 'ten_d0e24a2d8c606689e8cabecfdf15', 'RIGHTS', '', NULL, NULL, NULL, 1781083203598);
CREATE TABLE "matrix_versions" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "id" varchar(64) NOT NULL, "number" integer NOT NULL, "createdAt" bigint NOT NULL, "actorId" varchar(64), "operator" varchar(1000), "reason" text NOT NULL, "digest" varchar(64) NOT NULL, "followsServer" integer NOT NULL, "cellsJson" text NOT NULL, "changesJson" text NOT NULL);
CREATE UNIQUE INDEX "matrix_versions_id" ON "matrix_versions" ("tenantId", "id") ;
CREATE UNIQUE INDEX "matrix_versions_number" ON "matrix_versions" ("tenantId", "number") ;
CREATE INDEX "matrix_versions_by_tenantId" ON "matrix_versions" ("tenantId", "seq") ;
INSERT INTO matrix_versions VALUES (1, 'ten_d0e24a2d8c606689e8cabecfdf15', 'mxv_77b4370ae12f950b08d4d10925ac', 1, 1781083203598, NULL, NULL, 'Sample', 'b76e8aaa3b7e93a9e8248577eeb4723111e930877ff3bba376860d58a408cecd', 0, '{"CASE_LIST":["owner","global_admin","workspace_admin","workspace_member","no_workspace_role"],"CASE_CREATE":["owner","global_admin","workspace_admin","workspace_member","no_workspace_role"],"CASE_READ":["owner","global_admin","workspace_admin","workspace_member","no_workspace_role"],"CASE_EDIT":["owner","global_admin"],"CASE_DELETE":["global_admin"],"WORKSPACE_LIST":["owner","global_admin","workspace_admin","workspace_member"],"WORKSPACE_CREATE":["global_admin"],"WORKSPACE_READ":["owner","global_admin","workspace_admin"],"WORKSPACE_EDIT":["owner","global_admin","workspace_admin"],"WORKSPACE_GRANT_ACCESS":["owner","workspace_admin","workspace_member"],"WORKSPACE_REVOKE_ACCESS":["owner","workspace_admin"],"WORKSPACE_ASSIGN_OWNER":["owner","global_admin","workspace_admin"],"PIPELINE_LIST":["owner","workspace_admin","workspace_member"],"PIPELINE_CREATE":["owner","workspace_admin","workspace_member"],"PIPELINE_READ":["owner","workspace_admin","workspace_member"],"PIPELINE_EDIT":["owner","workspace_admin"],"PIPELINE_MANUAL_TRIGGER_EXECUTION":["owner","workspace_admin","workspace_member"],"PIPELINE_DELETE":["owner","workspace_admin"],"PLAN_LIST":["owner","workspace_admin","workspace_member"],"PLAN_CREATE":["owner","workspace_admin","workspace_member"],"PLAN_READ":["owner","workspace_admin","workspace_member"],"PLAN_EDIT":["owner","workspace_admin"],"PLAN_DELETE":["owner","workspace_admin"],"GATEKEEPER_LIST":["owner","workspace_admin","workspace_member"],"GATEKEEPER_CREATE":["owner","workspace_admin","workspace_member"],"GATEKEEPER_READ":["owner","workspace_admin","workspace_member"],"GATEKEEPER_EDIT":["owner","workspace_admin"],"GATEKEEPER_DELETE":["owner","workspace_admin"],"USER_LIST":["owner","global_admin","workspace_admin","workspace_member","no_workspace_role"],"USER_LIST_ALL_STATUS":["global_admin"],"USER_ADD":["owner","global_admin","workspace_admin","workspace_member","no_workspace_role"],"USER_READ":["owner","global_admin","workspace_admin","workspace_member","no_workspace_role"],"USER_EDIT":["owner","global_admin"],"USER_SUSPEND":["owner","global_admin"],"USER_DISABLE":["global_admin"],"USER_ASSIGN_GLOBAL_ADMIN":["global_admin"],"USER_ASSIGN_WORKSPACE_ADMIN":["global_admin","workspace_admin"],"USER_GRANT_WORKSPACE_ACCESS":["workspace_admin","workspace_member"],"USER_REVOKE_WORKSPACE_ACCESS":["owner","workspace_admin"],"NOTIFICATION_RECEIVER_LIST":["owner","global_admin","workspace_admin","workspace_member","no_workspace_role"],"NOTIFICATION_RECEIVER_CREATE":["owner","global_admin","workspace_admin","workspace_member","no_workspace_role"],"NOTIFICATION_RECEIVER_READ":["owner","global_admin"],"NOTIFICATION_RECEIVER_EDIT":["owner","global_admin"],"NOTIFICATION_RECEIVER_DELETE":["owner","global_admin"],"NOTIFICATION_RECEIVER_ACTIVATE":["global_admin"],"TENANT_ACCESS":["owner","global_admin","workspace_admin","workspace_member","no_workspace_role"],"TENANT_CREATE":[],"TENANT_READ":["owner","global_admin","workspace_admin","workspace_member","no_workspace_role"],"TENANT_EDIT":["owner","global_admin"],"TENANT_DELETE":[],"TENANT_EDIT_MATRIX":["global_admin"]}', '[{"permission":"TENANT_EDIT_MATRIX","column":"GLOBAL_ADMIN","allowed":true}]');
CREATE TABLE "access_requests" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "id" varchar(64) NOT NULL, "ownerId" varchar(64) NOT NULL, "key" varchar(64) NOT NULL, "workspaceId" varchar(64), "role" varchar(64) NOT NULL, "reason" text NOT NULL, "expiresAt" bigint, "status" varchar(64) NOT NULL, "createdAt" bigint NOT NULL, "lapsesAt" bigint NOT NULL, "decidedAt" bigint, "deciderId" varchar(64), "decisionReason" text, CONSTRAINT "access_requests_ownerId_fk" FOREIGN KEY ("tenantId", "ownerId") REFERENCES "users" ("tenantId", "id") ON DELETE NO ACTION ON UPDATE NO ACTION);
CREATE UNIQUE INDEX "access_requests_id" ON "access_requests" ("tenantId", "id") ;
CREATE INDEX "access_requests_lapsesAt" ON "access_requests" ("lapsesAt") ;
CREATE INDEX "access_requests_by_tenantId" ON "access_requests" ("tenantId", "seq") ;
CREATE INDEX "access_requests_by_ownerId" ON "access_requests" ("tenantId", "ownerId", "seq") ;
INSERT INTO access_requests VALUES (1, 'ten_d0e24a2d8c606689e8cabecfdf15', 'req_5161eee5522fae1f1c7ad68f7af2', 'usr_2dd47ce3f46a030b61dcf32459b9', 'Y2K', 'wsp_0c00d4dc200d01c5aefbfd48e6d3', 'ADMIN', 'Sample', 1783675203598, 'PENDING', 1781083203598, 1781688003598, NULL, NULL, NULL);
CREATE TABLE "certifications" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "id" varchar(64) NOT NULL, "createdAt" bigint NOT NULL, "dueAt" bigint, "starterId" varchar(64) NOT NULL, "closedAt" bigint, "closerId" varchar(64), "closerName" varchar(1000));
CREATE UNIQUE INDEX "certifications_id" ON "certifications" ("tenantId", "id") ;
CREATE INDEX "certifications_by_tenantId" ON "certifications" ("tenantId", "seq") ;
INSERT INTO certifications VALUES (1, 'ten_d0e24a2d8c606689e8cabecfdf15', 'crt_5635daf568a67c7dc9f8b3b9132c', 1781083203598, NULL, 'usr_0bf6b247c17a3726baf05c8d6a69', 1781083203598, 'usr_0bf6b247c17a3726baf05c8d6a69', 'Admin');
CREATE TABLE "certification_items" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "id" varchar(64) NOT NULL, "certificationId" varchar(64) NOT NULL, "userId" varchar(64) NOT NULL, "userName" varchar(1000) NOT NULL, "userEmail" varchar(254) NOT NULL, "workspaceId" varchar(64), "key" varchar(64), "role" varchar(64) NOT NULL, "expiresAt" bigint, "findingsJson" text NOT NULL, "state" varchar(64) NOT NULL, "deciderId" varchar(64), "deciderName" varchar(1000), "decidedAt" bigint, "reason" text, "roleAfter" varchar(64), CONSTRAINT "certification_items_certificationId_fk" FOREIGN KEY ("tenantId", "certificationId") REFERENCES "certifications" ("tenantId", "id") ON DELETE NO ACTION ON UPDATE NO ACTION);
CREATE UNIQUE INDEX "certification_items_id" ON "certification_items" ("tenantId", "id") ;
CREATE INDEX "certification_items_by_certificationId" ON "certification_items" ("tenantId", "certificationId", "seq") ;
INSERT INTO certification_items VALUES (1, 'ten_d0e24a2d8c606689e8cabecfdf15', 'cti_10645af0e4077a75b93ac9a7b4bf', 'crt_5635daf568a67c7dc9f8b3b9132c', 'usr_0bf6b247c17a3726baf05c8d6a69', 'Admin', 'admin@example.com', NULL, NULL, 'GLOBAL_ADMIN', NULL, '[]', 'UNDECIDABLE', NULL, NULL, NULL, NULL, NULL);
INSERT INTO certification_items VALUES (2, 'ten_d0e24a2d8c606689e8cabecfdf15', 'cti_b54daf7929427dc3a1a0741fdc93', 'crt_5635daf568a67c7dc9f8b3b9132c', 'usr_53f94664719ead9f9d95f38d5384', 'lead', 'lead@example.com', 'wsp_0c00d4dc200d01c5aefbfd48e6d3', 'Y2K', 'ADMIN', NULL, '[]', 'UNDECIDED', NULL, NULL, NULL, NULL, NULL);
INSERT INTO certification_items VALUES (3, 'ten_d0e24a2d8c606689e8cabecfdf15', 'cti_5be807af7a99a3506ace5ec4e47f', 'crt_5635daf568a67c7dc9f8b3b9132c', 'usr_2dd47ce3f46a030b61dcf32459b9', 'owner', 'owner@example.com', 'wsp_0c00d4dc200d01c5aefbfd48e6d3', 'Y2K', 'MEMBER', NULL, '[]', 'UNDECIDED', NULL, NULL, NULL, NULL, NULL);
INSERT INTO certification_items VALUES (4, 'ten_d0e24a2d8c606689e8cabecfdf15', 'cti_983bad700015ce20088c7bca4900', 'crt_5635daf568a67c7dc9f8b3b9132c', 'usr_553f80ec051c439a79a5ec592f16', 'member', 'member@example.com', 'wsp_0c00d4dc200d01c5aefbfd48e6d3', 'Y2K', 'ADMIN', 1783675203598, '[]', 'UNDECIDED', NULL, NULL, NULL, NULL, NULL);
CREATE TABLE "sso_providers" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "issuer" varchar(1000) NOT NULL, "clientId" varchar(1000) NOT NULL, "clientSecret" varchar(1000) NOT NULL, "isRequired" integer NOT NULL, "trustsEmail" integer NOT NULL, "flowKey" varchar(64) NOT NULL);
CREATE INDEX "sso_providers_by_tenantId" ON "sso_providers" ("tenantId", "seq") ;
INSERT INTO sso_providers VALUES (1, 'ten_d0e24a2d8c606689e8cabecfdf15', 'https://id.example.com', 'sample-client', 'a sample client secret: 100%+~', 0, 0, '622b2d1a9fcee02629f696ff1bbe129e4f178180069657fd5e4fa2cad986f926');
CREATE TABLE "sso_identities" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "userId" varchar(64) NOT NULL, "issuer" varchar(1000) NOT NULL, "identityHash" varchar(64) NOT NULL, CONSTRAINT "sso_identities_userId_fk" FOREIGN KEY ("tenantId", "userId") REFERENCES "users" ("tenantId", "id") ON DELETE NO ACTION ON UPDATE NO ACTION);
CREATE UNIQUE INDEX "sso_identities_userId" ON "sso_identities" ("tenantId", "userId") ;
CREATE UNIQUE INDEX "sso_identities_identityHash" ON "sso_identities" ("tenantId", "identityHash") ;
INSERT INTO sso_identities VALUES (1, 'ten_d0e24a2d8c606689e8cabecfdf15', 'usr_2dd47ce3f46a030b61dcf32459b9', 'https://id.example.com', 'ca9041815274d58e50f88d53820482d6b8a051a0b89d789352d528272af71fc8');
CREATE TABLE "scim_tokens" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "hash" varchar(64) NOT NULL);
CREATE UNIQUE INDEX "scim_tokens_hash" ON "scim_tokens" ("hash") ;
CREATE INDEX "scim_tokens_by_tenantId" ON "scim_tokens" ("tenantId", "seq") ;
INSERT INTO scim_tokens VALUES (1, 'ten_d0e24a2d8c606689e8cabecfdf15', '98df4c716055421a937854e87814938fedd2aa480a20a49aef45939f26d5105b');
CREATE TABLE "directory_entries" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "userId" varchar(64) NOT NULL, "userName" varchar(254), "userNameHash" varchar(64), "externalId" varchar(254), "givenName" varchar(1000), "familyName" varchar(1000), "formattedName" varchar(1000), "isDeleted" integer NOT NULL, CONSTRAINT "directory_entries_userId_fk" FOREIGN KEY ("tenantId", "userId") REFERENCES "users" ("tenantId", "id") ON DELETE NO ACTION ON UPDATE NO ACTION);
CREATE UNIQUE INDEX "directory_entries_userId" ON "directory_entries" ("tenantId", "userId") ;
CREATE UNIQUE INDEX "directory_entries_userNameHash" ON "directory_entries" ("tenantId", "userNameHash") ;
CREATE INDEX "directory_entries_externalId" ON "directory_entries" ("tenantId", "externalId") ;
INSERT INTO directory_entries VALUES (1, 'ten_d0e24a2d8c606689e8cabecfdf15', 'usr_a74086507b06dd6a787afa8bbb71', NULL, NULL, NULL, NULL, NULL, NULL, 0);
CREATE TABLE "directory_suspensions" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "userId" varchar(64) NOT NULL, "statusWithout" varchar(64) NOT NULL, CONSTRAINT "directory_suspensions_userId_fk" FOREIGN KEY ("tenantId", "userId") REFERENCES "users" ("tenantId", "id") ON DELETE NO ACTION ON UPDATE NO ACTION);
CREATE UNIQUE INDEX "directory_suspensions_userId" ON "directory_suspensions" ("tenantId", "userId") ;
INSERT INTO directory_suspensions VALUES (1, 'ten_d0e24a2d8c606689e8cabecfdf15', 'usr_a74086507b06dd6a787afa8bbb71', 'INVITED');
