/** A program or library, as it names itself: `bash` and `5.2.15`. */
export interface Subject {
  name: string;
  version?: string;
}

/** Both ends count, and `until: 5.1` takes in 5.1.16. */
export interface VersionRange {
  since?: string;
  until?: string;
}

/** Compares only as many parts as `bound` has. */
export function compareToBound(version: string, bound: string): number {
  const parts = version.match(/\d+/g) ?? [];
  const differences = (bound.match(/\d+/g) ?? []).map((part, index) => Number(parts[index] ?? 0) - Number(part));
  return differences.find((difference) => difference !== 0) ?? 0;
}

export function describeSubject({ name, version }: Subject): string {
  return version ? `${name} ${version}` : name;
}

/** Why a check is not for this version, if it is not. */
export function outOfRange({ since, until }: VersionRange, { name, version }: Subject): string | undefined {
  if (version === undefined) return undefined;
  if (since && compareToBound(version, since) < 0) return `needs ${name} ${since} or later, and this is ${version}`;
  if (until && compareToBound(version, until) > 0) return `needs ${name} ${until} or earlier, and this is ${version}`;
  return undefined;
}
