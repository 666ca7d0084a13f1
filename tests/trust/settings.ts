export const runs = Number(process.env.RUNS ?? 1200);
export const seed = Number(process.env.SEED ?? 1);

/** `WITHOUT=pipeInto,readFile` leaves those kinds out, to see past a fault that is known. */
export const without = process.env.WITHOUT?.split(',') ?? [];

/** `ONLY=secrecy` and `EXCEPT='rendering|logged'` choose faults, by a pattern for their law and message. */
export function wanted(faults) {
  const { ONLY = '', EXCEPT } = process.env;
  const matches = ({ law, message }, pattern) => new RegExp(pattern).test(`${law}: ${message}`);
  return faults.filter((fault) => matches(fault, ONLY) && !(EXCEPT && matches(fault, EXCEPT)));
}
