// Sample data, in a database that lives as long as the process.
const { drizzle } = require('drizzle-orm/better-sqlite3');
const { integer, sqliteTable, text } = require('drizzle-orm/sqlite-core');

const teams = sqliteTable('team', { id: integer().primaryKey(), orgId: text(), name: text() });
const tickets = sqliteTable('ticket', {
  id: integer().primaryKey(),
  orgId: text(),
  teamId: integer(),
  authorId: text(),
  assigneeIds: text({ mode: 'json' }),
  isSecret: integer({ mode: 'boolean' }),
  amount: integer(),
  title: text(),
  isRefunded: integer({ mode: 'boolean' }).default(false),
});

const db = drizzle(':memory:');
db.$client.exec(`
  CREATE TABLE team (id INTEGER PRIMARY KEY, orgId TEXT, name TEXT);
  CREATE TABLE ticket (id INTEGER PRIMARY KEY, orgId TEXT, teamId INTEGER, authorId TEXT,
    assigneeIds TEXT, isSecret INTEGER, amount INTEGER, title TEXT, isRefunded INTEGER);
  INSERT INTO team VALUES (1, 'sample', 'Billing');
  INSERT INTO ticket VALUES
    (1, 'sample', 1, 'agent', '[]', 0, 40, 'Charged twice', 0),
    (2, 'sample', 1, 'lead', '["expert"]', 1, 900, 'Stolen card', 0),
    (3, 'sample', 1, 'former', NULL, NULL, 5000, 'Wrong contract', 0);
`);

const PEOPLE = [
  { id: 'lead', tenantId: 'sample', groups: { 1: 'lead' } },
  { id: 'agent', tenantId: 'sample', groups: { 1: 'agent' } },
  { id: 'expert', tenantId: 'sample' },
];

module.exports = { db, PEOPLE, teams, tickets };
