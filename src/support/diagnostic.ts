/** One finding about a text. `line` and `column` start at 1; columns count UTF-16 code units. */
export interface Diagnostic {
  rule: string;
  severity: 'error' | 'warning';
  /** A `fault` is what a reader sees as broken, on the page or in source that was meant to line up. `style` is taste. */
  kind: 'fault' | 'style';
  /** What was found, and what is expected. */
  message: string;
  line: number;
  column: number;
  /** Whether `fix` repairs it. */
  fixable: boolean;
}
