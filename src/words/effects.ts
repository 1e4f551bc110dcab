// What a change does. Each `EffectKind` is a code, and effects are listed in this order.

export const EFFECTS = {
  ROLE_GIVEN: ['{count} {count|role is|roles are} given', '授予 {count} 个角色'],
  ROLE_TAKEN: ['{count} {count|role is|roles are} taken away', '收回 {count} 个角色'],
  OWNER_CHANGED: [
    '{count} {count|object gets|objects get} another owner',
    '{count} 个对象更换所有者',
  ],
  OWNER_LOST: [
    '{count} {count|object is|objects are} left without an owner',
    '{count} 个对象将没有所有者',
  ],
  PLAN_STOPPED: ['{count} {count|plan stops|plans stop} running', '{count} 个计划停止运行'],
  GATEKEEPER_STOPPED: [
    '{count} {count|gatekeeper stops|gatekeepers stop} working',
    '{count} 个门禁停止工作',
  ],
  URL_REPLACED: [
    '{count} {count|gatekeeper loses its former URL|gatekeepers lose their former URLs}',
    '{count} 个门禁的原 URL 失效',
  ],
  RECEIVER_UNLINKED: [
    '{count} {count|receiver leaves|receivers leave} a plan or gatekeeper',
    '{count} 个接收者从计划或门禁中移除',
  ],
  RECEIVER_STOPPED: [
    '{count} {count|receiver gets|receivers get} no more results',
    '{count} 个接收者不再收到结果',
  ],
  RUN_ABANDONED: ['{count} {count|run|runs} cannot be finished', '{count} 次运行无法结束'],
  INVITATION_ENDED: [
    '{count} {count|invitation stops|invitations stop} working',
    '{count} 个邀请失效',
  ],
  CREDENTIAL_ENDED: [
    '{count} {count|credential ends|credentials end}',
    '{count} 个登录或 API 令牌失效',
  ],
} as const;
