/** Long work reports how much of it is done, from 0 to 1. */
export type Progress = (fraction: number) => void;
