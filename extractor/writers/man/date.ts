import { statSync } from 'node:fs';
import type { Manual } from '../../link/manual.ts';
import type { Diagnostics } from '../../tree/diagnostics.ts';

const LATEST_EPOCH = 253_402_300_799;

function statedTime(date = ''): number {
  const iso = /\b\d{4}-\d\d-\d\d/.exec(date)?.[0];
  if (iso) return Date.parse(iso);
  const month = /\b(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)/i.exec(date)?.[0];
  const year = /\b\d{4}\b/.exec(date)?.[0];
  const day = /(?<![\d:])\d\d?(?![\d:])/.exec(date)?.[0] ?? '1';
  return month && year ? Date.parse(`${day} ${month} ${year} UTC`) : Number.NaN;
}

function epochTime(epoch: string | undefined, diagnostics: Diagnostics): number {
  if (!epoch) return Number.NaN;
  if (/^\d+$/.test(epoch) && Number(epoch) <= LATEST_EPOCH) return Number(epoch) * 1000;
  diagnostics.report('man-date-invalid', `SOURCE_DATE_EPOCH is "${epoch}", not a number of seconds since 1970`);
  return Number.NaN;
}

/** Text from standard input has no file, and is as new as today. */
function modifiedTime({ source }: Manual): number {
  const files = source.documents?.map(({ file }) => file) ?? [source.path];
  const times = files.map((file) => statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? Date.now());
  return times.reduce((latest, time) => Math.max(latest, time), 0);
}

/** A date as a source writes it, such as "March 2019", in the form that a man page has. */
export function statedDate(text: string | undefined): string | undefined {
  const time = statedTime(text);
  return Number.isNaN(time) ? undefined : new Date(time).toISOString().slice(0, 10);
}

/** The date that the source states, else `SOURCE_DATE_EPOCH`, else the day that the source was last changed. */
export function pageDate(manual: Manual, env: NodeJS.ProcessEnv, diagnostics: Diagnostics): string {
  let time = statedTime(manual.tree.meta.date);
  if (Number.isNaN(time)) time = epochTime(env.SOURCE_DATE_EPOCH, diagnostics);
  if (Number.isNaN(time)) time = modifiedTime(manual);
  return new Date(time).toISOString().slice(0, 10);
}
