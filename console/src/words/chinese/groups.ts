export const GROUPS = {
  Group: '群组',
  Groups: '群组',
  'They come from your directory. A group gives nothing until someone maps it to a role.':
    '群组来自你的目录服务。在有人把它映射到角色之前，群组不授予任何角色。',
  'No directory has sent any groups.': '目录服务尚未发送任何群组。',
  'Only the directory changes them.': '只有目录服务可以更改成员。',
  '{name} of {key}': '{key} 的{name}',
  'from the group {group}': '来自群组 {group}',
  'the group {name}': '群组 {name}',
  'Map to a role': '映射到角色',
  'Mapped by': '映射者',
  'Give a role to the members of {name}': '向 {name} 的成员授予角色',
  '{name} gives the role.': '{name} 现在授予该角色。',
  'Whoever the directory adds to the group gets the role, and loses it on leaving.':
    '被目录服务加入此群组的人会获得该角色，离开群组时随即失去。',
  'Your own mapping gives you nothing, even if you are in the group or join it later.':
    '你自己创建的映射不会授予你任何角色，即使你已在群组中或日后加入。',
  'A mapping gives nothing to the person who made it.': '映射不会向其创建者授予任何角色。',
  'This group gives no role that you can see.': '此群组没有授予任何你可见的角色。',
  'Remove mapping': '移除映射',
  'Stop giving the role of {role}?': '不再授予“{role}”角色？',
  'The mapping is removed.': '映射已移除。',
  'The members lose the role, unless they have it by hand or from another group.':
    '成员将失去该角色，除非它也是手动授予的，或来自另一个群组。',

  'The directory added {target} to a group.': '目录服务将 {target} 加入了一个群组。',
  'The directory took {target} out of a group.': '目录服务将 {target} 移出了一个群组。',
  '{actor} {tried, select, true {tried to map} other {mapped}} a group{personal, select, true { of {holder}} other {}} to a role.':
    '{actor} {tried, select, true {试图} other {已}}把{personal, select, true { {holder} 所在的} other {}}一个群组映射到角色。',
  '{actor} {tried, select, true {tried to remove} other {removed}} a mapping of a group{personal, select, true { of {holder}} other {}}.':
    '{actor} {tried, select, true {试图} other {已}}移除{personal, select, true { {holder} 所在的} other {}}一个群组的映射。',
};
