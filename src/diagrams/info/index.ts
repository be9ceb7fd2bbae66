import { wrapLine } from '../../grid/wrap.js';
import { emptyScene } from '../../scene/geometry.js';
import { textAt } from '../../scene/parts.js';
import type { Scene } from '../../scene/scene.js';
import type { LayoutOptions } from '../diagram-type.js';
import type { Source } from '../syntax/source.js';
import { endLine, nextLine, readChartTitle } from '../syntax/values.js';

/** Our own version would change a committed drawing with each release. */
const STATEMENT = 'Drawn by ascfix: no Mermaid version';

export function parse(source: Source): null {
  source.skipBlank();
  source.eat(/showInfo(?![^\s%;])/y);
  while (nextLine(source)) {
    if (!readChartTitle(source)) source.expected('"title", "accTitle" or "accDescr"');
    endLine(source);
  }
  return null;
}

export function layout(_: null, { width }: LayoutOptions): Scene {
  return { ...emptyScene(), texts: wrapLine(STATEMENT, width).map((line, row) => textAt(0, row, line)) };
}
