import { isCrowsFoot } from '../../../scene/text/markers.js';
import {
  type Layering,
  type NodeVertex,
  type Port,
  farPort,
  isSingle,
  newVertex,
  portX,
  renumber,
} from '../layering.js';
import { lastSlot, slotAt } from './port-slots.js';

interface SideMove {
  node: NodeVertex;
  ports: Port[];
  port: Port;
  side: number;
}

/**
 * Lets an edge that runs past other nodes meet its own from the side, which saves it two bends.
 *
 *     └─┬───┘             │  A  │◄─┐
 *       │ ▲       into    └──┬──┘  │
 *       │ └──┐               │     │
 *
 * Needs: positions. Gives the nodes that lost a port; if there are any, their sizes and all positions are stale.
 */
export function moveToSides(layering: Layering): NodeVertex[] {
  const moves: SideMove[] = [];
  for (const node of layering.nodes) {
    const { outline, loops } = node.subject;
    if (outline === 'bar' || outline === 'none') continue;
    for (let side = -1; side <= (loops.length > 0 ? -1 : 1); side += 2) {
      if (layering.flats.some((flat) => (side < 0 ? flat.right : flat.left) === node)) continue;
      const move = findMove(node, node.bottom, side, layering) ?? findMove(node, node.top, side, layering);
      if (move) moves.push(move);
    }
  }
  for (const move of moves) makeMove(move, layering);
  return moves.map(({ node }) => node);
}

function findMove(node: NodeVertex, ports: Port[], side: number, { layers }: Layering): SideMove | undefined {
  if (ports.length === 0) return undefined;
  const port = ports[side < 0 ? 0 : ports.length - 1];
  const segment = port.segments[0];
  if (segment.direct || !isSingle(segment) || (ports.length === 1 && !segment.arc.reversed)) return undefined;
  const far = farPort(segment, port);
  if (far.vertex.kind !== 'dummy' || segment.arc.edge.line === 'invisible') return undefined;
  // The line would pass the labels of the other ports.
  if (isCrowsFoot(port.marker) || ports.some(({ label }) => label)) return undefined;
  const outermost = node.x + (side < 0 ? slotAt(node, 0) : lastSlot(node));
  const { vertices } = layers[node.layer];
  const next = node.order + side;
  const isBlocked = next >= 0 && next < vertices.length && isPast(portX(far), vertices[next].x, side);
  return isPast(portX(far), outermost, side) && !isBlocked ? { node, ports, port, side } : undefined;
}

function isPast(x: number, mark: number, side: number): boolean {
  return side < 0 ? x < mark : x > mark;
}

function makeMove({ node, ports, port, side }: SideMove, { layers }: Layering): void {
  const dummy = newVertex('dummy', undefined, node.layer, node.frame);
  dummy.beside = node;
  if (ports === node.top) dummy.top = [port];
  else dummy.bottom = [port];
  ports.splice(ports.indexOf(port), 1);
  port.vertex = dummy;
  port.offset = 0;
  const layer = layers[node.layer];
  layer.vertices.splice(node.order + Number(side > 0), 0, dummy);
  renumber(layer);
}
