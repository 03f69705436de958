import { type Diagnostics, TruemanError } from '../tree/diagnostics.ts';
import type { SearchContext } from './at-hand.ts';
import { everyEditionAtHand, followChain } from './chain.ts';
import { standInFor } from './editions.ts';
import { configFileIn, describe } from './project.ts';
import { Remote } from './remote.ts';
import type { Source, Use } from './source.ts';
import { type Request, SpecReader } from './spec.ts';

export interface ResolveOptions {
  cwd?: string;
  env?: NodeJS.ProcessEnv;
  diagnostics: Diagnostics;
  /** The version of the shell under test, such as `5.2.15`, which picks the default edition; or a way to ask for it. */
  shellVersion?: string | (() => Promise<string | undefined>);
  /** Takes lines for the terminal: a download's progress, and where each manual came from. */
  log?: (line: string) => void;
  /** remark plugins to run on each manual as it is read. A string is a file or a package, as for `--use`. */
  use?: Use['plugins'];
}

interface FetchOptions extends ResolveOptions {
  allEditions?: boolean;
}

function searchContextOf({ cwd = process.cwd(), env = process.env, diagnostics }: ResolveOptions): SearchContext {
  return { cwd, env, diagnostics };
}

/** "bash 5.2: from the cache (…)". */
export function originLine({ name, edition, origin, config }: Source): string {
  const standIn = standInFor(edition, config.upstream);
  const note = standIn === undefined ? '' : `, checked as ${standIn}, the nearest known edition`;
  return `${edition ? `${name} ${edition}` : name}: from ${origin.description}${note}`;
}

/** Finds each request's text. One that no step serves goes to `onUnavailable`. */
async function serve(
  requests: Request[],
  options: ResolveOptions & { preferRelease?: boolean },
  onUnavailable: (error: TruemanError) => void,
): Promise<Source[]> {
  const { preferRelease, shellVersion: given, log = () => {} } = options;
  const ask = typeof given === 'function' ? given : async () => given;
  const shellVersion = requests.some((request) => 'copies' in request) ? await ask() : undefined;
  const remote = new Remote(searchContextOf(options), log);
  const sources: Source[] = [];
  try {
    for (const request of requests) {
      try {
        const source =
          'source' in request
            ? request.source
            : await followChain(request.copies, remote, { edition: request.edition, shellVersion, preferRelease });
        if (sources.some(({ name, path }) => name === source.name && path === source.path)) continue;
        sources.push(options.use ? { ...source, use: { plugins: options.use, cwd: options.cwd } } : source);
      } catch (error) {
        if (!(error instanceof TruemanError) || error.diagnostic.code !== 'source-unavailable') throw error;
        onUnavailable(error);
      }
    }
  } finally {
    remote.close();
  }
  return sources;
}

/**
 * The manuals that the SOURCE arguments name, with absolute paths. One that was named and cannot be had is an error.
 * With no arguments it is left out with a warning, and trueman's own manual stands in if nothing else is left.
 */
export async function resolveSources(specs: readonly string[], options: ResolveOptions): Promise<Source[]> {
  const reader = new SpecReader(searchContextOf(options));
  const onUnavailable = (error: TruemanError): void => {
    if (specs.length > 0) throw error;
    options.diagnostics.report('source-left-out', error.message);
  };
  const sources = await serve(reader.readAll(specs), options, onUnavailable);
  for (const source of sources) {
    const { origin, edition, config } = source;
    if (origin.kind !== 'path' || standInFor(edition, config.upstream)) options.log?.(originLine(source));
  }
  return sources.length > 0 ? sources : serve(reader.ownManual(), options, onUnavailable);
}

/** Gets the manuals onto this machine. Each that cannot be had is reported as an error, and the rest go on. */
export async function fetchSources(specs: readonly string[], options: FetchOptions): Promise<Source[]> {
  const asked = new SpecReader(searchContextOf(options)).readAll(specs);
  const requests = asked.flatMap((request): Request[] =>
    options.allEditions && 'copies' in request
      ? request.copies.upstream.editions.map(({ edition }) => ({ ...request, edition }))
      : [request],
  );
  return serve(requests, { ...options, preferRelease: true }, (error) => options.diagnostics.add(error.diagnostic));
}

/** The editions of a manual that need no download, oldest first. A manual with no `upstream` has none. */
export async function editionsAtHand(manual: string | Source, options: ResolveOptions): Promise<Source[]> {
  const reader = new SpecReader(searchContextOf(options));
  if (typeof manual === 'string') {
    return reader.read(manual).flatMap((request) => ('copies' in request ? everyEditionAtHand(request.copies) : []));
  }
  const file = manual.config.upstream && manual.configFolder && configFileIn(manual.configFolder);
  const copies = file ? reader.copiesOf(describe(file, options.diagnostics)) : undefined;
  return copies ? everyEditionAtHand(copies) : [];
}
