import type { ReactNode } from 'react';
import { refreshPage } from '../api/client';
import { problemsOf, type Problem } from '../api/problems';
import { t } from '../words';
import { ProblemText } from './problem-text';

/** What these parts need of a result of `useQuery`. */
export interface Query<Data = unknown> {
  loading: boolean;
  error?: unknown;
  data: Data | undefined;
  previousData?: Data;
}

const FINAL_ANSWERS: unknown[] = ['FORBIDDEN', 'NOT_FOUND', 'BAD_USER_INPUT', 'CONFLICT'];

function Failure({ problem }: { problem: Problem }) {
  return (
    <div role="alert" className="callout bad">
      <span>
        <ProblemText problem={problem} />
      </span>
      {!FINAL_ANSWERS.includes(problem.code) && (
        <button type="button" onClick={() => void refreshPage()}>
          {t('Try again')}
        </button>
      )}
    </div>
  );
}

/** What stands in for data that is not there. */
export function Waiting({ query }: { query: Query }) {
  const [problem] = problemsOf(query.error);
  if (problem && !query.loading) return <Failure problem={problem} />;
  return (
    <p className="placeholder" aria-busy>
      {t('Loading…')}
    </p>
  );
}

/** A denial inside the data is no fault: that field shows as hidden. */
export function Fault({ query }: { query: Query }) {
  const problem = problemsOf(query.error).find(({ code }) => code !== 'FORBIDDEN');
  return problem && <Failure problem={problem} />;
}

/** The last answer stays on show while the next one loads, and when that fails. */
export const shownData = <Data,>({ data, previousData }: Query<Data>) => data ?? previousData;

interface LoadedProps<Value> {
  query: Query;
  value: Value | null | undefined;
  children: (value: Value) => ReactNode;
}

export function Loaded<Value>({ query, value, children }: LoadedProps<Value>) {
  if (value == null) return <Waiting query={query} />;
  return (
    <>
      <Fault query={query} />
      {children(value)}
      {query.loading && <div aria-busy hidden />}
    </>
  );
}
