import { chmodSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { collectChecks } from '../../extractor/pipeline/checks.ts';
import { Diagnostics } from '../../extractor/tree/diagnostics.ts';
import { verify } from '../../extractor/verify/index.ts';
import { testsShell } from '../../extractor/verify/published.ts';
import { scratch, testWith } from '../support/environment.ts';
import { corpusManuals } from '../support/manuals.ts';

/** It starts, and runs the markers between a session's commands, so that each command seems to succeed in silence. */
const IDLE_SHELL = `#!/bin/sh
case $1 in */who) echo started ;; */session) eval "$(grep -a 'echo "trueman[0-9a-f]*:' "$1")" ;; esac
`;

testWith('corpus')(
  'every addition that runs in a shell fails against one that does nothing',
  async () => {
    const shell = join(scratch({ shell: IDLE_SHELL }), 'shell');
    chmodSync(shell, 0o755);
    const manuals = await corpusManuals('bash@5.2', 'readline@8.2', 'history@8.2');
    const additions = collectChecks(manuals, { diagnostics: new Diagnostics() }).filter(
      ({ kind, task }) => kind === 'addition' && testsShell(task),
    );
    const { results } = await verify(additions, { shells: [shell], omissions: false });
    const inShell = results.filter(({ status }) => status !== 'skipped');
    expect(inShell.length).toBeGreaterThan(2500);
    const passed = inShell.filter(({ status }) => status !== 'failed' && status !== 'erratum');
    expect(passed.map(({ file, line }) => `${file}:${line}`)).toEqual([]);
  },
  600_000,
);
