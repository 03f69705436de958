import { setFlagsFromString } from 'node:v8';

/** V8 complains of a flag that it does not know, and later versions are free to drop any. */
const NEWEST_TRIED = 13;

export function tuneV8(flags: string): void {
  if (Number.parseInt(process.versions.v8, 10) <= NEWEST_TRIED) setFlagsFromString(flags);
}
