import type { Direction } from '../../diagrams/syntax/graph.js';
import type { Outline } from '../../scene/scene.js';

export type DrawnMarker = 'arrow' | 'circle' | 'cross';
export type DrawnLineStyle = 'solid' | 'dotted' | 'thick';

/** A node, or a group of nodes. */
export interface DrawnNode {
  shape: Outline | 'group';
  label: string[];
  parent: DrawnNode | undefined;
  /** Its top left cell. */
  x: number;
  y: number;
}

export interface DrawnEdge {
  from: DrawnNode;
  to: DrawnNode;
  label: string[];
  line: DrawnLineStyle;
  /** Only where it is the same as `end`. */
  start: DrawnMarker | undefined;
  end: DrawnMarker | undefined;
  /** The way it runs where it arrives. */
  direction: Direction;
}

/** Something in the drawing that the graph does not hold. */
export interface Leftover {
  kind: 'text' | 'line';
  text: string;
  /** Index into the given lines. */
  row: number;
  /** Index into that line, as given. */
  index: number;
}

/** Lists are in reading order. */
export interface DrawnGraph {
  nodes: DrawnNode[];
  edges: DrawnEdge[];
  leftovers: Leftover[];
  /** Whether it has lines that a flowchart has not: loose ones, dividers in a box, or forks of no clear sense. */
  hasOtherLines: boolean;
}
