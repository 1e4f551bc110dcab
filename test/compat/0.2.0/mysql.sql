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
INSERT INTO audit_events VALUES (1, 'ten_35afa9ea6f421a05f677f8501e12', 'aud_961c8d902c8b761eab403e884331', 1798006036142, 'createTenant', 'DONE', NULL, 0, 'Tenant', 'ten_35afa9ea6f421a05f677f8501e12', 'tenant-82a10715fd', NULL, NULL, NULL, NULL, '{\"ownerId\":\"usr_f4f20c64fa2b6b692904a41694c3\",\"status\":\"ACTIVE\",\"isGlobalAdmin\":true}', '[]', '81187507-3101-4603-a511-f1d3f622439d', 'createtenant\ntenant-82a10715fd\n');
INSERT INTO audit_events VALUES (2, 'ten_35afa9ea6f421a05f677f8501e12', 'aud_4532bb355a703a1d91211856ec40', 1798006036142, 'createWorkspace', 'DONE', 'usr_f4f20c64fa2b6b692904a41694c3', 2, 'Workspace', 'wsp_8e5a18304fafe32d875e365a539f', 'Y2K', 'wsp_8e5a18304fafe32d875e365a539f', NULL, NULL, NULL, '{\"ownerId\":\"usr_b0c2b243459a01a3f90fee8b28ee\",\"roles\":[{\"workspaceId\":\"wsp_8e5a18304fafe32d875e365a539f\",\"workspaceKey\":\"Y2K\",\"role\":\"ADMIN\"}]}', '[]', 'd4335ae3-b0fc-4072-b781-2c926b280e7c', 'createworkspace\ny2k\n');
INSERT INTO audit_events VALUES (3, 'ten_35afa9ea6f421a05f677f8501e12', 'aud_87e2d028c743199553ccb4d1014f', 1798006036142, 'grantWorkspaceAccess', 'DONE', 'usr_b0c2b243459a01a3f90fee8b28ee', 0, 'User', 'usr_9cf979e5bb744af5102985b6d227', NULL, 'wsp_8e5a18304fafe32d875e365a539f', NULL, NULL, '{\"roles\":[]}', '{\"roles\":[{\"workspaceId\":\"wsp_8e5a18304fafe32d875e365a539f\",\"workspaceKey\":\"Y2K\",\"role\":\"MEMBER\"}]}', '[\"memberships\"]', '938aa9bb-357d-47df-9ba2-2c3c15da8aeb', 'grantworkspaceaccess\n\n');
INSERT INTO audit_events VALUES (4, 'ten_35afa9ea6f421a05f677f8501e12', 'aud_979ecaef0b6df4e8ce2c97255182', 1798006036142, 'grantWorkspaceAccess', 'DONE', 'usr_b0c2b243459a01a3f90fee8b28ee', 0, 'User', 'usr_bc6be69d3cc03f4d00bc3089f12d', NULL, 'wsp_8e5a18304fafe32d875e365a539f', NULL, NULL, '{\"roles\":[]}', '{\"roles\":[{\"workspaceId\":\"wsp_8e5a18304fafe32d875e365a539f\",\"workspaceKey\":\"Y2K\",\"role\":\"MEMBER\"}]}', '[\"memberships\"]', '9eb05bac-0334-439f-b8ad-49c5094c1e4c', 'grantworkspaceaccess\n\n');
INSERT INTO audit_events VALUES (5, 'ten_35afa9ea6f421a05f677f8501e12', 'aud_075a8e77ce5a87e97c28dbe1fbf2', 1798006036142, 'createCase', 'DONE', 'usr_9cf979e5bb744af5102985b6d227', 0, 'Case', 'cas_99aea769b93f323c4bbe8f7a44e3', '9F092AB3', NULL, NULL, NULL, NULL, '{\"ownerId\":\"usr_9cf979e5bb744af5102985b6d227\"}', '[]', 'cb0d0867-1aba-48ee-833c-47cb42c678f7', 'createcase\n9f092ab3\n');
INSERT INTO audit_events VALUES (6, 'ten_35afa9ea6f421a05f677f8501e12', 'aud_45417ddb08e8ed3a762b5a909bec', 1798006036142, 'createPipeline', 'DONE', 'usr_9cf979e5bb744af5102985b6d227', 0, 'Pipeline', 'pip_1a7a6e8d1142deb96bafdeb242dc', 'Y2K-F28B1', 'wsp_8e5a18304fafe32d875e365a539f', NULL, NULL, NULL, '{\"ownerId\":\"usr_9cf979e5bb744af5102985b6d227\"}', '[]', 'c03cc936-31c5-4f6b-8c42-0606559fff0c', 'createpipeline\ny2k-f28b1\n');
INSERT INTO audit_events VALUES (7, 'ten_35afa9ea6f421a05f677f8501e12', 'aud_dd10c297899455f61ab5db172ce3', 1798006036142, 'createNotificationReceiver', 'DONE', 'usr_9cf979e5bb744af5102985b6d227', 0, 'NotificationReceiver', 'rcv_1de27796614c54e82dc02430e430', NULL, NULL, NULL, NULL, NULL, '{\"ownerId\":\"usr_9cf979e5bb744af5102985b6d227\"}', '[]', '57baa0d7-dff6-4790-99b3-4fad21ac379b', 'createnotificationreceiver\n\n');
INSERT INTO audit_events VALUES (8, 'ten_35afa9ea6f421a05f677f8501e12', 'aud_dd6f1b10d7aed26e3e1f94ffb0a0', 1798006036142, 'createPlan', 'DONE', 'usr_9cf979e5bb744af5102985b6d227', 0, 'Plan', 'pln_98f7e621909641b59250d76b1252', 'P-Y2K-B38A1', 'wsp_8e5a18304fafe32d875e365a539f', NULL, NULL, NULL, '{\"ownerId\":\"usr_9cf979e5bb744af5102985b6d227\"}', '[]', '5abfda9b-29f9-4d6f-860a-3c78894012d5', 'createplan\np-y2k-b38a1\n');
INSERT INTO audit_events VALUES (9, 'ten_35afa9ea6f421a05f677f8501e12', 'aud_3d0a39f01d1eb42609d2844755be', 1798006036142, 'createGatekeeper', 'DONE', 'usr_9cf979e5bb744af5102985b6d227', 0, 'Gatekeeper', 'gat_a950be17bd275c4cefc0560cf3df', 'G-Y2K-6824C', 'wsp_8e5a18304fafe32d875e365a539f', NULL, NULL, NULL, '{\"ownerId\":\"usr_9cf979e5bb744af5102985b6d227\"}', '[]', '647f24e9-0aad-4769-b649-45a41f0a6b11', 'creategatekeeper\ng-y2k-6824c\n');
INSERT INTO audit_events VALUES (10, 'ten_35afa9ea6f421a05f677f8501e12', 'aud_8e7e75a0656ef1d0ec876f162d4d', 1798006036142, 'createCase', 'DONE', 'usr_9cf979e5bb744af5102985b6d227', 0, 'Case', 'cas_c85810e44f85fabc737a8b0ba2ad', '3E120188', NULL, NULL, NULL, NULL, '{\"ownerId\":\"usr_9cf979e5bb744af5102985b6d227\"}', '[]', 'ea403b03-daab-49f4-8974-63ca63d93fd9', 'createcase\n3e120188\n');
INSERT INTO audit_events VALUES (11, 'ten_35afa9ea6f421a05f677f8501e12', 'aud_0356f3c9e4b0b61646fe4e857fea', 1798006036142, 'createNotificationReceiver', 'DONE', 'usr_9cf979e5bb744af5102985b6d227', 0, 'NotificationReceiver', 'rcv_882e44527dbef0e62c1e9d041456', NULL, NULL, NULL, NULL, NULL, '{\"ownerId\":\"usr_9cf979e5bb744af5102985b6d227\"}', '[]', '7191de0c-9ff3-46ef-aaf7-39850a0426fd', 'createnotificationreceiver\n\n');
INSERT INTO audit_events VALUES (12, 'ten_35afa9ea6f421a05f677f8501e12', 'aud_d690db33c91307d3668cfd87f37a', 1798006036142, 'activateNotificationReceiver', 'DONE', 'usr_f4f20c64fa2b6b692904a41694c3', 2, 'NotificationReceiver', 'rcv_1de27796614c54e82dc02430e430', NULL, NULL, NULL, NULL, '{\"status\":\"INACTIVE\"}', '{\"status\":\"ACTIVE\"}', '[\"status\"]', '266b2548-5a09-42ab-9ded-6840c4450d3a', 'activatenotificationreceiver\n\n');
INSERT INTO audit_events VALUES (13, 'ten_35afa9ea6f421a05f677f8501e12', 'aud_942ba12bde1565cb634e4ed50698', 1798006036142, 'issueGatekeeperUrl', 'DONE', 'usr_9cf979e5bb744af5102985b6d227', 0, 'Gatekeeper', 'gat_a950be17bd275c4cefc0560cf3df', 'G-Y2K-6824C', 'wsp_8e5a18304fafe32d875e365a539f', NULL, NULL, NULL, NULL, '[\"url\"]', '31031dba-bfd5-4650-8432-6fa713c8b7a2', 'issuegatekeeperurl\ng-y2k-6824c\n');
INSERT INTO audit_events VALUES (14, 'ten_35afa9ea6f421a05f677f8501e12', 'aud_d1168d604710298316931594ab33', 1798006036142, 'callGatekeeper', 'DONE', NULL, 0, 'Gatekeeper', 'gat_a950be17bd275c4cefc0560cf3df', 'G-Y2K-6824C', 'wsp_8e5a18304fafe32d875e365a539f', NULL, NULL, NULL, '{\"ownerId\":\"usr_9cf979e5bb744af5102985b6d227\"}', '[]', '3fe555a8-6d34-4ad5-acb4-621fd87eea87', 'callgatekeeper\ng-y2k-6824c\n');
INSERT INTO audit_events VALUES (15, 'ten_35afa9ea6f421a05f677f8501e12', 'aud_5acc115fa525f17f1e7aad8fe883', 1798006036142, 'claimExecution', 'DONE', 'usr_9cf979e5bb744af5102985b6d227', 0, 'Execution', 'exe_07db8d1e47114ff6d6cd357fa83d', 'Y2K-F28B1', 'wsp_8e5a18304fafe32d875e365a539f', NULL, NULL, '{\"status\":\"QUEUED\"}', '{\"status\":\"RUNNING\"}', '[\"status\"]', 'e04f8d9c-512c-452d-9345-cd059f6bead3', 'claimexecution\ny2k-f28b1\n');
INSERT INTO audit_events VALUES (16, 'ten_35afa9ea6f421a05f677f8501e12', 'aud_1b7da79cb54169b1eeeb5ecee900', 1798006036142, 'finishExecution', 'DONE', 'usr_9cf979e5bb744af5102985b6d227', 0, 'Execution', 'exe_07db8d1e47114ff6d6cd357fa83d', 'Y2K-F28B1', 'wsp_8e5a18304fafe32d875e365a539f', NULL, NULL, '{\"status\":\"RUNNING\"}', '{\"status\":\"FAILURE\"}', '[\"status\"]', 'fea98fc6-b31e-498f-aa06-93e7e14504fe', 'finishexecution\ny2k-f28b1\n');
INSERT INTO audit_events VALUES (17, 'ten_35afa9ea6f421a05f677f8501e12', 'aud_ee7427f66a18ea8e9f0d6572b7d5', 1798006036142, 'suspendUser', 'DONE', 'usr_f4f20c64fa2b6b692904a41694c3', 2, 'User', 'usr_bc6be69d3cc03f4d00bc3089f12d', NULL, NULL, 'Sample', NULL, '{\"status\":\"ACTIVE\"}', '{\"status\":\"SUSPENDED\"}', '[\"status\"]', '6f63db4c-5a3f-4978-a2a7-e0785ab3f00f', 'suspenduser\n\nsample');
INSERT INTO audit_events VALUES (18, 'ten_35afa9ea6f421a05f677f8501e12', 'aud_12d8ce88d2378c711927d034671b', 1798006036142, 'disableUser', 'DONE', 'usr_f4f20c64fa2b6b692904a41694c3', 2, 'User', 'usr_04677190a0f3025083ea21b05c4b', NULL, NULL, NULL, NULL, '{\"status\":\"ACTIVE\",\"isGlobalAdmin\":false,\"roles\":[]}', '{\"status\":\"DISABLED\",\"isGlobalAdmin\":false,\"roles\":[]}', '[\"status\"]', '53f8c197-900b-44bd-a5f2-e983eb050e3f', 'disableuser\n\n');
INSERT INTO audit_events VALUES (19, 'ten_35afa9ea6f421a05f677f8501e12', 'aud_79894f84e8bdf4c923947494663e', 1798006036142, 'inviteUser', 'DONE', 'usr_f4f20c64fa2b6b692904a41694c3', 0, 'User', 'usr_8998b8be6e684795dad1c89df481', NULL, NULL, NULL, NULL, NULL, '{\"status\":\"INVITED\"}', '[]', '253f878b-b5b0-4bbe-bf5e-1f079bee1077', 'inviteuser\n\n');
INSERT INTO audit_events VALUES (20, 'ten_35afa9ea6f421a05f677f8501e12', 'aud_19d62e143e09a63cc8fee203ac9d', 1798006036142, 'assignGlobalAdmin', 'DONE', 'usr_f4f20c64fa2b6b692904a41694c3', 2, 'User', 'usr_8998b8be6e684795dad1c89df481', NULL, NULL, NULL, NULL, '{\"isGlobalAdmin\":false}', '{\"isGlobalAdmin\":true}', '[\"isGlobalAdmin\"]', 'f561e7dd-cf66-4d8c-a1fe-70993afc958d', 'assignglobaladmin\n\n');
INSERT INTO audit_events VALUES (21, 'ten_35afa9ea6f421a05f677f8501e12', 'aud_7dffddff5a871b608d6f562dd3e6', 1798006036142, 'createApiToken', 'DONE', 'usr_9cf979e5bb744af5102985b6d227', 0, 'ApiToken', 'tok_987a9c9172c377be0bf719136577', NULL, NULL, NULL, NULL, NULL, NULL, '[]', 'e32e60a4-3a04-4880-963d-c6aa97b51aba', 'createapitoken\n\n');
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
INSERT INTO case_versions VALUES (1, 'ten_35afa9ea6f421a05f677f8501e12', 1, 1798009636142, 'cas_99aea769b93f323c4bbe8f7a44e3', '9F092AB3', 'Sample Case', NULL, NULL, '[]');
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
INSERT INTO cases VALUES (1, 'ten_35afa9ea6f421a05f677f8501e12', 'cas_99aea769b93f323c4bbe8f7a44e3', 'Sample Case', 1, 1798006036142, 1798006036142, 'usr_9cf979e5bb744af5102985b6d227', '9F092AB3', NULL, NULL, '[]', 'samplecase\n9f092ab3');
INSERT INTO cases VALUES (2, 'ten_35afa9ea6f421a05f677f8501e12', 'cas_c85810e44f85fabc737a8b0ba2ad', '示例 😀', 1, 1798006036142, 1798006036142, 'usr_9cf979e5bb744af5102985b6d227', '3E120188', 'It\'s\na \\ sample', NULL, '[\"é\"]', '示例😀\n3e120188');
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
INSERT INTO credentials VALUES (1, 'ten_35afa9ea6f421a05f677f8501e12', 'crd_822b27f7492bcc392d7a62dc508e', 'usr_f4f20c64fa2b6b692904a41694c3', 'SESSION', '7e611e3ed748f4fdb76d74af769ad672cebf475d542e5ecdbf3e349c3d4efdf8', '', NULL, 1798006036142, 1798049236142, 1798006036142, NULL, '');
INSERT INTO credentials VALUES (2, 'ten_35afa9ea6f421a05f677f8501e12', 'crd_38a8346e4e8f74056a5ec5427a32', 'usr_b0c2b243459a01a3f90fee8b28ee', 'SESSION', '279e3477ad1d5043c59bbaaf0202e72a0ec0b8aa8d3768a746aa78fc8f9ea552', '', NULL, 1798006036142, 1798049236142, 1798006036142, NULL, '');
INSERT INTO credentials VALUES (3, 'ten_35afa9ea6f421a05f677f8501e12', 'crd_63e7113e6cbee4cadc18fc2d57cf', 'usr_9cf979e5bb744af5102985b6d227', 'SESSION', '24609b099b0da1990ae0e72fd4783d6213ca4dc96e778f35e0d5a6f5da7c96c7', '', NULL, 1798006036142, 1798049236142, 1798006036142, NULL, '');
INSERT INTO credentials VALUES (6, 'ten_35afa9ea6f421a05f677f8501e12', 'crd_e7a1eefe3a89e79d1ad1e20c25ed', 'usr_8998b8be6e684795dad1c89df481', 'INVITATION', '750f17f8dfbaa04275391249ff24521a9d91ba87baf3a2d949591a9b48cdab0d', '', 'usr_f4f20c64fa2b6b692904a41694c3', 1798006036142, 1798610836142, NULL, NULL, '');
INSERT INTO credentials VALUES (7, 'ten_35afa9ea6f421a05f677f8501e12', 'tok_987a9c9172c377be0bf719136577', 'usr_9cf979e5bb744af5102985b6d227', 'API_TOKEN', '866382c2d30c3a387fa2152898cca2ff38e3cfe5a0e18bd17fcb6f6f29889bc8', 'Sample', NULL, 1798006036142, NULL, 1798006036142, NULL, 'sample');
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
INSERT INTO deliveries VALUES (1, 'ten_35afa9ea6f421a05f677f8501e12', 'dlv_b250a51ba3bf51e48eda23f4fb5f', 'rcv_1de27796614c54e82dc02430e430', 'rcv_1de27796614c54e82dc02430e430', 'exe_07db8d1e47114ff6d6cd357fa83d', 'SENT', 1, NULL, 1798006036142, NULL, 1798006036142, '');
INSERT INTO deliveries VALUES (2, 'ten_35afa9ea6f421a05f677f8501e12', 'lnk_538144d949f2855f33feede3a346', 'usr_8998b8be6e684795dad1c89df481', NULL, 'crd_e7a1eefe3a89e79d1ad1e20c25ed', 'SENT', 1, NULL, 1798006036142, NULL, 1798006036142, '');
CREATE TABLE `execution_cases` (
  `seq` bigint(20) NOT NULL AUTO_INCREMENT,
  `tenantId` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `executionId` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `versionsJson` mediumtext CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  PRIMARY KEY (`seq`),
  UNIQUE KEY `execution_cases_executionId` (`tenantId`,`executionId`),
  CONSTRAINT `execution_cases_executionId_fk` FOREIGN KEY (`tenantId`, `executionId`) REFERENCES `executions` (`tenantId`, `id`) ON DELETE CASCADE ON UPDATE NO ACTION
) ENGINE=InnoDB AUTO_INCREMENT=2 DEFAULT CHARSET=latin1 COLLATE=latin1_swedish_ci;
INSERT INTO execution_cases VALUES (1, 'ten_35afa9ea6f421a05f677f8501e12', 'exe_07db8d1e47114ff6d6cd357fa83d', '[1]');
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
INSERT INTO executions VALUES (1, 'ten_35afa9ea6f421a05f677f8501e12', 'exe_07db8d1e47114ff6d6cd357fa83d', 'wsp_8e5a18304fafe32d875e365a539f', 'pip_1a7a6e8d1142deb96bafdeb242dc', 'FAILURE', 'GATEKEEPER', 'gat_a950be17bd275c4cefc0560cf3df', 'usr_9cf979e5bb744af5102985b6d227', 'usr_9cf979e5bb744af5102985b6d227', 'Sample', 1798006036142, 1798006036142, 1798006036142);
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
INSERT INTO gatekeeper_calls VALUES (1, 'ten_35afa9ea6f421a05f677f8501e12', 'cal_961b93496791bc7b747df27ff0de', 'gat_a950be17bd275c4cefc0560cf3df', 'af2bdbe1aa9b6ec1e2ade1d694f41fc71a831d0268e9891562113d8a62add1bf', '[\"exe_07db8d1e47114ff6d6cd357fa83d\"]', 1798006036142);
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
INSERT INTO gatekeeper_pipelines VALUES (1, 'ten_35afa9ea6f421a05f677f8501e12', 'gat_a950be17bd275c4cefc0560cf3df', 'pip_1a7a6e8d1142deb96bafdeb242dc', 0);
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
INSERT INTO gatekeeper_receivers VALUES (1, 'ten_35afa9ea6f421a05f677f8501e12', 'gat_a950be17bd275c4cefc0560cf3df', 'rcv_1de27796614c54e82dc02430e430', 0);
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
INSERT INTO gatekeepers VALUES (1, 'ten_35afa9ea6f421a05f677f8501e12', 'gat_a950be17bd275c4cefc0560cf3df', 'Sample Gatekeeper', 2, 1798006036142, 1798006036142, 'usr_9cf979e5bb744af5102985b6d227', 'G-Y2K-6824C', NULL, 'wsp_8e5a18304fafe32d875e365a539f', '475281d91c3630348204449b54e2d45aeaaa064ff32361db673f94f34414bc8d', 1798006036142, 'usr_9cf979e5bb744af5102985b6d227', 'samplegatekeeper\ng-y2k-6824c');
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
INSERT INTO memberships VALUES (1, 'ten_35afa9ea6f421a05f677f8501e12', 'wsp_8e5a18304fafe32d875e365a539f', 'usr_b0c2b243459a01a3f90fee8b28ee', 'ADMIN', 1798006036142);
INSERT INTO memberships VALUES (2, 'ten_35afa9ea6f421a05f677f8501e12', 'wsp_8e5a18304fafe32d875e365a539f', 'usr_9cf979e5bb744af5102985b6d227', 'MEMBER', 1798006036142);
INSERT INTO memberships VALUES (3, 'ten_35afa9ea6f421a05f677f8501e12', 'wsp_8e5a18304fafe32d875e365a539f', 'usr_bc6be69d3cc03f4d00bc3089f12d', 'MEMBER', 1798006036142);
CREATE TABLE `migrations` (
  `id` int(11) NOT NULL AUTO_INCREMENT,
  `timestamp` bigint(20) NOT NULL,
  `name` varchar(255) NOT NULL,
  PRIMARY KEY (`id`)
) ENGINE=InnoDB AUTO_INCREMENT=4 DEFAULT CHARSET=latin1 COLLATE=latin1_swedish_ci;
INSERT INTO migrations VALUES (1, 1797850000000, 'CreateTables1797850000000');
INSERT INTO migrations VALUES (2, 1797990000000, 'CaseVersionsAndPromisedRoles1797990000000');
INSERT INTO migrations VALUES (3, 1798000000000, 'SearchTextAndWebhookSecrets1798000000000');
CREATE TABLE `passwords` (
  `seq` bigint(20) NOT NULL AUTO_INCREMENT,
  `tenantId` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `userId` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `hash` varchar(1000) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  PRIMARY KEY (`seq`),
  UNIQUE KEY `passwords_userId` (`tenantId`,`userId`),
  CONSTRAINT `passwords_userId_fk` FOREIGN KEY (`tenantId`, `userId`) REFERENCES `users` (`tenantId`, `id`) ON DELETE NO ACTION ON UPDATE NO ACTION
) ENGINE=InnoDB AUTO_INCREMENT=6 DEFAULT CHARSET=latin1 COLLATE=latin1_swedish_ci;
INSERT INTO passwords VALUES (1, 'ten_35afa9ea6f421a05f677f8501e12', 'usr_f4f20c64fa2b6b692904a41694c3', '$argon2id$v=19$m=19456,t=2,p=1$MOU3K8f24Lr6nPQJxhm2kQ$fXPe6IfpCwOH8lGrj8uUvYTT92c3yPYYDI7AvEQILbw');
INSERT INTO passwords VALUES (2, 'ten_35afa9ea6f421a05f677f8501e12', 'usr_b0c2b243459a01a3f90fee8b28ee', '$argon2id$v=19$m=19456,t=2,p=1$MOU3K8f24Lr6nPQJxhm2kQ$fXPe6IfpCwOH8lGrj8uUvYTT92c3yPYYDI7AvEQILbw');
INSERT INTO passwords VALUES (3, 'ten_35afa9ea6f421a05f677f8501e12', 'usr_9cf979e5bb744af5102985b6d227', '$argon2id$v=19$m=19456,t=2,p=1$MOU3K8f24Lr6nPQJxhm2kQ$fXPe6IfpCwOH8lGrj8uUvYTT92c3yPYYDI7AvEQILbw');
INSERT INTO passwords VALUES (4, 'ten_35afa9ea6f421a05f677f8501e12', 'usr_bc6be69d3cc03f4d00bc3089f12d', '$argon2id$v=19$m=19456,t=2,p=1$MOU3K8f24Lr6nPQJxhm2kQ$fXPe6IfpCwOH8lGrj8uUvYTT92c3yPYYDI7AvEQILbw');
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
INSERT INTO pipeline_cases VALUES (1, 'ten_35afa9ea6f421a05f677f8501e12', 'pip_1a7a6e8d1142deb96bafdeb242dc', 'cas_99aea769b93f323c4bbe8f7a44e3', 0);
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
INSERT INTO pipelines VALUES (1, 'ten_35afa9ea6f421a05f677f8501e12', 'pip_1a7a6e8d1142deb96bafdeb242dc', 'Sample Pipeline', 1, 1798006036142, 1798006036142, 'usr_9cf979e5bb744af5102985b6d227', 'Y2K-F28B1', NULL, 'wsp_8e5a18304fafe32d875e365a539f', 'samplepipeline\ny2k-f28b1');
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
INSERT INTO plan_pipelines VALUES (1, 'ten_35afa9ea6f421a05f677f8501e12', 'pln_98f7e621909641b59250d76b1252', 'pip_1a7a6e8d1142deb96bafdeb242dc', 0);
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
INSERT INTO plan_receivers VALUES (1, 'ten_35afa9ea6f421a05f677f8501e12', 'pln_98f7e621909641b59250d76b1252', 'rcv_1de27796614c54e82dc02430e430', 0);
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
INSERT INTO plans VALUES (1, 'ten_35afa9ea6f421a05f677f8501e12', 'pln_98f7e621909641b59250d76b1252', 'Sample Plan', 1, 1798006036142, 1798006036142, 'usr_9cf979e5bb744af5102985b6d227', 'P-Y2K-B38A1', NULL, 'wsp_8e5a18304fafe32d875e365a539f', '0 3 1 1 *', 'UTC', 1798772400000, 'sampleplan\np-y2k-b38a1');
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
INSERT INTO promised_roles VALUES (1, 'ten_35afa9ea6f421a05f677f8501e12', 'usr_8998b8be6e684795dad1c89df481', NULL, 'GLOBAL_ADMIN', 'GLOBAL_ADMIN', 'usr_f4f20c64fa2b6b692904a41694c3');
CREATE TABLE `rate_limits` (
  `seq` bigint(20) NOT NULL AUTO_INCREMENT,
  `bucket` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `hits` int(11) NOT NULL,
  `resetAt` bigint(20) NOT NULL,
  PRIMARY KEY (`seq`),
  UNIQUE KEY `rate_limits_bucket` (`bucket`),
  KEY `rate_limits_resetAt` (`resetAt`)
) ENGINE=InnoDB AUTO_INCREMENT=3 DEFAULT CHARSET=latin1 COLLATE=latin1_swedish_ci;
INSERT INTO rate_limits VALUES (1, '9e7dbff771ab9dd849b66ae8ff1dbea66a2d6d2f1eaf3a2ce70be7c52300d7f8', 1, 1798006096142);
INSERT INTO rate_limits VALUES (2, 'e25b47a835eab9d0074792997c6e49d5fd16fa00b59b68e04add855dc3436f70', 1, 1798009636142);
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
  PRIMARY KEY (`seq`),
  UNIQUE KEY `receivers_id` (`tenantId`,`id`),
  KEY `receivers_by_tenantId` (`tenantId`,`seq`),
  KEY `receivers_by_ownerId` (`tenantId`,`ownerId`,`seq`),
  CONSTRAINT `receivers_ownerId_fk` FOREIGN KEY (`tenantId`, `ownerId`) REFERENCES `users` (`tenantId`, `id`) ON DELETE NO ACTION ON UPDATE NO ACTION
) ENGINE=InnoDB AUTO_INCREMENT=3 DEFAULT CHARSET=latin1 COLLATE=latin1_swedish_ci;
INSERT INTO receivers VALUES (1, 'ten_35afa9ea6f421a05f677f8501e12', 'rcv_1de27796614c54e82dc02430e430', 'Sample NotificationReceiver', 2, 1798006036142, 1798006036142, 'usr_9cf979e5bb744af5102985b6d227', 'EMAIL', 'ACTIVE', 'results@example.com', NULL, 'samplenotificationreceiver', NULL, NULL, NULL);
INSERT INTO receivers VALUES (2, 'ten_35afa9ea6f421a05f677f8501e12', 'rcv_882e44527dbef0e62c1e9d041456', 'Sample NotificationReceiver', 1, 1798006036142, 1798006036142, 'usr_9cf979e5bb744af5102985b6d227', 'WEBHOOK', 'INACTIVE', 'https://hooks.example.com/sample', 'whsec_nJpmzsg7dQdMy29dGkuRfKiCkL3Fygm2K315HMtbWqs=', 'samplenotificationreceiver', NULL, NULL, NULL);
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
INSERT INTO tenants VALUES (1, 'ten_35afa9ea6f421a05f677f8501e12', 'Sample tenant-82a10715fd', 1, 1798006036142, 1798006036142, 'tenant-82a10715fd', 'usr_f4f20c64fa2b6b692904a41694c3', '1b5de205c4a391d7668ca9abe06cb770', 0);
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
  PRIMARY KEY (`seq`),
  UNIQUE KEY `users_id` (`tenantId`,`id`),
  UNIQUE KEY `users_email` (`tenantId`,`email`),
  KEY `users_globalAdminSince` (`tenantId`,`globalAdminSince`),
  KEY `users_by_tenantId` (`tenantId`,`seq`),
  KEY `users_by_status` (`tenantId`,`status`,`seq`),
  CONSTRAINT `users_tenantId_fk` FOREIGN KEY (`tenantId`) REFERENCES `tenants` (`id`) ON DELETE NO ACTION ON UPDATE NO ACTION
) ENGINE=InnoDB AUTO_INCREMENT=7 DEFAULT CHARSET=latin1 COLLATE=latin1_swedish_ci;
INSERT INTO users VALUES (1, 'ten_35afa9ea6f421a05f677f8501e12', 'usr_f4f20c64fa2b6b692904a41694c3', 'Admin', 1, 1798006036142, 1798006036142, 'admin@example.com', 'ACTIVE', 1798006036142, 1798006036142, 'admin', 'admin@example.com');
INSERT INTO users VALUES (2, 'ten_35afa9ea6f421a05f677f8501e12', 'usr_b0c2b243459a01a3f90fee8b28ee', 'lead', 1, 1798006036142, 1798006036142, 'lead@example.com', 'ACTIVE', NULL, 1798006036142, 'lead', 'lead@example.com');
INSERT INTO users VALUES (3, 'ten_35afa9ea6f421a05f677f8501e12', 'usr_9cf979e5bb744af5102985b6d227', 'owner', 1, 1798006036142, 1798006036142, 'owner@example.com', 'ACTIVE', NULL, 1798006036142, 'owner', 'owner@example.com');
INSERT INTO users VALUES (4, 'ten_35afa9ea6f421a05f677f8501e12', 'usr_bc6be69d3cc03f4d00bc3089f12d', 'member', 2, 1798006036142, 1798006036142, 'member@example.com', 'SUSPENDED', NULL, 1798006036142, 'member', 'member@example.com');
INSERT INTO users VALUES (5, 'ten_35afa9ea6f421a05f677f8501e12', 'usr_04677190a0f3025083ea21b05c4b', 'outsider', 2, 1798006036142, 1798006036142, 'outsider@example.com', 'DISABLED', NULL, 1798006036142, 'outsider', 'outsider@example.com');
INSERT INTO users VALUES (6, 'ten_35afa9ea6f421a05f677f8501e12', 'usr_8998b8be6e684795dad1c89df481', 'Invited user', 2, 1798006036142, 1798006036142, 'invited@example.com', 'INVITED', 1798006036142, NULL, 'inviteduser', 'invited@example.com');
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
INSERT INTO workspaces VALUES (1, 'ten_35afa9ea6f421a05f677f8501e12', 'wsp_8e5a18304fafe32d875e365a539f', 'Sample Workspace', 1, 1798006036142, 1798006036142, 'usr_b0c2b243459a01a3f90fee8b28ee', 'Y2K', NULL, 'sampleworkspace\ny2k');
