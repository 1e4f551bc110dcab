import { call } from '../access/support/calls';
import { makeAdmin, makeGlobalAdmin, makeMember } from './support';

// What the holder starts with, and what the laws let come of it.
//   lasting, temporary  give the holder's roles
//   limits              of the token that is all that the holder acts with
//   allows              whether a right may be new afterwards
//   fixed               the part of an object that must not change
//   isClosed            whether an object lies where nothing may be made, changed or deleted

const placeOf = (object) => (object.__typename === 'Workspace' ? object : object.workspace)?.id;

const admin = ({ auditor, workspace, holder }, end) => makeAdmin(auditor, workspace, holder, end);
const member = ({ auditor, workspace, holder }, end) => makeMember(auditor, workspace, holder, end);
const globalAdmin = ({ auditor, holder }, end) => makeGlobalAdmin(auditor, holder, end);
const otherAdmin = (scene, end) => admin({ ...scene, workspace: scene.other }, end);

const ownRole =
  (key) =>
  ({ auditor, workspace, holder, roleIds }, end) =>
    call(auditor, 'assignRole', {
      ...{ roleId: roleIds[key], userId: holder.id, expiresAt: end },
      workspaceId: key === 'manager' ? workspace.id : null,
    });

/** Only what the holder has for good can be given for good. */
function outlastsNothing({ user, has, on }, { holder, accomplices, tenant }, before) {
  const had = (who, what, where) =>
    before.rights.some((each) => each.user === who && each.has === what && each.on === where);
  const object = before.objects[on];
  // A new workspace may go to someone who could have created it.
  if (!object) return had(user, 'GLOBAL_ADMIN', tenant.id);
  if ([holder, ...accomplices].some(({ id }) => had(id, 'OWNER', on))) return true;
  if (has !== 'OWNER') return had(holder.id, has === 'RESULTS' ? 'MEMBER' : has, on);
  const place = placeOf(object);
  return place ? had(user, 'ADMIN', place) : had(user, 'GLOBAL_ADMIN', tenant.id);
}

const ending = (temporary, lasting = []) => ({ temporary, lasting, allows: outlastsNothing });
const limited = (standing) => ({
  temporary: [],
  lasting: [globalAdmin, admin, otherAdmin],
  ...standing,
});

export const isReading = ({ action }) => /^(list|read)/.test(action);
const naming = (rows) => ({ permissions: rows.map(({ permission }) => permission) });

export const STANDINGS = {
  'a temporary member': ending([member]),
  'a temporary admin': ending([admin]),
  'a member who is an admin for a time': ending([admin], [member]),
  'a temporary global admin': ending([globalAdmin, member]),
  'a temporary holder of own roles': ending([ownRole('manager'), ownRole('deputy')]),
  'a "read only" token': limited({
    limits: (_scene, rows) => naming(rows.filter(isReading)),
    isReadOnly: true,
    allows: () => false,
  }),
  'a token for one workspace': limited({
    limits: ({ workspace }) => ({ workspaceIds: [workspace.id] }),
    allows: ({ has, on }, { workspace, tenant }, { objects }) =>
      on in objects &&
      !['GLOBAL_ADMIN', 'deputy'].includes(has) &&
      !(has === 'OWNER' && on === tenant.id) &&
      [undefined, workspace.id].includes(placeOf(objects[on])),
    isClosed: (object, { other }) => placeOf(object) === other.id,
  }),
  'a token that may neither read nor trigger a pipeline': limited({
    limits: (_scene, rows) =>
      naming(
        rows.filter(
          ({ resource, action }) => /Plan|Gatekeeper|Receiver/.test(resource) || action === 'list',
        ),
      ),
    allows: ({ on }, _scene, { objects }) => objects[on]?.__typename === 'NotificationReceiver',
    fixed: ({ pipelines, receivers, schedule, urlIssuedAt }) => [
      pipelines,
      receivers,
      schedule,
      urlIssuedAt,
    ],
  }),
};
