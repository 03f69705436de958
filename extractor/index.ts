export { diffManuals, type ManualDiff } from './editions/diff.ts';
export { findEntries } from './link/find-entry.ts';
export type { Entry, IndexItem, Location, Manual, Page } from './link/manual.ts';
export * from './pipeline/library.ts';
export * from './pipeline/plugins.ts';
// This brings the table of readers, which defines the type, into the published declarations.
export type { InputFormat } from './readers/index.ts';
export type { Source } from './sources/source.ts';
export { type Diagnostic, Diagnostics, formatDiagnostic, TruemanError } from './tree/diagnostics.ts';
export type * from './tree/nodes.ts';
export type { Position } from './tree/position.ts';
export { textOf } from './tree/text.ts';
export type { CheckKind, Evidence, Omission, Report, Result, Status } from './verify/result.ts';
export type { OutputFormat } from './writers/index.ts';
