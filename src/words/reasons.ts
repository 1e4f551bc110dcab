// Why something is allowed, denied or stopped.

export const REASONS = {
  // The rule, and what the person is
  DECIDED: ['{rule}; {#who} are {standings}.', '{rule}。{#who}是{standings}。'],
  NO_ROLE_COUNTS: [
    '{rule}; {#who} have no role that counts here.',
    '{rule}。{#who}在此没有生效的角色。',
  ],
  PERSON_NOT_ACTIVE: [
    '{rule}, but only active users act; {#who} are not active.',
    '{rule}。但只有已激活的用户才能操作，而{#who}未激活。',
  ],
  OTHER_TENANT: ["{rule}, but only within one's own tenant.", '{rule}。但仅限于本人所在的租户。'],
  TOKEN_LIMITED: [
    '{rule}, but this token is limited to other {#limit}.',
    '{rule}。但此令牌仅限用于其他{#limit}。',
  ],
  RULE: ['{permission} is allowed for {holders}', '{permission}权限只授予：{holders}'],
  EVERYONE: ['everyone', '所有人'],
  NOBODY: ['nobody', '（无人）'],
  PERMISSION: ['{resource}.{action}', '“{#resource}：{#action}”'],
  THE_OWNER: ['the owner', '所有者'],
  OWNER_OF: ["the {#type}'s owner", '{#type}的所有者'],
  THE_USER_THEMSELF: ['the user themself', '用户本人'],
  GLOBAL_ADMINS: ['global admins', '全局管理员'],
  WORKSPACE_ADMINS: ['workspace admins', '工作区管理员'],
  WORKSPACE_MEMBERS: ['workspace members', '工作区用户'],
  PEOPLE_WITH_NO_ROLE: ['people with no role', '无角色的用户'],
  THE_ROLE: ['the role {role}', '角色 {role}'],
  IS_THAT_USER: [
    'that user, and no role counts toward oneself',
    '该用户本人（任何角色对本人都不生效）',
  ],
  IS_GLOBAL_ADMIN: ['a global admin', '全局管理员'],
  IS_ADMIN: ['an admin of {workspace}', '{workspace}的管理员'],
  IS_MEMBER: ['a member of {workspace}', '{workspace}的成员'],
  IS_WITHOUT_ROLE: ['without a role in {workspace}', '在{workspace}中都没有角色的用户'],
  IS_IN_ROLE: ['in the role {role}', '角色 {role} 的持有者'],
  IS_IN_ROLE_OF: ['in the role {role} of {workspace}', '{workspace}中角色 {role} 的持有者'],
  WORKSPACE_KEY: ['{key}', '工作区 {key} '],
  THAT_WORKSPACE: ['that workspace', '该工作区'],
  A_WORKSPACE: ['a workspace', '某个工作区'],
  ANY_WORKSPACE: ['any workspace', '任何工作区'],
  COUNTS_FROM_GROUP: [
    'A role that counts here comes from {groups}.',
    '此处生效的角色来自{groups}。',
  ],

  // What goes ahead of a denial's rule
  MAY_NOT_CHOOSE: ['You may not choose the {#field} that you named.', '你无权选择所填的{#field}。'],
  RUNS_AS_ANOTHER: [
    "This decides what runs on someone else's authority, so it needs the right to trigger each pipeline of the {#type}.",
    '此修改决定以他人的权限运行什么，因此你须有权触发该{#type}的每条流水线。',
  ],
  RUNS_WITHOUT_LIMITS: [
    "This decides what runs on its user's full authority, so it needs the right to trigger each pipeline of the {#type}.",
    '此修改决定以用户的全部权限运行什么，因此须有权触发该{#type}的每条流水线。',
  ],
  SENDS_RESULTS: [
    "This decides where a pipeline's results are sent.",
    '此修改决定流水线的结果发往何处。',
  ],
  MAPPING_ALSO_TAKES: [
    'A mapping also takes the role from those who leave the group.',
    '映射也会收回离开群组者的角色。',
  ],
  OWNER_BECOMES_ADMIN: [
    'The {#field} would have to become an admin of the workspace, and you may not make them one.',
    '该{#field}须成为工作区管理员，而你无权这样指定。',
  ],
  ISSUER_NEEDS_ALL: [
    "A token's issuer needs each of its permissions, and not just as an owner.",
    '令牌的签发者须拥有它的每项权限，且不能仅凭所有者身份。',
  ],

  // Denials that no cell decides
  ONLY_AS_TENANT_OWNER: [
    "You have one only as the tenant's owner.",
    '你的某项权限仅来自租户所有者的身份。',
  ],
  NOT_WITH_API_TOKEN: [
    'An API token cannot {#action}. Sign in to do that.',
    'API 令牌不能{#action}。请登录后操作。',
  ],
  NOT_WITH_LIMITED_TOKEN: ['A limited token cannot {#action}.', '受限令牌不能{#action}。'],
  NOT_BY_SERVICE_ACCOUNT: [
    'A service account gives and takes no rights.',
    '服务账号不能授予或收回权限。',
  ],
  ROLE_FOR_ONESELF: ['Nobody gives a role to themself.', '任何人都不能给自己授予角色。'],
  OWN_REQUEST: ['Nobody decides their own request.', '任何人都不能处理自己的申请。'],
  OWN_ROLE: ['Nobody decides on their own role.', '任何人都不能决定自己的角色。'],
  OPERATORS_ROW: [
    'Only the operator can change the cells of {permission}.',
    '只有运维人员才能修改{permission}的单元格。',
  ],

  // Why a plan, gatekeeper, receiver or run is stopped
  NO_OWNER: ['It has no owner.', '它没有所有者。'],
  NO_OWNER_TO_RUN_AS: [
    'It has no owner, on whose authority it could run.',
    '它没有所有者，无法以任何人的权限运行。',
  ],
  OWNER_NOT_ACTIVE: ['Its owner is not active.', '它的所有者不是已激活的用户。'],
  INACTIVE: ['It is not active.', '它尚未激活。'],
  NO_PIPELINES: ['It has no pipelines.', '它没有流水线。'],
  OWNER_MAY_NOT_TRIGGER: [
    'Its owner may not trigger {pipeline}.',
    '它的所有者无权触发{pipeline}。',
  ],
  NO_CASES: ['There are no cases in {pipeline}.', '没有用例的流水线：{pipeline}。'],
  THE_PIPELINE: ['the pipeline {key}', '流水线 {key}'],
  A_PIPELINE: ['one of its pipelines', '其中一条流水线'],
  OWNER_READS_NOTHING: [
    'Its owner may read none of the pipelines whose results it should get.',
    '它的所有者无权读取任何一条应向它发送结果的流水线。',
  ],
  URL_ISSUER_GONE: [
    'Whoever issued its URL is not active, or may no longer edit it. Issue a new URL.',
    '签发其 URL 的人不是已激活的用户，或已无权编辑它。请签发新的 URL。',
  ],
  URL_ISSUER_DISABLED: ['Whoever issued its URL was disabled.', '签发其 URL 的人已被禁用。'],
  URL_ISSUER_MAY_NOT_TRIGGER: [
    'Whoever issued its URL may not trigger all of its pipelines. Issue a new URL.',
    '签发其 URL 的人无权触发它的全部流水线。请签发新的 URL。',
  ],
  URL_TOKEN_ENDED: [
    'The limited token that issued its URL has ended. Issue a new URL.',
    '签发其 URL 的受限令牌已失效。请签发新的 URL。',
  ],
  CLAIMER_MAY_NOT_FINISH: [
    'Whoever claimed it may no longer finish it.',
    '认领它的人已无权结束它。',
  ],
} as const;
