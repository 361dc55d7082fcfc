export const STATUSES = { errors: 'Has errors', incomplete: 'Incomplete', ready: 'Ready' } as const;

export type Status = keyof typeof STATUSES;
