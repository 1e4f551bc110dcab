import fc from 'fast-check';
import { defineModel, parseMatrix, showMatrix } from '../../src';
import { Principal } from '../../src/engine';
import { filterOf } from '../../src/engine/policy/list-filter';

const definition = {
  group: { type: 'Team', roles: ['lead'] },
  resources: {
    Team: { actions: ['read'] },
    Page: {
      actions: ['read'],
      group: 'teamId',
      states: { open: { property: 'isOpen', in: [true] } },
    },
    Note: { actions: ['read'] },
  },
};
const plain = defineModel(definition);
const model = plain.withExtraRoles({ reviewer: 'group', guest: 'tenant' });
const csvWith = (cells) => `resource,action,owner,lead,no_role,guest (tenant),reviewer (team)
Team,read,deny,deny,deny,deny,deny
Page,read,deny,${cells.map((cell) => (cell ? 'allow' : 'deny'))}
Note,read,deny,deny,allow,deny,deny
`;

function matches(filter, row) {
  if (filter.and) return filter.and.every((part) => matches(part, row));
  if (filter.or) return filter.or.some((part) => matches(part, row));
  return (filter.in ?? filter.notIn).includes(row[filter.property]) === 'in' in filter;
}

test('extra roles add up, take the last column away, and a group’s counts only there', () => {
  const held = [
    { role: 'guest' },
    { role: 'reviewer', groupId: 'a' },
    { role: 'reviewer', groupId: 'b' },
  ];
  // These name the wrong scope, or no extra role, and so count for nothing.
  const ignored = [{ role: 'guest', groupId: 'c' }, { role: 'reviewer' }, { role: 'lead' }];
  const anyCells = fc.array(fc.boolean(), { minLength: 4, maxLength: 4 });
  const check = (cells, roles) => {
    const matrix = parseMatrix(model, csvWith(cells));
    expect(showMatrix(plain, matrix, 'csv')).toBe(csvWith(cells));
    const person = { id: 'me', groups: { a: 'lead' }, extraRoles: [...roles, ...ignored] };
    const principal = new Principal(plain, matrix, person);
    const isGuest = roles.includes(held[0]);
    for (const teamId of ['a', 'b', 'c']) {
      const holds = [
        teamId === 'a',
        false,
        isGuest,
        roles.some(({ groupId }) => groupId === teamId),
      ];
      holds[1] = !holds.includes(true);
      const wanted = holds.some((isHeld, at) => isHeld && cells[at]);
      const page = { teamId, isOpen: true };
      expect([
        principal.may('PAGE_READ', page),
        matches(filterOf(principal, 'PAGE_READ'), page),
      ]).toEqual([wanted, wanted]);
    }
    expect(new Principal(plain, matrix, { ...person, groups: {} }).may('NOTE_READ', {})).toBe(
      !isGuest,
    );
  };
  fc.assert(fc.property(anyCells, fc.subarray(held), check), { seed: 24, numRuns: 100 });
});

test('a group’s role cannot allow a row outside groups, and an unknown column stays an error', () => {
  const csv = csvWith([true, true, true, true]);
  expect(() => parseMatrix(model, csv.replace(/deny\n$/, 'allow\n'))).toThrow(
    'counts only in one team',
  );
  expect(() => parseMatrix(plain, csv)).toThrow('holds yes and no');
  expect(() => plain.withExtraRoles({ lead: 'group' })).toThrow('Two columns are called lead');
});
