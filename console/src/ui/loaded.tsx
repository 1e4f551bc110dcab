import type { ReactNode } from 'react';
import { refreshPage } from '../api/client';
import type { Problem } from '../api/problems';
import type { Progress } from '../api/use-data';

const FINAL_ANSWERS: unknown[] = ['FORBIDDEN', 'NOT_FOUND', 'BAD_USER_INPUT'];

function Failure({ problem }: { problem: Problem }) {
  return (
    <div role="alert" className="callout bad">
      <span>{problem.message}</span>
      {!FINAL_ANSWERS.includes(problem.code) && (
        <button type="button" onClick={() => void refreshPage()}>
          Try again
        </button>
      )}
    </div>
  );
}

/** What stands in for data that is not there. */
export function Waiting({ loading, problems: [problem] }: Progress) {
  if (problem && !loading) return <Failure problem={problem} />;
  return (
    <p className="placeholder" aria-busy>
      Loading…
    </p>
  );
}

interface LoadedProps<Value> {
  progress: Progress;
  value: Value | null | undefined;
  children: (value: Value) => ReactNode;
}

export function Loaded<Value>({ progress, value, children }: LoadedProps<Value>) {
  if (value == null) return <Waiting {...progress} />;
  // A denial inside the value is no fault: that field shows as hidden.
  const fault = progress.problems.find(({ code }) => code !== 'FORBIDDEN');
  return (
    <>
      {fault && <Failure problem={fault} />}
      {children(value)}
    </>
  );
}
