import type { Command } from 'commander';
import type { FastifyInstance, FastifyRequest } from 'fastify';
import type {
  Consequences,
  Context,
  Principal,
  Services,
  StarterLinks,
  Stoppable,
  TermChange,
} from '../access';
import type { ModelDefinition, ResourceDefinition } from '../engine';
import type {
  Finding,
  MutationResolvers,
  OwnedCounts,
  Permission,
  Resolvers,
} from '../generated/resolvers';
import type { Link, Migration, NodeRow, Sql, Table } from '../platform/db';
import type { Sayable } from '../words';
import type { Cli } from './commands';
import type { NextReader } from './export-reader';

/** All that the rest of the server needs to know of a feature. Its `index.ts` declares it. */
export interface Feature {
  resource?: Resource;
  /** Beside the resource's own. */
  tables?: readonly Table[];
  links?: readonly Link<NodeRow, NodeRow>[];
  /** Those that touch this feature's tables alone. The others are in `migrations/index.ts`. */
  migrations?: readonly Migration[];
  /** Its types without rows of their own, and the resource whose rows guard each. */
  governed?: Readonly<Record<string, string>>;
  /** Its types that exist only for the user in their `ownerId`. */
  personal?: readonly string[];
  resolvers?: Resolvers;
  /**
   * How each mutation holds its tenant. `shared` is for one that takes no right from anyone, unless
   * it hands an object on. `polled` is `shared` for one that mostly finds nothing to do: it first
   * runs outside a transaction, where it can only read, and if it gives null, that is the answer.
   * `own` is for one that opens its own transactions. A mutation that is not
   * listed runs alone in its tenant, which is always safe.
   */
  locks?: Partial<Record<keyof MutationResolvers, 'shared' | 'polled' | 'own'>>;
  /** Adds its HTTP routes. Hooks that it adds reach no others, and no answer is cached. */
  routes?: (routes: FastifyInstance, services: Services, callerOf: CallerOf) => void;
  downloads?: readonly Download[];
  /** Adds its commands to `permatrix`. The help lists them in the order of the features. */
  commands?: (program: Command, cli: Cli) => void;
  jobs?: (services: Services) => Job[];
  /** The rows to prune. `cutoff` is RETENTION_DAYS ago. */
  outdated?: (cutoff: number, now: number, settings: Services['settings']) => [Table, Sql][];
  notices?: readonly (Notice | Announcement)[];
  /** What of it can stop working through a change elsewhere. */
  stoppable?: Stoppable;
  /** The access review's findings about the tenant as a whole. */
  tenantFindings?: (context: Context) => Promise<Finding[]>;
  /** Listeners of `src/access`. Each runs in the transaction that makes the change. */
  onUserDisabled?: (tx: Context, userId: string) => Promise<unknown>;
  onRightsChanged?: (tx: Context, consequences: Consequences) => Promise<unknown>;
  onTermChanged?: (tx: Context, change: TermChange) => Promise<unknown>;
}

/**
 * A type with rows in the matrix. Its table says the rest: `node` names the type, and the columns
 * `ownerId` and `workspaceId` give it an owner and a workspace.
 */
export interface Resource extends Omit<ResourceDefinition, 'owner' | 'group'> {
  table: Table<NodeRow>;
  /** Other names by which a matrix file may call the actions that only this resource has. */
  actionAliases?: ModelDefinition['actionAliases'];
  /** Who gets an object when its owner is disabled, or leaves its workspace. */
  passesTo?: 'successor' | 'workspace owner' | 'nobody';
  /** Set if it runs pipelines on its owner's authority. */
  starts?: StarterLinks;
  /** Its field in the access review's `OwnedCounts`. */
  countedAs?: keyof OwnedCounts;
}

/** Finds who sent a request's token. Without one, the context has no caller. */
export type CallerOf = (request: FastifyRequest) => Promise<Context>;

/** A CSV file at `/exports/NAME`. The caller's rights are read anew for each call of `next`. */
export interface Download {
  name: string;
  /** What the query that gives the same data needs. */
  needs: Permission;
  /** The names that its query string may have. */
  takes?: string[];
  pieces(context: Context, next: NextReader, query: DownloadQuery): Pieces | Promise<Pieces>;
}
export type DownloadQuery = Partial<Record<string, string>>;
type Pieces = Iterable<string> | AsyncIterable<string>;

/** A mail to one active user. It is written when it is sent, as things then stand. */
export interface Notice {
  name: string;
  /** Null if there is no longer anything to tell. */
  write(tx: Context, recipient: Principal, subjectId: string): Promise<NoticeText | null>;
}

export interface NoticeText {
  subject: Sayable;
  paragraphs: Sayable[];
  /** The console's page to which it links. */
  path: string;
}

/** A notice for many. They are looked for after the change that causes it has been answered. */
export interface Announcement {
  name: string;
  notice: Notice;
  audience(tx: Context, subjectId: string): Promise<Iterable<string>>;
}

/** Background work. Every server runs every job, and the database decides who does each piece. */
export interface Job {
  everyMs: number;
  run(): Promise<void>;
  /** For a job whose `run` starts work and does not wait for it. */
  start?(): void;
  settle?(): Promise<void>;
  stop?(): Promise<void>;
}

export const typeOf = ({ name, node }: Table): string => node?.type ?? name;

/** "receiver" for the table `receivers`. */
export const singularOf = ({ name }: Table): string => name.replace(/s$/, '');
