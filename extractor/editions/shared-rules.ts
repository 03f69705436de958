import type { Source } from '../sources/source.ts';

/** A bare file takes the other side's rules for entries, so that both name their entries alike. */
export function withSharedRules(sources: readonly Source[]): Source[] {
  const described = sources.find(({ configFolder }) => configFolder !== undefined)?.config;
  return sources.map((source) => {
    if (!described || source.configFolder !== undefined) return source;
    const { entries, domain, rst, upstream } = described;
    return { ...source, config: { ...source.config, entries, domain, rst, upstream } };
  });
}
