import { type EmbeddedBlock, findMermaidBlocks } from '../../markdown/embedded-blocks.js';
import { placeInFile } from '../../markdown/place-in-file.js';
import { isMarkdown, type DocumentSyntax } from '../../markdown/syntax.js';
import type { Diagnostic } from '../../support/diagnostic.js';
import { ASCIIDOC_MERMAID, hostSyntaxOf } from '../files/syntax.js';
import { printableLines } from '../output/text.js';
import { drawText, type TextOptions } from './diagram.js';
import { FenceFinder, looksLikeOpener, mayBecomeFence } from './fence-finder.js';
import { YAML_LINE } from './opening.js';

const TAB_STOP = 8;
const ASCIIDOC_OPENERS = ['[mermaid', '[source,mermaid', '[source, mermaid'];
/** A line that is held back at this length waits for its end, and is not looked at again with each piece. */
const LONG_LINE = 2000;

/** A prefix holds only spaces, tabs and quote marks. */
function prefixWidth(prefix: string): number {
  return [...prefix].reduce((cells, mark) => cells + (mark === '\t' ? TAB_STOP - (cells % TAB_STOP) : 1), 0);
}

/**
 * Takes a document with LF line ends piece by piece, and gives it back with each Mermaid block replaced by its drawing.
 * A block that cannot be drawn stays. Only whole lines decide anything, so it does not matter where the pieces are cut.
 */
export class DocumentStream {
  diagrams = 0;
  private readonly findings: { line: number; diagnostics: Diagnostic[] }[] = [];
  private text = '';
  private finder: FenceFinder;
  /** The line that is arriving, its number and its offset. */
  private line = '';
  private number = 1;
  private offset = 0;
  private isLineShown = false;
  /** The lines of the Mermaid fence that is open. */
  private fenced: string[] = [];
  /** The line that would close the front matter, while the text may be in it. */
  private frontMatterCloser: string | undefined;
  /** From this offset on, the text cannot be read without knowing the rest. */
  private heldFrom: number | undefined;

  /** Without a syntax, the text is Markdown unless its first block is AsciiDoc's. */
  constructor(
    private readonly syntax: DocumentSyntax | undefined,
    private readonly options: () => TextOptions,
  ) {
    this.finder = this.newFinder();
    if (syntax && !isMarkdown(syntax)) this.heldFrom = 0;
  }

  /** The output that this piece settles. */
  async push(piece: string): Promise<string> {
    this.text += piece;
    const parts = piece.split('\n');
    let output = '';
    for (const [index, part] of parts.entries()) {
      const isLong = this.line.length > LONG_LINE;
      this.line += part;
      if (this.isLineShown) output += printableLines(part);
      if (index < parts.length - 1) output += await this.endLine();
      else if (!this.isLineShown && !isLong && this.isProse(this.line)) {
        output += printableLines(this.line);
        this.isLineShown = true;
      }
    }
    return output;
  }

  /** The rest of the output. */
  async end(): Promise<string> {
    let output = this.line === '' ? '' : await this.push('\n');
    if (this.fenced.length > 0) output += await this.closeFence();
    const { heldFrom, text } = this;
    if (heldFrom === undefined) return output;
    let copied = heldFrom;
    for (const block of this.allBlocks().filter(({ start }) => start >= heldFrom)) {
      const drawing = await this.drawForGood(block);
      if (!drawing) continue;
      output += printableLines(text.slice(copied, block.start)) + drawing;
      copied = block.end;
    }
    return output + printableLines(text.slice(copied));
  }

  /** What stands for an open fence in a text that was cut short; else the same as `end`. */
  async cutShort(): Promise<string> {
    const drawing = await this.preview(false);
    if (drawing === '') return this.end();
    return mayBecomeFence(this.line) ? drawing : `${drawing}${printableLines(this.line)}\n`;
  }

  /** The lines that would stand for the open fence, with or without the line that is arriving. May be empty. */
  async preview(withLastLine: boolean): Promise<string> {
    if (this.fenced.length === 0) return '';
    const last = withLastLine && !mayBecomeFence(this.line) ? [this.line] : [];
    const block = this.finder.blockOf([...this.fenced, ...last, '']);
    // The library takes a last line without a line end for a half-written one.
    const source = last.length > 0 ? block.source : `${block.source}\n`;
    const { drawing } = await this.draw({ ...block, source }, true);
    return drawing && `${printableLines(this.fenced[0].slice(0, block.start))}${drawing}\n`;
  }

  /** What was found in the blocks that no ignore marker covers. */
  diagnostics(): Diagnostic[] {
    const blocks = this.findings.length > 0 ? this.allBlocks() : [];
    const ignored = new Set(blocks.filter((block) => block.ignored).map(({ line }) => line));
    return this.findings.flatMap(({ line, diagnostics }) => (ignored.has(line) ? [] : diagnostics));
  }

  private newFinder(): FenceFinder {
    return new FenceFinder(this.syntax === 'mdx' ? 'mdx' : 'markdown');
  }

  private allBlocks(): EmbeddedBlock[] {
    return findMermaidBlocks(this.text, this.syntax ?? hostSyntaxOf('', this.text) ?? 'markdown');
  }

  private get mayBeAsciidoc(): boolean {
    return this.syntax === undefined && this.diagrams === 0;
  }

  private isProse(start: string): boolean {
    if (this.heldFrom !== undefined || this.fenced.length > 0 || mayBecomeFence(start)) return false;
    const isOpener = (opener: string): boolean => opener.startsWith(start.slice(0, opener.length));
    return !this.mayBeAsciidoc || !ASCIIDOC_OPENERS.some(isOpener);
  }

  private async endLine(): Promise<string> {
    const { line, isLineShown } = this;
    let output = '';
    const place = this.fenced.length > 0 ? this.finder.placeOf(line) : undefined;
    if (place === 'outside') output += await this.closeFence();
    if (place === 'inside' || place === 'closer') this.fenced.push(line);
    else output += this.readOutsideFence(line, isLineShown);
    this.number++;
    if (place === 'closer') output += await this.closeFence();
    this.offset += line.length + 1;
    this.line = '';
    this.isLineShown = false;
    return output;
  }

  private readOutsideFence(line: string, isShown: boolean): string {
    if (this.number === 1) this.frontMatterCloser = /^(---|\+\+\+)[ \t]*$/.exec(line)?.[1];
    else if (line.trimEnd() === this.frontMatterCloser && isMarkdown(this.syntax ?? 'markdown')) {
      const released = this.text.slice(this.heldFrom ?? this.offset, this.offset);
      [this.frontMatterCloser, this.heldFrom, this.finder] = [undefined, undefined, this.newFinder()];
      return printableLines(`${released}${isShown ? '' : line}\n`);
    } else if (this.frontMatterCloser === '---' && !YAML_LINE.test(line)) this.frontMatterCloser = undefined;
    const isInDoubt =
      (this.frontMatterCloser !== undefined && looksLikeOpener(line)) ||
      (this.mayBeAsciidoc && ASCIIDOC_MERMAID.test(line));
    if (isInDoubt) this.heldFrom ??= this.offset;
    if (this.heldFrom !== undefined) return '';
    if (!this.finder.opens(line)) return isShown ? '\n' : `${printableLines(line)}\n`;
    this.fenced = [line];
    return '';
  }

  private async closeFence(): Promise<string> {
    const source = `${this.fenced.join('\n')}\n`;
    const block = this.finder.blockOf([...this.fenced, '']);
    const drawing = await this.drawForGood({ ...block, line: this.number - this.fenced.length + 1 });
    this.fenced = [];
    this.finder.close();
    if (!drawing) return printableLines(source);
    return printableLines(source.slice(0, block.start)) + drawing + printableLines(source.slice(block.end));
  }

  private async drawForGood(block: EmbeddedBlock): Promise<string> {
    const { drawing, diagnostics } = await this.draw(block, false);
    this.diagrams++;
    if (diagnostics.length > 0)
      this.findings.push({
        line: block.line,
        diagnostics: diagnostics.map((each) => placeInFile(each, block)),
      });
    return drawing;
  }

  private async draw(
    { source, prefix }: EmbeddedBlock,
    partial: boolean,
  ): Promise<{ drawing: string; diagnostics: Diagnostic[] }> {
    const options = this.options();
    const width = Math.max(1, options.width - prefixWidth(prefix));
    const { content = '', diagnostics } = await drawText(source, { ...options, width, partial });
    const rows = content.split('\n').map((row, index) => (index === 0 ? row : (prefix + row).trimEnd()));
    return { drawing: rows.join('\n'), diagnostics };
  }
}
