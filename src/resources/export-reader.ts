import { mayUse, showsAsUse, type Context } from '../access';
import type { Permission } from '../generated/resolvers';

/** Whom an export is for. An export asks for a new one with each batch, since rights can change. */
export interface Reader {
  context: Context;
  may(permission: Permission, object: object): boolean;
  shows(resource: string, object: object): boolean;
}

export type NextReader = () => Reader | Promise<Reader>;

export function callerAsReader(context: Context): Reader {
  return {
    context,
    may: (permission, object) => mayUse(context, permission, object),
    shows: (resource, object) => showsAsUse(context, resource, object),
  };
}

/** Whoever runs the command line has the whole database anyway. */
export const operatorAsReader = (context: Context): Reader => ({
  context,
  may: () => true,
  shows: () => true,
});
