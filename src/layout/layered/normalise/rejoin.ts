// Needs: ordered layers with sorted ports. Ensures: lines that leave a node next to each other, and look alike, are one
// line for as long as nothing comes between them. So no crossing is added.
import { sortBy } from '../../../support/arrays.js';
import { groupBy } from '../../../support/collections.js';
import {
  type ArcRoute,
  type EdgeSegment,
  type Layering,
  type Port,
  type Vertex,
  renumber,
} from '../layering.js';
import { type ArcEnd, appearance, canShare } from './hyperedges.js';

/** Routes at neighbouring ports of one node, which is their end on the side `hub`. */
interface Bundle {
  hub: ArcEnd;
  routes: ArcRoute[];
}

export function rejoinLines({ layers, nodes, routes }: Layering): void {
  const lone = new Map<number, ArcRoute>();
  for (const [hyperedge, members] of groupBy(routes, ({ segments }) => segments[0].upper.hyperedge))
    if (members.length === 1 && canShare(members[0].arc)) lone.set(hyperedge, members[0]);
  const bundlesAt = (ports: readonly Port[], hub: ArcEnd): Bundle[] =>
    runsOf(
      ports.map(({ hyperedge }) => lone.get(hyperedge)),
      (run, { arc }) =>
        appearance(run[0].arc) === appearance(arc) &&
        run.every((other) => other.arc.upper !== arc.upper || other.arc.lower !== arc.lower),
    ).map((run) => ({ hub, routes: run }));

  const sides = nodes.flatMap((node) => [
    { ports: node.bottom, hub: 'upper' as const },
    { ports: node.top, hub: 'lower' as const },
  ]);
  sortBy(sides, ({ ports }) => -ports.length);
  const dropped = new Set<Vertex | EdgeSegment>();
  for (const { ports, hub } of sides) {
    for (const bundle of bundlesAt(ports, hub)) {
      const { hyperedge } = bundle.routes[0].segments[0].upper;
      for (const { segments } of bundle.routes) {
        lone.delete(segments[0].upper.hyperedge);
        for (const { upper, lower } of segments) upper.hyperedge = lower.hyperedge = hyperedge;
      }
      ports.splice(ports.indexOf(segmentAt(bundle.routes[0], hub, 0)[hub]) + 1, bundle.routes.length - 1);
      join(bundle, 0, dropped);
    }
  }
  for (const layer of layers) {
    layer.vertices = layer.vertices.filter((vertex) => !dropped.has(vertex));
    layer.segments = layer.segments.filter((segment) => !dropped.has(segment));
    renumber(layer);
  }
}

/** The stretches of two or more routes in which each goes with those before it. */
function runsOf(
  routes: readonly (ArcRoute | undefined)[],
  goesWith: (run: ArcRoute[], route: ArcRoute) => boolean,
): ArcRoute[][] {
  const runs: ArcRoute[][] = [];
  let run: ArcRoute[] | undefined;
  for (const route of routes) {
    if (!route) run = undefined;
    else if (run && goesWith(run, route)) run.push(route);
    else runs.push((run = [route]));
  }
  return runs.filter(({ length }) => length > 1);
}

function indexAt({ segments }: ArcRoute, hub: ArcEnd, step: number): number {
  return hub === 'upper' ? step : segments.length - 1 - step;
}

function segmentAt(route: ArcRoute, hub: ArcEnd, step: number): EdgeSegment {
  return route.segments[indexAt(route, hub, step)];
}

/** Gives the routes one port, `step` segments from the hub, and goes on with those whose next dummies are neighbours. */
function join({ hub, routes }: Bundle, step: number, dropped: Set<Vertex | EdgeSegment>): void {
  const far = hub === 'upper' ? 'lower' : 'upper';
  const next = (route: ArcRoute): Vertex => segmentAt(route, hub, step)[far].vertex;
  const port = segmentAt(routes[0], hub, step)[hub];
  port.segments = routes.map((route) => segmentAt(route, hub, step));
  for (const segment of port.segments) segment[hub] = port;

  const passing = routes.map((route) =>
    step + 1 < route.segments.length && !next(route).subject ? route : undefined,
  );
  for (const run of runsOf(
    passing,
    ([first, ...rest], route) => next(route).order === next(first).order + rest.length + 1,
  )) {
    const kept = segmentAt(run[0], hub, step);
    for (const route of run.slice(1)) {
      const segment = segmentAt(route, hub, step);
      dropped.add(segment).add(next(route));
      kept.arcs++;
      kept.chain = Math.max(kept.chain, segment.chain);
      kept.direct ||= segment.direct;
      route.segments[indexAt(route, hub, step)] = kept;
    }
    join({ hub, routes: run }, step + 1, dropped);
  }
  port.segments = port.segments.filter((segment) => !dropped.has(segment));
}
