import { Kind, OperationTypeNode, valueFromASTUntyped, type SelectionSetNode } from 'graphql';
import { badInput, type Settings } from '../../context';
import { cleanSearch } from '../../input/text';
import { collect, type Operation } from './selections';

// Of any text that a field which only reads is given, in times MAX_NAME_LENGTH. Spaces count.
const RAW_LENGTH = 10;

/**
 * Refuses arguments once, before any resolver: a field in a list would meet them for each row. It
 * goes by their names, so a field is checked under whatever type it stands.
 */
export function checkArguments(
  { operation, fragments, variables }: Operation,
  settings: Settings,
): void {
  const maxLength = RAW_LENGTH * Math.max(settings.MAX_NAME_LENGTH, 100);

  function check(name: string, value: unknown): void {
    const { MAX_PAGE_SIZE: max } = settings;
    if (name === 'first' && typeof value === 'number' && (value < 0 || value > max))
      throw badInput(name, `must be from 0 to ${max} (MAX_PAGE_SIZE).`);
    if (typeof value !== 'string') return;
    if (value.length > maxLength) {
      const allowed = name === 'search' ? settings.MAX_NAME_LENGTH : maxLength;
      throw badInput(name, `must have ${allowed} characters at most.`);
    }
    if (name === 'search') cleanSearch(settings, value);
  }

  function walk(sets: (SelectionSetNode | undefined)[], areMutations: boolean): void {
    for (const nodes of collect(sets, fragments).groups.values()) {
      for (const { name, value } of areMutations
        ? []
        : nodes.flatMap((node) => node.arguments ?? [])) {
        if (value.kind !== Kind.LIST) check(name.value, valueFromASTUntyped(value, variables));
      }
      if (nodes.some((node) => node.selectionSet))
        walk(
          nodes.map((node) => node.selectionSet),
          false,
        );
    }
  }
  walk([operation.selectionSet], operation.operation === OperationTypeNode.MUTATION);
}
