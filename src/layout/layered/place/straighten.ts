// Needs: final positions. Ensures: each port has slid along its node to where that straightens its segment, or else
// as near to its `home` as it can.
import { isPointed } from '../../../scene/vector/vector-size.js';
import { type Layering, type EdgeSegment, type Port, isSingle, isStraight, portX } from '../layering.js';
import type { Spacing } from '../spacing.js';
import { labelRoom, pitch } from './port-slots.js';

/** How far a port moves to join the stem of its fan. Further would take it visibly off centre. */
const FAN_SNAP = 2;

/** The columns that a port can take without passing a neighbour or bending another segment. */
interface PortRange {
  leftmost: number;
  rightmost: number;
}

export function straighten({ layers, nodes }: Layering, spacing: Spacing): void {
  // A port can be in its neighbour's way until it has moved itself, so each gets a second try.
  for (const { segments } of layers) {
    for (let index = 0; index < segments.length; index++) straightenSegment(segments[index], spacing);
    for (let index = segments.length - 1; index >= 0; index--) straightenSegment(segments[index], spacing);
  }
  for (const { top, bottom } of nodes) {
    sendHome(top, spacing);
    sendHome(bottom, spacing);
  }
}

function straightenSegment(segment: EdgeSegment, spacing: Spacing): void {
  const { upper, lower } = segment;
  const from = portX(upper);
  const to = portX(lower);
  if (from === to || (!isSingle(segment) && Math.abs(from - to) > (spacing.sideways ? 1 : FAN_SNAP))) return;
  const above = rangeOf(upper, upper.vertex.bottom, spacing);
  const below = rangeOf(lower, lower.vertex.top, spacing);
  let leastMoved = Infinity;
  const rightmost = Math.min(above.rightmost, below.rightmost);
  for (let x = Math.max(above.leftmost, below.leftmost); x <= rightmost; x++) {
    const moved = (x - from) ** 2 + (x - to) ** 2;
    if (moved >= leastMoved || isBarred(upper, x) || isBarred(lower, x)) continue;
    leastMoved = moved;
    upper.offset = x - upper.vertex.x;
    lower.offset = x - lower.vertex.x;
  }
}

/** Goes through the ports and back again, as one can be in the way of another. */
function sendHome(ports: readonly Port[], spacing: Spacing): void {
  for (let turn = 0; turn < 2 * ports.length; turn++) {
    const port = ports[Math.min(turn, 2 * ports.length - 1 - turn)];
    if (port.offset === port.home) continue;
    const { leftmost, rightmost } = rangeOf(port, ports, spacing);
    let leastStray = Infinity;
    for (let x = leftmost; x <= rightmost; x++) {
      const stray = Math.abs(x - port.vertex.x - port.home);
      if (stray >= leastStray || isBarred(port, x)) continue;
      leastStray = stray;
      port.offset = x - port.vertex.x;
    }
  }
}

/** `ports` are those of its side. */
function rangeOf(port: Port, ports: readonly Port[], { sideways, vector }: Spacing): PortRange {
  const { vertex } = port;
  const isFixed =
    vertex.kind !== 'node' ||
    vertex.subject.stack !== undefined ||
    port.segments.some(isStraight) ||
    (vector && ports.length === 1 && isPointed(vertex.subject.node));
  if (isFixed) return { leftmost: portX(port), rightmost: portX(port) };
  const index = ports.indexOf(port);
  let least = vertex.corner - vertex.before;
  let most = vertex.breadth - 1 - vertex.corner - vertex.before;
  if (index > 0) least = Math.max(least, ports[index - 1].offset + pitch(ports[index - 1], port, sideways));
  if (index + 1 < ports.length) {
    most = Math.min(most, ports[index + 1].offset - pitch(port, ports[index + 1], sideways));
  } else if (!sideways) most = Math.min(most, vertex.after - labelRoom(port, sideways));
  return { leftmost: vertex.x + least, rightmost: vertex.x + most };
}

function isBarred({ vertex }: Port, x: number): boolean {
  return vertex.barred.length > 0 && vertex.barred.includes(x - vertex.x + vertex.before);
}
