import { readdirSync, readFileSync } from 'node:fs';
import { packagePath } from '../extractor/files/package-root.ts';

/** The licence of each package that these files belong to, which must go wherever a copy of its code does. */
export function licencesOf(files: string[]): string {
  const folders = new Set(files.flatMap((file) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(file) ?? []));
  return [...folders]
    .sort()
    .map((folder) => {
      const { name, license, licenses } = JSON.parse(readFileSync(packagePath(folder, 'package.json'), 'utf8'));
      const file = readdirSync(packagePath(folder)).find((each) => /^licen[cs]e/i.test(each));
      return `== ${name}\n\n${file ? readFileSync(packagePath(folder, file), 'utf8') : (license ?? licenses[0].type)}\n`;
    })
    .join('\n');
}
