import type {
  ExecutionStatus,
  ResultCounts,
  RunInput,
  TestResultInput,
} from '../../generated/resolvers';
import type { Cli } from '../../resources';
import { send, urlIn, type Answer } from '../remote';

export interface Claimed {
  id: string;
  inputs: RunInput[];
  cases: { caseId: string; key: string; name: string; executor: string | null }[] | null;
}

const CLAIM = `mutation ($workspaceId: ID!) {
  result: claimExecution(workspaceId: $workspaceId, takesInputs: true) {
    id inputs { name value } cases { caseId key name executor }
  }
}`;
const REPORT = `mutation ($id: ID!, $results: [TestResultInput!]!) {
  result: reportResults(id: $id, results: $results) { id }
}`;
const FINISH = `mutation ($id: ID!, $status: ExecutionStatus!, $summary: String) {
  result: finishExecution(id: $id, status: $status, summary: $summary) { id }
}`;

/** What a runner asks of the server. Each call waits out a restart, and throws a refusal. */
export function runnerApi(cli: Cli, patience: AbortSignal) {
  const url = urlIn(cli, 'PERMATRIX_URL');
  const token = cli.env.PERMATRIX_TOKEN?.trim() ?? '';
  if (!/^[!-~]+$/.test(token)) throw new Error('Set PERMATRIX_TOKEN to the token of the runner.');

  async function post<Body>(path: string, type: string, body: string | Buffer) {
    const headers = { authorization: `Bearer ${token}`, 'content-type': type };
    return send<Body>(cli, url + path, { method: 'POST', headers, body }, patience);
  }
  const refusal = ({ errors }: Answer) => new Error(errors?.[0]?.message);
  async function mutate<Result>(query: string, variables: object): Promise<Result | null> {
    const body = JSON.stringify({ query, variables });
    const answer = await post<{ data?: { result: Result | null } | null }>(
      '/graphql',
      'application/json',
      body,
    );
    if (answer.errors && !answer.data?.result) throw refusal(answer);
    return answer.data?.result ?? null;
  }

  return {
    claim: (workspaceId: string) => mutate<Claimed>(CLAIM, { workspaceId }),
    report: (id: string, result: TestResultInput) => mutate(REPORT, { id, results: [result] }),
    finish: (id: string, status: ExecutionStatus, summary: string) =>
      mutate(FINISH, { id, status, summary }),
    /** Gives the counts of the whole run. */
    async upload(id: string, caseId: string, file: Buffer): Promise<ResultCounts> {
      const answer = await post<{ counts: ResultCounts }>(
        `/executions/${id}/junit?caseId=${caseId}`,
        'application/xml',
        file,
      );
      if (answer.errors) throw refusal(answer);
      return answer.counts;
    },
  };
}

export type RunnerApi = ReturnType<typeof runnerApi>;
