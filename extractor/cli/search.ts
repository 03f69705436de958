import type { RunnableCheck } from '../checks/check.ts';
import { attachEvidence } from '../evidence/index.ts';
import type { Manual, Page } from '../link/manual.ts';
import { collectChecks } from '../pipeline/checks.ts';
import { loadManuals } from '../pipeline/load.ts';
import { isShortLine } from '../site/explain/format.ts';
import { finderOver } from '../site/search/files.ts';
import { exampleLabel, examplesOf, type Hit, proseOf, tidyQuery } from '../site/search/finder.ts';
import type { Example } from '../site/search/format.ts';
import { type Diagnostics, TruemanError } from '../tree/diagnostics.ts';
import { lineOf } from '../tree/text.ts';
import { shellVersion, verify } from '../verify/index.ts';
import { shortened } from '../writers/wording.ts';
import { type Explanation, explanationOf } from './explanation.ts';
import { log, withDiagnostics } from './output.ts';

const MOST_IN_JSON = 20;
const MOST_LISTED = 7;
const MOST_TRIED = 3;
const LONGEST_TEXT = 600;
const ENOUGH_TEXT = 200;
const WIDTH = 78;

interface SearchFlags {
  in?: string[];
  reporter: 'pretty' | 'json';
}

interface Answer {
  hit: Hit;
  manual: Manual;
  page: Page;
}

/** A manual's text must not drive the terminal. */
function print(lines: readonly string[]): void {
  process.stdout.write(`${lines.join('\n').replace(/[^\P{Cc}\n\t]/gu, '\uFFFD')}\n`);
}

function wrapped(text: string): string[] {
  return (text.match(new RegExp(`\\S.{0,${WIDTH - 3}}(?=\\s|$)|\\S+`, 'g')) ?? []).map((line) => `  ${line}`);
}

function headline({ hit: { row, catalogue }, page }: Answer): string {
  const where = [catalogue.scope.label, ...(page.title === row[0] ? [] : [page.title])].join(', ');
  return `${row[0]}  (${catalogue.names.kinds[row[1]]}; ${where})`;
}

/** An item's first blocks. Of a page or a section, the passage that has the query's words. */
async function descriptionOf({ hit, manual, page }: Answer): Promise<string[]> {
  const [name, , , anchor, summary] = hit.row;
  const entry = manual.entries.find((each) => each.name === name && each.anchor === anchor && each.page === page.path);
  if (!entry?.head) return wrapped(shortened((await proseOf(hit)) ?? summary, LONGEST_TEXT));
  const blocks: string[][] = [];
  for (const block of entry.body) {
    const text = lineOf(block);
    if (block.type === 'definitionList' || blocks.flat().join('').length > ENOUGH_TEXT) break;
    if (text) blocks.push(wrapped(shortened(text, LONGEST_TEXT)));
  }
  return blocks.flatMap((lines, index) => (index > 0 ? ['', ...lines] : lines));
}

/** Runs the place's examples until one is verified. Failing that, gives one that this machine cannot run. */
async function exampleFor(
  { hit, manual, page }: Answer,
  checks: readonly RunnableCheck[],
  diagnostics: Diagnostics,
): Promise<Example | undefined> {
  // The nodes are in the order of the checks that they were made from.
  const own = checks.filter((check) => check.manual === manual.name);
  let unrun: Example | undefined;
  for (const example of (await examplesOf(hit)).slice(0, MOST_TRIED)) {
    const check =
      own[manual.tree.allChecks?.findIndex((node) => node.id === example.anchor && node.page === page.path) ?? -1];
    if (!check || check.erratum) continue;
    const { results } = await verify([check], { diagnostics, omissions: false }).catch((error: unknown) => {
      // A machine with no sandbox or no shell can still be given the answer.
      if (error instanceof TruemanError) return { results: [] };
      throw error;
    });
    const result = results.find(({ id }) => id === check.id);
    if (result?.status === 'verified')
      return { ...example, status: 'verified', checkedOn: result.checkedOn ? [result.checkedOn] : [] };
    if (example.title && (!result || result.status === 'skipped')) unrun ??= example;
  }
  return unrun;
}

async function printAnswers(
  [best, ...others]: [Answer, ...Answer[]],
  example: Promise<Example | undefined>,
): Promise<void> {
  print([headline(best), ...(await descriptionOf(best))]);
  const shown = await example;
  if (shown) {
    const listing = shown.text.trimEnd().split('\n');
    print(['', [exampleLabel(shown), shown.title].filter(Boolean).join(': '), ...listing.map((line) => `  ${line}`)]);
  }
  if (others.length > 0) print(['', 'See also:', ...others.slice(0, MOST_LISTED).map((each) => `  ${headline(each)}`)]);
}

function printExplanation(explanation: readonly Explanation[]): void {
  for (const { pieces, title, kind, manual, page, sentence, url } of explanation) {
    print([
      pieces.join('   '),
      `  ${title}  (${kind}; ${manual}, ${page})`,
      ...wrapped(sentence),
      ...(url ? [`  ${url}`] : []),
      '',
    ]);
  }
}

function jsonOf(answers: readonly Answer[], explanation: readonly Explanation[], corrected?: string): string {
  const results = answers.map(({ hit: { row, catalogue }, manual, page }) => ({
    title: row[0],
    kind: catalogue.names.kinds[row[1]],
    manual: manual.name,
    page: page.name,
    anchor: row[3],
    summary: row[4],
  }));
  return `${JSON.stringify({ schemaVersion: 1, corrected, results, ...(explanation.length > 0 && { explanation }) }, null, 2)}\n`;
}

export function searchCommand(words: string[], flags: SearchFlags): Promise<number> {
  return withDiagnostics(async (diagnostics) => {
    const query = tidyQuery(words.join(' '));
    if (!query) throw new TruemanError('usage', 'the query is empty');
    const manuals = await loadManuals(flags.in ?? [], { diagnostics, log, shellVersion: () => shellVersion() });
    const checks = collectChecks(manuals, { diagnostics });
    attachEvidence(manuals, checks, { schemaVersion: 1, results: [] });
    const { hits, corrected } = await finderOver(manuals, diagnostics)(query);
    const answers = hits.slice(0, MOST_IN_JSON).flatMap((hit): Answer[] => {
      const manual = manuals.find(({ name }) => name === hit.catalogue.scope.folder);
      const page = manual?.pages[hit.row[2]];
      return manual && page ? [{ hit, manual, page }] : [];
    });
    const [best, ...others] = answers;
    const explanation = await explanationOf(words.join(' '), manuals);
    const isExplained = explanation.length > 0;
    if (flags.reporter === 'json') process.stdout.write(jsonOf(answers, explanation, corrected));
    else if (isExplained && !(best && isShortLine(query))) printExplanation(explanation);
    else if (!best) log(`No results for "${query}". Try fewer words, or a part of the name.`);
    else {
      if (corrected) print([`Showing results for "${corrected}".`, '']);
      await printAnswers([best, ...others], exampleFor(best, checks, diagnostics));
      if (isExplained) print(['', 'Piece by piece:', '']);
      printExplanation(explanation);
    }
    return (best || isExplained) && !diagnostics.hasErrors ? 0 : 1;
  });
}
