export const DAY_MS = 86_400_000;

export const inDays = (days: number) => new Date(Date.now() + days * DAY_MS).toISOString();

/** The whole days from now until a time. */
export const daysUntil = (time: string) => Math.round((Date.parse(time) - Date.now()) / DAY_MS);
