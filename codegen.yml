schema: schema/*.graphql
generates:
  src/features/generated/resolvers.ts:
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
      contextType: ../../context#Context
      mappers:
        Node: ../../db#NodeRow
        Tenant: ../../db#TenantRow
        User: ../../db#UserRow
        ApiToken: ../../db#CredentialRow
        Workspace: ../../db#WorkspaceRow
        Membership: ../../db#MembershipRow
        Case: ../../db#CaseRow
        Pipeline: ../../db#PipelineRow
        Execution: ../../db#ExecutionRow
        CaseSnapshot: ../../db#CaseSnapshotRow
        Plan: ../../db#PlanRow
        Gatekeeper: ../../db#GatekeeperRow
        NotificationReceiver: ../../db#ReceiverRow
        Delivery: ../../db#DeliveryRow
        AuditEvent: ../../db#AuditEventRow
        AccessReviewEntry: ../../db#UserRow
        UserConnection: ../shared/connection#Connection<UserRow>
        ApiTokenConnection: ../shared/connection#Connection<CredentialRow>
        WorkspaceConnection: ../shared/connection#Connection<WorkspaceRow>
        MembershipConnection: ../shared/connection#Connection<MembershipRow>
        CaseConnection: ../shared/connection#Connection<CaseRow>
        PipelineConnection: ../shared/connection#Connection<PipelineRow>
        ExecutionConnection: ../shared/connection#Connection<ExecutionRow>
        PlanConnection: ../shared/connection#Connection<PlanRow>
        GatekeeperConnection: ../shared/connection#Connection<GatekeeperRow>
        NotificationReceiverConnection: ../shared/connection#Connection<ReceiverRow>
        DeliveryConnection: ../shared/connection#Connection<DeliveryRow>
        AuditEventConnection: ../shared/connection#Connection<AuditEventRow>
        AccessReviewEntryConnection: ../shared/connection#Connection<UserRow>
