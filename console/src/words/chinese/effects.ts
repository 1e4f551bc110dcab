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
};
