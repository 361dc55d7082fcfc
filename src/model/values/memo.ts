/** A function that works once for each object. Nothing in a document changes in place, so the answer stays true. */
export function memoized<Key extends object, Result>(work: (key: Key) => Result): (key: Key) => Result {
  const known = new WeakMap<Key, Result>();
  return (key) => {
    if (!known.has(key)) known.set(key, work(key));
    return known.get(key) as Result;
  };
}

/**
 * Like `memoized`, for work with more arguments. It is done again when one of them changes.
 * Where they are new objects each time, `inputsOf` lists all that the work reads of them.
 */
export function memoizedWhile<Given extends [object, ...unknown[]], Result>(
  work: (...given: Given) => Result,
  inputsOf: (...given: NoInfer<Given>) => unknown[] = (...given) => given,
): (...given: Given) => Result {
  const known = new WeakMap<object, { inputs: unknown[]; result: Result }>();
  return (...given) => {
    const inputs = inputsOf(...given);
    const last = known.get(given[0]);
    if (last?.inputs.length === inputs.length && last.inputs.every((input, i) => input === inputs[i]))
      return last.result;
    const result = work(...given);
    known.set(given[0], { inputs, result });
    return result;
  };
}
