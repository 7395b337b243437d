/** Keeps a failure from counting as unhandled while other work is awaited first. */
export function awaitedLater<Value>(work: Promise<Value> | Value): Promise<Value> {
  const promise = Promise.resolve(work);
  promise.catch(() => {});
  return promise;
}
