export const CI = {
  Inputs: '输入',
  'One on each line, such as commit=4f2a.': '每行一个，例如 commit=4f2a。',
  'The names that each call must give values for, such as commit. Put commas between them.':
    '每次调用都必须提供值的名称，例如 commit。用逗号分隔。',
  Failures: '失败的测试',
  'All results': '全部结果',
  Test: '测试',
  Tests: '测试',
  Duration: '耗时',
  '{count} ms': '{count} 毫秒',
  Passed: '通过',
  Skipped: '已跳过',
  '{passed} passed, {failed} failed, {skipped} skipped':
    '{passed} 个通过，{failed} 个失败，{skipped} 个跳过',
  '{name} (service account)': '{name}（服务账号）',
  'Service account': '服务账号',
  'Service accounts': '服务账号',
  'For your CI. Their tokens and gatekeepers keep working when a person leaves.':
    '供 CI 使用。有人离开后，它们的令牌和门禁仍然有效。',
  'Create service account': '创建服务账号',
  'The service account is ready.': '服务账号已创建。',
  'A runner needs a role that may run pipelines. Each token has only the rights that you give it.':
    '运行器需要有权运行流水线的角色。每个令牌只拥有你授予它的权限。',
  'This workspace has no service account.': '此工作区没有服务账号。',
  'Its tokens stop working, and what it owns passes to the workspace’s owner.':
    '它的令牌将失效，它拥有的对象将转给工作区的所有者。',
  'Tokens of {name}': '{name} 的令牌',
  'You need these rights yourself.': '你自己必须拥有这些权限。',
  'Start and read runs': '启动和查看运行',
  'It has no token.': '它没有令牌。',
  'Secret known to a leaver': '离开者知道的密钥',
  'Replace it in their workspace': '在其工作区中更换',
  '{actor} {tried, select, true {tried to create a service account in} other {created the service account}} {target}.':
    '{actor} {tried, select, true {试图创建服务账号，所在工作区为} other {创建了服务账号}} {target}。',
  '{actor} {tried, select, true {tried to create} other {created}} a token for {holder}.':
    '{actor} {tried, select, true {试图为 {holder} 创建} other {为 {holder} 创建了}}令牌。',
  '{actor} {tried, select, true {tried to delete} other {deleted}} the service account {target}.':
    '{actor} {tried, select, true {试图删除} other {删除了}}服务账号 {target}。',
  '{actor} {tried, select, true {tried to report} other {reported}} tests of a run of {target}.':
    '{actor} {tried, select, true {试图上报} other {上报了}} {target} 一次运行的测试结果。',
};
