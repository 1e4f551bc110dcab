import { OperationTypeNode } from 'graphql';
import { badInput, cleanSearch, type Settings } from '../../platform';
import { say } from '../../words';
import { argumentsOf, collect, type Operation, type Parents } from '../selections';

// Of any text that a field which only reads is given, in times MAX_NAME_LENGTH. Spaces count.
const RAW_LENGTH = 10;
// A longer list of labels is refused as a whole, without a look at them.
const MAX_CHECKED_ITEMS = 50;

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
    if (
      (name === 'first' || name === 'last') &&
      typeof value === 'number' &&
      (value < 0 || value > max)
    )
      throw badInput(name, say('BAD_PAGE_SIZE', { max }));
    if (name === 'labels' && Array.isArray(value)) {
      for (const label of value.slice(0, MAX_CHECKED_ITEMS)) check(name, label);
    }
    if (typeof value !== 'string') return;
    if (value.length > maxLength) {
      const allowed = name === 'search' ? settings.MAX_NAME_LENGTH : maxLength;
      throw badInput(name, say('TOO_LONG', { max: allowed }));
    }
    if (name === 'search') cleanSearch(settings, value);
  }

  function walk(parents: Parents, areMutations: boolean): void {
    for (const nodes of collect(parents, fragments).groups.values()) {
      for (const node of areMutations ? [] : nodes) {
        const given = argumentsOf(node, variables);
        for (const [name, value] of given) check(name, value);
        if (given.get('first') != null && given.get('last') != null)
          throw badInput('last', 'FIRST_AND_LAST');
      }
      if (nodes.some((node) => node.selectionSet)) walk(nodes, false);
    }
  }
  walk([operation], operation.operation === OperationTypeNode.MUTATION);
}
