// A statement is described as `src/its/file.ts: SELECT * FROM …`, as the failing test prints it.
// `tables` are those that it may scan. Without them, it may scan any.

export const EXCEPTIONS = [
  {
    statements: /^src\/access\/verbs\/tenants\.ts: .*\(1 = 1\)$/,
    because: 'Deleting a tenant touches each of its rows.',
  },
  {
    statements: /FROM (scim_tokens|sso_providers) /,
    tables: ['scim_tokens', 'sso_providers'],
    because: 'A tenant has one row there at most, and the statement names the tenant.',
  },
  {
    statements: /FROM roles WHERE roles\.tenantId = /,
    tables: ['roles'],
    because: 'A tenant has 20 roles at most, and the statement names the tenant.',
  },
  {
    statements: /FROM server_settings /,
    because: 'It has a row for each change of MATRIX_FILE or USAGE_DAYS.',
  },
  {
    statements: /^src\/features\/usage\/index\.ts: .* GROUP BY permission, columnName/,
    because: "`matrixUsage` counts all of the tenant's recent uses.",
  },
  {
    statements: /FROM certifications /,
    tables: ['certifications'],
    because: 'A tenant has a few certifications a year.',
  },
  {
    statements: /FROM credentials WHERE [^(]*\(+kind = ('SESSION' AND name <>|\?\)\) OR)/,
    tables: ['credentials'],
    because: "A change of single sign-on, by the operator, ends all of the tenant's sign-ins.",
  },
  {
    statements: /^src\/[\w/-]*commands\.ts: SELECT \* FROM (tenants|matrix_versions) .*\(?1 = 1/,
    because: 'The command prints, or works on, every row that it reads.',
  },
  {
    statements: /^src\/features\/certifications\/notices\.ts: SELECT \* FROM tenants /,
    because: 'Once an hour, each tenant is asked whether its certification is overdue.',
  },
  {
    statements: /^src\/features\/matrix-changes\/impact\.ts: /,
    because: 'The impact of a matrix counts what everyone owns.',
  },
  {
    statements: /^src\/access\/watch\.ts: .* AND \(+(1 = 1|kind = \?|finishedAt IS NULL)\)+$/,
    because: "A change of the tenant's matrix can stop anything in it.",
  },
  {
    statements: /FROM receivers WHERE .*\(address IN /,
    tables: ['receivers'],
    because:
      "When a user's rights change, their address is sought. It can be too long for an index.",
  },
  {
    statements: /INSTR\(/,
    because: 'A search finds text anywhere in a name, so it reads all that the caller may see.',
  },
  {
    statements: /^src\/resources\/connection\.ts: SELECT \? AS part, COUNT/,
    because: '`totalCount` reads what it counts, and is worked out only if it is asked for.',
  },
  {
    statements:
      /^src\/identity\/scim\/lists\.ts: .* AND \((status <> 'DISABLED'\)|1 = 1)\)( ORDER|$)/,
    because: 'SCIM wants the total with each page, and pages by position. This has no filter.',
  },
  {
    statements: /^src\/features\/cases\/labels\.ts: SELECT MIN\(label\)/,
    because: '`caseLabels` counts the cases of each label.',
  },
  {
    statements: /: SELECT \* FROM cases WHERE .*executor = \?/,
    tables: ['cases'],
    because: 'An executor can be too long for an index. The list stops once its page is full.',
  },
  {
    statements:
      /FROM users WHERE .*('ACTIVE'\) AND .*id IN \(SELECT userId|globalAdminSince IS|roleSince <=|COALESCE\(lastActiveAt)/,
    tables: ['users', 'memberships'],
    because:
      '`whoCan`, the deciders of a request and the access review put a question to each user.',
  },
  {
    statements: /FROM users WHERE .*issuerLeftAt IS NOT NULL/,
    tables: ['users', 'credentials', 'gatekeepers'],
    because: "The access review's filter puts a question to each user.",
  },
  {
    statements:
      /^src\/features\/service-accounts\/leavers\.ts: .*(issuedById|urlIssuerId) IS NOT NULL/,
    because: "A change of the tenant's matrix can take the right of any issuer.",
  },
  {
    statements: /^src\/features\/review\/findings\.ts: .*adminColumns IN/,
    tables: ['audit_events'],
    because: 'One look for each admin column and role, which ends at the first recent event.',
  },
  {
    statements: /^src\/features\/audit\/events\.ts: SELECT MIN\(seq\)/,
    because: 'It reads 5,000 entries of an index at most, or for a search those that are searched.',
  },
  {
    statements: /FROM audit_events FORCE INDEX .*createdAt < \?/,
    tables: ['audit_events'],
    because: '`until` passes over the later events. Clocks differ, so a time names no position.',
  },
  {
    statements: /^src\/features\/audit\/commands\.ts: .*GROUP BY action/,
    because: 'The command names the known actions when the one that was typed has no event.',
  },
  {
    statements: /^src\/server\/streams\/feed\.ts: .*seq > \?/,
    because: 'It reads the changes that are new. Here, all of them are.',
  },
  {
    statements: /(workspaceId NOT IN .*|\(1 = 1\) )ORDER BY (sortName|key|createdAt|updatedAt)/,
    tables: ['pipelines', 'plans', 'gatekeepers'],
    because:
      'Under a matrix that shows people the workspaces they are not in, a sorted list sorts them all.',
  },
  {
    statements: /FORCE INDEX \(access_requests_by_tenantId\)/,
    tables: ['access_requests'],
    because:
      'Without a status, deciders see the requests of RETENTION_DAYS, each as the matrix says.',
  },
  {
    statements: /^src\/resources\/outbox-queue\.ts: SELECT COUNT/,
    because: 'A metric counts the backlog, in an index.',
  },
  {
    statements: /(signingSecret|clientSecret|secret) LIKE /,
    tables: ['receivers', 'second_factors', 'sso_providers'],
    because: 'The keys of all stored secrets are checked once at start, and by `secrets rotate`.',
  },
  {
    statements: /^src\/features\/plans\/service\.ts: .*\(nextRunAt > \?\)/,
    because:
      'Once a day, the next time of each plan is checked against the rules of its time zone.',
  },
  {
    statements: /FROM sso_identities WHERE .*\((1 = 1|issuer (=|<>) \?)\)/,
    tables: ['sso_identities'],
    because: "The operator's `sso` commands count or forget all of a tenant's identities.",
  },
];
