import { RESOURCES, ROWS, type Action, type Column, type Resource } from '../../policy';
import { nameKey } from './spelling';

export type Heading = 'RESOURCE' | 'ACTION' | Column;

/** What each spelling means, by its `nameKey`. */
export type Vocabulary<T> = ReadonlyMap<string, T>;

// Beside these, each goes by its own name.
const HEADING_NAMES: Record<Heading, string> = {
  RESOURCE: 'resources, resource type, object, 对象, 资源, 资源类型, 對象, 資源',
  ACTION: 'actions, operation, 行为, 操作, 动作, 行為, 動作',
  OWNER:
    'owners, resource owner, object owner, 所有者, 拥有者, 擁有者, 对象所有者, 对象拥有者, ' +
    '资源所有者, 对象的所有者, 对象的拥有者, 资源的所有者',
  GLOBAL_ADMIN: 'global admins, global administrator, 全局管理员, 全局管理員',
  WORKSPACE_ADMIN:
    'workspace admins, workspace administrator, 工作区管理员, 工作空间管理员, 工作區管理員',
  WORKSPACE_MEMBER:
    'workspace members, workspace user, 工作区用户, 工作区成员, 工作空间用户, 工作空间成员, 工作區成員',
  NO_WORKSPACE_ROLE:
    'no role, user without workspace role, user with no workspace role, 无工作区角色, ' +
    '无工作区角色的用户, 无工作区角色用户, 无工作空间角色, 無工作區角色',
};

const RESOURCE_NAMES: Record<Resource, string> = {
  Case: 'cases, test case, 用例, 测试用例',
  Workspace: 'workspaces, 工作区, 工作空间',
  Pipeline: 'pipelines, 流水线',
  Plan: 'plans, 计划, 测试计划',
  Gatekeeper: 'gatekeepers, 门禁, 质量门禁',
  User: 'users, 用户',
  NotificationReceiver: 'notification receivers, 通知接收者, 通知接收人, 通知接收器',
  Tenant: 'tenants, 租户',
};

// 停用 is left out: it serves for both suspend and disable.
const ACTION_NAMES: Record<Action, string> = {
  list: '列表, 列出, 查看列表',
  create: '创建, 新建',
  read: '读取, 查看, 查看详情',
  edit: 'update, 编辑, 修改, 更新',
  delete: '删除',
  grant_access: '授予访问权限',
  revoke_access: '撤销访问权限',
  assign_owner: '指定所有者, 分配所有者',
  manual_trigger_execution: '手动触发, 手动触发执行',
  list_all_status: '列出所有状态',
  add: '添加',
  suspend: '暂停, 挂起',
  disable: '禁用',
  assign_global_admin: '指定全局管理员, 分配全局管理员',
  assign_workspace_admin: '指定工作区管理员, 分配工作区管理员',
  grant_workspace_access: '授予工作区访问权限',
  revoke_workspace_access: '撤销工作区访问权限',
  activate: '激活, 启用',
  access: '访问',
};

export const HEADINGS = Object.keys(HEADING_NAMES) as Heading[];
export const HEADING_VOCABULARY = vocabulary(HEADINGS, HEADING_NAMES);
export const RESOURCE_VOCABULARY = vocabulary(RESOURCES, RESOURCE_NAMES);
export const ACTION_VOCABULARY = vocabulary(
  ROWS.map((row) => row.action),
  ACTION_NAMES,
);

function vocabulary<T extends string>(meanings: T[], names: Record<T, string>): Vocabulary<T> {
  return new Map(
    meanings.flatMap((meaning) =>
      [meaning, ...names[meaning].split(',')].map((name) => [nameKey(name), meaning] as const),
    ),
  );
}
