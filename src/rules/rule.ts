import type { AmbiguousWidth } from '../grid/width.js';
import type { Dialect } from '../markdown/dialects/dialect.js';
import type { Document } from '../markdown/document.js';
import type * as diagramTools from './diagram-tools.js';
import type { Remember } from './memory.js';
import type { Mode } from './modes.js';
import type { Kind, Report } from './report.js';

/**
 * The rules of a stage see the same text, and run only once the stages before have nothing left to repair.
 * So what changes the structure comes first, and what changes only the look comes last.
 */
export const STAGES = ['fences', 'structure', 'cells', 'mermaid', 'appearance', 'markers'] as const;

export interface Rule<Name extends string = string, In extends Mode = Mode> {
  /** As diagnostics and the `rules` option spell it. */
  name: Name;
  /** What a sound text is like, in one sentence. */
  summary: string;
  /** Markdown for the manual: what the rule does, and what it leaves. */
  explanation: string;
  /** The lines of a document that breaks the rule, and of the same document repaired, by the rule or by hand. */
  before: readonly string[];
  after: readonly string[];
  /** What to do about a finding. Default: the advice of its mode. */
  help?: string;
  /** Of its findings, unless one says otherwise. */
  kind: Kind;
  /** When it runs. */
  mode: In;
  stage: (typeof STAGES)[number];
  /** Rules that share a check get one call of it between them. */
  check: (document: Document, context: RuleContext) => Iterable<Report>;
  /** What it reports under the command's `--check` while its mode is off. It sees the text once, as it was given. */
  checkInput?: Rule['check'];
  /** A rule whose finding on the same line says the same, so that this one's warning is dropped. */
  repeats?: string;
}

/** What a caller lends to a run. The rules for markers and Mermaid do nothing without it. */
export interface Host {
  /** Loaded only for a text that needs them, as they hold every diagram type. */
  diagrams?: typeof diagramTools;
  /** Gives the text of the file that a marker names, or throws an error that says why not. */
  readFile?: (path: string) => string;
  /** Whether to ask the rules for their `checkInput`. */
  validates?: boolean;
  /** Keeps work from one run to the next, which must have the same options. */
  remember?: Remember;
  /** For a section of a document: the dialect of the whole. */
  dialect?: Dialect;
  /** Whether nobody looks at the `kind` of a finding. One that takes work to tell is then left as its rule's. */
  ignoresKinds?: boolean;
}

/** The options of one run, with every default filled in. */
export interface RuleContext extends Omit<Host, 'dialect'> {
  /** The rules that are on. */
  rules: readonly Rule[];
  /** Whether faults alone count. Findings of style are then dropped, with their edits. */
  minimal: boolean;
  bullet: '-' | '*' | '+';
  tableStyle: 'aligned' | 'compact';
  fencedDiagrams: boolean;
  /** Undefined outside conservative mode. */
  conservativeDepth: number | undefined;
  style: 'ascii' | 'single' | 'rounded' | 'double' | undefined;
  ambiguousWidth: AmbiguousWidth;
  /** Each round of a run meets the same drawings and diagrams again. */
  remember: Remember;
}

/** Keeps the name and the mode as literal types, from which the keys of the `rules` option follow. */
export function defineRule<const Name extends string, const In extends Mode>(
  rule: Rule<Name, In>,
): Rule<Name, In> {
  return rule;
}
