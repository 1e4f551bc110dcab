export const USAGE = {
  Replace: '替换',
  'Replace {name} with a narrower token': '用权限更小的令牌替换 {name}',
  'The token is ready. Revoke the old one once nothing uses it.':
    '令牌已生成。旧令牌不再使用后，请将其撤销。',
  'The new token may do only what this one has done: {permissions}.':
    '新令牌只能做此令牌做过的事：{permissions}。',
  'A script that runs rarely may not have shown all that it needs.':
    '很少运行的脚本可能还没有用到它需要的全部权限。',

  'Who can, and who could': '谁有权限，谁曾有权限',
  'People who are allowed': '有权限的人',
  'At this time': '查询时间',
  'Empty means the present.': '留空表示现在。',
  'Or its id': '或其 ID',
  'For an object that is deleted, or hidden from you.': '用于已删除或对你隐藏的对象。',

  'Not recorded': '没有记录',

  Use: '使用情况',
  'Show use': '显示使用情况',
  'This server records no use.': '此服务器不记录使用情况。',
  'Used by nobody.': '无人使用。',
  'Used by {people}, last on {day}.': '{people} 人用过，最近一次在 {day}。',
  'Each cell that allows shows how many people used it in the last {days} days. Nobody used {count} of them.':
    '每个允许的单元格显示最近 {days} 天内用过它的人数。其中 {count} 个无人使用。',
  'Watched since {time}.': '自 {time} 起开始观察。',
  'That is {days, plural, one {# day} other {# days}}, so silence is little evidence yet.':
    '只有 {days} 天，无人使用还不足以说明问题。',
  'Nobody used these cells in {days, plural, one {# day} other {# days}}.':
    '这些单元格在 {days} 天内无人使用。',
  Tighten: '收紧',
  'Proposes to deny the unused cells, but for those that would lock someone out.':
    '提议拒绝无人使用的单元格，会把人锁在外面的除外。',
  'No unused cell can be denied without locking someone out.':
    '拒绝任何一个无人使用的单元格都会把人锁在外面。',
  'Needed in the last 90 days by {count}': '最近 90 天内 {count} 人需要',
} as const;
