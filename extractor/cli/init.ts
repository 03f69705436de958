import { relative, resolve, sep } from 'node:path';
import { stringify } from 'yaml';
import { siteSchema } from '../config/site.ts';
import { packagePath } from '../files/package-root.ts';
import { writeAtomically } from '../files/write.ts';
import { readSource } from '../pipeline/read.ts';
import { READERS } from '../readers/index.ts';
import { manualNameFrom } from '../sources/format.ts';
import { bareSource } from '../sources/local.ts';
import { configFileIn } from '../sources/project.ts';
import { findManual, findName, type KnownTree, knownTrees } from '../sources/survey.ts';
import { TruemanError } from '../tree/diagnostics.ts';
import { counted } from '../writers/wording.ts';
import { shortPath, withDiagnostics } from './output.ts';

function fromHere(path: string): string {
  return relative('.', path).replaceAll(sep, '/') || '.';
}

function configText(name: string, path: string, ownTitle: string | undefined, known?: KnownTree): string {
  const yaml = (value: object): string => stringify(value, { lineWidth: 0 }).trim();
  const { data: language = 'en' } = siteSchema.shape.language.safeParse(known?.language);
  const site = language === 'en' ? undefined : { language };
  const titleHint = known?.title ? '' : `# ${yaml({ title: ownTitle ?? name })}\n`;
  return `# yaml-language-server: $schema=${shortPath(packagePath('dist/manual.schema.json'))}
${yaml({ formatVersion: 1, name, title: known?.title, source: fromHere(path), site })}

${titleHint}# description: one line, for the home page and the NAME of the man page
# include: [folders that included files come from]
`;
}

export function initCommand(file: string | undefined): Promise<number> {
  return withDiagnostics(async (diagnostics) => {
    const existing = configFileIn('.');
    if (existing) throw new TruemanError('usage', `${existing} exists already; edit it, or remove it first`);
    const found = file === undefined ? findManual() : { value: file, reason: 'as given' };
    const path = resolve(found.value);
    const source = bareSource(path, diagnostics);
    // With manual.yaml here, this folder is one of the manual's.
    const { meta } = await readSource({ ...source, folders: [...source.folders, resolve()] }, 'html', diagnostics);
    const named = findName(source);
    const name = manualNameFrom(named.value);
    const known = knownTrees(path).find(({ folder }) => folder === path);
    writeAtomically([{ path: 'manual.yaml', content: configText(name, path, meta.title, known) }]);
    const size = source.documents ? `${counted(source.documents.length, 'file')} of ` : '';
    console.log(`Source: ${fromHere(path)}, ${found.reason} (${size}${READERS[source.format].title})
Name:   ${name}, ${named.reason}
Wrote manual.yaml for ${fromHere(path)}. Next:
  trueman lint     finds dead links and faulty markup
  trueman test     runs its examples
  trueman serve    shows it as a site
  trueman build    writes the site, man pages and Info file`);
    return 0;
  });
}
