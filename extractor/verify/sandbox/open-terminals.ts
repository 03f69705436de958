import { findProgram, STANDARD_PATH } from './find-program.ts';
import type { Launch } from './sandbox.ts';

/** Our ends of the terminals that are open. node-pty leaves them to be inherited, and Node cannot change that. */
export const openTerminals = new Set<number>();

/** The same launch, but one that cannot reach another check's terminal. Only bash can close descriptors above 9. */
export function withoutTerminals(launch: Launch): Launch {
  const bash = openTerminals.size > 0 && findProgram('bash', STANDARD_PATH);
  if (!bash) return launch;
  const closings = [...openTerminals].map((descriptor) => `${descriptor}>&-`).join(' ');
  const exec = Object.keys(launch.env).length === 0 ? 'exec -c' : 'exec';
  const args = ['--norc', '-c', `exec ${closings}; ${exec} "$@"`, 'trueman', launch.file, ...launch.args];
  return { ...launch, file: bash, args };
}
