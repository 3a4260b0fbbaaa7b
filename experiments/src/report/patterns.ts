/** Whether a path such as `D3/coot` fits a pattern, each of whose segments is `*` or names separated by commas. */
export function fits(pattern: string, path: string): boolean {
  const [wanted, actual] = [pattern.split("/"), path.split("/")];
  return (
    wanted.length === actual.length &&
    wanted.every((segment, k) => segment === "*" || segment.split(",").includes(actual[k]))
  );
}

/** One pattern for each choice among the commas: `D3,D4/coot` gives `D3/coot` and `D4/coot`. */
export function alternatives(pattern: string): string[] {
  return pattern
    .split("/")
    .map((segment) => segment.split(","))
    .reduce((heads, names) => heads.flatMap((head) => names.map((name) => `${head}/${name}`)));
}
