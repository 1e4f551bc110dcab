import { setImmediate as nextTurn } from 'node:timers/promises';
import {
  builtInColumns,
  changesBetween,
  matrixOfVersion,
  matrixVersions,
  mayAllowCells,
  onlyReads,
  OPERATOR_PERMISSIONS,
  rolesOfVersion,
  users,
  type Context,
  type Matrix,
  type MatrixFinding,
  type MatrixVersionRow,
} from '../../access';
import { digestOf, modelOf, showMatrix } from '../../engine';
import type { MatrixFindingKind, Resolvers } from '../../generated/resolvers';
import { FairQueue } from '../../platform';
import { addMatrixCommands } from './commands';
import { isAmongSeqs, NEWEST_FIRST, TRUE } from '../../platform/db';
import {
  Connection,
  listAllowed,
  longText,
  relation,
  rolesNamed,
  sentenceIn,
  type Feature,
} from '../../resources';
import { inEnglish } from '../../words';
import { usersWhoNeeded } from '../usage/used-by';
import { cellsChangedBy, ofColumns, ofRoles } from './cells';
import { impactOn } from './impact';
import { changeMatrix, lockOutUnder, proposed } from './tenant-changes';

export type Proposal = Awaited<ReturnType<typeof proposed>>;

function shown({ services: { catalog, bindings } }: Context, matrix: Matrix) {
  const model = modelOf(catalog.model, matrix);
  return {
    digest: digestOf(model, matrix),
    rows: model.rows.map(({ permission, resource, action, impliedBy }) => ({
      ...{ permission, resource, action, impliedBy },
      columns: model.columnsIn(matrix[permission]),
      implying: impliedBy ? model.columnsIn(matrix[impliedBy]) : [],
      fields: bindings.fields[permission],
      isOperatorOnly: OPERATOR_PERMISSIONS.includes(permission),
    })),
  };
}

export type ShownRow = ReturnType<typeof shown>['rows'][number];

/** An own role's cells come back only if the version had a role with its key and its scope. */
function changesToRestore({ principal: { model, matrix } }: Context, version: MatrixVersionRow) {
  const { extraRoles = {} } = model.definition;
  const kept = rolesOfVersion(version).filter(
    ({ key, scope }) => extraRoles[key] === (scope === 'TENANT' ? 'tenant' : 'group'),
  );
  const former = matrixOfVersion(model, { ...version, rolesJson: JSON.stringify(kept) });
  return changesBetween(model, matrix, former).filter(
    ({ permission, role }) =>
      !OPERATOR_PERMISSIONS.includes(permission) && (!role || kept.some(({ key }) => key === role)),
  );
}

/** Each permission with each way to it, so that a finding that has only shrunk is not taken for a new one. */
const claimsOf = ({ message, topic = message, permissions, ways }: MatrixFinding) =>
  permissions.flatMap((each) => ['', ...ways].map((way) => [topic, each, way].join('\n')));

// A search holds the event loop, so each waits for a turn of its own.
const searches = new FairQueue(1);

async function findingsOf({ before, after }: Proposal, _args: unknown, context: Context) {
  const find = async (matrix: Matrix) => {
    await searches.run(context.principal.tenantId, () => nextTurn());
    await context.request.budget?.checkTime();
    return context.services.matrixFindingsOf(matrix);
  };
  const present = new Set((await find(before)).flatMap(claimsOf));
  return (await find(after)).map((finding) => ({
    ...finding,
    kind: finding.kind.toUpperCase().replace('-', '_') as MatrixFindingKind,
    isNew: claimsOf(finding).some((claim) => !present.has(claim)),
  }));
}

const resolvers: Resolvers = {
  Query: {
    permissionMatrix: (_parent, _args, context) => shown(context, context.principal.matrix),
    previewMatrix: (_parent, { changes }, context) => proposed(context, changes),
    matrixVersions: (_parent, args, context) =>
      new Connection(context, args, {
        table: matrixVersions,
        ranges: [{ by: 'tenantId', where: TRUE }],
        order: NEWEST_FIRST,
      }),
  },
  MatrixRow: {
    onlyReads,
    allowed: ({ columns }, _args, { principal }) => builtInColumns(principal.model, columns),
    allowedRoles: ({ columns }, _args, context) => rolesNamed(context, columns),
    implied: ({ implying }, _args, { principal }) => builtInColumns(principal.model, implying),
    impliedRoles: ({ implying }, _args, context) => rolesNamed(context, implying),
  },
  MatrixPreview: {
    cells: ({ cells }) => ofColumns(cells),
    roleCells: ({ cells }) => ofRoles(cells),
    digest: ({ after }, _args, { principal }) => digestOf(principal.model, after),
    conflict: async ({ after }, _args, context) => {
      const lockOut = await lockOutUnder(context, after);
      return lockOut && inEnglish(lockOut);
    },
    conflictSentence: ({ after }, _args, context) => lockOutUnder(context, after),
    mayUndo: (_proposal, _args, context) => mayAllowCells(context),
    findings: findingsOf,
    impact: async ({ before, after }, _args, context) =>
      impactOn(
        context,
        before,
        after,
        (user) => context.principal.may('USER_LIST', user),
        await usersWhoNeeded(context, after),
      ),
  },
  AffectedPeople: {
    people: ({ all }, args, context, info) =>
      listAllowed(users, { args, context, info }, { among: isAmongSeqs(all) }),
  },
  MatrixVersion: {
    actor: relation(users, 'actorId'),
    reason: longText('reason'),
    reasonSentence: sentenceIn('reason'),
    followsServer: ({ followsServer }) => followsServer === 1,
    roleKeys: (version) => rolesOfVersion(version).map(({ key }) => key),
    cells: async (version, _args, context) => ofColumns(await cellsChangedBy(context, version)),
    roleCells: async (version, _args, context) => ofRoles(await cellsChangedBy(context, version)),
    changesToRestore: (version, _args, context) => ofColumns(changesToRestore(context, version)),
    roleChangesToRestore: (version, _args, context) => ofRoles(changesToRestore(context, version)),
  },
  Mutation: { changeMatrix: async (_parent, args, tx) => shown(tx, await changeMatrix(tx, args)) },
};

export const matrixFeature: Feature = {
  tables: [matrixVersions],
  resolvers,
  commands: addMatrixCommands,
  downloads: [
    {
      name: 'matrix.csv',
      needs: 'TENANT_ACCESS',
      pieces: ({ principal }) => [showMatrix(principal.model, principal.matrix, 'csv')],
    },
  ],
};
