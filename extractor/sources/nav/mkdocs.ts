import { dirname, join, resolve } from 'node:path';
import { type Document, isSeq, visit } from 'yaml';
import * as z from 'zod';
import { parseYaml } from '../../config/load.ts';
import { siteSchema } from '../../config/site.ts';
import { isFile } from '../../files/paths.ts';
import { isWithin } from '../../files/places.ts';
import type { Diagnostics } from '../../tree/diagnostics.ts';
import { itemsOf, type Nav } from './items.ts';

const text = z.string().optional().catch(undefined);
const mkdocsSchema = z.object({
  site_name: text,
  docs_dir: text,
  theme: z.object({ language: text, locale: text }).optional().catch(undefined),
  nav: siteSchema.shape.nav.nullable(),
});

interface MkDocs extends Nav {
  file: string;
  language?: string;
}

/** `!ENV [NAME, default]` is its default. Other tags, such as `!!python/name:`, are plain values, and nothing runs. */
function withoutTags(document: Document): Document {
  visit(document, {
    Node: (_, node) => (node.tag === '!ENV' && isSeq(node) ? (node.items.at(-1) as never) : undefined),
  });
  return document;
}

/** The `mkdocs.yml` in this folder. One that cannot be used is reported, and the manual is read without it. */
export function readMkDocs(folder: string, diagnostics: Diagnostics): MkDocs | undefined {
  const file = ['mkdocs.yml', 'mkdocs.yaml'].map((name) => join(folder, name)).find(isFile);
  if (!file) return undefined;
  const { document, placeOf, placeAt } = parseYaml(file, diagnostics, { uniqueKeys: false, merge: true });
  const ignore = (reason: string, place = placeAt(0)): undefined =>
    void diagnostics.report('nav-unused', `this file does not order the pages: ${reason}`, place);
  const [syntaxError] = document.errors;
  if (syntaxError) return ignore(syntaxError.message, placeAt(syntaxError.pos[0]));
  try {
    const { data, error } = mkdocsSchema.safeParse(withoutTags(document).toJS() ?? {});
    if (!data) return ignore(error.issues[0]?.message ?? '', placeOf(error.issues[0]?.path ?? []));
    return {
      file,
      folder: resolve(folder, data.docs_dir ?? 'docs'),
      title: data.site_name,
      language: data.theme?.language ?? data.theme?.locale,
      items: itemsOf(data.nav ?? [], (path) => placeOf(['nav', ...path])),
    };
  } catch (error) {
    // A missing or runaway alias.
    if (error instanceof ReferenceError) return ignore(error.message);
    throw error;
  }
}

/** The MkDocs project whose pages are in this manual's folder. */
export function mkDocsOf(
  folder: string,
  configFolder: string | undefined,
  diagnostics: Diagnostics,
): MkDocs | undefined {
  for (const each of new Set([folder, dirname(folder), configFolder ?? folder])) {
    const project = readMkDocs(each, diagnostics);
    if (project && isWithin(project.folder, folder)) return project;
  }
  return undefined;
}
