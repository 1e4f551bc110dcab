import {
  cases,
  gatekeepers,
  pipelines,
  plans,
  receivers,
  workspaces,
  type NodeRow,
  type Table,
} from '../../db';
import type { OwnedCounts } from '../generated/resolvers';

export const OWNED_TABLES = {
  cases,
  workspaces,
  pipelines,
  plans,
  gatekeepers,
  notificationReceivers: receivers,
} as Record<keyof OwnedCounts, Table<NodeRow>>;
