/** Source trees of a manual that is kept elsewhere: unpacked releases and checkouts, whatever their folders are called. */
import { readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import type { Upstream } from '../config/upstream.ts';
import { readTextFile } from '../files/decode.ts';
import { isFile, isFolder } from '../files/paths.ts';
import { Diagnostics } from '../tree/diagnostics.ts';

/** The edition that the tree states, or else the one whose release has the folder's name. */
export function editionOfTree({ stated, editions }: Upstream, root: string): string | undefined {
  const file = stated && join(root, stated.file);
  const text = file && isFile(file) ? readTextFile(file, { diagnostics: new Diagnostics() }) : undefined;
  const edition = stated && text !== undefined ? new RegExp(stated.match, 'm').exec(text)?.[1] : undefined;
  return edition ?? editions.find(({ release }) => release === basename(root))?.edition;
}

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder).sort();
  } catch {
    // A folder that cannot be listed may still be entered, by a release's name.
    return [];
  }
}

/** The folders that may be trees: those named after a release, then the folder itself, then all others in it. */
export function possibleTrees({ editions }: Upstream, folder: string): string[] {
  const names = new Set([...editions.map(({ release }) => release), '.', ...namesIn(folder)]);
  return [...names].map((name) => join(folder, name)).filter(isFolder);
}
