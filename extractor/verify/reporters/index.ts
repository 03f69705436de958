import type { RunnableCheck } from '../../checks/check.ts';
import type { Report } from '../result.ts';
import { errataReport } from './errata.ts';
import { githubAnnotations, jsonReport, junitReport, tapReport } from './machine.ts';
import { type PrettyOptions, prettyReport, summaryLine } from './pretty.ts';

export type ReporterName = 'pretty' | 'json' | 'junit' | 'tap' | 'github' | 'errata';

type Reporter = (report: Report, options?: PrettyOptions & { checks?: readonly RunnableCheck[] }) => string;

export const REPORTERS: Record<ReporterName, Reporter> = {
  pretty: prettyReport,
  json: jsonReport,
  junit: junitReport,
  tap: tapReport,
  github: (report) => `${[...githubAnnotations(report), summaryLine(report)].join('\n')}\n`,
  errata: (report, options) => errataReport(report, options?.checks),
};
