SET NAMES utf8mb4, foreign_key_checks = 0;
CREATE TABLE `access_requests` (
  `seq` bigint(20) NOT NULL AUTO_INCREMENT,
  `tenantId` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `id` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `ownerId` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `key` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `workspaceId` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL,
  `role` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `reason` mediumtext CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `expiresAt` bigint(20) DEFAULT NULL,
  `status` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `createdAt` bigint(20) NOT NULL,
  `lapsesAt` bigint(20) NOT NULL,
  `decidedAt` bigint(20) DEFAULT NULL,
  `deciderId` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL,
  `decisionReason` mediumtext CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL,
  PRIMARY KEY (`seq`),
  UNIQUE KEY `access_requests_id` (`tenantId`,`id`),
  KEY `access_requests_lapsesAt` (`lapsesAt`),
  KEY `access_requests_by_tenantId` (`tenantId`,`seq`),
  KEY `access_requests_by_ownerId` (`tenantId`,`ownerId`,`seq`),
  KEY `access_requests_by_status` (`tenantId`,`status`,`seq`),
  CONSTRAINT `access_requests_ownerId_fk` FOREIGN KEY (`tenantId`, `ownerId`) REFERENCES `users` (`tenantId`, `id`) ON DELETE NO ACTION ON UPDATE NO ACTION
) ENGINE=InnoDB AUTO_INCREMENT=2 DEFAULT CHARSET=latin1 COLLATE=latin1_swedish_ci;
INSERT INTO access_requests VALUES (1, 'ten_6696c19b0516babfc8abff9fac80', 'req_14cbc6f29af40ecc1a1c153363bd', 'usr_7a73bb8f8170aa1f1ff1c0ec3aa7', 'Y2K', 'wsp_966b24585bad71120d0915ba7851', 'ADMIN', 'Sample', 1783675200475, 'PENDING', 1781083200475, 1781688000475, NULL, NULL, NULL);
CREATE TABLE `announced_migrations` (
  `name` varchar(190) NOT NULL,
  `isIgnorable` int(11) NOT NULL,
  PRIMARY KEY (`name`)
) ENGINE=InnoDB DEFAULT CHARSET=latin1 COLLATE=latin1_swedish_ci;
INSERT INTO announced_migrations VALUES ('CaseVersionsAndPromisedRoles1797990000000', 0);
INSERT INTO announced_migrations VALUES ('CreateTables1797850000000', 0);
INSERT INTO announced_migrations VALUES ('EndingRolesAndCertifications1798030000000', 0);
INSERT INTO announced_migrations VALUES ('MailQueuesAndAuditIndexes1798072000000', 0);
INSERT INTO announced_migrations VALUES ('MatrixVersions1798020000000', 0);
INSERT INTO announced_migrations VALUES ('RepairRowsOfOldServers1798071000000', 0);
INSERT INTO announced_migrations VALUES ('SearchIndex1798050000000', 0);
INSERT INTO announced_migrations VALUES ('SearchTextAndWebhookSecrets1798000000000', 0);
INSERT INTO announced_migrations VALUES ('SecondFactorsAndSecrets1798080000000', 0);
INSERT INTO announced_migrations VALUES ('ServiceAccountsInputsAndResults1798095000000', 0);
INSERT INTO announced_migrations VALUES ('ShutOutOldServers1798070000000', 0);
INSERT INTO announced_migrations VALUES ('SingleSignOnAndScim1798040000000', 0);
INSERT INTO announced_migrations VALUES ('SortingLabelsAndChanges1798010000000', 0);
INSERT INTO announced_migrations VALUES ('Stoppages1798090000000', 0);
INSERT INTO announced_migrations VALUES ('UrlTokensAndAddressers1798060000000', 0);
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
  KEY `audit_events_by_targetId` (`tenantId`,`targetId`,`seq`),
  KEY `audit_events_by_outcome` (`tenantId`,`outcome`,`seq`),
  KEY `audit_events_by_action_outcome` (`tenantId`,`action`,`outcome`,`seq`),
  KEY `audit_events_by_actorId_outcome` (`tenantId`,`actorId`,`outcome`,`seq`),
  KEY `audit_events_by_actorId_action_outcome` (`tenantId`,`actorId`,`action`,`outcome`,`seq`),
  KEY `audit_events_createdAt` (`tenantId`,`createdAt`)
) ENGINE=InnoDB AUTO_INCREMENT=42 DEFAULT CHARSET=latin1 COLLATE=latin1_swedish_ci;
INSERT INTO audit_events VALUES (1, 'ten_6696c19b0516babfc8abff9fac80', 'aud_1f51d5ebf67b57f108a4b5e78997', 1781083200475, 'createTenant', 'DONE', NULL, 0, 'Tenant', 'ten_6696c19b0516babfc8abff9fac80', 'tenant-99e9c96c1b', NULL, NULL, NULL, NULL, '{\"ownerId\":\"usr_1183cfc08f84ab2948af7ecf0e85\",\"status\":\"ACTIVE\",\"isGlobalAdmin\":true}', '[]', '618843e6-6aba-4440-b02b-3f33d058d92c', 'createtenant\ntenant-99e9c96c1b\n');
INSERT INTO audit_events VALUES (2, 'ten_6696c19b0516babfc8abff9fac80', 'aud_06b551329e048b95c52a0f152b3b', 1781083200475, 'createWorkspace', 'DONE', 'usr_1183cfc08f84ab2948af7ecf0e85', 2, 'Workspace', 'wsp_966b24585bad71120d0915ba7851', 'Y2K', 'wsp_966b24585bad71120d0915ba7851', NULL, NULL, NULL, '{\"ownerId\":\"usr_76d2be41527451cfc99132d664dc\",\"roles\":[{\"workspaceId\":\"wsp_966b24585bad71120d0915ba7851\",\"workspaceKey\":\"Y2K\",\"role\":\"ADMIN\"}]}', '[]', 'c1c57e5d-797c-4233-9c1f-d498bc06350f', 'createworkspace\ny2k\n');
INSERT INTO audit_events VALUES (3, 'ten_6696c19b0516babfc8abff9fac80', 'aud_e4cdf803da292ffaa74c2479ca1c', 1781083200475, 'grantWorkspaceAccess', 'DONE', 'usr_76d2be41527451cfc99132d664dc', 0, 'User', 'usr_7a73bb8f8170aa1f1ff1c0ec3aa7', NULL, 'wsp_966b24585bad71120d0915ba7851', NULL, NULL, '{\"roles\":[]}', '{\"roles\":[{\"workspaceId\":\"wsp_966b24585bad71120d0915ba7851\",\"workspaceKey\":\"Y2K\",\"role\":\"MEMBER\"}]}', '[\"memberships\"]', 'd84639f2-b4ec-4745-aa43-cc81333f4686', 'grantworkspaceaccess\n\n');
INSERT INTO audit_events VALUES (4, 'ten_6696c19b0516babfc8abff9fac80', 'aud_a2df5950f51225853479227f77f3', 1781083200475, 'grantWorkspaceAccess', 'DONE', 'usr_76d2be41527451cfc99132d664dc', 0, 'User', 'usr_51e67caf25c3d9ae4a64442984dd', NULL, 'wsp_966b24585bad71120d0915ba7851', NULL, NULL, '{\"roles\":[]}', '{\"roles\":[{\"workspaceId\":\"wsp_966b24585bad71120d0915ba7851\",\"workspaceKey\":\"Y2K\",\"role\":\"MEMBER\"}]}', '[\"memberships\"]', 'e0608318-86dd-4c4f-b19f-7a49dfee9925', 'grantworkspaceaccess\n\n');
INSERT INTO audit_events VALUES (5, 'ten_6696c19b0516babfc8abff9fac80', 'aud_e76737c6e163553975ac5e6bfb0a', 1781083200475, 'createCase', 'DONE', 'usr_7a73bb8f8170aa1f1ff1c0ec3aa7', 0, 'Case', 'cas_c8ec976683919e93fd6808e1097a', '8599131D', NULL, NULL, NULL, NULL, '{\"ownerId\":\"usr_7a73bb8f8170aa1f1ff1c0ec3aa7\"}', '[]', '99d3d69c-4b56-4acc-81be-326aa86cafe7', 'createcase\n8599131d\n');
INSERT INTO audit_events VALUES (6, 'ten_6696c19b0516babfc8abff9fac80', 'aud_849f34d9747b333c2c97bbfa6a50', 1781083200475, 'createPipeline', 'DONE', 'usr_7a73bb8f8170aa1f1ff1c0ec3aa7', 0, 'Pipeline', 'pip_6a317bb367b64f93c1cf9e482a93', 'Y2K-DF9ED', 'wsp_966b24585bad71120d0915ba7851', NULL, NULL, NULL, '{\"ownerId\":\"usr_7a73bb8f8170aa1f1ff1c0ec3aa7\"}', '[]', '68db579e-4710-4a74-b376-9122d9a994bd', 'createpipeline\ny2k-df9ed\n');
INSERT INTO audit_events VALUES (7, 'ten_6696c19b0516babfc8abff9fac80', 'aud_2192e7aa03bca83bd6a046c5806a', 1781083200475, 'createNotificationReceiver', 'DONE', 'usr_7a73bb8f8170aa1f1ff1c0ec3aa7', 0, 'NotificationReceiver', 'rcv_27ffd03588d4f5f10359efcf26a0', NULL, NULL, NULL, NULL, NULL, '{\"ownerId\":\"usr_7a73bb8f8170aa1f1ff1c0ec3aa7\"}', '[]', 'd96317d3-26df-4fa2-b85b-e4843c5d7b29', 'createnotificationreceiver\n\n');
INSERT INTO audit_events VALUES (8, 'ten_6696c19b0516babfc8abff9fac80', 'aud_505d463e681808c4148987cffc0d', 1781083200475, 'createPlan', 'DONE', 'usr_7a73bb8f8170aa1f1ff1c0ec3aa7', 0, 'Plan', 'pln_6377601eb6a2a2a646f99b22a506', 'P-Y2K-64DBF', 'wsp_966b24585bad71120d0915ba7851', NULL, NULL, NULL, '{\"ownerId\":\"usr_7a73bb8f8170aa1f1ff1c0ec3aa7\"}', '[]', '510ac44c-8859-44dc-a8a0-1dc76c2046f1', 'createplan\np-y2k-64dbf\n');
INSERT INTO audit_events VALUES (9, 'ten_6696c19b0516babfc8abff9fac80', 'aud_7d5bc36dba1f98b09fb8a2aa0e6d', 1781083200475, 'createGatekeeper', 'DONE', 'usr_7a73bb8f8170aa1f1ff1c0ec3aa7', 0, 'Gatekeeper', 'gat_56b47f0854014c531dd5282bc9bd', 'G-Y2K-896F9', 'wsp_966b24585bad71120d0915ba7851', NULL, NULL, NULL, '{\"ownerId\":\"usr_7a73bb8f8170aa1f1ff1c0ec3aa7\"}', '[]', 'b95ee809-f563-4232-a952-8a95e6d68ad1', 'creategatekeeper\ng-y2k-896f9\n');
INSERT INTO audit_events VALUES (10, 'ten_6696c19b0516babfc8abff9fac80', 'aud_36149c8a4f2797500ad0bfe8ec68', 1781083200475, 'applyMatrix', 'DONE', NULL, 0, 'Tenant', 'ten_6696c19b0516babfc8abff9fac80', 'tenant-99e9c96c1b', NULL, 'Sample', NULL, '{\"matrixDigest\":\"d490b3ab2a1e9c555475338e35470d7ef6a977edef78409df3f2ba095d3184e2\"}', '{\"matrixDigest\":\"b76e8aaa3b7e93a9e8248577eeb4723111e930877ff3bba376860d58a408cecd\",\"matrixVersion\":1}', '[\"Tenant.edit_matrix\"]', '5feab7b0-1e64-4d89-badc-8014de7be1cf', 'applymatrix\ntenant-99e9c96c1b\nsample');
INSERT INTO audit_events VALUES (11, 'ten_6696c19b0516babfc8abff9fac80', 'aud_fdc41a5e87d8147645e5ce38037a', 1781083200475, 'createCase', 'DONE', 'usr_7a73bb8f8170aa1f1ff1c0ec3aa7', 0, 'Case', 'cas_2438b49fadbf4b262d7128f3c428', 'C5EF7DFD', NULL, NULL, NULL, NULL, '{\"ownerId\":\"usr_7a73bb8f8170aa1f1ff1c0ec3aa7\"}', '[]', 'ac640514-44eb-4841-b4eb-40160b2b0663', 'createcase\nc5ef7dfd\n');
INSERT INTO audit_events VALUES (12, 'ten_6696c19b0516babfc8abff9fac80', 'aud_596473e5c0b48489c37038d28025', 1781083200475, 'createNotificationReceiver', 'DONE', 'usr_7a73bb8f8170aa1f1ff1c0ec3aa7', 0, 'NotificationReceiver', 'rcv_dd7bf3280bbcc11d1e3bbefaeeeb', NULL, NULL, NULL, NULL, NULL, '{\"ownerId\":\"usr_7a73bb8f8170aa1f1ff1c0ec3aa7\"}', '[]', '0de9578e-f54b-42a5-887b-152bdd621d62', 'createnotificationreceiver\n\n');
INSERT INTO audit_events VALUES (13, 'ten_6696c19b0516babfc8abff9fac80', 'aud_0f0d4641eac8847167541aa88501', 1781083200475, 'activateNotificationReceiver', 'DONE', 'usr_1183cfc08f84ab2948af7ecf0e85', 2, 'NotificationReceiver', 'rcv_27ffd03588d4f5f10359efcf26a0', NULL, NULL, NULL, NULL, '{\"status\":\"INACTIVE\"}', '{\"status\":\"ACTIVE\"}', '[\"status\"]', 'fa5d04ec-6632-421f-9b1e-5faed9e5ab4a', 'activatenotificationreceiver\n\n');
INSERT INTO audit_events VALUES (14, 'ten_6696c19b0516babfc8abff9fac80', 'aud_623d082ae604ce9f5df3e7895a9d', 1781083200475, 'issueGatekeeperUrl', 'DONE', 'usr_7a73bb8f8170aa1f1ff1c0ec3aa7', 0, 'Gatekeeper', 'gat_56b47f0854014c531dd5282bc9bd', 'G-Y2K-896F9', 'wsp_966b24585bad71120d0915ba7851', NULL, NULL, NULL, NULL, '[\"url\"]', '0ff95a40-a887-4513-97d8-caa9a0ac172d', 'issuegatekeeperurl\ng-y2k-896f9\n');
INSERT INTO audit_events VALUES (15, 'ten_6696c19b0516babfc8abff9fac80', 'aud_3eb794b268e369faaae60cd19fe1', 1781083200475, 'callGatekeeper', 'DONE', NULL, 0, 'Gatekeeper', 'gat_56b47f0854014c531dd5282bc9bd', 'G-Y2K-896F9', 'wsp_966b24585bad71120d0915ba7851', NULL, NULL, NULL, '{\"ownerId\":\"usr_7a73bb8f8170aa1f1ff1c0ec3aa7\"}', '[]', 'c6a652bc-398c-4e86-bf01-65e77b5e64f5', 'callgatekeeper\ng-y2k-896f9\n');
INSERT INTO audit_events VALUES (16, 'ten_6696c19b0516babfc8abff9fac80', 'aud_7e7851184b1c966546b6ae4a329e', 1781083200475, 'claimExecution', 'DONE', 'usr_7a73bb8f8170aa1f1ff1c0ec3aa7', 0, 'Execution', 'exe_606ee491f42ad02d992556c584f4', 'Y2K-DF9ED', 'wsp_966b24585bad71120d0915ba7851', NULL, NULL, '{\"status\":\"QUEUED\"}', '{\"status\":\"RUNNING\"}', '[\"status\"]', 'd10add3d-752f-42a9-9429-22149a7a2d23', 'claimexecution\ny2k-df9ed\n');
INSERT INTO audit_events VALUES (17, 'ten_6696c19b0516babfc8abff9fac80', 'aud_cc2eb18ef437026a0e71c334b6a7', 1781083200475, 'finishExecution', 'DONE', 'usr_7a73bb8f8170aa1f1ff1c0ec3aa7', 0, 'Execution', 'exe_606ee491f42ad02d992556c584f4', 'Y2K-DF9ED', 'wsp_966b24585bad71120d0915ba7851', NULL, NULL, '{\"status\":\"RUNNING\"}', '{\"status\":\"FAILURE\"}', '[\"status\"]', '549e68f1-e57e-41cc-a626-ea54a1fb0782', 'finishexecution\ny2k-df9ed\n');
INSERT INTO audit_events VALUES (18, 'ten_6696c19b0516babfc8abff9fac80', 'aud_cb4a7d069e818dd23494a16eaa2f', 1781083200475, 'triggerPipeline', 'DONE', 'usr_7a73bb8f8170aa1f1ff1c0ec3aa7', 0, 'Execution', 'exe_eaa318ef622bb32dfb7385f451fe', 'Y2K-DF9ED', 'wsp_966b24585bad71120d0915ba7851', NULL, NULL, NULL, '{\"status\":\"QUEUED\"}', '[]', 'e0fd92e8-5af1-4daf-93a6-c7c72fc8e713', 'triggerpipeline\ny2k-df9ed\n');
INSERT INTO audit_events VALUES (19, 'ten_6696c19b0516babfc8abff9fac80', 'aud_5aadf93ac1b6e9104f6b97c28053', 1781083200475, 'claimExecution', 'DONE', 'usr_7a73bb8f8170aa1f1ff1c0ec3aa7', 0, 'Execution', 'exe_eaa318ef622bb32dfb7385f451fe', 'Y2K-DF9ED', 'wsp_966b24585bad71120d0915ba7851', NULL, NULL, '{\"status\":\"QUEUED\"}', '{\"status\":\"RUNNING\"}', '[\"status\"]', 'bb08d7aa-3ddf-4637-a9fd-b235101e43db', 'claimexecution\ny2k-df9ed\n');
INSERT INTO audit_events VALUES (20, 'ten_6696c19b0516babfc8abff9fac80', 'aud_5f311fdc8d3fb34a49459c157a8f', 1781083200475, 'reportResults', 'DONE', 'usr_7a73bb8f8170aa1f1ff1c0ec3aa7', 0, 'Execution', 'exe_eaa318ef622bb32dfb7385f451fe', 'Y2K-DF9ED', 'wsp_966b24585bad71120d0915ba7851', NULL, NULL, NULL, NULL, '[\"results\"]', '1ce1a2da-d5f2-40d9-8e9b-1ba012da9e8d', 'reportresults\ny2k-df9ed\n');
INSERT INTO audit_events VALUES (21, 'ten_6696c19b0516babfc8abff9fac80', 'aud_8122d0193a579cc97325f5d242e8', 1781083200475, 'finishExecution', 'DONE', 'usr_7a73bb8f8170aa1f1ff1c0ec3aa7', 0, 'Execution', 'exe_eaa318ef622bb32dfb7385f451fe', 'Y2K-DF9ED', 'wsp_966b24585bad71120d0915ba7851', NULL, NULL, '{\"status\":\"RUNNING\"}', '{\"status\":\"SUCCESS\"}', '[\"status\"]', 'b6c20222-7384-4975-92c8-da122213bf53', 'finishexecution\ny2k-df9ed\n');
INSERT INTO audit_events VALUES (22, 'ten_6696c19b0516babfc8abff9fac80', 'aud_0900f3fbb5fda369d02eff774353', 1781083200475, 'createServiceAccount', 'DONE', 'usr_76d2be41527451cfc99132d664dc', 0, 'User', 'usr_7ff90d383d05ed3981465ee531ea', NULL, 'wsp_966b24585bad71120d0915ba7851', NULL, NULL, '{\"roles\":[]}', '{\"status\":\"ACTIVE\",\"roles\":[{\"workspaceId\":\"wsp_966b24585bad71120d0915ba7851\",\"workspaceKey\":\"Y2K\",\"role\":\"MEMBER\"}]}', '[\"memberships\"]', '2fa4e4f5-74b9-4549-ae73-29916c53468c', 'createserviceaccount\n\n');
INSERT INTO audit_events VALUES (23, 'ten_6696c19b0516babfc8abff9fac80', 'aud_8607ad27ad12a8052d6d75252a64', 1781083200475, 'createServiceToken', 'DONE', 'usr_76d2be41527451cfc99132d664dc', 0, 'ApiToken', 'tok_5f907fe7a6255bedf39e75c3d1ef', NULL, 'wsp_966b24585bad71120d0915ba7851', NULL, NULL, NULL, '{\"ownerId\":\"usr_7ff90d383d05ed3981465ee531ea\",\"tokenPermissions\":[\"PIPELINE_LIST\"],\"tokenWorkspaceIds\":[\"wsp_966b24585bad71120d0915ba7851\"]}', '[]', '607dd55b-6469-46fa-bc4c-82e3ed2b8a85', 'createservicetoken\n\n');
INSERT INTO audit_events VALUES (24, 'ten_6696c19b0516babfc8abff9fac80', 'aud_cf634cd69a9ad5a7a7e4af6a52f2', 1781083200475, 'startSecondFactor', 'DONE', 'usr_76d2be41527451cfc99132d664dc', 0, 'User', 'usr_76d2be41527451cfc99132d664dc', NULL, NULL, NULL, NULL, NULL, NULL, '[]', 'd35217d9-3103-45c2-83d3-0d1cc67224ad', 'startsecondfactor\n\n');
INSERT INTO audit_events VALUES (25, 'ten_6696c19b0516babfc8abff9fac80', 'aud_c75970a2f26fac8213a76014eafb', 1781083200475, 'confirmSecondFactor', 'DONE', 'usr_76d2be41527451cfc99132d664dc', 0, 'User', 'usr_76d2be41527451cfc99132d664dc', NULL, NULL, NULL, NULL, NULL, NULL, '[\"secondFactor\"]', '5821cb8f-7036-417c-8e38-e739942988ae', 'confirmsecondfactor\n\n');
INSERT INTO audit_events VALUES (26, 'ten_6696c19b0516babfc8abff9fac80', 'aud_f3cab182f2ee55327f8257aafbbf', 1781083200475, 'createPlan', 'DONE', 'usr_51e67caf25c3d9ae4a64442984dd', 0, 'Plan', 'pln_d5c62b200346c86d9cccfcb35f38', 'P-Y2K-B0377', 'wsp_966b24585bad71120d0915ba7851', NULL, NULL, NULL, '{\"ownerId\":\"usr_51e67caf25c3d9ae4a64442984dd\"}', '[]', '7c34d272-7f6f-4b47-a50c-3936bcacb63b', 'createplan\np-y2k-b0377\n');
INSERT INTO audit_events VALUES (27, 'ten_6696c19b0516babfc8abff9fac80', 'aud_31233d0119aa6d9617cadf4db5c1', 1781083200475, 'assignWorkspaceAdmin', 'DONE', 'usr_1183cfc08f84ab2948af7ecf0e85', 2, 'User', 'usr_51e67caf25c3d9ae4a64442984dd', NULL, 'wsp_966b24585bad71120d0915ba7851', NULL, NULL, '{\"roles\":[{\"workspaceId\":\"wsp_966b24585bad71120d0915ba7851\",\"workspaceKey\":\"Y2K\",\"role\":\"MEMBER\"}]}', '{\"roles\":[{\"workspaceId\":\"wsp_966b24585bad71120d0915ba7851\",\"workspaceKey\":\"Y2K\",\"role\":\"ADMIN\",\"expiresAt\":1783675200475}]}', '[\"memberships\"]', '16e72ad6-ae0d-4da2-a15f-87bfea1839c7', 'assignworkspaceadmin\n\n');
INSERT INTO audit_events VALUES (28, 'ten_6696c19b0516babfc8abff9fac80', 'aud_f0b0a0a84523bb2e711995a585a0', 1781083200475, 'requestWorkspaceAccess', 'DONE', 'usr_7a73bb8f8170aa1f1ff1c0ec3aa7', 0, 'AccessRequest', 'req_14cbc6f29af40ecc1a1c153363bd', 'Y2K', 'wsp_966b24585bad71120d0915ba7851', 'Sample', NULL, NULL, '{\"status\":\"PENDING\",\"ownerId\":\"usr_7a73bb8f8170aa1f1ff1c0ec3aa7\"}', '[]', '7941bcfa-033a-4257-ac32-feef5f64ded6', 'requestworkspaceaccess\ny2k\nsample');
INSERT INTO audit_events VALUES (29, 'ten_6696c19b0516babfc8abff9fac80', 'aud_49181b481d9099597232106cd2e5', 1781083200475, 'startCertification', 'DONE', 'usr_1183cfc08f84ab2948af7ecf0e85', 2, 'Certification', 'crt_05758b83c9b7cc2ac8ea341adb9f', NULL, NULL, NULL, NULL, NULL, NULL, '[]', '1b5668f1-809a-43ce-9fe6-789114e07a05', 'startcertification\n\n');
INSERT INTO audit_events VALUES (30, 'ten_6696c19b0516babfc8abff9fac80', 'aud_b76c6fb9cb14d808fbb50ac42ec7', 1781083200475, 'closeCertification', 'DONE', 'usr_1183cfc08f84ab2948af7ecf0e85', 2, 'Certification', 'crt_05758b83c9b7cc2ac8ea341adb9f', NULL, NULL, NULL, NULL, NULL, NULL, '[]', 'eef71f5b-a43e-4154-8fda-3e3ea3b21631', 'closecertification\n\n');
INSERT INTO audit_events VALUES (31, 'ten_6696c19b0516babfc8abff9fac80', 'aud_cf064fd9d7c98eefc57026e7d167', 1781083200475, 'createApiToken', 'DONE', 'usr_7a73bb8f8170aa1f1ff1c0ec3aa7', 0, 'ApiToken', 'tok_5207b4da3fc5fd805ffb9ca061c3', NULL, NULL, NULL, NULL, NULL, '{\"tokenPermissions\":[\"CASE_LIST\"],\"tokenWorkspaceIds\":null}', '[]', '7725a8df-c725-4852-92cd-25d6f393b9c6', 'createapitoken\n\n');
INSERT INTO audit_events VALUES (32, 'ten_6696c19b0516babfc8abff9fac80', 'aud_09812e4e5a26b32283367cf7b1dd', 1781083200475, 'suspendUser', 'DONE', 'usr_1183cfc08f84ab2948af7ecf0e85', 2, 'User', 'usr_51e67caf25c3d9ae4a64442984dd', NULL, NULL, 'Sample', NULL, '{\"status\":\"ACTIVE\"}', '{\"status\":\"SUSPENDED\"}', '[\"status\"]', 'c16fd88f-8a7f-497f-b4ab-aef14f09f681', 'suspenduser\n\nsample');
INSERT INTO audit_events VALUES (33, 'ten_6696c19b0516babfc8abff9fac80', 'aud_0fb667f9af38d9cdadc98e0239e6', 1781083200475, 'disableUser', 'DONE', 'usr_1183cfc08f84ab2948af7ecf0e85', 2, 'User', 'usr_b7a22512136e6d70b255390dda29', NULL, NULL, NULL, NULL, '{\"status\":\"ACTIVE\",\"isGlobalAdmin\":false,\"roles\":[]}', '{\"status\":\"DISABLED\",\"isGlobalAdmin\":false,\"roles\":[]}', '[\"status\"]', 'eddfbc00-58d0-4dfd-b412-0297f55ca89d', 'disableuser\n\n');
INSERT INTO audit_events VALUES (34, 'ten_6696c19b0516babfc8abff9fac80', 'aud_1c397a51c3e1b7c4b292e32244ff', 1781083200475, 'inviteUser', 'DONE', 'usr_1183cfc08f84ab2948af7ecf0e85', 0, 'User', 'usr_8ece749edaefe7b8675278ef1e11', NULL, NULL, NULL, NULL, NULL, '{\"status\":\"INVITED\"}', '[]', 'e64598c2-1eac-4796-aea5-076ae2a0ab45', 'inviteuser\n\n');
INSERT INTO audit_events VALUES (35, 'ten_6696c19b0516babfc8abff9fac80', 'aud_868e06c8a00a56a795db8a125497', 1781083200475, 'assignGlobalAdmin', 'DONE', 'usr_1183cfc08f84ab2948af7ecf0e85', 2, 'User', 'usr_8ece749edaefe7b8675278ef1e11', NULL, NULL, NULL, NULL, '{\"isGlobalAdmin\":false}', '{\"isGlobalAdmin\":true}', '[\"isGlobalAdmin\"]', '3e34f469-73e5-4670-be85-191031d05928', 'assignglobaladmin\n\n');
INSERT INTO audit_events VALUES (36, 'ten_6696c19b0516babfc8abff9fac80', 'aud_2f7ae5937e04409a26e82fbeb47b', 1781083200475, 'createApiToken', 'DONE', 'usr_7a73bb8f8170aa1f1ff1c0ec3aa7', 0, 'ApiToken', 'tok_4818265369050bcd880bb89bcf12', NULL, NULL, NULL, NULL, NULL, NULL, '[]', '3cd15c3b-8ffc-468d-b93d-ae69b5ac1143', 'createapitoken\n\n');
INSERT INTO audit_events VALUES (37, 'ten_6696c19b0516babfc8abff9fac80', 'aud_4359dccecc4617b82ba4638b5026', 1781083200475, 'setSingleSignOn', 'DONE', NULL, 0, 'Tenant', 'ten_6696c19b0516babfc8abff9fac80', 'tenant-99e9c96c1b', NULL, '--issuer https://id.example.com --client-id sample-client', NULL, NULL, NULL, '[]', '0cd9278d-494c-435a-9b2a-09059bbc2fe4', 'setsinglesignon\ntenant-99e9c96c1b\n--issuerhttps://id.example.com--client-idsample-client');
INSERT INTO audit_events VALUES (38, 'ten_6696c19b0516babfc8abff9fac80', 'aud_c3aea17a384fa664543efbce851c', 1781083200475, 'linkIdentity', 'DONE', 'usr_7a73bb8f8170aa1f1ff1c0ec3aa7', 0, 'User', 'usr_7a73bb8f8170aa1f1ff1c0ec3aa7', NULL, NULL, 'https://id.example.com c8cd3c6427301eaf6665bccacd65ddb614527acc843a15463e3faba57124c351', NULL, NULL, NULL, '[]', '57a4fca5-8f22-46f7-b7b4-f07a17105167', 'linkidentity\n\nhttps://id.example.comc8cd3c6427301eaf6665bccacd65ddb614527acc843a15463e3faba57124c351');
INSERT INTO audit_events VALUES (39, 'ten_6696c19b0516babfc8abff9fac80', 'aud_8dc2944c69eef47799a194ac1c75', 1781083200475, 'issueScimToken', 'DONE', NULL, 0, 'Tenant', 'ten_6696c19b0516babfc8abff9fac80', 'tenant-99e9c96c1b', NULL, NULL, NULL, NULL, NULL, '[]', '00e5680e-b1e1-45d7-aef7-1a07703172fb', 'issuescimtoken\ntenant-99e9c96c1b\n');
INSERT INTO audit_events VALUES (40, 'ten_6696c19b0516babfc8abff9fac80', 'aud_966247cabe3637ba613166b3732a', 1781083200475, 'inviteUser', 'DONE', NULL, 0, 'User', 'usr_bd8237c66cdc82cdc694461b445f', NULL, NULL, 'By the directory (SCIM)', NULL, NULL, '{\"status\":\"INVITED\"}', '[]', '46b97a82-a9ba-4dbc-baeb-9e7338fe6286', 'inviteuser\n\nbythedirectory(scim)');
INSERT INTO audit_events VALUES (41, 'ten_6696c19b0516babfc8abff9fac80', 'aud_5c1d0e518b5f1e97aa0c376f9588', 1781083200475, 'suspendUser', 'DONE', NULL, 0, 'User', 'usr_bd8237c66cdc82cdc694461b445f', NULL, NULL, 'By the directory (SCIM)', NULL, '{\"status\":\"INVITED\"}', '{\"status\":\"SUSPENDED\"}', '[\"status\"]', '46b97a82-a9ba-4dbc-baeb-9e7338fe6286', 'suspenduser\n\nbythedirectory(scim)');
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
INSERT INTO case_labels VALUES (1, 'ten_6696c19b0516babfc8abff9fac80', 'cas_2438b49fadbf4b262d7128f3c428', '4a99557e4033c3539de2eb65472017cad5f9557f7a0625a09f1c3f6e2ba69c4c', 'é');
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
INSERT INTO case_versions VALUES (1, 'ten_6696c19b0516babfc8abff9fac80', 1, 1781086800475, 'cas_c8ec976683919e93fd6808e1097a', '8599131D', 'Sample Case', NULL, NULL, '[]');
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
INSERT INTO cases VALUES (1, 'ten_6696c19b0516babfc8abff9fac80', 'cas_c8ec976683919e93fd6808e1097a', 'Sample Case', 1, 1781083200475, 1781083200475, 'usr_7a73bb8f8170aa1f1ff1c0ec3aa7', '8599131D', NULL, NULL, '[]', 'samplecase\n8599131d', 'sample case');
INSERT INTO cases VALUES (2, 'ten_6696c19b0516babfc8abff9fac80', 'cas_2438b49fadbf4b262d7128f3c428', '示例 😀', 1, 1781083200475, 1781083200475, 'usr_7a73bb8f8170aa1f1ff1c0ec3aa7', 'C5EF7DFD', 'It\'s\na \\ sample', NULL, '[\"é\"]', '示例😀\nc5ef7dfd', '示例 😀');
CREATE TABLE `certification_items` (
  `seq` bigint(20) NOT NULL AUTO_INCREMENT,
  `tenantId` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `id` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `certificationId` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `userId` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `userName` varchar(1000) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `userEmail` varchar(254) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `workspaceId` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL,
  `key` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL,
  `role` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `expiresAt` bigint(20) DEFAULT NULL,
  `findingsJson` mediumtext CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `state` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `deciderId` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL,
  `deciderName` varchar(1000) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL,
  `decidedAt` bigint(20) DEFAULT NULL,
  `reason` mediumtext CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL,
  `roleAfter` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL,
  PRIMARY KEY (`seq`),
  UNIQUE KEY `certification_items_id` (`tenantId`,`id`),
  KEY `certification_items_by_certificationId` (`tenantId`,`certificationId`,`seq`),
  CONSTRAINT `certification_items_certificationId_fk` FOREIGN KEY (`tenantId`, `certificationId`) REFERENCES `certifications` (`tenantId`, `id`) ON DELETE NO ACTION ON UPDATE NO ACTION
) ENGINE=InnoDB AUTO_INCREMENT=6 DEFAULT CHARSET=latin1 COLLATE=latin1_swedish_ci;
INSERT INTO certification_items VALUES (1, 'ten_6696c19b0516babfc8abff9fac80', 'cti_ea25ff6283f9728ac789a4553b64', 'crt_05758b83c9b7cc2ac8ea341adb9f', 'usr_1183cfc08f84ab2948af7ecf0e85', 'Admin', 'admin@example.com', NULL, NULL, 'GLOBAL_ADMIN', NULL, '[{\"kind\":\"ADMIN_WITHOUT_SECOND_FACTOR\",\"message\":\"This admin signs in with a password alone.\"}]', 'UNDECIDABLE', NULL, NULL, NULL, NULL, NULL);
INSERT INTO certification_items VALUES (2, 'ten_6696c19b0516babfc8abff9fac80', 'cti_912135f46a5cefcaa85c8025d937', 'crt_05758b83c9b7cc2ac8ea341adb9f', 'usr_76d2be41527451cfc99132d664dc', 'lead', 'lead@example.com', 'wsp_966b24585bad71120d0915ba7851', 'Y2K', 'ADMIN', NULL, '[]', 'UNDECIDED', NULL, NULL, NULL, NULL, NULL);
INSERT INTO certification_items VALUES (3, 'ten_6696c19b0516babfc8abff9fac80', 'cti_6cea0acce92b9c22302a0b2724b8', 'crt_05758b83c9b7cc2ac8ea341adb9f', 'usr_7a73bb8f8170aa1f1ff1c0ec3aa7', 'owner', 'owner@example.com', 'wsp_966b24585bad71120d0915ba7851', 'Y2K', 'MEMBER', NULL, '[]', 'UNDECIDED', NULL, NULL, NULL, NULL, NULL);
INSERT INTO certification_items VALUES (4, 'ten_6696c19b0516babfc8abff9fac80', 'cti_e359d5c957aee21eda83d16184ea', 'crt_05758b83c9b7cc2ac8ea341adb9f', 'usr_51e67caf25c3d9ae4a64442984dd', 'member', 'member@example.com', 'wsp_966b24585bad71120d0915ba7851', 'Y2K', 'ADMIN', 1783675200475, '[{\"kind\":\"ADMIN_WITHOUT_SECOND_FACTOR\",\"message\":\"This admin signs in with a password alone.\"}]', 'UNDECIDED', NULL, NULL, NULL, NULL, NULL);
INSERT INTO certification_items VALUES (5, 'ten_6696c19b0516babfc8abff9fac80', 'cti_17e3f278d650203ed2514641d5e7', 'crt_05758b83c9b7cc2ac8ea341adb9f', 'usr_7ff90d383d05ed3981465ee531ea', 'Sample runner', '', 'wsp_966b24585bad71120d0915ba7851', 'Y2K', 'MEMBER', NULL, '[]', 'UNDECIDED', NULL, NULL, NULL, NULL, NULL);
CREATE TABLE `certifications` (
  `seq` bigint(20) NOT NULL AUTO_INCREMENT,
  `tenantId` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `id` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `createdAt` bigint(20) NOT NULL,
  `dueAt` bigint(20) DEFAULT NULL,
  `starterId` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `closedAt` bigint(20) DEFAULT NULL,
  `closerId` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL,
  `closerName` varchar(1000) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL,
  PRIMARY KEY (`seq`),
  UNIQUE KEY `certifications_id` (`tenantId`,`id`),
  KEY `certifications_by_tenantId` (`tenantId`,`seq`)
) ENGINE=InnoDB AUTO_INCREMENT=2 DEFAULT CHARSET=latin1 COLLATE=latin1_swedish_ci;
INSERT INTO certifications VALUES (1, 'ten_6696c19b0516babfc8abff9fac80', 'crt_05758b83c9b7cc2ac8ea341adb9f', 1781083200475, NULL, 'usr_1183cfc08f84ab2948af7ecf0e85', 1781083200475, 'usr_1183cfc08f84ab2948af7ecf0e85', 'Admin');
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
) ENGINE=InnoDB AUTO_INCREMENT=38 DEFAULT CHARSET=latin1 COLLATE=latin1_swedish_ci;
INSERT INTO changes VALUES (1, 'ten_6696c19b0516babfc8abff9fac80', 'RIGHTS', '', NULL, NULL, NULL, 1781083200475);
INSERT INTO changes VALUES (2, 'ten_6696c19b0516babfc8abff9fac80', 'RIGHTS', '', NULL, NULL, NULL, 1781083200475);
INSERT INTO changes VALUES (3, 'ten_6696c19b0516babfc8abff9fac80', 'RIGHTS', '', NULL, NULL, NULL, 1781083200475);
INSERT INTO changes VALUES (4, 'ten_6696c19b0516babfc8abff9fac80', 'RIGHTS', '', NULL, NULL, NULL, 1781083200475);
INSERT INTO changes VALUES (5, 'ten_6696c19b0516babfc8abff9fac80', 'ACCESS', 'usr_76d2be41527451cfc99132d664dc', NULL, NULL, NULL, 1781083200475);
INSERT INTO changes VALUES (6, 'ten_6696c19b0516babfc8abff9fac80', 'RIGHTS', '', NULL, NULL, NULL, 1781083200475);
INSERT INTO changes VALUES (7, 'ten_6696c19b0516babfc8abff9fac80', 'ACCESS', 'usr_7a73bb8f8170aa1f1ff1c0ec3aa7', NULL, NULL, NULL, 1781083200475);
INSERT INTO changes VALUES (8, 'ten_6696c19b0516babfc8abff9fac80', 'RIGHTS', '', NULL, NULL, NULL, 1781083200475);
INSERT INTO changes VALUES (9, 'ten_6696c19b0516babfc8abff9fac80', 'ACCESS', 'usr_51e67caf25c3d9ae4a64442984dd', NULL, NULL, NULL, 1781083200475);
INSERT INTO changes VALUES (10, 'ten_6696c19b0516babfc8abff9fac80', 'RIGHTS', '', NULL, NULL, NULL, 1781083200475);
INSERT INTO changes VALUES (11, 'ten_6696c19b0516babfc8abff9fac80', 'ACCESS', '', NULL, NULL, NULL, 1781083200475);
INSERT INTO changes VALUES (12, 'ten_6696c19b0516babfc8abff9fac80', 'RIGHTS', '', NULL, NULL, NULL, 1781083200475);
INSERT INTO changes VALUES (13, 'ten_6696c19b0516babfc8abff9fac80', 'RIGHTS', '', NULL, NULL, NULL, 1781083200475);
INSERT INTO changes VALUES (14, 'ten_6696c19b0516babfc8abff9fac80', 'RIGHTS', '', NULL, NULL, NULL, 1781083200475);
INSERT INTO changes VALUES (15, 'ten_6696c19b0516babfc8abff9fac80', 'EXECUTION', 'exe_606ee491f42ad02d992556c584f4', 'wsp_966b24585bad71120d0915ba7851', 'pip_6a317bb367b64f93c1cf9e482a93', 'QUEUED', 1781083200475);
INSERT INTO changes VALUES (16, 'ten_6696c19b0516babfc8abff9fac80', 'EXECUTION', 'exe_606ee491f42ad02d992556c584f4', 'wsp_966b24585bad71120d0915ba7851', 'pip_6a317bb367b64f93c1cf9e482a93', 'RUNNING', 1781083200475);
INSERT INTO changes VALUES (17, 'ten_6696c19b0516babfc8abff9fac80', 'EXECUTION', 'exe_606ee491f42ad02d992556c584f4', 'wsp_966b24585bad71120d0915ba7851', 'pip_6a317bb367b64f93c1cf9e482a93', 'FAILURE', 1781083200475);
INSERT INTO changes VALUES (18, 'ten_6696c19b0516babfc8abff9fac80', 'EXECUTION', 'exe_eaa318ef622bb32dfb7385f451fe', 'wsp_966b24585bad71120d0915ba7851', 'pip_6a317bb367b64f93c1cf9e482a93', 'QUEUED', 1781083200475);
INSERT INTO changes VALUES (19, 'ten_6696c19b0516babfc8abff9fac80', 'EXECUTION', 'exe_eaa318ef622bb32dfb7385f451fe', 'wsp_966b24585bad71120d0915ba7851', 'pip_6a317bb367b64f93c1cf9e482a93', 'RUNNING', 1781083200475);
INSERT INTO changes VALUES (20, 'ten_6696c19b0516babfc8abff9fac80', 'EXECUTION', 'exe_eaa318ef622bb32dfb7385f451fe', 'wsp_966b24585bad71120d0915ba7851', 'pip_6a317bb367b64f93c1cf9e482a93', 'SUCCESS', 1781083200475);
INSERT INTO changes VALUES (21, 'ten_6696c19b0516babfc8abff9fac80', 'ACCESS', 'usr_7ff90d383d05ed3981465ee531ea', NULL, NULL, NULL, 1781083200475);
INSERT INTO changes VALUES (22, 'ten_6696c19b0516babfc8abff9fac80', 'RIGHTS', '', NULL, NULL, NULL, 1781083200475);
INSERT INTO changes VALUES (23, 'ten_6696c19b0516babfc8abff9fac80', 'RIGHTS', '', NULL, NULL, NULL, 1781083200475);
INSERT INTO changes VALUES (24, 'ten_6696c19b0516babfc8abff9fac80', 'RIGHTS', '', NULL, NULL, NULL, 1781083200475);
INSERT INTO changes VALUES (25, 'ten_6696c19b0516babfc8abff9fac80', 'ACCESS', 'usr_51e67caf25c3d9ae4a64442984dd', NULL, NULL, NULL, 1781083200475);
INSERT INTO changes VALUES (26, 'ten_6696c19b0516babfc8abff9fac80', 'RIGHTS', '', NULL, NULL, NULL, 1781083200475);
INSERT INTO changes VALUES (27, 'ten_6696c19b0516babfc8abff9fac80', 'RIGHTS', '', NULL, NULL, NULL, 1781083200475);
INSERT INTO changes VALUES (28, 'ten_6696c19b0516babfc8abff9fac80', 'RIGHTS', '', NULL, NULL, NULL, 1781083200475);
INSERT INTO changes VALUES (29, 'ten_6696c19b0516babfc8abff9fac80', 'RIGHTS', '', NULL, NULL, NULL, 1781083200475);
INSERT INTO changes VALUES (30, 'ten_6696c19b0516babfc8abff9fac80', 'RIGHTS', '', NULL, NULL, NULL, 1781083200475);
INSERT INTO changes VALUES (31, 'ten_6696c19b0516babfc8abff9fac80', 'RIGHTS', '', NULL, NULL, NULL, 1781083200475);
INSERT INTO changes VALUES (32, 'ten_6696c19b0516babfc8abff9fac80', 'ACCESS', 'usr_8ece749edaefe7b8675278ef1e11', NULL, NULL, NULL, 1781083200475);
INSERT INTO changes VALUES (33, 'ten_6696c19b0516babfc8abff9fac80', 'RIGHTS', '', NULL, NULL, NULL, 1781083200475);
INSERT INTO changes VALUES (34, 'ten_6696c19b0516babfc8abff9fac80', 'RIGHTS', '', NULL, NULL, NULL, 1781083200475);
INSERT INTO changes VALUES (35, 'ten_6696c19b0516babfc8abff9fac80', 'RIGHTS', '', NULL, NULL, NULL, 1781083200475);
INSERT INTO changes VALUES (36, 'ten_6696c19b0516babfc8abff9fac80', 'RIGHTS', '', NULL, NULL, NULL, 1781083200475);
INSERT INTO changes VALUES (37, 'ten_6696c19b0516babfc8abff9fac80', 'RIGHTS', '', NULL, NULL, NULL, 1781083200475);
CREATE TABLE `credentials` (
  `seq` bigint(20) NOT NULL AUTO_INCREMENT,
  `tenantId` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `id` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `ownerId` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `kind` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `hash` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `name` varchar(1000) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `issuedById` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL,
  `createdAt` bigint(20) NOT NULL,
  `expiresAt` bigint(20) DEFAULT NULL,
  `lastUsedAt` bigint(20) DEFAULT NULL,
  `revokedAt` bigint(20) DEFAULT NULL,
  `searchText` mediumtext CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `limitsJson` mediumtext CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL,
  `clientAddress` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL,
  `remindedAt` bigint(20) DEFAULT NULL,
  `issuerLeftAt` bigint(20) DEFAULT NULL,
  PRIMARY KEY (`seq`),
  UNIQUE KEY `credentials_id` (`tenantId`,`id`),
  UNIQUE KEY `credentials_hash` (`hash`),
  KEY `credentials_issuerId` (`tenantId`,`issuedById`),
  KEY `credentials_expiresAt` (`expiresAt`),
  KEY `credentials_revokedAt` (`revokedAt`),
  KEY `credentials_by_ownerId` (`tenantId`,`ownerId`,`seq`),
  CONSTRAINT `credentials_ownerId_fk` FOREIGN KEY (`tenantId`, `ownerId`) REFERENCES `users` (`tenantId`, `id`) ON DELETE NO ACTION ON UPDATE NO ACTION
) ENGINE=InnoDB AUTO_INCREMENT=11 DEFAULT CHARSET=latin1 COLLATE=latin1_swedish_ci;
INSERT INTO credentials VALUES (1, 'ten_6696c19b0516babfc8abff9fac80', 'crd_cf622725c48c280b41451659699d', 'usr_1183cfc08f84ab2948af7ecf0e85', 'SESSION', 'f79c3a601d91b80140212c9b48a2cce76585f17900fb6416b0bce40cea63e95e', '', NULL, 1781083200475, 1781126400475, 1781083200475, NULL, '', NULL, NULL, NULL, NULL);
INSERT INTO credentials VALUES (2, 'ten_6696c19b0516babfc8abff9fac80', 'crd_faef9994a020954e6e818e9e430c', 'usr_76d2be41527451cfc99132d664dc', 'SESSION', '80ea03606c950e00e04b51b630ae0cf8989cbc7e6e9a38e04177fe1afd969244', '', NULL, 1781083200475, 1781126400475, 1781083200475, NULL, '', NULL, NULL, NULL, NULL);
INSERT INTO credentials VALUES (3, 'ten_6696c19b0516babfc8abff9fac80', 'crd_9afda00d1442fb7dc489a0eb61b5', 'usr_7a73bb8f8170aa1f1ff1c0ec3aa7', 'SESSION', '2af1bd422b9bb164d8b2f42b951f92aec9ddf8706abb97271479c70c0fe4d492', '', NULL, 1781083200475, 1781126400475, 1781083200475, NULL, '', NULL, NULL, NULL, NULL);
INSERT INTO credentials VALUES (6, 'ten_6696c19b0516babfc8abff9fac80', 'tok_5f907fe7a6255bedf39e75c3d1ef', 'usr_7ff90d383d05ed3981465ee531ea', 'API_TOKEN', '30ca3e4418d26aec7a3a064274533b102687d5e7f136cc4622d3ca412cd3d0a4', 'Sample', 'usr_76d2be41527451cfc99132d664dc', 1781083200475, NULL, 1781083200475, NULL, 'sample', '{\"permissions\":[\"PIPELINE_LIST\"],\"workspaceIds\":[\"wsp_966b24585bad71120d0915ba7851\"]}', '127.0.0.1', NULL, NULL);
INSERT INTO credentials VALUES (7, 'ten_6696c19b0516babfc8abff9fac80', 'tok_5207b4da3fc5fd805ffb9ca061c3', 'usr_7a73bb8f8170aa1f1ff1c0ec3aa7', 'API_TOKEN', 'd8ce03a3b14544fd6a1ca41d4a92358f1e3e022431eb6f230b465fc10b8495f8', 'Limited', NULL, 1781083200475, NULL, 1781083200475, NULL, 'limited', '{\"permissions\":[\"CASE_LIST\"],\"workspaceIds\":null}', '127.0.0.1', NULL, NULL);
INSERT INTO credentials VALUES (8, 'ten_6696c19b0516babfc8abff9fac80', 'crd_42399b36a430cdfbf8661027c834', 'usr_8ece749edaefe7b8675278ef1e11', 'INVITATION', '6cf02e52cfe33ee8360d9b95e9c9a3c9ca3fc98feef285bd8778abe244498438', '', 'usr_1183cfc08f84ab2948af7ecf0e85', 1781083200475, 1781688000475, NULL, NULL, '', NULL, NULL, NULL, NULL);
INSERT INTO credentials VALUES (9, 'ten_6696c19b0516babfc8abff9fac80', 'tok_4818265369050bcd880bb89bcf12', 'usr_7a73bb8f8170aa1f1ff1c0ec3aa7', 'API_TOKEN', '1a719ee22f58a8b89c835e63ac2358e3d46b3cc466112f21979d36f09e71543e', 'Sample', NULL, 1781083200475, NULL, 1781083200475, NULL, 'sample', NULL, '127.0.0.1', NULL, NULL);
INSERT INTO credentials VALUES (10, 'ten_6696c19b0516babfc8abff9fac80', 'crd_e3eb6fb4fa8f650133c05d8466c6', 'usr_7a73bb8f8170aa1f1ff1c0ec3aa7', 'SSO_CODE', 'a993febf42b2a1d5b4596cff2a13ce53ff347e0e04128ecd5fea51559691f63b', '', NULL, 1781083200475, 1781083260475, NULL, NULL, '', NULL, NULL, NULL, NULL);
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
  `queuedAt` bigint(20) NOT NULL,
  `nextAttemptAt` bigint(20) DEFAULT NULL,
  `finishedAt` bigint(20) DEFAULT NULL,
  `searchText` mediumtext CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `notice` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL,
  `queue` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL,
  PRIMARY KEY (`seq`),
  UNIQUE KEY `deliveries_id` (`tenantId`,`id`),
  KEY `deliveries_nextAttemptAt_recipientId` (`nextAttemptAt`,`recipientId`),
  KEY `deliveries_finishedAt` (`finishedAt`),
  KEY `deliveries_by_receiverId` (`tenantId`,`receiverId`,`seq`),
  KEY `deliveries_queue_nextAttemptAt` (`queue`,`tenantId`,`nextAttemptAt`),
  CONSTRAINT `deliveries_receiverId_fk` FOREIGN KEY (`tenantId`, `receiverId`) REFERENCES `receivers` (`tenantId`, `id`) ON DELETE CASCADE ON UPDATE NO ACTION
) ENGINE=InnoDB AUTO_INCREMENT=15 DEFAULT CHARSET=latin1 COLLATE=latin1_swedish_ci;
INSERT INTO deliveries VALUES (1, 'ten_6696c19b0516babfc8abff9fac80', 'dlv_f4abe627e269b92615f6e6488525', 'rcv_27ffd03588d4f5f10359efcf26a0', 'rcv_27ffd03588d4f5f10359efcf26a0', 'exe_606ee491f42ad02d992556c584f4', 'SENT', 1, NULL, 1781083200475, NULL, 1781083200475, '', NULL, NULL);
INSERT INTO deliveries VALUES (2, 'ten_6696c19b0516babfc8abff9fac80', 'lnk_a07c73fb2fb5f7481cc17ece5c4a', 'usr_76d2be41527451cfc99132d664dc', NULL, 'usr_76d2be41527451cfc99132d664dc', 'SENT', 1, NULL, 1781083200475, NULL, 1781083200475, '', 'secondFactorAdded', NULL);
INSERT INTO deliveries VALUES (3, 'ten_6696c19b0516babfc8abff9fac80', 'lnk_379a3cd1c73fca305b49f201ff29', 'usr_51e67caf25c3d9ae4a64442984dd', NULL, 'wsp_966b24585bad71120d0915ba7851', 'PENDING', 0, NULL, 1781083200475, 1783416000475, NULL, '', 'roleEndsSoon', 'NOTICE');
INSERT INTO deliveries VALUES (4, 'ten_6696c19b0516babfc8abff9fac80', 'lnk_99577ecf23c98da6e2201e12d4eb', 'req_14cbc6f29af40ecc1a1c153363bd', NULL, 'req_14cbc6f29af40ecc1a1c153363bd', 'WITHHELD', 0, 'Each of those whom it concerns gets their own.', 1781083200475, NULL, 1781083200475, 'eachofthosewhomitconcernsgetstheirown.', 'newRequest', NULL);
INSERT INTO deliveries VALUES (5, 'ten_6696c19b0516babfc8abff9fac80', 'lnk_c803d0e1d48e9db2d5ff0de25829', 'usr_7a73bb8f8170aa1f1ff1c0ec3aa7', NULL, 'req_14cbc6f29af40ecc1a1c153363bd', 'PENDING', 0, NULL, 1781083200475, 1781688000475, NULL, '', 'requestLapsed', 'NOTICE');
INSERT INTO deliveries VALUES (6, 'ten_6696c19b0516babfc8abff9fac80', 'lnk_31736af4ce47293bfd2a5fef393c', 'crt_05758b83c9b7cc2ac8ea341adb9f', NULL, 'crt_05758b83c9b7cc2ac8ea341adb9f', 'WITHHELD', 0, 'Each of those whom it concerns gets their own.', 1781083200475, NULL, 1781083200475, 'eachofthosewhomitconcernsgetstheirown.', 'newCertification', NULL);
INSERT INTO deliveries VALUES (7, 'ten_6696c19b0516babfc8abff9fac80', 'lnk_077e27fa5fa274f2df72dd011f40', 'stp_c493a13a17e69e25fbce7150dc59', NULL, 'stp_c493a13a17e69e25fbce7150dc59', 'WITHHELD', 0, 'Each of those whom it concerns gets their own.', 1781083200475, NULL, 1781083200475, 'eachofthosewhomitconcernsgetstheirown.', 'somethingStopped', NULL);
INSERT INTO deliveries VALUES (8, 'ten_6696c19b0516babfc8abff9fac80', 'lnk_6b660efe6adb209ef4759d29cef0', 'usr_8ece749edaefe7b8675278ef1e11', NULL, 'crd_42399b36a430cdfbf8661027c834', 'SENT', 1, NULL, 1781083200475, NULL, 1781083200475, '', NULL, NULL);
INSERT INTO deliveries VALUES (9, 'ten_6696c19b0516babfc8abff9fac80', 'lnk_032c65f2b98b0cb071eeb2e86456', 'usr_76d2be41527451cfc99132d664dc', NULL, 'req_14cbc6f29af40ecc1a1c153363bd', 'SENT', 1, NULL, 1781083200475, NULL, 1781083200475, '', 'requestWaits', NULL);
INSERT INTO deliveries VALUES (10, 'ten_6696c19b0516babfc8abff9fac80', 'lnk_6d7583a3dde9925b12b8be86b9fd', 'usr_51e67caf25c3d9ae4a64442984dd', NULL, 'req_14cbc6f29af40ecc1a1c153363bd', 'WITHHELD', 0, 'It no longer concerns the user.', 1781083200475, NULL, 1781083200475, 'itnolongerconcernstheuser.', 'requestWaits', NULL);
INSERT INTO deliveries VALUES (11, 'ten_6696c19b0516babfc8abff9fac80', 'lnk_d00d531d5e2972078e1b852ef8f4', 'usr_1183cfc08f84ab2948af7ecf0e85', NULL, 'crt_05758b83c9b7cc2ac8ea341adb9f', 'WITHHELD', 0, 'It no longer concerns the user.', 1781083200475, NULL, 1781083200475, 'itnolongerconcernstheuser.', 'itemsWait', NULL);
INSERT INTO deliveries VALUES (12, 'ten_6696c19b0516babfc8abff9fac80', 'lnk_27ed0284310318340e5761244aad', 'usr_76d2be41527451cfc99132d664dc', NULL, 'crt_05758b83c9b7cc2ac8ea341adb9f', 'WITHHELD', 0, 'It no longer concerns the user.', 1781083200475, NULL, 1781083200475, 'itnolongerconcernstheuser.', 'itemsWait', NULL);
INSERT INTO deliveries VALUES (13, 'ten_6696c19b0516babfc8abff9fac80', 'lnk_89c4151375b4d99f971cd5c53014', 'usr_51e67caf25c3d9ae4a64442984dd', NULL, 'stp_c493a13a17e69e25fbce7150dc59', 'WITHHELD', 0, 'It no longer concerns the user.', 1781083200475, NULL, 1781083200475, 'itnolongerconcernstheuser.', 'stoppedWorking', NULL);
INSERT INTO deliveries VALUES (14, 'ten_6696c19b0516babfc8abff9fac80', 'lnk_8ae7871fbd05d2ce670c82b134e3', 'usr_76d2be41527451cfc99132d664dc', NULL, 'stp_c493a13a17e69e25fbce7150dc59', 'SENT', 1, NULL, 1781083200475, NULL, 1781083200475, '', 'stoppedWorking', NULL);
CREATE TABLE `directory_entries` (
  `seq` bigint(20) NOT NULL AUTO_INCREMENT,
  `tenantId` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `userId` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `userName` varchar(254) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL,
  `userNameHash` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL,
  `externalId` varchar(254) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL,
  `givenName` varchar(1000) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL,
  `familyName` varchar(1000) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL,
  `formattedName` varchar(1000) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL,
  `isDeleted` int(11) NOT NULL,
  PRIMARY KEY (`seq`),
  UNIQUE KEY `directory_entries_userId` (`tenantId`,`userId`),
  UNIQUE KEY `directory_entries_userNameHash` (`tenantId`,`userNameHash`),
  KEY `directory_entries_externalId` (`tenantId`,`externalId`),
  CONSTRAINT `directory_entries_userId_fk` FOREIGN KEY (`tenantId`, `userId`) REFERENCES `users` (`tenantId`, `id`) ON DELETE NO ACTION ON UPDATE NO ACTION
) ENGINE=InnoDB AUTO_INCREMENT=2 DEFAULT CHARSET=latin1 COLLATE=latin1_swedish_ci;
INSERT INTO directory_entries VALUES (1, 'ten_6696c19b0516babfc8abff9fac80', 'usr_bd8237c66cdc82cdc694461b445f', NULL, NULL, NULL, NULL, NULL, NULL, 0);
CREATE TABLE `directory_suspensions` (
  `seq` bigint(20) NOT NULL AUTO_INCREMENT,
  `tenantId` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `userId` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `statusWithout` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  PRIMARY KEY (`seq`),
  UNIQUE KEY `directory_suspensions_userId` (`tenantId`,`userId`),
  CONSTRAINT `directory_suspensions_userId_fk` FOREIGN KEY (`tenantId`, `userId`) REFERENCES `users` (`tenantId`, `id`) ON DELETE NO ACTION ON UPDATE NO ACTION
) ENGINE=InnoDB AUTO_INCREMENT=2 DEFAULT CHARSET=latin1 COLLATE=latin1_swedish_ci;
INSERT INTO directory_suspensions VALUES (1, 'ten_6696c19b0516babfc8abff9fac80', 'usr_bd8237c66cdc82cdc694461b445f', 'INVITED');
CREATE TABLE `execution_cases` (
  `seq` bigint(20) NOT NULL AUTO_INCREMENT,
  `tenantId` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `executionId` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `versionsJson` mediumtext CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  PRIMARY KEY (`seq`),
  UNIQUE KEY `execution_cases_executionId` (`tenantId`,`executionId`),
  CONSTRAINT `execution_cases_executionId_fk` FOREIGN KEY (`tenantId`, `executionId`) REFERENCES `executions` (`tenantId`, `id`) ON DELETE CASCADE ON UPDATE NO ACTION
) ENGINE=InnoDB AUTO_INCREMENT=3 DEFAULT CHARSET=latin1 COLLATE=latin1_swedish_ci;
INSERT INTO execution_cases VALUES (1, 'ten_6696c19b0516babfc8abff9fac80', 'exe_606ee491f42ad02d992556c584f4', '[1]');
INSERT INTO execution_cases VALUES (2, 'ten_6696c19b0516babfc8abff9fac80', 'exe_eaa318ef622bb32dfb7385f451fe', '[1]');
CREATE TABLE `execution_inputs` (
  `seq` bigint(20) NOT NULL AUTO_INCREMENT,
  `tenantId` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `executionId` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `inputHash` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  PRIMARY KEY (`seq`),
  KEY `execution_inputs_executionId` (`tenantId`,`executionId`),
  KEY `execution_inputs_inputHash_executionId` (`tenantId`,`inputHash`,`executionId`),
  CONSTRAINT `execution_inputs_executionId_fk` FOREIGN KEY (`tenantId`, `executionId`) REFERENCES `executions` (`tenantId`, `id`) ON DELETE CASCADE ON UPDATE NO ACTION
) ENGINE=InnoDB AUTO_INCREMENT=2 DEFAULT CHARSET=latin1 COLLATE=latin1_swedish_ci;
INSERT INTO execution_inputs VALUES (1, 'ten_6696c19b0516babfc8abff9fac80', 'exe_eaa318ef622bb32dfb7385f451fe', 'e5a6d16b080dad8065b55fb195c8020a7263c50eef898d6c754425960f3a6e6c');
CREATE TABLE `executions` (
  `seq` bigint(20) NOT NULL AUTO_INCREMENT,
  `tenantId` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `id` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `workspaceId` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `pipelineId` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `status` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `origin` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `originId` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL,
  `startedById` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `claimedById` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL,
  `summary` mediumtext CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL,
  `createdAt` bigint(20) NOT NULL,
  `claimedAt` bigint(20) DEFAULT NULL,
  `finishedAt` bigint(20) DEFAULT NULL,
  `inputsJson` mediumtext CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL,
  `passedCount` int(11) DEFAULT NULL,
  `failedCount` int(11) DEFAULT NULL,
  `skippedCount` int(11) DEFAULT NULL,
  PRIMARY KEY (`seq`),
  UNIQUE KEY `executions_id` (`tenantId`,`id`),
  KEY `executions_workspaceId_status_seq` (`tenantId`,`workspaceId`,`status`,`seq`),
  KEY `executions_finishedAt_createdAt` (`finishedAt`,`createdAt`),
  KEY `executions_by_tenantId` (`tenantId`,`seq`),
  KEY `executions_by_workspaceId` (`tenantId`,`workspaceId`,`seq`),
  KEY `executions_by_pipelineId` (`tenantId`,`pipelineId`,`seq`),
  KEY `executions_createdAt` (`tenantId`,`createdAt`),
  CONSTRAINT `executions_pipelineId_fk` FOREIGN KEY (`tenantId`, `pipelineId`) REFERENCES `pipelines` (`tenantId`, `id`) ON DELETE CASCADE ON UPDATE NO ACTION
) ENGINE=InnoDB AUTO_INCREMENT=3 DEFAULT CHARSET=latin1 COLLATE=latin1_swedish_ci;
INSERT INTO executions VALUES (1, 'ten_6696c19b0516babfc8abff9fac80', 'exe_606ee491f42ad02d992556c584f4', 'wsp_966b24585bad71120d0915ba7851', 'pip_6a317bb367b64f93c1cf9e482a93', 'FAILURE', 'GATEKEEPER', 'gat_56b47f0854014c531dd5282bc9bd', 'usr_7a73bb8f8170aa1f1ff1c0ec3aa7', 'usr_7a73bb8f8170aa1f1ff1c0ec3aa7', 'Sample', 1781083200475, 1781083200475, 1781083200475, NULL, NULL, NULL, NULL);
INSERT INTO executions VALUES (2, 'ten_6696c19b0516babfc8abff9fac80', 'exe_eaa318ef622bb32dfb7385f451fe', 'wsp_966b24585bad71120d0915ba7851', 'pip_6a317bb367b64f93c1cf9e482a93', 'SUCCESS', 'PERSON', NULL, 'usr_7a73bb8f8170aa1f1ff1c0ec3aa7', 'usr_7a73bb8f8170aa1f1ff1c0ec3aa7', NULL, 1781083200475, 1781083200475, 1781083200475, '[{\"name\":\"commit\",\"value\":\"4f2a\"}]', 1, 0, 0);
CREATE TABLE `gatekeeper_calls` (
  `seq` bigint(20) NOT NULL AUTO_INCREMENT,
  `tenantId` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `id` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `gatekeeperId` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `idempotencyHash` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL,
  `executionIdsJson` mediumtext CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `calledAt` bigint(20) NOT NULL,
  `inputsJson` mediumtext CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL,
  PRIMARY KEY (`seq`),
  UNIQUE KEY `gatekeeper_calls_id` (`tenantId`,`id`),
  UNIQUE KEY `gatekeeper_calls_gatekeeperId_idempotencyHash` (`tenantId`,`gatekeeperId`,`idempotencyHash`),
  KEY `gatekeeper_calls_calledAt` (`calledAt`),
  CONSTRAINT `gatekeeper_calls_gatekeeperId_fk` FOREIGN KEY (`tenantId`, `gatekeeperId`) REFERENCES `gatekeepers` (`tenantId`, `id`) ON DELETE CASCADE ON UPDATE NO ACTION
) ENGINE=InnoDB AUTO_INCREMENT=2 DEFAULT CHARSET=latin1 COLLATE=latin1_swedish_ci;
INSERT INTO gatekeeper_calls VALUES (1, 'ten_6696c19b0516babfc8abff9fac80', 'cal_e2307b77c2868af0f76f03229a14', 'gat_56b47f0854014c531dd5282bc9bd', 'af2bdbe1aa9b6ec1e2ade1d694f41fc71a831d0268e9891562113d8a62add1bf', '[\"exe_606ee491f42ad02d992556c584f4\"]', 1781083200475, NULL);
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
INSERT INTO gatekeeper_pipelines VALUES (1, 'ten_6696c19b0516babfc8abff9fac80', 'gat_56b47f0854014c531dd5282bc9bd', 'pip_6a317bb367b64f93c1cf9e482a93', 0);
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
INSERT INTO gatekeeper_receivers VALUES (1, 'ten_6696c19b0516babfc8abff9fac80', 'gat_56b47f0854014c531dd5282bc9bd', 'rcv_27ffd03588d4f5f10359efcf26a0', 0);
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
  `urlCreatedAt` bigint(20) DEFAULT NULL,
  `urlIssuerId` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL,
  `searchText` mediumtext CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `sortName` varchar(254) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL,
  `shortSearchText` varchar(254) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL,
  `urlTokenId` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL,
  `urlAccountId` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL,
  `urlIssuerLeftAt` bigint(20) DEFAULT NULL,
  `inputNamesJson` mediumtext CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL,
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
  KEY `gatekeepers_by_workspaceId_shortSearchText` (`tenantId`,`workspaceId`,`seq`,`shortSearchText`),
  KEY `gatekeepers_urlIssuerId` (`tenantId`,`urlIssuerId`),
  CONSTRAINT `gatekeepers_ownerId_fk` FOREIGN KEY (`tenantId`, `ownerId`) REFERENCES `users` (`tenantId`, `id`) ON DELETE NO ACTION ON UPDATE NO ACTION,
  CONSTRAINT `gatekeepers_workspaceId_fk` FOREIGN KEY (`tenantId`, `workspaceId`) REFERENCES `workspaces` (`tenantId`, `id`) ON DELETE NO ACTION ON UPDATE NO ACTION
) ENGINE=InnoDB AUTO_INCREMENT=2 DEFAULT CHARSET=latin1 COLLATE=latin1_swedish_ci;
INSERT INTO gatekeepers VALUES (1, 'ten_6696c19b0516babfc8abff9fac80', 'gat_56b47f0854014c531dd5282bc9bd', 'Sample Gatekeeper', 2, 1781083200475, 1781083200475, 'usr_7a73bb8f8170aa1f1ff1c0ec3aa7', 'G-Y2K-896F9', NULL, 'wsp_966b24585bad71120d0915ba7851', '0239414bec84ec6f87d8bc822070a6bb1739ff34501db9bd9ae265e54d474c76', 1781083200475, 'usr_7a73bb8f8170aa1f1ff1c0ec3aa7', 'samplegatekeeper\ng-y2k-896f9', 'sample gatekeeper', 'samplegatekeeper\ng-y2k-896f9', NULL, NULL, NULL, NULL);
CREATE TABLE `matrix_versions` (
  `seq` bigint(20) NOT NULL AUTO_INCREMENT,
  `tenantId` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `id` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `number` int(11) NOT NULL,
  `createdAt` bigint(20) NOT NULL,
  `actorId` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL,
  `operator` varchar(1000) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL,
  `reason` mediumtext CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `digest` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `followsServer` int(11) NOT NULL,
  `cellsJson` mediumtext CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `changesJson` mediumtext CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  PRIMARY KEY (`seq`),
  UNIQUE KEY `matrix_versions_id` (`tenantId`,`id`),
  UNIQUE KEY `matrix_versions_number` (`tenantId`,`number`),
  KEY `matrix_versions_by_tenantId` (`tenantId`,`seq`)
) ENGINE=InnoDB AUTO_INCREMENT=2 DEFAULT CHARSET=latin1 COLLATE=latin1_swedish_ci;
INSERT INTO matrix_versions VALUES (1, 'ten_6696c19b0516babfc8abff9fac80', 'mxv_70dd66ab7f87c5895d82209c883a', 1, 1781083200475, NULL, NULL, 'Sample', 'b76e8aaa3b7e93a9e8248577eeb4723111e930877ff3bba376860d58a408cecd', 0, '{\"CASE_LIST\":[\"owner\",\"global_admin\",\"workspace_admin\",\"workspace_member\",\"no_workspace_role\"],\"CASE_CREATE\":[\"owner\",\"global_admin\",\"workspace_admin\",\"workspace_member\",\"no_workspace_role\"],\"CASE_READ\":[\"owner\",\"global_admin\",\"workspace_admin\",\"workspace_member\",\"no_workspace_role\"],\"CASE_EDIT\":[\"owner\",\"global_admin\"],\"CASE_DELETE\":[\"global_admin\"],\"WORKSPACE_LIST\":[\"owner\",\"global_admin\",\"workspace_admin\",\"workspace_member\"],\"WORKSPACE_CREATE\":[\"global_admin\"],\"WORKSPACE_READ\":[\"owner\",\"global_admin\",\"workspace_admin\"],\"WORKSPACE_EDIT\":[\"owner\",\"global_admin\",\"workspace_admin\"],\"WORKSPACE_GRANT_ACCESS\":[\"owner\",\"workspace_admin\",\"workspace_member\"],\"WORKSPACE_REVOKE_ACCESS\":[\"owner\",\"workspace_admin\"],\"WORKSPACE_ASSIGN_OWNER\":[\"owner\",\"global_admin\",\"workspace_admin\"],\"PIPELINE_LIST\":[\"owner\",\"workspace_admin\",\"workspace_member\"],\"PIPELINE_CREATE\":[\"owner\",\"workspace_admin\",\"workspace_member\"],\"PIPELINE_READ\":[\"owner\",\"workspace_admin\",\"workspace_member\"],\"PIPELINE_EDIT\":[\"owner\",\"workspace_admin\"],\"PIPELINE_MANUAL_TRIGGER_EXECUTION\":[\"owner\",\"workspace_admin\",\"workspace_member\"],\"PIPELINE_DELETE\":[\"owner\",\"workspace_admin\"],\"PIPELINE_RUN\":[],\"PLAN_LIST\":[\"owner\",\"workspace_admin\",\"workspace_member\"],\"PLAN_CREATE\":[\"owner\",\"workspace_admin\",\"workspace_member\"],\"PLAN_READ\":[\"owner\",\"workspace_admin\",\"workspace_member\"],\"PLAN_EDIT\":[\"owner\",\"workspace_admin\"],\"PLAN_DELETE\":[\"owner\",\"workspace_admin\"],\"GATEKEEPER_LIST\":[\"owner\",\"workspace_admin\",\"workspace_member\"],\"GATEKEEPER_CREATE\":[\"owner\",\"workspace_admin\",\"workspace_member\"],\"GATEKEEPER_READ\":[\"owner\",\"workspace_admin\",\"workspace_member\"],\"GATEKEEPER_EDIT\":[\"owner\",\"workspace_admin\"],\"GATEKEEPER_DELETE\":[\"owner\",\"workspace_admin\"],\"USER_LIST\":[\"owner\",\"global_admin\",\"workspace_admin\",\"workspace_member\",\"no_workspace_role\"],\"USER_LIST_ALL_STATUS\":[\"global_admin\"],\"USER_ADD\":[\"owner\",\"global_admin\",\"workspace_admin\",\"workspace_member\",\"no_workspace_role\"],\"USER_READ\":[\"owner\",\"global_admin\",\"workspace_admin\",\"workspace_member\",\"no_workspace_role\"],\"USER_EDIT\":[\"owner\",\"global_admin\"],\"USER_SUSPEND\":[\"owner\",\"global_admin\"],\"USER_DISABLE\":[\"global_admin\"],\"USER_ASSIGN_GLOBAL_ADMIN\":[\"global_admin\"],\"USER_ASSIGN_WORKSPACE_ADMIN\":[\"global_admin\",\"workspace_admin\"],\"USER_GRANT_WORKSPACE_ACCESS\":[\"workspace_admin\",\"workspace_member\"],\"USER_REVOKE_WORKSPACE_ACCESS\":[\"owner\",\"workspace_admin\"],\"NOTIFICATION_RECEIVER_LIST\":[\"owner\",\"global_admin\",\"workspace_admin\",\"workspace_member\",\"no_workspace_role\"],\"NOTIFICATION_RECEIVER_CREATE\":[\"owner\",\"global_admin\",\"workspace_admin\",\"workspace_member\",\"no_workspace_role\"],\"NOTIFICATION_RECEIVER_READ\":[\"owner\",\"global_admin\"],\"NOTIFICATION_RECEIVER_EDIT\":[\"owner\",\"global_admin\"],\"NOTIFICATION_RECEIVER_DELETE\":[\"owner\",\"global_admin\"],\"NOTIFICATION_RECEIVER_ACTIVATE\":[\"global_admin\"],\"TENANT_ACCESS\":[\"owner\",\"global_admin\",\"workspace_admin\",\"workspace_member\",\"no_workspace_role\"],\"TENANT_CREATE\":[],\"TENANT_READ\":[\"owner\",\"global_admin\",\"workspace_admin\",\"workspace_member\",\"no_workspace_role\"],\"TENANT_EDIT\":[\"owner\",\"global_admin\"],\"TENANT_DELETE\":[],\"TENANT_EDIT_MATRIX\":[\"global_admin\"]}', '[{\"permission\":\"TENANT_EDIT_MATRIX\",\"column\":\"GLOBAL_ADMIN\",\"allowed\":true}]');
CREATE TABLE `memberships` (
  `seq` bigint(20) NOT NULL AUTO_INCREMENT,
  `tenantId` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `workspaceId` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `userId` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `role` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `roleSince` bigint(20) NOT NULL,
  `expiresAt` bigint(20) DEFAULT NULL,
  `nextRole` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL,
  `nextExpiresAt` bigint(20) DEFAULT NULL,
  PRIMARY KEY (`seq`),
  UNIQUE KEY `memberships_userId_workspaceId` (`tenantId`,`userId`,`workspaceId`),
  KEY `memberships_userId_role_workspaceId` (`tenantId`,`userId`,`role`,`workspaceId`),
  KEY `memberships_by_workspaceId` (`tenantId`,`workspaceId`,`seq`),
  KEY `memberships_expiresAt` (`tenantId`,`expiresAt`),
  CONSTRAINT `memberships_userId_fk` FOREIGN KEY (`tenantId`, `userId`) REFERENCES `users` (`tenantId`, `id`) ON DELETE NO ACTION ON UPDATE NO ACTION,
  CONSTRAINT `memberships_workspaceId_fk` FOREIGN KEY (`tenantId`, `workspaceId`) REFERENCES `workspaces` (`tenantId`, `id`) ON DELETE NO ACTION ON UPDATE NO ACTION
) ENGINE=InnoDB AUTO_INCREMENT=5 DEFAULT CHARSET=latin1 COLLATE=latin1_swedish_ci;
INSERT INTO memberships VALUES (1, 'ten_6696c19b0516babfc8abff9fac80', 'wsp_966b24585bad71120d0915ba7851', 'usr_76d2be41527451cfc99132d664dc', 'ADMIN', 1781083200475, NULL, NULL, NULL);
INSERT INTO memberships VALUES (2, 'ten_6696c19b0516babfc8abff9fac80', 'wsp_966b24585bad71120d0915ba7851', 'usr_7a73bb8f8170aa1f1ff1c0ec3aa7', 'MEMBER', 1781083200475, NULL, NULL, NULL);
INSERT INTO memberships VALUES (3, 'ten_6696c19b0516babfc8abff9fac80', 'wsp_966b24585bad71120d0915ba7851', 'usr_51e67caf25c3d9ae4a64442984dd', 'ADMIN', 1781083200475, 1783675200475, 'MEMBER', NULL);
INSERT INTO memberships VALUES (4, 'ten_6696c19b0516babfc8abff9fac80', 'wsp_966b24585bad71120d0915ba7851', 'usr_7ff90d383d05ed3981465ee531ea', 'MEMBER', 1781083200475, NULL, NULL, NULL);
CREATE TABLE `migrations` (
  `id` int(11) NOT NULL AUTO_INCREMENT,
  `timestamp` bigint(20) NOT NULL,
  `name` varchar(255) NOT NULL,
  PRIMARY KEY (`id`)
) ENGINE=InnoDB AUTO_INCREMENT=16 DEFAULT CHARSET=latin1 COLLATE=latin1_swedish_ci;
INSERT INTO migrations VALUES (1, 1797850000000, 'CreateTables1797850000000');
INSERT INTO migrations VALUES (2, 1797990000000, 'CaseVersionsAndPromisedRoles1797990000000');
INSERT INTO migrations VALUES (3, 1798000000000, 'SearchTextAndWebhookSecrets1798000000000');
INSERT INTO migrations VALUES (4, 1798010000000, 'SortingLabelsAndChanges1798010000000');
INSERT INTO migrations VALUES (5, 1798020000000, 'MatrixVersions1798020000000');
INSERT INTO migrations VALUES (6, 1798030000000, 'EndingRolesAndCertifications1798030000000');
INSERT INTO migrations VALUES (7, 1798040000000, 'SingleSignOnAndScim1798040000000');
INSERT INTO migrations VALUES (8, 1798050000000, 'SearchIndex1798050000000');
INSERT INTO migrations VALUES (9, 1798060000000, 'UrlTokensAndAddressers1798060000000');
INSERT INTO migrations VALUES (10, 1798070000000, 'ShutOutOldServers1798070000000');
INSERT INTO migrations VALUES (11, 1798071000000, 'RepairRowsOfOldServers1798071000000');
INSERT INTO migrations VALUES (12, 1798072000000, 'MailQueuesAndAuditIndexes1798072000000');
INSERT INTO migrations VALUES (13, 1798080000000, 'SecondFactorsAndSecrets1798080000000');
INSERT INTO migrations VALUES (14, 1798090000000, 'Stoppages1798090000000');
INSERT INTO migrations VALUES (15, 1798095000000, 'ServiceAccountsInputsAndResults1798095000000');
CREATE TABLE `passwords` (
  `seq` bigint(20) NOT NULL AUTO_INCREMENT,
  `tenantId` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `userId` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `hash` varchar(1000) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  PRIMARY KEY (`seq`),
  UNIQUE KEY `passwords_userId` (`tenantId`,`userId`),
  CONSTRAINT `passwords_userId_fk` FOREIGN KEY (`tenantId`, `userId`) REFERENCES `users` (`tenantId`, `id`) ON DELETE NO ACTION ON UPDATE NO ACTION
) ENGINE=InnoDB AUTO_INCREMENT=6 DEFAULT CHARSET=latin1 COLLATE=latin1_swedish_ci;
INSERT INTO passwords VALUES (1, 'ten_6696c19b0516babfc8abff9fac80', 'usr_1183cfc08f84ab2948af7ecf0e85', '$argon2id$v=19$m=19456,t=2,p=1$IVUFf4asUakRaqgEghA5sA$TdgfmZktUYnh6ex4Y5iP2aGR+XXrMj/uEIC+wsUrvm4');
INSERT INTO passwords VALUES (2, 'ten_6696c19b0516babfc8abff9fac80', 'usr_76d2be41527451cfc99132d664dc', '$argon2id$v=19$m=19456,t=2,p=1$IVUFf4asUakRaqgEghA5sA$TdgfmZktUYnh6ex4Y5iP2aGR+XXrMj/uEIC+wsUrvm4');
INSERT INTO passwords VALUES (3, 'ten_6696c19b0516babfc8abff9fac80', 'usr_7a73bb8f8170aa1f1ff1c0ec3aa7', '$argon2id$v=19$m=19456,t=2,p=1$IVUFf4asUakRaqgEghA5sA$TdgfmZktUYnh6ex4Y5iP2aGR+XXrMj/uEIC+wsUrvm4');
INSERT INTO passwords VALUES (4, 'ten_6696c19b0516babfc8abff9fac80', 'usr_51e67caf25c3d9ae4a64442984dd', '$argon2id$v=19$m=19456,t=2,p=1$IVUFf4asUakRaqgEghA5sA$TdgfmZktUYnh6ex4Y5iP2aGR+XXrMj/uEIC+wsUrvm4');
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
INSERT INTO pipeline_cases VALUES (1, 'ten_6696c19b0516babfc8abff9fac80', 'pip_6a317bb367b64f93c1cf9e482a93', 'cas_c8ec976683919e93fd6808e1097a', 0);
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
  `shortSearchText` varchar(254) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL,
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
  KEY `pipelines_by_workspaceId_shortSearchText` (`tenantId`,`workspaceId`,`seq`,`shortSearchText`),
  CONSTRAINT `pipelines_ownerId_fk` FOREIGN KEY (`tenantId`, `ownerId`) REFERENCES `users` (`tenantId`, `id`) ON DELETE NO ACTION ON UPDATE NO ACTION,
  CONSTRAINT `pipelines_workspaceId_fk` FOREIGN KEY (`tenantId`, `workspaceId`) REFERENCES `workspaces` (`tenantId`, `id`) ON DELETE NO ACTION ON UPDATE NO ACTION
) ENGINE=InnoDB AUTO_INCREMENT=2 DEFAULT CHARSET=latin1 COLLATE=latin1_swedish_ci;
INSERT INTO pipelines VALUES (1, 'ten_6696c19b0516babfc8abff9fac80', 'pip_6a317bb367b64f93c1cf9e482a93', 'Sample Pipeline', 1, 1781083200475, 1781083200475, 'usr_7a73bb8f8170aa1f1ff1c0ec3aa7', 'Y2K-DF9ED', NULL, 'wsp_966b24585bad71120d0915ba7851', 'samplepipeline\ny2k-df9ed', 'sample pipeline', 'samplepipeline\ny2k-df9ed');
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
) ENGINE=InnoDB AUTO_INCREMENT=3 DEFAULT CHARSET=latin1 COLLATE=latin1_swedish_ci;
INSERT INTO plan_pipelines VALUES (1, 'ten_6696c19b0516babfc8abff9fac80', 'pln_6377601eb6a2a2a646f99b22a506', 'pip_6a317bb367b64f93c1cf9e482a93', 0);
INSERT INTO plan_pipelines VALUES (2, 'ten_6696c19b0516babfc8abff9fac80', 'pln_d5c62b200346c86d9cccfcb35f38', 'pip_6a317bb367b64f93c1cf9e482a93', 0);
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
INSERT INTO plan_receivers VALUES (1, 'ten_6696c19b0516babfc8abff9fac80', 'pln_6377601eb6a2a2a646f99b22a506', 'rcv_27ffd03588d4f5f10359efcf26a0', 0);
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
  `zoneName` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `nextRunAt` bigint(20) DEFAULT NULL,
  `searchText` mediumtext CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `sortName` varchar(254) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL,
  `shortSearchText` varchar(254) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL,
  `inputsJson` mediumtext CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL,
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
  KEY `plans_by_workspaceId_shortSearchText` (`tenantId`,`workspaceId`,`seq`,`shortSearchText`),
  CONSTRAINT `plans_ownerId_fk` FOREIGN KEY (`tenantId`, `ownerId`) REFERENCES `users` (`tenantId`, `id`) ON DELETE NO ACTION ON UPDATE NO ACTION,
  CONSTRAINT `plans_workspaceId_fk` FOREIGN KEY (`tenantId`, `workspaceId`) REFERENCES `workspaces` (`tenantId`, `id`) ON DELETE NO ACTION ON UPDATE NO ACTION
) ENGINE=InnoDB AUTO_INCREMENT=3 DEFAULT CHARSET=latin1 COLLATE=latin1_swedish_ci;
INSERT INTO plans VALUES (1, 'ten_6696c19b0516babfc8abff9fac80', 'pln_6377601eb6a2a2a646f99b22a506', 'Sample Plan', 1, 1781083200475, 1781083200475, 'usr_7a73bb8f8170aa1f1ff1c0ec3aa7', 'P-Y2K-64DBF', NULL, 'wsp_966b24585bad71120d0915ba7851', '0 3 1 1 *', 'UTC', 1798772400000, 'sampleplan\np-y2k-64dbf', 'sample plan', 'sampleplan\np-y2k-64dbf', NULL);
INSERT INTO plans VALUES (2, 'ten_6696c19b0516babfc8abff9fac80', 'pln_d5c62b200346c86d9cccfcb35f38', 'Sample Plan', 1, 1781083200475, 1781083200475, 'usr_51e67caf25c3d9ae4a64442984dd', 'P-Y2K-B0377', NULL, 'wsp_966b24585bad71120d0915ba7851', '0 3 1 1 *', 'UTC', 1798772400000, 'sampleplan\np-y2k-b0377', 'sample plan', 'sampleplan\np-y2k-b0377', NULL);
CREATE TABLE `promised_roles` (
  `seq` bigint(20) NOT NULL AUTO_INCREMENT,
  `tenantId` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `userId` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `workspaceId` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL,
  `givenAs` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `role` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `giverId` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL,
  `expiresAt` bigint(20) DEFAULT NULL,
  PRIMARY KEY (`seq`),
  KEY `promised_roles_userId` (`tenantId`,`userId`),
  CONSTRAINT `promised_roles_userId_fk` FOREIGN KEY (`tenantId`, `userId`) REFERENCES `users` (`tenantId`, `id`) ON DELETE NO ACTION ON UPDATE NO ACTION
) ENGINE=InnoDB AUTO_INCREMENT=2 DEFAULT CHARSET=latin1 COLLATE=latin1_swedish_ci;
INSERT INTO promised_roles VALUES (1, 'ten_6696c19b0516babfc8abff9fac80', 'usr_8ece749edaefe7b8675278ef1e11', NULL, 'GLOBAL_ADMIN', 'GLOBAL_ADMIN', 'usr_1183cfc08f84ab2948af7ecf0e85', NULL);
CREATE TABLE `rate_limits` (
  `seq` bigint(20) NOT NULL AUTO_INCREMENT,
  `bucket` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `hits` int(11) NOT NULL,
  `resetAt` bigint(20) NOT NULL,
  PRIMARY KEY (`seq`),
  UNIQUE KEY `rate_limits_bucket` (`bucket`),
  KEY `rate_limits_resetAt` (`resetAt`)
) ENGINE=InnoDB AUTO_INCREMENT=4 DEFAULT CHARSET=latin1 COLLATE=latin1_swedish_ci;
INSERT INTO rate_limits VALUES (1, '036d299405c7faed64975db163464a69c31a92d5634542ba65676aea3971b5e9', 1, 1781083260475);
INSERT INTO rate_limits VALUES (2, 'c90949c9fd944595368758a2cd8199630ffb83d34cd0339776dfcd07a6fc87c3', 1, 1781086800475);
INSERT INTO rate_limits VALUES (3, '6a38e4a7ef383cfb8896f7ec9c6d9284965f5555e7972e778d298fc7bcb23a09', 1, 1781086800475);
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
  `signingSecret` mediumtext CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL,
  `searchText` mediumtext CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `formerSecret` mediumtext CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL,
  `formerSecretUntil` bigint(20) DEFAULT NULL,
  `pausedUntil` bigint(20) DEFAULT NULL,
  `sortName` varchar(254) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL,
  `addresserId` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL,
  PRIMARY KEY (`seq`),
  UNIQUE KEY `receivers_id` (`tenantId`,`id`),
  KEY `receivers_by_tenantId` (`tenantId`,`seq`),
  KEY `receivers_by_ownerId` (`tenantId`,`ownerId`,`seq`),
  KEY `receivers_by_tenantId_sortName` (`tenantId`,`sortName`,`seq`),
  KEY `receivers_by_tenantId_createdAt` (`tenantId`,`createdAt`,`seq`),
  KEY `receivers_by_tenantId_updatedAt` (`tenantId`,`updatedAt`,`seq`),
  CONSTRAINT `receivers_ownerId_fk` FOREIGN KEY (`tenantId`, `ownerId`) REFERENCES `users` (`tenantId`, `id`) ON DELETE NO ACTION ON UPDATE NO ACTION
) ENGINE=InnoDB AUTO_INCREMENT=3 DEFAULT CHARSET=latin1 COLLATE=latin1_swedish_ci;
INSERT INTO receivers VALUES (1, 'ten_6696c19b0516babfc8abff9fac80', 'rcv_27ffd03588d4f5f10359efcf26a0', 'Sample NotificationReceiver', 2, 1781083200475, 1781083200475, 'usr_7a73bb8f8170aa1f1ff1c0ec3aa7', 'EMAIL', 'ACTIVE', 'results@example.com', NULL, 'samplenotificationreceiver', NULL, NULL, NULL, 'sample notificationreceiver', NULL);
INSERT INTO receivers VALUES (2, 'ten_6696c19b0516babfc8abff9fac80', 'rcv_dd7bf3280bbcc11d1e3bbefaeeeb', 'Sample NotificationReceiver', 1, 1781083200475, 1781083200475, 'usr_7a73bb8f8170aa1f1ff1c0ec3aa7', 'WEBHOOK', 'INACTIVE', 'https://hooks.example.com/sample', 'whsec_y26b/OyZhbnXYk8VzK6tjHQ1QZJIqglHwhlwNC5Kx00=', 'samplenotificationreceiver', NULL, NULL, NULL, 'sample notificationreceiver', NULL);
CREATE TABLE `recovery_codes` (
  `seq` bigint(20) NOT NULL AUTO_INCREMENT,
  `tenantId` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `userId` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `hash` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  PRIMARY KEY (`seq`),
  UNIQUE KEY `recovery_codes_userId_hash` (`tenantId`,`userId`,`hash`),
  CONSTRAINT `recovery_codes_userId_fk` FOREIGN KEY (`tenantId`, `userId`) REFERENCES `users` (`tenantId`, `id`) ON DELETE NO ACTION ON UPDATE NO ACTION
) ENGINE=InnoDB AUTO_INCREMENT=11 DEFAULT CHARSET=latin1 COLLATE=latin1_swedish_ci;
INSERT INTO recovery_codes VALUES (10, 'ten_6696c19b0516babfc8abff9fac80', 'usr_76d2be41527451cfc99132d664dc', '04c78961c5f4f0b73bc04f832434d2ac0de751effdf6bfe125cca85a95b99b62');
INSERT INTO recovery_codes VALUES (3, 'ten_6696c19b0516babfc8abff9fac80', 'usr_76d2be41527451cfc99132d664dc', '382a0d21dea76877682086cb3ec2c073addc21cb571e6913644c6617bc0e2e0d');
INSERT INTO recovery_codes VALUES (4, 'ten_6696c19b0516babfc8abff9fac80', 'usr_76d2be41527451cfc99132d664dc', '58635b3d6de68e1545c2cec4192fe0a4c58534173580e554b2a2a6b309538fcd');
INSERT INTO recovery_codes VALUES (1, 'ten_6696c19b0516babfc8abff9fac80', 'usr_76d2be41527451cfc99132d664dc', '6f5c71c690cabde3232ce122244c44b78e56c6d92dd94f18bcc4517b2f11f294');
INSERT INTO recovery_codes VALUES (8, 'ten_6696c19b0516babfc8abff9fac80', 'usr_76d2be41527451cfc99132d664dc', '94f90ea47dc5cd2cf26753c487950ede664cd7905783df4a07e9fe0e1c0700c9');
INSERT INTO recovery_codes VALUES (5, 'ten_6696c19b0516babfc8abff9fac80', 'usr_76d2be41527451cfc99132d664dc', '9ef9c612290dc265174c028b7ad2de4ef3906af0477b052339352b746d9cff89');
INSERT INTO recovery_codes VALUES (7, 'ten_6696c19b0516babfc8abff9fac80', 'usr_76d2be41527451cfc99132d664dc', 'a46f7e437403705044f847270302d8715a200812a4b9e812653f4cfe4944a848');
INSERT INTO recovery_codes VALUES (2, 'ten_6696c19b0516babfc8abff9fac80', 'usr_76d2be41527451cfc99132d664dc', 'ddfa6a70fec2f08d467734c0662d406a360332405bb7a5faa5490f9083551576');
INSERT INTO recovery_codes VALUES (9, 'ten_6696c19b0516babfc8abff9fac80', 'usr_76d2be41527451cfc99132d664dc', 'ebb80230a67cdadfa74b82f5ca448e9954567b472b292486cefabb16c3a4b74f');
INSERT INTO recovery_codes VALUES (6, 'ten_6696c19b0516babfc8abff9fac80', 'usr_76d2be41527451cfc99132d664dc', 'f8c717ae214f858be7c6a91e89b6de87b1c20b08e6a692ef9011d1235697a477');
CREATE TABLE `reports` (
  `seq` bigint(20) NOT NULL AUTO_INCREMENT,
  `tenantId` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `executionId` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `digest` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  PRIMARY KEY (`seq`),
  UNIQUE KEY `reports_executionId_digest` (`tenantId`,`executionId`,`digest`),
  CONSTRAINT `reports_executionId_fk` FOREIGN KEY (`tenantId`, `executionId`) REFERENCES `executions` (`tenantId`, `id`) ON DELETE CASCADE ON UPDATE NO ACTION
) ENGINE=InnoDB AUTO_INCREMENT=2 DEFAULT CHARSET=latin1 COLLATE=latin1_swedish_ci;
INSERT INTO reports VALUES (1, 'ten_6696c19b0516babfc8abff9fac80', 'exe_eaa318ef622bb32dfb7385f451fe', 'cd6948e9371d5e3c1707cab3c89e1d7d363d26261c982a88e72d62315f17def5');
CREATE TABLE `results` (
  `seq` bigint(20) NOT NULL AUTO_INCREMENT,
  `tenantId` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `executionId` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `caseId` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL,
  `name` varchar(1000) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `status` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `durationMs` int(11) DEFAULT NULL,
  `message` mediumtext CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL,
  PRIMARY KEY (`seq`),
  KEY `results_executionId_status_seq` (`tenantId`,`executionId`,`status`,`seq`),
  KEY `results_by_executionId` (`tenantId`,`executionId`,`seq`),
  CONSTRAINT `results_executionId_fk` FOREIGN KEY (`tenantId`, `executionId`) REFERENCES `executions` (`tenantId`, `id`) ON DELETE CASCADE ON UPDATE NO ACTION
) ENGINE=InnoDB AUTO_INCREMENT=2 DEFAULT CHARSET=latin1 COLLATE=latin1_swedish_ci;
INSERT INTO results VALUES (1, 'ten_6696c19b0516babfc8abff9fac80', 'exe_eaa318ef622bb32dfb7385f451fe', NULL, 'Sample test', 'PASSED', NULL, NULL);
CREATE TABLE `scim_tokens` (
  `seq` bigint(20) NOT NULL AUTO_INCREMENT,
  `tenantId` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `tokenHash` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  PRIMARY KEY (`seq`),
  UNIQUE KEY `scim_tokens_hash` (`tokenHash`),
  KEY `scim_tokens_by_tenantId` (`tenantId`,`seq`)
) ENGINE=InnoDB AUTO_INCREMENT=2 DEFAULT CHARSET=latin1 COLLATE=latin1_swedish_ci;
INSERT INTO scim_tokens VALUES (1, 'ten_6696c19b0516babfc8abff9fac80', '7643b828c95fc680b9cb8e5dea0265de0b941d747a92d7b2e674f930a1513636');
CREATE TABLE `second_factors` (
  `seq` bigint(20) NOT NULL AUTO_INCREMENT,
  `tenantId` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `userId` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `secret` mediumtext CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `lastStep` int(11) NOT NULL,
  PRIMARY KEY (`seq`),
  UNIQUE KEY `second_factors_userId` (`tenantId`,`userId`),
  CONSTRAINT `second_factors_userId_fk` FOREIGN KEY (`tenantId`, `userId`) REFERENCES `users` (`tenantId`, `id`) ON DELETE NO ACTION ON UPDATE NO ACTION
) ENGINE=InnoDB AUTO_INCREMENT=2 DEFAULT CHARSET=latin1 COLLATE=latin1_swedish_ci;
INSERT INTO second_factors VALUES (1, 'ten_6696c19b0516babfc8abff9fac80', 'usr_76d2be41527451cfc99132d664dc', 'TYP4MT2HQRRZJVXOJMLYKXVRZTJ3GLSV', 59369440);
CREATE TABLE `sso_identities` (
  `seq` bigint(20) NOT NULL AUTO_INCREMENT,
  `tenantId` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `userId` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `issuer` varchar(1000) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `identityHash` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  PRIMARY KEY (`seq`),
  UNIQUE KEY `sso_identities_userId` (`tenantId`,`userId`),
  UNIQUE KEY `sso_identities_identityHash` (`tenantId`,`identityHash`),
  CONSTRAINT `sso_identities_userId_fk` FOREIGN KEY (`tenantId`, `userId`) REFERENCES `users` (`tenantId`, `id`) ON DELETE NO ACTION ON UPDATE NO ACTION
) ENGINE=InnoDB AUTO_INCREMENT=2 DEFAULT CHARSET=latin1 COLLATE=latin1_swedish_ci;
INSERT INTO sso_identities VALUES (1, 'ten_6696c19b0516babfc8abff9fac80', 'usr_7a73bb8f8170aa1f1ff1c0ec3aa7', 'https://id.example.com', 'e4691a7f8e2c92ea29a1291ba45fceb0a74351d4d7ddf281472bd2fcdbeed2f6');
CREATE TABLE `sso_providers` (
  `seq` bigint(20) NOT NULL AUTO_INCREMENT,
  `tenantId` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `issuer` varchar(1000) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `clientId` varchar(1000) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `clientSecret` mediumtext CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `isRequired` int(11) NOT NULL,
  `trustsEmail` int(11) NOT NULL,
  `flowKey` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  PRIMARY KEY (`seq`),
  KEY `sso_providers_by_tenantId` (`tenantId`,`seq`)
) ENGINE=InnoDB AUTO_INCREMENT=2 DEFAULT CHARSET=latin1 COLLATE=latin1_swedish_ci;
INSERT INTO sso_providers VALUES (1, 'ten_6696c19b0516babfc8abff9fac80', 'https://id.example.com', 'sample-client', 'a sample client secret: 100%+~', 0, 0, '2e5f39d5469ab937687402d0d003e05e8ce7cc2cd6b0cf420fad6e9926dabefe');
CREATE TABLE `stoppages` (
  `seq` bigint(20) NOT NULL AUTO_INCREMENT,
  `tenantId` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `changeId` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `objectId` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `formerOwnerId` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL,
  `createdAt` bigint(20) NOT NULL,
  PRIMARY KEY (`seq`),
  KEY `stoppages_changeId` (`tenantId`,`changeId`),
  KEY `stoppages_createdAt` (`createdAt`)
) ENGINE=InnoDB AUTO_INCREMENT=2 DEFAULT CHARSET=latin1 COLLATE=latin1_swedish_ci;
INSERT INTO stoppages VALUES (1, 'ten_6696c19b0516babfc8abff9fac80', 'stp_c493a13a17e69e25fbce7150dc59', 'pln_d5c62b200346c86d9cccfcb35f38', 'usr_51e67caf25c3d9ae4a64442984dd', 1781083200475);
CREATE TABLE `tenants` (
  `seq` bigint(20) NOT NULL AUTO_INCREMENT,
  `id` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `name` varchar(1000) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `version` int(11) NOT NULL,
  `createdAt` bigint(20) NOT NULL,
  `updatedAt` bigint(20) NOT NULL,
  `slug` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `ownerId` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL,
  `cursorSecret` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `isSample` int(11) NOT NULL,
  `matrixVersionId` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL,
  `nextRoleEndAt` bigint(20) DEFAULT NULL,
  `remindedAt` bigint(20) DEFAULT NULL,
  `rightsVersion` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL,
  `secondFactor` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL,
  `maxTokenDays` int(11) DEFAULT NULL,
  PRIMARY KEY (`seq`),
  UNIQUE KEY `tenants_id` (`id`),
  UNIQUE KEY `tenants_slug` (`slug`),
  KEY `tenants_nextRoleEndAt` (`nextRoleEndAt`)
) ENGINE=InnoDB AUTO_INCREMENT=2 DEFAULT CHARSET=latin1 COLLATE=latin1_swedish_ci;
INSERT INTO tenants VALUES (1, 'ten_6696c19b0516babfc8abff9fac80', 'Sample tenant-99e9c96c1b', 1, 1781083200475, 1781083200475, 'tenant-99e9c96c1b', 'usr_1183cfc08f84ab2948af7ecf0e85', 'a2991e211cfce1471f773f398423bec3', 0, 'mxv_70dd66ab7f87c5895d82209c883a', 1783675200475, NULL, '61c28f55-ea27-42ad-bea6-4e19f035650e', NULL, NULL);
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
  `globalAdminExpiresAt` bigint(20) DEFAULT NULL,
  `secondFactorSince` bigint(20) DEFAULT NULL,
  `serviceWorkspaceId` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL,
  PRIMARY KEY (`seq`),
  UNIQUE KEY `users_id` (`tenantId`,`id`),
  UNIQUE KEY `users_email` (`tenantId`,`email`),
  KEY `users_globalAdminSince` (`tenantId`,`globalAdminSince`),
  KEY `users_by_tenantId` (`tenantId`,`seq`),
  KEY `users_by_status` (`tenantId`,`status`,`seq`),
  KEY `users_by_tenantId_sortName` (`tenantId`,`sortName`,`seq`),
  KEY `users_by_tenantId_createdAt` (`tenantId`,`createdAt`,`seq`),
  KEY `users_by_tenantId_updatedAt` (`tenantId`,`updatedAt`,`seq`),
  KEY `users_serviceWorkspaceId` (`tenantId`,`serviceWorkspaceId`),
  CONSTRAINT `users_tenantId_fk` FOREIGN KEY (`tenantId`) REFERENCES `tenants` (`id`) ON DELETE NO ACTION ON UPDATE NO ACTION
) ENGINE=InnoDB AUTO_INCREMENT=9 DEFAULT CHARSET=latin1 COLLATE=latin1_swedish_ci;
INSERT INTO users VALUES (1, 'ten_6696c19b0516babfc8abff9fac80', 'usr_1183cfc08f84ab2948af7ecf0e85', 'Admin', 1, 1781083200475, 1781083200475, 'admin@example.com', 'ACTIVE', 1781083200475, 1781083200475, 'admin', 'admin@example.com', 'admin', NULL, NULL, NULL);
INSERT INTO users VALUES (2, 'ten_6696c19b0516babfc8abff9fac80', 'usr_76d2be41527451cfc99132d664dc', 'lead', 1, 1781083200475, 1781083200475, 'lead@example.com', 'ACTIVE', NULL, 1781083200475, 'lead', 'lead@example.com', 'lead', NULL, 1781083200475, NULL);
INSERT INTO users VALUES (3, 'ten_6696c19b0516babfc8abff9fac80', 'usr_7a73bb8f8170aa1f1ff1c0ec3aa7', 'owner', 1, 1781083200475, 1781083200475, 'owner@example.com', 'ACTIVE', NULL, 1781083200475, 'owner', 'owner@example.com', 'owner', NULL, NULL, NULL);
INSERT INTO users VALUES (4, 'ten_6696c19b0516babfc8abff9fac80', 'usr_51e67caf25c3d9ae4a64442984dd', 'member', 2, 1781083200475, 1781083200475, 'member@example.com', 'SUSPENDED', NULL, 1781083200475, 'member', 'member@example.com', 'member', NULL, NULL, NULL);
INSERT INTO users VALUES (5, 'ten_6696c19b0516babfc8abff9fac80', 'usr_b7a22512136e6d70b255390dda29', 'outsider', 2, 1781083200475, 1781083200475, 'outsider@example.com', 'DISABLED', NULL, 1781083200475, 'outsider', 'outsider@example.com', 'outsider', NULL, NULL, NULL);
INSERT INTO users VALUES (6, 'ten_6696c19b0516babfc8abff9fac80', 'usr_7ff90d383d05ed3981465ee531ea', 'Sample runner', 1, 1781083200475, 1781083200475, 'USR_7FF90D383D05ED3981465EE531EA', 'ACTIVE', NULL, 1781083200475, 'samplerunner', 'usr_7ff90d383d05ed3981465ee531ea\nusr_7ff90d383d05ed3981465ee531ea', 'sample runner', NULL, NULL, 'wsp_966b24585bad71120d0915ba7851');
INSERT INTO users VALUES (7, 'ten_6696c19b0516babfc8abff9fac80', 'usr_8ece749edaefe7b8675278ef1e11', 'Invited user', 2, 1781083200475, 1781083200475, 'invited@example.com', 'INVITED', 1781083200475, NULL, 'inviteduser', 'invited@example.com', 'invited user', NULL, NULL, NULL);
INSERT INTO users VALUES (8, 'ten_6696c19b0516babfc8abff9fac80', 'usr_bd8237c66cdc82cdc694461b445f', 'Invited user', 2, 1781083200475, 1781083200475, 'listed@example.com', 'SUSPENDED', NULL, NULL, 'inviteduser', 'listed@example.com', 'invited user', NULL, NULL, NULL);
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
INSERT INTO workspaces VALUES (1, 'ten_6696c19b0516babfc8abff9fac80', 'wsp_966b24585bad71120d0915ba7851', 'Sample Workspace', 1, 1781083200475, 1781083200475, 'usr_76d2be41527451cfc99132d664dc', 'Y2K', NULL, 'sampleworkspace\ny2k', 'sample workspace');
