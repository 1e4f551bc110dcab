// What the access review finds. A certification keeps these with its items.

export const FINDINGS = {
  DORMANT_ACCOUNT: ['No request in {days} days.', '已有 {days} 天没有任何请求。'],
  DORMANT_TOKENS: [
    '{count} {count|API token|API tokens} not used in {days} days.',
    '有 {count} 个 API 令牌已 {days} 天未使用。',
  ],
  ADMIN_RIGHTS_UNUSED: [
    "Nothing in {days} days needed a {#role}'s rights.",
    '{days} 天内没有任何操作需要{#role}权限。',
  ],
  ADMIN_RIGHTS_CHANGED_NOTHING: [
    "No change in {days} days needed a {#role}'s rights.",
    '{days} 天内没有任何修改需要{#role}权限。',
  ],
  ROLE_UNUSED: [
    'Nothing in {days} days needed the role {role}.',
    '{days} 天内没有任何操作需要角色 {role}。',
  ],
  LAST_USED: ['Last used on {day}.', '上次使用：{day}。'],
  PASSWORD_ALONE: ['This admin signs in with a password alone.', '此管理员仅凭密码即可登录。'],
  INVITATION_EXPIRED: ['The invitation no longer works.', '邀请已失效。'],
  PLANS_STOPPED: [
    '{count} {count|plan|plans} stopped while the owner is not active.',
    '所有者不可用，{count} 个计划已停止。',
  ],
  TOKENS_KNOWN: [
    '{count} {count|API token|API tokens} known to someone who could no longer issue one.',
    '有 {count} 个 API 令牌的签发者已无权签发，但仍可能知道它。',
  ],
  URLS_KNOWN: [
    '{count} {count|gatekeeper URL|gatekeeper URLs} known to someone who could no longer issue one.',
    '有 {count} 个门禁 URL 的签发者已无权签发，但仍可能知道它。',
  ],
  OWNERLESS: ['Without an owner: {counts/, }.', '没有所有者：{counts/、}。'],
  SOLE_GLOBAL_ADMIN: ['There is only one active global admin.', '只有一位已激活的全局管理员。'],
  CERTIFICATION_OVERDUE: [
    'No certification has been closed in {days} {days|day|days}.',
    '已有 {days} 天没有完成权限复核。',
  ],
  MAPPING_NOT_BACKED: [
    'Whoever mapped {group} to the role of {role} could no longer do so.',
    '把{group}映射到角色“{role}”的人已无权这样做。',
  ],
} as const;
