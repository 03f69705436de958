export type Severity = 'error' | 'warning' | 'note';

export interface DiagnosticKind {
  severity: Severity;
  /** Whether the input is wrong, or is right but asks for what trueman or this machine cannot do. */
  cause: 'wrong' | 'unsupported';
  /** One sentence for the docs. */
  meaning: string;
}

export type Catalogue = Record<string, DiagnosticKind>;
