export const IDENTITY = {
  'Use single sign-on': '使用单点登录',
  'Use a password': '使用密码登录',
  'Continue with single sign-on': '通过单点登录继续',
  'The sign-in took too long, or began in another browser. Try again.':
    '登录耗时过长，或是在另一个浏览器中开始的。请重试。',
  'The identity provider gave no usable answer. Try again shortly, or tell whoever runs this server.':
    '身份提供方没有给出可用的答复。请稍后重试，或联系服务器的运维人员。',
  'The identity provider did not let you in.': '身份提供方拒绝了你的登录。',
  'The identity provider did not confirm your email address.': '身份提供方未确认你的邮箱地址。',
  'You have no account in this tenant. Ask for an invitation.':
    '你在此租户中没有账号。请联系他人邀请你。',
  'Sign in with an account that your organisation manages.': '请使用由你的组织管理的账号登录。',
  'The account with your address is linked to another identity. Tell whoever runs this server.':
    '使用你邮箱的账号已关联到另一个身份。请联系服务器的运维人员。',
  'Your invitation no longer works. Ask for a new one.': '你的邀请已失效。请获取新的邀请。',
  'This account is suspended. Ask an admin to resume it.': '此账号已被暂停，请联系管理员解除。',

  '{tried, select, true {A single sign-on as {target} was refused} other {{target} signed in with single sign-on}}.':
    '{tried, select, true {以 {target} 的身份进行的单点登录被拒绝} other {{target} 通过单点登录进入了系统}}。',
  '{target} was linked to an identity at the provider.': '{target} 已关联到身份提供方的一个身份。',
  'The operator unlinked {target} from their identity.': '运维人员解除了 {target} 与其身份的关联。',
  'The operator set up single sign-on.': '运维人员设置了单点登录。',
  'The operator removed single sign-on.': '运维人员移除了单点登录。',
  'The operator issued a token for the directory.': '运维人员为目录服务签发了令牌。',
  'The operator revoked the directory’s token.': '运维人员撤销了目录服务的令牌。',
  'The directory lifted its suspension of {target}. The one that a person made stays.':
    '目录服务解除了它对 {target} 的暂停。由人作出的暂停仍然有效。',
  'User name': '用户名',
  'External id': '外部 ID',
  'Given name': '名',
  'Family name': '姓',
  'Full name': '全名',
  Issuer: '签发方',
  'Client id': '客户端 ID',
  'Client secret': '客户端密钥',
  'Whether it is required': '是否强制使用',
  'Trust in addresses': '是否信任邮箱地址',
};
