export const OWN_ROLES = {
  Certify: '权限复核',
  '{actor} {tried, select, true {tried to give {target} a role} other {gave {target} the role {role}}}.':
    '{actor} {tried, select, true {试图授予 {target} 一个角色} other {授予了 {target} 角色 {role}}}。',
  '{actor} {tried, select, true {tried to take} other {took}} a role from {target}.':
    '{actor} {tried, select, true {试图收回} other {收回了}} {target} 的一个角色。',
  '{actor} {tried, select, true {tried to ask for a role} other {asked for the role {role}}}.':
    '{actor} {tried, select, true {试图申请一个角色} other {申请了角色 {role}}}。',
  '{actor} {tried, select, true {tried to approve a request} other {approved the request of {holder} for the role {role}}}.':
    '{actor} {tried, select, true {试图批准一项申请} other {批准了 {holder} 对角色 {role} 的申请}}。',
  '{actor} {tried, select, true {tried to decline a request} other {declined the request of {holder} for the role {role}}}.':
    '{actor} {tried, select, true {试图驳回一项申请} other {驳回了 {holder} 对角色 {role} 的申请}}。',
  '{actor} {tried, select, true {tried to withdraw a request} other {withdrew their request for the role {role}}}.':
    '{actor} {tried, select, true {试图撤回一项申请} other {撤回了自己对角色 {role} 的申请}}。',
  'In a certification, {actor} {tried, select, true {tried to decide on a role} other {{revoked, select, true {revoked} other {kept}} the role {role} of {holder}}}.':
    '在权限复核中，{actor} {tried, select, true {试图对一个角色做出决定} other {{revoked, select, true {撤销了} other {保留了}} {holder} 的角色 {role}}}。',
};
