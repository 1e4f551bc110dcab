PRAGMA foreign_keys = OFF;
CREATE TABLE "migrations" ("id" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "timestamp" bigint NOT NULL, "name" varchar NOT NULL);
INSERT INTO migrations VALUES (1, 1797850000000, 'CreateTables1797850000000');
INSERT INTO migrations VALUES (2, 1797990000000, 'CaseVersionsAndPromisedRoles1797990000000');
INSERT INTO migrations VALUES (3, 1798000000000, 'SearchTextAndWebhookSecrets1798000000000');
INSERT INTO migrations VALUES (4, 1798010000000, 'SortingLabelsAndChanges1798010000000');
INSERT INTO migrations VALUES (5, 1798020000000, 'MatrixVersions1798020000000');
CREATE TABLE "tenants" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "id" varchar(64) NOT NULL, "name" varchar(1000) NOT NULL, "version" integer NOT NULL, "createdAt" bigint NOT NULL, "updatedAt" bigint NOT NULL, "slug" varchar(64) NOT NULL, "ownerId" varchar(64), "cursorKey" varchar(64) NOT NULL, "isSample" integer NOT NULL, "matrixVersionId" varchar(64));
CREATE UNIQUE INDEX "tenants_id" ON "tenants" ("id") ;
CREATE UNIQUE INDEX "tenants_slug" ON "tenants" ("slug") ;
INSERT INTO tenants VALUES (1, 'ten_9cf829a76bc72fb1d89a51f0b54b', 'Sample tenant-13ae1cda4c', 1, 1798014105246, 1798014105246, 'tenant-13ae1cda4c', 'usr_d03633be77912e49204641fa48a8', '91b9c4bc02fdc00438d8bf4bd3d9a3ba', 0, NULL);
CREATE TABLE "users" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "id" varchar(64) NOT NULL, "name" varchar(1000) NOT NULL, "version" integer NOT NULL, "createdAt" bigint NOT NULL, "updatedAt" bigint NOT NULL, "email" varchar(254) NOT NULL, "status" varchar(64) NOT NULL, "globalAdminSince" bigint, "lastActiveAt" bigint, "searchText" text NOT NULL, "addressSearchText" text, "sortName" varchar(254), CONSTRAINT "users_tenantId_fk" FOREIGN KEY ("tenantId") REFERENCES "tenants" ("id") ON DELETE NO ACTION ON UPDATE NO ACTION);
CREATE UNIQUE INDEX "users_id" ON "users" ("tenantId", "id") ;
CREATE UNIQUE INDEX "users_email" ON "users" ("tenantId", "email") ;
CREATE INDEX "users_globalAdminSince" ON "users" ("tenantId", "globalAdminSince") ;
CREATE INDEX "users_by_tenantId" ON "users" ("tenantId", "seq") ;
CREATE INDEX "users_by_status" ON "users" ("tenantId", "status", "seq") ;
CREATE INDEX "users_by_tenantId_sortName" ON "users" ("tenantId", "sortName", "seq") ;
CREATE INDEX "users_by_tenantId_createdAt" ON "users" ("tenantId", "createdAt", "seq") ;
CREATE INDEX "users_by_tenantId_updatedAt" ON "users" ("tenantId", "updatedAt", "seq") ;
INSERT INTO users VALUES (1, 'ten_9cf829a76bc72fb1d89a51f0b54b', 'usr_d03633be77912e49204641fa48a8', 'Admin', 1, 1798014105246, 1798014105246, 'admin@example.com', 'ACTIVE', 1798014105246, 1798014105246, 'admin', 'admin@example.com', 'admin');
INSERT INTO users VALUES (2, 'ten_9cf829a76bc72fb1d89a51f0b54b', 'usr_0de76088496801632ede4aa75186', 'lead', 1, 1798014105246, 1798014105246, 'lead@example.com', 'ACTIVE', NULL, 1798014105246, 'lead', 'lead@example.com', 'lead');
INSERT INTO users VALUES (3, 'ten_9cf829a76bc72fb1d89a51f0b54b', 'usr_1ca3cebeedbb2ac507c4a28ec7b8', 'owner', 1, 1798014105246, 1798014105246, 'owner@example.com', 'ACTIVE', NULL, 1798014105246, 'owner', 'owner@example.com', 'owner');
INSERT INTO users VALUES (4, 'ten_9cf829a76bc72fb1d89a51f0b54b', 'usr_74e14cc8f1c57b117ba7139d026c', 'member', 2, 1798014105246, 1798014105246, 'member@example.com', 'SUSPENDED', NULL, 1798014105246, 'member', 'member@example.com', 'member');
INSERT INTO users VALUES (5, 'ten_9cf829a76bc72fb1d89a51f0b54b', 'usr_bfe001b222955b706254eb5e4e61', 'outsider', 2, 1798014105246, 1798014105246, 'outsider@example.com', 'DISABLED', NULL, 1798014105246, 'outsider', 'outsider@example.com', 'outsider');
INSERT INTO users VALUES (6, 'ten_9cf829a76bc72fb1d89a51f0b54b', 'usr_1610206190dbce415405d6e9456d', 'Invited user', 2, 1798014105246, 1798014105246, 'invited@example.com', 'INVITED', 1798014105246, NULL, 'inviteduser', 'invited@example.com', 'invited user');
CREATE TABLE "passwords" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "userId" varchar(64) NOT NULL, "hash" varchar(1000) NOT NULL, CONSTRAINT "passwords_userId_fk" FOREIGN KEY ("tenantId", "userId") REFERENCES "users" ("tenantId", "id") ON DELETE NO ACTION ON UPDATE NO ACTION);
CREATE UNIQUE INDEX "passwords_userId" ON "passwords" ("tenantId", "userId") ;
INSERT INTO passwords VALUES (1, 'ten_9cf829a76bc72fb1d89a51f0b54b', 'usr_d03633be77912e49204641fa48a8', '$argon2id$v=19$m=19456,t=2,p=1$fSmvnOOe2X2rpTnye6UMCw$YRg9Ofu6/b1Ko7XoVrH6hUUrSjmXuhopkUzlhcpVlTk');
INSERT INTO passwords VALUES (2, 'ten_9cf829a76bc72fb1d89a51f0b54b', 'usr_0de76088496801632ede4aa75186', '$argon2id$v=19$m=19456,t=2,p=1$fSmvnOOe2X2rpTnye6UMCw$YRg9Ofu6/b1Ko7XoVrH6hUUrSjmXuhopkUzlhcpVlTk');
INSERT INTO passwords VALUES (3, 'ten_9cf829a76bc72fb1d89a51f0b54b', 'usr_1ca3cebeedbb2ac507c4a28ec7b8', '$argon2id$v=19$m=19456,t=2,p=1$fSmvnOOe2X2rpTnye6UMCw$YRg9Ofu6/b1Ko7XoVrH6hUUrSjmXuhopkUzlhcpVlTk');
INSERT INTO passwords VALUES (4, 'ten_9cf829a76bc72fb1d89a51f0b54b', 'usr_74e14cc8f1c57b117ba7139d026c', '$argon2id$v=19$m=19456,t=2,p=1$fSmvnOOe2X2rpTnye6UMCw$YRg9Ofu6/b1Ko7XoVrH6hUUrSjmXuhopkUzlhcpVlTk');
CREATE TABLE "credentials" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "id" varchar(64) NOT NULL, "ownerId" varchar(64) NOT NULL, "kind" varchar(64) NOT NULL, "hash" varchar(64) NOT NULL, "name" varchar(1000) NOT NULL, "issuerId" varchar(64), "createdAt" bigint NOT NULL, "expiresAt" bigint, "lastUsedAt" bigint, "revokedAt" bigint, "searchText" text NOT NULL, CONSTRAINT "credentials_ownerId_fk" FOREIGN KEY ("tenantId", "ownerId") REFERENCES "users" ("tenantId", "id") ON DELETE NO ACTION ON UPDATE NO ACTION);
CREATE UNIQUE INDEX "credentials_id" ON "credentials" ("tenantId", "id") ;
CREATE UNIQUE INDEX "credentials_hash" ON "credentials" ("hash") ;
CREATE INDEX "credentials_issuerId" ON "credentials" ("tenantId", "issuerId") ;
CREATE INDEX "credentials_expiresAt" ON "credentials" ("expiresAt") ;
CREATE INDEX "credentials_revokedAt" ON "credentials" ("revokedAt") ;
CREATE INDEX "credentials_by_ownerId" ON "credentials" ("tenantId", "ownerId", "seq") ;
INSERT INTO credentials VALUES (1, 'ten_9cf829a76bc72fb1d89a51f0b54b', 'crd_19828fadaf310d69c851ea7a0973', 'usr_d03633be77912e49204641fa48a8', 'SESSION', '8aec10577d325690ef07000a0951a84e88b52c9fdbcf824e36d80b11d904e6c8', '', NULL, 1798014105246, 1798057305246, 1798014105246, NULL, '');
INSERT INTO credentials VALUES (2, 'ten_9cf829a76bc72fb1d89a51f0b54b', 'crd_71c07fdce915ed290c019ca5b9c8', 'usr_0de76088496801632ede4aa75186', 'SESSION', '0f0bcf57912db279e9363e0491214ea1474737b14c29b5cbd53711e23c0b86b4', '', NULL, 1798014105246, 1798057305246, 1798014105246, NULL, '');
INSERT INTO credentials VALUES (3, 'ten_9cf829a76bc72fb1d89a51f0b54b', 'crd_484b49b34c5b610d8efe7030b1d7', 'usr_1ca3cebeedbb2ac507c4a28ec7b8', 'SESSION', 'ef31522eeb44649a2ede7ab885081d4d95232b4be3ee1af06ca16d9793118fbb', '', NULL, 1798014105246, 1798057305246, 1798014105246, NULL, '');
INSERT INTO credentials VALUES (6, 'ten_9cf829a76bc72fb1d89a51f0b54b', 'crd_00ec2745c48ddbcc03e2edc257f7', 'usr_1610206190dbce415405d6e9456d', 'INVITATION', 'fa2efc97ce2110bed07069f8d0a8ea09d8b495de954d1d24c868053ed892c666', '', 'usr_d03633be77912e49204641fa48a8', 1798014105246, 1798618905246, NULL, NULL, '');
INSERT INTO credentials VALUES (7, 'ten_9cf829a76bc72fb1d89a51f0b54b', 'tok_4f8ee3b788e60e955287c33066f6', 'usr_1ca3cebeedbb2ac507c4a28ec7b8', 'API_TOKEN', '8fcf38e78151069b4e60736ce2400d4ed350c0b9a2d7ce70213252bd130c2a0a', 'Sample', NULL, 1798014105246, NULL, 1798014105246, NULL, 'sample');
CREATE TABLE "workspaces" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "id" varchar(64) NOT NULL, "name" varchar(1000) NOT NULL, "version" integer NOT NULL, "createdAt" bigint NOT NULL, "updatedAt" bigint NOT NULL, "ownerId" varchar(64), "key" varchar(64) NOT NULL, "description" text, "searchText" text NOT NULL, "sortName" varchar(254), CONSTRAINT "workspaces_ownerId_fk" FOREIGN KEY ("tenantId", "ownerId") REFERENCES "users" ("tenantId", "id") ON DELETE NO ACTION ON UPDATE NO ACTION);
CREATE UNIQUE INDEX "workspaces_id" ON "workspaces" ("tenantId", "id") ;
CREATE UNIQUE INDEX "workspaces_key" ON "workspaces" ("tenantId", "key") ;
CREATE INDEX "workspaces_by_tenantId" ON "workspaces" ("tenantId", "seq") ;
CREATE INDEX "workspaces_by_ownerId" ON "workspaces" ("tenantId", "ownerId", "seq") ;
CREATE INDEX "workspaces_by_tenantId_sortName" ON "workspaces" ("tenantId", "sortName", "seq") ;
CREATE INDEX "workspaces_by_tenantId_createdAt" ON "workspaces" ("tenantId", "createdAt", "seq") ;
CREATE INDEX "workspaces_by_tenantId_updatedAt" ON "workspaces" ("tenantId", "updatedAt", "seq") ;
CREATE INDEX "workspaces_by_tenantId_key" ON "workspaces" ("tenantId", "key", "seq") ;
INSERT INTO workspaces VALUES (1, 'ten_9cf829a76bc72fb1d89a51f0b54b', 'wsp_5e0d1c6eece1bc3ba0041968dd49', 'Sample Workspace', 1, 1798014105246, 1798014105246, 'usr_0de76088496801632ede4aa75186', 'Y2K', NULL, 'sampleworkspace
y2k', 'sample workspace');
CREATE TABLE "memberships" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "workspaceId" varchar(64) NOT NULL, "userId" varchar(64) NOT NULL, "role" varchar(64) NOT NULL, "roleSince" bigint NOT NULL, CONSTRAINT "memberships_workspaceId_fk" FOREIGN KEY ("tenantId", "workspaceId") REFERENCES "workspaces" ("tenantId", "id") ON DELETE NO ACTION ON UPDATE NO ACTION, CONSTRAINT "memberships_userId_fk" FOREIGN KEY ("tenantId", "userId") REFERENCES "users" ("tenantId", "id") ON DELETE NO ACTION ON UPDATE NO ACTION);
CREATE UNIQUE INDEX "memberships_userId_workspaceId" ON "memberships" ("tenantId", "userId", "workspaceId") ;
CREATE INDEX "memberships_userId_role_workspaceId" ON "memberships" ("tenantId", "userId", "role", "workspaceId") ;
CREATE INDEX "memberships_by_workspaceId" ON "memberships" ("tenantId", "workspaceId", "seq") ;
INSERT INTO memberships VALUES (1, 'ten_9cf829a76bc72fb1d89a51f0b54b', 'wsp_5e0d1c6eece1bc3ba0041968dd49', 'usr_0de76088496801632ede4aa75186', 'ADMIN', 1798014105246);
INSERT INTO memberships VALUES (2, 'ten_9cf829a76bc72fb1d89a51f0b54b', 'wsp_5e0d1c6eece1bc3ba0041968dd49', 'usr_1ca3cebeedbb2ac507c4a28ec7b8', 'MEMBER', 1798014105246);
INSERT INTO memberships VALUES (3, 'ten_9cf829a76bc72fb1d89a51f0b54b', 'wsp_5e0d1c6eece1bc3ba0041968dd49', 'usr_74e14cc8f1c57b117ba7139d026c', 'MEMBER', 1798014105246);
CREATE TABLE "cases" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "id" varchar(64) NOT NULL, "name" varchar(1000) NOT NULL, "version" integer NOT NULL, "createdAt" bigint NOT NULL, "updatedAt" bigint NOT NULL, "ownerId" varchar(64), "key" varchar(64) NOT NULL, "description" text, "executor" varchar(1000), "labelsJson" text NOT NULL, "searchText" text NOT NULL, "sortName" varchar(254), CONSTRAINT "cases_ownerId_fk" FOREIGN KEY ("tenantId", "ownerId") REFERENCES "users" ("tenantId", "id") ON DELETE NO ACTION ON UPDATE NO ACTION);
CREATE UNIQUE INDEX "cases_id" ON "cases" ("tenantId", "id") ;
CREATE UNIQUE INDEX "cases_key" ON "cases" ("tenantId", "key") ;
CREATE INDEX "cases_by_tenantId" ON "cases" ("tenantId", "seq") ;
CREATE INDEX "cases_by_ownerId" ON "cases" ("tenantId", "ownerId", "seq") ;
CREATE INDEX "cases_by_tenantId_sortName" ON "cases" ("tenantId", "sortName", "seq") ;
CREATE INDEX "cases_by_tenantId_createdAt" ON "cases" ("tenantId", "createdAt", "seq") ;
CREATE INDEX "cases_by_tenantId_updatedAt" ON "cases" ("tenantId", "updatedAt", "seq") ;
CREATE INDEX "cases_by_tenantId_key" ON "cases" ("tenantId", "key", "seq") ;
INSERT INTO cases VALUES (1, 'ten_9cf829a76bc72fb1d89a51f0b54b', 'cas_b71e4c7e5a35e2eebeaa28f87b33', 'Sample Case', 1, 1798014105246, 1798014105246, 'usr_1ca3cebeedbb2ac507c4a28ec7b8', '74A96FAC', NULL, NULL, '[]', 'samplecase
74a96fac', 'sample case');
INSERT INTO cases VALUES (2, 'ten_9cf829a76bc72fb1d89a51f0b54b', 'cas_323a08731fd571f0e894c511574a', '示例 😀', 1, 1798014105246, 1798014105246, 'usr_1ca3cebeedbb2ac507c4a28ec7b8', 'F34CD806', 'It''s
a \ sample', NULL, '["é"]', '示例😀
f34cd806', '示例 😀');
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
INSERT INTO pipelines VALUES (1, 'ten_9cf829a76bc72fb1d89a51f0b54b', 'pip_2341b635463c812f58ef65a89556', 'Sample Pipeline', 1, 1798014105246, 1798014105246, 'usr_1ca3cebeedbb2ac507c4a28ec7b8', 'Y2K-385BE', NULL, 'wsp_5e0d1c6eece1bc3ba0041968dd49', 'samplepipeline
y2k-385be', 'sample pipeline');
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
INSERT INTO plans VALUES (1, 'ten_9cf829a76bc72fb1d89a51f0b54b', 'pln_e11a27d3c0991ef1c1f76a73b7e3', 'Sample Plan', 1, 1798014105246, 1798014105246, 'usr_1ca3cebeedbb2ac507c4a28ec7b8', 'P-Y2K-78B5B', NULL, 'wsp_5e0d1c6eece1bc3ba0041968dd49', '0 3 1 1 *', 'UTC', 1798772400000, 'sampleplan
p-y2k-78b5b', 'sample plan');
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
INSERT INTO gatekeepers VALUES (1, 'ten_9cf829a76bc72fb1d89a51f0b54b', 'gat_d97b99521a4d412354c3bb3f5e9c', 'Sample Gatekeeper', 2, 1798014105246, 1798014105246, 'usr_1ca3cebeedbb2ac507c4a28ec7b8', 'G-Y2K-C2D24', NULL, 'wsp_5e0d1c6eece1bc3ba0041968dd49', '5c0358d54738071ab25f039e0f9637b6395df546c9592aac2f2bd565330b90d2', 1798014105246, 'usr_1ca3cebeedbb2ac507c4a28ec7b8', 'samplegatekeeper
g-y2k-c2d24', 'sample gatekeeper');
CREATE TABLE "receivers" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "id" varchar(64) NOT NULL, "name" varchar(1000) NOT NULL, "version" integer NOT NULL, "createdAt" bigint NOT NULL, "updatedAt" bigint NOT NULL, "ownerId" varchar(64), "kind" varchar(64) NOT NULL, "status" varchar(64) NOT NULL, "address" text NOT NULL, "signingSecret" varchar(64), "searchText" text NOT NULL, "formerSecret" varchar(64), "formerSecretUntil" bigint, "pausedUntil" bigint, "sortName" varchar(254), CONSTRAINT "receivers_ownerId_fk" FOREIGN KEY ("tenantId", "ownerId") REFERENCES "users" ("tenantId", "id") ON DELETE NO ACTION ON UPDATE NO ACTION);
CREATE UNIQUE INDEX "receivers_id" ON "receivers" ("tenantId", "id") ;
CREATE INDEX "receivers_by_tenantId" ON "receivers" ("tenantId", "seq") ;
CREATE INDEX "receivers_by_ownerId" ON "receivers" ("tenantId", "ownerId", "seq") ;
CREATE INDEX "receivers_by_tenantId_sortName" ON "receivers" ("tenantId", "sortName", "seq") ;
CREATE INDEX "receivers_by_tenantId_createdAt" ON "receivers" ("tenantId", "createdAt", "seq") ;
CREATE INDEX "receivers_by_tenantId_updatedAt" ON "receivers" ("tenantId", "updatedAt", "seq") ;
INSERT INTO receivers VALUES (1, 'ten_9cf829a76bc72fb1d89a51f0b54b', 'rcv_8917f55cd324ca0d19f2d11fbaf9', 'Sample NotificationReceiver', 2, 1798014105246, 1798014105246, 'usr_1ca3cebeedbb2ac507c4a28ec7b8', 'EMAIL', 'ACTIVE', 'results@example.com', NULL, 'samplenotificationreceiver', NULL, NULL, NULL, 'sample notificationreceiver');
INSERT INTO receivers VALUES (2, 'ten_9cf829a76bc72fb1d89a51f0b54b', 'rcv_6ec8ba4eeba770e3c064cc4cb7e0', 'Sample NotificationReceiver', 1, 1798014105246, 1798014105246, 'usr_1ca3cebeedbb2ac507c4a28ec7b8', 'WEBHOOK', 'INACTIVE', 'https://hooks.example.com/sample', 'whsec_lukHpo6xy3SensowmoBk2f0YeIQqgtXmQsGOZvWDcTw=', 'samplenotificationreceiver', NULL, NULL, NULL, 'sample notificationreceiver');
CREATE TABLE "pipeline_cases" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "parentId" varchar(64) NOT NULL, "childId" varchar(64) NOT NULL, "position" integer NOT NULL, CONSTRAINT "pipeline_cases_childId_fk" FOREIGN KEY ("tenantId", "childId") REFERENCES "cases" ("tenantId", "id") ON DELETE NO ACTION ON UPDATE NO ACTION, CONSTRAINT "pipeline_cases_parentId_fk" FOREIGN KEY ("tenantId", "parentId") REFERENCES "pipelines" ("tenantId", "id") ON DELETE CASCADE ON UPDATE NO ACTION);
CREATE UNIQUE INDEX "pipeline_cases_parentId_position" ON "pipeline_cases" ("tenantId", "parentId", "position") ;
CREATE INDEX "pipeline_cases_childId_parentId" ON "pipeline_cases" ("tenantId", "childId", "parentId") ;
INSERT INTO pipeline_cases VALUES (1, 'ten_9cf829a76bc72fb1d89a51f0b54b', 'pip_2341b635463c812f58ef65a89556', 'cas_b71e4c7e5a35e2eebeaa28f87b33', 0);
CREATE TABLE "plan_pipelines" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "parentId" varchar(64) NOT NULL, "childId" varchar(64) NOT NULL, "position" integer NOT NULL, CONSTRAINT "plan_pipelines_childId_fk" FOREIGN KEY ("tenantId", "childId") REFERENCES "pipelines" ("tenantId", "id") ON DELETE NO ACTION ON UPDATE NO ACTION, CONSTRAINT "plan_pipelines_parentId_fk" FOREIGN KEY ("tenantId", "parentId") REFERENCES "plans" ("tenantId", "id") ON DELETE CASCADE ON UPDATE NO ACTION);
CREATE UNIQUE INDEX "plan_pipelines_parentId_position" ON "plan_pipelines" ("tenantId", "parentId", "position") ;
CREATE INDEX "plan_pipelines_childId_parentId" ON "plan_pipelines" ("tenantId", "childId", "parentId") ;
INSERT INTO plan_pipelines VALUES (1, 'ten_9cf829a76bc72fb1d89a51f0b54b', 'pln_e11a27d3c0991ef1c1f76a73b7e3', 'pip_2341b635463c812f58ef65a89556', 0);
CREATE TABLE "plan_receivers" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "parentId" varchar(64) NOT NULL, "childId" varchar(64) NOT NULL, "position" integer NOT NULL, CONSTRAINT "plan_receivers_childId_fk" FOREIGN KEY ("tenantId", "childId") REFERENCES "receivers" ("tenantId", "id") ON DELETE NO ACTION ON UPDATE NO ACTION, CONSTRAINT "plan_receivers_parentId_fk" FOREIGN KEY ("tenantId", "parentId") REFERENCES "plans" ("tenantId", "id") ON DELETE CASCADE ON UPDATE NO ACTION);
CREATE UNIQUE INDEX "plan_receivers_parentId_position" ON "plan_receivers" ("tenantId", "parentId", "position") ;
CREATE INDEX "plan_receivers_childId_parentId" ON "plan_receivers" ("tenantId", "childId", "parentId") ;
INSERT INTO plan_receivers VALUES (1, 'ten_9cf829a76bc72fb1d89a51f0b54b', 'pln_e11a27d3c0991ef1c1f76a73b7e3', 'rcv_8917f55cd324ca0d19f2d11fbaf9', 0);
CREATE TABLE "gatekeeper_pipelines" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "parentId" varchar(64) NOT NULL, "childId" varchar(64) NOT NULL, "position" integer NOT NULL, CONSTRAINT "gatekeeper_pipelines_childId_fk" FOREIGN KEY ("tenantId", "childId") REFERENCES "pipelines" ("tenantId", "id") ON DELETE NO ACTION ON UPDATE NO ACTION, CONSTRAINT "gatekeeper_pipelines_parentId_fk" FOREIGN KEY ("tenantId", "parentId") REFERENCES "gatekeepers" ("tenantId", "id") ON DELETE CASCADE ON UPDATE NO ACTION);
CREATE UNIQUE INDEX "gatekeeper_pipelines_parentId_position" ON "gatekeeper_pipelines" ("tenantId", "parentId", "position") ;
CREATE INDEX "gatekeeper_pipelines_childId_parentId" ON "gatekeeper_pipelines" ("tenantId", "childId", "parentId") ;
INSERT INTO gatekeeper_pipelines VALUES (1, 'ten_9cf829a76bc72fb1d89a51f0b54b', 'gat_d97b99521a4d412354c3bb3f5e9c', 'pip_2341b635463c812f58ef65a89556', 0);
CREATE TABLE "gatekeeper_receivers" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "parentId" varchar(64) NOT NULL, "childId" varchar(64) NOT NULL, "position" integer NOT NULL, CONSTRAINT "gatekeeper_receivers_childId_fk" FOREIGN KEY ("tenantId", "childId") REFERENCES "receivers" ("tenantId", "id") ON DELETE NO ACTION ON UPDATE NO ACTION, CONSTRAINT "gatekeeper_receivers_parentId_fk" FOREIGN KEY ("tenantId", "parentId") REFERENCES "gatekeepers" ("tenantId", "id") ON DELETE CASCADE ON UPDATE NO ACTION);
CREATE UNIQUE INDEX "gatekeeper_receivers_parentId_position" ON "gatekeeper_receivers" ("tenantId", "parentId", "position") ;
CREATE INDEX "gatekeeper_receivers_childId_parentId" ON "gatekeeper_receivers" ("tenantId", "childId", "parentId") ;
INSERT INTO gatekeeper_receivers VALUES (1, 'ten_9cf829a76bc72fb1d89a51f0b54b', 'gat_d97b99521a4d412354c3bb3f5e9c', 'rcv_8917f55cd324ca0d19f2d11fbaf9', 0);
CREATE TABLE "executions" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "id" varchar(64) NOT NULL, "workspaceId" varchar(64) NOT NULL, "pipelineId" varchar(64) NOT NULL, "status" varchar(64) NOT NULL, "origin" varchar(64) NOT NULL, "starterId" varchar(64), "startedById" varchar(64) NOT NULL, "claimedById" varchar(64), "summary" text, "createdAt" bigint NOT NULL, "claimedAt" bigint, "finishedAt" bigint, CONSTRAINT "executions_pipelineId_fk" FOREIGN KEY ("tenantId", "pipelineId") REFERENCES "pipelines" ("tenantId", "id") ON DELETE CASCADE ON UPDATE NO ACTION);
CREATE UNIQUE INDEX "executions_id" ON "executions" ("tenantId", "id") ;
CREATE INDEX "executions_workspaceId_status_seq" ON "executions" ("tenantId", "workspaceId", "status", "seq") ;
CREATE INDEX "executions_finishedAt_createdAt" ON "executions" ("finishedAt", "createdAt") ;
CREATE INDEX "executions_by_tenantId" ON "executions" ("tenantId", "seq") ;
CREATE INDEX "executions_by_workspaceId" ON "executions" ("tenantId", "workspaceId", "seq") ;
CREATE INDEX "executions_by_pipelineId" ON "executions" ("tenantId", "pipelineId", "seq") ;
CREATE INDEX "executions_createdAt" ON "executions" ("tenantId", "createdAt") ;
INSERT INTO executions VALUES (1, 'ten_9cf829a76bc72fb1d89a51f0b54b', 'exe_9fa8f1f0f440ba4d9a02783f1f4c', 'wsp_5e0d1c6eece1bc3ba0041968dd49', 'pip_2341b635463c812f58ef65a89556', 'FAILURE', 'GATEKEEPER', 'gat_d97b99521a4d412354c3bb3f5e9c', 'usr_1ca3cebeedbb2ac507c4a28ec7b8', 'usr_1ca3cebeedbb2ac507c4a28ec7b8', 'Sample', 1798014105246, 1798014105246, 1798014105246);
CREATE TABLE "case_snapshots" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "executionId" varchar(64) NOT NULL, "position" integer NOT NULL, "caseId" varchar(64) NOT NULL, "key" varchar(64) NOT NULL, "name" varchar(1000) NOT NULL, "description" text, "executor" varchar(1000), "labelsJson" text NOT NULL, CONSTRAINT "case_snapshots_executionId_fk" FOREIGN KEY ("tenantId", "executionId") REFERENCES "executions" ("tenantId", "id") ON DELETE CASCADE ON UPDATE NO ACTION);
CREATE UNIQUE INDEX "case_snapshots_executionId_position" ON "case_snapshots" ("tenantId", "executionId", "position") ;
CREATE TABLE "gatekeeper_calls" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "id" varchar(64) NOT NULL, "gatekeeperId" varchar(64) NOT NULL, "idempotencyHash" varchar(64), "executionIdsJson" text NOT NULL, "createdAt" bigint NOT NULL, CONSTRAINT "gatekeeper_calls_gatekeeperId_fk" FOREIGN KEY ("tenantId", "gatekeeperId") REFERENCES "gatekeepers" ("tenantId", "id") ON DELETE CASCADE ON UPDATE NO ACTION);
CREATE UNIQUE INDEX "gatekeeper_calls_id" ON "gatekeeper_calls" ("tenantId", "id") ;
CREATE UNIQUE INDEX "gatekeeper_calls_gatekeeperId_idempotencyHash" ON "gatekeeper_calls" ("tenantId", "gatekeeperId", "idempotencyHash") ;
CREATE INDEX "gatekeeper_calls_createdAt" ON "gatekeeper_calls" ("createdAt") ;
INSERT INTO gatekeeper_calls VALUES (1, 'ten_9cf829a76bc72fb1d89a51f0b54b', 'cal_041ddd4d8e78754cd77b98f22267', 'gat_d97b99521a4d412354c3bb3f5e9c', 'af2bdbe1aa9b6ec1e2ade1d694f41fc71a831d0268e9891562113d8a62add1bf', '["exe_9fa8f1f0f440ba4d9a02783f1f4c"]', 1798014105246);
CREATE TABLE "deliveries" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "id" varchar(64) NOT NULL, "recipientId" varchar(64) NOT NULL, "receiverId" varchar(64), "subjectId" varchar(64) NOT NULL, "status" varchar(64) NOT NULL, "attempts" integer NOT NULL, "reason" varchar(1000), "createdAt" bigint NOT NULL, "nextAttemptAt" bigint, "finishedAt" bigint, "searchText" text NOT NULL, CONSTRAINT "deliveries_receiverId_fk" FOREIGN KEY ("tenantId", "receiverId") REFERENCES "receivers" ("tenantId", "id") ON DELETE CASCADE ON UPDATE NO ACTION);
CREATE UNIQUE INDEX "deliveries_id" ON "deliveries" ("tenantId", "id") ;
CREATE INDEX "deliveries_nextAttemptAt_recipientId" ON "deliveries" ("nextAttemptAt", "recipientId") ;
CREATE INDEX "deliveries_finishedAt" ON "deliveries" ("finishedAt") ;
CREATE INDEX "deliveries_by_receiverId" ON "deliveries" ("tenantId", "receiverId", "seq") ;
INSERT INTO deliveries VALUES (1, 'ten_9cf829a76bc72fb1d89a51f0b54b', 'dlv_1760b339e7774a376148126b2ef2', 'rcv_8917f55cd324ca0d19f2d11fbaf9', 'rcv_8917f55cd324ca0d19f2d11fbaf9', 'exe_9fa8f1f0f440ba4d9a02783f1f4c', 'SENT', 1, NULL, 1798014105246, NULL, 1798014105246, '');
INSERT INTO deliveries VALUES (2, 'ten_9cf829a76bc72fb1d89a51f0b54b', 'lnk_5a5b0760336a4f462ab90906f117', 'usr_1610206190dbce415405d6e9456d', NULL, 'crd_00ec2745c48ddbcc03e2edc257f7', 'SENT', 1, NULL, 1798014105246, NULL, 1798014105246, '');
CREATE TABLE "audit_events" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "id" varchar(64) NOT NULL, "createdAt" bigint NOT NULL, "action" varchar(64) NOT NULL, "outcome" varchar(64) NOT NULL, "actorId" varchar(64), "adminColumns" integer NOT NULL, "targetType" varchar(64), "targetId" varchar(64), "targetKey" varchar(64), "workspaceId" varchar(64), "reason" text, "permission" varchar(64), "beforeJson" text, "afterJson" text, "changedFieldsJson" text NOT NULL, "requestId" varchar(64) NOT NULL, "searchText" text NOT NULL);
CREATE UNIQUE INDEX "audit_events_id" ON "audit_events" ("tenantId", "id") ;
CREATE INDEX "audit_events_actorId_outcome_adminColumns_createdAt" ON "audit_events" ("tenantId", "actorId", "outcome", "adminColumns", "createdAt") ;
CREATE INDEX "audit_events_by_tenantId" ON "audit_events" ("tenantId", "seq") ;
CREATE INDEX "audit_events_by_actorId" ON "audit_events" ("tenantId", "actorId", "seq") ;
CREATE INDEX "audit_events_by_targetId" ON "audit_events" ("tenantId", "targetId", "seq") ;
INSERT INTO audit_events VALUES (1, 'ten_9cf829a76bc72fb1d89a51f0b54b', 'aud_f67c8c00107888e27260e106b139', 1798014105246, 'createTenant', 'DONE', NULL, 0, 'Tenant', 'ten_9cf829a76bc72fb1d89a51f0b54b', 'tenant-13ae1cda4c', NULL, NULL, NULL, NULL, '{"ownerId":"usr_d03633be77912e49204641fa48a8","status":"ACTIVE","isGlobalAdmin":true}', '[]', 'a790d461-812b-4ce7-bc4e-6b0925b20d90', 'createtenant
tenant-13ae1cda4c
');
INSERT INTO audit_events VALUES (2, 'ten_9cf829a76bc72fb1d89a51f0b54b', 'aud_60e440386e8c11dd3e3ce18b6524', 1798014105246, 'createWorkspace', 'DONE', 'usr_d03633be77912e49204641fa48a8', 2, 'Workspace', 'wsp_5e0d1c6eece1bc3ba0041968dd49', 'Y2K', 'wsp_5e0d1c6eece1bc3ba0041968dd49', NULL, NULL, NULL, '{"ownerId":"usr_0de76088496801632ede4aa75186","roles":[{"workspaceId":"wsp_5e0d1c6eece1bc3ba0041968dd49","workspaceKey":"Y2K","role":"ADMIN"}]}', '[]', '7a26eb04-6bb8-48a0-97c7-785bf8413d3d', 'createworkspace
y2k
');
INSERT INTO audit_events VALUES (3, 'ten_9cf829a76bc72fb1d89a51f0b54b', 'aud_5d89506b8e2059c3ff4aaf6219f6', 1798014105246, 'grantWorkspaceAccess', 'DONE', 'usr_0de76088496801632ede4aa75186', 0, 'User', 'usr_1ca3cebeedbb2ac507c4a28ec7b8', NULL, 'wsp_5e0d1c6eece1bc3ba0041968dd49', NULL, NULL, '{"roles":[]}', '{"roles":[{"workspaceId":"wsp_5e0d1c6eece1bc3ba0041968dd49","workspaceKey":"Y2K","role":"MEMBER"}]}', '["memberships"]', '3ccb2a97-3455-40b5-b30f-d0e0c329d1a3', 'grantworkspaceaccess

');
INSERT INTO audit_events VALUES (4, 'ten_9cf829a76bc72fb1d89a51f0b54b', 'aud_74f7545e965d399c0720e8f2a48e', 1798014105246, 'grantWorkspaceAccess', 'DONE', 'usr_0de76088496801632ede4aa75186', 0, 'User', 'usr_74e14cc8f1c57b117ba7139d026c', NULL, 'wsp_5e0d1c6eece1bc3ba0041968dd49', NULL, NULL, '{"roles":[]}', '{"roles":[{"workspaceId":"wsp_5e0d1c6eece1bc3ba0041968dd49","workspaceKey":"Y2K","role":"MEMBER"}]}', '["memberships"]', 'd81da0b5-9933-48a1-b346-f3b089a2ffde', 'grantworkspaceaccess

');
INSERT INTO audit_events VALUES (5, 'ten_9cf829a76bc72fb1d89a51f0b54b', 'aud_61976190c493402ad7dfc8264a96', 1798014105246, 'createCase', 'DONE', 'usr_1ca3cebeedbb2ac507c4a28ec7b8', 0, 'Case', 'cas_b71e4c7e5a35e2eebeaa28f87b33', '74A96FAC', NULL, NULL, NULL, NULL, '{"ownerId":"usr_1ca3cebeedbb2ac507c4a28ec7b8"}', '[]', '8b2b2691-1145-457e-bcb6-62606abe61a0', 'createcase
74a96fac
');
INSERT INTO audit_events VALUES (6, 'ten_9cf829a76bc72fb1d89a51f0b54b', 'aud_75fe2210aaca7ce0de441fc58f53', 1798014105246, 'createPipeline', 'DONE', 'usr_1ca3cebeedbb2ac507c4a28ec7b8', 0, 'Pipeline', 'pip_2341b635463c812f58ef65a89556', 'Y2K-385BE', 'wsp_5e0d1c6eece1bc3ba0041968dd49', NULL, NULL, NULL, '{"ownerId":"usr_1ca3cebeedbb2ac507c4a28ec7b8"}', '[]', 'b24f053f-2b97-47db-8834-78d6cc407ab8', 'createpipeline
y2k-385be
');
INSERT INTO audit_events VALUES (7, 'ten_9cf829a76bc72fb1d89a51f0b54b', 'aud_b50d6637467f78c76f6248198c49', 1798014105246, 'createNotificationReceiver', 'DONE', 'usr_1ca3cebeedbb2ac507c4a28ec7b8', 0, 'NotificationReceiver', 'rcv_8917f55cd324ca0d19f2d11fbaf9', NULL, NULL, NULL, NULL, NULL, '{"ownerId":"usr_1ca3cebeedbb2ac507c4a28ec7b8"}', '[]', '36f0b129-6c69-462f-a893-1210698d8a56', 'createnotificationreceiver

');
INSERT INTO audit_events VALUES (8, 'ten_9cf829a76bc72fb1d89a51f0b54b', 'aud_a101687c99f291170884f35e1bf0', 1798014105246, 'createPlan', 'DONE', 'usr_1ca3cebeedbb2ac507c4a28ec7b8', 0, 'Plan', 'pln_e11a27d3c0991ef1c1f76a73b7e3', 'P-Y2K-78B5B', 'wsp_5e0d1c6eece1bc3ba0041968dd49', NULL, NULL, NULL, '{"ownerId":"usr_1ca3cebeedbb2ac507c4a28ec7b8"}', '[]', '62ab2abf-6f10-4e92-a35c-10201750410e', 'createplan
p-y2k-78b5b
');
INSERT INTO audit_events VALUES (9, 'ten_9cf829a76bc72fb1d89a51f0b54b', 'aud_f94f52647d114d45cb9f43ec1eca', 1798014105246, 'createGatekeeper', 'DONE', 'usr_1ca3cebeedbb2ac507c4a28ec7b8', 0, 'Gatekeeper', 'gat_d97b99521a4d412354c3bb3f5e9c', 'G-Y2K-C2D24', 'wsp_5e0d1c6eece1bc3ba0041968dd49', NULL, NULL, NULL, '{"ownerId":"usr_1ca3cebeedbb2ac507c4a28ec7b8"}', '[]', 'e1717320-d47b-4b79-9160-7e93d35c23e9', 'creategatekeeper
g-y2k-c2d24
');
INSERT INTO audit_events VALUES (10, 'ten_9cf829a76bc72fb1d89a51f0b54b', 'aud_d89c0c08bb422e3bb0093facbf0b', 1798014105246, 'createCase', 'DONE', 'usr_1ca3cebeedbb2ac507c4a28ec7b8', 0, 'Case', 'cas_323a08731fd571f0e894c511574a', 'F34CD806', NULL, NULL, NULL, NULL, '{"ownerId":"usr_1ca3cebeedbb2ac507c4a28ec7b8"}', '[]', '5f76c7cc-952c-4685-8249-5af9e4beb5f7', 'createcase
f34cd806
');
INSERT INTO audit_events VALUES (11, 'ten_9cf829a76bc72fb1d89a51f0b54b', 'aud_89c78e43fdc8f9772e96b5d3b247', 1798014105246, 'createNotificationReceiver', 'DONE', 'usr_1ca3cebeedbb2ac507c4a28ec7b8', 0, 'NotificationReceiver', 'rcv_6ec8ba4eeba770e3c064cc4cb7e0', NULL, NULL, NULL, NULL, NULL, '{"ownerId":"usr_1ca3cebeedbb2ac507c4a28ec7b8"}', '[]', 'd6ffd927-7ae4-4a5b-a087-aeb428e4b038', 'createnotificationreceiver

');
INSERT INTO audit_events VALUES (12, 'ten_9cf829a76bc72fb1d89a51f0b54b', 'aud_f6b213b1944dab0f7e694dee7eb0', 1798014105246, 'activateNotificationReceiver', 'DONE', 'usr_d03633be77912e49204641fa48a8', 2, 'NotificationReceiver', 'rcv_8917f55cd324ca0d19f2d11fbaf9', NULL, NULL, NULL, NULL, '{"status":"INACTIVE"}', '{"status":"ACTIVE"}', '["status"]', 'ab8dee72-ca10-4455-8751-7eac8e74d269', 'activatenotificationreceiver

');
INSERT INTO audit_events VALUES (13, 'ten_9cf829a76bc72fb1d89a51f0b54b', 'aud_e30466f3be31b4424c56dc8088a3', 1798014105246, 'issueGatekeeperUrl', 'DONE', 'usr_1ca3cebeedbb2ac507c4a28ec7b8', 0, 'Gatekeeper', 'gat_d97b99521a4d412354c3bb3f5e9c', 'G-Y2K-C2D24', 'wsp_5e0d1c6eece1bc3ba0041968dd49', NULL, NULL, NULL, NULL, '["url"]', 'dd5abe23-7ef5-4ba3-bb1c-7095669318b7', 'issuegatekeeperurl
g-y2k-c2d24
');
INSERT INTO audit_events VALUES (14, 'ten_9cf829a76bc72fb1d89a51f0b54b', 'aud_d06bcfac9706c2956afa6b1da4f4', 1798014105246, 'callGatekeeper', 'DONE', NULL, 0, 'Gatekeeper', 'gat_d97b99521a4d412354c3bb3f5e9c', 'G-Y2K-C2D24', 'wsp_5e0d1c6eece1bc3ba0041968dd49', NULL, NULL, NULL, '{"ownerId":"usr_1ca3cebeedbb2ac507c4a28ec7b8"}', '[]', '74252386-cf61-4421-ba3f-3eba54617f5f', 'callgatekeeper
g-y2k-c2d24
');
INSERT INTO audit_events VALUES (15, 'ten_9cf829a76bc72fb1d89a51f0b54b', 'aud_a19daa19eefb400fcca3fa0951fe', 1798014105246, 'claimExecution', 'DONE', 'usr_1ca3cebeedbb2ac507c4a28ec7b8', 0, 'Execution', 'exe_9fa8f1f0f440ba4d9a02783f1f4c', 'Y2K-385BE', 'wsp_5e0d1c6eece1bc3ba0041968dd49', NULL, NULL, '{"status":"QUEUED"}', '{"status":"RUNNING"}', '["status"]', '9efe3002-5c70-4c87-956c-41424158184b', 'claimexecution
y2k-385be
');
INSERT INTO audit_events VALUES (16, 'ten_9cf829a76bc72fb1d89a51f0b54b', 'aud_77afab0d6c4a9f4cd2a6f7528d3c', 1798014105246, 'finishExecution', 'DONE', 'usr_1ca3cebeedbb2ac507c4a28ec7b8', 0, 'Execution', 'exe_9fa8f1f0f440ba4d9a02783f1f4c', 'Y2K-385BE', 'wsp_5e0d1c6eece1bc3ba0041968dd49', NULL, NULL, '{"status":"RUNNING"}', '{"status":"FAILURE"}', '["status"]', 'dad18523-6962-438b-8259-5592e11e3d25', 'finishexecution
y2k-385be
');
INSERT INTO audit_events VALUES (17, 'ten_9cf829a76bc72fb1d89a51f0b54b', 'aud_c28fdd1a41a9fd7954a7822de0be', 1798014105246, 'suspendUser', 'DONE', 'usr_d03633be77912e49204641fa48a8', 2, 'User', 'usr_74e14cc8f1c57b117ba7139d026c', NULL, NULL, 'Sample', NULL, '{"status":"ACTIVE"}', '{"status":"SUSPENDED"}', '["status"]', 'eafc2645-825d-4fcf-8985-c0c74d1fdacc', 'suspenduser

sample');
INSERT INTO audit_events VALUES (18, 'ten_9cf829a76bc72fb1d89a51f0b54b', 'aud_492743b5237c00146ed96189e7d2', 1798014105246, 'disableUser', 'DONE', 'usr_d03633be77912e49204641fa48a8', 2, 'User', 'usr_bfe001b222955b706254eb5e4e61', NULL, NULL, NULL, NULL, '{"status":"ACTIVE","isGlobalAdmin":false,"roles":[]}', '{"status":"DISABLED","isGlobalAdmin":false,"roles":[]}', '["status"]', 'f3cf324e-5d13-417d-8b4b-cd1862229c2b', 'disableuser

');
INSERT INTO audit_events VALUES (19, 'ten_9cf829a76bc72fb1d89a51f0b54b', 'aud_f694f0ad6bd2896bc6fee76666ec', 1798014105246, 'inviteUser', 'DONE', 'usr_d03633be77912e49204641fa48a8', 0, 'User', 'usr_1610206190dbce415405d6e9456d', NULL, NULL, NULL, NULL, NULL, '{"status":"INVITED"}', '[]', '20415b07-abfa-4718-bca0-2089e77872e4', 'inviteuser

');
INSERT INTO audit_events VALUES (20, 'ten_9cf829a76bc72fb1d89a51f0b54b', 'aud_55b02a687492bbc166c4bc8619e0', 1798014105246, 'assignGlobalAdmin', 'DONE', 'usr_d03633be77912e49204641fa48a8', 2, 'User', 'usr_1610206190dbce415405d6e9456d', NULL, NULL, NULL, NULL, '{"isGlobalAdmin":false}', '{"isGlobalAdmin":true}', '["isGlobalAdmin"]', '4c89b6d3-0282-4bab-a214-27f740a1b837', 'assignglobaladmin

');
INSERT INTO audit_events VALUES (21, 'ten_9cf829a76bc72fb1d89a51f0b54b', 'aud_b7a4add150a3873c47055adda51f', 1798014105246, 'createApiToken', 'DONE', 'usr_1ca3cebeedbb2ac507c4a28ec7b8', 0, 'ApiToken', 'tok_4f8ee3b788e60e955287c33066f6', NULL, NULL, NULL, NULL, NULL, NULL, '[]', '5d9e72d5-db49-472c-98e9-d6aa1e1d9c90', 'createapitoken

');
CREATE TABLE "rate_limits" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "bucket" varchar(64) NOT NULL, "hits" integer NOT NULL, "resetAt" bigint NOT NULL);
CREATE UNIQUE INDEX "rate_limits_bucket" ON "rate_limits" ("bucket") ;
CREATE INDEX "rate_limits_resetAt" ON "rate_limits" ("resetAt") ;
INSERT INTO rate_limits VALUES (1, 'd345d2da5c793a75bb292fe42e69762f303da5cc06a62dd278f6595a0b4e0903', 1, 1798014165246);
INSERT INTO rate_limits VALUES (2, '87d55c7824396a98626c03a7cc33366132eed1f4e91f0b44caf735fe2d4081c9', 1, 1798017705246);
CREATE TABLE "case_versions" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "version" integer NOT NULL, "usedUntil" bigint NOT NULL, "caseId" varchar(64) NOT NULL, "key" varchar(64) NOT NULL, "name" varchar(1000) NOT NULL, "description" text, "executor" varchar(1000), "labelsJson" text NOT NULL);
CREATE UNIQUE INDEX "case_versions_caseId_version" ON "case_versions" ("tenantId", "caseId", "version") ;
CREATE INDEX "case_versions_usedUntil" ON "case_versions" ("usedUntil") ;
INSERT INTO case_versions VALUES (1, 'ten_9cf829a76bc72fb1d89a51f0b54b', 1, 1798017705246, 'cas_b71e4c7e5a35e2eebeaa28f87b33', '74A96FAC', 'Sample Case', NULL, NULL, '[]');
CREATE TABLE "execution_cases" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "executionId" varchar(64) NOT NULL, "versionsJson" text NOT NULL, CONSTRAINT "execution_cases_executionId_fk" FOREIGN KEY ("tenantId", "executionId") REFERENCES "executions" ("tenantId", "id") ON DELETE CASCADE ON UPDATE NO ACTION);
CREATE UNIQUE INDEX "execution_cases_executionId" ON "execution_cases" ("tenantId", "executionId") ;
INSERT INTO execution_cases VALUES (1, 'ten_9cf829a76bc72fb1d89a51f0b54b', 'exe_9fa8f1f0f440ba4d9a02783f1f4c', '[1]');
CREATE TABLE "promised_roles" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "userId" varchar(64) NOT NULL, "workspaceId" varchar(64), "givenAs" varchar(64) NOT NULL, "role" varchar(64) NOT NULL, "giverId" varchar(64), CONSTRAINT "promised_roles_userId_fk" FOREIGN KEY ("tenantId", "userId") REFERENCES "users" ("tenantId", "id") ON DELETE NO ACTION ON UPDATE NO ACTION);
CREATE INDEX "promised_roles_userId" ON "promised_roles" ("tenantId", "userId") ;
INSERT INTO promised_roles VALUES (1, 'ten_9cf829a76bc72fb1d89a51f0b54b', 'usr_1610206190dbce415405d6e9456d', NULL, 'GLOBAL_ADMIN', 'GLOBAL_ADMIN', 'usr_d03633be77912e49204641fa48a8');
CREATE TABLE "case_labels" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "caseId" varchar(64) NOT NULL, "labelHash" varchar(64) NOT NULL, "label" varchar(1000) NOT NULL, CONSTRAINT "case_labels_caseId_fk" FOREIGN KEY ("tenantId", "caseId") REFERENCES "cases" ("tenantId", "id") ON DELETE CASCADE ON UPDATE NO ACTION);
CREATE UNIQUE INDEX "case_labels_caseId_labelHash" ON "case_labels" ("tenantId", "caseId", "labelHash") ;
CREATE INDEX "case_labels_labelHash_caseId" ON "case_labels" ("tenantId", "labelHash", "caseId") ;
INSERT INTO case_labels VALUES (1, 'ten_9cf829a76bc72fb1d89a51f0b54b', 'cas_323a08731fd571f0e894c511574a', '4a99557e4033c3539de2eb65472017cad5f9557f7a0625a09f1c3f6e2ba69c4c', 'é');
CREATE TABLE "changes" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "kind" varchar(64) NOT NULL, "subjectId" varchar(64) NOT NULL, "workspaceId" varchar(64), "pipelineId" varchar(64), "status" varchar(64), "createdAt" bigint NOT NULL);
CREATE INDEX "changes_createdAt" ON "changes" ("createdAt") ;
INSERT INTO changes VALUES (1, 'ten_9cf829a76bc72fb1d89a51f0b54b', 'RIGHTS', '', NULL, NULL, NULL, 1798014105246);
INSERT INTO changes VALUES (2, 'ten_9cf829a76bc72fb1d89a51f0b54b', 'RIGHTS', '', NULL, NULL, NULL, 1798014105246);
INSERT INTO changes VALUES (3, 'ten_9cf829a76bc72fb1d89a51f0b54b', 'RIGHTS', '', NULL, NULL, NULL, 1798014105246);
INSERT INTO changes VALUES (4, 'ten_9cf829a76bc72fb1d89a51f0b54b', 'RIGHTS', '', NULL, NULL, NULL, 1798014105246);
INSERT INTO changes VALUES (5, 'ten_9cf829a76bc72fb1d89a51f0b54b', 'ACCESS', 'usr_0de76088496801632ede4aa75186', NULL, NULL, NULL, 1798014105246);
INSERT INTO changes VALUES (6, 'ten_9cf829a76bc72fb1d89a51f0b54b', 'RIGHTS', '', NULL, NULL, NULL, 1798014105246);
INSERT INTO changes VALUES (7, 'ten_9cf829a76bc72fb1d89a51f0b54b', 'ACCESS', 'usr_1ca3cebeedbb2ac507c4a28ec7b8', NULL, NULL, NULL, 1798014105246);
INSERT INTO changes VALUES (8, 'ten_9cf829a76bc72fb1d89a51f0b54b', 'RIGHTS', '', NULL, NULL, NULL, 1798014105246);
INSERT INTO changes VALUES (9, 'ten_9cf829a76bc72fb1d89a51f0b54b', 'ACCESS', 'usr_74e14cc8f1c57b117ba7139d026c', NULL, NULL, NULL, 1798014105246);
INSERT INTO changes VALUES (10, 'ten_9cf829a76bc72fb1d89a51f0b54b', 'RIGHTS', '', NULL, NULL, NULL, 1798014105246);
INSERT INTO changes VALUES (11, 'ten_9cf829a76bc72fb1d89a51f0b54b', 'RIGHTS', '', NULL, NULL, NULL, 1798014105246);
INSERT INTO changes VALUES (12, 'ten_9cf829a76bc72fb1d89a51f0b54b', 'RIGHTS', '', NULL, NULL, NULL, 1798014105246);
INSERT INTO changes VALUES (13, 'ten_9cf829a76bc72fb1d89a51f0b54b', 'EXECUTION', 'exe_9fa8f1f0f440ba4d9a02783f1f4c', 'wsp_5e0d1c6eece1bc3ba0041968dd49', 'pip_2341b635463c812f58ef65a89556', 'QUEUED', 1798014105246);
INSERT INTO changes VALUES (14, 'ten_9cf829a76bc72fb1d89a51f0b54b', 'EXECUTION', 'exe_9fa8f1f0f440ba4d9a02783f1f4c', 'wsp_5e0d1c6eece1bc3ba0041968dd49', 'pip_2341b635463c812f58ef65a89556', 'RUNNING', 1798014105246);
INSERT INTO changes VALUES (15, 'ten_9cf829a76bc72fb1d89a51f0b54b', 'EXECUTION', 'exe_9fa8f1f0f440ba4d9a02783f1f4c', 'wsp_5e0d1c6eece1bc3ba0041968dd49', 'pip_2341b635463c812f58ef65a89556', 'FAILURE', 1798014105246);
INSERT INTO changes VALUES (16, 'ten_9cf829a76bc72fb1d89a51f0b54b', 'RIGHTS', '', NULL, NULL, NULL, 1798014105246);
INSERT INTO changes VALUES (17, 'ten_9cf829a76bc72fb1d89a51f0b54b', 'RIGHTS', '', NULL, NULL, NULL, 1798014105246);
INSERT INTO changes VALUES (18, 'ten_9cf829a76bc72fb1d89a51f0b54b', 'RIGHTS', '', NULL, NULL, NULL, 1798014105246);
INSERT INTO changes VALUES (19, 'ten_9cf829a76bc72fb1d89a51f0b54b', 'ACCESS', 'usr_1610206190dbce415405d6e9456d', NULL, NULL, NULL, 1798014105246);
INSERT INTO changes VALUES (20, 'ten_9cf829a76bc72fb1d89a51f0b54b', 'RIGHTS', '', NULL, NULL, NULL, 1798014105246);
CREATE TABLE "matrix_versions" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "id" varchar(64) NOT NULL, "number" integer NOT NULL, "createdAt" bigint NOT NULL, "actorId" varchar(64), "operator" varchar(1000), "reason" text NOT NULL, "digest" varchar(64) NOT NULL, "followsServer" integer NOT NULL, "cellsJson" text NOT NULL, "changesJson" text NOT NULL);
CREATE UNIQUE INDEX "matrix_versions_id" ON "matrix_versions" ("tenantId", "id") ;
CREATE UNIQUE INDEX "matrix_versions_number" ON "matrix_versions" ("tenantId", "number") ;
CREATE INDEX "matrix_versions_by_tenantId" ON "matrix_versions" ("tenantId", "seq") ;
