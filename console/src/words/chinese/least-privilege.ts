export const LEAST_PRIVILEGE = {
  // Roles that end
  'Role ends': '角色结束时间',
  'As asked: {time}': '按申请：{time}',
  'On a date…': '指定日期…',
  'Last day': '最后一天',
  'The role ends at 23:59 on that day, in your time zone.': '角色在你所在时区当天的 23:59 结束。',
  'until {time}': '至 {time}',
  'until {time}, then a member': '至 {time}，之后为成员',
  '{role} until {time}': '{role}（至 {time}）',
  '{done} The role ends on {time}.': '{done}角色将于 {time} 结束。',
  '{done} The role ends on {time}, sooner than asked: it cannot outlast your own right to give it.':
    '{done}角色将于 {time} 结束，早于所要求的时间：它不能比你授予它的权限更长久。',
  '{done} They already had the role until {time}, and keep it that long.':
    '{done}对方的角色原本就到 {time} 才结束，保持不变。',
  '{done} They already had the role without an end, and keep it.':
    '{done}对方的角色原本就长期有效，保持不变。',
  Lengthen: '延长',
  'Lengthen the role of {name}': '延长 {name} 的角色',
  '{name} keeps the role.': '{name} 继续担任此角色。',
  'Their role as {role} ends on {time}.': '对方的角色（{role}）将于 {time} 结束。',

  // Requests
  Request: '申请',
  Requests: '权限申请',
  Waiting: '待处理',
  Approved: '已批准',
  Declined: '已驳回',
  Withdrawn: '已撤回',
  Lapsed: '已过期',
  'its workspace': '所在工作区',
  'any workspace': '任一工作区',
  'The role “{role}” in {place} would allow this.': '{place} 的“{role}”角色拥有此权限。',
  'If it exists, the role “{role}” in {place} would let you see it.':
    '如果它存在，{place} 的“{role}”角色可以看到它。',
  'Ask for access': '申请权限',
  'Ask for a role': '申请角色',
  'Ask for a role. Whoever could give it to you directly decides.':
    '申请一个角色，由有权直接授予你该角色的人决定。',
  'Workspace key': '工作区编号',
  'Three letters or digits. Check it: a request for a wrong key reaches nobody.':
    '三个字母或数字。请核对：编号有误的申请不会有人收到。',
  'For whoever decides.': '供审批人参考。',
  'Send the request': '提交申请',
  'Your request is made. It lapses if nobody decides it within seven days.':
    '申请已提交。七天内无人处理则会过期。',
  'For you to decide': '由你决定',
  'requests of others': '他人的申请',
  'No request waits for you.': '没有等待你处理的申请。',
  'There is no such request.': '没有这样的申请。',
  'Your requests': '你的申请',
  'You have made no request.': '你还没有提交过申请。',
  'Lapses on {time}': '过期时间：{time}',
  '{time}, by {person}': '{time}，由 {person} 决定',
  Approve: '批准',
  'Make {name} {role}?': '将 {name} 设为 {role}？',
  'The request is approved.': '申请已批准。',
  Decline: '驳回',
  'Decline the request of {name}?': '驳回 {name} 的申请？',
  'They see it, and it is kept in the audit log.': '对方可以看到，也会记入审计日志。',
  'The request is declined.': '申请已驳回。',
  Withdraw: '撤回',
  'Withdraw your request for {key}?': '撤回你对 {key} 的申请？',
  'You can ask again later.': '以后可以重新申请。',
  'The request is withdrawn.': '申请已撤回。',

  // Limited tokens
  Rights: '权限范围',
  'All of your rights': '你的全部权限',
  'It can do whatever you can.': '你能做的，它都能做。',
  Runner: '运行器',
  'Runner for one workspace': '单个工作区的运行器',
  'It reads cases, and reads and runs the pipelines of one workspace.':
    '它可以读取用例，并读取和运行一个工作区的流水线。',
  'It gets only the runs of pipelines that you may run.': '它只会领取你有权运行的流水线的运行。',
  'Read only': '只读',
  'It sees what you see, and changes nothing.': '它能看到你能看到的内容，但不能做任何修改。',

  // Certifications
  Certification: '权限复核',
  Certifications: '权限复核',
  Open: '进行中',
  Overdue: '已逾期',
  Closed: '已结束',
  Undecided: '未决定',
  Kept: '已保留',
  Revoked: '已撤销',
  'Nobody could decide': '无人有权决定',
  'A dated list of everyone’s roles, a decision on each by someone else, and a sign-off.':
    '列出某一时刻所有人的角色，由他人逐项决定，最后签署确认。',
  'Go to the certifications': '前往权限复核',
  'No certification has been started yet.': '还没有发起过权限复核。',
  'No open certification has anything for you to decide.': '目前没有需要你决定的权限复核。',
  'This certification is closed, or has nothing for you to decide.':
    '这次权限复核已经结束，或者没有需要你决定的内容。',
  Started: '发起时间',
  Due: '截止时间',
  Progress: '进度',
  '{decided, number} of {total, number} decided':
    '共 {total, number} 项，已决定 {decided, number} 项',
  'Signed off': '签署时间',
  'Signed off by': '签署人',
  'Start a certification': '发起权限复核',
  Start: '发起',
  'It lists everyone’s roles as they are now. Those who may decide on them get a mail.':
    '它会列出此刻每个人的角色。有权做决定的人会收到邮件。',
  'Due (optional)': '截止日期（选填）',
  'Reviewers see this day. Nothing happens by itself then.':
    '复核人会看到这个日期。到期时不会自动执行任何操作。',
  'The certification has started.': '权限复核已发起。',
  'As they were when it started. Each is decided by someone who may take it away, and never by its holder.':
    '以发起时为准。每个角色由有权撤销它的人决定，持有者本人不能决定。',
  'There is no such role.': '没有这样的角色。',
  Decision: '决定',
  Reviewer: '复核人',
  'They stayed as a plain member.': '对方仍是普通成员。',
  Keep: '保留',
  'Keep {name} as {role}?': '保留 {name} 的角色（{role}）？',
  'Each role is decided once, and the decision is recorded in your name.':
    '每个角色只能决定一次，决定会记在你的名下。',
  'Kept in the certification.': '会记入这次权限复核。',
  'The role of {name} is kept.': '已保留 {name} 的角色。',
  'Remove {name} as {role}?': '撤销 {name} 的角色（{role}）？',
  'They lose the role at once. They keep their workspace roles and what they own.':
    '对方将立即失去该角色，但保留工作区角色和自己拥有的对象。',
  'They leave the workspace at once, and what they own there passes to its owner.':
    '对方将立即被移出工作区，在那里拥有的对象将转给工作区所有者。',
  'They leave the workspace at once, and what they own there passes to its owner. If you may demote them but not remove them, they become a plain member instead.':
    '对方将立即被移出工作区，在那里拥有的对象将转给工作区所有者。如果你只能将其降级而不能移出，对方将改为普通成员。',
  'The role of {name} is revoked.': '已撤销 {name} 的角色。',
  'Close and sign off': '结束并签署',
  'Close this certification?': '结束这次权限复核？',
  'It is signed off in your name, and never changes after that.':
    '它将以你的名义签署，此后不再改变。',
  'Every role has a decision.': '每个角色都已有决定。',
  '{count, plural, one {# role has no decision, and stays as it is} other {# roles have no decision, and stay as they are}}:':
    '有 {count} 个角色尚未决定，它们将保持不变：',
  '{name}, {role}': '{name}，{role}',
  'The certification is closed.': '权限复核已结束。',

  // The audit log
  'A role of {target} came to its end.': '{target} 的一个角色已到期。',
  '{actor} {tried, select, true {tried to ask} other {asked}} for a role in {workspace}.':
    '{actor} {tried, select, true {试图申请} other {申请了}} {workspace} 的角色。',
  '{actor} {tried, select, true {tried to approve a request} other {approved the request of {holder}}} for a role in {workspace}.':
    '{actor} {tried, select, true {试图批准一项} other {批准了 {holder} }}对 {workspace} 角色的申请。',
  '{actor} {tried, select, true {tried to decline a request} other {declined the request of {holder}}} for a role in {workspace}.':
    '{actor} {tried, select, true {试图驳回一项} other {驳回了 {holder} }}对 {workspace} 角色的申请。',
  '{actor} {tried, select, true {tried to withdraw a request} other {withdrew {own, select, true {their request} other {the request of {holder}}}}} for a role in {workspace}.':
    '{actor} {tried, select, true {试图撤回一项} other {撤回了{own, select, true {自己} other { {holder} }}}}对 {workspace} 角色的申请。',
  'a certification': '一次权限复核',
  '{actor} {tried, select, true {tried to start} other {started}} {certification}.':
    '{actor} {tried, select, true {试图发起} other {发起了}}{certification}。',
  '{actor} {tried, select, true {tried to close} other {closed}} {certification}.':
    '{actor} {tried, select, true {试图结束} other {结束了}}{certification}。',
  'In a certification, {actor} {tried, select, true {tried to decide on a role} other {{revoked, select, true {revoked} other {kept}} the role of {holder} {placed, select, true {in {workspace}} other {as global admin}}}}.':
    '在权限复核中，{actor} {tried, select, true {试图对一个角色做出决定} other {{revoked, select, true {撤销了} other {保留了}} {holder} {placed, select, true {在 {workspace} 的角色} other {的全局管理员身份}}}}。',
  'End as {role}: {before} → {after}': '{role}的结束时间：{before} → {after}',
  'no end': '长期有效',
  'Rights: {rights}': '权限范围：{rights}',
  'Only in <link>{count, plural, one {# workspace} other {# workspaces}}</link>':
    '仅限 <link>{count} 个工作区</link>',
};
