import { execFile } from 'node:child_process';
import { createHash } from 'node:crypto';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import { contentsOf, ROOT, scratch } from '../support/environment.ts';
import { loopback, RELEASE, TEXINFO } from './fixtures.ts';

const SCRIPT = ['--import', join(ROOT, 'node_modules/tsx/dist/loader.mjs'), join(ROOT, 'scripts/corpus.ts')];

test('the corpus comes from the mirror, whole or not at all, and nothing is downloaded twice', async () => {
  const editions = [
    { edition: '1.0', release: 'tool-1.0', pages: { tool: 'Doc/tool.rst' } },
    { edition: '2.0', release: 'tool-2.0', sha256: createHash('sha256').update(RELEASE).digest('hex') },
  ];
  const upstream = { files: ['doc/*'], editions };
  const cwd = scratch({ 'manual.yaml': JSON.stringify({ name: 'tool', source: 'doc/tool.texi', upstream }) });
  const tarballs = ['other bytes', RELEASE];
  const { url, requests } = await loopback((request, response) =>
    response.end(request.url.endsWith('.rst') ? 'A page.\n' : tarballs.shift()),
  );
  const env = { TRUEMAN_MIRROR: url, TRUEMAN_CACHE: scratch(), TRUEMAN_DOWNLOAD_TIMEOUT: '100' };
  const run = () => promisify(execFile)(process.execPath, [...SCRIPT, 'manual.yaml'], { cwd, env });

  await expect(run()).rejects.toMatchObject({ code: 2, stderr: expect.stringMatching(/no corpus.*2\.0.*SHA-256/) });
  expect(readdirSync(cwd)).toEqual(['manual.yaml']);
  await run();
  expect(contentsOf(join(cwd, '.corpus'))).toEqual({
    'tool-1.0/Doc/tool.rst': 'A page.\n',
    'tool-2.0/doc/tool.texi': TEXINFO,
  });
  expect(requests).toEqual(['/tool-1.0/Doc/tool.rst', '/tool-2.0.tar.gz', '/tool-2.0.tar.gz']);
});
