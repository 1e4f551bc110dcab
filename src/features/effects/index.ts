import { sql } from '../../platform/db';
import { summaryOf, type Feature } from '../../resources';
import { effectsOf } from './comparison';
import { announceStopped, SOMETHING_STOPPED, STOPPED_WORKING } from './notices';
import { stoppages } from './table';

export const effectFeature: Feature = {
  tables: [stoppages],
  resolvers: {
    Mutation: { effects: (_parent, _args, { request }) => summaryOf(request.effects ?? []) },
  },
  locks: { effects: 'own' },
  notices: [SOMETHING_STOPPED, STOPPED_WORKING],
  outdated: (cutoff) => [[stoppages, sql`createdAt < ${cutoff}`]],
  async onRightsChanged(tx, consequences) {
    await announceStopped(tx, consequences);
    // A public mutation has no caller, and its effects would tell whether an account exists.
    const { effects, isOperators } = tx.request;
    if (effects && (tx.caller ?? isOperators))
      tx.transaction.effects = await effectsOf(tx, consequences);
  },
};
