import { findForSite, readForSite } from '../../extractor/pipeline/build.ts';
import { LiveSite } from '../../extractor/pipeline/live.ts';
import { Diagnostics } from '../../extractor/tree/diagnostics.ts';

/** The site of the project in `cwd` as `serve` first shows it, with no check run. */
export async function liveSiteOf(cwd: string, options = {}, earlier?: LiveSite) {
  const settings = { cwd, out: `${cwd}/out`, sandbox: false, jobs: 1, diagnostics: new Diagnostics(), ...options };
  const { manuals } = await readForSite(await findForSite([], settings), settings.diagnostics);
  return new LiveSite(manuals, settings, earlier?.content);
}
