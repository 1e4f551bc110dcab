import { CreateNotes1900000000000 } from '../../../migrations/1900000000000-create-notes';
import { createOwned } from '../../access';
import { defineTable } from '../../platform/db';
import {
  byId,
  deleteResource,
  IN_WORKSPACE,
  IN_WORKSPACE_COLUMNS,
  inWorkspaceFields,
  listOf,
  placedInWorkspace,
  type Feature,
} from '../../resources';

const notes = defineTable({
  ...IN_WORKSPACE,
  name: 'notes',
  node: { type: 'Note', idPrefix: 'not' },
  columns: IN_WORKSPACE_COLUMNS,
});

export const noteFeature: Feature = {
  resource: {
    table: notes,
    actions: [],
    addedActions: ['list', 'create', 'read', 'delete'],
    passesTo: 'workspace owner',
    countedAs: 'notes',
  },
  migrations: [CreateNotes1900000000000],
  resolvers: {
    Query: { note: byId(notes), notes: listOf(notes) },
    Note: inWorkspaceFields('Note'),
    Mutation: {
      createNote: async (_parent, args, tx) =>
        createOwned(tx, notes, await placedInWorkspace(tx, 'N-', args)),
      deleteNote: (_parent, { id }, tx) => deleteResource(tx, notes, id),
    },
  },
};
