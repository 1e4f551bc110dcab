import type { Feature } from '../../resources/feature';
import { forgetDirectorySuspension } from './suspensions';
import { directoryEntries, directorySuspensions, scimTokens } from './table';

export const scimFeature: Feature = {
  tables: [scimTokens, directoryEntries, directorySuspensions],
  async onUserDisabled(tx, userId) {
    await forgetDirectorySuspension(tx, userId);
    // Where it is the directory that disables them, it sets this afterwards.
    await tx.store.update(directoryEntries, { userId }, { isDeleted: 0 });
  },
};
