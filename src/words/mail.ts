// Subjects and paragraphs of mail.

export const MAIL = {
  MAIL_TENANT: ['To sign in, name the tenant "{slug}".', '登录时请填写租户“{slug}”。'],

  // Links
  MAIL_INVITED: ['You are invited to {tenant}', '你受邀加入 {tenant}'],
  MAIL_INVITED_BY: [
    '{inviter} has invited you to join {tenant} on Permatrix.',
    '{inviter} 邀请你加入 Permatrix 上的 {tenant}。',
  ],
  MAIL_INVITED_TO_JOIN: [
    'You are invited to join {tenant} on Permatrix.',
    '你受邀加入 Permatrix 上的 {tenant}。',
  ],
  MAIL_CHOOSE_PASSWORD: ['{opening}\nChoose a password here:', '{opening}\n请在此设置密码：'],
  MAIL_RESET: ['Reset your password for {tenant}', '重置你在 {tenant} 的密码'],
  MAIL_RESET_ASKED: [
    'Someone asked to reset your password for {tenant}.\nChoose a new one here:',
    '有人请求重置你在 {tenant} 的密码。\n请在此设置新密码：',
  ],
  MAIL_LINK_ENDS: [
    'The link works once, until {@end}.\nTo sign in later, name the tenant "{slug}".',
    '此链接只能使用一次，有效期至 {@end}。\n以后登录时请填写租户“{slug}”。',
  ],
  MAIL_UNEXPECTED: [
    'If you did not expect this mail, you can ignore it.',
    '如果这封邮件与你无关，忽略即可。',
  ],
  MAIL_SIGN_IN: ['Sign in to {tenant}', '登录 {tenant}'],
  MAIL_NO_PASSWORDS: [
    'Someone asked to reset your password for {tenant}, which uses no passwords on Permatrix.',
    '有人请求重置你在 {tenant} 的密码，但它在 Permatrix 上不使用密码。',
  ],
  MAIL_USE_SSO: [
    "{opening}\nUse your organisation's single sign-on, here:",
    '{opening}\n请在此使用你所在组织的单点登录：',
  ],

  // Credentials
  MAIL_IF_NOT_YOU: [
    'If this was not you, someone knows your password. Reset it, and tell an admin of your tenant.',
    '如果不是你本人操作，说明有人知道你的密码。请重置密码，并告知租户的管理员。',
  ],
  MAIL_FACTOR_ADDED: ['A second factor was added to your account', '你的账号已添加第二重验证'],
  MAIL_FACTOR_ADDED_TEXT: [
    'Signing in with your password now also takes a code from your authenticator app. Your other sign-ins have ended.',
    '今后用密码登录时，还须输入身份验证器应用中的验证码。你的其他登录已结束。',
  ],
  MAIL_FACTOR_REMOVED: ['Your second factor was removed', '你的第二重验证已移除'],
  MAIL_FACTOR_REMOVED_TEXT: [
    'Your second factor was removed with your password and a code. Your recovery codes no longer work.',
    '有人用你的密码和验证码移除了你的第二重验证。你的恢复码已失效。',
  ],
  MAIL_FACTOR_RESET: ['Your second factor was reset', '你的第二重验证已被重置'],
  MAIL_FACTOR_RESET_TEXT: [
    "An admin or the server's operator has removed your second factor. Your recovery codes no longer work.",
    '管理员或服务器的运维人员移除了你的第二重验证。你的恢复码已失效。',
  ],
  MAIL_FACTOR_RESET_ADVICE: [
    'If you did not ask for this, tell an admin of your tenant. You can set up a new one here:',
    '如果这不是你要求的，请告知租户的管理员。你可以在此重新设置：',
  ],
  MAIL_RECOVERY_CODE: ['One of your recovery codes was used', '你的一个恢复码已被使用'],
  MAIL_RECOVERY_CODE_TEXT: [
    'A recovery code was used in place of your authenticator app. You have {count} {count|code|codes} left. For new ones, remove your second factor and set it up again.',
    '有人用恢复码代替了你的身份验证器应用。你还剩 {count} 个恢复码。如需新的恢复码，请移除第二重验证后重新设置。',
  ],
  MAIL_TOKEN_EXPIRES: ['One of your API tokens expires soon', '你的一个 API 令牌即将到期'],
  MAIL_SERVICE_TOKEN_EXPIRES: [
    "A service account's token expires soon",
    '服务账号的一个令牌即将到期',
  ],
  MAIL_TOKEN_ENDS: ['This API token stops working on {@end}:', '此 API 令牌将于 {@end} 失效：'],
  MAIL_TOKEN_ADVICE: [
    'If a script still uses it, create a new one here:',
    '如果仍有脚本在使用它，请在此创建新令牌：',
  ],
  MAIL_SECRETS: ['Replace the secrets of the service account{name}', '请更换服务账号{name}的密钥'],
  MAIL_SECRETS_KNOWN: [
    'Whoever issued these secrets could no longer issue them, and may still know them:',
    '这些密钥的签发者已无权签发，但仍可能知道它们：',
  ],
  MAIL_SECRETS_LIST: ['> {secrets/\n> }', '> {secrets/\n> }'],
  MAIL_THE_TOKEN: ['The token {name}', '令牌 {name}'],
  MAIL_A_TOKEN: ['A token', '一个令牌'],
  MAIL_THE_URL: ['The URL of {key}', '{key} 的 URL'],
  MAIL_A_URL: ['The URL of a gatekeeper', '一个门禁的 URL'],
  MAIL_SECRETS_ADVICE: [
    'They still work. Issue new ones, give them to your CI, and revoke the old tokens here:',
    '它们仍然有效。请签发新的密钥并交给你的 CI，然后在此撤销旧令牌：',
  ],

  // Roles and requests
  MAIL_ROLE_ENDS_SOON: ['Your role of {role} ends soon', '你的角色“{role}”即将到期'],
  MAIL_ROLE_ENDS: ['Your role of {role} ends on {@end}.', '你的角色“{role}”将于 {@end} 到期。'],
  MAIL_ASK_AGAIN: [
    'If you need it for longer, ask for it again here:',
    '如需继续使用，请在此再次申请：',
  ],
  MAIL_ASK_AN_ADMIN: [
    'If you need it for longer, ask another global admin.',
    '如需继续使用，请联系另一位全局管理员。',
  ],
  MAIL_SOMEONE: ['Someone', '有人'],
  MAIL_NO_END: ['with no end', '不设期限'],
  MAIL_UNTIL: ['until {@end}', '有效期至 {@end}'],
  MAIL_REQUEST: ['{name} asks for the role of {role}', '{name} 申请角色“{role}”'],
  MAIL_REQUEST_TEXT: [
    '{name} asks for the role of {role}, {term}. Their reason:',
    '{name} 申请角色“{role}”，{term}。申请原因：',
  ],
  MAIL_REQUEST_LAPSES: [
    'The request lapses on {@end}. Decide it here:',
    '此申请将于 {@end} 过期。请在此处理：',
  ],
  MAIL_APPROVED: [
    'Your request for the role of {role} was approved',
    '你对角色“{role}”的申请已被批准',
  ],
  MAIL_DECLINED: [
    'Your request for the role of {role} was declined',
    '你对角色“{role}”的申请已被驳回',
  ],
  MAIL_LAPSED: ['Your request for the role of {role} has lapsed', '你对角色“{role}”的申请已过期'],
  MAIL_OUTCOME: ['{outcome}.', '{outcome}。'],
  MAIL_ROLE_HELD: ['You have the role {term}.', '你已拥有该角色，{term}。'],
  MAIL_REASON: ['The reason given:', '给出的原因：'],
  MAIL_LAPSED_ADVICE: [
    'Nobody decided it in time. Check the key, and ask again if you still need it.',
    '没有人及时处理。请核对编号；如仍需要，请再次申请。',
  ],

  // Certifications and the review
  MAIL_CERTIFICATION: [
    'A certification has started: please review some roles',
    '权限复核已开始：请复核一些角色',
  ],
  MAIL_CERTIFICATION_TEXT: [
    'A certification of who has which role has started. Some of the roles are yours to keep or revoke.',
    '对各人所持角色的权限复核已开始。其中一些角色由你决定保留或撤销。',
  ],
  MAIL_DECIDE: ['Decide them here:', '请在此处理：'],
  MAIL_DECIDE_BY: ['Decide them by {@end}, here:', '请于 {@end} 之前在此处理：'],
  MAIL_SIGNED_OFF: ['A certification of access has been signed off', '权限复核已签署完成'],
  MAIL_SIGNED_OFF_TEXT: [
    'A certification of who has which role has been signed off. The audit log then ended in this hash:',
    '对各人所持角色的权限复核已签署完成。当时审计日志末尾的哈希值为：',
  ],
  MAIL_KEEP_HASH: [
    'Keep this mail. Given that hash as --head, "permatrix audit verify" shows whether the log up to the sign-off has been changed since.',
    '请保留这封邮件。把该哈希值作为 --head 传给“permatrix audit verify”，即可查看签署之前的日志此后是否被改动。',
  ],
  MAIL_CERTIFICATION_HERE: ['The certification is here:', '这次权限复核在此：'],
  MAIL_OVERDUE: ['A certification of access is overdue', '权限复核已逾期'],
  MAIL_OVERDUE_ADVICE: [
    'Start one, or close the open one, here:',
    '请在此发起一次复核，或结束正在进行的复核：',
  ],
  MAIL_OWNERS_NEEDED: [
    'Please choose a new owner for {counts/, }',
    '请为 {counts/、}指定新的所有者',
  ],
  MAIL_OWNERLESS: [
    'The access review found these without an owner: {counts/, }.',
    '权限审查发现以下对象没有所有者：{counts/、}。',
  ],
  MAIL_OWNER_INACTIVE: [
    'The access review found that these start nothing, since their owner is not active: {counts/, }.',
    '权限审查发现以下对象因所有者不可用而不再运行：{counts/、}。',
  ],
  MAIL_OWNERS_ADVICE: [
    'You may give them a new owner, or take them over yourself. Begin here:',
    '你可以为它们指定新的所有者，或自己接手。请从这里开始：',
  ],

  // What has stopped
  MAIL_THE_OBJECT: ['The {#type} {name}', '{#type} {name} '],
  MAIL_HIDDEN_OBJECT: ['A {#type} that you cannot see', '一个你无权查看的{#type}'],
  MAIL_STOPPED: ['{name} has stopped working', '{name}已停止工作'],
  MAIL_STOPPED_TEXT: ['{name} has stopped working.', '{name}已停止工作。'],
  MAIL_MANY_STOPPED: [
    '{count} plans, gatekeepers or receivers have stopped working',
    '{count} 个计划、门禁或接收者已停止工作',
  ],
  MAIL_MORE_STOPPED: ['So have {count} more.', '另有 {count} 个也已停止。'],
  MAIL_PLAN_ADVICE: [
    'A plan runs again once it has an active owner who may trigger all of its pipelines, and each has a case.',
    '计划有了已激活且有权触发其全部流水线的所有者，并且每条流水线都有用例之后，就会恢复运行。',
  ],
  MAIL_GATEKEEPER_ADVICE: [
    'A gatekeeper needs an active owner who may trigger all of its pipelines. If its URL has ended, issue a new one and give it to your CI.',
    '门禁须有已激活且有权触发其全部流水线的所有者。如果它的 URL 已失效，请签发新的 URL 并交给你的 CI。',
  ],
  MAIL_RECEIVER_ADVICE: [
    'A receiver is told again once it is active, and has an active owner who may read the pipelines.',
    '接收者处于激活状态，并且有已激活且有权查看流水线的所有者之后，就会重新收到通知。',
  ],
  MAIL_LOOK: ['Look into it here:', '请在此查看：'],

  // Results
  MAIL_RUN: ['{status}: {pipeline}', '{#status}：{pipeline}'],
  MAIL_RUN_TEXT: [
    'Pipeline: {pipeline}\nResult: {status}\nStarted by: {#origin}{starter}\nEnded: {end}\nExecution: {id}',
    '流水线：{pipeline}\n结果：{#status}\n发起方：{#origin}{starter}\n结束时间：{end}\n运行：{id}',
  ],
  MAIL_INPUT: ['Input {name}: {value}', '输入 {name}：{value}'],
  MAIL_TESTS: [
    'Tests: {passed} passed, {failed} failed, {skipped} skipped',
    '测试：{passed} 个通过，{failed} 个未通过，{skipped} 个跳过',
  ],
  MAIL_FAILED: ['Failed: {name}', '未通过：{name}'],
  MAIL_MORE_FAILED: ['And {count} more.', '另有 {count} 个。'],
} as const;
