import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { chmodSync, existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { scratch, testWith } from '../support/environment.ts';
import { filesUnder, infoFile, machineFor, tarOf, upstreamProject } from './fixtures.ts';

const PACKAGE = tarOf({
  './usr/share/info/tool.info.gz': gzipSync(infoFile('2.0')),
  './usr/share/doc/tool/README': 'Not needed.',
  './usr/share/doc/big/html/_sources/lib/a.rst.txt': 'A\n=\n',
});

/** Stands for apt on a machine whose lists are `fresh` or `missing`, or whose archive has no such package. */
function mockApt(state: 'fresh' | 'missing' | 'no package') {
  const folder = scratch({
    'package.tar': PACKAGE,
    'dpkg-deb': '#!/bin/sh\nexec cat "$2"\n',
    'apt-get': `#!/bin/sh
here=\${0%/*}
echo "$*" >> "$here/calls"
case "${state} $*" in
  *' update') cp "$2" "$here/apt.conf"; echo 'E: One source is broken' >&2; exit 100;;
  'fresh '* | 'missing --config-file '*) cp "$here/package.tar" package.deb;;
  *) echo 'E: Unable to locate package' >&2; exit 100;;
esac
`,
  });
  for (const name of ['apt-get', 'dpkg-deb']) chmodSync(join(folder, name), 0o755);
  const read = (name: string) => (existsSync(join(folder, name)) ? readFileSync(join(folder, name), 'utf8') : '');
  return { env: { PATH: `${folder}:${process.env.PATH}` }, read, calls: () => read('calls').split('\n').slice(0, -1) };
}

test('the doc package is unpacked into the cache, once, and never installed', async () => {
  const { resolve, cache } = upstreamProject();
  const { env, calls } = mockApt('fresh');
  expect(await resolve(env)).toMatchObject({ format: 'info', edition: '2.0', origin: { kind: 'package' } });
  expect(filesUnder(cache)).toEqual([expect.stringMatching(/info\/tool\.info\.gz$/)]);
  expect((await resolve(env)).origin.kind).toBe('cache');
  expect(calls()).toEqual(['download tool-doc']);
});

test("with no package lists, temporary ones are made and the system's are left alone", async () => {
  const { env, calls, read } = mockApt('missing');
  expect((await upstreamProject().resolve(env)).origin.kind).toBe('package');
  const configuration = calls()[1].split(' ')[1];
  expect(calls().slice(1)).toEqual(
    ['update', 'download tool-doc'].map((end) => `--config-file ${configuration} ${end}`),
  );
  expect(read('apt.conf')).toContain(`Dir::State::Lists "${dirname(configuration)}/lists"`);
  expect(existsSync(dirname(configuration))).toBe(false);
});

test("Sphinx's sources come out of a package too", async () => {
  const edition = 'edition: "1", release: big-1, pages: { lib/a: a.rst }, installed: doc/big/html/_sources';
  const cwd = scratch({ 'manual.yaml': `name: big\nupstream:\n  editions: [{ ${edition}, package: big-doc }]\n` });
  const source = await machineFor(cwd, 'big').resolve(mockApt('fresh').env);
  expect(source).toMatchObject({ format: 'rst', documents: [{ name: 'lib/a' }] });
});

test("apt's own complaint is passed on", async () => {
  await expect(upstreamProject().resolve(mockApt('no package').env)).rejects.toThrow('Unable to locate package');
});

test('a machine without apt is told the other ways', async () => {
  await expect(upstreamProject().resolve()).rejects.toThrow(/apt-get: not on this machine.*set TRUEMAN_SOURCES/);
});

test('a package of another edition does not pass for the one asked for', async () => {
  await expect(upstreamProject().resolve(mockApt('fresh').env, 'tool@1.0')).rejects.toThrow('tool-doc holds 2.0');
});

test('TRUEMAN_OFFLINE leaves apt alone', async () => {
  const { env, calls } = mockApt('fresh');
  await expect(upstreamProject().resolve({ ...env, TRUEMAN_OFFLINE: '1' })).rejects.toThrow('TRUEMAN_OFFLINE');
  expect(calls()).toEqual([]);
});

test("a package's name never becomes an option", async () => {
  const upstream = '{ info: x, package: "-oDebug=1", editions: [{ edition: "1", release: x-1 }] }';
  const { env, calls } = mockApt('fresh');
  const { resolve } = machineFor(scratch({ 'manual.yaml': `name: x\nupstream: ${upstream}\n` }), 'x');
  await expect(resolve(env)).rejects.toThrow('not the name of a package');
  expect(calls()).toEqual([]);
});

/** A machine whose only apt source is a folder with one package, and whose lists were never updated. */
function neverUpdatedMachine() {
  const control = 'Package: tool-doc\nVersion: 2.0\nArchitecture: all\nMaintainer: none\nDescription: a manual\n';
  const root = scratch({
    'package/DEBIAN/control': control,
    'package/usr/share/info/tool.info.gz': gzipSync(infoFile('2.0')),
    'archive/Packages': '',
    'etc/apt/apt.conf.d/none': '',
    'var/lib/apt/lists/lock': '',
    status: '',
  });
  chmodSync(join(root, 'package/DEBIAN'), 0o755);
  execFileSync('dpkg-deb', ['--build', 'package', 'archive/tool-doc.deb'], { cwd: root });
  const deb = readFileSync(join(root, 'archive/tool-doc.deb'));
  const sum = createHash('sha256').update(deb).digest('hex');
  writeFileSync(
    join(root, 'archive/Packages'),
    `${control}Filename: tool-doc.deb\nSize: ${deb.length}\nSHA256: ${sum}\n`,
  );
  writeFileSync(join(root, 'etc/apt/sources.list'), `deb [trusted=yes] copy:${root}/archive ./\n`);
  writeFileSync(
    join(root, 'apt.conf'),
    `Dir "${root}";\nDir::State::status "${root}/status";\nDir::Bin::methods "/usr/lib/apt/methods";\n`,
  );
  return { root, env: { PATH: process.env.PATH, APT_CONFIG: join(root, 'apt.conf') } };
}

testWith('apt-get', 'dpkg-deb')(
  'the real apt serves on a machine whose lists were never updated, and they stay so',
  async () => {
    const { root, env } = neverUpdatedMachine();
    const { resolve, lines } = upstreamProject();
    expect(await resolve(env)).toMatchObject({ format: 'info', edition: '2.0', origin: { kind: 'package' } });
    expect(lines).toContainEqual(expect.stringContaining('package lists do not serve'));
    expect(readdirSync(join(root, 'var/lib/apt/lists'))).toEqual(['lock']);
  },
);
