import type { Catalogue } from './kind.ts';

export const RST_DIAGNOSTICS = {} as const satisfies Catalogue;
