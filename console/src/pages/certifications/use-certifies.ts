import { skipToken, useQuery } from '@apollo/client/react';
import { useViewer } from '../../api/viewer';
import { graphql } from '../../generated';

const CertificationCount = graphql(`
  query CertificationCount {
    certifications(first: 0) {
      totalCount
    }
  }
`);

/** Whether the viewer may follow certifications, or decide items of the open one. */
export function useCertifies(): boolean {
  const oversees = useViewer().may('USER_LIST_ALL_STATUS');
  const { data } = useQuery(CertificationCount, oversees ? skipToken : {});
  return oversees || (data?.certifications?.totalCount ?? 0) > 0;
}
