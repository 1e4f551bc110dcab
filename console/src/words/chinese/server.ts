// The API's own sentences. `{}` stands for a part that varies, and `$1` for the first such part.

const SENTENCES: Record<string, string> = {
  // Signing in
  'The mail was not taken ({}).': '邮件服务器没有接收这封邮件（$1）。',
  'The tenant, email or password is wrong.': '租户、邮箱或密码不正确。',
  'This account is suspended. Ask an admin to resume it.': '此账号已被暂停，请联系管理员解除。',
  'Your sign-in or API token has ended, or your account is not active.':
    '你的登录已结束，或账号不可用。',
  'Tenant.access is allowed for {}': '权限矩阵不允许你访问此租户。',
  'Too many {}: the limit is {}. Try again in {} seconds.': '操作过于频繁，请在 $3 秒后重试。',
  'Something went wrong on the server. Its log knows the request as {}.':
    '服务器出错了。此请求在日志中的编号是 $1。',

  // The second factor
  'Enter the code from your authenticator app, or a recovery code.':
    '请输入身份验证器应用中的验证码，或一个恢复码。',
  'The code is wrong, or has been used.': '验证码不正确，或已被使用。',
  'The password is wrong.': '密码不正确。',
  'This tenant requires a second factor. Set one up to go on.':
    '此租户要求第二重验证。请先完成设置。',
  'You already have a second factor. Remove it first.': '你已有第二重验证。请先移除。',
  'You have no second factor.': '你没有第二重验证。',
  'This user has no second factor.': '此用户没有第二重验证。',
  'No second factor waits to be confirmed. Start setting one up first.':
    '没有待确认的第二重验证。请先开始设置。',
  'Set up a second factor of your own before you require one of others.':
    '请先设置你自己的第二重验证，再要求他人使用。',
  'Your right to change the tenant ends, and a looser rule would outlast it. Leave this to a lasting admin.':
    '你修改租户的权限有期限，而放宽的规则会在其后继续生效。请交给长期管理员处理。',
  "The time of expiry must be within this tenant's limit of {} days.":
    '到期时间须在此租户规定的 $1 天以内。',
  'This admin signs in with a password alone.': '此管理员仅凭密码即可登录。',
  'Wrong code': '验证码错误',
  'With a recovery code': '使用了恢复码',

  // Single sign-on and the directory
  'This tenant requires single sign-on, so passwords do not work here.':
    '此租户要求使用单点登录，不能使用密码。',
  'There is no tenant of this name with single sign-on.': '没有使用此名称且启用了单点登录的租户。',
  'The identity provider cannot be reached. Try again shortly, or tell whoever runs this server.':
    '无法连接身份提供方。请稍后重试，或联系服务器的运维人员。',
  'The returnTo address must be a URL under PUBLIC_URL, or on one of CORS_ORIGINS.':
    '返回地址须位于 PUBLIC_URL 之下，或属于 CORS_ORIGINS 之一。',
  'This code has been used or has expired. Sign in again.':
    '此登录码已被使用或已过期。请重新登录。',
  'The directory has suspended this user. Make them active there first.':
    '目录服务已暂停此用户。请先在那里启用此人。',
  'By the directory (SCIM): the group {}': '由目录服务（SCIM）执行：群组 $1',
  'A mapping was made: the group {}': '创建了映射：群组 $1',
  'A mapping was removed: the group {}': '移除了映射：群组 $1',
  'A role that counts here comes from the {} "{}".': '此处生效的角色来自群组“$2”。',
  'This role comes from the {} "{}". Change the members in the directory, or remove the mapping.':
    '此角色来自群组“$2”。请在目录服务中更改成员，或移除映射。',
  'This role is mapped to the {} "{}". Remove the mapping first.':
    '此角色已映射到群组“$2”。请先移除映射。',
  'This group already gives this role.': '此群组已授予该角色。',
  'A mapping also takes the role from those who leave the group.': '映射也会收回离开群组者的角色。',
  'Your right to give or take this role ends, and a mapping would outlast it. Leave this to a lasting admin.':
    '你授予或收回此角色的权限有期限，而映射会在其后继续生效。请交给长期管理员处理。',
  'Your right to this comes from a group, so you cannot use it for yourself.':
    '你的这项权限来自群组，因此不能用于你自己。',
  'A group gives you this role, so only someone else can give it to you by hand.':
    '你的这个角色来自群组，因此只能由他人手动授予你。',
  'Whoever mapped the group {} to the role of {} could no longer do so.':
    '把群组 $1 映射到角色 $2 的人已无权这样做。',
  'By the directory (SCIM)': '由目录服务（SCIM）执行',
  'By single sign-on': '通过单点登录',
  'Single sign-on is required': '须使用单点登录',
  'No account, or a disabled one': '没有账号，或账号已被禁用',
  'The account is linked to another identity': '账号已关联到另一个身份',

  // Input
  'The {} must not be empty.': '$1不能为空。',
  'The {} must have {} characters at most.': '$1最多 $2 个字符。',
  'The {} must have {} to {} characters.': '$1须为 $2 至 $3 个字符。',
  'The {} must be text without control characters.': '$1不能包含控制字符。',
  'The {} must be one address, such as name@example.com. {}':
    '请填写一个邮箱地址，例如 name@example.com。',
  'The {} must each be named only once.': '$1不能重复。',
  'The address must be a URL such as https://example.com/hook, of {} characters at most.':
    '地址须是 URL，例如 https://example.com/hook，最多 $1 个字符。',
  'The current password is wrong.': '当前密码不正确。',
  'The key must be three letters or digits, such as Y2K.': '编号须是三个字母或数字，例如 Y2K。',
  'The labels may be {} at most.': '标签最多 $1 个。',
  'The link has been used, has been replaced or has expired. Ask for a new one.':
    '此链接已被使用、已被替换或已过期。请获取新链接。',
  'The pipelines must lie in the same workspace.': '流水线须属于同一个工作区。',
  'The reason must say why the second factor is reset.': '请说明重置第二重验证的原因。',
  'The reason must say why this user comes back.': '请说明恢复此用户的原因。',
  'The schedule {}. It takes five cron fields, such as "30 2 * * 1-5".':
    '时间表无效。它由五个 cron 字段组成，例如“30 2 * * 1-5”。',
  'The time zone must be an IANA time zone, such as "Asia/Shanghai".':
    '时区须是 IANA 时区，例如“Asia/Shanghai”。',
  'An object with this key was not found. It may have been deleted.':
    '找不到这个编号的对象，它可能已被删除。',
  'The {} was not found. It may have been deleted.': '找不到该$1，它可能已被删除。',
  'One of the {} was not found. It may have been deleted.': '找不到其中一个$1，它可能已被删除。',

  // Conflicts
  'It has changed since version {}. Read it again, then retry.':
    '它已被别人修改。请关闭对话框，查看后重试。',
  'It is used by {}. Take it out there first.': '它正在被使用（$1），请先从那里移除。',
  'That address already has an account. If it is shut out, an admin can resume or restore it.':
    '该邮箱已有账号。如果账号已被暂停或禁用，管理员可以恢复它。',
  'The key {} is taken. Choose another.': '编号 $1 已被占用，请换一个。',
  'The {} is not active. Choose another.': '该$1不是已激活的用户，请另选一位。',
  'The owner must be an active member of the workspace. Grant them access first.':
    '所有者须是该工作区已激活的成员。请先授予其访问权限。',
  'The pipeline has no cases. Add one first.': '该流水线没有用例，请先添加。',
  "The workspace's owner stays one of its admins. Assign another owner first.":
    '工作区所有者始终是其管理员。请先指定另一位所有者。',
  'This is the last active global admin. Make another user a global admin first.':
    '这是最后一位已激活的全局管理员。请先将另一位用户设为全局管理员。',
  'This run has already ended. Start a new one.': '这次运行已经结束。请重新运行。',
  'This user is already disabled.': '此用户已被禁用。',
  'Only an active user can be suspended.': '只能暂停已激活的用户。',
  'Only a suspended user can be resumed. A disabled one has to be restored.':
    '只能对已暂停的用户解除暂停。已禁用的用户需要恢复。',
  'Only a disabled user can be restored.': '只能恢复已禁用的用户。',
  'A disabled user can be given no role. An admin can restore them first.':
    '不能给已禁用的用户分配角色。管理员可以先恢复此人。',
  'A receiver needs an owner to be told anything. Give it one first.':
    '接收者须有所有者才能收到通知。请先指定所有者。',

  // Changes to the matrix
  'The matrix has changed since you read it. Read it again, then retry.':
    '权限矩阵已被别人修改。请重新查看后再试。',
  'After this change you could not change the matrix back. {}':
    '这样修改后，你将无法再把矩阵改回来。请为你持有的某一列保留“租户：访问”权限。',
  'After this change no active global admin would have Tenant.access.':
    '这样修改后，将没有任何已激活的全局管理员拥有“租户：访问”权限。',
  'The reason must say why the matrix changes.': '请说明修改权限矩阵的原因。',
  // The tenant's own roles
  'This role is {}. Take it from them first.': '仍有人持有此角色，或已预先授予受邀者。请先收回。',
  'A tenant can have {} roles of its own. Delete one first.':
    '每个租户最多有 $1 个自定义角色。请先删除一个。',
  'The key must be a letter and up to {} more letters, digits or _, such as release_manager.':
    '编号须以英文字母开头，其后最多 $1 个字母、数字或 _，例如 release_manager。',
  'The key must not be {}, which could be taken for a built-in column.':
    '编号不能是 $1，它容易与内置列混淆。',

  // Roles that end, requests and certifications
  'The {} must be in the future.': '$1须晚于现在。',
  "A workspace's owner is an admin for good, and your right to make one ends. Choose one of its lasting admins.":
    '工作区所有者是长期的管理员，而你指定管理员的权限是临时的。请从长期的管理员中选择一位。',
  'Your right to hand this on ends, and ownership would outlast it. Choose someone who may edit it anyway, or leave it to a lasting admin.':
    '你转交它的权限是临时的，而所有权不会到期。请选择本来就能编辑它的人，或交由长期的管理员处理。',
  'Your right to change the matrix ends, so you can only deny cells, not allow them.':
    '你修改矩阵的权限是临时的，因此只能将单元格改为拒绝，不能改为允许。',
  'The workspace key must be three letters or digits, such as Y2K.':
    '工作区编号须是三个字母或数字，例如 Y2K。',
  'The reason must say why you need the role.': '请说明你需要此角色的原因。',
  'The end that was asked for has passed. Name another, or decline the request.':
    '申请的结束时间已过。请另选结束时间，或驳回申请。',
  'This request is no longer pending: it is {}.': '此申请$1，不再等待处理。',
  'Nobody decides their own request.': '任何人都不能处理自己的申请。',
  'A certification is already open. Close it first.': '已有一次权限复核正在进行，请先结束它。',
  'This certification is closed, and no longer changes.': '这次权限复核已经结束，不能再更改。',
  'This certification is open. Close it first.': '这次权限复核还在进行，请先结束它。',
  "This person's role has changed to {}. Look at the item again.":
    '此人的角色已变更，请重新查看这一项。',
  'There is nobody else who could give any of these a new owner.':
    '没有其他人可以为这些对象指定新的所有者。',
  'They have been told within the last hour.': '一小时内已经通知过他们。',
  'This item has already been decided.': '这个角色已有决定。',
  'Nobody decides on their own role.': '任何人都不能决定自己的角色。',
  'No certification has been closed in {} day{}': '已有 $1 天没有完成权限复核。',

  // What goes ahead of a denial's rule
  'You may not choose the {} that you named.': '你无权选择所填的$1。',
  "This decides what runs on someone else's authority, so it needs the right to trigger each pipeline of the {}.":
    '此修改决定以他人的权限运行什么，因此你须有权触发该$1的每条流水线。',

  "This decides where a pipeline's results are sent.": '此修改决定流水线的结果发往何处。',

  // Why a plan or gatekeeper is blocked
  'The limited token that issued its URL has ended. Issue a new URL.':
    '签发其 URL 的受限令牌已失效。请签发新的 URL。',
  'It has no owner, on whose authority it could run.': '它没有所有者，无法以任何人的权限运行。',
  'Its owner is not active.': '它的所有者不是已激活的用户。',
  'It has no owner.': '它没有所有者。',
  'It is not active.': '它尚未激活。',
  'Its owner may read none of the pipelines whose results it should get.':
    '它的所有者无权读取任何一条应向它发送结果的流水线。',
  'It has no pipelines.': '它没有流水线。',
  'Its owner may not trigger the pipeline {}.': '它的所有者无权触发流水线 $1。',
  'Its owner may not trigger one of its pipelines.': '它的所有者无权触发其中一条流水线。',
  'There are no cases in the pipeline {}.': '流水线 $1 没有用例。',
  'There are no cases in one of its pipelines.': '其中一条流水线没有用例。',
  'Whoever issued its URL {}. Issue a new URL.':
    '签发其 URL 的人已没有所需的权限。请签发新的 URL。',

  // Findings, and reasons in the logs
  'No request in {} days.': '已有 $1 天没有任何请求。',
  '{} API {} not used in {} days.': '有 $1 个 API 令牌已 $3 天未使用。',
  "Nothing in {} days needed a global admin's rights.": '$1 天内没有任何操作需要全局管理员权限。',
  "Nothing in {} days needed a workspace admin's rights.":
    '$1 天内没有任何操作需要工作区管理员权限。',
  "{} in {} days needed a global admin's rights. Last used on {}.":
    '$2 天内未见使用全局管理员权限。上次使用：$3。',
  "{} in {} days needed a workspace admin's rights. Last used on {}.":
    '$2 天内未见使用工作区管理员权限。上次使用：$3。',
  'Nothing in {} days needed the role {}. Last used on {}.':
    '$1 天内没有任何操作需要角色 $2。上次使用：$3。',
  'Nothing in {} days needed the role {}.': '$1 天内没有任何操作需要角色 $2。',
  'The time asked about must be from {}, when the record of rights begins, until now.':
    '只能查询 $1（权限记录的起点）至今的时间。',
  "No change in {} days needed a global admin's rights.": '$1 天内没有任何修改需要全局管理员权限。',
  "No change in {} days needed a workspace admin's rights.":
    '$1 天内没有任何修改需要工作区管理员权限。',
  'The invitation no longer works.': '邀请已失效。',
  '{} {} stopped while the owner is not active.': '所有者不可用，$1 个计划已停止。',
  '{} API {} known to someone who could no longer issue one.':
    '有 $1 个 API 令牌的签发者已无权签发，但仍可能知道它。',
  '{} gatekeeper {} known to someone who could no longer issue one.':
    '有 $1 个门禁 URL 的签发者已无权签发，但仍可能知道它。',
  'This is a service account, and only a person can have this.':
    '这是服务账号，此操作只适用于人员。',
  'A service account has roles only in its own workspace.':
    '服务账号只能在自己的工作区中拥有角色。',
  'There is only one active global admin.': '只有一位已激活的全局管理员。',
  'Wrong password': '密码错误',
  Suspended: '已暂停',
  'Whoever gave this role ahead of time could no longer give it.':
    '预先授予此角色的人已无权授予它。',
  'The receiver is not active.': '接收者未激活。',
  "The receiver's owner is not active.": '接收者的所有者不是已激活的用户。',
  "The receiver's owner may not read the pipeline.": '接收者的所有者无权查看该流水线。',
};

const NOUNS: Partial<Record<string, string>> = {
  address: '地址',
  approved: '已被批准',
  cases: '用例',
  declined: '已被驳回',
  description: '描述',
  'due date': '截止日期',
  executor: '执行器',
  gatekeeper: '门禁',
  labels: '标签',
  lapsed: '已过期',
  name: '名称',
  'new password': '新密码',
  object: '对象',
  owner: '所有者',
  password: '密码',
  pipelines: '流水线',
  plan: '计划',
  reason: '原因',
  receivers: '接收者',
  search: '搜索内容',
  successor: '继任者',
  'time of expiry': '结束时间',
  user: '用户',
  withdrawn: '已被撤回',
  workspace: '工作区',
};

const escaped = (text: string) => text.replace(/[$()*+.?[\\\]^|]/g, '\\$&');

const PATTERNS = Object.entries(SENTENCES).map(
  ([english, chinese]) =>
    [new RegExp(`^${escaped(english).replaceAll('{}', '(.+?)')}$`), chinese] as const,
);

/** Null for a sentence that is not known. */
export function serverTextInChinese(text: string): string | null {
  for (const [pattern, chinese] of PATTERNS) {
    const parts = pattern.exec(text)?.map((part) => NOUNS[part] ?? part);
    if (parts) return chinese.replace(/\$(\d)/g, (_mark, number) => parts[Number(number)] ?? '');
  }
  return null;
}
