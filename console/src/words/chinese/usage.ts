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
  'Leave it empty for now.': '留空表示现在。',
  'Or its id': '或其 ID',
  'For an object that is deleted, or hidden from you.': '用于已删除或对你隐藏的对象。',

  'Not recorded': '没有记录',
} as const;
