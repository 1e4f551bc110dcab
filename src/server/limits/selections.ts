import {
  Kind,
  type DocumentNode,
  type FieldNode,
  type FragmentDefinitionNode,
  type SelectionSetNode,
} from 'graphql';

export type Fragments = ReadonlyMap<string, FragmentDefinitionNode>;

export interface Collected {
  /** By response key: the fields that are answered as one, each with its fragment's type. */
  groups: Map<string, { node: FieldNode; onType: string | undefined }[]>;
  fragments: Set<FragmentDefinitionNode>;
  /** Inline or named. */
  spreads: number;
}

export function fragmentsOf(document: DocumentNode): Fragments {
  const definitions = document.definitions.filter((node) => node.kind === Kind.FRAGMENT_DEFINITION);
  return new Map(definitions.map((node) => [node.name.value, node]));
}

/** One level of a document, with fragments opened. It needs no schema and no valid document. */
export function collect(
  sets: readonly (SelectionSetNode | undefined)[],
  fragments: Fragments,
): Collected {
  const collected: Collected = { groups: new Map(), fragments: new Set(), spreads: 0 };
  const waiting = sets.map((set) => ({ set, onType: undefined as string | undefined }));
  for (const { set, onType } of waiting) {
    for (const node of set?.selections ?? []) {
      if (node.kind === Kind.FIELD) {
        const key = (node.alias ?? node.name).value;
        const group = collected.groups.get(key);
        if (group) group.push({ node, onType });
        else collected.groups.set(key, [{ node, onType }]);
        continue;
      }
      collected.spreads += 1;
      const fragment = node.kind === Kind.INLINE_FRAGMENT ? node : fragments.get(node.name.value);
      if (!fragment) continue;
      if (fragment.kind === Kind.FRAGMENT_DEFINITION) {
        if (collected.fragments.has(fragment)) continue;
        collected.fragments.add(fragment);
      }
      waiting.push({
        set: fragment.selectionSet,
        onType: fragment.typeCondition?.name.value ?? onType,
      });
    }
  }
  return collected;
}
