export const JOB_FAILED = 1;
export const BAD_USAGE = 2;
