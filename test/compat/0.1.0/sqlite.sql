PRAGMA foreign_keys = OFF;
CREATE TABLE "migrations" ("id" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "timestamp" bigint NOT NULL, "name" varchar NOT NULL);
INSERT INTO migrations VALUES (1, 1797850000000, 'CreateTables1797850000000');
CREATE TABLE "tenants" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "id" varchar(64) NOT NULL, "name" varchar(1000) NOT NULL, "version" integer NOT NULL, "createdAt" bigint NOT NULL, "updatedAt" bigint NOT NULL, "slug" varchar(64) NOT NULL, "ownerId" varchar(64), "cursorKey" varchar(64) NOT NULL, "isSample" integer NOT NULL);
CREATE UNIQUE INDEX "tenants_id" ON "tenants" ("id") ;
CREATE UNIQUE INDEX "tenants_slug" ON "tenants" ("slug") ;
INSERT INTO tenants VALUES (1, 'ten_95bc2a3e5eaefab04c3d4dcf745a', 'Sample tenant-b88c39ef46', 1, 1797857975947, 1797857975947, 'tenant-b88c39ef46', 'usr_7e3c78e76adeb31f9d3ec0469898', '6f56e3d4042b8914e519d9cf0f11587b', 0);
CREATE TABLE "users" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "id" varchar(64) NOT NULL, "name" varchar(1000) NOT NULL, "version" integer NOT NULL, "createdAt" bigint NOT NULL, "updatedAt" bigint NOT NULL, "email" varchar(254) NOT NULL, "status" varchar(64) NOT NULL, "globalAdminSince" bigint, "lastActiveAt" bigint, "searchText" text NOT NULL, CONSTRAINT "users_tenantId_fk" FOREIGN KEY ("tenantId") REFERENCES "tenants" ("id") ON DELETE NO ACTION ON UPDATE NO ACTION);
CREATE UNIQUE INDEX "users_id" ON "users" ("tenantId", "id") ;
CREATE UNIQUE INDEX "users_email" ON "users" ("tenantId", "email") ;
CREATE INDEX "users_globalAdminSince" ON "users" ("tenantId", "globalAdminSince") ;
CREATE INDEX "users_by_tenantId" ON "users" ("tenantId", "seq") ;
CREATE INDEX "users_by_status" ON "users" ("tenantId", "status", "seq") ;
INSERT INTO users VALUES (1, 'ten_95bc2a3e5eaefab04c3d4dcf745a', 'usr_7e3c78e76adeb31f9d3ec0469898', 'Admin', 1, 1797857975947, 1797857975947, 'admin@example.com', 'ACTIVE', 1797857975947, 1797857975947, 'admin');
INSERT INTO users VALUES (2, 'ten_95bc2a3e5eaefab04c3d4dcf745a', 'usr_5f68ca37cab8e294d2475d95fc3d', 'lead', 1, 1797857975947, 1797857975947, 'lead@example.com', 'ACTIVE', NULL, 1797857975947, 'lead');
INSERT INTO users VALUES (3, 'ten_95bc2a3e5eaefab04c3d4dcf745a', 'usr_810662545fe20531122febc4dda9', 'owner', 1, 1797857975947, 1797857975947, 'owner@example.com', 'ACTIVE', NULL, 1797857975947, 'owner');
INSERT INTO users VALUES (4, 'ten_95bc2a3e5eaefab04c3d4dcf745a', 'usr_0d6888334c5333460bae9996261d', 'member', 2, 1797857975947, 1797857975947, 'member@example.com', 'SUSPENDED', NULL, 1797857975947, 'member');
INSERT INTO users VALUES (5, 'ten_95bc2a3e5eaefab04c3d4dcf745a', 'usr_f048ce0275466fd82160ca42bcab', 'outsider', 2, 1797857975947, 1797857975947, 'outsider@example.com', 'DISABLED', NULL, 1797857975947, 'outsider');
INSERT INTO users VALUES (6, 'ten_95bc2a3e5eaefab04c3d4dcf745a', 'usr_c4aeb68f5cd74483a4ea2f8e53d0', 'Invited user', 1, 1797857975947, 1797857975947, 'invited@example.com', 'INVITED', NULL, NULL, 'invited user');
CREATE TABLE "passwords" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "userId" varchar(64) NOT NULL, "hash" varchar(1000) NOT NULL, CONSTRAINT "passwords_userId_fk" FOREIGN KEY ("tenantId", "userId") REFERENCES "users" ("tenantId", "id") ON DELETE NO ACTION ON UPDATE NO ACTION);
CREATE UNIQUE INDEX "passwords_userId" ON "passwords" ("tenantId", "userId") ;
INSERT INTO passwords VALUES (1, 'ten_95bc2a3e5eaefab04c3d4dcf745a', 'usr_7e3c78e76adeb31f9d3ec0469898', '$argon2id$v=19$m=19456,t=2,p=1$TiP0vjl5f0y4Bta4Dro32w$nPWRQCyTZLsvfVwyU11p0O+wjF6jpcsTTB8sQCTqGEM');
INSERT INTO passwords VALUES (2, 'ten_95bc2a3e5eaefab04c3d4dcf745a', 'usr_5f68ca37cab8e294d2475d95fc3d', '$argon2id$v=19$m=19456,t=2,p=1$TiP0vjl5f0y4Bta4Dro32w$nPWRQCyTZLsvfVwyU11p0O+wjF6jpcsTTB8sQCTqGEM');
INSERT INTO passwords VALUES (3, 'ten_95bc2a3e5eaefab04c3d4dcf745a', 'usr_810662545fe20531122febc4dda9', '$argon2id$v=19$m=19456,t=2,p=1$TiP0vjl5f0y4Bta4Dro32w$nPWRQCyTZLsvfVwyU11p0O+wjF6jpcsTTB8sQCTqGEM');
INSERT INTO passwords VALUES (4, 'ten_95bc2a3e5eaefab04c3d4dcf745a', 'usr_0d6888334c5333460bae9996261d', '$argon2id$v=19$m=19456,t=2,p=1$TiP0vjl5f0y4Bta4Dro32w$nPWRQCyTZLsvfVwyU11p0O+wjF6jpcsTTB8sQCTqGEM');
CREATE TABLE "credentials" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "id" varchar(64) NOT NULL, "ownerId" varchar(64) NOT NULL, "kind" varchar(64) NOT NULL, "hash" varchar(64) NOT NULL, "name" varchar(1000) NOT NULL, "issuerId" varchar(64), "createdAt" bigint NOT NULL, "expiresAt" bigint, "lastUsedAt" bigint, "revokedAt" bigint, "searchText" text NOT NULL, CONSTRAINT "credentials_ownerId_fk" FOREIGN KEY ("tenantId", "ownerId") REFERENCES "users" ("tenantId", "id") ON DELETE NO ACTION ON UPDATE NO ACTION);
CREATE UNIQUE INDEX "credentials_id" ON "credentials" ("tenantId", "id") ;
CREATE UNIQUE INDEX "credentials_hash" ON "credentials" ("hash") ;
CREATE INDEX "credentials_issuerId" ON "credentials" ("tenantId", "issuerId") ;
CREATE INDEX "credentials_expiresAt" ON "credentials" ("expiresAt") ;
CREATE INDEX "credentials_revokedAt" ON "credentials" ("revokedAt") ;
CREATE INDEX "credentials_by_ownerId" ON "credentials" ("tenantId", "ownerId", "seq") ;
INSERT INTO credentials VALUES (1, 'ten_95bc2a3e5eaefab04c3d4dcf745a', 'crd_08ad88783f79ab2722f22dbe4e89', 'usr_7e3c78e76adeb31f9d3ec0469898', 'SESSION', '44f93ade100df22c08362e62eec3655991899f924091d521d7b41dcc72ca928e', '', NULL, 1797857975947, 1797901175947, 1797857975947, NULL, '');
INSERT INTO credentials VALUES (2, 'ten_95bc2a3e5eaefab04c3d4dcf745a', 'crd_d99d2d16961c8321a2f9c7141a68', 'usr_5f68ca37cab8e294d2475d95fc3d', 'SESSION', '687a647c18a2c8c21f89a53d531df55a9d135f1f3b8b69ed0acd7e7461dcb27d', '', NULL, 1797857975947, 1797901175947, 1797857975947, NULL, '');
INSERT INTO credentials VALUES (3, 'ten_95bc2a3e5eaefab04c3d4dcf745a', 'crd_0b171cf0f462daf07b5167a3967f', 'usr_810662545fe20531122febc4dda9', 'SESSION', '87ab726184db6ce420e5c3c4a5528a9643120eb642cf5e7cdd8f8a58c43d4717', '', NULL, 1797857975947, 1797901175947, 1797857975947, NULL, '');
INSERT INTO credentials VALUES (6, 'ten_95bc2a3e5eaefab04c3d4dcf745a', 'crd_933f936128b371cf76ff2cdc5fdd', 'usr_c4aeb68f5cd74483a4ea2f8e53d0', 'INVITATION', '36fb72ea283a5fbb301fa5adf5596eb642a196555874bc49dd0a3993e34c786b', '', 'usr_7e3c78e76adeb31f9d3ec0469898', 1797857975947, 1798462775947, NULL, NULL, '');
INSERT INTO credentials VALUES (7, 'ten_95bc2a3e5eaefab04c3d4dcf745a', 'tok_bf8b0717e367ef5b5100e0350295', 'usr_810662545fe20531122febc4dda9', 'API_TOKEN', 'b4755a6e5c933e1e3660e387da5c64f40d6dfdc7de50752de20719315d8a7ae3', 'Sample', NULL, 1797857975947, NULL, 1797857975947, NULL, 'sample');
CREATE TABLE "workspaces" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "id" varchar(64) NOT NULL, "name" varchar(1000) NOT NULL, "version" integer NOT NULL, "createdAt" bigint NOT NULL, "updatedAt" bigint NOT NULL, "ownerId" varchar(64), "key" varchar(64) NOT NULL, "description" text, "searchText" text NOT NULL, CONSTRAINT "workspaces_ownerId_fk" FOREIGN KEY ("tenantId", "ownerId") REFERENCES "users" ("tenantId", "id") ON DELETE NO ACTION ON UPDATE NO ACTION);
CREATE UNIQUE INDEX "workspaces_id" ON "workspaces" ("tenantId", "id") ;
CREATE UNIQUE INDEX "workspaces_key" ON "workspaces" ("tenantId", "key") ;
CREATE INDEX "workspaces_by_tenantId" ON "workspaces" ("tenantId", "seq") ;
CREATE INDEX "workspaces_by_ownerId" ON "workspaces" ("tenantId", "ownerId", "seq") ;
INSERT INTO workspaces VALUES (1, 'ten_95bc2a3e5eaefab04c3d4dcf745a', 'wsp_b7436ab2ebdf93f42c12e5788143', 'Sample Workspace', 1, 1797857975947, 1797857975947, 'usr_5f68ca37cab8e294d2475d95fc3d', 'Y2K', NULL, 'sample workspace
y2k');
CREATE TABLE "memberships" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "workspaceId" varchar(64) NOT NULL, "userId" varchar(64) NOT NULL, "role" varchar(64) NOT NULL, "roleSince" bigint NOT NULL, CONSTRAINT "memberships_workspaceId_fk" FOREIGN KEY ("tenantId", "workspaceId") REFERENCES "workspaces" ("tenantId", "id") ON DELETE NO ACTION ON UPDATE NO ACTION, CONSTRAINT "memberships_userId_fk" FOREIGN KEY ("tenantId", "userId") REFERENCES "users" ("tenantId", "id") ON DELETE NO ACTION ON UPDATE NO ACTION);
CREATE UNIQUE INDEX "memberships_userId_workspaceId" ON "memberships" ("tenantId", "userId", "workspaceId") ;
CREATE INDEX "memberships_userId_role_workspaceId" ON "memberships" ("tenantId", "userId", "role", "workspaceId") ;
CREATE INDEX "memberships_by_workspaceId" ON "memberships" ("tenantId", "workspaceId", "seq") ;
INSERT INTO memberships VALUES (1, 'ten_95bc2a3e5eaefab04c3d4dcf745a', 'wsp_b7436ab2ebdf93f42c12e5788143', 'usr_5f68ca37cab8e294d2475d95fc3d', 'ADMIN', 1797857975947);
INSERT INTO memberships VALUES (2, 'ten_95bc2a3e5eaefab04c3d4dcf745a', 'wsp_b7436ab2ebdf93f42c12e5788143', 'usr_810662545fe20531122febc4dda9', 'MEMBER', 1797857975947);
INSERT INTO memberships VALUES (3, 'ten_95bc2a3e5eaefab04c3d4dcf745a', 'wsp_b7436ab2ebdf93f42c12e5788143', 'usr_0d6888334c5333460bae9996261d', 'MEMBER', 1797857975947);
CREATE TABLE "cases" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "id" varchar(64) NOT NULL, "name" varchar(1000) NOT NULL, "version" integer NOT NULL, "createdAt" bigint NOT NULL, "updatedAt" bigint NOT NULL, "ownerId" varchar(64), "key" varchar(64) NOT NULL, "description" text, "executor" varchar(1000), "labelsJson" text NOT NULL, "searchText" text NOT NULL, CONSTRAINT "cases_ownerId_fk" FOREIGN KEY ("tenantId", "ownerId") REFERENCES "users" ("tenantId", "id") ON DELETE NO ACTION ON UPDATE NO ACTION);
CREATE UNIQUE INDEX "cases_id" ON "cases" ("tenantId", "id") ;
CREATE UNIQUE INDEX "cases_key" ON "cases" ("tenantId", "key") ;
CREATE INDEX "cases_by_tenantId" ON "cases" ("tenantId", "seq") ;
CREATE INDEX "cases_by_ownerId" ON "cases" ("tenantId", "ownerId", "seq") ;
INSERT INTO cases VALUES (1, 'ten_95bc2a3e5eaefab04c3d4dcf745a', 'cas_2550ef94ea3bc89be74c8b21692a', 'Sample Case', 1, 1797857975947, 1797857975947, 'usr_810662545fe20531122febc4dda9', 'CCEF7EAA', NULL, NULL, '[]', 'sample case
ccef7eaa');
INSERT INTO cases VALUES (2, 'ten_95bc2a3e5eaefab04c3d4dcf745a', 'cas_f0255c99bc2e45592850935af519', '示例 😀', 1, 1797857975947, 1797857975947, 'usr_810662545fe20531122febc4dda9', '975FDA6E', 'It''s
a \ sample', NULL, '["é"]', '示例 😀
975fda6e');
CREATE TABLE "pipelines" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "id" varchar(64) NOT NULL, "name" varchar(1000) NOT NULL, "version" integer NOT NULL, "createdAt" bigint NOT NULL, "updatedAt" bigint NOT NULL, "ownerId" varchar(64), "key" varchar(64) NOT NULL, "description" text, "workspaceId" varchar(64) NOT NULL, "searchText" text NOT NULL, CONSTRAINT "pipelines_ownerId_fk" FOREIGN KEY ("tenantId", "ownerId") REFERENCES "users" ("tenantId", "id") ON DELETE NO ACTION ON UPDATE NO ACTION, CONSTRAINT "pipelines_workspaceId_fk" FOREIGN KEY ("tenantId", "workspaceId") REFERENCES "workspaces" ("tenantId", "id") ON DELETE NO ACTION ON UPDATE NO ACTION);
CREATE UNIQUE INDEX "pipelines_id" ON "pipelines" ("tenantId", "id") ;
CREATE UNIQUE INDEX "pipelines_key" ON "pipelines" ("tenantId", "key") ;
CREATE INDEX "pipelines_by_tenantId" ON "pipelines" ("tenantId", "seq") ;
CREATE INDEX "pipelines_by_ownerId" ON "pipelines" ("tenantId", "ownerId", "seq") ;
CREATE INDEX "pipelines_by_workspaceId" ON "pipelines" ("tenantId", "workspaceId", "seq") ;
INSERT INTO pipelines VALUES (1, 'ten_95bc2a3e5eaefab04c3d4dcf745a', 'pip_daf947e418c3680a1d0f00c51218', 'Sample Pipeline', 1, 1797857975947, 1797857975947, 'usr_810662545fe20531122febc4dda9', 'Y2K-87119', NULL, 'wsp_b7436ab2ebdf93f42c12e5788143', 'sample pipeline
y2k-87119');
CREATE TABLE "plans" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "id" varchar(64) NOT NULL, "name" varchar(1000) NOT NULL, "version" integer NOT NULL, "createdAt" bigint NOT NULL, "updatedAt" bigint NOT NULL, "ownerId" varchar(64), "key" varchar(64) NOT NULL, "description" text, "workspaceId" varchar(64) NOT NULL, "schedule" varchar(1000) NOT NULL, "timezone" varchar(64) NOT NULL, "nextRunAt" bigint, "searchText" text NOT NULL, CONSTRAINT "plans_ownerId_fk" FOREIGN KEY ("tenantId", "ownerId") REFERENCES "users" ("tenantId", "id") ON DELETE NO ACTION ON UPDATE NO ACTION, CONSTRAINT "plans_workspaceId_fk" FOREIGN KEY ("tenantId", "workspaceId") REFERENCES "workspaces" ("tenantId", "id") ON DELETE NO ACTION ON UPDATE NO ACTION);
CREATE UNIQUE INDEX "plans_id" ON "plans" ("tenantId", "id") ;
CREATE UNIQUE INDEX "plans_key" ON "plans" ("tenantId", "key") ;
CREATE INDEX "plans_nextRunAt" ON "plans" ("nextRunAt") ;
CREATE INDEX "plans_by_tenantId" ON "plans" ("tenantId", "seq") ;
CREATE INDEX "plans_by_ownerId" ON "plans" ("tenantId", "ownerId", "seq") ;
CREATE INDEX "plans_by_workspaceId" ON "plans" ("tenantId", "workspaceId", "seq") ;
INSERT INTO plans VALUES (1, 'ten_95bc2a3e5eaefab04c3d4dcf745a', 'pln_db6baf16842ce0f8f50bf1b519ad', 'Sample Plan', 1, 1797857975947, 1797857975947, 'usr_810662545fe20531122febc4dda9', 'P-Y2K-182FE', NULL, 'wsp_b7436ab2ebdf93f42c12e5788143', '0 3 1 1 *', 'UTC', 1798772400000, 'sample plan
p-y2k-182fe');
CREATE TABLE "gatekeepers" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "id" varchar(64) NOT NULL, "name" varchar(1000) NOT NULL, "version" integer NOT NULL, "createdAt" bigint NOT NULL, "updatedAt" bigint NOT NULL, "ownerId" varchar(64), "key" varchar(64) NOT NULL, "description" text, "workspaceId" varchar(64) NOT NULL, "urlHash" varchar(64), "urlIssuedAt" bigint, "urlIssuerId" varchar(64), "searchText" text NOT NULL, CONSTRAINT "gatekeepers_ownerId_fk" FOREIGN KEY ("tenantId", "ownerId") REFERENCES "users" ("tenantId", "id") ON DELETE NO ACTION ON UPDATE NO ACTION, CONSTRAINT "gatekeepers_workspaceId_fk" FOREIGN KEY ("tenantId", "workspaceId") REFERENCES "workspaces" ("tenantId", "id") ON DELETE NO ACTION ON UPDATE NO ACTION);
CREATE UNIQUE INDEX "gatekeepers_id" ON "gatekeepers" ("tenantId", "id") ;
CREATE UNIQUE INDEX "gatekeepers_key" ON "gatekeepers" ("tenantId", "key") ;
CREATE UNIQUE INDEX "gatekeepers_urlHash" ON "gatekeepers" ("urlHash") ;
CREATE INDEX "gatekeepers_by_tenantId" ON "gatekeepers" ("tenantId", "seq") ;
CREATE INDEX "gatekeepers_by_ownerId" ON "gatekeepers" ("tenantId", "ownerId", "seq") ;
CREATE INDEX "gatekeepers_by_workspaceId" ON "gatekeepers" ("tenantId", "workspaceId", "seq") ;
INSERT INTO gatekeepers VALUES (1, 'ten_95bc2a3e5eaefab04c3d4dcf745a', 'gat_d6df38347aa6a43fa5ddba811151', 'Sample Gatekeeper', 2, 1797857975947, 1797857975947, 'usr_810662545fe20531122febc4dda9', 'G-Y2K-FA6DD', NULL, 'wsp_b7436ab2ebdf93f42c12e5788143', '480a80cdb532e58892f45dcbd079ba1884b41d7a6eca7b4d19ac9e2c953033f0', 1797857975947, 'usr_810662545fe20531122febc4dda9', 'sample gatekeeper
g-y2k-fa6dd');
CREATE TABLE "receivers" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "id" varchar(64) NOT NULL, "name" varchar(1000) NOT NULL, "version" integer NOT NULL, "createdAt" bigint NOT NULL, "updatedAt" bigint NOT NULL, "ownerId" varchar(64), "kind" varchar(64) NOT NULL, "status" varchar(64) NOT NULL, "address" text NOT NULL, "signingSecret" varchar(64), "searchText" text NOT NULL, CONSTRAINT "receivers_ownerId_fk" FOREIGN KEY ("tenantId", "ownerId") REFERENCES "users" ("tenantId", "id") ON DELETE NO ACTION ON UPDATE NO ACTION);
CREATE UNIQUE INDEX "receivers_id" ON "receivers" ("tenantId", "id") ;
CREATE INDEX "receivers_by_tenantId" ON "receivers" ("tenantId", "seq") ;
CREATE INDEX "receivers_by_ownerId" ON "receivers" ("tenantId", "ownerId", "seq") ;
INSERT INTO receivers VALUES (1, 'ten_95bc2a3e5eaefab04c3d4dcf745a', 'rcv_47ed473d008a51bc8068fe51f32f', 'Sample NotificationReceiver', 2, 1797857975947, 1797857975947, 'usr_810662545fe20531122febc4dda9', 'EMAIL', 'ACTIVE', 'results@example.com', NULL, 'sample notificationreceiver');
INSERT INTO receivers VALUES (2, 'ten_95bc2a3e5eaefab04c3d4dcf745a', 'rcv_4d0f09d0c6f4c5638004e77409ce', 'Sample NotificationReceiver', 1, 1797857975947, 1797857975947, 'usr_810662545fe20531122febc4dda9', 'WEBHOOK', 'INACTIVE', 'https://hooks.example.com/sample', 'whsec_n87G2syAts0bZRcdviA+3q8h88PrOOHl7kp7zuT1twI=', 'sample notificationreceiver');
CREATE TABLE "pipeline_cases" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "parentId" varchar(64) NOT NULL, "childId" varchar(64) NOT NULL, "position" integer NOT NULL, CONSTRAINT "pipeline_cases_childId_fk" FOREIGN KEY ("tenantId", "childId") REFERENCES "cases" ("tenantId", "id") ON DELETE NO ACTION ON UPDATE NO ACTION, CONSTRAINT "pipeline_cases_parentId_fk" FOREIGN KEY ("tenantId", "parentId") REFERENCES "pipelines" ("tenantId", "id") ON DELETE CASCADE ON UPDATE NO ACTION);
CREATE UNIQUE INDEX "pipeline_cases_parentId_position" ON "pipeline_cases" ("tenantId", "parentId", "position") ;
CREATE INDEX "pipeline_cases_childId_parentId" ON "pipeline_cases" ("tenantId", "childId", "parentId") ;
INSERT INTO pipeline_cases VALUES (1, 'ten_95bc2a3e5eaefab04c3d4dcf745a', 'pip_daf947e418c3680a1d0f00c51218', 'cas_2550ef94ea3bc89be74c8b21692a', 0);
CREATE TABLE "plan_pipelines" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "parentId" varchar(64) NOT NULL, "childId" varchar(64) NOT NULL, "position" integer NOT NULL, CONSTRAINT "plan_pipelines_childId_fk" FOREIGN KEY ("tenantId", "childId") REFERENCES "pipelines" ("tenantId", "id") ON DELETE NO ACTION ON UPDATE NO ACTION, CONSTRAINT "plan_pipelines_parentId_fk" FOREIGN KEY ("tenantId", "parentId") REFERENCES "plans" ("tenantId", "id") ON DELETE CASCADE ON UPDATE NO ACTION);
CREATE UNIQUE INDEX "plan_pipelines_parentId_position" ON "plan_pipelines" ("tenantId", "parentId", "position") ;
CREATE INDEX "plan_pipelines_childId_parentId" ON "plan_pipelines" ("tenantId", "childId", "parentId") ;
INSERT INTO plan_pipelines VALUES (1, 'ten_95bc2a3e5eaefab04c3d4dcf745a', 'pln_db6baf16842ce0f8f50bf1b519ad', 'pip_daf947e418c3680a1d0f00c51218', 0);
CREATE TABLE "plan_receivers" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "parentId" varchar(64) NOT NULL, "childId" varchar(64) NOT NULL, "position" integer NOT NULL, CONSTRAINT "plan_receivers_childId_fk" FOREIGN KEY ("tenantId", "childId") REFERENCES "receivers" ("tenantId", "id") ON DELETE NO ACTION ON UPDATE NO ACTION, CONSTRAINT "plan_receivers_parentId_fk" FOREIGN KEY ("tenantId", "parentId") REFERENCES "plans" ("tenantId", "id") ON DELETE CASCADE ON UPDATE NO ACTION);
CREATE UNIQUE INDEX "plan_receivers_parentId_position" ON "plan_receivers" ("tenantId", "parentId", "position") ;
CREATE INDEX "plan_receivers_childId_parentId" ON "plan_receivers" ("tenantId", "childId", "parentId") ;
INSERT INTO plan_receivers VALUES (1, 'ten_95bc2a3e5eaefab04c3d4dcf745a', 'pln_db6baf16842ce0f8f50bf1b519ad', 'rcv_47ed473d008a51bc8068fe51f32f', 0);
CREATE TABLE "gatekeeper_pipelines" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "parentId" varchar(64) NOT NULL, "childId" varchar(64) NOT NULL, "position" integer NOT NULL, CONSTRAINT "gatekeeper_pipelines_childId_fk" FOREIGN KEY ("tenantId", "childId") REFERENCES "pipelines" ("tenantId", "id") ON DELETE NO ACTION ON UPDATE NO ACTION, CONSTRAINT "gatekeeper_pipelines_parentId_fk" FOREIGN KEY ("tenantId", "parentId") REFERENCES "gatekeepers" ("tenantId", "id") ON DELETE CASCADE ON UPDATE NO ACTION);
CREATE UNIQUE INDEX "gatekeeper_pipelines_parentId_position" ON "gatekeeper_pipelines" ("tenantId", "parentId", "position") ;
CREATE INDEX "gatekeeper_pipelines_childId_parentId" ON "gatekeeper_pipelines" ("tenantId", "childId", "parentId") ;
INSERT INTO gatekeeper_pipelines VALUES (1, 'ten_95bc2a3e5eaefab04c3d4dcf745a', 'gat_d6df38347aa6a43fa5ddba811151', 'pip_daf947e418c3680a1d0f00c51218', 0);
CREATE TABLE "gatekeeper_receivers" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "parentId" varchar(64) NOT NULL, "childId" varchar(64) NOT NULL, "position" integer NOT NULL, CONSTRAINT "gatekeeper_receivers_childId_fk" FOREIGN KEY ("tenantId", "childId") REFERENCES "receivers" ("tenantId", "id") ON DELETE NO ACTION ON UPDATE NO ACTION, CONSTRAINT "gatekeeper_receivers_parentId_fk" FOREIGN KEY ("tenantId", "parentId") REFERENCES "gatekeepers" ("tenantId", "id") ON DELETE CASCADE ON UPDATE NO ACTION);
CREATE UNIQUE INDEX "gatekeeper_receivers_parentId_position" ON "gatekeeper_receivers" ("tenantId", "parentId", "position") ;
CREATE INDEX "gatekeeper_receivers_childId_parentId" ON "gatekeeper_receivers" ("tenantId", "childId", "parentId") ;
INSERT INTO gatekeeper_receivers VALUES (1, 'ten_95bc2a3e5eaefab04c3d4dcf745a', 'gat_d6df38347aa6a43fa5ddba811151', 'rcv_47ed473d008a51bc8068fe51f32f', 0);
CREATE TABLE "executions" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "id" varchar(64) NOT NULL, "workspaceId" varchar(64) NOT NULL, "pipelineId" varchar(64) NOT NULL, "status" varchar(64) NOT NULL, "origin" varchar(64) NOT NULL, "starterId" varchar(64), "startedById" varchar(64) NOT NULL, "claimedById" varchar(64), "summary" text, "createdAt" bigint NOT NULL, "claimedAt" bigint, "finishedAt" bigint, CONSTRAINT "executions_pipelineId_fk" FOREIGN KEY ("tenantId", "pipelineId") REFERENCES "pipelines" ("tenantId", "id") ON DELETE CASCADE ON UPDATE NO ACTION);
CREATE UNIQUE INDEX "executions_id" ON "executions" ("tenantId", "id") ;
CREATE INDEX "executions_workspaceId_status_seq" ON "executions" ("tenantId", "workspaceId", "status", "seq") ;
CREATE INDEX "executions_finishedAt_createdAt" ON "executions" ("finishedAt", "createdAt") ;
CREATE INDEX "executions_by_tenantId" ON "executions" ("tenantId", "seq") ;
CREATE INDEX "executions_by_workspaceId" ON "executions" ("tenantId", "workspaceId", "seq") ;
CREATE INDEX "executions_by_pipelineId" ON "executions" ("tenantId", "pipelineId", "seq") ;
INSERT INTO executions VALUES (1, 'ten_95bc2a3e5eaefab04c3d4dcf745a', 'exe_bb4bf1f22ea608c6b88bf878df6d', 'wsp_b7436ab2ebdf93f42c12e5788143', 'pip_daf947e418c3680a1d0f00c51218', 'FAILURE', 'GATEKEEPER', 'gat_d6df38347aa6a43fa5ddba811151', 'usr_810662545fe20531122febc4dda9', 'usr_810662545fe20531122febc4dda9', 'Sample', 1797857975947, 1797857975947, 1797857975947);
CREATE TABLE "case_snapshots" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "executionId" varchar(64) NOT NULL, "position" integer NOT NULL, "caseId" varchar(64) NOT NULL, "key" varchar(64) NOT NULL, "name" varchar(1000) NOT NULL, "description" text, "executor" varchar(1000), "labelsJson" text NOT NULL, CONSTRAINT "case_snapshots_executionId_fk" FOREIGN KEY ("tenantId", "executionId") REFERENCES "executions" ("tenantId", "id") ON DELETE CASCADE ON UPDATE NO ACTION);
CREATE UNIQUE INDEX "case_snapshots_executionId_position" ON "case_snapshots" ("tenantId", "executionId", "position") ;
INSERT INTO case_snapshots VALUES (1, 'ten_95bc2a3e5eaefab04c3d4dcf745a', 'exe_bb4bf1f22ea608c6b88bf878df6d', 0, 'cas_2550ef94ea3bc89be74c8b21692a', 'CCEF7EAA', 'Sample Case', NULL, NULL, '[]');
CREATE TABLE "gatekeeper_calls" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "id" varchar(64) NOT NULL, "gatekeeperId" varchar(64) NOT NULL, "idempotencyHash" varchar(64), "executionIdsJson" text NOT NULL, "createdAt" bigint NOT NULL, CONSTRAINT "gatekeeper_calls_gatekeeperId_fk" FOREIGN KEY ("tenantId", "gatekeeperId") REFERENCES "gatekeepers" ("tenantId", "id") ON DELETE CASCADE ON UPDATE NO ACTION);
CREATE UNIQUE INDEX "gatekeeper_calls_id" ON "gatekeeper_calls" ("tenantId", "id") ;
CREATE UNIQUE INDEX "gatekeeper_calls_gatekeeperId_idempotencyHash" ON "gatekeeper_calls" ("tenantId", "gatekeeperId", "idempotencyHash") ;
CREATE INDEX "gatekeeper_calls_createdAt" ON "gatekeeper_calls" ("createdAt") ;
INSERT INTO gatekeeper_calls VALUES (1, 'ten_95bc2a3e5eaefab04c3d4dcf745a', 'cal_c67f1aa94257d1919e34301b8135', 'gat_d6df38347aa6a43fa5ddba811151', 'af2bdbe1aa9b6ec1e2ade1d694f41fc71a831d0268e9891562113d8a62add1bf', '["exe_bb4bf1f22ea608c6b88bf878df6d"]', 1797857975947);
CREATE TABLE "deliveries" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "id" varchar(64) NOT NULL, "recipientId" varchar(64) NOT NULL, "receiverId" varchar(64), "subjectId" varchar(64) NOT NULL, "status" varchar(64) NOT NULL, "attempts" integer NOT NULL, "reason" varchar(1000), "createdAt" bigint NOT NULL, "nextAttemptAt" bigint, "finishedAt" bigint, "searchText" text NOT NULL, CONSTRAINT "deliveries_receiverId_fk" FOREIGN KEY ("tenantId", "receiverId") REFERENCES "receivers" ("tenantId", "id") ON DELETE CASCADE ON UPDATE NO ACTION);
CREATE UNIQUE INDEX "deliveries_id" ON "deliveries" ("tenantId", "id") ;
CREATE INDEX "deliveries_nextAttemptAt_recipientId" ON "deliveries" ("nextAttemptAt", "recipientId") ;
CREATE INDEX "deliveries_finishedAt" ON "deliveries" ("finishedAt") ;
CREATE INDEX "deliveries_by_receiverId" ON "deliveries" ("tenantId", "receiverId", "seq") ;
INSERT INTO deliveries VALUES (1, 'ten_95bc2a3e5eaefab04c3d4dcf745a', 'dlv_1718fba4cf65143a235e289875a7', 'rcv_47ed473d008a51bc8068fe51f32f', 'rcv_47ed473d008a51bc8068fe51f32f', 'exe_bb4bf1f22ea608c6b88bf878df6d', 'SENT', 1, NULL, 1797857975947, NULL, 1797857975947, '');
INSERT INTO deliveries VALUES (2, 'ten_95bc2a3e5eaefab04c3d4dcf745a', 'lnk_ba1d2a1467b7264aa4e5a8814c26', 'usr_c4aeb68f5cd74483a4ea2f8e53d0', NULL, 'crd_933f936128b371cf76ff2cdc5fdd', 'SENT', 1, NULL, 1797857975947, NULL, 1797857975947, '');
CREATE TABLE "audit_events" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "tenantId" varchar(64) NOT NULL, "id" varchar(64) NOT NULL, "createdAt" bigint NOT NULL, "action" varchar(64) NOT NULL, "outcome" varchar(64) NOT NULL, "actorId" varchar(64), "adminColumns" integer NOT NULL, "targetType" varchar(64), "targetId" varchar(64), "targetKey" varchar(64), "workspaceId" varchar(64), "reason" text, "permission" varchar(64), "beforeJson" text, "afterJson" text, "changedFieldsJson" text NOT NULL, "requestId" varchar(64) NOT NULL, "searchText" text NOT NULL);
CREATE UNIQUE INDEX "audit_events_id" ON "audit_events" ("tenantId", "id") ;
CREATE INDEX "audit_events_actorId_outcome_adminColumns_createdAt" ON "audit_events" ("tenantId", "actorId", "outcome", "adminColumns", "createdAt") ;
CREATE INDEX "audit_events_by_tenantId" ON "audit_events" ("tenantId", "seq") ;
CREATE INDEX "audit_events_by_actorId" ON "audit_events" ("tenantId", "actorId", "seq") ;
CREATE INDEX "audit_events_by_targetId" ON "audit_events" ("tenantId", "targetId", "seq") ;
INSERT INTO audit_events VALUES (1, 'ten_95bc2a3e5eaefab04c3d4dcf745a', 'aud_d0a270eb4e94aa377a5761e1e921', 1797857975947, 'createTenant', 'DONE', NULL, 0, 'Tenant', 'ten_95bc2a3e5eaefab04c3d4dcf745a', 'tenant-b88c39ef46', NULL, NULL, NULL, NULL, '{"ownerId":"usr_7e3c78e76adeb31f9d3ec0469898","status":"ACTIVE","isGlobalAdmin":true}', '[]', '6b027579-f089-4232-8c34-4bc2f8527f2c', 'createtenant
tenant-b88c39ef46
');
INSERT INTO audit_events VALUES (2, 'ten_95bc2a3e5eaefab04c3d4dcf745a', 'aud_d68731dcef27dc12eef562dcebd7', 1797857975947, 'createWorkspace', 'DONE', 'usr_7e3c78e76adeb31f9d3ec0469898', 2, 'Workspace', 'wsp_b7436ab2ebdf93f42c12e5788143', 'Y2K', 'wsp_b7436ab2ebdf93f42c12e5788143', NULL, NULL, NULL, '{"ownerId":"usr_5f68ca37cab8e294d2475d95fc3d","roles":[{"workspaceId":"wsp_b7436ab2ebdf93f42c12e5788143","workspaceKey":"Y2K","role":"ADMIN"}]}', '[]', 'b0295337-59f5-4474-8bbe-81a81b3a91e9', 'createworkspace
y2k
');
INSERT INTO audit_events VALUES (3, 'ten_95bc2a3e5eaefab04c3d4dcf745a', 'aud_ce1909b9dd446edcb17120116117', 1797857975947, 'grantWorkspaceAccess', 'DONE', 'usr_5f68ca37cab8e294d2475d95fc3d', 0, 'User', 'usr_810662545fe20531122febc4dda9', NULL, 'wsp_b7436ab2ebdf93f42c12e5788143', NULL, NULL, '{"roles":[]}', '{"roles":[{"workspaceId":"wsp_b7436ab2ebdf93f42c12e5788143","workspaceKey":"Y2K","role":"MEMBER"}]}', '["memberships"]', 'aa85ef24-29c9-4997-ba97-3d26610598ee', 'grantworkspaceaccess

');
INSERT INTO audit_events VALUES (4, 'ten_95bc2a3e5eaefab04c3d4dcf745a', 'aud_3ff86f88daa86dca732fc10476f5', 1797857975947, 'grantWorkspaceAccess', 'DONE', 'usr_5f68ca37cab8e294d2475d95fc3d', 0, 'User', 'usr_0d6888334c5333460bae9996261d', NULL, 'wsp_b7436ab2ebdf93f42c12e5788143', NULL, NULL, '{"roles":[]}', '{"roles":[{"workspaceId":"wsp_b7436ab2ebdf93f42c12e5788143","workspaceKey":"Y2K","role":"MEMBER"}]}', '["memberships"]', 'fbb257c8-40b9-4254-b17a-e399fb4cc6a9', 'grantworkspaceaccess

');
INSERT INTO audit_events VALUES (5, 'ten_95bc2a3e5eaefab04c3d4dcf745a', 'aud_948cbabc6e0cd13bedf0b310d0ee', 1797857975947, 'createCase', 'DONE', 'usr_810662545fe20531122febc4dda9', 0, 'Case', 'cas_2550ef94ea3bc89be74c8b21692a', 'CCEF7EAA', NULL, NULL, NULL, NULL, '{"ownerId":"usr_810662545fe20531122febc4dda9"}', '[]', '5093f971-e599-4774-82b9-0e47ab04956e', 'createcase
ccef7eaa
');
INSERT INTO audit_events VALUES (6, 'ten_95bc2a3e5eaefab04c3d4dcf745a', 'aud_ac35eadcaba9dd1e2e7956a2b6bc', 1797857975947, 'createPipeline', 'DONE', 'usr_810662545fe20531122febc4dda9', 0, 'Pipeline', 'pip_daf947e418c3680a1d0f00c51218', 'Y2K-87119', 'wsp_b7436ab2ebdf93f42c12e5788143', NULL, NULL, NULL, '{"ownerId":"usr_810662545fe20531122febc4dda9"}', '[]', '417a5a5d-16fc-4894-9d99-8a3ac3ebeaf3', 'createpipeline
y2k-87119
');
INSERT INTO audit_events VALUES (7, 'ten_95bc2a3e5eaefab04c3d4dcf745a', 'aud_2cad8ede00d538f3bb051a879da9', 1797857975947, 'createNotificationReceiver', 'DONE', 'usr_810662545fe20531122febc4dda9', 0, 'NotificationReceiver', 'rcv_47ed473d008a51bc8068fe51f32f', NULL, NULL, NULL, NULL, NULL, '{"ownerId":"usr_810662545fe20531122febc4dda9"}', '[]', 'fac4519d-057f-49db-a408-e92413853d3f', 'createnotificationreceiver

');
INSERT INTO audit_events VALUES (8, 'ten_95bc2a3e5eaefab04c3d4dcf745a', 'aud_a5717e488a6015190be618fc4112', 1797857975947, 'createPlan', 'DONE', 'usr_810662545fe20531122febc4dda9', 0, 'Plan', 'pln_db6baf16842ce0f8f50bf1b519ad', 'P-Y2K-182FE', 'wsp_b7436ab2ebdf93f42c12e5788143', NULL, NULL, NULL, '{"ownerId":"usr_810662545fe20531122febc4dda9"}', '[]', 'e38a51e8-afe7-4225-a933-1bf949c07202', 'createplan
p-y2k-182fe
');
INSERT INTO audit_events VALUES (9, 'ten_95bc2a3e5eaefab04c3d4dcf745a', 'aud_6742be170424a9b90d1c76250cc9', 1797857975947, 'createGatekeeper', 'DONE', 'usr_810662545fe20531122febc4dda9', 0, 'Gatekeeper', 'gat_d6df38347aa6a43fa5ddba811151', 'G-Y2K-FA6DD', 'wsp_b7436ab2ebdf93f42c12e5788143', NULL, NULL, NULL, '{"ownerId":"usr_810662545fe20531122febc4dda9"}', '[]', 'ccb96393-4b45-4904-9f24-4f37fc925135', 'creategatekeeper
g-y2k-fa6dd
');
INSERT INTO audit_events VALUES (10, 'ten_95bc2a3e5eaefab04c3d4dcf745a', 'aud_1c09fea30b23475b76327d69596e', 1797857975947, 'createCase', 'DONE', 'usr_810662545fe20531122febc4dda9', 0, 'Case', 'cas_f0255c99bc2e45592850935af519', '975FDA6E', NULL, NULL, NULL, NULL, '{"ownerId":"usr_810662545fe20531122febc4dda9"}', '[]', '163f29f7-d3e5-4574-8480-302300295a5b', 'createcase
975fda6e
');
INSERT INTO audit_events VALUES (11, 'ten_95bc2a3e5eaefab04c3d4dcf745a', 'aud_c09c990b8b1f8e95a0daf86b8d00', 1797857975947, 'createNotificationReceiver', 'DONE', 'usr_810662545fe20531122febc4dda9', 0, 'NotificationReceiver', 'rcv_4d0f09d0c6f4c5638004e77409ce', NULL, NULL, NULL, NULL, NULL, '{"ownerId":"usr_810662545fe20531122febc4dda9"}', '[]', 'e958fbd5-5b20-4650-92c0-3d1be51c8fce', 'createnotificationreceiver

');
INSERT INTO audit_events VALUES (12, 'ten_95bc2a3e5eaefab04c3d4dcf745a', 'aud_c40fc3ce196f17f81b73617b25b6', 1797857975947, 'activateNotificationReceiver', 'DONE', 'usr_7e3c78e76adeb31f9d3ec0469898', 2, 'NotificationReceiver', 'rcv_47ed473d008a51bc8068fe51f32f', NULL, NULL, NULL, NULL, '{"status":"INACTIVE"}', '{"status":"ACTIVE"}', '["status"]', 'd709b110-ec41-415b-8cbc-6ebe39b98ee0', 'activatenotificationreceiver

');
INSERT INTO audit_events VALUES (13, 'ten_95bc2a3e5eaefab04c3d4dcf745a', 'aud_6fb2c306cbebd77ef2d7223d6d5c', 1797857975947, 'issueGatekeeperUrl', 'DONE', 'usr_810662545fe20531122febc4dda9', 0, 'Gatekeeper', 'gat_d6df38347aa6a43fa5ddba811151', 'G-Y2K-FA6DD', 'wsp_b7436ab2ebdf93f42c12e5788143', NULL, NULL, NULL, NULL, '["url"]', '2854a3e7-3af8-4a4b-8631-a0951db5b486', 'issuegatekeeperurl
g-y2k-fa6dd
');
INSERT INTO audit_events VALUES (14, 'ten_95bc2a3e5eaefab04c3d4dcf745a', 'aud_589b73043fea67740697228ea3b1', 1797857975947, 'callGatekeeper', 'DONE', NULL, 0, 'Gatekeeper', 'gat_d6df38347aa6a43fa5ddba811151', 'G-Y2K-FA6DD', 'wsp_b7436ab2ebdf93f42c12e5788143', NULL, NULL, NULL, '{"ownerId":"usr_810662545fe20531122febc4dda9"}', '[]', '490165cb-937b-4b8b-ac70-6747ad4e9d41', 'callgatekeeper
g-y2k-fa6dd
');
INSERT INTO audit_events VALUES (15, 'ten_95bc2a3e5eaefab04c3d4dcf745a', 'aud_ac3d3a617a9e3d58b4db6414f035', 1797857975947, 'claimExecution', 'DONE', 'usr_810662545fe20531122febc4dda9', 0, 'Execution', 'exe_bb4bf1f22ea608c6b88bf878df6d', 'Y2K-87119', 'wsp_b7436ab2ebdf93f42c12e5788143', NULL, NULL, '{"status":"QUEUED"}', '{"status":"RUNNING"}', '["status"]', '3690ec20-59f3-4982-84a4-9ea70abdfdde', 'claimexecution
y2k-87119
');
INSERT INTO audit_events VALUES (16, 'ten_95bc2a3e5eaefab04c3d4dcf745a', 'aud_3bb44756eb140f27982a1210731d', 1797857975947, 'finishExecution', 'DONE', 'usr_810662545fe20531122febc4dda9', 0, 'Execution', 'exe_bb4bf1f22ea608c6b88bf878df6d', 'Y2K-87119', 'wsp_b7436ab2ebdf93f42c12e5788143', NULL, NULL, '{"status":"RUNNING"}', '{"status":"FAILURE"}', '["status"]', 'b56d587f-b2b7-454a-a34d-9bc4b8dca711', 'finishexecution
y2k-87119
');
INSERT INTO audit_events VALUES (17, 'ten_95bc2a3e5eaefab04c3d4dcf745a', 'aud_c71d6aed6cedd837515ab920a7e0', 1797857975947, 'suspendUser', 'DONE', 'usr_7e3c78e76adeb31f9d3ec0469898', 2, 'User', 'usr_0d6888334c5333460bae9996261d', NULL, NULL, 'Sample', NULL, '{"status":"ACTIVE"}', '{"status":"SUSPENDED"}', '["status"]', 'eaf05e05-e08a-41d9-92ad-df80b02f7b8a', 'suspenduser

sample');
INSERT INTO audit_events VALUES (18, 'ten_95bc2a3e5eaefab04c3d4dcf745a', 'aud_cf1939de451cea1910edc168096d', 1797857975947, 'disableUser', 'DONE', 'usr_7e3c78e76adeb31f9d3ec0469898', 2, 'User', 'usr_f048ce0275466fd82160ca42bcab', NULL, NULL, NULL, NULL, '{"status":"ACTIVE","isGlobalAdmin":false,"roles":[]}', '{"status":"DISABLED","isGlobalAdmin":false,"roles":[]}', '["status"]', '447202d3-38a1-4d40-a5f5-8531b96f75cb', 'disableuser

');
INSERT INTO audit_events VALUES (19, 'ten_95bc2a3e5eaefab04c3d4dcf745a', 'aud_513f4f856d8bb8407c2e76864e71', 1797857975947, 'inviteUser', 'DONE', 'usr_7e3c78e76adeb31f9d3ec0469898', 0, 'User', 'usr_c4aeb68f5cd74483a4ea2f8e53d0', NULL, NULL, NULL, NULL, NULL, '{"status":"INVITED"}', '[]', '6154bc2a-ca94-4c9f-8860-1a34bba3523e', 'inviteuser

');
INSERT INTO audit_events VALUES (20, 'ten_95bc2a3e5eaefab04c3d4dcf745a', 'aud_61f06d3b60065eb5a7626b56da37', 1797857975947, 'createApiToken', 'DONE', 'usr_810662545fe20531122febc4dda9', 0, 'ApiToken', 'tok_bf8b0717e367ef5b5100e0350295', NULL, NULL, NULL, NULL, NULL, NULL, '[]', 'cf8d6248-6d79-46d4-a890-faf6e893fc65', 'createapitoken

');
CREATE TABLE "rate_limits" ("seq" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "bucket" varchar(64) NOT NULL, "hits" integer NOT NULL, "resetAt" bigint NOT NULL);
CREATE UNIQUE INDEX "rate_limits_bucket" ON "rate_limits" ("bucket") ;
CREATE INDEX "rate_limits_resetAt" ON "rate_limits" ("resetAt") ;
INSERT INTO rate_limits VALUES (1, 'dc9ae88aa71703060585becb4fc42b9a660b3c90f8ab6bc56ac9e837ee14940a', 1, 1797858035947);
INSERT INTO rate_limits VALUES (2, '8fb647a5e26301755018712d3765677e14d81d816dda54e9f280612316a0403c', 1, 1797861575947);
