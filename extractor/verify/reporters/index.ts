import type { Report } from '../result.ts';
import { githubAnnotations, jsonReport, junitReport, tapReport } from './machine.ts';
import { type PrettyOptions, prettyReport, summaryLine } from './pretty.ts';

export type ReporterName = 'pretty' | 'json' | 'junit' | 'tap' | 'github';

export const REPORTERS: Record<ReporterName, (report: Report, options?: PrettyOptions) => string> = {
  pretty: prettyReport,
  json: jsonReport,
  junit: junitReport,
  tap: tapReport,
  github: (report) => `${[...githubAnnotations(report), summaryLine(report)].join('\n')}\n`,
};
