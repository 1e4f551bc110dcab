PRAGMA foreign_keys = OFF;
CREATE TABLE "migrations" ("id" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "timestamp" bigint NOT NULL, "name" varchar NOT NULL);
INSERT INTO migrations VALUES (1, 1797850000000, 'CreateTables1797850000000');
INSERT INTO migrations VALUES (2, 1797990000000, 'CaseVersionsAndPromisedRoles1797990000000');
INSERT INTO migrations VALUES (3, 1798000000000, 'SearchTextAndWebhookSecrets1798000000000');
INSERT INTO migrations VALUES (4, 1798010000000, 'SortingLabelsAndChanges1798010000000');
CREATE TABLE "tenants" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "id" varchar(64) NOT NULL, "name" varchar(1000) NOT NULL, "version" integer NOT NULL, "createdAt" bigint NOT NULL, "updatedAt" bigint NOT NULL, "slug" varchar(64) NOT NULL, "ownerId" varchar(64), "cursorKey" varchar(64) NOT NULL, "isSample" integer NOT NULL);
CREATE UNIQUE INDEX "tenants_id" ON "tenants" ("id") ;
CREATE UNIQUE INDEX "tenants_slug" ON "tenants" ("slug") ;
INSERT INTO tenants VALUES (1, 'ten_410315915fd33e46dde84732af0a', 'Sample tenant-a69a2fa8e4', 1, 1798007601222, 1798007601222, 'tenant-a69a2fa8e4', 'usr_5cad8f04805b5f2d38b2013d9a48', 'acf9d60c2078e81af2926f7c4882f245', 0);
CREATE TABLE "users" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "id" varchar(64) NOT NULL, "name" varchar(1000) NOT NULL, "version" integer NOT NULL, "createdAt" bigint NOT NULL, "updatedAt" bigint NOT NULL, "email" varchar(254) NOT NULL, "status" varchar(64) NOT NULL, "globalAdminSince" bigint, "lastActiveAt" bigint, "searchText" text NOT NULL, "addressSearchText" text, "sortName" varchar(254), CONSTRAINT "users_tenantId_fk" FOREIGN KEY ("tenantId") REFERENCES "tenants" ("id") ON DELETE NO ACTION ON UPDATE NO ACTION);
CREATE UNIQUE INDEX "users_id" ON "users" ("tenantId", "id") ;
CREATE UNIQUE INDEX "users_email" ON "users" ("tenantId", "email") ;
CREATE INDEX "users_globalAdminSince" ON "users" ("tenantId", "globalAdminSince") ;
CREATE INDEX "users_by_tenantId" ON "users" ("tenantId", "seq") ;
CREATE INDEX "users_by_status" ON "users" ("tenantId", "status", "seq") ;
CREATE INDEX "users_by_tenantId_sortName" ON "users" ("tenantId", "sortName", "seq") ;
CREATE INDEX "users_by_tenantId_createdAt" ON "users" ("tenantId", "createdAt", "seq") ;
CREATE INDEX "users_by_tenantId_updatedAt" ON "users" ("tenantId", "updatedAt", "seq") ;
INSERT INTO users VALUES (1, 'ten_410315915fd33e46dde84732af0a', 'usr_5cad8f04805b5f2d38b2013d9a48', 'Admin', 1, 1798007601222, 1798007601222, 'admin@example.com', 'ACTIVE', 1798007601222, 1798007601222, 'admin', 'admin@example.com', 'admin');
INSERT INTO users VALUES (2, 'ten_410315915fd33e46dde84732af0a', 'usr_d7e4c7adac6a86a4a57489398493', 'lead', 1, 1798007601222, 1798007601222, 'lead@example.com', 'ACTIVE', NULL, 1798007601222, 'lead', 'lead@example.com', 'lead');
INSERT INTO users VALUES (3, 'ten_410315915fd33e46dde84732af0a', 'usr_822eac8a921cf52d207d4fd017a1', 'owner', 1, 1798007601222, 1798007601222, 'owner@example.com', 'ACTIVE', NULL, 1798007601222, 'owner', 'owner@example.com', 'owner');
INSERT INTO users VALUES (4, 'ten_410315915fd33e46dde84732af0a', 'usr_b6321fefbaf63fe40666bb643bfb', 'member', 2, 1798007601222, 1798007601222, 'member@example.com', 'SUSPENDED', NULL, 1798007601222, 'member', 'member@example.com', 'member');
INSERT INTO users VALUES (5, 'ten_410315915fd33e46dde84732af0a', 'usr_e37b70b07a848107f86711d98a38', 'outsider', 2, 1798007601222, 1798007601222, 'outsider@example.com', 'DISABLED', NULL, 1798007601222, 'outsider', 'outsider@example.com', 'outsider');
INSERT INTO users VALUES (6, 'ten_410315915fd33e46dde84732af0a', 'usr_29f2d5bba7ee93dbafa885cb665e', 'Invited user', 2, 1798007601222, 1798007601222, 'invited@example.com', 'INVITED', 1798007601222, NULL, 'inviteduser', 'invited@example.com', 'invited user');
CREATE TABLE "passwords" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "userId" varchar(64) NOT NULL, "hash" varchar(1000) NOT NULL, CONSTRAINT "passwords_userId_fk" FOREIGN KEY ("tenantId", "userId") REFERENCES "users" ("tenantId", "id") ON DELETE NO ACTION ON UPDATE NO ACTION);
CREATE UNIQUE INDEX "passwords_userId" ON "passwords" ("tenantId", "userId") ;
INSERT INTO passwords VALUES (1, 'ten_410315915fd33e46dde84732af0a', 'usr_5cad8f04805b5f2d38b2013d9a48', '$argon2id$v=19$m=19456,t=2,p=1$F1afljTkad87oI/q8l+e5A$x8foT1/+nzsgm9DTk4KAmrKlPAzUKdbBh+uMLZ6pxd4');
INSERT INTO passwords VALUES (2, 'ten_410315915fd33e46dde84732af0a', 'usr_d7e4c7adac6a86a4a57489398493', '$argon2id$v=19$m=19456,t=2,p=1$F1afljTkad87oI/q8l+e5A$x8foT1/+nzsgm9DTk4KAmrKlPAzUKdbBh+uMLZ6pxd4');
INSERT INTO passwords VALUES (3, 'ten_410315915fd33e46dde84732af0a', 'usr_822eac8a921cf52d207d4fd017a1', '$argon2id$v=19$m=19456,t=2,p=1$F1afljTkad87oI/q8l+e5A$x8foT1/+nzsgm9DTk4KAmrKlPAzUKdbBh+uMLZ6pxd4');
INSERT INTO passwords VALUES (4, 'ten_410315915fd33e46dde84732af0a', 'usr_b6321fefbaf63fe40666bb643bfb', '$argon2id$v=19$m=19456,t=2,p=1$F1afljTkad87oI/q8l+e5A$x8foT1/+nzsgm9DTk4KAmrKlPAzUKdbBh+uMLZ6pxd4');
CREATE TABLE "credentials" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "id" varchar(64) NOT NULL, "ownerId" varchar(64) NOT NULL, "kind" varchar(64) NOT NULL, "hash" varchar(64) NOT NULL, "name" varchar(1000) NOT NULL, "issuerId" varchar(64), "createdAt" bigint NOT NULL, "expiresAt" bigint, "lastUsedAt" bigint, "revokedAt" bigint, "searchText" text NOT NULL, CONSTRAINT "credentials_ownerId_fk" FOREIGN KEY ("tenantId", "ownerId") REFERENCES "users" ("tenantId", "id") ON DELETE NO ACTION ON UPDATE NO ACTION);
CREATE UNIQUE INDEX "credentials_id" ON "credentials" ("tenantId", "id") ;
CREATE UNIQUE INDEX "credentials_hash" ON "credentials" ("hash") ;
CREATE INDEX "credentials_issuerId" ON "credentials" ("tenantId", "issuerId") ;
CREATE INDEX "credentials_expiresAt" ON "credentials" ("expiresAt") ;
CREATE INDEX "credentials_revokedAt" ON "credentials" ("revokedAt") ;
CREATE INDEX "credentials_by_ownerId" ON "credentials" ("tenantId", "ownerId", "seq") ;
INSERT INTO credentials VALUES (1, 'ten_410315915fd33e46dde84732af0a', 'crd_999a93f1581b5b30efd71277fcf0', 'usr_5cad8f04805b5f2d38b2013d9a48', 'SESSION', '53464add9385f362ff0474fe48bf01aaf813aec9a78766a180d30a30066ccdc1', '', NULL, 1798007601222, 1798050801222, 1798007601222, NULL, '');
INSERT INTO credentials VALUES (2, 'ten_410315915fd33e46dde84732af0a', 'crd_224c781e17ba8ee3df185aedde52', 'usr_d7e4c7adac6a86a4a57489398493', 'SESSION', 'f1ba3c5e1acbe51b1172259962f6e4b73b2eb12579683ed6ab16dd91d806594b', '', NULL, 1798007601222, 1798050801222, 1798007601222, NULL, '');
INSERT INTO credentials VALUES (3, 'ten_410315915fd33e46dde84732af0a', 'crd_5e12aad1a6459828790a3ca8a46c', 'usr_822eac8a921cf52d207d4fd017a1', 'SESSION', 'c829c9f560a2311eab7120d112d2a521d668d9d3541364920a36e4ea0f1124eb', '', NULL, 1798007601222, 1798050801222, 1798007601222, NULL, '');
INSERT INTO credentials VALUES (6, 'ten_410315915fd33e46dde84732af0a', 'crd_f7ac7c2a5906de6424229e96384a', 'usr_29f2d5bba7ee93dbafa885cb665e', 'INVITATION', 'e92d80c862c50203d770edc15648cccb27a210907c0b8ebf8bbcf2fb33eb8c2c', '', 'usr_5cad8f04805b5f2d38b2013d9a48', 1798007601222, 1798612401222, NULL, NULL, '');
INSERT INTO credentials VALUES (7, 'ten_410315915fd33e46dde84732af0a', 'tok_c3f10a95f3b163eada27d9321c3b', 'usr_822eac8a921cf52d207d4fd017a1', 'API_TOKEN', 'fdf6e8e9dc96c49bb42501985a9cc16b1ce385bd814994f5a28dc29fd3e795c9', 'Sample', NULL, 1798007601222, NULL, 1798007601222, NULL, 'sample');
CREATE TABLE "workspaces" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "id" varchar(64) NOT NULL, "name" varchar(1000) NOT NULL, "version" integer NOT NULL, "createdAt" bigint NOT NULL, "updatedAt" bigint NOT NULL, "ownerId" varchar(64), "key" varchar(64) NOT NULL, "description" text, "searchText" text NOT NULL, "sortName" varchar(254), CONSTRAINT "workspaces_ownerId_fk" FOREIGN KEY ("tenantId", "ownerId") REFERENCES "users" ("tenantId", "id") ON DELETE NO ACTION ON UPDATE NO ACTION);
CREATE UNIQUE INDEX "workspaces_id" ON "workspaces" ("tenantId", "id") ;
CREATE UNIQUE INDEX "workspaces_key" ON "workspaces" ("tenantId", "key") ;
CREATE INDEX "workspaces_by_tenantId" ON "workspaces" ("tenantId", "seq") ;
CREATE INDEX "workspaces_by_ownerId" ON "workspaces" ("tenantId", "ownerId", "seq") ;
CREATE INDEX "workspaces_by_tenantId_sortName" ON "workspaces" ("tenantId", "sortName", "seq") ;
CREATE INDEX "workspaces_by_tenantId_createdAt" ON "workspaces" ("tenantId", "createdAt", "seq") ;
CREATE INDEX "workspaces_by_tenantId_updatedAt" ON "workspaces" ("tenantId", "updatedAt", "seq") ;
CREATE INDEX "workspaces_by_tenantId_key" ON "workspaces" ("tenantId", "key", "seq") ;
INSERT INTO workspaces VALUES (1, 'ten_410315915fd33e46dde84732af0a', 'wsp_9511a5fd885d2b2720b62d90630f', 'Sample Workspace', 1, 1798007601222, 1798007601222, 'usr_d7e4c7adac6a86a4a57489398493', 'Y2K', NULL, 'sampleworkspace
y2k', 'sample workspace');
CREATE TABLE "memberships" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "workspaceId" varchar(64) NOT NULL, "userId" varchar(64) NOT NULL, "role" varchar(64) NOT NULL, "roleSince" bigint NOT NULL, CONSTRAINT "memberships_workspaceId_fk" FOREIGN KEY ("tenantId", "workspaceId") REFERENCES "workspaces" ("tenantId", "id") ON DELETE NO ACTION ON UPDATE NO ACTION, CONSTRAINT "memberships_userId_fk" FOREIGN KEY ("tenantId", "userId") REFERENCES "users" ("tenantId", "id") ON DELETE NO ACTION ON UPDATE NO ACTION);
CREATE UNIQUE INDEX "memberships_userId_workspaceId" ON "memberships" ("tenantId", "userId", "workspaceId") ;
CREATE INDEX "memberships_userId_role_workspaceId" ON "memberships" ("tenantId", "userId", "role", "workspaceId") ;
CREATE INDEX "memberships_by_workspaceId" ON "memberships" ("tenantId", "workspaceId", "seq") ;
INSERT INTO memberships VALUES (1, 'ten_410315915fd33e46dde84732af0a', 'wsp_9511a5fd885d2b2720b62d90630f', 'usr_d7e4c7adac6a86a4a57489398493', 'ADMIN', 1798007601222);
INSERT INTO memberships VALUES (2, 'ten_410315915fd33e46dde84732af0a', 'wsp_9511a5fd885d2b2720b62d90630f', 'usr_822eac8a921cf52d207d4fd017a1', 'MEMBER', 1798007601222);
INSERT INTO memberships VALUES (3, 'ten_410315915fd33e46dde84732af0a', 'wsp_9511a5fd885d2b2720b62d90630f', 'usr_b6321fefbaf63fe40666bb643bfb', 'MEMBER', 1798007601222);
CREATE TABLE "cases" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "id" varchar(64) NOT NULL, "name" varchar(1000) NOT NULL, "version" integer NOT NULL, "createdAt" bigint NOT NULL, "updatedAt" bigint NOT NULL, "ownerId" varchar(64), "key" varchar(64) NOT NULL, "description" text, "executor" varchar(1000), "labelsJson" text NOT NULL, "searchText" text NOT NULL, "sortName" varchar(254), CONSTRAINT "cases_ownerId_fk" FOREIGN KEY ("tenantId", "ownerId") REFERENCES "users" ("tenantId", "id") ON DELETE NO ACTION ON UPDATE NO ACTION);
CREATE UNIQUE INDEX "cases_id" ON "cases" ("tenantId", "id") ;
CREATE UNIQUE INDEX "cases_key" ON "cases" ("tenantId", "key") ;
CREATE INDEX "cases_by_tenantId" ON "cases" ("tenantId", "seq") ;
CREATE INDEX "cases_by_ownerId" ON "cases" ("tenantId", "ownerId", "seq") ;
CREATE INDEX "cases_by_tenantId_sortName" ON "cases" ("tenantId", "sortName", "seq") ;
CREATE INDEX "cases_by_tenantId_createdAt" ON "cases" ("tenantId", "createdAt", "seq") ;
CREATE INDEX "cases_by_tenantId_updatedAt" ON "cases" ("tenantId", "updatedAt", "seq") ;
CREATE INDEX "cases_by_tenantId_key" ON "cases" ("tenantId", "key", "seq") ;
INSERT INTO cases VALUES (1, 'ten_410315915fd33e46dde84732af0a', 'cas_f0d831e1bb768b57b7d9ac9e7977', 'Sample Case', 1, 1798007601222, 1798007601222, 'usr_822eac8a921cf52d207d4fd017a1', '941B8B97', NULL, NULL, '[]', 'samplecase
941b8b97', 'sample case');
INSERT INTO cases VALUES (2, 'ten_410315915fd33e46dde84732af0a', 'cas_cf322ed1e3ed4dd5ef250c1b61d7', '示例 😀', 1, 1798007601222, 1798007601222, 'usr_822eac8a921cf52d207d4fd017a1', '099DBE9A', 'It''s
a \ sample', NULL, '["é"]', '示例😀
099dbe9a', '示例 😀');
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
INSERT INTO pipelines VALUES (1, 'ten_410315915fd33e46dde84732af0a', 'pip_00ef1e05e80f6d0b2c2800b3be8a', 'Sample Pipeline', 1, 1798007601222, 1798007601222, 'usr_822eac8a921cf52d207d4fd017a1', 'Y2K-5A6E2', NULL, 'wsp_9511a5fd885d2b2720b62d90630f', 'samplepipeline
y2k-5a6e2', 'sample pipeline');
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
INSERT INTO plans VALUES (1, 'ten_410315915fd33e46dde84732af0a', 'pln_928684cf04411ec7b0fd05d939ef', 'Sample Plan', 1, 1798007601222, 1798007601222, 'usr_822eac8a921cf52d207d4fd017a1', 'P-Y2K-40818', NULL, 'wsp_9511a5fd885d2b2720b62d90630f', '0 3 1 1 *', 'UTC', 1798772400000, 'sampleplan
p-y2k-40818', 'sample plan');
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
INSERT INTO gatekeepers VALUES (1, 'ten_410315915fd33e46dde84732af0a', 'gat_e941b910359e749c3f4bbe7479a8', 'Sample Gatekeeper', 2, 1798007601222, 1798007601222, 'usr_822eac8a921cf52d207d4fd017a1', 'G-Y2K-1105D', NULL, 'wsp_9511a5fd885d2b2720b62d90630f', '80c9dedba245e59158100cd84c4def3a998990012ee3be1fc0694902b0bbb98b', 1798007601222, 'usr_822eac8a921cf52d207d4fd017a1', 'samplegatekeeper
g-y2k-1105d', 'sample gatekeeper');
CREATE TABLE "receivers" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "id" varchar(64) NOT NULL, "name" varchar(1000) NOT NULL, "version" integer NOT NULL, "createdAt" bigint NOT NULL, "updatedAt" bigint NOT NULL, "ownerId" varchar(64), "kind" varchar(64) NOT NULL, "status" varchar(64) NOT NULL, "address" text NOT NULL, "signingSecret" varchar(64), "searchText" text NOT NULL, "formerSecret" varchar(64), "formerSecretUntil" bigint, "pausedUntil" bigint, "sortName" varchar(254), CONSTRAINT "receivers_ownerId_fk" FOREIGN KEY ("tenantId", "ownerId") REFERENCES "users" ("tenantId", "id") ON DELETE NO ACTION ON UPDATE NO ACTION);
CREATE UNIQUE INDEX "receivers_id" ON "receivers" ("tenantId", "id") ;
CREATE INDEX "receivers_by_tenantId" ON "receivers" ("tenantId", "seq") ;
CREATE INDEX "receivers_by_ownerId" ON "receivers" ("tenantId", "ownerId", "seq") ;
CREATE INDEX "receivers_by_tenantId_sortName" ON "receivers" ("tenantId", "sortName", "seq") ;
CREATE INDEX "receivers_by_tenantId_createdAt" ON "receivers" ("tenantId", "createdAt", "seq") ;
CREATE INDEX "receivers_by_tenantId_updatedAt" ON "receivers" ("tenantId", "updatedAt", "seq") ;
INSERT INTO receivers VALUES (1, 'ten_410315915fd33e46dde84732af0a', 'rcv_03a68c6af4daea684e8d19719d1e', 'Sample NotificationReceiver', 2, 1798007601222, 1798007601222, 'usr_822eac8a921cf52d207d4fd017a1', 'EMAIL', 'ACTIVE', 'results@example.com', NULL, 'samplenotificationreceiver', NULL, NULL, NULL, 'sample notificationreceiver');
INSERT INTO receivers VALUES (2, 'ten_410315915fd33e46dde84732af0a', 'rcv_beff8fb97842f0e3e702f3952034', 'Sample NotificationReceiver', 1, 1798007601222, 1798007601222, 'usr_822eac8a921cf52d207d4fd017a1', 'WEBHOOK', 'INACTIVE', 'https://hooks.example.com/sample', 'whsec_1uXVA9K8/xenj4eo8KpI5AD529euRKg+KABLPWhp84U=', 'samplenotificationreceiver', NULL, NULL, NULL, 'sample notificationreceiver');
CREATE TABLE "pipeline_cases" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "parentId" varchar(64) NOT NULL, "childId" varchar(64) NOT NULL, "position" integer NOT NULL, CONSTRAINT "pipeline_cases_childId_fk" FOREIGN KEY ("tenantId", "childId") REFERENCES "cases" ("tenantId", "id") ON DELETE NO ACTION ON UPDATE NO ACTION, CONSTRAINT "pipeline_cases_parentId_fk" FOREIGN KEY ("tenantId", "parentId") REFERENCES "pipelines" ("tenantId", "id") ON DELETE CASCADE ON UPDATE NO ACTION);
CREATE UNIQUE INDEX "pipeline_cases_parentId_position" ON "pipeline_cases" ("tenantId", "parentId", "position") ;
CREATE INDEX "pipeline_cases_childId_parentId" ON "pipeline_cases" ("tenantId", "childId", "parentId") ;
INSERT INTO pipeline_cases VALUES (1, 'ten_410315915fd33e46dde84732af0a', 'pip_00ef1e05e80f6d0b2c2800b3be8a', 'cas_f0d831e1bb768b57b7d9ac9e7977', 0);
CREATE TABLE "plan_pipelines" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "parentId" varchar(64) NOT NULL, "childId" varchar(64) NOT NULL, "position" integer NOT NULL, CONSTRAINT "plan_pipelines_childId_fk" FOREIGN KEY ("tenantId", "childId") REFERENCES "pipelines" ("tenantId", "id") ON DELETE NO ACTION ON UPDATE NO ACTION, CONSTRAINT "plan_pipelines_parentId_fk" FOREIGN KEY ("tenantId", "parentId") REFERENCES "plans" ("tenantId", "id") ON DELETE CASCADE ON UPDATE NO ACTION);
CREATE UNIQUE INDEX "plan_pipelines_parentId_position" ON "plan_pipelines" ("tenantId", "parentId", "position") ;
CREATE INDEX "plan_pipelines_childId_parentId" ON "plan_pipelines" ("tenantId", "childId", "parentId") ;
INSERT INTO plan_pipelines VALUES (1, 'ten_410315915fd33e46dde84732af0a', 'pln_928684cf04411ec7b0fd05d939ef', 'pip_00ef1e05e80f6d0b2c2800b3be8a', 0);
CREATE TABLE "plan_receivers" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "parentId" varchar(64) NOT NULL, "childId" varchar(64) NOT NULL, "position" integer NOT NULL, CONSTRAINT "plan_receivers_childId_fk" FOREIGN KEY ("tenantId", "childId") REFERENCES "receivers" ("tenantId", "id") ON DELETE NO ACTION ON UPDATE NO ACTION, CONSTRAINT "plan_receivers_parentId_fk" FOREIGN KEY ("tenantId", "parentId") REFERENCES "plans" ("tenantId", "id") ON DELETE CASCADE ON UPDATE NO ACTION);
CREATE UNIQUE INDEX "plan_receivers_parentId_position" ON "plan_receivers" ("tenantId", "parentId", "position") ;
CREATE INDEX "plan_receivers_childId_parentId" ON "plan_receivers" ("tenantId", "childId", "parentId") ;
INSERT INTO plan_receivers VALUES (1, 'ten_410315915fd33e46dde84732af0a', 'pln_928684cf04411ec7b0fd05d939ef', 'rcv_03a68c6af4daea684e8d19719d1e', 0);
CREATE TABLE "gatekeeper_pipelines" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "parentId" varchar(64) NOT NULL, "childId" varchar(64) NOT NULL, "position" integer NOT NULL, CONSTRAINT "gatekeeper_pipelines_childId_fk" FOREIGN KEY ("tenantId", "childId") REFERENCES "pipelines" ("tenantId", "id") ON DELETE NO ACTION ON UPDATE NO ACTION, CONSTRAINT "gatekeeper_pipelines_parentId_fk" FOREIGN KEY ("tenantId", "parentId") REFERENCES "gatekeepers" ("tenantId", "id") ON DELETE CASCADE ON UPDATE NO ACTION);
CREATE UNIQUE INDEX "gatekeeper_pipelines_parentId_position" ON "gatekeeper_pipelines" ("tenantId", "parentId", "position") ;
CREATE INDEX "gatekeeper_pipelines_childId_parentId" ON "gatekeeper_pipelines" ("tenantId", "childId", "parentId") ;
INSERT INTO gatekeeper_pipelines VALUES (1, 'ten_410315915fd33e46dde84732af0a', 'gat_e941b910359e749c3f4bbe7479a8', 'pip_00ef1e05e80f6d0b2c2800b3be8a', 0);
CREATE TABLE "gatekeeper_receivers" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "parentId" varchar(64) NOT NULL, "childId" varchar(64) NOT NULL, "position" integer NOT NULL, CONSTRAINT "gatekeeper_receivers_childId_fk" FOREIGN KEY ("tenantId", "childId") REFERENCES "receivers" ("tenantId", "id") ON DELETE NO ACTION ON UPDATE NO ACTION, CONSTRAINT "gatekeeper_receivers_parentId_fk" FOREIGN KEY ("tenantId", "parentId") REFERENCES "gatekeepers" ("tenantId", "id") ON DELETE CASCADE ON UPDATE NO ACTION);
CREATE UNIQUE INDEX "gatekeeper_receivers_parentId_position" ON "gatekeeper_receivers" ("tenantId", "parentId", "position") ;
CREATE INDEX "gatekeeper_receivers_childId_parentId" ON "gatekeeper_receivers" ("tenantId", "childId", "parentId") ;
INSERT INTO gatekeeper_receivers VALUES (1, 'ten_410315915fd33e46dde84732af0a', 'gat_e941b910359e749c3f4bbe7479a8', 'rcv_03a68c6af4daea684e8d19719d1e', 0);
CREATE TABLE "executions" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "id" varchar(64) NOT NULL, "workspaceId" varchar(64) NOT NULL, "pipelineId" varchar(64) NOT NULL, "status" varchar(64) NOT NULL, "origin" varchar(64) NOT NULL, "starterId" varchar(64), "startedById" varchar(64) NOT NULL, "claimedById" varchar(64), "summary" text, "createdAt" bigint NOT NULL, "claimedAt" bigint, "finishedAt" bigint, CONSTRAINT "executions_pipelineId_fk" FOREIGN KEY ("tenantId", "pipelineId") REFERENCES "pipelines" ("tenantId", "id") ON DELETE CASCADE ON UPDATE NO ACTION);
CREATE UNIQUE INDEX "executions_id" ON "executions" ("tenantId", "id") ;
CREATE INDEX "executions_workspaceId_status_seq" ON "executions" ("tenantId", "workspaceId", "status", "seq") ;
CREATE INDEX "executions_finishedAt_createdAt" ON "executions" ("finishedAt", "createdAt") ;
CREATE INDEX "executions_by_tenantId" ON "executions" ("tenantId", "seq") ;
CREATE INDEX "executions_by_workspaceId" ON "executions" ("tenantId", "workspaceId", "seq") ;
CREATE INDEX "executions_by_pipelineId" ON "executions" ("tenantId", "pipelineId", "seq") ;
CREATE INDEX "executions_createdAt" ON "executions" ("tenantId", "createdAt") ;
INSERT INTO executions VALUES (1, 'ten_410315915fd33e46dde84732af0a', 'exe_1be10e34bb7e10c3ae2f13d8f554', 'wsp_9511a5fd885d2b2720b62d90630f', 'pip_00ef1e05e80f6d0b2c2800b3be8a', 'FAILURE', 'GATEKEEPER', 'gat_e941b910359e749c3f4bbe7479a8', 'usr_822eac8a921cf52d207d4fd017a1', 'usr_822eac8a921cf52d207d4fd017a1', 'Sample', 1798007601222, 1798007601222, 1798007601222);
CREATE TABLE "case_snapshots" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "executionId" varchar(64) NOT NULL, "position" integer NOT NULL, "caseId" varchar(64) NOT NULL, "key" varchar(64) NOT NULL, "name" varchar(1000) NOT NULL, "description" text, "executor" varchar(1000), "labelsJson" text NOT NULL, CONSTRAINT "case_snapshots_executionId_fk" FOREIGN KEY ("tenantId", "executionId") REFERENCES "executions" ("tenantId", "id") ON DELETE CASCADE ON UPDATE NO ACTION);
CREATE UNIQUE INDEX "case_snapshots_executionId_position" ON "case_snapshots" ("tenantId", "executionId", "position") ;
CREATE TABLE "gatekeeper_calls" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "id" varchar(64) NOT NULL, "gatekeeperId" varchar(64) NOT NULL, "idempotencyHash" varchar(64), "executionIdsJson" text NOT NULL, "createdAt" bigint NOT NULL, CONSTRAINT "gatekeeper_calls_gatekeeperId_fk" FOREIGN KEY ("tenantId", "gatekeeperId") REFERENCES "gatekeepers" ("tenantId", "id") ON DELETE CASCADE ON UPDATE NO ACTION);
CREATE UNIQUE INDEX "gatekeeper_calls_id" ON "gatekeeper_calls" ("tenantId", "id") ;
CREATE UNIQUE INDEX "gatekeeper_calls_gatekeeperId_idempotencyHash" ON "gatekeeper_calls" ("tenantId", "gatekeeperId", "idempotencyHash") ;
CREATE INDEX "gatekeeper_calls_createdAt" ON "gatekeeper_calls" ("createdAt") ;
INSERT INTO gatekeeper_calls VALUES (1, 'ten_410315915fd33e46dde84732af0a', 'cal_c931e1b9a07dd187a723a6bdcb38', 'gat_e941b910359e749c3f4bbe7479a8', 'af2bdbe1aa9b6ec1e2ade1d694f41fc71a831d0268e9891562113d8a62add1bf', '["exe_1be10e34bb7e10c3ae2f13d8f554"]', 1798007601222);
CREATE TABLE "deliveries" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "id" varchar(64) NOT NULL, "recipientId" varchar(64) NOT NULL, "receiverId" varchar(64), "subjectId" varchar(64) NOT NULL, "status" varchar(64) NOT NULL, "attempts" integer NOT NULL, "reason" varchar(1000), "createdAt" bigint NOT NULL, "nextAttemptAt" bigint, "finishedAt" bigint, "searchText" text NOT NULL, CONSTRAINT "deliveries_receiverId_fk" FOREIGN KEY ("tenantId", "receiverId") REFERENCES "receivers" ("tenantId", "id") ON DELETE CASCADE ON UPDATE NO ACTION);
CREATE UNIQUE INDEX "deliveries_id" ON "deliveries" ("tenantId", "id") ;
CREATE INDEX "deliveries_nextAttemptAt_recipientId" ON "deliveries" ("nextAttemptAt", "recipientId") ;
CREATE INDEX "deliveries_finishedAt" ON "deliveries" ("finishedAt") ;
CREATE INDEX "deliveries_by_receiverId" ON "deliveries" ("tenantId", "receiverId", "seq") ;
INSERT INTO deliveries VALUES (1, 'ten_410315915fd33e46dde84732af0a', 'dlv_7f0df3f886d3f9a9034ed3158185', 'rcv_03a68c6af4daea684e8d19719d1e', 'rcv_03a68c6af4daea684e8d19719d1e', 'exe_1be10e34bb7e10c3ae2f13d8f554', 'SENT', 1, NULL, 1798007601222, NULL, 1798007601222, '');
INSERT INTO deliveries VALUES (2, 'ten_410315915fd33e46dde84732af0a', 'lnk_f3825e38484641a32b6c56507da4', 'usr_29f2d5bba7ee93dbafa885cb665e', NULL, 'crd_f7ac7c2a5906de6424229e96384a', 'SENT', 1, NULL, 1798007601222, NULL, 1798007601222, '');
CREATE TABLE "audit_events" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "id" varchar(64) NOT NULL, "createdAt" bigint NOT NULL, "action" varchar(64) NOT NULL, "outcome" varchar(64) NOT NULL, "actorId" varchar(64), "adminColumns" integer NOT NULL, "targetType" varchar(64), "targetId" varchar(64), "targetKey" varchar(64), "workspaceId" varchar(64), "reason" text, "permission" varchar(64), "beforeJson" text, "afterJson" text, "changedFieldsJson" text NOT NULL, "requestId" varchar(64) NOT NULL, "searchText" text NOT NULL);
CREATE UNIQUE INDEX "audit_events_id" ON "audit_events" ("tenantId", "id") ;
CREATE INDEX "audit_events_actorId_outcome_adminColumns_createdAt" ON "audit_events" ("tenantId", "actorId", "outcome", "adminColumns", "createdAt") ;
CREATE INDEX "audit_events_by_tenantId" ON "audit_events" ("tenantId", "seq") ;
CREATE INDEX "audit_events_by_actorId" ON "audit_events" ("tenantId", "actorId", "seq") ;
CREATE INDEX "audit_events_by_targetId" ON "audit_events" ("tenantId", "targetId", "seq") ;
INSERT INTO audit_events VALUES (1, 'ten_410315915fd33e46dde84732af0a', 'aud_04dbdbbc374b924397d518f4f13d', 1798007601222, 'createTenant', 'DONE', NULL, 0, 'Tenant', 'ten_410315915fd33e46dde84732af0a', 'tenant-a69a2fa8e4', NULL, NULL, NULL, NULL, '{"ownerId":"usr_5cad8f04805b5f2d38b2013d9a48","status":"ACTIVE","isGlobalAdmin":true}', '[]', '8706f741-c09d-4853-92b8-8adfacb072dc', 'createtenant
tenant-a69a2fa8e4
');
INSERT INTO audit_events VALUES (2, 'ten_410315915fd33e46dde84732af0a', 'aud_6a2acdd2f64b3f775b350613c5f2', 1798007601222, 'createWorkspace', 'DONE', 'usr_5cad8f04805b5f2d38b2013d9a48', 2, 'Workspace', 'wsp_9511a5fd885d2b2720b62d90630f', 'Y2K', 'wsp_9511a5fd885d2b2720b62d90630f', NULL, NULL, NULL, '{"ownerId":"usr_d7e4c7adac6a86a4a57489398493","roles":[{"workspaceId":"wsp_9511a5fd885d2b2720b62d90630f","workspaceKey":"Y2K","role":"ADMIN"}]}', '[]', '9b6266d2-3d9a-4b0c-9387-1f2ab6832551', 'createworkspace
y2k
');
INSERT INTO audit_events VALUES (3, 'ten_410315915fd33e46dde84732af0a', 'aud_db24a0ee45844d87b8bb4fef2d1c', 1798007601222, 'grantWorkspaceAccess', 'DONE', 'usr_d7e4c7adac6a86a4a57489398493', 0, 'User', 'usr_822eac8a921cf52d207d4fd017a1', NULL, 'wsp_9511a5fd885d2b2720b62d90630f', NULL, NULL, '{"roles":[]}', '{"roles":[{"workspaceId":"wsp_9511a5fd885d2b2720b62d90630f","workspaceKey":"Y2K","role":"MEMBER"}]}', '["memberships"]', '2fa34fcd-9de3-4300-8461-e8c60f9ef589', 'grantworkspaceaccess

');
INSERT INTO audit_events VALUES (4, 'ten_410315915fd33e46dde84732af0a', 'aud_f6c385f187a585a7a681cb4a9430', 1798007601222, 'grantWorkspaceAccess', 'DONE', 'usr_d7e4c7adac6a86a4a57489398493', 0, 'User', 'usr_b6321fefbaf63fe40666bb643bfb', NULL, 'wsp_9511a5fd885d2b2720b62d90630f', NULL, NULL, '{"roles":[]}', '{"roles":[{"workspaceId":"wsp_9511a5fd885d2b2720b62d90630f","workspaceKey":"Y2K","role":"MEMBER"}]}', '["memberships"]', '3578e6c4-dad9-4bcd-a99c-aef6da2e8731', 'grantworkspaceaccess

');
INSERT INTO audit_events VALUES (5, 'ten_410315915fd33e46dde84732af0a', 'aud_ed6fbc5b205aa0dbef11a1204ae7', 1798007601222, 'createCase', 'DONE', 'usr_822eac8a921cf52d207d4fd017a1', 0, 'Case', 'cas_f0d831e1bb768b57b7d9ac9e7977', '941B8B97', NULL, NULL, NULL, NULL, '{"ownerId":"usr_822eac8a921cf52d207d4fd017a1"}', '[]', 'afdb956e-fc01-43d7-bad1-93ddbb1a20d3', 'createcase
941b8b97
');
INSERT INTO audit_events VALUES (6, 'ten_410315915fd33e46dde84732af0a', 'aud_ad3fea85322feb2d2d18dd959a50', 1798007601222, 'createPipeline', 'DONE', 'usr_822eac8a921cf52d207d4fd017a1', 0, 'Pipeline', 'pip_00ef1e05e80f6d0b2c2800b3be8a', 'Y2K-5A6E2', 'wsp_9511a5fd885d2b2720b62d90630f', NULL, NULL, NULL, '{"ownerId":"usr_822eac8a921cf52d207d4fd017a1"}', '[]', 'e2bcf723-bff9-4efa-b0a7-e58ee86f6acf', 'createpipeline
y2k-5a6e2
');
INSERT INTO audit_events VALUES (7, 'ten_410315915fd33e46dde84732af0a', 'aud_e4bacbba9a7133499f25b97d8165', 1798007601222, 'createNotificationReceiver', 'DONE', 'usr_822eac8a921cf52d207d4fd017a1', 0, 'NotificationReceiver', 'rcv_03a68c6af4daea684e8d19719d1e', NULL, NULL, NULL, NULL, NULL, '{"ownerId":"usr_822eac8a921cf52d207d4fd017a1"}', '[]', '14ee1444-d344-4156-a62a-6f21439baf35', 'createnotificationreceiver

');
INSERT INTO audit_events VALUES (8, 'ten_410315915fd33e46dde84732af0a', 'aud_2fbfbe01de360f8a62a1a0a8eec9', 1798007601222, 'createPlan', 'DONE', 'usr_822eac8a921cf52d207d4fd017a1', 0, 'Plan', 'pln_928684cf04411ec7b0fd05d939ef', 'P-Y2K-40818', 'wsp_9511a5fd885d2b2720b62d90630f', NULL, NULL, NULL, '{"ownerId":"usr_822eac8a921cf52d207d4fd017a1"}', '[]', 'b342d52a-9004-4878-86c3-c3c132d1bf5f', 'createplan
p-y2k-40818
');
INSERT INTO audit_events VALUES (9, 'ten_410315915fd33e46dde84732af0a', 'aud_417b650d799c7731430587aa53ac', 1798007601222, 'createGatekeeper', 'DONE', 'usr_822eac8a921cf52d207d4fd017a1', 0, 'Gatekeeper', 'gat_e941b910359e749c3f4bbe7479a8', 'G-Y2K-1105D', 'wsp_9511a5fd885d2b2720b62d90630f', NULL, NULL, NULL, '{"ownerId":"usr_822eac8a921cf52d207d4fd017a1"}', '[]', 'cbfc08fe-322d-4c10-be3a-83eac1b9b748', 'creategatekeeper
g-y2k-1105d
');
INSERT INTO audit_events VALUES (10, 'ten_410315915fd33e46dde84732af0a', 'aud_05a7f88c9670e1f6bb5ed2542d95', 1798007601222, 'createCase', 'DONE', 'usr_822eac8a921cf52d207d4fd017a1', 0, 'Case', 'cas_cf322ed1e3ed4dd5ef250c1b61d7', '099DBE9A', NULL, NULL, NULL, NULL, '{"ownerId":"usr_822eac8a921cf52d207d4fd017a1"}', '[]', '1d6bc9de-9d1f-40a7-9c28-66a2db9007ba', 'createcase
099dbe9a
');
INSERT INTO audit_events VALUES (11, 'ten_410315915fd33e46dde84732af0a', 'aud_3b30ef7ae7b620ab10017f014eb9', 1798007601222, 'createNotificationReceiver', 'DONE', 'usr_822eac8a921cf52d207d4fd017a1', 0, 'NotificationReceiver', 'rcv_beff8fb97842f0e3e702f3952034', NULL, NULL, NULL, NULL, NULL, '{"ownerId":"usr_822eac8a921cf52d207d4fd017a1"}', '[]', '23debed9-683d-49df-81a8-64704f03b81a', 'createnotificationreceiver

');
INSERT INTO audit_events VALUES (12, 'ten_410315915fd33e46dde84732af0a', 'aud_75f8c9b5c1d8cb8db811efe0f95d', 1798007601222, 'activateNotificationReceiver', 'DONE', 'usr_5cad8f04805b5f2d38b2013d9a48', 2, 'NotificationReceiver', 'rcv_03a68c6af4daea684e8d19719d1e', NULL, NULL, NULL, NULL, '{"status":"INACTIVE"}', '{"status":"ACTIVE"}', '["status"]', 'b066959c-535e-43f1-bf14-c0bab5f95e40', 'activatenotificationreceiver

');
INSERT INTO audit_events VALUES (13, 'ten_410315915fd33e46dde84732af0a', 'aud_f77e26cbf931de688a9b50600f42', 1798007601222, 'issueGatekeeperUrl', 'DONE', 'usr_822eac8a921cf52d207d4fd017a1', 0, 'Gatekeeper', 'gat_e941b910359e749c3f4bbe7479a8', 'G-Y2K-1105D', 'wsp_9511a5fd885d2b2720b62d90630f', NULL, NULL, NULL, NULL, '["url"]', '1aba1fdc-8c4c-413f-a1ec-87cca63547a7', 'issuegatekeeperurl
g-y2k-1105d
');
INSERT INTO audit_events VALUES (14, 'ten_410315915fd33e46dde84732af0a', 'aud_f9ae06d98fd251c6d61f53872dde', 1798007601222, 'callGatekeeper', 'DONE', NULL, 0, 'Gatekeeper', 'gat_e941b910359e749c3f4bbe7479a8', 'G-Y2K-1105D', 'wsp_9511a5fd885d2b2720b62d90630f', NULL, NULL, NULL, '{"ownerId":"usr_822eac8a921cf52d207d4fd017a1"}', '[]', 'a1dc5b6f-099f-463f-b12f-a43384a76234', 'callgatekeeper
g-y2k-1105d
');
INSERT INTO audit_events VALUES (15, 'ten_410315915fd33e46dde84732af0a', 'aud_6a82f164ef2f6fe15ed4d92c06ad', 1798007601222, 'claimExecution', 'DONE', 'usr_822eac8a921cf52d207d4fd017a1', 0, 'Execution', 'exe_1be10e34bb7e10c3ae2f13d8f554', 'Y2K-5A6E2', 'wsp_9511a5fd885d2b2720b62d90630f', NULL, NULL, '{"status":"QUEUED"}', '{"status":"RUNNING"}', '["status"]', '28fe4ec6-73d6-467b-b21b-ac6f366bc53c', 'claimexecution
y2k-5a6e2
');
INSERT INTO audit_events VALUES (16, 'ten_410315915fd33e46dde84732af0a', 'aud_b2390f7c45694d2224f6f3bc74d2', 1798007601222, 'finishExecution', 'DONE', 'usr_822eac8a921cf52d207d4fd017a1', 0, 'Execution', 'exe_1be10e34bb7e10c3ae2f13d8f554', 'Y2K-5A6E2', 'wsp_9511a5fd885d2b2720b62d90630f', NULL, NULL, '{"status":"RUNNING"}', '{"status":"FAILURE"}', '["status"]', '0d5491da-8277-4e3e-a686-56bcc398b0a6', 'finishexecution
y2k-5a6e2
');
INSERT INTO audit_events VALUES (17, 'ten_410315915fd33e46dde84732af0a', 'aud_d68701360c7474df8c4097aa89be', 1798007601222, 'suspendUser', 'DONE', 'usr_5cad8f04805b5f2d38b2013d9a48', 2, 'User', 'usr_b6321fefbaf63fe40666bb643bfb', NULL, NULL, 'Sample', NULL, '{"status":"ACTIVE"}', '{"status":"SUSPENDED"}', '["status"]', '832353f1-4ddc-47a2-8ac4-c4c46b10fdf0', 'suspenduser

sample');
INSERT INTO audit_events VALUES (18, 'ten_410315915fd33e46dde84732af0a', 'aud_f1a7bd10dfd5b30450b0f509b915', 1798007601222, 'disableUser', 'DONE', 'usr_5cad8f04805b5f2d38b2013d9a48', 2, 'User', 'usr_e37b70b07a848107f86711d98a38', NULL, NULL, NULL, NULL, '{"status":"ACTIVE","isGlobalAdmin":false,"roles":[]}', '{"status":"DISABLED","isGlobalAdmin":false,"roles":[]}', '["status"]', 'df383bca-28c1-4428-ab3a-fe041d75bada', 'disableuser

');
INSERT INTO audit_events VALUES (19, 'ten_410315915fd33e46dde84732af0a', 'aud_d0e5294d340ea721bc05a86e9374', 1798007601222, 'inviteUser', 'DONE', 'usr_5cad8f04805b5f2d38b2013d9a48', 0, 'User', 'usr_29f2d5bba7ee93dbafa885cb665e', NULL, NULL, NULL, NULL, NULL, '{"status":"INVITED"}', '[]', '04221b46-42a5-4fa8-b32b-a3f68cabbffd', 'inviteuser

');
INSERT INTO audit_events VALUES (20, 'ten_410315915fd33e46dde84732af0a', 'aud_29286b5dfba8f2440c1e94c7cf57', 1798007601222, 'assignGlobalAdmin', 'DONE', 'usr_5cad8f04805b5f2d38b2013d9a48', 2, 'User', 'usr_29f2d5bba7ee93dbafa885cb665e', NULL, NULL, NULL, NULL, '{"isGlobalAdmin":false}', '{"isGlobalAdmin":true}', '["isGlobalAdmin"]', 'a4bd7640-92cd-49f1-8adf-3757f97425eb', 'assignglobaladmin

');
INSERT INTO audit_events VALUES (21, 'ten_410315915fd33e46dde84732af0a', 'aud_c5ae6d707dff1e1667efeec5615a', 1798007601222, 'createApiToken', 'DONE', 'usr_822eac8a921cf52d207d4fd017a1', 0, 'ApiToken', 'tok_c3f10a95f3b163eada27d9321c3b', NULL, NULL, NULL, NULL, NULL, NULL, '[]', '341f9873-16e6-4eb8-aa2b-403cebeb6a93', 'createapitoken

');
CREATE TABLE "rate_limits" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "bucket" varchar(64) NOT NULL, "hits" integer NOT NULL, "resetAt" bigint NOT NULL);
CREATE UNIQUE INDEX "rate_limits_bucket" ON "rate_limits" ("bucket") ;
CREATE INDEX "rate_limits_resetAt" ON "rate_limits" ("resetAt") ;
INSERT INTO rate_limits VALUES (1, 'ccf0effb338d2cf68bc49fcefaf10c7533f00616c8610b2d0e871c296ab9bd9d', 1, 1798007661222);
INSERT INTO rate_limits VALUES (2, '181740a44d49690b7638db3829f06fd92c52d13ef60043fe6f429257aac43969', 1, 1798011201222);
CREATE TABLE "case_versions" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "version" integer NOT NULL, "usedUntil" bigint NOT NULL, "caseId" varchar(64) NOT NULL, "key" varchar(64) NOT NULL, "name" varchar(1000) NOT NULL, "description" text, "executor" varchar(1000), "labelsJson" text NOT NULL);
CREATE UNIQUE INDEX "case_versions_caseId_version" ON "case_versions" ("tenantId", "caseId", "version") ;
CREATE INDEX "case_versions_usedUntil" ON "case_versions" ("usedUntil") ;
INSERT INTO case_versions VALUES (1, 'ten_410315915fd33e46dde84732af0a', 1, 1798011201222, 'cas_f0d831e1bb768b57b7d9ac9e7977', '941B8B97', 'Sample Case', NULL, NULL, '[]');
CREATE TABLE "execution_cases" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "executionId" varchar(64) NOT NULL, "versionsJson" text NOT NULL, CONSTRAINT "execution_cases_executionId_fk" FOREIGN KEY ("tenantId", "executionId") REFERENCES "executions" ("tenantId", "id") ON DELETE CASCADE ON UPDATE NO ACTION);
CREATE UNIQUE INDEX "execution_cases_executionId" ON "execution_cases" ("tenantId", "executionId") ;
INSERT INTO execution_cases VALUES (1, 'ten_410315915fd33e46dde84732af0a', 'exe_1be10e34bb7e10c3ae2f13d8f554', '[1]');
CREATE TABLE "promised_roles" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "userId" varchar(64) NOT NULL, "workspaceId" varchar(64), "givenAs" varchar(64) NOT NULL, "role" varchar(64) NOT NULL, "giverId" varchar(64), CONSTRAINT "promised_roles_userId_fk" FOREIGN KEY ("tenantId", "userId") REFERENCES "users" ("tenantId", "id") ON DELETE NO ACTION ON UPDATE NO ACTION);
CREATE INDEX "promised_roles_userId" ON "promised_roles" ("tenantId", "userId") ;
INSERT INTO promised_roles VALUES (1, 'ten_410315915fd33e46dde84732af0a', 'usr_29f2d5bba7ee93dbafa885cb665e', NULL, 'GLOBAL_ADMIN', 'GLOBAL_ADMIN', 'usr_5cad8f04805b5f2d38b2013d9a48');
CREATE TABLE "case_labels" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "caseId" varchar(64) NOT NULL, "labelHash" varchar(64) NOT NULL, "label" varchar(1000) NOT NULL, CONSTRAINT "case_labels_caseId_fk" FOREIGN KEY ("tenantId", "caseId") REFERENCES "cases" ("tenantId", "id") ON DELETE CASCADE ON UPDATE NO ACTION);
CREATE UNIQUE INDEX "case_labels_caseId_labelHash" ON "case_labels" ("tenantId", "caseId", "labelHash") ;
CREATE INDEX "case_labels_labelHash_caseId" ON "case_labels" ("tenantId", "labelHash", "caseId") ;
INSERT INTO case_labels VALUES (1, 'ten_410315915fd33e46dde84732af0a', 'cas_cf322ed1e3ed4dd5ef250c1b61d7', '4a99557e4033c3539de2eb65472017cad5f9557f7a0625a09f1c3f6e2ba69c4c', 'é');
CREATE TABLE "changes" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "kind" varchar(64) NOT NULL, "subjectId" varchar(64) NOT NULL, "workspaceId" varchar(64), "pipelineId" varchar(64), "status" varchar(64), "createdAt" bigint NOT NULL);
CREATE INDEX "changes_createdAt" ON "changes" ("createdAt") ;
INSERT INTO changes VALUES (1, 'ten_410315915fd33e46dde84732af0a', 'RIGHTS', '', NULL, NULL, NULL, 1798007601222);
INSERT INTO changes VALUES (2, 'ten_410315915fd33e46dde84732af0a', 'RIGHTS', '', NULL, NULL, NULL, 1798007601222);
INSERT INTO changes VALUES (3, 'ten_410315915fd33e46dde84732af0a', 'RIGHTS', '', NULL, NULL, NULL, 1798007601222);
INSERT INTO changes VALUES (4, 'ten_410315915fd33e46dde84732af0a', 'RIGHTS', '', NULL, NULL, NULL, 1798007601222);
INSERT INTO changes VALUES (5, 'ten_410315915fd33e46dde84732af0a', 'ACCESS', 'usr_d7e4c7adac6a86a4a57489398493', NULL, NULL, NULL, 1798007601222);
INSERT INTO changes VALUES (6, 'ten_410315915fd33e46dde84732af0a', 'RIGHTS', '', NULL, NULL, NULL, 1798007601222);
INSERT INTO changes VALUES (7, 'ten_410315915fd33e46dde84732af0a', 'ACCESS', 'usr_822eac8a921cf52d207d4fd017a1', NULL, NULL, NULL, 1798007601222);
INSERT INTO changes VALUES (8, 'ten_410315915fd33e46dde84732af0a', 'RIGHTS', '', NULL, NULL, NULL, 1798007601222);
INSERT INTO changes VALUES (9, 'ten_410315915fd33e46dde84732af0a', 'ACCESS', 'usr_b6321fefbaf63fe40666bb643bfb', NULL, NULL, NULL, 1798007601222);
INSERT INTO changes VALUES (10, 'ten_410315915fd33e46dde84732af0a', 'RIGHTS', '', NULL, NULL, NULL, 1798007601222);
INSERT INTO changes VALUES (11, 'ten_410315915fd33e46dde84732af0a', 'RIGHTS', '', NULL, NULL, NULL, 1798007601222);
INSERT INTO changes VALUES (12, 'ten_410315915fd33e46dde84732af0a', 'RIGHTS', '', NULL, NULL, NULL, 1798007601222);
INSERT INTO changes VALUES (13, 'ten_410315915fd33e46dde84732af0a', 'EXECUTION', 'exe_1be10e34bb7e10c3ae2f13d8f554', 'wsp_9511a5fd885d2b2720b62d90630f', 'pip_00ef1e05e80f6d0b2c2800b3be8a', 'QUEUED', 1798007601222);
INSERT INTO changes VALUES (14, 'ten_410315915fd33e46dde84732af0a', 'EXECUTION', 'exe_1be10e34bb7e10c3ae2f13d8f554', 'wsp_9511a5fd885d2b2720b62d90630f', 'pip_00ef1e05e80f6d0b2c2800b3be8a', 'RUNNING', 1798007601222);
INSERT INTO changes VALUES (15, 'ten_410315915fd33e46dde84732af0a', 'EXECUTION', 'exe_1be10e34bb7e10c3ae2f13d8f554', 'wsp_9511a5fd885d2b2720b62d90630f', 'pip_00ef1e05e80f6d0b2c2800b3be8a', 'FAILURE', 1798007601222);
INSERT INTO changes VALUES (16, 'ten_410315915fd33e46dde84732af0a', 'RIGHTS', '', NULL, NULL, NULL, 1798007601222);
INSERT INTO changes VALUES (17, 'ten_410315915fd33e46dde84732af0a', 'RIGHTS', '', NULL, NULL, NULL, 1798007601222);
INSERT INTO changes VALUES (18, 'ten_410315915fd33e46dde84732af0a', 'RIGHTS', '', NULL, NULL, NULL, 1798007601222);
INSERT INTO changes VALUES (19, 'ten_410315915fd33e46dde84732af0a', 'ACCESS', 'usr_29f2d5bba7ee93dbafa885cb665e', NULL, NULL, NULL, 1798007601222);
INSERT INTO changes VALUES (20, 'ten_410315915fd33e46dde84732af0a', 'RIGHTS', '', NULL, NULL, NULL, 1798007601222);
