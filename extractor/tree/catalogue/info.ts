import type { Catalogue } from './kind.ts';

export const INFO_DIAGNOSTICS = {} as const satisfies Catalogue;
