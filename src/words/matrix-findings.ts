// What a check of a matrix finds. A route fills in each move's `target`.

export const MATRIX_FINDINGS = {
  NOBODY_HAS_ACCESS: [
    'Nobody has Tenant.access, so nobody can use the API.',
    '没有人拥有“租户：访问”权限，因此没有人能使用 API。',
  ],
  SHUT_OUT: [
    '{who} is denied Tenant.access, and can do nothing until another column lets them in.',
    '{who}没有“租户：访问”权限，在另一列允许其访问之前什么也做不了。',
  ],
  NOBODY_CAN_USE: ['Nobody can use {permission}.', '没有人能使用{permission}。'],
  NOBODY_CAN_USE_ON_OTHERS: [
    'Nobody can use {permission} on another user.',
    '没有人能对其他用户使用{permission}。',
  ],
  NOBODY_HAS_BOTH: [
    'To {#verb} access takes both {permissions}, and nobody has both.',
    '{#verb}访问权限须同时拥有{permissions}，而没有人兼有两者。',
  ],
  FOUNDER_CANNOT_INVITE: [
    "A new tenant's first admin cannot use User.add, so nobody else can join.",
    '新租户的首位管理员不能使用“用户：添加”，因此其他人无法加入。',
  ],
  NO_FIRST_WORKSPACE: [
    'Workspace.create takes a role in a workspace, so a new tenant gets none.',
    '“工作区：创建”需要先在某个工作区拥有角色，因此新租户无法创建工作区。',
  ],
  EDITORS_ALLOW_THEMSELVES: [
    "Tenant.edit_matrix is allowed for {holders}, who can allow themselves any row but the operator's.",
    '“租户：编辑矩阵”权限授予了{holders}，他们可以给自己开放运维人员专属行以外的任何一行。',
  ],
  WAY_AROUND: [
    '{who} is denied {permissions}, but can get around that:',
    '{who}没有{permissions}权限，但可以绕过：',
  ],
  WAY_AROUND_FOR_ONESELF: [
    '{who} is denied {permissions} toward themself, but can get around that:',
    '{who}对本人没有{permissions}权限，但可以绕过：',
  ],
  SIDE_EFFECT: [
    '{who} is denied {permissions}, but can still {effect}:',
    '{who}没有{permissions}权限，但仍可{effect}：',
  ],
  EVERY_ROW: ['every {resource} row', '“{#resource}”的全部'],
  WAY: ['{^steps/, then }.', '{steps/，然后}。'],
  STEP: ['{move} ({permissions/, })', '{move}（{permissions/、}）'],

  // Who
  A_GLOBAL_ADMIN: ['A global admin', '全局管理员'],
  A_WORKSPACE_ADMIN: ['A workspace admin', '工作区管理员'],
  A_WORKSPACE_MEMBER: ['A workspace member', '工作区用户'],
  SOMEONE_WITH_NO_ROLE: ['Someone with no role', '无角色的用户'],
  THE_TENANTS_OWNER: ["The tenant's owner", '租户的所有者'],
  A_WORKSPACES_OWNER: ["A workspace's owner", '工作区的所有者'],
  A_HOLDER: ['A holder of the role {role}', '角色 {role} 的持有者'],
  AN_OBJECTS_OWNER: ['The owner of a case or receiver', '用例或接收者的所有者'],
  AN_ADMIN_ELSEWHERE: ['An admin of another workspace', '其他工作区的管理员'],
  A_MEMBER_ELSEWHERE: ['A member of another workspace', '其他工作区的成员'],
  THEMSELF: ['themself', '自己'],
  THAT_ACCOUNT: ['that account', '该账号'],
  FIRST_ACCOUNT: ['their first account', '自己的第一个账号'],
  ITSELF: ['itself', '其自身'],

  // Moves
  THROUGH_THAT_ACCOUNT: ['have that account {move}', '让该账号{move}'],
  ACT_FROM_THAT_ACCOUNT: ['act from that account', '用该账号操作'],
  INVITE_SECOND_ACCOUNT: ['invite a second account of their own', '邀请自己的第二个账号'],
  GIVE_ROLE: ['give {target} the role {role}', '授予{target}角色 {role}'],
  MAKE_ADMIN: ['make {target} an admin of the workspace', '将{target}设为该工作区的管理员'],
  MAKE_GLOBAL_ADMIN: ['make {target} a global admin', '将{target}设为全局管理员'],
  ADMIT: ['admit {target} to the workspace', '将{target}加入该工作区'],
  DEMOTE: ['demote {target} to a member of the workspace', '将{target}降为该工作区的成员'],
  LEAVE: ['leave the workspace', '退出该工作区'],
  REMOVE_GLOBAL_ADMIN: ['remove {target} from the global admins', '取消{target}的全局管理员身份'],
  FOUND_WORKSPACE: [
    'create a workspace to make {target} a workspace admin',
    '创建一个工作区，使{target}成为工作区管理员',
  ],
  HAND_OVER: ['hand the {#type} to {target}', '把该{#type}转交给{target}'],
  SUCCEED_OWNER: [
    "disable the {#type}'s owner with {target} as successor",
    '禁用该{#type}的所有者，并以{target}为继任者',
  ],
  REMOVE_OWNER: ["remove the {#type}'s owner from the workspace", '把该{#type}的所有者移出工作区'],
  DISABLE_OWNER: ["disable the {#type}'s owner", '禁用该{#type}的所有者'],
  INHERIT: [
    "{cause}, which passes it to {target} as the workspace's owner",
    '{cause}，使它转给身为工作区所有者的{target}',
  ],
  GIVE_ACCESS: ['give someone access to a workspace', '授予他人工作区的访问权限'],
  PROMOTE_AND_DEMOTE: ['make them its admin and demote them again', '先将其设为管理员，再降为成员'],
  END_ACCESS: ["end someone's access to a workspace", '终止他人对工作区的访问'],
  DISABLE_AND_RESTORE: [
    'disable and restore them, which ends all their roles',
    '先禁用再恢复此人，使其所有角色终止',
  ],
  GIVE_NEW_OWNER: ['give a workspace a new owner', '为工作区更换所有者'],
  DISABLE_FOR_SUCCESSOR: [
    'disable its owner with one of its admins as successor',
    '禁用其所有者，并以其一位管理员为继任者',
  ],
} as const;
