// Sample data, in a database that lives as long as the process.
const { DataSource, EntitySchema } = require('typeorm');

const id = { type: 'integer', primary: true, generated: true };
const [number, text] = [{ type: 'integer' }, { type: 'text' }];

// The entities are named as the model's resources, which is how typeormLoader finds them.
const database = new DataSource({
  type: 'better-sqlite3',
  database: ':memory:',
  synchronize: true,
  entities: [
    new EntitySchema({ name: 'Team', columns: { id, orgId: text, name: text, charter: text } }),
    new EntitySchema({
      name: 'Page',
      columns: { id, orgId: text, teamId: number, authorId: text, title: text, body: text },
    }),
  ],
});

const PEOPLE = [
  { id: 'lead', tenantId: 'sample', groups: { 1: 'lead' } },
  { id: 'writer', tenantId: 'sample', groups: { 1: 'writer' } },
  { id: 'staff', tenantId: 'sample', roles: ['staff'] },
  { id: 'outsider', tenantId: 'other', roles: ['staff'] },
];

async function openDatabase() {
  await database.initialize();
  await database.getRepository('Team').insert([
    { orgId: 'sample', name: 'Docs', charter: 'Write it down.' },
    { orgId: 'sample', name: 'Sales', charter: 'Sell it.' },
  ]);
  await database.getRepository('Page').insert([
    { orgId: 'sample', teamId: 1, authorId: 'lead', title: 'Style guide', body: 'Be brief.' },
    { orgId: 'sample', teamId: 2, authorId: 'former', title: 'Price list', body: 'Ask us.' },
  ]);
  return database;
}

module.exports = { openDatabase, PEOPLE };
