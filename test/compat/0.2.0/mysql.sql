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
INSERT INTO audit_events VALUES (1, 'ten_420a6b554943f7effeb30e2220f0', 'aud_6c7c4eb4240ed7809ea260d1bb73', 1798004110393, 'createTenant', 'DONE', NULL, 0, 'Tenant', 'ten_420a6b554943f7effeb30e2220f0', 'tenant-9688a3657b', NULL, NULL, NULL, NULL, '{\"ownerId\":\"usr_fd7ab4eefe67d1102cbab94c5632\",\"status\":\"ACTIVE\",\"isGlobalAdmin\":true}', '[]', 'fda195ed-7506-4f38-be72-daa2c76f70fe', 'createtenant\ntenant-9688a3657b\n');
INSERT INTO audit_events VALUES (2, 'ten_420a6b554943f7effeb30e2220f0', 'aud_79eaccfc4a0d9aaf27bc219fc1e2', 1798004110393, 'createWorkspace', 'DONE', 'usr_fd7ab4eefe67d1102cbab94c5632', 2, 'Workspace', 'wsp_6f4f4e8c26a88f7678cefd97bcb0', 'Y2K', 'wsp_6f4f4e8c26a88f7678cefd97bcb0', NULL, NULL, NULL, '{\"ownerId\":\"usr_c3c253c993d5ae6b7435eb6052de\",\"roles\":[{\"workspaceId\":\"wsp_6f4f4e8c26a88f7678cefd97bcb0\",\"workspaceKey\":\"Y2K\",\"role\":\"ADMIN\"}]}', '[]', '773b14a2-b3f0-46ee-81cd-03a1b7501f4d', 'createworkspace\ny2k\n');
INSERT INTO audit_events VALUES (3, 'ten_420a6b554943f7effeb30e2220f0', 'aud_4451a9bc038209657e516fdd0500', 1798004110393, 'grantWorkspaceAccess', 'DONE', 'usr_c3c253c993d5ae6b7435eb6052de', 0, 'User', 'usr_e841aaf1af960fff334f2efd541d', NULL, 'wsp_6f4f4e8c26a88f7678cefd97bcb0', NULL, NULL, '{\"roles\":[]}', '{\"roles\":[{\"workspaceId\":\"wsp_6f4f4e8c26a88f7678cefd97bcb0\",\"workspaceKey\":\"Y2K\",\"role\":\"MEMBER\"}]}', '[\"memberships\"]', 'cf69a98d-5361-4cc8-a87b-0fb1af6b895f', 'grantworkspaceaccess\n\n');
INSERT INTO audit_events VALUES (4, 'ten_420a6b554943f7effeb30e2220f0', 'aud_0af2c71b35dcc3845d54d5e92052', 1798004110393, 'grantWorkspaceAccess', 'DONE', 'usr_c3c253c993d5ae6b7435eb6052de', 0, 'User', 'usr_2fa32eb1c9d1ce32ec60e604d4fe', NULL, 'wsp_6f4f4e8c26a88f7678cefd97bcb0', NULL, NULL, '{\"roles\":[]}', '{\"roles\":[{\"workspaceId\":\"wsp_6f4f4e8c26a88f7678cefd97bcb0\",\"workspaceKey\":\"Y2K\",\"role\":\"MEMBER\"}]}', '[\"memberships\"]', '5498fa6e-d243-4f4e-bc61-74c46978f333', 'grantworkspaceaccess\n\n');
INSERT INTO audit_events VALUES (5, 'ten_420a6b554943f7effeb30e2220f0', 'aud_45edd7c32551170d93327430debe', 1798004110393, 'createCase', 'DONE', 'usr_e841aaf1af960fff334f2efd541d', 0, 'Case', 'cas_d91e094136a2dcb564bd3dd9966b', '54CE4951', NULL, NULL, NULL, NULL, '{\"ownerId\":\"usr_e841aaf1af960fff334f2efd541d\"}', '[]', '4650c6c6-71b5-4f22-a759-3b0c103864cc', 'createcase\n54ce4951\n');
INSERT INTO audit_events VALUES (6, 'ten_420a6b554943f7effeb30e2220f0', 'aud_c5c53218e9765110528eb6a1348a', 1798004110393, 'createPipeline', 'DONE', 'usr_e841aaf1af960fff334f2efd541d', 0, 'Pipeline', 'pip_c257c238e86d91879d984560cf54', 'Y2K-7AAB6', 'wsp_6f4f4e8c26a88f7678cefd97bcb0', NULL, NULL, NULL, '{\"ownerId\":\"usr_e841aaf1af960fff334f2efd541d\"}', '[]', 'a9357154-8132-4dae-bc2f-2e9e6f4662ae', 'createpipeline\ny2k-7aab6\n');
INSERT INTO audit_events VALUES (7, 'ten_420a6b554943f7effeb30e2220f0', 'aud_f6542485b8899cbef61306b9278e', 1798004110393, 'createNotificationReceiver', 'DONE', 'usr_e841aaf1af960fff334f2efd541d', 0, 'NotificationReceiver', 'rcv_38eb9a562fa668be00943e768f44', NULL, NULL, NULL, NULL, NULL, '{\"ownerId\":\"usr_e841aaf1af960fff334f2efd541d\"}', '[]', '121a5fa3-49d8-4253-b720-04152c33444a', 'createnotificationreceiver\n\n');
INSERT INTO audit_events VALUES (8, 'ten_420a6b554943f7effeb30e2220f0', 'aud_73e1e6eb882576d413dc0b819ab3', 1798004110393, 'createPlan', 'DONE', 'usr_e841aaf1af960fff334f2efd541d', 0, 'Plan', 'pln_7d24e2963a230019a0a01da8838a', 'P-Y2K-D3377', 'wsp_6f4f4e8c26a88f7678cefd97bcb0', NULL, NULL, NULL, '{\"ownerId\":\"usr_e841aaf1af960fff334f2efd541d\"}', '[]', '6cd7980f-75d6-4af0-befd-6b1d3db3c084', 'createplan\np-y2k-d3377\n');
INSERT INTO audit_events VALUES (9, 'ten_420a6b554943f7effeb30e2220f0', 'aud_17d2434fd717b48ccb78d1c4df6b', 1798004110393, 'createGatekeeper', 'DONE', 'usr_e841aaf1af960fff334f2efd541d', 0, 'Gatekeeper', 'gat_bbfa66047a43ef70cecdf26c0a27', 'G-Y2K-09200', 'wsp_6f4f4e8c26a88f7678cefd97bcb0', NULL, NULL, NULL, '{\"ownerId\":\"usr_e841aaf1af960fff334f2efd541d\"}', '[]', '275d5b30-7e8e-4485-93ba-680cd926ad09', 'creategatekeeper\ng-y2k-09200\n');
INSERT INTO audit_events VALUES (10, 'ten_420a6b554943f7effeb30e2220f0', 'aud_9bc4eed20aeb98506252d4993a30', 1798004110393, 'createCase', 'DONE', 'usr_e841aaf1af960fff334f2efd541d', 0, 'Case', 'cas_ddfac554dbe9d946640721ebb389', '7FEC0EE8', NULL, NULL, NULL, NULL, '{\"ownerId\":\"usr_e841aaf1af960fff334f2efd541d\"}', '[]', '4de72c36-3f68-4fa0-9c7f-dce02733b7f6', 'createcase\n7fec0ee8\n');
INSERT INTO audit_events VALUES (11, 'ten_420a6b554943f7effeb30e2220f0', 'aud_6b5bc9f54bbe058b085834355843', 1798004110393, 'createNotificationReceiver', 'DONE', 'usr_e841aaf1af960fff334f2efd541d', 0, 'NotificationReceiver', 'rcv_d45e2cf396b271362cf7ff47526f', NULL, NULL, NULL, NULL, NULL, '{\"ownerId\":\"usr_e841aaf1af960fff334f2efd541d\"}', '[]', 'd319a5c5-76ad-48e8-9291-a0edee678783', 'createnotificationreceiver\n\n');
INSERT INTO audit_events VALUES (12, 'ten_420a6b554943f7effeb30e2220f0', 'aud_ea78b9b73c66101c3906a2796296', 1798004110393, 'activateNotificationReceiver', 'DONE', 'usr_fd7ab4eefe67d1102cbab94c5632', 2, 'NotificationReceiver', 'rcv_38eb9a562fa668be00943e768f44', NULL, NULL, NULL, NULL, '{\"status\":\"INACTIVE\"}', '{\"status\":\"ACTIVE\"}', '[\"status\"]', '59210b83-3fe1-463f-bedf-31ffd80aa4f5', 'activatenotificationreceiver\n\n');
INSERT INTO audit_events VALUES (13, 'ten_420a6b554943f7effeb30e2220f0', 'aud_8a0f957b09242df636139f2c3612', 1798004110393, 'issueGatekeeperUrl', 'DONE', 'usr_e841aaf1af960fff334f2efd541d', 0, 'Gatekeeper', 'gat_bbfa66047a43ef70cecdf26c0a27', 'G-Y2K-09200', 'wsp_6f4f4e8c26a88f7678cefd97bcb0', NULL, NULL, NULL, NULL, '[\"url\"]', '222dc24e-dda8-412d-96bc-c5d7af5c82f1', 'issuegatekeeperurl\ng-y2k-09200\n');
INSERT INTO audit_events VALUES (14, 'ten_420a6b554943f7effeb30e2220f0', 'aud_8b4e5b97da420d1e2f01f5a1574e', 1798004110393, 'callGatekeeper', 'DONE', NULL, 0, 'Gatekeeper', 'gat_bbfa66047a43ef70cecdf26c0a27', 'G-Y2K-09200', 'wsp_6f4f4e8c26a88f7678cefd97bcb0', NULL, NULL, NULL, '{\"ownerId\":\"usr_e841aaf1af960fff334f2efd541d\"}', '[]', '80e1de72-7ec8-433f-bdb8-fb3e7e0454c6', 'callgatekeeper\ng-y2k-09200\n');
INSERT INTO audit_events VALUES (15, 'ten_420a6b554943f7effeb30e2220f0', 'aud_0af8e4d08aa3475558ff42dc43bc', 1798004110393, 'claimExecution', 'DONE', 'usr_e841aaf1af960fff334f2efd541d', 0, 'Execution', 'exe_48a56cfcc3d1779c3eee39c9d395', 'Y2K-7AAB6', 'wsp_6f4f4e8c26a88f7678cefd97bcb0', NULL, NULL, '{\"status\":\"QUEUED\"}', '{\"status\":\"RUNNING\"}', '[\"status\"]', '72f32561-0ea7-4ef9-976e-07ce9ebe5b12', 'claimexecution\ny2k-7aab6\n');
INSERT INTO audit_events VALUES (16, 'ten_420a6b554943f7effeb30e2220f0', 'aud_9401989e622f2bc69c4f7e5e79b4', 1798004110393, 'finishExecution', 'DONE', 'usr_e841aaf1af960fff334f2efd541d', 0, 'Execution', 'exe_48a56cfcc3d1779c3eee39c9d395', 'Y2K-7AAB6', 'wsp_6f4f4e8c26a88f7678cefd97bcb0', NULL, NULL, '{\"status\":\"RUNNING\"}', '{\"status\":\"FAILURE\"}', '[\"status\"]', 'ea228739-0941-41cc-ae87-cf50be30a923', 'finishexecution\ny2k-7aab6\n');
INSERT INTO audit_events VALUES (17, 'ten_420a6b554943f7effeb30e2220f0', 'aud_c0bd3d1ed861653998706808153a', 1798004110393, 'suspendUser', 'DONE', 'usr_fd7ab4eefe67d1102cbab94c5632', 2, 'User', 'usr_2fa32eb1c9d1ce32ec60e604d4fe', NULL, NULL, 'Sample', NULL, '{\"status\":\"ACTIVE\"}', '{\"status\":\"SUSPENDED\"}', '[\"status\"]', 'd643e778-e70b-4fdd-884a-8c6b58b51b26', 'suspenduser\n\nsample');
INSERT INTO audit_events VALUES (18, 'ten_420a6b554943f7effeb30e2220f0', 'aud_cf88e14f66f34d5acfe8a5d8e7ac', 1798004110393, 'disableUser', 'DONE', 'usr_fd7ab4eefe67d1102cbab94c5632', 2, 'User', 'usr_78a2a8f8a51455767049db76b376', NULL, NULL, NULL, NULL, '{\"status\":\"ACTIVE\",\"isGlobalAdmin\":false,\"roles\":[]}', '{\"status\":\"DISABLED\",\"isGlobalAdmin\":false,\"roles\":[]}', '[\"status\"]', 'eb4b69eb-dd34-4b30-83b4-23aea97004ad', 'disableuser\n\n');
INSERT INTO audit_events VALUES (19, 'ten_420a6b554943f7effeb30e2220f0', 'aud_aa4f9bebe6f49015734cce8290d3', 1798004110393, 'inviteUser', 'DONE', 'usr_fd7ab4eefe67d1102cbab94c5632', 0, 'User', 'usr_ba44be78a5f9e4ff999c1ba4e123', NULL, NULL, NULL, NULL, NULL, '{\"status\":\"INVITED\"}', '[]', 'be6bd00e-ef21-49bf-8bb4-d05438126eca', 'inviteuser\n\n');
INSERT INTO audit_events VALUES (20, 'ten_420a6b554943f7effeb30e2220f0', 'aud_b692505f0119c1de60dc5457cc8c', 1798004110393, 'createApiToken', 'DONE', 'usr_e841aaf1af960fff334f2efd541d', 0, 'ApiToken', 'tok_7b49ee41c84304e8e67e7df7355b', NULL, NULL, NULL, NULL, NULL, NULL, '[]', 'cd9e1098-7cf4-43a0-aa3c-522199f6d61a', 'createapitoken\n\n');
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
INSERT INTO case_snapshots VALUES (1, 'ten_420a6b554943f7effeb30e2220f0', 'exe_48a56cfcc3d1779c3eee39c9d395', 0, 'cas_d91e094136a2dcb564bd3dd9966b', '54CE4951', 'Sample Case', NULL, NULL, '[]');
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
INSERT INTO cases VALUES (1, 'ten_420a6b554943f7effeb30e2220f0', 'cas_d91e094136a2dcb564bd3dd9966b', 'Sample Case', 1, 1798004110393, 1798004110393, 'usr_e841aaf1af960fff334f2efd541d', '54CE4951', NULL, NULL, '[]', 'sample case\n54ce4951');
INSERT INTO cases VALUES (2, 'ten_420a6b554943f7effeb30e2220f0', 'cas_ddfac554dbe9d946640721ebb389', '示例 😀', 1, 1798004110393, 1798004110393, 'usr_e841aaf1af960fff334f2efd541d', '7FEC0EE8', 'It\'s\na \\ sample', NULL, '[\"é\"]', '示例 😀\n7fec0ee8');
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
INSERT INTO credentials VALUES (1, 'ten_420a6b554943f7effeb30e2220f0', 'crd_fc3cae9507e109d622172b9c22b5', 'usr_fd7ab4eefe67d1102cbab94c5632', 'SESSION', 'fd33fe729233660996751f1ba193e909b3335fd7b2134e62b861e2f379b0d358', '', NULL, 1798004110393, 1798047310393, 1798004110393, NULL, '');
INSERT INTO credentials VALUES (2, 'ten_420a6b554943f7effeb30e2220f0', 'crd_00f1aa62deae67da3c52d64539d9', 'usr_c3c253c993d5ae6b7435eb6052de', 'SESSION', '8fa0f90d7d3fc2c3b4f08c2823d5fae994a9c5bf4059f1b61a62eb0463de6c58', '', NULL, 1798004110393, 1798047310393, 1798004110393, NULL, '');
INSERT INTO credentials VALUES (3, 'ten_420a6b554943f7effeb30e2220f0', 'crd_0d48a408f6ac1d2d0e24975b76b9', 'usr_e841aaf1af960fff334f2efd541d', 'SESSION', 'a34bff4744fe669557d7a60e10da1c943f068703448f7ec10c8ddd7e70846d62', '', NULL, 1798004110393, 1798047310393, 1798004110393, NULL, '');
INSERT INTO credentials VALUES (6, 'ten_420a6b554943f7effeb30e2220f0', 'crd_9f1dbeee609019e2fbfefe893b77', 'usr_ba44be78a5f9e4ff999c1ba4e123', 'INVITATION', '38df554478023a67f4b0b3910d12ac87d34ee9a2413b07bf9e1942a14631d6d4', '', 'usr_fd7ab4eefe67d1102cbab94c5632', 1798004110393, 1798608910393, NULL, NULL, '');
INSERT INTO credentials VALUES (7, 'ten_420a6b554943f7effeb30e2220f0', 'tok_7b49ee41c84304e8e67e7df7355b', 'usr_e841aaf1af960fff334f2efd541d', 'API_TOKEN', 'f46d1533b32c2731a76c6375743e6c2166a6295e045d838f19b4d8a0fefcccc8', 'Sample', NULL, 1798004110393, NULL, 1798004110393, NULL, 'sample');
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
INSERT INTO deliveries VALUES (1, 'ten_420a6b554943f7effeb30e2220f0', 'dlv_44b22a2cc00cd6762599ff255f89', 'rcv_38eb9a562fa668be00943e768f44', 'rcv_38eb9a562fa668be00943e768f44', 'exe_48a56cfcc3d1779c3eee39c9d395', 'SENT', 1, NULL, 1798004110393, NULL, 1798004110393, '');
INSERT INTO deliveries VALUES (2, 'ten_420a6b554943f7effeb30e2220f0', 'lnk_737c6e5e55df7fda3a57c07aac89', 'usr_ba44be78a5f9e4ff999c1ba4e123', NULL, 'crd_9f1dbeee609019e2fbfefe893b77', 'SENT', 1, NULL, 1798004110393, NULL, 1798004110393, '');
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
INSERT INTO executions VALUES (1, 'ten_420a6b554943f7effeb30e2220f0', 'exe_48a56cfcc3d1779c3eee39c9d395', 'wsp_6f4f4e8c26a88f7678cefd97bcb0', 'pip_c257c238e86d91879d984560cf54', 'FAILURE', 'GATEKEEPER', 'gat_bbfa66047a43ef70cecdf26c0a27', 'usr_e841aaf1af960fff334f2efd541d', 'usr_e841aaf1af960fff334f2efd541d', 'Sample', 1798004110393, 1798004110393, 1798004110393);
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
INSERT INTO gatekeeper_calls VALUES (1, 'ten_420a6b554943f7effeb30e2220f0', 'cal_c02332b34f5b1770c07904587322', 'gat_bbfa66047a43ef70cecdf26c0a27', 'af2bdbe1aa9b6ec1e2ade1d694f41fc71a831d0268e9891562113d8a62add1bf', '[\"exe_48a56cfcc3d1779c3eee39c9d395\"]', 1798004110393);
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
INSERT INTO gatekeeper_pipelines VALUES (1, 'ten_420a6b554943f7effeb30e2220f0', 'gat_bbfa66047a43ef70cecdf26c0a27', 'pip_c257c238e86d91879d984560cf54', 0);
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
INSERT INTO gatekeeper_receivers VALUES (1, 'ten_420a6b554943f7effeb30e2220f0', 'gat_bbfa66047a43ef70cecdf26c0a27', 'rcv_38eb9a562fa668be00943e768f44', 0);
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
INSERT INTO gatekeepers VALUES (1, 'ten_420a6b554943f7effeb30e2220f0', 'gat_bbfa66047a43ef70cecdf26c0a27', 'Sample Gatekeeper', 2, 1798004110393, 1798004110393, 'usr_e841aaf1af960fff334f2efd541d', 'G-Y2K-09200', NULL, 'wsp_6f4f4e8c26a88f7678cefd97bcb0', '1365b060d9bf546243fd166e6fdd002e4b7427acdb54fc4c2ae9f799329be8fc', 1798004110393, 'usr_e841aaf1af960fff334f2efd541d', 'sample gatekeeper\ng-y2k-09200');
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
INSERT INTO memberships VALUES (1, 'ten_420a6b554943f7effeb30e2220f0', 'wsp_6f4f4e8c26a88f7678cefd97bcb0', 'usr_c3c253c993d5ae6b7435eb6052de', 'ADMIN', 1798004110393);
INSERT INTO memberships VALUES (2, 'ten_420a6b554943f7effeb30e2220f0', 'wsp_6f4f4e8c26a88f7678cefd97bcb0', 'usr_e841aaf1af960fff334f2efd541d', 'MEMBER', 1798004110393);
INSERT INTO memberships VALUES (3, 'ten_420a6b554943f7effeb30e2220f0', 'wsp_6f4f4e8c26a88f7678cefd97bcb0', 'usr_2fa32eb1c9d1ce32ec60e604d4fe', 'MEMBER', 1798004110393);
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
INSERT INTO passwords VALUES (1, 'ten_420a6b554943f7effeb30e2220f0', 'usr_fd7ab4eefe67d1102cbab94c5632', '$argon2id$v=19$m=19456,t=2,p=1$FnOt2NrZQVJodK2Zr/+Pag$IoDf6VXlDY3qcszXbBa3SRAGOgufQ63AMBRxBBdawbk');
INSERT INTO passwords VALUES (2, 'ten_420a6b554943f7effeb30e2220f0', 'usr_c3c253c993d5ae6b7435eb6052de', '$argon2id$v=19$m=19456,t=2,p=1$FnOt2NrZQVJodK2Zr/+Pag$IoDf6VXlDY3qcszXbBa3SRAGOgufQ63AMBRxBBdawbk');
INSERT INTO passwords VALUES (3, 'ten_420a6b554943f7effeb30e2220f0', 'usr_e841aaf1af960fff334f2efd541d', '$argon2id$v=19$m=19456,t=2,p=1$FnOt2NrZQVJodK2Zr/+Pag$IoDf6VXlDY3qcszXbBa3SRAGOgufQ63AMBRxBBdawbk');
INSERT INTO passwords VALUES (4, 'ten_420a6b554943f7effeb30e2220f0', 'usr_2fa32eb1c9d1ce32ec60e604d4fe', '$argon2id$v=19$m=19456,t=2,p=1$FnOt2NrZQVJodK2Zr/+Pag$IoDf6VXlDY3qcszXbBa3SRAGOgufQ63AMBRxBBdawbk');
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
INSERT INTO pipeline_cases VALUES (1, 'ten_420a6b554943f7effeb30e2220f0', 'pip_c257c238e86d91879d984560cf54', 'cas_d91e094136a2dcb564bd3dd9966b', 0);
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
INSERT INTO pipelines VALUES (1, 'ten_420a6b554943f7effeb30e2220f0', 'pip_c257c238e86d91879d984560cf54', 'Sample Pipeline', 1, 1798004110393, 1798004110393, 'usr_e841aaf1af960fff334f2efd541d', 'Y2K-7AAB6', NULL, 'wsp_6f4f4e8c26a88f7678cefd97bcb0', 'sample pipeline\ny2k-7aab6');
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
INSERT INTO plan_pipelines VALUES (1, 'ten_420a6b554943f7effeb30e2220f0', 'pln_7d24e2963a230019a0a01da8838a', 'pip_c257c238e86d91879d984560cf54', 0);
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
INSERT INTO plan_receivers VALUES (1, 'ten_420a6b554943f7effeb30e2220f0', 'pln_7d24e2963a230019a0a01da8838a', 'rcv_38eb9a562fa668be00943e768f44', 0);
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
INSERT INTO plans VALUES (1, 'ten_420a6b554943f7effeb30e2220f0', 'pln_7d24e2963a230019a0a01da8838a', 'Sample Plan', 1, 1798004110393, 1798004110393, 'usr_e841aaf1af960fff334f2efd541d', 'P-Y2K-D3377', NULL, 'wsp_6f4f4e8c26a88f7678cefd97bcb0', '0 3 1 1 *', 'UTC', 1798772400000, 'sample plan\np-y2k-d3377');
CREATE TABLE `rate_limits` (
  `seq` bigint(20) NOT NULL AUTO_INCREMENT,
  `bucket` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `hits` int(11) NOT NULL,
  `resetAt` bigint(20) NOT NULL,
  PRIMARY KEY (`seq`),
  UNIQUE KEY `rate_limits_bucket` (`bucket`),
  KEY `rate_limits_resetAt` (`resetAt`)
) ENGINE=InnoDB AUTO_INCREMENT=3 DEFAULT CHARSET=latin1 COLLATE=latin1_swedish_ci;
INSERT INTO rate_limits VALUES (1, 'f2c000614f7137b1359d19fb7a99c65973851fe24d73a699fdb928bd9d34f789', 1, 1798004170393);
INSERT INTO rate_limits VALUES (2, 'd48187f9b0961f7c3f81cef9a5ee6c18f58c174783a7a5be4a40dfab94f9f438', 1, 1798007710393);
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
INSERT INTO receivers VALUES (1, 'ten_420a6b554943f7effeb30e2220f0', 'rcv_38eb9a562fa668be00943e768f44', 'Sample NotificationReceiver', 2, 1798004110393, 1798004110393, 'usr_e841aaf1af960fff334f2efd541d', 'EMAIL', 'ACTIVE', 'results@example.com', NULL, 'sample notificationreceiver');
INSERT INTO receivers VALUES (2, 'ten_420a6b554943f7effeb30e2220f0', 'rcv_d45e2cf396b271362cf7ff47526f', 'Sample NotificationReceiver', 1, 1798004110393, 1798004110393, 'usr_e841aaf1af960fff334f2efd541d', 'WEBHOOK', 'INACTIVE', 'https://hooks.example.com/sample', 'whsec_fmcqnlrqSAwB2nBhsb3BXOKr9bkX9Kg8TLaIrb++f2c=', 'sample notificationreceiver');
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
INSERT INTO tenants VALUES (1, 'ten_420a6b554943f7effeb30e2220f0', 'Sample tenant-9688a3657b', 1, 1798004110393, 1798004110393, 'tenant-9688a3657b', 'usr_fd7ab4eefe67d1102cbab94c5632', '850b0b03cbbb0f507607bc2db2a97fcc', 0);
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
INSERT INTO users VALUES (1, 'ten_420a6b554943f7effeb30e2220f0', 'usr_fd7ab4eefe67d1102cbab94c5632', 'Admin', 1, 1798004110393, 1798004110393, 'admin@example.com', 'ACTIVE', 1798004110393, 1798004110393, 'admin');
INSERT INTO users VALUES (2, 'ten_420a6b554943f7effeb30e2220f0', 'usr_c3c253c993d5ae6b7435eb6052de', 'lead', 1, 1798004110393, 1798004110393, 'lead@example.com', 'ACTIVE', NULL, 1798004110393, 'lead');
INSERT INTO users VALUES (3, 'ten_420a6b554943f7effeb30e2220f0', 'usr_e841aaf1af960fff334f2efd541d', 'owner', 1, 1798004110393, 1798004110393, 'owner@example.com', 'ACTIVE', NULL, 1798004110393, 'owner');
INSERT INTO users VALUES (4, 'ten_420a6b554943f7effeb30e2220f0', 'usr_2fa32eb1c9d1ce32ec60e604d4fe', 'member', 2, 1798004110393, 1798004110393, 'member@example.com', 'SUSPENDED', NULL, 1798004110393, 'member');
INSERT INTO users VALUES (5, 'ten_420a6b554943f7effeb30e2220f0', 'usr_78a2a8f8a51455767049db76b376', 'outsider', 2, 1798004110393, 1798004110393, 'outsider@example.com', 'DISABLED', NULL, 1798004110393, 'outsider');
INSERT INTO users VALUES (6, 'ten_420a6b554943f7effeb30e2220f0', 'usr_ba44be78a5f9e4ff999c1ba4e123', 'Invited user', 1, 1798004110393, 1798004110393, 'invited@example.com', 'INVITED', NULL, NULL, 'invited user');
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
INSERT INTO workspaces VALUES (1, 'ten_420a6b554943f7effeb30e2220f0', 'wsp_6f4f4e8c26a88f7678cefd97bcb0', 'Sample Workspace', 1, 1798004110393, 1798004110393, 'usr_c3c253c993d5ae6b7435eb6052de', 'Y2K', NULL, 'sample workspace\ny2k');
