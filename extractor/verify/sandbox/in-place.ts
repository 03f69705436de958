import { join } from 'node:path';
import { homeFolders } from '../../files/places.ts';
import { requireProgram } from './find-program.ts';
import type { Confine, Confinement } from './sandbox.ts';
import { TOOLS_FOLDER } from './toolbox.ts';

/** For ways that leave the file system as it is laid out. */
function inPlace(prefix: (scratch: string) => string[]): Confinement {
  return {
    isIsolated: false,
    pathInside: (scratch) => scratch,
    launch(scratch, argv, env) {
      const variables = Object.entries(env).map(([name, value]) => `${name}=${value}`);
      const [file = '', ...args] = [...prefix(scratch), '/usr/bin/env', '-i', ...variables, ...argv];
      return { file, args, env: {}, cwd: join(scratch, 'work') };
    },
  };
}

export const confineNothing: Confine = async () => inPlace(() => []);

/** In this language the last rule that matches decides. */
export function seatbeltProfile(scratch: string, hidden: readonly string[], visible: readonly string[]): string {
  const under = (paths: readonly string[]): string =>
    paths.map((path) => `(subpath "${path.replace(/["\\]/g, '\\$&')}")`).join(' ');
  return [
    '(version 1)',
    '(allow default)',
    '(deny network*)',
    '(deny appleevent-send)',
    '(deny signal)',
    '(allow signal (target same-sandbox))',
    '(deny file-write*)',
    `(allow file-write* ${under([scratch])})`,
    // Given no template, macOS's mktemp uses this folder whatever TMPDIR says.
    String.raw`(allow file-write* (regex #"^/private/var/folders/[^/]+/[^/]+/T/tmp\."))`,
    '(allow file-write-data (regex #"^/dev/(null|zero|tty.*|ptmx|fd/.*|stdout|stderr)$"))',
    `(deny file-read-data ${under(hidden)})`,
    `(allow file-read-data ${under([scratch, ...visible])})`,
  ].join('\n');
}

export const confineWithSeatbelt: Confine = async (base, visible) => {
  const file = requireProgram('sandbox-exec');
  const hidden = [...homeFolders(), base];
  return inPlace((scratch) => [file, '-p', seatbeltProfile(scratch, hidden, [...visible, join(base, TOOLS_FOLDER)])]);
};
