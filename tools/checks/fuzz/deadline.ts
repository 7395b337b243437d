import vm from 'node:vm';

const CALL = new vm.Script('work()');
const CONTEXT = vm.createContext();

/** Runs synchronous `work`, and throws if it has not returned in time. */
export function withDeadline<Result>(milliseconds: number, work: () => Result): Result {
  CONTEXT.work = work;
  return CALL.runInContext(CONTEXT, {timeout: milliseconds});
}
