// A narrow wrap is for the layers that are short of room. This gives the others their longer lines back.
import { sumOf } from '../../../support/collections.js';
import type { Layering, Vertex } from '../layering.js';
import type { Spacing } from '../spacing.js';
import type { Measures } from './measure.js';

/** A layer is seldom centred on its neighbours, so it may not fill the whole width. */
const SHARE = 0.75;

/** `wider` are measures for greater wraps, the widest first. Undefined if no label gains. */
export function relieve(
  { layers }: Layering,
  narrow: Measures,
  wider: readonly Measures[],
  { nodeGap, lineGap }: Spacing,
  room: number,
): Measures | undefined {
  let mixed: Measures | undefined;
  for (const { vertices } of layers) {
    const breadthIn = (measures: Measures): number =>
      sumOf(vertices, (vertex) => {
        const breadth =
          vertex.before + 1 + vertex.after + widthIn(measures, vertex) - widthIn(narrow, vertex);
        return breadth + (vertex.length > 0 ? nodeGap : lineGap);
      });
    const chosen = wider.find((measures) => breadthIn(measures) <= SHARE * room);
    if (!chosen) continue;
    for (const vertex of vertices) {
      if (vertex.kind === 'wall' || !vertex.subject || widthIn(chosen, vertex) <= widthIn(narrow, vertex))
        continue;
      mixed ??= copyOf(narrow);
      const { place } = vertex.subject;
      if (vertex.kind === 'dummy') {
        mixed.labels[place] = chosen.labels[place];
        mixed.labelWidths[place] = chosen.labelWidths[place];
      } else if (vertex.kind === 'nested') mixed.nested[place] = chosen.nested[place];
      else {
        mixed.boxes[place] = chosen.boxes[place];
        if (vertex.subject.stack) mixed.stacks[place] = chosen.stacks[place];
      }
    }
  }
  return mixed;
}

/** Of a vertex's own text. */
function widthIn({ widths, labelWidths }: Measures, { kind, subject }: Vertex): number {
  if (kind === 'node' || kind === 'nested') return widths[subject.place];
  return kind === 'dummy' && subject ? labelWidths[subject.place] : 0;
}

function copyOf(measures: Measures): Measures {
  const { boxes, nested, stacks, labels, labelWidths } = measures;
  return {
    ...measures,
    boxes: [...boxes],
    nested: [...nested],
    stacks: [...stacks],
    labels: [...labels],
    labelWidths: [...labelWidths],
  };
}
