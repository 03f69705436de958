import type { Catalogue } from './kind.ts';

export const SITE_DIAGNOSTICS = {} as const satisfies Catalogue;
