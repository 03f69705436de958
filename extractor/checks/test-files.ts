/** The surroundings that cram and scrut give to the tests of a file. */
import { realpathSync } from 'node:fs';
import { basename, dirname, relative } from 'node:path';
import { isFolder } from '../files/paths.ts';
import { isWithin, projectOf } from '../files/places.ts';
import type { Source } from '../sources/source.ts';
import type { Listing } from '../tree/listings/listing.ts';
import { type Dialect, quoted } from '../tree/listings/transcript.ts';

const COMMON = 'export LANG=C LC_ALL=C LANGUAGE=C TZ=GMT CDPATH= COLUMNS=80 GREP_OPTIONS=';

/** cram works in a folder that is named after the file. What `checks.copy` has put in the working folder moves there. */
const CRAM_FOLDERS = [
  'export CRAMTMP="$(command -p dirname "$PWD")/cramtests-0"',
  'export TMPDIR="$CRAMTMP/tmp" TEMP="$CRAMTMP/tmp" TMP="$CRAMTMP/tmp"',
  'command -p mkdir -p "$TMPDIR" && command -p mv "$PWD" "$CRAMTMP/$TESTFILE" && cd "$CRAMTMP/$TESTFILE"',
];

/** It is given from `$PROJECT`, since the site publishes set-up commands and must not hold this machine's paths. */
function folderOf(file: string, { configFolder, path }: Source): string {
  const folder = realpathSync(dirname(file));
  const project = projectOf(configFolder ?? (isFolder(path) ? path : dirname(path)));
  if (project === undefined || !isWithin(folder, project)) return quoted(folder);
  return folder === project ? '"$PROJECT"' : `"$PROJECT"/${quoted(relative(project, folder))}`;
}

/** The commands that start the shell of a file. `TESTSHELL` is left to the runner, which knows the shell. */
export function testFileSetup(dialect: Dialect, { file }: Listing, source: Source): string {
  const names = `export TESTDIR=${folderOf(file, source)} TESTFILE=${quoted(basename(file))}`;
  const own = dialect === 'cram' ? CRAM_FOLDERS : ['export SHELL="$TESTSHELL" SCRUT_TEST="$TESTDIR/$TESTFILE"'];
  return [COMMON, names, ...own].join('\n');
}
