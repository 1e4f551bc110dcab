const { createServer } = require('node:http');
const { default: SchemaBuilder } = require('@pothos/core');
const { createYoga } = require('graphql-yoga');
const { defineModel, guard, parseMatrix } = require('permatrix-engine');

const model = defineModel({
  resources: {
    Note: {
      actions: ['read'],
      owner: 'authorId',
      states: { draft: { property: 'isDraft', in: [true] } },
    },
  },
});
const MATRIX = `resource,action,owner,no_role
Note,read,allow,if not draft`;

const notes = [
  { id: '1', authorId: 'ann', isDraft: true, text: 'Plans' },
  { id: '2', authorId: 'ann', isDraft: false, text: 'News' },
];

const can = (args) => ({ directives: { can: args } });
const builder = new SchemaBuilder({});
const Note = builder.objectRef('Note').implement({
  extensions: can({ permission: 'NOTE_READ' }),
  fields: (t) => ({ text: t.exposeString('text') }),
});
builder.queryType({
  fields: (t) => ({
    notes: t.field({
      type: [Note],
      extensions: can({ permission: 'NOTE_READ', each: true }),
      resolve: () => notes,
    }),
    note: t.field({
      type: Note,
      args: { id: t.arg.id({ required: true }) },
      extensions: can({ permission: 'NOTE_READ', id: 'id' }),
      resolve: (_parent, { id }) => notes.find((note) => note.id === id),
    }),
  }),
});

const { schema } = guard(builder.toSchema(), {
  model,
  matrix: parseMatrix(model, MATRIX),
  // This sample believes a header. A real server checks a token.
  person: ({ request }) => ({ id: request.headers.get('x-person') }),
  load: (_type, ids) => notes.filter(({ id }) => ids.includes(id)),
});

const yoga = createYoga({ schema, graphiql: false });
const server = createServer(yoga).listen(Number(process.env.PORT ?? 4003), '127.0.0.1', () => {
  console.log(`The notes are listening on http://127.0.0.1:${server.address().port}/graphql`);
});
