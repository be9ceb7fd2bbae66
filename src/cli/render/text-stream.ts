import type { DocumentSyntax } from '../../markdown/syntax.js';
import type { Diagnostic } from '../../support/diagnostic.js';
import { hostSyntaxOf, namesDiagram } from '../files/syntax.js';
import { printableLines } from '../output/text.js';
import { drawText, type TextOptions } from './diagram.js';
import type { DocumentStream } from './document.js';
import { type Opening, openingOf } from './opening.js';

/** A text that has not shown what it is by this length waits for its end, and is not read again with each piece. */
const LONGEST_OPENING = 20_000;

/** Takes one input piece by piece, finds out whether it is a diagram or a document, and gives the text to show. */
export class TextStream {
  /** All that has arrived, with LF line ends. */
  text = '';
  private endsInReturn = false;
  private readonly syntax: DocumentSyntax | undefined;
  private opening: Opening | undefined;
  private document: DocumentStream | undefined;
  private found: Diagnostic[] = [];

  /** `options` is asked for each drawing, since a terminal's width may change. */
  constructor(
    private readonly name: string,
    private readonly options: () => TextOptions,
  ) {
    this.syntax = hostSyntaxOf(name, '');
    if (this.syntax) this.opening = 'document';
    else if (namesDiagram(name)) this.opening = 'diagram';
  }

  get isDocument(): boolean {
    return this.document !== undefined;
  }

  get diagrams(): number {
    return this.document?.diagrams ?? 1;
  }

  /** The output that this piece settles. */
  async push(given: string): Promise<string> {
    if (given === '') return '';
    const piece = (this.endsInReturn ? given.replace(/^\n/, '') : given).replace(/\r\n?/g, '\n');
    this.endsInReturn = given.endsWith('\r');
    const isEarly = this.text.length < LONGEST_OPENING;
    this.text += piece;
    if (this.document) return this.document.push(piece);
    if (isEarly && (this.opening ?? 'unlikely') === 'unlikely') this.opening = openingOf(this.text);
    return this.opening === 'document' ? (await this.openDocument()).push(this.text) : '';
  }

  /** The rest of the output. */
  async end(): Promise<string> {
    if (this.document) return this.document.end();
    const { name, text } = this;
    const isNamed = this.syntax !== undefined || namesDiagram(name);
    const opening = isNamed ? this.opening : openingOf(`${text}\n`);
    if (opening && opening !== 'document' && !hostSyntaxOf(name, text)) {
      const { content, diagnostics } = await drawText(text, this.options());
      const isSound = opening !== 'unlikely' || diagnostics.every(({ kind }) => kind === 'style');
      if ((content && isSound) || opening === 'diagram') {
        this.found = diagnostics;
        return content ? `${content}\n` : '';
      }
    }
    const document = await this.openDocument();
    return (await document.push(text)) + (await document.end());
  }

  /** The rest of the output for an input that was cut short: an unfinished line stands below its drawing, as text. */
  async cutShort(): Promise<string> {
    if (this.document) return this.document.cutShort();
    const drawing = await this.preview(false);
    const rest = drawing === '' ? this.text : this.text.slice(this.finishedLength());
    return rest.trim() === '' ? drawing : `${drawing}${printableLines(rest.trimEnd())}\n`;
  }

  /** The lines that would stand for an unfinished diagram, with or without the line that is arriving. May be empty. */
  async preview(withLastLine: boolean): Promise<string> {
    if (this.document) return this.document.preview(withLastLine);
    if (!this.opening || this.opening === 'unlikely') return '';
    const source = withLastLine ? this.text : this.text.slice(0, this.finishedLength());
    const { content } = await drawText(source, { ...this.options(), partial: true });
    return content ? `${content}\n` : '';
  }

  diagnostics(): Diagnostic[] {
    return this.document?.diagnostics() ?? this.found;
  }

  /** A whole diagram may stand on one line. */
  private finishedLength(): number {
    return Math.max(this.text.lastIndexOf('\n'), this.text.lastIndexOf(';')) + 1;
  }

  private async openDocument(): Promise<DocumentStream> {
    return (this.document = new (await import('./document.js')).DocumentStream(this.syntax, this.options));
  }
}
