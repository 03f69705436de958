import { basename, dirname, extname, join } from 'node:path';
import { closest } from 'fastest-levenshtein';
import { slug } from 'github-slugger';
import { readTextFile } from '../files/decode.ts';
import { filesMatching } from '../files/glob.ts';
import { findEntries, findPage } from '../link/find-entry.ts';
import type { Entry, Manual, Page } from '../link/manual.ts';
import { UniqueNames } from '../link/names.ts';
import type { ManualFiles } from '../readers/context.ts';
import { readMarkdown } from '../readers/markdown/index.ts';
import { manualFiles } from '../sources/manual-files.ts';
import { Diagnostics } from '../tree/diagnostics.ts';
import { classify } from '../tree/listings/classify.ts';
import { type Listing, listingOf } from '../tree/listings/listing.ts';
import { memoised, storeByText } from '../tree/memoised.ts';
import type { Block } from '../tree/nodes.ts';
import { lineOf } from '../tree/text.ts';
import { attributesOf, describeUnknownAttribute, type FenceInfo } from './attributes.ts';
import type { RunnableCheck } from './check.ts';
import { type Citation, cite } from './citations.ts';
import { Continuation } from './continuation.ts';
import { isForEdition, isUnlistedEdition } from './data-files.ts';
import { everyErratum } from './errata.ts';
import { noRunnerFor, type Planning, planTask, type Settings } from './plan.ts';
import { PROGRAM_ATTRIBUTES } from './programs/index.ts';
import type { Measurable } from './support.ts';
import type { Task } from './task.ts';
import { reportUnused } from './unused-settings.ts';

interface Addition {
  title: string;
  explanation: Block[];
  listing: Listing;
}

function additionFiles({ source: { configFolder, config } }: Manual, diagnostics: Diagnostics): string[] {
  if (configFolder === undefined) return [];
  const files = (config.checks.additions ?? ['checks/*.md']).flatMap((glob) => {
    const found = filesMatching(glob, configFolder);
    if (found.length === 0 && config.checks.additions) {
      const file = join(configFolder, 'manual.yaml');
      diagnostics.report('check-unbound', `checks.additions: no file matches ${glob}`, { file });
    }
    return found;
  });
  return [...new Set(files)];
}

/** Each fence is one addition, named by the heading above it and explained by what stands between them. */
function parseAdditions(text: string, file: string, files: ManualFiles, diagnostics: Diagnostics): Addition[] {
  const additions: Addition[] = [];
  let title = basename(file, extname(file));
  let explanation: Block[] = [];
  const { children } = readMarkdown(text, { file, files, diagnostics, target: 'html', variables: new Map() });
  // A fence with a title comes in a figure, and must not pass for an explanation.
  const unwrapped = (block: Block): Block =>
    (block.type === 'figure' && block.children.find(({ type }) => type === 'code')) || block;
  for (const block of children.map(unwrapped)) {
    if (block.type === 'heading') title = lineOf(block);
    if (block.type === 'code') additions.push({ title, explanation, listing: listingOf(block, file) });
    if (block.type === 'heading' || block.type === 'code') explanation = [];
    else explanation.push(block);
  }
  return additions;
}

const parsedFiles = storeByText<{ additions: Addition[]; problems: Diagnostics; usesOthers: boolean }>(500);

/** A file is parsed again only if it has changed, or if it draws on other files, which may have. */
function readAdditions(file: string, diagnostics: Diagnostics): Addition[] {
  const files = manualFiles([dirname(file)], diagnostics);
  const text = readTextFile(file, { diagnostics });
  const { additions, problems, usesOthers } = parsedFiles(`${file}\0${text}`, () => {
    const own = new Diagnostics();
    const sought: string[] = [];
    const none: ManualFiles = {
      find(name) {
        sought.push(name);
        return undefined;
      },
      readText(path) {
        sought.push(path);
        return '';
      },
    };
    return { additions: parseAdditions(text, file, none, own), problems: own, usesOthers: sought.length > 0 };
  });
  if (usesOthers) return parseAdditions(text, file, files, diagnostics);
  for (const problem of problems.all) diagnostics.add(problem);
  return additions;
}

/** Additions are written for the newest editions, so that an older one may well lack what they show. */
function mustBind(manual: Manual, attributes: FenceInfo): boolean {
  const editions = manual.source.config.upstream?.editions.map(({ edition }) => edition);
  if (isUnlistedEdition(manual)) return false;
  if (!editions || manual.edition === undefined || attributes.editions) return true;
  return manual.edition === editions.at(-1) && attributes.until === undefined;
}

/** Where an addition is shown, or what is wrong with where it says. */
function placeOf(
  manual: Manual,
  { entry: selector, page: name }: FenceInfo,
  citations: Citation[],
): { entry?: Entry; page?: Page } | string {
  if (selector !== undefined) {
    const found = findEntries(manual, selector);
    const [entry] = found;
    if (entry && found.length === 1) return { entry, page: manual.pages.find(({ path }) => path === entry.page) };
    const selectors = (entry ? found : manual.entries).map(({ kind, name }) => `${kind}:${name}`);
    if (entry) return `"${selector}" names several entries; write one of ${selectors.join(', ')}`;
    const hint = selectors.length > 0 ? `; the nearest is "${closest(selector, selectors)}"` : '';
    return `${manual.name} has no entry "${selector}"${hint}`;
  }
  const cited = citations.find(({ sentence }) => sentence)?.sentence;
  if (name === undefined) return { entry: cited?.entry, page: cited?.page ?? manual.pages[0] };
  const page = findPage(manual, name);
  return page ? { page } : `${manual.name} has no page "${name}"`;
}

/** The listings of a file that has not changed are the same objects. */
const classificationOf = memoised(classify);

function checkOf(
  id: string,
  addition: Addition,
  manual: Manual,
  continuation: Continuation,
  { runners, diagnostics }: Planning,
): RunnableCheck[] {
  const { title, explanation, listing } = addition;
  const { file, line, text, language = 'console' } = listing;
  const attributes = attributesOf(listing, diagnostics);
  if (!isForEdition(attributes, manual)) return [];
  const citations = cite(manual, attributes.says, listing, diagnostics);
  const isOutdated = citations.some((citation) => citation.isOutdated);
  const isPlaced = attributes.entry !== undefined || attributes.page !== undefined;
  // It has a place only through its sentences, and this edition has none of them.
  if (!isPlaced && !isOutdated && citations.length > 0 && !citations.some(({ sentence }) => sentence)) return [];
  const place = placeOf(manual, attributes, citations);
  if (typeof place === 'string') {
    if (isOutdated || mustBind(manual, attributes)) diagnostics.report('check-unbound', place, { file, line });
    return [];
  }
  const classification = classificationOf(listing, language);
  const task = planTask(listing, classification, attributes, manual, { runners, diagnostics });
  if (classification.kind === 'output') {
    diagnostics.report('check-invalid', 'a transcript must start with "$ " and a command', { file, line });
  }
  if (task.type === 'skip' && task.reason === noRunnerFor(language)) {
    diagnostics.report('check-invalid', task.reason, { file, line });
  }
  const ofRunner = classification.kind === 'transcript' ? [] : PROGRAM_ATTRIBUTES;
  for (const name of [...attributes.others.keys()].filter((other) => !ofRunner.includes(other))) {
    diagnostics.report('check-invalid', describeUnknownAttribute(name, ofRunner), { file, line });
  }
  const { since, until } = attributes;
  const shown = { ...place, anchor: place.entry?.anchor, addition: { explanation, language, text } };
  const run = { owner: manual, task, since, until, listing, citations, isVouchedFor: true };
  const check = continuation.next(
    { id, manual: manual.name, kind: 'addition', evidence: 'behaviour', title, file, line, ...shown, ...run },
    attributes,
  );
  const replan = (other: Settings): Task =>
    planTask(listing, classification, other, manual, { runners, diagnostics: new Diagnostics() });
  const others = new Map([...attributes.others].filter(([name]) => ofRunner.includes(name)));
  const block = { settings: attributes, task, replan, canContinue: Boolean(check.earlier?.length) };
  reportUnused({ ...attributes, others }, [block], { file, line }, diagnostics);
  return [check];
}

function mapAdditions<Each>(
  manual: Manual,
  diagnostics: Diagnostics,
  make: (id: string, addition: Addition, continuation: Continuation) => Each[],
): Each[] {
  const ids = new UniqueNames();
  return additionFiles(manual, diagnostics).flatMap((file) => {
    const continuation = new Continuation(manual.source.config.checks.setup);
    return readAdditions(file, diagnostics).flatMap((addition) => {
      const id = ids.take(`${manual.name}/addition/${basename(file, extname(file))}/${slug(addition.title)}`);
      return make(id, addition, continuation);
    });
  });
}

export function collectAdditions(manual: Manual, planning: Planning): RunnableCheck[] {
  return mapAdditions(manual, planning.diagnostics, (id, addition, continuation) =>
    checkOf(id, addition, manual, continuation, planning),
  );
}

/** One that has a place only through its sentences is in the editions that have one of them. */
function editionsOf({ editions, entry, page, says }: FenceInfo): string[] | undefined {
  if (editions || entry !== undefined || page !== undefined) return editions;
  return says?.every((id) => id.includes('@')) ? says.flatMap((id) => id.split('@').slice(1)) : undefined;
}

/** The additions of all editions, tied to no place or sentence, so that any copy of the manual gives the same. */
export function everyAddition(manual: Manual, planning: Planning): Measurable[] {
  const errata = everyErratum(manual, planning.diagnostics);
  return mapAdditions(manual, planning.diagnostics, (id, { title, listing }, continuation) => {
    const attributes = attributesOf(listing, planning.diagnostics);
    const { since, until } = attributes;
    const { file, line, language = 'console' } = listing;
    const task = planTask(listing, classify(listing, language), attributes, manual, planning);
    const run = { owner: manual, task, since, until, listing, isVouchedFor: true };
    const check = continuation.next(
      { id, manual: manual.name, kind: 'addition', evidence: 'behaviour', title, file, line, ...run },
      attributes,
    );
    return [{ check, errata: errata.at(id), editions: editionsOf(attributes) }];
  });
}
