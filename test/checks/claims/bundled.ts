import { existsSync, readFileSync } from 'node:fs';
import { test } from 'vitest';
import { shellVersion } from '../../../extractor/verify/index.ts';
import { testWith } from '../../support/environment.ts';

const HEADER = '/usr/include/readline/readline.h';
const hasBash = (await shellVersion())?.startsWith('5.2.');
const hasLibrary = existsSync(HEADER) && /RL_READLINE_VERSION\s+0x0802/.test(readFileSync(HEADER, 'utf8'));

function testIf(isPresent: boolean | undefined, what: string, ...needs: string[]) {
  return isPresent
    ? testWith('corpus', ...needs)
    : (name: string, body: () => unknown) => test.skip(`${name} (needs ${what})`, body);
}

/** Another version is excused from some claims, so only this one shows that each can fail. */
export const testOnBash = testIf(hasBash, 'bash 5.2');
export const testOnReadline = testIf(hasLibrary, 'the headers of readline 8.2', 'cc');

export const shortId = ({ id }: { id: string }) => id.replace(/^[^/]+\/claim\//, '');
