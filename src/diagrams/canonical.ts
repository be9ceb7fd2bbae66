// Canonical Mermaid: each type prints its own statements, and this file adds what all types share.
import type { Diagnostic } from '../support/diagnostic.js';
import { printable } from '../support/printable.js';
import { DiagramError } from './diagram-error.js';
import type { Diagram, DiagramType, TypeModule } from './diagram-type.js';
import { findType } from './find-type.js';
import type { FocusOptions } from './neighbourhood.js';
import { quote } from './syntax/cursor.js';
import type { Label } from './syntax/labels/label.js';
import { escapeInYaml, indented, labelText } from './syntax/print/text.js';
import { openSource } from './syntax/source.js';
import { DIAGRAM_TYPES, loadType } from './types.js';

/** Ends the loop of `printCanonical` if the text never settles. */
const MAX_PASSES = 5;
/** Refusals name these types first, and then the others in the order of `DIAGRAM_TYPES`. */
const LISTED_FIRST = ['flowchart', 'state', 'class'];

/** What any type of diagram may have besides its statements. */
export interface DiagramHeading {
  readonly title: Label;
  readonly accTitle?: string;
  readonly accDescr?: string;
  /** The front matter, less its title. */
  readonly config: string;
  readonly directives: readonly string[];
}

export interface ReadOptions {
  /** Told of each slip in Mermaid source that Mermaid itself would refuse. */
  onWarning?: (warning: Diagnostic) => void;
}

type Having<Key extends keyof TypeModule> = DiagramType & Required<Pick<TypeModule, Key>>;
/** A whole source as data. */
export type HeadedDiagram<Type = DiagramType> = Diagram<Type> & { heading: DiagramHeading };
type PrintableDiagram = HeadedDiagram<Pick<Having<'print'>, 'print'>>;

function typesWith<Key extends keyof TypeModule>(...keys: Key[]): Having<Key>[] {
  return DIAGRAM_TYPES.map(loadType).filter((type): type is Having<Key> => keys.every((key) => key in type));
}

export function toCanonical(text: string, options: ReadOptions = {}): string {
  return printCanonical(readPrintable(text, options));
}

/** The canonical source of one neighbourhood of the diagram. */
export function focusMermaid(text: string, options: FocusOptions & ReadOptions): string {
  const { type, model, heading } = readMermaid(
    text,
    typesWith('print', 'focus'),
    'which cannot be focused',
    options,
  );
  return printCanonical({ type, model: type.focus(model, options), heading });
}

/** Parses source of one of the `accepted` types. `refusal` says what is wrong with any other type. */
export function readMermaid<Type extends DiagramType>(
  text: string,
  accepted: readonly Type[],
  refusal: string,
  { onWarning }: ReadOptions,
  takesEmbedded = true,
): HeadedDiagram<Type> {
  const source = openSource(text);
  const found = findType(source);
  // In a type that has a printer, a syntax error comes before the refusal.
  const model = found?.print && found.parse(source);
  const type = accepted.find((each) => each === found);
  if (!type) {
    const expected = [...new Set([...LISTED_FIRST, ...accepted.map(({ name }) => name)])].join(', ');
    const message = `Found a ${quote(source.keyword)} diagram, ${refusal}; expected one of: ${expected}`;
    return source.fail(message, source.keywordOffset);
  }
  if (!takesEmbedded && source.embedded.length > 0)
    source.fail(`Found an embedded diagram, ${refusal}; expected plain nodes`, source.embedded[0].offset);
  for (const warning of source.warnings) onWarning?.(warning);
  const { title, accTitle, accDescr, config, directives } = source;
  return { type, model, heading: { title, accTitle, accDescr, config, directives } };
}

function readPrintable(text: string, options: ReadOptions = {}): PrintableDiagram {
  return readMermaid(text, typesWith('print'), 'which has no canonical form yet', options);
}

/**
 * Has no final newline. Where Mermaid cannot keep a model's order or names, the text is parsed and printed
 * again, until that changes nothing.
 */
export function printCanonical(diagram: PrintableDiagram): string {
  let text = print(diagram);
  for (let pass = 1; pass < MAX_PASSES; pass++) {
    const again = reprint(text);
    if (again === text) break;
    text = again;
  }
  return text;
}

/** Printed source can exceed a limit of the parser, at a line that the user has never seen. */
function reprint(text: string): string {
  try {
    return print(readPrintable(text));
  } catch (error) {
    throw error instanceof DiagramError ? new DiagramError(`As Mermaid: ${error.message}`, 1, 1) : error;
  }
}

function print({ type, model, heading }: PrintableDiagram): string {
  const { header, statements } = type.print(model);
  return [...preamble(heading), header, ...indented([...accessibility(heading), ...statements])].join('\n');
}

function preamble({ title, config, directives }: DiagramHeading): string[] {
  const frontMatter = [
    ...(title.length > 0 ? [`title: "${labelText(title, escapeInYaml, false)}"`] : []),
    ...(config ? config.split('\n').map(printable) : []),
  ];
  return [
    ...(frontMatter.length > 0 ? ['---', ...frontMatter, '---'] : []),
    ...directives.map((directive) => `%%{${linesOf(directive).join(' ')}}%%`),
  ];
}

/** `accTitle` and `accDescr` take no entity codes, so `%%` gets a space, and `}` rules out the block form. */
function accessibility({ accTitle = '', accDescr = '' }: DiagramHeading): string[] {
  const [title, description] = [accTitle, accDescr].map((text) => linesOf(text.replace(/%(?=%)/g, '% ')));
  const isBlock = description.length > 1 && !accDescr.includes('}');
  return [
    ...(title.length > 0 ? [`accTitle: ${title.join(' ')}`] : []),
    ...(isBlock ? ['accDescr {', ...indented(description), '}'] : []),
    ...(!isBlock && description.length > 0 ? [`accDescr: ${description.join(' ')}`] : []),
  ];
}

function linesOf(text: string): string[] {
  return text
    .split('\n')
    .map((line) => printable(line).trim())
    .filter(Boolean);
}
