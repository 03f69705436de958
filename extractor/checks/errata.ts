import { errataSchema } from '../config/checks.ts';
import type { Manual } from '../link/manual.ts';
import type { Diagnostics } from '../tree/diagnostics.ts';
import { Groups } from '../tree/groups.ts';
import type { Erratum, RunnableCheck } from './check.ts';
import { isHeldToWording } from './citations.ts';
import { isUnlistedEdition, readItems } from './data-files.ts';

/** Gives each check the erratum that names it. */
export function attachErrata(manual: Manual, checks: RunnableCheck[], diagnostics: Diagnostics): void {
  const byId = new Map(checks.map((check) => [check.id, check]));
  const isBorrowed = isUnlistedEdition(manual);
  for (const { item, file, line } of readItems(manual, 'errata', errataSchema, diagnostics)) {
    const { note, actual, editions, since, until } = item;
    const named = item.check.flatMap((id) => byId.get(`${manual.name}/${id}`) ?? []);
    // An edition that lacks an addition's sentences may lack the addition too.
    const mayBeAbsent = !isHeldToWording(manual) && item.check.every((id) => id.startsWith('addition/'));
    if (named.length === 0 && !mayBeAbsent && !isBorrowed) {
      const name = [manual.name, manual.edition].filter(Boolean).join(' ');
      diagnostics.report('check-unbound', `this erratum names no check of ${name}: ${item.check[0]}`, { file, line });
    }
    for (const check of named) {
      if (check.erratum) {
        const message = `${check.id} already has an erratum, on line ${check.erratum.line}`;
        diagnostics.report('check-invalid', message, { file, line });
      }
      check.erratum ??= { note: note.trim(), actual, editions, since, until, isBorrowed, file, line };
    }
  }
}

/** The errata of all editions, by the ids of their checks. */
export function everyErratum(manual: Manual, diagnostics: Diagnostics): Groups<string, Erratum> {
  const byId = new Groups<string, Erratum>();
  const ofNoEdition = { ...manual, edition: undefined };
  for (const { item, file, line } of readItems(ofNoEdition, 'errata', errataSchema, diagnostics)) {
    const erratum = { ...item, file, line };
    for (const id of item.check) byId.add(`${manual.name}/${id}`, erratum);
  }
  return byId;
}
