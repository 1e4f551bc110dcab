import { Time } from '../../ui/values';
import { rich, t, timeFormat } from '../../words';

export const timeInWords = (at: string) => timeFormat.format(new Date(at));

/** Stands after a role. It shows nothing for a lasting one. */
export function RoleEnd({ at, staysMember }: { at: string | null; staysMember?: boolean }) {
  if (!at) return null;
  const time = <Time at={at} />;
  return (
    <span className="muted role-end">
      {staysMember ? rich('until {time}, then a member', { time }) : rich('until {time}', { time })}
    </span>
  );
}

/** The same as text: `member of Y2K until …`. */
export function withEnd(role: string, end: string | null): string {
  return end ? t('{role} until {time}', { role, time: timeInWords(end) }) : role;
}
