import type { Document } from '../document.js';
import type { MarkdownBlock } from '../scanner/block.js';
import { lineIn } from '../scanner/containers.js';
import { cellsBetween, countCells, pipesOf } from '../scanner/table-row.js';
import { type EnclosedPipe, enclosedPipes } from './enclosed-pipes.js';

export class TableRow {
  /** The index of its first character. */
  readonly index: number;
  /** The columns from its container's content to that character. */
  readonly indent: number;
  readonly text: string;
  readonly enclosed: readonly EnclosedPipe[];
  /** Whether two borders touch, as in `| wide ||`. To MultiMarkdown and its kin, that cell spans columns. */
  readonly hasColumnSpan: boolean;
  /** The length of `cells`. Most checks need no more, which spares cutting them out. */
  cellCount: number;
  private knownCells: string[] | undefined = undefined;

  constructor(
    document: Document,
    block: MarkdownBlock,
    readonly line: number,
  ) {
    const cursor = lineIn(document, block, line);
    const text = cursor.content;
    const pipes = pipesOf(text);
    this.index = cursor.next;
    this.indent = cursor.indent;
    this.text = text;
    this.enclosed = enclosedPipes(text, pipes);
    const borders = without(pipes, this.enclosed);
    this.hasColumnSpan = hasColumnSpan(text, borders);
    this.cellCount = countCells(text, borders);
  }

  /** As its author meant them: an enclosed pipe parts none. */
  get cells(): readonly string[] {
    return (this.knownCells ??= cellsBetween(this.text, bordersOf(this)));
  }

  /** Takes the pipe at its start for the end of an empty cell. */
  addEmptyFirstCell(): void {
    this.knownCells = ['', ...this.cells];
    this.cellCount++;
  }
}

/** Empty cells at the start of a row have no cell to extend. */
function hasColumnSpan(text: string, borders: readonly number[]): boolean {
  let touches = false;
  for (let at = 1; at < borders.length; at++) touches ||= borders[at] === borders[at - 1] + 1;
  if (!touches) return false;
  const firstText = text.search(/[^| \t]/);
  return firstText >= 0 && borders.some((pipe, at) => pipe > firstText && borders[at + 1] === pipe + 1);
}

function without(pipes: readonly number[], enclosed: readonly EnclosedPipe[]): readonly number[] {
  if (enclosed.length === 0) return pipes;
  const hidden = new Set(enclosed.map(({ index }) => index));
  return pipes.filter((pipe) => !hidden.has(pipe));
}

/** The indexes of the pipes that part a row's cells. */
export function bordersOf({ text, enclosed }: TableRow): readonly number[] {
  return without(pipesOf(text), enclosed);
}

export function offsetOfRow({ starts }: Document, { line, index }: TableRow): number {
  return starts[line] + index;
}

export function endsWithPipe(text: string): boolean {
  return text.trimEnd().length - 1 === pipesOf(text).at(-1);
}
