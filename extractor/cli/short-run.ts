import { setFlagsFromString } from 'node:v8';

/** In a command that reads its input once, V8's inlining costs more than it saves. A later V8 may not know the flag. */
export function turnOffInlining(): void {
  if (Number.parseInt(process.versions.v8, 10) <= 13) setFlagsFromString('--no-turbo-inlining');
}
