export const OWN_ROLES = {
  Certify: '权限复核',
  '{actor} {tried, select, true {tried to give {target} a role} other {gave {target} the role {role}}}.':
    '{actor} {tried, select, true {试图授予 {target} 一个角色} other {授予了 {target} 角色 {role}}}。',
  '{actor} {tried, select, true {tried to take} other {took}} a role from {target}.':
    '{actor} {tried, select, true {试图收回} other {收回了}} {target} 的一个角色。',
  '{actor} {tried, select, true {tried to ask for a role} other {asked for the role {role}}}.':
    '{actor} {tried, select, true {试图申请一个角色} other {申请了角色 {role}}}。',
  '{actor} {tried, select, true {tried to approve a request} other {approved the request of {holder} for the role {role}}}.':
    '{actor} {tried, select, true {试图批准一项申请} other {批准了 {holder} 对角色 {role} 的申请}}。',
  '{actor} {tried, select, true {tried to decline a request} other {declined the request of {holder} for the role {role}}}.':
    '{actor} {tried, select, true {试图驳回一项申请} other {驳回了 {holder} 对角色 {role} 的申请}}。',
  '{actor} {tried, select, true {tried to withdraw a request} other {withdrew their request for the role {role}}}.':
    '{actor} {tried, select, true {试图撤回一项申请} other {撤回了自己对角色 {role} 的申请}}。',
  'In a certification, {actor} {tried, select, true {tried to decide on a role} other {{revoked, select, true {revoked} other {kept}} the role {role} of {holder}}}.':
    '在权限复核中，{actor} {tried, select, true {试图对一个角色做出决定} other {{revoked, select, true {撤销了} other {保留了}} {holder} 的角色 {role}}}。',
  'In the whole tenant': '整个租户',
  'In one workspace': '单个工作区',
  Auditor: '审计员',
  Guest: '访客',
  'Release manager': '发布经理',
  'Reads the review, the log and every workspace, and changes nothing.':
    '可查看权限审查、审计日志和所有工作区，但不能做任何修改。',
  'Reads what someone without a role reads, and changes nothing.':
    '可查看没有角色的人能看到的内容，但不能做任何修改。',
  'Starts runs and looks after plans and gatekeepers, in one workspace.':
    '在一个工作区内发起运行，并维护计划和门禁。',
  'see in lists': '在列表中看到',
  'see in detail': '查看详情',
  'let people in': '让他人加入',
  'put people out': '移出成员',
  'change the owner': '更换所有者',
  'start or cancel runs': '发起或取消运行',
  'carry out runs': '执行运行',
  'read the access review and the audit log': '查看权限审查与审计日志',
  invite: '邀请',
  'give or take roles of the tenant': '授予或收回租户级角色',
  'give or take admin and own roles in a workspace': '授予或收回工作区的管理员角色与自定义角色',
  'add to a workspace': '加入工作区',
  'remove from a workspace': '移出工作区',
  'start or close certifications': '发起或结束权限复核',
  'sign in': '登录',
  'change the matrix': '修改权限矩阵',
  'It allows nothing.': '它不允许任何操作。',
  'Add a role': '添加角色',
  'The role is added as a column. Nobody holds it yet.':
    '角色已添加为矩阵的一列，目前还没有人持有。',
  'Starting point': '起点',
  'Its holders lose that column, so the role starts with its cells.':
    '持有者将不再拥有那一列，因此新角色以那一列的单元格为起点。',
  'A copy of “No workspace role”': '复制“无工作区角色的用户”一列',
  'Letters, digits and _, for matrix files and the API. It never changes.':
    '由英文字母、数字和 _ 组成，用于矩阵文件和 API，创建后不能更改。',
  'Where it counts': '生效范围',
  'Own roles': '自定义角色',
  'Further columns, such as one for an auditor.': '为矩阵增加列，例如审计员。',
  'Give a role': '授予角色',
  'The role is given.': '角色已授予。',
  'It adds to their other roles. Where it counts, they no longer hold “No workspace role”.':
    '它与对方的其他角色叠加。在其生效范围内，对方不再属于“无工作区角色的用户”。',
  'They lose this one role at once. If it is their last in a workspace, what they own there passes to its owner.':
    '对方将立即失去这一个角色。如果这是对方在某个工作区的最后一个角色，其在那里拥有的对象将转给工作区所有者。',
  'Take away': '收回',
  'holders of roles': '角色持有者',
  'Who holds it': '持有者',
  'Nobody holds this role.': '没有人持有此角色。',
  'None of the tenant’s own roles.': '没有任何自定义角色。',
  'Nobody holds one of the tenant’s own roles here.': '这里没有人持有自定义角色。',
  'What it allows': '允许的操作',
  'Its holders also keep what their other roles allow, and what owners may do.':
    '持有者仍保有其他角色允许的权限，以及作为所有者的权限。',
  'See it in the matrix': '在矩阵中查看',
  'Ask for this role': '申请此角色',
  'Its column leaves the matrix, and requests for it are withdrawn. Take it from its holders first.':
    '它的那一列将从矩阵中移除，对它的申请将被撤回。请先从持有者那里收回此角色。',
  'The role {role} allows it.': '角色 {role} 允许此操作。',
  'Not applicable': '不适用',
  'Someone who was given this role. It counts for every object of the tenant.':
    '被授予此角色的人。它对租户的所有对象生效。',
  'Someone who was given this role in the object’s workspace. It counts only there.':
    '在对象所在工作区被授予此角色的人。它只在那里生效。',
  'The built-in columns follow the server’s matrix.': '内置各列沿用服务器的权限矩阵。',
  '{count} cells': '{count} 个单元格',
  'A role that counts in one workspace cannot have this row.':
    '只在单个工作区生效的角色不能拥有这一行。',
  '{role} in {key}': '{key} 的{role}',
  '{noun} (own roles)': '{noun}（自定义角色）',
};
