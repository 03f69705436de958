/** Makes the declarations that `tsc` wrote resolve in a project that has only trueman's dependencies. */
import { cpSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { packagePath } from '../extractor/files/package-root.ts';
import packageFile from '../package.json' with { type: 'json' };

const TYPES = packagePath('dist/types');
const ZOD = join(TYPES, 'zod');
const PACKAGE_IMPORT = /(?:from |import\()['"](?!node:)((?:@[\w.-]+\/)?\w[\w.-]*)/g;
const OWN_IMPORT = /(?:from |import\(?) ?['"](\.[^'"]*)\.ts['"]/g;
const installed = Object.keys({ ...packageFile.dependencies, ...packageFile.peerDependencies });

// The types of the settings are inferred from zod's schemas. zod is bundled, so its declarations are copied.
cpSync(packagePath('node_modules/zod'), ZOD, {
  recursive: true,
  filter: (path) => path.endsWith('.d.ts') || (statSync(path).isDirectory() && !path.endsWith('src')),
});

// A user's compiler reads only the declarations that the package's exports lead to.
const reached = new Set(
  Object.values(packageFile.exports).flatMap((entry) => (typeof entry === 'string' ? [] : packagePath(entry.types))),
);
for (const file of reached) {
  const text = readFileSync(file, 'utf8').replace(
    /(['"])zod(\/[\w/]+)?\1/g,
    (_, _quote, part = '') => `'./${relative(dirname(file), ZOD)}${part}/index.js'`,
  );
  for (const [, used = ''] of text.matchAll(PACKAGE_IMPORT)) {
    const isInstalled = installed.includes(used) || installed.includes(`@types/${used}`);
    if (!isInstalled) throw new Error(`${file} needs the types of ${used}, which is not installed with trueman`);
  }
  for (const [, path] of text.matchAll(OWN_IMPORT)) reached.add(join(dirname(file), `${path}.d.ts`));
  writeFileSync(file, text);
}
