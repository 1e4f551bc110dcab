import { execFileSync } from 'node:child_process';
import { symlinkSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import Sqlite from 'better-sqlite3';
import { sql as drizzleSql } from 'drizzle-orm';
import { drizzle as drizzleOnSqlite } from 'drizzle-orm/better-sqlite3';
import * as mysqlCore from 'drizzle-orm/mysql-core';
import { drizzle as drizzleOnMysql } from 'drizzle-orm/mysql2';
import * as sqliteCore from 'drizzle-orm/sqlite-core';
import { Kysely, MysqlDialect, sql as kyselySql, SqliteDialect } from 'kysely';
import { createPool } from 'mysql2';
import { DataSource, EntitySchema } from 'typeorm';
import { drizzleWhere } from '../../src/engine/adapters/drizzle';
import { kyselyWhere } from '../../src/engine/adapters/kysely';
import { prismaWhere } from '../../src/engine/adapters/prisma';
import { createDatabase, dialect } from '../support/database';

const isMysql = dialect === 'mysql';
const COLUMNS = {
  ...{ orgId: 'varchar', teamId: 'integer', authorId: 'varchar', reviewerId: 'varchar' },
  ...{ isSecret: 'boolean', amount: 'integer', status: 'varchar' },
};
const LISTS = ['assigneeIds', 'sharedTeamIds'];
const mapped = (names, valueOf) => Object.fromEntries(names.map((name) => [name, valueOf(name)]));

/**
 * Puts the rows in one table, and their lists in another. Each of `stores` takes an `access`, a
 * context and a permission, and gives the ids that its adapter finds.
 */
export async function openStores(rows) {
  const place = await createDatabase();
  const file = place.url.replace('sqlite:', '');
  const source = await fill(place.url, file, rows);
  const connection = isMysql ? createPool(place.url) : new Sqlite(file);
  const prisma = prismaOn(place, file);
  const stores = {
    TypeORM: typeormOn(source),
    Drizzle: drizzleOn(connection),
    Kysely: kyselyOn(connection),
    Prisma: (access, ...asked) =>
      prisma.item.findMany({
        select: { id: true },
        where: prismaWhere(access.scope(...asked), prisma.item, {
          nullable: Object.keys(COLUMNS),
          lists: mapped(LISTS, (list) => (ids) => ({
            ties: { some: { list, tied: { in: ids } } },
          })),
        }),
      }),
  };
  async function close() {
    await (isMysql ? connection.promise().end() : connection.close());
    await Promise.all([source.destroy(), prisma.$disconnect()]);
    await place.drop();
  }
  return { stores, close };
}

async function fill(url, file, rows) {
  const id = { type: 'integer', primary: true };
  const columns = mapped(Object.keys(COLUMNS), (name) => ({ type: COLUMNS[name], nullable: true }));
  const text = { type: 'varchar', primary: true, length: 40 };
  const source = await new DataSource({
    ...(isMysql ? { type: 'mysql', url } : { type: 'better-sqlite3', database: file }),
    synchronize: true,
    entities: [
      new EntitySchema({ name: 'item', columns: { id, ...columns } }),
      new EntitySchema({ name: 'tie', columns: { itemId: id, list: text, tied: text } }),
    ],
  }).initialize();
  const ties = rows.flatMap((row) =>
    LISTS.flatMap((list) =>
      (row[list] ?? []).map((it) => ({ itemId: row.id, list, tied: `${it}` })),
    ),
  );
  await source.getRepository('item').insert(structuredClone(rows));
  await source.getRepository('tie').insert(ties);
  return source;
}

const tiesOf = (list) =>
  `exists (select 1 from tie where itemId = item.id and list = '${list}' and tied in`;

function typeormOn(source) {
  const lists = mapped(LISTS, (list) => (ids) => `${tiesOf(list)} ${ids})`);
  return (access, ...asked) =>
    source
      .createQueryBuilder('item', 'item')
      .select('item.id', 'id')
      .andWhere(...access.where(...asked, 'item', lists))
      .getRawMany();
}

function drizzleOn(connection) {
  const types = isMysql
    ? { varchar: mysqlCore.text, integer: mysqlCore.int, boolean: mysqlCore.boolean }
    : {
        varchar: sqliteCore.text,
        integer: sqliteCore.integer,
        boolean: () => sqliteCore.integer({ mode: 'boolean' }),
      };
  const item = (isMysql ? mysqlCore.mysqlTable : sqliteCore.sqliteTable)('item', {
    id: types.integer(),
    ...mapped(Object.keys(COLUMNS), (name) => types[COLUMNS[name]]()),
  });
  const database = (isMysql ? drizzleOnMysql : drizzleOnSqlite)(connection);
  const lists = mapped(
    LISTS,
    (list) => (ids) => drizzleSql`${drizzleSql.raw(tiesOf(list))} ${ids})`,
  );
  return (access, ...asked) =>
    database
      .select({ id: item.id })
      .from(item)
      .where(drizzleWhere(access.scope(...asked), item, lists));
}

function kyselyOn(connection) {
  const database = new Kysely({
    dialect: isMysql
      ? new MysqlDialect({ pool: connection })
      : new SqliteDialect({ database: connection }),
  });
  const lists = mapped(LISTS, (list) => (ids) => kyselySql`${kyselySql.raw(tiesOf(list))} ${ids})`);
  return (access, ...asked) =>
    database
      .selectFrom('item')
      .select('id')
      .where(kyselyWhere(access.scope(...asked), 'item', lists))
      .execute();
}

function prismaOn({ url, folder }, file) {
  const types = { varchar: 'String', integer: 'Int', boolean: 'Boolean' };
  const schema = `
    generator client {
      provider = "prisma-client-js"
      engineType = "client"
      output = "./client"
    }
    datasource db {
      provider = "${dialect}"
      url = "${isMysql ? url : `file:${file}`}"
    }
    model item {
      id Int @id
      ${Object.entries(COLUMNS)
        .map(([name, type]) => `${name} ${types[type]}?`)
        .join('\n')}
      ties tie[]
    }
    model tie {
      item item @relation(fields: [itemId], references: [id])
      itemId Int
      list String
      tied String
      @@id([itemId, list, tied])
    }`;
  writeFileSync(path.join(folder, 'schema.prisma'), schema);
  symlinkSync(path.join(__dirname, '../../node_modules'), path.join(folder, 'node_modules'));
  execFileSync(
    process.execPath,
    ['node_modules/prisma/build/index.js', 'generate', '--schema', 'schema.prisma'],
    {
      cwd: folder,
      // Generating uses no schema engine. Without a path for one, Prisma would try to download it.
      env: { CHECKPOINT_DISABLE: '1', PRISMA_SCHEMA_ENGINE_BINARY: process.execPath },
    },
  );
  // Node's own loader, which is much quicker than Jest's at this large client.
  const load = process.getBuiltinModule('node:module').createRequire(path.join(folder, 'index.js'));
  const { hostname: host, port, username: user, password, pathname } = new URL(url);
  const adapter = isMysql
    ? new (load('@prisma/adapter-mariadb').PrismaMariaDb)({
        host,
        port: Number(port || 3306),
        user,
        password,
        database: pathname.slice(1),
      })
    : new (load('@prisma/adapter-better-sqlite3').PrismaBetterSQLite3)({ url: file });
  return new (load('./client').PrismaClient)({ adapter });
}
