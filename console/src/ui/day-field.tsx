import type { ComponentProps } from 'react';
import { Field } from './fields';

/** The last moment of a date input's day, in the browser's time zone. Null for no day. */
export function endOfDay(day: string): string | null {
  return day ? new Date(`${day}T23:59:59.999`).toISOString() : null;
}

function dayOf(time: Date): string {
  const local = new Date(time.getTime() - time.getTimezoneOffset() * 60_000);
  return local.toISOString().slice(0, 10);
}

/** A day that is not before the time `from`, which by default is now. */
export function DayField({ from, ...field }: { from?: string } & ComponentProps<typeof Field>) {
  const min = dayOf(new Date(from ?? Date.now()));
  return <Field type="date" min={min} max="9998-12-31" {...field} />;
}
