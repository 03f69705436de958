import { basename, dirname, join, resolve } from 'node:path';
import { type Binding, examplesSchema } from '../config/checks.ts';
import { isFile, isFolder } from '../files/paths.ts';
import { projectOf } from '../files/places.ts';
import type { Entry, Manual, Page } from '../link/manual.ts';
import { UniqueNames } from '../link/names.ts';
import { traitsOf } from '../readers/index.ts';
import { Diagnostics } from '../tree/diagnostics.ts';
import { Groups } from '../tree/groups.ts';
import { classify } from '../tree/listings/classify.ts';
import { digestOf, foldWording, type Listing, listingsIn } from '../tree/listings/listing.ts';
import { parseTranscript } from '../tree/listings/transcript.ts';
import type { TreeNode } from '../tree/nodes.ts';
import { walk } from '../tree/walk.ts';
import { attributesOf, describeUnknownAttribute, type FenceInfo, meantAttribute } from './attributes.ts';
import type { RunnableCheck } from './check.ts';
import { type Citation, cite } from './citations.ts';
import { Continuation, followedSoFar } from './continuation.ts';
import { inlineBindings, isUnlistedEdition, type Located, readItems } from './data-files.ts';
import { languageByPrompt } from './data-runners.ts';
import { type Planning, planTask, type Settings } from './plan.ts';
import { doctestSettings } from './programs/doctest-page.ts';
import { PROGRAM_ATTRIBUTES } from './programs/index.ts';
import { ShownFiles } from './shown-files.ts';
import type { Task } from './task.ts';
import { testFileSetup } from './test-files.ts';
import { type Prepared, reportUnused } from './unused-settings.ts';

interface FoundExample {
  listing: Listing;
  page: Page;
  /** With `-1`, `-2` for a repeat on the same page. */
  digest: string;
  neighbours: { previous?: Listing; next?: Listing };
  /** What the page's own test directives say about it. */
  fromPage?: Partial<Settings>;
}

const TITLE_LENGTH = 100;

/** A transcript is known by its commands, so that it is still the same check when its output is corrected. */
function identifyingText(listing: Listing): string {
  const steps = parseTranscript(listing.text, true, listing)?.steps;
  return steps?.map(({ command }) => command).join('\n') ?? listing.text;
}

function examplesOf(manual: Manual): FoundExample[] {
  const { prompt } = manual.source.config.checks;
  return manual.pages.flatMap((page) => {
    const digests = new UniqueNames();
    const listings = listingsIn(page.content, manual.source.path).map((each) => (prompt ? { ...each, prompt } : each));
    const skipped = listings.filter((each) => attributesOf(each, new Diagnostics()).skip !== undefined);
    const doctests = doctestSettings(page.content, new Set(skipped.map(({ hiddenAs, node }) => hiddenAs ?? node)));
    return listings.map((listing, index, all) => {
      const fromPage = doctests.get(listing.hiddenAs ?? listing.node);
      const digest = digests.take(digestOf(identifyingText(listing)));
      return { listing, page, digest, fromPage, neighbours: { previous: all[index - 1], next: all[index + 1] } };
    });
  });
}

function binds({ page, digest, contains }: Binding, example: FoundExample): boolean {
  return (
    (page === undefined || [example.page.name, example.page.title, example.page.path].includes(page)) &&
    (digest === undefined || digest.includes(example.digest)) &&
    (contains === undefined || foldWording(example.listing.text).includes(foldWording(contains)))
  );
}

function checkBinding(
  binding: Located<Binding>,
  examples: FoundExample[],
  manual: Manual,
  diagnostics: Diagnostics,
): void {
  const { item } = binding;
  if (item.after !== undefined && !parseTranscript(item.after, true)) {
    diagnostics.report('check-invalid', '`after` must be a transcript, which starts with "$ " and a command', binding);
  }
  const bound = examples.filter((example) => binds(item, example));
  const { outputIn } = item;
  if (outputIn && bound.some(({ neighbours }) => !neighbours[outputIn])) {
    diagnostics.report('check-unbound', `the example's page has no ${outputIn} block to take the output from`, binding);
  }
  if (item.optional || bound.length > 0 || isUnlistedEdition(manual)) return;
  const name = [manual.name, manual.edition].filter(Boolean).join(' ');
  const onPage = examples.filter((example) => item.page && binds({ page: item.page, optional: false }, example));
  const digests = onPage.slice(0, 20).map(({ digest, listing }) => `${digest} (line ${listing.line})`);
  const hint = digests.length > 0 ? `; that page has ${digests.join(', ')}` : '';
  diagnostics.report('check-unbound', `this item binds to no example of ${name}${hint}`, binding);
}

/** The innermost entry that each block helps to describe. */
function entriesByBlock(manual: Manual): Map<TreeNode, Entry> {
  const found = new Map<TreeNode, Entry>();
  const sizes = new Map<Entry, number>();
  for (const entry of manual.entries) {
    const blocks: TreeNode[] = [];
    let size = 0;
    walk(entry.body, (node) => {
      size++;
      if (node.type === 'code' || node.type === 'example') blocks.push(node);
    });
    sizes.set(entry, size);
    for (const block of blocks) {
      const other = found.get(block);
      if (!other || size < (sizes.get(other) ?? 0)) found.set(block, entry);
    }
  }
  return found;
}

function titleOf(text: string): string {
  const first = [...(/\S.*/.exec(text)?.[0].trim() ?? 'an empty block')];
  return first.length > TITLE_LENGTH ? `${first.slice(0, TITLE_LENGTH - 1).join('')}…` : first.join('');
}

function withoutUnset<Value extends object>(value: Value): Partial<Value> {
  return Object.fromEntries(Object.entries(value).filter(([, each]) => each !== undefined)) as Partial<Value>;
}

/** Whether the project has a file of this name that an example could be given. */
function providerOf({ source: { path, configFolder, config } }: Manual): (name: string) => boolean {
  const own = isFolder(path) ? path : dirname(path);
  const copies = config.checks.copy.map((copy) => resolve(configFolder ?? own, copy));
  const folders = [own, configFolder ?? own, projectOf(own) ?? own, ...copies];
  const madeBySetup = new Set(config.checks.setup?.match(/[\w./-]+/g));
  return (name) =>
    madeBySetup.has(name) ||
    copies.some((copy) => basename(copy) === name) ||
    folders.some((each) => isFile(join(each, name)));
}

interface Planned extends FoundExample, Omit<Prepared, 'canContinue'> {
  attributes: Partial<FenceInfo>;
  bound: Located<Binding>[];
  citations: Citation[];
}

function plan(
  example: FoundExample,
  bindings: Located<Binding>[],
  manual: Manual,
  { runners, diagnostics }: Planning,
): Planned {
  const { listing, neighbours, fromPage } = example;
  const bound = bindings.filter(({ item }) => binds(item, example));
  const attributes = withoutUnset(attributesOf(listing, diagnostics));
  const settings: Settings = Object.assign({}, fromPage, ...bound.map(({ item }) => item), attributes);
  const citations = [
    ...bound.flatMap((binding) => cite(manual, binding.item.says, binding, diagnostics)),
    ...cite(manual, attributes.says, listing, diagnostics),
  ];
  if (settings.outputIn) settings.output = neighbours[settings.outputIn]?.text;
  const { checks } = manual.source.config;
  const isOpen = listing.language === undefined || listing.language === 'console';
  const prompted = isOpen ? languageByPrompt(listing, checks.runners ?? {}) : undefined;
  const classification = classify(listing, settings.language ?? prompted, checks.language);
  const task = planTask(listing, classification, settings, manual, { runners, diagnostics });
  const isLabelled = (settings.language ?? listing.language) !== undefined;
  if (classification.kind === 'output' && isLabelled && settings.skip === undefined) {
    const message = 'this block is not checked, since it does not start with a prompt; add "$ ", or label it text';
    diagnostics.report('prompt-missing', message, listing);
  }
  const replan = (other: Settings): Task =>
    planTask(listing, classification, other, manual, { runners, diagnostics: new Diagnostics() });
  return { ...example, settings, attributes, bound, citations, task, replan };
}

function checkOf(planned: Planned, task: Task, manual: Manual, entry?: Entry): RunnableCheck {
  const { listing, page, digest, settings, bound, citations } = planned;
  return {
    id: `${manual.name}/example/${page.path}/${digest}`,
    manual: manual.name,
    owner: manual,
    kind: 'example',
    evidence: 'behaviour',
    title: titleOf(listing.text),
    entry,
    page,
    anchor: listing.node.id,
    file: listing.file,
    line: listing.line,
    since: settings.since,
    until: settings.until,
    task,
    heldTo: settings,
    citations,
    isVouchedFor: bound.length > 0 || manual.source.config.checks.trusted,
    listing,
  };
}

/** An example's fence may have attributes for other tools, so an unknown one is no error here. */
function checkAttributes(block: Planned & Prepared, diagnostics: Diagnostics): void {
  const { attributes, listing } = block;
  const warn = (message: string): void => diagnostics.report('setting-unused', message, listing);
  for (const name of ['entry', 'page', 'editions'] as const) {
    if (attributes[name] !== undefined) warn(`"${name}" has no effect: it is for additions`);
  }
  const others = new Map([...(attributes.others ?? [])].filter(([name]) => PROGRAM_ATTRIBUTES.includes(name)));
  for (const name of attributes.others?.keys() ?? []) {
    const meant = others.has(name) ? undefined : meantAttribute(name, PROGRAM_ATTRIBUTES);
    if (meant) warn(`unknown attribute "${name}"; did you mean "${meant}"?`);
    else if (listing.marks?.includes(name) && !others.has(name)) warn(describeUnknownAttribute(name, []));
  }
  reportUnused({ ...attributes, others }, [block], listing, diagnostics);
}

/** One check for every block of code in the manual, whether it can be run or not. */
export function collectExamples(manual: Manual, { runners, diagnostics }: Planning): RunnableCheck[] {
  const examples = examplesOf(manual);
  const bindings = [
    ...readItems(manual, 'examples', examplesSchema, diagnostics),
    ...inlineBindings(manual, diagnostics),
  ];
  for (const binding of bindings) checkBinding(binding, examples, manual, diagnostics);
  const entries = entriesByBlock(manual);
  const planned = examples.map((example) => plan(example, bindings, manual, { runners, diagnostics }));
  const shownFiles = new ShownFiles(planned, manual.tree.meta.shownFiles ?? [], providerOf(manual));
  const { illustrates } = traitsOf(manual.tree);
  let index = 0;
  // Each example is given what those before it leave.
  const blocks = [...Groups.of(planned, ({ page }) => page).values()].flatMap((onPage) => {
    const { setup, continue: isShared } = manual.source.config.checks;
    const chains = {
      usual: new Continuation(setup, isShared),
      cram: new Continuation(setup, true),
      scrut: new Continuation(setup, true),
    };
    const before: Task[] = [];
    return onPage.map((example) => {
      const { settings, listing, bound } = example;
      const dialect = example.task.type === 'transcript' ? example.task.transcript.dialect : listing.dialect;
      const continuation = chains[dialect ?? 'usual'];
      const continues = settings.continue ?? (continuation.hasStarted && Boolean(isShared || dialect));
      const isPrepared = Boolean(settings.setup || settings.files || continues || dialect);
      const shown = shownFiles.next(example, index++, isPrepared);
      const startsFile = dialect && shown.type === 'transcript' && !(continues && continuation.hasStarted);
      const own = startsFile
        ? { ...shown, setup: `${testFileSetup(dialect, listing, manual.source)}\n${shown.setup ?? ''}` }
        : shown;
      const isIllustration = illustrates && bound.length === 0 && own.type === 'transcript';
      const earlier = isIllustration && !own.runner ? followedSoFar(before.slice(-20)) : undefined;
      const task = isIllustration ? { ...own, illustration: { earlier } } : own;
      before.push(own);
      const check = continuation.next(checkOf(example, task, manual, entries.get(listing.node)), settings);
      return { ...example, check, canContinue: Boolean(check.earlier?.length) };
    });
  });
  for (const block of blocks) checkAttributes(block, diagnostics);
  for (const binding of bindings) {
    const own = blocks.filter(({ bound }) => bound.includes(binding));
    reportUnused(binding.item, own, binding, diagnostics);
  }
  return blocks.map(({ check }) => check);
}
