import { defineModel, digestOf, parseMatrix } from '../../src';
import { Principal } from '../../src/engine';
import { filterOf } from '../../src/engine/policy/list-filter';

const Job = {
  ...{ actions: ['edit'], addedActions: ['run'], owner: 'ownerId' },
  states: { locked: { property: 'isLocked', in: [true] } },
};
const modelWith = (more) => defineModel({ resources: { Job: { ...Job, ...more } } });
const model = modelWith({ impliedBy: { run: 'edit' } });
const CSV = 'resource,action,owner,no_role\nJob,edit,deny,if not locked\n';
const principalOf = (person, csv = CSV) =>
  new Principal(model, parseMatrix(model, csv), { id: 'me', ...person });
const job = (isLocked = false, ownerId = 'other') => ({ ownerId, isLocked });

test('an implied row has the conditions of the row that implies it, and its own cells', () => {
  const principal = principalOf({}, `${CSV}Job,run,allow,deny\n`);
  const jobs = [job(), job(true), job(true, 'me')];
  expect(jobs.map((each) => principal.may('JOB_RUN', each))).toEqual([true, false, true]);
  expect(principal.may('JOB_EDIT', job(true, 'me'))).toBe(false);
  expect(filterOf(principalOf({}), 'JOB_RUN')).toEqual(filterOf(principalOf({}), 'JOB_EDIT'));
  const plain = modelWith({});
  expect(digestOf(model, parseMatrix(model, CSV))).toBe(digestOf(plain, parseMatrix(plain, CSV)));
});

test.each([
  [{ limits: { permissions: ['JOB_EDIT'] } }, [true, true]],
  [{ limits: { permissions: ['JOB_RUN'] } }, [false, true]],
  [{ limits: { permissions: ['JOB_EDIT'], except: ['JOB_RUN'] } }, [true, false]],
  [{ needsRole: true }, [false, false]],
])('%j may edit and run: %j', (person, wanted) => {
  const principal = principalOf(person);
  const nothing = filterOf(principalOf({ limits: { permissions: [] } }), 'JOB_RUN');
  expect([principal.may('JOB_EDIT', job()), principal.may('JOB_RUN', job())]).toEqual(wanted);
  if (!wanted[1]) expect(filterOf(principal, 'JOB_RUN')).toEqual(nothing);
});

test('a row cannot imply itself, or an unknown one', () => {
  expect(() => modelWith({ impliedBy: { run: 'run' } })).toThrow('both implied and implying');
  expect(() => modelWith({ impliedBy: { run: 'change' } })).toThrow('has no action change');
});
