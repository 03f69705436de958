import { rm } from 'node:fs/promises';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { AstroConfig, AstroIntegration, AstroIntegrationLogger } from 'astro';
import { publish } from '../files/folder.ts';
import { basePath } from '../site/addresses.ts';
import { buildSite } from '../site/build.ts';
import { filesIn, siteHandler } from '../site/static-files.ts';
import { Diagnostics, formatDiagnostic } from '../tree/diagnostics.ts';
import { describeFailures, hasFailures } from '../verify/index.ts';
import { gatherSite } from './build.ts';
import type { SiteContent } from './site-content.ts';

export interface TruemanOptions {
  /** As on the command line, from the Astro project's root. By default the project's manuals. */
  sources?: string[];
  /** Where the manuals stand in the Astro site. By default `manuals`. */
  path?: string;
  /** Whether to run the checks. By default they are run. */
  verify?: boolean;
  /** Whether to add the other editions that are at hand. By default they are added. */
  editions?: boolean;
  shells?: string[];
}

const LOG_LEVELS = { error: 'error', warning: 'warn', note: 'info' } as const;

/** Publishes manuals as a part of an Astro site. */
export default function trueman({ sources = [], path = 'manuals', ...options }: TruemanOptions = {}): AstroIntegration {
  let config: AstroConfig;
  const folder = decodeURIComponent(basePath(path));
  const servedAt = (): string => basePath(`${config.base}/${path}`);

  /** Whether all was well. */
  const build = async (out: string, logger: AstroIntegrationLogger): Promise<boolean> => {
    const diagnostics = new Diagnostics();
    const cwd = fileURLToPath(config.root);
    const log = (line: string): void => logger.info(line);
    const content = (await gatherSite(sources, { ...options, cwd, diagnostics, log, force: true })) as SiteContent;
    const base = config.site ? new URL(servedAt(), config.site).href : servedAt();
    await publish(out, (outDir) => buildSite({ ...content, outDir, base, diagnostics }));
    for (const diagnostic of diagnostics.all) logger[LOG_LEVELS[diagnostic.severity]](formatDiagnostic(diagnostic));
    if (hasFailures(content.report)) logger.error(describeFailures(content.report));
    logger.info(`${content.manuals.map(({ name }) => name).join(', ')} at ${servedAt()}`);
    return !diagnostics.hasErrors && !hasFailures(content.report);
  };

  return {
    name: 'trueman',
    hooks: {
      'astro:config:done': (done) => {
        config = done.config;
      },
      'astro:server:setup': async ({ server, logger }) => {
        // Astro also starts a server to read its content, which serves nothing.
        if (server.config.server.middlewareMode) return;
        const out = join(fileURLToPath(config.cacheDir), 'trueman', folder);
        await rm(out, { recursive: true, force: true });
        await build(out, logger);
        const handle = siteHandler({ files: filesIn(out), base: servedAt() });
        server.middlewares.use((request, response, next) => {
          const url = request.originalUrl ?? request.url ?? '';
          if (!`${url}/`.startsWith(servedAt()) || /^\/(?:@|node_modules\/)/.test(url)) return next();
          request.url = url;
          return handle(request, response);
        });
      },
      'astro:build:done': async ({ dir, logger }) => {
        if (await build(join(fileURLToPath(dir), folder), logger)) return;
        // The cause has been logged, and is not in this code.
        throw Object.assign(new Error('a manual has errors, or a check failed'), { stack: '' });
      },
    },
  };
}
