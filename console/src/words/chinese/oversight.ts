export const OVERSIGHT = {
  'Your organisation. Nothing is shared with other tenants.':
    '你所在的组织。任何内容都不会与其他租户共享。',
  'Short name': '简称',
  Rename: '重命名',
  'Rename {name}': '重命名 {name}',
  'The name is changed.': '名称已修改。',
  '{count, plural, one {# {noun}} other {# {noun}s}}': '{count} 个{noun}',
  'admin of {key}': '{key} 的管理员',
  'member of {key}': '{key} 的成员',
  '{tried, select, true {Someone failed to sign in as {target}} other {{target} signed in}}.':
    '{tried, select, true {有人以 {target} 的身份登录失败} other {{target} 登录了}}。',
  '{actor} chose a language.': '{actor} 选择了语言。',
  '{actor} signed out.': '{actor} 退出了登录。',
  '{target} accepted an invitation.': '{target} 接受了邀请。',
  '{actor} asked for a link to reset the password of {target}.':
    '{actor} 申请了重置 {target} 密码的链接。',
  '{target} set a new password with a mailed link.': '{target} 通过邮件链接设置了新密码。',
  '{actor} {tried, select, true {tried to change} other {changed}} their password.':
    '{actor} {tried, select, true {试图修改} other {修改了}}自己的密码。',
  '{actor} {tried, select, true {tried to create} other {created}} an API token.':
    '{actor} {tried, select, true {试图创建} other {创建了}}一个 API 令牌。',
  '{actor} {tried, select, true {tried to revoke} other {revoked}} an API token.':
    '{actor} {tried, select, true {试图撤销} other {撤销了}}一个 API 令牌。',
  '{actor} {tried, select, true {tried to invite} other {invited}} {target}.':
    '{actor} {tried, select, true {试图邀请} other {邀请了}} {target}。',
  '{actor} {tried, select, true {tried to suspend} other {suspended}} {target}.':
    '{actor} {tried, select, true {试图暂停} other {暂停了}} {target}。',
  '{actor} {tried, select, true {tried to resume} other {resumed}} {target}.':
    '{actor} {tried, select, true {试图解除} other {解除了}}对 {target} 的暂停。',
  '{actor} {tried, select, true {tried to disable} other {disabled}} {target}.':
    '{actor} {tried, select, true {试图禁用} other {禁用了}} {target}。',
  '{actor} {tried, select, true {tried to restore} other {restored}} {target}.':
    '{actor} {tried, select, true {试图恢复} other {恢复了}} {target}。',
  '{actor} {tried, select, true {tried to make} other {made}} {target} a global admin.':
    '{actor} {tried, select, true {试图将} other {已将}} {target} 设为全局管理员。',
  '{actor} {tried, select, true {tried to remove} other {removed}} {target} as global admin.':
    '{actor} {tried, select, true {试图取消} other {取消了}} {target} 的全局管理员身份。',
  '{actor} {tried, select, true {tried to give} other {gave}} {target} access to {workspace}.':
    '{actor} {tried, select, true {试图授予} other {授予了}} {target} 对 {workspace} 的访问权限。',
  '{actor} {tried, select, true {tried to remove} other {removed}} {target} from {workspace}.':
    '{actor} {tried, select, true {试图将} other {已将}} {target} 移出 {workspace}。',
  '{actor} {tried, select, true {tried to make} other {made}} {target} an admin of {workspace}.':
    '{actor} {tried, select, true {试图将} other {已将}} {target} 设为 {workspace} 的管理员。',
  '{actor} {tried, select, true {tried to make} other {made}} {target} a plain member of {workspace}.':
    '{actor} {tried, select, true {试图将} other {已将}} {target} 设为 {workspace} 的普通成员。',
  '{actor} {tried, select, true {tried to leave} other {left}} {workspace}.':
    '{actor} {tried, select, true {试图退出} other {退出了}} {workspace}。',
  '{actor} {tried, select, true {tried to change} other {changed}} the owner of {target}.':
    '{actor} {tried, select, true {试图更换} other {更换了}} {target} 的所有者。',
  'The owner of {target} changed.': '{target} 的所有者已变更。',
  '{target} did not get a role that was given ahead of time.': '{target} 未能获得预先授予的角色。',
  '{actor} {tried, select, true {tried to start} other {started}} a run of {target}.':
    '{actor} {tried, select, true {试图启动} other {启动了}} {target} 的一次运行。',
  '{actor} {tried, select, true {tried to claim} other {claimed}} a run of {target}.':
    '{actor} {tried, select, true {试图领取} other {领取了}} {target} 的一次运行。',
  '{actor} {tried, select, true {tried to report} other {reported}} the result of a run of {target}.':
    '{actor} {tried, select, true {试图报告} other {报告了}} {target} 一次运行的结果。',
  '{actor} {tried, select, true {tried to cancel} other {cancelled}} a run of {target}.':
    '{actor} {tried, select, true {试图取消} other {取消了}} {target} 的一次运行。',
  'A run of {target} did not finish in time.': '{target} 的一次运行未能按时结束。',
  'The time of {target} came, and it started its pipelines.':
    '{target} 到了预定时间，启动了它的流水线。',
  'The URL of {target} was called, and it started its pipelines.':
    '{target} 的 URL 被调用，启动了它的流水线。',
  '{actor} {tried, select, true {tried to issue} other {issued}} a URL for {target}.':
    '{actor} {tried, select, true {试图签发} other {签发了}} {target} 的 URL。',
  '{actor} {tried, select, true {tried to activate} other {activated}} {target}.':
    '{actor} {tried, select, true {试图激活} other {激活了}} {target}。',
  '{actor} {tried, select, true {tried to deactivate} other {deactivated}} {target}.':
    '{actor} {tried, select, true {试图停用} other {停用了}} {target}。',
  '{actor} {tried, select, true {tried to replace} other {replaced}} the signing secret of {target}.':
    '{actor} {tried, select, true {试图更换} other {更换了}} {target} 的签名密钥。',
  'The operator made {target} a global admin, from the command line.':
    '运维人员通过命令行将 {target} 设为全局管理员。',
  'The demo started, and prepared a sign-in for {target}.':
    '演示已启动，并为 {target} 准备了登录。',
  '{actor} {tried, select, true {tried to create} other {created}} {target}.':
    '{actor} {tried, select, true {试图创建} other {创建了}} {target}。',
  '{actor} {tried, select, true {tried to change} other {changed}} {target}.':
    '{actor} {tried, select, true {试图修改} other {修改了}} {target}。',
  '{actor} {tried, select, true {tried to delete} other {deleted}} {target}.':
    '{actor} {tried, select, true {试图删除} other {删除了}} {target}。',
  '{actor} {tried, select, true {tried to call} other {called}} {action} on {target}.':
    '{actor} 对 {target} {tried, select, true {试图调用} other {调用了}} {action}。',
  Someone: '有人',
  'Someone hidden from you': '你无权查看的某人',
  'a workspace': '某个工作区',
  'a {noun}': '一个{noun}',
  'the {noun} {name}': '{noun} {name}',
  'Suspend or disable them': '暂停或禁用此人',
  'See their roles': '查看此人的角色',
  'Invite them again, or disable them': '重新邀请或禁用此人',
  'What each person holds, and what deserves a look.': '每个人持有什么，哪些值得留意。',
  'Choose another among the people': '从人员中再指定一位',
  'There is nobody to show.': '没有可显示的人。',
  Finding: '问题',
  Roles: '角色',
  Owns: '拥有',
  'Last active': '最近活动',
  Findings: '发现的问题',
  'In a certification, {actor} {tried, select, true {tried to keep several roles} other {kept several roles, among them one of {holder}}}.':
    '在权限复核中，{actor} {tried, select, true {试图批量保留角色} other {批量保留了角色，其中一个属于 {holder}}}。',
  'Their role has changed since the start. This decides on their present one.':
    '此人的角色在复核开始后已变更。本次决定针对其当前角色。',
  'Now: {role}': '当前：{role}',
  'They no longer have it.': '此人已不再拥有该角色。',
  'With findings': '有发现',
  'Without findings': '无发现',
  'Keep all that match': '保留所有匹配项',
  'Kept: {kept, number}. Left for a new look: {changed, number}.':
    '已保留 {kept, number} 项，{changed, number} 项需要重新查看。',
  'The search and filters leave {count, plural, one {# undecided role} other {# undecided roles}} that you may decide, on all pages. Each is kept in your name, unless it has changed since the start.':
    '按当前的搜索和筛选，所有页面中共有 {count} 个可由你决定的未决角色。除复核开始后已变更的角色外，它们都将以你的名义保留。',
  'Who can act?': '谁可以处理？',
  'Who can give them a new owner?': '谁可以为它们指定新的所有者？',
  'Tell them by mail': '发邮件通知他们',
  '{count, plural, one {# person gets} other {# people get}} a mail.': '{count} 人将收到邮件。',
  '{objects} in {key}:': '{key} 中的 {objects}：',
  'You can. See them': '你可以处理，前往查看',
  'Nobody can. Give the workspace an admin': '无人可以处理，请为工作区指定管理员',
  'Set up your second factor': '设置你的第二重验证',
  'They must set up a second factor at their next sign-in.': '此人下次登录时必须设置第二重验证。',
  '{actor} {tried, select, true {tried to ask} other {asked}} by mail for objects to be given new owners.':
    '{actor} {tried, select, true {试图发邮件} other {已发邮件}}请人为对象指定新的所有者。',
  'Some objects have no owner.': '有些对象没有所有者。',
  'The tenant': '租户',
  'Changes, sign-ins and refused attempts, newest first.': '变更、登录和被拒绝的尝试，最新的在前。',
  events: '事件',
  'There is no such event.': '没有这样的事件。',
  Outcome: '结果',
  From: '起始日期',
  To: '截止日期',
  Event: '事件',
  'Only what was done by {person}.': '只显示 {person} 所做的操作。',
  'Only what was done to {person}.': '只显示针对 {person} 的操作。',
  'Show all events': '显示全部事件',
  'Raw event': '原始事件',
  'State: {before} → {after}': '状态：{before} → {after}',
  Action: '操作',
  '… decided on one of the tenant’s own roles in a certification.':
    '…在权限复核中对一个自定义角色作出了决定。',
  'from {address}': '来自 {address}',
  'Head of the audit log': '审计日志的最新哈希',
  '… decided on a role in a certification.': '…在权限复核中对一个角色作出了决定。',
  'Gained: {roles}': '获得：{roles}',
  'Lost: {roles}': '失去：{roles}',
  'New owner: {person}': '新所有者：{person}',
  'Successor: {person}': '继任者：{person}',
  'Changed: {fields}': '已修改：{fields}',
  'It needs “{resource}: {action}”.': '需要“{resource}：{action}”权限。',
  'Reason: {reason}': '原因：{reason}',
};
