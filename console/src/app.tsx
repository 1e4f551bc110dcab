import { Route, Routes } from 'react-router';
import { MyAccessPage } from './pages/access/my-access';
import { CertificationPage } from './pages/certifications/certification';
import { CertificationsPage } from './pages/certifications/certifications';
import { AcceptInvitationPage } from './pages/entry/accept-invitation';
import { ForgotPasswordPage } from './pages/entry/forgot-password';
import { NotFoundPage } from './pages/entry/not-found';
import { ResetPasswordPage } from './pages/entry/reset-password';
import { GroupPage } from './pages/groups/group';
import { GroupsPage } from './pages/groups/groups';
import { MatrixHistoryPage } from './pages/matrix/history';
import { MatrixPage } from './pages/matrix/matrix';
import { AccessReviewPage } from './pages/oversight/access-review';
import { AuditLogPage } from './pages/oversight/audit-log';
import { TenantPage } from './pages/oversight/tenant';
import { RolePage } from './pages/own-roles/role';
import { PeoplePage } from './pages/people/people';
import { PersonPage } from './pages/people/person';
import { RequestsPage } from './pages/requests/requests';
import { CASES } from './pages/resources/cases';
import { GATEKEEPERS } from './pages/resources/gatekeepers';
import { routesOf } from './pages/resources/parts/routes';
import { PIPELINES } from './pages/resources/pipelines';
import { PLANS } from './pages/resources/plans';
import { RECEIVERS } from './pages/resources/receivers';
import { RunPage } from './pages/runs/run';
import { RunsPage } from './pages/runs/runs';
import { WorkspacePage } from './pages/workspaces/workspace';
import { WorkspacesPage } from './pages/workspaces/workspaces';
import { SignedIn } from './shell/signed-in';

// The server answers only the paths that src/server/pages.ts lists.
export function App() {
  return (
    <Routes>
      <Route path="accept-invitation" element={<AcceptInvitationPage />} />
      <Route path="reset-password" element={<ResetPasswordPage />} />
      <Route path="forgot-password" element={<ForgotPasswordPage />} />
      <Route path="*" element={<NotFoundPage />} />
      <Route element={<SignedIn />}>
        <Route index element={<MatrixPage />} />
        <Route path="matrix/history" element={<MatrixHistoryPage />} />
        <Route path="roles/:id" element={<RolePage />} />
        <Route path="access" element={<MyAccessPage />} />
        <Route path="people" element={<PeoplePage />} />
        <Route path="people/:id" element={<PersonPage />} />
        <Route path="groups" element={<GroupsPage />} />
        <Route path="groups/:id" element={<GroupPage />} />
        <Route path="workspaces" element={<WorkspacesPage />} />
        <Route path="workspaces/:id" element={<WorkspacePage />} />
        <Route path="requests" element={<RequestsPage />} />
        <Route path="certifications" element={<CertificationsPage />} />
        <Route path="certifications/:id" element={<CertificationPage />} />
        <Route path="runs" element={<RunsPage />} />
        <Route path="runs/:id" element={<RunPage />} />
        {routesOf(CASES)}
        {routesOf(PIPELINES)}
        {routesOf(PLANS)}
        {routesOf(GATEKEEPERS)}
        {routesOf(RECEIVERS)}
        <Route path="audit" element={<AuditLogPage />} />
        <Route path="review" element={<AccessReviewPage />} />
        <Route path="tenant" element={<TenantPage />} />
      </Route>
    </Routes>
  );
}
