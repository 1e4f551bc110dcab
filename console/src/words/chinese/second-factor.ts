export const SECOND_FACTOR = {
  '{actor} {tried, select, true {tried to start} other {started}} setting up a second factor.':
    '{actor} {tried, select, true {试图开始} other {开始}}设置第二重验证。',
  '{actor} {tried, select, true {tried to turn on} other {turned on}} their second factor.':
    '{actor} {tried, select, true {试图开启} other {开启了}}自己的第二重验证。',
  '{actor} {tried, select, true {tried to remove} other {removed}} their second factor.':
    '{actor} {tried, select, true {试图移除} other {移除了}}自己的第二重验证。',
  '{actor} {tried, select, true {tried to reset} other {reset}} the second factor of {target}.':
    '{actor} {tried, select, true {试图重置} other {重置了}}{target} 的第二重验证。',
  '{actor} {tried, select, true {tried to end a sign-in or token} other {ended a sign-in or token of {holder}}}.':
    '{actor} {tried, select, true {试图结束一个登录或令牌} other {结束了 {holder} 的一个登录或令牌}}。',
  '{actor} {tried, select, true {tried to end} other {ended}} the sign-ins and tokens of {target}.':
    '{actor} {tried, select, true {试图结束} other {结束了}}{target} 的登录和令牌。',
  'The operator encrypted the tenant’s stored secrets with a new key.':
    '运维人员用新密钥加密了租户保存的机密。',
  Code: '验证码',
  'From your authenticator app, or one of your recovery codes.':
    '来自身份验证器应用，也可以用一个恢复码。',
  'Turn on': '开启',
  'Scan this with an authenticator app, then enter the code that it shows.':
    '请用身份验证器应用扫描，然后输入它显示的验证码。',
  'QR code for an authenticator app': '供身份验证器应用扫描的二维码',
  'Key to type in, if you cannot scan': '无法扫描时可输入的密钥',
  'Your other sign-ins will end.': '你的其他登录将会结束。',
  Continue: '继续',
  'Your second factor is on. Keep these recovery codes safe: each works once in place of the app, and they are not shown again.':
    '第二重验证已开启。请妥善保管这些恢复码：每个可代替应用使用一次，之后不会再显示。',
  'Recovery codes': '恢复码',
  'I have saved them': '我已保存',
  'Set up a second factor': '设置第二重验证',
  'Second factor': '第二重验证',
  'Signing in with your password also takes a code from your authenticator app.':
    '用密码登录时，还需要身份验证器应用中的验证码。',
  'With one, your password alone does not open your account.': '开启后，仅凭密码无法进入你的账号。',
  'Remove second factor': '移除第二重验证',
  'Remove your second factor?': '移除你的第二重验证？',
  'Your second factor is removed.': '你的第二重验证已移除。',
  'If your tenant requires one, you will be asked to set up another.':
    '如果租户要求第二重验证，你需要重新设置。',
  'Reset second factor': '重置第二重验证',
  'Reset the second factor of {name}?': '重置 {name} 的第二重验证？',
  '{name} no longer has a second factor.': '{name} 已没有第二重验证。',
  'Their password alone will open the account. Make sure that it is really they who asked.':
    '之后仅凭密码即可进入该账号。请确认确实是本人提出的请求。',
  'With a password': '使用密码',
  'With single sign-on': '使用单点登录',
  'Sign-ins and tokens': '登录和令牌',
  'sign-ins and tokens': '登录和令牌',
  'Where {name} is signed in. End what should not be there.':
    '{name} 在哪些地方处于登录状态。请结束不该存在的登录。',
  'End all': '全部结束',
  'End all others': '结束其他全部',
  'End the sign-ins and tokens of {name}?': '结束 {name} 的登录和令牌？',
  'Ended: {count}.': '已结束 {count} 个。',
  'API tokens end too, and the scripts that use them stop working at once.':
    'API 令牌也会结束，使用它们的脚本将立即失效。',
  'There is no sign-in or token.': '没有登录或令牌。',
  'IP address': 'IP 地址',
  Unknown: '未知',
  'End it': '结束',
  'End this sign-in?': '结束此登录？',
  'Whoever uses it is refused from their next request on.': '使用它的人从下一个请求起将被拒绝。',
  'Revoke the dormant tokens of {name}?': '撤销 {name} 的闲置令牌？',
  'See their tokens': '查看其令牌',
  'Require a second factor of admins': '要求管理员使用第二重验证',
  'Your tenant requires one. You need an authenticator app, such as on your phone.':
    '你的租户要求第二重验证。你需要一个身份验证器应用，例如装在手机上的。',
  'Longest life of a new token': '新令牌的最长有效期',
  'Change sign-in rules': '修改登录规则',
  'Change the sign-in rules of {name}': '修改 {name} 的登录规则',
  'The rules are changed.': '规则已修改。',
  'Whoever lacks a required one can do nothing with a password but set it up.':
    '被要求但尚未设置的人，用密码登录后只能先完成设置。',
  'In days. Leave it empty for no limit.': '以天计。留空表示不限。',
  'Admin without a second factor': '没有第二重验证的管理员',
  'Sign-ins': '登录',
  'API token': 'API 令牌',
  'This browser': '当前浏览器',
  'Up to each person': '由各人自行决定',
  'Required of admins': '管理员必须使用',
  'Required of everyone': '所有人必须使用',
  'No limit': '不限',
  '{days, plural, one {# day} other {# days}}': '{days} 天',
  'Second factor: {before} → {after}': '第二重验证：{before} → {after}',
  'Longest life of a new token: {before} → {after}': '新令牌的最长有效期：{before} → {after}',
};
