import type { DialectName } from '../markdown/dialects/dialect.js';
import type { Syntax } from '../markdown/syntax.js';
import { RULES } from './index.js';
import { LIBRARY_MODES } from './modes.js';

type LibraryRule = Extract<(typeof RULES)[number], { mode: keyof typeof LIBRARY_MODES }>;

/** The keys of the library's `rules` option. */
export const RULE_NAMES = RULES.filter((rule): rule is LibraryRule => rule.mode in LIBRARY_MODES).map(
  ({ name }) => name,
);

/** The values of the `rules` option. */
export const RULE_LEVELS = [true, false, 'error', 'warn', 'off'] as const;
export type RuleLevel = (typeof RULE_LEVELS)[number];

export interface FixOptions {
  /** `safe` (the default) repairs tables and lists; `diagram` repairs drawings too. */
  mode?: 'safe' | 'diagram';
  /** Report and repair faults alone, in the style that the text has. No other option brings style back. Default: false. */
  minimal?: boolean;
  /** Also repair code fences. Default: false. */
  fences?: boolean;
  /** Also check and repair Mermaid diagrams. Default: false, unless `syntax` is `mermaid`. */
  mermaid?: boolean;
  /** Leave deeply nested and overlapping boxes as they are. Default: true. */
  conservative?: boolean;
  /** The depth of nested boxes from which conservative mode leaves a drawing. Default: 3. */
  conservativeDepth?: number;
  /** Repair drawings inside code fences. Default: true. */
  fencedDiagrams?: boolean;
  /** Default: `markdown`. `text`, `asciidoc` and `rst` have no table, list or fence rules. `mermaid` is one diagram. */
  syntax?: Syntax;
  /** The Markdown that the text is written for. Default: `auto`, which goes by the signs in the text. */
  dialect?: DialectName | 'auto';
  /** Default: `-`. */
  bullet?: '-' | '*' | '+';
  /** Default: `aligned`. */
  tableStyle?: 'aligned' | 'compact';
  /** Turns on `box-width`, `connector-centering` and `box-margin`, which change sound drawings. */
  normalize?: boolean;
  /** Converts the strokes of every drawing. Default: each keeps its own. */
  style?: 'ascii' | 'single' | 'rounded' | 'double';
  /** The cells that characters such as `→` take: 2 on East Asian terminals. Default: 1. */
  ambiguousWidth?: 1 | 2;
  /**
   * `false` and `off` turn a rule off. The others turn on a rule that is off by default, within its mode.
   * Under `warn` it only warns and repairs nothing. Under `error` even what it cannot repair is an error.
   */
  rules?: Partial<Record<LibraryRule['name'], RuleLevel>>;
}

/** The command's `rules` may name any rule. */
export type RunOptions = Omit<FixOptions, 'rules'> & { rules?: Partial<Record<string, RuleLevel>> };
