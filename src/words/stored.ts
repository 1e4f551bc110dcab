// What the server writes, in English, in the audit log and other records. `storedSentence` knows
// a row by that English, and rows never change: so do not reword it, but add a code.

export const STORED = {
  // The audit log and the matrix's history
  BY_DIRECTORY: ['By the directory (SCIM)', '由目录服务（SCIM）执行'],
  BY_DIRECTORY_GROUP: [
    'By the directory (SCIM): the group "{name}" ({id})',
    '由目录服务（SCIM）执行：群组“{name}”（{id}）',
  ],
  MAPPING_MADE: [
    'A mapping was made: the group "{name}" ({id})',
    '创建了映射：群组“{name}”（{id}）',
  ],
  MAPPING_REMOVED: [
    'A mapping was removed: the group "{name}" ({id})',
    '移除了映射：群组“{name}”（{id}）',
  ],
  BY_SSO: ['By single sign-on', '通过单点登录'],
  BY_IMPORT: ['By the operator, from a file', '由运维人员从文件导入'],
  GIVER_LOST_RIGHT: [
    'Whoever gave this role ahead of time could no longer give it.',
    '预先授予此角色的人已无权授予它。',
  ],
  ROLE_DESCRIBED: ['The role {role} got another {#what}.', '角色 {role} 的{#what}已更改。'],
  TRIED_WRONG_PASSWORD: ['Wrong password', '密码错误'],
  TRIED_WRONG_CODE: ['Wrong code', '验证码错误'],
  TRIED_WITHOUT_SSO: ['Single sign-on is required', '须使用单点登录'],
  TRIED_WHILE_SUSPENDED: ['Suspended', '已暂停'],
  WITH_RECOVERY_CODE: ['With a recovery code', '使用了恢复码'],
  SSO_EXPIRED: [
    'The sign-in took too long, began in another browser, or its settings changed',
    '登录耗时过长、始于另一个浏览器，或其设置已更改',
  ],
  SSO_DENIED: ['The identity provider refused', '身份提供方拒绝了请求'],
  SSO_NO_ANSWER: ['The identity provider gave no usable answer', '身份提供方没有给出可用的响应'],
  SSO_OTHER_ORGANISATION: [
    'The identity is not of a hosted domain that may sign in',
    '该身份不属于允许登录的托管域',
  ],
  SSO_UNVERIFIED: [
    'The identity provider gave no verified address',
    '身份提供方没有给出已验证的邮箱',
  ],
  SSO_NO_ACCOUNT: ['No account, or a disabled one', '没有账号，或账号已被禁用'],
  SSO_OTHER_IDENTITY: ['The account is linked to another identity', '账号已关联到另一个身份'],
  RUN_TIMED_OUT: ['It did not finish within {minutes} minutes.', '它未在 {minutes} 分钟内结束。'],

  // Why a delivery was withheld, or failed
  RECEIVER_INACTIVE: ['The receiver is not active.', '接收者未激活。'],
  RECEIVER_OWNER_INACTIVE: [
    "The receiver's owner is not active.",
    '接收者的所有者不是已激活的用户。',
  ],
  RECEIVER_OWNER_MAY_NOT_READ: [
    "The receiver's owner may not read the pipeline.",
    '接收者的所有者无权查看该流水线。',
  ],
  RECEIVER_LEFT: [
    'The receiver has left what started the run.',
    '接收者已从发起这次运行的对象中移除。',
  ],
  RUN_GONE: ['The run no longer exists.', '这次运行已不存在。'],
  ADDRESS_SHUT_OUT: [
    'The address is that of a suspended or disabled user.',
    '该地址属于已暂停或已禁用的用户。',
  ],
  LINK_GONE: ['The link no longer works.', '链接已失效。'],
  NOTICE_UNKNOWN: ['No such notice is known.', '没有这种通知。'],
  NOTICE_PASSED_ON: ['Each of those whom it concerns gets their own.', '相关人员会各自收到通知。'],
  NOTICE_OUTDATED: ['It no longer concerns the user.', '它已与该用户无关。'],
  NO_MAILBOX: ['A service account gets no mail.', '服务账号不接收邮件。'],
  MAIL_NOT_TAKEN: ['The mail was not taken ({code}).', '邮件服务器没有接收这封邮件（{code}）。'],
  ADDRESS_NOT_PUBLIC: [
    'The address is not public. See WEBHOOK_ALLOW_PRIVATE.',
    '该地址不是公网地址。请参阅 WEBHOOK_ALLOW_PRIVATE。',
  ],
  ADDRESS_NOT_CALLABLE: ['The address cannot be called.', '无法调用该地址。'],
  RECEIVER_TOO_SLOW: ['The receiver did not answer in time.', '接收者未及时响应。'],
  RECEIVER_GONE: [
    'The receiver answered HTTP 410, and so was deactivated.',
    '接收者返回了 HTTP 410，因此已被停用。',
  ],
  RECEIVER_REFUSED: ['The receiver answered HTTP {status}.', '接收者返回了 HTTP {status}。'],
  RECEIVER_UNREACHABLE: [
    'The receiver could not be reached ({code}).',
    '无法连接接收者（{code}）。',
  ],
} as const;
