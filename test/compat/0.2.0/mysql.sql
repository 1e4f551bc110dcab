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
) ENGINE=InnoDB AUTO_INCREMENT=22 DEFAULT CHARSET=latin1 COLLATE=latin1_swedish_ci;
INSERT INTO audit_events VALUES (1, 'ten_780484a5f5887593dd68ac301bf8', 'aud_e271e9340569fa79d67ce24e89e3', 1798007599621, 'createTenant', 'DONE', NULL, 0, 'Tenant', 'ten_780484a5f5887593dd68ac301bf8', 'tenant-cf5eac13ba', NULL, NULL, NULL, NULL, '{\"ownerId\":\"usr_013c6c74309f3a747b5ae2436fb3\",\"status\":\"ACTIVE\",\"isGlobalAdmin\":true}', '[]', '2414233b-fa09-4a6c-8cb9-87411b8aae12', 'createtenant\ntenant-cf5eac13ba\n');
INSERT INTO audit_events VALUES (2, 'ten_780484a5f5887593dd68ac301bf8', 'aud_5d77aba6bbad5adb94d3899f143c', 1798007599621, 'createWorkspace', 'DONE', 'usr_013c6c74309f3a747b5ae2436fb3', 2, 'Workspace', 'wsp_91a1aafe633ccfc6bf8f24060716', 'Y2K', 'wsp_91a1aafe633ccfc6bf8f24060716', NULL, NULL, NULL, '{\"ownerId\":\"usr_0f3e4bc8ec512f58541e87e47b71\",\"roles\":[{\"workspaceId\":\"wsp_91a1aafe633ccfc6bf8f24060716\",\"workspaceKey\":\"Y2K\",\"role\":\"ADMIN\"}]}', '[]', '8f251d22-1c4f-46df-ba31-2c77b7bbf8a5', 'createworkspace\ny2k\n');
INSERT INTO audit_events VALUES (3, 'ten_780484a5f5887593dd68ac301bf8', 'aud_08d401f0999e5da10aaa80060d34', 1798007599621, 'grantWorkspaceAccess', 'DONE', 'usr_0f3e4bc8ec512f58541e87e47b71', 0, 'User', 'usr_433ced645dfdc00e35070ba5d7b0', NULL, 'wsp_91a1aafe633ccfc6bf8f24060716', NULL, NULL, '{\"roles\":[]}', '{\"roles\":[{\"workspaceId\":\"wsp_91a1aafe633ccfc6bf8f24060716\",\"workspaceKey\":\"Y2K\",\"role\":\"MEMBER\"}]}', '[\"memberships\"]', '9a220b42-1026-4aa2-b7af-c5e5c642abde', 'grantworkspaceaccess\n\n');
INSERT INTO audit_events VALUES (4, 'ten_780484a5f5887593dd68ac301bf8', 'aud_79c6f7a8021ce9ec0a8dac42c2e5', 1798007599621, 'grantWorkspaceAccess', 'DONE', 'usr_0f3e4bc8ec512f58541e87e47b71', 0, 'User', 'usr_e6e1c944402d128209d80068998a', NULL, 'wsp_91a1aafe633ccfc6bf8f24060716', NULL, NULL, '{\"roles\":[]}', '{\"roles\":[{\"workspaceId\":\"wsp_91a1aafe633ccfc6bf8f24060716\",\"workspaceKey\":\"Y2K\",\"role\":\"MEMBER\"}]}', '[\"memberships\"]', '80bf6890-c306-4c9d-9148-7172ccafd4fa', 'grantworkspaceaccess\n\n');
INSERT INTO audit_events VALUES (5, 'ten_780484a5f5887593dd68ac301bf8', 'aud_a9e091a999a39db0c76b829a1c98', 1798007599621, 'createCase', 'DONE', 'usr_433ced645dfdc00e35070ba5d7b0', 0, 'Case', 'cas_f9bdd2cee6087ec0ad0603d62d3d', '3A859BBA', NULL, NULL, NULL, NULL, '{\"ownerId\":\"usr_433ced645dfdc00e35070ba5d7b0\"}', '[]', 'a172a843-86eb-4b45-bb19-79ed6b4761a1', 'createcase\n3a859bba\n');
INSERT INTO audit_events VALUES (6, 'ten_780484a5f5887593dd68ac301bf8', 'aud_b7a9fb7712da4ca52210af61e8f0', 1798007599621, 'createPipeline', 'DONE', 'usr_433ced645dfdc00e35070ba5d7b0', 0, 'Pipeline', 'pip_1bd3fb21931727b60c412e5252fb', 'Y2K-909FC', 'wsp_91a1aafe633ccfc6bf8f24060716', NULL, NULL, NULL, '{\"ownerId\":\"usr_433ced645dfdc00e35070ba5d7b0\"}', '[]', 'f972ab54-30ce-459b-9d3f-70875f0b3a03', 'createpipeline\ny2k-909fc\n');
INSERT INTO audit_events VALUES (7, 'ten_780484a5f5887593dd68ac301bf8', 'aud_25032a394a0c66c1fa41272570a4', 1798007599621, 'createNotificationReceiver', 'DONE', 'usr_433ced645dfdc00e35070ba5d7b0', 0, 'NotificationReceiver', 'rcv_067d0c951eecbb8c72594a586721', NULL, NULL, NULL, NULL, NULL, '{\"ownerId\":\"usr_433ced645dfdc00e35070ba5d7b0\"}', '[]', '26c710a4-434e-44bb-abe7-d76668fc9582', 'createnotificationreceiver\n\n');
INSERT INTO audit_events VALUES (8, 'ten_780484a5f5887593dd68ac301bf8', 'aud_11fa7ab9ccce8e450d451cc321a5', 1798007599621, 'createPlan', 'DONE', 'usr_433ced645dfdc00e35070ba5d7b0', 0, 'Plan', 'pln_f7499b7123dc162be779ca591349', 'P-Y2K-C638D', 'wsp_91a1aafe633ccfc6bf8f24060716', NULL, NULL, NULL, '{\"ownerId\":\"usr_433ced645dfdc00e35070ba5d7b0\"}', '[]', 'f4a2aeae-2b44-4884-ab46-ca3546b28e73', 'createplan\np-y2k-c638d\n');
INSERT INTO audit_events VALUES (9, 'ten_780484a5f5887593dd68ac301bf8', 'aud_cc0b11d115a98bc7c4eaa00b3612', 1798007599621, 'createGatekeeper', 'DONE', 'usr_433ced645dfdc00e35070ba5d7b0', 0, 'Gatekeeper', 'gat_2ba4f7a7d31b7a3fb6d792499747', 'G-Y2K-C431A', 'wsp_91a1aafe633ccfc6bf8f24060716', NULL, NULL, NULL, '{\"ownerId\":\"usr_433ced645dfdc00e35070ba5d7b0\"}', '[]', 'c2a8f5c3-51cd-4a6e-826a-63551fd1e9da', 'creategatekeeper\ng-y2k-c431a\n');
INSERT INTO audit_events VALUES (10, 'ten_780484a5f5887593dd68ac301bf8', 'aud_24ee2b4e43ea807007f2347db34a', 1798007599621, 'createCase', 'DONE', 'usr_433ced645dfdc00e35070ba5d7b0', 0, 'Case', 'cas_8c79bbd51fe4aa456000f3e05865', '22E4ABAB', NULL, NULL, NULL, NULL, '{\"ownerId\":\"usr_433ced645dfdc00e35070ba5d7b0\"}', '[]', '9ee35571-02c5-4a0f-8a93-e1adcf19edd8', 'createcase\n22e4abab\n');
INSERT INTO audit_events VALUES (11, 'ten_780484a5f5887593dd68ac301bf8', 'aud_96dcb46e9ac0fdae40fb83959fcd', 1798007599621, 'createNotificationReceiver', 'DONE', 'usr_433ced645dfdc00e35070ba5d7b0', 0, 'NotificationReceiver', 'rcv_ed15ba1e0f0bc2ff659b5d676b9e', NULL, NULL, NULL, NULL, NULL, '{\"ownerId\":\"usr_433ced645dfdc00e35070ba5d7b0\"}', '[]', '5f2a9566-34eb-4374-a0c0-531fdff57406', 'createnotificationreceiver\n\n');
INSERT INTO audit_events VALUES (12, 'ten_780484a5f5887593dd68ac301bf8', 'aud_10fe96b7e782e84e8985bac4fba2', 1798007599621, 'activateNotificationReceiver', 'DONE', 'usr_013c6c74309f3a747b5ae2436fb3', 2, 'NotificationReceiver', 'rcv_067d0c951eecbb8c72594a586721', NULL, NULL, NULL, NULL, '{\"status\":\"INACTIVE\"}', '{\"status\":\"ACTIVE\"}', '[\"status\"]', '29d8579a-4c64-4b10-9da5-0a5535f1ae09', 'activatenotificationreceiver\n\n');
INSERT INTO audit_events VALUES (13, 'ten_780484a5f5887593dd68ac301bf8', 'aud_f5bff8d1a34fa2210fb69234f433', 1798007599621, 'issueGatekeeperUrl', 'DONE', 'usr_433ced645dfdc00e35070ba5d7b0', 0, 'Gatekeeper', 'gat_2ba4f7a7d31b7a3fb6d792499747', 'G-Y2K-C431A', 'wsp_91a1aafe633ccfc6bf8f24060716', NULL, NULL, NULL, NULL, '[\"url\"]', 'c44f14fe-a3a4-426a-a6c5-09cb7e1005e1', 'issuegatekeeperurl\ng-y2k-c431a\n');
INSERT INTO audit_events VALUES (14, 'ten_780484a5f5887593dd68ac301bf8', 'aud_12e2b73dad010e2b7a40146b35b1', 1798007599621, 'callGatekeeper', 'DONE', NULL, 0, 'Gatekeeper', 'gat_2ba4f7a7d31b7a3fb6d792499747', 'G-Y2K-C431A', 'wsp_91a1aafe633ccfc6bf8f24060716', NULL, NULL, NULL, '{\"ownerId\":\"usr_433ced645dfdc00e35070ba5d7b0\"}', '[]', 'bac2096c-e4ce-4b99-985f-5e99dcc72128', 'callgatekeeper\ng-y2k-c431a\n');
INSERT INTO audit_events VALUES (15, 'ten_780484a5f5887593dd68ac301bf8', 'aud_e114b213881e908107dbc5aa7e19', 1798007599621, 'claimExecution', 'DONE', 'usr_433ced645dfdc00e35070ba5d7b0', 0, 'Execution', 'exe_2b4cd18f438337584d5d2cb8fef7', 'Y2K-909FC', 'wsp_91a1aafe633ccfc6bf8f24060716', NULL, NULL, '{\"status\":\"QUEUED\"}', '{\"status\":\"RUNNING\"}', '[\"status\"]', '5e4037d4-177b-46a9-af80-2d6e0605faae', 'claimexecution\ny2k-909fc\n');
INSERT INTO audit_events VALUES (16, 'ten_780484a5f5887593dd68ac301bf8', 'aud_194b77fae40526120ea47ed9a84a', 1798007599621, 'finishExecution', 'DONE', 'usr_433ced645dfdc00e35070ba5d7b0', 0, 'Execution', 'exe_2b4cd18f438337584d5d2cb8fef7', 'Y2K-909FC', 'wsp_91a1aafe633ccfc6bf8f24060716', NULL, NULL, '{\"status\":\"RUNNING\"}', '{\"status\":\"FAILURE\"}', '[\"status\"]', '2698f079-3e6e-4b95-9bc4-7bf8447d5f3c', 'finishexecution\ny2k-909fc\n');
INSERT INTO audit_events VALUES (17, 'ten_780484a5f5887593dd68ac301bf8', 'aud_dbb68ef8e12691a2b636828d14f5', 1798007599621, 'suspendUser', 'DONE', 'usr_013c6c74309f3a747b5ae2436fb3', 2, 'User', 'usr_e6e1c944402d128209d80068998a', NULL, NULL, 'Sample', NULL, '{\"status\":\"ACTIVE\"}', '{\"status\":\"SUSPENDED\"}', '[\"status\"]', '806dc03a-81f9-479f-81e6-1f5f616c68f9', 'suspenduser\n\nsample');
INSERT INTO audit_events VALUES (18, 'ten_780484a5f5887593dd68ac301bf8', 'aud_10e97d0fbb85cb3084e101727180', 1798007599621, 'disableUser', 'DONE', 'usr_013c6c74309f3a747b5ae2436fb3', 2, 'User', 'usr_f08a4b3326b29d0b705a685f7136', NULL, NULL, NULL, NULL, '{\"status\":\"ACTIVE\",\"isGlobalAdmin\":false,\"roles\":[]}', '{\"status\":\"DISABLED\",\"isGlobalAdmin\":false,\"roles\":[]}', '[\"status\"]', 'cfebb10a-a79b-433e-b1de-cbce6a2d15d2', 'disableuser\n\n');
INSERT INTO audit_events VALUES (19, 'ten_780484a5f5887593dd68ac301bf8', 'aud_170513ddbc8bb37d69350bca061e', 1798007599621, 'inviteUser', 'DONE', 'usr_013c6c74309f3a747b5ae2436fb3', 0, 'User', 'usr_8edaa3aa53b99a07217fd508aa59', NULL, NULL, NULL, NULL, NULL, '{\"status\":\"INVITED\"}', '[]', '48ad3cc8-c86a-42a3-8708-7aa28077ada7', 'inviteuser\n\n');
INSERT INTO audit_events VALUES (20, 'ten_780484a5f5887593dd68ac301bf8', 'aud_7036391a81890e99621eac050065', 1798007599621, 'assignGlobalAdmin', 'DONE', 'usr_013c6c74309f3a747b5ae2436fb3', 2, 'User', 'usr_8edaa3aa53b99a07217fd508aa59', NULL, NULL, NULL, NULL, '{\"isGlobalAdmin\":false}', '{\"isGlobalAdmin\":true}', '[\"isGlobalAdmin\"]', 'def3ae82-96f3-4940-af2e-6134bf2ab2cf', 'assignglobaladmin\n\n');
INSERT INTO audit_events VALUES (21, 'ten_780484a5f5887593dd68ac301bf8', 'aud_24178bb72403f2b81ea9260de71a', 1798007599621, 'createApiToken', 'DONE', 'usr_433ced645dfdc00e35070ba5d7b0', 0, 'ApiToken', 'tok_5efaceccc497e52427262faa55d7', NULL, NULL, NULL, NULL, NULL, NULL, '[]', 'ab0ab03c-7e88-44db-89cd-a32fc523f673', 'createapitoken\n\n');
CREATE TABLE `case_labels` (
  `seq` bigint(20) NOT NULL AUTO_INCREMENT,
  `tenantId` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `caseId` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `labelHash` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `label` varchar(1000) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  PRIMARY KEY (`seq`),
  UNIQUE KEY `case_labels_caseId_labelHash` (`tenantId`,`caseId`,`labelHash`),
  KEY `case_labels_labelHash_caseId` (`tenantId`,`labelHash`,`caseId`),
  CONSTRAINT `case_labels_caseId_fk` FOREIGN KEY (`tenantId`, `caseId`) REFERENCES `cases` (`tenantId`, `id`) ON DELETE CASCADE ON UPDATE NO ACTION
) ENGINE=InnoDB AUTO_INCREMENT=2 DEFAULT CHARSET=latin1 COLLATE=latin1_swedish_ci;
INSERT INTO case_labels VALUES (1, 'ten_780484a5f5887593dd68ac301bf8', 'cas_8c79bbd51fe4aa456000f3e05865', '4a99557e4033c3539de2eb65472017cad5f9557f7a0625a09f1c3f6e2ba69c4c', 'é');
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
) ENGINE=InnoDB DEFAULT CHARSET=latin1 COLLATE=latin1_swedish_ci;
CREATE TABLE `case_versions` (
  `seq` bigint(20) NOT NULL AUTO_INCREMENT,
  `tenantId` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `version` int(11) NOT NULL,
  `usedUntil` bigint(20) NOT NULL,
  `caseId` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `key` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `name` varchar(1000) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `description` mediumtext CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL,
  `executor` varchar(1000) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL,
  `labelsJson` mediumtext CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  PRIMARY KEY (`seq`),
  UNIQUE KEY `case_versions_caseId_version` (`tenantId`,`caseId`,`version`),
  KEY `case_versions_usedUntil` (`usedUntil`)
) ENGINE=InnoDB AUTO_INCREMENT=2 DEFAULT CHARSET=latin1 COLLATE=latin1_swedish_ci;
INSERT INTO case_versions VALUES (1, 'ten_780484a5f5887593dd68ac301bf8', 1, 1798011199621, 'cas_f9bdd2cee6087ec0ad0603d62d3d', '3A859BBA', 'Sample Case', NULL, NULL, '[]');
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
  `sortName` varchar(254) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL,
  PRIMARY KEY (`seq`),
  UNIQUE KEY `cases_id` (`tenantId`,`id`),
  UNIQUE KEY `cases_key` (`tenantId`,`key`),
  KEY `cases_by_tenantId` (`tenantId`,`seq`),
  KEY `cases_by_ownerId` (`tenantId`,`ownerId`,`seq`),
  KEY `cases_by_tenantId_sortName` (`tenantId`,`sortName`,`seq`),
  KEY `cases_by_tenantId_createdAt` (`tenantId`,`createdAt`,`seq`),
  KEY `cases_by_tenantId_updatedAt` (`tenantId`,`updatedAt`,`seq`),
  KEY `cases_by_tenantId_key` (`tenantId`,`key`,`seq`),
  CONSTRAINT `cases_ownerId_fk` FOREIGN KEY (`tenantId`, `ownerId`) REFERENCES `users` (`tenantId`, `id`) ON DELETE NO ACTION ON UPDATE NO ACTION
) ENGINE=InnoDB AUTO_INCREMENT=3 DEFAULT CHARSET=latin1 COLLATE=latin1_swedish_ci;
INSERT INTO cases VALUES (1, 'ten_780484a5f5887593dd68ac301bf8', 'cas_f9bdd2cee6087ec0ad0603d62d3d', 'Sample Case', 1, 1798007599621, 1798007599621, 'usr_433ced645dfdc00e35070ba5d7b0', '3A859BBA', NULL, NULL, '[]', 'samplecase\n3a859bba', 'sample case');
INSERT INTO cases VALUES (2, 'ten_780484a5f5887593dd68ac301bf8', 'cas_8c79bbd51fe4aa456000f3e05865', '示例 😀', 1, 1798007599621, 1798007599621, 'usr_433ced645dfdc00e35070ba5d7b0', '22E4ABAB', 'It\'s\na \\ sample', NULL, '[\"é\"]', '示例😀\n22e4abab', '示例 😀');
CREATE TABLE `changes` (
  `seq` bigint(20) NOT NULL AUTO_INCREMENT,
  `tenantId` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `kind` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `subjectId` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `workspaceId` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL,
  `pipelineId` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL,
  `status` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL,
  `createdAt` bigint(20) NOT NULL,
  PRIMARY KEY (`seq`),
  KEY `changes_createdAt` (`createdAt`)
) ENGINE=InnoDB AUTO_INCREMENT=21 DEFAULT CHARSET=latin1 COLLATE=latin1_swedish_ci;
INSERT INTO changes VALUES (1, 'ten_780484a5f5887593dd68ac301bf8', 'RIGHTS', '', NULL, NULL, NULL, 1798007599621);
INSERT INTO changes VALUES (2, 'ten_780484a5f5887593dd68ac301bf8', 'RIGHTS', '', NULL, NULL, NULL, 1798007599621);
INSERT INTO changes VALUES (3, 'ten_780484a5f5887593dd68ac301bf8', 'RIGHTS', '', NULL, NULL, NULL, 1798007599621);
INSERT INTO changes VALUES (4, 'ten_780484a5f5887593dd68ac301bf8', 'RIGHTS', '', NULL, NULL, NULL, 1798007599621);
INSERT INTO changes VALUES (5, 'ten_780484a5f5887593dd68ac301bf8', 'ACCESS', 'usr_0f3e4bc8ec512f58541e87e47b71', NULL, NULL, NULL, 1798007599621);
INSERT INTO changes VALUES (6, 'ten_780484a5f5887593dd68ac301bf8', 'RIGHTS', '', NULL, NULL, NULL, 1798007599621);
INSERT INTO changes VALUES (7, 'ten_780484a5f5887593dd68ac301bf8', 'ACCESS', 'usr_433ced645dfdc00e35070ba5d7b0', NULL, NULL, NULL, 1798007599621);
INSERT INTO changes VALUES (8, 'ten_780484a5f5887593dd68ac301bf8', 'RIGHTS', '', NULL, NULL, NULL, 1798007599621);
INSERT INTO changes VALUES (9, 'ten_780484a5f5887593dd68ac301bf8', 'ACCESS', 'usr_e6e1c944402d128209d80068998a', NULL, NULL, NULL, 1798007599621);
INSERT INTO changes VALUES (10, 'ten_780484a5f5887593dd68ac301bf8', 'RIGHTS', '', NULL, NULL, NULL, 1798007599621);
INSERT INTO changes VALUES (11, 'ten_780484a5f5887593dd68ac301bf8', 'RIGHTS', '', NULL, NULL, NULL, 1798007599621);
INSERT INTO changes VALUES (12, 'ten_780484a5f5887593dd68ac301bf8', 'RIGHTS', '', NULL, NULL, NULL, 1798007599621);
INSERT INTO changes VALUES (13, 'ten_780484a5f5887593dd68ac301bf8', 'EXECUTION', 'exe_2b4cd18f438337584d5d2cb8fef7', 'wsp_91a1aafe633ccfc6bf8f24060716', 'pip_1bd3fb21931727b60c412e5252fb', 'QUEUED', 1798007599621);
INSERT INTO changes VALUES (14, 'ten_780484a5f5887593dd68ac301bf8', 'EXECUTION', 'exe_2b4cd18f438337584d5d2cb8fef7', 'wsp_91a1aafe633ccfc6bf8f24060716', 'pip_1bd3fb21931727b60c412e5252fb', 'RUNNING', 1798007599621);
INSERT INTO changes VALUES (15, 'ten_780484a5f5887593dd68ac301bf8', 'EXECUTION', 'exe_2b4cd18f438337584d5d2cb8fef7', 'wsp_91a1aafe633ccfc6bf8f24060716', 'pip_1bd3fb21931727b60c412e5252fb', 'FAILURE', 1798007599621);
INSERT INTO changes VALUES (16, 'ten_780484a5f5887593dd68ac301bf8', 'RIGHTS', '', NULL, NULL, NULL, 1798007599621);
INSERT INTO changes VALUES (17, 'ten_780484a5f5887593dd68ac301bf8', 'RIGHTS', '', NULL, NULL, NULL, 1798007599621);
INSERT INTO changes VALUES (18, 'ten_780484a5f5887593dd68ac301bf8', 'RIGHTS', '', NULL, NULL, NULL, 1798007599621);
INSERT INTO changes VALUES (19, 'ten_780484a5f5887593dd68ac301bf8', 'ACCESS', 'usr_8edaa3aa53b99a07217fd508aa59', NULL, NULL, NULL, 1798007599621);
INSERT INTO changes VALUES (20, 'ten_780484a5f5887593dd68ac301bf8', 'RIGHTS', '', NULL, NULL, NULL, 1798007599621);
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
INSERT INTO credentials VALUES (1, 'ten_780484a5f5887593dd68ac301bf8', 'crd_5bff69c8b863d1bc343f87f690ba', 'usr_013c6c74309f3a747b5ae2436fb3', 'SESSION', '27fcc60040861a875aad98b54cd2a571560371286e2869a2811c29a4107d8cd8', '', NULL, 1798007599621, 1798050799621, 1798007599621, NULL, '');
INSERT INTO credentials VALUES (2, 'ten_780484a5f5887593dd68ac301bf8', 'crd_86bb4fd05c0cad3e49c648821572', 'usr_0f3e4bc8ec512f58541e87e47b71', 'SESSION', 'ee5b5ded8be5cf3146a8c8f569eeaf4757081188b9174238e6477c155b664596', '', NULL, 1798007599621, 1798050799621, 1798007599621, NULL, '');
INSERT INTO credentials VALUES (3, 'ten_780484a5f5887593dd68ac301bf8', 'crd_7dfc17a07a0914c0b23e68968baf', 'usr_433ced645dfdc00e35070ba5d7b0', 'SESSION', '29740373f1f3621768534762d4bfa9669989a19dc3f1a092ec43a6f76a039c40', '', NULL, 1798007599621, 1798050799621, 1798007599621, NULL, '');
INSERT INTO credentials VALUES (6, 'ten_780484a5f5887593dd68ac301bf8', 'crd_f318b890ecc3dc59c19d0ef7cb0f', 'usr_8edaa3aa53b99a07217fd508aa59', 'INVITATION', 'f2676202fae948c32a6836dfa3939284a8e3c121175516354aa7c7b95ba96650', '', 'usr_013c6c74309f3a747b5ae2436fb3', 1798007599621, 1798612399621, NULL, NULL, '');
INSERT INTO credentials VALUES (7, 'ten_780484a5f5887593dd68ac301bf8', 'tok_5efaceccc497e52427262faa55d7', 'usr_433ced645dfdc00e35070ba5d7b0', 'API_TOKEN', 'c84793c26fa16398a28f3890ae974ea1632c645738b9c18622bd3be6b9d14a0f', 'Sample', NULL, 1798007599621, NULL, 1798007599621, NULL, 'sample');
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
INSERT INTO deliveries VALUES (1, 'ten_780484a5f5887593dd68ac301bf8', 'dlv_d6ea5fa7e0058579e168f50fea1b', 'rcv_067d0c951eecbb8c72594a586721', 'rcv_067d0c951eecbb8c72594a586721', 'exe_2b4cd18f438337584d5d2cb8fef7', 'SENT', 1, NULL, 1798007599621, NULL, 1798007599621, '');
INSERT INTO deliveries VALUES (2, 'ten_780484a5f5887593dd68ac301bf8', 'lnk_88c85fa4227b21e5e4afddb7663f', 'usr_8edaa3aa53b99a07217fd508aa59', NULL, 'crd_f318b890ecc3dc59c19d0ef7cb0f', 'SENT', 1, NULL, 1798007599621, NULL, 1798007599621, '');
CREATE TABLE `execution_cases` (
  `seq` bigint(20) NOT NULL AUTO_INCREMENT,
  `tenantId` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `executionId` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `versionsJson` mediumtext CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  PRIMARY KEY (`seq`),
  UNIQUE KEY `execution_cases_executionId` (`tenantId`,`executionId`),
  CONSTRAINT `execution_cases_executionId_fk` FOREIGN KEY (`tenantId`, `executionId`) REFERENCES `executions` (`tenantId`, `id`) ON DELETE CASCADE ON UPDATE NO ACTION
) ENGINE=InnoDB AUTO_INCREMENT=2 DEFAULT CHARSET=latin1 COLLATE=latin1_swedish_ci;
INSERT INTO execution_cases VALUES (1, 'ten_780484a5f5887593dd68ac301bf8', 'exe_2b4cd18f438337584d5d2cb8fef7', '[1]');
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
  KEY `executions_createdAt` (`tenantId`,`createdAt`),
  CONSTRAINT `executions_pipelineId_fk` FOREIGN KEY (`tenantId`, `pipelineId`) REFERENCES `pipelines` (`tenantId`, `id`) ON DELETE CASCADE ON UPDATE NO ACTION
) ENGINE=InnoDB AUTO_INCREMENT=2 DEFAULT CHARSET=latin1 COLLATE=latin1_swedish_ci;
INSERT INTO executions VALUES (1, 'ten_780484a5f5887593dd68ac301bf8', 'exe_2b4cd18f438337584d5d2cb8fef7', 'wsp_91a1aafe633ccfc6bf8f24060716', 'pip_1bd3fb21931727b60c412e5252fb', 'FAILURE', 'GATEKEEPER', 'gat_2ba4f7a7d31b7a3fb6d792499747', 'usr_433ced645dfdc00e35070ba5d7b0', 'usr_433ced645dfdc00e35070ba5d7b0', 'Sample', 1798007599621, 1798007599621, 1798007599621);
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
INSERT INTO gatekeeper_calls VALUES (1, 'ten_780484a5f5887593dd68ac301bf8', 'cal_3f09c4e8ba16cf6b1d122f4ec190', 'gat_2ba4f7a7d31b7a3fb6d792499747', 'af2bdbe1aa9b6ec1e2ade1d694f41fc71a831d0268e9891562113d8a62add1bf', '[\"exe_2b4cd18f438337584d5d2cb8fef7\"]', 1798007599621);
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
INSERT INTO gatekeeper_pipelines VALUES (1, 'ten_780484a5f5887593dd68ac301bf8', 'gat_2ba4f7a7d31b7a3fb6d792499747', 'pip_1bd3fb21931727b60c412e5252fb', 0);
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
INSERT INTO gatekeeper_receivers VALUES (1, 'ten_780484a5f5887593dd68ac301bf8', 'gat_2ba4f7a7d31b7a3fb6d792499747', 'rcv_067d0c951eecbb8c72594a586721', 0);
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
  `sortName` varchar(254) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL,
  PRIMARY KEY (`seq`),
  UNIQUE KEY `gatekeepers_id` (`tenantId`,`id`),
  UNIQUE KEY `gatekeepers_key` (`tenantId`,`key`),
  UNIQUE KEY `gatekeepers_urlHash` (`urlHash`),
  KEY `gatekeepers_by_tenantId` (`tenantId`,`seq`),
  KEY `gatekeepers_by_ownerId` (`tenantId`,`ownerId`,`seq`),
  KEY `gatekeepers_by_workspaceId` (`tenantId`,`workspaceId`,`seq`),
  KEY `gatekeepers_by_workspaceId_sortName` (`tenantId`,`workspaceId`,`sortName`,`seq`),
  KEY `gatekeepers_by_workspaceId_createdAt` (`tenantId`,`workspaceId`,`createdAt`,`seq`),
  KEY `gatekeepers_by_workspaceId_updatedAt` (`tenantId`,`workspaceId`,`updatedAt`,`seq`),
  KEY `gatekeepers_by_workspaceId_key` (`tenantId`,`workspaceId`,`key`,`seq`),
  CONSTRAINT `gatekeepers_ownerId_fk` FOREIGN KEY (`tenantId`, `ownerId`) REFERENCES `users` (`tenantId`, `id`) ON DELETE NO ACTION ON UPDATE NO ACTION,
  CONSTRAINT `gatekeepers_workspaceId_fk` FOREIGN KEY (`tenantId`, `workspaceId`) REFERENCES `workspaces` (`tenantId`, `id`) ON DELETE NO ACTION ON UPDATE NO ACTION
) ENGINE=InnoDB AUTO_INCREMENT=2 DEFAULT CHARSET=latin1 COLLATE=latin1_swedish_ci;
INSERT INTO gatekeepers VALUES (1, 'ten_780484a5f5887593dd68ac301bf8', 'gat_2ba4f7a7d31b7a3fb6d792499747', 'Sample Gatekeeper', 2, 1798007599621, 1798007599621, 'usr_433ced645dfdc00e35070ba5d7b0', 'G-Y2K-C431A', NULL, 'wsp_91a1aafe633ccfc6bf8f24060716', 'fa84e2d518996cb1080d45dc3eff52a6ead37a01cf60cfb3b382817bc41ab3ed', 1798007599621, 'usr_433ced645dfdc00e35070ba5d7b0', 'samplegatekeeper\ng-y2k-c431a', 'sample gatekeeper');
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
INSERT INTO memberships VALUES (1, 'ten_780484a5f5887593dd68ac301bf8', 'wsp_91a1aafe633ccfc6bf8f24060716', 'usr_0f3e4bc8ec512f58541e87e47b71', 'ADMIN', 1798007599621);
INSERT INTO memberships VALUES (2, 'ten_780484a5f5887593dd68ac301bf8', 'wsp_91a1aafe633ccfc6bf8f24060716', 'usr_433ced645dfdc00e35070ba5d7b0', 'MEMBER', 1798007599621);
INSERT INTO memberships VALUES (3, 'ten_780484a5f5887593dd68ac301bf8', 'wsp_91a1aafe633ccfc6bf8f24060716', 'usr_e6e1c944402d128209d80068998a', 'MEMBER', 1798007599621);
CREATE TABLE `migrations` (
  `id` int(11) NOT NULL AUTO_INCREMENT,
  `timestamp` bigint(20) NOT NULL,
  `name` varchar(255) NOT NULL,
  PRIMARY KEY (`id`)
) ENGINE=InnoDB AUTO_INCREMENT=5 DEFAULT CHARSET=latin1 COLLATE=latin1_swedish_ci;
INSERT INTO migrations VALUES (1, 1797850000000, 'CreateTables1797850000000');
INSERT INTO migrations VALUES (2, 1797990000000, 'CaseVersionsAndPromisedRoles1797990000000');
INSERT INTO migrations VALUES (3, 1798000000000, 'SearchTextAndWebhookSecrets1798000000000');
INSERT INTO migrations VALUES (4, 1798010000000, 'SortingLabelsAndChanges1798010000000');
CREATE TABLE `passwords` (
  `seq` bigint(20) NOT NULL AUTO_INCREMENT,
  `tenantId` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `userId` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `hash` varchar(1000) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  PRIMARY KEY (`seq`),
  UNIQUE KEY `passwords_userId` (`tenantId`,`userId`),
  CONSTRAINT `passwords_userId_fk` FOREIGN KEY (`tenantId`, `userId`) REFERENCES `users` (`tenantId`, `id`) ON DELETE NO ACTION ON UPDATE NO ACTION
) ENGINE=InnoDB AUTO_INCREMENT=6 DEFAULT CHARSET=latin1 COLLATE=latin1_swedish_ci;
INSERT INTO passwords VALUES (1, 'ten_780484a5f5887593dd68ac301bf8', 'usr_013c6c74309f3a747b5ae2436fb3', '$argon2id$v=19$m=19456,t=2,p=1$F1afljTkad87oI/q8l+e5A$x8foT1/+nzsgm9DTk4KAmrKlPAzUKdbBh+uMLZ6pxd4');
INSERT INTO passwords VALUES (2, 'ten_780484a5f5887593dd68ac301bf8', 'usr_0f3e4bc8ec512f58541e87e47b71', '$argon2id$v=19$m=19456,t=2,p=1$F1afljTkad87oI/q8l+e5A$x8foT1/+nzsgm9DTk4KAmrKlPAzUKdbBh+uMLZ6pxd4');
INSERT INTO passwords VALUES (3, 'ten_780484a5f5887593dd68ac301bf8', 'usr_433ced645dfdc00e35070ba5d7b0', '$argon2id$v=19$m=19456,t=2,p=1$F1afljTkad87oI/q8l+e5A$x8foT1/+nzsgm9DTk4KAmrKlPAzUKdbBh+uMLZ6pxd4');
INSERT INTO passwords VALUES (4, 'ten_780484a5f5887593dd68ac301bf8', 'usr_e6e1c944402d128209d80068998a', '$argon2id$v=19$m=19456,t=2,p=1$F1afljTkad87oI/q8l+e5A$x8foT1/+nzsgm9DTk4KAmrKlPAzUKdbBh+uMLZ6pxd4');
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
INSERT INTO pipeline_cases VALUES (1, 'ten_780484a5f5887593dd68ac301bf8', 'pip_1bd3fb21931727b60c412e5252fb', 'cas_f9bdd2cee6087ec0ad0603d62d3d', 0);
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
  `sortName` varchar(254) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL,
  PRIMARY KEY (`seq`),
  UNIQUE KEY `pipelines_id` (`tenantId`,`id`),
  UNIQUE KEY `pipelines_key` (`tenantId`,`key`),
  KEY `pipelines_by_tenantId` (`tenantId`,`seq`),
  KEY `pipelines_by_ownerId` (`tenantId`,`ownerId`,`seq`),
  KEY `pipelines_by_workspaceId` (`tenantId`,`workspaceId`,`seq`),
  KEY `pipelines_by_workspaceId_sortName` (`tenantId`,`workspaceId`,`sortName`,`seq`),
  KEY `pipelines_by_workspaceId_createdAt` (`tenantId`,`workspaceId`,`createdAt`,`seq`),
  KEY `pipelines_by_workspaceId_updatedAt` (`tenantId`,`workspaceId`,`updatedAt`,`seq`),
  KEY `pipelines_by_workspaceId_key` (`tenantId`,`workspaceId`,`key`,`seq`),
  CONSTRAINT `pipelines_ownerId_fk` FOREIGN KEY (`tenantId`, `ownerId`) REFERENCES `users` (`tenantId`, `id`) ON DELETE NO ACTION ON UPDATE NO ACTION,
  CONSTRAINT `pipelines_workspaceId_fk` FOREIGN KEY (`tenantId`, `workspaceId`) REFERENCES `workspaces` (`tenantId`, `id`) ON DELETE NO ACTION ON UPDATE NO ACTION
) ENGINE=InnoDB AUTO_INCREMENT=2 DEFAULT CHARSET=latin1 COLLATE=latin1_swedish_ci;
INSERT INTO pipelines VALUES (1, 'ten_780484a5f5887593dd68ac301bf8', 'pip_1bd3fb21931727b60c412e5252fb', 'Sample Pipeline', 1, 1798007599621, 1798007599621, 'usr_433ced645dfdc00e35070ba5d7b0', 'Y2K-909FC', NULL, 'wsp_91a1aafe633ccfc6bf8f24060716', 'samplepipeline\ny2k-909fc', 'sample pipeline');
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
INSERT INTO plan_pipelines VALUES (1, 'ten_780484a5f5887593dd68ac301bf8', 'pln_f7499b7123dc162be779ca591349', 'pip_1bd3fb21931727b60c412e5252fb', 0);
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
INSERT INTO plan_receivers VALUES (1, 'ten_780484a5f5887593dd68ac301bf8', 'pln_f7499b7123dc162be779ca591349', 'rcv_067d0c951eecbb8c72594a586721', 0);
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
  `sortName` varchar(254) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL,
  PRIMARY KEY (`seq`),
  UNIQUE KEY `plans_id` (`tenantId`,`id`),
  UNIQUE KEY `plans_key` (`tenantId`,`key`),
  KEY `plans_nextRunAt` (`nextRunAt`),
  KEY `plans_by_tenantId` (`tenantId`,`seq`),
  KEY `plans_by_ownerId` (`tenantId`,`ownerId`,`seq`),
  KEY `plans_by_workspaceId` (`tenantId`,`workspaceId`,`seq`),
  KEY `plans_by_workspaceId_sortName` (`tenantId`,`workspaceId`,`sortName`,`seq`),
  KEY `plans_by_workspaceId_createdAt` (`tenantId`,`workspaceId`,`createdAt`,`seq`),
  KEY `plans_by_workspaceId_updatedAt` (`tenantId`,`workspaceId`,`updatedAt`,`seq`),
  KEY `plans_by_workspaceId_key` (`tenantId`,`workspaceId`,`key`,`seq`),
  CONSTRAINT `plans_ownerId_fk` FOREIGN KEY (`tenantId`, `ownerId`) REFERENCES `users` (`tenantId`, `id`) ON DELETE NO ACTION ON UPDATE NO ACTION,
  CONSTRAINT `plans_workspaceId_fk` FOREIGN KEY (`tenantId`, `workspaceId`) REFERENCES `workspaces` (`tenantId`, `id`) ON DELETE NO ACTION ON UPDATE NO ACTION
) ENGINE=InnoDB AUTO_INCREMENT=2 DEFAULT CHARSET=latin1 COLLATE=latin1_swedish_ci;
INSERT INTO plans VALUES (1, 'ten_780484a5f5887593dd68ac301bf8', 'pln_f7499b7123dc162be779ca591349', 'Sample Plan', 1, 1798007599621, 1798007599621, 'usr_433ced645dfdc00e35070ba5d7b0', 'P-Y2K-C638D', NULL, 'wsp_91a1aafe633ccfc6bf8f24060716', '0 3 1 1 *', 'UTC', 1798772400000, 'sampleplan\np-y2k-c638d', 'sample plan');
CREATE TABLE `promised_roles` (
  `seq` bigint(20) NOT NULL AUTO_INCREMENT,
  `tenantId` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `userId` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `workspaceId` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL,
  `givenAs` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `role` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `giverId` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL,
  PRIMARY KEY (`seq`),
  KEY `promised_roles_userId` (`tenantId`,`userId`),
  CONSTRAINT `promised_roles_userId_fk` FOREIGN KEY (`tenantId`, `userId`) REFERENCES `users` (`tenantId`, `id`) ON DELETE NO ACTION ON UPDATE NO ACTION
) ENGINE=InnoDB AUTO_INCREMENT=2 DEFAULT CHARSET=latin1 COLLATE=latin1_swedish_ci;
INSERT INTO promised_roles VALUES (1, 'ten_780484a5f5887593dd68ac301bf8', 'usr_8edaa3aa53b99a07217fd508aa59', NULL, 'GLOBAL_ADMIN', 'GLOBAL_ADMIN', 'usr_013c6c74309f3a747b5ae2436fb3');
CREATE TABLE `rate_limits` (
  `seq` bigint(20) NOT NULL AUTO_INCREMENT,
  `bucket` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `hits` int(11) NOT NULL,
  `resetAt` bigint(20) NOT NULL,
  PRIMARY KEY (`seq`),
  UNIQUE KEY `rate_limits_bucket` (`bucket`),
  KEY `rate_limits_resetAt` (`resetAt`)
) ENGINE=InnoDB AUTO_INCREMENT=3 DEFAULT CHARSET=latin1 COLLATE=latin1_swedish_ci;
INSERT INTO rate_limits VALUES (1, '3091c62b17f59829c674a266c847f50fda8d67ec4cd1d56916a661a7af73784e', 1, 1798007659621);
INSERT INTO rate_limits VALUES (2, '61b53906277c75bd8979a4450dac6e3097e7fd924a5cbcb956162a09fc0810e1', 1, 1798011199621);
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
  `formerSecret` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL,
  `formerSecretUntil` bigint(20) DEFAULT NULL,
  `pausedUntil` bigint(20) DEFAULT NULL,
  `sortName` varchar(254) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL,
  PRIMARY KEY (`seq`),
  UNIQUE KEY `receivers_id` (`tenantId`,`id`),
  KEY `receivers_by_tenantId` (`tenantId`,`seq`),
  KEY `receivers_by_ownerId` (`tenantId`,`ownerId`,`seq`),
  KEY `receivers_by_tenantId_sortName` (`tenantId`,`sortName`,`seq`),
  KEY `receivers_by_tenantId_createdAt` (`tenantId`,`createdAt`,`seq`),
  KEY `receivers_by_tenantId_updatedAt` (`tenantId`,`updatedAt`,`seq`),
  CONSTRAINT `receivers_ownerId_fk` FOREIGN KEY (`tenantId`, `ownerId`) REFERENCES `users` (`tenantId`, `id`) ON DELETE NO ACTION ON UPDATE NO ACTION
) ENGINE=InnoDB AUTO_INCREMENT=3 DEFAULT CHARSET=latin1 COLLATE=latin1_swedish_ci;
INSERT INTO receivers VALUES (1, 'ten_780484a5f5887593dd68ac301bf8', 'rcv_067d0c951eecbb8c72594a586721', 'Sample NotificationReceiver', 2, 1798007599621, 1798007599621, 'usr_433ced645dfdc00e35070ba5d7b0', 'EMAIL', 'ACTIVE', 'results@example.com', NULL, 'samplenotificationreceiver', NULL, NULL, NULL, 'sample notificationreceiver');
INSERT INTO receivers VALUES (2, 'ten_780484a5f5887593dd68ac301bf8', 'rcv_ed15ba1e0f0bc2ff659b5d676b9e', 'Sample NotificationReceiver', 1, 1798007599621, 1798007599621, 'usr_433ced645dfdc00e35070ba5d7b0', 'WEBHOOK', 'INACTIVE', 'https://hooks.example.com/sample', 'whsec_GQSzieVBU4y4XOQPjXWh2TqfFFfWnmwZOtfBFsFBMbU=', 'samplenotificationreceiver', NULL, NULL, NULL, 'sample notificationreceiver');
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
INSERT INTO tenants VALUES (1, 'ten_780484a5f5887593dd68ac301bf8', 'Sample tenant-cf5eac13ba', 1, 1798007599621, 1798007599621, 'tenant-cf5eac13ba', 'usr_013c6c74309f3a747b5ae2436fb3', 'b365f6206a15e1907e2288755e64b9de', 0);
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
  `addressSearchText` mediumtext CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL,
  `sortName` varchar(254) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL,
  PRIMARY KEY (`seq`),
  UNIQUE KEY `users_id` (`tenantId`,`id`),
  UNIQUE KEY `users_email` (`tenantId`,`email`),
  KEY `users_globalAdminSince` (`tenantId`,`globalAdminSince`),
  KEY `users_by_tenantId` (`tenantId`,`seq`),
  KEY `users_by_status` (`tenantId`,`status`,`seq`),
  KEY `users_by_tenantId_sortName` (`tenantId`,`sortName`,`seq`),
  KEY `users_by_tenantId_createdAt` (`tenantId`,`createdAt`,`seq`),
  KEY `users_by_tenantId_updatedAt` (`tenantId`,`updatedAt`,`seq`),
  CONSTRAINT `users_tenantId_fk` FOREIGN KEY (`tenantId`) REFERENCES `tenants` (`id`) ON DELETE NO ACTION ON UPDATE NO ACTION
) ENGINE=InnoDB AUTO_INCREMENT=7 DEFAULT CHARSET=latin1 COLLATE=latin1_swedish_ci;
INSERT INTO users VALUES (1, 'ten_780484a5f5887593dd68ac301bf8', 'usr_013c6c74309f3a747b5ae2436fb3', 'Admin', 1, 1798007599621, 1798007599621, 'admin@example.com', 'ACTIVE', 1798007599621, 1798007599621, 'admin', 'admin@example.com', 'admin');
INSERT INTO users VALUES (2, 'ten_780484a5f5887593dd68ac301bf8', 'usr_0f3e4bc8ec512f58541e87e47b71', 'lead', 1, 1798007599621, 1798007599621, 'lead@example.com', 'ACTIVE', NULL, 1798007599621, 'lead', 'lead@example.com', 'lead');
INSERT INTO users VALUES (3, 'ten_780484a5f5887593dd68ac301bf8', 'usr_433ced645dfdc00e35070ba5d7b0', 'owner', 1, 1798007599621, 1798007599621, 'owner@example.com', 'ACTIVE', NULL, 1798007599621, 'owner', 'owner@example.com', 'owner');
INSERT INTO users VALUES (4, 'ten_780484a5f5887593dd68ac301bf8', 'usr_e6e1c944402d128209d80068998a', 'member', 2, 1798007599621, 1798007599621, 'member@example.com', 'SUSPENDED', NULL, 1798007599621, 'member', 'member@example.com', 'member');
INSERT INTO users VALUES (5, 'ten_780484a5f5887593dd68ac301bf8', 'usr_f08a4b3326b29d0b705a685f7136', 'outsider', 2, 1798007599621, 1798007599621, 'outsider@example.com', 'DISABLED', NULL, 1798007599621, 'outsider', 'outsider@example.com', 'outsider');
INSERT INTO users VALUES (6, 'ten_780484a5f5887593dd68ac301bf8', 'usr_8edaa3aa53b99a07217fd508aa59', 'Invited user', 2, 1798007599621, 1798007599621, 'invited@example.com', 'INVITED', 1798007599621, NULL, 'inviteduser', 'invited@example.com', 'invited user');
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
  `sortName` varchar(254) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL,
  PRIMARY KEY (`seq`),
  UNIQUE KEY `workspaces_id` (`tenantId`,`id`),
  UNIQUE KEY `workspaces_key` (`tenantId`,`key`),
  KEY `workspaces_by_tenantId` (`tenantId`,`seq`),
  KEY `workspaces_by_ownerId` (`tenantId`,`ownerId`,`seq`),
  KEY `workspaces_by_tenantId_sortName` (`tenantId`,`sortName`,`seq`),
  KEY `workspaces_by_tenantId_createdAt` (`tenantId`,`createdAt`,`seq`),
  KEY `workspaces_by_tenantId_updatedAt` (`tenantId`,`updatedAt`,`seq`),
  KEY `workspaces_by_tenantId_key` (`tenantId`,`key`,`seq`),
  CONSTRAINT `workspaces_ownerId_fk` FOREIGN KEY (`tenantId`, `ownerId`) REFERENCES `users` (`tenantId`, `id`) ON DELETE NO ACTION ON UPDATE NO ACTION
) ENGINE=InnoDB AUTO_INCREMENT=2 DEFAULT CHARSET=latin1 COLLATE=latin1_swedish_ci;
INSERT INTO workspaces VALUES (1, 'ten_780484a5f5887593dd68ac301bf8', 'wsp_91a1aafe633ccfc6bf8f24060716', 'Sample Workspace', 1, 1798007599621, 1798007599621, 'usr_0f3e4bc8ec512f58541e87e47b71', 'Y2K', NULL, 'sampleworkspace\ny2k', 'sample workspace');
