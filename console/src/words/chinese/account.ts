export const ACCOUNT = {
  Permission: '权限',
  '{resource}: {action}': '{resource}：{action}',
  'Change password': '修改密码',
  'Change your password': '修改你的密码',
  'Your password is changed, and your other sign-ins have ended.':
    '密码已修改，你在别处的登录已结束。',
  'Current password': '当前密码',
  'You are signed in as {name}.': '你当前的身份是 {name}。',
  'May I?': '我可以吗？',
  'Ask whether you may do a thing, and why.': '查询你能否执行某项操作，以及原因。',
  'API tokens': 'API 令牌',
  'For scripts. A token acts with the rights that you have at that moment, within its limits.':
    '供脚本使用。令牌的权限就是你当时的权限，但不超出它的限制。',
  'Create token': '创建令牌',
  'Create an API token': '创建 API 令牌',
  'The token is ready.': '令牌已生成。',
  'What it is for.': '它的用途。',
  Expires: '到期时间',
  'In {days} days': '{days} 天后',
  'In a year': '一年后',
  'Your new token': '你的新令牌',
  'You have no API token.': '你没有 API 令牌。',
  'Last used': '最近使用',
  'Revoke {name}?': '撤销 {name}？',
  '{name} is revoked.': '已撤销 {name}。',
  'Scripts that use this token stop working at once.': '使用此令牌的脚本将立即失效。',
  'Ask for your link': '请索取链接',
  'Check your mail': '请查收邮件',
  'This server sends no mail. If {email} has an account, its link is saved as a file on the server. Ask whoever runs the server for it.':
    '此服务器不发送邮件。如果 {email} 有账号，链接已作为文件保存在服务器上，请向运维人员索取。',
  'If {email} has an account, a link is on its way. It works once.':
    '如果 {email} 有账号，链接正在发送中。它只能使用一次。',
  'Forgot your password?': '忘记密码？',
  'You get a link with which to set a new one.': '你会收到一个用来设置新密码的链接。',
  'Send the link': '发送链接',
  'Your organisation’s short name.': '你所在组织的简称。',
  'Your password is set. Sign in with it.': '密码已设置，请用它登录。',
  'Set a new password': '设置新密码',
  'This ends your sign-ins and your API tokens for {tenant}.':
    '你在 {tenant} 的所有登录和 API 令牌都将失效。',
  'If you have already set your password, sign in. Otherwise, get a new link.':
    '如果你已经设置了密码，请登录。否则请获取新链接。',
  'Set password': '设置密码',
  'Back to sign in': '返回登录',
  'This link has been used, has been replaced or has expired.':
    '此链接已被使用、已被替换或已过期。',
  'This link is incomplete. Open the one in the mail again, or copy all of it.':
    '此链接不完整。请重新打开邮件中的链接，或完整地复制它。',
  'Sign in': '登录',
  'Get a new link': '获取新链接',
  'Accept your invitation': '接受邀请',
  '{inviter} has invited you to join {tenant}.': '{inviter} 邀请你加入 {tenant}。',
  'You are invited to join {tenant}.': '你受邀加入 {tenant}。',
  'If you have already joined, sign in. Otherwise, get a new link.':
    '如果你已经加入，请登录。否则请获取新链接。',
  Join: '加入',
  'Your name': '你的姓名',
  'Others see it.': '其他人可以看到。',
  'Your sign-in has ended. Sign in again to go on.': '你的登录已结束，请重新登录后继续。',
  Password: '密码',
  Allowed: '允许',
  'Permissions by column': '各身份的权限',
  'Permission matrix': '权限矩阵',
  'This is the table that the server enforces. An action is allowed when any column that a person holds allows it.':
    '服务器按此表执行。只要一个人持有的任何一种身份允许某个行为，该行为就被允许。',
  'Choose a cell to see the fields that it guards. The arrow keys move among cells.':
    '选择一个单元格，可查看它保护的字段。可用方向键在单元格间移动。',
  'Digest {digest}': '摘要值 {digest}',
  'The object’s owner. Toward their own record, a user holds this column alone.':
    '对象的所有者。对于自己的用户记录，用户只持有这一种身份。',
  'A global admin of the tenant.': '租户的全局管理员。',
  'An admin of the object’s workspace; of any workspace, if it lies in none.':
    '对象所在工作区的管理员；对象不属于工作区时，指任一工作区的管理员。',
  'A member of the object’s workspace who is not its admin.': '对象所在工作区中不是管理员的成员。',
  'Someone who holds no other column.': '不持有其他任何身份的人。',
  'The chosen cell': '所选单元格',
  '{permission} guards {count, plural, one {# field} other {# fields}}':
    '{permission} 保护 {count} 个字段',
  'Guarded fields': '受保护的字段',
};
