import { findPage } from '../link/find-entry.ts';
import type { Manual, Page } from '../link/manual.ts';
import { collectChecks } from '../pipeline/checks.ts';
import { loadManuals } from '../pipeline/load.ts';
import { TruemanError } from '../tree/diagnostics.ts';
import { sentenceCoverage } from '../verify/coverage.ts';
import { hasFailures, shellVersion, verify } from '../verify/index.ts';
import { progressBar } from '../verify/progress.ts';
import { publishedPath } from '../verify/published.ts';
import { coverageJson, coverageText, type ManualCoverage } from '../verify/reporters/coverage.ts';
import type { Result } from '../verify/result.ts';
import { log, withDiagnostics } from './output.ts';

interface CoverageFlags {
  page?: string;
  reporter: 'pretty' | 'json';
  shell?: string[];
  sandbox: boolean;
}

function pagesNamed(manuals: readonly Manual[], name: string | undefined): Set<Page> {
  if (name === undefined) return new Set(manuals.flatMap(({ pages }) => pages));
  const found = manuals.flatMap((each) => findPage(each, name) ?? each.pages.filter(({ path }) => path === name));
  if (found.length === 0) throw new TruemanError('usage', `no page is named "${name}"`);
  return new Set(found);
}

function coverageOf(manual: Manual, results: readonly Result[], pages: ReadonlySet<Page>): ManualCoverage {
  const sentences = sentenceCoverage(manual, results)
    .filter(({ sentence }) => pages.has(sentence.page))
    .map((each) => ({ ...each, file: publishedPath({ file: each.sentence.file, owner: manual }, process.cwd()) }));
  return { manual, sentences };
}

/** Runs the checks that cite a sentence, since only a run tells what they show. */
export function coverageCommand(specs: string[], flags: CoverageFlags): Promise<number> {
  const { page, reporter, shell: shells, sandbox } = flags;
  return withDiagnostics(async (diagnostics) => {
    const manuals = await loadManuals(specs, { diagnostics, log, shellVersion: () => shellVersion(shells?.[0]) });
    const pages = pagesNamed(manuals, page);
    const checks = collectChecks(manuals, { diagnostics }).filter(
      ({ sentences, citations, page: own }) =>
        sentences?.some((sentence) => pages.has(sentence.page)) ||
        (own && pages.has(own) && citations?.some(({ isOutdated }) => isOutdated)),
    );
    const report = await verify(checks, { shells, sandbox, diagnostics, omissions: false, onProgress: progressBar() });
    const all = manuals
      .filter((manual) => manual.pages.some((each) => pages.has(each)))
      .map((manual) => coverageOf(manual, report.results, pages));
    process.stdout.write(reporter === 'json' ? coverageJson(all) : coverageText(all, page !== undefined));
    if (hasFailures(report)) log('Some of these checks failed. "trueman test" says why.');
    return diagnostics.hasErrors || hasFailures(report) ? 1 : 0;
  });
}
