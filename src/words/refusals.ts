// Why a request was refused.

export const REFUSALS = {
  // Signing in
  NO_CALLER: ['Sign in, and send the token as "Authorization: Bearer TOKEN".', '请先登录。'],
  CALLER_GONE: [
    'Your sign-in or API token has ended, or your account is not active.',
    '你的登录已结束，或账号不可用。',
  ],
  WRONG_SIGN_IN: ['The tenant, email or password is wrong.', '租户、邮箱或密码不正确。'],
  ACCOUNT_SUSPENDED: [
    'This account is suspended. Ask an admin to resume it.',
    '此账号已被暂停，请联系管理员解除。',
  ],
  CODE_NEEDED: [
    'Enter the code from your authenticator app, or a recovery code.',
    '请输入身份验证器应用中的验证码，或一个恢复码。',
  ],
  FACTOR_NOT_SET_UP: [
    'This tenant requires a second factor. Set one up to go on.',
    '此租户要求第二重验证。请先完成设置。',
  ],
  FACTOR_EXISTS: [
    'You already have a second factor. Remove it first.',
    '你已有第二重验证。请先移除。',
  ],
  YOU_HAVE_NO_FACTOR: ['You have no second factor.', '你没有第二重验证。'],
  USER_HAS_NO_FACTOR: ['This user has no second factor.', '此用户没有第二重验证。'],
  NO_FACTOR_WAITS: [
    'No second factor waits to be confirmed. Start setting one up first.',
    '没有待确认的第二重验证。请先开始设置。',
  ],
  OWN_FACTOR_NEEDS_CODE: [
    'To remove your own second factor, give your password and a code.',
    '移除你自己的第二重验证，须提供密码和验证码。',
  ],
  OWN_FACTOR_FIRST: [
    'Set up a second factor of your own before you require one of others.',
    '请先设置你自己的第二重验证，再要求他人使用。',
  ],
  SSO_REQUIRED: [
    'This tenant requires single sign-on, so passwords do not work here.',
    '此租户要求使用单点登录，不能使用密码。',
  ],
  NO_SSO_TENANT: [
    'There is no tenant of this name with single sign-on.',
    '没有使用此名称且启用了单点登录的租户。',
  ],
  PROVIDER_AWAY: [
    'The identity provider cannot be reached. Try again shortly, or tell whoever runs this server.',
    '无法连接身份提供方。请稍后重试，或联系服务器的运维人员。',
  ],
  SSO_CODE_USED: [
    'This code has been used or has expired. Sign in again.',
    '此登录码已被使用或已过期。请重新登录。',
  ],
  SSO_FAILED: ['Single sign-on did not work', '单点登录未成功'],
  BACK_TO_SIGN_IN: ['Back to sign in', '返回登录'],

  // Objects
  NOT_FOUND: [
    'The {#field} was not found. It may have been deleted.',
    '找不到该{#field}，它可能已被删除。',
  ],
  ONE_NOT_FOUND: [
    'One of the {#field} was not found. It may have been deleted.',
    '找不到其中一个{#field}，它可能已被删除。',
  ],
  KEY_NOT_FOUND: [
    'An object with this key was not found. It may have been deleted.',
    '找不到这个编号的对象，它可能已被删除。',
  ],
  UNKNOWN_URL: ['There is nothing at this URL.', '此网址没有内容。'],
  STALE_VERSION: [
    'It has changed since version {version}. Read it again, then retry.',
    '它在版本 {version} 之后已被修改。请重新查看后再试。',
  ],
  ALREADY_DONE: [
    'An earlier request with this Idempotency-Key was carried out. It had other arguments, or its answer cannot be given again.',
    '此前的同一请求已经执行。它的参数不同，或其结果无法再次给出。',
  ],
  KEY_TAKEN: ['The key {key} is taken. Choose another.', '编号 {key} 已被占用，请换一个。'],
  SLUG_TAKEN: ['The slug {slug} is taken. Choose another.', '租户标识 {slug} 已被占用，请换一个。'],
  IN_USE: [
    'It is used by {uses/, }. Take it out there first.',
    '它正在被使用（{uses/、}），请先从那里移除。',
  ],
  IN_USE_BY_MANY: [
    'It is used by {uses/, } and more. Take it out there first.',
    '它正在被使用（{uses/、}等），请先从那里移除。',
  ],
  OBJECT: ['{#type} {key}', '{#type} {key}'],
  OBJECTS_IN_WORKSPACE: ['{#types} in workspace {workspace}', '工作区 {workspace} 中的{#types}'],
  HIDDEN_OBJECTS: ['{#types} that you cannot see', '你无权查看的{#types}'],

  // People and roles
  ADDRESS_TAKEN: [
    'That address already has an account. If it is shut out, an admin can resume or restore it.',
    '该邮箱已有账号。如果账号已被暂停或禁用，管理员可以恢复它。',
  ],
  NOT_ACTIVE: [
    'The {#field} is not active. Choose another.',
    '该{#field}不是已激活的用户，请另选一位。',
  ],
  OWNER_NOT_MEMBER: [
    'The owner must be an active member of the workspace. Grant them access first.',
    '所有者须是该工作区已激活的成员。请先授予其访问权限。',
  ],
  OWNER_STAYS_ADMIN: [
    "The workspace's owner stays one of its admins. Assign another owner first.",
    '工作区所有者始终是其管理员。请先指定另一位所有者。',
  ],
  NO_ROLE_IN_WORKSPACE: [
    'This user has no role in the workspace. Grant them access to make them a member.',
    '此用户在该工作区没有角色。授予其访问权限即可使其成为成员。',
  ],
  LAST_GLOBAL_ADMIN: [
    'This is the last active global admin. Make another user a global admin first.',
    '这是最后一位已激活的全局管理员。请先将另一位用户设为全局管理员。',
  ],
  ALREADY_DISABLED: ['This user is already disabled.', '此用户已被禁用。'],
  SUSPEND_NEEDS_ACTIVE: ['Only an active user can be suspended.', '只能暂停已激活的用户。'],
  RESUME_NEEDS_SUSPENDED: [
    'Only a suspended user can be resumed. A disabled one has to be restored.',
    '只能对已暂停的用户解除暂停。已禁用的用户需要恢复。',
  ],
  RESTORE_NEEDS_DISABLED: ['Only a disabled user can be restored.', '只能恢复已禁用的用户。'],
  SUSPENDED_BY_DIRECTORY: [
    'The directory has suspended this user. Make them active there first.',
    '目录服务已暂停此用户。请先在那里启用此人。',
  ],
  DISABLED_GETS_NO_ROLE: [
    'A disabled user can be given no role. An admin can restore them first.',
    '不能给已禁用的用户分配角色。管理员可以先恢复此人。',
  ],
  FOR_PEOPLE_ONLY: [
    'This is a service account, and only a person can have this.',
    '这是服务账号，此操作只适用于人员。',
  ],
  OUTSIDE_ACCOUNTS_WORKSPACE: [
    'A service account has roles only in its own workspace.',
    '服务账号只能在自己的工作区中拥有角色。',
  ],
  ROLE_HELD: ['This role is {uses}. Take it from them first.', '此角色{uses}。请先收回。'],
  HELD_BY: ['held by {count} {count|user|users}', '由 {count} 位用户持有'],
  PROMISED_TO: ['promised to {count} {count|invitee|invitees}', '已预先授予 {count} 位受邀者'],
  NOBODY_TO_ASK: [
    'There is nobody else who could give any of these a new owner.',
    '没有其他人可以为这些对象指定新的所有者。',
  ],
  TOLD_LATELY: ['They have been told within the last hour.', '一小时内已经通知过他们。'],

  // Groups
  GROUPS: ['the {names|group|groups} {names}', '群组{names}'],
  QUOTED: ['"{text}"', '“{text}”'],
  MORE: ['more', '更多'],
  ROLE_FROM_GROUP: [
    'This role comes from {groups}. Change the members in the directory, or remove the mapping.',
    '此角色来自{groups}。请在目录服务中更改成员，或移除映射。',
  ],
  ROLE_MAPPED: [
    'This role is mapped to {groups}. Remove the mapping first.',
    '此角色已映射到{groups}。请先移除映射。',
  ],
  MAPPING_EXISTS: ['This group already gives this role.', '此群组已授予该角色。'],
  RIGHT_FROM_GROUP: [
    'Your right to this comes from a group, so you cannot use it for yourself.',
    '你的这项权限来自群组，因此不能用于你自己。',
  ],
  OWN_ROLE_FROM_GROUP: [
    'A group gives you this role, so only someone else can give it to you by hand.',
    '你的这个角色来自群组，因此只能由他人手动授予你。',
  ],

  // Rights that end
  MAPPING_OUTLASTS: [
    'Your right to give or take this role ends, and a mapping would outlast it. Leave this to a lasting admin.',
    '你授予或收回此角色的权限有期限，而映射会在其后继续生效。请交给长期管理员处理。',
  ],
  LOOSER_RULE_OUTLASTS: [
    'Your right to change the tenant ends, and a looser rule would outlast it. Leave this to a lasting admin.',
    '你修改租户的权限有期限，而放宽的规则会在其后继续生效。请交给长期管理员处理。',
  ],
  WORKSPACE_OWNER_OUTLASTS: [
    "A workspace's owner is an admin for good, and your right to make one ends. Choose one of its lasting admins.",
    '工作区所有者是长期的管理员，而你指定管理员的权限是临时的。请从长期的管理员中选择一位。',
  ],
  OWNERSHIP_OUTLASTS: [
    'Your right to hand this on ends, and ownership would outlast it. Choose someone who may edit it anyway, or leave it to a lasting admin.',
    '你转交它的权限是临时的，而所有权不会到期。请选择本来就能编辑它的人，或交由长期的管理员处理。',
  ],
  ALLOWED_CELL_OUTLASTS: [
    'Your right to change the matrix ends, so you can only deny cells, not allow them.',
    '你修改矩阵的权限是临时的，因此只能将单元格改为拒绝，不能改为允许。',
  ],

  // The matrix
  STALE_MATRIX: [
    'The matrix has changed since you read it. Read it again, then retry.',
    '权限矩阵已被别人修改。请重新查看后再试。',
  ],
  CHANGE_LOCKS_YOU_OUT: [
    'After this change you could not change the matrix back. Keep Tenant.access for a column that you hold.',
    '这样修改后，你将无法再把矩阵改回来。请为你持有的某一列保留“租户：访问”权限。',
  ],
  CHANGE_LOCKS_ADMINS_OUT: [
    'After this change no active global admin would have Tenant.access.',
    '这样修改后，将没有任何已激活的全局管理员拥有“租户：访问”权限。',
  ],

  // Requests and certifications
  ASKED_END_PASSED: [
    'The end that was asked for has passed. Name another, or decline the request.',
    '申请的结束时间已过。请另选结束时间，或驳回申请。',
  ],
  ASKED_KEY_UNKNOWN: [
    'No workspace had this key when the request was made.',
    '提交申请时，没有使用此编号的工作区。',
  ],
  REQUEST_NOT_PENDING: [
    'This request is no longer pending: it is {#status}.',
    '此申请{#status}，不再等待处理。',
  ],
  CERTIFICATION_EXISTS: [
    'A certification is already open. Close it first.',
    '已有一次权限复核正在进行，请先结束它。',
  ],
  CERTIFICATION_CLOSED: [
    'This certification is closed, and no longer changes.',
    '这次权限复核已经结束，不能再更改。',
  ],
  CERTIFICATION_OPEN: [
    'This certification is open. Close it first.',
    '这次权限复核还在进行，请先结束它。',
  ],
  ITEM_ROLE_CHANGED: [
    "This person's role has changed to {role}. Look at the item again.",
    '此人的角色已变更为{#role}，请重新查看这一项。',
  ],
  ITEM_DECIDED: ['This item has already been decided.', '这个角色已有决定。'],

  // Runs and receivers
  PIPELINE_EMPTY: ['The pipeline has no cases. Add one first.', '该流水线没有用例，请先添加。'],
  CASES_KEEP_CHANGING: [
    "The pipeline's cases keep changing. Try again.",
    '该流水线的用例不断变化，请重试。',
  ],
  RUN_ENDED: ['This run has already ended. Start a new one.', '这次运行已经结束。请重新运行。'],
  RUN_QUEUED: ['This run is still queued. Claim it first.', '这次运行仍在排队，请先认领。'],
  OTHERS_RUN_TO_FINISH: [
    'Another user claimed this run, and only they can finish it. It can be cancelled.',
    '这次运行已被其他用户认领，只有该用户能结束它。你可以取消它。',
  ],
  OTHERS_RUN_TO_REPORT: [
    'Another user claimed this run, and only they can report its results.',
    '这次运行已被其他用户认领，只有该用户能上报结果。',
  ],
  RUN_HAS_FAILURE: [
    'A test of this run failed, so it cannot finish as SUCCESS.',
    '这次运行有测试未通过，因此不能以成功结束。',
  ],
  RECEIVER_NEEDS_OWNER: [
    'A receiver needs an owner to be told anything. Give it one first.',
    '接收者须有所有者才能收到通知。请先指定所有者。',
  ],
  NOT_A_WEBHOOK: ['Only a webhook has a signing secret.', '只有 Webhook 才有签名密钥。'],
  ADDRESS_NOT_BACKED: [
    "Someone who may not lastingly read these results chose this receiver's address. Its owner can set another address, or a lasting member can link it.",
    '此接收者的地址由无权长期查看这些结果的人选定。其所有者可以另设地址，或由长期成员来关联它。',
  ],

  // Limits and faults
  LIMIT_EXCEEDED: ['{what}: the limit is {max} ({limit}).', '{what}：上限为 {max}（{limit}）。'],
  RATE_LIMITED: [
    'Too many {#what}: the limit is {max} ({limit}). Try again in {seconds} seconds.',
    '{#what}过多：上限为 {max}。请在 {seconds} 秒后重试。',
  ],
  TOO_MANY_ROLES: [
    'A tenant can have {max} roles of its own. Delete one first.',
    '一个租户最多可有 {max} 个自定义角色。请先删除一个。',
  ],
  TOO_MANY_OBJECTS: ['The request returns too many objects', '请求返回的对象过多'],
  COULD_RETURN_TOO_MANY: [
    'The request could return {count} objects',
    '请求可能返回 {count} 个对象',
  ],
  ANSWER_TOO_LARGE: ['The answer has too many bytes', '响应的字节数过多'],
  READS_TOO_MUCH: ['The request reads too many bytes', '请求读取的字节数过多'],
  TOO_MANY_STATEMENTS: ['The request needs too many statements', '请求所需的数据库语句过多'],
  TOO_MANY_DENIALS: ['Too many fields of the request are denied', '请求中被拒绝的字段过多'],
  TAKES_TOO_LONG: ['The request takes too many milliseconds', '请求耗时的毫秒数过多'],
  BODY_TOO_LARGE: ['The request body has too many bytes', '请求体的字节数过多'],
  TOO_MANY_STREAMS: ['You have too many streams open', '你打开的实时连接过多'],
  ERRORS_NOT_LISTED: ['{count} more errors are not listed', '另有 {count} 个错误未列出'],
  NARROW_THE_SEARCH: [
    'A search reads the whole audit log. Give "since", or a later one.',
    '搜索会读取整个审计日志。请指定起始时间，或改用更晚的起始时间。',
  ],
  MUTATION_DONE: ['This mutation was carried out.', '此修改已执行。'],
  MUTATION_NOT_DONE: ['This mutation was not carried out.', '此修改未执行。'],
  SERVER_FAULT: [
    'Something went wrong on the server. Its log knows the request as {requestId}.',
    '服务器出错了。此请求在日志中的编号是 {requestId}。',
  ],
  SERVER_TOO_OLD: [
    'This server is older than its database allows. Try again: another may answer.',
    '此服务器的版本低于数据库的要求。请重试，其他服务器可能会响应。',
  ],
} as const;
