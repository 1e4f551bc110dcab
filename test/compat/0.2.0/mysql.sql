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
  CONSTRAINT `access_requests_ownerId_fk` FOREIGN KEY (`tenantId`, `ownerId`) REFERENCES `users` (`tenantId`, `id`) ON DELETE NO ACTION ON UPDATE NO ACTION
) ENGINE=InnoDB AUTO_INCREMENT=2 DEFAULT CHARSET=latin1 COLLATE=latin1_swedish_ci;
INSERT INTO access_requests VALUES (1, 'ten_d0315ba9f9622638f1ad72b071dc', 'req_aa515401706529b96f6b084a019f', 'usr_8b7b78f5405923180b663c40c0ec', 'Y2K', 'wsp_36da2f78d337e761e5d50b1bcd72', 'ADMIN', 'Sample', 1783675200533, 'PENDING', 1781083200533, 1781688000533, NULL, NULL, NULL);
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
) ENGINE=InnoDB AUTO_INCREMENT=33 DEFAULT CHARSET=latin1 COLLATE=latin1_swedish_ci;
INSERT INTO audit_events VALUES (1, 'ten_d0315ba9f9622638f1ad72b071dc', 'aud_55ed3d678c00d111f2b2d595038c', 1781083200533, 'createTenant', 'DONE', NULL, 0, 'Tenant', 'ten_d0315ba9f9622638f1ad72b071dc', 'tenant-3c65dc13f2', NULL, NULL, NULL, NULL, '{\"ownerId\":\"usr_6311c9cd1a2c60688e93b42b732a\",\"status\":\"ACTIVE\",\"isGlobalAdmin\":true}', '[]', '872df0f0-7492-4cda-bbde-91a6f22217a9', 'createtenant\ntenant-3c65dc13f2\n');
INSERT INTO audit_events VALUES (2, 'ten_d0315ba9f9622638f1ad72b071dc', 'aud_e0ecaee96d679093ccffd4ea61a6', 1781083200533, 'createWorkspace', 'DONE', 'usr_6311c9cd1a2c60688e93b42b732a', 2, 'Workspace', 'wsp_36da2f78d337e761e5d50b1bcd72', 'Y2K', 'wsp_36da2f78d337e761e5d50b1bcd72', NULL, NULL, NULL, '{\"ownerId\":\"usr_a47e5827d55fad83c670624ae02c\",\"roles\":[{\"workspaceId\":\"wsp_36da2f78d337e761e5d50b1bcd72\",\"workspaceKey\":\"Y2K\",\"role\":\"ADMIN\"}]}', '[]', '74725107-8823-4229-a737-a4d7f04573f7', 'createworkspace\ny2k\n');
INSERT INTO audit_events VALUES (3, 'ten_d0315ba9f9622638f1ad72b071dc', 'aud_25c50dfa3f42bea995cbd7719f00', 1781083200533, 'grantWorkspaceAccess', 'DONE', 'usr_a47e5827d55fad83c670624ae02c', 0, 'User', 'usr_8b7b78f5405923180b663c40c0ec', NULL, 'wsp_36da2f78d337e761e5d50b1bcd72', NULL, NULL, '{\"roles\":[]}', '{\"roles\":[{\"workspaceId\":\"wsp_36da2f78d337e761e5d50b1bcd72\",\"workspaceKey\":\"Y2K\",\"role\":\"MEMBER\"}]}', '[\"memberships\"]', '23f0cb8a-0003-49cf-91be-d78ba56403b4', 'grantworkspaceaccess\n\n');
INSERT INTO audit_events VALUES (4, 'ten_d0315ba9f9622638f1ad72b071dc', 'aud_63f21b2339574afacfbf11c93c1c', 1781083200533, 'grantWorkspaceAccess', 'DONE', 'usr_a47e5827d55fad83c670624ae02c', 0, 'User', 'usr_da5cd0ea4a397aa707b22bd2d67e', NULL, 'wsp_36da2f78d337e761e5d50b1bcd72', NULL, NULL, '{\"roles\":[]}', '{\"roles\":[{\"workspaceId\":\"wsp_36da2f78d337e761e5d50b1bcd72\",\"workspaceKey\":\"Y2K\",\"role\":\"MEMBER\"}]}', '[\"memberships\"]', 'b054c875-5604-4f4e-971f-92dadab6d12a', 'grantworkspaceaccess\n\n');
INSERT INTO audit_events VALUES (5, 'ten_d0315ba9f9622638f1ad72b071dc', 'aud_046166180906e9c027c3e71ffc6a', 1781083200533, 'createCase', 'DONE', 'usr_8b7b78f5405923180b663c40c0ec', 0, 'Case', 'cas_3c616be63e1545487da2d8b1bc03', '0F25EECE', NULL, NULL, NULL, NULL, '{\"ownerId\":\"usr_8b7b78f5405923180b663c40c0ec\"}', '[]', 'e39c020b-1a98-420c-b13f-0aadfd1852ca', 'createcase\n0f25eece\n');
INSERT INTO audit_events VALUES (6, 'ten_d0315ba9f9622638f1ad72b071dc', 'aud_12ed6ed5bba5fd81fff51ea74aec', 1781083200533, 'createPipeline', 'DONE', 'usr_8b7b78f5405923180b663c40c0ec', 0, 'Pipeline', 'pip_06ba2471cedac9b61ac05d22517f', 'Y2K-687AA', 'wsp_36da2f78d337e761e5d50b1bcd72', NULL, NULL, NULL, '{\"ownerId\":\"usr_8b7b78f5405923180b663c40c0ec\"}', '[]', '82500209-2e4c-4344-b17f-c26a1649e5f5', 'createpipeline\ny2k-687aa\n');
INSERT INTO audit_events VALUES (7, 'ten_d0315ba9f9622638f1ad72b071dc', 'aud_ab1155aad4f03031cc371f52f883', 1781083200533, 'createNotificationReceiver', 'DONE', 'usr_8b7b78f5405923180b663c40c0ec', 0, 'NotificationReceiver', 'rcv_15c8788bfca8632c874954dbbb31', NULL, NULL, NULL, NULL, NULL, '{\"ownerId\":\"usr_8b7b78f5405923180b663c40c0ec\"}', '[]', 'fae8c067-6c6c-4de7-9797-bff69a5e6562', 'createnotificationreceiver\n\n');
INSERT INTO audit_events VALUES (8, 'ten_d0315ba9f9622638f1ad72b071dc', 'aud_b0bf8d03f5d3ca8cd5ac4d878826', 1781083200533, 'createPlan', 'DONE', 'usr_8b7b78f5405923180b663c40c0ec', 0, 'Plan', 'pln_6f87b10fff6ca45a094f95c7d9a7', 'P-Y2K-84A3A', 'wsp_36da2f78d337e761e5d50b1bcd72', NULL, NULL, NULL, '{\"ownerId\":\"usr_8b7b78f5405923180b663c40c0ec\"}', '[]', '9e7d5355-3e8d-4175-97db-354d2d850fe3', 'createplan\np-y2k-84a3a\n');
INSERT INTO audit_events VALUES (9, 'ten_d0315ba9f9622638f1ad72b071dc', 'aud_ae75cef196c9febce46d435dbbfd', 1781083200533, 'createGatekeeper', 'DONE', 'usr_8b7b78f5405923180b663c40c0ec', 0, 'Gatekeeper', 'gat_0c7eb2153590a3b9bc1bd26ee2de', 'G-Y2K-8485D', 'wsp_36da2f78d337e761e5d50b1bcd72', NULL, NULL, NULL, '{\"ownerId\":\"usr_8b7b78f5405923180b663c40c0ec\"}', '[]', '140c9e40-628d-4a94-a5ac-8c71116ffc18', 'creategatekeeper\ng-y2k-8485d\n');
INSERT INTO audit_events VALUES (10, 'ten_d0315ba9f9622638f1ad72b071dc', 'aud_2ea2e66a171bc91133fa85e39450', 1781083200533, 'applyMatrix', 'DONE', NULL, 0, 'Tenant', 'ten_d0315ba9f9622638f1ad72b071dc', 'tenant-3c65dc13f2', NULL, 'Sample', NULL, '{\"matrixDigest\":\"d490b3ab2a1e9c555475338e35470d7ef6a977edef78409df3f2ba095d3184e2\"}', '{\"matrixDigest\":\"b76e8aaa3b7e93a9e8248577eeb4723111e930877ff3bba376860d58a408cecd\",\"matrixVersion\":1}', '[\"Tenant.edit_matrix\"]', '9ff38179-a6a1-401e-ae9e-a7c5eaec3402', 'applymatrix\ntenant-3c65dc13f2\nsample');
INSERT INTO audit_events VALUES (11, 'ten_d0315ba9f9622638f1ad72b071dc', 'aud_21b85a3edca325daf273531b839b', 1781083200533, 'createCase', 'DONE', 'usr_8b7b78f5405923180b663c40c0ec', 0, 'Case', 'cas_4fa8eeeb1748ca9feab8088dab2c', '9277C47C', NULL, NULL, NULL, NULL, '{\"ownerId\":\"usr_8b7b78f5405923180b663c40c0ec\"}', '[]', 'e0a2b454-2c6f-4828-8bc3-d73b746db95f', 'createcase\n9277c47c\n');
INSERT INTO audit_events VALUES (12, 'ten_d0315ba9f9622638f1ad72b071dc', 'aud_e4e7b291480dc778a6e56d9ba707', 1781083200533, 'createNotificationReceiver', 'DONE', 'usr_8b7b78f5405923180b663c40c0ec', 0, 'NotificationReceiver', 'rcv_e5c8d7c4fe7b07587002bd35550f', NULL, NULL, NULL, NULL, NULL, '{\"ownerId\":\"usr_8b7b78f5405923180b663c40c0ec\"}', '[]', 'bf0c2e1e-480b-41d0-b56b-8466875c27ed', 'createnotificationreceiver\n\n');
INSERT INTO audit_events VALUES (13, 'ten_d0315ba9f9622638f1ad72b071dc', 'aud_49b521595479f0afd784a40656dc', 1781083200533, 'activateNotificationReceiver', 'DONE', 'usr_6311c9cd1a2c60688e93b42b732a', 2, 'NotificationReceiver', 'rcv_15c8788bfca8632c874954dbbb31', NULL, NULL, NULL, NULL, '{\"status\":\"INACTIVE\"}', '{\"status\":\"ACTIVE\"}', '[\"status\"]', 'e60690e7-ab28-4c54-a4df-d17d4e8f0fdd', 'activatenotificationreceiver\n\n');
INSERT INTO audit_events VALUES (14, 'ten_d0315ba9f9622638f1ad72b071dc', 'aud_81ea9b84f3dfb4cf2d02fffbc549', 1781083200533, 'issueGatekeeperUrl', 'DONE', 'usr_8b7b78f5405923180b663c40c0ec', 0, 'Gatekeeper', 'gat_0c7eb2153590a3b9bc1bd26ee2de', 'G-Y2K-8485D', 'wsp_36da2f78d337e761e5d50b1bcd72', NULL, NULL, NULL, NULL, '[\"url\"]', 'f90dead7-43ca-49b0-b1d4-5d136c7fb641', 'issuegatekeeperurl\ng-y2k-8485d\n');
INSERT INTO audit_events VALUES (15, 'ten_d0315ba9f9622638f1ad72b071dc', 'aud_17427610f87205267fa7a3c0bb74', 1781083200533, 'callGatekeeper', 'DONE', NULL, 0, 'Gatekeeper', 'gat_0c7eb2153590a3b9bc1bd26ee2de', 'G-Y2K-8485D', 'wsp_36da2f78d337e761e5d50b1bcd72', NULL, NULL, NULL, '{\"ownerId\":\"usr_8b7b78f5405923180b663c40c0ec\"}', '[]', 'e283816d-e11d-4918-9373-6471b99ac2a3', 'callgatekeeper\ng-y2k-8485d\n');
INSERT INTO audit_events VALUES (16, 'ten_d0315ba9f9622638f1ad72b071dc', 'aud_1495f43de2213b9715b96923020f', 1781083200533, 'claimExecution', 'DONE', 'usr_8b7b78f5405923180b663c40c0ec', 0, 'Execution', 'exe_198cb1a3fc4cba9f0549ea79db57', 'Y2K-687AA', 'wsp_36da2f78d337e761e5d50b1bcd72', NULL, NULL, '{\"status\":\"QUEUED\"}', '{\"status\":\"RUNNING\"}', '[\"status\"]', '16b14c33-808e-4a6d-9063-3b972a6bd660', 'claimexecution\ny2k-687aa\n');
INSERT INTO audit_events VALUES (17, 'ten_d0315ba9f9622638f1ad72b071dc', 'aud_e2e2c354554146fa9a23c985d1d4', 1781083200533, 'finishExecution', 'DONE', 'usr_8b7b78f5405923180b663c40c0ec', 0, 'Execution', 'exe_198cb1a3fc4cba9f0549ea79db57', 'Y2K-687AA', 'wsp_36da2f78d337e761e5d50b1bcd72', NULL, NULL, '{\"status\":\"RUNNING\"}', '{\"status\":\"FAILURE\"}', '[\"status\"]', '17edbed0-e99a-4b8b-be8c-05cdd428a75b', 'finishexecution\ny2k-687aa\n');
INSERT INTO audit_events VALUES (18, 'ten_d0315ba9f9622638f1ad72b071dc', 'aud_0b75580d9a1c189efd18b141d4d8', 1781083200533, 'assignWorkspaceAdmin', 'DONE', 'usr_6311c9cd1a2c60688e93b42b732a', 2, 'User', 'usr_da5cd0ea4a397aa707b22bd2d67e', NULL, 'wsp_36da2f78d337e761e5d50b1bcd72', NULL, NULL, '{\"roles\":[{\"workspaceId\":\"wsp_36da2f78d337e761e5d50b1bcd72\",\"workspaceKey\":\"Y2K\",\"role\":\"MEMBER\"}]}', '{\"roles\":[{\"workspaceId\":\"wsp_36da2f78d337e761e5d50b1bcd72\",\"workspaceKey\":\"Y2K\",\"role\":\"ADMIN\",\"expiresAt\":1783675200533}]}', '[\"memberships\"]', '65f01c2c-2e4e-40e4-bb1e-ffc4657d5720', 'assignworkspaceadmin\n\n');
INSERT INTO audit_events VALUES (19, 'ten_d0315ba9f9622638f1ad72b071dc', 'aud_aa9479de8bde780769583313145b', 1781083200533, 'requestWorkspaceAccess', 'DONE', 'usr_8b7b78f5405923180b663c40c0ec', 0, 'AccessRequest', 'req_aa515401706529b96f6b084a019f', 'Y2K', 'wsp_36da2f78d337e761e5d50b1bcd72', 'Sample', NULL, NULL, '{\"status\":\"PENDING\",\"ownerId\":\"usr_8b7b78f5405923180b663c40c0ec\"}', '[]', '4441b8ef-5e89-4973-b07c-386faf482ae2', 'requestworkspaceaccess\ny2k\nsample');
INSERT INTO audit_events VALUES (20, 'ten_d0315ba9f9622638f1ad72b071dc', 'aud_3d538c1c79fe6c35835da42d4346', 1781083200533, 'startCertification', 'DONE', 'usr_6311c9cd1a2c60688e93b42b732a', 2, 'Certification', 'crt_7aacf136530a2d0a865b0cea9a0b', NULL, NULL, NULL, NULL, NULL, NULL, '[]', '3ec7bd56-ff9b-46c0-b6b6-112e8840e000', 'startcertification\n\n');
INSERT INTO audit_events VALUES (21, 'ten_d0315ba9f9622638f1ad72b071dc', 'aud_658b42161a3edcac6cf2c6602035', 1781083200533, 'closeCertification', 'DONE', 'usr_6311c9cd1a2c60688e93b42b732a', 2, 'Certification', 'crt_7aacf136530a2d0a865b0cea9a0b', NULL, NULL, NULL, NULL, NULL, NULL, '[]', '0f3c5fdb-9fce-4d10-9ac4-b9ed3088790f', 'closecertification\n\n');
INSERT INTO audit_events VALUES (22, 'ten_d0315ba9f9622638f1ad72b071dc', 'aud_7f87e71588518b9da32e19536816', 1781083200533, 'createApiToken', 'DONE', 'usr_8b7b78f5405923180b663c40c0ec', 0, 'ApiToken', 'tok_87f0c4352dde92576108c757530e', NULL, NULL, NULL, NULL, NULL, '{\"tokenPermissions\":[\"CASE_LIST\"],\"tokenWorkspaceIds\":null}', '[]', '9aa1ce86-7837-4265-b4aa-775dad01b34a', 'createapitoken\n\n');
INSERT INTO audit_events VALUES (23, 'ten_d0315ba9f9622638f1ad72b071dc', 'aud_4f6169bc77e37809e8c87235fbcd', 1781083200533, 'suspendUser', 'DONE', 'usr_6311c9cd1a2c60688e93b42b732a', 2, 'User', 'usr_da5cd0ea4a397aa707b22bd2d67e', NULL, NULL, 'Sample', NULL, '{\"status\":\"ACTIVE\"}', '{\"status\":\"SUSPENDED\"}', '[\"status\"]', '26eba7f1-8ff8-46ff-a8a9-3b8b9f0822d0', 'suspenduser\n\nsample');
INSERT INTO audit_events VALUES (24, 'ten_d0315ba9f9622638f1ad72b071dc', 'aud_5f8ba71c25093e67bc72116784fc', 1781083200533, 'disableUser', 'DONE', 'usr_6311c9cd1a2c60688e93b42b732a', 2, 'User', 'usr_d04e2e116c9c01733394c1b1f89c', NULL, NULL, NULL, NULL, '{\"status\":\"ACTIVE\",\"isGlobalAdmin\":false,\"roles\":[]}', '{\"status\":\"DISABLED\",\"isGlobalAdmin\":false,\"roles\":[]}', '[\"status\"]', '167f0654-39ab-4d96-a8be-433cd29394c7', 'disableuser\n\n');
INSERT INTO audit_events VALUES (25, 'ten_d0315ba9f9622638f1ad72b071dc', 'aud_82fcbd4adec5e8244b912ce45077', 1781083200533, 'inviteUser', 'DONE', 'usr_6311c9cd1a2c60688e93b42b732a', 0, 'User', 'usr_4e385e2d3bbd4dbb9eb01a5254cc', NULL, NULL, NULL, NULL, NULL, '{\"status\":\"INVITED\"}', '[]', 'a0aba844-3d7d-451d-a6fb-d0f592127c6e', 'inviteuser\n\n');
INSERT INTO audit_events VALUES (26, 'ten_d0315ba9f9622638f1ad72b071dc', 'aud_bb9f1b7f91443e2090862790ab0a', 1781083200533, 'assignGlobalAdmin', 'DONE', 'usr_6311c9cd1a2c60688e93b42b732a', 2, 'User', 'usr_4e385e2d3bbd4dbb9eb01a5254cc', NULL, NULL, NULL, NULL, '{\"isGlobalAdmin\":false}', '{\"isGlobalAdmin\":true}', '[\"isGlobalAdmin\"]', 'e7f172e9-d9eb-472b-9c16-706e56659713', 'assignglobaladmin\n\n');
INSERT INTO audit_events VALUES (27, 'ten_d0315ba9f9622638f1ad72b071dc', 'aud_2aec08508f7c0ee7cf556624f512', 1781083200533, 'createApiToken', 'DONE', 'usr_8b7b78f5405923180b663c40c0ec', 0, 'ApiToken', 'tok_d11157098ec7a4b475ec237cdb13', NULL, NULL, NULL, NULL, NULL, NULL, '[]', '7f05a2ac-58f0-4cff-a58e-482ada559d27', 'createapitoken\n\n');
INSERT INTO audit_events VALUES (28, 'ten_d0315ba9f9622638f1ad72b071dc', 'aud_089cd3c2ca2749fb1e328f5497dc', 1781083200533, 'setSingleSignOn', 'DONE', NULL, 0, 'Tenant', 'ten_d0315ba9f9622638f1ad72b071dc', 'tenant-3c65dc13f2', NULL, '--issuer https://id.example.com --client-id sample-client', NULL, NULL, NULL, '[]', 'd0bed2bb-dc9f-4481-89ef-523bd626e4f9', 'setsinglesignon\ntenant-3c65dc13f2\n--issuerhttps://id.example.com--client-idsample-client');
INSERT INTO audit_events VALUES (29, 'ten_d0315ba9f9622638f1ad72b071dc', 'aud_a1c5f9ad044f34cd6d126156474b', 1781083200533, 'linkIdentity', 'DONE', 'usr_8b7b78f5405923180b663c40c0ec', 0, 'User', 'usr_8b7b78f5405923180b663c40c0ec', NULL, NULL, 'https://id.example.com owner@example.com', NULL, NULL, NULL, '[]', 'cea029e9-7f3a-4ffc-8313-25174c7cf917', 'linkidentity\n\nhttps://id.example.comowner@example.com');
INSERT INTO audit_events VALUES (30, 'ten_d0315ba9f9622638f1ad72b071dc', 'aud_2a08f8c05f98524ffc240983afb3', 1781083200533, 'issueScimToken', 'DONE', NULL, 0, 'Tenant', 'ten_d0315ba9f9622638f1ad72b071dc', 'tenant-3c65dc13f2', NULL, NULL, NULL, NULL, NULL, '[]', 'a7259976-6bf1-43ef-9467-3f5e100ce632', 'issuescimtoken\ntenant-3c65dc13f2\n');
INSERT INTO audit_events VALUES (31, 'ten_d0315ba9f9622638f1ad72b071dc', 'aud_6c5bd47e6362cb9fc44bb32aa5fc', 1781083200533, 'inviteUser', 'DONE', NULL, 0, 'User', 'usr_408c968ae5850f2f3e99e5950c34', NULL, NULL, 'By the directory (SCIM)', NULL, NULL, '{\"status\":\"INVITED\"}', '[]', '7b8b0878-8c62-485e-b0be-86c92f21e6e0', 'inviteuser\n\nbythedirectory(scim)');
INSERT INTO audit_events VALUES (32, 'ten_d0315ba9f9622638f1ad72b071dc', 'aud_b0469a09c75e79fce06b709034da', 1781083200533, 'suspendUser', 'DONE', NULL, 0, 'User', 'usr_408c968ae5850f2f3e99e5950c34', NULL, NULL, 'By the directory (SCIM)', NULL, '{\"status\":\"INVITED\"}', '{\"status\":\"SUSPENDED\"}', '[\"status\"]', '7b8b0878-8c62-485e-b0be-86c92f21e6e0', 'suspenduser\n\nbythedirectory(scim)');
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
INSERT INTO case_labels VALUES (1, 'ten_d0315ba9f9622638f1ad72b071dc', 'cas_4fa8eeeb1748ca9feab8088dab2c', '4a99557e4033c3539de2eb65472017cad5f9557f7a0625a09f1c3f6e2ba69c4c', 'é');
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
INSERT INTO case_versions VALUES (1, 'ten_d0315ba9f9622638f1ad72b071dc', 1, 1781086800533, 'cas_3c616be63e1545487da2d8b1bc03', '0F25EECE', 'Sample Case', NULL, NULL, '[]');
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
INSERT INTO cases VALUES (1, 'ten_d0315ba9f9622638f1ad72b071dc', 'cas_3c616be63e1545487da2d8b1bc03', 'Sample Case', 1, 1781083200533, 1781083200533, 'usr_8b7b78f5405923180b663c40c0ec', '0F25EECE', NULL, NULL, '[]', 'samplecase\n0f25eece', 'sample case');
INSERT INTO cases VALUES (2, 'ten_d0315ba9f9622638f1ad72b071dc', 'cas_4fa8eeeb1748ca9feab8088dab2c', '示例 😀', 1, 1781083200533, 1781083200533, 'usr_8b7b78f5405923180b663c40c0ec', '9277C47C', 'It\'s\na \\ sample', NULL, '[\"é\"]', '示例😀\n9277c47c', '示例 😀');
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
) ENGINE=InnoDB AUTO_INCREMENT=5 DEFAULT CHARSET=latin1 COLLATE=latin1_swedish_ci;
INSERT INTO certification_items VALUES (1, 'ten_d0315ba9f9622638f1ad72b071dc', 'cti_bbeb2b846c43ce811761c1fcdb79', 'crt_7aacf136530a2d0a865b0cea9a0b', 'usr_6311c9cd1a2c60688e93b42b732a', 'Admin', 'admin@example.com', NULL, NULL, 'GLOBAL_ADMIN', NULL, '[]', 'UNDECIDABLE', NULL, NULL, NULL, NULL, NULL);
INSERT INTO certification_items VALUES (2, 'ten_d0315ba9f9622638f1ad72b071dc', 'cti_740f8d875565489153ae5e6eb494', 'crt_7aacf136530a2d0a865b0cea9a0b', 'usr_a47e5827d55fad83c670624ae02c', 'lead', 'lead@example.com', 'wsp_36da2f78d337e761e5d50b1bcd72', 'Y2K', 'ADMIN', NULL, '[]', 'UNDECIDED', NULL, NULL, NULL, NULL, NULL);
INSERT INTO certification_items VALUES (3, 'ten_d0315ba9f9622638f1ad72b071dc', 'cti_3de71bb9dd40bd4e12bca6fa71b3', 'crt_7aacf136530a2d0a865b0cea9a0b', 'usr_8b7b78f5405923180b663c40c0ec', 'owner', 'owner@example.com', 'wsp_36da2f78d337e761e5d50b1bcd72', 'Y2K', 'MEMBER', NULL, '[]', 'UNDECIDED', NULL, NULL, NULL, NULL, NULL);
INSERT INTO certification_items VALUES (4, 'ten_d0315ba9f9622638f1ad72b071dc', 'cti_d1d55b4f60c8816f9aab13ea4af7', 'crt_7aacf136530a2d0a865b0cea9a0b', 'usr_da5cd0ea4a397aa707b22bd2d67e', 'member', 'member@example.com', 'wsp_36da2f78d337e761e5d50b1bcd72', 'Y2K', 'ADMIN', 1783675200533, '[]', 'UNDECIDED', NULL, NULL, NULL, NULL, NULL);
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
INSERT INTO certifications VALUES (1, 'ten_d0315ba9f9622638f1ad72b071dc', 'crt_7aacf136530a2d0a865b0cea9a0b', 1781083200533, NULL, 'usr_6311c9cd1a2c60688e93b42b732a', 1781083200533, 'usr_6311c9cd1a2c60688e93b42b732a', 'Admin');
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
) ENGINE=InnoDB AUTO_INCREMENT=31 DEFAULT CHARSET=latin1 COLLATE=latin1_swedish_ci;
INSERT INTO changes VALUES (1, 'ten_d0315ba9f9622638f1ad72b071dc', 'RIGHTS', '', NULL, NULL, NULL, 1781083200533);
INSERT INTO changes VALUES (2, 'ten_d0315ba9f9622638f1ad72b071dc', 'RIGHTS', '', NULL, NULL, NULL, 1781083200533);
INSERT INTO changes VALUES (3, 'ten_d0315ba9f9622638f1ad72b071dc', 'RIGHTS', '', NULL, NULL, NULL, 1781083200533);
INSERT INTO changes VALUES (4, 'ten_d0315ba9f9622638f1ad72b071dc', 'RIGHTS', '', NULL, NULL, NULL, 1781083200533);
INSERT INTO changes VALUES (5, 'ten_d0315ba9f9622638f1ad72b071dc', 'ACCESS', 'usr_a47e5827d55fad83c670624ae02c', NULL, NULL, NULL, 1781083200533);
INSERT INTO changes VALUES (6, 'ten_d0315ba9f9622638f1ad72b071dc', 'RIGHTS', '', NULL, NULL, NULL, 1781083200533);
INSERT INTO changes VALUES (7, 'ten_d0315ba9f9622638f1ad72b071dc', 'ACCESS', 'usr_8b7b78f5405923180b663c40c0ec', NULL, NULL, NULL, 1781083200533);
INSERT INTO changes VALUES (8, 'ten_d0315ba9f9622638f1ad72b071dc', 'RIGHTS', '', NULL, NULL, NULL, 1781083200533);
INSERT INTO changes VALUES (9, 'ten_d0315ba9f9622638f1ad72b071dc', 'ACCESS', 'usr_da5cd0ea4a397aa707b22bd2d67e', NULL, NULL, NULL, 1781083200533);
INSERT INTO changes VALUES (10, 'ten_d0315ba9f9622638f1ad72b071dc', 'RIGHTS', '', NULL, NULL, NULL, 1781083200533);
INSERT INTO changes VALUES (11, 'ten_d0315ba9f9622638f1ad72b071dc', 'ACCESS', '', NULL, NULL, NULL, 1781083200533);
INSERT INTO changes VALUES (12, 'ten_d0315ba9f9622638f1ad72b071dc', 'RIGHTS', '', NULL, NULL, NULL, 1781083200533);
INSERT INTO changes VALUES (13, 'ten_d0315ba9f9622638f1ad72b071dc', 'RIGHTS', '', NULL, NULL, NULL, 1781083200533);
INSERT INTO changes VALUES (14, 'ten_d0315ba9f9622638f1ad72b071dc', 'RIGHTS', '', NULL, NULL, NULL, 1781083200533);
INSERT INTO changes VALUES (15, 'ten_d0315ba9f9622638f1ad72b071dc', 'EXECUTION', 'exe_198cb1a3fc4cba9f0549ea79db57', 'wsp_36da2f78d337e761e5d50b1bcd72', 'pip_06ba2471cedac9b61ac05d22517f', 'QUEUED', 1781083200533);
INSERT INTO changes VALUES (16, 'ten_d0315ba9f9622638f1ad72b071dc', 'EXECUTION', 'exe_198cb1a3fc4cba9f0549ea79db57', 'wsp_36da2f78d337e761e5d50b1bcd72', 'pip_06ba2471cedac9b61ac05d22517f', 'RUNNING', 1781083200533);
INSERT INTO changes VALUES (17, 'ten_d0315ba9f9622638f1ad72b071dc', 'EXECUTION', 'exe_198cb1a3fc4cba9f0549ea79db57', 'wsp_36da2f78d337e761e5d50b1bcd72', 'pip_06ba2471cedac9b61ac05d22517f', 'FAILURE', 1781083200533);
INSERT INTO changes VALUES (18, 'ten_d0315ba9f9622638f1ad72b071dc', 'ACCESS', 'usr_da5cd0ea4a397aa707b22bd2d67e', NULL, NULL, NULL, 1781083200533);
INSERT INTO changes VALUES (19, 'ten_d0315ba9f9622638f1ad72b071dc', 'RIGHTS', '', NULL, NULL, NULL, 1781083200533);
INSERT INTO changes VALUES (20, 'ten_d0315ba9f9622638f1ad72b071dc', 'RIGHTS', '', NULL, NULL, NULL, 1781083200533);
INSERT INTO changes VALUES (21, 'ten_d0315ba9f9622638f1ad72b071dc', 'RIGHTS', '', NULL, NULL, NULL, 1781083200533);
INSERT INTO changes VALUES (22, 'ten_d0315ba9f9622638f1ad72b071dc', 'RIGHTS', '', NULL, NULL, NULL, 1781083200533);
INSERT INTO changes VALUES (23, 'ten_d0315ba9f9622638f1ad72b071dc', 'RIGHTS', '', NULL, NULL, NULL, 1781083200533);
INSERT INTO changes VALUES (24, 'ten_d0315ba9f9622638f1ad72b071dc', 'RIGHTS', '', NULL, NULL, NULL, 1781083200533);
INSERT INTO changes VALUES (25, 'ten_d0315ba9f9622638f1ad72b071dc', 'ACCESS', 'usr_4e385e2d3bbd4dbb9eb01a5254cc', NULL, NULL, NULL, 1781083200533);
INSERT INTO changes VALUES (26, 'ten_d0315ba9f9622638f1ad72b071dc', 'RIGHTS', '', NULL, NULL, NULL, 1781083200533);
INSERT INTO changes VALUES (27, 'ten_d0315ba9f9622638f1ad72b071dc', 'RIGHTS', '', NULL, NULL, NULL, 1781083200533);
INSERT INTO changes VALUES (28, 'ten_d0315ba9f9622638f1ad72b071dc', 'RIGHTS', '', NULL, NULL, NULL, 1781083200533);
INSERT INTO changes VALUES (29, 'ten_d0315ba9f9622638f1ad72b071dc', 'RIGHTS', '', NULL, NULL, NULL, 1781083200533);
INSERT INTO changes VALUES (30, 'ten_d0315ba9f9622638f1ad72b071dc', 'RIGHTS', '', NULL, NULL, NULL, 1781083200533);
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
  `limitsJson` mediumtext CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL,
  PRIMARY KEY (`seq`),
  UNIQUE KEY `credentials_id` (`tenantId`,`id`),
  UNIQUE KEY `credentials_hash` (`hash`),
  KEY `credentials_issuerId` (`tenantId`,`issuerId`),
  KEY `credentials_expiresAt` (`expiresAt`),
  KEY `credentials_revokedAt` (`revokedAt`),
  KEY `credentials_by_ownerId` (`tenantId`,`ownerId`,`seq`),
  CONSTRAINT `credentials_ownerId_fk` FOREIGN KEY (`tenantId`, `ownerId`) REFERENCES `users` (`tenantId`, `id`) ON DELETE NO ACTION ON UPDATE NO ACTION
) ENGINE=InnoDB AUTO_INCREMENT=10 DEFAULT CHARSET=latin1 COLLATE=latin1_swedish_ci;
INSERT INTO credentials VALUES (1, 'ten_d0315ba9f9622638f1ad72b071dc', 'crd_ab4956a89a5fc6d336640242852a', 'usr_6311c9cd1a2c60688e93b42b732a', 'SESSION', '33551dd37500d62c3cf542406b842bf3e32ee5055a9bc0196d7aedb8cbe86932', '', NULL, 1781083200533, 1781126400533, 1781083200533, NULL, '', NULL);
INSERT INTO credentials VALUES (2, 'ten_d0315ba9f9622638f1ad72b071dc', 'crd_e6b1168b5b2c9927cd95e899691f', 'usr_a47e5827d55fad83c670624ae02c', 'SESSION', '96da0f3c1e0ca6fb94559d78edab3b34c6be2dc919ea7f678a1637a98614f7ab', '', NULL, 1781083200533, 1781126400533, 1781083200533, NULL, '', NULL);
INSERT INTO credentials VALUES (3, 'ten_d0315ba9f9622638f1ad72b071dc', 'crd_d0efb973ba51ba12ef8cffa021b7', 'usr_8b7b78f5405923180b663c40c0ec', 'SESSION', 'f90e7c0fa8d1a9053d8c7602bb73a1ef94a099cd1782c7e8d406e12348266094', '', NULL, 1781083200533, 1781126400533, 1781083200533, NULL, '', NULL);
INSERT INTO credentials VALUES (6, 'ten_d0315ba9f9622638f1ad72b071dc', 'tok_87f0c4352dde92576108c757530e', 'usr_8b7b78f5405923180b663c40c0ec', 'API_TOKEN', '0c44ea1196e44156649626375769a43802f021b500d595a470cc80dcda52b5a0', 'Limited', NULL, 1781083200533, NULL, 1781083200533, NULL, 'limited', '{\"permissions\":[\"CASE_LIST\"],\"workspaceIds\":null}');
INSERT INTO credentials VALUES (7, 'ten_d0315ba9f9622638f1ad72b071dc', 'crd_eba54af6b8175c129269ae31c3a7', 'usr_4e385e2d3bbd4dbb9eb01a5254cc', 'INVITATION', 'e7688ad5b88195394caf05d367c41a45bb6fe7db79a4092f2064fddd1f4fdd0b', '', 'usr_6311c9cd1a2c60688e93b42b732a', 1781083200533, 1781688000533, NULL, NULL, '', NULL);
INSERT INTO credentials VALUES (8, 'ten_d0315ba9f9622638f1ad72b071dc', 'tok_d11157098ec7a4b475ec237cdb13', 'usr_8b7b78f5405923180b663c40c0ec', 'API_TOKEN', 'b66a6e133931217b218757a775828eaa211803fdea4a10e5589b6b73f068d425', 'Sample', NULL, 1781083200533, NULL, 1781083200533, NULL, 'sample', NULL);
INSERT INTO credentials VALUES (9, 'ten_d0315ba9f9622638f1ad72b071dc', 'crd_171d0500e60a659a305bd259dabc', 'usr_8b7b78f5405923180b663c40c0ec', 'SSO_CODE', 'c1ba49bbad4ecd11f8233375e4df543ec01b5f0056f8baeb797aa2c7380083e7', '', NULL, 1781083200533, 1781083260533, NULL, NULL, '', NULL);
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
  `notice` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL,
  PRIMARY KEY (`seq`),
  UNIQUE KEY `deliveries_id` (`tenantId`,`id`),
  KEY `deliveries_nextAttemptAt_recipientId` (`nextAttemptAt`,`recipientId`),
  KEY `deliveries_finishedAt` (`finishedAt`),
  KEY `deliveries_by_receiverId` (`tenantId`,`receiverId`,`seq`),
  CONSTRAINT `deliveries_receiverId_fk` FOREIGN KEY (`tenantId`, `receiverId`) REFERENCES `receivers` (`tenantId`, `id`) ON DELETE CASCADE ON UPDATE NO ACTION
) ENGINE=InnoDB AUTO_INCREMENT=11 DEFAULT CHARSET=latin1 COLLATE=latin1_swedish_ci;
INSERT INTO deliveries VALUES (1, 'ten_d0315ba9f9622638f1ad72b071dc', 'dlv_e83ca8bc31174c0c46a8c6a157b5', 'rcv_15c8788bfca8632c874954dbbb31', 'rcv_15c8788bfca8632c874954dbbb31', 'exe_198cb1a3fc4cba9f0549ea79db57', 'SENT', 1, NULL, 1781083200533, NULL, 1781083200533, '', NULL);
INSERT INTO deliveries VALUES (2, 'ten_d0315ba9f9622638f1ad72b071dc', 'lnk_a7b1e71d9c52a350e791c47f513e', 'usr_da5cd0ea4a397aa707b22bd2d67e', NULL, 'wsp_36da2f78d337e761e5d50b1bcd72', 'PENDING', 0, NULL, 1781083200533, 1783416000533, NULL, '', 'roleEndsSoon');
INSERT INTO deliveries VALUES (3, 'ten_d0315ba9f9622638f1ad72b071dc', 'lnk_d7d0a4ad61945636f856d53b1a49', 'req_aa515401706529b96f6b084a019f', NULL, 'req_aa515401706529b96f6b084a019f', 'WITHHELD', 0, 'Each of those whom it concerns gets their own.', 1781083200533, NULL, 1781083200533, 'eachofthosewhomitconcernsgetstheirown.', 'newRequest');
INSERT INTO deliveries VALUES (4, 'ten_d0315ba9f9622638f1ad72b071dc', 'lnk_28f2fae3190fe9193fd00de852f4', 'usr_8b7b78f5405923180b663c40c0ec', NULL, 'req_aa515401706529b96f6b084a019f', 'PENDING', 0, NULL, 1781083200533, 1781688000533, NULL, '', 'requestLapsed');
INSERT INTO deliveries VALUES (5, 'ten_d0315ba9f9622638f1ad72b071dc', 'lnk_b4e95af46e7329710a295f701aeb', 'crt_7aacf136530a2d0a865b0cea9a0b', NULL, 'crt_7aacf136530a2d0a865b0cea9a0b', 'WITHHELD', 0, 'Each of those whom it concerns gets their own.', 1781083200533, NULL, 1781083200533, 'eachofthosewhomitconcernsgetstheirown.', 'newCertification');
INSERT INTO deliveries VALUES (6, 'ten_d0315ba9f9622638f1ad72b071dc', 'lnk_0f43b7a1091f7ed081f8c26caa85', 'usr_4e385e2d3bbd4dbb9eb01a5254cc', NULL, 'crd_eba54af6b8175c129269ae31c3a7', 'SENT', 1, NULL, 1781083200533, NULL, 1781083200533, '', NULL);
INSERT INTO deliveries VALUES (7, 'ten_d0315ba9f9622638f1ad72b071dc', 'lnk_c50caa85101ae82b678c1c9e6691', 'usr_6311c9cd1a2c60688e93b42b732a', NULL, 'crt_7aacf136530a2d0a865b0cea9a0b', 'PENDING', 0, NULL, 1781083200533, 1781083200533, NULL, '', 'itemsWait');
INSERT INTO deliveries VALUES (8, 'ten_d0315ba9f9622638f1ad72b071dc', 'lnk_a23d042ead645ad72ad78ece7cf6', 'usr_a47e5827d55fad83c670624ae02c', NULL, 'crt_7aacf136530a2d0a865b0cea9a0b', 'PENDING', 0, NULL, 1781083200533, 1781083200533, NULL, '', 'itemsWait');
INSERT INTO deliveries VALUES (9, 'ten_d0315ba9f9622638f1ad72b071dc', 'lnk_a0e3ed8387575f58b8bd5fa78e1b', 'usr_a47e5827d55fad83c670624ae02c', NULL, 'req_aa515401706529b96f6b084a019f', 'PENDING', 0, NULL, 1781083200533, 1781083200533, NULL, '', 'requestWaits');
INSERT INTO deliveries VALUES (10, 'ten_d0315ba9f9622638f1ad72b071dc', 'lnk_c2f39ea8ad8a99f808df14fbd328', 'usr_da5cd0ea4a397aa707b22bd2d67e', NULL, 'req_aa515401706529b96f6b084a019f', 'PENDING', 0, NULL, 1781083200533, 1781083200533, NULL, '', 'requestWaits');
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
INSERT INTO directory_entries VALUES (1, 'ten_d0315ba9f9622638f1ad72b071dc', 'usr_408c968ae5850f2f3e99e5950c34', NULL, NULL, NULL, NULL, NULL, NULL, 0);
CREATE TABLE `directory_suspensions` (
  `seq` bigint(20) NOT NULL AUTO_INCREMENT,
  `tenantId` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `userId` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `statusWithout` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  PRIMARY KEY (`seq`),
  UNIQUE KEY `directory_suspensions_userId` (`tenantId`,`userId`),
  CONSTRAINT `directory_suspensions_userId_fk` FOREIGN KEY (`tenantId`, `userId`) REFERENCES `users` (`tenantId`, `id`) ON DELETE NO ACTION ON UPDATE NO ACTION
) ENGINE=InnoDB AUTO_INCREMENT=2 DEFAULT CHARSET=latin1 COLLATE=latin1_swedish_ci;
INSERT INTO directory_suspensions VALUES (1, 'ten_d0315ba9f9622638f1ad72b071dc', 'usr_408c968ae5850f2f3e99e5950c34', 'INVITED');
CREATE TABLE `execution_cases` (
  `seq` bigint(20) NOT NULL AUTO_INCREMENT,
  `tenantId` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `executionId` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `versionsJson` mediumtext CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  PRIMARY KEY (`seq`),
  UNIQUE KEY `execution_cases_executionId` (`tenantId`,`executionId`),
  CONSTRAINT `execution_cases_executionId_fk` FOREIGN KEY (`tenantId`, `executionId`) REFERENCES `executions` (`tenantId`, `id`) ON DELETE CASCADE ON UPDATE NO ACTION
) ENGINE=InnoDB AUTO_INCREMENT=2 DEFAULT CHARSET=latin1 COLLATE=latin1_swedish_ci;
INSERT INTO execution_cases VALUES (1, 'ten_d0315ba9f9622638f1ad72b071dc', 'exe_198cb1a3fc4cba9f0549ea79db57', '[1]');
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
INSERT INTO executions VALUES (1, 'ten_d0315ba9f9622638f1ad72b071dc', 'exe_198cb1a3fc4cba9f0549ea79db57', 'wsp_36da2f78d337e761e5d50b1bcd72', 'pip_06ba2471cedac9b61ac05d22517f', 'FAILURE', 'GATEKEEPER', 'gat_0c7eb2153590a3b9bc1bd26ee2de', 'usr_8b7b78f5405923180b663c40c0ec', 'usr_8b7b78f5405923180b663c40c0ec', 'Sample', 1781083200533, 1781083200533, 1781083200533);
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
INSERT INTO gatekeeper_calls VALUES (1, 'ten_d0315ba9f9622638f1ad72b071dc', 'cal_b459298a1acc9901fcd7d546ba57', 'gat_0c7eb2153590a3b9bc1bd26ee2de', 'af2bdbe1aa9b6ec1e2ade1d694f41fc71a831d0268e9891562113d8a62add1bf', '[\"exe_198cb1a3fc4cba9f0549ea79db57\"]', 1781083200533);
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
INSERT INTO gatekeeper_pipelines VALUES (1, 'ten_d0315ba9f9622638f1ad72b071dc', 'gat_0c7eb2153590a3b9bc1bd26ee2de', 'pip_06ba2471cedac9b61ac05d22517f', 0);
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
INSERT INTO gatekeeper_receivers VALUES (1, 'ten_d0315ba9f9622638f1ad72b071dc', 'gat_0c7eb2153590a3b9bc1bd26ee2de', 'rcv_15c8788bfca8632c874954dbbb31', 0);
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
INSERT INTO gatekeepers VALUES (1, 'ten_d0315ba9f9622638f1ad72b071dc', 'gat_0c7eb2153590a3b9bc1bd26ee2de', 'Sample Gatekeeper', 2, 1781083200533, 1781083200533, 'usr_8b7b78f5405923180b663c40c0ec', 'G-Y2K-8485D', NULL, 'wsp_36da2f78d337e761e5d50b1bcd72', '31dd7bb2dc664c330a9e4d12aa53d54f5dfe0e22adead9010b1debcef55dfc84', 1781083200533, 'usr_8b7b78f5405923180b663c40c0ec', 'samplegatekeeper\ng-y2k-8485d', 'sample gatekeeper');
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
INSERT INTO matrix_versions VALUES (1, 'ten_d0315ba9f9622638f1ad72b071dc', 'mxv_a3937f31670c733d852d55439062', 1, 1781083200533, NULL, NULL, 'Sample', 'b76e8aaa3b7e93a9e8248577eeb4723111e930877ff3bba376860d58a408cecd', 0, '{\"CASE_LIST\":[\"owner\",\"global_admin\",\"workspace_admin\",\"workspace_member\",\"no_workspace_role\"],\"CASE_CREATE\":[\"owner\",\"global_admin\",\"workspace_admin\",\"workspace_member\",\"no_workspace_role\"],\"CASE_READ\":[\"owner\",\"global_admin\",\"workspace_admin\",\"workspace_member\",\"no_workspace_role\"],\"CASE_EDIT\":[\"owner\",\"global_admin\"],\"CASE_DELETE\":[\"global_admin\"],\"WORKSPACE_LIST\":[\"owner\",\"global_admin\",\"workspace_admin\",\"workspace_member\"],\"WORKSPACE_CREATE\":[\"global_admin\"],\"WORKSPACE_READ\":[\"owner\",\"global_admin\",\"workspace_admin\"],\"WORKSPACE_EDIT\":[\"owner\",\"global_admin\",\"workspace_admin\"],\"WORKSPACE_GRANT_ACCESS\":[\"owner\",\"workspace_admin\",\"workspace_member\"],\"WORKSPACE_REVOKE_ACCESS\":[\"owner\",\"workspace_admin\"],\"WORKSPACE_ASSIGN_OWNER\":[\"owner\",\"global_admin\",\"workspace_admin\"],\"PIPELINE_LIST\":[\"owner\",\"workspace_admin\",\"workspace_member\"],\"PIPELINE_CREATE\":[\"owner\",\"workspace_admin\",\"workspace_member\"],\"PIPELINE_READ\":[\"owner\",\"workspace_admin\",\"workspace_member\"],\"PIPELINE_EDIT\":[\"owner\",\"workspace_admin\"],\"PIPELINE_MANUAL_TRIGGER_EXECUTION\":[\"owner\",\"workspace_admin\",\"workspace_member\"],\"PIPELINE_DELETE\":[\"owner\",\"workspace_admin\"],\"PLAN_LIST\":[\"owner\",\"workspace_admin\",\"workspace_member\"],\"PLAN_CREATE\":[\"owner\",\"workspace_admin\",\"workspace_member\"],\"PLAN_READ\":[\"owner\",\"workspace_admin\",\"workspace_member\"],\"PLAN_EDIT\":[\"owner\",\"workspace_admin\"],\"PLAN_DELETE\":[\"owner\",\"workspace_admin\"],\"GATEKEEPER_LIST\":[\"owner\",\"workspace_admin\",\"workspace_member\"],\"GATEKEEPER_CREATE\":[\"owner\",\"workspace_admin\",\"workspace_member\"],\"GATEKEEPER_READ\":[\"owner\",\"workspace_admin\",\"workspace_member\"],\"GATEKEEPER_EDIT\":[\"owner\",\"workspace_admin\"],\"GATEKEEPER_DELETE\":[\"owner\",\"workspace_admin\"],\"USER_LIST\":[\"owner\",\"global_admin\",\"workspace_admin\",\"workspace_member\",\"no_workspace_role\"],\"USER_LIST_ALL_STATUS\":[\"global_admin\"],\"USER_ADD\":[\"owner\",\"global_admin\",\"workspace_admin\",\"workspace_member\",\"no_workspace_role\"],\"USER_READ\":[\"owner\",\"global_admin\",\"workspace_admin\",\"workspace_member\",\"no_workspace_role\"],\"USER_EDIT\":[\"owner\",\"global_admin\"],\"USER_SUSPEND\":[\"owner\",\"global_admin\"],\"USER_DISABLE\":[\"global_admin\"],\"USER_ASSIGN_GLOBAL_ADMIN\":[\"global_admin\"],\"USER_ASSIGN_WORKSPACE_ADMIN\":[\"global_admin\",\"workspace_admin\"],\"USER_GRANT_WORKSPACE_ACCESS\":[\"workspace_admin\",\"workspace_member\"],\"USER_REVOKE_WORKSPACE_ACCESS\":[\"owner\",\"workspace_admin\"],\"NOTIFICATION_RECEIVER_LIST\":[\"owner\",\"global_admin\",\"workspace_admin\",\"workspace_member\",\"no_workspace_role\"],\"NOTIFICATION_RECEIVER_CREATE\":[\"owner\",\"global_admin\",\"workspace_admin\",\"workspace_member\",\"no_workspace_role\"],\"NOTIFICATION_RECEIVER_READ\":[\"owner\",\"global_admin\"],\"NOTIFICATION_RECEIVER_EDIT\":[\"owner\",\"global_admin\"],\"NOTIFICATION_RECEIVER_DELETE\":[\"owner\",\"global_admin\"],\"NOTIFICATION_RECEIVER_ACTIVATE\":[\"global_admin\"],\"TENANT_ACCESS\":[\"owner\",\"global_admin\",\"workspace_admin\",\"workspace_member\",\"no_workspace_role\"],\"TENANT_CREATE\":[],\"TENANT_READ\":[\"owner\",\"global_admin\",\"workspace_admin\",\"workspace_member\",\"no_workspace_role\"],\"TENANT_EDIT\":[\"owner\",\"global_admin\"],\"TENANT_DELETE\":[],\"TENANT_EDIT_MATRIX\":[\"global_admin\"]}', '[{\"permission\":\"TENANT_EDIT_MATRIX\",\"column\":\"GLOBAL_ADMIN\",\"allowed\":true}]');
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
) ENGINE=InnoDB AUTO_INCREMENT=4 DEFAULT CHARSET=latin1 COLLATE=latin1_swedish_ci;
INSERT INTO memberships VALUES (1, 'ten_d0315ba9f9622638f1ad72b071dc', 'wsp_36da2f78d337e761e5d50b1bcd72', 'usr_a47e5827d55fad83c670624ae02c', 'ADMIN', 1781083200533, NULL, NULL, NULL);
INSERT INTO memberships VALUES (2, 'ten_d0315ba9f9622638f1ad72b071dc', 'wsp_36da2f78d337e761e5d50b1bcd72', 'usr_8b7b78f5405923180b663c40c0ec', 'MEMBER', 1781083200533, NULL, NULL, NULL);
INSERT INTO memberships VALUES (3, 'ten_d0315ba9f9622638f1ad72b071dc', 'wsp_36da2f78d337e761e5d50b1bcd72', 'usr_da5cd0ea4a397aa707b22bd2d67e', 'ADMIN', 1781083200533, 1783675200533, 'MEMBER', NULL);
CREATE TABLE `migrations` (
  `id` int(11) NOT NULL AUTO_INCREMENT,
  `timestamp` bigint(20) NOT NULL,
  `name` varchar(255) NOT NULL,
  PRIMARY KEY (`id`)
) ENGINE=InnoDB AUTO_INCREMENT=8 DEFAULT CHARSET=latin1 COLLATE=latin1_swedish_ci;
INSERT INTO migrations VALUES (1, 1797850000000, 'CreateTables1797850000000');
INSERT INTO migrations VALUES (2, 1797990000000, 'CaseVersionsAndPromisedRoles1797990000000');
INSERT INTO migrations VALUES (3, 1798000000000, 'SearchTextAndWebhookSecrets1798000000000');
INSERT INTO migrations VALUES (4, 1798010000000, 'SortingLabelsAndChanges1798010000000');
INSERT INTO migrations VALUES (5, 1798020000000, 'MatrixVersions1798020000000');
INSERT INTO migrations VALUES (6, 1798030000000, 'EndingRolesAndCertifications1798030000000');
INSERT INTO migrations VALUES (7, 1798040000000, 'SingleSignOnAndScim1798040000000');
CREATE TABLE `passwords` (
  `seq` bigint(20) NOT NULL AUTO_INCREMENT,
  `tenantId` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `userId` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `hash` varchar(1000) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  PRIMARY KEY (`seq`),
  UNIQUE KEY `passwords_userId` (`tenantId`,`userId`),
  CONSTRAINT `passwords_userId_fk` FOREIGN KEY (`tenantId`, `userId`) REFERENCES `users` (`tenantId`, `id`) ON DELETE NO ACTION ON UPDATE NO ACTION
) ENGINE=InnoDB AUTO_INCREMENT=6 DEFAULT CHARSET=latin1 COLLATE=latin1_swedish_ci;
INSERT INTO passwords VALUES (1, 'ten_d0315ba9f9622638f1ad72b071dc', 'usr_6311c9cd1a2c60688e93b42b732a', '$argon2id$v=19$m=19456,t=2,p=1$F+SRGmSdDd8bl0KL7V2RTg$8JlEn++J8CHpegAOopXfiZjLK4ugDAaJAojDqVqMucY');
INSERT INTO passwords VALUES (2, 'ten_d0315ba9f9622638f1ad72b071dc', 'usr_a47e5827d55fad83c670624ae02c', '$argon2id$v=19$m=19456,t=2,p=1$F+SRGmSdDd8bl0KL7V2RTg$8JlEn++J8CHpegAOopXfiZjLK4ugDAaJAojDqVqMucY');
INSERT INTO passwords VALUES (3, 'ten_d0315ba9f9622638f1ad72b071dc', 'usr_8b7b78f5405923180b663c40c0ec', '$argon2id$v=19$m=19456,t=2,p=1$F+SRGmSdDd8bl0KL7V2RTg$8JlEn++J8CHpegAOopXfiZjLK4ugDAaJAojDqVqMucY');
INSERT INTO passwords VALUES (4, 'ten_d0315ba9f9622638f1ad72b071dc', 'usr_da5cd0ea4a397aa707b22bd2d67e', '$argon2id$v=19$m=19456,t=2,p=1$F+SRGmSdDd8bl0KL7V2RTg$8JlEn++J8CHpegAOopXfiZjLK4ugDAaJAojDqVqMucY');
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
INSERT INTO pipeline_cases VALUES (1, 'ten_d0315ba9f9622638f1ad72b071dc', 'pip_06ba2471cedac9b61ac05d22517f', 'cas_3c616be63e1545487da2d8b1bc03', 0);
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
INSERT INTO pipelines VALUES (1, 'ten_d0315ba9f9622638f1ad72b071dc', 'pip_06ba2471cedac9b61ac05d22517f', 'Sample Pipeline', 1, 1781083200533, 1781083200533, 'usr_8b7b78f5405923180b663c40c0ec', 'Y2K-687AA', NULL, 'wsp_36da2f78d337e761e5d50b1bcd72', 'samplepipeline\ny2k-687aa', 'sample pipeline');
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
INSERT INTO plan_pipelines VALUES (1, 'ten_d0315ba9f9622638f1ad72b071dc', 'pln_6f87b10fff6ca45a094f95c7d9a7', 'pip_06ba2471cedac9b61ac05d22517f', 0);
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
INSERT INTO plan_receivers VALUES (1, 'ten_d0315ba9f9622638f1ad72b071dc', 'pln_6f87b10fff6ca45a094f95c7d9a7', 'rcv_15c8788bfca8632c874954dbbb31', 0);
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
INSERT INTO plans VALUES (1, 'ten_d0315ba9f9622638f1ad72b071dc', 'pln_6f87b10fff6ca45a094f95c7d9a7', 'Sample Plan', 1, 1781083200533, 1781083200533, 'usr_8b7b78f5405923180b663c40c0ec', 'P-Y2K-84A3A', NULL, 'wsp_36da2f78d337e761e5d50b1bcd72', '0 3 1 1 *', 'UTC', 1798772400000, 'sampleplan\np-y2k-84a3a', 'sample plan');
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
INSERT INTO promised_roles VALUES (1, 'ten_d0315ba9f9622638f1ad72b071dc', 'usr_4e385e2d3bbd4dbb9eb01a5254cc', NULL, 'GLOBAL_ADMIN', 'GLOBAL_ADMIN', 'usr_6311c9cd1a2c60688e93b42b732a', NULL);
CREATE TABLE `rate_limits` (
  `seq` bigint(20) NOT NULL AUTO_INCREMENT,
  `bucket` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `hits` int(11) NOT NULL,
  `resetAt` bigint(20) NOT NULL,
  PRIMARY KEY (`seq`),
  UNIQUE KEY `rate_limits_bucket` (`bucket`),
  KEY `rate_limits_resetAt` (`resetAt`)
) ENGINE=InnoDB AUTO_INCREMENT=4 DEFAULT CHARSET=latin1 COLLATE=latin1_swedish_ci;
INSERT INTO rate_limits VALUES (1, 'a7d36074e88fa445cbab6172e4a90c94452c917321a42f79853693cefcaf710d', 1, 1781083260533);
INSERT INTO rate_limits VALUES (2, '87eb5013bd99c6305e6ba40bc10f71fbc668417d7fb4775e3957da8484221b5f', 1, 1781086800533);
INSERT INTO rate_limits VALUES (3, 'bf804452268bcf6da507a049fcb912aaf41aec68a3962cb5e38cd3097c185bcc', 1, 1781086800533);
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
INSERT INTO receivers VALUES (1, 'ten_d0315ba9f9622638f1ad72b071dc', 'rcv_15c8788bfca8632c874954dbbb31', 'Sample NotificationReceiver', 2, 1781083200533, 1781083200533, 'usr_8b7b78f5405923180b663c40c0ec', 'EMAIL', 'ACTIVE', 'results@example.com', NULL, 'samplenotificationreceiver', NULL, NULL, NULL, 'sample notificationreceiver');
INSERT INTO receivers VALUES (2, 'ten_d0315ba9f9622638f1ad72b071dc', 'rcv_e5c8d7c4fe7b07587002bd35550f', 'Sample NotificationReceiver', 1, 1781083200533, 1781083200533, 'usr_8b7b78f5405923180b663c40c0ec', 'WEBHOOK', 'INACTIVE', 'https://hooks.example.com/sample', 'whsec_bHh/LmIjgv11foWLmeFp50BVPRkL9S/cj5/JV3gU7Xc=', 'samplenotificationreceiver', NULL, NULL, NULL, 'sample notificationreceiver');
CREATE TABLE `scim_tokens` (
  `seq` bigint(20) NOT NULL AUTO_INCREMENT,
  `tenantId` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `hash` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  PRIMARY KEY (`seq`),
  UNIQUE KEY `scim_tokens_hash` (`hash`),
  KEY `scim_tokens_by_tenantId` (`tenantId`,`seq`)
) ENGINE=InnoDB AUTO_INCREMENT=2 DEFAULT CHARSET=latin1 COLLATE=latin1_swedish_ci;
INSERT INTO scim_tokens VALUES (1, 'ten_d0315ba9f9622638f1ad72b071dc', 'c6fc260ea44ce1decff96138653eb9e4f2920e3e03b74c80c428e42ddab72060');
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
INSERT INTO sso_identities VALUES (1, 'ten_d0315ba9f9622638f1ad72b071dc', 'usr_8b7b78f5405923180b663c40c0ec', 'https://id.example.com', 'ca9041815274d58e50f88d53820482d6b8a051a0b89d789352d528272af71fc8');
CREATE TABLE `sso_providers` (
  `seq` bigint(20) NOT NULL AUTO_INCREMENT,
  `tenantId` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `issuer` varchar(1000) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `clientId` varchar(1000) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `clientSecret` varchar(1000) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `isRequired` int(11) NOT NULL,
  `trustsEmail` int(11) NOT NULL,
  `flowKey` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  PRIMARY KEY (`seq`),
  KEY `sso_providers_by_tenantId` (`tenantId`,`seq`)
) ENGINE=InnoDB AUTO_INCREMENT=2 DEFAULT CHARSET=latin1 COLLATE=latin1_swedish_ci;
INSERT INTO sso_providers VALUES (1, 'ten_d0315ba9f9622638f1ad72b071dc', 'https://id.example.com', 'sample-client', 'a sample client secret: 100%+~', 0, 0, '004de320b6da201065ecf8daaa8a6b07fcbcfcc546648c302e2f58c93cd5b3ea');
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
  `nextRoleEndAt` bigint(20) DEFAULT NULL,
  `remindedAt` bigint(20) DEFAULT NULL,
  PRIMARY KEY (`seq`),
  UNIQUE KEY `tenants_id` (`id`),
  UNIQUE KEY `tenants_slug` (`slug`),
  KEY `tenants_nextRoleEndAt` (`nextRoleEndAt`)
) ENGINE=InnoDB AUTO_INCREMENT=2 DEFAULT CHARSET=latin1 COLLATE=latin1_swedish_ci;
INSERT INTO tenants VALUES (1, 'ten_d0315ba9f9622638f1ad72b071dc', 'Sample tenant-3c65dc13f2', 1, 1781083200533, 1781083200533, 'tenant-3c65dc13f2', 'usr_6311c9cd1a2c60688e93b42b732a', '18a75f1d00571a8fcd148846e48b0b7d', 0, 'mxv_a3937f31670c733d852d55439062', 1783675200533, NULL);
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
) ENGINE=InnoDB AUTO_INCREMENT=8 DEFAULT CHARSET=latin1 COLLATE=latin1_swedish_ci;
INSERT INTO users VALUES (1, 'ten_d0315ba9f9622638f1ad72b071dc', 'usr_6311c9cd1a2c60688e93b42b732a', 'Admin', 1, 1781083200533, 1781083200533, 'admin@example.com', 'ACTIVE', 1781083200533, 1781083200533, 'admin', 'admin@example.com', 'admin', NULL);
INSERT INTO users VALUES (2, 'ten_d0315ba9f9622638f1ad72b071dc', 'usr_a47e5827d55fad83c670624ae02c', 'lead', 1, 1781083200533, 1781083200533, 'lead@example.com', 'ACTIVE', NULL, 1781083200533, 'lead', 'lead@example.com', 'lead', NULL);
INSERT INTO users VALUES (3, 'ten_d0315ba9f9622638f1ad72b071dc', 'usr_8b7b78f5405923180b663c40c0ec', 'owner', 1, 1781083200533, 1781083200533, 'owner@example.com', 'ACTIVE', NULL, 1781083200533, 'owner', 'owner@example.com', 'owner', NULL);
INSERT INTO users VALUES (4, 'ten_d0315ba9f9622638f1ad72b071dc', 'usr_da5cd0ea4a397aa707b22bd2d67e', 'member', 2, 1781083200533, 1781083200533, 'member@example.com', 'SUSPENDED', NULL, 1781083200533, 'member', 'member@example.com', 'member', NULL);
INSERT INTO users VALUES (5, 'ten_d0315ba9f9622638f1ad72b071dc', 'usr_d04e2e116c9c01733394c1b1f89c', 'outsider', 2, 1781083200533, 1781083200533, 'outsider@example.com', 'DISABLED', NULL, 1781083200533, 'outsider', 'outsider@example.com', 'outsider', NULL);
INSERT INTO users VALUES (6, 'ten_d0315ba9f9622638f1ad72b071dc', 'usr_4e385e2d3bbd4dbb9eb01a5254cc', 'Invited user', 2, 1781083200533, 1781083200533, 'invited@example.com', 'INVITED', 1781083200533, NULL, 'inviteduser', 'invited@example.com', 'invited user', NULL);
INSERT INTO users VALUES (7, 'ten_d0315ba9f9622638f1ad72b071dc', 'usr_408c968ae5850f2f3e99e5950c34', 'Invited user', 2, 1781083200533, 1781083200533, 'listed@example.com', 'SUSPENDED', NULL, NULL, 'inviteduser', 'listed@example.com', 'invited user', NULL);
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
INSERT INTO workspaces VALUES (1, 'ten_d0315ba9f9622638f1ad72b071dc', 'wsp_36da2f78d337e761e5d50b1bcd72', 'Sample Workspace', 1, 1781083200533, 1781083200533, 'usr_a47e5827d55fad83c670624ae02c', 'Y2K', NULL, 'sampleworkspace\ny2k', 'sample workspace');
