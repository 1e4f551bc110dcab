import type { ColumnWords } from '../engine';

const among = (names: string) => names.split(/,\s+/);

/** How our columns are called in a reason, and what else a matrix file may call them. */
export const WORDS: Record<string, ColumnWords> = {
  resource: { aliases: among('对象, 资源, 资源类型, 對象, 資源') },
  action: { aliases: among('行为, 操作, 动作, 行為, 動作') },
  owner: {
    aliases: among(`所有者, 拥有者, 擁有者, 对象所有者, 对象拥有者, 资源所有者,
      对象的所有者, 对象的拥有者, 资源的所有者`),
  },
  global_admin: {
    holders: 'global admins',
    standing: () => 'a global admin',
    aliases: among('global admins, global administrator, 全局管理员, 全局管理員'),
  },
  workspace_admin: {
    holders: 'workspace admins',
    standing: (workspace) => `an admin of ${workspace ?? 'a workspace'}`,
    aliases: among(`workspace admins, workspace administrator,
      工作区管理员, 工作空间管理员, 工作區管理員`),
  },
  workspace_member: {
    holders: 'workspace members',
    standing: (workspace) => `a member of ${workspace ?? 'a workspace'}`,
    aliases: among(`workspace members, workspace user,
      工作区用户, 工作区成员, 工作空间用户, 工作空间成员, 工作區成員`),
  },
  no_workspace_role: {
    aliases: among(`no role, user without workspace role, user with no workspace role,
      无工作区角色, 无工作区角色的用户, 无工作区角色用户, 无工作空间角色, 無工作區角色`),
  },
};

/** Of the actions that most resources have. */
export const ACTION_ALIASES = {
  list: ['列表', '列出', '查看列表'],
  create: ['创建', '新建'],
  read: ['读取', '查看', '查看详情'],
  edit: ['update', '编辑', '修改', '更新'],
  delete: ['删除'],
};
