PRAGMA foreign_keys = OFF;
CREATE TABLE "migrations" ("id" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "timestamp" bigint NOT NULL, "name" varchar NOT NULL);
INSERT INTO migrations VALUES (1, 1797850000000, 'CreateTables1797850000000');
INSERT INTO migrations VALUES (2, 1797990000000, 'CaseVersionsAndPromisedRoles1797990000000');
INSERT INTO migrations VALUES (3, 1798000000000, 'SearchTextAndWebhookSecrets1798000000000');
CREATE TABLE "tenants" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "id" varchar(64) NOT NULL, "name" varchar(1000) NOT NULL, "version" integer NOT NULL, "createdAt" bigint NOT NULL, "updatedAt" bigint NOT NULL, "slug" varchar(64) NOT NULL, "ownerId" varchar(64), "cursorKey" varchar(64) NOT NULL, "isSample" integer NOT NULL);
CREATE UNIQUE INDEX "tenants_id" ON "tenants" ("id") ;
CREATE UNIQUE INDEX "tenants_slug" ON "tenants" ("slug") ;
INSERT INTO tenants VALUES (1, 'ten_1f08f47f5d3af4239d3d943eb534', 'Sample tenant-4422fae790', 1, 1798006037255, 1798006037255, 'tenant-4422fae790', 'usr_d9219c5748297b17784894cbf45d', 'b2e2250916cd25c7885ed6f3f8419fd1', 0);
CREATE TABLE "users" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "id" varchar(64) NOT NULL, "name" varchar(1000) NOT NULL, "version" integer NOT NULL, "createdAt" bigint NOT NULL, "updatedAt" bigint NOT NULL, "email" varchar(254) NOT NULL, "status" varchar(64) NOT NULL, "globalAdminSince" bigint, "lastActiveAt" bigint, "searchText" text NOT NULL, "addressSearchText" text, CONSTRAINT "users_tenantId_fk" FOREIGN KEY ("tenantId") REFERENCES "tenants" ("id") ON DELETE NO ACTION ON UPDATE NO ACTION);
CREATE UNIQUE INDEX "users_id" ON "users" ("tenantId", "id") ;
CREATE UNIQUE INDEX "users_email" ON "users" ("tenantId", "email") ;
CREATE INDEX "users_globalAdminSince" ON "users" ("tenantId", "globalAdminSince") ;
CREATE INDEX "users_by_tenantId" ON "users" ("tenantId", "seq") ;
CREATE INDEX "users_by_status" ON "users" ("tenantId", "status", "seq") ;
INSERT INTO users VALUES (1, 'ten_1f08f47f5d3af4239d3d943eb534', 'usr_d9219c5748297b17784894cbf45d', 'Admin', 1, 1798006037255, 1798006037255, 'admin@example.com', 'ACTIVE', 1798006037255, 1798006037255, 'admin', 'admin@example.com');
INSERT INTO users VALUES (2, 'ten_1f08f47f5d3af4239d3d943eb534', 'usr_455371528b81d3a61aef7a63752a', 'lead', 1, 1798006037255, 1798006037255, 'lead@example.com', 'ACTIVE', NULL, 1798006037255, 'lead', 'lead@example.com');
INSERT INTO users VALUES (3, 'ten_1f08f47f5d3af4239d3d943eb534', 'usr_621cef87341731db989a840fba1b', 'owner', 1, 1798006037255, 1798006037255, 'owner@example.com', 'ACTIVE', NULL, 1798006037255, 'owner', 'owner@example.com');
INSERT INTO users VALUES (4, 'ten_1f08f47f5d3af4239d3d943eb534', 'usr_59a02c2c5c0a0926ad721d60c2ab', 'member', 2, 1798006037255, 1798006037255, 'member@example.com', 'SUSPENDED', NULL, 1798006037255, 'member', 'member@example.com');
INSERT INTO users VALUES (5, 'ten_1f08f47f5d3af4239d3d943eb534', 'usr_0343de480c84bd4e61f6bc8c5511', 'outsider', 2, 1798006037255, 1798006037255, 'outsider@example.com', 'DISABLED', NULL, 1798006037255, 'outsider', 'outsider@example.com');
INSERT INTO users VALUES (6, 'ten_1f08f47f5d3af4239d3d943eb534', 'usr_84a8ede56babf44e517526d9d90b', 'Invited user', 2, 1798006037255, 1798006037255, 'invited@example.com', 'INVITED', 1798006037255, NULL, 'inviteduser', 'invited@example.com');
CREATE TABLE "passwords" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "userId" varchar(64) NOT NULL, "hash" varchar(1000) NOT NULL, CONSTRAINT "passwords_userId_fk" FOREIGN KEY ("tenantId", "userId") REFERENCES "users" ("tenantId", "id") ON DELETE NO ACTION ON UPDATE NO ACTION);
CREATE UNIQUE INDEX "passwords_userId" ON "passwords" ("tenantId", "userId") ;
INSERT INTO passwords VALUES (1, 'ten_1f08f47f5d3af4239d3d943eb534', 'usr_d9219c5748297b17784894cbf45d', '$argon2id$v=19$m=19456,t=2,p=1$MOU3K8f24Lr6nPQJxhm2kQ$fXPe6IfpCwOH8lGrj8uUvYTT92c3yPYYDI7AvEQILbw');
INSERT INTO passwords VALUES (2, 'ten_1f08f47f5d3af4239d3d943eb534', 'usr_455371528b81d3a61aef7a63752a', '$argon2id$v=19$m=19456,t=2,p=1$MOU3K8f24Lr6nPQJxhm2kQ$fXPe6IfpCwOH8lGrj8uUvYTT92c3yPYYDI7AvEQILbw');
INSERT INTO passwords VALUES (3, 'ten_1f08f47f5d3af4239d3d943eb534', 'usr_621cef87341731db989a840fba1b', '$argon2id$v=19$m=19456,t=2,p=1$MOU3K8f24Lr6nPQJxhm2kQ$fXPe6IfpCwOH8lGrj8uUvYTT92c3yPYYDI7AvEQILbw');
INSERT INTO passwords VALUES (4, 'ten_1f08f47f5d3af4239d3d943eb534', 'usr_59a02c2c5c0a0926ad721d60c2ab', '$argon2id$v=19$m=19456,t=2,p=1$MOU3K8f24Lr6nPQJxhm2kQ$fXPe6IfpCwOH8lGrj8uUvYTT92c3yPYYDI7AvEQILbw');
CREATE TABLE "credentials" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "id" varchar(64) NOT NULL, "ownerId" varchar(64) NOT NULL, "kind" varchar(64) NOT NULL, "hash" varchar(64) NOT NULL, "name" varchar(1000) NOT NULL, "issuerId" varchar(64), "createdAt" bigint NOT NULL, "expiresAt" bigint, "lastUsedAt" bigint, "revokedAt" bigint, "searchText" text NOT NULL, CONSTRAINT "credentials_ownerId_fk" FOREIGN KEY ("tenantId", "ownerId") REFERENCES "users" ("tenantId", "id") ON DELETE NO ACTION ON UPDATE NO ACTION);
CREATE UNIQUE INDEX "credentials_id" ON "credentials" ("tenantId", "id") ;
CREATE UNIQUE INDEX "credentials_hash" ON "credentials" ("hash") ;
CREATE INDEX "credentials_issuerId" ON "credentials" ("tenantId", "issuerId") ;
CREATE INDEX "credentials_expiresAt" ON "credentials" ("expiresAt") ;
CREATE INDEX "credentials_revokedAt" ON "credentials" ("revokedAt") ;
CREATE INDEX "credentials_by_ownerId" ON "credentials" ("tenantId", "ownerId", "seq") ;
INSERT INTO credentials VALUES (1, 'ten_1f08f47f5d3af4239d3d943eb534', 'crd_8e7003b39b1c10574fadfd438ee3', 'usr_d9219c5748297b17784894cbf45d', 'SESSION', '590b722d44839a8914e9e62b63da470df066b3209d41fe0af739553b25418965', '', NULL, 1798006037255, 1798049237255, 1798006037255, NULL, '');
INSERT INTO credentials VALUES (2, 'ten_1f08f47f5d3af4239d3d943eb534', 'crd_6684da4a8a1e6fdac99e733b3c8c', 'usr_455371528b81d3a61aef7a63752a', 'SESSION', 'f4328193c5296845465cb3b001bb4e3eb31d3017ab0b9310ddd8e777fc822cd5', '', NULL, 1798006037255, 1798049237255, 1798006037255, NULL, '');
INSERT INTO credentials VALUES (3, 'ten_1f08f47f5d3af4239d3d943eb534', 'crd_75e1a507d8599056be53bffd1376', 'usr_621cef87341731db989a840fba1b', 'SESSION', 'fe4344907c905eb20d4421fd5bccc158f5b91b079240a06178210bea15530c69', '', NULL, 1798006037255, 1798049237255, 1798006037255, NULL, '');
INSERT INTO credentials VALUES (6, 'ten_1f08f47f5d3af4239d3d943eb534', 'crd_0450ba7970cdfd662ef1a1127bee', 'usr_84a8ede56babf44e517526d9d90b', 'INVITATION', '00fa326386ee671e08f94e4c836132b737fbb9412bc5106beb4d9af22018e269', '', 'usr_d9219c5748297b17784894cbf45d', 1798006037255, 1798610837255, NULL, NULL, '');
INSERT INTO credentials VALUES (7, 'ten_1f08f47f5d3af4239d3d943eb534', 'tok_15421fa70fdd23daed5fcb350a17', 'usr_621cef87341731db989a840fba1b', 'API_TOKEN', '0bfe29df7054e92df44aa483bdf638130ad95b34e0f8ff0118d06388cc0017ef', 'Sample', NULL, 1798006037255, NULL, 1798006037255, NULL, 'sample');
CREATE TABLE "workspaces" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "id" varchar(64) NOT NULL, "name" varchar(1000) NOT NULL, "version" integer NOT NULL, "createdAt" bigint NOT NULL, "updatedAt" bigint NOT NULL, "ownerId" varchar(64), "key" varchar(64) NOT NULL, "description" text, "searchText" text NOT NULL, CONSTRAINT "workspaces_ownerId_fk" FOREIGN KEY ("tenantId", "ownerId") REFERENCES "users" ("tenantId", "id") ON DELETE NO ACTION ON UPDATE NO ACTION);
CREATE UNIQUE INDEX "workspaces_id" ON "workspaces" ("tenantId", "id") ;
CREATE UNIQUE INDEX "workspaces_key" ON "workspaces" ("tenantId", "key") ;
CREATE INDEX "workspaces_by_tenantId" ON "workspaces" ("tenantId", "seq") ;
CREATE INDEX "workspaces_by_ownerId" ON "workspaces" ("tenantId", "ownerId", "seq") ;
INSERT INTO workspaces VALUES (1, 'ten_1f08f47f5d3af4239d3d943eb534', 'wsp_6ef7e3e9e8837f3f6b8ab526f9e5', 'Sample Workspace', 1, 1798006037255, 1798006037255, 'usr_455371528b81d3a61aef7a63752a', 'Y2K', NULL, 'sampleworkspace
y2k');
CREATE TABLE "memberships" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "workspaceId" varchar(64) NOT NULL, "userId" varchar(64) NOT NULL, "role" varchar(64) NOT NULL, "roleSince" bigint NOT NULL, CONSTRAINT "memberships_workspaceId_fk" FOREIGN KEY ("tenantId", "workspaceId") REFERENCES "workspaces" ("tenantId", "id") ON DELETE NO ACTION ON UPDATE NO ACTION, CONSTRAINT "memberships_userId_fk" FOREIGN KEY ("tenantId", "userId") REFERENCES "users" ("tenantId", "id") ON DELETE NO ACTION ON UPDATE NO ACTION);
CREATE UNIQUE INDEX "memberships_userId_workspaceId" ON "memberships" ("tenantId", "userId", "workspaceId") ;
CREATE INDEX "memberships_userId_role_workspaceId" ON "memberships" ("tenantId", "userId", "role", "workspaceId") ;
CREATE INDEX "memberships_by_workspaceId" ON "memberships" ("tenantId", "workspaceId", "seq") ;
INSERT INTO memberships VALUES (1, 'ten_1f08f47f5d3af4239d3d943eb534', 'wsp_6ef7e3e9e8837f3f6b8ab526f9e5', 'usr_455371528b81d3a61aef7a63752a', 'ADMIN', 1798006037255);
INSERT INTO memberships VALUES (2, 'ten_1f08f47f5d3af4239d3d943eb534', 'wsp_6ef7e3e9e8837f3f6b8ab526f9e5', 'usr_621cef87341731db989a840fba1b', 'MEMBER', 1798006037255);
INSERT INTO memberships VALUES (3, 'ten_1f08f47f5d3af4239d3d943eb534', 'wsp_6ef7e3e9e8837f3f6b8ab526f9e5', 'usr_59a02c2c5c0a0926ad721d60c2ab', 'MEMBER', 1798006037255);
CREATE TABLE "cases" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "id" varchar(64) NOT NULL, "name" varchar(1000) NOT NULL, "version" integer NOT NULL, "createdAt" bigint NOT NULL, "updatedAt" bigint NOT NULL, "ownerId" varchar(64), "key" varchar(64) NOT NULL, "description" text, "executor" varchar(1000), "labelsJson" text NOT NULL, "searchText" text NOT NULL, CONSTRAINT "cases_ownerId_fk" FOREIGN KEY ("tenantId", "ownerId") REFERENCES "users" ("tenantId", "id") ON DELETE NO ACTION ON UPDATE NO ACTION);
CREATE UNIQUE INDEX "cases_id" ON "cases" ("tenantId", "id") ;
CREATE UNIQUE INDEX "cases_key" ON "cases" ("tenantId", "key") ;
CREATE INDEX "cases_by_tenantId" ON "cases" ("tenantId", "seq") ;
CREATE INDEX "cases_by_ownerId" ON "cases" ("tenantId", "ownerId", "seq") ;
INSERT INTO cases VALUES (1, 'ten_1f08f47f5d3af4239d3d943eb534', 'cas_b721da0f277ba5b4e0b10ba9f9de', 'Sample Case', 1, 1798006037255, 1798006037255, 'usr_621cef87341731db989a840fba1b', '0C2818B0', NULL, NULL, '[]', 'samplecase
0c2818b0');
INSERT INTO cases VALUES (2, 'ten_1f08f47f5d3af4239d3d943eb534', 'cas_099e2fc89291f41fb592ab4dca60', '示例 😀', 1, 1798006037255, 1798006037255, 'usr_621cef87341731db989a840fba1b', 'FB155224', 'It''s
a \ sample', NULL, '["é"]', '示例😀
fb155224');
CREATE TABLE "pipelines" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "id" varchar(64) NOT NULL, "name" varchar(1000) NOT NULL, "version" integer NOT NULL, "createdAt" bigint NOT NULL, "updatedAt" bigint NOT NULL, "ownerId" varchar(64), "key" varchar(64) NOT NULL, "description" text, "workspaceId" varchar(64) NOT NULL, "searchText" text NOT NULL, CONSTRAINT "pipelines_ownerId_fk" FOREIGN KEY ("tenantId", "ownerId") REFERENCES "users" ("tenantId", "id") ON DELETE NO ACTION ON UPDATE NO ACTION, CONSTRAINT "pipelines_workspaceId_fk" FOREIGN KEY ("tenantId", "workspaceId") REFERENCES "workspaces" ("tenantId", "id") ON DELETE NO ACTION ON UPDATE NO ACTION);
CREATE UNIQUE INDEX "pipelines_id" ON "pipelines" ("tenantId", "id") ;
CREATE UNIQUE INDEX "pipelines_key" ON "pipelines" ("tenantId", "key") ;
CREATE INDEX "pipelines_by_tenantId" ON "pipelines" ("tenantId", "seq") ;
CREATE INDEX "pipelines_by_ownerId" ON "pipelines" ("tenantId", "ownerId", "seq") ;
CREATE INDEX "pipelines_by_workspaceId" ON "pipelines" ("tenantId", "workspaceId", "seq") ;
INSERT INTO pipelines VALUES (1, 'ten_1f08f47f5d3af4239d3d943eb534', 'pip_61c75dde68677201fc7e9a1f2f42', 'Sample Pipeline', 1, 1798006037255, 1798006037255, 'usr_621cef87341731db989a840fba1b', 'Y2K-F7940', NULL, 'wsp_6ef7e3e9e8837f3f6b8ab526f9e5', 'samplepipeline
y2k-f7940');
CREATE TABLE "plans" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "id" varchar(64) NOT NULL, "name" varchar(1000) NOT NULL, "version" integer NOT NULL, "createdAt" bigint NOT NULL, "updatedAt" bigint NOT NULL, "ownerId" varchar(64), "key" varchar(64) NOT NULL, "description" text, "workspaceId" varchar(64) NOT NULL, "schedule" varchar(1000) NOT NULL, "timezone" varchar(64) NOT NULL, "nextRunAt" bigint, "searchText" text NOT NULL, CONSTRAINT "plans_ownerId_fk" FOREIGN KEY ("tenantId", "ownerId") REFERENCES "users" ("tenantId", "id") ON DELETE NO ACTION ON UPDATE NO ACTION, CONSTRAINT "plans_workspaceId_fk" FOREIGN KEY ("tenantId", "workspaceId") REFERENCES "workspaces" ("tenantId", "id") ON DELETE NO ACTION ON UPDATE NO ACTION);
CREATE UNIQUE INDEX "plans_id" ON "plans" ("tenantId", "id") ;
CREATE UNIQUE INDEX "plans_key" ON "plans" ("tenantId", "key") ;
CREATE INDEX "plans_nextRunAt" ON "plans" ("nextRunAt") ;
CREATE INDEX "plans_by_tenantId" ON "plans" ("tenantId", "seq") ;
CREATE INDEX "plans_by_ownerId" ON "plans" ("tenantId", "ownerId", "seq") ;
CREATE INDEX "plans_by_workspaceId" ON "plans" ("tenantId", "workspaceId", "seq") ;
INSERT INTO plans VALUES (1, 'ten_1f08f47f5d3af4239d3d943eb534', 'pln_ca81fd2508ed17345bcc7467d7e0', 'Sample Plan', 1, 1798006037255, 1798006037255, 'usr_621cef87341731db989a840fba1b', 'P-Y2K-00F51', NULL, 'wsp_6ef7e3e9e8837f3f6b8ab526f9e5', '0 3 1 1 *', 'UTC', 1798772400000, 'sampleplan
p-y2k-00f51');
CREATE TABLE "gatekeepers" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "id" varchar(64) NOT NULL, "name" varchar(1000) NOT NULL, "version" integer NOT NULL, "createdAt" bigint NOT NULL, "updatedAt" bigint NOT NULL, "ownerId" varchar(64), "key" varchar(64) NOT NULL, "description" text, "workspaceId" varchar(64) NOT NULL, "urlHash" varchar(64), "urlIssuedAt" bigint, "urlIssuerId" varchar(64), "searchText" text NOT NULL, CONSTRAINT "gatekeepers_ownerId_fk" FOREIGN KEY ("tenantId", "ownerId") REFERENCES "users" ("tenantId", "id") ON DELETE NO ACTION ON UPDATE NO ACTION, CONSTRAINT "gatekeepers_workspaceId_fk" FOREIGN KEY ("tenantId", "workspaceId") REFERENCES "workspaces" ("tenantId", "id") ON DELETE NO ACTION ON UPDATE NO ACTION);
CREATE UNIQUE INDEX "gatekeepers_id" ON "gatekeepers" ("tenantId", "id") ;
CREATE UNIQUE INDEX "gatekeepers_key" ON "gatekeepers" ("tenantId", "key") ;
CREATE UNIQUE INDEX "gatekeepers_urlHash" ON "gatekeepers" ("urlHash") ;
CREATE INDEX "gatekeepers_by_tenantId" ON "gatekeepers" ("tenantId", "seq") ;
CREATE INDEX "gatekeepers_by_ownerId" ON "gatekeepers" ("tenantId", "ownerId", "seq") ;
CREATE INDEX "gatekeepers_by_workspaceId" ON "gatekeepers" ("tenantId", "workspaceId", "seq") ;
INSERT INTO gatekeepers VALUES (1, 'ten_1f08f47f5d3af4239d3d943eb534', 'gat_9799d8381806105267191146d52d', 'Sample Gatekeeper', 2, 1798006037255, 1798006037255, 'usr_621cef87341731db989a840fba1b', 'G-Y2K-FF022', NULL, 'wsp_6ef7e3e9e8837f3f6b8ab526f9e5', '0ea252ef2d7ba304e5383287eb1ff3d0ade26740b4b0d01377729319d65b5d71', 1798006037255, 'usr_621cef87341731db989a840fba1b', 'samplegatekeeper
g-y2k-ff022');
CREATE TABLE "receivers" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "id" varchar(64) NOT NULL, "name" varchar(1000) NOT NULL, "version" integer NOT NULL, "createdAt" bigint NOT NULL, "updatedAt" bigint NOT NULL, "ownerId" varchar(64), "kind" varchar(64) NOT NULL, "status" varchar(64) NOT NULL, "address" text NOT NULL, "signingSecret" varchar(64), "searchText" text NOT NULL, "formerSecret" varchar(64), "formerSecretUntil" bigint, "pausedUntil" bigint, CONSTRAINT "receivers_ownerId_fk" FOREIGN KEY ("tenantId", "ownerId") REFERENCES "users" ("tenantId", "id") ON DELETE NO ACTION ON UPDATE NO ACTION);
CREATE UNIQUE INDEX "receivers_id" ON "receivers" ("tenantId", "id") ;
CREATE INDEX "receivers_by_tenantId" ON "receivers" ("tenantId", "seq") ;
CREATE INDEX "receivers_by_ownerId" ON "receivers" ("tenantId", "ownerId", "seq") ;
INSERT INTO receivers VALUES (1, 'ten_1f08f47f5d3af4239d3d943eb534', 'rcv_088eb8e0624f55d34e6508ecaa33', 'Sample NotificationReceiver', 2, 1798006037255, 1798006037255, 'usr_621cef87341731db989a840fba1b', 'EMAIL', 'ACTIVE', 'results@example.com', NULL, 'samplenotificationreceiver', NULL, NULL, NULL);
INSERT INTO receivers VALUES (2, 'ten_1f08f47f5d3af4239d3d943eb534', 'rcv_08d28b7b538e86620079d421c8e0', 'Sample NotificationReceiver', 1, 1798006037255, 1798006037255, 'usr_621cef87341731db989a840fba1b', 'WEBHOOK', 'INACTIVE', 'https://hooks.example.com/sample', 'whsec_UQyH7Y3OI+l1w/e1tll+YbIN5IkFN01fWLR8vCvCbFk=', 'samplenotificationreceiver', NULL, NULL, NULL);
CREATE TABLE "pipeline_cases" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "parentId" varchar(64) NOT NULL, "childId" varchar(64) NOT NULL, "position" integer NOT NULL, CONSTRAINT "pipeline_cases_childId_fk" FOREIGN KEY ("tenantId", "childId") REFERENCES "cases" ("tenantId", "id") ON DELETE NO ACTION ON UPDATE NO ACTION, CONSTRAINT "pipeline_cases_parentId_fk" FOREIGN KEY ("tenantId", "parentId") REFERENCES "pipelines" ("tenantId", "id") ON DELETE CASCADE ON UPDATE NO ACTION);
CREATE UNIQUE INDEX "pipeline_cases_parentId_position" ON "pipeline_cases" ("tenantId", "parentId", "position") ;
CREATE INDEX "pipeline_cases_childId_parentId" ON "pipeline_cases" ("tenantId", "childId", "parentId") ;
INSERT INTO pipeline_cases VALUES (1, 'ten_1f08f47f5d3af4239d3d943eb534', 'pip_61c75dde68677201fc7e9a1f2f42', 'cas_b721da0f277ba5b4e0b10ba9f9de', 0);
CREATE TABLE "plan_pipelines" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "parentId" varchar(64) NOT NULL, "childId" varchar(64) NOT NULL, "position" integer NOT NULL, CONSTRAINT "plan_pipelines_childId_fk" FOREIGN KEY ("tenantId", "childId") REFERENCES "pipelines" ("tenantId", "id") ON DELETE NO ACTION ON UPDATE NO ACTION, CONSTRAINT "plan_pipelines_parentId_fk" FOREIGN KEY ("tenantId", "parentId") REFERENCES "plans" ("tenantId", "id") ON DELETE CASCADE ON UPDATE NO ACTION);
CREATE UNIQUE INDEX "plan_pipelines_parentId_position" ON "plan_pipelines" ("tenantId", "parentId", "position") ;
CREATE INDEX "plan_pipelines_childId_parentId" ON "plan_pipelines" ("tenantId", "childId", "parentId") ;
INSERT INTO plan_pipelines VALUES (1, 'ten_1f08f47f5d3af4239d3d943eb534', 'pln_ca81fd2508ed17345bcc7467d7e0', 'pip_61c75dde68677201fc7e9a1f2f42', 0);
CREATE TABLE "plan_receivers" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "parentId" varchar(64) NOT NULL, "childId" varchar(64) NOT NULL, "position" integer NOT NULL, CONSTRAINT "plan_receivers_childId_fk" FOREIGN KEY ("tenantId", "childId") REFERENCES "receivers" ("tenantId", "id") ON DELETE NO ACTION ON UPDATE NO ACTION, CONSTRAINT "plan_receivers_parentId_fk" FOREIGN KEY ("tenantId", "parentId") REFERENCES "plans" ("tenantId", "id") ON DELETE CASCADE ON UPDATE NO ACTION);
CREATE UNIQUE INDEX "plan_receivers_parentId_position" ON "plan_receivers" ("tenantId", "parentId", "position") ;
CREATE INDEX "plan_receivers_childId_parentId" ON "plan_receivers" ("tenantId", "childId", "parentId") ;
INSERT INTO plan_receivers VALUES (1, 'ten_1f08f47f5d3af4239d3d943eb534', 'pln_ca81fd2508ed17345bcc7467d7e0', 'rcv_088eb8e0624f55d34e6508ecaa33', 0);
CREATE TABLE "gatekeeper_pipelines" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "parentId" varchar(64) NOT NULL, "childId" varchar(64) NOT NULL, "position" integer NOT NULL, CONSTRAINT "gatekeeper_pipelines_childId_fk" FOREIGN KEY ("tenantId", "childId") REFERENCES "pipelines" ("tenantId", "id") ON DELETE NO ACTION ON UPDATE NO ACTION, CONSTRAINT "gatekeeper_pipelines_parentId_fk" FOREIGN KEY ("tenantId", "parentId") REFERENCES "gatekeepers" ("tenantId", "id") ON DELETE CASCADE ON UPDATE NO ACTION);
CREATE UNIQUE INDEX "gatekeeper_pipelines_parentId_position" ON "gatekeeper_pipelines" ("tenantId", "parentId", "position") ;
CREATE INDEX "gatekeeper_pipelines_childId_parentId" ON "gatekeeper_pipelines" ("tenantId", "childId", "parentId") ;
INSERT INTO gatekeeper_pipelines VALUES (1, 'ten_1f08f47f5d3af4239d3d943eb534', 'gat_9799d8381806105267191146d52d', 'pip_61c75dde68677201fc7e9a1f2f42', 0);
CREATE TABLE "gatekeeper_receivers" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "parentId" varchar(64) NOT NULL, "childId" varchar(64) NOT NULL, "position" integer NOT NULL, CONSTRAINT "gatekeeper_receivers_childId_fk" FOREIGN KEY ("tenantId", "childId") REFERENCES "receivers" ("tenantId", "id") ON DELETE NO ACTION ON UPDATE NO ACTION, CONSTRAINT "gatekeeper_receivers_parentId_fk" FOREIGN KEY ("tenantId", "parentId") REFERENCES "gatekeepers" ("tenantId", "id") ON DELETE CASCADE ON UPDATE NO ACTION);
CREATE UNIQUE INDEX "gatekeeper_receivers_parentId_position" ON "gatekeeper_receivers" ("tenantId", "parentId", "position") ;
CREATE INDEX "gatekeeper_receivers_childId_parentId" ON "gatekeeper_receivers" ("tenantId", "childId", "parentId") ;
INSERT INTO gatekeeper_receivers VALUES (1, 'ten_1f08f47f5d3af4239d3d943eb534', 'gat_9799d8381806105267191146d52d', 'rcv_088eb8e0624f55d34e6508ecaa33', 0);
CREATE TABLE "executions" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "id" varchar(64) NOT NULL, "workspaceId" varchar(64) NOT NULL, "pipelineId" varchar(64) NOT NULL, "status" varchar(64) NOT NULL, "origin" varchar(64) NOT NULL, "starterId" varchar(64), "startedById" varchar(64) NOT NULL, "claimedById" varchar(64), "summary" text, "createdAt" bigint NOT NULL, "claimedAt" bigint, "finishedAt" bigint, CONSTRAINT "executions_pipelineId_fk" FOREIGN KEY ("tenantId", "pipelineId") REFERENCES "pipelines" ("tenantId", "id") ON DELETE CASCADE ON UPDATE NO ACTION);
CREATE UNIQUE INDEX "executions_id" ON "executions" ("tenantId", "id") ;
CREATE INDEX "executions_workspaceId_status_seq" ON "executions" ("tenantId", "workspaceId", "status", "seq") ;
CREATE INDEX "executions_finishedAt_createdAt" ON "executions" ("finishedAt", "createdAt") ;
CREATE INDEX "executions_by_tenantId" ON "executions" ("tenantId", "seq") ;
CREATE INDEX "executions_by_workspaceId" ON "executions" ("tenantId", "workspaceId", "seq") ;
CREATE INDEX "executions_by_pipelineId" ON "executions" ("tenantId", "pipelineId", "seq") ;
CREATE INDEX "executions_createdAt" ON "executions" ("tenantId", "createdAt") ;
INSERT INTO executions VALUES (1, 'ten_1f08f47f5d3af4239d3d943eb534', 'exe_d3360d1db965e24b5ef26134ee87', 'wsp_6ef7e3e9e8837f3f6b8ab526f9e5', 'pip_61c75dde68677201fc7e9a1f2f42', 'FAILURE', 'GATEKEEPER', 'gat_9799d8381806105267191146d52d', 'usr_621cef87341731db989a840fba1b', 'usr_621cef87341731db989a840fba1b', 'Sample', 1798006037255, 1798006037255, 1798006037255);
CREATE TABLE "case_snapshots" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "executionId" varchar(64) NOT NULL, "position" integer NOT NULL, "caseId" varchar(64) NOT NULL, "key" varchar(64) NOT NULL, "name" varchar(1000) NOT NULL, "description" text, "executor" varchar(1000), "labelsJson" text NOT NULL, CONSTRAINT "case_snapshots_executionId_fk" FOREIGN KEY ("tenantId", "executionId") REFERENCES "executions" ("tenantId", "id") ON DELETE CASCADE ON UPDATE NO ACTION);
CREATE UNIQUE INDEX "case_snapshots_executionId_position" ON "case_snapshots" ("tenantId", "executionId", "position") ;
CREATE TABLE "gatekeeper_calls" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "id" varchar(64) NOT NULL, "gatekeeperId" varchar(64) NOT NULL, "idempotencyHash" varchar(64), "executionIdsJson" text NOT NULL, "createdAt" bigint NOT NULL, CONSTRAINT "gatekeeper_calls_gatekeeperId_fk" FOREIGN KEY ("tenantId", "gatekeeperId") REFERENCES "gatekeepers" ("tenantId", "id") ON DELETE CASCADE ON UPDATE NO ACTION);
CREATE UNIQUE INDEX "gatekeeper_calls_id" ON "gatekeeper_calls" ("tenantId", "id") ;
CREATE UNIQUE INDEX "gatekeeper_calls_gatekeeperId_idempotencyHash" ON "gatekeeper_calls" ("tenantId", "gatekeeperId", "idempotencyHash") ;
CREATE INDEX "gatekeeper_calls_createdAt" ON "gatekeeper_calls" ("createdAt") ;
INSERT INTO gatekeeper_calls VALUES (1, 'ten_1f08f47f5d3af4239d3d943eb534', 'cal_c872907b8ccfdd750f14a29fc63a', 'gat_9799d8381806105267191146d52d', 'af2bdbe1aa9b6ec1e2ade1d694f41fc71a831d0268e9891562113d8a62add1bf', '["exe_d3360d1db965e24b5ef26134ee87"]', 1798006037255);
CREATE TABLE "deliveries" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "id" varchar(64) NOT NULL, "recipientId" varchar(64) NOT NULL, "receiverId" varchar(64), "subjectId" varchar(64) NOT NULL, "status" varchar(64) NOT NULL, "attempts" integer NOT NULL, "reason" varchar(1000), "createdAt" bigint NOT NULL, "nextAttemptAt" bigint, "finishedAt" bigint, "searchText" text NOT NULL, CONSTRAINT "deliveries_receiverId_fk" FOREIGN KEY ("tenantId", "receiverId") REFERENCES "receivers" ("tenantId", "id") ON DELETE CASCADE ON UPDATE NO ACTION);
CREATE UNIQUE INDEX "deliveries_id" ON "deliveries" ("tenantId", "id") ;
CREATE INDEX "deliveries_nextAttemptAt_recipientId" ON "deliveries" ("nextAttemptAt", "recipientId") ;
CREATE INDEX "deliveries_finishedAt" ON "deliveries" ("finishedAt") ;
CREATE INDEX "deliveries_by_receiverId" ON "deliveries" ("tenantId", "receiverId", "seq") ;
INSERT INTO deliveries VALUES (1, 'ten_1f08f47f5d3af4239d3d943eb534', 'dlv_70e7a58df47646c1f91996f88e90', 'rcv_088eb8e0624f55d34e6508ecaa33', 'rcv_088eb8e0624f55d34e6508ecaa33', 'exe_d3360d1db965e24b5ef26134ee87', 'SENT', 1, NULL, 1798006037255, NULL, 1798006037255, '');
INSERT INTO deliveries VALUES (2, 'ten_1f08f47f5d3af4239d3d943eb534', 'lnk_2ed9fb0090edf357f0c338884446', 'usr_84a8ede56babf44e517526d9d90b', NULL, 'crd_0450ba7970cdfd662ef1a1127bee', 'SENT', 1, NULL, 1798006037255, NULL, 1798006037255, '');
CREATE TABLE "audit_events" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "id" varchar(64) NOT NULL, "createdAt" bigint NOT NULL, "action" varchar(64) NOT NULL, "outcome" varchar(64) NOT NULL, "actorId" varchar(64), "adminColumns" integer NOT NULL, "targetType" varchar(64), "targetId" varchar(64), "targetKey" varchar(64), "workspaceId" varchar(64), "reason" text, "permission" varchar(64), "beforeJson" text, "afterJson" text, "changedFieldsJson" text NOT NULL, "requestId" varchar(64) NOT NULL, "searchText" text NOT NULL);
CREATE UNIQUE INDEX "audit_events_id" ON "audit_events" ("tenantId", "id") ;
CREATE INDEX "audit_events_actorId_outcome_adminColumns_createdAt" ON "audit_events" ("tenantId", "actorId", "outcome", "adminColumns", "createdAt") ;
CREATE INDEX "audit_events_by_tenantId" ON "audit_events" ("tenantId", "seq") ;
CREATE INDEX "audit_events_by_actorId" ON "audit_events" ("tenantId", "actorId", "seq") ;
CREATE INDEX "audit_events_by_targetId" ON "audit_events" ("tenantId", "targetId", "seq") ;
INSERT INTO audit_events VALUES (1, 'ten_1f08f47f5d3af4239d3d943eb534', 'aud_bc9bdbc3df49a662113cdb84cc73', 1798006037255, 'createTenant', 'DONE', NULL, 0, 'Tenant', 'ten_1f08f47f5d3af4239d3d943eb534', 'tenant-4422fae790', NULL, NULL, NULL, NULL, '{"ownerId":"usr_d9219c5748297b17784894cbf45d","status":"ACTIVE","isGlobalAdmin":true}', '[]', 'dd27459d-620e-453d-9c4f-005dae77b979', 'createtenant
tenant-4422fae790
');
INSERT INTO audit_events VALUES (2, 'ten_1f08f47f5d3af4239d3d943eb534', 'aud_17f0144ca8ea5e36ea3af9e21d8f', 1798006037255, 'createWorkspace', 'DONE', 'usr_d9219c5748297b17784894cbf45d', 2, 'Workspace', 'wsp_6ef7e3e9e8837f3f6b8ab526f9e5', 'Y2K', 'wsp_6ef7e3e9e8837f3f6b8ab526f9e5', NULL, NULL, NULL, '{"ownerId":"usr_455371528b81d3a61aef7a63752a","roles":[{"workspaceId":"wsp_6ef7e3e9e8837f3f6b8ab526f9e5","workspaceKey":"Y2K","role":"ADMIN"}]}', '[]', 'e7b84086-4a3f-4bf4-8e52-4f042ec99b38', 'createworkspace
y2k
');
INSERT INTO audit_events VALUES (3, 'ten_1f08f47f5d3af4239d3d943eb534', 'aud_4f8ec872e84620c5b9aee85a4fa0', 1798006037255, 'grantWorkspaceAccess', 'DONE', 'usr_455371528b81d3a61aef7a63752a', 0, 'User', 'usr_621cef87341731db989a840fba1b', NULL, 'wsp_6ef7e3e9e8837f3f6b8ab526f9e5', NULL, NULL, '{"roles":[]}', '{"roles":[{"workspaceId":"wsp_6ef7e3e9e8837f3f6b8ab526f9e5","workspaceKey":"Y2K","role":"MEMBER"}]}', '["memberships"]', '2e0f5e37-fcf7-40dc-96ed-62f53ac5404a', 'grantworkspaceaccess

');
INSERT INTO audit_events VALUES (4, 'ten_1f08f47f5d3af4239d3d943eb534', 'aud_5b83ca428d78cb8b30a2a351f04c', 1798006037255, 'grantWorkspaceAccess', 'DONE', 'usr_455371528b81d3a61aef7a63752a', 0, 'User', 'usr_59a02c2c5c0a0926ad721d60c2ab', NULL, 'wsp_6ef7e3e9e8837f3f6b8ab526f9e5', NULL, NULL, '{"roles":[]}', '{"roles":[{"workspaceId":"wsp_6ef7e3e9e8837f3f6b8ab526f9e5","workspaceKey":"Y2K","role":"MEMBER"}]}', '["memberships"]', '7685240a-de73-4faf-98a8-a128b757b037', 'grantworkspaceaccess

');
INSERT INTO audit_events VALUES (5, 'ten_1f08f47f5d3af4239d3d943eb534', 'aud_79fbb1be213952ccb468e154fb07', 1798006037255, 'createCase', 'DONE', 'usr_621cef87341731db989a840fba1b', 0, 'Case', 'cas_b721da0f277ba5b4e0b10ba9f9de', '0C2818B0', NULL, NULL, NULL, NULL, '{"ownerId":"usr_621cef87341731db989a840fba1b"}', '[]', 'a1746f05-0297-4edb-af8a-66fcd44dfe94', 'createcase
0c2818b0
');
INSERT INTO audit_events VALUES (6, 'ten_1f08f47f5d3af4239d3d943eb534', 'aud_7699f5fec4d142fe2c35870d10d4', 1798006037255, 'createPipeline', 'DONE', 'usr_621cef87341731db989a840fba1b', 0, 'Pipeline', 'pip_61c75dde68677201fc7e9a1f2f42', 'Y2K-F7940', 'wsp_6ef7e3e9e8837f3f6b8ab526f9e5', NULL, NULL, NULL, '{"ownerId":"usr_621cef87341731db989a840fba1b"}', '[]', 'c303fa89-68e1-4e32-95b1-ec4854e5fc24', 'createpipeline
y2k-f7940
');
INSERT INTO audit_events VALUES (7, 'ten_1f08f47f5d3af4239d3d943eb534', 'aud_8c7de59e415d00e56b4cb68c0966', 1798006037255, 'createNotificationReceiver', 'DONE', 'usr_621cef87341731db989a840fba1b', 0, 'NotificationReceiver', 'rcv_088eb8e0624f55d34e6508ecaa33', NULL, NULL, NULL, NULL, NULL, '{"ownerId":"usr_621cef87341731db989a840fba1b"}', '[]', '4ce64a65-b21a-4505-b5ed-6abce8a61731', 'createnotificationreceiver

');
INSERT INTO audit_events VALUES (8, 'ten_1f08f47f5d3af4239d3d943eb534', 'aud_b74e48eb5411f6e21d7a0d49955c', 1798006037255, 'createPlan', 'DONE', 'usr_621cef87341731db989a840fba1b', 0, 'Plan', 'pln_ca81fd2508ed17345bcc7467d7e0', 'P-Y2K-00F51', 'wsp_6ef7e3e9e8837f3f6b8ab526f9e5', NULL, NULL, NULL, '{"ownerId":"usr_621cef87341731db989a840fba1b"}', '[]', 'fc2102d7-127f-408e-8d22-bb321b675a6f', 'createplan
p-y2k-00f51
');
INSERT INTO audit_events VALUES (9, 'ten_1f08f47f5d3af4239d3d943eb534', 'aud_a4959c2c8549c9cc1b8cd3c76cc0', 1798006037255, 'createGatekeeper', 'DONE', 'usr_621cef87341731db989a840fba1b', 0, 'Gatekeeper', 'gat_9799d8381806105267191146d52d', 'G-Y2K-FF022', 'wsp_6ef7e3e9e8837f3f6b8ab526f9e5', NULL, NULL, NULL, '{"ownerId":"usr_621cef87341731db989a840fba1b"}', '[]', 'bdc89384-b8be-4192-97e4-04c842d1a119', 'creategatekeeper
g-y2k-ff022
');
INSERT INTO audit_events VALUES (10, 'ten_1f08f47f5d3af4239d3d943eb534', 'aud_ee3b5dc0127760773c57847eb855', 1798006037255, 'createCase', 'DONE', 'usr_621cef87341731db989a840fba1b', 0, 'Case', 'cas_099e2fc89291f41fb592ab4dca60', 'FB155224', NULL, NULL, NULL, NULL, '{"ownerId":"usr_621cef87341731db989a840fba1b"}', '[]', '926d36fb-4121-4f8d-8b01-80291f105fa4', 'createcase
fb155224
');
INSERT INTO audit_events VALUES (11, 'ten_1f08f47f5d3af4239d3d943eb534', 'aud_e9ab643a0c1ad1890239434ec7b4', 1798006037255, 'createNotificationReceiver', 'DONE', 'usr_621cef87341731db989a840fba1b', 0, 'NotificationReceiver', 'rcv_08d28b7b538e86620079d421c8e0', NULL, NULL, NULL, NULL, NULL, '{"ownerId":"usr_621cef87341731db989a840fba1b"}', '[]', '5f8364c4-edde-4a88-b086-d87540ed9604', 'createnotificationreceiver

');
INSERT INTO audit_events VALUES (12, 'ten_1f08f47f5d3af4239d3d943eb534', 'aud_a8c4026c54e3cb3cb1d1f30f8144', 1798006037255, 'activateNotificationReceiver', 'DONE', 'usr_d9219c5748297b17784894cbf45d', 2, 'NotificationReceiver', 'rcv_088eb8e0624f55d34e6508ecaa33', NULL, NULL, NULL, NULL, '{"status":"INACTIVE"}', '{"status":"ACTIVE"}', '["status"]', '51ea6e28-2ba3-431c-a6d2-78c04430b0ba', 'activatenotificationreceiver

');
INSERT INTO audit_events VALUES (13, 'ten_1f08f47f5d3af4239d3d943eb534', 'aud_a3c9a0343a2c32fc1ac227122938', 1798006037255, 'issueGatekeeperUrl', 'DONE', 'usr_621cef87341731db989a840fba1b', 0, 'Gatekeeper', 'gat_9799d8381806105267191146d52d', 'G-Y2K-FF022', 'wsp_6ef7e3e9e8837f3f6b8ab526f9e5', NULL, NULL, NULL, NULL, '["url"]', 'f604434c-bf50-495f-9fd5-acd2f95b0f0a', 'issuegatekeeperurl
g-y2k-ff022
');
INSERT INTO audit_events VALUES (14, 'ten_1f08f47f5d3af4239d3d943eb534', 'aud_d88cb1e2ef8715a9a79e187cce0b', 1798006037255, 'callGatekeeper', 'DONE', NULL, 0, 'Gatekeeper', 'gat_9799d8381806105267191146d52d', 'G-Y2K-FF022', 'wsp_6ef7e3e9e8837f3f6b8ab526f9e5', NULL, NULL, NULL, '{"ownerId":"usr_621cef87341731db989a840fba1b"}', '[]', 'a1d415bb-454b-4c8f-b666-a7fc91ab619e', 'callgatekeeper
g-y2k-ff022
');
INSERT INTO audit_events VALUES (15, 'ten_1f08f47f5d3af4239d3d943eb534', 'aud_ac69127c97c569bf95ea4ee89a62', 1798006037255, 'claimExecution', 'DONE', 'usr_621cef87341731db989a840fba1b', 0, 'Execution', 'exe_d3360d1db965e24b5ef26134ee87', 'Y2K-F7940', 'wsp_6ef7e3e9e8837f3f6b8ab526f9e5', NULL, NULL, '{"status":"QUEUED"}', '{"status":"RUNNING"}', '["status"]', '8ae50c36-e207-4e1d-b7f0-30e9e268c8a1', 'claimexecution
y2k-f7940
');
INSERT INTO audit_events VALUES (16, 'ten_1f08f47f5d3af4239d3d943eb534', 'aud_ef9969cc63c15fe456d962c66749', 1798006037255, 'finishExecution', 'DONE', 'usr_621cef87341731db989a840fba1b', 0, 'Execution', 'exe_d3360d1db965e24b5ef26134ee87', 'Y2K-F7940', 'wsp_6ef7e3e9e8837f3f6b8ab526f9e5', NULL, NULL, '{"status":"RUNNING"}', '{"status":"FAILURE"}', '["status"]', 'ba07dcc3-d7fe-4a1f-9942-91d0f91d316a', 'finishexecution
y2k-f7940
');
INSERT INTO audit_events VALUES (17, 'ten_1f08f47f5d3af4239d3d943eb534', 'aud_b89c17959a6c2fb2cd913e4dc3a9', 1798006037255, 'suspendUser', 'DONE', 'usr_d9219c5748297b17784894cbf45d', 2, 'User', 'usr_59a02c2c5c0a0926ad721d60c2ab', NULL, NULL, 'Sample', NULL, '{"status":"ACTIVE"}', '{"status":"SUSPENDED"}', '["status"]', '216aca2a-84b0-4b4a-b055-ad0604837fd0', 'suspenduser

sample');
INSERT INTO audit_events VALUES (18, 'ten_1f08f47f5d3af4239d3d943eb534', 'aud_fc526477067025fcc6d8e275cb15', 1798006037255, 'disableUser', 'DONE', 'usr_d9219c5748297b17784894cbf45d', 2, 'User', 'usr_0343de480c84bd4e61f6bc8c5511', NULL, NULL, NULL, NULL, '{"status":"ACTIVE","isGlobalAdmin":false,"roles":[]}', '{"status":"DISABLED","isGlobalAdmin":false,"roles":[]}', '["status"]', 'c123aed8-a962-4923-be31-6a0171ebaf94', 'disableuser

');
INSERT INTO audit_events VALUES (19, 'ten_1f08f47f5d3af4239d3d943eb534', 'aud_348d7d3dfe5444b7f40f3dcdebc9', 1798006037255, 'inviteUser', 'DONE', 'usr_d9219c5748297b17784894cbf45d', 0, 'User', 'usr_84a8ede56babf44e517526d9d90b', NULL, NULL, NULL, NULL, NULL, '{"status":"INVITED"}', '[]', '74141508-3710-46c3-b5bf-a710c137c4b5', 'inviteuser

');
INSERT INTO audit_events VALUES (20, 'ten_1f08f47f5d3af4239d3d943eb534', 'aud_d1c26161edeff9436d7d497589d0', 1798006037255, 'assignGlobalAdmin', 'DONE', 'usr_d9219c5748297b17784894cbf45d', 2, 'User', 'usr_84a8ede56babf44e517526d9d90b', NULL, NULL, NULL, NULL, '{"isGlobalAdmin":false}', '{"isGlobalAdmin":true}', '["isGlobalAdmin"]', 'dacb028d-cdfc-4377-8033-68b876cafe73', 'assignglobaladmin

');
INSERT INTO audit_events VALUES (21, 'ten_1f08f47f5d3af4239d3d943eb534', 'aud_9a32f51ba1453857773b15b4ffff', 1798006037255, 'createApiToken', 'DONE', 'usr_621cef87341731db989a840fba1b', 0, 'ApiToken', 'tok_15421fa70fdd23daed5fcb350a17', NULL, NULL, NULL, NULL, NULL, NULL, '[]', '0b458faf-905b-4b64-a433-e7497e3217a9', 'createapitoken

');
CREATE TABLE "rate_limits" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "bucket" varchar(64) NOT NULL, "hits" integer NOT NULL, "resetAt" bigint NOT NULL);
CREATE UNIQUE INDEX "rate_limits_bucket" ON "rate_limits" ("bucket") ;
CREATE INDEX "rate_limits_resetAt" ON "rate_limits" ("resetAt") ;
INSERT INTO rate_limits VALUES (1, '2f45bca935aefc5ada93c7f85481c73be3115b6ab7d94e5afbf156549ac02ecd', 1, 1798006097255);
INSERT INTO rate_limits VALUES (2, '08bd2049c48161b6136f888b2b65970621c44337fd2244b1b5f85578a87340c8', 1, 1798009637255);
CREATE TABLE "case_versions" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "version" integer NOT NULL, "usedUntil" bigint NOT NULL, "caseId" varchar(64) NOT NULL, "key" varchar(64) NOT NULL, "name" varchar(1000) NOT NULL, "description" text, "executor" varchar(1000), "labelsJson" text NOT NULL);
CREATE UNIQUE INDEX "case_versions_caseId_version" ON "case_versions" ("tenantId", "caseId", "version") ;
CREATE INDEX "case_versions_usedUntil" ON "case_versions" ("usedUntil") ;
INSERT INTO case_versions VALUES (1, 'ten_1f08f47f5d3af4239d3d943eb534', 1, 1798009637255, 'cas_b721da0f277ba5b4e0b10ba9f9de', '0C2818B0', 'Sample Case', NULL, NULL, '[]');
CREATE TABLE "execution_cases" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "executionId" varchar(64) NOT NULL, "versionsJson" text NOT NULL, CONSTRAINT "execution_cases_executionId_fk" FOREIGN KEY ("tenantId", "executionId") REFERENCES "executions" ("tenantId", "id") ON DELETE CASCADE ON UPDATE NO ACTION);
CREATE UNIQUE INDEX "execution_cases_executionId" ON "execution_cases" ("tenantId", "executionId") ;
INSERT INTO execution_cases VALUES (1, 'ten_1f08f47f5d3af4239d3d943eb534', 'exe_d3360d1db965e24b5ef26134ee87', '[1]');
CREATE TABLE "promised_roles" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "userId" varchar(64) NOT NULL, "workspaceId" varchar(64), "givenAs" varchar(64) NOT NULL, "role" varchar(64) NOT NULL, "giverId" varchar(64), CONSTRAINT "promised_roles_userId_fk" FOREIGN KEY ("tenantId", "userId") REFERENCES "users" ("tenantId", "id") ON DELETE NO ACTION ON UPDATE NO ACTION);
CREATE INDEX "promised_roles_userId" ON "promised_roles" ("tenantId", "userId") ;
INSERT INTO promised_roles VALUES (1, 'ten_1f08f47f5d3af4239d3d943eb534', 'usr_84a8ede56babf44e517526d9d90b', NULL, 'GLOBAL_ADMIN', 'GLOBAL_ADMIN', 'usr_d9219c5748297b17784894cbf45d');
