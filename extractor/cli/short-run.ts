import { setFlagsFromString } from 'node:v8';

/** Inlining keeps V8's compiler busy for longer than a conversion takes. A later V8 may not know the flag. */
export function turnOffInlining(): void {
  if (Number.parseInt(process.versions.v8, 10) <= 13) setFlagsFromString('--no-turbo-inlining');
}
