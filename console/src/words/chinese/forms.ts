export const FORMS = {
  'Discard your changes?': '要放弃你的修改吗？',
  'Your earlier try worked, though its answer was lost. Look at the page before you send this again.':
    '上一次提交其实已经成功，只是没有收到回应。再次提交前，请先查看页面。',
  'Keep mine': '保留我的',
  'Keep theirs': '保留对方的',
  'Someone else has changed the same fields. Choose what to keep, and save again. Changes to other fields are all kept.':
    '有人修改了相同的字段。请选择要保留的内容，然后再次保存。其他字段的修改都会保留。',
  'Your sign-in had ended, so this was not saved. Try again.':
    '你的登录当时已失效，因此没有保存。请重试。',
  'Not saved: {title}': '未保存：{title}',
  'Return to it': '返回继续',
  'Position of {name}': '{name} 的位置',
  'There is no such page': '没有这个页面',
  'The address may be mistyped, or only a part of it was copied.':
    '地址可能输错了，或者只复制了一部分。',
  'Go to the console': '前往控制台',
  'Choose the workspace first, and then its pipelines.': '请先选择工作区，再选择其中的流水线。',
  'The schedule’s hours are in this zone, such as Europe/Berlin or UTC.':
    '时间表按此时区计算，例如 Asia/Shanghai 或 UTC。',
  'The URL that you issued has been replaced or ended, and no longer works.':
    '你签发的 URL 已被替换或终止，不再有效。',
  'The invitation to {name} could not be sent.': '给 {name} 的邀请未能发出。',
  'The invitation to {name} has not been sent yet, and is tried again.':
    '给 {name} 的邀请尚未发出，稍后会重试。',
  '{email} is invited, but got no role in {name}. Try to grant it again, or ask someone who may.':
    '已邀请 {email}，但对方没有获得 {name} 中的角色。请再次尝试授予，或请有权限的人来授予。',
  'Your role': '你的角色',
  'Start a runner': '启动运行器',
  'It needs this address, the workspace’s id, a token that may run pipelines, and your command for one case.':
    '它需要此地址、工作区的 ID、一个可以运行流水线的令牌，以及你用来执行单个用例的命令。',
  'The list of members is hidden from you.': '你无权查看成员列表。',
  'This server sends no mail. If a link can be made for {email}, it is saved as a file on the server. Ask whoever runs the server for it.':
    '此服务器不发送邮件。如果可以为 {email} 生成链接，它会以文件形式保存在服务器上。请向服务器的运维人员索取。',
  'If a link can be made for {email}, it is mailed there. It works once.':
    '如果可以为 {email} 生成链接，它会发送到该邮箱。链接只能使用一次。',
  'Only an active account gets one, or an invitation whose sender is still active. If none comes, ask an admin.':
    '只有正常的账号，或邀请人仍处于正常状态的邀请，才能获得链接。如果没有收到，请联系管理员。',
  'Ask for a link with which to set a new one.': '申请一个用于设置新密码的链接。',
  'Your right to change the matrix ends, so you can deny cells but not allow them. You cannot undo this yourself.':
    '你修改权限矩阵的权限有期限，因此只能拒绝而不能允许单元格。你自己无法撤销这次修改。',
  'Use another account': '使用其他账号',
  'What you typed is kept in this tab.': '你输入的内容保留在此标签页中。',
  'Allowed through another row': '通过另一行获得',
  'Whoever has “{row}” has this too, whatever this cell says.':
    '拥有“{row}”的人也拥有此权限，与此单元格的设置无关。',
};
