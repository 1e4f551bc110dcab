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
INSERT INTO audit_events VALUES (1, 'ten_17f89aaeed9d9104c349f2cb426d', 'aud_5a73ab6f550b1390740ee63fdf35', 1798014103120, 'createTenant', 'DONE', NULL, 0, 'Tenant', 'ten_17f89aaeed9d9104c349f2cb426d', 'tenant-93f4d02f26', NULL, NULL, NULL, NULL, '{\"ownerId\":\"usr_b58803515aac212da97ad47d8bb0\",\"status\":\"ACTIVE\",\"isGlobalAdmin\":true}', '[]', '8101d31e-fee7-423a-bab4-3514e5745c96', 'createtenant\ntenant-93f4d02f26\n');
INSERT INTO audit_events VALUES (2, 'ten_17f89aaeed9d9104c349f2cb426d', 'aud_6a30e34ba9c2d5a2b9a9b6f05a70', 1798014103120, 'createWorkspace', 'DONE', 'usr_b58803515aac212da97ad47d8bb0', 2, 'Workspace', 'wsp_55796a021a593c1c37d399b101eb', 'Y2K', 'wsp_55796a021a593c1c37d399b101eb', NULL, NULL, NULL, '{\"ownerId\":\"usr_bbb33d2ad9bf3f9fd2244a0bedfd\",\"roles\":[{\"workspaceId\":\"wsp_55796a021a593c1c37d399b101eb\",\"workspaceKey\":\"Y2K\",\"role\":\"ADMIN\"}]}', '[]', '84d196ef-bbed-4af1-ae42-a740cb723f82', 'createworkspace\ny2k\n');
INSERT INTO audit_events VALUES (3, 'ten_17f89aaeed9d9104c349f2cb426d', 'aud_5b15aef6645c72c71c4d8929ccd4', 1798014103120, 'grantWorkspaceAccess', 'DONE', 'usr_bbb33d2ad9bf3f9fd2244a0bedfd', 0, 'User', 'usr_92ccfa50ce76f6d2438179c567dc', NULL, 'wsp_55796a021a593c1c37d399b101eb', NULL, NULL, '{\"roles\":[]}', '{\"roles\":[{\"workspaceId\":\"wsp_55796a021a593c1c37d399b101eb\",\"workspaceKey\":\"Y2K\",\"role\":\"MEMBER\"}]}', '[\"memberships\"]', '173874ca-da81-425b-bbeb-cbbb3251d326', 'grantworkspaceaccess\n\n');
INSERT INTO audit_events VALUES (4, 'ten_17f89aaeed9d9104c349f2cb426d', 'aud_3df11c952b249cbe02f7f094cc26', 1798014103120, 'grantWorkspaceAccess', 'DONE', 'usr_bbb33d2ad9bf3f9fd2244a0bedfd', 0, 'User', 'usr_3aafb0eab7b74b6f1a2ab16145eb', NULL, 'wsp_55796a021a593c1c37d399b101eb', NULL, NULL, '{\"roles\":[]}', '{\"roles\":[{\"workspaceId\":\"wsp_55796a021a593c1c37d399b101eb\",\"workspaceKey\":\"Y2K\",\"role\":\"MEMBER\"}]}', '[\"memberships\"]', 'b973c979-97a7-4e77-b1e0-a2d3933e18c9', 'grantworkspaceaccess\n\n');
INSERT INTO audit_events VALUES (5, 'ten_17f89aaeed9d9104c349f2cb426d', 'aud_e57f1c0433560d3675c71b3e003b', 1798014103120, 'createCase', 'DONE', 'usr_92ccfa50ce76f6d2438179c567dc', 0, 'Case', 'cas_63c7ef30bf55dc4f184da8ca4002', '7227B91B', NULL, NULL, NULL, NULL, '{\"ownerId\":\"usr_92ccfa50ce76f6d2438179c567dc\"}', '[]', '7b52c499-a708-4878-9396-39c7a318c72c', 'createcase\n7227b91b\n');
INSERT INTO audit_events VALUES (6, 'ten_17f89aaeed9d9104c349f2cb426d', 'aud_98dd2ef5bdd6ed00bf4c5a97c2f6', 1798014103120, 'createPipeline', 'DONE', 'usr_92ccfa50ce76f6d2438179c567dc', 0, 'Pipeline', 'pip_29795cbb1618ebfb4e8c7ff5db83', 'Y2K-C4532', 'wsp_55796a021a593c1c37d399b101eb', NULL, NULL, NULL, '{\"ownerId\":\"usr_92ccfa50ce76f6d2438179c567dc\"}', '[]', '9a959c21-ce97-435d-85f1-78ae605f04d1', 'createpipeline\ny2k-c4532\n');
INSERT INTO audit_events VALUES (7, 'ten_17f89aaeed9d9104c349f2cb426d', 'aud_c5aaed1fe86ec6d0bcb74cc5fe48', 1798014103120, 'createNotificationReceiver', 'DONE', 'usr_92ccfa50ce76f6d2438179c567dc', 0, 'NotificationReceiver', 'rcv_74a73f89abb7b8ce947aaa815eb4', NULL, NULL, NULL, NULL, NULL, '{\"ownerId\":\"usr_92ccfa50ce76f6d2438179c567dc\"}', '[]', 'acb80a52-7505-4001-b91e-4027cb61878b', 'createnotificationreceiver\n\n');
INSERT INTO audit_events VALUES (8, 'ten_17f89aaeed9d9104c349f2cb426d', 'aud_4a95cf0e6ed2fc3e46de12c8a208', 1798014103120, 'createPlan', 'DONE', 'usr_92ccfa50ce76f6d2438179c567dc', 0, 'Plan', 'pln_504c936649d9f5be32b83c8f4f77', 'P-Y2K-9D84C', 'wsp_55796a021a593c1c37d399b101eb', NULL, NULL, NULL, '{\"ownerId\":\"usr_92ccfa50ce76f6d2438179c567dc\"}', '[]', '3dbeca6c-cdec-4695-9c3c-0eab6e32a5dc', 'createplan\np-y2k-9d84c\n');
INSERT INTO audit_events VALUES (9, 'ten_17f89aaeed9d9104c349f2cb426d', 'aud_2a8b32d4db621178cb55388a58e1', 1798014103120, 'createGatekeeper', 'DONE', 'usr_92ccfa50ce76f6d2438179c567dc', 0, 'Gatekeeper', 'gat_81e39c09771cefc68164a9121be3', 'G-Y2K-EAAC0', 'wsp_55796a021a593c1c37d399b101eb', NULL, NULL, NULL, '{\"ownerId\":\"usr_92ccfa50ce76f6d2438179c567dc\"}', '[]', '7a128d4c-8b67-4be6-a67c-655b4952c28d', 'creategatekeeper\ng-y2k-eaac0\n');
INSERT INTO audit_events VALUES (10, 'ten_17f89aaeed9d9104c349f2cb426d', 'aud_d6b81dcb802e5cc7ffe5d0bced50', 1798014103120, 'createCase', 'DONE', 'usr_92ccfa50ce76f6d2438179c567dc', 0, 'Case', 'cas_c81a2c949e651803a6871b93c2c6', 'A74A9B11', NULL, NULL, NULL, NULL, '{\"ownerId\":\"usr_92ccfa50ce76f6d2438179c567dc\"}', '[]', '098a8165-c700-417f-8be8-b27c7b7c5e1f', 'createcase\na74a9b11\n');
INSERT INTO audit_events VALUES (11, 'ten_17f89aaeed9d9104c349f2cb426d', 'aud_1d39588ee4f14ceb7e7b80e6c5ef', 1798014103120, 'createNotificationReceiver', 'DONE', 'usr_92ccfa50ce76f6d2438179c567dc', 0, 'NotificationReceiver', 'rcv_d9e1464156e7d3526a59db0b13ff', NULL, NULL, NULL, NULL, NULL, '{\"ownerId\":\"usr_92ccfa50ce76f6d2438179c567dc\"}', '[]', 'a18d0769-164c-40dc-964a-d157f9027ccc', 'createnotificationreceiver\n\n');
INSERT INTO audit_events VALUES (12, 'ten_17f89aaeed9d9104c349f2cb426d', 'aud_1cb61124e2d028e4747495382c81', 1798014103120, 'activateNotificationReceiver', 'DONE', 'usr_b58803515aac212da97ad47d8bb0', 2, 'NotificationReceiver', 'rcv_74a73f89abb7b8ce947aaa815eb4', NULL, NULL, NULL, NULL, '{\"status\":\"INACTIVE\"}', '{\"status\":\"ACTIVE\"}', '[\"status\"]', '15f0c6ad-ee2b-47cb-bace-7e75e88f6af1', 'activatenotificationreceiver\n\n');
INSERT INTO audit_events VALUES (13, 'ten_17f89aaeed9d9104c349f2cb426d', 'aud_c801c1e9c9f4dfe9c5a15a16a095', 1798014103120, 'issueGatekeeperUrl', 'DONE', 'usr_92ccfa50ce76f6d2438179c567dc', 0, 'Gatekeeper', 'gat_81e39c09771cefc68164a9121be3', 'G-Y2K-EAAC0', 'wsp_55796a021a593c1c37d399b101eb', NULL, NULL, NULL, NULL, '[\"url\"]', '1b3f9d78-9c25-4dd2-bb65-4c6af9b9622e', 'issuegatekeeperurl\ng-y2k-eaac0\n');
INSERT INTO audit_events VALUES (14, 'ten_17f89aaeed9d9104c349f2cb426d', 'aud_334f1d638515d1a9430e8d637bf7', 1798014103120, 'callGatekeeper', 'DONE', NULL, 0, 'Gatekeeper', 'gat_81e39c09771cefc68164a9121be3', 'G-Y2K-EAAC0', 'wsp_55796a021a593c1c37d399b101eb', NULL, NULL, NULL, '{\"ownerId\":\"usr_92ccfa50ce76f6d2438179c567dc\"}', '[]', 'bc53bbb4-945c-4cb8-b198-ef80c9589b60', 'callgatekeeper\ng-y2k-eaac0\n');
INSERT INTO audit_events VALUES (15, 'ten_17f89aaeed9d9104c349f2cb426d', 'aud_5b630c9f8fdb04df6b2bc6950eb5', 1798014103120, 'claimExecution', 'DONE', 'usr_92ccfa50ce76f6d2438179c567dc', 0, 'Execution', 'exe_3ce1bb9e02964af78729f638392a', 'Y2K-C4532', 'wsp_55796a021a593c1c37d399b101eb', NULL, NULL, '{\"status\":\"QUEUED\"}', '{\"status\":\"RUNNING\"}', '[\"status\"]', '8b2ca3b9-7d4d-4821-b15d-e1ab446ba889', 'claimexecution\ny2k-c4532\n');
INSERT INTO audit_events VALUES (16, 'ten_17f89aaeed9d9104c349f2cb426d', 'aud_5b243d2b6c045aa57c425fbd6168', 1798014103120, 'finishExecution', 'DONE', 'usr_92ccfa50ce76f6d2438179c567dc', 0, 'Execution', 'exe_3ce1bb9e02964af78729f638392a', 'Y2K-C4532', 'wsp_55796a021a593c1c37d399b101eb', NULL, NULL, '{\"status\":\"RUNNING\"}', '{\"status\":\"FAILURE\"}', '[\"status\"]', '4f82373f-e74a-442d-99b9-97a59d06075e', 'finishexecution\ny2k-c4532\n');
INSERT INTO audit_events VALUES (17, 'ten_17f89aaeed9d9104c349f2cb426d', 'aud_4d486ed342bc718a7b0c68894df2', 1798014103120, 'suspendUser', 'DONE', 'usr_b58803515aac212da97ad47d8bb0', 2, 'User', 'usr_3aafb0eab7b74b6f1a2ab16145eb', NULL, NULL, 'Sample', NULL, '{\"status\":\"ACTIVE\"}', '{\"status\":\"SUSPENDED\"}', '[\"status\"]', '691edbd0-5fa5-4ba0-b105-0ead6cccc425', 'suspenduser\n\nsample');
INSERT INTO audit_events VALUES (18, 'ten_17f89aaeed9d9104c349f2cb426d', 'aud_f579969f7f30569a6cefa126d50e', 1798014103120, 'disableUser', 'DONE', 'usr_b58803515aac212da97ad47d8bb0', 2, 'User', 'usr_1e6f2f97fdef44f90bcd4545d95d', NULL, NULL, NULL, NULL, '{\"status\":\"ACTIVE\",\"isGlobalAdmin\":false,\"roles\":[]}', '{\"status\":\"DISABLED\",\"isGlobalAdmin\":false,\"roles\":[]}', '[\"status\"]', 'ca3f9c82-d99f-4caa-8f15-8aaea32ab050', 'disableuser\n\n');
INSERT INTO audit_events VALUES (19, 'ten_17f89aaeed9d9104c349f2cb426d', 'aud_62950a1ce66e0dfc6b3a0b8fe262', 1798014103120, 'inviteUser', 'DONE', 'usr_b58803515aac212da97ad47d8bb0', 0, 'User', 'usr_bfed436726cf44ba64d8258d3a9e', NULL, NULL, NULL, NULL, NULL, '{\"status\":\"INVITED\"}', '[]', '70a24b6e-1c41-4301-abeb-dab0ca9159ce', 'inviteuser\n\n');
INSERT INTO audit_events VALUES (20, 'ten_17f89aaeed9d9104c349f2cb426d', 'aud_bdedcd752371b76d138e3ecab2d3', 1798014103120, 'assignGlobalAdmin', 'DONE', 'usr_b58803515aac212da97ad47d8bb0', 2, 'User', 'usr_bfed436726cf44ba64d8258d3a9e', NULL, NULL, NULL, NULL, '{\"isGlobalAdmin\":false}', '{\"isGlobalAdmin\":true}', '[\"isGlobalAdmin\"]', 'abc54d19-2088-4735-934e-c2904ac62450', 'assignglobaladmin\n\n');
INSERT INTO audit_events VALUES (21, 'ten_17f89aaeed9d9104c349f2cb426d', 'aud_d66e9a1c852d8b332296ab1a9744', 1798014103120, 'createApiToken', 'DONE', 'usr_92ccfa50ce76f6d2438179c567dc', 0, 'ApiToken', 'tok_58b65431fabb288e4adcf2c2289e', NULL, NULL, NULL, NULL, NULL, NULL, '[]', '6c91798c-d9bd-49aa-b2a0-a9484522ce57', 'createapitoken\n\n');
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
INSERT INTO case_labels VALUES (1, 'ten_17f89aaeed9d9104c349f2cb426d', 'cas_c81a2c949e651803a6871b93c2c6', '4a99557e4033c3539de2eb65472017cad5f9557f7a0625a09f1c3f6e2ba69c4c', 'é');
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
INSERT INTO case_versions VALUES (1, 'ten_17f89aaeed9d9104c349f2cb426d', 1, 1798017703120, 'cas_63c7ef30bf55dc4f184da8ca4002', '7227B91B', 'Sample Case', NULL, NULL, '[]');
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
INSERT INTO cases VALUES (1, 'ten_17f89aaeed9d9104c349f2cb426d', 'cas_63c7ef30bf55dc4f184da8ca4002', 'Sample Case', 1, 1798014103120, 1798014103120, 'usr_92ccfa50ce76f6d2438179c567dc', '7227B91B', NULL, NULL, '[]', 'samplecase\n7227b91b', 'sample case');
INSERT INTO cases VALUES (2, 'ten_17f89aaeed9d9104c349f2cb426d', 'cas_c81a2c949e651803a6871b93c2c6', '示例 😀', 1, 1798014103120, 1798014103120, 'usr_92ccfa50ce76f6d2438179c567dc', 'A74A9B11', 'It\'s\na \\ sample', NULL, '[\"é\"]', '示例😀\na74a9b11', '示例 😀');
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
INSERT INTO changes VALUES (1, 'ten_17f89aaeed9d9104c349f2cb426d', 'RIGHTS', '', NULL, NULL, NULL, 1798014103120);
INSERT INTO changes VALUES (2, 'ten_17f89aaeed9d9104c349f2cb426d', 'RIGHTS', '', NULL, NULL, NULL, 1798014103120);
INSERT INTO changes VALUES (3, 'ten_17f89aaeed9d9104c349f2cb426d', 'RIGHTS', '', NULL, NULL, NULL, 1798014103120);
INSERT INTO changes VALUES (4, 'ten_17f89aaeed9d9104c349f2cb426d', 'RIGHTS', '', NULL, NULL, NULL, 1798014103120);
INSERT INTO changes VALUES (5, 'ten_17f89aaeed9d9104c349f2cb426d', 'ACCESS', 'usr_bbb33d2ad9bf3f9fd2244a0bedfd', NULL, NULL, NULL, 1798014103120);
INSERT INTO changes VALUES (6, 'ten_17f89aaeed9d9104c349f2cb426d', 'RIGHTS', '', NULL, NULL, NULL, 1798014103120);
INSERT INTO changes VALUES (7, 'ten_17f89aaeed9d9104c349f2cb426d', 'ACCESS', 'usr_92ccfa50ce76f6d2438179c567dc', NULL, NULL, NULL, 1798014103120);
INSERT INTO changes VALUES (8, 'ten_17f89aaeed9d9104c349f2cb426d', 'RIGHTS', '', NULL, NULL, NULL, 1798014103120);
INSERT INTO changes VALUES (9, 'ten_17f89aaeed9d9104c349f2cb426d', 'ACCESS', 'usr_3aafb0eab7b74b6f1a2ab16145eb', NULL, NULL, NULL, 1798014103120);
INSERT INTO changes VALUES (10, 'ten_17f89aaeed9d9104c349f2cb426d', 'RIGHTS', '', NULL, NULL, NULL, 1798014103120);
INSERT INTO changes VALUES (11, 'ten_17f89aaeed9d9104c349f2cb426d', 'RIGHTS', '', NULL, NULL, NULL, 1798014103120);
INSERT INTO changes VALUES (12, 'ten_17f89aaeed9d9104c349f2cb426d', 'RIGHTS', '', NULL, NULL, NULL, 1798014103120);
INSERT INTO changes VALUES (13, 'ten_17f89aaeed9d9104c349f2cb426d', 'EXECUTION', 'exe_3ce1bb9e02964af78729f638392a', 'wsp_55796a021a593c1c37d399b101eb', 'pip_29795cbb1618ebfb4e8c7ff5db83', 'QUEUED', 1798014103120);
INSERT INTO changes VALUES (14, 'ten_17f89aaeed9d9104c349f2cb426d', 'EXECUTION', 'exe_3ce1bb9e02964af78729f638392a', 'wsp_55796a021a593c1c37d399b101eb', 'pip_29795cbb1618ebfb4e8c7ff5db83', 'RUNNING', 1798014103120);
INSERT INTO changes VALUES (15, 'ten_17f89aaeed9d9104c349f2cb426d', 'EXECUTION', 'exe_3ce1bb9e02964af78729f638392a', 'wsp_55796a021a593c1c37d399b101eb', 'pip_29795cbb1618ebfb4e8c7ff5db83', 'FAILURE', 1798014103120);
INSERT INTO changes VALUES (16, 'ten_17f89aaeed9d9104c349f2cb426d', 'RIGHTS', '', NULL, NULL, NULL, 1798014103120);
INSERT INTO changes VALUES (17, 'ten_17f89aaeed9d9104c349f2cb426d', 'RIGHTS', '', NULL, NULL, NULL, 1798014103120);
INSERT INTO changes VALUES (18, 'ten_17f89aaeed9d9104c349f2cb426d', 'RIGHTS', '', NULL, NULL, NULL, 1798014103120);
INSERT INTO changes VALUES (19, 'ten_17f89aaeed9d9104c349f2cb426d', 'ACCESS', 'usr_bfed436726cf44ba64d8258d3a9e', NULL, NULL, NULL, 1798014103120);
INSERT INTO changes VALUES (20, 'ten_17f89aaeed9d9104c349f2cb426d', 'RIGHTS', '', NULL, NULL, NULL, 1798014103120);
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
INSERT INTO credentials VALUES (1, 'ten_17f89aaeed9d9104c349f2cb426d', 'crd_9b7e163bd55385c492083464d727', 'usr_b58803515aac212da97ad47d8bb0', 'SESSION', 'd77f4414f2ab0778662355cedca554397d47a160523578da6fba4c3e05e7dc3f', '', NULL, 1798014103120, 1798057303120, 1798014103120, NULL, '');
INSERT INTO credentials VALUES (2, 'ten_17f89aaeed9d9104c349f2cb426d', 'crd_7f3ca0df7b1752cdd5ba795d7533', 'usr_bbb33d2ad9bf3f9fd2244a0bedfd', 'SESSION', '8cb2b1baba74dc6b928d0a7f1db88d7e6cb7e349657d149c3c36eda308dceb1a', '', NULL, 1798014103120, 1798057303120, 1798014103120, NULL, '');
INSERT INTO credentials VALUES (3, 'ten_17f89aaeed9d9104c349f2cb426d', 'crd_b327cbd0ad04df6b0beef58854a3', 'usr_92ccfa50ce76f6d2438179c567dc', 'SESSION', 'f49e5bb5669ce7d152335ff9dc7db6b13a8ddc90ba9d866508841b95cf71cdd2', '', NULL, 1798014103120, 1798057303120, 1798014103120, NULL, '');
INSERT INTO credentials VALUES (6, 'ten_17f89aaeed9d9104c349f2cb426d', 'crd_64e05ced4f5bca7d84249eecfbe9', 'usr_bfed436726cf44ba64d8258d3a9e', 'INVITATION', 'ad13d88ce1304f43f3b68e2987b9b2882dc24df34d5aed66d222989e0ed08191', '', 'usr_b58803515aac212da97ad47d8bb0', 1798014103120, 1798618903120, NULL, NULL, '');
INSERT INTO credentials VALUES (7, 'ten_17f89aaeed9d9104c349f2cb426d', 'tok_58b65431fabb288e4adcf2c2289e', 'usr_92ccfa50ce76f6d2438179c567dc', 'API_TOKEN', '75b919bba23544a3b973cef519af0a9ad7169493436fbd97db02f49428859b82', 'Sample', NULL, 1798014103120, NULL, 1798014103120, NULL, 'sample');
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
INSERT INTO deliveries VALUES (1, 'ten_17f89aaeed9d9104c349f2cb426d', 'dlv_c23b76f31343edcf5be2b3871e9c', 'rcv_74a73f89abb7b8ce947aaa815eb4', 'rcv_74a73f89abb7b8ce947aaa815eb4', 'exe_3ce1bb9e02964af78729f638392a', 'SENT', 1, NULL, 1798014103120, NULL, 1798014103120, '');
INSERT INTO deliveries VALUES (2, 'ten_17f89aaeed9d9104c349f2cb426d', 'lnk_15eb695aa6347647056974d364e8', 'usr_bfed436726cf44ba64d8258d3a9e', NULL, 'crd_64e05ced4f5bca7d84249eecfbe9', 'SENT', 1, NULL, 1798014103120, NULL, 1798014103120, '');
CREATE TABLE `execution_cases` (
  `seq` bigint(20) NOT NULL AUTO_INCREMENT,
  `tenantId` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `executionId` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `versionsJson` mediumtext CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  PRIMARY KEY (`seq`),
  UNIQUE KEY `execution_cases_executionId` (`tenantId`,`executionId`),
  CONSTRAINT `execution_cases_executionId_fk` FOREIGN KEY (`tenantId`, `executionId`) REFERENCES `executions` (`tenantId`, `id`) ON DELETE CASCADE ON UPDATE NO ACTION
) ENGINE=InnoDB AUTO_INCREMENT=2 DEFAULT CHARSET=latin1 COLLATE=latin1_swedish_ci;
INSERT INTO execution_cases VALUES (1, 'ten_17f89aaeed9d9104c349f2cb426d', 'exe_3ce1bb9e02964af78729f638392a', '[1]');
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
INSERT INTO executions VALUES (1, 'ten_17f89aaeed9d9104c349f2cb426d', 'exe_3ce1bb9e02964af78729f638392a', 'wsp_55796a021a593c1c37d399b101eb', 'pip_29795cbb1618ebfb4e8c7ff5db83', 'FAILURE', 'GATEKEEPER', 'gat_81e39c09771cefc68164a9121be3', 'usr_92ccfa50ce76f6d2438179c567dc', 'usr_92ccfa50ce76f6d2438179c567dc', 'Sample', 1798014103120, 1798014103120, 1798014103120);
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
INSERT INTO gatekeeper_calls VALUES (1, 'ten_17f89aaeed9d9104c349f2cb426d', 'cal_99ea2fc40a451c6404f51e37a276', 'gat_81e39c09771cefc68164a9121be3', 'af2bdbe1aa9b6ec1e2ade1d694f41fc71a831d0268e9891562113d8a62add1bf', '[\"exe_3ce1bb9e02964af78729f638392a\"]', 1798014103120);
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
INSERT INTO gatekeeper_pipelines VALUES (1, 'ten_17f89aaeed9d9104c349f2cb426d', 'gat_81e39c09771cefc68164a9121be3', 'pip_29795cbb1618ebfb4e8c7ff5db83', 0);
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
INSERT INTO gatekeeper_receivers VALUES (1, 'ten_17f89aaeed9d9104c349f2cb426d', 'gat_81e39c09771cefc68164a9121be3', 'rcv_74a73f89abb7b8ce947aaa815eb4', 0);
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
INSERT INTO gatekeepers VALUES (1, 'ten_17f89aaeed9d9104c349f2cb426d', 'gat_81e39c09771cefc68164a9121be3', 'Sample Gatekeeper', 2, 1798014103120, 1798014103120, 'usr_92ccfa50ce76f6d2438179c567dc', 'G-Y2K-EAAC0', NULL, 'wsp_55796a021a593c1c37d399b101eb', '90e026c0769f6ea4367bc9d6909e32ae7e888db96d3f0e7d8840de688c486278', 1798014103120, 'usr_92ccfa50ce76f6d2438179c567dc', 'samplegatekeeper\ng-y2k-eaac0', 'sample gatekeeper');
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
) ENGINE=InnoDB DEFAULT CHARSET=latin1 COLLATE=latin1_swedish_ci;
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
INSERT INTO memberships VALUES (1, 'ten_17f89aaeed9d9104c349f2cb426d', 'wsp_55796a021a593c1c37d399b101eb', 'usr_bbb33d2ad9bf3f9fd2244a0bedfd', 'ADMIN', 1798014103120);
INSERT INTO memberships VALUES (2, 'ten_17f89aaeed9d9104c349f2cb426d', 'wsp_55796a021a593c1c37d399b101eb', 'usr_92ccfa50ce76f6d2438179c567dc', 'MEMBER', 1798014103120);
INSERT INTO memberships VALUES (3, 'ten_17f89aaeed9d9104c349f2cb426d', 'wsp_55796a021a593c1c37d399b101eb', 'usr_3aafb0eab7b74b6f1a2ab16145eb', 'MEMBER', 1798014103120);
CREATE TABLE `migrations` (
  `id` int(11) NOT NULL AUTO_INCREMENT,
  `timestamp` bigint(20) NOT NULL,
  `name` varchar(255) NOT NULL,
  PRIMARY KEY (`id`)
) ENGINE=InnoDB AUTO_INCREMENT=6 DEFAULT CHARSET=latin1 COLLATE=latin1_swedish_ci;
INSERT INTO migrations VALUES (1, 1797850000000, 'CreateTables1797850000000');
INSERT INTO migrations VALUES (2, 1797990000000, 'CaseVersionsAndPromisedRoles1797990000000');
INSERT INTO migrations VALUES (3, 1798000000000, 'SearchTextAndWebhookSecrets1798000000000');
INSERT INTO migrations VALUES (4, 1798010000000, 'SortingLabelsAndChanges1798010000000');
INSERT INTO migrations VALUES (5, 1798020000000, 'MatrixVersions1798020000000');
CREATE TABLE `passwords` (
  `seq` bigint(20) NOT NULL AUTO_INCREMENT,
  `tenantId` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `userId` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `hash` varchar(1000) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  PRIMARY KEY (`seq`),
  UNIQUE KEY `passwords_userId` (`tenantId`,`userId`),
  CONSTRAINT `passwords_userId_fk` FOREIGN KEY (`tenantId`, `userId`) REFERENCES `users` (`tenantId`, `id`) ON DELETE NO ACTION ON UPDATE NO ACTION
) ENGINE=InnoDB AUTO_INCREMENT=6 DEFAULT CHARSET=latin1 COLLATE=latin1_swedish_ci;
INSERT INTO passwords VALUES (1, 'ten_17f89aaeed9d9104c349f2cb426d', 'usr_b58803515aac212da97ad47d8bb0', '$argon2id$v=19$m=19456,t=2,p=1$fSmvnOOe2X2rpTnye6UMCw$YRg9Ofu6/b1Ko7XoVrH6hUUrSjmXuhopkUzlhcpVlTk');
INSERT INTO passwords VALUES (2, 'ten_17f89aaeed9d9104c349f2cb426d', 'usr_bbb33d2ad9bf3f9fd2244a0bedfd', '$argon2id$v=19$m=19456,t=2,p=1$fSmvnOOe2X2rpTnye6UMCw$YRg9Ofu6/b1Ko7XoVrH6hUUrSjmXuhopkUzlhcpVlTk');
INSERT INTO passwords VALUES (3, 'ten_17f89aaeed9d9104c349f2cb426d', 'usr_92ccfa50ce76f6d2438179c567dc', '$argon2id$v=19$m=19456,t=2,p=1$fSmvnOOe2X2rpTnye6UMCw$YRg9Ofu6/b1Ko7XoVrH6hUUrSjmXuhopkUzlhcpVlTk');
INSERT INTO passwords VALUES (4, 'ten_17f89aaeed9d9104c349f2cb426d', 'usr_3aafb0eab7b74b6f1a2ab16145eb', '$argon2id$v=19$m=19456,t=2,p=1$fSmvnOOe2X2rpTnye6UMCw$YRg9Ofu6/b1Ko7XoVrH6hUUrSjmXuhopkUzlhcpVlTk');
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
INSERT INTO pipeline_cases VALUES (1, 'ten_17f89aaeed9d9104c349f2cb426d', 'pip_29795cbb1618ebfb4e8c7ff5db83', 'cas_63c7ef30bf55dc4f184da8ca4002', 0);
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
INSERT INTO pipelines VALUES (1, 'ten_17f89aaeed9d9104c349f2cb426d', 'pip_29795cbb1618ebfb4e8c7ff5db83', 'Sample Pipeline', 1, 1798014103120, 1798014103120, 'usr_92ccfa50ce76f6d2438179c567dc', 'Y2K-C4532', NULL, 'wsp_55796a021a593c1c37d399b101eb', 'samplepipeline\ny2k-c4532', 'sample pipeline');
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
INSERT INTO plan_pipelines VALUES (1, 'ten_17f89aaeed9d9104c349f2cb426d', 'pln_504c936649d9f5be32b83c8f4f77', 'pip_29795cbb1618ebfb4e8c7ff5db83', 0);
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
INSERT INTO plan_receivers VALUES (1, 'ten_17f89aaeed9d9104c349f2cb426d', 'pln_504c936649d9f5be32b83c8f4f77', 'rcv_74a73f89abb7b8ce947aaa815eb4', 0);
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
INSERT INTO plans VALUES (1, 'ten_17f89aaeed9d9104c349f2cb426d', 'pln_504c936649d9f5be32b83c8f4f77', 'Sample Plan', 1, 1798014103120, 1798014103120, 'usr_92ccfa50ce76f6d2438179c567dc', 'P-Y2K-9D84C', NULL, 'wsp_55796a021a593c1c37d399b101eb', '0 3 1 1 *', 'UTC', 1798772400000, 'sampleplan\np-y2k-9d84c', 'sample plan');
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
INSERT INTO promised_roles VALUES (1, 'ten_17f89aaeed9d9104c349f2cb426d', 'usr_bfed436726cf44ba64d8258d3a9e', NULL, 'GLOBAL_ADMIN', 'GLOBAL_ADMIN', 'usr_b58803515aac212da97ad47d8bb0');
CREATE TABLE `rate_limits` (
  `seq` bigint(20) NOT NULL AUTO_INCREMENT,
  `bucket` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `hits` int(11) NOT NULL,
  `resetAt` bigint(20) NOT NULL,
  PRIMARY KEY (`seq`),
  UNIQUE KEY `rate_limits_bucket` (`bucket`),
  KEY `rate_limits_resetAt` (`resetAt`)
) ENGINE=InnoDB AUTO_INCREMENT=3 DEFAULT CHARSET=latin1 COLLATE=latin1_swedish_ci;
INSERT INTO rate_limits VALUES (1, '67f6dd316b78138ccf6362ae4aa4fade7480268d96db1673b52f219cac1d65a1', 1, 1798014163120);
INSERT INTO rate_limits VALUES (2, 'b345f04d3136e327c83c2448f91c8dee21b61d80e303d1d49a352c60a5720b21', 1, 1798017703120);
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
INSERT INTO receivers VALUES (1, 'ten_17f89aaeed9d9104c349f2cb426d', 'rcv_74a73f89abb7b8ce947aaa815eb4', 'Sample NotificationReceiver', 2, 1798014103120, 1798014103120, 'usr_92ccfa50ce76f6d2438179c567dc', 'EMAIL', 'ACTIVE', 'results@example.com', NULL, 'samplenotificationreceiver', NULL, NULL, NULL, 'sample notificationreceiver');
INSERT INTO receivers VALUES (2, 'ten_17f89aaeed9d9104c349f2cb426d', 'rcv_d9e1464156e7d3526a59db0b13ff', 'Sample NotificationReceiver', 1, 1798014103120, 1798014103120, 'usr_92ccfa50ce76f6d2438179c567dc', 'WEBHOOK', 'INACTIVE', 'https://hooks.example.com/sample', 'whsec_rqpnZaG0KbfoLbMOA2xn6bI5jTob5I+bH5AcPQlr3LU=', 'samplenotificationreceiver', NULL, NULL, NULL, 'sample notificationreceiver');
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
  `matrixVersionId` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL,
  PRIMARY KEY (`seq`),
  UNIQUE KEY `tenants_id` (`id`),
  UNIQUE KEY `tenants_slug` (`slug`)
) ENGINE=InnoDB AUTO_INCREMENT=2 DEFAULT CHARSET=latin1 COLLATE=latin1_swedish_ci;
INSERT INTO tenants VALUES (1, 'ten_17f89aaeed9d9104c349f2cb426d', 'Sample tenant-93f4d02f26', 1, 1798014103120, 1798014103120, 'tenant-93f4d02f26', 'usr_b58803515aac212da97ad47d8bb0', 'a44a374859ec4fb768f6104b22b83c5e', 0, NULL);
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
INSERT INTO users VALUES (1, 'ten_17f89aaeed9d9104c349f2cb426d', 'usr_b58803515aac212da97ad47d8bb0', 'Admin', 1, 1798014103120, 1798014103120, 'admin@example.com', 'ACTIVE', 1798014103120, 1798014103120, 'admin', 'admin@example.com', 'admin');
INSERT INTO users VALUES (2, 'ten_17f89aaeed9d9104c349f2cb426d', 'usr_bbb33d2ad9bf3f9fd2244a0bedfd', 'lead', 1, 1798014103120, 1798014103120, 'lead@example.com', 'ACTIVE', NULL, 1798014103120, 'lead', 'lead@example.com', 'lead');
INSERT INTO users VALUES (3, 'ten_17f89aaeed9d9104c349f2cb426d', 'usr_92ccfa50ce76f6d2438179c567dc', 'owner', 1, 1798014103120, 1798014103120, 'owner@example.com', 'ACTIVE', NULL, 1798014103120, 'owner', 'owner@example.com', 'owner');
INSERT INTO users VALUES (4, 'ten_17f89aaeed9d9104c349f2cb426d', 'usr_3aafb0eab7b74b6f1a2ab16145eb', 'member', 2, 1798014103120, 1798014103120, 'member@example.com', 'SUSPENDED', NULL, 1798014103120, 'member', 'member@example.com', 'member');
INSERT INTO users VALUES (5, 'ten_17f89aaeed9d9104c349f2cb426d', 'usr_1e6f2f97fdef44f90bcd4545d95d', 'outsider', 2, 1798014103120, 1798014103120, 'outsider@example.com', 'DISABLED', NULL, 1798014103120, 'outsider', 'outsider@example.com', 'outsider');
INSERT INTO users VALUES (6, 'ten_17f89aaeed9d9104c349f2cb426d', 'usr_bfed436726cf44ba64d8258d3a9e', 'Invited user', 2, 1798014103120, 1798014103120, 'invited@example.com', 'INVITED', 1798014103120, NULL, 'inviteduser', 'invited@example.com', 'invited user');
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
INSERT INTO workspaces VALUES (1, 'ten_17f89aaeed9d9104c349f2cb426d', 'wsp_55796a021a593c1c37d399b101eb', 'Sample Workspace', 1, 1798014103120, 1798014103120, 'usr_bbb33d2ad9bf3f9fd2244a0bedfd', 'Y2K', NULL, 'sampleworkspace\ny2k', 'sample workspace');
