schema: schema/*.graphql
generates:
  src/generated/resolvers.ts:
    plugins:
      - typescript
      - typescript-resolvers
    config:
      useTypeImports: true
      enumsAsTypes: true
      strictScalars: true
      skipTypename: true
      disableDescriptions: true
      scalars:
        DateTime: number
      contextType: ../access#Context
      mappers:
        Node: ../platform/db#NodeRow
        Tenant: ../access#TenantRow
        User: ../access#UserRow
        ApiToken: ../access#CredentialRow
        Credential: ../access#CredentialRow
        CredentialConnection: ../resources/connection#Connection<CredentialRow>
        Workspace: ../access#WorkspaceRow
        Membership: ../access#MembershipRow
        Case: ../features/cases/table#CaseRow
        Pipeline: ../features/pipelines/table#PipelineRow
        Execution: ../features/executions/table#ExecutionRow
        CaseSnapshot: ../features/executions/table#CaseSnapshotRow
        TestResult: ../features/results/table#ResultRow
        TestResultConnection: ../resources/connection#Connection<ResultRow>
        Plan: ../features/plans/table#PlanRow
        Gatekeeper: ../features/gatekeepers/table#GatekeeperRow
        NotificationReceiver: ../access#ReceiverRow
        Delivery: ../resources/outbox-table#DeliveryRow
        AuditEvent: ../access#AuditEventRow
        MatrixVersion: ../access#MatrixVersionRow
        AffectedPeople: ../features/matrix-changes/impact#People
        MatrixPreview: ../features/matrix-changes#Proposal
        MatrixVersionConnection: ../resources/connection#Connection<MatrixVersionRow>
        AccessRequest: ../features/requests/table#AccessRequestRow
        AccessRequestConnection: ../resources/connection#Connection<AccessRequestRow>
        Certification: ../features/certifications/table#CertificationRow
        CertificationConnection: ../resources/connection#Connection<CertificationRow>
        CertificationItem: ../features/certifications/table#ItemRow
        CertificationItemConnection: ../resources/connection#Connection<ItemRow>
        AccessReviewEntry: ../access#UserRow
        UserConnection: ../resources/connection#Connection<UserRow>
        ApiTokenConnection: ../resources/connection#Connection<CredentialRow>
        WorkspaceConnection: ../resources/connection#Connection<WorkspaceRow>
        MembershipConnection: ../resources/connection#Connection<MembershipRow>
        CaseConnection: ../resources/connection#Connection<CaseRow>
        PipelineConnection: ../resources/connection#Connection<PipelineRow>
        ExecutionConnection: ../resources/connection#Connection<ExecutionRow>
        PlanConnection: ../resources/connection#Connection<PlanRow>
        GatekeeperConnection: ../resources/connection#Connection<GatekeeperRow>
        NotificationReceiverConnection: ../resources/connection#Connection<ReceiverRow>
        DeliveryConnection: ../resources/connection#Connection<DeliveryRow>
        AuditEventConnection: ../resources/connection#Connection<AuditEventRow>
        AccessReviewEntryConnection: ../resources/connection#Connection<UserRow>
