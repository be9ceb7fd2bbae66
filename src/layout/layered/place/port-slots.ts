// Where on the top and bottom of a node its ports can lie.
import { displayWidth } from '../../../grid/width.js';
import { maxOf } from '../../../support/collections.js';
import type { EdgeSegment, NodeVertex, Port } from '../layering.js';

/** How far apart the ports of one side lie when there is room, beyond the least. */
const EXTRA_PITCH = { down: 2, sideways: 1 };

/** A slot is a cell of a node's side where a line may meet it. Counts those among the first `cells`. */
export function slotCount({ breadth, corner, barred }: NodeVertex, cells = breadth): number {
  const end = Math.min(cells, breadth - corner);
  let count = Math.max(0, end - corner);
  for (const cell of barred) if (corner <= cell && cell < end) count--;
  return count;
}

/** The offset of a slot from the node's axis. */
export function slotAt({ before, corner, barred }: NodeVertex, index: number): number {
  let slot = corner + index;
  for (const cell of barred) if (corner <= cell && cell <= slot) slot++;
  return slot - before;
}

export function lastSlot(node: NodeVertex): number {
  return slotAt(node, slotCount(node) - 1);
}

/** The cells that a port's label takes across the layer: right of a vertical line, or above a horizontal one. */
export function labelRoom({ label }: Port, sideways: boolean): number {
  return !label ? 0 : sideways ? 1 : 1 + displayWidth(label);
}

/** The least distance between two neighbouring ports. */
export function pitch(first: Port, second: Port, sideways: boolean): number {
  if (sideways) return 1 + labelRoom(second, sideways);
  return 2 + (first.label ? labelRoom(first, sideways) + 1 : 0);
}

export function slotsNeeded(ports: readonly Port[], sideways: boolean): number {
  return ports.length < 2 ? ports.length : 1 + leastDistance(ports, ports.length - 1, sideways);
}

/** From the first port to the one at `last`. */
function leastDistance(ports: readonly Port[], last: number, sideways: boolean): number {
  let distance = 0;
  for (let index = 0; index < last; index++) distance += pitch(ports[index], ports[index + 1], sideways);
  return distance;
}

/**
 * The index of the port whose direct segment is on a longer chain than any other's, or -1. It keeps the centre, so that
 * the chain stays in one column.
 */
export function mainPort(ports: readonly Port[]): number {
  let main = -1;
  let longest = 0;
  for (let index = 0; index < ports.length; index++) {
    const chain = maxOf(ports[index].segments, directChain);
    if (chain >= longest) main = chain > longest ? index : -1;
    longest = Math.max(longest, chain);
  }
  return main;
}

function directChain({ direct, chain }: EdgeSegment): number {
  return direct ? chain : 0;
}

/** Spreads the ports of one side round its centre. */
export function spread(node: NodeVertex, ports: readonly Port[], sideways: boolean): void {
  if (ports.length === 0) return;
  const slots = slotCount(node);
  // The first slot that is not before the axis, or else the very first.
  const centre = slotCount(node, node.before) % slots;
  if (ports.length === 1) {
    ports[0].offset = ports[0].home = slotAt(node, centre);
    return;
  }
  const main = mainPort(ports);
  const needed = slotsNeeded(ports, sideways);
  // With the main port in the centre, the others may all lie on one half of the side.
  const extra = Math.min(
    sideways ? EXTRA_PITCH.sideways : EXTRA_PITCH.down,
    Math.floor((slots - needed) / (ports.length + 1) / (main < 0 ? 1 : 2)),
  );
  const span = needed - 1 + extra * (ports.length - 1);
  const beforeCentre = main < 0 ? span >> 1 : leastDistance(ports, main, sideways) + extra * main;
  let slot = Math.max(0, Math.min(slots - 1 - span, centre - beforeCentre));
  for (let index = 0; index < ports.length; index++) {
    if (index > 0) slot += pitch(ports[index - 1], ports[index], sideways) + extra;
    ports[index].offset = ports[index].home = slotAt(node, slot);
  }
}
