import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdtempSync, readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { inject } from 'vitest';
import { readTextFile } from '../../../extractor/files/decode.ts';
import { writeAtomically } from '../../../extractor/files/write.ts';
import { readTexinfo } from '../../../extractor/readers/texinfo/index.ts';
import { writeInfo, writeTextFile } from '../../../extractor/writers/info/index.ts';
import { readContext } from '../../support/read.ts';
import { comparable } from './comparable.ts';

export interface Conversion {
  file: string;
  include?: string[];
  target?: 'info' | 'text';
  fillColumn?: number;
  splitSize?: number;
  like?: '6.8' | '7.2';
}

export function byTrueman({ file, include, target = 'info', fillColumn, splitSize, like }: Conversion) {
  const context = readContext(file, { include, target });
  const { diagnostics } = context;
  const tree = readTexinfo(readTextFile(file, { diagnostics }), context);
  const options = { diagnostics, fileName: 'out.info', inputName: basename(file), fillColumn, splitSize, like };
  const files =
    target === 'info' ? writeInfo(tree, options) : [{ name: 'out.txt', bytes: writeTextFile(tree, options) }];
  return { files, diagnostics, output: comparable(files[0].bytes) };
}

function runMakeinfo({ file, include = [], target, fillColumn = 72, splitSize, like }: Conversion, folder: string) {
  const path = join(folder, 'out.info');
  const flags = [splitSize ? `--split-size=${splitSize}` : '--no-split', `--fill-column=${fillColumn}`, '-o', path];
  // It knows no command of Texinfo 7.3.
  if (like === '7.2') flags.push('--force');
  if (target === 'text') flags.push('--plaintext');
  const options = { cwd: dirname(file), env: { ...process.env, LC_ALL: 'C.UTF-8' } };
  const { status } = spawnSync(
    like === '7.2' ? TEXI2ANY : 'makeinfo',
    [...flags, ...include.flatMap((each) => ['-I', each]), file],
    options,
  );
  return { folder, isAccepted: status === 0, output: existsSync(path) ? comparable(readFileSync(path)) : '' };
}

/** makeinfo is slow, and the tests of the Info reader and of the Info writer want the same files. */
export function byMakeinfo(conversion: Conversion): ReturnType<typeof runMakeinfo> {
  const record = join(inject('folderOfRun'), createHash('sha256').update(JSON.stringify(conversion)).digest('hex'));
  if (!existsSync(record)) {
    const made = runMakeinfo(conversion, mkdtempSync(`${record}-`));
    writeAtomically([{ path: record, content: JSON.stringify(made) }]);
  }
  return JSON.parse(readFileSync(record, 'utf8'));
}

/** Other versions of makeinfo lay some things out in other ways. */
export const MAKEINFO = /\) 6\.8\b/.test(String(spawnSync('makeinfo', ['--version']).stdout))
  ? 'makeinfo'
  : 'makeinfo-6.8';

/** Where `.ci/run` installs Texinfo 7.2. */
export const TEXI2ANY = '/opt/texinfo72/bin/texi2any';

/** The lines around the first difference, since a diff of two whole manuals takes minutes to make. */
export function firstDifference(ours: string, theirs: string) {
  if (ours === theirs) return undefined;
  const [own, other] = [ours.split('\n'), theirs.split('\n')];
  const line = Math.max(
    own.findIndex((text, index) => text !== other[index]),
    1,
  );
  return { line, ours: own.slice(line - 1, line + 3), theirs: other.slice(line - 1, line + 3) };
}
