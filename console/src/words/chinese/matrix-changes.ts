export const MATRIX_CHANGES = {
  '{actor} {tried, select, true {tried to change} other {changed}} the matrix.':
    '{actor} {tried, select, true {试图修改} other {修改了}}权限矩阵。',
  'The operator gave the tenant a matrix of its own.': '运维人员为租户设置了专属的权限矩阵。',
  'The operator brought back an earlier version of the matrix.':
    '运维人员恢复了权限矩阵的一个早期版本。',
  'The operator made the tenant follow the server’s matrix again.':
    '运维人员让租户重新沿用服务器的权限矩阵。',
};
