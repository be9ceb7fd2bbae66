import type { Document } from '../document.js';
import type { MarkdownBlock } from '../scanner/block.js';
import { lineIn } from '../scanner/containers.js';
import { cellsBetween, pipesOf } from '../scanner/table-row.js';
import { type EnclosedPipe, enclosedPipes } from './enclosed-pipes.js';

export interface TableRow {
  line: number;
  /** The index of its first character. */
  index: number;
  /** The columns from its container's content to that character. */
  indent: number;
  text: string;
  /** As its author meant them: an enclosed pipe parts none. */
  cells: string[];
  enclosed: readonly EnclosedPipe[];
  /** Whether two borders touch, as in `| wide ||`. To MultiMarkdown and its kin, that cell spans columns. */
  hasColumnSpan: boolean;
}

export function readRow(document: Document, block: MarkdownBlock, line: number): TableRow {
  const { next: index, indent, content: text } = lineIn(document, block, line);
  const pipes = pipesOf(text);
  const enclosed = enclosedPipes(text, pipes);
  const borders = without(pipes, enclosed);
  const cells = cellsBetween(text, borders);
  return { line, index, indent, text, cells, enclosed, hasColumnSpan: hasColumnSpan(text, borders) };
}

/** Empty cells at the start of a row have no cell to extend. */
function hasColumnSpan(text: string, borders: readonly number[]): boolean {
  if (!text.includes('||')) return false;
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
