import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { isMusl } from '../../extractor/verify/programs/on-terminal.ts';
import { obstacleOn } from '../../extractor/verify/sandbox/obstacle.ts';
import { runCli, TRUEMAN } from '../support/cli.ts';
import { ROOT, scratch } from '../support/environment.ts';
import { fence, testInSandbox } from './run.ts';

const APPARMOR = { '/proc/sys/kernel/apparmor_restrict_unprivileged_userns': '1\n' };

test.each([
  [APPARMOR, {}, 'sysctl -w kernel.apparmor_restrict_unprivileged_userns=0'],
  [APPARMOR, { hasBubblewrap: false }, 'AppArmor'],
  [APPARMOR, { isRoot: true }, 'does not let bubblewrap'],
  [{ ...APPARMOR, '/.dockerenv': '', '/proc/self/status': 'Name:\tnode\nSeccomp:\t2\n' }, {}, 'seccomp'],
  [{ '/proc/sys/user/max_user_namespaces': '0\n' }, {}, 'sysctl -w user.max_user_namespaces='],
  [{ '/proc/sys/kernel/unprivileged_userns_clone': '0\n' }, {}, 'sysctl -w kernel.unprivileged_userns_clone=1'],
  [{}, { hasBubblewrap: false }, 'install bubblewrap'],
])('the obstacle on a host with %j and %j is named', (files: Record<string, string>, host, words) => {
  const read = (path: string) => files[path];
  expect(obstacleOn({ platform: 'linux', isRoot: false, hasBubblewrap: true, read, ...host })).toContain(words);
});

test('musl is told from glibc by the loader', () => {
  expect(isMusl('7f00-7f01 r-xp 00014000 00:2f 12 /lib/ld-musl-x86_64.so.1\n')).toBe(true);
  expect(isMusl('7f00-7f01 r-xp 00001000 00:2f 12 /usr/lib/x86_64-linux-gnu/ld-linux-x86-64.so.2\n')).toBe(false);
});

const withMounts = await testInSandbox('unshare');

for (const [when, prepare, example] of [
  ['from the start', 'cat /dev/zero > "$TMPDIR/filler" 2> /dev/null', 'echo a'],
  ['during a check', ':', 'cat /dev/zero > filler'],
]) {
  withMounts(`a temporary folder that is full ${when} is named`, () => {
    const small = scratch();
    const script = `mount -t tmpfs -o size=256k tmpfs "$TMPDIR" || exit; ${prepare}; exec "$@"`;
    const { status, stderr } = spawnSync('unshare', ['-Urm', 'sh', '-c', script, 'sh', ...TRUEMAN, 'test', 'tea.md'], {
      cwd: scratch({ 'tea.md': fence(`$ ${example}\na`) }),
      env: { ...process.env, TMPDIR: small, TSX_DISABLE_CACHE: '1' },
      encoding: 'utf8',
    });
    expect(stderr).toMatch(new RegExp(`^trueman: error: the temporary folder ${small} is full; .*\\n$`));
    expect(status).toBe(2);
  });
}

const onLinux = test.runIf(process.platform === 'linux');
const WRONG = fence('$ echo green\nblack');

/** The variables of a host whose sandboxes fail as they do under Ubuntu's AppArmor. */
function withoutSandbox() {
  const refusal = '#!/bin/sh\necho "setting up uid map: Permission denied" >&2; exit 1\n';
  const folder = scratch();
  for (const name of ['bwrap', 'unshare']) writeFileSync(join(folder, name), refusal, { mode: 0o755 });
  return { PATH: `${folder}:${process.env.PATH}`, TRUEMAN_SANDBOX: '' };
}

onLinux('with no sandbox to be had, the vitest helper fails a manual of which no check ran', () => {
  const cwd = scratch({
    'README.md': WRONG,
    'manual.test.mjs': `import { testManuals } from '${ROOT}/extractor/vitest.ts';\nawait testManuals('README.md');\n`,
  });
  const { status, stderr } = spawnSync(process.execPath, [join(ROOT, 'node_modules/vitest/vitest.mjs'), 'run'], {
    cwd,
    env: { ...process.env, ...withoutSandbox() },
    encoding: 'utf8',
  });
  expect(stderr).toMatch(/no sandbox works here .*uid map.*\n.*was run, for want of a sandbox/);
  expect(status).toBe(1);
});

onLinux('with no sandbox to be had, a manual of which no check ran is no pass', async () => {
  const cwd = scratch({
    'README.md': WRONG,
    'tea/manual.yaml': 'source: tea.md\nchecks: { trusted: true }\n',
    'tea/tea.md': fence('$ echo a\na'),
  });
  const { status, stdout, stderr } = await runCli(['test', 'README.md', 'tea'], { cwd, env: withoutSandbox() });
  expect(stdout).toContain('1 verified, 0 failed, 1 skipped');
  expect(stderr).toMatch(/warning: no sandbox works here .*uid map.*\n.*error: no check of readme was run/i);
  expect(status).toBe(2);
});
