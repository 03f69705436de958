import type { OutputFile } from '../../files/write.ts';
import type { Manual } from '../../link/manual.ts';
import type { Diagnostics } from '../../tree/diagnostics.ts';
import type { FootnoteDefinition } from '../../tree/nodes.ts';
import { selectAll } from '../../tree/walk.ts';
import { PAGE_ROOM } from './chunks.ts';
import { pageDate } from './date.ts';
import { Directory, titleOf } from './directory.ts';
import { checksByPage, type PageChecks } from './evidence.ts';
import { ManFootnotes } from './footnotes.ts';
import { writePage } from './page.ts';
import { configPlace, type PagePlan, planManual, planPages } from './plan.ts';

interface ManOptions {
  diagnostics: Diagnostics;
  /** Where `SOURCE_DATE_EPOCH` is looked up. */
  env?: NodeJS.ProcessEnv;
}

type PageWriter = (plan: PagePlan, related: string[], checks?: PageChecks) => string;

function pageWriter(manual: Manual, directory: Directory, { diagnostics, env = process.env }: ManOptions): PageWriter {
  const date = pageDate(manual, env, diagnostics);
  const notes = selectAll([...(manual.tree.meta.copying ?? []), manual.tree], 'footnoteDefinition');
  const definitions = new Map<string, FootnoteDefinition>(notes.map((note) => [note.identifier, note]));
  return (plan, related, checks) => {
    const seeAlso = new Set([...plan.seeAlso, ...related]);
    const footnotes = new ManFootnotes(definitions);
    return writePage({ manual, plan, directory, diagnostics, footnotes, seeAlso, room: PAGE_ROOM }, date, checks);
  };
}

/** The whole manual as one page. */
export function writeMan(manual: Manual, options: ManOptions): string {
  const plan = planManual(manual);
  return pageWriter(manual, new Directory([plan]), options)(plan, []);
}

function pathOf({ section }: PagePlan, name: string): string {
  return `man${section[0]}/${name}.${section}`;
}

/** Where `writeManPages` puts the manual's main page. */
export function mainPagePath(manual: Manual): string {
  const plan = planManual(manual);
  return pathOf(plan, plan.names[0]);
}

/** Pages take their names before aliases do. */
function claimPaths(plans: PagePlan[], diagnostics: Diagnostics): Map<string, PagePlan> {
  const owners = new Map<string, PagePlan>();
  const claim = (plan: PagePlan, name: string): boolean => {
    const owner = owners.get(pathOf(plan, name)) ?? plan;
    owners.set(pathOf(plan, name), owner);
    if (owner === plan) return true;
    const paths = [...new Set([owner, plan].map(({ manual }) => manual.source.path))];
    const what = `${titleOf(plan, name)}${paths.length > 1 ? `, from ${paths.join(' and ')}` : ''}`;
    const message = `two man pages are named ${what}; give one another name or section under "man"`;
    diagnostics.report('man-page-clash', message, configPlace(plan.manual));
    return false;
  };
  for (const plan of plans.filter((each) => claim(each, each.names[0]))) {
    for (const alias of plan.names.slice(1)) claim(plan, alias);
  }
  return owners;
}

/** A page for each manual, and those that its `manual.yaml` asks for, with their aliases. */
export function writeManPages(manuals: readonly Manual[], options: ManOptions): OutputFile[] {
  const { diagnostics } = options;
  // Editions of one manual would give their entries' pages the same names, so the first has those.
  const isFirst = (manual: Manual): boolean =>
    manuals.find(({ source }) => source.configFolder === manual.source.configFolder) === manual;
  const owners = claimPaths(
    manuals.flatMap((manual) => planPages(manual, isFirst(manual) ? manual.source.config.man.pages : [], diagnostics)),
    diagnostics,
  );
  const plans = [...new Set(owners.values())];
  const directory = new Directory(plans);
  const checks = checksByPage(manuals, directory);
  const pages = manuals.flatMap((manual) => {
    const write = pageWriter(manual, directory, options);
    const family = plans.filter((plan) => plan.manual === manual);
    const whole = family.filter((plan) => plan.kind === 'manual');
    return family.map((plan) => {
      const related = (plan.kind === 'manual' ? family : whole).map((other) => titleOf(other));
      return { path: pathOf(plan, plan.names[0]), content: write(plan, related, checks.get(plan)) };
    });
  });
  const aliases = [...owners].flatMap(([path, plan]) => {
    const target = pathOf(plan, plan.names[0]);
    return path === target ? [] : [{ path, content: `.so ${target}\n` }];
  });
  return [...pages, ...aliases];
}
