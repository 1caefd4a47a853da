/** Looks a name up in a table whose keys are lists of names. */
export function byName<T>(table: Record<string, T>): (name: string) => T | undefined {
  const values = new Map<string, T>();
  for (const [names, value] of Object.entries(table)) for (const name of names.split(" ")) values.set(name, value);
  return (name) => values.get(name);
}
