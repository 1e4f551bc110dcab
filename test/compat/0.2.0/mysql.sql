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
INSERT INTO access_requests VALUES (1, 'ten_52f708f7d311c4cd78393250d483', 'req_730bbfe4bf3e86640c047b6752a6', 'usr_0d72408a598ddcc71f76c1008c44', 'Y2K', 'wsp_b1343ef9a8322ae37d441f7d1756', 'ADMIN', 'Sample', 1783675200415, 'PENDING', 1781083200415, 1781688000415, NULL, NULL, NULL);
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
INSERT INTO audit_events VALUES (1, 'ten_52f708f7d311c4cd78393250d483', 'aud_f523f65d456c0b6961f4e7412acc', 1781083200415, 'createTenant', 'DONE', NULL, 0, 'Tenant', 'ten_52f708f7d311c4cd78393250d483', 'tenant-d6bd204edc', NULL, NULL, NULL, NULL, '{\"ownerId\":\"usr_bc325a900e7a532a19daefbd4a79\",\"status\":\"ACTIVE\",\"isGlobalAdmin\":true}', '[]', '2593b7f7-6ae6-4dd4-8aed-f66b433f2321', 'createtenant\ntenant-d6bd204edc\n');
INSERT INTO audit_events VALUES (2, 'ten_52f708f7d311c4cd78393250d483', 'aud_25f1dc7afa1219b227feecaf18ae', 1781083200415, 'createWorkspace', 'DONE', 'usr_bc325a900e7a532a19daefbd4a79', 2, 'Workspace', 'wsp_b1343ef9a8322ae37d441f7d1756', 'Y2K', 'wsp_b1343ef9a8322ae37d441f7d1756', NULL, NULL, NULL, '{\"ownerId\":\"usr_67a4b179252ef77bb1d25ee9e2ab\",\"roles\":[{\"workspaceId\":\"wsp_b1343ef9a8322ae37d441f7d1756\",\"workspaceKey\":\"Y2K\",\"role\":\"ADMIN\"}]}', '[]', '35bbc434-16a4-43b7-b0e4-509c61d7ddd0', 'createworkspace\ny2k\n');
INSERT INTO audit_events VALUES (3, 'ten_52f708f7d311c4cd78393250d483', 'aud_af2a8d7ed5bbda3e550c33ea33f8', 1781083200415, 'grantWorkspaceAccess', 'DONE', 'usr_67a4b179252ef77bb1d25ee9e2ab', 0, 'User', 'usr_0d72408a598ddcc71f76c1008c44', NULL, 'wsp_b1343ef9a8322ae37d441f7d1756', NULL, NULL, '{\"roles\":[]}', '{\"roles\":[{\"workspaceId\":\"wsp_b1343ef9a8322ae37d441f7d1756\",\"workspaceKey\":\"Y2K\",\"role\":\"MEMBER\"}]}', '[\"memberships\"]', '2f5ff354-8d38-4199-b4e9-9257812b4c55', 'grantworkspaceaccess\n\n');
INSERT INTO audit_events VALUES (4, 'ten_52f708f7d311c4cd78393250d483', 'aud_658b8a6dd5d64ac81417c9090e6f', 1781083200415, 'grantWorkspaceAccess', 'DONE', 'usr_67a4b179252ef77bb1d25ee9e2ab', 0, 'User', 'usr_d488716b93d741967a859c2dcf1a', NULL, 'wsp_b1343ef9a8322ae37d441f7d1756', NULL, NULL, '{\"roles\":[]}', '{\"roles\":[{\"workspaceId\":\"wsp_b1343ef9a8322ae37d441f7d1756\",\"workspaceKey\":\"Y2K\",\"role\":\"MEMBER\"}]}', '[\"memberships\"]', 'd8178336-5547-4c69-bc41-0c1e508a1730', 'grantworkspaceaccess\n\n');
INSERT INTO audit_events VALUES (5, 'ten_52f708f7d311c4cd78393250d483', 'aud_83edca923fda93ad3ba5e13ecab8', 1781083200415, 'createCase', 'DONE', 'usr_0d72408a598ddcc71f76c1008c44', 0, 'Case', 'cas_278a159869a5be69eba0b3f0388c', 'A0D48591', NULL, NULL, NULL, NULL, '{\"ownerId\":\"usr_0d72408a598ddcc71f76c1008c44\"}', '[]', 'fac583df-8c99-41fc-823e-4342da9f9c69', 'createcase\na0d48591\n');
INSERT INTO audit_events VALUES (6, 'ten_52f708f7d311c4cd78393250d483', 'aud_2d69dd57e8e81cc4ffe2ce9b4ac3', 1781083200415, 'createPipeline', 'DONE', 'usr_0d72408a598ddcc71f76c1008c44', 0, 'Pipeline', 'pip_0bd4cd91bda89f56f123aea78cb8', 'Y2K-63543', 'wsp_b1343ef9a8322ae37d441f7d1756', NULL, NULL, NULL, '{\"ownerId\":\"usr_0d72408a598ddcc71f76c1008c44\"}', '[]', '9adbfa47-0bf9-470e-894f-1b6dae09704a', 'createpipeline\ny2k-63543\n');
INSERT INTO audit_events VALUES (7, 'ten_52f708f7d311c4cd78393250d483', 'aud_685bdc99590e6dceacb86691e3ba', 1781083200415, 'createNotificationReceiver', 'DONE', 'usr_0d72408a598ddcc71f76c1008c44', 0, 'NotificationReceiver', 'rcv_a74d1722fdb817848fdb9c8e2170', NULL, NULL, NULL, NULL, NULL, '{\"ownerId\":\"usr_0d72408a598ddcc71f76c1008c44\"}', '[]', 'bb75dce5-01cd-4af0-99cd-6a06a41aba24', 'createnotificationreceiver\n\n');
INSERT INTO audit_events VALUES (8, 'ten_52f708f7d311c4cd78393250d483', 'aud_e93c283c5c49c7ab243245149abd', 1781083200415, 'createPlan', 'DONE', 'usr_0d72408a598ddcc71f76c1008c44', 0, 'Plan', 'pln_f0ed0a39e397f86dfaa86cb637ac', 'P-Y2K-5F1C5', 'wsp_b1343ef9a8322ae37d441f7d1756', NULL, NULL, NULL, '{\"ownerId\":\"usr_0d72408a598ddcc71f76c1008c44\"}', '[]', 'd0059def-c2c0-4933-b949-422d90d875ac', 'createplan\np-y2k-5f1c5\n');
INSERT INTO audit_events VALUES (9, 'ten_52f708f7d311c4cd78393250d483', 'aud_410745402ad603ea668d1a64fa05', 1781083200415, 'createGatekeeper', 'DONE', 'usr_0d72408a598ddcc71f76c1008c44', 0, 'Gatekeeper', 'gat_32cf8b54651f43e45227cb05d5b5', 'G-Y2K-1F1BB', 'wsp_b1343ef9a8322ae37d441f7d1756', NULL, NULL, NULL, '{\"ownerId\":\"usr_0d72408a598ddcc71f76c1008c44\"}', '[]', '673b6f29-560a-44a3-b9dd-d3d8fdd0f3dd', 'creategatekeeper\ng-y2k-1f1bb\n');
INSERT INTO audit_events VALUES (10, 'ten_52f708f7d311c4cd78393250d483', 'aud_792e2e94c2bc4543ecdc8b8e1c9a', 1781083200415, 'applyMatrix', 'DONE', NULL, 0, 'Tenant', 'ten_52f708f7d311c4cd78393250d483', 'tenant-d6bd204edc', NULL, 'Sample', NULL, '{\"matrixDigest\":\"d490b3ab2a1e9c555475338e35470d7ef6a977edef78409df3f2ba095d3184e2\"}', '{\"matrixDigest\":\"b76e8aaa3b7e93a9e8248577eeb4723111e930877ff3bba376860d58a408cecd\",\"matrixVersion\":1}', '[\"Tenant.edit_matrix\"]', 'd74969aa-3e66-4986-af35-0f267f780add', 'applymatrix\ntenant-d6bd204edc\nsample');
INSERT INTO audit_events VALUES (11, 'ten_52f708f7d311c4cd78393250d483', 'aud_ea0c187b79abd892bd26ea603b8b', 1781083200415, 'createCase', 'DONE', 'usr_0d72408a598ddcc71f76c1008c44', 0, 'Case', 'cas_03a70854f6205263dc2442a2206e', '889B125A', NULL, NULL, NULL, NULL, '{\"ownerId\":\"usr_0d72408a598ddcc71f76c1008c44\"}', '[]', 'beec18f6-d7be-469a-897f-a36b0353db84', 'createcase\n889b125a\n');
INSERT INTO audit_events VALUES (12, 'ten_52f708f7d311c4cd78393250d483', 'aud_7c836f7fd80a96ae730b19a317a1', 1781083200415, 'createNotificationReceiver', 'DONE', 'usr_0d72408a598ddcc71f76c1008c44', 0, 'NotificationReceiver', 'rcv_c464ba4f22a6e5bafbc7fe442319', NULL, NULL, NULL, NULL, NULL, '{\"ownerId\":\"usr_0d72408a598ddcc71f76c1008c44\"}', '[]', '4cdb2f44-5b9a-484e-a047-1d1d27dfc01c', 'createnotificationreceiver\n\n');
INSERT INTO audit_events VALUES (13, 'ten_52f708f7d311c4cd78393250d483', 'aud_9bd72e1e368bda701daa14ee44ee', 1781083200415, 'activateNotificationReceiver', 'DONE', 'usr_bc325a900e7a532a19daefbd4a79', 2, 'NotificationReceiver', 'rcv_a74d1722fdb817848fdb9c8e2170', NULL, NULL, NULL, NULL, '{\"status\":\"INACTIVE\"}', '{\"status\":\"ACTIVE\"}', '[\"status\"]', '60e5f266-a982-4444-8e71-bb56434b0dcb', 'activatenotificationreceiver\n\n');
INSERT INTO audit_events VALUES (14, 'ten_52f708f7d311c4cd78393250d483', 'aud_80c97d3f3de34465a26b3a70deee', 1781083200415, 'issueGatekeeperUrl', 'DONE', 'usr_0d72408a598ddcc71f76c1008c44', 0, 'Gatekeeper', 'gat_32cf8b54651f43e45227cb05d5b5', 'G-Y2K-1F1BB', 'wsp_b1343ef9a8322ae37d441f7d1756', NULL, NULL, NULL, NULL, '[\"url\"]', '99c82a07-01a3-408b-804f-d05fae0a6e9d', 'issuegatekeeperurl\ng-y2k-1f1bb\n');
INSERT INTO audit_events VALUES (15, 'ten_52f708f7d311c4cd78393250d483', 'aud_25c1352e67995fac3f4930790b74', 1781083200415, 'callGatekeeper', 'DONE', NULL, 0, 'Gatekeeper', 'gat_32cf8b54651f43e45227cb05d5b5', 'G-Y2K-1F1BB', 'wsp_b1343ef9a8322ae37d441f7d1756', NULL, NULL, NULL, '{\"ownerId\":\"usr_0d72408a598ddcc71f76c1008c44\"}', '[]', 'dfef7197-9058-4710-82d3-97edcce835af', 'callgatekeeper\ng-y2k-1f1bb\n');
INSERT INTO audit_events VALUES (16, 'ten_52f708f7d311c4cd78393250d483', 'aud_2fd7e4ed3bb8b52f8bae0f13fdf1', 1781083200415, 'claimExecution', 'DONE', 'usr_0d72408a598ddcc71f76c1008c44', 0, 'Execution', 'exe_6e3876003584e2affeaba0f7170c', 'Y2K-63543', 'wsp_b1343ef9a8322ae37d441f7d1756', NULL, NULL, '{\"status\":\"QUEUED\"}', '{\"status\":\"RUNNING\"}', '[\"status\"]', '2e759c14-c51a-4af6-bfc0-a4aa61141094', 'claimexecution\ny2k-63543\n');
INSERT INTO audit_events VALUES (17, 'ten_52f708f7d311c4cd78393250d483', 'aud_0e17c3eae1f1907b24c25b4e713a', 1781083200415, 'finishExecution', 'DONE', 'usr_0d72408a598ddcc71f76c1008c44', 0, 'Execution', 'exe_6e3876003584e2affeaba0f7170c', 'Y2K-63543', 'wsp_b1343ef9a8322ae37d441f7d1756', NULL, NULL, '{\"status\":\"RUNNING\"}', '{\"status\":\"FAILURE\"}', '[\"status\"]', '4daf6cc8-dee2-4f63-8445-e9bf416db7e0', 'finishexecution\ny2k-63543\n');
INSERT INTO audit_events VALUES (18, 'ten_52f708f7d311c4cd78393250d483', 'aud_43f9ad9a0ac681d383553ee1a6f8', 1781083200415, 'assignWorkspaceAdmin', 'DONE', 'usr_bc325a900e7a532a19daefbd4a79', 2, 'User', 'usr_d488716b93d741967a859c2dcf1a', NULL, 'wsp_b1343ef9a8322ae37d441f7d1756', NULL, NULL, '{\"roles\":[{\"workspaceId\":\"wsp_b1343ef9a8322ae37d441f7d1756\",\"workspaceKey\":\"Y2K\",\"role\":\"MEMBER\"}]}', '{\"roles\":[{\"workspaceId\":\"wsp_b1343ef9a8322ae37d441f7d1756\",\"workspaceKey\":\"Y2K\",\"role\":\"ADMIN\",\"expiresAt\":1783675200415}]}', '[\"memberships\"]', '1d70d863-1def-4964-a898-f73461e290ea', 'assignworkspaceadmin\n\n');
INSERT INTO audit_events VALUES (19, 'ten_52f708f7d311c4cd78393250d483', 'aud_6be73ce3601a832cb7ec4883a4e6', 1781083200415, 'requestWorkspaceAccess', 'DONE', 'usr_0d72408a598ddcc71f76c1008c44', 0, 'AccessRequest', 'req_730bbfe4bf3e86640c047b6752a6', 'Y2K', 'wsp_b1343ef9a8322ae37d441f7d1756', 'Sample', NULL, NULL, '{\"status\":\"PENDING\",\"ownerId\":\"usr_0d72408a598ddcc71f76c1008c44\"}', '[]', '2e46ef64-dd43-4bb1-885a-8d7175b49f63', 'requestworkspaceaccess\ny2k\nsample');
INSERT INTO audit_events VALUES (20, 'ten_52f708f7d311c4cd78393250d483', 'aud_604b225df20a00dc89bdb6051ed7', 1781083200415, 'startCertification', 'DONE', 'usr_bc325a900e7a532a19daefbd4a79', 2, 'Certification', 'crt_169efcbd3de6a45e0d88642cd542', NULL, NULL, NULL, NULL, NULL, NULL, '[]', '088fdd6d-5465-47a2-af84-4bc6485611d4', 'startcertification\n\n');
INSERT INTO audit_events VALUES (21, 'ten_52f708f7d311c4cd78393250d483', 'aud_28f878f1c9ecb4fe45b4882d2ff0', 1781083200415, 'closeCertification', 'DONE', 'usr_bc325a900e7a532a19daefbd4a79', 2, 'Certification', 'crt_169efcbd3de6a45e0d88642cd542', NULL, NULL, NULL, NULL, NULL, NULL, '[]', '6f360f3f-77fc-476d-915f-cf8bbdcc0aa0', 'closecertification\n\n');
INSERT INTO audit_events VALUES (22, 'ten_52f708f7d311c4cd78393250d483', 'aud_775ccf72b5066228461fc72b6f4c', 1781083200415, 'createApiToken', 'DONE', 'usr_0d72408a598ddcc71f76c1008c44', 0, 'ApiToken', 'tok_186106199ebf408f13d5324f99d8', NULL, NULL, NULL, NULL, NULL, '{\"tokenPermissions\":[\"CASE_LIST\"],\"tokenWorkspaceIds\":null}', '[]', 'e64aa6b4-1d20-4860-a2f1-03bc30ba7abc', 'createapitoken\n\n');
INSERT INTO audit_events VALUES (23, 'ten_52f708f7d311c4cd78393250d483', 'aud_98d25b0346382d1f69d4d738c2b9', 1781083200415, 'suspendUser', 'DONE', 'usr_bc325a900e7a532a19daefbd4a79', 2, 'User', 'usr_d488716b93d741967a859c2dcf1a', NULL, NULL, 'Sample', NULL, '{\"status\":\"ACTIVE\"}', '{\"status\":\"SUSPENDED\"}', '[\"status\"]', '33e62a2c-7feb-4e58-a558-90d67a340841', 'suspenduser\n\nsample');
INSERT INTO audit_events VALUES (24, 'ten_52f708f7d311c4cd78393250d483', 'aud_67585606f1a63b5976f0ad71d87c', 1781083200415, 'disableUser', 'DONE', 'usr_bc325a900e7a532a19daefbd4a79', 2, 'User', 'usr_0ab10c65eee8ad43b935c2a18ea7', NULL, NULL, NULL, NULL, '{\"status\":\"ACTIVE\",\"isGlobalAdmin\":false,\"roles\":[]}', '{\"status\":\"DISABLED\",\"isGlobalAdmin\":false,\"roles\":[]}', '[\"status\"]', 'f5340b1d-e8b5-434e-b5e6-97d5abc6a22f', 'disableuser\n\n');
INSERT INTO audit_events VALUES (25, 'ten_52f708f7d311c4cd78393250d483', 'aud_b294b2cc5064ed478b4c3cc41405', 1781083200415, 'inviteUser', 'DONE', 'usr_bc325a900e7a532a19daefbd4a79', 0, 'User', 'usr_aabd5653695abf3e61648cab24d7', NULL, NULL, NULL, NULL, NULL, '{\"status\":\"INVITED\"}', '[]', '5258721a-ae19-4b1c-b51e-86d8083e9aeb', 'inviteuser\n\n');
INSERT INTO audit_events VALUES (26, 'ten_52f708f7d311c4cd78393250d483', 'aud_61afe470b90539b5a8ee539fe909', 1781083200415, 'assignGlobalAdmin', 'DONE', 'usr_bc325a900e7a532a19daefbd4a79', 2, 'User', 'usr_aabd5653695abf3e61648cab24d7', NULL, NULL, NULL, NULL, '{\"isGlobalAdmin\":false}', '{\"isGlobalAdmin\":true}', '[\"isGlobalAdmin\"]', '5d064773-872a-4812-8b5a-41a91a4c1088', 'assignglobaladmin\n\n');
INSERT INTO audit_events VALUES (27, 'ten_52f708f7d311c4cd78393250d483', 'aud_b80bde6099c5c1516652eb603262', 1781083200415, 'createApiToken', 'DONE', 'usr_0d72408a598ddcc71f76c1008c44', 0, 'ApiToken', 'tok_197b97e3099544e18e65d1ec5e3b', NULL, NULL, NULL, NULL, NULL, NULL, '[]', '1c6ff89e-aeea-4239-b692-c54bdd15f5c8', 'createapitoken\n\n');
INSERT INTO audit_events VALUES (28, 'ten_52f708f7d311c4cd78393250d483', 'aud_e8920e9bd4fbf9c981ed248373fe', 1781083200415, 'setSingleSignOn', 'DONE', NULL, 0, 'Tenant', 'ten_52f708f7d311c4cd78393250d483', 'tenant-d6bd204edc', NULL, '--issuer https://id.example.com --client-id sample-client', NULL, NULL, NULL, '[]', '29048012-aa40-4bd6-965c-f6aa1da66aa4', 'setsinglesignon\ntenant-d6bd204edc\n--issuerhttps://id.example.com--client-idsample-client');
INSERT INTO audit_events VALUES (29, 'ten_52f708f7d311c4cd78393250d483', 'aud_45947705ab3bc61a81ff5acb7128', 1781083200415, 'linkIdentity', 'DONE', 'usr_0d72408a598ddcc71f76c1008c44', 0, 'User', 'usr_0d72408a598ddcc71f76c1008c44', NULL, NULL, 'https://id.example.com c8cd3c6427301eaf6665bccacd65ddb614527acc843a15463e3faba57124c351', NULL, NULL, NULL, '[]', '0846a6cc-b3ba-4190-9a2e-f21534c0c644', 'linkidentity\n\nhttps://id.example.comc8cd3c6427301eaf6665bccacd65ddb614527acc843a15463e3faba57124c351');
INSERT INTO audit_events VALUES (30, 'ten_52f708f7d311c4cd78393250d483', 'aud_0ba637b7a32d79f7ef27fc6b5905', 1781083200415, 'issueScimToken', 'DONE', NULL, 0, 'Tenant', 'ten_52f708f7d311c4cd78393250d483', 'tenant-d6bd204edc', NULL, NULL, NULL, NULL, NULL, '[]', 'f672580f-d655-4344-8691-28d6ef1b774d', 'issuescimtoken\ntenant-d6bd204edc\n');
INSERT INTO audit_events VALUES (31, 'ten_52f708f7d311c4cd78393250d483', 'aud_818d6c267139d32ae72a8ffb8f36', 1781083200415, 'inviteUser', 'DONE', NULL, 0, 'User', 'usr_ce382e7a5baa89ea39c5e0d60e7b', NULL, NULL, 'By the directory (SCIM)', NULL, NULL, '{\"status\":\"INVITED\"}', '[]', '67541662-936c-40d6-8bf4-48695ad8768c', 'inviteuser\n\nbythedirectory(scim)');
INSERT INTO audit_events VALUES (32, 'ten_52f708f7d311c4cd78393250d483', 'aud_f15edf0a23d6748ecaba061d0ea8', 1781083200415, 'suspendUser', 'DONE', NULL, 0, 'User', 'usr_ce382e7a5baa89ea39c5e0d60e7b', NULL, NULL, 'By the directory (SCIM)', NULL, '{\"status\":\"INVITED\"}', '{\"status\":\"SUSPENDED\"}', '[\"status\"]', '67541662-936c-40d6-8bf4-48695ad8768c', 'suspenduser\n\nbythedirectory(scim)');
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
INSERT INTO case_labels VALUES (1, 'ten_52f708f7d311c4cd78393250d483', 'cas_03a70854f6205263dc2442a2206e', '4a99557e4033c3539de2eb65472017cad5f9557f7a0625a09f1c3f6e2ba69c4c', 'é');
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
INSERT INTO case_versions VALUES (1, 'ten_52f708f7d311c4cd78393250d483', 1, 1781086800415, 'cas_278a159869a5be69eba0b3f0388c', 'A0D48591', 'Sample Case', NULL, NULL, '[]');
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
INSERT INTO cases VALUES (1, 'ten_52f708f7d311c4cd78393250d483', 'cas_278a159869a5be69eba0b3f0388c', 'Sample Case', 1, 1781083200415, 1781083200415, 'usr_0d72408a598ddcc71f76c1008c44', 'A0D48591', NULL, NULL, '[]', 'samplecase\na0d48591', 'sample case');
INSERT INTO cases VALUES (2, 'ten_52f708f7d311c4cd78393250d483', 'cas_03a70854f6205263dc2442a2206e', '示例 😀', 1, 1781083200415, 1781083200415, 'usr_0d72408a598ddcc71f76c1008c44', '889B125A', 'It\'s\na \\ sample', NULL, '[\"é\"]', '示例😀\n889b125a', '示例 😀');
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
INSERT INTO certification_items VALUES (1, 'ten_52f708f7d311c4cd78393250d483', 'cti_6ede7dde3ae5e152bbfee21f6801', 'crt_169efcbd3de6a45e0d88642cd542', 'usr_bc325a900e7a532a19daefbd4a79', 'Admin', 'admin@example.com', NULL, NULL, 'GLOBAL_ADMIN', NULL, '[]', 'UNDECIDABLE', NULL, NULL, NULL, NULL, NULL);
INSERT INTO certification_items VALUES (2, 'ten_52f708f7d311c4cd78393250d483', 'cti_2daf97eb07f92b60936f14ff75f5', 'crt_169efcbd3de6a45e0d88642cd542', 'usr_67a4b179252ef77bb1d25ee9e2ab', 'lead', 'lead@example.com', 'wsp_b1343ef9a8322ae37d441f7d1756', 'Y2K', 'ADMIN', NULL, '[]', 'UNDECIDED', NULL, NULL, NULL, NULL, NULL);
INSERT INTO certification_items VALUES (3, 'ten_52f708f7d311c4cd78393250d483', 'cti_508d4b9ed24ca213de9a88374176', 'crt_169efcbd3de6a45e0d88642cd542', 'usr_0d72408a598ddcc71f76c1008c44', 'owner', 'owner@example.com', 'wsp_b1343ef9a8322ae37d441f7d1756', 'Y2K', 'MEMBER', NULL, '[]', 'UNDECIDED', NULL, NULL, NULL, NULL, NULL);
INSERT INTO certification_items VALUES (4, 'ten_52f708f7d311c4cd78393250d483', 'cti_c4663f3f4d916117224e3c8b8a2d', 'crt_169efcbd3de6a45e0d88642cd542', 'usr_d488716b93d741967a859c2dcf1a', 'member', 'member@example.com', 'wsp_b1343ef9a8322ae37d441f7d1756', 'Y2K', 'ADMIN', 1783675200415, '[]', 'UNDECIDED', NULL, NULL, NULL, NULL, NULL);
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
INSERT INTO certifications VALUES (1, 'ten_52f708f7d311c4cd78393250d483', 'crt_169efcbd3de6a45e0d88642cd542', 1781083200415, NULL, 'usr_bc325a900e7a532a19daefbd4a79', 1781083200415, 'usr_bc325a900e7a532a19daefbd4a79', 'Admin');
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
INSERT INTO changes VALUES (1, 'ten_52f708f7d311c4cd78393250d483', 'RIGHTS', '', NULL, NULL, NULL, 1781083200415);
INSERT INTO changes VALUES (2, 'ten_52f708f7d311c4cd78393250d483', 'RIGHTS', '', NULL, NULL, NULL, 1781083200415);
INSERT INTO changes VALUES (3, 'ten_52f708f7d311c4cd78393250d483', 'RIGHTS', '', NULL, NULL, NULL, 1781083200415);
INSERT INTO changes VALUES (4, 'ten_52f708f7d311c4cd78393250d483', 'RIGHTS', '', NULL, NULL, NULL, 1781083200415);
INSERT INTO changes VALUES (5, 'ten_52f708f7d311c4cd78393250d483', 'ACCESS', 'usr_67a4b179252ef77bb1d25ee9e2ab', NULL, NULL, NULL, 1781083200415);
INSERT INTO changes VALUES (6, 'ten_52f708f7d311c4cd78393250d483', 'RIGHTS', '', NULL, NULL, NULL, 1781083200415);
INSERT INTO changes VALUES (7, 'ten_52f708f7d311c4cd78393250d483', 'ACCESS', 'usr_0d72408a598ddcc71f76c1008c44', NULL, NULL, NULL, 1781083200415);
INSERT INTO changes VALUES (8, 'ten_52f708f7d311c4cd78393250d483', 'RIGHTS', '', NULL, NULL, NULL, 1781083200415);
INSERT INTO changes VALUES (9, 'ten_52f708f7d311c4cd78393250d483', 'ACCESS', 'usr_d488716b93d741967a859c2dcf1a', NULL, NULL, NULL, 1781083200415);
INSERT INTO changes VALUES (10, 'ten_52f708f7d311c4cd78393250d483', 'RIGHTS', '', NULL, NULL, NULL, 1781083200415);
INSERT INTO changes VALUES (11, 'ten_52f708f7d311c4cd78393250d483', 'ACCESS', '', NULL, NULL, NULL, 1781083200415);
INSERT INTO changes VALUES (12, 'ten_52f708f7d311c4cd78393250d483', 'RIGHTS', '', NULL, NULL, NULL, 1781083200415);
INSERT INTO changes VALUES (13, 'ten_52f708f7d311c4cd78393250d483', 'RIGHTS', '', NULL, NULL, NULL, 1781083200415);
INSERT INTO changes VALUES (14, 'ten_52f708f7d311c4cd78393250d483', 'RIGHTS', '', NULL, NULL, NULL, 1781083200415);
INSERT INTO changes VALUES (15, 'ten_52f708f7d311c4cd78393250d483', 'EXECUTION', 'exe_6e3876003584e2affeaba0f7170c', 'wsp_b1343ef9a8322ae37d441f7d1756', 'pip_0bd4cd91bda89f56f123aea78cb8', 'QUEUED', 1781083200415);
INSERT INTO changes VALUES (16, 'ten_52f708f7d311c4cd78393250d483', 'EXECUTION', 'exe_6e3876003584e2affeaba0f7170c', 'wsp_b1343ef9a8322ae37d441f7d1756', 'pip_0bd4cd91bda89f56f123aea78cb8', 'RUNNING', 1781083200415);
INSERT INTO changes VALUES (17, 'ten_52f708f7d311c4cd78393250d483', 'EXECUTION', 'exe_6e3876003584e2affeaba0f7170c', 'wsp_b1343ef9a8322ae37d441f7d1756', 'pip_0bd4cd91bda89f56f123aea78cb8', 'FAILURE', 1781083200415);
INSERT INTO changes VALUES (18, 'ten_52f708f7d311c4cd78393250d483', 'ACCESS', 'usr_d488716b93d741967a859c2dcf1a', NULL, NULL, NULL, 1781083200415);
INSERT INTO changes VALUES (19, 'ten_52f708f7d311c4cd78393250d483', 'RIGHTS', '', NULL, NULL, NULL, 1781083200415);
INSERT INTO changes VALUES (20, 'ten_52f708f7d311c4cd78393250d483', 'RIGHTS', '', NULL, NULL, NULL, 1781083200415);
INSERT INTO changes VALUES (21, 'ten_52f708f7d311c4cd78393250d483', 'RIGHTS', '', NULL, NULL, NULL, 1781083200415);
INSERT INTO changes VALUES (22, 'ten_52f708f7d311c4cd78393250d483', 'RIGHTS', '', NULL, NULL, NULL, 1781083200415);
INSERT INTO changes VALUES (23, 'ten_52f708f7d311c4cd78393250d483', 'RIGHTS', '', NULL, NULL, NULL, 1781083200415);
INSERT INTO changes VALUES (24, 'ten_52f708f7d311c4cd78393250d483', 'RIGHTS', '', NULL, NULL, NULL, 1781083200415);
INSERT INTO changes VALUES (25, 'ten_52f708f7d311c4cd78393250d483', 'ACCESS', 'usr_aabd5653695abf3e61648cab24d7', NULL, NULL, NULL, 1781083200415);
INSERT INTO changes VALUES (26, 'ten_52f708f7d311c4cd78393250d483', 'RIGHTS', '', NULL, NULL, NULL, 1781083200415);
INSERT INTO changes VALUES (27, 'ten_52f708f7d311c4cd78393250d483', 'RIGHTS', '', NULL, NULL, NULL, 1781083200415);
INSERT INTO changes VALUES (28, 'ten_52f708f7d311c4cd78393250d483', 'RIGHTS', '', NULL, NULL, NULL, 1781083200415);
INSERT INTO changes VALUES (29, 'ten_52f708f7d311c4cd78393250d483', 'RIGHTS', '', NULL, NULL, NULL, 1781083200415);
INSERT INTO changes VALUES (30, 'ten_52f708f7d311c4cd78393250d483', 'RIGHTS', '', NULL, NULL, NULL, 1781083200415);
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
INSERT INTO credentials VALUES (1, 'ten_52f708f7d311c4cd78393250d483', 'crd_6e2885995a6d844bd2a5236cfbb2', 'usr_bc325a900e7a532a19daefbd4a79', 'SESSION', 'f79dc3039cfb9a7c5f4ff4024d4abc64fbbfbcf4689bf7f567fa7c48eb0a674c', '', NULL, 1781083200415, 1781126400415, 1781083200415, NULL, '', NULL);
INSERT INTO credentials VALUES (2, 'ten_52f708f7d311c4cd78393250d483', 'crd_1b904120c0c40097af824d63fdc3', 'usr_67a4b179252ef77bb1d25ee9e2ab', 'SESSION', 'd65fc6b093748d47af6f7d37a8d6b32d593ed4945f63350e5dd401e1053fa6b3', '', NULL, 1781083200415, 1781126400415, 1781083200415, NULL, '', NULL);
INSERT INTO credentials VALUES (3, 'ten_52f708f7d311c4cd78393250d483', 'crd_632a37be4a04e9b50c320d5f5ac6', 'usr_0d72408a598ddcc71f76c1008c44', 'SESSION', '1a2a86610568bca72ee33994dbaa84b22ce9d2f8c06026d74232e9abae02e111', '', NULL, 1781083200415, 1781126400415, 1781083200415, NULL, '', NULL);
INSERT INTO credentials VALUES (6, 'ten_52f708f7d311c4cd78393250d483', 'tok_186106199ebf408f13d5324f99d8', 'usr_0d72408a598ddcc71f76c1008c44', 'API_TOKEN', '97a80834e8ceebda7eb4f8f7722452e2372465442839cc860d0eb602d69847da', 'Limited', NULL, 1781083200415, NULL, 1781083200415, NULL, 'limited', '{\"permissions\":[\"CASE_LIST\"],\"workspaceIds\":null}');
INSERT INTO credentials VALUES (7, 'ten_52f708f7d311c4cd78393250d483', 'crd_6216abf407978a1fe322f1c0159c', 'usr_aabd5653695abf3e61648cab24d7', 'INVITATION', '8594f79018b2153e562435c222b3288c51177361125a30e456fe370f4c47dc31', '', 'usr_bc325a900e7a532a19daefbd4a79', 1781083200415, 1781688000415, NULL, NULL, '', NULL);
INSERT INTO credentials VALUES (8, 'ten_52f708f7d311c4cd78393250d483', 'tok_197b97e3099544e18e65d1ec5e3b', 'usr_0d72408a598ddcc71f76c1008c44', 'API_TOKEN', '80a0eef967003f8baff08d70f6a7b336b51b0948bc858295ad23149235aec676', 'Sample', NULL, 1781083200415, NULL, 1781083200415, NULL, 'sample', NULL);
INSERT INTO credentials VALUES (9, 'ten_52f708f7d311c4cd78393250d483', 'crd_088638b9a83f883f6e5c07146e37', 'usr_0d72408a598ddcc71f76c1008c44', 'SSO_CODE', '2b773f88808ff345e64220b66c795a795a052a49883ee226f7b559a13feb06ba', '', NULL, 1781083200415, 1781083260415, NULL, NULL, '', NULL);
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
INSERT INTO deliveries VALUES (1, 'ten_52f708f7d311c4cd78393250d483', 'dlv_3deebc379c19d1a8f0d9778f2669', 'rcv_a74d1722fdb817848fdb9c8e2170', 'rcv_a74d1722fdb817848fdb9c8e2170', 'exe_6e3876003584e2affeaba0f7170c', 'SENT', 1, NULL, 1781083200415, NULL, 1781083200415, '', NULL);
INSERT INTO deliveries VALUES (2, 'ten_52f708f7d311c4cd78393250d483', 'lnk_38183866c2584b54e0a2e92f0405', 'usr_d488716b93d741967a859c2dcf1a', NULL, 'wsp_b1343ef9a8322ae37d441f7d1756', 'PENDING', 0, NULL, 1781083200415, 1783416000415, NULL, '', 'roleEndsSoon');
INSERT INTO deliveries VALUES (3, 'ten_52f708f7d311c4cd78393250d483', 'lnk_9904471ae24bb9269ab94abcfcdd', 'req_730bbfe4bf3e86640c047b6752a6', NULL, 'req_730bbfe4bf3e86640c047b6752a6', 'WITHHELD', 0, 'Each of those whom it concerns gets their own.', 1781083200415, NULL, 1781083200415, 'eachofthosewhomitconcernsgetstheirown.', 'newRequest');
INSERT INTO deliveries VALUES (4, 'ten_52f708f7d311c4cd78393250d483', 'lnk_04f2b41d7137612eb56ec9c22458', 'usr_0d72408a598ddcc71f76c1008c44', NULL, 'req_730bbfe4bf3e86640c047b6752a6', 'PENDING', 0, NULL, 1781083200415, 1781688000415, NULL, '', 'requestLapsed');
INSERT INTO deliveries VALUES (5, 'ten_52f708f7d311c4cd78393250d483', 'lnk_64442c5ed5c40174b2f12d150997', 'crt_169efcbd3de6a45e0d88642cd542', NULL, 'crt_169efcbd3de6a45e0d88642cd542', 'WITHHELD', 0, 'Each of those whom it concerns gets their own.', 1781083200415, NULL, 1781083200415, 'eachofthosewhomitconcernsgetstheirown.', 'newCertification');
INSERT INTO deliveries VALUES (6, 'ten_52f708f7d311c4cd78393250d483', 'lnk_0209275ba4daf87fd03cd44b9de8', 'usr_aabd5653695abf3e61648cab24d7', NULL, 'crd_6216abf407978a1fe322f1c0159c', 'SENT', 1, NULL, 1781083200415, NULL, 1781083200415, '', NULL);
INSERT INTO deliveries VALUES (7, 'ten_52f708f7d311c4cd78393250d483', 'lnk_0191b9c76dc77d668ff9fa52eb37', 'usr_67a4b179252ef77bb1d25ee9e2ab', NULL, 'req_730bbfe4bf3e86640c047b6752a6', 'PENDING', 0, NULL, 1781083200415, 1781083200415, NULL, '', 'requestWaits');
INSERT INTO deliveries VALUES (8, 'ten_52f708f7d311c4cd78393250d483', 'lnk_29d5e48ed9b0ae933dda2a5732b5', 'usr_d488716b93d741967a859c2dcf1a', NULL, 'req_730bbfe4bf3e86640c047b6752a6', 'PENDING', 0, NULL, 1781083200415, 1781083200415, NULL, '', 'requestWaits');
INSERT INTO deliveries VALUES (9, 'ten_52f708f7d311c4cd78393250d483', 'lnk_fb602b605caf9a58b217a4400c24', 'usr_67a4b179252ef77bb1d25ee9e2ab', NULL, 'crt_169efcbd3de6a45e0d88642cd542', 'PENDING', 0, NULL, 1781083200415, 1781083200415, NULL, '', 'itemsWait');
INSERT INTO deliveries VALUES (10, 'ten_52f708f7d311c4cd78393250d483', 'lnk_8fdb2b7050b675fb1fe6991b29d8', 'usr_bc325a900e7a532a19daefbd4a79', NULL, 'crt_169efcbd3de6a45e0d88642cd542', 'PENDING', 0, NULL, 1781083200415, 1781083200415, NULL, '', 'itemsWait');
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
INSERT INTO directory_entries VALUES (1, 'ten_52f708f7d311c4cd78393250d483', 'usr_ce382e7a5baa89ea39c5e0d60e7b', NULL, NULL, NULL, NULL, NULL, NULL, 0);
CREATE TABLE `directory_suspensions` (
  `seq` bigint(20) NOT NULL AUTO_INCREMENT,
  `tenantId` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `userId` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `statusWithout` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  PRIMARY KEY (`seq`),
  UNIQUE KEY `directory_suspensions_userId` (`tenantId`,`userId`),
  CONSTRAINT `directory_suspensions_userId_fk` FOREIGN KEY (`tenantId`, `userId`) REFERENCES `users` (`tenantId`, `id`) ON DELETE NO ACTION ON UPDATE NO ACTION
) ENGINE=InnoDB AUTO_INCREMENT=2 DEFAULT CHARSET=latin1 COLLATE=latin1_swedish_ci;
INSERT INTO directory_suspensions VALUES (1, 'ten_52f708f7d311c4cd78393250d483', 'usr_ce382e7a5baa89ea39c5e0d60e7b', 'INVITED');
CREATE TABLE `execution_cases` (
  `seq` bigint(20) NOT NULL AUTO_INCREMENT,
  `tenantId` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `executionId` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `versionsJson` mediumtext CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  PRIMARY KEY (`seq`),
  UNIQUE KEY `execution_cases_executionId` (`tenantId`,`executionId`),
  CONSTRAINT `execution_cases_executionId_fk` FOREIGN KEY (`tenantId`, `executionId`) REFERENCES `executions` (`tenantId`, `id`) ON DELETE CASCADE ON UPDATE NO ACTION
) ENGINE=InnoDB AUTO_INCREMENT=2 DEFAULT CHARSET=latin1 COLLATE=latin1_swedish_ci;
INSERT INTO execution_cases VALUES (1, 'ten_52f708f7d311c4cd78393250d483', 'exe_6e3876003584e2affeaba0f7170c', '[1]');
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
INSERT INTO executions VALUES (1, 'ten_52f708f7d311c4cd78393250d483', 'exe_6e3876003584e2affeaba0f7170c', 'wsp_b1343ef9a8322ae37d441f7d1756', 'pip_0bd4cd91bda89f56f123aea78cb8', 'FAILURE', 'GATEKEEPER', 'gat_32cf8b54651f43e45227cb05d5b5', 'usr_0d72408a598ddcc71f76c1008c44', 'usr_0d72408a598ddcc71f76c1008c44', 'Sample', 1781083200415, 1781083200415, 1781083200415);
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
INSERT INTO gatekeeper_calls VALUES (1, 'ten_52f708f7d311c4cd78393250d483', 'cal_7f254ad171b64bf79d68db42b634', 'gat_32cf8b54651f43e45227cb05d5b5', 'af2bdbe1aa9b6ec1e2ade1d694f41fc71a831d0268e9891562113d8a62add1bf', '[\"exe_6e3876003584e2affeaba0f7170c\"]', 1781083200415);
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
INSERT INTO gatekeeper_pipelines VALUES (1, 'ten_52f708f7d311c4cd78393250d483', 'gat_32cf8b54651f43e45227cb05d5b5', 'pip_0bd4cd91bda89f56f123aea78cb8', 0);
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
INSERT INTO gatekeeper_receivers VALUES (1, 'ten_52f708f7d311c4cd78393250d483', 'gat_32cf8b54651f43e45227cb05d5b5', 'rcv_a74d1722fdb817848fdb9c8e2170', 0);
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
  `shortSearchText` varchar(254) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL,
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
  CONSTRAINT `gatekeepers_ownerId_fk` FOREIGN KEY (`tenantId`, `ownerId`) REFERENCES `users` (`tenantId`, `id`) ON DELETE NO ACTION ON UPDATE NO ACTION,
  CONSTRAINT `gatekeepers_workspaceId_fk` FOREIGN KEY (`tenantId`, `workspaceId`) REFERENCES `workspaces` (`tenantId`, `id`) ON DELETE NO ACTION ON UPDATE NO ACTION
) ENGINE=InnoDB AUTO_INCREMENT=2 DEFAULT CHARSET=latin1 COLLATE=latin1_swedish_ci;
INSERT INTO gatekeepers VALUES (1, 'ten_52f708f7d311c4cd78393250d483', 'gat_32cf8b54651f43e45227cb05d5b5', 'Sample Gatekeeper', 2, 1781083200415, 1781083200415, 'usr_0d72408a598ddcc71f76c1008c44', 'G-Y2K-1F1BB', NULL, 'wsp_b1343ef9a8322ae37d441f7d1756', '855bb37824a05195b12c164bb4fdeaec7380ab01739ff1f1cd79cb02e02f5429', 1781083200415, 'usr_0d72408a598ddcc71f76c1008c44', 'samplegatekeeper\ng-y2k-1f1bb', 'sample gatekeeper', 'samplegatekeeper\ng-y2k-1f1bb');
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
INSERT INTO matrix_versions VALUES (1, 'ten_52f708f7d311c4cd78393250d483', 'mxv_f3a28e4f6a3b4f79dbc92531c53d', 1, 1781083200415, NULL, NULL, 'Sample', 'b76e8aaa3b7e93a9e8248577eeb4723111e930877ff3bba376860d58a408cecd', 0, '{\"CASE_LIST\":[\"owner\",\"global_admin\",\"workspace_admin\",\"workspace_member\",\"no_workspace_role\"],\"CASE_CREATE\":[\"owner\",\"global_admin\",\"workspace_admin\",\"workspace_member\",\"no_workspace_role\"],\"CASE_READ\":[\"owner\",\"global_admin\",\"workspace_admin\",\"workspace_member\",\"no_workspace_role\"],\"CASE_EDIT\":[\"owner\",\"global_admin\"],\"CASE_DELETE\":[\"global_admin\"],\"WORKSPACE_LIST\":[\"owner\",\"global_admin\",\"workspace_admin\",\"workspace_member\"],\"WORKSPACE_CREATE\":[\"global_admin\"],\"WORKSPACE_READ\":[\"owner\",\"global_admin\",\"workspace_admin\"],\"WORKSPACE_EDIT\":[\"owner\",\"global_admin\",\"workspace_admin\"],\"WORKSPACE_GRANT_ACCESS\":[\"owner\",\"workspace_admin\",\"workspace_member\"],\"WORKSPACE_REVOKE_ACCESS\":[\"owner\",\"workspace_admin\"],\"WORKSPACE_ASSIGN_OWNER\":[\"owner\",\"global_admin\",\"workspace_admin\"],\"PIPELINE_LIST\":[\"owner\",\"workspace_admin\",\"workspace_member\"],\"PIPELINE_CREATE\":[\"owner\",\"workspace_admin\",\"workspace_member\"],\"PIPELINE_READ\":[\"owner\",\"workspace_admin\",\"workspace_member\"],\"PIPELINE_EDIT\":[\"owner\",\"workspace_admin\"],\"PIPELINE_MANUAL_TRIGGER_EXECUTION\":[\"owner\",\"workspace_admin\",\"workspace_member\"],\"PIPELINE_DELETE\":[\"owner\",\"workspace_admin\"],\"PLAN_LIST\":[\"owner\",\"workspace_admin\",\"workspace_member\"],\"PLAN_CREATE\":[\"owner\",\"workspace_admin\",\"workspace_member\"],\"PLAN_READ\":[\"owner\",\"workspace_admin\",\"workspace_member\"],\"PLAN_EDIT\":[\"owner\",\"workspace_admin\"],\"PLAN_DELETE\":[\"owner\",\"workspace_admin\"],\"GATEKEEPER_LIST\":[\"owner\",\"workspace_admin\",\"workspace_member\"],\"GATEKEEPER_CREATE\":[\"owner\",\"workspace_admin\",\"workspace_member\"],\"GATEKEEPER_READ\":[\"owner\",\"workspace_admin\",\"workspace_member\"],\"GATEKEEPER_EDIT\":[\"owner\",\"workspace_admin\"],\"GATEKEEPER_DELETE\":[\"owner\",\"workspace_admin\"],\"USER_LIST\":[\"owner\",\"global_admin\",\"workspace_admin\",\"workspace_member\",\"no_workspace_role\"],\"USER_LIST_ALL_STATUS\":[\"global_admin\"],\"USER_ADD\":[\"owner\",\"global_admin\",\"workspace_admin\",\"workspace_member\",\"no_workspace_role\"],\"USER_READ\":[\"owner\",\"global_admin\",\"workspace_admin\",\"workspace_member\",\"no_workspace_role\"],\"USER_EDIT\":[\"owner\",\"global_admin\"],\"USER_SUSPEND\":[\"owner\",\"global_admin\"],\"USER_DISABLE\":[\"global_admin\"],\"USER_ASSIGN_GLOBAL_ADMIN\":[\"global_admin\"],\"USER_ASSIGN_WORKSPACE_ADMIN\":[\"global_admin\",\"workspace_admin\"],\"USER_GRANT_WORKSPACE_ACCESS\":[\"workspace_admin\",\"workspace_member\"],\"USER_REVOKE_WORKSPACE_ACCESS\":[\"owner\",\"workspace_admin\"],\"NOTIFICATION_RECEIVER_LIST\":[\"owner\",\"global_admin\",\"workspace_admin\",\"workspace_member\",\"no_workspace_role\"],\"NOTIFICATION_RECEIVER_CREATE\":[\"owner\",\"global_admin\",\"workspace_admin\",\"workspace_member\",\"no_workspace_role\"],\"NOTIFICATION_RECEIVER_READ\":[\"owner\",\"global_admin\"],\"NOTIFICATION_RECEIVER_EDIT\":[\"owner\",\"global_admin\"],\"NOTIFICATION_RECEIVER_DELETE\":[\"owner\",\"global_admin\"],\"NOTIFICATION_RECEIVER_ACTIVATE\":[\"global_admin\"],\"TENANT_ACCESS\":[\"owner\",\"global_admin\",\"workspace_admin\",\"workspace_member\",\"no_workspace_role\"],\"TENANT_CREATE\":[],\"TENANT_READ\":[\"owner\",\"global_admin\",\"workspace_admin\",\"workspace_member\",\"no_workspace_role\"],\"TENANT_EDIT\":[\"owner\",\"global_admin\"],\"TENANT_DELETE\":[],\"TENANT_EDIT_MATRIX\":[\"global_admin\"]}', '[{\"permission\":\"TENANT_EDIT_MATRIX\",\"column\":\"GLOBAL_ADMIN\",\"allowed\":true}]');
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
INSERT INTO memberships VALUES (1, 'ten_52f708f7d311c4cd78393250d483', 'wsp_b1343ef9a8322ae37d441f7d1756', 'usr_67a4b179252ef77bb1d25ee9e2ab', 'ADMIN', 1781083200415, NULL, NULL, NULL);
INSERT INTO memberships VALUES (2, 'ten_52f708f7d311c4cd78393250d483', 'wsp_b1343ef9a8322ae37d441f7d1756', 'usr_0d72408a598ddcc71f76c1008c44', 'MEMBER', 1781083200415, NULL, NULL, NULL);
INSERT INTO memberships VALUES (3, 'ten_52f708f7d311c4cd78393250d483', 'wsp_b1343ef9a8322ae37d441f7d1756', 'usr_d488716b93d741967a859c2dcf1a', 'ADMIN', 1781083200415, 1783675200415, 'MEMBER', NULL);
CREATE TABLE `migrations` (
  `id` int(11) NOT NULL AUTO_INCREMENT,
  `timestamp` bigint(20) NOT NULL,
  `name` varchar(255) NOT NULL,
  PRIMARY KEY (`id`)
) ENGINE=InnoDB AUTO_INCREMENT=9 DEFAULT CHARSET=latin1 COLLATE=latin1_swedish_ci;
INSERT INTO migrations VALUES (1, 1797850000000, 'CreateTables1797850000000');
INSERT INTO migrations VALUES (2, 1797990000000, 'CaseVersionsAndPromisedRoles1797990000000');
INSERT INTO migrations VALUES (3, 1798000000000, 'SearchTextAndWebhookSecrets1798000000000');
INSERT INTO migrations VALUES (4, 1798010000000, 'SortingLabelsAndChanges1798010000000');
INSERT INTO migrations VALUES (5, 1798020000000, 'MatrixVersions1798020000000');
INSERT INTO migrations VALUES (6, 1798030000000, 'EndingRolesAndCertifications1798030000000');
INSERT INTO migrations VALUES (7, 1798040000000, 'SingleSignOnAndScim1798040000000');
INSERT INTO migrations VALUES (8, 1798050000000, 'SearchIndex1798050000000');
CREATE TABLE `passwords` (
  `seq` bigint(20) NOT NULL AUTO_INCREMENT,
  `tenantId` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `userId` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `hash` varchar(1000) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  PRIMARY KEY (`seq`),
  UNIQUE KEY `passwords_userId` (`tenantId`,`userId`),
  CONSTRAINT `passwords_userId_fk` FOREIGN KEY (`tenantId`, `userId`) REFERENCES `users` (`tenantId`, `id`) ON DELETE NO ACTION ON UPDATE NO ACTION
) ENGINE=InnoDB AUTO_INCREMENT=6 DEFAULT CHARSET=latin1 COLLATE=latin1_swedish_ci;
INSERT INTO passwords VALUES (1, 'ten_52f708f7d311c4cd78393250d483', 'usr_bc325a900e7a532a19daefbd4a79', '$argon2id$v=19$m=19456,t=2,p=1$UCobXXyEtT0j6zv6g1NRSA$sdcxeQOk7d4ClTaXCJctNasgY8Nc8nDV1iCZ6GVVRQU');
INSERT INTO passwords VALUES (2, 'ten_52f708f7d311c4cd78393250d483', 'usr_67a4b179252ef77bb1d25ee9e2ab', '$argon2id$v=19$m=19456,t=2,p=1$UCobXXyEtT0j6zv6g1NRSA$sdcxeQOk7d4ClTaXCJctNasgY8Nc8nDV1iCZ6GVVRQU');
INSERT INTO passwords VALUES (3, 'ten_52f708f7d311c4cd78393250d483', 'usr_0d72408a598ddcc71f76c1008c44', '$argon2id$v=19$m=19456,t=2,p=1$UCobXXyEtT0j6zv6g1NRSA$sdcxeQOk7d4ClTaXCJctNasgY8Nc8nDV1iCZ6GVVRQU');
INSERT INTO passwords VALUES (4, 'ten_52f708f7d311c4cd78393250d483', 'usr_d488716b93d741967a859c2dcf1a', '$argon2id$v=19$m=19456,t=2,p=1$UCobXXyEtT0j6zv6g1NRSA$sdcxeQOk7d4ClTaXCJctNasgY8Nc8nDV1iCZ6GVVRQU');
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
INSERT INTO pipeline_cases VALUES (1, 'ten_52f708f7d311c4cd78393250d483', 'pip_0bd4cd91bda89f56f123aea78cb8', 'cas_278a159869a5be69eba0b3f0388c', 0);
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
INSERT INTO pipelines VALUES (1, 'ten_52f708f7d311c4cd78393250d483', 'pip_0bd4cd91bda89f56f123aea78cb8', 'Sample Pipeline', 1, 1781083200415, 1781083200415, 'usr_0d72408a598ddcc71f76c1008c44', 'Y2K-63543', NULL, 'wsp_b1343ef9a8322ae37d441f7d1756', 'samplepipeline\ny2k-63543', 'sample pipeline', 'samplepipeline\ny2k-63543');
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
INSERT INTO plan_pipelines VALUES (1, 'ten_52f708f7d311c4cd78393250d483', 'pln_f0ed0a39e397f86dfaa86cb637ac', 'pip_0bd4cd91bda89f56f123aea78cb8', 0);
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
INSERT INTO plan_receivers VALUES (1, 'ten_52f708f7d311c4cd78393250d483', 'pln_f0ed0a39e397f86dfaa86cb637ac', 'rcv_a74d1722fdb817848fdb9c8e2170', 0);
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
  `shortSearchText` varchar(254) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL,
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
) ENGINE=InnoDB AUTO_INCREMENT=2 DEFAULT CHARSET=latin1 COLLATE=latin1_swedish_ci;
INSERT INTO plans VALUES (1, 'ten_52f708f7d311c4cd78393250d483', 'pln_f0ed0a39e397f86dfaa86cb637ac', 'Sample Plan', 1, 1781083200415, 1781083200415, 'usr_0d72408a598ddcc71f76c1008c44', 'P-Y2K-5F1C5', NULL, 'wsp_b1343ef9a8322ae37d441f7d1756', '0 3 1 1 *', 'UTC', 1798772400000, 'sampleplan\np-y2k-5f1c5', 'sample plan', 'sampleplan\np-y2k-5f1c5');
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
INSERT INTO promised_roles VALUES (1, 'ten_52f708f7d311c4cd78393250d483', 'usr_aabd5653695abf3e61648cab24d7', NULL, 'GLOBAL_ADMIN', 'GLOBAL_ADMIN', 'usr_bc325a900e7a532a19daefbd4a79', NULL);
CREATE TABLE `rate_limits` (
  `seq` bigint(20) NOT NULL AUTO_INCREMENT,
  `bucket` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `hits` int(11) NOT NULL,
  `resetAt` bigint(20) NOT NULL,
  PRIMARY KEY (`seq`),
  UNIQUE KEY `rate_limits_bucket` (`bucket`),
  KEY `rate_limits_resetAt` (`resetAt`)
) ENGINE=InnoDB AUTO_INCREMENT=4 DEFAULT CHARSET=latin1 COLLATE=latin1_swedish_ci;
INSERT INTO rate_limits VALUES (1, 'c044db3823b877d6e9d682d86931b9af90fe8587980da98b1ebb667735e2c6d2', 1, 1781083260415);
INSERT INTO rate_limits VALUES (2, '77d1071df7e2b46d97150944ad6c69061704f12fbe57042918556ef28391dd6b', 1, 1781086800415);
INSERT INTO rate_limits VALUES (3, '91b142b1e8e3dbea49dd6144cddf6078c1a35536d21dc0d726c8551a2a5f950a', 1, 1781086800415);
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
INSERT INTO receivers VALUES (1, 'ten_52f708f7d311c4cd78393250d483', 'rcv_a74d1722fdb817848fdb9c8e2170', 'Sample NotificationReceiver', 2, 1781083200415, 1781083200415, 'usr_0d72408a598ddcc71f76c1008c44', 'EMAIL', 'ACTIVE', 'results@example.com', NULL, 'samplenotificationreceiver', NULL, NULL, NULL, 'sample notificationreceiver');
INSERT INTO receivers VALUES (2, 'ten_52f708f7d311c4cd78393250d483', 'rcv_c464ba4f22a6e5bafbc7fe442319', 'Sample NotificationReceiver', 1, 1781083200415, 1781083200415, 'usr_0d72408a598ddcc71f76c1008c44', 'WEBHOOK', 'INACTIVE', 'https://hooks.example.com/sample', 'whsec_HqJsv5IqwKqRZGCeVGxNVVTxGmy10dR26NZDUMJIPWk=', 'samplenotificationreceiver', NULL, NULL, NULL, 'sample notificationreceiver');
CREATE TABLE `scim_tokens` (
  `seq` bigint(20) NOT NULL AUTO_INCREMENT,
  `tenantId` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `hash` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  PRIMARY KEY (`seq`),
  UNIQUE KEY `scim_tokens_hash` (`hash`),
  KEY `scim_tokens_by_tenantId` (`tenantId`,`seq`)
) ENGINE=InnoDB AUTO_INCREMENT=2 DEFAULT CHARSET=latin1 COLLATE=latin1_swedish_ci;
INSERT INTO scim_tokens VALUES (1, 'ten_52f708f7d311c4cd78393250d483', '61b80632cbb637eda4fa4c80ef13d53b28908fd74638613285272ad8f877c01c');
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
INSERT INTO sso_identities VALUES (1, 'ten_52f708f7d311c4cd78393250d483', 'usr_0d72408a598ddcc71f76c1008c44', 'https://id.example.com', 'e4691a7f8e2c92ea29a1291ba45fceb0a74351d4d7ddf281472bd2fcdbeed2f6');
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
INSERT INTO sso_providers VALUES (1, 'ten_52f708f7d311c4cd78393250d483', 'https://id.example.com', 'sample-client', 'a sample client secret: 100%+~', 0, 0, 'a487906837a76042404085ba2a2a7da168ba9dae8f3f9d7bc22bc362a2437679');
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
INSERT INTO tenants VALUES (1, 'ten_52f708f7d311c4cd78393250d483', 'Sample tenant-d6bd204edc', 1, 1781083200415, 1781083200415, 'tenant-d6bd204edc', 'usr_bc325a900e7a532a19daefbd4a79', '755f7b3e1b46a60ae592b4d8f0f54389', 0, 'mxv_f3a28e4f6a3b4f79dbc92531c53d', 1783675200415, NULL);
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
INSERT INTO users VALUES (1, 'ten_52f708f7d311c4cd78393250d483', 'usr_bc325a900e7a532a19daefbd4a79', 'Admin', 1, 1781083200415, 1781083200415, 'admin@example.com', 'ACTIVE', 1781083200415, 1781083200415, 'admin', 'admin@example.com', 'admin', NULL);
INSERT INTO users VALUES (2, 'ten_52f708f7d311c4cd78393250d483', 'usr_67a4b179252ef77bb1d25ee9e2ab', 'lead', 1, 1781083200415, 1781083200415, 'lead@example.com', 'ACTIVE', NULL, 1781083200415, 'lead', 'lead@example.com', 'lead', NULL);
INSERT INTO users VALUES (3, 'ten_52f708f7d311c4cd78393250d483', 'usr_0d72408a598ddcc71f76c1008c44', 'owner', 1, 1781083200415, 1781083200415, 'owner@example.com', 'ACTIVE', NULL, 1781083200415, 'owner', 'owner@example.com', 'owner', NULL);
INSERT INTO users VALUES (4, 'ten_52f708f7d311c4cd78393250d483', 'usr_d488716b93d741967a859c2dcf1a', 'member', 2, 1781083200415, 1781083200415, 'member@example.com', 'SUSPENDED', NULL, 1781083200415, 'member', 'member@example.com', 'member', NULL);
INSERT INTO users VALUES (5, 'ten_52f708f7d311c4cd78393250d483', 'usr_0ab10c65eee8ad43b935c2a18ea7', 'outsider', 2, 1781083200415, 1781083200415, 'outsider@example.com', 'DISABLED', NULL, 1781083200415, 'outsider', 'outsider@example.com', 'outsider', NULL);
INSERT INTO users VALUES (6, 'ten_52f708f7d311c4cd78393250d483', 'usr_aabd5653695abf3e61648cab24d7', 'Invited user', 2, 1781083200415, 1781083200415, 'invited@example.com', 'INVITED', 1781083200415, NULL, 'inviteduser', 'invited@example.com', 'invited user', NULL);
INSERT INTO users VALUES (7, 'ten_52f708f7d311c4cd78393250d483', 'usr_ce382e7a5baa89ea39c5e0d60e7b', 'Invited user', 2, 1781083200415, 1781083200415, 'listed@example.com', 'SUSPENDED', NULL, NULL, 'inviteduser', 'listed@example.com', 'invited user', NULL);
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
INSERT INTO workspaces VALUES (1, 'ten_52f708f7d311c4cd78393250d483', 'wsp_b1343ef9a8322ae37d441f7d1756', 'Sample Workspace', 1, 1781083200415, 1781083200415, 'usr_67a4b179252ef77bb1d25ee9e2ab', 'Y2K', NULL, 'sampleworkspace\ny2k', 'sample workspace');
