import { isReworded, withNewWordings } from '../checks/accept.ts';
import { describeOutdated } from '../checks/citations.ts';
import { collectManual } from '../checks/index.ts';
import { writeAtomically } from '../files/write.ts';
import { loadManuals } from '../pipeline/load.ts';
import { Diagnostics } from '../tree/diagnostics.ts';
import { shellVersion } from '../verify/index.ts';
import { RUNNERS } from '../verify/programs/index.ts';
import { log, shortPath, withDiagnostics } from './output.ts';

export function acceptCommand(specs: string[]): Promise<number> {
  return withDiagnostics(async (diagnostics) => {
    const manuals = await loadManuals(specs, { diagnostics, log, shellVersion });
    // A sentence may only seem to be gone from a manual that was not read whole.
    if (diagnostics.hasErrors) return 1;
    const found = new Diagnostics();
    const citations = manuals.flatMap((manual) =>
      collectManual(manual, { runners: RUNNERS, diagnostics: found }).citations.map((citation) => ({
        ...citation,
        manual,
      })),
    );
    for (const each of found.all) if (!each.code.endsWith('-outdated')) diagnostics.add(each);
    writeAtomically(withNewWordings(citations, diagnostics));
    const outdated = citations.filter(({ isOutdated }) => isOutdated);
    for (const citation of outdated) {
      const { file, line, id, nearest } = citation;
      if (nearest && isReworded(citation)) {
        console.log(`${shortPath(file)}:${line}: ${id} is now ${nearest.sentence.id}: ${nearest.sentence.text}`);
      } else diagnostics.report('citation-outdated', `not accepted: ${describeOutdated(citation)}`, citation);
    }
    if (outdated.length === 0) console.log('No cited sentence has changed.');
    return diagnostics.hasErrors ? 1 : 0;
  });
}
