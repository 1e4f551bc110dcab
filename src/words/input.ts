// What is wrong with an argument. `badInput` fills in `argument`.

export const INPUT = {
  EMPTY: ['The {#argument} must not be empty.', '{#argument}不能为空。'],
  TOO_LONG: [
    'The {#argument} must have {max} characters at most.',
    '{#argument}最多 {max} 个字符。',
  ],
  WRONG_LENGTH: [
    'The {#argument} must have {min} to {max} characters.',
    '{#argument}须为 {min} 至 {max} 个字符。',
  ],
  CONTROL_CHARACTERS: [
    'The {#argument} must be text without control characters.',
    '{#argument}不能包含控制字符。',
  ],
  TOO_MANY: ['The {#argument} must be {max} at most.', '{#argument}最多 {max} 个。'],
  TOO_MANY_ITEMS: ['The {#argument} may be {max} at most.', '{#argument}最多 {max} 个。'],
  MORE_THAN_A_PAGE: [
    'The {#argument} must be {max} at most (MAX_PAGE_SIZE).',
    '{#argument}最多 {max} 个。',
  ],
  BAD_PAGE_SIZE: [
    'The {#argument} must be from 0 to {max} (MAX_PAGE_SIZE).',
    '{#argument}须在 0 至 {max} 之间。',
  ],
  OUT_OF_RANGE: [
    'The {#argument} must be from {min} to {max}.',
    '{#argument}须在 {min} 至 {max} 之间。',
  ],
  DAYS_OUT_OF_RANGE: [
    'The {#argument} must be from 1 to {max} days.',
    '{#argument}须在 1 至 {max} 天之间。',
  ],
  NEGATIVE: ['The {#argument} must not be negative.', '{#argument}不能为负数。'],
  BELOW_ZERO: ['The {#argument} must be 0 or more.', '{#argument}须为 0 或更大。'],
  NOT_ONE_OF: [
    'The {#argument} must be one of {values/, }.',
    '{#argument}须是以下之一：{values/、}。',
  ],
  NOT_A_LIST: [
    'The {#argument} must be a list, which may be empty.',
    '{#argument}须是列表，可以为空。',
  ],
  REPEATED: ['The {#argument} must each be named only once.', '{#argument}不能重复。'],
  NOT_IN_FUTURE: ['The {#argument} must be in the future.', '{#argument}须晚于现在。'],
  PAST_TOKEN_LIMIT: [
    "The {#argument} must be within this tenant's limit of {days} days.",
    '{#argument}须在此租户规定的 {days} 天以内。',
  ],
  BEFORE_THE_RECORD: [
    'The {#argument} must be from {earliest}, when the record of rights begins, until now.',
    '{#argument}须在 {earliest}（权限记录的起点）至今之间。',
  ],
  NO_REASON: ['The {#argument} must say why {#why}.', '请说明{#why}的{#argument}。'],
  WRONG_PASSWORD: ['The {#argument} is wrong.', '{#argument}不正确。'],
  WRONG_CODE: ['The {#argument} is wrong, or has been used.', '{#argument}不正确，或已被使用。'],
  LINK_ENDED: [
    'The {#argument} has been used, has been replaced or has expired. Ask for a new one.',
    '此{#argument}已被使用、已被替换或已过期。请获取新链接。',
  ],
  BAD_CURSOR: [
    'The {#argument} must come from a page of this list, in this order.',
    '{#argument}须来自此列表按此顺序的某一页。',
  ],
  FIRST_AND_LAST: [
    'The {#argument} can be counted from the start or from the end, not both.',
    '{#argument}只能从开头或从末尾计数，不能兼用。',
  ],
  OWNER_REMOVED: [
    'The {#argument} cannot be removed. Name a new one, or leave it as it is.',
    '{#argument}不能移除。请另行指定，或保持不变。',
  ],
  SAME_USER: ['The {#argument} must be another user.', '{#argument}须是另一位用户。'],
  BAD_KEY: [
    'The {#argument} must be three letters or digits, such as Y2K.',
    '{#argument}须是三个字母或数字，例如 Y2K。',
  ],
  BAD_SLUG: [
    'The {#argument} must be 1 to 63 letters, digits or inner hyphens, such as sample-team.',
    '{#argument}须为 1 至 63 个字母、数字或位于中间的连字符，例如 sample-team。',
  ],
  OTHER_SLUG: [
    'The {#argument} must be that of your own tenant.',
    '{#argument}须是你所在租户的标识。',
  ],
  BAD_URL: [
    'The {#argument} must be a URL such as https://example.com/hook, of {max} characters at most.',
    '{#argument}须是 URL，例如 https://example.com/hook，最多 {max} 个字符。',
  ],
  BAD_RETURN_TO: [
    'The {#argument} must be a URL under PUBLIC_URL, or on one of CORS_ORIGINS.',
    '{#argument}须位于 PUBLIC_URL 之下，或属于 CORS_ORIGINS 之一。',
  ],
  TOO_MANY_BYTES: [
    'The {#argument} must have {max} bytes at most.',
    '{#argument}最多 {max} 个字节。',
  ],
  BAD_FACTOR_RULE: [
    'The {#argument} must be OPTIONAL, ADMINS or EVERYONE.',
    '{#argument}须是 OPTIONAL、ADMINS 或 EVERYONE。',
  ],
  NOT_ABOUT_PEOPLE: [
    'The {#argument} must be a finding about people, such as DORMANT_ACCOUNT.',
    '{#argument}须与人员有关，例如 DORMANT_ACCOUNT。',
  ],
  OTHER_WORKSPACE: [
    'The {#argument} must lie in the same workspace.',
    '{#argument}须属于同一个工作区。',
  ],

  // Roles and the matrix
  BAD_ROLE_KEY: [
    'The {#argument} must be a letter and up to 39 more letters, digits or _, such as release_manager.',
    '{#argument}须以字母开头，后接最多 39 个字母、数字或下划线，例如 release_manager。',
  ],
  RESERVED_ROLE_KEY: [
    'The {#argument} must not be {key}, which could be taken for a built-in column.',
    '{#argument}不能是 {key}，它可能与内置的列混淆。',
  ],
  NOT_ONE_ROLE: [
    'The {#argument} must name exactly one role: workspaceRole, roleId or globalAdmin.',
    '{#argument}须指定且只指定一个角色。',
  ],
  NOT_FOR_TENANT_ROLE: [
    'The {#argument} must be left out for a role of the tenant.',
    '租户级角色不能指定{#argument}。',
  ],
  NEEDED_FOR_WORKSPACE_ROLE: [
    'The {#argument} is needed for a role that counts in one workspace.',
    '工作区级角色须指定{#argument}。',
  ],
  NEEDED_FOR_PERMISSION: [
    'The {#argument} is needed for {permission}.',
    '{permission}需要指定{#argument}。',
  ],
  NOT_THE_OBJECT: [
    'The {#argument} must be left out, or be the object itself.',
    '{#argument}须留空，或就是该对象本身。',
  ],
  NOT_FOR_WORKSPACE_ROLE: [
    'The {#argument} cannot allow {permission} for a role that counts in one workspace.',
    '{#argument}不能为工作区级角色允许{permission}。',
  ],
  NO_COLUMN_NAMED: [
    'The {#argument} must each name either a column or a role.',
    '每项{#argument}须指定一列或一个角色。',
  ],
  UNKNOWN_ROLE: [
    'The {#argument} name a role that this tenant does not have.',
    '{#argument}指定了此租户没有的角色。',
  ],
  ALLOWED_AND_DENIED: [
    'The {#argument} both allow and deny {permission} for {column}.',
    '{#argument}对 {column} 既允许又拒绝了 {permission}。',
  ],

  // Runs
  BAD_INPUT_NAME: [
    'The {#argument} must each be named with 1 to 100 letters, digits or _.',
    '{#argument}须以 1 至 100 个字母、数字或下划线命名。',
  ],
  INPUT_NAMES_ALIKE: [
    'The {#argument} must have names that differ by more than letter case.',
    '{#argument}不能只以大小写相区分。',
  ],
  INPUT_TOO_LONG: [
    'The {#argument} must have values of {max} characters at most.',
    '{#argument}的值最多 {max} 个字符。',
  ],
  INPUT_CONTROL_CHARACTERS: [
    'The {#argument} must have values without control characters.',
    '{#argument}的值不能包含控制字符。',
  ],
  OTHER_INPUTS: [
    "The {#argument} must be exactly this gatekeeper's, each as text. Send the body {example}.",
    '{#argument}须与此门禁的完全一致，且均为文本。请发送请求体 {example}。',
  ],
  INPUTS_DIFFER: [
    'The {#argument} differ from those of the earlier call with this Idempotency-Key.',
    '{#argument}与此前使用同一 Idempotency-Key 的调用不同。',
  ],
  TOO_MANY_RESULTS: [
    'The {#argument} must be {max} at most in one run.',
    '一次运行的{#argument}最多 {max} 个。',
  ],

  // Addresses
  BAD_EMAIL: [
    'The {#argument} must be one address, such as name@example.com. {problem}',
    '请填写一个{#argument}，例如 name@example.com。{problem}',
  ],
  EMAIL_TOO_LONG: ['It is too long.', '它太长了。'],
  EMAIL_WITHOUT_AT: ['It has no @.', '它缺少 @。'],
  EMAIL_WITH_TWO_ATS: ['It has more than one @.', '它有不止一个 @。'],
  EMAIL_WITH_STRAY: ['It has {what}, which does not belong there.', '它含有不该出现的{what}。'],
  A_SPACE: ['a space or line break', '空格或换行'],
  A_CONTROL_CHARACTER: ['a control character', '控制字符'],
  THE_CHARACTER: ['the character {character}', '字符 {character}'],
  EMAIL_BAD_LOCAL_PART: [
    'Before the @ it needs 1 to 64 characters, with dots only between them.',
    '“@”之前须有 1 至 64 个字符，且点号只能位于字符之间。',
  ],
  EMAIL_BAD_DOMAIN: ['What follows the @ is no domain.', '“@”之后不是域名。'],

  // Schedules
  BAD_TIME_ZONE: [
    'The {#argument} must be an IANA time zone, such as "Asia/Shanghai".',
    '{#argument}须是 IANA 时区，例如“Asia/Shanghai”。',
  ],
  BAD_SCHEDULE: [
    'The {#argument} {problem}. It takes five cron fields, such as "30 2 * * 1-5".',
    '{#argument}{problem}。它由五个字段组成，例如“30 2 * * 1-5”。',
  ],
  SCHEDULE_TOO_LONG: ['must have 500 characters at most', '最多 500 个字符'],
  SCHEDULE_FIELD_COUNT: ['has {count} {count|field|fields}', '有 {count} 个字段'],
  SCHEDULE_STEP: [
    'has a step of {step}, but the {#field} starts again after {span}',
    '的步长为 {step}，但{#field}每 {span} 个就重新开始',
  ],
  SCHEDULE_NEVER: ['names no time that comes', '所指的时间永远不会到来'],
  SCHEDULE_BAD_ITEM: ['cannot have "{item}" as its {#field}', '的{#field}不能是“{item}”'],
  SCHEDULE_BACKWARDS: [
    'has the range "{item}", which runs backwards: write it as two ranges',
    '的范围“{item}”首尾颠倒，请写成两个范围',
  ],
  SCHEDULE_OUT_OF_RANGE: [
    'cannot have "{item}" as its {#field}, which is from {min} to {max}',
    '的{#field}不能是“{item}”，它须在 {min} 至 {max} 之间',
  ],
} as const;
