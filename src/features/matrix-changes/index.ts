import { setImmediate as nextTurn } from 'node:timers/promises';
import {
  asEnum,
  changesBetween,
  matrixFromJson,
  matrixVersions,
  OPERATOR_PERMISSIONS,
  users,
  type Context,
  type Matrix,
  type MatrixFinding,
} from '../../access';
import { digestOf, showMatrix } from '../../engine';
import type { MatrixFindingKind, Resolvers } from '../../generated/resolvers';
import { FairQueue } from '../../platform';
import { addMatrixCommands } from './commands';
import { FALSE, isIn, NEWEST_FIRST, Sql, TRUE } from '../../platform/db';
import { Connection, listAllowed, longText, relation, type Feature } from '../../resources';
import { cellsChangedBy } from './cells';
import { impactOn } from './impact';
import { changeMatrix, lockOutUnder, proposed } from './tenant-changes';

export type Proposal = Awaited<ReturnType<typeof proposed>>;

function shown({ services: { catalog, bindings } }: Context, matrix: Matrix) {
  const { model } = catalog;
  return {
    digest: digestOf(model, matrix),
    rows: model.rows.map(({ permission, resource, action }) => ({
      ...{ permission, resource, action },
      allowed: model.columnsIn(matrix[permission]).map(asEnum),
      fields: bindings.fields[permission],
      isOperatorOnly: OPERATOR_PERMISSIONS.includes(permission),
    })),
  };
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
  MatrixPreview: {
    digest: ({ after }, _args, { principal }) => digestOf(principal.model, after),
    conflict: ({ after }, _args, context) => lockOutUnder(context, after),
    findings: findingsOf,
    impact: ({ before, after }, _args, context) =>
      impactOn(context, before, after, (user) => context.principal.may('USER_LIST', user)),
  },
  AffectedPeople: {
    // Written out, since there can be more of them than a statement takes parameters.
    people: ({ all }, args, context, info) =>
      listAllowed(
        users,
        { args, context, info },
        {
          among:
            all.length === 0 ? FALSE : isIn('seq', new Sql(all.map((seq) => seq.toFixed()).join())),
        },
      ),
  },
  MatrixVersion: {
    actor: relation(users, 'actorId'),
    reason: longText('reason'),
    followsServer: ({ followsServer }) => followsServer === 1,
    cells: (version, _args, context) => cellsChangedBy(context, version),
    changesToRestore: ({ cellsJson }, _args, { principal: { model, matrix } }) =>
      changesBetween(model, matrix, matrixFromJson(model, cellsJson)).filter(
        ({ permission }) => !OPERATOR_PERMISSIONS.includes(permission),
      ),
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
