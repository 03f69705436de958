import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { isMusl } from '../../extractor/verify/programs/on-terminal.ts';
import { obstacleOn } from '../../extractor/verify/sandbox/obstacle.ts';
import { TRUEMAN } from '../support/cli.ts';
import { scratch } from '../support/environment.ts';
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
