import { inWorkspaceFields, listChildren } from '../../resources';
import type { StarterKind } from './kind';

export const starterFields = (kind: StarterKind) => ({
  ...inWorkspaceFields(kind.resource),
  pipelines: listChildren(kind.pipelines),
  receivers: listChildren(kind.receivers),
});
