import { directoryGroups, directorySuspensions, groupMembers, scimTokens } from '../../access';
import type { Feature } from '../../resources';
import { addScimCommands } from './commands';
import { scimRoutes } from './routes';
import { directoryEmails, directoryEntries } from './table';

export const scimFeature: Feature = {
  tables: [
    scimTokens,
    directoryEntries,
    directoryEmails,
    directorySuspensions,
    directoryGroups,
    groupMembers,
  ],
  routes: scimRoutes,
  commands: addScimCommands,
  // Where it is the directory that disables them, it sets this afterwards.
  onUserDisabled: (tx, userId) => tx.store.update(directoryEntries, { userId }, { isDeleted: 0 }),
};
