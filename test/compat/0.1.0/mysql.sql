SET NAMES utf8mb4, foreign_key_checks = 0;
CREATE TABLE `audit_events` (
  `seq` bigint(20) NOT NULL AUTO_INCREMENT,
  `tenantId` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `id` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `createdAt` bigint(20) NOT NULL,
  `action` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `outcome` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `actorId` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL,
  `adminColumns` int(11) NOT NULL,
  `targetType` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL,
  `targetId` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL,
  `targetKey` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL,
  `workspaceId` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL,
  `reason` mediumtext CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL,
  `permission` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL,
  `beforeJson` mediumtext CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL,
  `afterJson` mediumtext CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL,
  `changedFieldsJson` mediumtext CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `requestId` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `searchText` mediumtext CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  PRIMARY KEY (`seq`),
  UNIQUE KEY `audit_events_id` (`tenantId`,`id`),
  KEY `audit_events_actorId_outcome_adminColumns_createdAt` (`tenantId`,`actorId`,`outcome`,`adminColumns`,`createdAt`),
  KEY `audit_events_by_tenantId` (`tenantId`,`seq`),
  KEY `audit_events_by_actorId` (`tenantId`,`actorId`,`seq`),
  KEY `audit_events_by_targetId` (`tenantId`,`targetId`,`seq`)
) ENGINE=InnoDB AUTO_INCREMENT=21 DEFAULT CHARSET=latin1 COLLATE=latin1_swedish_ci;
INSERT INTO audit_events VALUES (1, 'ten_6a91ba8415fb43ae47cc6124a80b', 'aud_c019adff3c3fb7a22cf35dd5bbcd', 1797857969322, 'createTenant', 'DONE', NULL, 0, 'Tenant', 'ten_6a91ba8415fb43ae47cc6124a80b', 'tenant-bbc32a1097', NULL, NULL, NULL, NULL, '{\"ownerId\":\"usr_5aac89da216545f906ba81ce533e\",\"status\":\"ACTIVE\",\"isGlobalAdmin\":true}', '[]', 'eeec9166-2346-4cf4-87c4-c6e8a771234d', 'createtenant\ntenant-bbc32a1097\n');
INSERT INTO audit_events VALUES (2, 'ten_6a91ba8415fb43ae47cc6124a80b', 'aud_0b79c52e8874c84e8481b6b727e4', 1797857969322, 'createWorkspace', 'DONE', 'usr_5aac89da216545f906ba81ce533e', 2, 'Workspace', 'wsp_c3f5e367b32c13f4513bf5266644', 'Y2K', 'wsp_c3f5e367b32c13f4513bf5266644', NULL, NULL, NULL, '{\"ownerId\":\"usr_6e7edf7186c3939d24b258530e51\",\"roles\":[{\"workspaceId\":\"wsp_c3f5e367b32c13f4513bf5266644\",\"workspaceKey\":\"Y2K\",\"role\":\"ADMIN\"}]}', '[]', '3551f053-2fe0-4d9d-b168-9185a41b5b7b', 'createworkspace\ny2k\n');
INSERT INTO audit_events VALUES (3, 'ten_6a91ba8415fb43ae47cc6124a80b', 'aud_8b4431a347430e0cfbe9e2d97a9e', 1797857969322, 'grantWorkspaceAccess', 'DONE', 'usr_6e7edf7186c3939d24b258530e51', 0, 'User', 'usr_f6eab6267e7efd7068be84633f9a', NULL, 'wsp_c3f5e367b32c13f4513bf5266644', NULL, NULL, '{\"roles\":[]}', '{\"roles\":[{\"workspaceId\":\"wsp_c3f5e367b32c13f4513bf5266644\",\"workspaceKey\":\"Y2K\",\"role\":\"MEMBER\"}]}', '[\"memberships\"]', '7af7d842-698b-4378-9e83-1c63d86bab2c', 'grantworkspaceaccess\n\n');
INSERT INTO audit_events VALUES (4, 'ten_6a91ba8415fb43ae47cc6124a80b', 'aud_b95f56e31122a8d674b66f7de13c', 1797857969322, 'grantWorkspaceAccess', 'DONE', 'usr_6e7edf7186c3939d24b258530e51', 0, 'User', 'usr_705cb031f0e257c1046dd4adf7c8', NULL, 'wsp_c3f5e367b32c13f4513bf5266644', NULL, NULL, '{\"roles\":[]}', '{\"roles\":[{\"workspaceId\":\"wsp_c3f5e367b32c13f4513bf5266644\",\"workspaceKey\":\"Y2K\",\"role\":\"MEMBER\"}]}', '[\"memberships\"]', 'f28fc38e-49c2-4e7b-bf0e-8e5e3e1a9e6e', 'grantworkspaceaccess\n\n');
INSERT INTO audit_events VALUES (5, 'ten_6a91ba8415fb43ae47cc6124a80b', 'aud_5f6de431a03252160c11dba11d87', 1797857969322, 'createCase', 'DONE', 'usr_f6eab6267e7efd7068be84633f9a', 0, 'Case', 'cas_32b02018cfd55f41c57ac9c0d96c', '00EEF8F2', NULL, NULL, NULL, NULL, '{\"ownerId\":\"usr_f6eab6267e7efd7068be84633f9a\"}', '[]', '4e989ead-07b3-4a77-893d-a642def1aa82', 'createcase\n00eef8f2\n');
INSERT INTO audit_events VALUES (6, 'ten_6a91ba8415fb43ae47cc6124a80b', 'aud_b4452f5f4bd6e7704c92ba8ea2d7', 1797857969322, 'createPipeline', 'DONE', 'usr_f6eab6267e7efd7068be84633f9a', 0, 'Pipeline', 'pip_52a782f0c6d9b56f2a9b5b64f63a', 'Y2K-26AB6', 'wsp_c3f5e367b32c13f4513bf5266644', NULL, NULL, NULL, '{\"ownerId\":\"usr_f6eab6267e7efd7068be84633f9a\"}', '[]', 'c90582e4-d542-45d2-bd8d-3e91b9fd709e', 'createpipeline\ny2k-26ab6\n');
INSERT INTO audit_events VALUES (7, 'ten_6a91ba8415fb43ae47cc6124a80b', 'aud_3d67ad5209e2c7c2888310d13c2e', 1797857969322, 'createNotificationReceiver', 'DONE', 'usr_f6eab6267e7efd7068be84633f9a', 0, 'NotificationReceiver', 'rcv_47c766919aa437c2c9e28b030cdd', NULL, NULL, NULL, NULL, NULL, '{\"ownerId\":\"usr_f6eab6267e7efd7068be84633f9a\"}', '[]', 'facc56b0-7768-41ac-a275-6a689225d8a1', 'createnotificationreceiver\n\n');
INSERT INTO audit_events VALUES (8, 'ten_6a91ba8415fb43ae47cc6124a80b', 'aud_63ab6258f0132d55992e4f3c5db9', 1797857969322, 'createPlan', 'DONE', 'usr_f6eab6267e7efd7068be84633f9a', 0, 'Plan', 'pln_c3027dd1ff50d653ac5aa2f4f29d', 'P-Y2K-8C287', 'wsp_c3f5e367b32c13f4513bf5266644', NULL, NULL, NULL, '{\"ownerId\":\"usr_f6eab6267e7efd7068be84633f9a\"}', '[]', 'dfdc0972-14df-4d4e-8bc3-762df8fa1888', 'createplan\np-y2k-8c287\n');
INSERT INTO audit_events VALUES (9, 'ten_6a91ba8415fb43ae47cc6124a80b', 'aud_c181a40fd9f6fdb1bb7291e8abc1', 1797857969322, 'createGatekeeper', 'DONE', 'usr_f6eab6267e7efd7068be84633f9a', 0, 'Gatekeeper', 'gat_ce202aa05cc44599c46371e53d58', 'G-Y2K-78FF3', 'wsp_c3f5e367b32c13f4513bf5266644', NULL, NULL, NULL, '{\"ownerId\":\"usr_f6eab6267e7efd7068be84633f9a\"}', '[]', 'beb67ad4-183a-4214-b2df-4788b6aef6db', 'creategatekeeper\ng-y2k-78ff3\n');
INSERT INTO audit_events VALUES (10, 'ten_6a91ba8415fb43ae47cc6124a80b', 'aud_d6a497318cb1886bd4c195de23c0', 1797857969322, 'createCase', 'DONE', 'usr_f6eab6267e7efd7068be84633f9a', 0, 'Case', 'cas_6c2fd61c53eb928b9955cf4d031a', '028D0E8B', NULL, NULL, NULL, NULL, '{\"ownerId\":\"usr_f6eab6267e7efd7068be84633f9a\"}', '[]', 'cbbbd74b-2565-4eda-b588-b582c313ca32', 'createcase\n028d0e8b\n');
INSERT INTO audit_events VALUES (11, 'ten_6a91ba8415fb43ae47cc6124a80b', 'aud_5c7407da1a0c3429a9ce581b9765', 1797857969322, 'createNotificationReceiver', 'DONE', 'usr_f6eab6267e7efd7068be84633f9a', 0, 'NotificationReceiver', 'rcv_6aa20f6c8426a894ea520697b2da', NULL, NULL, NULL, NULL, NULL, '{\"ownerId\":\"usr_f6eab6267e7efd7068be84633f9a\"}', '[]', '914d4a0b-3a07-4a00-89b5-999abaf6dc2a', 'createnotificationreceiver\n\n');
INSERT INTO audit_events VALUES (12, 'ten_6a91ba8415fb43ae47cc6124a80b', 'aud_1e744dc3f37c8c2f9168532405d0', 1797857969322, 'activateNotificationReceiver', 'DONE', 'usr_5aac89da216545f906ba81ce533e', 2, 'NotificationReceiver', 'rcv_47c766919aa437c2c9e28b030cdd', NULL, NULL, NULL, NULL, '{\"status\":\"INACTIVE\"}', '{\"status\":\"ACTIVE\"}', '[\"status\"]', 'aa564716-d0ac-4a0b-8860-3074d79f5a20', 'activatenotificationreceiver\n\n');
INSERT INTO audit_events VALUES (13, 'ten_6a91ba8415fb43ae47cc6124a80b', 'aud_e43626d4d73012f3b7aa516f77fb', 1797857969322, 'issueGatekeeperUrl', 'DONE', 'usr_f6eab6267e7efd7068be84633f9a', 0, 'Gatekeeper', 'gat_ce202aa05cc44599c46371e53d58', 'G-Y2K-78FF3', 'wsp_c3f5e367b32c13f4513bf5266644', NULL, NULL, NULL, NULL, '[\"url\"]', 'cf79ed9e-e6c5-44e2-9b34-88ff0fa1abc6', 'issuegatekeeperurl\ng-y2k-78ff3\n');
INSERT INTO audit_events VALUES (14, 'ten_6a91ba8415fb43ae47cc6124a80b', 'aud_269d23d3683f28a6667720ffd299', 1797857969322, 'callGatekeeper', 'DONE', NULL, 0, 'Gatekeeper', 'gat_ce202aa05cc44599c46371e53d58', 'G-Y2K-78FF3', 'wsp_c3f5e367b32c13f4513bf5266644', NULL, NULL, NULL, '{\"ownerId\":\"usr_f6eab6267e7efd7068be84633f9a\"}', '[]', '53be9328-6cc8-43f0-a34c-ac2724b6f6b1', 'callgatekeeper\ng-y2k-78ff3\n');
INSERT INTO audit_events VALUES (15, 'ten_6a91ba8415fb43ae47cc6124a80b', 'aud_5a1a7536c8936eb0d50c3046e394', 1797857969322, 'claimExecution', 'DONE', 'usr_f6eab6267e7efd7068be84633f9a', 0, 'Execution', 'exe_3dc592eb034be34a87b6a42a6d3f', 'Y2K-26AB6', 'wsp_c3f5e367b32c13f4513bf5266644', NULL, NULL, '{\"status\":\"QUEUED\"}', '{\"status\":\"RUNNING\"}', '[\"status\"]', '7866e570-3d77-4e63-be60-a0f8771dd832', 'claimexecution\ny2k-26ab6\n');
INSERT INTO audit_events VALUES (16, 'ten_6a91ba8415fb43ae47cc6124a80b', 'aud_9a2c423b7c8605a856507f9c499e', 1797857969322, 'finishExecution', 'DONE', 'usr_f6eab6267e7efd7068be84633f9a', 0, 'Execution', 'exe_3dc592eb034be34a87b6a42a6d3f', 'Y2K-26AB6', 'wsp_c3f5e367b32c13f4513bf5266644', NULL, NULL, '{\"status\":\"RUNNING\"}', '{\"status\":\"FAILURE\"}', '[\"status\"]', '499510d3-1200-4124-839e-01947dffc415', 'finishexecution\ny2k-26ab6\n');
INSERT INTO audit_events VALUES (17, 'ten_6a91ba8415fb43ae47cc6124a80b', 'aud_932b93d45bd927395cff1e5e9192', 1797857969322, 'suspendUser', 'DONE', 'usr_5aac89da216545f906ba81ce533e', 2, 'User', 'usr_705cb031f0e257c1046dd4adf7c8', NULL, NULL, 'Sample', NULL, '{\"status\":\"ACTIVE\"}', '{\"status\":\"SUSPENDED\"}', '[\"status\"]', 'db23f2e7-59a0-4ad3-b78d-dec4bb069e91', 'suspenduser\n\nsample');
INSERT INTO audit_events VALUES (18, 'ten_6a91ba8415fb43ae47cc6124a80b', 'aud_77c7b81bf9c94f9fb166889afc3c', 1797857969322, 'disableUser', 'DONE', 'usr_5aac89da216545f906ba81ce533e', 2, 'User', 'usr_fd8f070a3784ca06a56b86ffd092', NULL, NULL, NULL, NULL, '{\"status\":\"ACTIVE\",\"isGlobalAdmin\":false,\"roles\":[]}', '{\"status\":\"DISABLED\",\"isGlobalAdmin\":false,\"roles\":[]}', '[\"status\"]', '9a8375f0-ef91-46d4-90cc-2c1d551c90c9', 'disableuser\n\n');
INSERT INTO audit_events VALUES (19, 'ten_6a91ba8415fb43ae47cc6124a80b', 'aud_80e6e83c70fc310fc3b4657053f5', 1797857969322, 'inviteUser', 'DONE', 'usr_5aac89da216545f906ba81ce533e', 0, 'User', 'usr_8d2766fe4379ea2a92885bb779de', NULL, NULL, NULL, NULL, NULL, '{\"status\":\"INVITED\"}', '[]', '5bc32776-38fe-4d28-bfc3-c3773e7854af', 'inviteuser\n\n');
INSERT INTO audit_events VALUES (20, 'ten_6a91ba8415fb43ae47cc6124a80b', 'aud_bb69f9681cdd75db10b88421c4fd', 1797857969322, 'createApiToken', 'DONE', 'usr_f6eab6267e7efd7068be84633f9a', 0, 'ApiToken', 'tok_e211143efc079eed7c85f15d6c77', NULL, NULL, NULL, NULL, NULL, NULL, '[]', '0e700186-c208-464e-9c42-938393be8783', 'createapitoken\n\n');
CREATE TABLE `case_snapshots` (
  `seq` bigint(20) NOT NULL AUTO_INCREMENT,
  `tenantId` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `executionId` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `position` int(11) NOT NULL,
  `caseId` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `key` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `name` varchar(1000) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `description` mediumtext CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL,
  `executor` varchar(1000) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL,
  `labelsJson` mediumtext CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  PRIMARY KEY (`seq`),
  UNIQUE KEY `case_snapshots_executionId_position` (`tenantId`,`executionId`,`position`),
  CONSTRAINT `case_snapshots_executionId_fk` FOREIGN KEY (`tenantId`, `executionId`) REFERENCES `executions` (`tenantId`, `id`) ON DELETE CASCADE ON UPDATE NO ACTION
) ENGINE=InnoDB AUTO_INCREMENT=2 DEFAULT CHARSET=latin1 COLLATE=latin1_swedish_ci;
INSERT INTO case_snapshots VALUES (1, 'ten_6a91ba8415fb43ae47cc6124a80b', 'exe_3dc592eb034be34a87b6a42a6d3f', 0, 'cas_32b02018cfd55f41c57ac9c0d96c', '00EEF8F2', 'Sample Case', NULL, NULL, '[]');
CREATE TABLE `cases` (
  `seq` bigint(20) NOT NULL AUTO_INCREMENT,
  `tenantId` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `id` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `name` varchar(1000) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `version` int(11) NOT NULL,
  `createdAt` bigint(20) NOT NULL,
  `updatedAt` bigint(20) NOT NULL,
  `ownerId` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL,
  `key` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `description` mediumtext CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL,
  `executor` varchar(1000) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL,
  `labelsJson` mediumtext CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `searchText` mediumtext CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  PRIMARY KEY (`seq`),
  UNIQUE KEY `cases_id` (`tenantId`,`id`),
  UNIQUE KEY `cases_key` (`tenantId`,`key`),
  KEY `cases_by_tenantId` (`tenantId`,`seq`),
  KEY `cases_by_ownerId` (`tenantId`,`ownerId`,`seq`),
  CONSTRAINT `cases_ownerId_fk` FOREIGN KEY (`tenantId`, `ownerId`) REFERENCES `users` (`tenantId`, `id`) ON DELETE NO ACTION ON UPDATE NO ACTION
) ENGINE=InnoDB AUTO_INCREMENT=3 DEFAULT CHARSET=latin1 COLLATE=latin1_swedish_ci;
INSERT INTO cases VALUES (1, 'ten_6a91ba8415fb43ae47cc6124a80b', 'cas_32b02018cfd55f41c57ac9c0d96c', 'Sample Case', 1, 1797857969322, 1797857969322, 'usr_f6eab6267e7efd7068be84633f9a', '00EEF8F2', NULL, NULL, '[]', 'sample case\n00eef8f2');
INSERT INTO cases VALUES (2, 'ten_6a91ba8415fb43ae47cc6124a80b', 'cas_6c2fd61c53eb928b9955cf4d031a', '示例 😀', 1, 1797857969322, 1797857969322, 'usr_f6eab6267e7efd7068be84633f9a', '028D0E8B', 'It\'s\na \\ sample', NULL, '[\"é\"]', '示例 😀\n028d0e8b');
CREATE TABLE `credentials` (
  `seq` bigint(20) NOT NULL AUTO_INCREMENT,
  `tenantId` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `id` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `ownerId` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `kind` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `hash` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `name` varchar(1000) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `issuerId` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL,
  `createdAt` bigint(20) NOT NULL,
  `expiresAt` bigint(20) DEFAULT NULL,
  `lastUsedAt` bigint(20) DEFAULT NULL,
  `revokedAt` bigint(20) DEFAULT NULL,
  `searchText` mediumtext CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  PRIMARY KEY (`seq`),
  UNIQUE KEY `credentials_id` (`tenantId`,`id`),
  UNIQUE KEY `credentials_hash` (`hash`),
  KEY `credentials_issuerId` (`tenantId`,`issuerId`),
  KEY `credentials_expiresAt` (`expiresAt`),
  KEY `credentials_revokedAt` (`revokedAt`),
  KEY `credentials_by_ownerId` (`tenantId`,`ownerId`,`seq`),
  CONSTRAINT `credentials_ownerId_fk` FOREIGN KEY (`tenantId`, `ownerId`) REFERENCES `users` (`tenantId`, `id`) ON DELETE NO ACTION ON UPDATE NO ACTION
) ENGINE=InnoDB AUTO_INCREMENT=8 DEFAULT CHARSET=latin1 COLLATE=latin1_swedish_ci;
INSERT INTO credentials VALUES (1, 'ten_6a91ba8415fb43ae47cc6124a80b', 'crd_e2e26c5095cd34aa72dc1b2ba820', 'usr_5aac89da216545f906ba81ce533e', 'SESSION', '76e5b38186ffeb0c54ec74c29e4dc70b5b30bf0ce679a9ee187673636a9ad49b', '', NULL, 1797857969322, 1797901169322, 1797857969322, NULL, '');
INSERT INTO credentials VALUES (2, 'ten_6a91ba8415fb43ae47cc6124a80b', 'crd_458fd1d2671733b0f6bccb477d7b', 'usr_6e7edf7186c3939d24b258530e51', 'SESSION', 'd6beede091fa4d37aa7dfc022dcddfae9395dd894cc44a34c2de08d7d1a618e9', '', NULL, 1797857969322, 1797901169322, 1797857969322, NULL, '');
INSERT INTO credentials VALUES (3, 'ten_6a91ba8415fb43ae47cc6124a80b', 'crd_392ecc72533e25aee2c3bf66645f', 'usr_f6eab6267e7efd7068be84633f9a', 'SESSION', '10219bb90acaa1eb9d0877b6fd8b0f3265c31c6130cd400bb3c19df845c6344c', '', NULL, 1797857969322, 1797901169322, 1797857969322, NULL, '');
INSERT INTO credentials VALUES (6, 'ten_6a91ba8415fb43ae47cc6124a80b', 'crd_074f03c8a9f78d24ba68b70fea1b', 'usr_8d2766fe4379ea2a92885bb779de', 'INVITATION', '335b32af0df4bc2683089a55154adfa65060784629d2569564df7fb25b38e369', '', 'usr_5aac89da216545f906ba81ce533e', 1797857969322, 1798462769322, NULL, NULL, '');
INSERT INTO credentials VALUES (7, 'ten_6a91ba8415fb43ae47cc6124a80b', 'tok_e211143efc079eed7c85f15d6c77', 'usr_f6eab6267e7efd7068be84633f9a', 'API_TOKEN', 'fa612d1d232f017d553d0cd913da1294c6b242e78ec657ae59121e0997538b6f', 'Sample', NULL, 1797857969322, NULL, 1797857969322, NULL, 'sample');
CREATE TABLE `deliveries` (
  `seq` bigint(20) NOT NULL AUTO_INCREMENT,
  `tenantId` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `id` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `recipientId` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `receiverId` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL,
  `subjectId` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `status` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `attempts` int(11) NOT NULL,
  `reason` varchar(1000) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL,
  `createdAt` bigint(20) NOT NULL,
  `nextAttemptAt` bigint(20) DEFAULT NULL,
  `finishedAt` bigint(20) DEFAULT NULL,
  `searchText` mediumtext CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  PRIMARY KEY (`seq`),
  UNIQUE KEY `deliveries_id` (`tenantId`,`id`),
  KEY `deliveries_nextAttemptAt_recipientId` (`nextAttemptAt`,`recipientId`),
  KEY `deliveries_finishedAt` (`finishedAt`),
  KEY `deliveries_by_receiverId` (`tenantId`,`receiverId`,`seq`),
  CONSTRAINT `deliveries_receiverId_fk` FOREIGN KEY (`tenantId`, `receiverId`) REFERENCES `receivers` (`tenantId`, `id`) ON DELETE CASCADE ON UPDATE NO ACTION
) ENGINE=InnoDB AUTO_INCREMENT=3 DEFAULT CHARSET=latin1 COLLATE=latin1_swedish_ci;
INSERT INTO deliveries VALUES (1, 'ten_6a91ba8415fb43ae47cc6124a80b', 'dlv_0132a755ef0da6a99abe308d78c8', 'rcv_47c766919aa437c2c9e28b030cdd', 'rcv_47c766919aa437c2c9e28b030cdd', 'exe_3dc592eb034be34a87b6a42a6d3f', 'SENT', 1, NULL, 1797857969322, NULL, 1797857969322, '');
INSERT INTO deliveries VALUES (2, 'ten_6a91ba8415fb43ae47cc6124a80b', 'lnk_f10cb6ac615edef5933f37541caa', 'usr_8d2766fe4379ea2a92885bb779de', NULL, 'crd_074f03c8a9f78d24ba68b70fea1b', 'SENT', 1, NULL, 1797857969322, NULL, 1797857969322, '');
CREATE TABLE `executions` (
  `seq` bigint(20) NOT NULL AUTO_INCREMENT,
  `tenantId` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `id` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `workspaceId` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `pipelineId` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `status` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `origin` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `starterId` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL,
  `startedById` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `claimedById` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL,
  `summary` mediumtext CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL,
  `createdAt` bigint(20) NOT NULL,
  `claimedAt` bigint(20) DEFAULT NULL,
  `finishedAt` bigint(20) DEFAULT NULL,
  PRIMARY KEY (`seq`),
  UNIQUE KEY `executions_id` (`tenantId`,`id`),
  KEY `executions_workspaceId_status_seq` (`tenantId`,`workspaceId`,`status`,`seq`),
  KEY `executions_finishedAt_createdAt` (`finishedAt`,`createdAt`),
  KEY `executions_by_tenantId` (`tenantId`,`seq`),
  KEY `executions_by_workspaceId` (`tenantId`,`workspaceId`,`seq`),
  KEY `executions_by_pipelineId` (`tenantId`,`pipelineId`,`seq`),
  CONSTRAINT `executions_pipelineId_fk` FOREIGN KEY (`tenantId`, `pipelineId`) REFERENCES `pipelines` (`tenantId`, `id`) ON DELETE CASCADE ON UPDATE NO ACTION
) ENGINE=InnoDB AUTO_INCREMENT=2 DEFAULT CHARSET=latin1 COLLATE=latin1_swedish_ci;
INSERT INTO executions VALUES (1, 'ten_6a91ba8415fb43ae47cc6124a80b', 'exe_3dc592eb034be34a87b6a42a6d3f', 'wsp_c3f5e367b32c13f4513bf5266644', 'pip_52a782f0c6d9b56f2a9b5b64f63a', 'FAILURE', 'GATEKEEPER', 'gat_ce202aa05cc44599c46371e53d58', 'usr_f6eab6267e7efd7068be84633f9a', 'usr_f6eab6267e7efd7068be84633f9a', 'Sample', 1797857969322, 1797857969322, 1797857969322);
CREATE TABLE `gatekeeper_calls` (
  `seq` bigint(20) NOT NULL AUTO_INCREMENT,
  `tenantId` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `id` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `gatekeeperId` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `idempotencyHash` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL,
  `executionIdsJson` mediumtext CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `createdAt` bigint(20) NOT NULL,
  PRIMARY KEY (`seq`),
  UNIQUE KEY `gatekeeper_calls_id` (`tenantId`,`id`),
  UNIQUE KEY `gatekeeper_calls_gatekeeperId_idempotencyHash` (`tenantId`,`gatekeeperId`,`idempotencyHash`),
  KEY `gatekeeper_calls_createdAt` (`createdAt`),
  CONSTRAINT `gatekeeper_calls_gatekeeperId_fk` FOREIGN KEY (`tenantId`, `gatekeeperId`) REFERENCES `gatekeepers` (`tenantId`, `id`) ON DELETE CASCADE ON UPDATE NO ACTION
) ENGINE=InnoDB AUTO_INCREMENT=2 DEFAULT CHARSET=latin1 COLLATE=latin1_swedish_ci;
INSERT INTO gatekeeper_calls VALUES (1, 'ten_6a91ba8415fb43ae47cc6124a80b', 'cal_30409119ea40a0dc8ad299c1229e', 'gat_ce202aa05cc44599c46371e53d58', 'af2bdbe1aa9b6ec1e2ade1d694f41fc71a831d0268e9891562113d8a62add1bf', '[\"exe_3dc592eb034be34a87b6a42a6d3f\"]', 1797857969322);
CREATE TABLE `gatekeeper_pipelines` (
  `seq` bigint(20) NOT NULL AUTO_INCREMENT,
  `tenantId` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `parentId` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `childId` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `position` int(11) NOT NULL,
  PRIMARY KEY (`seq`),
  UNIQUE KEY `gatekeeper_pipelines_parentId_position` (`tenantId`,`parentId`,`position`),
  KEY `gatekeeper_pipelines_childId_parentId` (`tenantId`,`childId`,`parentId`),
  CONSTRAINT `gatekeeper_pipelines_childId_fk` FOREIGN KEY (`tenantId`, `childId`) REFERENCES `pipelines` (`tenantId`, `id`) ON DELETE NO ACTION ON UPDATE NO ACTION,
  CONSTRAINT `gatekeeper_pipelines_parentId_fk` FOREIGN KEY (`tenantId`, `parentId`) REFERENCES `gatekeepers` (`tenantId`, `id`) ON DELETE CASCADE ON UPDATE NO ACTION
) ENGINE=InnoDB AUTO_INCREMENT=2 DEFAULT CHARSET=latin1 COLLATE=latin1_swedish_ci;
INSERT INTO gatekeeper_pipelines VALUES (1, 'ten_6a91ba8415fb43ae47cc6124a80b', 'gat_ce202aa05cc44599c46371e53d58', 'pip_52a782f0c6d9b56f2a9b5b64f63a', 0);
CREATE TABLE `gatekeeper_receivers` (
  `seq` bigint(20) NOT NULL AUTO_INCREMENT,
  `tenantId` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `parentId` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `childId` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `position` int(11) NOT NULL,
  PRIMARY KEY (`seq`),
  UNIQUE KEY `gatekeeper_receivers_parentId_position` (`tenantId`,`parentId`,`position`),
  KEY `gatekeeper_receivers_childId_parentId` (`tenantId`,`childId`,`parentId`),
  CONSTRAINT `gatekeeper_receivers_childId_fk` FOREIGN KEY (`tenantId`, `childId`) REFERENCES `receivers` (`tenantId`, `id`) ON DELETE NO ACTION ON UPDATE NO ACTION,
  CONSTRAINT `gatekeeper_receivers_parentId_fk` FOREIGN KEY (`tenantId`, `parentId`) REFERENCES `gatekeepers` (`tenantId`, `id`) ON DELETE CASCADE ON UPDATE NO ACTION
) ENGINE=InnoDB AUTO_INCREMENT=2 DEFAULT CHARSET=latin1 COLLATE=latin1_swedish_ci;
INSERT INTO gatekeeper_receivers VALUES (1, 'ten_6a91ba8415fb43ae47cc6124a80b', 'gat_ce202aa05cc44599c46371e53d58', 'rcv_47c766919aa437c2c9e28b030cdd', 0);
CREATE TABLE `gatekeepers` (
  `seq` bigint(20) NOT NULL AUTO_INCREMENT,
  `tenantId` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `id` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `name` varchar(1000) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `version` int(11) NOT NULL,
  `createdAt` bigint(20) NOT NULL,
  `updatedAt` bigint(20) NOT NULL,
  `ownerId` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL,
  `key` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `description` mediumtext CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL,
  `workspaceId` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `urlHash` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL,
  `urlIssuedAt` bigint(20) DEFAULT NULL,
  `urlIssuerId` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL,
  `searchText` mediumtext CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  PRIMARY KEY (`seq`),
  UNIQUE KEY `gatekeepers_id` (`tenantId`,`id`),
  UNIQUE KEY `gatekeepers_key` (`tenantId`,`key`),
  UNIQUE KEY `gatekeepers_urlHash` (`urlHash`),
  KEY `gatekeepers_by_tenantId` (`tenantId`,`seq`),
  KEY `gatekeepers_by_ownerId` (`tenantId`,`ownerId`,`seq`),
  KEY `gatekeepers_by_workspaceId` (`tenantId`,`workspaceId`,`seq`),
  CONSTRAINT `gatekeepers_ownerId_fk` FOREIGN KEY (`tenantId`, `ownerId`) REFERENCES `users` (`tenantId`, `id`) ON DELETE NO ACTION ON UPDATE NO ACTION,
  CONSTRAINT `gatekeepers_workspaceId_fk` FOREIGN KEY (`tenantId`, `workspaceId`) REFERENCES `workspaces` (`tenantId`, `id`) ON DELETE NO ACTION ON UPDATE NO ACTION
) ENGINE=InnoDB AUTO_INCREMENT=2 DEFAULT CHARSET=latin1 COLLATE=latin1_swedish_ci;
INSERT INTO gatekeepers VALUES (1, 'ten_6a91ba8415fb43ae47cc6124a80b', 'gat_ce202aa05cc44599c46371e53d58', 'Sample Gatekeeper', 2, 1797857969322, 1797857969322, 'usr_f6eab6267e7efd7068be84633f9a', 'G-Y2K-78FF3', NULL, 'wsp_c3f5e367b32c13f4513bf5266644', '73d5d7592ad42385093e75bb65e317720f06b75e7e8294287f7406191beb1d3c', 1797857969322, 'usr_f6eab6267e7efd7068be84633f9a', 'sample gatekeeper\ng-y2k-78ff3');
CREATE TABLE `memberships` (
  `seq` bigint(20) NOT NULL AUTO_INCREMENT,
  `tenantId` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `workspaceId` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `userId` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `role` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `roleSince` bigint(20) NOT NULL,
  PRIMARY KEY (`seq`),
  UNIQUE KEY `memberships_userId_workspaceId` (`tenantId`,`userId`,`workspaceId`),
  KEY `memberships_userId_role_workspaceId` (`tenantId`,`userId`,`role`,`workspaceId`),
  KEY `memberships_by_workspaceId` (`tenantId`,`workspaceId`,`seq`),
  CONSTRAINT `memberships_userId_fk` FOREIGN KEY (`tenantId`, `userId`) REFERENCES `users` (`tenantId`, `id`) ON DELETE NO ACTION ON UPDATE NO ACTION,
  CONSTRAINT `memberships_workspaceId_fk` FOREIGN KEY (`tenantId`, `workspaceId`) REFERENCES `workspaces` (`tenantId`, `id`) ON DELETE NO ACTION ON UPDATE NO ACTION
) ENGINE=InnoDB AUTO_INCREMENT=4 DEFAULT CHARSET=latin1 COLLATE=latin1_swedish_ci;
INSERT INTO memberships VALUES (1, 'ten_6a91ba8415fb43ae47cc6124a80b', 'wsp_c3f5e367b32c13f4513bf5266644', 'usr_6e7edf7186c3939d24b258530e51', 'ADMIN', 1797857969322);
INSERT INTO memberships VALUES (2, 'ten_6a91ba8415fb43ae47cc6124a80b', 'wsp_c3f5e367b32c13f4513bf5266644', 'usr_f6eab6267e7efd7068be84633f9a', 'MEMBER', 1797857969322);
INSERT INTO memberships VALUES (3, 'ten_6a91ba8415fb43ae47cc6124a80b', 'wsp_c3f5e367b32c13f4513bf5266644', 'usr_705cb031f0e257c1046dd4adf7c8', 'MEMBER', 1797857969322);
CREATE TABLE `migrations` (
  `id` int(11) NOT NULL AUTO_INCREMENT,
  `timestamp` bigint(20) NOT NULL,
  `name` varchar(255) NOT NULL,
  PRIMARY KEY (`id`)
) ENGINE=InnoDB AUTO_INCREMENT=2 DEFAULT CHARSET=latin1 COLLATE=latin1_swedish_ci;
INSERT INTO migrations VALUES (1, 1797850000000, 'CreateTables1797850000000');
CREATE TABLE `passwords` (
  `seq` bigint(20) NOT NULL AUTO_INCREMENT,
  `tenantId` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `userId` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `hash` varchar(1000) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  PRIMARY KEY (`seq`),
  UNIQUE KEY `passwords_userId` (`tenantId`,`userId`),
  CONSTRAINT `passwords_userId_fk` FOREIGN KEY (`tenantId`, `userId`) REFERENCES `users` (`tenantId`, `id`) ON DELETE NO ACTION ON UPDATE NO ACTION
) ENGINE=InnoDB AUTO_INCREMENT=6 DEFAULT CHARSET=latin1 COLLATE=latin1_swedish_ci;
INSERT INTO passwords VALUES (1, 'ten_6a91ba8415fb43ae47cc6124a80b', 'usr_5aac89da216545f906ba81ce533e', '$argon2id$v=19$m=19456,t=2,p=1$TiP0vjl5f0y4Bta4Dro32w$nPWRQCyTZLsvfVwyU11p0O+wjF6jpcsTTB8sQCTqGEM');
INSERT INTO passwords VALUES (2, 'ten_6a91ba8415fb43ae47cc6124a80b', 'usr_6e7edf7186c3939d24b258530e51', '$argon2id$v=19$m=19456,t=2,p=1$TiP0vjl5f0y4Bta4Dro32w$nPWRQCyTZLsvfVwyU11p0O+wjF6jpcsTTB8sQCTqGEM');
INSERT INTO passwords VALUES (3, 'ten_6a91ba8415fb43ae47cc6124a80b', 'usr_f6eab6267e7efd7068be84633f9a', '$argon2id$v=19$m=19456,t=2,p=1$TiP0vjl5f0y4Bta4Dro32w$nPWRQCyTZLsvfVwyU11p0O+wjF6jpcsTTB8sQCTqGEM');
INSERT INTO passwords VALUES (4, 'ten_6a91ba8415fb43ae47cc6124a80b', 'usr_705cb031f0e257c1046dd4adf7c8', '$argon2id$v=19$m=19456,t=2,p=1$TiP0vjl5f0y4Bta4Dro32w$nPWRQCyTZLsvfVwyU11p0O+wjF6jpcsTTB8sQCTqGEM');
CREATE TABLE `pipeline_cases` (
  `seq` bigint(20) NOT NULL AUTO_INCREMENT,
  `tenantId` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `parentId` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `childId` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `position` int(11) NOT NULL,
  PRIMARY KEY (`seq`),
  UNIQUE KEY `pipeline_cases_parentId_position` (`tenantId`,`parentId`,`position`),
  KEY `pipeline_cases_childId_parentId` (`tenantId`,`childId`,`parentId`),
  CONSTRAINT `pipeline_cases_childId_fk` FOREIGN KEY (`tenantId`, `childId`) REFERENCES `cases` (`tenantId`, `id`) ON DELETE NO ACTION ON UPDATE NO ACTION,
  CONSTRAINT `pipeline_cases_parentId_fk` FOREIGN KEY (`tenantId`, `parentId`) REFERENCES `pipelines` (`tenantId`, `id`) ON DELETE CASCADE ON UPDATE NO ACTION
) ENGINE=InnoDB AUTO_INCREMENT=2 DEFAULT CHARSET=latin1 COLLATE=latin1_swedish_ci;
INSERT INTO pipeline_cases VALUES (1, 'ten_6a91ba8415fb43ae47cc6124a80b', 'pip_52a782f0c6d9b56f2a9b5b64f63a', 'cas_32b02018cfd55f41c57ac9c0d96c', 0);
CREATE TABLE `pipelines` (
  `seq` bigint(20) NOT NULL AUTO_INCREMENT,
  `tenantId` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `id` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `name` varchar(1000) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `version` int(11) NOT NULL,
  `createdAt` bigint(20) NOT NULL,
  `updatedAt` bigint(20) NOT NULL,
  `ownerId` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL,
  `key` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `description` mediumtext CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL,
  `workspaceId` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `searchText` mediumtext CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  PRIMARY KEY (`seq`),
  UNIQUE KEY `pipelines_id` (`tenantId`,`id`),
  UNIQUE KEY `pipelines_key` (`tenantId`,`key`),
  KEY `pipelines_by_tenantId` (`tenantId`,`seq`),
  KEY `pipelines_by_ownerId` (`tenantId`,`ownerId`,`seq`),
  KEY `pipelines_by_workspaceId` (`tenantId`,`workspaceId`,`seq`),
  CONSTRAINT `pipelines_ownerId_fk` FOREIGN KEY (`tenantId`, `ownerId`) REFERENCES `users` (`tenantId`, `id`) ON DELETE NO ACTION ON UPDATE NO ACTION,
  CONSTRAINT `pipelines_workspaceId_fk` FOREIGN KEY (`tenantId`, `workspaceId`) REFERENCES `workspaces` (`tenantId`, `id`) ON DELETE NO ACTION ON UPDATE NO ACTION
) ENGINE=InnoDB AUTO_INCREMENT=2 DEFAULT CHARSET=latin1 COLLATE=latin1_swedish_ci;
INSERT INTO pipelines VALUES (1, 'ten_6a91ba8415fb43ae47cc6124a80b', 'pip_52a782f0c6d9b56f2a9b5b64f63a', 'Sample Pipeline', 1, 1797857969322, 1797857969322, 'usr_f6eab6267e7efd7068be84633f9a', 'Y2K-26AB6', NULL, 'wsp_c3f5e367b32c13f4513bf5266644', 'sample pipeline\ny2k-26ab6');
CREATE TABLE `plan_pipelines` (
  `seq` bigint(20) NOT NULL AUTO_INCREMENT,
  `tenantId` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `parentId` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `childId` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `position` int(11) NOT NULL,
  PRIMARY KEY (`seq`),
  UNIQUE KEY `plan_pipelines_parentId_position` (`tenantId`,`parentId`,`position`),
  KEY `plan_pipelines_childId_parentId` (`tenantId`,`childId`,`parentId`),
  CONSTRAINT `plan_pipelines_childId_fk` FOREIGN KEY (`tenantId`, `childId`) REFERENCES `pipelines` (`tenantId`, `id`) ON DELETE NO ACTION ON UPDATE NO ACTION,
  CONSTRAINT `plan_pipelines_parentId_fk` FOREIGN KEY (`tenantId`, `parentId`) REFERENCES `plans` (`tenantId`, `id`) ON DELETE CASCADE ON UPDATE NO ACTION
) ENGINE=InnoDB AUTO_INCREMENT=2 DEFAULT CHARSET=latin1 COLLATE=latin1_swedish_ci;
INSERT INTO plan_pipelines VALUES (1, 'ten_6a91ba8415fb43ae47cc6124a80b', 'pln_c3027dd1ff50d653ac5aa2f4f29d', 'pip_52a782f0c6d9b56f2a9b5b64f63a', 0);
CREATE TABLE `plan_receivers` (
  `seq` bigint(20) NOT NULL AUTO_INCREMENT,
  `tenantId` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `parentId` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `childId` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `position` int(11) NOT NULL,
  PRIMARY KEY (`seq`),
  UNIQUE KEY `plan_receivers_parentId_position` (`tenantId`,`parentId`,`position`),
  KEY `plan_receivers_childId_parentId` (`tenantId`,`childId`,`parentId`),
  CONSTRAINT `plan_receivers_childId_fk` FOREIGN KEY (`tenantId`, `childId`) REFERENCES `receivers` (`tenantId`, `id`) ON DELETE NO ACTION ON UPDATE NO ACTION,
  CONSTRAINT `plan_receivers_parentId_fk` FOREIGN KEY (`tenantId`, `parentId`) REFERENCES `plans` (`tenantId`, `id`) ON DELETE CASCADE ON UPDATE NO ACTION
) ENGINE=InnoDB AUTO_INCREMENT=2 DEFAULT CHARSET=latin1 COLLATE=latin1_swedish_ci;
INSERT INTO plan_receivers VALUES (1, 'ten_6a91ba8415fb43ae47cc6124a80b', 'pln_c3027dd1ff50d653ac5aa2f4f29d', 'rcv_47c766919aa437c2c9e28b030cdd', 0);
CREATE TABLE `plans` (
  `seq` bigint(20) NOT NULL AUTO_INCREMENT,
  `tenantId` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `id` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `name` varchar(1000) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `version` int(11) NOT NULL,
  `createdAt` bigint(20) NOT NULL,
  `updatedAt` bigint(20) NOT NULL,
  `ownerId` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL,
  `key` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `description` mediumtext CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL,
  `workspaceId` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `schedule` varchar(1000) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `timezone` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `nextRunAt` bigint(20) DEFAULT NULL,
  `searchText` mediumtext CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  PRIMARY KEY (`seq`),
  UNIQUE KEY `plans_id` (`tenantId`,`id`),
  UNIQUE KEY `plans_key` (`tenantId`,`key`),
  KEY `plans_nextRunAt` (`nextRunAt`),
  KEY `plans_by_tenantId` (`tenantId`,`seq`),
  KEY `plans_by_ownerId` (`tenantId`,`ownerId`,`seq`),
  KEY `plans_by_workspaceId` (`tenantId`,`workspaceId`,`seq`),
  CONSTRAINT `plans_ownerId_fk` FOREIGN KEY (`tenantId`, `ownerId`) REFERENCES `users` (`tenantId`, `id`) ON DELETE NO ACTION ON UPDATE NO ACTION,
  CONSTRAINT `plans_workspaceId_fk` FOREIGN KEY (`tenantId`, `workspaceId`) REFERENCES `workspaces` (`tenantId`, `id`) ON DELETE NO ACTION ON UPDATE NO ACTION
) ENGINE=InnoDB AUTO_INCREMENT=2 DEFAULT CHARSET=latin1 COLLATE=latin1_swedish_ci;
INSERT INTO plans VALUES (1, 'ten_6a91ba8415fb43ae47cc6124a80b', 'pln_c3027dd1ff50d653ac5aa2f4f29d', 'Sample Plan', 1, 1797857969322, 1797857969322, 'usr_f6eab6267e7efd7068be84633f9a', 'P-Y2K-8C287', NULL, 'wsp_c3f5e367b32c13f4513bf5266644', '0 3 1 1 *', 'UTC', 1798772400000, 'sample plan\np-y2k-8c287');
CREATE TABLE `rate_limits` (
  `seq` bigint(20) NOT NULL AUTO_INCREMENT,
  `bucket` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `hits` int(11) NOT NULL,
  `resetAt` bigint(20) NOT NULL,
  PRIMARY KEY (`seq`),
  UNIQUE KEY `rate_limits_bucket` (`bucket`),
  KEY `rate_limits_resetAt` (`resetAt`)
) ENGINE=InnoDB AUTO_INCREMENT=3 DEFAULT CHARSET=latin1 COLLATE=latin1_swedish_ci;
INSERT INTO rate_limits VALUES (1, 'f5890a42273c83f7c0cfa22e3aead6f35ff94225db1e3bb4c59be37536394e5b', 1, 1797858029322);
INSERT INTO rate_limits VALUES (2, '4a9de9dee489e1c33edbbfeba84716d99a22569de02cfaa979264478424c1699', 1, 1797861569322);
CREATE TABLE `receivers` (
  `seq` bigint(20) NOT NULL AUTO_INCREMENT,
  `tenantId` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `id` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `name` varchar(1000) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `version` int(11) NOT NULL,
  `createdAt` bigint(20) NOT NULL,
  `updatedAt` bigint(20) NOT NULL,
  `ownerId` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL,
  `kind` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `status` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `address` mediumtext CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `signingSecret` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL,
  `searchText` mediumtext CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  PRIMARY KEY (`seq`),
  UNIQUE KEY `receivers_id` (`tenantId`,`id`),
  KEY `receivers_by_tenantId` (`tenantId`,`seq`),
  KEY `receivers_by_ownerId` (`tenantId`,`ownerId`,`seq`),
  CONSTRAINT `receivers_ownerId_fk` FOREIGN KEY (`tenantId`, `ownerId`) REFERENCES `users` (`tenantId`, `id`) ON DELETE NO ACTION ON UPDATE NO ACTION
) ENGINE=InnoDB AUTO_INCREMENT=3 DEFAULT CHARSET=latin1 COLLATE=latin1_swedish_ci;
INSERT INTO receivers VALUES (1, 'ten_6a91ba8415fb43ae47cc6124a80b', 'rcv_47c766919aa437c2c9e28b030cdd', 'Sample NotificationReceiver', 2, 1797857969322, 1797857969322, 'usr_f6eab6267e7efd7068be84633f9a', 'EMAIL', 'ACTIVE', 'results@example.com', NULL, 'sample notificationreceiver');
INSERT INTO receivers VALUES (2, 'ten_6a91ba8415fb43ae47cc6124a80b', 'rcv_6aa20f6c8426a894ea520697b2da', 'Sample NotificationReceiver', 1, 1797857969322, 1797857969322, 'usr_f6eab6267e7efd7068be84633f9a', 'WEBHOOK', 'INACTIVE', 'https://hooks.example.com/sample', 'whsec_7Q0jGbPRg41QeLGezKVaRZ0sF5XK8uacWU88xrgu0Ao=', 'sample notificationreceiver');
CREATE TABLE `tenants` (
  `seq` bigint(20) NOT NULL AUTO_INCREMENT,
  `id` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `name` varchar(1000) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `version` int(11) NOT NULL,
  `createdAt` bigint(20) NOT NULL,
  `updatedAt` bigint(20) NOT NULL,
  `slug` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `ownerId` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL,
  `cursorKey` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `isSample` int(11) NOT NULL,
  PRIMARY KEY (`seq`),
  UNIQUE KEY `tenants_id` (`id`),
  UNIQUE KEY `tenants_slug` (`slug`)
) ENGINE=InnoDB AUTO_INCREMENT=2 DEFAULT CHARSET=latin1 COLLATE=latin1_swedish_ci;
INSERT INTO tenants VALUES (1, 'ten_6a91ba8415fb43ae47cc6124a80b', 'Sample tenant-bbc32a1097', 1, 1797857969322, 1797857969322, 'tenant-bbc32a1097', 'usr_5aac89da216545f906ba81ce533e', 'bdf179a44727426dcee067e56362def1', 0);
CREATE TABLE `users` (
  `seq` bigint(20) NOT NULL AUTO_INCREMENT,
  `tenantId` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `id` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `name` varchar(1000) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `version` int(11) NOT NULL,
  `createdAt` bigint(20) NOT NULL,
  `updatedAt` bigint(20) NOT NULL,
  `email` varchar(254) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `status` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `globalAdminSince` bigint(20) DEFAULT NULL,
  `lastActiveAt` bigint(20) DEFAULT NULL,
  `searchText` mediumtext CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  PRIMARY KEY (`seq`),
  UNIQUE KEY `users_id` (`tenantId`,`id`),
  UNIQUE KEY `users_email` (`tenantId`,`email`),
  KEY `users_globalAdminSince` (`tenantId`,`globalAdminSince`),
  KEY `users_by_tenantId` (`tenantId`,`seq`),
  KEY `users_by_status` (`tenantId`,`status`,`seq`),
  CONSTRAINT `users_tenantId_fk` FOREIGN KEY (`tenantId`) REFERENCES `tenants` (`id`) ON DELETE NO ACTION ON UPDATE NO ACTION
) ENGINE=InnoDB AUTO_INCREMENT=7 DEFAULT CHARSET=latin1 COLLATE=latin1_swedish_ci;
INSERT INTO users VALUES (1, 'ten_6a91ba8415fb43ae47cc6124a80b', 'usr_5aac89da216545f906ba81ce533e', 'Admin', 1, 1797857969322, 1797857969322, 'admin@example.com', 'ACTIVE', 1797857969322, 1797857969322, 'admin');
INSERT INTO users VALUES (2, 'ten_6a91ba8415fb43ae47cc6124a80b', 'usr_6e7edf7186c3939d24b258530e51', 'lead', 1, 1797857969322, 1797857969322, 'lead@example.com', 'ACTIVE', NULL, 1797857969322, 'lead');
INSERT INTO users VALUES (3, 'ten_6a91ba8415fb43ae47cc6124a80b', 'usr_f6eab6267e7efd7068be84633f9a', 'owner', 1, 1797857969322, 1797857969322, 'owner@example.com', 'ACTIVE', NULL, 1797857969322, 'owner');
INSERT INTO users VALUES (4, 'ten_6a91ba8415fb43ae47cc6124a80b', 'usr_705cb031f0e257c1046dd4adf7c8', 'member', 2, 1797857969322, 1797857969322, 'member@example.com', 'SUSPENDED', NULL, 1797857969322, 'member');
INSERT INTO users VALUES (5, 'ten_6a91ba8415fb43ae47cc6124a80b', 'usr_fd8f070a3784ca06a56b86ffd092', 'outsider', 2, 1797857969322, 1797857969322, 'outsider@example.com', 'DISABLED', NULL, 1797857969322, 'outsider');
INSERT INTO users VALUES (6, 'ten_6a91ba8415fb43ae47cc6124a80b', 'usr_8d2766fe4379ea2a92885bb779de', 'Invited user', 1, 1797857969322, 1797857969322, 'invited@example.com', 'INVITED', NULL, NULL, 'invited user');
CREATE TABLE `workspaces` (
  `seq` bigint(20) NOT NULL AUTO_INCREMENT,
  `tenantId` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `id` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `name` varchar(1000) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `version` int(11) NOT NULL,
  `createdAt` bigint(20) NOT NULL,
  `updatedAt` bigint(20) NOT NULL,
  `ownerId` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL,
  `key` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `description` mediumtext CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL,
  `searchText` mediumtext CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  PRIMARY KEY (`seq`),
  UNIQUE KEY `workspaces_id` (`tenantId`,`id`),
  UNIQUE KEY `workspaces_key` (`tenantId`,`key`),
  KEY `workspaces_by_tenantId` (`tenantId`,`seq`),
  KEY `workspaces_by_ownerId` (`tenantId`,`ownerId`,`seq`),
  CONSTRAINT `workspaces_ownerId_fk` FOREIGN KEY (`tenantId`, `ownerId`) REFERENCES `users` (`tenantId`, `id`) ON DELETE NO ACTION ON UPDATE NO ACTION
) ENGINE=InnoDB AUTO_INCREMENT=2 DEFAULT CHARSET=latin1 COLLATE=latin1_swedish_ci;
INSERT INTO workspaces VALUES (1, 'ten_6a91ba8415fb43ae47cc6124a80b', 'wsp_c3f5e367b32c13f4513bf5266644', 'Sample Workspace', 1, 1797857969322, 1797857969322, 'usr_6e7edf7186c3939d24b258530e51', 'Y2K', NULL, 'sample workspace\ny2k');
