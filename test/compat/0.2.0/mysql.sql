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
INSERT INTO access_requests VALUES (1, 'ten_00e33a30340fb834cd1d39ed3f1b', 'req_913c2288c99821ef484d6bb972ae', 'usr_b73206f23f5f59236bb90c06a3b9', 'Y2K', 'wsp_a8cf67917fd1621a6cd048d7021b', 'ADMIN', 'Sample', 1783675200320, 'PENDING', 1781083200320, 1781688000320, NULL, NULL, NULL);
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
INSERT INTO audit_events VALUES (1, 'ten_00e33a30340fb834cd1d39ed3f1b', 'aud_ed9b017c0fae9064660082b13e97', 1781083200320, 'createTenant', 'DONE', NULL, 0, 'Tenant', 'ten_00e33a30340fb834cd1d39ed3f1b', 'tenant-e70bf342fd', NULL, NULL, NULL, NULL, '{\"ownerId\":\"usr_09a5ed7604d693fec1d0ef9367a3\",\"status\":\"ACTIVE\",\"isGlobalAdmin\":true}', '[]', '64de2dbf-0be0-47e8-a7c7-f0be46ebe4ed', 'createtenant\ntenant-e70bf342fd\n');
INSERT INTO audit_events VALUES (2, 'ten_00e33a30340fb834cd1d39ed3f1b', 'aud_85e656e8176240aea1d2ed437d03', 1781083200320, 'createWorkspace', 'DONE', 'usr_09a5ed7604d693fec1d0ef9367a3', 2, 'Workspace', 'wsp_a8cf67917fd1621a6cd048d7021b', 'Y2K', 'wsp_a8cf67917fd1621a6cd048d7021b', NULL, NULL, NULL, '{\"ownerId\":\"usr_f6aee2cb6c0aab92ab7538c00c28\",\"roles\":[{\"workspaceId\":\"wsp_a8cf67917fd1621a6cd048d7021b\",\"workspaceKey\":\"Y2K\",\"role\":\"ADMIN\"}]}', '[]', 'e7b6d6c4-86f8-4ae8-97fb-448c0c8c94c4', 'createworkspace\ny2k\n');
INSERT INTO audit_events VALUES (3, 'ten_00e33a30340fb834cd1d39ed3f1b', 'aud_bf4d52cb1253cfd1b7eb4dcbacde', 1781083200320, 'grantWorkspaceAccess', 'DONE', 'usr_f6aee2cb6c0aab92ab7538c00c28', 0, 'User', 'usr_b73206f23f5f59236bb90c06a3b9', NULL, 'wsp_a8cf67917fd1621a6cd048d7021b', NULL, NULL, '{\"roles\":[]}', '{\"roles\":[{\"workspaceId\":\"wsp_a8cf67917fd1621a6cd048d7021b\",\"workspaceKey\":\"Y2K\",\"role\":\"MEMBER\"}]}', '[\"memberships\"]', '81b87bc2-8caa-4830-9334-0e3b7eca855a', 'grantworkspaceaccess\n\n');
INSERT INTO audit_events VALUES (4, 'ten_00e33a30340fb834cd1d39ed3f1b', 'aud_7c48c425363c443f4c72ea46e3c4', 1781083200320, 'grantWorkspaceAccess', 'DONE', 'usr_f6aee2cb6c0aab92ab7538c00c28', 0, 'User', 'usr_1fed681c6743c382c0f2cb2ea588', NULL, 'wsp_a8cf67917fd1621a6cd048d7021b', NULL, NULL, '{\"roles\":[]}', '{\"roles\":[{\"workspaceId\":\"wsp_a8cf67917fd1621a6cd048d7021b\",\"workspaceKey\":\"Y2K\",\"role\":\"MEMBER\"}]}', '[\"memberships\"]', 'e844abde-8c19-48c8-964e-db066f3d4393', 'grantworkspaceaccess\n\n');
INSERT INTO audit_events VALUES (5, 'ten_00e33a30340fb834cd1d39ed3f1b', 'aud_23300f1693640933c898003be46a', 1781083200320, 'createCase', 'DONE', 'usr_b73206f23f5f59236bb90c06a3b9', 0, 'Case', 'cas_07b5ce6736cf20ec54ec5177d471', 'BD18B260', NULL, NULL, NULL, NULL, '{\"ownerId\":\"usr_b73206f23f5f59236bb90c06a3b9\"}', '[]', '133c209b-cf22-48ec-91a0-c23ece102b9e', 'createcase\nbd18b260\n');
INSERT INTO audit_events VALUES (6, 'ten_00e33a30340fb834cd1d39ed3f1b', 'aud_0c2137f0e73fec1510cea5483e9c', 1781083200320, 'createPipeline', 'DONE', 'usr_b73206f23f5f59236bb90c06a3b9', 0, 'Pipeline', 'pip_f4aa5d4219071245055fa2b62feb', 'Y2K-9DF93', 'wsp_a8cf67917fd1621a6cd048d7021b', NULL, NULL, NULL, '{\"ownerId\":\"usr_b73206f23f5f59236bb90c06a3b9\"}', '[]', '10d6e2a3-d927-41c2-bd17-1a0406dc5eaf', 'createpipeline\ny2k-9df93\n');
INSERT INTO audit_events VALUES (7, 'ten_00e33a30340fb834cd1d39ed3f1b', 'aud_d7e6875894479efdf129a5c35cea', 1781083200320, 'createNotificationReceiver', 'DONE', 'usr_b73206f23f5f59236bb90c06a3b9', 0, 'NotificationReceiver', 'rcv_bc8af7c321399a58524dc5413294', NULL, NULL, NULL, NULL, NULL, '{\"ownerId\":\"usr_b73206f23f5f59236bb90c06a3b9\"}', '[]', 'cbf751e7-e6a2-42f9-9d1e-e0a87471efa9', 'createnotificationreceiver\n\n');
INSERT INTO audit_events VALUES (8, 'ten_00e33a30340fb834cd1d39ed3f1b', 'aud_8c17b0e51fe10bb698fd00347460', 1781083200320, 'createPlan', 'DONE', 'usr_b73206f23f5f59236bb90c06a3b9', 0, 'Plan', 'pln_da0ad30e640d61f2922e48a47067', 'P-Y2K-906C5', 'wsp_a8cf67917fd1621a6cd048d7021b', NULL, NULL, NULL, '{\"ownerId\":\"usr_b73206f23f5f59236bb90c06a3b9\"}', '[]', 'ddccd2a2-7ab9-47a6-9cf8-02fef2b3cbc5', 'createplan\np-y2k-906c5\n');
INSERT INTO audit_events VALUES (9, 'ten_00e33a30340fb834cd1d39ed3f1b', 'aud_7dc8c2903e6d36ffb5fa4ab3ead8', 1781083200320, 'createGatekeeper', 'DONE', 'usr_b73206f23f5f59236bb90c06a3b9', 0, 'Gatekeeper', 'gat_e599bac96d91f4521caa7dc91015', 'G-Y2K-999EC', 'wsp_a8cf67917fd1621a6cd048d7021b', NULL, NULL, NULL, '{\"ownerId\":\"usr_b73206f23f5f59236bb90c06a3b9\"}', '[]', 'b93b994c-7c10-4609-b540-3c82c6020e60', 'creategatekeeper\ng-y2k-999ec\n');
INSERT INTO audit_events VALUES (10, 'ten_00e33a30340fb834cd1d39ed3f1b', 'aud_0be666836670a63ef34d488c172f', 1781083200320, 'applyMatrix', 'DONE', NULL, 0, 'Tenant', 'ten_00e33a30340fb834cd1d39ed3f1b', 'tenant-e70bf342fd', NULL, 'Sample', NULL, '{\"matrixDigest\":\"d490b3ab2a1e9c555475338e35470d7ef6a977edef78409df3f2ba095d3184e2\"}', '{\"matrixDigest\":\"b76e8aaa3b7e93a9e8248577eeb4723111e930877ff3bba376860d58a408cecd\",\"matrixVersion\":1}', '[\"Tenant.edit_matrix\"]', '3b8f6563-0065-45d7-88df-ac7fa56d444b', 'applymatrix\ntenant-e70bf342fd\nsample');
INSERT INTO audit_events VALUES (11, 'ten_00e33a30340fb834cd1d39ed3f1b', 'aud_3513cac66d9cf3646c7d269da33a', 1781083200320, 'createCase', 'DONE', 'usr_b73206f23f5f59236bb90c06a3b9', 0, 'Case', 'cas_ee08e888864bfc08730492acb0bb', '0AC490D4', NULL, NULL, NULL, NULL, '{\"ownerId\":\"usr_b73206f23f5f59236bb90c06a3b9\"}', '[]', 'c8f2372f-5778-441b-b4c7-d6f9b03e1e26', 'createcase\n0ac490d4\n');
INSERT INTO audit_events VALUES (12, 'ten_00e33a30340fb834cd1d39ed3f1b', 'aud_39eccb7c927a2461cca123b222a6', 1781083200320, 'createNotificationReceiver', 'DONE', 'usr_b73206f23f5f59236bb90c06a3b9', 0, 'NotificationReceiver', 'rcv_f4b8a3677f5c90c574351408b18f', NULL, NULL, NULL, NULL, NULL, '{\"ownerId\":\"usr_b73206f23f5f59236bb90c06a3b9\"}', '[]', 'd7b63c8e-b2ab-4f39-8f82-7d854e4ffe64', 'createnotificationreceiver\n\n');
INSERT INTO audit_events VALUES (13, 'ten_00e33a30340fb834cd1d39ed3f1b', 'aud_2a71461f83be7e4d7f9867fa7917', 1781083200320, 'activateNotificationReceiver', 'DONE', 'usr_09a5ed7604d693fec1d0ef9367a3', 2, 'NotificationReceiver', 'rcv_bc8af7c321399a58524dc5413294', NULL, NULL, NULL, NULL, '{\"status\":\"INACTIVE\"}', '{\"status\":\"ACTIVE\"}', '[\"status\"]', '63a6e05c-a8d8-442a-b3b6-d665e598dc3e', 'activatenotificationreceiver\n\n');
INSERT INTO audit_events VALUES (14, 'ten_00e33a30340fb834cd1d39ed3f1b', 'aud_527be61822183653c89516f3da3d', 1781083200320, 'issueGatekeeperUrl', 'DONE', 'usr_b73206f23f5f59236bb90c06a3b9', 0, 'Gatekeeper', 'gat_e599bac96d91f4521caa7dc91015', 'G-Y2K-999EC', 'wsp_a8cf67917fd1621a6cd048d7021b', NULL, NULL, NULL, NULL, '[\"url\"]', '3bceac10-5fd6-4a92-b446-92f5c41a7afc', 'issuegatekeeperurl\ng-y2k-999ec\n');
INSERT INTO audit_events VALUES (15, 'ten_00e33a30340fb834cd1d39ed3f1b', 'aud_6a73e79a026dfafc12f499b71303', 1781083200320, 'callGatekeeper', 'DONE', NULL, 0, 'Gatekeeper', 'gat_e599bac96d91f4521caa7dc91015', 'G-Y2K-999EC', 'wsp_a8cf67917fd1621a6cd048d7021b', NULL, NULL, NULL, '{\"ownerId\":\"usr_b73206f23f5f59236bb90c06a3b9\"}', '[]', 'e8e670dd-97c0-4133-8506-b81b617523e8', 'callgatekeeper\ng-y2k-999ec\n');
INSERT INTO audit_events VALUES (16, 'ten_00e33a30340fb834cd1d39ed3f1b', 'aud_ff8f92af0f01a90800261dbedfe9', 1781083200320, 'claimExecution', 'DONE', 'usr_b73206f23f5f59236bb90c06a3b9', 0, 'Execution', 'exe_ae928e4c3612623ef8b9def692ae', 'Y2K-9DF93', 'wsp_a8cf67917fd1621a6cd048d7021b', NULL, NULL, '{\"status\":\"QUEUED\"}', '{\"status\":\"RUNNING\"}', '[\"status\"]', 'b45b8556-a2ea-4502-b4c0-3d7e48f3c86c', 'claimexecution\ny2k-9df93\n');
INSERT INTO audit_events VALUES (17, 'ten_00e33a30340fb834cd1d39ed3f1b', 'aud_b0313c8427d7ae638f1dae724d0a', 1781083200320, 'finishExecution', 'DONE', 'usr_b73206f23f5f59236bb90c06a3b9', 0, 'Execution', 'exe_ae928e4c3612623ef8b9def692ae', 'Y2K-9DF93', 'wsp_a8cf67917fd1621a6cd048d7021b', NULL, NULL, '{\"status\":\"RUNNING\"}', '{\"status\":\"FAILURE\"}', '[\"status\"]', 'f6edbc80-43f1-44d1-ac33-3d06cb64fdc0', 'finishexecution\ny2k-9df93\n');
INSERT INTO audit_events VALUES (18, 'ten_00e33a30340fb834cd1d39ed3f1b', 'aud_aab8dd82eb23c82b1426f38a1663', 1781083200320, 'assignWorkspaceAdmin', 'DONE', 'usr_09a5ed7604d693fec1d0ef9367a3', 2, 'User', 'usr_1fed681c6743c382c0f2cb2ea588', NULL, 'wsp_a8cf67917fd1621a6cd048d7021b', NULL, NULL, '{\"roles\":[{\"workspaceId\":\"wsp_a8cf67917fd1621a6cd048d7021b\",\"workspaceKey\":\"Y2K\",\"role\":\"MEMBER\"}]}', '{\"roles\":[{\"workspaceId\":\"wsp_a8cf67917fd1621a6cd048d7021b\",\"workspaceKey\":\"Y2K\",\"role\":\"ADMIN\",\"expiresAt\":1783675200320}]}', '[\"memberships\"]', '378a799d-b42a-4fb7-9f6b-2a9ec14e1403', 'assignworkspaceadmin\n\n');
INSERT INTO audit_events VALUES (19, 'ten_00e33a30340fb834cd1d39ed3f1b', 'aud_21db69fa280997be27cad8c44d58', 1781083200320, 'requestWorkspaceAccess', 'DONE', 'usr_b73206f23f5f59236bb90c06a3b9', 0, 'AccessRequest', 'req_913c2288c99821ef484d6bb972ae', 'Y2K', 'wsp_a8cf67917fd1621a6cd048d7021b', 'Sample', NULL, NULL, '{\"status\":\"PENDING\",\"ownerId\":\"usr_b73206f23f5f59236bb90c06a3b9\"}', '[]', 'c5d7b239-ea1a-4dc0-8234-e04444b1a626', 'requestworkspaceaccess\ny2k\nsample');
INSERT INTO audit_events VALUES (20, 'ten_00e33a30340fb834cd1d39ed3f1b', 'aud_8b1831fca150bfc21b3282bb0d7b', 1781083200320, 'startCertification', 'DONE', 'usr_09a5ed7604d693fec1d0ef9367a3', 2, 'Certification', 'crt_27cebad160dd92c35518f1e7eaf6', NULL, NULL, NULL, NULL, NULL, NULL, '[]', 'd6bca65b-d6e4-4ab6-a990-0b82a9fadf23', 'startcertification\n\n');
INSERT INTO audit_events VALUES (21, 'ten_00e33a30340fb834cd1d39ed3f1b', 'aud_1f0d6efbdff798f7da3fbe65b150', 1781083200320, 'closeCertification', 'DONE', 'usr_09a5ed7604d693fec1d0ef9367a3', 2, 'Certification', 'crt_27cebad160dd92c35518f1e7eaf6', NULL, NULL, NULL, NULL, NULL, NULL, '[]', '46821967-8603-4b83-b4bf-d2f9cd4c5b3a', 'closecertification\n\n');
INSERT INTO audit_events VALUES (22, 'ten_00e33a30340fb834cd1d39ed3f1b', 'aud_1b692199f2e4997e7c4b01d0697d', 1781083200320, 'createApiToken', 'DONE', 'usr_b73206f23f5f59236bb90c06a3b9', 0, 'ApiToken', 'tok_23659c4d44b0435a695953832c3a', NULL, NULL, NULL, NULL, NULL, '{\"tokenPermissions\":[\"CASE_LIST\"],\"tokenWorkspaceIds\":null}', '[]', 'a18425ee-e30f-4726-85c3-ca8ebd0d5bc6', 'createapitoken\n\n');
INSERT INTO audit_events VALUES (23, 'ten_00e33a30340fb834cd1d39ed3f1b', 'aud_3602d774f389ea490a709a71cf19', 1781083200320, 'suspendUser', 'DONE', 'usr_09a5ed7604d693fec1d0ef9367a3', 2, 'User', 'usr_1fed681c6743c382c0f2cb2ea588', NULL, NULL, 'Sample', NULL, '{\"status\":\"ACTIVE\"}', '{\"status\":\"SUSPENDED\"}', '[\"status\"]', '503eaac9-33bc-4c40-8d68-21e457672114', 'suspenduser\n\nsample');
INSERT INTO audit_events VALUES (24, 'ten_00e33a30340fb834cd1d39ed3f1b', 'aud_21f10825aa09a6e1baa43159cd4f', 1781083200320, 'disableUser', 'DONE', 'usr_09a5ed7604d693fec1d0ef9367a3', 2, 'User', 'usr_ee57066e3314a2edc0af46396a03', NULL, NULL, NULL, NULL, '{\"status\":\"ACTIVE\",\"isGlobalAdmin\":false,\"roles\":[]}', '{\"status\":\"DISABLED\",\"isGlobalAdmin\":false,\"roles\":[]}', '[\"status\"]', '952ed0ce-8dd1-4a03-8de0-9e904f67cb0e', 'disableuser\n\n');
INSERT INTO audit_events VALUES (25, 'ten_00e33a30340fb834cd1d39ed3f1b', 'aud_00bad5c385d7b4a298944747d33d', 1781083200320, 'inviteUser', 'DONE', 'usr_09a5ed7604d693fec1d0ef9367a3', 0, 'User', 'usr_f2b39c0682c02d789b2f3db1f108', NULL, NULL, NULL, NULL, NULL, '{\"status\":\"INVITED\"}', '[]', '05605180-1a3d-4c80-9fdc-52e05aaefffc', 'inviteuser\n\n');
INSERT INTO audit_events VALUES (26, 'ten_00e33a30340fb834cd1d39ed3f1b', 'aud_0cc32e81f5df0b8ea3e456b7f1f8', 1781083200320, 'assignGlobalAdmin', 'DONE', 'usr_09a5ed7604d693fec1d0ef9367a3', 2, 'User', 'usr_f2b39c0682c02d789b2f3db1f108', NULL, NULL, NULL, NULL, '{\"isGlobalAdmin\":false}', '{\"isGlobalAdmin\":true}', '[\"isGlobalAdmin\"]', '13595c55-f10e-4cdd-ad11-b9dcc077f8cd', 'assignglobaladmin\n\n');
INSERT INTO audit_events VALUES (27, 'ten_00e33a30340fb834cd1d39ed3f1b', 'aud_c94eb4d357f6807a77f3cf1355e3', 1781083200320, 'createApiToken', 'DONE', 'usr_b73206f23f5f59236bb90c06a3b9', 0, 'ApiToken', 'tok_9e3cf5d750b10ff5e91d2318ca8a', NULL, NULL, NULL, NULL, NULL, NULL, '[]', 'f6caf4fa-64d2-4676-8d90-e0790b0e6960', 'createapitoken\n\n');
INSERT INTO audit_events VALUES (28, 'ten_00e33a30340fb834cd1d39ed3f1b', 'aud_6cf98603b277e38ecd6cc50de35f', 1781083200320, 'setSingleSignOn', 'DONE', NULL, 0, 'Tenant', 'ten_00e33a30340fb834cd1d39ed3f1b', 'tenant-e70bf342fd', NULL, '--issuer https://id.example.com --client-id sample-client', NULL, NULL, NULL, '[]', 'b296a7ca-efc4-4b7c-af88-e38f594a4245', 'setsinglesignon\ntenant-e70bf342fd\n--issuerhttps://id.example.com--client-idsample-client');
INSERT INTO audit_events VALUES (29, 'ten_00e33a30340fb834cd1d39ed3f1b', 'aud_1c43229227ab436236e8291622d7', 1781083200320, 'linkIdentity', 'DONE', 'usr_b73206f23f5f59236bb90c06a3b9', 0, 'User', 'usr_b73206f23f5f59236bb90c06a3b9', NULL, NULL, 'https://id.example.com owner@example.com', NULL, NULL, NULL, '[]', '9a56cbc3-92b6-4adf-b709-61c3b04cdd66', 'linkidentity\n\nhttps://id.example.comowner@example.com');
INSERT INTO audit_events VALUES (30, 'ten_00e33a30340fb834cd1d39ed3f1b', 'aud_9f11b8112e4b63507aa08157464c', 1781083200320, 'issueScimToken', 'DONE', NULL, 0, 'Tenant', 'ten_00e33a30340fb834cd1d39ed3f1b', 'tenant-e70bf342fd', NULL, NULL, NULL, NULL, NULL, '[]', '90f326ef-5793-4398-ae0b-c3418875bc48', 'issuescimtoken\ntenant-e70bf342fd\n');
INSERT INTO audit_events VALUES (31, 'ten_00e33a30340fb834cd1d39ed3f1b', 'aud_eabec358d28a8a5b6c383e2d88e8', 1781083200320, 'inviteUser', 'DONE', NULL, 0, 'User', 'usr_f3c353931980dcfc1085ee58301a', NULL, NULL, 'By the directory (SCIM)', NULL, NULL, '{\"status\":\"INVITED\"}', '[]', 'fad81e1d-e47c-4f4f-9c74-69aa52bda24a', 'inviteuser\n\nbythedirectory(scim)');
INSERT INTO audit_events VALUES (32, 'ten_00e33a30340fb834cd1d39ed3f1b', 'aud_044e655a45410bfa08eee17b26f6', 1781083200320, 'suspendUser', 'DONE', NULL, 0, 'User', 'usr_f3c353931980dcfc1085ee58301a', NULL, NULL, 'By the directory (SCIM)', NULL, '{\"status\":\"INVITED\"}', '{\"status\":\"SUSPENDED\"}', '[\"status\"]', 'fad81e1d-e47c-4f4f-9c74-69aa52bda24a', 'suspenduser\n\nbythedirectory(scim)');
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
INSERT INTO case_labels VALUES (1, 'ten_00e33a30340fb834cd1d39ed3f1b', 'cas_ee08e888864bfc08730492acb0bb', '4a99557e4033c3539de2eb65472017cad5f9557f7a0625a09f1c3f6e2ba69c4c', 'é');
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
INSERT INTO case_versions VALUES (1, 'ten_00e33a30340fb834cd1d39ed3f1b', 1, 1781086800320, 'cas_07b5ce6736cf20ec54ec5177d471', 'BD18B260', 'Sample Case', NULL, NULL, '[]');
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
INSERT INTO cases VALUES (1, 'ten_00e33a30340fb834cd1d39ed3f1b', 'cas_07b5ce6736cf20ec54ec5177d471', 'Sample Case', 1, 1781083200320, 1781083200320, 'usr_b73206f23f5f59236bb90c06a3b9', 'BD18B260', NULL, NULL, '[]', 'samplecase\nbd18b260', 'sample case');
INSERT INTO cases VALUES (2, 'ten_00e33a30340fb834cd1d39ed3f1b', 'cas_ee08e888864bfc08730492acb0bb', '示例 😀', 1, 1781083200320, 1781083200320, 'usr_b73206f23f5f59236bb90c06a3b9', '0AC490D4', 'It\'s\na \\ sample', NULL, '[\"é\"]', '示例😀\n0ac490d4', '示例 😀');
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
INSERT INTO certification_items VALUES (1, 'ten_00e33a30340fb834cd1d39ed3f1b', 'cti_ce126d5ec77436b4108492c88a3d', 'crt_27cebad160dd92c35518f1e7eaf6', 'usr_09a5ed7604d693fec1d0ef9367a3', 'Admin', 'admin@example.com', NULL, NULL, 'GLOBAL_ADMIN', NULL, '[]', 'UNDECIDABLE', NULL, NULL, NULL, NULL, NULL);
INSERT INTO certification_items VALUES (2, 'ten_00e33a30340fb834cd1d39ed3f1b', 'cti_33b2537b92157a6a012fbc16d56f', 'crt_27cebad160dd92c35518f1e7eaf6', 'usr_f6aee2cb6c0aab92ab7538c00c28', 'lead', 'lead@example.com', 'wsp_a8cf67917fd1621a6cd048d7021b', 'Y2K', 'ADMIN', NULL, '[]', 'UNDECIDED', NULL, NULL, NULL, NULL, NULL);
INSERT INTO certification_items VALUES (3, 'ten_00e33a30340fb834cd1d39ed3f1b', 'cti_fa3d2768f145888f1b7e72a444ec', 'crt_27cebad160dd92c35518f1e7eaf6', 'usr_b73206f23f5f59236bb90c06a3b9', 'owner', 'owner@example.com', 'wsp_a8cf67917fd1621a6cd048d7021b', 'Y2K', 'MEMBER', NULL, '[]', 'UNDECIDED', NULL, NULL, NULL, NULL, NULL);
INSERT INTO certification_items VALUES (4, 'ten_00e33a30340fb834cd1d39ed3f1b', 'cti_34e063dc78c735e9543abb9dbb27', 'crt_27cebad160dd92c35518f1e7eaf6', 'usr_1fed681c6743c382c0f2cb2ea588', 'member', 'member@example.com', 'wsp_a8cf67917fd1621a6cd048d7021b', 'Y2K', 'ADMIN', 1783675200320, '[]', 'UNDECIDED', NULL, NULL, NULL, NULL, NULL);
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
INSERT INTO certifications VALUES (1, 'ten_00e33a30340fb834cd1d39ed3f1b', 'crt_27cebad160dd92c35518f1e7eaf6', 1781083200320, NULL, 'usr_09a5ed7604d693fec1d0ef9367a3', 1781083200320, 'usr_09a5ed7604d693fec1d0ef9367a3', 'Admin');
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
INSERT INTO changes VALUES (1, 'ten_00e33a30340fb834cd1d39ed3f1b', 'RIGHTS', '', NULL, NULL, NULL, 1781083200320);
INSERT INTO changes VALUES (2, 'ten_00e33a30340fb834cd1d39ed3f1b', 'RIGHTS', '', NULL, NULL, NULL, 1781083200320);
INSERT INTO changes VALUES (3, 'ten_00e33a30340fb834cd1d39ed3f1b', 'RIGHTS', '', NULL, NULL, NULL, 1781083200320);
INSERT INTO changes VALUES (4, 'ten_00e33a30340fb834cd1d39ed3f1b', 'RIGHTS', '', NULL, NULL, NULL, 1781083200320);
INSERT INTO changes VALUES (5, 'ten_00e33a30340fb834cd1d39ed3f1b', 'ACCESS', 'usr_f6aee2cb6c0aab92ab7538c00c28', NULL, NULL, NULL, 1781083200320);
INSERT INTO changes VALUES (6, 'ten_00e33a30340fb834cd1d39ed3f1b', 'RIGHTS', '', NULL, NULL, NULL, 1781083200320);
INSERT INTO changes VALUES (7, 'ten_00e33a30340fb834cd1d39ed3f1b', 'ACCESS', 'usr_b73206f23f5f59236bb90c06a3b9', NULL, NULL, NULL, 1781083200320);
INSERT INTO changes VALUES (8, 'ten_00e33a30340fb834cd1d39ed3f1b', 'RIGHTS', '', NULL, NULL, NULL, 1781083200320);
INSERT INTO changes VALUES (9, 'ten_00e33a30340fb834cd1d39ed3f1b', 'ACCESS', 'usr_1fed681c6743c382c0f2cb2ea588', NULL, NULL, NULL, 1781083200320);
INSERT INTO changes VALUES (10, 'ten_00e33a30340fb834cd1d39ed3f1b', 'RIGHTS', '', NULL, NULL, NULL, 1781083200320);
INSERT INTO changes VALUES (11, 'ten_00e33a30340fb834cd1d39ed3f1b', 'ACCESS', '', NULL, NULL, NULL, 1781083200320);
INSERT INTO changes VALUES (12, 'ten_00e33a30340fb834cd1d39ed3f1b', 'RIGHTS', '', NULL, NULL, NULL, 1781083200320);
INSERT INTO changes VALUES (13, 'ten_00e33a30340fb834cd1d39ed3f1b', 'RIGHTS', '', NULL, NULL, NULL, 1781083200320);
INSERT INTO changes VALUES (14, 'ten_00e33a30340fb834cd1d39ed3f1b', 'RIGHTS', '', NULL, NULL, NULL, 1781083200320);
INSERT INTO changes VALUES (15, 'ten_00e33a30340fb834cd1d39ed3f1b', 'EXECUTION', 'exe_ae928e4c3612623ef8b9def692ae', 'wsp_a8cf67917fd1621a6cd048d7021b', 'pip_f4aa5d4219071245055fa2b62feb', 'QUEUED', 1781083200320);
INSERT INTO changes VALUES (16, 'ten_00e33a30340fb834cd1d39ed3f1b', 'EXECUTION', 'exe_ae928e4c3612623ef8b9def692ae', 'wsp_a8cf67917fd1621a6cd048d7021b', 'pip_f4aa5d4219071245055fa2b62feb', 'RUNNING', 1781083200320);
INSERT INTO changes VALUES (17, 'ten_00e33a30340fb834cd1d39ed3f1b', 'EXECUTION', 'exe_ae928e4c3612623ef8b9def692ae', 'wsp_a8cf67917fd1621a6cd048d7021b', 'pip_f4aa5d4219071245055fa2b62feb', 'FAILURE', 1781083200320);
INSERT INTO changes VALUES (18, 'ten_00e33a30340fb834cd1d39ed3f1b', 'ACCESS', 'usr_1fed681c6743c382c0f2cb2ea588', NULL, NULL, NULL, 1781083200320);
INSERT INTO changes VALUES (19, 'ten_00e33a30340fb834cd1d39ed3f1b', 'RIGHTS', '', NULL, NULL, NULL, 1781083200320);
INSERT INTO changes VALUES (20, 'ten_00e33a30340fb834cd1d39ed3f1b', 'RIGHTS', '', NULL, NULL, NULL, 1781083200320);
INSERT INTO changes VALUES (21, 'ten_00e33a30340fb834cd1d39ed3f1b', 'RIGHTS', '', NULL, NULL, NULL, 1781083200320);
INSERT INTO changes VALUES (22, 'ten_00e33a30340fb834cd1d39ed3f1b', 'RIGHTS', '', NULL, NULL, NULL, 1781083200320);
INSERT INTO changes VALUES (23, 'ten_00e33a30340fb834cd1d39ed3f1b', 'RIGHTS', '', NULL, NULL, NULL, 1781083200320);
INSERT INTO changes VALUES (24, 'ten_00e33a30340fb834cd1d39ed3f1b', 'RIGHTS', '', NULL, NULL, NULL, 1781083200320);
INSERT INTO changes VALUES (25, 'ten_00e33a30340fb834cd1d39ed3f1b', 'ACCESS', 'usr_f2b39c0682c02d789b2f3db1f108', NULL, NULL, NULL, 1781083200320);
INSERT INTO changes VALUES (26, 'ten_00e33a30340fb834cd1d39ed3f1b', 'RIGHTS', '', NULL, NULL, NULL, 1781083200320);
INSERT INTO changes VALUES (27, 'ten_00e33a30340fb834cd1d39ed3f1b', 'RIGHTS', '', NULL, NULL, NULL, 1781083200320);
INSERT INTO changes VALUES (28, 'ten_00e33a30340fb834cd1d39ed3f1b', 'RIGHTS', '', NULL, NULL, NULL, 1781083200320);
INSERT INTO changes VALUES (29, 'ten_00e33a30340fb834cd1d39ed3f1b', 'RIGHTS', '', NULL, NULL, NULL, 1781083200320);
INSERT INTO changes VALUES (30, 'ten_00e33a30340fb834cd1d39ed3f1b', 'RIGHTS', '', NULL, NULL, NULL, 1781083200320);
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
INSERT INTO credentials VALUES (1, 'ten_00e33a30340fb834cd1d39ed3f1b', 'crd_2f2f818eb2428c151b01fbac124c', 'usr_09a5ed7604d693fec1d0ef9367a3', 'SESSION', 'faad2a98b4f446ac4a6e99d0735460327bcc233164bed0d4aad0a9ece784d0a6', '', NULL, 1781083200320, 1781126400320, 1781083200320, NULL, '', NULL);
INSERT INTO credentials VALUES (2, 'ten_00e33a30340fb834cd1d39ed3f1b', 'crd_a0a4d2691156978487e0db85df10', 'usr_f6aee2cb6c0aab92ab7538c00c28', 'SESSION', '318b4409bc5df74883a63a4343c51c09951a0d6fb3904c9c44432dc8eb0549ce', '', NULL, 1781083200320, 1781126400320, 1781083200320, NULL, '', NULL);
INSERT INTO credentials VALUES (3, 'ten_00e33a30340fb834cd1d39ed3f1b', 'crd_08c2486fd64f380ee30ce5ac59cf', 'usr_b73206f23f5f59236bb90c06a3b9', 'SESSION', '65ffd30fa1dc1a3628345941b3a11fca44205b092db958feff3366f642989cf9', '', NULL, 1781083200320, 1781126400320, 1781083200320, NULL, '', NULL);
INSERT INTO credentials VALUES (6, 'ten_00e33a30340fb834cd1d39ed3f1b', 'tok_23659c4d44b0435a695953832c3a', 'usr_b73206f23f5f59236bb90c06a3b9', 'API_TOKEN', '84f826d5a130a9e8932c0a0d15019cd5a35e7cc86ea7ace25600c25707766bec', 'Limited', NULL, 1781083200320, NULL, 1781083200320, NULL, 'limited', '{\"permissions\":[\"CASE_LIST\"],\"workspaceIds\":null}');
INSERT INTO credentials VALUES (7, 'ten_00e33a30340fb834cd1d39ed3f1b', 'crd_39201dd5b2b7e69415e5213cffbe', 'usr_f2b39c0682c02d789b2f3db1f108', 'INVITATION', '5a4ec23cf89e35b35beac37624da11719e7092a034eed39afc11a6f79637e4fe', '', 'usr_09a5ed7604d693fec1d0ef9367a3', 1781083200320, 1781688000320, NULL, NULL, '', NULL);
INSERT INTO credentials VALUES (8, 'ten_00e33a30340fb834cd1d39ed3f1b', 'tok_9e3cf5d750b10ff5e91d2318ca8a', 'usr_b73206f23f5f59236bb90c06a3b9', 'API_TOKEN', 'ace2e5cf170a106b6f63236919beece370b07872ad4761509ca5a4086cbe3002', 'Sample', NULL, 1781083200320, NULL, 1781083200320, NULL, 'sample', NULL);
INSERT INTO credentials VALUES (9, 'ten_00e33a30340fb834cd1d39ed3f1b', 'crd_50d75cac4d749517b48544830273', 'usr_b73206f23f5f59236bb90c06a3b9', 'SSO_CODE', '0d9eb09ab682f20f73da008ecf68d4fe6b326ae45ca4e1def3f9e0cd3ef6409c', '', NULL, 1781083200320, 1781083260320, NULL, NULL, '', NULL);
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
INSERT INTO deliveries VALUES (1, 'ten_00e33a30340fb834cd1d39ed3f1b', 'dlv_8dfe8de8c34a397909bf1d58a13e', 'rcv_bc8af7c321399a58524dc5413294', 'rcv_bc8af7c321399a58524dc5413294', 'exe_ae928e4c3612623ef8b9def692ae', 'SENT', 1, NULL, 1781083200320, NULL, 1781083200320, '', NULL);
INSERT INTO deliveries VALUES (2, 'ten_00e33a30340fb834cd1d39ed3f1b', 'lnk_269925b36c99de376535b008045d', 'usr_1fed681c6743c382c0f2cb2ea588', NULL, 'wsp_a8cf67917fd1621a6cd048d7021b', 'PENDING', 0, NULL, 1781083200320, 1783416000320, NULL, '', 'roleEndsSoon');
INSERT INTO deliveries VALUES (3, 'ten_00e33a30340fb834cd1d39ed3f1b', 'lnk_818c724df910fb675dd0ac6b44ba', 'req_913c2288c99821ef484d6bb972ae', NULL, 'req_913c2288c99821ef484d6bb972ae', 'WITHHELD', 0, 'Each of those whom it concerns gets their own.', 1781083200320, NULL, 1781083200320, 'eachofthosewhomitconcernsgetstheirown.', 'newRequest');
INSERT INTO deliveries VALUES (4, 'ten_00e33a30340fb834cd1d39ed3f1b', 'lnk_07280fdca799c9bcfd56925c1b77', 'usr_b73206f23f5f59236bb90c06a3b9', NULL, 'req_913c2288c99821ef484d6bb972ae', 'PENDING', 0, NULL, 1781083200320, 1781688000320, NULL, '', 'requestLapsed');
INSERT INTO deliveries VALUES (5, 'ten_00e33a30340fb834cd1d39ed3f1b', 'lnk_1f264a6aa7b3fda45a41b64786dc', 'crt_27cebad160dd92c35518f1e7eaf6', NULL, 'crt_27cebad160dd92c35518f1e7eaf6', 'WITHHELD', 0, 'Each of those whom it concerns gets their own.', 1781083200320, NULL, 1781083200320, 'eachofthosewhomitconcernsgetstheirown.', 'newCertification');
INSERT INTO deliveries VALUES (6, 'ten_00e33a30340fb834cd1d39ed3f1b', 'lnk_57fd2c2421733b36868a9ea1a8cd', 'usr_f2b39c0682c02d789b2f3db1f108', NULL, 'crd_39201dd5b2b7e69415e5213cffbe', 'SENT', 1, NULL, 1781083200320, NULL, 1781083200320, '', NULL);
INSERT INTO deliveries VALUES (7, 'ten_00e33a30340fb834cd1d39ed3f1b', 'lnk_08eecbe872cd07a519d78e919261', 'usr_09a5ed7604d693fec1d0ef9367a3', NULL, 'crt_27cebad160dd92c35518f1e7eaf6', 'PENDING', 0, NULL, 1781083200320, 1781083200320, NULL, '', 'itemsWait');
INSERT INTO deliveries VALUES (8, 'ten_00e33a30340fb834cd1d39ed3f1b', 'lnk_0f7755c487cd0d05b223583ddd1e', 'usr_f6aee2cb6c0aab92ab7538c00c28', NULL, 'crt_27cebad160dd92c35518f1e7eaf6', 'PENDING', 0, NULL, 1781083200320, 1781083200320, NULL, '', 'itemsWait');
INSERT INTO deliveries VALUES (9, 'ten_00e33a30340fb834cd1d39ed3f1b', 'lnk_392d0ed5396163a86099fe408f1c', 'usr_f6aee2cb6c0aab92ab7538c00c28', NULL, 'req_913c2288c99821ef484d6bb972ae', 'PENDING', 0, NULL, 1781083200320, 1781083200320, NULL, '', 'requestWaits');
INSERT INTO deliveries VALUES (10, 'ten_00e33a30340fb834cd1d39ed3f1b', 'lnk_771cad8718a737657e4a3b71ba82', 'usr_1fed681c6743c382c0f2cb2ea588', NULL, 'req_913c2288c99821ef484d6bb972ae', 'PENDING', 0, NULL, 1781083200320, 1781083200320, NULL, '', 'requestWaits');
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
INSERT INTO directory_entries VALUES (1, 'ten_00e33a30340fb834cd1d39ed3f1b', 'usr_f3c353931980dcfc1085ee58301a', NULL, NULL, NULL, NULL, NULL, NULL, 0);
CREATE TABLE `directory_suspensions` (
  `seq` bigint(20) NOT NULL AUTO_INCREMENT,
  `tenantId` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `userId` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `statusWithout` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  PRIMARY KEY (`seq`),
  UNIQUE KEY `directory_suspensions_userId` (`tenantId`,`userId`),
  CONSTRAINT `directory_suspensions_userId_fk` FOREIGN KEY (`tenantId`, `userId`) REFERENCES `users` (`tenantId`, `id`) ON DELETE NO ACTION ON UPDATE NO ACTION
) ENGINE=InnoDB AUTO_INCREMENT=2 DEFAULT CHARSET=latin1 COLLATE=latin1_swedish_ci;
INSERT INTO directory_suspensions VALUES (1, 'ten_00e33a30340fb834cd1d39ed3f1b', 'usr_f3c353931980dcfc1085ee58301a', 'INVITED');
CREATE TABLE `execution_cases` (
  `seq` bigint(20) NOT NULL AUTO_INCREMENT,
  `tenantId` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `executionId` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `versionsJson` mediumtext CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  PRIMARY KEY (`seq`),
  UNIQUE KEY `execution_cases_executionId` (`tenantId`,`executionId`),
  CONSTRAINT `execution_cases_executionId_fk` FOREIGN KEY (`tenantId`, `executionId`) REFERENCES `executions` (`tenantId`, `id`) ON DELETE CASCADE ON UPDATE NO ACTION
) ENGINE=InnoDB AUTO_INCREMENT=2 DEFAULT CHARSET=latin1 COLLATE=latin1_swedish_ci;
INSERT INTO execution_cases VALUES (1, 'ten_00e33a30340fb834cd1d39ed3f1b', 'exe_ae928e4c3612623ef8b9def692ae', '[1]');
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
INSERT INTO executions VALUES (1, 'ten_00e33a30340fb834cd1d39ed3f1b', 'exe_ae928e4c3612623ef8b9def692ae', 'wsp_a8cf67917fd1621a6cd048d7021b', 'pip_f4aa5d4219071245055fa2b62feb', 'FAILURE', 'GATEKEEPER', 'gat_e599bac96d91f4521caa7dc91015', 'usr_b73206f23f5f59236bb90c06a3b9', 'usr_b73206f23f5f59236bb90c06a3b9', 'Sample', 1781083200320, 1781083200320, 1781083200320);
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
INSERT INTO gatekeeper_calls VALUES (1, 'ten_00e33a30340fb834cd1d39ed3f1b', 'cal_915e65361efd704bebdd43acd328', 'gat_e599bac96d91f4521caa7dc91015', 'af2bdbe1aa9b6ec1e2ade1d694f41fc71a831d0268e9891562113d8a62add1bf', '[\"exe_ae928e4c3612623ef8b9def692ae\"]', 1781083200320);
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
INSERT INTO gatekeeper_pipelines VALUES (1, 'ten_00e33a30340fb834cd1d39ed3f1b', 'gat_e599bac96d91f4521caa7dc91015', 'pip_f4aa5d4219071245055fa2b62feb', 0);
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
INSERT INTO gatekeeper_receivers VALUES (1, 'ten_00e33a30340fb834cd1d39ed3f1b', 'gat_e599bac96d91f4521caa7dc91015', 'rcv_bc8af7c321399a58524dc5413294', 0);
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
INSERT INTO gatekeepers VALUES (1, 'ten_00e33a30340fb834cd1d39ed3f1b', 'gat_e599bac96d91f4521caa7dc91015', 'Sample Gatekeeper', 2, 1781083200320, 1781083200320, 'usr_b73206f23f5f59236bb90c06a3b9', 'G-Y2K-999EC', NULL, 'wsp_a8cf67917fd1621a6cd048d7021b', 'a793423a746980f76570be71fdc505959101c2d20b5073f0bc0d0717b30146ca', 1781083200320, 'usr_b73206f23f5f59236bb90c06a3b9', 'samplegatekeeper\ng-y2k-999ec', 'sample gatekeeper');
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
INSERT INTO matrix_versions VALUES (1, 'ten_00e33a30340fb834cd1d39ed3f1b', 'mxv_da231409f27c6005f3aa43d1134e', 1, 1781083200320, NULL, NULL, 'Sample', 'b76e8aaa3b7e93a9e8248577eeb4723111e930877ff3bba376860d58a408cecd', 0, '{\"CASE_LIST\":[\"owner\",\"global_admin\",\"workspace_admin\",\"workspace_member\",\"no_workspace_role\"],\"CASE_CREATE\":[\"owner\",\"global_admin\",\"workspace_admin\",\"workspace_member\",\"no_workspace_role\"],\"CASE_READ\":[\"owner\",\"global_admin\",\"workspace_admin\",\"workspace_member\",\"no_workspace_role\"],\"CASE_EDIT\":[\"owner\",\"global_admin\"],\"CASE_DELETE\":[\"global_admin\"],\"WORKSPACE_LIST\":[\"owner\",\"global_admin\",\"workspace_admin\",\"workspace_member\"],\"WORKSPACE_CREATE\":[\"global_admin\"],\"WORKSPACE_READ\":[\"owner\",\"global_admin\",\"workspace_admin\"],\"WORKSPACE_EDIT\":[\"owner\",\"global_admin\",\"workspace_admin\"],\"WORKSPACE_GRANT_ACCESS\":[\"owner\",\"workspace_admin\",\"workspace_member\"],\"WORKSPACE_REVOKE_ACCESS\":[\"owner\",\"workspace_admin\"],\"WORKSPACE_ASSIGN_OWNER\":[\"owner\",\"global_admin\",\"workspace_admin\"],\"PIPELINE_LIST\":[\"owner\",\"workspace_admin\",\"workspace_member\"],\"PIPELINE_CREATE\":[\"owner\",\"workspace_admin\",\"workspace_member\"],\"PIPELINE_READ\":[\"owner\",\"workspace_admin\",\"workspace_member\"],\"PIPELINE_EDIT\":[\"owner\",\"workspace_admin\"],\"PIPELINE_MANUAL_TRIGGER_EXECUTION\":[\"owner\",\"workspace_admin\",\"workspace_member\"],\"PIPELINE_DELETE\":[\"owner\",\"workspace_admin\"],\"PLAN_LIST\":[\"owner\",\"workspace_admin\",\"workspace_member\"],\"PLAN_CREATE\":[\"owner\",\"workspace_admin\",\"workspace_member\"],\"PLAN_READ\":[\"owner\",\"workspace_admin\",\"workspace_member\"],\"PLAN_EDIT\":[\"owner\",\"workspace_admin\"],\"PLAN_DELETE\":[\"owner\",\"workspace_admin\"],\"GATEKEEPER_LIST\":[\"owner\",\"workspace_admin\",\"workspace_member\"],\"GATEKEEPER_CREATE\":[\"owner\",\"workspace_admin\",\"workspace_member\"],\"GATEKEEPER_READ\":[\"owner\",\"workspace_admin\",\"workspace_member\"],\"GATEKEEPER_EDIT\":[\"owner\",\"workspace_admin\"],\"GATEKEEPER_DELETE\":[\"owner\",\"workspace_admin\"],\"USER_LIST\":[\"owner\",\"global_admin\",\"workspace_admin\",\"workspace_member\",\"no_workspace_role\"],\"USER_LIST_ALL_STATUS\":[\"global_admin\"],\"USER_ADD\":[\"owner\",\"global_admin\",\"workspace_admin\",\"workspace_member\",\"no_workspace_role\"],\"USER_READ\":[\"owner\",\"global_admin\",\"workspace_admin\",\"workspace_member\",\"no_workspace_role\"],\"USER_EDIT\":[\"owner\",\"global_admin\"],\"USER_SUSPEND\":[\"owner\",\"global_admin\"],\"USER_DISABLE\":[\"global_admin\"],\"USER_ASSIGN_GLOBAL_ADMIN\":[\"global_admin\"],\"USER_ASSIGN_WORKSPACE_ADMIN\":[\"global_admin\",\"workspace_admin\"],\"USER_GRANT_WORKSPACE_ACCESS\":[\"workspace_admin\",\"workspace_member\"],\"USER_REVOKE_WORKSPACE_ACCESS\":[\"owner\",\"workspace_admin\"],\"NOTIFICATION_RECEIVER_LIST\":[\"owner\",\"global_admin\",\"workspace_admin\",\"workspace_member\",\"no_workspace_role\"],\"NOTIFICATION_RECEIVER_CREATE\":[\"owner\",\"global_admin\",\"workspace_admin\",\"workspace_member\",\"no_workspace_role\"],\"NOTIFICATION_RECEIVER_READ\":[\"owner\",\"global_admin\"],\"NOTIFICATION_RECEIVER_EDIT\":[\"owner\",\"global_admin\"],\"NOTIFICATION_RECEIVER_DELETE\":[\"owner\",\"global_admin\"],\"NOTIFICATION_RECEIVER_ACTIVATE\":[\"global_admin\"],\"TENANT_ACCESS\":[\"owner\",\"global_admin\",\"workspace_admin\",\"workspace_member\",\"no_workspace_role\"],\"TENANT_CREATE\":[],\"TENANT_READ\":[\"owner\",\"global_admin\",\"workspace_admin\",\"workspace_member\",\"no_workspace_role\"],\"TENANT_EDIT\":[\"owner\",\"global_admin\"],\"TENANT_DELETE\":[],\"TENANT_EDIT_MATRIX\":[\"global_admin\"]}', '[{\"permission\":\"TENANT_EDIT_MATRIX\",\"column\":\"GLOBAL_ADMIN\",\"allowed\":true}]');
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
INSERT INTO memberships VALUES (1, 'ten_00e33a30340fb834cd1d39ed3f1b', 'wsp_a8cf67917fd1621a6cd048d7021b', 'usr_f6aee2cb6c0aab92ab7538c00c28', 'ADMIN', 1781083200320, NULL, NULL, NULL);
INSERT INTO memberships VALUES (2, 'ten_00e33a30340fb834cd1d39ed3f1b', 'wsp_a8cf67917fd1621a6cd048d7021b', 'usr_b73206f23f5f59236bb90c06a3b9', 'MEMBER', 1781083200320, NULL, NULL, NULL);
INSERT INTO memberships VALUES (3, 'ten_00e33a30340fb834cd1d39ed3f1b', 'wsp_a8cf67917fd1621a6cd048d7021b', 'usr_1fed681c6743c382c0f2cb2ea588', 'ADMIN', 1781083200320, 1783675200320, 'MEMBER', NULL);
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
INSERT INTO passwords VALUES (1, 'ten_00e33a30340fb834cd1d39ed3f1b', 'usr_09a5ed7604d693fec1d0ef9367a3', '$argon2id$v=19$m=19456,t=2,p=1$e+Ylur2d166pt+biNwYoPA$wOQpBlSnPnKq4O+BBBktrc3D6vAD2dws/QEoJmY7flA');
INSERT INTO passwords VALUES (2, 'ten_00e33a30340fb834cd1d39ed3f1b', 'usr_f6aee2cb6c0aab92ab7538c00c28', '$argon2id$v=19$m=19456,t=2,p=1$e+Ylur2d166pt+biNwYoPA$wOQpBlSnPnKq4O+BBBktrc3D6vAD2dws/QEoJmY7flA');
INSERT INTO passwords VALUES (3, 'ten_00e33a30340fb834cd1d39ed3f1b', 'usr_b73206f23f5f59236bb90c06a3b9', '$argon2id$v=19$m=19456,t=2,p=1$e+Ylur2d166pt+biNwYoPA$wOQpBlSnPnKq4O+BBBktrc3D6vAD2dws/QEoJmY7flA');
INSERT INTO passwords VALUES (4, 'ten_00e33a30340fb834cd1d39ed3f1b', 'usr_1fed681c6743c382c0f2cb2ea588', '$argon2id$v=19$m=19456,t=2,p=1$e+Ylur2d166pt+biNwYoPA$wOQpBlSnPnKq4O+BBBktrc3D6vAD2dws/QEoJmY7flA');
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
INSERT INTO pipeline_cases VALUES (1, 'ten_00e33a30340fb834cd1d39ed3f1b', 'pip_f4aa5d4219071245055fa2b62feb', 'cas_07b5ce6736cf20ec54ec5177d471', 0);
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
INSERT INTO pipelines VALUES (1, 'ten_00e33a30340fb834cd1d39ed3f1b', 'pip_f4aa5d4219071245055fa2b62feb', 'Sample Pipeline', 1, 1781083200320, 1781083200320, 'usr_b73206f23f5f59236bb90c06a3b9', 'Y2K-9DF93', NULL, 'wsp_a8cf67917fd1621a6cd048d7021b', 'samplepipeline\ny2k-9df93', 'sample pipeline');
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
INSERT INTO plan_pipelines VALUES (1, 'ten_00e33a30340fb834cd1d39ed3f1b', 'pln_da0ad30e640d61f2922e48a47067', 'pip_f4aa5d4219071245055fa2b62feb', 0);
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
INSERT INTO plan_receivers VALUES (1, 'ten_00e33a30340fb834cd1d39ed3f1b', 'pln_da0ad30e640d61f2922e48a47067', 'rcv_bc8af7c321399a58524dc5413294', 0);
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
INSERT INTO plans VALUES (1, 'ten_00e33a30340fb834cd1d39ed3f1b', 'pln_da0ad30e640d61f2922e48a47067', 'Sample Plan', 1, 1781083200320, 1781083200320, 'usr_b73206f23f5f59236bb90c06a3b9', 'P-Y2K-906C5', NULL, 'wsp_a8cf67917fd1621a6cd048d7021b', '0 3 1 1 *', 'UTC', 1798772400000, 'sampleplan\np-y2k-906c5', 'sample plan');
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
INSERT INTO promised_roles VALUES (1, 'ten_00e33a30340fb834cd1d39ed3f1b', 'usr_f2b39c0682c02d789b2f3db1f108', NULL, 'GLOBAL_ADMIN', 'GLOBAL_ADMIN', 'usr_09a5ed7604d693fec1d0ef9367a3', NULL);
CREATE TABLE `rate_limits` (
  `seq` bigint(20) NOT NULL AUTO_INCREMENT,
  `bucket` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `hits` int(11) NOT NULL,
  `resetAt` bigint(20) NOT NULL,
  PRIMARY KEY (`seq`),
  UNIQUE KEY `rate_limits_bucket` (`bucket`),
  KEY `rate_limits_resetAt` (`resetAt`)
) ENGINE=InnoDB AUTO_INCREMENT=4 DEFAULT CHARSET=latin1 COLLATE=latin1_swedish_ci;
INSERT INTO rate_limits VALUES (1, '19f264189838f1032d0f9733c0363f56ab90fb332ef6f1f76dbe803b2ac0899e', 1, 1781083260320);
INSERT INTO rate_limits VALUES (2, '01e11075b0cc3d5241c32be840e231b400e20b34076546fc4e6153dd4e572dfb', 1, 1781086800320);
INSERT INTO rate_limits VALUES (3, '49bac143654248ba8590bc1f771f9bd15183b62c5757a6ca3eda5b84a3045fcd', 1, 1781086800320);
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
INSERT INTO receivers VALUES (1, 'ten_00e33a30340fb834cd1d39ed3f1b', 'rcv_bc8af7c321399a58524dc5413294', 'Sample NotificationReceiver', 2, 1781083200320, 1781083200320, 'usr_b73206f23f5f59236bb90c06a3b9', 'EMAIL', 'ACTIVE', 'results@example.com', NULL, 'samplenotificationreceiver', NULL, NULL, NULL, 'sample notificationreceiver');
INSERT INTO receivers VALUES (2, 'ten_00e33a30340fb834cd1d39ed3f1b', 'rcv_f4b8a3677f5c90c574351408b18f', 'Sample NotificationReceiver', 1, 1781083200320, 1781083200320, 'usr_b73206f23f5f59236bb90c06a3b9', 'WEBHOOK', 'INACTIVE', 'https://hooks.example.com/sample', 'whsec_PIY2BI0spbWxSDdtWJgHElv4RyfE25qb7cKURmlfVBE=', 'samplenotificationreceiver', NULL, NULL, NULL, 'sample notificationreceiver');
CREATE TABLE `scim_tokens` (
  `seq` bigint(20) NOT NULL AUTO_INCREMENT,
  `tenantId` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `hash` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  PRIMARY KEY (`seq`),
  UNIQUE KEY `scim_tokens_hash` (`hash`),
  KEY `scim_tokens_by_tenantId` (`tenantId`,`seq`)
) ENGINE=InnoDB AUTO_INCREMENT=2 DEFAULT CHARSET=latin1 COLLATE=latin1_swedish_ci;
INSERT INTO scim_tokens VALUES (1, 'ten_00e33a30340fb834cd1d39ed3f1b', '0462861de16a2e2fd5d9254aa87033a0c1bd7af4bc3f51902e1a665d183d0e39');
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
INSERT INTO sso_identities VALUES (1, 'ten_00e33a30340fb834cd1d39ed3f1b', 'usr_b73206f23f5f59236bb90c06a3b9', 'https://id.example.com', 'ca9041815274d58e50f88d53820482d6b8a051a0b89d789352d528272af71fc8');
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
INSERT INTO sso_providers VALUES (1, 'ten_00e33a30340fb834cd1d39ed3f1b', 'https://id.example.com', 'sample-client', 'a sample client secret: 100%+~', 0, 0, '6034237ba78244cd0a5e61b70d2dccf3556513aab68965236e295b3d0d9c1fed');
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
INSERT INTO tenants VALUES (1, 'ten_00e33a30340fb834cd1d39ed3f1b', 'Sample tenant-e70bf342fd', 1, 1781083200320, 1781083200320, 'tenant-e70bf342fd', 'usr_09a5ed7604d693fec1d0ef9367a3', '748a3637ac0ac969c7e12e3073b46f03', 0, 'mxv_da231409f27c6005f3aa43d1134e', 1783675200320, NULL);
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
INSERT INTO users VALUES (1, 'ten_00e33a30340fb834cd1d39ed3f1b', 'usr_09a5ed7604d693fec1d0ef9367a3', 'Admin', 1, 1781083200320, 1781083200320, 'admin@example.com', 'ACTIVE', 1781083200320, 1781083200320, 'admin', 'admin@example.com', 'admin', NULL);
INSERT INTO users VALUES (2, 'ten_00e33a30340fb834cd1d39ed3f1b', 'usr_f6aee2cb6c0aab92ab7538c00c28', 'lead', 1, 1781083200320, 1781083200320, 'lead@example.com', 'ACTIVE', NULL, 1781083200320, 'lead', 'lead@example.com', 'lead', NULL);
INSERT INTO users VALUES (3, 'ten_00e33a30340fb834cd1d39ed3f1b', 'usr_b73206f23f5f59236bb90c06a3b9', 'owner', 1, 1781083200320, 1781083200320, 'owner@example.com', 'ACTIVE', NULL, 1781083200320, 'owner', 'owner@example.com', 'owner', NULL);
INSERT INTO users VALUES (4, 'ten_00e33a30340fb834cd1d39ed3f1b', 'usr_1fed681c6743c382c0f2cb2ea588', 'member', 2, 1781083200320, 1781083200320, 'member@example.com', 'SUSPENDED', NULL, 1781083200320, 'member', 'member@example.com', 'member', NULL);
INSERT INTO users VALUES (5, 'ten_00e33a30340fb834cd1d39ed3f1b', 'usr_ee57066e3314a2edc0af46396a03', 'outsider', 2, 1781083200320, 1781083200320, 'outsider@example.com', 'DISABLED', NULL, 1781083200320, 'outsider', 'outsider@example.com', 'outsider', NULL);
INSERT INTO users VALUES (6, 'ten_00e33a30340fb834cd1d39ed3f1b', 'usr_f2b39c0682c02d789b2f3db1f108', 'Invited user', 2, 1781083200320, 1781083200320, 'invited@example.com', 'INVITED', 1781083200320, NULL, 'inviteduser', 'invited@example.com', 'invited user', NULL);
INSERT INTO users VALUES (7, 'ten_00e33a30340fb834cd1d39ed3f1b', 'usr_f3c353931980dcfc1085ee58301a', 'Invited user', 2, 1781083200320, 1781083200320, 'listed@example.com', 'SUSPENDED', NULL, NULL, 'inviteduser', 'listed@example.com', 'invited user', NULL);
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
INSERT INTO workspaces VALUES (1, 'ten_00e33a30340fb834cd1d39ed3f1b', 'wsp_a8cf67917fd1621a6cd048d7021b', 'Sample Workspace', 1, 1781083200320, 1781083200320, 'usr_f6aee2cb6c0aab92ab7538c00c28', 'Y2K', NULL, 'sampleworkspace\ny2k', 'sample workspace');
