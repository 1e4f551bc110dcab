export const MATRIX_CHANGES = {
  '{actor} {tried, select, true {tried to change} other {changed}} the matrix.':
    '{actor} {tried, select, true {试图修改} other {修改了}}权限矩阵。',
  'The operator gave the tenant a matrix of its own.': '运维人员为租户设置了专属的权限矩阵。',
  'The operator brought back an earlier version of the matrix.':
    '运维人员恢复了权限矩阵的一个早期版本。',
  'The operator made the tenant follow the server’s matrix again.':
    '运维人员让租户重新沿用服务器的权限矩阵。',
  'Edit matrix': '编辑矩阵',
  'Matrix version {number}, digest {digest}': '矩阵版本 {number}，摘要 {digest}',
  'Only the operator can change this row.': '只有运维人员才能修改这一行。',
  'Your changes': '你的修改',
  Preview: '预览',
  '{count, plural, one {# cell} other {# cells}} to change': '将修改 {count} 个单元格',
  'Click a cell to change it, or move with the arrow keys and press Space. Nothing is stored until you apply it.':
    '点击单元格即可修改，也可用方向键移动后按空格键。应用之前不会保存任何内容。',
  Apply: '应用',
  'The matrix is changed.': '权限矩阵已修改。',
  'Changed cells': '修改的单元格',
  'Lock-out': '无法使用',
  'Way around a denial': '可绕过拒绝的途径',
  'Side effect': '副作用',
  'Who gains and loses': '谁会获得或失去权限',
  'What this opens': '会带来哪些问题',
  'Nobody, as things stand.': '目前没有人受影响。',
  'Gained by {count}': '{count} 人获得',
  'Lost by {count}': '{count} 人失去',
  '{count} more': '另外 {count} 人',
  'No new lock-out, and no new way around a denial.':
    '不会新增无法使用的情况，也不会新增绕过拒绝的途径。',
  'Matrix history': '矩阵历史',
  'Each change to the matrix, newest first.': '权限矩阵的每一次修改，最新的在前。',
  versions: '版本',
  Version: '版本',
  'Changed by': '修改者',
  'The matrix has never been changed. The tenant follows the server’s.':
    '权限矩阵从未修改过，租户沿用服务器的矩阵。',
  'The tenant follows the server’s matrix again.': '租户重新沿用服务器的权限矩阵。',
  'The operator': '运维人员',
  'Nothing to bring back': '无需恢复',
  'Bring back version {number}': '恢复到版本 {number}',
  'Bring back': '恢复此版本',
  'The matrix and the preview are now up to date, and your edits are kept.':
    '矩阵和预览已更新，你的修改仍然保留。',
};
