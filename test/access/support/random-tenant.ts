import fc from 'fast-check';
import { EVERYONE, IN_WORKSPACE, LISTED_TYPES, ROWS } from './model';
import { seedTenant } from './seed';

const PEOPLE = 6;
const WORKSPACES = 3;

const exactly = (length, arbitrary) =>
  fc.array(arbitrary, { minLength: length, maxLength: length });
// One past the last person stands for nobody.
const anyOwner = fc.nat(PEOPLE);

export const anyCells = fc.nat(EVERYONE);

// Later rows take the cells of unrelated ones, so that the seeds give the tenants that they were chosen for.
const DRAWN = ROWS.filter(({ action }) => action !== 'run' && action !== 'certify');

// Tenant.access is mostly open, since without it a person shows nothing of the other rows.
export const anyMatrix = fc
  .record({
    ...Object.fromEntries(DRAWN.map(({ permission }) => [permission, anyCells])),
    TENANT_ACCESS: fc.oneof(fc.constant(EVERYONE), fc.integer({ min: 1, max: EVERYONE })),
  })
  .map((matrix: Record<string, number>) => ({
    ...matrix,
    PIPELINE_RUN: matrix.CASE_DELETE,
    USER_CERTIFY: matrix.CASE_EDIT,
  }));

export const anyTenant = fc.record({
  people: exactly(
    PEOPLE,
    fc.record({
      status: fc.constantFrom(...Array(8).fill('ACTIVE'), 'INVITED', 'SUSPENDED'),
      isGlobalAdmin: fc.constantFrom(false, false, true),
      roles: exactly(WORKSPACES, fc.constantFrom(null, null, null, 'MEMBER', 'MEMBER', 'ADMIN')),
    }),
  ),
  tenantOwner: anyOwner,
  workspaceOwners: exactly(WORKSPACES, anyOwner),
  objects: fc.record(
    Object.fromEntries(
      ['Case', 'NotificationReceiver', ...IN_WORKSPACE].map((type) => [
        type,
        fc.array(fc.record({ owner: anyOwner, place: fc.nat(WORKSPACES - 1) }), {
          minLength: 2,
          maxLength: 7,
        }),
      ]),
    ),
  ),
});

/** Unbiased, since a few runs should not be spent on the smallest values. */
export const seeded = (seed, numRuns) => ({ seed, numRuns, unbiased: true, endOnFailure: true });

/** Gives the tenant's objects by type. An owner need not be a member, as after a change of matrix. */
export function seedRandomTenant(app, shape) {
  return seedTenant(app, async (make) => {
    const all = Object.fromEntries([...LISTED_TYPES, 'Execution'].map((type) => [type, []]));
    for (const person of shape.people) all.User.push(await make.person(person));
    if (all.User[shape.tenantOwner]) await make.ownTenant(all.User[shape.tenantOwner]);
    for (const [place, owner] of shape.workspaceOwners.entries()) {
      const workspace = await make.workspace(all.User[owner]);
      all.Workspace.push(workspace);
      for (const [index, { roles }] of shape.people.entries()) {
        const role = index === owner ? 'ADMIN' : roles[place];
        if (role) await make.role(all.User[index], workspace, role);
      }
    }
    for (const [type, objects] of Object.entries(shape.objects)) {
      for (const { owner, place } of objects) {
        const workspace = IN_WORKSPACE.includes(type) ? all.Workspace[place] : undefined;
        all[type].push(
          await (type === 'Case'
            ? make.labelledCase(all.User[owner], 'sample')
            : make.object(type, all.User[owner], workspace)),
        );
      }
    }
    for (const pipeline of [...all.Pipeline, ...all.Pipeline.slice(0, 2)]) {
      all.Execution.push({ ...(await make.execution(pipeline, all.User[0])), pipeline });
    }
    return all;
  });
}

/** All in the tenant that a row can be asked of. */
export function subjectsOf(world, row) {
  const objects = row.toward === 'Tenant' ? [world.tenant] : world[row.toward];
  const workspaces = row.namesWorkspace ? world.Workspace : [undefined];
  return objects.flatMap((object) =>
    workspaces.map((workspace) => ({ object, workspace, bystander: world.User[0] })),
  );
}
