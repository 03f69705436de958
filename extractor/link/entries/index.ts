import { join } from 'node:path';
import type { EntryRule } from '../../config/entries.ts';
import type { Diagnostics } from '../../tree/diagnostics.ts';
import { walk } from '../../tree/walk.ts';
import { isUnder } from '../find-entry.ts';
import type { PageIds } from '../ids.ts';
import type { Entry, Manual, Page } from '../manual.ts';
import type { Candidate } from './candidate.ts';
import { findCandidates, type RuleScope } from './candidates.ts';
import { addDeclared } from './declared.ts';
import { addGuessed } from './guessed.ts';
import { EntryRegister } from './register.ts';

function scopesOf({ pages: names, within }: EntryRule, manual: Manual, found: Entry[]): RuleScope[] {
  const pages = manual.pages.filter((page) => !names || isUnder(page, names));
  if (within === undefined) return pages.map((page) => ({ page, blocks: page.content }));
  const pagesByPath = new Map(pages.map((page) => [page.path, page]));
  const seen = new Set<object>();
  return found.flatMap((parent) => {
    const page = pagesByPath.get(parent.page);
    const isParent = parent.kind === within || `${parent.kind}:${parent.name}` === within;
    // Two names for one item (`test` and `[`) do not double what it holds.
    if (!page || !isParent || seen.has(parent.body)) return [];
    seen.add(parent.body);
    return [{ page, blocks: parent.body, parent }];
  });
}

function captured(match: RegExpMatchArray): string {
  return match.slice(1).find((group) => group !== undefined) ?? match[0];
}

function namesOf(rule: EntryRule, { text, parent }: Candidate): string[] {
  const pattern = rule.match ?? (rule.sections ? '.+' : '^\\S+');
  return [...text.matchAll(new RegExp(pattern, 'g'))].map(
    (match) =>
      rule.name?.replace(/\{(\d|parent)\}/g, (_, field: string) =>
        field === 'parent' ? (parent?.name ?? '') : (match[Number(field)] ?? ''),
      ) ?? captured(match),
  );
}

function applyRule(rule: EntryRule, manual: Manual, register: EntryRegister): number {
  const also = new Map(Object.entries(rule.also));
  let matches = 0;
  for (const candidate of findCandidates(rule, scopesOf(rule, manual, register.all), manual)) {
    const aliases = rule.aliases.flatMap((alias) => [...candidate.text.matchAll(new RegExp(alias, 'g'))].map(captured));
    for (const name of namesOf(rule, candidate)) {
      register.add(rule.kind, name, [...aliases, ...(also.get(name) ?? [])], candidate);
      matches++;
    }
  }
  return matches;
}

function inReadingOrder(entries: Entry[], pages: Page[]): Entry[] {
  const ranks = new Map<string, number>();
  for (const page of pages) {
    walk(page.content, ({ id }) => {
      if (id !== undefined) ranks.set(`${page.path}#${id}`, ranks.size);
    });
  }
  const rank = ({ page, anchor }: Entry): number => ranks.get(`${page}#${anchor}`) ?? ranks.size;
  return entries.sort((a, b) => rank(a) - rank(b));
}

export function collectEntries(manual: Manual, ids: PageIds, diagnostics: Diagnostics): Entry[] {
  const { config, configFolder } = manual.source;
  const register = new EntryRegister(manual, ids);
  addDeclared(manual, register);
  if (config.entries.length === 0) addGuessed(manual, register);
  for (const [index, rule] of config.entries.entries()) {
    // Rules for a manual with editions also serve editions that lack the table.
    if (applyRule(rule, manual, register) > 0 || config.upstream) continue;
    const file = configFolder && join(configFolder, 'manual.yaml');
    const message = `entries[${index}] finds no ${rule.kind} in the manual`;
    diagnostics.report('entry-rule-unused', message, file ? { file } : undefined);
  }
  return inReadingOrder(register.all, manual.pages);
}
