import { once } from 'node:events';
import { type Stats, statSync, watchFile } from 'node:fs';
import { join } from 'node:path';
import { type FSWatcher, watch } from 'chokidar';
import { reportFailure } from './output.ts';

const POLL_MS = 300;

/** A folder that is made again may get the old inode's number, but not its time of birth. */
const identityOf = (stats?: Stats): string | undefined =>
  stats?.ino ? `${stats.ino} ${stats.birthtimeMs}` : undefined;

/** A process stays in a working folder that was removed, even once another has its name. */
function enterAgain(cwd: string): void {
  if (statSync(cwd, { throwIfNoEntry: false })?.isDirectory()) process.chdir(cwd);
}

/**
 * Calls `onChange` for each change under the folder. The system's watches end with the folder, as on a change of git
 * branch, so the folder itself is polled, and watched afresh when it is back.
 */
export async function watchFolder(
  folder: string,
  ignored: (path: string) => boolean,
  onChange: () => void,
): Promise<void> {
  const cwd = process.cwd();
  const onSystemEvent = (_event: string, name: string | null, details: unknown): void => {
    if (!ignored(join((details as { watchedPath?: string }).watchedPath ?? folder, name ?? ''))) onChange();
  };
  // chokidar's own `change` drops a save that comes within 50 ms of the last. `add` tells of the files of a new folder.
  const start = (): FSWatcher =>
    watch(folder, { ignored, ignoreInitial: true, ignorePermissionErrors: true, followSymlinks: false })
      .on('raw', onSystemEvent)
      .on('add', onChange)
      .on('error', reportFailure);
  let watched = identityOf(statSync(folder, { throwIfNoEntry: false }));
  let watcher = start();
  watchFile(folder, { interval: POLL_MS }, (stats) => {
    if (identityOf(stats) === watched) return;
    watched = identityOf(stats);
    watcher.close().catch(reportFailure);
    enterAgain(cwd);
    if (watched) watcher = start().on('ready', onChange);
    else onChange();
  });
  await once(watcher, 'ready');
}
