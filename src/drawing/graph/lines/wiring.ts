// Links the cells of the connectors into a graph, and notes where its lines end: at a shape or in text.
import { ALL_ARMS, type Arms, HORIZONTAL, oppositeArm, VERTICAL } from '../../../grid/strokes.js';
import { getOrThrow } from '../../../support/collections.js';
import { axisOf, EACH_ARM } from '../../read/directions.js';
import type { DrawnNode, DrawnMarker } from '../graph.js';
import type { DrawnPhrase } from '../text/phrases.js';
import { type DrawingParts, probe } from './probe.js';
import type { Wire } from './wires.js';

/** A line's way through one cell. A cross has two. */
export interface WireVertex {
  wire: Wire;
  links: WireVertex[];
  /** The texts that label the line here. */
  captions: DrawnPhrase[][];
}

/** Where a line stops, and the way it runs there. */
interface LineStop {
  vertex: WireVertex;
  facing: Arms;
  marker: DrawnMarker | undefined;
}

export interface LineEnd extends LineStop {
  node: DrawnNode;
}

export interface TextContact extends LineStop {
  phrase: DrawnPhrase;
  /** It comes from a `+` that already has two other arms in use. */
  isDoubtful: boolean;
}

type VertexPair = [WireVertex, WireVertex];

export interface Wiring {
  /** The vertical vertex of each cell and its horizontal one, which are the same but in a cross. */
  vertices: Map<Wire, VertexPair>;
  ends: LineEnd[];
  contacts: TextContact[];
  /** Crosses, and `+` beside `+`: joined only where a line would else lack a tail or a head. */
  undecided: VertexPair[];
}

export function link(a: WireVertex, b: WireVertex): void {
  if (a === b || a.links.includes(b)) return;
  a.links.push(b);
  b.links.push(a);
}

/** Follows every arm of every cell to what it meets. */
export function followWires(parts: DrawingParts): Wiring {
  const wiring: Wiring = { vertices: new Map(), ends: [], contacts: [], undecided: [] };
  const wires = parts.wires.values();
  for (const wire of wires) {
    const create = (): WireVertex => ({ wire, links: [], captions: [] });
    const vertical = create();
    wiring.vertices.set(wire, [vertical, wire.arms === ALL_ARMS ? create() : vertical]);
  }
  const vertexOf = (wire: Wire, arm: Arms): WireVertex =>
    getOrThrow(wiring.vertices, wire)[arm & VERTICAL ? 0 : 1];
  const used = new Map<Wire, Arms>();
  const use = (wire: Wire, arm: Arms): void => void used.set(wire, (used.get(wire) ?? 0) | arm);
  const join = (wire: Wire, arm: Arms, other: Wire): void => {
    link(vertexOf(wire, arm), vertexOf(other, arm));
    use(wire, arm);
    use(other, oppositeArm(arm));
  };
  const lacksLinks = (wire: Wire): boolean =>
    EACH_ARM.filter((arm) => (used.get(wire) ?? 0) & arm).length < (wire.port ? 1 : 2);

  const plusPairs: [Wire, Arms, Wire][] = [];
  for (const wire of wires) {
    for (const arm of EACH_ARM) {
      if (!((wire.port ? wire.arms : wire.arms | wire.points) & arm)) continue;
      const landing = probe(wire, arm, parts);
      const marker = wire.points & arm ? wire.marker : undefined;
      const stop = { vertex: vertexOf(wire, arm), facing: arm, marker };
      if (landing?.kind === 'phrase') {
        wiring.contacts.push({ ...stop, phrase: landing, isDoubtful: false });
      } else if (wire.glyph === '+') {
        if (landing?.kind !== 'wire' || landing.glyph !== '+') continue;
        if (arm > oppositeArm(arm)) plusPairs.push([wire, arm, landing]);
      } else if (landing?.kind === 'enclosure') {
        // A tee in a border that another box touches is no line.
        if (wire.port?.node.shape !== 'group' || landing !== wire.port)
          wiring.ends.push({ ...stop, node: landing.node });
        use(wire, arm);
      } else if (landing && !(wire.port && landing.points & oppositeArm(arm))) {
        join(wire, arm, landing);
      }
    }
  }

  for (const { vertex, facing } of wiring.contacts) if (vertex.wire.glyph !== '+') use(vertex.wire, facing);
  const open: typeof plusPairs = [];
  for (const [wire, arm, other] of plusPairs) {
    if (lacksLinks(wire) && lacksLinks(other)) join(wire, arm, other);
    else open.push([wire, arm, other]);
  }
  for (const contact of wiring.contacts)
    contact.isDoubtful = contact.vertex.wire.glyph === '+' && !lacksLinks(contact.vertex.wire);
  for (const { vertex, facing, isDoubtful } of wiring.contacts) if (!isDoubtful) use(vertex.wire, facing);
  for (const [wire, arm, other] of open) {
    if (lacksLinks(wire) || lacksLinks(other)) join(wire, arm, other);
    else if (!wire.port && !other.port) wiring.undecided.push([vertexOf(wire, arm), vertexOf(other, arm)]);
  }

  for (const [wire, [vertical, horizontal]] of wiring.vertices) {
    const arms = used.get(wire) ?? 0;
    if (arms === ALL_ARMS && vertical !== horizontal) wiring.undecided.push([vertical, horizontal]);
    else link(vertical, horizontal);
    if (wire.port && arms !== 0 && arms !== VERTICAL && arms !== HORIZONTAL) {
      const facing = axisOf(arms) & ~arms;
      wiring.ends.push({ vertex: vertical, facing, marker: wire.marker, node: wire.port.node });
    }
  }
  return wiring;
}
