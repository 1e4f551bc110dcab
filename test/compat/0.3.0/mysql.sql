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
  `roleId` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL,
  `roleKey` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL,
  PRIMARY KEY (`seq`),
  UNIQUE KEY `access_requests_id` (`tenantId`,`id`),
  KEY `access_requests_lapsesAt` (`lapsesAt`),
  KEY `access_requests_by_tenantId` (`tenantId`,`seq`),
  KEY `access_requests_by_ownerId` (`tenantId`,`ownerId`,`seq`),
  KEY `access_requests_by_status` (`tenantId`,`status`,`seq`),
  CONSTRAINT `access_requests_ownerId_fk` FOREIGN KEY (`tenantId`, `ownerId`) REFERENCES `users` (`tenantId`, `id`) ON DELETE NO ACTION ON UPDATE NO ACTION
) ENGINE=InnoDB AUTO_INCREMENT=2 DEFAULT CHARSET=latin1 COLLATE=latin1_swedish_ci;
INSERT INTO access_requests VALUES (1, 'ten_77bd4a1f14e4664e412c41bdc35b', 'req_a9d07f0a17910e7f3be0484c1f16', 'usr_5d6f5473338088fed28a6f497e07', 'Y2K', 'wsp_a166cdd6b17c487ef57a57ed78f7', 'ADMIN', 'Sample', 1783675200397, 'PENDING', 1781083200397, 1781688000397, NULL, NULL, NULL, NULL, NULL);
CREATE TABLE `announced_migrations` (
  `name` varchar(190) NOT NULL,
  `isIgnorable` int(11) NOT NULL,
  PRIMARY KEY (`name`)
) ENGINE=InnoDB DEFAULT CHARSET=latin1 COLLATE=latin1_swedish_ci;
INSERT INTO announced_migrations VALUES ('AuditChain1798130000000', 0);
INSERT INTO announced_migrations VALUES ('CaseVersionsAndPromisedRoles1797990000000', 0);
INSERT INTO announced_migrations VALUES ('CreateTables1797850000000', 0);
INSERT INTO announced_migrations VALUES ('DirectoryGroups1798110000000', 0);
INSERT INTO announced_migrations VALUES ('EndingRolesAndCertifications1798030000000', 0);
INSERT INTO announced_migrations VALUES ('GroupMappings1798111000000', 0);
INSERT INTO announced_migrations VALUES ('Languages1798150000000', 1);
INSERT INTO announced_migrations VALUES ('LedgerAndUses1798120000000', 0);
INSERT INTO announced_migrations VALUES ('MailQueuesAndAuditIndexes1798072000000', 0);
INSERT INTO announced_migrations VALUES ('MatrixVersions1798020000000', 0);
INSERT INTO announced_migrations VALUES ('OwnRoles1798100000000', 0);
INSERT INTO announced_migrations VALUES ('RepairRowsOfOldServers1798071000000', 0);
INSERT INTO announced_migrations VALUES ('RetriesAndCaseTexts1798140000000', 0);
INSERT INTO announced_migrations VALUES ('SearchIndex1798050000000', 0);
INSERT INTO announced_migrations VALUES ('SearchTextAndWebhookSecrets1798000000000', 0);
INSERT INTO announced_migrations VALUES ('SecondFactorsAndSecrets1798080000000', 0);
INSERT INTO announced_migrations VALUES ('ServiceAccountsInputsAndResults1798095000000', 0);
INSERT INTO announced_migrations VALUES ('ShutOutOldServers1798070000000', 0);
INSERT INTO announced_migrations VALUES ('SignOnOptions1798115000000', 0);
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
  `credentialId` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL,
  `clientAddress` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL,
  `personId` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL,
  `sequence` int(11) DEFAULT NULL,
  `hash` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL,
  PRIMARY KEY (`seq`),
  UNIQUE KEY `audit_events_id` (`tenantId`,`id`),
  UNIQUE KEY `audit_events_sequence` (`sequence`,`tenantId`),
  KEY `audit_events_actorId_outcome_adminColumns_createdAt` (`tenantId`,`actorId`,`outcome`,`adminColumns`,`createdAt`),
  KEY `audit_events_by_tenantId` (`tenantId`,`seq`),
  KEY `audit_events_by_actorId` (`tenantId`,`actorId`,`seq`),
  KEY `audit_events_by_targetId` (`tenantId`,`targetId`,`seq`),
  KEY `audit_events_by_outcome` (`tenantId`,`outcome`,`seq`),
  KEY `audit_events_by_action_outcome` (`tenantId`,`action`,`outcome`,`seq`),
  KEY `audit_events_by_actorId_outcome` (`tenantId`,`actorId`,`outcome`,`seq`),
  KEY `audit_events_by_actorId_action_outcome` (`tenantId`,`actorId`,`action`,`outcome`,`seq`),
  KEY `audit_events_createdAt` (`tenantId`,`createdAt`),
  KEY `audit_events_by_workspaceId` (`tenantId`,`workspaceId`,`seq`),
  KEY `audit_events_by_personId` (`tenantId`,`personId`,`seq`),
  KEY `audit_events_by_sequence` (`tenantId`,`sequence`,`seq`)
) ENGINE=InnoDB AUTO_INCREMENT=50 DEFAULT CHARSET=latin1 COLLATE=latin1_swedish_ci;
INSERT INTO audit_events VALUES (1, 'ten_77bd4a1f14e4664e412c41bdc35b', 'aud_9221fd2e3b925cc5d2171c4ad9dc', 1781083200397, 'createTenant', 'DONE', NULL, 0, 'Tenant', 'ten_77bd4a1f14e4664e412c41bdc35b', 'tenant-093d757c07', NULL, NULL, NULL, NULL, '{\"ownerId\":\"usr_4b7f48cd6d5639f861e601464c24\",\"status\":\"ACTIVE\",\"isGlobalAdmin\":true}', '[]', 'cf66317c-3344-4b0b-b7da-2f39716d3965', 'createtenant\ntenant-093d757c07\n', NULL, NULL, NULL, 1, '8754a6673e47bef2bb8dbe2f0cc283603239eee16c8774db188f63b24774dd24');
INSERT INTO audit_events VALUES (2, 'ten_77bd4a1f14e4664e412c41bdc35b', 'aud_d5834979af86083874637236674a', 1781083200397, 'createWorkspace', 'DONE', 'usr_4b7f48cd6d5639f861e601464c24', 2, 'Workspace', 'wsp_a166cdd6b17c487ef57a57ed78f7', 'Y2K', 'wsp_a166cdd6b17c487ef57a57ed78f7', NULL, NULL, NULL, '{\"ownerId\":\"usr_54e49d7debf2c71426c605ab76b3\",\"roles\":[{\"workspaceId\":\"wsp_a166cdd6b17c487ef57a57ed78f7\",\"workspaceKey\":\"Y2K\",\"role\":\"ADMIN\"}]}', '[]', '24676a3e-219b-44fd-8c91-01e8b0c98e75', 'createworkspace\ny2k\n', 'crd_1ef290af80c5ce6b9c33b4fcc99a', '127.0.0.1', NULL, 2, '5e877d1ce2ea7fdeb9bb490879a631283b5c4ac8cd17baf292b477cfa9715913');
INSERT INTO audit_events VALUES (3, 'ten_77bd4a1f14e4664e412c41bdc35b', 'aud_1fdaf174fc001e42d05950c875e7', 1781083200397, 'grantWorkspaceAccess', 'DONE', 'usr_54e49d7debf2c71426c605ab76b3', 0, 'User', 'usr_5d6f5473338088fed28a6f497e07', NULL, 'wsp_a166cdd6b17c487ef57a57ed78f7', NULL, NULL, '{\"roles\":[]}', '{\"roles\":[{\"workspaceId\":\"wsp_a166cdd6b17c487ef57a57ed78f7\",\"workspaceKey\":\"Y2K\",\"role\":\"MEMBER\"}]}', '[\"memberships\"]', '0eead9b9-f57c-42d1-922f-5af329e736f8', 'grantworkspaceaccess\n\n', 'crd_86c3009df935b4e53543fb48566e', '127.0.0.1', NULL, 3, 'bc8d060f0f04a82a77ef0e86e795f201ae7b950bb474405182bd8c3a39ee149b');
INSERT INTO audit_events VALUES (4, 'ten_77bd4a1f14e4664e412c41bdc35b', 'aud_e875ff32c1fae54e1b4b7d6905b5', 1781083200397, 'grantWorkspaceAccess', 'DONE', 'usr_54e49d7debf2c71426c605ab76b3', 0, 'User', 'usr_e679d56b98c00441d4554a8befa6', NULL, 'wsp_a166cdd6b17c487ef57a57ed78f7', NULL, NULL, '{\"roles\":[]}', '{\"roles\":[{\"workspaceId\":\"wsp_a166cdd6b17c487ef57a57ed78f7\",\"workspaceKey\":\"Y2K\",\"role\":\"MEMBER\"}]}', '[\"memberships\"]', '7ba85bd9-914e-44b4-b620-ab9e7dabe3a1', 'grantworkspaceaccess\n\n', 'crd_86c3009df935b4e53543fb48566e', '127.0.0.1', NULL, 4, 'aabe0774eca562ee7c84841a7b74135136ad478d915c28dbccbb63854bae4522');
INSERT INTO audit_events VALUES (5, 'ten_77bd4a1f14e4664e412c41bdc35b', 'aud_7f69f1b90b09bf664b2812fe28ea', 1781083200397, 'createCase', 'DONE', 'usr_5d6f5473338088fed28a6f497e07', 0, 'Case', 'cas_76db8533974b3ba0c3ca324b8c82', '6BC3E128', NULL, NULL, NULL, NULL, '{\"ownerId\":\"usr_5d6f5473338088fed28a6f497e07\"}', '[]', '45abf3cd-1c08-4388-aa06-b9e216d4757d', 'createcase\n6bc3e128\n', 'crd_1394544c96f6a18e8b5c0fb7583e', '127.0.0.1', NULL, 5, 'c6e980c370234804b7a2ceb92dc09a08fe2b9cdb5b7c92ea1c43443d54336143');
INSERT INTO audit_events VALUES (6, 'ten_77bd4a1f14e4664e412c41bdc35b', 'aud_fde93ec5148ecb5a8411fa4e2c4f', 1781083200397, 'createPipeline', 'DONE', 'usr_5d6f5473338088fed28a6f497e07', 0, 'Pipeline', 'pip_35e2cb945b6c93fbeffecba0f506', 'Y2K-B945F', 'wsp_a166cdd6b17c487ef57a57ed78f7', NULL, NULL, NULL, '{\"ownerId\":\"usr_5d6f5473338088fed28a6f497e07\"}', '[]', 'c645f1e5-b928-4385-87d4-1f6e6bcf0932', 'createpipeline\ny2k-b945f\n', 'crd_1394544c96f6a18e8b5c0fb7583e', '127.0.0.1', NULL, 6, '5786377d14adfd0acde29e7921df6d4d136ec2fcdfee3a5e721834211261f6cb');
INSERT INTO audit_events VALUES (7, 'ten_77bd4a1f14e4664e412c41bdc35b', 'aud_b788edacbbafe8c61ebf05146ac4', 1781083200397, 'createNotificationReceiver', 'DONE', 'usr_5d6f5473338088fed28a6f497e07', 0, 'NotificationReceiver', 'rcv_57a7b31e36f6d79ef59c13638fe7', NULL, NULL, NULL, NULL, NULL, '{\"ownerId\":\"usr_5d6f5473338088fed28a6f497e07\"}', '[]', '8150e796-e886-4c5b-adf0-7e3ccff30f8b', 'createnotificationreceiver\n\n', 'crd_1394544c96f6a18e8b5c0fb7583e', '127.0.0.1', NULL, 7, 'b07a9eefa04030b42f9150c6dac68708c1e130e386ef53b75de03dc225ede914');
INSERT INTO audit_events VALUES (8, 'ten_77bd4a1f14e4664e412c41bdc35b', 'aud_05a74c27553f8093ba41c9089946', 1781083200397, 'createPlan', 'DONE', 'usr_5d6f5473338088fed28a6f497e07', 0, 'Plan', 'pln_d4f015bca0feff153db67172d793', 'P-Y2K-795FE', 'wsp_a166cdd6b17c487ef57a57ed78f7', NULL, NULL, NULL, '{\"ownerId\":\"usr_5d6f5473338088fed28a6f497e07\"}', '[]', '6a7185d1-490f-4c87-bce8-5d23f7e55991', 'createplan\np-y2k-795fe\n', 'crd_1394544c96f6a18e8b5c0fb7583e', '127.0.0.1', NULL, 8, 'b27353132c12e9b267cb1485efba9ca3fa8664ec1245be0d4326cc2b486343d4');
INSERT INTO audit_events VALUES (9, 'ten_77bd4a1f14e4664e412c41bdc35b', 'aud_8ef4542cdd464d4dbf748a367c1f', 1781083200397, 'createGatekeeper', 'DONE', 'usr_5d6f5473338088fed28a6f497e07', 0, 'Gatekeeper', 'gat_0a9509e9d5590aebc2a8871675f0', 'G-Y2K-A5923', 'wsp_a166cdd6b17c487ef57a57ed78f7', NULL, NULL, NULL, '{\"ownerId\":\"usr_5d6f5473338088fed28a6f497e07\"}', '[]', '54ed5beb-2efa-4a8a-9664-afc217bed908', 'creategatekeeper\ng-y2k-a5923\n', 'crd_1394544c96f6a18e8b5c0fb7583e', '127.0.0.1', NULL, 9, '5d3741c8b14bed5a94fdea1c26bf5e5808bc6b47e272ca8501285fe72c071b69');
INSERT INTO audit_events VALUES (10, 'ten_77bd4a1f14e4664e412c41bdc35b', 'aud_e7d2dab6314d77bdc894519d0334', 1781083200397, 'applyMatrix', 'DONE', NULL, 0, 'Tenant', 'ten_77bd4a1f14e4664e412c41bdc35b', 'tenant-093d757c07', NULL, 'Sample', NULL, '{\"matrixDigest\":\"d490b3ab2a1e9c555475338e35470d7ef6a977edef78409df3f2ba095d3184e2\"}', '{\"matrixDigest\":\"b76e8aaa3b7e93a9e8248577eeb4723111e930877ff3bba376860d58a408cecd\",\"matrixVersion\":1}', '[\"Tenant.edit_matrix\"]', '11ee3419-4090-4620-9ee8-6fe412bb952b', 'applymatrix\ntenant-093d757c07\nsample', NULL, NULL, NULL, 10, 'baacd28202ce542e9ae18ef653dff740d038ac78245f36041c5ad44041cdd5d7');
INSERT INTO audit_events VALUES (11, 'ten_77bd4a1f14e4664e412c41bdc35b', 'aud_49259e015a8a552f651ae0165bc5', 1781083200397, 'createCase', 'DONE', 'usr_5d6f5473338088fed28a6f497e07', 0, 'Case', 'cas_0ed17dddc98bafe585e2ab1b5c2d', 'D50D4798', NULL, NULL, NULL, NULL, '{\"ownerId\":\"usr_5d6f5473338088fed28a6f497e07\"}', '[]', '655f2849-eff2-4e03-b1d4-7cfecf1c32b6', 'createcase\nd50d4798\n', 'crd_1394544c96f6a18e8b5c0fb7583e', '127.0.0.1', NULL, 11, 'ae7e7b4f7b99d930c57d82c5d6db3bcb4cc87b4a6c111bb369de0ce4de318c19');
INSERT INTO audit_events VALUES (12, 'ten_77bd4a1f14e4664e412c41bdc35b', 'aud_b5f5a3dd02788beb127bcae8e188', 1781083200397, 'createCase', 'DONE', 'usr_5d6f5473338088fed28a6f497e07', 0, 'Case', 'cas_6dfa9f98fe9e72a26d7d0b38323b', '9C2251CC', NULL, NULL, NULL, NULL, '{\"ownerId\":\"usr_5d6f5473338088fed28a6f497e07\"}', '[]', '00ae6fb0-95c3-4836-80b0-9a087083f185', 'createcase\n9c2251cc\n', 'crd_1394544c96f6a18e8b5c0fb7583e', '127.0.0.1', NULL, 12, '484180ec2c0d1c456311cc909edf41540b608c1da3e34c762b428f0e632e74f4');
INSERT INTO audit_events VALUES (13, 'ten_77bd4a1f14e4664e412c41bdc35b', 'aud_a067f7e216222f5ac8f6eedc9c29', 1781083200397, 'createNotificationReceiver', 'DONE', 'usr_5d6f5473338088fed28a6f497e07', 0, 'NotificationReceiver', 'rcv_1a7eae816547cf66a9d9a9a74239', NULL, NULL, NULL, NULL, NULL, '{\"ownerId\":\"usr_5d6f5473338088fed28a6f497e07\"}', '[]', '8c7fc0c2-ccd0-480d-a543-d264a707e212', 'createnotificationreceiver\n\n', 'crd_1394544c96f6a18e8b5c0fb7583e', '127.0.0.1', NULL, 13, '801474522bc93263ec46d27f9b4887ea4b5226aa56d7457863cdbed000a5205e');
INSERT INTO audit_events VALUES (14, 'ten_77bd4a1f14e4664e412c41bdc35b', 'aud_a7223e439c050c65b7f5cd10f3cb', 1781083200397, 'activateNotificationReceiver', 'DONE', 'usr_4b7f48cd6d5639f861e601464c24', 2, 'NotificationReceiver', 'rcv_57a7b31e36f6d79ef59c13638fe7', NULL, NULL, NULL, NULL, '{\"status\":\"INACTIVE\"}', '{\"status\":\"ACTIVE\"}', '[\"status\"]', '3fa9d27d-c4de-4bcd-888a-bbf81e37e059', 'activatenotificationreceiver\n\n', 'crd_1ef290af80c5ce6b9c33b4fcc99a', '127.0.0.1', NULL, 14, '332dada542d1f190d2c800c4e0b0c8b783ca47668edfed0f3340a96bfc247119');
INSERT INTO audit_events VALUES (15, 'ten_77bd4a1f14e4664e412c41bdc35b', 'aud_042fa9d8330061f4be7d2e0a322d', 1781083200397, 'issueGatekeeperUrl', 'DONE', 'usr_5d6f5473338088fed28a6f497e07', 0, 'Gatekeeper', 'gat_0a9509e9d5590aebc2a8871675f0', 'G-Y2K-A5923', 'wsp_a166cdd6b17c487ef57a57ed78f7', NULL, NULL, NULL, NULL, '[\"url\"]', 'dffed113-5cd3-404b-95dd-750031598aa9', 'issuegatekeeperurl\ng-y2k-a5923\n', 'crd_1394544c96f6a18e8b5c0fb7583e', '127.0.0.1', NULL, 15, '7462d9a7e293b4d5ac175f274f5e6cad2f48fa85af9152ba876f99ae657321eb');
INSERT INTO audit_events VALUES (16, 'ten_77bd4a1f14e4664e412c41bdc35b', 'aud_ab5eedabfd25e17c5a36b339f50f', 1781083200397, 'callGatekeeper', 'DONE', NULL, 0, 'Gatekeeper', 'gat_0a9509e9d5590aebc2a8871675f0', 'G-Y2K-A5923', 'wsp_a166cdd6b17c487ef57a57ed78f7', NULL, NULL, NULL, '{\"ownerId\":\"usr_5d6f5473338088fed28a6f497e07\"}', '[]', '4c06b106-373a-4d0b-8864-d7cc2ccf043d', 'callgatekeeper\ng-y2k-a5923\n', NULL, '127.0.0.1', NULL, 16, '23d954d076fada71b2579f749286a3b1d2ac12d07751ffe261a8b928fdb637fc');
INSERT INTO audit_events VALUES (17, 'ten_77bd4a1f14e4664e412c41bdc35b', 'aud_73f70ff11ca98a61d514da402351', 1781083200397, 'claimExecution', 'DONE', 'usr_5d6f5473338088fed28a6f497e07', 0, 'Execution', 'exe_b3e04da6ac9dc38cfcd15b3e48cc', 'Y2K-B945F', 'wsp_a166cdd6b17c487ef57a57ed78f7', NULL, NULL, '{\"status\":\"QUEUED\"}', '{\"status\":\"RUNNING\"}', '[\"status\"]', '2ec2cee7-a151-4fb1-a0a2-781a41db4283', 'claimexecution\ny2k-b945f\n', 'crd_1394544c96f6a18e8b5c0fb7583e', '127.0.0.1', NULL, 17, '48471cfa89568279c93d615e0300ac4e379bcfc648fa26a3e6921975d8ccf778');
INSERT INTO audit_events VALUES (18, 'ten_77bd4a1f14e4664e412c41bdc35b', 'aud_2a7910efd926b76e03b0672e66ba', 1781083200397, 'finishExecution', 'DONE', 'usr_5d6f5473338088fed28a6f497e07', 0, 'Execution', 'exe_b3e04da6ac9dc38cfcd15b3e48cc', 'Y2K-B945F', 'wsp_a166cdd6b17c487ef57a57ed78f7', NULL, NULL, '{\"status\":\"RUNNING\"}', '{\"status\":\"FAILURE\"}', '[\"status\"]', '97be188f-5ea2-4c01-9585-07b01aaa08ea', 'finishexecution\ny2k-b945f\n', 'crd_1394544c96f6a18e8b5c0fb7583e', '127.0.0.1', NULL, 18, 'd4b1cbf2a9a0b36f90719204bb37c369363906929cdcfa7876c3381ea40270d0');
INSERT INTO audit_events VALUES (19, 'ten_77bd4a1f14e4664e412c41bdc35b', 'aud_1a2e1c0700cee89a93a7dc516647', 1781083200397, 'triggerPipeline', 'DONE', 'usr_5d6f5473338088fed28a6f497e07', 0, 'Execution', 'exe_b34f1024d0ba87cc70edc1299224', 'Y2K-B945F', 'wsp_a166cdd6b17c487ef57a57ed78f7', NULL, NULL, NULL, '{\"status\":\"QUEUED\"}', '[]', '5f6ccdfa-768f-43dd-9014-e4704268e18c', 'triggerpipeline\ny2k-b945f\n', 'crd_1394544c96f6a18e8b5c0fb7583e', '127.0.0.1', NULL, 19, '52cebc4ebbfcb0d6aea4230a082a5016a6f8793675cb8af2548d7a89602f5c05');
INSERT INTO audit_events VALUES (20, 'ten_77bd4a1f14e4664e412c41bdc35b', 'aud_64e3e9c49008a948c2a541eda004', 1781083200397, 'claimExecution', 'DONE', 'usr_5d6f5473338088fed28a6f497e07', 0, 'Execution', 'exe_b34f1024d0ba87cc70edc1299224', 'Y2K-B945F', 'wsp_a166cdd6b17c487ef57a57ed78f7', NULL, NULL, '{\"status\":\"QUEUED\"}', '{\"status\":\"RUNNING\"}', '[\"status\"]', '87ca60b3-7fb2-4f1e-b472-55ecea12d72f', 'claimexecution\ny2k-b945f\n', 'crd_1394544c96f6a18e8b5c0fb7583e', '127.0.0.1', NULL, 20, 'f4bb7ff7417c0b2143259263166a27b11c02954dbe38fc3e63c3b91db0ce3e0f');
INSERT INTO audit_events VALUES (21, 'ten_77bd4a1f14e4664e412c41bdc35b', 'aud_82c95304e07341439a9f80c6ee46', 1781083200397, 'reportResults', 'DONE', 'usr_5d6f5473338088fed28a6f497e07', 0, 'Execution', 'exe_b34f1024d0ba87cc70edc1299224', 'Y2K-B945F', 'wsp_a166cdd6b17c487ef57a57ed78f7', NULL, NULL, NULL, NULL, '[\"results\"]', '97441369-b8d3-43f8-b17a-144dd4779fe0', 'reportresults\ny2k-b945f\n', 'crd_1394544c96f6a18e8b5c0fb7583e', '127.0.0.1', NULL, 21, '741f16a35989bd839599986de129c1bd2ba6b29546b6ad13a7a3282a888d5d64');
INSERT INTO audit_events VALUES (22, 'ten_77bd4a1f14e4664e412c41bdc35b', 'aud_946882017e90b0f35236eb94e9ae', 1781083200397, 'finishExecution', 'DONE', 'usr_5d6f5473338088fed28a6f497e07', 0, 'Execution', 'exe_b34f1024d0ba87cc70edc1299224', 'Y2K-B945F', 'wsp_a166cdd6b17c487ef57a57ed78f7', NULL, NULL, '{\"status\":\"RUNNING\"}', '{\"status\":\"SUCCESS\"}', '[\"status\"]', 'ebb9ada2-40d0-418a-916c-3fea6d1ef1e4', 'finishexecution\ny2k-b945f\n', 'crd_1394544c96f6a18e8b5c0fb7583e', '127.0.0.1', NULL, 22, 'c01c04a3ac59fed92acab573dc7f4d77f6373c42aa984b864cbd017d1602f291');
INSERT INTO audit_events VALUES (23, 'ten_77bd4a1f14e4664e412c41bdc35b', 'aud_e6976c4a66fb9f0311ccdb57df49', 1781083200397, 'createServiceAccount', 'DONE', 'usr_54e49d7debf2c71426c605ab76b3', 0, 'User', 'usr_6186f2b0c33af81fa5a26cac2409', NULL, 'wsp_a166cdd6b17c487ef57a57ed78f7', NULL, NULL, '{\"roles\":[]}', '{\"status\":\"ACTIVE\",\"roles\":[{\"workspaceId\":\"wsp_a166cdd6b17c487ef57a57ed78f7\",\"workspaceKey\":\"Y2K\",\"role\":\"MEMBER\"}]}', '[\"memberships\"]', '3b635cff-f33d-44e1-a8f7-8c7d46aa9122', 'createserviceaccount\n\n', 'crd_86c3009df935b4e53543fb48566e', '127.0.0.1', NULL, 23, '86045ad7e3fbfe4ee72cbc2b114a7acf7f3c0d7b36b1ef577e2ce78800c6f029');
INSERT INTO audit_events VALUES (24, 'ten_77bd4a1f14e4664e412c41bdc35b', 'aud_1e5345a0da0e70996d3de253bd77', 1781083200397, 'createServiceToken', 'DONE', 'usr_54e49d7debf2c71426c605ab76b3', 0, 'ApiToken', 'tok_598ef985880c56c70e39a89c7190', NULL, 'wsp_a166cdd6b17c487ef57a57ed78f7', NULL, NULL, NULL, '{\"ownerId\":\"usr_6186f2b0c33af81fa5a26cac2409\",\"tokenPermissions\":[\"PIPELINE_LIST\"],\"tokenWorkspaceIds\":[\"wsp_a166cdd6b17c487ef57a57ed78f7\"]}', '[]', '5cd089c7-c28c-4209-a226-baa916807697', 'createservicetoken\n\n', 'crd_86c3009df935b4e53543fb48566e', '127.0.0.1', NULL, 24, 'fb51629db5fa97a7a04fe3709e6d8b4ca13f06a673bcf6c94c30a46e458f96cb');
INSERT INTO audit_events VALUES (25, 'ten_77bd4a1f14e4664e412c41bdc35b', 'aud_af567fe0fc695c321e4bf8a3007c', 1781083200397, 'startSecondFactor', 'DONE', 'usr_54e49d7debf2c71426c605ab76b3', 0, 'User', 'usr_54e49d7debf2c71426c605ab76b3', NULL, NULL, NULL, NULL, NULL, NULL, '[]', '1a19181f-379f-4273-b0cd-b30bab8521d8', 'startsecondfactor\n\n', 'crd_86c3009df935b4e53543fb48566e', '127.0.0.1', NULL, 25, '20ab0d5f56a879d49f8845c94e58fb6e38098551d522c6d43c4064d94a5d2d46');
INSERT INTO audit_events VALUES (26, 'ten_77bd4a1f14e4664e412c41bdc35b', 'aud_86de386c0889250851a0f6f5e86b', 1781083200397, 'confirmSecondFactor', 'DONE', 'usr_54e49d7debf2c71426c605ab76b3', 0, 'User', 'usr_54e49d7debf2c71426c605ab76b3', NULL, NULL, NULL, NULL, NULL, NULL, '[\"secondFactor\"]', '2cfdfad2-f6a8-4a3d-8efb-d41d623c3450', 'confirmsecondfactor\n\n', 'crd_86c3009df935b4e53543fb48566e', '127.0.0.1', NULL, 26, '86c3af6340cb4eddeddba6b8eceee24018d5d697ff2fc3473e57e6c66b602422');
INSERT INTO audit_events VALUES (27, 'ten_77bd4a1f14e4664e412c41bdc35b', 'aud_b46f76fd85359f932fe24ac3ff7f', 1781083200397, 'createPlan', 'DONE', 'usr_e679d56b98c00441d4554a8befa6', 0, 'Plan', 'pln_935ca2daa91f323d800e859d9f72', 'P-Y2K-E9EBD', 'wsp_a166cdd6b17c487ef57a57ed78f7', NULL, NULL, NULL, '{\"ownerId\":\"usr_e679d56b98c00441d4554a8befa6\"}', '[]', '71c764f8-6dcc-4854-a379-e29e2cb6d948', 'createplan\np-y2k-e9ebd\n', 'crd_e8910258f0a643b13bc3e0610f14', '127.0.0.1', NULL, 27, 'bc1b99b0383286930872b0a863ba476bd2782499795968336aa4988690648901');
INSERT INTO audit_events VALUES (28, 'ten_77bd4a1f14e4664e412c41bdc35b', 'aud_34f4ce32b27beb25565a55462b3b', 1781083200397, 'assignWorkspaceAdmin', 'DONE', 'usr_4b7f48cd6d5639f861e601464c24', 2, 'User', 'usr_e679d56b98c00441d4554a8befa6', NULL, 'wsp_a166cdd6b17c487ef57a57ed78f7', NULL, NULL, '{\"roles\":[{\"workspaceId\":\"wsp_a166cdd6b17c487ef57a57ed78f7\",\"workspaceKey\":\"Y2K\",\"role\":\"MEMBER\"}]}', '{\"roles\":[{\"workspaceId\":\"wsp_a166cdd6b17c487ef57a57ed78f7\",\"workspaceKey\":\"Y2K\",\"role\":\"ADMIN\",\"expiresAt\":1783675200397}]}', '[\"memberships\"]', '01ab5427-f340-46f6-a662-1754523622e4', 'assignworkspaceadmin\n\n', 'crd_1ef290af80c5ce6b9c33b4fcc99a', '127.0.0.1', NULL, 28, 'f937c961b41a1a683db12c50deb2c9a99ad8c6f6858032b10cbad1ad549e276f');
INSERT INTO audit_events VALUES (29, 'ten_77bd4a1f14e4664e412c41bdc35b', 'aud_db4c83a735ee529d45e934c0e478', 1781083200397, 'requestWorkspaceAccess', 'DONE', 'usr_5d6f5473338088fed28a6f497e07', 0, 'AccessRequest', 'req_a9d07f0a17910e7f3be0484c1f16', 'Y2K', 'wsp_a166cdd6b17c487ef57a57ed78f7', 'Sample', NULL, NULL, '{\"status\":\"PENDING\",\"ownerId\":\"usr_5d6f5473338088fed28a6f497e07\"}', '[]', 'f26e1106-9b48-4bf2-ada6-c8b147ca2b32', 'requestworkspaceaccess\ny2k\nsample', 'crd_1394544c96f6a18e8b5c0fb7583e', '127.0.0.1', NULL, 29, 'eff884513c9bcd0e291e110d97ec869cc07b97216e10bf3c0f2fa8215973c63f');
INSERT INTO audit_events VALUES (30, 'ten_77bd4a1f14e4664e412c41bdc35b', 'aud_1100a164c19ed01996b913cd8455', 1781083200397, 'createRole', 'DONE', 'usr_4b7f48cd6d5639f861e601464c24', 2, 'Role', 'rol_6e0ff575170e5c14e4e4280a5605', 'helper', NULL, 'Sample', NULL, '{\"matrixDigest\":\"b76e8aaa3b7e93a9e8248577eeb4723111e930877ff3bba376860d58a408cecd\"}', '{\"matrixDigest\":\"ba04168b2771462d864eed9fede4999f69c56e8a1941abb9133154e4b5eb270a\",\"matrixVersion\":2}', '[]', 'd3a67069-e1a0-4171-ae73-913e0812c117', 'createrole\nhelper\nsample', 'crd_1ef290af80c5ce6b9c33b4fcc99a', '127.0.0.1', NULL, 30, '2223327de96da6de1e99ef46d0ddea2c31ba0e43452823552d3409a162b910e9');
INSERT INTO audit_events VALUES (31, 'ten_77bd4a1f14e4664e412c41bdc35b', 'aud_c190c819adb344672ae4209ed56d', 1781083200397, 'assignRole', 'DONE', 'usr_4b7f48cd6d5639f861e601464c24', 2, 'User', 'usr_5d6f5473338088fed28a6f497e07', NULL, 'wsp_a166cdd6b17c487ef57a57ed78f7', NULL, NULL, '{\"ownRoles\":[]}', '{\"ownRoles\":[{\"roleId\":\"rol_6e0ff575170e5c14e4e4280a5605\",\"roleKey\":\"helper\",\"expiresAt\":1783675200397,\"workspaceId\":\"wsp_a166cdd6b17c487ef57a57ed78f7\",\"workspaceKey\":\"Y2K\"}]}', '[\"roleAssignments\"]', '1bd346fb-c63f-4e52-b321-73a29b02bef3', 'assignrole\n\n', 'crd_1ef290af80c5ce6b9c33b4fcc99a', '127.0.0.1', NULL, 31, '04b3d83abef4c95cafe2d90296d261c0f86d9a041aa1a7cafa6b4d705223ce95');
INSERT INTO audit_events VALUES (32, 'ten_77bd4a1f14e4664e412c41bdc35b', 'aud_84850b59d8d0faba6e83a0a377b0', 1781083200397, 'startCertification', 'DONE', 'usr_4b7f48cd6d5639f861e601464c24', 2, 'Certification', 'crt_a0f32792d5d19c21f6deb29d20e5', NULL, NULL, NULL, NULL, NULL, NULL, '[]', '8c482f44-1637-4808-90d5-90c6111af770', 'startcertification\n\n', 'crd_1ef290af80c5ce6b9c33b4fcc99a', '127.0.0.1', NULL, 32, 'c26b21a8a87a8f090acb5da7060a951ea865c4706b8b4966e9ccb1e41db7bb69');
INSERT INTO audit_events VALUES (33, 'ten_77bd4a1f14e4664e412c41bdc35b', 'aud_31a769da8e3fb00d6ceb100a6e6c', 1781083200397, 'closeCertification', 'DONE', 'usr_4b7f48cd6d5639f861e601464c24', 2, 'Certification', 'crt_a0f32792d5d19c21f6deb29d20e5', NULL, NULL, NULL, NULL, NULL, NULL, '[]', '21106f2d-b9a7-4291-bcad-1bfc180d1b94', 'closecertification\n\n', 'crd_1ef290af80c5ce6b9c33b4fcc99a', '127.0.0.1', NULL, 33, '9f24fba596dfe78b291ca70eba60c38ba589fab11983cd7b9c74cabf5d0eaa4e');
INSERT INTO audit_events VALUES (34, 'ten_77bd4a1f14e4664e412c41bdc35b', 'aud_06d922c69bc91dbe9b0e28a3e81f', 1781083200397, 'createApiToken', 'DONE', 'usr_5d6f5473338088fed28a6f497e07', 0, 'ApiToken', 'tok_627ad9bb6359ca7078fb6280046f', NULL, NULL, NULL, NULL, NULL, '{\"tokenPermissions\":[\"CASE_LIST\"],\"tokenWorkspaceIds\":null}', '[]', 'bb218c5a-6cff-40c7-b2c7-bb9736164d60', 'createapitoken\n\n', 'crd_1394544c96f6a18e8b5c0fb7583e', '127.0.0.1', NULL, 34, '8575d239891c9b2e6e6a16eaf189f25aec44335a64234280f7fa33104a963958');
INSERT INTO audit_events VALUES (35, 'ten_77bd4a1f14e4664e412c41bdc35b', 'aud_7dfaf397ec65a7843de7c7a16840', 1781083200397, 'suspendUser', 'DONE', 'usr_4b7f48cd6d5639f861e601464c24', 2, 'User', 'usr_e679d56b98c00441d4554a8befa6', NULL, NULL, 'Sample', NULL, '{\"status\":\"ACTIVE\"}', '{\"status\":\"SUSPENDED\"}', '[\"status\"]', '1cdc7992-084d-4762-a79e-b5076a966ff2', 'suspenduser\n\nsample', 'crd_1ef290af80c5ce6b9c33b4fcc99a', '127.0.0.1', NULL, 35, 'b8d9c9d7a7ef72685368eaa6af90ed961ab3f88c16042a9b484338d347268600');
INSERT INTO audit_events VALUES (36, 'ten_77bd4a1f14e4664e412c41bdc35b', 'aud_3a393625fb3c06d01e32692c3abf', 1781083200397, 'disableUser', 'DONE', 'usr_4b7f48cd6d5639f861e601464c24', 2, 'User', 'usr_929b92a43ff9f8574cddd1412d83', NULL, NULL, NULL, NULL, '{\"status\":\"ACTIVE\",\"isGlobalAdmin\":false,\"roles\":[]}', '{\"status\":\"DISABLED\",\"isGlobalAdmin\":false,\"roles\":[]}', '[\"status\"]', '3be9abc6-146a-41cc-84b4-06131e273d17', 'disableuser\n\n', 'crd_1ef290af80c5ce6b9c33b4fcc99a', '127.0.0.1', NULL, 36, '7e43e28c2c5618fa473145846cad7e5d766707b305f29dfdc2ac5965b89e3857');
INSERT INTO audit_events VALUES (37, 'ten_77bd4a1f14e4664e412c41bdc35b', 'aud_78c12addbe7b05b9dbb23028df63', 1781083200397, 'inviteUser', 'DONE', 'usr_4b7f48cd6d5639f861e601464c24', 0, 'User', 'usr_c9c522e5197be2f3d8b20fba0a15', NULL, NULL, NULL, NULL, NULL, '{\"status\":\"INVITED\"}', '[]', '1e0a8834-4f02-43e0-9342-520d0b209f77', 'inviteuser\n\n', 'crd_1ef290af80c5ce6b9c33b4fcc99a', '127.0.0.1', NULL, 37, '0a935221cee46a240a2922fa2ca0c64d7d4af88fba4aacc21066cfc703b3def9');
INSERT INTO audit_events VALUES (38, 'ten_77bd4a1f14e4664e412c41bdc35b', 'aud_a3ddb645f9c503acb6f4db23094d', 1781083200397, 'assignGlobalAdmin', 'DONE', 'usr_4b7f48cd6d5639f861e601464c24', 2, 'User', 'usr_c9c522e5197be2f3d8b20fba0a15', NULL, NULL, NULL, NULL, '{\"isGlobalAdmin\":false}', '{\"isGlobalAdmin\":true}', '[\"isGlobalAdmin\"]', '7fca60d9-07a0-426a-8331-fa48c6d7c4b0', 'assignglobaladmin\n\n', 'crd_1ef290af80c5ce6b9c33b4fcc99a', '127.0.0.1', NULL, 38, 'f2067e91889c5b2bfccca0ba7e0c286f6b43aa322e51175a2d94d228a2f8575c');
INSERT INTO audit_events VALUES (39, 'ten_77bd4a1f14e4664e412c41bdc35b', 'aud_5e4dbf45e650f8bbc4eda380d621', 1781083200397, 'assignRole', 'DONE', 'usr_4b7f48cd6d5639f861e601464c24', 2, 'User', 'usr_c9c522e5197be2f3d8b20fba0a15', NULL, 'wsp_a166cdd6b17c487ef57a57ed78f7', NULL, NULL, '{\"ownRoles\":[]}', '{\"ownRoles\":[{\"roleId\":\"rol_6e0ff575170e5c14e4e4280a5605\",\"roleKey\":\"helper\",\"expiresAt\":1783675200397,\"workspaceId\":\"wsp_a166cdd6b17c487ef57a57ed78f7\",\"workspaceKey\":\"Y2K\"}]}', '[\"roleAssignments\"]', '3eb2272f-34f0-452b-9f98-f34a84101c1c', 'assignrole\n\n', 'crd_1ef290af80c5ce6b9c33b4fcc99a', '127.0.0.1', NULL, 39, 'f6626765dbcc12f6f88117f1d4d6f3129f96bfe71ec8b9906883a8ba8144261b');
INSERT INTO audit_events VALUES (40, 'ten_77bd4a1f14e4664e412c41bdc35b', 'aud_2bb176a5a70f7d2c05c96b32f84c', 1781083200397, 'createApiToken', 'DONE', 'usr_5d6f5473338088fed28a6f497e07', 0, 'ApiToken', 'tok_631a2d15df7a708010ccc9223844', NULL, NULL, NULL, NULL, NULL, NULL, '[]', '33a52c6c-cb5f-49f1-9deb-064dfda6d749', 'createapitoken\n\n', 'crd_1394544c96f6a18e8b5c0fb7583e', '127.0.0.1', NULL, 40, 'c458cd56e0384afde20ee24cc15fee303a85ee5fd2ab37bc46f29a589f18c8a3');
INSERT INTO audit_events VALUES (41, 'ten_77bd4a1f14e4664e412c41bdc35b', 'aud_99e742e0f0cae746cf3e89db3840', 1781083200397, 'setSingleSignOn', 'DONE', NULL, 0, 'Tenant', 'ten_77bd4a1f14e4664e412c41bdc35b', 'tenant-093d757c07', NULL, '--issuer https://id.example.com --client-id sample-client', NULL, NULL, NULL, '[]', '25db784f-500a-4992-8e65-0ae12fc57042', 'setsinglesignon\ntenant-093d757c07\n--issuerhttps://id.example.com--client-idsample-client', NULL, NULL, NULL, 41, '9fa2c200433e535d9826018f47d0a4c25a5d5b7601389a3373ab6f8d580d2e27');
INSERT INTO audit_events VALUES (42, 'ten_77bd4a1f14e4664e412c41bdc35b', 'aud_0736d472c6de1649996e7adf997a', 1781083200397, 'linkIdentity', 'DONE', 'usr_5d6f5473338088fed28a6f497e07', 0, 'User', 'usr_5d6f5473338088fed28a6f497e07', NULL, NULL, 'https://id.example.com c8cd3c6427301eaf6665bccacd65ddb614527acc843a15463e3faba57124c351', NULL, NULL, NULL, '[]', 'd093ba27-c4dd-48bd-9c0e-c94d9d63d838', 'linkidentity\n\nhttps://id.example.comc8cd3c6427301eaf6665bccacd65ddb614527acc843a15463e3faba57124c351', NULL, NULL, NULL, 42, 'b2719fbd2aac9877e5c5f284f390647d4ae2e4a3821f636742e14522fe6020ed');
INSERT INTO audit_events VALUES (43, 'ten_77bd4a1f14e4664e412c41bdc35b', 'aud_301357f0ee755d13448b3e51d62e', 1781083200397, 'issueScimToken', 'DONE', NULL, 0, 'Tenant', 'ten_77bd4a1f14e4664e412c41bdc35b', 'tenant-093d757c07', NULL, NULL, NULL, NULL, NULL, '[]', '291a37a7-5660-4704-acf4-e0eefd0b039c', 'issuescimtoken\ntenant-093d757c07\n', NULL, NULL, NULL, 43, 'fdff60b5286e6f2c124159b08a21974c16366d9a49cc12f710e6884114820184');
INSERT INTO audit_events VALUES (44, 'ten_77bd4a1f14e4664e412c41bdc35b', 'aud_c49f7403ae23b340085d0901706d', 1781083200397, 'inviteUser', 'DONE', NULL, 0, 'User', 'usr_b6eb7299c0e6df385396f2bcc71c', NULL, NULL, 'By the directory (SCIM)', NULL, NULL, '{\"status\":\"INVITED\"}', '[]', 'a5abbb2d-aa39-4ad4-9e94-825328334b09', 'inviteuser\n\nbythedirectory(scim)', NULL, '127.0.0.1', NULL, 44, '0cab0b760e4bb44abbdf3d7d09585b43ae79833933cff66650b45a2b2fc6bb82');
INSERT INTO audit_events VALUES (45, 'ten_77bd4a1f14e4664e412c41bdc35b', 'aud_73ffa89911c4b7fd394afdfdb3bb', 1781083200397, 'suspendUser', 'DONE', NULL, 0, 'User', 'usr_b6eb7299c0e6df385396f2bcc71c', NULL, NULL, 'By the directory (SCIM)', NULL, '{\"status\":\"INVITED\"}', '{\"status\":\"SUSPENDED\"}', '[\"status\"]', 'a5abbb2d-aa39-4ad4-9e94-825328334b09', 'suspenduser\n\nbythedirectory(scim)', NULL, '127.0.0.1', NULL, 45, '6336625deb2232fc3d4b2b9f84e3444ff9cc7952e99b3f1334f25bf3eeabd0e7');
INSERT INTO audit_events VALUES (46, 'ten_77bd4a1f14e4664e412c41bdc35b', 'aud_5297c2c4b7d37e5a468b2ffc39bb', 1781083200397, 'createDirectoryGroup', 'DONE', NULL, 0, 'DirectoryGroup', 'grp_9a52e8f1305997357953cf89abf1', NULL, NULL, 'By the directory (SCIM): the group \"Sample\" (grp_9a52e8f1305997357953cf89abf1)', NULL, NULL, NULL, '[]', 'df62734f-07cf-4e2f-ad5a-7f6d0bd68886', 'createdirectorygroup\n\nbythedirectory(scim):thegroup\'sample\'(grp_9a52e8f1305997357953cf89abf1)', NULL, '127.0.0.1', NULL, 46, 'a8d5f69754c69f05bcd756a44c6200bca1955da3d3f07cd44a209d6a086d6edb');
INSERT INTO audit_events VALUES (47, 'ten_77bd4a1f14e4664e412c41bdc35b', 'aud_48bc5f3e7c2f19258fe49fa9ad5e', 1781083200397, 'joinDirectoryGroup', 'DONE', NULL, 0, 'User', 'usr_b6eb7299c0e6df385396f2bcc71c', NULL, NULL, 'By the directory (SCIM): the group \"Sample\" (grp_9a52e8f1305997357953cf89abf1)', NULL, NULL, NULL, '[]', 'df62734f-07cf-4e2f-ad5a-7f6d0bd68886', 'joindirectorygroup\n\nbythedirectory(scim):thegroup\'sample\'(grp_9a52e8f1305997357953cf89abf1)', NULL, '127.0.0.1', NULL, 47, 'e6674c1c3c838e723a1b1c4cb39dd6df04afcf5c7d793d64f0af7ad48d950f56');
INSERT INTO audit_events VALUES (48, 'ten_77bd4a1f14e4664e412c41bdc35b', 'aud_912133b4ebb3e4b911bfa80c43d4', 1781083200397, 'mapDirectoryGroup', 'DONE', 'usr_4b7f48cd6d5639f861e601464c24', 2, 'DirectoryGroup', 'grp_9a52e8f1305997357953cf89abf1', NULL, NULL, 'A mapping was made: the group \"Sample\" (grp_9a52e8f1305997357953cf89abf1)', NULL, NULL, '{\"isGlobalAdmin\":true}', '[]', '3acba40a-9f83-483c-bc4d-5282152a37cc', 'mapdirectorygroup\n\namappingwasmade:thegroup\'sample\'(grp_9a52e8f1305997357953cf89abf1)', 'crd_1ef290af80c5ce6b9c33b4fcc99a', '127.0.0.1', NULL, 48, '88cb06add14d75acb3792202b61280015c42ed5fa517ada551ef6e10dd53ffe5');
INSERT INTO audit_events VALUES (49, 'ten_77bd4a1f14e4664e412c41bdc35b', 'aud_b223fdc403d02701660dda4b9f71', 1781083200397, 'mapDirectoryGroup', 'DONE', 'usr_4b7f48cd6d5639f861e601464c24', 2, 'User', 'usr_b6eb7299c0e6df385396f2bcc71c', NULL, NULL, 'A mapping was made: the group \"Sample\" (grp_9a52e8f1305997357953cf89abf1)', NULL, '{\"isGlobalAdmin\":false}', '{\"isGlobalAdmin\":true}', '[\"isGlobalAdmin\"]', '3acba40a-9f83-483c-bc4d-5282152a37cc', 'mapdirectorygroup\n\namappingwasmade:thegroup\'sample\'(grp_9a52e8f1305997357953cf89abf1)', 'crd_1ef290af80c5ce6b9c33b4fcc99a', '127.0.0.1', NULL, 49, 'ce15d96ff97cd19c66f1d1257018e4bebcddba6e58ab17ad8c40876eecbe0c2e');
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
INSERT INTO case_labels VALUES (1, 'ten_77bd4a1f14e4664e412c41bdc35b', 'cas_0ed17dddc98bafe585e2ab1b5c2d', '4a99557e4033c3539de2eb65472017cad5f9557f7a0625a09f1c3f6e2ba69c4c', 'é');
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
CREATE TABLE `case_texts` (
  `seq` bigint(20) NOT NULL AUTO_INCREMENT,
  `tenantId` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `caseId` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `text` mediumtext CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  PRIMARY KEY (`seq`),
  UNIQUE KEY `case_texts_caseId` (`tenantId`,`caseId`),
  CONSTRAINT `case_texts_caseId_fk` FOREIGN KEY (`tenantId`, `caseId`) REFERENCES `cases` (`tenantId`, `id`) ON DELETE CASCADE ON UPDATE NO ACTION
) ENGINE=InnoDB AUTO_INCREMENT=4 DEFAULT CHARSET=latin1 COLLATE=latin1_swedish_ci;
INSERT INTO case_texts VALUES (1, 'ten_77bd4a1f14e4664e412c41bdc35b', 'cas_76db8533974b3ba0c3ca324b8c82', 'samplecase\n6bc3e128\n');
INSERT INTO case_texts VALUES (2, 'ten_77bd4a1f14e4664e412c41bdc35b', 'cas_0ed17dddc98bafe585e2ab1b5c2d', '示例😀\nd50d4798\nit\'sa\\sample\ne');
INSERT INTO case_texts VALUES (3, 'ten_77bd4a1f14e4664e412c41bdc35b', 'cas_6dfa9f98fe9e72a26d7d0b38323b', 'keyed\n9c2251cc\n');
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
INSERT INTO case_versions VALUES (1, 'ten_77bd4a1f14e4664e412c41bdc35b', 1, 1781086800397, 'cas_76db8533974b3ba0c3ca324b8c82', '6BC3E128', 'Sample Case', NULL, NULL, '[]');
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
) ENGINE=InnoDB AUTO_INCREMENT=4 DEFAULT CHARSET=latin1 COLLATE=latin1_swedish_ci;
INSERT INTO cases VALUES (1, 'ten_77bd4a1f14e4664e412c41bdc35b', 'cas_76db8533974b3ba0c3ca324b8c82', 'Sample Case', 1, 1781083200397, 1781083200397, 'usr_5d6f5473338088fed28a6f497e07', '6BC3E128', NULL, NULL, '[]', 'samplecase\n6bc3e128', 'sample case');
INSERT INTO cases VALUES (2, 'ten_77bd4a1f14e4664e412c41bdc35b', 'cas_0ed17dddc98bafe585e2ab1b5c2d', '示例 😀', 1, 1781083200397, 1781083200397, 'usr_5d6f5473338088fed28a6f497e07', 'D50D4798', 'It\'s\na \\ sample', NULL, '[\"é\"]', '示例😀\nd50d4798', '示例 😀');
INSERT INTO cases VALUES (3, 'ten_77bd4a1f14e4664e412c41bdc35b', 'cas_6dfa9f98fe9e72a26d7d0b38323b', 'Keyed', 1, 1781083200397, 1781083200397, 'usr_5d6f5473338088fed28a6f497e07', '9C2251CC', NULL, NULL, '[]', 'keyed\n9c2251cc', 'keyed');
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
  `roleId` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL,
  `roleKey` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL,
  `mappingId` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL,
  `lastUsedOn` bigint(20) DEFAULT NULL,
  PRIMARY KEY (`seq`),
  UNIQUE KEY `certification_items_id` (`tenantId`,`id`),
  KEY `certification_items_by_certificationId` (`tenantId`,`certificationId`,`seq`),
  CONSTRAINT `certification_items_certificationId_fk` FOREIGN KEY (`tenantId`, `certificationId`) REFERENCES `certifications` (`tenantId`, `id`) ON DELETE NO ACTION ON UPDATE NO ACTION
) ENGINE=InnoDB AUTO_INCREMENT=7 DEFAULT CHARSET=latin1 COLLATE=latin1_swedish_ci;
INSERT INTO certification_items VALUES (1, 'ten_77bd4a1f14e4664e412c41bdc35b', 'cti_47a240739ac29975b589efa1c146', 'crt_a0f32792d5d19c21f6deb29d20e5', 'usr_4b7f48cd6d5639f861e601464c24', 'Admin', 'admin@example.com', NULL, NULL, 'GLOBAL_ADMIN', NULL, '[{\"kind\":\"ADMIN_WITHOUT_SECOND_FACTOR\",\"message\":\"This admin signs in with a password alone.\",\"sentence\":{\"code\":\"PASSWORD_ALONE\",\"parameters\":{}}}]', 'UNDECIDABLE', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO certification_items VALUES (2, 'ten_77bd4a1f14e4664e412c41bdc35b', 'cti_eed1283d01ea41ab270a38b6d219', 'crt_a0f32792d5d19c21f6deb29d20e5', 'usr_54e49d7debf2c71426c605ab76b3', 'lead', 'lead@example.com', 'wsp_a166cdd6b17c487ef57a57ed78f7', 'Y2K', 'ADMIN', NULL, '[]', 'UNDECIDED', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO certification_items VALUES (3, 'ten_77bd4a1f14e4664e412c41bdc35b', 'cti_94a29fd9e7c552560bb28ea6d086', 'crt_a0f32792d5d19c21f6deb29d20e5', 'usr_5d6f5473338088fed28a6f497e07', 'owner', 'owner@example.com', 'wsp_a166cdd6b17c487ef57a57ed78f7', 'Y2K', 'MEMBER', NULL, '[]', 'UNDECIDED', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO certification_items VALUES (4, 'ten_77bd4a1f14e4664e412c41bdc35b', 'cti_9fccd6c6a0178001bbca80988fb9', 'crt_a0f32792d5d19c21f6deb29d20e5', 'usr_5d6f5473338088fed28a6f497e07', 'owner', 'owner@example.com', 'wsp_a166cdd6b17c487ef57a57ed78f7', 'Y2K', 'WORKSPACE_ROLE', 1783675200397, '[]', 'UNDECIDED', NULL, NULL, NULL, NULL, NULL, 'rol_6e0ff575170e5c14e4e4280a5605', 'helper', NULL, NULL);
INSERT INTO certification_items VALUES (5, 'ten_77bd4a1f14e4664e412c41bdc35b', 'cti_d04cddeaf9234a5111b12f3c3d85', 'crt_a0f32792d5d19c21f6deb29d20e5', 'usr_e679d56b98c00441d4554a8befa6', 'member', 'member@example.com', 'wsp_a166cdd6b17c487ef57a57ed78f7', 'Y2K', 'ADMIN', 1783675200397, '[{\"kind\":\"ADMIN_WITHOUT_SECOND_FACTOR\",\"message\":\"This admin signs in with a password alone.\",\"sentence\":{\"code\":\"PASSWORD_ALONE\",\"parameters\":{}}}]', 'UNDECIDED', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO certification_items VALUES (6, 'ten_77bd4a1f14e4664e412c41bdc35b', 'cti_6411f42f551df91b792b38a53feb', 'crt_a0f32792d5d19c21f6deb29d20e5', 'usr_6186f2b0c33af81fa5a26cac2409', 'Sample runner', '', 'wsp_a166cdd6b17c487ef57a57ed78f7', 'Y2K', 'MEMBER', NULL, '[]', 'UNDECIDED', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL);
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
  `auditHead` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL,
  PRIMARY KEY (`seq`),
  UNIQUE KEY `certifications_id` (`tenantId`,`id`),
  KEY `certifications_by_tenantId` (`tenantId`,`seq`)
) ENGINE=InnoDB AUTO_INCREMENT=2 DEFAULT CHARSET=latin1 COLLATE=latin1_swedish_ci;
INSERT INTO certifications VALUES (1, 'ten_77bd4a1f14e4664e412c41bdc35b', 'crt_a0f32792d5d19c21f6deb29d20e5', 1781083200397, NULL, 'usr_4b7f48cd6d5639f861e601464c24', 1781083200397, 'usr_4b7f48cd6d5639f861e601464c24', 'Admin', 'c26b21a8a87a8f090acb5da7060a951ea865c4706b8b4966e9ccb1e41db7bb69');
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
) ENGINE=InnoDB AUTO_INCREMENT=47 DEFAULT CHARSET=latin1 COLLATE=latin1_swedish_ci;
INSERT INTO changes VALUES (1, 'ten_77bd4a1f14e4664e412c41bdc35b', 'RIGHTS', '', NULL, NULL, NULL, 1781083200397);
INSERT INTO changes VALUES (2, 'ten_77bd4a1f14e4664e412c41bdc35b', 'RIGHTS', '', NULL, NULL, NULL, 1781083200397);
INSERT INTO changes VALUES (3, 'ten_77bd4a1f14e4664e412c41bdc35b', 'RIGHTS', '', NULL, NULL, NULL, 1781083200397);
INSERT INTO changes VALUES (4, 'ten_77bd4a1f14e4664e412c41bdc35b', 'RIGHTS', '', NULL, NULL, NULL, 1781083200397);
INSERT INTO changes VALUES (5, 'ten_77bd4a1f14e4664e412c41bdc35b', 'ACCESS', 'usr_54e49d7debf2c71426c605ab76b3', NULL, NULL, NULL, 1781083200397);
INSERT INTO changes VALUES (6, 'ten_77bd4a1f14e4664e412c41bdc35b', 'RIGHTS', '', NULL, NULL, NULL, 1781083200397);
INSERT INTO changes VALUES (7, 'ten_77bd4a1f14e4664e412c41bdc35b', 'ACCESS', 'usr_5d6f5473338088fed28a6f497e07', NULL, NULL, NULL, 1781083200397);
INSERT INTO changes VALUES (8, 'ten_77bd4a1f14e4664e412c41bdc35b', 'RIGHTS', '', NULL, NULL, NULL, 1781083200397);
INSERT INTO changes VALUES (9, 'ten_77bd4a1f14e4664e412c41bdc35b', 'ACCESS', 'usr_e679d56b98c00441d4554a8befa6', NULL, NULL, NULL, 1781083200397);
INSERT INTO changes VALUES (10, 'ten_77bd4a1f14e4664e412c41bdc35b', 'RIGHTS', '', NULL, NULL, NULL, 1781083200397);
INSERT INTO changes VALUES (11, 'ten_77bd4a1f14e4664e412c41bdc35b', 'ACCESS', '', NULL, NULL, NULL, 1781083200397);
INSERT INTO changes VALUES (12, 'ten_77bd4a1f14e4664e412c41bdc35b', 'RIGHTS', '', NULL, NULL, NULL, 1781083200397);
INSERT INTO changes VALUES (13, 'ten_77bd4a1f14e4664e412c41bdc35b', 'RIGHTS', '', NULL, NULL, NULL, 1781083200397);
INSERT INTO changes VALUES (14, 'ten_77bd4a1f14e4664e412c41bdc35b', 'RIGHTS', '', NULL, NULL, NULL, 1781083200397);
INSERT INTO changes VALUES (15, 'ten_77bd4a1f14e4664e412c41bdc35b', 'EXECUTION', 'exe_b3e04da6ac9dc38cfcd15b3e48cc', 'wsp_a166cdd6b17c487ef57a57ed78f7', 'pip_35e2cb945b6c93fbeffecba0f506', 'QUEUED', 1781083200397);
INSERT INTO changes VALUES (16, 'ten_77bd4a1f14e4664e412c41bdc35b', 'EXECUTION', 'exe_b3e04da6ac9dc38cfcd15b3e48cc', 'wsp_a166cdd6b17c487ef57a57ed78f7', 'pip_35e2cb945b6c93fbeffecba0f506', 'RUNNING', 1781083200397);
INSERT INTO changes VALUES (17, 'ten_77bd4a1f14e4664e412c41bdc35b', 'EXECUTION', 'exe_b3e04da6ac9dc38cfcd15b3e48cc', 'wsp_a166cdd6b17c487ef57a57ed78f7', 'pip_35e2cb945b6c93fbeffecba0f506', 'FAILURE', 1781083200397);
INSERT INTO changes VALUES (18, 'ten_77bd4a1f14e4664e412c41bdc35b', 'EXECUTION', 'exe_b34f1024d0ba87cc70edc1299224', 'wsp_a166cdd6b17c487ef57a57ed78f7', 'pip_35e2cb945b6c93fbeffecba0f506', 'QUEUED', 1781083200397);
INSERT INTO changes VALUES (19, 'ten_77bd4a1f14e4664e412c41bdc35b', 'EXECUTION', 'exe_b34f1024d0ba87cc70edc1299224', 'wsp_a166cdd6b17c487ef57a57ed78f7', 'pip_35e2cb945b6c93fbeffecba0f506', 'RUNNING', 1781083200397);
INSERT INTO changes VALUES (20, 'ten_77bd4a1f14e4664e412c41bdc35b', 'EXECUTION', 'exe_b34f1024d0ba87cc70edc1299224', 'wsp_a166cdd6b17c487ef57a57ed78f7', 'pip_35e2cb945b6c93fbeffecba0f506', 'SUCCESS', 1781083200397);
INSERT INTO changes VALUES (21, 'ten_77bd4a1f14e4664e412c41bdc35b', 'ACCESS', 'usr_6186f2b0c33af81fa5a26cac2409', NULL, NULL, NULL, 1781083200397);
INSERT INTO changes VALUES (22, 'ten_77bd4a1f14e4664e412c41bdc35b', 'RIGHTS', '', NULL, NULL, NULL, 1781083200397);
INSERT INTO changes VALUES (23, 'ten_77bd4a1f14e4664e412c41bdc35b', 'RIGHTS', '', NULL, NULL, NULL, 1781083200397);
INSERT INTO changes VALUES (24, 'ten_77bd4a1f14e4664e412c41bdc35b', 'RIGHTS', '', NULL, NULL, NULL, 1781083200397);
INSERT INTO changes VALUES (25, 'ten_77bd4a1f14e4664e412c41bdc35b', 'ACCESS', 'usr_e679d56b98c00441d4554a8befa6', NULL, NULL, NULL, 1781083200397);
INSERT INTO changes VALUES (26, 'ten_77bd4a1f14e4664e412c41bdc35b', 'RIGHTS', '', NULL, NULL, NULL, 1781083200397);
INSERT INTO changes VALUES (27, 'ten_77bd4a1f14e4664e412c41bdc35b', 'ACCESS', '', NULL, NULL, NULL, 1781083200397);
INSERT INTO changes VALUES (28, 'ten_77bd4a1f14e4664e412c41bdc35b', 'RIGHTS', '', NULL, NULL, NULL, 1781083200397);
INSERT INTO changes VALUES (29, 'ten_77bd4a1f14e4664e412c41bdc35b', 'ACCESS', 'usr_5d6f5473338088fed28a6f497e07', NULL, NULL, NULL, 1781083200397);
INSERT INTO changes VALUES (30, 'ten_77bd4a1f14e4664e412c41bdc35b', 'RIGHTS', '', NULL, NULL, NULL, 1781083200397);
INSERT INTO changes VALUES (31, 'ten_77bd4a1f14e4664e412c41bdc35b', 'RIGHTS', '', NULL, NULL, NULL, 1781083200397);
INSERT INTO changes VALUES (32, 'ten_77bd4a1f14e4664e412c41bdc35b', 'RIGHTS', '', NULL, NULL, NULL, 1781083200397);
INSERT INTO changes VALUES (33, 'ten_77bd4a1f14e4664e412c41bdc35b', 'RIGHTS', '', NULL, NULL, NULL, 1781083200397);
INSERT INTO changes VALUES (34, 'ten_77bd4a1f14e4664e412c41bdc35b', 'RIGHTS', '', NULL, NULL, NULL, 1781083200397);
INSERT INTO changes VALUES (35, 'ten_77bd4a1f14e4664e412c41bdc35b', 'RIGHTS', '', NULL, NULL, NULL, 1781083200397);
INSERT INTO changes VALUES (36, 'ten_77bd4a1f14e4664e412c41bdc35b', 'ACCESS', 'usr_c9c522e5197be2f3d8b20fba0a15', NULL, NULL, NULL, 1781083200397);
INSERT INTO changes VALUES (37, 'ten_77bd4a1f14e4664e412c41bdc35b', 'RIGHTS', '', NULL, NULL, NULL, 1781083200397);
INSERT INTO changes VALUES (38, 'ten_77bd4a1f14e4664e412c41bdc35b', 'ACCESS', 'usr_c9c522e5197be2f3d8b20fba0a15', NULL, NULL, NULL, 1781083200397);
INSERT INTO changes VALUES (39, 'ten_77bd4a1f14e4664e412c41bdc35b', 'RIGHTS', '', NULL, NULL, NULL, 1781083200397);
INSERT INTO changes VALUES (40, 'ten_77bd4a1f14e4664e412c41bdc35b', 'RIGHTS', '', NULL, NULL, NULL, 1781083200397);
INSERT INTO changes VALUES (41, 'ten_77bd4a1f14e4664e412c41bdc35b', 'RIGHTS', '', NULL, NULL, NULL, 1781083200397);
INSERT INTO changes VALUES (42, 'ten_77bd4a1f14e4664e412c41bdc35b', 'RIGHTS', '', NULL, NULL, NULL, 1781083200397);
INSERT INTO changes VALUES (43, 'ten_77bd4a1f14e4664e412c41bdc35b', 'RIGHTS', '', NULL, NULL, NULL, 1781083200397);
INSERT INTO changes VALUES (44, 'ten_77bd4a1f14e4664e412c41bdc35b', 'RIGHTS', '', NULL, NULL, NULL, 1781083200397);
INSERT INTO changes VALUES (45, 'ten_77bd4a1f14e4664e412c41bdc35b', 'ACCESS', 'usr_b6eb7299c0e6df385396f2bcc71c', NULL, NULL, NULL, 1781083200397);
INSERT INTO changes VALUES (46, 'ten_77bd4a1f14e4664e412c41bdc35b', 'RIGHTS', '', NULL, NULL, NULL, 1781083200397);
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
INSERT INTO credentials VALUES (1, 'ten_77bd4a1f14e4664e412c41bdc35b', 'crd_1ef290af80c5ce6b9c33b4fcc99a', 'usr_4b7f48cd6d5639f861e601464c24', 'SESSION', 'f120071513bca6116bfd571cba9468476bd3ad054ae4a07a3477f49391dab0e2', '', NULL, 1781083200397, 1781126400397, 1781083200397, NULL, '', NULL, NULL, NULL, NULL);
INSERT INTO credentials VALUES (2, 'ten_77bd4a1f14e4664e412c41bdc35b', 'crd_86c3009df935b4e53543fb48566e', 'usr_54e49d7debf2c71426c605ab76b3', 'SESSION', '9db946a8087ee8398d7470df7c6bfbfce7b189e22e8aa68c77743ff223474068', '', NULL, 1781083200397, 1781126400397, 1781083200397, NULL, '', NULL, NULL, NULL, NULL);
INSERT INTO credentials VALUES (3, 'ten_77bd4a1f14e4664e412c41bdc35b', 'crd_1394544c96f6a18e8b5c0fb7583e', 'usr_5d6f5473338088fed28a6f497e07', 'SESSION', '0ecc96501119537bb883650c0147c07b9d49933dfcf856efd2fa0b78face911e', '', NULL, 1781083200397, 1781126400397, 1781083200397, NULL, '', NULL, NULL, NULL, NULL);
INSERT INTO credentials VALUES (6, 'ten_77bd4a1f14e4664e412c41bdc35b', 'tok_598ef985880c56c70e39a89c7190', 'usr_6186f2b0c33af81fa5a26cac2409', 'API_TOKEN', 'a21610b75f2fa7aac061c372dd8ae74b413353f714e5cc90b77a5ef042ed6305', 'Sample', 'usr_54e49d7debf2c71426c605ab76b3', 1781083200397, NULL, 1781083200397, NULL, 'sample', '{\"permissions\":[\"PIPELINE_LIST\"],\"workspaceIds\":[\"wsp_a166cdd6b17c487ef57a57ed78f7\"]}', '127.0.0.1', NULL, NULL);
INSERT INTO credentials VALUES (7, 'ten_77bd4a1f14e4664e412c41bdc35b', 'tok_627ad9bb6359ca7078fb6280046f', 'usr_5d6f5473338088fed28a6f497e07', 'API_TOKEN', '26c06f29d5530938d77cacf0847c90b85694596ed2b5723b5e1781dbe0b550af', 'Limited', NULL, 1781083200397, NULL, 1781083200397, NULL, 'limited', '{\"permissions\":[\"CASE_LIST\"],\"workspaceIds\":null}', '127.0.0.1', NULL, NULL);
INSERT INTO credentials VALUES (8, 'ten_77bd4a1f14e4664e412c41bdc35b', 'crd_d4d2da39b6d94cff873de3359d3f', 'usr_c9c522e5197be2f3d8b20fba0a15', 'INVITATION', '99fcad2aeda93624e49a8bd9483abb8a3b619f4da24427bb0e92cdf843f48c92', '', 'usr_4b7f48cd6d5639f861e601464c24', 1781083200397, 1781688000397, NULL, NULL, '', NULL, NULL, NULL, NULL);
INSERT INTO credentials VALUES (9, 'ten_77bd4a1f14e4664e412c41bdc35b', 'tok_631a2d15df7a708010ccc9223844', 'usr_5d6f5473338088fed28a6f497e07', 'API_TOKEN', '93e9256215c3429c8a8158ff7b3298a05aa1fca19eec849f50613f289ee7dbbb', 'Sample', NULL, 1781083200397, NULL, 1781083200397, NULL, 'sample', NULL, '127.0.0.1', NULL, NULL);
INSERT INTO credentials VALUES (10, 'ten_77bd4a1f14e4664e412c41bdc35b', 'crd_5e9411159fdfff4039e0a2ab0ebc', 'usr_5d6f5473338088fed28a6f497e07', 'SSO_CODE', '7fcecf11442d527d4ba530cee17cfe0b825da5d04a14b4c4ec6d43d5dcfb2115', '', NULL, 1781083200397, 1781083260397, NULL, NULL, '', NULL, NULL, NULL, NULL);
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
  KEY `deliveries_subjectId` (`tenantId`,`subjectId`),
  CONSTRAINT `deliveries_receiverId_fk` FOREIGN KEY (`tenantId`, `receiverId`) REFERENCES `receivers` (`tenantId`, `id`) ON DELETE CASCADE ON UPDATE NO ACTION
) ENGINE=InnoDB AUTO_INCREMENT=18 DEFAULT CHARSET=latin1 COLLATE=latin1_swedish_ci;
INSERT INTO deliveries VALUES (1, 'ten_77bd4a1f14e4664e412c41bdc35b', 'dlv_ca35b7918f468bd847b9687f2230', 'rcv_57a7b31e36f6d79ef59c13638fe7', 'rcv_57a7b31e36f6d79ef59c13638fe7', 'exe_b3e04da6ac9dc38cfcd15b3e48cc', 'SENT', 1, NULL, 1781083200397, NULL, 1781083200397, '', NULL, NULL);
INSERT INTO deliveries VALUES (2, 'ten_77bd4a1f14e4664e412c41bdc35b', 'lnk_b43c8f073a60d52579221ad83cfc', 'usr_54e49d7debf2c71426c605ab76b3', NULL, 'usr_54e49d7debf2c71426c605ab76b3', 'SENT', 1, NULL, 1781083200397, NULL, 1781083200397, '', 'secondFactorAdded', NULL);
INSERT INTO deliveries VALUES (3, 'ten_77bd4a1f14e4664e412c41bdc35b', 'lnk_40872321ff6851cad220db887397', 'usr_e679d56b98c00441d4554a8befa6', NULL, 'wsp_a166cdd6b17c487ef57a57ed78f7', 'PENDING', 0, NULL, 1781083200397, 1783416000397, NULL, '', 'roleEndsSoon', 'NOTICE');
INSERT INTO deliveries VALUES (4, 'ten_77bd4a1f14e4664e412c41bdc35b', 'lnk_a97807ef9a0f376f79196608b047', 'req_a9d07f0a17910e7f3be0484c1f16', NULL, 'req_a9d07f0a17910e7f3be0484c1f16', 'WITHHELD', 0, 'Each of those whom it concerns gets their own.', 1781083200397, NULL, 1781083200397, 'eachofthosewhomitconcernsgetstheirown.', 'newRequest', NULL);
INSERT INTO deliveries VALUES (5, 'ten_77bd4a1f14e4664e412c41bdc35b', 'lnk_a345c462e7d974871d8668959716', 'usr_5d6f5473338088fed28a6f497e07', NULL, 'req_a9d07f0a17910e7f3be0484c1f16', 'PENDING', 0, NULL, 1781083200397, 1781688000397, NULL, '', 'requestLapsed', 'NOTICE');
INSERT INTO deliveries VALUES (6, 'ten_77bd4a1f14e4664e412c41bdc35b', 'lnk_08637039910be05454c0244db2f0', 'usr_5d6f5473338088fed28a6f497e07', NULL, 'ras_9d4a8081016844e557f5d53b91e4', 'PENDING', 0, NULL, 1781083200397, 1783416000397, NULL, '', 'roleEndsSoon', 'NOTICE');
INSERT INTO deliveries VALUES (7, 'ten_77bd4a1f14e4664e412c41bdc35b', 'lnk_e963b544a39b13df081c48097eab', 'crt_a0f32792d5d19c21f6deb29d20e5', NULL, 'crt_a0f32792d5d19c21f6deb29d20e5', 'WITHHELD', 0, 'Each of those whom it concerns gets their own.', 1781083200397, NULL, 1781083200397, 'eachofthosewhomitconcernsgetstheirown.', 'newCertification', NULL);
INSERT INTO deliveries VALUES (8, 'ten_77bd4a1f14e4664e412c41bdc35b', 'lnk_41cd293fc84b223667d399956cd3', 'usr_4b7f48cd6d5639f861e601464c24', NULL, 'crt_a0f32792d5d19c21f6deb29d20e5', 'SENT', 1, NULL, 1781083200397, NULL, 1781083200397, '', 'certificationClosed', NULL);
INSERT INTO deliveries VALUES (9, 'ten_77bd4a1f14e4664e412c41bdc35b', 'lnk_cabc28f9dddf950ad4f4c6a9c4f7', 'stp_b08bf74a56c08689438bc61bfbd3', NULL, 'stp_b08bf74a56c08689438bc61bfbd3', 'WITHHELD', 0, 'Each of those whom it concerns gets their own.', 1781083200397, NULL, 1781083200397, 'eachofthosewhomitconcernsgetstheirown.', 'somethingStopped', NULL);
INSERT INTO deliveries VALUES (10, 'ten_77bd4a1f14e4664e412c41bdc35b', 'lnk_76059e76fe764f3e849dfc00bb22', 'usr_c9c522e5197be2f3d8b20fba0a15', NULL, 'crd_d4d2da39b6d94cff873de3359d3f', 'SENT', 1, NULL, 1781083200397, NULL, 1781083200397, '', NULL, NULL);
INSERT INTO deliveries VALUES (11, 'ten_77bd4a1f14e4664e412c41bdc35b', 'lnk_4a5d9d958a55f4b368b5f2049d15', 'usr_c9c522e5197be2f3d8b20fba0a15', NULL, 'ras_2667bd3174191a13ffee5b977428', 'PENDING', 0, NULL, 1781083200397, 1783416000397, NULL, '', 'roleEndsSoon', 'NOTICE');
INSERT INTO deliveries VALUES (12, 'ten_77bd4a1f14e4664e412c41bdc35b', 'lnk_87b049ac4426194e39a09380d94a', 'usr_54e49d7debf2c71426c605ab76b3', NULL, 'req_a9d07f0a17910e7f3be0484c1f16', 'SENT', 1, NULL, 1781083200397, NULL, 1781083200397, '', 'requestWaits', NULL);
INSERT INTO deliveries VALUES (13, 'ten_77bd4a1f14e4664e412c41bdc35b', 'lnk_94d06e8497b59bfe98717bfdd42a', 'usr_e679d56b98c00441d4554a8befa6', NULL, 'req_a9d07f0a17910e7f3be0484c1f16', 'WITHHELD', 0, 'It no longer concerns the user.', 1781083200397, NULL, 1781083200397, 'itnolongerconcernstheuser.', 'requestWaits', NULL);
INSERT INTO deliveries VALUES (14, 'ten_77bd4a1f14e4664e412c41bdc35b', 'lnk_21a022104f1a041bec4fc1860fe8', 'usr_4b7f48cd6d5639f861e601464c24', NULL, 'crt_a0f32792d5d19c21f6deb29d20e5', 'WITHHELD', 0, 'It no longer concerns the user.', 1781083200397, NULL, 1781083200397, 'itnolongerconcernstheuser.', 'itemsWait', NULL);
INSERT INTO deliveries VALUES (15, 'ten_77bd4a1f14e4664e412c41bdc35b', 'lnk_8eda036d32e4f963980965264561', 'usr_54e49d7debf2c71426c605ab76b3', NULL, 'crt_a0f32792d5d19c21f6deb29d20e5', 'WITHHELD', 0, 'It no longer concerns the user.', 1781083200397, NULL, 1781083200397, 'itnolongerconcernstheuser.', 'itemsWait', NULL);
INSERT INTO deliveries VALUES (16, 'ten_77bd4a1f14e4664e412c41bdc35b', 'lnk_0ddaa13eda346e09c61adfda75be', 'usr_e679d56b98c00441d4554a8befa6', NULL, 'stp_b08bf74a56c08689438bc61bfbd3', 'WITHHELD', 0, 'It no longer concerns the user.', 1781083200397, NULL, 1781083200397, 'itnolongerconcernstheuser.', 'stoppedWorking', NULL);
INSERT INTO deliveries VALUES (17, 'ten_77bd4a1f14e4664e412c41bdc35b', 'lnk_93f775ec95d32801ba8bb110262e', 'usr_54e49d7debf2c71426c605ab76b3', NULL, 'stp_b08bf74a56c08689438bc61bfbd3', 'SENT', 1, NULL, 1781083200397, NULL, 1781083200397, '', 'stoppedWorking', NULL);
CREATE TABLE `directory_emails` (
  `seq` bigint(20) NOT NULL AUTO_INCREMENT,
  `tenantId` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `userId` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `address` varchar(254) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `emailJson` mediumtext CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  PRIMARY KEY (`seq`),
  KEY `directory_emails_userId` (`tenantId`,`userId`),
  KEY `directory_emails_address` (`tenantId`,`address`),
  CONSTRAINT `directory_emails_userId_fk` FOREIGN KEY (`tenantId`, `userId`) REFERENCES `users` (`tenantId`, `id`) ON DELETE NO ACTION ON UPDATE NO ACTION
) ENGINE=InnoDB AUTO_INCREMENT=2 DEFAULT CHARSET=latin1 COLLATE=latin1_swedish_ci;
INSERT INTO directory_emails VALUES (1, 'ten_77bd4a1f14e4664e412c41bdc35b', 'usr_b6eb7299c0e6df385396f2bcc71c', 'listed@example.com', '{\"value\":\"listed@example.com\",\"type\":\"work\",\"primary\":true}');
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
  `displayNameIs` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL,
  `followsUserName` int(11) DEFAULT NULL,
  PRIMARY KEY (`seq`),
  UNIQUE KEY `directory_entries_userId` (`tenantId`,`userId`),
  UNIQUE KEY `directory_entries_userNameHash` (`tenantId`,`userNameHash`),
  KEY `directory_entries_externalId` (`tenantId`,`externalId`),
  CONSTRAINT `directory_entries_userId_fk` FOREIGN KEY (`tenantId`, `userId`) REFERENCES `users` (`tenantId`, `id`) ON DELETE NO ACTION ON UPDATE NO ACTION
) ENGINE=InnoDB AUTO_INCREMENT=2 DEFAULT CHARSET=latin1 COLLATE=latin1_swedish_ci;
INSERT INTO directory_entries VALUES (1, 'ten_77bd4a1f14e4664e412c41bdc35b', 'usr_b6eb7299c0e6df385396f2bcc71c', NULL, NULL, NULL, NULL, NULL, NULL, 0, NULL, 1);
CREATE TABLE `directory_groups` (
  `seq` bigint(20) NOT NULL AUTO_INCREMENT,
  `tenantId` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `id` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `name` varchar(1000) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `nameHash` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `externalId` varchar(254) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL,
  `createdAt` bigint(20) NOT NULL,
  `updatedAt` bigint(20) NOT NULL,
  `searchText` mediumtext CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  PRIMARY KEY (`seq`),
  UNIQUE KEY `directory_groups_id` (`tenantId`,`id`),
  UNIQUE KEY `directory_groups_nameHash` (`tenantId`,`nameHash`),
  KEY `directory_groups_externalId` (`tenantId`,`externalId`),
  KEY `directory_groups_by_tenantId` (`tenantId`,`seq`)
) ENGINE=InnoDB AUTO_INCREMENT=2 DEFAULT CHARSET=latin1 COLLATE=latin1_swedish_ci;
INSERT INTO directory_groups VALUES (1, 'ten_77bd4a1f14e4664e412c41bdc35b', 'grp_9a52e8f1305997357953cf89abf1', 'Sample', 'af2bdbe1aa9b6ec1e2ade1d694f41fc71a831d0268e9891562113d8a62add1bf', NULL, 1781083200397, 1781083200397, 'sample');
CREATE TABLE `directory_suspensions` (
  `seq` bigint(20) NOT NULL AUTO_INCREMENT,
  `tenantId` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `userId` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `statusWithout` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  PRIMARY KEY (`seq`),
  UNIQUE KEY `directory_suspensions_userId` (`tenantId`,`userId`),
  CONSTRAINT `directory_suspensions_userId_fk` FOREIGN KEY (`tenantId`, `userId`) REFERENCES `users` (`tenantId`, `id`) ON DELETE NO ACTION ON UPDATE NO ACTION
) ENGINE=InnoDB AUTO_INCREMENT=2 DEFAULT CHARSET=latin1 COLLATE=latin1_swedish_ci;
INSERT INTO directory_suspensions VALUES (1, 'ten_77bd4a1f14e4664e412c41bdc35b', 'usr_b6eb7299c0e6df385396f2bcc71c', 'INVITED');
CREATE TABLE `execution_cases` (
  `seq` bigint(20) NOT NULL AUTO_INCREMENT,
  `tenantId` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `executionId` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `versionsJson` mediumtext CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  PRIMARY KEY (`seq`),
  UNIQUE KEY `execution_cases_executionId` (`tenantId`,`executionId`),
  CONSTRAINT `execution_cases_executionId_fk` FOREIGN KEY (`tenantId`, `executionId`) REFERENCES `executions` (`tenantId`, `id`) ON DELETE CASCADE ON UPDATE NO ACTION
) ENGINE=InnoDB AUTO_INCREMENT=3 DEFAULT CHARSET=latin1 COLLATE=latin1_swedish_ci;
INSERT INTO execution_cases VALUES (1, 'ten_77bd4a1f14e4664e412c41bdc35b', 'exe_b3e04da6ac9dc38cfcd15b3e48cc', '[1]');
INSERT INTO execution_cases VALUES (2, 'ten_77bd4a1f14e4664e412c41bdc35b', 'exe_b34f1024d0ba87cc70edc1299224', '[1]');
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
INSERT INTO execution_inputs VALUES (1, 'ten_77bd4a1f14e4664e412c41bdc35b', 'exe_b34f1024d0ba87cc70edc1299224', 'e5a6d16b080dad8065b55fb195c8020a7263c50eef898d6c754425960f3a6e6c');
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
  KEY `executions_by_starterId` (`tenantId`,`originId`,`seq`),
  CONSTRAINT `executions_pipelineId_fk` FOREIGN KEY (`tenantId`, `pipelineId`) REFERENCES `pipelines` (`tenantId`, `id`) ON DELETE CASCADE ON UPDATE NO ACTION
) ENGINE=InnoDB AUTO_INCREMENT=3 DEFAULT CHARSET=latin1 COLLATE=latin1_swedish_ci;
INSERT INTO executions VALUES (1, 'ten_77bd4a1f14e4664e412c41bdc35b', 'exe_b3e04da6ac9dc38cfcd15b3e48cc', 'wsp_a166cdd6b17c487ef57a57ed78f7', 'pip_35e2cb945b6c93fbeffecba0f506', 'FAILURE', 'GATEKEEPER', 'gat_0a9509e9d5590aebc2a8871675f0', 'usr_5d6f5473338088fed28a6f497e07', 'usr_5d6f5473338088fed28a6f497e07', 'Sample', 1781083200397, 1781083200397, 1781083200397, NULL, NULL, NULL, NULL);
INSERT INTO executions VALUES (2, 'ten_77bd4a1f14e4664e412c41bdc35b', 'exe_b34f1024d0ba87cc70edc1299224', 'wsp_a166cdd6b17c487ef57a57ed78f7', 'pip_35e2cb945b6c93fbeffecba0f506', 'SUCCESS', 'PERSON', NULL, 'usr_5d6f5473338088fed28a6f497e07', 'usr_5d6f5473338088fed28a6f497e07', NULL, 1781083200397, 1781083200397, 1781083200397, '[{\"name\":\"commit\",\"value\":\"4f2a\"}]', 1, 0, 0);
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
INSERT INTO gatekeeper_calls VALUES (1, 'ten_77bd4a1f14e4664e412c41bdc35b', 'cal_da86b415236488b6a15eefd61f13', 'gat_0a9509e9d5590aebc2a8871675f0', 'af2bdbe1aa9b6ec1e2ade1d694f41fc71a831d0268e9891562113d8a62add1bf', '[\"exe_b3e04da6ac9dc38cfcd15b3e48cc\"]', 1781083200397, NULL);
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
INSERT INTO gatekeeper_pipelines VALUES (1, 'ten_77bd4a1f14e4664e412c41bdc35b', 'gat_0a9509e9d5590aebc2a8871675f0', 'pip_35e2cb945b6c93fbeffecba0f506', 0);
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
INSERT INTO gatekeeper_receivers VALUES (1, 'ten_77bd4a1f14e4664e412c41bdc35b', 'gat_0a9509e9d5590aebc2a8871675f0', 'rcv_57a7b31e36f6d79ef59c13638fe7', 0);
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
INSERT INTO gatekeepers VALUES (1, 'ten_77bd4a1f14e4664e412c41bdc35b', 'gat_0a9509e9d5590aebc2a8871675f0', 'Sample Gatekeeper', 2, 1781083200397, 1781083200397, 'usr_5d6f5473338088fed28a6f497e07', 'G-Y2K-A5923', NULL, 'wsp_a166cdd6b17c487ef57a57ed78f7', '3285c1f440fb29b3cd5a80c762c4acd6e86bda58f4d713aed7ab12ab0f51a2ca', 1781083200397, 'usr_5d6f5473338088fed28a6f497e07', 'samplegatekeeper\ng-y2k-a5923', 'sample gatekeeper', 'samplegatekeeper\ng-y2k-a5923', NULL, NULL, NULL, NULL);
CREATE TABLE `group_mappings` (
  `seq` bigint(20) NOT NULL AUTO_INCREMENT,
  `tenantId` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `id` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `groupId` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `role` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `workspaceId` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL,
  `roleId` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL,
  `makerId` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `createdAt` bigint(20) NOT NULL,
  PRIMARY KEY (`seq`),
  UNIQUE KEY `group_mappings_id` (`tenantId`,`id`),
  KEY `group_mappings_groupId` (`tenantId`,`groupId`),
  KEY `group_mappings_roleId` (`tenantId`,`roleId`),
  KEY `group_mappings_by_tenantId` (`tenantId`,`seq`),
  CONSTRAINT `group_mappings_groupId_fk` FOREIGN KEY (`tenantId`, `groupId`) REFERENCES `directory_groups` (`tenantId`, `id`) ON DELETE NO ACTION ON UPDATE NO ACTION,
  CONSTRAINT `group_mappings_roleId_fk` FOREIGN KEY (`tenantId`, `roleId`) REFERENCES `roles` (`tenantId`, `id`) ON DELETE NO ACTION ON UPDATE NO ACTION
) ENGINE=InnoDB AUTO_INCREMENT=2 DEFAULT CHARSET=latin1 COLLATE=latin1_swedish_ci;
INSERT INTO group_mappings VALUES (1, 'ten_77bd4a1f14e4664e412c41bdc35b', 'map_59eb2a1e86a8335bc4c624bfd179', 'grp_9a52e8f1305997357953cf89abf1', 'GLOBAL_ADMIN', NULL, NULL, 'usr_4b7f48cd6d5639f861e601464c24', 1781083200397);
CREATE TABLE `group_members` (
  `seq` bigint(20) NOT NULL AUTO_INCREMENT,
  `tenantId` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `groupId` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `userId` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  PRIMARY KEY (`seq`),
  UNIQUE KEY `group_members_userId_groupId` (`tenantId`,`userId`,`groupId`),
  KEY `group_members_by_groupId` (`tenantId`,`groupId`,`seq`),
  CONSTRAINT `group_members_groupId_fk` FOREIGN KEY (`tenantId`, `groupId`) REFERENCES `directory_groups` (`tenantId`, `id`) ON DELETE NO ACTION ON UPDATE NO ACTION,
  CONSTRAINT `group_members_userId_fk` FOREIGN KEY (`tenantId`, `userId`) REFERENCES `users` (`tenantId`, `id`) ON DELETE NO ACTION ON UPDATE NO ACTION
) ENGINE=InnoDB AUTO_INCREMENT=2 DEFAULT CHARSET=latin1 COLLATE=latin1_swedish_ci;
INSERT INTO group_members VALUES (1, 'ten_77bd4a1f14e4664e412c41bdc35b', 'grp_9a52e8f1305997357953cf89abf1', 'usr_b6eb7299c0e6df385396f2bcc71c');
CREATE TABLE `group_roles` (
  `seq` bigint(20) NOT NULL AUTO_INCREMENT,
  `tenantId` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `userId` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `role` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `workspaceId` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL,
  `roleId` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL,
  `byHandUntil` bigint(20) DEFAULT NULL,
  PRIMARY KEY (`seq`),
  KEY `group_roles_userId` (`tenantId`,`userId`),
  CONSTRAINT `group_roles_userId_fk` FOREIGN KEY (`tenantId`, `userId`) REFERENCES `users` (`tenantId`, `id`) ON DELETE NO ACTION ON UPDATE NO ACTION
) ENGINE=InnoDB AUTO_INCREMENT=2 DEFAULT CHARSET=latin1 COLLATE=latin1_swedish_ci;
INSERT INTO group_roles VALUES (1, 'ten_77bd4a1f14e4664e412c41bdc35b', 'usr_b6eb7299c0e6df385396f2bcc71c', 'GLOBAL_ADMIN', NULL, NULL, 0);
CREATE TABLE `keyed_mutations` (
  `seq` bigint(20) NOT NULL AUTO_INCREMENT,
  `tenantId` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `keyHash` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `argumentsHash` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `objectId` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL,
  `createdAt` bigint(20) NOT NULL,
  PRIMARY KEY (`seq`),
  UNIQUE KEY `keyed_mutations_keyHash` (`tenantId`,`keyHash`),
  KEY `keyed_mutations_createdAt` (`createdAt`)
) ENGINE=InnoDB AUTO_INCREMENT=2 DEFAULT CHARSET=latin1 COLLATE=latin1_swedish_ci;
INSERT INTO keyed_mutations VALUES (1, 'ten_77bd4a1f14e4664e412c41bdc35b', '720806d67b12fbd090a8f7230a3f0a3605acd5dbdc3672b52eccb6327844d548', '0faa58c6a52a68c741b34807fc0ec3a4e15b0e999123c040a77d20fd9bb56b88', 'cas_6dfa9f98fe9e72a26d7d0b38323b', 1781083200397);
CREATE TABLE `ledger` (
  `seq` bigint(20) NOT NULL AUTO_INCREMENT,
  `tenantId` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `source` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `subjectId` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `workspaceId` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL,
  `roleId` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL,
  `roleKey` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL,
  `since` bigint(20) NOT NULL,
  `isGone` int(11) NOT NULL,
  `ownerId` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL,
  `status` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL,
  `globalAdminSince` bigint(20) DEFAULT NULL,
  `role` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL,
  `matrixVersionId` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL,
  PRIMARY KEY (`seq`),
  KEY `ledger_subjectId_since` (`tenantId`,`subjectId`,`since`)
) ENGINE=InnoDB AUTO_INCREMENT=33 DEFAULT CHARSET=latin1 COLLATE=latin1_swedish_ci;
INSERT INTO ledger VALUES (1, 'ten_77bd4a1f14e4664e412c41bdc35b', 'tenants', 'ten_77bd4a1f14e4664e412c41bdc35b', NULL, NULL, NULL, 1781083200397, 0, 'usr_4b7f48cd6d5639f861e601464c24', NULL, NULL, NULL, NULL);
INSERT INTO ledger VALUES (2, 'ten_77bd4a1f14e4664e412c41bdc35b', 'users', 'usr_4b7f48cd6d5639f861e601464c24', NULL, NULL, NULL, 1781083200397, 0, NULL, 'ACTIVE', 1781083200397, NULL, NULL);
INSERT INTO ledger VALUES (3, 'ten_77bd4a1f14e4664e412c41bdc35b', 'users', 'usr_54e49d7debf2c71426c605ab76b3', NULL, NULL, NULL, 1781083200397, 0, NULL, 'ACTIVE', NULL, NULL, NULL);
INSERT INTO ledger VALUES (4, 'ten_77bd4a1f14e4664e412c41bdc35b', 'users', 'usr_5d6f5473338088fed28a6f497e07', NULL, NULL, NULL, 1781083200397, 0, NULL, 'ACTIVE', NULL, NULL, NULL);
INSERT INTO ledger VALUES (5, 'ten_77bd4a1f14e4664e412c41bdc35b', 'users', 'usr_e679d56b98c00441d4554a8befa6', NULL, NULL, NULL, 1781083200397, 0, NULL, 'ACTIVE', NULL, NULL, NULL);
INSERT INTO ledger VALUES (6, 'ten_77bd4a1f14e4664e412c41bdc35b', 'users', 'usr_929b92a43ff9f8574cddd1412d83', NULL, NULL, NULL, 1781083200397, 0, NULL, 'ACTIVE', NULL, NULL, NULL);
INSERT INTO ledger VALUES (7, 'ten_77bd4a1f14e4664e412c41bdc35b', 'workspaces', 'wsp_a166cdd6b17c487ef57a57ed78f7', NULL, NULL, NULL, 1781083200397, 0, 'usr_54e49d7debf2c71426c605ab76b3', NULL, NULL, NULL, NULL);
INSERT INTO ledger VALUES (8, 'ten_77bd4a1f14e4664e412c41bdc35b', 'memberships', 'usr_54e49d7debf2c71426c605ab76b3', 'wsp_a166cdd6b17c487ef57a57ed78f7', NULL, NULL, 1781083200397, 0, NULL, NULL, NULL, 'ADMIN', NULL);
INSERT INTO ledger VALUES (9, 'ten_77bd4a1f14e4664e412c41bdc35b', 'memberships', 'usr_5d6f5473338088fed28a6f497e07', 'wsp_a166cdd6b17c487ef57a57ed78f7', NULL, NULL, 1781083200397, 0, NULL, NULL, NULL, 'MEMBER', NULL);
INSERT INTO ledger VALUES (10, 'ten_77bd4a1f14e4664e412c41bdc35b', 'memberships', 'usr_e679d56b98c00441d4554a8befa6', 'wsp_a166cdd6b17c487ef57a57ed78f7', NULL, NULL, 1781083200397, 0, NULL, NULL, NULL, 'MEMBER', NULL);
INSERT INTO ledger VALUES (11, 'ten_77bd4a1f14e4664e412c41bdc35b', 'cases', 'cas_76db8533974b3ba0c3ca324b8c82', NULL, NULL, NULL, 1781083200397, 0, 'usr_5d6f5473338088fed28a6f497e07', NULL, NULL, NULL, NULL);
INSERT INTO ledger VALUES (12, 'ten_77bd4a1f14e4664e412c41bdc35b', 'pipelines', 'pip_35e2cb945b6c93fbeffecba0f506', 'wsp_a166cdd6b17c487ef57a57ed78f7', NULL, NULL, 1781083200397, 0, 'usr_5d6f5473338088fed28a6f497e07', NULL, NULL, NULL, NULL);
INSERT INTO ledger VALUES (13, 'ten_77bd4a1f14e4664e412c41bdc35b', 'receivers', 'rcv_57a7b31e36f6d79ef59c13638fe7', NULL, NULL, NULL, 1781083200397, 0, 'usr_5d6f5473338088fed28a6f497e07', NULL, NULL, NULL, NULL);
INSERT INTO ledger VALUES (14, 'ten_77bd4a1f14e4664e412c41bdc35b', 'plans', 'pln_d4f015bca0feff153db67172d793', 'wsp_a166cdd6b17c487ef57a57ed78f7', NULL, NULL, 1781083200397, 0, 'usr_5d6f5473338088fed28a6f497e07', NULL, NULL, NULL, NULL);
INSERT INTO ledger VALUES (15, 'ten_77bd4a1f14e4664e412c41bdc35b', 'gatekeepers', 'gat_0a9509e9d5590aebc2a8871675f0', 'wsp_a166cdd6b17c487ef57a57ed78f7', NULL, NULL, 1781083200397, 0, 'usr_5d6f5473338088fed28a6f497e07', NULL, NULL, NULL, NULL);
INSERT INTO ledger VALUES (16, 'ten_77bd4a1f14e4664e412c41bdc35b', 'tenants', 'ten_77bd4a1f14e4664e412c41bdc35b', NULL, NULL, NULL, 1781083200397, 0, 'usr_4b7f48cd6d5639f861e601464c24', NULL, NULL, NULL, 'mxv_102551d50818c3c023b8770cf5bb');
INSERT INTO ledger VALUES (17, 'ten_77bd4a1f14e4664e412c41bdc35b', 'cases', 'cas_0ed17dddc98bafe585e2ab1b5c2d', NULL, NULL, NULL, 1781083200397, 0, 'usr_5d6f5473338088fed28a6f497e07', NULL, NULL, NULL, NULL);
INSERT INTO ledger VALUES (18, 'ten_77bd4a1f14e4664e412c41bdc35b', 'cases', 'cas_6dfa9f98fe9e72a26d7d0b38323b', NULL, NULL, NULL, 1781083200397, 0, 'usr_5d6f5473338088fed28a6f497e07', NULL, NULL, NULL, NULL);
INSERT INTO ledger VALUES (19, 'ten_77bd4a1f14e4664e412c41bdc35b', 'receivers', 'rcv_1a7eae816547cf66a9d9a9a74239', NULL, NULL, NULL, 1781083200397, 0, 'usr_5d6f5473338088fed28a6f497e07', NULL, NULL, NULL, NULL);
INSERT INTO ledger VALUES (20, 'ten_77bd4a1f14e4664e412c41bdc35b', 'users', 'usr_6186f2b0c33af81fa5a26cac2409', 'wsp_a166cdd6b17c487ef57a57ed78f7', NULL, NULL, 1781083200397, 0, NULL, 'ACTIVE', NULL, NULL, NULL);
INSERT INTO ledger VALUES (21, 'ten_77bd4a1f14e4664e412c41bdc35b', 'memberships', 'usr_6186f2b0c33af81fa5a26cac2409', 'wsp_a166cdd6b17c487ef57a57ed78f7', NULL, NULL, 1781083200397, 0, NULL, NULL, NULL, 'MEMBER', NULL);
INSERT INTO ledger VALUES (22, 'ten_77bd4a1f14e4664e412c41bdc35b', 'plans', 'pln_935ca2daa91f323d800e859d9f72', 'wsp_a166cdd6b17c487ef57a57ed78f7', NULL, NULL, 1781083200397, 0, 'usr_e679d56b98c00441d4554a8befa6', NULL, NULL, NULL, NULL);
INSERT INTO ledger VALUES (23, 'ten_77bd4a1f14e4664e412c41bdc35b', 'memberships', 'usr_e679d56b98c00441d4554a8befa6', 'wsp_a166cdd6b17c487ef57a57ed78f7', NULL, NULL, 1781083200397, 0, NULL, NULL, NULL, 'ADMIN', NULL);
INSERT INTO ledger VALUES (24, 'ten_77bd4a1f14e4664e412c41bdc35b', 'tenants', 'ten_77bd4a1f14e4664e412c41bdc35b', NULL, NULL, NULL, 1781083200397, 0, 'usr_4b7f48cd6d5639f861e601464c24', NULL, NULL, NULL, 'mxv_43002997b1fba052fffb2207e01a');
INSERT INTO ledger VALUES (25, 'ten_77bd4a1f14e4664e412c41bdc35b', 'role_assignments', 'usr_5d6f5473338088fed28a6f497e07', 'wsp_a166cdd6b17c487ef57a57ed78f7', 'rol_6e0ff575170e5c14e4e4280a5605', 'helper', 1781083200397, 0, NULL, NULL, NULL, NULL, NULL);
INSERT INTO ledger VALUES (26, 'ten_77bd4a1f14e4664e412c41bdc35b', 'users', 'usr_e679d56b98c00441d4554a8befa6', NULL, NULL, NULL, 1781083200397, 0, NULL, 'SUSPENDED', NULL, NULL, NULL);
INSERT INTO ledger VALUES (27, 'ten_77bd4a1f14e4664e412c41bdc35b', 'users', 'usr_929b92a43ff9f8574cddd1412d83', NULL, NULL, NULL, 1781083200397, 0, NULL, 'DISABLED', NULL, NULL, NULL);
INSERT INTO ledger VALUES (28, 'ten_77bd4a1f14e4664e412c41bdc35b', 'users', 'usr_c9c522e5197be2f3d8b20fba0a15', NULL, NULL, NULL, 1781083200397, 0, NULL, 'INVITED', NULL, NULL, NULL);
INSERT INTO ledger VALUES (29, 'ten_77bd4a1f14e4664e412c41bdc35b', 'users', 'usr_c9c522e5197be2f3d8b20fba0a15', NULL, NULL, NULL, 1781083200397, 0, NULL, 'INVITED', 1781083200397, NULL, NULL);
INSERT INTO ledger VALUES (30, 'ten_77bd4a1f14e4664e412c41bdc35b', 'role_assignments', 'usr_c9c522e5197be2f3d8b20fba0a15', 'wsp_a166cdd6b17c487ef57a57ed78f7', 'rol_6e0ff575170e5c14e4e4280a5605', 'helper', 1781083200397, 0, NULL, NULL, NULL, NULL, NULL);
INSERT INTO ledger VALUES (31, 'ten_77bd4a1f14e4664e412c41bdc35b', 'users', 'usr_b6eb7299c0e6df385396f2bcc71c', NULL, NULL, NULL, 1781083200397, 0, NULL, 'SUSPENDED', NULL, NULL, NULL);
INSERT INTO ledger VALUES (32, 'ten_77bd4a1f14e4664e412c41bdc35b', 'users', 'usr_b6eb7299c0e6df385396f2bcc71c', NULL, NULL, NULL, 1781083200397, 0, NULL, 'SUSPENDED', 1781083200397, NULL, NULL);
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
  `rolesJson` mediumtext CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL,
  PRIMARY KEY (`seq`),
  UNIQUE KEY `matrix_versions_id` (`tenantId`,`id`),
  UNIQUE KEY `matrix_versions_number` (`tenantId`,`number`),
  KEY `matrix_versions_by_tenantId` (`tenantId`,`seq`)
) ENGINE=InnoDB AUTO_INCREMENT=3 DEFAULT CHARSET=latin1 COLLATE=latin1_swedish_ci;
INSERT INTO matrix_versions VALUES (1, 'ten_77bd4a1f14e4664e412c41bdc35b', 'mxv_102551d50818c3c023b8770cf5bb', 1, 1781083200397, NULL, NULL, 'Sample', 'b76e8aaa3b7e93a9e8248577eeb4723111e930877ff3bba376860d58a408cecd', 0, '{\"CASE_LIST\":[\"owner\",\"global_admin\",\"workspace_admin\",\"workspace_member\",\"no_workspace_role\"],\"CASE_CREATE\":[\"owner\",\"global_admin\",\"workspace_admin\",\"workspace_member\",\"no_workspace_role\"],\"CASE_READ\":[\"owner\",\"global_admin\",\"workspace_admin\",\"workspace_member\",\"no_workspace_role\"],\"CASE_EDIT\":[\"owner\",\"global_admin\"],\"CASE_DELETE\":[\"global_admin\"],\"WORKSPACE_LIST\":[\"owner\",\"global_admin\",\"workspace_admin\",\"workspace_member\"],\"WORKSPACE_CREATE\":[\"global_admin\"],\"WORKSPACE_READ\":[\"owner\",\"global_admin\",\"workspace_admin\"],\"WORKSPACE_EDIT\":[\"owner\",\"global_admin\",\"workspace_admin\"],\"WORKSPACE_GRANT_ACCESS\":[\"owner\",\"workspace_admin\",\"workspace_member\"],\"WORKSPACE_REVOKE_ACCESS\":[\"owner\",\"workspace_admin\"],\"WORKSPACE_ASSIGN_OWNER\":[\"owner\",\"global_admin\",\"workspace_admin\"],\"PIPELINE_LIST\":[\"owner\",\"workspace_admin\",\"workspace_member\"],\"PIPELINE_CREATE\":[\"owner\",\"workspace_admin\",\"workspace_member\"],\"PIPELINE_READ\":[\"owner\",\"workspace_admin\",\"workspace_member\"],\"PIPELINE_EDIT\":[\"owner\",\"workspace_admin\"],\"PIPELINE_MANUAL_TRIGGER_EXECUTION\":[\"owner\",\"workspace_admin\",\"workspace_member\"],\"PIPELINE_DELETE\":[\"owner\",\"workspace_admin\"],\"PIPELINE_RUN\":[],\"PLAN_LIST\":[\"owner\",\"workspace_admin\",\"workspace_member\"],\"PLAN_CREATE\":[\"owner\",\"workspace_admin\",\"workspace_member\"],\"PLAN_READ\":[\"owner\",\"workspace_admin\",\"workspace_member\"],\"PLAN_EDIT\":[\"owner\",\"workspace_admin\"],\"PLAN_DELETE\":[\"owner\",\"workspace_admin\"],\"GATEKEEPER_LIST\":[\"owner\",\"workspace_admin\",\"workspace_member\"],\"GATEKEEPER_CREATE\":[\"owner\",\"workspace_admin\",\"workspace_member\"],\"GATEKEEPER_READ\":[\"owner\",\"workspace_admin\",\"workspace_member\"],\"GATEKEEPER_EDIT\":[\"owner\",\"workspace_admin\"],\"GATEKEEPER_DELETE\":[\"owner\",\"workspace_admin\"],\"USER_LIST\":[\"owner\",\"global_admin\",\"workspace_admin\",\"workspace_member\",\"no_workspace_role\"],\"USER_LIST_ALL_STATUS\":[\"global_admin\"],\"USER_ADD\":[\"owner\",\"global_admin\",\"workspace_admin\",\"workspace_member\",\"no_workspace_role\"],\"USER_READ\":[\"owner\",\"global_admin\",\"workspace_admin\",\"workspace_member\",\"no_workspace_role\"],\"USER_EDIT\":[\"owner\",\"global_admin\"],\"USER_SUSPEND\":[\"owner\",\"global_admin\"],\"USER_DISABLE\":[\"global_admin\"],\"USER_ASSIGN_GLOBAL_ADMIN\":[\"global_admin\"],\"USER_ASSIGN_WORKSPACE_ADMIN\":[\"global_admin\",\"workspace_admin\"],\"USER_GRANT_WORKSPACE_ACCESS\":[\"workspace_admin\",\"workspace_member\"],\"USER_REVOKE_WORKSPACE_ACCESS\":[\"owner\",\"workspace_admin\"],\"USER_CERTIFY\":[\"global_admin\"],\"NOTIFICATION_RECEIVER_LIST\":[\"owner\",\"global_admin\",\"workspace_admin\",\"workspace_member\",\"no_workspace_role\"],\"NOTIFICATION_RECEIVER_CREATE\":[\"owner\",\"global_admin\",\"workspace_admin\",\"workspace_member\",\"no_workspace_role\"],\"NOTIFICATION_RECEIVER_READ\":[\"owner\",\"global_admin\"],\"NOTIFICATION_RECEIVER_EDIT\":[\"owner\",\"global_admin\"],\"NOTIFICATION_RECEIVER_DELETE\":[\"owner\",\"global_admin\"],\"NOTIFICATION_RECEIVER_ACTIVATE\":[\"global_admin\"],\"TENANT_ACCESS\":[\"owner\",\"global_admin\",\"workspace_admin\",\"workspace_member\",\"no_workspace_role\"],\"TENANT_CREATE\":[],\"TENANT_READ\":[\"owner\",\"global_admin\",\"workspace_admin\",\"workspace_member\",\"no_workspace_role\"],\"TENANT_EDIT\":[\"owner\",\"global_admin\"],\"TENANT_DELETE\":[],\"TENANT_EDIT_MATRIX\":[\"global_admin\"]}', '[{\"permission\":\"TENANT_EDIT_MATRIX\",\"column\":\"GLOBAL_ADMIN\",\"allowed\":true}]', NULL);
INSERT INTO matrix_versions VALUES (2, 'ten_77bd4a1f14e4664e412c41bdc35b', 'mxv_43002997b1fba052fffb2207e01a', 2, 1781083200397, 'usr_4b7f48cd6d5639f861e601464c24', NULL, 'Sample', 'ba04168b2771462d864eed9fede4999f69c56e8a1941abb9133154e4b5eb270a', 0, '{\"CASE_LIST\":[\"owner\",\"global_admin\",\"workspace_admin\",\"workspace_member\",\"no_workspace_role\"],\"CASE_CREATE\":[\"owner\",\"global_admin\",\"workspace_admin\",\"workspace_member\",\"no_workspace_role\"],\"CASE_READ\":[\"owner\",\"global_admin\",\"workspace_admin\",\"workspace_member\",\"no_workspace_role\"],\"CASE_EDIT\":[\"owner\",\"global_admin\"],\"CASE_DELETE\":[\"global_admin\"],\"WORKSPACE_LIST\":[\"owner\",\"global_admin\",\"workspace_admin\",\"workspace_member\"],\"WORKSPACE_CREATE\":[\"global_admin\"],\"WORKSPACE_READ\":[\"owner\",\"global_admin\",\"workspace_admin\"],\"WORKSPACE_EDIT\":[\"owner\",\"global_admin\",\"workspace_admin\"],\"WORKSPACE_GRANT_ACCESS\":[\"owner\",\"workspace_admin\",\"workspace_member\"],\"WORKSPACE_REVOKE_ACCESS\":[\"owner\",\"workspace_admin\"],\"WORKSPACE_ASSIGN_OWNER\":[\"owner\",\"global_admin\",\"workspace_admin\"],\"PIPELINE_LIST\":[\"owner\",\"workspace_admin\",\"workspace_member\"],\"PIPELINE_CREATE\":[\"owner\",\"workspace_admin\",\"workspace_member\"],\"PIPELINE_READ\":[\"owner\",\"workspace_admin\",\"workspace_member\"],\"PIPELINE_EDIT\":[\"owner\",\"workspace_admin\"],\"PIPELINE_MANUAL_TRIGGER_EXECUTION\":[\"owner\",\"workspace_admin\",\"workspace_member\"],\"PIPELINE_DELETE\":[\"owner\",\"workspace_admin\"],\"PIPELINE_RUN\":[],\"PLAN_LIST\":[\"owner\",\"workspace_admin\",\"workspace_member\"],\"PLAN_CREATE\":[\"owner\",\"workspace_admin\",\"workspace_member\"],\"PLAN_READ\":[\"owner\",\"workspace_admin\",\"workspace_member\"],\"PLAN_EDIT\":[\"owner\",\"workspace_admin\"],\"PLAN_DELETE\":[\"owner\",\"workspace_admin\"],\"GATEKEEPER_LIST\":[\"owner\",\"workspace_admin\",\"workspace_member\"],\"GATEKEEPER_CREATE\":[\"owner\",\"workspace_admin\",\"workspace_member\"],\"GATEKEEPER_READ\":[\"owner\",\"workspace_admin\",\"workspace_member\"],\"GATEKEEPER_EDIT\":[\"owner\",\"workspace_admin\"],\"GATEKEEPER_DELETE\":[\"owner\",\"workspace_admin\"],\"USER_LIST\":[\"owner\",\"global_admin\",\"workspace_admin\",\"workspace_member\",\"no_workspace_role\"],\"USER_LIST_ALL_STATUS\":[\"global_admin\"],\"USER_ADD\":[\"owner\",\"global_admin\",\"workspace_admin\",\"workspace_member\",\"no_workspace_role\"],\"USER_READ\":[\"owner\",\"global_admin\",\"workspace_admin\",\"workspace_member\",\"no_workspace_role\"],\"USER_EDIT\":[\"owner\",\"global_admin\"],\"USER_SUSPEND\":[\"owner\",\"global_admin\"],\"USER_DISABLE\":[\"global_admin\"],\"USER_ASSIGN_GLOBAL_ADMIN\":[\"global_admin\"],\"USER_ASSIGN_WORKSPACE_ADMIN\":[\"global_admin\",\"workspace_admin\"],\"USER_GRANT_WORKSPACE_ACCESS\":[\"workspace_admin\",\"workspace_member\"],\"USER_REVOKE_WORKSPACE_ACCESS\":[\"owner\",\"workspace_admin\"],\"USER_CERTIFY\":[\"global_admin\"],\"NOTIFICATION_RECEIVER_LIST\":[\"owner\",\"global_admin\",\"workspace_admin\",\"workspace_member\",\"no_workspace_role\"],\"NOTIFICATION_RECEIVER_CREATE\":[\"owner\",\"global_admin\",\"workspace_admin\",\"workspace_member\",\"no_workspace_role\"],\"NOTIFICATION_RECEIVER_READ\":[\"owner\",\"global_admin\"],\"NOTIFICATION_RECEIVER_EDIT\":[\"owner\",\"global_admin\"],\"NOTIFICATION_RECEIVER_DELETE\":[\"owner\",\"global_admin\"],\"NOTIFICATION_RECEIVER_ACTIVATE\":[\"global_admin\"],\"TENANT_ACCESS\":[\"owner\",\"global_admin\",\"workspace_admin\",\"workspace_member\",\"no_workspace_role\"],\"TENANT_CREATE\":[],\"TENANT_READ\":[\"owner\",\"global_admin\",\"workspace_admin\",\"workspace_member\",\"no_workspace_role\"],\"TENANT_EDIT\":[\"owner\",\"global_admin\"],\"TENANT_DELETE\":[],\"TENANT_EDIT_MATRIX\":[\"global_admin\"]}', '[]', '[{\"id\":\"rol_6e0ff575170e5c14e4e4280a5605\",\"key\":\"helper\",\"name\":\"Sample helper\",\"scope\":\"WORKSPACE\"}]');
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
INSERT INTO memberships VALUES (1, 'ten_77bd4a1f14e4664e412c41bdc35b', 'wsp_a166cdd6b17c487ef57a57ed78f7', 'usr_54e49d7debf2c71426c605ab76b3', 'ADMIN', 1781083200397, NULL, NULL, NULL);
INSERT INTO memberships VALUES (2, 'ten_77bd4a1f14e4664e412c41bdc35b', 'wsp_a166cdd6b17c487ef57a57ed78f7', 'usr_5d6f5473338088fed28a6f497e07', 'MEMBER', 1781083200397, NULL, NULL, NULL);
INSERT INTO memberships VALUES (3, 'ten_77bd4a1f14e4664e412c41bdc35b', 'wsp_a166cdd6b17c487ef57a57ed78f7', 'usr_e679d56b98c00441d4554a8befa6', 'ADMIN', 1781083200397, 1783675200397, 'MEMBER', NULL);
INSERT INTO memberships VALUES (4, 'ten_77bd4a1f14e4664e412c41bdc35b', 'wsp_a166cdd6b17c487ef57a57ed78f7', 'usr_6186f2b0c33af81fa5a26cac2409', 'MEMBER', 1781083200397, NULL, NULL, NULL);
CREATE TABLE `migrations` (
  `id` int(11) NOT NULL AUTO_INCREMENT,
  `timestamp` bigint(20) NOT NULL,
  `name` varchar(255) NOT NULL,
  PRIMARY KEY (`id`)
) ENGINE=InnoDB AUTO_INCREMENT=24 DEFAULT CHARSET=latin1 COLLATE=latin1_swedish_ci;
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
INSERT INTO migrations VALUES (16, 1798100000000, 'OwnRoles1798100000000');
INSERT INTO migrations VALUES (17, 1798110000000, 'DirectoryGroups1798110000000');
INSERT INTO migrations VALUES (18, 1798111000000, 'GroupMappings1798111000000');
INSERT INTO migrations VALUES (19, 1798115000000, 'SignOnOptions1798115000000');
INSERT INTO migrations VALUES (20, 1798120000000, 'LedgerAndUses1798120000000');
INSERT INTO migrations VALUES (21, 1798130000000, 'AuditChain1798130000000');
INSERT INTO migrations VALUES (22, 1798140000000, 'RetriesAndCaseTexts1798140000000');
INSERT INTO migrations VALUES (23, 1798150000000, 'Languages1798150000000');
CREATE TABLE `passwords` (
  `seq` bigint(20) NOT NULL AUTO_INCREMENT,
  `tenantId` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `userId` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `hash` varchar(1000) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  PRIMARY KEY (`seq`),
  UNIQUE KEY `passwords_userId` (`tenantId`,`userId`),
  CONSTRAINT `passwords_userId_fk` FOREIGN KEY (`tenantId`, `userId`) REFERENCES `users` (`tenantId`, `id`) ON DELETE NO ACTION ON UPDATE NO ACTION
) ENGINE=InnoDB AUTO_INCREMENT=6 DEFAULT CHARSET=latin1 COLLATE=latin1_swedish_ci;
INSERT INTO passwords VALUES (1, 'ten_77bd4a1f14e4664e412c41bdc35b', 'usr_4b7f48cd6d5639f861e601464c24', '$argon2id$v=19$m=19456,t=2,p=1$uQiUSmO5vgWCPJh77tIR6Q$4CNevSf3CyQi0f0JdpeWCciZHkQP2yoMZGDL/mGSYEs');
INSERT INTO passwords VALUES (2, 'ten_77bd4a1f14e4664e412c41bdc35b', 'usr_54e49d7debf2c71426c605ab76b3', '$argon2id$v=19$m=19456,t=2,p=1$uQiUSmO5vgWCPJh77tIR6Q$4CNevSf3CyQi0f0JdpeWCciZHkQP2yoMZGDL/mGSYEs');
INSERT INTO passwords VALUES (3, 'ten_77bd4a1f14e4664e412c41bdc35b', 'usr_5d6f5473338088fed28a6f497e07', '$argon2id$v=19$m=19456,t=2,p=1$uQiUSmO5vgWCPJh77tIR6Q$4CNevSf3CyQi0f0JdpeWCciZHkQP2yoMZGDL/mGSYEs');
INSERT INTO passwords VALUES (4, 'ten_77bd4a1f14e4664e412c41bdc35b', 'usr_e679d56b98c00441d4554a8befa6', '$argon2id$v=19$m=19456,t=2,p=1$uQiUSmO5vgWCPJh77tIR6Q$4CNevSf3CyQi0f0JdpeWCciZHkQP2yoMZGDL/mGSYEs');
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
INSERT INTO pipeline_cases VALUES (1, 'ten_77bd4a1f14e4664e412c41bdc35b', 'pip_35e2cb945b6c93fbeffecba0f506', 'cas_76db8533974b3ba0c3ca324b8c82', 0);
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
INSERT INTO pipelines VALUES (1, 'ten_77bd4a1f14e4664e412c41bdc35b', 'pip_35e2cb945b6c93fbeffecba0f506', 'Sample Pipeline', 1, 1781083200397, 1781083200397, 'usr_5d6f5473338088fed28a6f497e07', 'Y2K-B945F', NULL, 'wsp_a166cdd6b17c487ef57a57ed78f7', 'samplepipeline\ny2k-b945f', 'sample pipeline', 'samplepipeline\ny2k-b945f');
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
INSERT INTO plan_pipelines VALUES (1, 'ten_77bd4a1f14e4664e412c41bdc35b', 'pln_d4f015bca0feff153db67172d793', 'pip_35e2cb945b6c93fbeffecba0f506', 0);
INSERT INTO plan_pipelines VALUES (2, 'ten_77bd4a1f14e4664e412c41bdc35b', 'pln_935ca2daa91f323d800e859d9f72', 'pip_35e2cb945b6c93fbeffecba0f506', 0);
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
INSERT INTO plan_receivers VALUES (1, 'ten_77bd4a1f14e4664e412c41bdc35b', 'pln_d4f015bca0feff153db67172d793', 'rcv_57a7b31e36f6d79ef59c13638fe7', 0);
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
INSERT INTO plans VALUES (1, 'ten_77bd4a1f14e4664e412c41bdc35b', 'pln_d4f015bca0feff153db67172d793', 'Sample Plan', 1, 1781083200397, 1781083200397, 'usr_5d6f5473338088fed28a6f497e07', 'P-Y2K-795FE', NULL, 'wsp_a166cdd6b17c487ef57a57ed78f7', '0 3 1 1 *', 'UTC', 1798772400000, 'sampleplan\np-y2k-795fe', 'sample plan', 'sampleplan\np-y2k-795fe', NULL);
INSERT INTO plans VALUES (2, 'ten_77bd4a1f14e4664e412c41bdc35b', 'pln_935ca2daa91f323d800e859d9f72', 'Sample Plan', 1, 1781083200397, 1781083200397, 'usr_e679d56b98c00441d4554a8befa6', 'P-Y2K-E9EBD', NULL, 'wsp_a166cdd6b17c487ef57a57ed78f7', '0 3 1 1 *', 'UTC', 1798772400000, 'sampleplan\np-y2k-e9ebd', 'sample plan', 'sampleplan\np-y2k-e9ebd', NULL);
CREATE TABLE `promised_assignments` (
  `seq` bigint(20) NOT NULL AUTO_INCREMENT,
  `tenantId` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `assignmentId` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `giverId` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL,
  `expiresAt` bigint(20) DEFAULT NULL,
  PRIMARY KEY (`seq`),
  KEY `promised_assignments_assignmentId` (`tenantId`,`assignmentId`),
  CONSTRAINT `promised_assignments_assignmentId_fk` FOREIGN KEY (`tenantId`, `assignmentId`) REFERENCES `role_assignments` (`tenantId`, `id`) ON DELETE CASCADE ON UPDATE NO ACTION
) ENGINE=InnoDB AUTO_INCREMENT=2 DEFAULT CHARSET=latin1 COLLATE=latin1_swedish_ci;
INSERT INTO promised_assignments VALUES (1, 'ten_77bd4a1f14e4664e412c41bdc35b', 'ras_2667bd3174191a13ffee5b977428', 'usr_4b7f48cd6d5639f861e601464c24', 1783675200397);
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
INSERT INTO promised_roles VALUES (1, 'ten_77bd4a1f14e4664e412c41bdc35b', 'usr_c9c522e5197be2f3d8b20fba0a15', NULL, 'GLOBAL_ADMIN', 'GLOBAL_ADMIN', 'usr_4b7f48cd6d5639f861e601464c24', NULL);
CREATE TABLE `rate_limits` (
  `seq` bigint(20) NOT NULL AUTO_INCREMENT,
  `bucket` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `hits` int(11) NOT NULL,
  `resetAt` bigint(20) NOT NULL,
  PRIMARY KEY (`seq`),
  UNIQUE KEY `rate_limits_bucket` (`bucket`),
  KEY `rate_limits_resetAt` (`resetAt`)
) ENGINE=InnoDB AUTO_INCREMENT=4 DEFAULT CHARSET=latin1 COLLATE=latin1_swedish_ci;
INSERT INTO rate_limits VALUES (1, 'fd661d4d4caca229a7d031edeafe0708f456b542420ad3230f1fc92b5275b790', 1, 1781083260397);
INSERT INTO rate_limits VALUES (2, '014c79f77f40bd6780ffb55dad395459f7130942fb2aea0c266daa94421d20db', 1, 1781086800397);
INSERT INTO rate_limits VALUES (3, 'bad8bd9045336cf5f351719d01e83e9a4c01edc462cce0640a3b39b93407fc6f', 1, 1781086800397);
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
INSERT INTO receivers VALUES (1, 'ten_77bd4a1f14e4664e412c41bdc35b', 'rcv_57a7b31e36f6d79ef59c13638fe7', 'Sample NotificationReceiver', 2, 1781083200397, 1781083200397, 'usr_5d6f5473338088fed28a6f497e07', 'EMAIL', 'ACTIVE', 'results@example.com', NULL, 'samplenotificationreceiver', NULL, NULL, NULL, 'sample notificationreceiver', NULL);
INSERT INTO receivers VALUES (2, 'ten_77bd4a1f14e4664e412c41bdc35b', 'rcv_1a7eae816547cf66a9d9a9a74239', 'Sample NotificationReceiver', 1, 1781083200397, 1781083200397, 'usr_5d6f5473338088fed28a6f497e07', 'WEBHOOK', 'INACTIVE', 'https://hooks.example.com/sample', 'whsec_Cdkmv80texxmRKwISDgJ/sQUWwKxV+mSespnX5wzonc=', 'samplenotificationreceiver', NULL, NULL, NULL, 'sample notificationreceiver', NULL);
CREATE TABLE `recovery_codes` (
  `seq` bigint(20) NOT NULL AUTO_INCREMENT,
  `tenantId` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `userId` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `hash` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  PRIMARY KEY (`seq`),
  UNIQUE KEY `recovery_codes_userId_hash` (`tenantId`,`userId`,`hash`),
  CONSTRAINT `recovery_codes_userId_fk` FOREIGN KEY (`tenantId`, `userId`) REFERENCES `users` (`tenantId`, `id`) ON DELETE NO ACTION ON UPDATE NO ACTION
) ENGINE=InnoDB AUTO_INCREMENT=11 DEFAULT CHARSET=latin1 COLLATE=latin1_swedish_ci;
INSERT INTO recovery_codes VALUES (4, 'ten_77bd4a1f14e4664e412c41bdc35b', 'usr_54e49d7debf2c71426c605ab76b3', '4979dd8dc28aaeacb1a478318c7d0e704457224ae8ebd5e356bee75307230397');
INSERT INTO recovery_codes VALUES (3, 'ten_77bd4a1f14e4664e412c41bdc35b', 'usr_54e49d7debf2c71426c605ab76b3', '6929e33d59a129d747acdd4065cabab017c77cde3d7652886cd336f85390e92f');
INSERT INTO recovery_codes VALUES (7, 'ten_77bd4a1f14e4664e412c41bdc35b', 'usr_54e49d7debf2c71426c605ab76b3', '81ed6055b1a580a80d675bf8059e12a737e4b0eedd0353bbd7e45c1e552643d4');
INSERT INTO recovery_codes VALUES (5, 'ten_77bd4a1f14e4664e412c41bdc35b', 'usr_54e49d7debf2c71426c605ab76b3', '8501e1b2696897562660088fd0bbacdf6de0be5c6e07edfe205494d467a4c2c1');
INSERT INTO recovery_codes VALUES (1, 'ten_77bd4a1f14e4664e412c41bdc35b', 'usr_54e49d7debf2c71426c605ab76b3', 'c1f1e7e62cde54bed0aff81d98e84a5bc9162da16b2a301af03dfc555867448f');
INSERT INTO recovery_codes VALUES (2, 'ten_77bd4a1f14e4664e412c41bdc35b', 'usr_54e49d7debf2c71426c605ab76b3', 'd2e616ca53a1bdb331a76b72bd23a44eebd0fb7170683ed94bb4191111665e83');
INSERT INTO recovery_codes VALUES (10, 'ten_77bd4a1f14e4664e412c41bdc35b', 'usr_54e49d7debf2c71426c605ab76b3', 'd92d31319be63f89113120d8ca012caf3a9c886d5f03d906b4bceb2c8576df5e');
INSERT INTO recovery_codes VALUES (6, 'ten_77bd4a1f14e4664e412c41bdc35b', 'usr_54e49d7debf2c71426c605ab76b3', 'f199bc1c87121527f20ef0eba4e18f88d8f50f17c9b037236f8cc062cc32e622');
INSERT INTO recovery_codes VALUES (9, 'ten_77bd4a1f14e4664e412c41bdc35b', 'usr_54e49d7debf2c71426c605ab76b3', 'f7d24083fa89fa67ff008270dabf6fa412378e2f47ca4e4d5623bd765f0ee977');
INSERT INTO recovery_codes VALUES (8, 'ten_77bd4a1f14e4664e412c41bdc35b', 'usr_54e49d7debf2c71426c605ab76b3', 'fec5c6b88c084edc0a4cec430c9c587b1dfe86a324049b6a3cada1d0738a2b83');
CREATE TABLE `reports` (
  `seq` bigint(20) NOT NULL AUTO_INCREMENT,
  `tenantId` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `executionId` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `digest` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  PRIMARY KEY (`seq`),
  UNIQUE KEY `reports_executionId_digest` (`tenantId`,`executionId`,`digest`),
  CONSTRAINT `reports_executionId_fk` FOREIGN KEY (`tenantId`, `executionId`) REFERENCES `executions` (`tenantId`, `id`) ON DELETE CASCADE ON UPDATE NO ACTION
) ENGINE=InnoDB AUTO_INCREMENT=2 DEFAULT CHARSET=latin1 COLLATE=latin1_swedish_ci;
INSERT INTO reports VALUES (1, 'ten_77bd4a1f14e4664e412c41bdc35b', 'exe_b34f1024d0ba87cc70edc1299224', 'cd6948e9371d5e3c1707cab3c89e1d7d363d26261c982a88e72d62315f17def5');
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
INSERT INTO results VALUES (1, 'ten_77bd4a1f14e4664e412c41bdc35b', 'exe_b34f1024d0ba87cc70edc1299224', NULL, 'Sample test', 'PASSED', NULL, NULL);
CREATE TABLE `role_assignments` (
  `seq` bigint(20) NOT NULL AUTO_INCREMENT,
  `tenantId` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `id` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `roleId` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `roleKey` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `userId` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `workspaceId` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL,
  `createdAt` bigint(20) NOT NULL,
  `expiresAt` bigint(20) DEFAULT NULL,
  PRIMARY KEY (`seq`),
  UNIQUE KEY `role_assignments_id` (`tenantId`,`id`),
  KEY `role_assignments_expiresAt` (`tenantId`,`expiresAt`),
  KEY `role_assignments_by_roleId` (`tenantId`,`roleId`,`seq`),
  KEY `role_assignments_by_userId` (`tenantId`,`userId`,`seq`),
  KEY `role_assignments_by_workspaceId` (`tenantId`,`workspaceId`,`seq`),
  CONSTRAINT `role_assignments_roleId_fk` FOREIGN KEY (`tenantId`, `roleId`) REFERENCES `roles` (`tenantId`, `id`) ON DELETE NO ACTION ON UPDATE NO ACTION,
  CONSTRAINT `role_assignments_userId_fk` FOREIGN KEY (`tenantId`, `userId`) REFERENCES `users` (`tenantId`, `id`) ON DELETE NO ACTION ON UPDATE NO ACTION,
  CONSTRAINT `role_assignments_workspaceId_fk` FOREIGN KEY (`tenantId`, `workspaceId`) REFERENCES `workspaces` (`tenantId`, `id`) ON DELETE NO ACTION ON UPDATE NO ACTION
) ENGINE=InnoDB AUTO_INCREMENT=3 DEFAULT CHARSET=latin1 COLLATE=latin1_swedish_ci;
INSERT INTO role_assignments VALUES (1, 'ten_77bd4a1f14e4664e412c41bdc35b', 'ras_9d4a8081016844e557f5d53b91e4', 'rol_6e0ff575170e5c14e4e4280a5605', 'helper', 'usr_5d6f5473338088fed28a6f497e07', 'wsp_a166cdd6b17c487ef57a57ed78f7', 1781083200397, 1783675200397);
INSERT INTO role_assignments VALUES (2, 'ten_77bd4a1f14e4664e412c41bdc35b', 'ras_2667bd3174191a13ffee5b977428', 'rol_6e0ff575170e5c14e4e4280a5605', 'helper', 'usr_c9c522e5197be2f3d8b20fba0a15', 'wsp_a166cdd6b17c487ef57a57ed78f7', 1781083200397, 1783675200397);
CREATE TABLE `roles` (
  `seq` bigint(20) NOT NULL AUTO_INCREMENT,
  `tenantId` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `id` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `key` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `scope` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `name` varchar(1000) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `description` mediumtext CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL,
  `createdAt` bigint(20) NOT NULL,
  PRIMARY KEY (`seq`),
  UNIQUE KEY `roles_id` (`tenantId`,`id`),
  UNIQUE KEY `roles_key` (`tenantId`,`key`),
  KEY `roles_by_tenantId` (`tenantId`,`seq`)
) ENGINE=InnoDB AUTO_INCREMENT=2 DEFAULT CHARSET=latin1 COLLATE=latin1_swedish_ci;
INSERT INTO roles VALUES (1, 'ten_77bd4a1f14e4664e412c41bdc35b', 'rol_6e0ff575170e5c14e4e4280a5605', 'helper', 'WORKSPACE', 'Sample helper', NULL, 1781083200397);
CREATE TABLE `scim_tokens` (
  `seq` bigint(20) NOT NULL AUTO_INCREMENT,
  `tenantId` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `tokenHash` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  PRIMARY KEY (`seq`),
  UNIQUE KEY `scim_tokens_hash` (`tokenHash`),
  KEY `scim_tokens_by_tenantId` (`tenantId`,`seq`)
) ENGINE=InnoDB AUTO_INCREMENT=2 DEFAULT CHARSET=latin1 COLLATE=latin1_swedish_ci;
INSERT INTO scim_tokens VALUES (1, 'ten_77bd4a1f14e4664e412c41bdc35b', '3fdaabded88b0b99e96f70a90c037f7a483cc0388eced25a8b9ed9a7345d3003');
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
INSERT INTO second_factors VALUES (1, 'ten_77bd4a1f14e4664e412c41bdc35b', 'usr_54e49d7debf2c71426c605ab76b3', 'TQGUVQLWTZAUM2QKDWLNQFPJNMLFNY6Q', 59369440);
CREATE TABLE `server_settings` (
  `seq` bigint(20) NOT NULL AUTO_INCREMENT,
  `since` bigint(20) NOT NULL,
  `cellsJson` mediumtext CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `usageDays` int(11) NOT NULL,
  PRIMARY KEY (`seq`)
) ENGINE=InnoDB AUTO_INCREMENT=2 DEFAULT CHARSET=latin1 COLLATE=latin1_swedish_ci;
INSERT INTO server_settings VALUES (1, 1781083200397, '{\"CASE_LIST\":[\"owner\",\"global_admin\",\"workspace_admin\",\"workspace_member\",\"no_workspace_role\"],\"CASE_CREATE\":[\"owner\",\"global_admin\",\"workspace_admin\",\"workspace_member\",\"no_workspace_role\"],\"CASE_READ\":[\"owner\",\"global_admin\",\"workspace_admin\",\"workspace_member\",\"no_workspace_role\"],\"CASE_EDIT\":[\"owner\",\"global_admin\"],\"CASE_DELETE\":[\"global_admin\"],\"WORKSPACE_LIST\":[\"owner\",\"global_admin\",\"workspace_admin\",\"workspace_member\"],\"WORKSPACE_CREATE\":[\"global_admin\"],\"WORKSPACE_READ\":[\"owner\",\"global_admin\",\"workspace_admin\"],\"WORKSPACE_EDIT\":[\"owner\",\"global_admin\",\"workspace_admin\"],\"WORKSPACE_GRANT_ACCESS\":[\"owner\",\"workspace_admin\",\"workspace_member\"],\"WORKSPACE_REVOKE_ACCESS\":[\"owner\",\"workspace_admin\"],\"WORKSPACE_ASSIGN_OWNER\":[\"owner\",\"global_admin\",\"workspace_admin\"],\"PIPELINE_LIST\":[\"owner\",\"workspace_admin\",\"workspace_member\"],\"PIPELINE_CREATE\":[\"owner\",\"workspace_admin\",\"workspace_member\"],\"PIPELINE_READ\":[\"owner\",\"workspace_admin\",\"workspace_member\"],\"PIPELINE_EDIT\":[\"owner\",\"workspace_admin\"],\"PIPELINE_MANUAL_TRIGGER_EXECUTION\":[\"owner\",\"workspace_admin\",\"workspace_member\"],\"PIPELINE_DELETE\":[\"owner\",\"workspace_admin\"],\"PIPELINE_RUN\":[],\"PLAN_LIST\":[\"owner\",\"workspace_admin\",\"workspace_member\"],\"PLAN_CREATE\":[\"owner\",\"workspace_admin\",\"workspace_member\"],\"PLAN_READ\":[\"owner\",\"workspace_admin\",\"workspace_member\"],\"PLAN_EDIT\":[\"owner\",\"workspace_admin\"],\"PLAN_DELETE\":[\"owner\",\"workspace_admin\"],\"GATEKEEPER_LIST\":[\"owner\",\"workspace_admin\",\"workspace_member\"],\"GATEKEEPER_CREATE\":[\"owner\",\"workspace_admin\",\"workspace_member\"],\"GATEKEEPER_READ\":[\"owner\",\"workspace_admin\",\"workspace_member\"],\"GATEKEEPER_EDIT\":[\"owner\",\"workspace_admin\"],\"GATEKEEPER_DELETE\":[\"owner\",\"workspace_admin\"],\"USER_LIST\":[\"owner\",\"global_admin\",\"workspace_admin\",\"workspace_member\",\"no_workspace_role\"],\"USER_LIST_ALL_STATUS\":[\"global_admin\"],\"USER_ADD\":[\"owner\",\"global_admin\",\"workspace_admin\",\"workspace_member\",\"no_workspace_role\"],\"USER_READ\":[\"owner\",\"global_admin\",\"workspace_admin\",\"workspace_member\",\"no_workspace_role\"],\"USER_EDIT\":[\"owner\",\"global_admin\"],\"USER_SUSPEND\":[\"owner\",\"global_admin\"],\"USER_DISABLE\":[\"global_admin\"],\"USER_ASSIGN_GLOBAL_ADMIN\":[\"global_admin\"],\"USER_ASSIGN_WORKSPACE_ADMIN\":[\"global_admin\",\"workspace_admin\"],\"USER_GRANT_WORKSPACE_ACCESS\":[\"workspace_admin\",\"workspace_member\"],\"USER_REVOKE_WORKSPACE_ACCESS\":[\"owner\",\"workspace_admin\"],\"USER_CERTIFY\":[\"global_admin\"],\"NOTIFICATION_RECEIVER_LIST\":[\"owner\",\"global_admin\",\"workspace_admin\",\"workspace_member\",\"no_workspace_role\"],\"NOTIFICATION_RECEIVER_CREATE\":[\"owner\",\"global_admin\",\"workspace_admin\",\"workspace_member\",\"no_workspace_role\"],\"NOTIFICATION_RECEIVER_READ\":[\"owner\",\"global_admin\"],\"NOTIFICATION_RECEIVER_EDIT\":[\"owner\",\"global_admin\"],\"NOTIFICATION_RECEIVER_DELETE\":[\"owner\",\"global_admin\"],\"NOTIFICATION_RECEIVER_ACTIVATE\":[\"global_admin\"],\"TENANT_ACCESS\":[\"owner\",\"global_admin\",\"workspace_admin\",\"workspace_member\",\"no_workspace_role\"],\"TENANT_CREATE\":[],\"TENANT_READ\":[\"owner\",\"global_admin\",\"workspace_admin\",\"workspace_member\",\"no_workspace_role\"],\"TENANT_EDIT\":[\"owner\",\"global_admin\"],\"TENANT_DELETE\":[],\"TENANT_EDIT_MATRIX\":[]}', 400);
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
INSERT INTO sso_identities VALUES (1, 'ten_77bd4a1f14e4664e412c41bdc35b', 'usr_5d6f5473338088fed28a6f497e07', 'https://id.example.com', 'e4691a7f8e2c92ea29a1291ba45fceb0a74351d4d7ddf281472bd2fcdbeed2f6');
CREATE TABLE `sso_providers` (
  `seq` bigint(20) NOT NULL AUTO_INCREMENT,
  `tenantId` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `issuer` varchar(1000) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `clientId` varchar(1000) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `clientSecret` mediumtext CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `isRequired` int(11) NOT NULL,
  `trustsEmail` int(11) NOT NULL,
  `flowKey` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `trustsUsername` int(11) DEFAULT NULL,
  `appId` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL,
  `hostedDomains` varchar(1000) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL,
  PRIMARY KEY (`seq`),
  KEY `sso_providers_by_tenantId` (`tenantId`,`seq`)
) ENGINE=InnoDB AUTO_INCREMENT=2 DEFAULT CHARSET=latin1 COLLATE=latin1_swedish_ci;
INSERT INTO sso_providers VALUES (1, 'ten_77bd4a1f14e4664e412c41bdc35b', 'https://id.example.com', 'sample-client', 'a sample client secret: 100%+~', 0, 0, 'e8fa44c424f94e4024c13998e8fca306c2d092b71f3e1113945aab656b4aed70', NULL, NULL, NULL);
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
INSERT INTO stoppages VALUES (1, 'ten_77bd4a1f14e4664e412c41bdc35b', 'stp_b08bf74a56c08689438bc61bfbd3', 'pln_935ca2daa91f323d800e859d9f72', 'usr_e679d56b98c00441d4554a8befa6', 1781083200397);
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
INSERT INTO tenants VALUES (1, 'ten_77bd4a1f14e4664e412c41bdc35b', 'Sample tenant-093d757c07', 1, 1781083200397, 1781083200397, 'tenant-093d757c07', 'usr_4b7f48cd6d5639f861e601464c24', 'e7af58810d388b0a8b3f49350e71f6bd', 0, 'mxv_43002997b1fba052fffb2207e01a', 1783675200397, NULL, 'a733c51f-8844-4810-946f-24d6be59a299', NULL, NULL);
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
  `language` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL,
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
INSERT INTO users VALUES (1, 'ten_77bd4a1f14e4664e412c41bdc35b', 'usr_4b7f48cd6d5639f861e601464c24', 'Admin', 1, 1781083200397, 1781083200397, 'admin@example.com', 'ACTIVE', 1781083200397, 1781083200397, 'admin', 'admin@example.com', 'admin', NULL, NULL, NULL, NULL);
INSERT INTO users VALUES (2, 'ten_77bd4a1f14e4664e412c41bdc35b', 'usr_54e49d7debf2c71426c605ab76b3', 'lead', 1, 1781083200397, 1781083200397, 'lead@example.com', 'ACTIVE', NULL, 1781083200397, 'lead', 'lead@example.com', 'lead', NULL, 1781083200397, NULL, NULL);
INSERT INTO users VALUES (3, 'ten_77bd4a1f14e4664e412c41bdc35b', 'usr_5d6f5473338088fed28a6f497e07', 'owner', 1, 1781083200397, 1781083200397, 'owner@example.com', 'ACTIVE', NULL, 1781083200397, 'owner', 'owner@example.com', 'owner', NULL, NULL, NULL, NULL);
INSERT INTO users VALUES (4, 'ten_77bd4a1f14e4664e412c41bdc35b', 'usr_e679d56b98c00441d4554a8befa6', 'member', 2, 1781083200397, 1781083200397, 'member@example.com', 'SUSPENDED', NULL, 1781083200397, 'member', 'member@example.com', 'member', NULL, NULL, NULL, NULL);
INSERT INTO users VALUES (5, 'ten_77bd4a1f14e4664e412c41bdc35b', 'usr_929b92a43ff9f8574cddd1412d83', 'outsider', 2, 1781083200397, 1781083200397, 'outsider@example.com', 'DISABLED', NULL, 1781083200397, 'outsider', 'outsider@example.com', 'outsider', NULL, NULL, NULL, NULL);
INSERT INTO users VALUES (6, 'ten_77bd4a1f14e4664e412c41bdc35b', 'usr_6186f2b0c33af81fa5a26cac2409', 'Sample runner', 1, 1781083200397, 1781083200397, 'USR_6186F2B0C33AF81FA5A26CAC2409', 'ACTIVE', NULL, 1781083200397, 'samplerunner', 'usr_6186f2b0c33af81fa5a26cac2409\nusr_6186f2b0c33af81fa5a26cac2409', 'sample runner', NULL, NULL, 'wsp_a166cdd6b17c487ef57a57ed78f7', NULL);
INSERT INTO users VALUES (7, 'ten_77bd4a1f14e4664e412c41bdc35b', 'usr_c9c522e5197be2f3d8b20fba0a15', 'Invited user', 2, 1781083200397, 1781083200397, 'invited@example.com', 'INVITED', 1781083200397, NULL, 'inviteduser', 'invited@example.com', 'invited user', NULL, NULL, NULL, NULL);
INSERT INTO users VALUES (8, 'ten_77bd4a1f14e4664e412c41bdc35b', 'usr_b6eb7299c0e6df385396f2bcc71c', 'Invited user', 3, 1781083200397, 1781083200397, 'listed@example.com', 'SUSPENDED', 1781083200397, NULL, 'inviteduser', 'listed@example.com', 'invited user', NULL, NULL, NULL, NULL);
CREATE TABLE `uses` (
  `seq` bigint(20) NOT NULL AUTO_INCREMENT,
  `tenantId` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `userId` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `tokenId` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `pattern` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `permission` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `columnName` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `asked` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `orElse` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL,
  `held` varchar(1000) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `isNeeded` int(11) NOT NULL,
  `lastDay` bigint(20) NOT NULL,
  PRIMARY KEY (`seq`),
  UNIQUE KEY `uses_userId_tokenId_pattern` (`tenantId`,`userId`,`tokenId`,`pattern`),
  KEY `uses_permission_pattern` (`tenantId`,`permission`,`pattern`),
  KEY `uses_lastDay` (`lastDay`)
) ENGINE=InnoDB AUTO_INCREMENT=116 DEFAULT CHARSET=latin1 COLLATE=latin1_swedish_ci;
INSERT INTO uses VALUES (1, 'ten_77bd4a1f14e4664e412c41bdc35b', 'usr_4b7f48cd6d5639f861e601464c24', '', 'fcd0596dacabbc3285e48c36dc5f41faf4e5b4db1c7685bb987ac07420e7abf3', 'TENANT_ACCESS', 'owner', 'TENANT_ACCESS', NULL, 'owner global_admin', 0, 1781049600000);
INSERT INTO uses VALUES (2, 'ten_77bd4a1f14e4664e412c41bdc35b', 'usr_4b7f48cd6d5639f861e601464c24', '', 'e06f8db43d49a5b0ed017217b87df6c351a5f2b7155489dbb71989c28d8cd882', 'TENANT_ACCESS', 'global_admin', 'TENANT_ACCESS', NULL, 'owner global_admin', 0, 1781049600000);
INSERT INTO uses VALUES (3, 'ten_77bd4a1f14e4664e412c41bdc35b', 'usr_4b7f48cd6d5639f861e601464c24', '', '9465f1d9ba5ff0106b1b8522f7cb796a37c985605e756cb3f4247cb56810278e', 'WORKSPACE_CREATE', 'global_admin', 'WORKSPACE_CREATE', NULL, 'owner global_admin', 1, 1781049600000);
INSERT INTO uses VALUES (4, 'ten_77bd4a1f14e4664e412c41bdc35b', 'usr_4b7f48cd6d5639f861e601464c24', '', '0d6308349fc984aeb7f70932ed1ea4689e24bebb498d955c7edde149ab96765d', 'USER_LIST', 'global_admin', 'USER_LIST', NULL, 'global_admin', 0, 1781049600000);
INSERT INTO uses VALUES (5, 'ten_77bd4a1f14e4664e412c41bdc35b', 'usr_4b7f48cd6d5639f861e601464c24', '', 'e4ee513f685f4203e0239e1fd9b065d25ebde47fd7e428e3cc143d5e4ab5bbda', 'WORKSPACE_LIST', 'global_admin', 'WORKSPACE_LIST', 'WORKSPACE_READ', 'global_admin', 1, 1781049600000);
INSERT INTO uses VALUES (6, 'ten_77bd4a1f14e4664e412c41bdc35b', 'usr_54e49d7debf2c71426c605ab76b3', '', '42ee9bef5925f15fa6e55ae70b26210e9f805f7dc2cf5aeccbca9e4eee63901d', 'TENANT_ACCESS', 'workspace_admin', 'TENANT_ACCESS', NULL, 'workspace_admin', 0, 1781049600000);
INSERT INTO uses VALUES (7, 'ten_77bd4a1f14e4664e412c41bdc35b', 'usr_54e49d7debf2c71426c605ab76b3', '', 'f95d858321c4c166a28a817028c159d030a5e83854628aba68e4e92ba02ea33d', 'WORKSPACE_GRANT_ACCESS', 'owner', 'WORKSPACE_GRANT_ACCESS', NULL, 'owner workspace_admin', 0, 1781049600000);
INSERT INTO uses VALUES (8, 'ten_77bd4a1f14e4664e412c41bdc35b', 'usr_54e49d7debf2c71426c605ab76b3', '', '4ad0c8df1bafedba62bb2bfd86d7e2b4a7a3eefa6eb77d3595cc3e155d95545d', 'WORKSPACE_GRANT_ACCESS', 'workspace_admin', 'WORKSPACE_GRANT_ACCESS', NULL, 'owner workspace_admin', 0, 1781049600000);
INSERT INTO uses VALUES (9, 'ten_77bd4a1f14e4664e412c41bdc35b', 'usr_54e49d7debf2c71426c605ab76b3', '', '77357a3cb35fd2a847e04e8381c65accf7e4fa6439bbdd6d2222abf2749a6ba2', 'USER_GRANT_WORKSPACE_ACCESS', 'workspace_admin', 'USER_GRANT_WORKSPACE_ACCESS', NULL, 'workspace_admin', 0, 1781049600000);
INSERT INTO uses VALUES (10, 'ten_77bd4a1f14e4664e412c41bdc35b', 'usr_5d6f5473338088fed28a6f497e07', '', '5097092d52a316d1a533863996a5b14e519cc201075dee1df539a74155c2ce99', 'TENANT_ACCESS', 'workspace_member', 'TENANT_ACCESS', NULL, 'workspace_member', 0, 1781049600000);
INSERT INTO uses VALUES (11, 'ten_77bd4a1f14e4664e412c41bdc35b', 'usr_5d6f5473338088fed28a6f497e07', '', '2ca3590b6552ee4ce78bd1d19074111ac3f4e2663be0db0a90724d07e2095ed6', 'CASE_CREATE', 'workspace_member', 'CASE_CREATE', NULL, 'workspace_member', 0, 1781049600000);
INSERT INTO uses VALUES (12, 'ten_77bd4a1f14e4664e412c41bdc35b', 'usr_5d6f5473338088fed28a6f497e07', '', '0216bcfb1eda9520b87d1b15cc2cf9a22f5d6ccd77bfb66190a608d57d65168e', 'CASE_LIST', 'owner', 'CASE_LIST', 'CASE_READ', 'owner workspace_member', 0, 1781049600000);
INSERT INTO uses VALUES (13, 'ten_77bd4a1f14e4664e412c41bdc35b', 'usr_5d6f5473338088fed28a6f497e07', '', '7b7213cf5c2e53f1428cd5d7268bace1d842fb0314104fe018fecdc5217ecef1', 'CASE_LIST', 'workspace_member', 'CASE_LIST', 'CASE_READ', 'owner workspace_member', 0, 1781049600000);
INSERT INTO uses VALUES (14, 'ten_77bd4a1f14e4664e412c41bdc35b', 'usr_5d6f5473338088fed28a6f497e07', '', '13b11a8a938b6c763325babc37b6bf99f3015e078b421db7096e27fed434bff2', 'PIPELINE_CREATE', 'workspace_member', 'PIPELINE_CREATE', NULL, 'workspace_member', 0, 1781049600000);
INSERT INTO uses VALUES (15, 'ten_77bd4a1f14e4664e412c41bdc35b', 'usr_5d6f5473338088fed28a6f497e07', '', '6104b8d04049980b2dee582209ffe6cd405bb6fcde1e8f0612fa1975bec3bd40', 'CASE_LIST', 'owner', 'CASE_LIST', NULL, 'owner workspace_member', 0, 1781049600000);
INSERT INTO uses VALUES (16, 'ten_77bd4a1f14e4664e412c41bdc35b', 'usr_5d6f5473338088fed28a6f497e07', '', 'a6700822d61f8ce274561b2cfba79cdea8ce583ff533035ca36793799591969a', 'CASE_LIST', 'workspace_member', 'CASE_LIST', NULL, 'owner workspace_member', 0, 1781049600000);
INSERT INTO uses VALUES (17, 'ten_77bd4a1f14e4664e412c41bdc35b', 'usr_5d6f5473338088fed28a6f497e07', '', '5fe2cafe2d41f84b39ff057149ed7fd4e81f894775d3c36499b1bc1e25339822', 'PIPELINE_LIST', 'owner', 'PIPELINE_LIST', 'PIPELINE_READ', 'owner workspace_member', 0, 1781049600000);
INSERT INTO uses VALUES (18, 'ten_77bd4a1f14e4664e412c41bdc35b', 'usr_5d6f5473338088fed28a6f497e07', '', 'ed95cdffc11c1d30b983b3491118aaf1c75c2775a43ac852efdfd984f3d8db1a', 'PIPELINE_LIST', 'workspace_member', 'PIPELINE_LIST', 'PIPELINE_READ', 'owner workspace_member', 0, 1781049600000);
INSERT INTO uses VALUES (19, 'ten_77bd4a1f14e4664e412c41bdc35b', 'usr_5d6f5473338088fed28a6f497e07', '', '22ea51e8b81dbfcb64140c8a7a28698769b769772a1ad07a92a7d3471c527678', 'NOTIFICATION_RECEIVER_CREATE', 'workspace_member', 'NOTIFICATION_RECEIVER_CREATE', NULL, 'workspace_member', 0, 1781049600000);
INSERT INTO uses VALUES (20, 'ten_77bd4a1f14e4664e412c41bdc35b', 'usr_5d6f5473338088fed28a6f497e07', '', '15847d891f93cb3f6caabde4b5293cb20891df8f0fd48d133bab6639af6d801d', 'NOTIFICATION_RECEIVER_LIST', 'owner', 'NOTIFICATION_RECEIVER_LIST', 'NOTIFICATION_RECEIVER_READ', 'owner workspace_member', 0, 1781049600000);
INSERT INTO uses VALUES (21, 'ten_77bd4a1f14e4664e412c41bdc35b', 'usr_5d6f5473338088fed28a6f497e07', '', 'f2914876bae5c50b185313f63af649df7fc23167898877db4d7983720a17b1fa', 'NOTIFICATION_RECEIVER_LIST', 'workspace_member', 'NOTIFICATION_RECEIVER_LIST', 'NOTIFICATION_RECEIVER_READ', 'owner workspace_member', 0, 1781049600000);
INSERT INTO uses VALUES (22, 'ten_77bd4a1f14e4664e412c41bdc35b', 'usr_5d6f5473338088fed28a6f497e07', '', '45d13f03a473c5ecb59db84af7272dd9d2a6acb3954e94d304344a1430057b15', 'PLAN_CREATE', 'workspace_member', 'PLAN_CREATE', NULL, 'workspace_member', 0, 1781049600000);
INSERT INTO uses VALUES (23, 'ten_77bd4a1f14e4664e412c41bdc35b', 'usr_5d6f5473338088fed28a6f497e07', '', '3b5422e31caa5a07287d4f78d785df67191e4ef11d2c0963204199b16b7e40b0', 'PIPELINE_LIST', 'owner', 'PIPELINE_LIST', NULL, 'owner workspace_member', 0, 1781049600000);
INSERT INTO uses VALUES (24, 'ten_77bd4a1f14e4664e412c41bdc35b', 'usr_5d6f5473338088fed28a6f497e07', '', '039253ecffa942650fe84b483c3e54e0af98e837bd032cc92259253e21467547', 'PIPELINE_LIST', 'workspace_member', 'PIPELINE_LIST', NULL, 'owner workspace_member', 0, 1781049600000);
INSERT INTO uses VALUES (25, 'ten_77bd4a1f14e4664e412c41bdc35b', 'usr_5d6f5473338088fed28a6f497e07', '', 'eb3f323c33626729bbfb55dd0274d811eac1deea06dd0903c3952076b26199d1', 'NOTIFICATION_RECEIVER_LIST', 'owner', 'NOTIFICATION_RECEIVER_LIST', NULL, 'owner workspace_member', 0, 1781049600000);
INSERT INTO uses VALUES (26, 'ten_77bd4a1f14e4664e412c41bdc35b', 'usr_5d6f5473338088fed28a6f497e07', '', 'f47bcfadd1fbc6d8121b6d4fcab6f6edd326e4db06d85ed5235c96d7e4cbc3d4', 'NOTIFICATION_RECEIVER_LIST', 'workspace_member', 'NOTIFICATION_RECEIVER_LIST', NULL, 'owner workspace_member', 0, 1781049600000);
INSERT INTO uses VALUES (27, 'ten_77bd4a1f14e4664e412c41bdc35b', 'usr_5d6f5473338088fed28a6f497e07', '', '2c4c30c8de3816284d5924ffa2d717e2b35981edb077492b3e1b7074f13699fd', 'PLAN_LIST', 'owner', 'PLAN_LIST', 'PLAN_READ', 'owner workspace_member', 0, 1781049600000);
INSERT INTO uses VALUES (28, 'ten_77bd4a1f14e4664e412c41bdc35b', 'usr_5d6f5473338088fed28a6f497e07', '', '8a1b935a5ac51f8261b8b5c821d2587393be9ecd4af0dd8717799e5eb549072c', 'PLAN_LIST', 'workspace_member', 'PLAN_LIST', 'PLAN_READ', 'owner workspace_member', 0, 1781049600000);
INSERT INTO uses VALUES (29, 'ten_77bd4a1f14e4664e412c41bdc35b', 'usr_5d6f5473338088fed28a6f497e07', '', '6d5acfd3b5aa18272ee21670149ddb785072a5e7d4113fb4862a1c51d3f6354f', 'GATEKEEPER_CREATE', 'workspace_member', 'GATEKEEPER_CREATE', NULL, 'workspace_member', 0, 1781049600000);
INSERT INTO uses VALUES (30, 'ten_77bd4a1f14e4664e412c41bdc35b', 'usr_5d6f5473338088fed28a6f497e07', '', '345a10b24f32081ec7bdd2aa89568dffea1570e7a1e2e1a7e948e43ed2f0bb24', 'GATEKEEPER_LIST', 'owner', 'GATEKEEPER_LIST', 'GATEKEEPER_READ', 'owner workspace_member', 0, 1781049600000);
INSERT INTO uses VALUES (31, 'ten_77bd4a1f14e4664e412c41bdc35b', 'usr_5d6f5473338088fed28a6f497e07', '', 'abb03de0767815f3e2d2a7d1c018336aa25c0036475dc8aa171ab7c06d390bc0', 'GATEKEEPER_LIST', 'workspace_member', 'GATEKEEPER_LIST', 'GATEKEEPER_READ', 'owner workspace_member', 0, 1781049600000);
INSERT INTO uses VALUES (32, 'ten_77bd4a1f14e4664e412c41bdc35b', 'usr_4b7f48cd6d5639f861e601464c24', '', '1c6dabee669dbaba90661313e7e1734423346db3cbe8ffc61d2cecff07db62f4', 'NOTIFICATION_RECEIVER_ACTIVATE', 'global_admin', 'NOTIFICATION_RECEIVER_ACTIVATE', NULL, 'global_admin', 1, 1781049600000);
INSERT INTO uses VALUES (33, 'ten_77bd4a1f14e4664e412c41bdc35b', 'usr_4b7f48cd6d5639f861e601464c24', '', 'ed6213ee7f7a07a8cd06e5f66ca0948637573d465bd94117caaf4237e5e92e76', 'NOTIFICATION_RECEIVER_LIST', 'global_admin', 'NOTIFICATION_RECEIVER_LIST', 'NOTIFICATION_RECEIVER_READ', 'global_admin', 0, 1781049600000);
INSERT INTO uses VALUES (34, 'ten_77bd4a1f14e4664e412c41bdc35b', 'usr_5d6f5473338088fed28a6f497e07', '', '39e3195c2765ce97685abeb0bade9fe4d0d50f7c8c9e4013890859ae1405e2bd', 'GATEKEEPER_EDIT', 'owner', 'GATEKEEPER_EDIT', NULL, 'owner workspace_member', 0, 1781049600000);
INSERT INTO uses VALUES (35, 'ten_77bd4a1f14e4664e412c41bdc35b', 'usr_5d6f5473338088fed28a6f497e07', '', '13b5415f9a3bda921ff844ef6f688cae572ba889ad7581b481d849317f58694d', 'PIPELINE_MANUAL_TRIGGER_EXECUTION', 'owner', 'PIPELINE_MANUAL_TRIGGER_EXECUTION', NULL, 'owner workspace_member', 0, 1781049600000);
INSERT INTO uses VALUES (36, 'ten_77bd4a1f14e4664e412c41bdc35b', 'usr_5d6f5473338088fed28a6f497e07', '', '4b69b9fc013ae99a9b180792cf11147895fd1374a37fe081855d40ec716cf4b1', 'PIPELINE_MANUAL_TRIGGER_EXECUTION', 'workspace_member', 'PIPELINE_MANUAL_TRIGGER_EXECUTION', NULL, 'owner workspace_member', 0, 1781049600000);
INSERT INTO uses VALUES (37, 'ten_77bd4a1f14e4664e412c41bdc35b', 'usr_5d6f5473338088fed28a6f497e07', '', 'bfb316bf60de41c7179e15c2dfac6e25282c7cc0320dc235957a8cdaf5336d3b', 'PIPELINE_EDIT', 'owner', 'PIPELINE_RUN', NULL, 'owner workspace_member', 0, 1781049600000);
INSERT INTO uses VALUES (38, 'ten_77bd4a1f14e4664e412c41bdc35b', 'usr_5d6f5473338088fed28a6f497e07', '', '916e20d0bb3f615f256a34d15fad8e02aeca44c8742bbd0015dab767272569fb', 'CASE_LIST', 'workspace_member', 'CASE_LIST', NULL, 'workspace_member', 0, 1781049600000);
INSERT INTO uses VALUES (39, 'ten_77bd4a1f14e4664e412c41bdc35b', 'usr_5d6f5473338088fed28a6f497e07', '', '25accbe2ea810f70057e58d2ea930863436e934b3b4161914fa879758f63b1c1', 'CASE_READ', 'workspace_member', 'CASE_READ', NULL, 'workspace_member', 0, 1781049600000);
INSERT INTO uses VALUES (40, 'ten_77bd4a1f14e4664e412c41bdc35b', 'usr_5d6f5473338088fed28a6f497e07', '', '1e73611014d50043667cc630745a77b85b26d2d9beee5972d7438ebdcfc43b1a', 'PIPELINE_READ', 'owner', 'PIPELINE_READ', NULL, 'owner workspace_member', 0, 1781049600000);
INSERT INTO uses VALUES (41, 'ten_77bd4a1f14e4664e412c41bdc35b', 'usr_5d6f5473338088fed28a6f497e07', '', 'f2ce8a05df0c5ec7340426e4147505cc22fe39c1e5d2a91c7a7cc499d918a854', 'PIPELINE_READ', 'workspace_member', 'PIPELINE_READ', NULL, 'owner workspace_member', 0, 1781049600000);
INSERT INTO uses VALUES (42, 'ten_77bd4a1f14e4664e412c41bdc35b', 'usr_54e49d7debf2c71426c605ab76b3', '', '237ef72ad1909264d174c85e0902caa38d99687e33c0228df3364c3cc262963c', 'WORKSPACE_EDIT', 'owner', 'WORKSPACE_EDIT', NULL, 'owner workspace_admin', 0, 1781049600000);
INSERT INTO uses VALUES (43, 'ten_77bd4a1f14e4664e412c41bdc35b', 'usr_54e49d7debf2c71426c605ab76b3', '', '9b350b640be6150a68712ae9c99d174d1cfb7aaa82a1d62fed0b42ff10c3a477', 'WORKSPACE_EDIT', 'workspace_admin', 'WORKSPACE_EDIT', NULL, 'owner workspace_admin', 0, 1781049600000);
INSERT INTO uses VALUES (44, 'ten_77bd4a1f14e4664e412c41bdc35b', 'usr_54e49d7debf2c71426c605ab76b3', '', 'ce52703359eeaf8037df6fde0d16d558fffa341f5a133b6ec764625794088205', 'USER_LIST', 'workspace_admin', 'USER_LIST', 'USER_READ', 'workspace_admin', 0, 1781049600000);
INSERT INTO uses VALUES (45, 'ten_77bd4a1f14e4664e412c41bdc35b', 'usr_54e49d7debf2c71426c605ab76b3', '', 'c99bee7f4b2717bd7034ba0ffb6022f7bae69d7f2608f7caa7f6200071b60d24', 'USER_LIST', 'workspace_admin', 'USER_LIST', NULL, 'workspace_admin', 0, 1781049600000);
INSERT INTO uses VALUES (46, 'ten_77bd4a1f14e4664e412c41bdc35b', 'usr_54e49d7debf2c71426c605ab76b3', '', '3945c8e37e3dc3de38ff6e0eb9b7287ea9b4c4722dcd2fd91553b12deef50845', 'PIPELINE_LIST', 'workspace_admin', 'PIPELINE_LIST', NULL, 'workspace_admin', 0, 1781049600000);
INSERT INTO uses VALUES (47, 'ten_77bd4a1f14e4664e412c41bdc35b', 'usr_e679d56b98c00441d4554a8befa6', '', '5097092d52a316d1a533863996a5b14e519cc201075dee1df539a74155c2ce99', 'TENANT_ACCESS', 'workspace_member', 'TENANT_ACCESS', NULL, 'workspace_member', 0, 1781049600000);
INSERT INTO uses VALUES (48, 'ten_77bd4a1f14e4664e412c41bdc35b', 'usr_e679d56b98c00441d4554a8befa6', '', '45d13f03a473c5ecb59db84af7272dd9d2a6acb3954e94d304344a1430057b15', 'PLAN_CREATE', 'workspace_member', 'PLAN_CREATE', NULL, 'workspace_member', 0, 1781049600000);
INSERT INTO uses VALUES (49, 'ten_77bd4a1f14e4664e412c41bdc35b', 'usr_e679d56b98c00441d4554a8befa6', '', '0303f2e8ecbf2b2ccde988a1179aa4d84643c56bc091fa2c4494d1398bcaaa37', 'PIPELINE_LIST', 'workspace_member', 'PIPELINE_LIST', NULL, 'workspace_member', 0, 1781049600000);
INSERT INTO uses VALUES (50, 'ten_77bd4a1f14e4664e412c41bdc35b', 'usr_e679d56b98c00441d4554a8befa6', '', '2c4c30c8de3816284d5924ffa2d717e2b35981edb077492b3e1b7074f13699fd', 'PLAN_LIST', 'owner', 'PLAN_LIST', 'PLAN_READ', 'owner workspace_member', 0, 1781049600000);
INSERT INTO uses VALUES (51, 'ten_77bd4a1f14e4664e412c41bdc35b', 'usr_e679d56b98c00441d4554a8befa6', '', '8a1b935a5ac51f8261b8b5c821d2587393be9ecd4af0dd8717799e5eb549072c', 'PLAN_LIST', 'workspace_member', 'PLAN_LIST', 'PLAN_READ', 'owner workspace_member', 0, 1781049600000);
INSERT INTO uses VALUES (52, 'ten_77bd4a1f14e4664e412c41bdc35b', 'usr_4b7f48cd6d5639f861e601464c24', '', '5d301d468f01c56a1ee081ebb72420eccc28a944b6f2dab440037e0ab2f3a4cd', 'USER_ASSIGN_WORKSPACE_ADMIN', 'global_admin', 'USER_ASSIGN_WORKSPACE_ADMIN', NULL, 'global_admin', 1, 1781049600000);
INSERT INTO uses VALUES (53, 'ten_77bd4a1f14e4664e412c41bdc35b', 'usr_4b7f48cd6d5639f861e601464c24', '', '88f981c43674d6709a2dff1f3f497aefc27d1ae374581fbeb9174580eccb3126', 'TENANT_EDIT_MATRIX', 'global_admin', 'TENANT_EDIT_MATRIX', NULL, 'owner global_admin', 1, 1781049600000);
INSERT INTO uses VALUES (54, 'ten_77bd4a1f14e4664e412c41bdc35b', 'usr_4b7f48cd6d5639f861e601464c24', '', 'b30db0af0f7ed66ed1ae1380aa0e830078374242568413c70559eecc0aaea5b7', 'USER_LIST_ALL_STATUS', 'global_admin', 'USER_LIST_ALL_STATUS', NULL, 'owner global_admin', 1, 1781049600000);
INSERT INTO uses VALUES (55, 'ten_77bd4a1f14e4664e412c41bdc35b', 'usr_4b7f48cd6d5639f861e601464c24', '', 'c05565a197578f0f3ade0aabf04ca80c161432e2577f56cdfcac7d30a2ef5205', 'USER_CERTIFY', 'global_admin', 'USER_CERTIFY', NULL, 'owner global_admin', 1, 1781049600000);
INSERT INTO uses VALUES (56, 'ten_77bd4a1f14e4664e412c41bdc35b', 'usr_4b7f48cd6d5639f861e601464c24', '', '704003383da503499f2114bc1ea674c9630595d9b47a8d160cfb77fe4cacfd16', 'USER_SUSPEND', 'global_admin', 'USER_SUSPEND', NULL, 'global_admin', 1, 1781049600000);
INSERT INTO uses VALUES (57, 'ten_77bd4a1f14e4664e412c41bdc35b', 'usr_4b7f48cd6d5639f861e601464c24', '', '63587ace0fce8dcf685488cc916562d48e67a435fa4f58c28d5ceca79cad0fcc', 'USER_LIST', 'global_admin', 'USER_LIST', 'USER_READ', 'global_admin', 0, 1781049600000);
INSERT INTO uses VALUES (58, 'ten_77bd4a1f14e4664e412c41bdc35b', 'usr_4b7f48cd6d5639f861e601464c24', '', 'b4885cca425788c19d18b2c38eebd3a812de6211e76536d117892a9120e97e7d', 'USER_DISABLE', 'global_admin', 'USER_DISABLE', NULL, 'global_admin', 1, 1781049600000);
INSERT INTO uses VALUES (59, 'ten_77bd4a1f14e4664e412c41bdc35b', 'usr_4b7f48cd6d5639f861e601464c24', '', '27f3dc60168f965ad8997ecda541f85bfecc854ffa95d6072fc707ddc94574e9', 'USER_ADD', 'owner', 'USER_ADD', NULL, 'owner global_admin', 0, 1781049600000);
INSERT INTO uses VALUES (60, 'ten_77bd4a1f14e4664e412c41bdc35b', 'usr_4b7f48cd6d5639f861e601464c24', '', 'dfa9fa9de3197c575483966718d0d3275ab72c7b7cbcb4a8efbb0f089dd9e33d', 'USER_ADD', 'global_admin', 'USER_ADD', NULL, 'owner global_admin', 0, 1781049600000);
INSERT INTO uses VALUES (61, 'ten_77bd4a1f14e4664e412c41bdc35b', 'usr_4b7f48cd6d5639f861e601464c24', '', '4404cfb2c0b6aa510a6228a40d1556aaf8c5a52c34da071b3776b1d0f45d5386', 'USER_ASSIGN_GLOBAL_ADMIN', 'global_admin', 'USER_ASSIGN_GLOBAL_ADMIN', NULL, 'global_admin', 1, 1781049600000);
INSERT INTO uses VALUES (62, 'ten_77bd4a1f14e4664e412c41bdc35b', 'usr_5d6f5473338088fed28a6f497e07', '', '01c141bda016d8099d6960bbfa2b1496845688e2776a7f7a386d2aabe3b77b78', 'PIPELINE_READ', 'owner', 'PIPELINE_READ', NULL, 'owner workspace_member rol_6e0ff575170e5c14e4e4280a5605', 0, 1781049600000);
INSERT INTO uses VALUES (63, 'ten_77bd4a1f14e4664e412c41bdc35b', 'usr_5d6f5473338088fed28a6f497e07', '', '3ebc62f6bc6a891df37bf7a5ec17dd236162b102cf057130618730ec2a4d6785', 'PIPELINE_READ', 'workspace_member', 'PIPELINE_READ', NULL, 'owner workspace_member rol_6e0ff575170e5c14e4e4280a5605', 0, 1781049600000);
INSERT INTO uses VALUES (64, 'ten_77bd4a1f14e4664e412c41bdc35b', 'usr_5d6f5473338088fed28a6f497e07', '', 'ebc90dcda162fa9a8614bed70d5af3a55ba4fa56e233c3bf67337ed75ab5d41e', 'GATEKEEPER_LIST', 'owner', 'GATEKEEPER_LIST', 'GATEKEEPER_READ', 'owner workspace_member rol_6e0ff575170e5c14e4e4280a5605', 0, 1781049600000);
INSERT INTO uses VALUES (65, 'ten_77bd4a1f14e4664e412c41bdc35b', 'usr_5d6f5473338088fed28a6f497e07', '', '0e3a8603c247615710aea641def5b93dd36cc1ccf78474fe099603f329d5967d', 'GATEKEEPER_LIST', 'workspace_member', 'GATEKEEPER_LIST', 'GATEKEEPER_READ', 'owner workspace_member rol_6e0ff575170e5c14e4e4280a5605', 0, 1781049600000);
INSERT INTO uses VALUES (66, 'ten_77bd4a1f14e4664e412c41bdc35b', 'usr_5d6f5473338088fed28a6f497e07', 'tok_631a2d15df7a708010ccc9223844', '5097092d52a316d1a533863996a5b14e519cc201075dee1df539a74155c2ce99', 'TENANT_ACCESS', 'workspace_member', 'TENANT_ACCESS', NULL, 'workspace_member', 0, 1781049600000);
INSERT INTO uses VALUES (67, 'ten_77bd4a1f14e4664e412c41bdc35b', 'usr_5d6f5473338088fed28a6f497e07', 'tok_631a2d15df7a708010ccc9223844', '6104b8d04049980b2dee582209ffe6cd405bb6fcde1e8f0612fa1975bec3bd40', 'CASE_LIST', 'owner', 'CASE_LIST', NULL, 'owner workspace_member', 0, 1781049600000);
INSERT INTO uses VALUES (68, 'ten_77bd4a1f14e4664e412c41bdc35b', 'usr_5d6f5473338088fed28a6f497e07', 'tok_631a2d15df7a708010ccc9223844', 'a6700822d61f8ce274561b2cfba79cdea8ce583ff533035ca36793799591969a', 'CASE_LIST', 'workspace_member', 'CASE_LIST', NULL, 'owner workspace_member', 0, 1781049600000);
INSERT INTO uses VALUES (69, 'ten_77bd4a1f14e4664e412c41bdc35b', 'usr_5d6f5473338088fed28a6f497e07', 'tok_631a2d15df7a708010ccc9223844', '0216bcfb1eda9520b87d1b15cc2cf9a22f5d6ccd77bfb66190a608d57d65168e', 'CASE_LIST', 'owner', 'CASE_LIST', 'CASE_READ', 'owner workspace_member', 0, 1781049600000);
INSERT INTO uses VALUES (70, 'ten_77bd4a1f14e4664e412c41bdc35b', 'usr_5d6f5473338088fed28a6f497e07', 'tok_631a2d15df7a708010ccc9223844', '7b7213cf5c2e53f1428cd5d7268bace1d842fb0314104fe018fecdc5217ecef1', 'CASE_LIST', 'workspace_member', 'CASE_LIST', 'CASE_READ', 'owner workspace_member', 0, 1781049600000);
INSERT INTO uses VALUES (71, 'ten_77bd4a1f14e4664e412c41bdc35b', 'usr_5d6f5473338088fed28a6f497e07', 'tok_631a2d15df7a708010ccc9223844', '2bbfd861d5dbfed2724ff43bf09125ec48b1ef06eb401cc84405e9462eae8e64', 'CASE_READ', 'owner', 'CASE_READ', NULL, 'owner workspace_member', 0, 1781049600000);
INSERT INTO uses VALUES (72, 'ten_77bd4a1f14e4664e412c41bdc35b', 'usr_5d6f5473338088fed28a6f497e07', 'tok_631a2d15df7a708010ccc9223844', '3c73d0672179c94c1d8a9eff228fc3492c561eb8f8b4c28ba46b616c61f7b1ae', 'CASE_READ', 'workspace_member', 'CASE_READ', NULL, 'owner workspace_member', 0, 1781049600000);
INSERT INTO uses VALUES (73, 'ten_77bd4a1f14e4664e412c41bdc35b', 'usr_5d6f5473338088fed28a6f497e07', 'tok_631a2d15df7a708010ccc9223844', 'eb3f323c33626729bbfb55dd0274d811eac1deea06dd0903c3952076b26199d1', 'NOTIFICATION_RECEIVER_LIST', 'owner', 'NOTIFICATION_RECEIVER_LIST', NULL, 'owner workspace_member', 0, 1781049600000);
INSERT INTO uses VALUES (74, 'ten_77bd4a1f14e4664e412c41bdc35b', 'usr_5d6f5473338088fed28a6f497e07', 'tok_631a2d15df7a708010ccc9223844', 'f47bcfadd1fbc6d8121b6d4fcab6f6edd326e4db06d85ed5235c96d7e4cbc3d4', 'NOTIFICATION_RECEIVER_LIST', 'workspace_member', 'NOTIFICATION_RECEIVER_LIST', NULL, 'owner workspace_member', 0, 1781049600000);
INSERT INTO uses VALUES (75, 'ten_77bd4a1f14e4664e412c41bdc35b', 'usr_5d6f5473338088fed28a6f497e07', 'tok_631a2d15df7a708010ccc9223844', '15847d891f93cb3f6caabde4b5293cb20891df8f0fd48d133bab6639af6d801d', 'NOTIFICATION_RECEIVER_LIST', 'owner', 'NOTIFICATION_RECEIVER_LIST', 'NOTIFICATION_RECEIVER_READ', 'owner workspace_member', 0, 1781049600000);
INSERT INTO uses VALUES (76, 'ten_77bd4a1f14e4664e412c41bdc35b', 'usr_5d6f5473338088fed28a6f497e07', 'tok_631a2d15df7a708010ccc9223844', 'f2914876bae5c50b185313f63af649df7fc23167898877db4d7983720a17b1fa', 'NOTIFICATION_RECEIVER_LIST', 'workspace_member', 'NOTIFICATION_RECEIVER_LIST', 'NOTIFICATION_RECEIVER_READ', 'owner workspace_member', 0, 1781049600000);
INSERT INTO uses VALUES (77, 'ten_77bd4a1f14e4664e412c41bdc35b', 'usr_5d6f5473338088fed28a6f497e07', 'tok_631a2d15df7a708010ccc9223844', 'd353e327a948a315deeb94db732529d1b8dc2081a0dba3530517a955a14a04d8', 'NOTIFICATION_RECEIVER_READ', 'owner', 'NOTIFICATION_RECEIVER_READ', NULL, 'owner workspace_member', 0, 1781049600000);
INSERT INTO uses VALUES (78, 'ten_77bd4a1f14e4664e412c41bdc35b', 'usr_5d6f5473338088fed28a6f497e07', 'tok_631a2d15df7a708010ccc9223844', '30ca7f968efbfcada238d7bdae43b3f67ef5b027921299ed63d2749ced93683c', 'PIPELINE_LIST', 'owner', 'PIPELINE_LIST', NULL, 'owner workspace_member rol_6e0ff575170e5c14e4e4280a5605', 0, 1781049600000);
INSERT INTO uses VALUES (79, 'ten_77bd4a1f14e4664e412c41bdc35b', 'usr_5d6f5473338088fed28a6f497e07', 'tok_631a2d15df7a708010ccc9223844', '1ca8766eccd75284dfb7bfecb9bc4a277a83c1ba35537438816a4e6da328c75d', 'PIPELINE_LIST', 'workspace_member', 'PIPELINE_LIST', NULL, 'owner workspace_member rol_6e0ff575170e5c14e4e4280a5605', 0, 1781049600000);
INSERT INTO uses VALUES (80, 'ten_77bd4a1f14e4664e412c41bdc35b', 'usr_5d6f5473338088fed28a6f497e07', 'tok_631a2d15df7a708010ccc9223844', 'fb3b6af67227823b524a563ab3cd3f41a1bcce6be21d16c3aeea005e023c8efe', 'PIPELINE_LIST', 'owner', 'PIPELINE_LIST', 'PIPELINE_READ', 'owner workspace_member rol_6e0ff575170e5c14e4e4280a5605', 0, 1781049600000);
INSERT INTO uses VALUES (81, 'ten_77bd4a1f14e4664e412c41bdc35b', 'usr_5d6f5473338088fed28a6f497e07', 'tok_631a2d15df7a708010ccc9223844', 'e0d8332ec99cc0a8ce1a9a8226ac5559bba8762c7306d8a5ff721ada00e64407', 'PIPELINE_LIST', 'workspace_member', 'PIPELINE_LIST', 'PIPELINE_READ', 'owner workspace_member rol_6e0ff575170e5c14e4e4280a5605', 0, 1781049600000);
INSERT INTO uses VALUES (82, 'ten_77bd4a1f14e4664e412c41bdc35b', 'usr_5d6f5473338088fed28a6f497e07', 'tok_631a2d15df7a708010ccc9223844', '01c141bda016d8099d6960bbfa2b1496845688e2776a7f7a386d2aabe3b77b78', 'PIPELINE_READ', 'owner', 'PIPELINE_READ', NULL, 'owner workspace_member rol_6e0ff575170e5c14e4e4280a5605', 0, 1781049600000);
INSERT INTO uses VALUES (83, 'ten_77bd4a1f14e4664e412c41bdc35b', 'usr_5d6f5473338088fed28a6f497e07', 'tok_631a2d15df7a708010ccc9223844', '3ebc62f6bc6a891df37bf7a5ec17dd236162b102cf057130618730ec2a4d6785', 'PIPELINE_READ', 'workspace_member', 'PIPELINE_READ', NULL, 'owner workspace_member rol_6e0ff575170e5c14e4e4280a5605', 0, 1781049600000);
INSERT INTO uses VALUES (84, 'ten_77bd4a1f14e4664e412c41bdc35b', 'usr_5d6f5473338088fed28a6f497e07', 'tok_631a2d15df7a708010ccc9223844', 'dd8770e22f32d357a88d56469b9ab64f0f82bda3cecaa6ed5362c25742d6ba0f', 'GATEKEEPER_LIST', 'owner', 'GATEKEEPER_LIST', NULL, 'owner workspace_member rol_6e0ff575170e5c14e4e4280a5605', 0, 1781049600000);
INSERT INTO uses VALUES (85, 'ten_77bd4a1f14e4664e412c41bdc35b', 'usr_5d6f5473338088fed28a6f497e07', 'tok_631a2d15df7a708010ccc9223844', 'a2c3bec57b73862e018b8043cf668ac6bff1ff947e133394cf2d794f08749eac', 'GATEKEEPER_LIST', 'workspace_member', 'GATEKEEPER_LIST', NULL, 'owner workspace_member rol_6e0ff575170e5c14e4e4280a5605', 0, 1781049600000);
INSERT INTO uses VALUES (86, 'ten_77bd4a1f14e4664e412c41bdc35b', 'usr_5d6f5473338088fed28a6f497e07', 'tok_631a2d15df7a708010ccc9223844', 'ebc90dcda162fa9a8614bed70d5af3a55ba4fa56e233c3bf67337ed75ab5d41e', 'GATEKEEPER_LIST', 'owner', 'GATEKEEPER_LIST', 'GATEKEEPER_READ', 'owner workspace_member rol_6e0ff575170e5c14e4e4280a5605', 0, 1781049600000);
INSERT INTO uses VALUES (87, 'ten_77bd4a1f14e4664e412c41bdc35b', 'usr_5d6f5473338088fed28a6f497e07', 'tok_631a2d15df7a708010ccc9223844', '0e3a8603c247615710aea641def5b93dd36cc1ccf78474fe099603f329d5967d', 'GATEKEEPER_LIST', 'workspace_member', 'GATEKEEPER_LIST', 'GATEKEEPER_READ', 'owner workspace_member rol_6e0ff575170e5c14e4e4280a5605', 0, 1781049600000);
INSERT INTO uses VALUES (88, 'ten_77bd4a1f14e4664e412c41bdc35b', 'usr_5d6f5473338088fed28a6f497e07', 'tok_631a2d15df7a708010ccc9223844', '41290e298e55e2ee9aca2dabcda245cf98202e0188b54b7b940ca08c901d1922', 'GATEKEEPER_READ', 'owner', 'GATEKEEPER_READ', NULL, 'owner workspace_member rol_6e0ff575170e5c14e4e4280a5605', 0, 1781049600000);
INSERT INTO uses VALUES (89, 'ten_77bd4a1f14e4664e412c41bdc35b', 'usr_5d6f5473338088fed28a6f497e07', 'tok_631a2d15df7a708010ccc9223844', 'ed82a595c8de15205c44204f9f5bd1ae8bbfae10bf81100f0a36a2b12664d838', 'GATEKEEPER_READ', 'workspace_member', 'GATEKEEPER_READ', NULL, 'owner workspace_member rol_6e0ff575170e5c14e4e4280a5605', 0, 1781049600000);
INSERT INTO uses VALUES (90, 'ten_77bd4a1f14e4664e412c41bdc35b', 'usr_5d6f5473338088fed28a6f497e07', 'tok_631a2d15df7a708010ccc9223844', '8456e555e899896e44df2fe0b820eca2047335b00c104cf6446fc19a35f495b6', 'PLAN_LIST', 'owner', 'PLAN_LIST', NULL, 'owner workspace_member rol_6e0ff575170e5c14e4e4280a5605', 0, 1781049600000);
INSERT INTO uses VALUES (91, 'ten_77bd4a1f14e4664e412c41bdc35b', 'usr_5d6f5473338088fed28a6f497e07', 'tok_631a2d15df7a708010ccc9223844', '3124a5a9f2bd273c0661c81ac0630a8a998a06bd621ea6002a9499e00ebdae5f', 'PLAN_LIST', 'workspace_member', 'PLAN_LIST', NULL, 'owner workspace_member rol_6e0ff575170e5c14e4e4280a5605', 0, 1781049600000);
INSERT INTO uses VALUES (92, 'ten_77bd4a1f14e4664e412c41bdc35b', 'usr_5d6f5473338088fed28a6f497e07', 'tok_631a2d15df7a708010ccc9223844', '60b1ed287cd1f958e2250a461b37a3c91ee0c6e6a6c0acddf238460d1be21dc6', 'PLAN_LIST', 'workspace_member', 'PLAN_LIST', NULL, 'workspace_member rol_6e0ff575170e5c14e4e4280a5605', 0, 1781049600000);
INSERT INTO uses VALUES (93, 'ten_77bd4a1f14e4664e412c41bdc35b', 'usr_5d6f5473338088fed28a6f497e07', 'tok_631a2d15df7a708010ccc9223844', '65ec737c6e5fa12a2db1bec76ca70aabef8fe87d4dbb442cb9b5a7d2c858cf92', 'PLAN_LIST', 'owner', 'PLAN_LIST', 'PLAN_READ', 'owner workspace_member rol_6e0ff575170e5c14e4e4280a5605', 0, 1781049600000);
INSERT INTO uses VALUES (94, 'ten_77bd4a1f14e4664e412c41bdc35b', 'usr_5d6f5473338088fed28a6f497e07', 'tok_631a2d15df7a708010ccc9223844', 'ad86156d932d1618e8b9565ce1c71ade7d36c73813143ce60b584866b54c130d', 'PLAN_LIST', 'workspace_member', 'PLAN_LIST', 'PLAN_READ', 'owner workspace_member rol_6e0ff575170e5c14e4e4280a5605', 0, 1781049600000);
INSERT INTO uses VALUES (95, 'ten_77bd4a1f14e4664e412c41bdc35b', 'usr_5d6f5473338088fed28a6f497e07', 'tok_631a2d15df7a708010ccc9223844', '0381d8434c520f8cb7b979523e0f8cb1a1571a7ce6f704ebe67494b82d9f53c8', 'PLAN_READ', 'owner', 'PLAN_READ', NULL, 'owner workspace_member rol_6e0ff575170e5c14e4e4280a5605', 0, 1781049600000);
INSERT INTO uses VALUES (96, 'ten_77bd4a1f14e4664e412c41bdc35b', 'usr_5d6f5473338088fed28a6f497e07', 'tok_631a2d15df7a708010ccc9223844', 'b4f7f6ffa485f499ff5b919c245c45d0dc4fe7cfef6cb58837c096ba6d6ae0f4', 'PLAN_READ', 'workspace_member', 'PLAN_READ', NULL, 'owner workspace_member rol_6e0ff575170e5c14e4e4280a5605', 0, 1781049600000);
INSERT INTO uses VALUES (97, 'ten_77bd4a1f14e4664e412c41bdc35b', 'usr_5d6f5473338088fed28a6f497e07', 'tok_631a2d15df7a708010ccc9223844', 'cb4b3e6f889356d689476c875f7c13d68718d5795debf8254e786523a803c921', 'PLAN_LIST', 'workspace_member', 'PLAN_LIST', 'PLAN_READ', 'workspace_member rol_6e0ff575170e5c14e4e4280a5605', 0, 1781049600000);
INSERT INTO uses VALUES (98, 'ten_77bd4a1f14e4664e412c41bdc35b', 'usr_5d6f5473338088fed28a6f497e07', 'tok_631a2d15df7a708010ccc9223844', '2147e813f8bf79709ae488b235c5dd186db9b9be165f0eb96912d45122d0c490', 'PLAN_READ', 'workspace_member', 'PLAN_READ', NULL, 'workspace_member rol_6e0ff575170e5c14e4e4280a5605', 0, 1781049600000);
INSERT INTO uses VALUES (99, 'ten_77bd4a1f14e4664e412c41bdc35b', 'usr_5d6f5473338088fed28a6f497e07', 'tok_631a2d15df7a708010ccc9223844', 'c7f666b3c263b9794edd5fdd8857f1a878c7708b872ca0a54af44fe96bb7ce63', 'USER_LIST', 'owner', 'USER_LIST', 'USER_READ', 'owner', 0, 1781049600000);
INSERT INTO uses VALUES (100, 'ten_77bd4a1f14e4664e412c41bdc35b', 'usr_5d6f5473338088fed28a6f497e07', 'tok_631a2d15df7a708010ccc9223844', 'b00ad938d7db7445fd7fb3216dc6bf60580a59a4cfaadae43bff822231a86120', 'WORKSPACE_LIST', 'workspace_member', 'WORKSPACE_LIST', 'WORKSPACE_READ', 'workspace_member rol_6e0ff575170e5c14e4e4280a5605', 0, 1781049600000);
INSERT INTO uses VALUES (101, 'ten_77bd4a1f14e4664e412c41bdc35b', 'usr_5d6f5473338088fed28a6f497e07', 'tok_631a2d15df7a708010ccc9223844', '1f7d514c71be8d82fdf548ef7c55d89c707e19e434e88fd911cc9b202cdf58e6', 'USER_LIST', 'workspace_member', 'USER_LIST', 'USER_READ', 'workspace_member', 0, 1781049600000);
INSERT INTO uses VALUES (102, 'ten_77bd4a1f14e4664e412c41bdc35b', 'usr_4b7f48cd6d5639f861e601464c24', '', 'dd85c280677eeb74ff1bb1eebe2b4cba92323e18c23dcbd05814127b1d490f12', 'TENANT_READ', 'owner', 'TENANT_READ', NULL, 'owner global_admin', 0, 1781049600000);
INSERT INTO uses VALUES (103, 'ten_77bd4a1f14e4664e412c41bdc35b', 'usr_4b7f48cd6d5639f861e601464c24', '', '080156f1521d749dfec82fe9c60f8b1ac420d573279b720848168f22696bc80c', 'TENANT_READ', 'global_admin', 'TENANT_READ', NULL, 'owner global_admin', 0, 1781049600000);
INSERT INTO uses VALUES (104, 'ten_77bd4a1f14e4664e412c41bdc35b', 'usr_4b7f48cd6d5639f861e601464c24', '', '8917991e94d4a59340077ac4c9b0b5d0f02d104d14cb298e5b74103a997b6a14', 'WORKSPACE_LIST', 'global_admin', 'WORKSPACE_LIST', NULL, 'global_admin', 1, 1781049600000);
INSERT INTO uses VALUES (105, 'ten_77bd4a1f14e4664e412c41bdc35b', 'usr_4b7f48cd6d5639f861e601464c24', '', '75288270cc3a9ce809a86db81f0f66660f2ca3f527e751a5334deba6ec358a6a', 'WORKSPACE_READ', 'global_admin', 'WORKSPACE_READ', NULL, 'global_admin', 1, 1781049600000);
INSERT INTO uses VALUES (106, 'ten_77bd4a1f14e4664e412c41bdc35b', 'usr_4b7f48cd6d5639f861e601464c24', '', 'bcf9a18147de0343c94cb134c7a428e8ddddbb78d40ba4ac905e6e3bb7a8efaf', 'USER_LIST', 'owner', 'USER_LIST', NULL, 'owner', 0, 1781049600000);
INSERT INTO uses VALUES (107, 'ten_77bd4a1f14e4664e412c41bdc35b', 'usr_4b7f48cd6d5639f861e601464c24', '', 'c7f666b3c263b9794edd5fdd8857f1a878c7708b872ca0a54af44fe96bb7ce63', 'USER_LIST', 'owner', 'USER_LIST', 'USER_READ', 'owner', 0, 1781049600000);
INSERT INTO uses VALUES (108, 'ten_77bd4a1f14e4664e412c41bdc35b', 'usr_4b7f48cd6d5639f861e601464c24', '', 'f636ca8f27d9c4ed21cc0873fa332561ce58430ed7a685739c040ff52b3a4f1c', 'USER_READ', 'owner', 'USER_READ', NULL, 'owner', 0, 1781049600000);
INSERT INTO uses VALUES (109, 'ten_77bd4a1f14e4664e412c41bdc35b', 'usr_4b7f48cd6d5639f861e601464c24', '', '7a68668afa99e07a5e39a5f0a7c260b72f65d8496305794991e34a3d5ae76417', 'USER_READ', 'global_admin', 'USER_READ', NULL, 'global_admin', 0, 1781049600000);
INSERT INTO uses VALUES (110, 'ten_77bd4a1f14e4664e412c41bdc35b', 'usr_6186f2b0c33af81fa5a26cac2409', 'tok_598ef985880c56c70e39a89c7190', '5097092d52a316d1a533863996a5b14e519cc201075dee1df539a74155c2ce99', 'TENANT_ACCESS', 'workspace_member', 'TENANT_ACCESS', NULL, 'workspace_member', 0, 1781049600000);
INSERT INTO uses VALUES (111, 'ten_77bd4a1f14e4664e412c41bdc35b', 'usr_6186f2b0c33af81fa5a26cac2409', 'tok_598ef985880c56c70e39a89c7190', '0303f2e8ecbf2b2ccde988a1179aa4d84643c56bc091fa2c4494d1398bcaaa37', 'PIPELINE_LIST', 'workspace_member', 'PIPELINE_LIST', NULL, 'workspace_member', 0, 1781049600000);
INSERT INTO uses VALUES (112, 'ten_77bd4a1f14e4664e412c41bdc35b', 'usr_54e49d7debf2c71426c605ab76b3', '', '175da5b393ff1daeeb34f81d97d12aa8faadb401a6d94409daefd7e31381ef87', 'PIPELINE_READ', 'workspace_admin', 'PIPELINE_READ', NULL, 'workspace_admin', 0, 1781049600000);
INSERT INTO uses VALUES (113, 'ten_77bd4a1f14e4664e412c41bdc35b', 'usr_54e49d7debf2c71426c605ab76b3', '', 'c7f666b3c263b9794edd5fdd8857f1a878c7708b872ca0a54af44fe96bb7ce63', 'USER_LIST', 'owner', 'USER_LIST', 'USER_READ', 'owner', 0, 1781049600000);
INSERT INTO uses VALUES (114, 'ten_77bd4a1f14e4664e412c41bdc35b', 'usr_5d6f5473338088fed28a6f497e07', 'tok_627ad9bb6359ca7078fb6280046f', '5097092d52a316d1a533863996a5b14e519cc201075dee1df539a74155c2ce99', 'TENANT_ACCESS', 'workspace_member', 'TENANT_ACCESS', NULL, 'workspace_member', 0, 1781049600000);
INSERT INTO uses VALUES (115, 'ten_77bd4a1f14e4664e412c41bdc35b', 'usr_5d6f5473338088fed28a6f497e07', 'tok_627ad9bb6359ca7078fb6280046f', '916e20d0bb3f615f256a34d15fad8e02aeca44c8742bbd0015dab767272569fb', 'CASE_LIST', 'workspace_member', 'CASE_LIST', NULL, 'workspace_member', 0, 1781049600000);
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
INSERT INTO workspaces VALUES (1, 'ten_77bd4a1f14e4664e412c41bdc35b', 'wsp_a166cdd6b17c487ef57a57ed78f7', 'Sample Workspace', 1, 1781083200397, 1781083200397, 'usr_54e49d7debf2c71426c605ab76b3', 'Y2K', NULL, 'sampleworkspace\ny2k', 'sample workspace');
