PRAGMA foreign_keys = OFF;
CREATE TABLE "migrations" ("id" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "timestamp" bigint NOT NULL, "name" varchar NOT NULL);
INSERT INTO migrations VALUES (1, 1797850000000, 'CreateTables1797850000000');
CREATE TABLE "tenants" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "id" varchar(64) NOT NULL, "name" varchar(1000) NOT NULL, "version" integer NOT NULL, "createdAt" bigint NOT NULL, "updatedAt" bigint NOT NULL, "slug" varchar(64) NOT NULL, "ownerId" varchar(64), "cursorKey" varchar(64) NOT NULL, "isSample" integer NOT NULL);
CREATE UNIQUE INDEX "tenants_id" ON "tenants" ("id") ;
CREATE UNIQUE INDEX "tenants_slug" ON "tenants" ("slug") ;
INSERT INTO tenants VALUES (1, 'ten_f136f0aeffa0a9dc1b027d343561', 'Sample tenant-b00fd80393', 1, 1798004111438, 1798004111438, 'tenant-b00fd80393', 'usr_1ace4b8d4110f1b199bec938812a', 'a584166f823c82143983b0417b1c9669', 0);
CREATE TABLE "users" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "id" varchar(64) NOT NULL, "name" varchar(1000) NOT NULL, "version" integer NOT NULL, "createdAt" bigint NOT NULL, "updatedAt" bigint NOT NULL, "email" varchar(254) NOT NULL, "status" varchar(64) NOT NULL, "globalAdminSince" bigint, "lastActiveAt" bigint, "searchText" text NOT NULL, CONSTRAINT "users_tenantId_fk" FOREIGN KEY ("tenantId") REFERENCES "tenants" ("id") ON DELETE NO ACTION ON UPDATE NO ACTION);
CREATE UNIQUE INDEX "users_id" ON "users" ("tenantId", "id") ;
CREATE UNIQUE INDEX "users_email" ON "users" ("tenantId", "email") ;
CREATE INDEX "users_globalAdminSince" ON "users" ("tenantId", "globalAdminSince") ;
CREATE INDEX "users_by_tenantId" ON "users" ("tenantId", "seq") ;
CREATE INDEX "users_by_status" ON "users" ("tenantId", "status", "seq") ;
INSERT INTO users VALUES (1, 'ten_f136f0aeffa0a9dc1b027d343561', 'usr_1ace4b8d4110f1b199bec938812a', 'Admin', 1, 1798004111438, 1798004111438, 'admin@example.com', 'ACTIVE', 1798004111438, 1798004111438, 'admin');
INSERT INTO users VALUES (2, 'ten_f136f0aeffa0a9dc1b027d343561', 'usr_ec97f63c9e566f816e0285437bb0', 'lead', 1, 1798004111438, 1798004111438, 'lead@example.com', 'ACTIVE', NULL, 1798004111438, 'lead');
INSERT INTO users VALUES (3, 'ten_f136f0aeffa0a9dc1b027d343561', 'usr_a74bece800d96a8c1cee622591ad', 'owner', 1, 1798004111438, 1798004111438, 'owner@example.com', 'ACTIVE', NULL, 1798004111438, 'owner');
INSERT INTO users VALUES (4, 'ten_f136f0aeffa0a9dc1b027d343561', 'usr_83d59e8a7ce9b6dcc8c4c454a67a', 'member', 2, 1798004111438, 1798004111438, 'member@example.com', 'SUSPENDED', NULL, 1798004111438, 'member');
INSERT INTO users VALUES (5, 'ten_f136f0aeffa0a9dc1b027d343561', 'usr_37f656783d7b47cd3dd739700495', 'outsider', 2, 1798004111438, 1798004111438, 'outsider@example.com', 'DISABLED', NULL, 1798004111438, 'outsider');
INSERT INTO users VALUES (6, 'ten_f136f0aeffa0a9dc1b027d343561', 'usr_d1fa989323271d3a4e7b00ed0b3e', 'Invited user', 1, 1798004111438, 1798004111438, 'invited@example.com', 'INVITED', NULL, NULL, 'invited user');
CREATE TABLE "passwords" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "userId" varchar(64) NOT NULL, "hash" varchar(1000) NOT NULL, CONSTRAINT "passwords_userId_fk" FOREIGN KEY ("tenantId", "userId") REFERENCES "users" ("tenantId", "id") ON DELETE NO ACTION ON UPDATE NO ACTION);
CREATE UNIQUE INDEX "passwords_userId" ON "passwords" ("tenantId", "userId") ;
INSERT INTO passwords VALUES (1, 'ten_f136f0aeffa0a9dc1b027d343561', 'usr_1ace4b8d4110f1b199bec938812a', '$argon2id$v=19$m=19456,t=2,p=1$FnOt2NrZQVJodK2Zr/+Pag$IoDf6VXlDY3qcszXbBa3SRAGOgufQ63AMBRxBBdawbk');
INSERT INTO passwords VALUES (2, 'ten_f136f0aeffa0a9dc1b027d343561', 'usr_ec97f63c9e566f816e0285437bb0', '$argon2id$v=19$m=19456,t=2,p=1$FnOt2NrZQVJodK2Zr/+Pag$IoDf6VXlDY3qcszXbBa3SRAGOgufQ63AMBRxBBdawbk');
INSERT INTO passwords VALUES (3, 'ten_f136f0aeffa0a9dc1b027d343561', 'usr_a74bece800d96a8c1cee622591ad', '$argon2id$v=19$m=19456,t=2,p=1$FnOt2NrZQVJodK2Zr/+Pag$IoDf6VXlDY3qcszXbBa3SRAGOgufQ63AMBRxBBdawbk');
INSERT INTO passwords VALUES (4, 'ten_f136f0aeffa0a9dc1b027d343561', 'usr_83d59e8a7ce9b6dcc8c4c454a67a', '$argon2id$v=19$m=19456,t=2,p=1$FnOt2NrZQVJodK2Zr/+Pag$IoDf6VXlDY3qcszXbBa3SRAGOgufQ63AMBRxBBdawbk');
CREATE TABLE "credentials" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "id" varchar(64) NOT NULL, "ownerId" varchar(64) NOT NULL, "kind" varchar(64) NOT NULL, "hash" varchar(64) NOT NULL, "name" varchar(1000) NOT NULL, "issuerId" varchar(64), "createdAt" bigint NOT NULL, "expiresAt" bigint, "lastUsedAt" bigint, "revokedAt" bigint, "searchText" text NOT NULL, CONSTRAINT "credentials_ownerId_fk" FOREIGN KEY ("tenantId", "ownerId") REFERENCES "users" ("tenantId", "id") ON DELETE NO ACTION ON UPDATE NO ACTION);
CREATE UNIQUE INDEX "credentials_id" ON "credentials" ("tenantId", "id") ;
CREATE UNIQUE INDEX "credentials_hash" ON "credentials" ("hash") ;
CREATE INDEX "credentials_issuerId" ON "credentials" ("tenantId", "issuerId") ;
CREATE INDEX "credentials_expiresAt" ON "credentials" ("expiresAt") ;
CREATE INDEX "credentials_revokedAt" ON "credentials" ("revokedAt") ;
CREATE INDEX "credentials_by_ownerId" ON "credentials" ("tenantId", "ownerId", "seq") ;
INSERT INTO credentials VALUES (1, 'ten_f136f0aeffa0a9dc1b027d343561', 'crd_726fa31a4b37ef01e99af259d762', 'usr_1ace4b8d4110f1b199bec938812a', 'SESSION', '1b1b445c5cc22bdec43cfbb40cf45320701f46400d339b24c00048a108a775ef', '', NULL, 1798004111438, 1798047311438, 1798004111438, NULL, '');
INSERT INTO credentials VALUES (2, 'ten_f136f0aeffa0a9dc1b027d343561', 'crd_0725829db6cbaa77575dab8ac8db', 'usr_ec97f63c9e566f816e0285437bb0', 'SESSION', '86d118c681841c6149b03e9c883d92c2a18c0ab57ebec93289f94f85dc75d995', '', NULL, 1798004111438, 1798047311438, 1798004111438, NULL, '');
INSERT INTO credentials VALUES (3, 'ten_f136f0aeffa0a9dc1b027d343561', 'crd_76f8c925d0b8b634513de122364a', 'usr_a74bece800d96a8c1cee622591ad', 'SESSION', '0b9fac6890d5040861551715687ac8c2b88ca784213ee4e96ee95f8275e97eef', '', NULL, 1798004111438, 1798047311438, 1798004111438, NULL, '');
INSERT INTO credentials VALUES (6, 'ten_f136f0aeffa0a9dc1b027d343561', 'crd_364c7dfc2e3f68246abd684b9f08', 'usr_d1fa989323271d3a4e7b00ed0b3e', 'INVITATION', '2039d6aaa4cb3dc197a671089acab6c59d1865b870e75bd931900a3f2b0b5690', '', 'usr_1ace4b8d4110f1b199bec938812a', 1798004111438, 1798608911438, NULL, NULL, '');
INSERT INTO credentials VALUES (7, 'ten_f136f0aeffa0a9dc1b027d343561', 'tok_caeeb0ca3df00b1d3bd1bf5540ca', 'usr_a74bece800d96a8c1cee622591ad', 'API_TOKEN', '22296c6214391588a9201e176723ee67ec5a39c15c5a6506c11ffb080daeb3a7', 'Sample', NULL, 1798004111438, NULL, 1798004111438, NULL, 'sample');
CREATE TABLE "workspaces" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "id" varchar(64) NOT NULL, "name" varchar(1000) NOT NULL, "version" integer NOT NULL, "createdAt" bigint NOT NULL, "updatedAt" bigint NOT NULL, "ownerId" varchar(64), "key" varchar(64) NOT NULL, "description" text, "searchText" text NOT NULL, CONSTRAINT "workspaces_ownerId_fk" FOREIGN KEY ("tenantId", "ownerId") REFERENCES "users" ("tenantId", "id") ON DELETE NO ACTION ON UPDATE NO ACTION);
CREATE UNIQUE INDEX "workspaces_id" ON "workspaces" ("tenantId", "id") ;
CREATE UNIQUE INDEX "workspaces_key" ON "workspaces" ("tenantId", "key") ;
CREATE INDEX "workspaces_by_tenantId" ON "workspaces" ("tenantId", "seq") ;
CREATE INDEX "workspaces_by_ownerId" ON "workspaces" ("tenantId", "ownerId", "seq") ;
INSERT INTO workspaces VALUES (1, 'ten_f136f0aeffa0a9dc1b027d343561', 'wsp_620ee5ae9b3fcd56b578e1bebebf', 'Sample Workspace', 1, 1798004111438, 1798004111438, 'usr_ec97f63c9e566f816e0285437bb0', 'Y2K', NULL, 'sample workspace
y2k');
CREATE TABLE "memberships" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "workspaceId" varchar(64) NOT NULL, "userId" varchar(64) NOT NULL, "role" varchar(64) NOT NULL, "roleSince" bigint NOT NULL, CONSTRAINT "memberships_workspaceId_fk" FOREIGN KEY ("tenantId", "workspaceId") REFERENCES "workspaces" ("tenantId", "id") ON DELETE NO ACTION ON UPDATE NO ACTION, CONSTRAINT "memberships_userId_fk" FOREIGN KEY ("tenantId", "userId") REFERENCES "users" ("tenantId", "id") ON DELETE NO ACTION ON UPDATE NO ACTION);
CREATE UNIQUE INDEX "memberships_userId_workspaceId" ON "memberships" ("tenantId", "userId", "workspaceId") ;
CREATE INDEX "memberships_userId_role_workspaceId" ON "memberships" ("tenantId", "userId", "role", "workspaceId") ;
CREATE INDEX "memberships_by_workspaceId" ON "memberships" ("tenantId", "workspaceId", "seq") ;
INSERT INTO memberships VALUES (1, 'ten_f136f0aeffa0a9dc1b027d343561', 'wsp_620ee5ae9b3fcd56b578e1bebebf', 'usr_ec97f63c9e566f816e0285437bb0', 'ADMIN', 1798004111438);
INSERT INTO memberships VALUES (2, 'ten_f136f0aeffa0a9dc1b027d343561', 'wsp_620ee5ae9b3fcd56b578e1bebebf', 'usr_a74bece800d96a8c1cee622591ad', 'MEMBER', 1798004111438);
INSERT INTO memberships VALUES (3, 'ten_f136f0aeffa0a9dc1b027d343561', 'wsp_620ee5ae9b3fcd56b578e1bebebf', 'usr_83d59e8a7ce9b6dcc8c4c454a67a', 'MEMBER', 1798004111438);
CREATE TABLE "cases" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "id" varchar(64) NOT NULL, "name" varchar(1000) NOT NULL, "version" integer NOT NULL, "createdAt" bigint NOT NULL, "updatedAt" bigint NOT NULL, "ownerId" varchar(64), "key" varchar(64) NOT NULL, "description" text, "executor" varchar(1000), "labelsJson" text NOT NULL, "searchText" text NOT NULL, CONSTRAINT "cases_ownerId_fk" FOREIGN KEY ("tenantId", "ownerId") REFERENCES "users" ("tenantId", "id") ON DELETE NO ACTION ON UPDATE NO ACTION);
CREATE UNIQUE INDEX "cases_id" ON "cases" ("tenantId", "id") ;
CREATE UNIQUE INDEX "cases_key" ON "cases" ("tenantId", "key") ;
CREATE INDEX "cases_by_tenantId" ON "cases" ("tenantId", "seq") ;
CREATE INDEX "cases_by_ownerId" ON "cases" ("tenantId", "ownerId", "seq") ;
INSERT INTO cases VALUES (1, 'ten_f136f0aeffa0a9dc1b027d343561', 'cas_5d7a11019ec0fe8c3d0c87d61a12', 'Sample Case', 1, 1798004111438, 1798004111438, 'usr_a74bece800d96a8c1cee622591ad', '9FDF5C34', NULL, NULL, '[]', 'sample case
9fdf5c34');
INSERT INTO cases VALUES (2, 'ten_f136f0aeffa0a9dc1b027d343561', 'cas_992a064d167743b7619aa0c26aea', '示例 😀', 1, 1798004111438, 1798004111438, 'usr_a74bece800d96a8c1cee622591ad', 'A232691A', 'It''s
a \ sample', NULL, '["é"]', '示例 😀
a232691a');
CREATE TABLE "pipelines" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "id" varchar(64) NOT NULL, "name" varchar(1000) NOT NULL, "version" integer NOT NULL, "createdAt" bigint NOT NULL, "updatedAt" bigint NOT NULL, "ownerId" varchar(64), "key" varchar(64) NOT NULL, "description" text, "workspaceId" varchar(64) NOT NULL, "searchText" text NOT NULL, CONSTRAINT "pipelines_ownerId_fk" FOREIGN KEY ("tenantId", "ownerId") REFERENCES "users" ("tenantId", "id") ON DELETE NO ACTION ON UPDATE NO ACTION, CONSTRAINT "pipelines_workspaceId_fk" FOREIGN KEY ("tenantId", "workspaceId") REFERENCES "workspaces" ("tenantId", "id") ON DELETE NO ACTION ON UPDATE NO ACTION);
CREATE UNIQUE INDEX "pipelines_id" ON "pipelines" ("tenantId", "id") ;
CREATE UNIQUE INDEX "pipelines_key" ON "pipelines" ("tenantId", "key") ;
CREATE INDEX "pipelines_by_tenantId" ON "pipelines" ("tenantId", "seq") ;
CREATE INDEX "pipelines_by_ownerId" ON "pipelines" ("tenantId", "ownerId", "seq") ;
CREATE INDEX "pipelines_by_workspaceId" ON "pipelines" ("tenantId", "workspaceId", "seq") ;
INSERT INTO pipelines VALUES (1, 'ten_f136f0aeffa0a9dc1b027d343561', 'pip_548619653a813e730fdbed222e30', 'Sample Pipeline', 1, 1798004111438, 1798004111438, 'usr_a74bece800d96a8c1cee622591ad', 'Y2K-395E9', NULL, 'wsp_620ee5ae9b3fcd56b578e1bebebf', 'sample pipeline
y2k-395e9');
CREATE TABLE "plans" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "id" varchar(64) NOT NULL, "name" varchar(1000) NOT NULL, "version" integer NOT NULL, "createdAt" bigint NOT NULL, "updatedAt" bigint NOT NULL, "ownerId" varchar(64), "key" varchar(64) NOT NULL, "description" text, "workspaceId" varchar(64) NOT NULL, "schedule" varchar(1000) NOT NULL, "timezone" varchar(64) NOT NULL, "nextRunAt" bigint, "searchText" text NOT NULL, CONSTRAINT "plans_ownerId_fk" FOREIGN KEY ("tenantId", "ownerId") REFERENCES "users" ("tenantId", "id") ON DELETE NO ACTION ON UPDATE NO ACTION, CONSTRAINT "plans_workspaceId_fk" FOREIGN KEY ("tenantId", "workspaceId") REFERENCES "workspaces" ("tenantId", "id") ON DELETE NO ACTION ON UPDATE NO ACTION);
CREATE UNIQUE INDEX "plans_id" ON "plans" ("tenantId", "id") ;
CREATE UNIQUE INDEX "plans_key" ON "plans" ("tenantId", "key") ;
CREATE INDEX "plans_nextRunAt" ON "plans" ("nextRunAt") ;
CREATE INDEX "plans_by_tenantId" ON "plans" ("tenantId", "seq") ;
CREATE INDEX "plans_by_ownerId" ON "plans" ("tenantId", "ownerId", "seq") ;
CREATE INDEX "plans_by_workspaceId" ON "plans" ("tenantId", "workspaceId", "seq") ;
INSERT INTO plans VALUES (1, 'ten_f136f0aeffa0a9dc1b027d343561', 'pln_1e242ab80baff318bd19f225dfbb', 'Sample Plan', 1, 1798004111438, 1798004111438, 'usr_a74bece800d96a8c1cee622591ad', 'P-Y2K-737CD', NULL, 'wsp_620ee5ae9b3fcd56b578e1bebebf', '0 3 1 1 *', 'UTC', 1798772400000, 'sample plan
p-y2k-737cd');
CREATE TABLE "gatekeepers" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "id" varchar(64) NOT NULL, "name" varchar(1000) NOT NULL, "version" integer NOT NULL, "createdAt" bigint NOT NULL, "updatedAt" bigint NOT NULL, "ownerId" varchar(64), "key" varchar(64) NOT NULL, "description" text, "workspaceId" varchar(64) NOT NULL, "urlHash" varchar(64), "urlIssuedAt" bigint, "urlIssuerId" varchar(64), "searchText" text NOT NULL, CONSTRAINT "gatekeepers_ownerId_fk" FOREIGN KEY ("tenantId", "ownerId") REFERENCES "users" ("tenantId", "id") ON DELETE NO ACTION ON UPDATE NO ACTION, CONSTRAINT "gatekeepers_workspaceId_fk" FOREIGN KEY ("tenantId", "workspaceId") REFERENCES "workspaces" ("tenantId", "id") ON DELETE NO ACTION ON UPDATE NO ACTION);
CREATE UNIQUE INDEX "gatekeepers_id" ON "gatekeepers" ("tenantId", "id") ;
CREATE UNIQUE INDEX "gatekeepers_key" ON "gatekeepers" ("tenantId", "key") ;
CREATE UNIQUE INDEX "gatekeepers_urlHash" ON "gatekeepers" ("urlHash") ;
CREATE INDEX "gatekeepers_by_tenantId" ON "gatekeepers" ("tenantId", "seq") ;
CREATE INDEX "gatekeepers_by_ownerId" ON "gatekeepers" ("tenantId", "ownerId", "seq") ;
CREATE INDEX "gatekeepers_by_workspaceId" ON "gatekeepers" ("tenantId", "workspaceId", "seq") ;
INSERT INTO gatekeepers VALUES (1, 'ten_f136f0aeffa0a9dc1b027d343561', 'gat_8db0f635c166c7e6d01363343ca7', 'Sample Gatekeeper', 2, 1798004111438, 1798004111438, 'usr_a74bece800d96a8c1cee622591ad', 'G-Y2K-15494', NULL, 'wsp_620ee5ae9b3fcd56b578e1bebebf', '57a07d3814f0f1d0182707c3292974f798e07669d2fcb6e8ec0c294e826629c2', 1798004111438, 'usr_a74bece800d96a8c1cee622591ad', 'sample gatekeeper
g-y2k-15494');
CREATE TABLE "receivers" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "id" varchar(64) NOT NULL, "name" varchar(1000) NOT NULL, "version" integer NOT NULL, "createdAt" bigint NOT NULL, "updatedAt" bigint NOT NULL, "ownerId" varchar(64), "kind" varchar(64) NOT NULL, "status" varchar(64) NOT NULL, "address" text NOT NULL, "signingSecret" varchar(64), "searchText" text NOT NULL, CONSTRAINT "receivers_ownerId_fk" FOREIGN KEY ("tenantId", "ownerId") REFERENCES "users" ("tenantId", "id") ON DELETE NO ACTION ON UPDATE NO ACTION);
CREATE UNIQUE INDEX "receivers_id" ON "receivers" ("tenantId", "id") ;
CREATE INDEX "receivers_by_tenantId" ON "receivers" ("tenantId", "seq") ;
CREATE INDEX "receivers_by_ownerId" ON "receivers" ("tenantId", "ownerId", "seq") ;
INSERT INTO receivers VALUES (1, 'ten_f136f0aeffa0a9dc1b027d343561', 'rcv_b8e72dfc40686868f8b9e0178a85', 'Sample NotificationReceiver', 2, 1798004111438, 1798004111438, 'usr_a74bece800d96a8c1cee622591ad', 'EMAIL', 'ACTIVE', 'results@example.com', NULL, 'sample notificationreceiver');
INSERT INTO receivers VALUES (2, 'ten_f136f0aeffa0a9dc1b027d343561', 'rcv_ea3d0b845e2639cc8819551ff0cf', 'Sample NotificationReceiver', 1, 1798004111438, 1798004111438, 'usr_a74bece800d96a8c1cee622591ad', 'WEBHOOK', 'INACTIVE', 'https://hooks.example.com/sample', 'whsec_cJi5w6fNGPCrrdZFKIzR0FRT7aq6bA31FwEbqHWag+s=', 'sample notificationreceiver');
CREATE TABLE "pipeline_cases" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "parentId" varchar(64) NOT NULL, "childId" varchar(64) NOT NULL, "position" integer NOT NULL, CONSTRAINT "pipeline_cases_childId_fk" FOREIGN KEY ("tenantId", "childId") REFERENCES "cases" ("tenantId", "id") ON DELETE NO ACTION ON UPDATE NO ACTION, CONSTRAINT "pipeline_cases_parentId_fk" FOREIGN KEY ("tenantId", "parentId") REFERENCES "pipelines" ("tenantId", "id") ON DELETE CASCADE ON UPDATE NO ACTION);
CREATE UNIQUE INDEX "pipeline_cases_parentId_position" ON "pipeline_cases" ("tenantId", "parentId", "position") ;
CREATE INDEX "pipeline_cases_childId_parentId" ON "pipeline_cases" ("tenantId", "childId", "parentId") ;
INSERT INTO pipeline_cases VALUES (1, 'ten_f136f0aeffa0a9dc1b027d343561', 'pip_548619653a813e730fdbed222e30', 'cas_5d7a11019ec0fe8c3d0c87d61a12', 0);
CREATE TABLE "plan_pipelines" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "parentId" varchar(64) NOT NULL, "childId" varchar(64) NOT NULL, "position" integer NOT NULL, CONSTRAINT "plan_pipelines_childId_fk" FOREIGN KEY ("tenantId", "childId") REFERENCES "pipelines" ("tenantId", "id") ON DELETE NO ACTION ON UPDATE NO ACTION, CONSTRAINT "plan_pipelines_parentId_fk" FOREIGN KEY ("tenantId", "parentId") REFERENCES "plans" ("tenantId", "id") ON DELETE CASCADE ON UPDATE NO ACTION);
CREATE UNIQUE INDEX "plan_pipelines_parentId_position" ON "plan_pipelines" ("tenantId", "parentId", "position") ;
CREATE INDEX "plan_pipelines_childId_parentId" ON "plan_pipelines" ("tenantId", "childId", "parentId") ;
INSERT INTO plan_pipelines VALUES (1, 'ten_f136f0aeffa0a9dc1b027d343561', 'pln_1e242ab80baff318bd19f225dfbb', 'pip_548619653a813e730fdbed222e30', 0);
CREATE TABLE "plan_receivers" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "parentId" varchar(64) NOT NULL, "childId" varchar(64) NOT NULL, "position" integer NOT NULL, CONSTRAINT "plan_receivers_childId_fk" FOREIGN KEY ("tenantId", "childId") REFERENCES "receivers" ("tenantId", "id") ON DELETE NO ACTION ON UPDATE NO ACTION, CONSTRAINT "plan_receivers_parentId_fk" FOREIGN KEY ("tenantId", "parentId") REFERENCES "plans" ("tenantId", "id") ON DELETE CASCADE ON UPDATE NO ACTION);
CREATE UNIQUE INDEX "plan_receivers_parentId_position" ON "plan_receivers" ("tenantId", "parentId", "position") ;
CREATE INDEX "plan_receivers_childId_parentId" ON "plan_receivers" ("tenantId", "childId", "parentId") ;
INSERT INTO plan_receivers VALUES (1, 'ten_f136f0aeffa0a9dc1b027d343561', 'pln_1e242ab80baff318bd19f225dfbb', 'rcv_b8e72dfc40686868f8b9e0178a85', 0);
CREATE TABLE "gatekeeper_pipelines" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "parentId" varchar(64) NOT NULL, "childId" varchar(64) NOT NULL, "position" integer NOT NULL, CONSTRAINT "gatekeeper_pipelines_childId_fk" FOREIGN KEY ("tenantId", "childId") REFERENCES "pipelines" ("tenantId", "id") ON DELETE NO ACTION ON UPDATE NO ACTION, CONSTRAINT "gatekeeper_pipelines_parentId_fk" FOREIGN KEY ("tenantId", "parentId") REFERENCES "gatekeepers" ("tenantId", "id") ON DELETE CASCADE ON UPDATE NO ACTION);
CREATE UNIQUE INDEX "gatekeeper_pipelines_parentId_position" ON "gatekeeper_pipelines" ("tenantId", "parentId", "position") ;
CREATE INDEX "gatekeeper_pipelines_childId_parentId" ON "gatekeeper_pipelines" ("tenantId", "childId", "parentId") ;
INSERT INTO gatekeeper_pipelines VALUES (1, 'ten_f136f0aeffa0a9dc1b027d343561', 'gat_8db0f635c166c7e6d01363343ca7', 'pip_548619653a813e730fdbed222e30', 0);
CREATE TABLE "gatekeeper_receivers" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "parentId" varchar(64) NOT NULL, "childId" varchar(64) NOT NULL, "position" integer NOT NULL, CONSTRAINT "gatekeeper_receivers_childId_fk" FOREIGN KEY ("tenantId", "childId") REFERENCES "receivers" ("tenantId", "id") ON DELETE NO ACTION ON UPDATE NO ACTION, CONSTRAINT "gatekeeper_receivers_parentId_fk" FOREIGN KEY ("tenantId", "parentId") REFERENCES "gatekeepers" ("tenantId", "id") ON DELETE CASCADE ON UPDATE NO ACTION);
CREATE UNIQUE INDEX "gatekeeper_receivers_parentId_position" ON "gatekeeper_receivers" ("tenantId", "parentId", "position") ;
CREATE INDEX "gatekeeper_receivers_childId_parentId" ON "gatekeeper_receivers" ("tenantId", "childId", "parentId") ;
INSERT INTO gatekeeper_receivers VALUES (1, 'ten_f136f0aeffa0a9dc1b027d343561', 'gat_8db0f635c166c7e6d01363343ca7', 'rcv_b8e72dfc40686868f8b9e0178a85', 0);
CREATE TABLE "executions" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "id" varchar(64) NOT NULL, "workspaceId" varchar(64) NOT NULL, "pipelineId" varchar(64) NOT NULL, "status" varchar(64) NOT NULL, "origin" varchar(64) NOT NULL, "starterId" varchar(64), "startedById" varchar(64) NOT NULL, "claimedById" varchar(64), "summary" text, "createdAt" bigint NOT NULL, "claimedAt" bigint, "finishedAt" bigint, CONSTRAINT "executions_pipelineId_fk" FOREIGN KEY ("tenantId", "pipelineId") REFERENCES "pipelines" ("tenantId", "id") ON DELETE CASCADE ON UPDATE NO ACTION);
CREATE UNIQUE INDEX "executions_id" ON "executions" ("tenantId", "id") ;
CREATE INDEX "executions_workspaceId_status_seq" ON "executions" ("tenantId", "workspaceId", "status", "seq") ;
CREATE INDEX "executions_finishedAt_createdAt" ON "executions" ("finishedAt", "createdAt") ;
CREATE INDEX "executions_by_tenantId" ON "executions" ("tenantId", "seq") ;
CREATE INDEX "executions_by_workspaceId" ON "executions" ("tenantId", "workspaceId", "seq") ;
CREATE INDEX "executions_by_pipelineId" ON "executions" ("tenantId", "pipelineId", "seq") ;
INSERT INTO executions VALUES (1, 'ten_f136f0aeffa0a9dc1b027d343561', 'exe_a42c85bcbe4dddc224cfb983cb18', 'wsp_620ee5ae9b3fcd56b578e1bebebf', 'pip_548619653a813e730fdbed222e30', 'FAILURE', 'GATEKEEPER', 'gat_8db0f635c166c7e6d01363343ca7', 'usr_a74bece800d96a8c1cee622591ad', 'usr_a74bece800d96a8c1cee622591ad', 'Sample', 1798004111438, 1798004111438, 1798004111438);
CREATE TABLE "case_snapshots" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "executionId" varchar(64) NOT NULL, "position" integer NOT NULL, "caseId" varchar(64) NOT NULL, "key" varchar(64) NOT NULL, "name" varchar(1000) NOT NULL, "description" text, "executor" varchar(1000), "labelsJson" text NOT NULL, CONSTRAINT "case_snapshots_executionId_fk" FOREIGN KEY ("tenantId", "executionId") REFERENCES "executions" ("tenantId", "id") ON DELETE CASCADE ON UPDATE NO ACTION);
CREATE UNIQUE INDEX "case_snapshots_executionId_position" ON "case_snapshots" ("tenantId", "executionId", "position") ;
INSERT INTO case_snapshots VALUES (1, 'ten_f136f0aeffa0a9dc1b027d343561', 'exe_a42c85bcbe4dddc224cfb983cb18', 0, 'cas_5d7a11019ec0fe8c3d0c87d61a12', '9FDF5C34', 'Sample Case', NULL, NULL, '[]');
CREATE TABLE "gatekeeper_calls" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "id" varchar(64) NOT NULL, "gatekeeperId" varchar(64) NOT NULL, "idempotencyHash" varchar(64), "executionIdsJson" text NOT NULL, "createdAt" bigint NOT NULL, CONSTRAINT "gatekeeper_calls_gatekeeperId_fk" FOREIGN KEY ("tenantId", "gatekeeperId") REFERENCES "gatekeepers" ("tenantId", "id") ON DELETE CASCADE ON UPDATE NO ACTION);
CREATE UNIQUE INDEX "gatekeeper_calls_id" ON "gatekeeper_calls" ("tenantId", "id") ;
CREATE UNIQUE INDEX "gatekeeper_calls_gatekeeperId_idempotencyHash" ON "gatekeeper_calls" ("tenantId", "gatekeeperId", "idempotencyHash") ;
CREATE INDEX "gatekeeper_calls_createdAt" ON "gatekeeper_calls" ("createdAt") ;
INSERT INTO gatekeeper_calls VALUES (1, 'ten_f136f0aeffa0a9dc1b027d343561', 'cal_4e3c7fd9606a16bd1582791f2823', 'gat_8db0f635c166c7e6d01363343ca7', 'af2bdbe1aa9b6ec1e2ade1d694f41fc71a831d0268e9891562113d8a62add1bf', '["exe_a42c85bcbe4dddc224cfb983cb18"]', 1798004111438);
CREATE TABLE "deliveries" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "id" varchar(64) NOT NULL, "recipientId" varchar(64) NOT NULL, "receiverId" varchar(64), "subjectId" varchar(64) NOT NULL, "status" varchar(64) NOT NULL, "attempts" integer NOT NULL, "reason" varchar(1000), "createdAt" bigint NOT NULL, "nextAttemptAt" bigint, "finishedAt" bigint, "searchText" text NOT NULL, CONSTRAINT "deliveries_receiverId_fk" FOREIGN KEY ("tenantId", "receiverId") REFERENCES "receivers" ("tenantId", "id") ON DELETE CASCADE ON UPDATE NO ACTION);
CREATE UNIQUE INDEX "deliveries_id" ON "deliveries" ("tenantId", "id") ;
CREATE INDEX "deliveries_nextAttemptAt_recipientId" ON "deliveries" ("nextAttemptAt", "recipientId") ;
CREATE INDEX "deliveries_finishedAt" ON "deliveries" ("finishedAt") ;
CREATE INDEX "deliveries_by_receiverId" ON "deliveries" ("tenantId", "receiverId", "seq") ;
INSERT INTO deliveries VALUES (1, 'ten_f136f0aeffa0a9dc1b027d343561', 'dlv_a7c80bbbff698a231d41c2856262', 'rcv_b8e72dfc40686868f8b9e0178a85', 'rcv_b8e72dfc40686868f8b9e0178a85', 'exe_a42c85bcbe4dddc224cfb983cb18', 'SENT', 1, NULL, 1798004111438, NULL, 1798004111438, '');
INSERT INTO deliveries VALUES (2, 'ten_f136f0aeffa0a9dc1b027d343561', 'lnk_cb06187e1ce9c6f6b53aa68204d8', 'usr_d1fa989323271d3a4e7b00ed0b3e', NULL, 'crd_364c7dfc2e3f68246abd684b9f08', 'SENT', 1, NULL, 1798004111438, NULL, 1798004111438, '');
CREATE TABLE "audit_events" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "id" varchar(64) NOT NULL, "createdAt" bigint NOT NULL, "action" varchar(64) NOT NULL, "outcome" varchar(64) NOT NULL, "actorId" varchar(64), "adminColumns" integer NOT NULL, "targetType" varchar(64), "targetId" varchar(64), "targetKey" varchar(64), "workspaceId" varchar(64), "reason" text, "permission" varchar(64), "beforeJson" text, "afterJson" text, "changedFieldsJson" text NOT NULL, "requestId" varchar(64) NOT NULL, "searchText" text NOT NULL);
CREATE UNIQUE INDEX "audit_events_id" ON "audit_events" ("tenantId", "id") ;
CREATE INDEX "audit_events_actorId_outcome_adminColumns_createdAt" ON "audit_events" ("tenantId", "actorId", "outcome", "adminColumns", "createdAt") ;
CREATE INDEX "audit_events_by_tenantId" ON "audit_events" ("tenantId", "seq") ;
CREATE INDEX "audit_events_by_actorId" ON "audit_events" ("tenantId", "actorId", "seq") ;
CREATE INDEX "audit_events_by_targetId" ON "audit_events" ("tenantId", "targetId", "seq") ;
INSERT INTO audit_events VALUES (1, 'ten_f136f0aeffa0a9dc1b027d343561', 'aud_2d71a483a9f349b4a03a15656f04', 1798004111438, 'createTenant', 'DONE', NULL, 0, 'Tenant', 'ten_f136f0aeffa0a9dc1b027d343561', 'tenant-b00fd80393', NULL, NULL, NULL, NULL, '{"ownerId":"usr_1ace4b8d4110f1b199bec938812a","status":"ACTIVE","isGlobalAdmin":true}', '[]', '18aca40e-6928-4d44-acdd-b4c066775e5c', 'createtenant
tenant-b00fd80393
');
INSERT INTO audit_events VALUES (2, 'ten_f136f0aeffa0a9dc1b027d343561', 'aud_19e7a7a10805255503193ab0118f', 1798004111438, 'createWorkspace', 'DONE', 'usr_1ace4b8d4110f1b199bec938812a', 2, 'Workspace', 'wsp_620ee5ae9b3fcd56b578e1bebebf', 'Y2K', 'wsp_620ee5ae9b3fcd56b578e1bebebf', NULL, NULL, NULL, '{"ownerId":"usr_ec97f63c9e566f816e0285437bb0","roles":[{"workspaceId":"wsp_620ee5ae9b3fcd56b578e1bebebf","workspaceKey":"Y2K","role":"ADMIN"}]}', '[]', 'c52bd8e8-dfbd-4fc2-8552-4327a31985ac', 'createworkspace
y2k
');
INSERT INTO audit_events VALUES (3, 'ten_f136f0aeffa0a9dc1b027d343561', 'aud_c64191219596f699103222ce9ffb', 1798004111438, 'grantWorkspaceAccess', 'DONE', 'usr_ec97f63c9e566f816e0285437bb0', 0, 'User', 'usr_a74bece800d96a8c1cee622591ad', NULL, 'wsp_620ee5ae9b3fcd56b578e1bebebf', NULL, NULL, '{"roles":[]}', '{"roles":[{"workspaceId":"wsp_620ee5ae9b3fcd56b578e1bebebf","workspaceKey":"Y2K","role":"MEMBER"}]}', '["memberships"]', '66f89256-ff3e-4aab-95ea-3f3008c8e9da', 'grantworkspaceaccess

');
INSERT INTO audit_events VALUES (4, 'ten_f136f0aeffa0a9dc1b027d343561', 'aud_3a325e406fb14291de30aecd59e9', 1798004111438, 'grantWorkspaceAccess', 'DONE', 'usr_ec97f63c9e566f816e0285437bb0', 0, 'User', 'usr_83d59e8a7ce9b6dcc8c4c454a67a', NULL, 'wsp_620ee5ae9b3fcd56b578e1bebebf', NULL, NULL, '{"roles":[]}', '{"roles":[{"workspaceId":"wsp_620ee5ae9b3fcd56b578e1bebebf","workspaceKey":"Y2K","role":"MEMBER"}]}', '["memberships"]', '0c810aa1-a91b-4642-909e-cb802d4e9623', 'grantworkspaceaccess

');
INSERT INTO audit_events VALUES (5, 'ten_f136f0aeffa0a9dc1b027d343561', 'aud_e16bb7e84feb15009b2d04882a7e', 1798004111438, 'createCase', 'DONE', 'usr_a74bece800d96a8c1cee622591ad', 0, 'Case', 'cas_5d7a11019ec0fe8c3d0c87d61a12', '9FDF5C34', NULL, NULL, NULL, NULL, '{"ownerId":"usr_a74bece800d96a8c1cee622591ad"}', '[]', '2ee88456-3ead-412f-86e6-d42564a5d383', 'createcase
9fdf5c34
');
INSERT INTO audit_events VALUES (6, 'ten_f136f0aeffa0a9dc1b027d343561', 'aud_21d6187a384f0a23e07fb75a3728', 1798004111438, 'createPipeline', 'DONE', 'usr_a74bece800d96a8c1cee622591ad', 0, 'Pipeline', 'pip_548619653a813e730fdbed222e30', 'Y2K-395E9', 'wsp_620ee5ae9b3fcd56b578e1bebebf', NULL, NULL, NULL, '{"ownerId":"usr_a74bece800d96a8c1cee622591ad"}', '[]', '7bbd28fc-03b4-415d-8125-9782885653eb', 'createpipeline
y2k-395e9
');
INSERT INTO audit_events VALUES (7, 'ten_f136f0aeffa0a9dc1b027d343561', 'aud_cc4cf27d188cfdd20280155d8fd6', 1798004111438, 'createNotificationReceiver', 'DONE', 'usr_a74bece800d96a8c1cee622591ad', 0, 'NotificationReceiver', 'rcv_b8e72dfc40686868f8b9e0178a85', NULL, NULL, NULL, NULL, NULL, '{"ownerId":"usr_a74bece800d96a8c1cee622591ad"}', '[]', '8b3398f1-5b8f-40fa-9dda-0cc44e24b90b', 'createnotificationreceiver

');
INSERT INTO audit_events VALUES (8, 'ten_f136f0aeffa0a9dc1b027d343561', 'aud_96255b94922b60fdd9588dc14644', 1798004111438, 'createPlan', 'DONE', 'usr_a74bece800d96a8c1cee622591ad', 0, 'Plan', 'pln_1e242ab80baff318bd19f225dfbb', 'P-Y2K-737CD', 'wsp_620ee5ae9b3fcd56b578e1bebebf', NULL, NULL, NULL, '{"ownerId":"usr_a74bece800d96a8c1cee622591ad"}', '[]', 'a71b889a-f3be-406c-9b28-bebfbf6dee3b', 'createplan
p-y2k-737cd
');
INSERT INTO audit_events VALUES (9, 'ten_f136f0aeffa0a9dc1b027d343561', 'aud_087c8bc295314b5f1b0a0d474275', 1798004111438, 'createGatekeeper', 'DONE', 'usr_a74bece800d96a8c1cee622591ad', 0, 'Gatekeeper', 'gat_8db0f635c166c7e6d01363343ca7', 'G-Y2K-15494', 'wsp_620ee5ae9b3fcd56b578e1bebebf', NULL, NULL, NULL, '{"ownerId":"usr_a74bece800d96a8c1cee622591ad"}', '[]', '62d9b137-b3a7-4415-b2ed-aa1d099c70da', 'creategatekeeper
g-y2k-15494
');
INSERT INTO audit_events VALUES (10, 'ten_f136f0aeffa0a9dc1b027d343561', 'aud_f2d35460ab36a3f53566e718b69e', 1798004111438, 'createCase', 'DONE', 'usr_a74bece800d96a8c1cee622591ad', 0, 'Case', 'cas_992a064d167743b7619aa0c26aea', 'A232691A', NULL, NULL, NULL, NULL, '{"ownerId":"usr_a74bece800d96a8c1cee622591ad"}', '[]', 'ba017d57-6d6c-470a-b017-0ddd9f1e04bd', 'createcase
a232691a
');
INSERT INTO audit_events VALUES (11, 'ten_f136f0aeffa0a9dc1b027d343561', 'aud_e920d41fa4e901eb9d0721f04230', 1798004111438, 'createNotificationReceiver', 'DONE', 'usr_a74bece800d96a8c1cee622591ad', 0, 'NotificationReceiver', 'rcv_ea3d0b845e2639cc8819551ff0cf', NULL, NULL, NULL, NULL, NULL, '{"ownerId":"usr_a74bece800d96a8c1cee622591ad"}', '[]', '06cc7d25-07d3-4805-a6ea-709e8eb6d7d9', 'createnotificationreceiver

');
INSERT INTO audit_events VALUES (12, 'ten_f136f0aeffa0a9dc1b027d343561', 'aud_8f5c5c7ad13ca927e4fdea4597da', 1798004111438, 'activateNotificationReceiver', 'DONE', 'usr_1ace4b8d4110f1b199bec938812a', 2, 'NotificationReceiver', 'rcv_b8e72dfc40686868f8b9e0178a85', NULL, NULL, NULL, NULL, '{"status":"INACTIVE"}', '{"status":"ACTIVE"}', '["status"]', 'ba9bb692-1c90-4146-aa7c-92567ed7f969', 'activatenotificationreceiver

');
INSERT INTO audit_events VALUES (13, 'ten_f136f0aeffa0a9dc1b027d343561', 'aud_cf687e7997958a3baeaee5578d9e', 1798004111438, 'issueGatekeeperUrl', 'DONE', 'usr_a74bece800d96a8c1cee622591ad', 0, 'Gatekeeper', 'gat_8db0f635c166c7e6d01363343ca7', 'G-Y2K-15494', 'wsp_620ee5ae9b3fcd56b578e1bebebf', NULL, NULL, NULL, NULL, '["url"]', 'ae53c623-e2e6-405b-8010-8c01366d8786', 'issuegatekeeperurl
g-y2k-15494
');
INSERT INTO audit_events VALUES (14, 'ten_f136f0aeffa0a9dc1b027d343561', 'aud_0b07cc776f05957ef162525658c2', 1798004111438, 'callGatekeeper', 'DONE', NULL, 0, 'Gatekeeper', 'gat_8db0f635c166c7e6d01363343ca7', 'G-Y2K-15494', 'wsp_620ee5ae9b3fcd56b578e1bebebf', NULL, NULL, NULL, '{"ownerId":"usr_a74bece800d96a8c1cee622591ad"}', '[]', '87babe50-304d-49ba-9517-ccead5c0d453', 'callgatekeeper
g-y2k-15494
');
INSERT INTO audit_events VALUES (15, 'ten_f136f0aeffa0a9dc1b027d343561', 'aud_bca3977efb99fac5c590f13897f8', 1798004111438, 'claimExecution', 'DONE', 'usr_a74bece800d96a8c1cee622591ad', 0, 'Execution', 'exe_a42c85bcbe4dddc224cfb983cb18', 'Y2K-395E9', 'wsp_620ee5ae9b3fcd56b578e1bebebf', NULL, NULL, '{"status":"QUEUED"}', '{"status":"RUNNING"}', '["status"]', '38017bf1-f828-4f4a-b17b-362dadbafcbf', 'claimexecution
y2k-395e9
');
INSERT INTO audit_events VALUES (16, 'ten_f136f0aeffa0a9dc1b027d343561', 'aud_05cbb517123e6ef12fa19e4a1427', 1798004111438, 'finishExecution', 'DONE', 'usr_a74bece800d96a8c1cee622591ad', 0, 'Execution', 'exe_a42c85bcbe4dddc224cfb983cb18', 'Y2K-395E9', 'wsp_620ee5ae9b3fcd56b578e1bebebf', NULL, NULL, '{"status":"RUNNING"}', '{"status":"FAILURE"}', '["status"]', '0c50ff34-4031-4976-96a7-b82fe3ef1871', 'finishexecution
y2k-395e9
');
INSERT INTO audit_events VALUES (17, 'ten_f136f0aeffa0a9dc1b027d343561', 'aud_9b84b3c3c8d7394a9d1668afeb34', 1798004111438, 'suspendUser', 'DONE', 'usr_1ace4b8d4110f1b199bec938812a', 2, 'User', 'usr_83d59e8a7ce9b6dcc8c4c454a67a', NULL, NULL, 'Sample', NULL, '{"status":"ACTIVE"}', '{"status":"SUSPENDED"}', '["status"]', 'ea6276e4-87ce-493e-a69f-d39990e3e438', 'suspenduser

sample');
INSERT INTO audit_events VALUES (18, 'ten_f136f0aeffa0a9dc1b027d343561', 'aud_ffcca2eca036ec1012d3258da09b', 1798004111438, 'disableUser', 'DONE', 'usr_1ace4b8d4110f1b199bec938812a', 2, 'User', 'usr_37f656783d7b47cd3dd739700495', NULL, NULL, NULL, NULL, '{"status":"ACTIVE","isGlobalAdmin":false,"roles":[]}', '{"status":"DISABLED","isGlobalAdmin":false,"roles":[]}', '["status"]', 'a016a0f7-3db2-438a-abe2-66d17a639c3d', 'disableuser

');
INSERT INTO audit_events VALUES (19, 'ten_f136f0aeffa0a9dc1b027d343561', 'aud_279e9c085ec772b8ef73093af17d', 1798004111438, 'inviteUser', 'DONE', 'usr_1ace4b8d4110f1b199bec938812a', 0, 'User', 'usr_d1fa989323271d3a4e7b00ed0b3e', NULL, NULL, NULL, NULL, NULL, '{"status":"INVITED"}', '[]', '09513410-4f64-4b62-a133-bf0061351ed1', 'inviteuser

');
INSERT INTO audit_events VALUES (20, 'ten_f136f0aeffa0a9dc1b027d343561', 'aud_d8db9db0645c6db690ccc24f128e', 1798004111438, 'createApiToken', 'DONE', 'usr_a74bece800d96a8c1cee622591ad', 0, 'ApiToken', 'tok_caeeb0ca3df00b1d3bd1bf5540ca', NULL, NULL, NULL, NULL, NULL, NULL, '[]', '03eb8e6c-97d4-4f67-9f1a-7906b6bdad37', 'createapitoken

');
CREATE TABLE "rate_limits" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "bucket" varchar(64) NOT NULL, "hits" integer NOT NULL, "resetAt" bigint NOT NULL);
CREATE UNIQUE INDEX "rate_limits_bucket" ON "rate_limits" ("bucket") ;
CREATE INDEX "rate_limits_resetAt" ON "rate_limits" ("resetAt") ;
INSERT INTO rate_limits VALUES (1, '6c2b846ad608216d31ac7f67d1ce77d569448b7418401244d3884c4efed261eb', 1, 1798004171438);
INSERT INTO rate_limits VALUES (2, 'b2074b21653c36dc388044b02b5bb20e98f2798caf1dab0b00533396e72b5681', 1, 1798007711438);
