import type { BoxContent } from '../../scene/box.js';
import type { CrowsFoot, LineStyle, Marker, Style, Tags } from '../../scene/scene.js';

export type Direction = 'TB' | 'BT' | 'LR' | 'RL';

/** What the layered engine lays out. Lists are in source order, which it keeps where that costs nothing. */
export interface Graph {
  direction: Direction;
  nodes: readonly GraphNode[];
  /** Each after its parent. */
  groups: readonly GraphGroup[];
  edges: readonly GraphEdge[];
}

export interface GraphNode extends BoxContent {
  id: string;
  parent?: string;
}

export interface GraphGroup extends Tags {
  id: string;
  label: readonly string[];
  parent?: string;
  /** As in Mermaid, it holds only if no edge crosses the frame. */
  direction?: Direction;
  /** Default: `double`, which no edge has. */
  line?: LineStyle;
  style?: Style;
}

export interface GraphEdge extends Tags {
  /** The id of a node or of a group. */
  from: string;
  to: string;
  label: readonly string[];
  line: LineStyle | 'invisible';
  start?: Marker | CrowsFoot;
  end?: Marker | CrowsFoot;
  /** Short text beside an end, such as a cardinality. */
  startLabel?: string;
  endLabel?: string;
  /** The least number of ranks that it spans. Default: 1. */
  length?: number;
  /**
   * In a graph that runs downward: where `to` should stand, seen from `from`. Left and right ask for neighbours in one
   * rank. A wish gives way to earlier ones, and to the width.
   */
  side?: 'left' | 'right' | 'below';
  style?: Style;
}

export function isSideways(direction: Direction): boolean {
  return direction === 'LR' || direction === 'RL';
}
