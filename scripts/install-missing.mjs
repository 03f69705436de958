// Plain JavaScript, since it runs before anything that could compile TypeScript is installed.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';

function isInstalled([path, { version, optional }]) {
  const manifest = `${path}/package.json`;
  if (!path || optional) return true;
  // The lock file leaves out a version's build metadata, as in 1.2.3+abc.
  return existsSync(manifest) && JSON.parse(readFileSync(manifest, 'utf8')).version.split('+')[0] === version;
}

const { packages } = JSON.parse(readFileSync('package-lock.json', 'utf8'));
if (!Object.entries(packages).every(isInstalled)) {
  console.error('Installing dependencies…');
  const flags = ['--include=dev', '--ignore-scripts', '--no-audit', '--no-fund', '--loglevel=error'];
  process.exitCode = spawnSync('npm', ['ci', ...flags], { stdio: 'inherit' }).status ?? 1;
}
