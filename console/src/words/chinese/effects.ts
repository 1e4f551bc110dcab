export const EFFECTS = {
  'What this changes': '此操作的影响',
  'Checking what this changes…': '正在检查此操作的影响…',
  'It changes no role, owner or credential, and stops nothing that you can see.':
    '不会改变角色、所有者或凭据，也不会使你能看到的对象停止工作。',
  'No preview: the form is not complete, or the change would be refused.':
    '无法预览：表单尚未填完，或此修改会被拒绝。',
  'They lose their password, roles and objects for good. A restore brings none back.':
    '其密码、角色和对象将永久失去，即使恢复账号也不会回来。',
  'No URL': '没有 URL',
  'None that you can see': '没有你能看到的',
  '{count, plural, one {# role is given} other {# roles are given}}': '授予 {count} 个角色',
  '{count, plural, one {# role is taken away} other {# roles are taken away}}':
    '收回 {count} 个角色',
  '{count, plural, one {# object gets another owner} other {# objects get another owner}}':
    '{count} 个对象更换所有者',
  '{count, plural, one {# object is left without an owner} other {# objects are left without an owner}}':
    '{count} 个对象失去所有者',
  '{count, plural, one {# plan stops running} other {# plans stop running}}':
    '{count} 个计划停止运行',
  '{count, plural, one {# gatekeeper stops working} other {# gatekeepers stop working}}':
    '{count} 个门禁停止工作',
  '{count, plural, one {# gatekeeper loses its former URL} other {# gatekeepers lose their former URLs}}':
    '{count} 个门禁的旧 URL 失效',
  '{count, plural, one {# receiver leaves a plan or gatekeeper} other {# receivers leave a plan or gatekeeper}}':
    '{count} 个接收器被移出计划或门禁',
  '{count, plural, one {# receiver gets no more results} other {# receivers get no more results}}':
    '{count} 个接收器不再收到结果',
  '{count, plural, one {# run cannot be finished} other {# runs cannot be finished}}':
    '{count} 次运行无法完成',
  '{count, plural, one {# invitation stops working} other {# invitations stop working}}':
    '{count} 份邀请失效',
  '{count, plural, one {# sign-in or API token ends} other {# sign-ins or API tokens end}}':
    '{count} 个登录或 API 令牌失效',
};
