/** Works a value out once for each object, and keeps it as long as the object lives. The object must not change. */
export function memoise<Input extends object, Value>(work: (input: Input) => Value): (input: Input) => Value {
  const known = new WeakMap<Input, Value>();
  return (input) => {
    if (!known.has(input)) known.set(input, work(input));
    return known.get(input) as Value;
  };
}
