import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { contentsOf, ROOT, scratch, testWith } from './support/environment.ts';
import { TEA_MARKDOWN, TEA_TEXINFO } from './support/tea.ts';

const manifest = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
const bundled = testWith(join(ROOT, 'dist/cli.js'));

/** What npm would install, without a registry: the package's files, and none but its declared dependencies. */
function install(project) {
  const modules = join(project, 'node_modules');
  for (const name of [...manifest.files, 'package.json'].filter((name) => existsSync(join(ROOT, name)))) {
    cpSync(join(ROOT, name), join(modules, 'trueman', name), { recursive: true });
  }
  for (const name of Object.keys(manifest.dependencies)) {
    mkdirSync(dirname(join(modules, name)), { recursive: true });
    symlinkSync(join(ROOT, 'node_modules', name), join(modules, name));
  }
}

describe('installed in another project', () => {
  const cwd = scratch({ 'tea.texi': TEA_TEXINFO, 'README.md': TEA_MARKDOWN });
  const env = { ...process.env, TRUEMAN_OFFLINE: '1', TRUEMAN_CACHE: scratch() };
  const node = (...args) => spawnSync(process.execPath, args, { cwd, env, encoding: 'utf8' });
  // Node 22 before 22.12 cannot `require` an ES module.
  const trueman = (...args) =>
    node('--no-experimental-require-module', join('node_modules/trueman', manifest.bin.trueman), ...args);
  beforeAll(() => install(cwd));

  bundled('the command tests a README', () => {
    const { status, stdout } = trueman('test', 'README.md', '--no-sandbox', '--reporter', 'json');
    expect(status).toBe(0);
    expect(JSON.parse(stdout).results).toMatchObject([{ status: 'verified' }]);
  });

  testWith(join(ROOT, 'dist/cli.js'), 'bash')('the command plays a terminal block', () => {
    writeFileSync(join(cwd, 'keys.md'), '```terminal\n$ echo b a▮\n[press M-t]\n$ echo a b▮\n```\n');
    const { stdout } = trueman('test', 'keys.md', '--no-sandbox', '--reporter', 'json');
    expect(JSON.parse(stdout).results).toMatchObject([{ status: 'verified' }]);
  });

  bundled('the command builds a site, and writes nothing into the package', () => {
    const before = contentsOf(join(cwd, 'node_modules/trueman'));
    expect(trueman('build', 'tea.texi', '--no-sandbox')).toMatchObject({
      status: 0,
      stderr: expect.not.stringContaining('error'),
    });
    expect(readFileSync(join(cwd, 'build/site/tea/Brewing.html'), 'utf8')).toContain('kettle');
    expect(Object.keys(contentsOf(join(cwd, 'node_modules/trueman')))).toEqual(Object.keys(before));
  });

  bundled('the library and the Astro integration are imported by name', () => {
    const program = `
      import { link, read, write } from 'trueman';
      import integration from 'trueman/astro';
      console.log(integration().name, await write(link(await read('tea.texi'))[0], 'text'));`;
    expect(node('--input-type=module', '-e', program).stdout).toMatch(/^trueman .*kettle/s);
  });
});

test.each([
  ['1.2.3', false],
  ['1.2.3+abc', false],
  ['1.2.2', true],
])('with %s installed and 1.2.3 locked, npm start installs: %s', (version, installs) => {
  const cwd = scratch({
    'package-lock.json': JSON.stringify({ packages: { 'node_modules/tea': { version: '1.2.3' } } }),
    'node_modules/tea/package.json': JSON.stringify({ version }),
  });
  // With an empty PATH there is no npm, so nothing is really installed.
  const options = { cwd, env: { PATH: scratch() }, encoding: 'utf8' } as const;
  const { stderr } = spawnSync(process.execPath, [join(ROOT, 'scripts/install-missing.mjs')], options);
  expect(stderr.includes('Installing')).toBe(installs);
});
