import { sceneBounds } from '../../scene/geometry.js';
import { LimitError } from '../../scene/limit-error.js';
import type { Scene } from '../../scene/scene.js';
import { getOrThrow } from '../../support/collections.js';
import { copyOf, type GeometryLevel, type MmdsDocument } from '../document.js';
import { TEXT_PROJECTION, VIEW } from '../extensions.js';
import { toLiteralDiagram } from '../read/to-model.js';
import { fail } from '../read/validate.js';
import { centreOf, ENGINE, LAYOUT, scaled, sizeOf } from './content.js';
import { addRoutes } from './routes.js';

const ROUTED_FIELDS = [
  'path',
  'label_position',
  'is_backward',
  'source_port',
  'target_port',
  'label_rect',
] as const;

/** Keeps the document's own geometry, unless it lacks the routes that are wanted. */
export function atLevel(document: MmdsDocument, level: GeometryLevel): MmdsDocument {
  if (level === document.geometry_level) return document;
  return level === 'routed' ? withGeometry(document, level) : withoutRoutes(document);
}

/** A copy that is laid out afresh. Nothing of an earlier layout remains. */
export function withGeometry(given: MmdsDocument, level: GeometryLevel): MmdsDocument {
  const document = { ...withoutRoutes(given), geometry_level: level };
  const { type, model } = toLiteralDiagram(document);
  if (document.metadata.diagram_type === 'sequence') return document;
  const scene = withinLimits(() => type.layout(model, LAYOUT));
  const origin = sceneBounds(scene);
  const rects = new Map(scene.shapes.map((shape) => [shape.id, scaled(shape, origin)]));
  for (const node of document.nodes) {
    // A placeholder is not drawn, and takes the place of its subgraph.
    const rect = rects.get(node.id) ?? rects.get(node.parent) ?? scaled(origin, origin);
    [node.position, node.size] = [centreOf(rect), sizeOf(rect)];
  }
  for (const edge of document.edges) delete edge.label_side;
  Object.assign(document.metadata, { bounds: sizeOf(scaled(origin, origin)), engine: ENGINE });
  delete (document.extensions?.[TEXT_PROJECTION] as { projection?: unknown } | undefined)?.projection;
  delete document.extensions?.[VIEW];
  if (level === 'layout') return document;
  for (const subgraph of document.subgraphs ?? []) subgraph.bounds = sizeOf(getOrThrow(rects, subgraph.id));
  addRoutes(document, scene, rects);
  return document;
}

function withoutRoutes(given: MmdsDocument): MmdsDocument {
  const document = copyOf(given);
  for (const edge of document.edges) for (const field of ROUTED_FIELDS) delete edge[field];
  for (const subgraph of document.subgraphs ?? []) delete subgraph.bounds;
  delete document.metadata.diagnostics;
  return { ...document, geometry_level: 'layout' };
}

function withinLimits(layOut: () => Scene): Scene {
  try {
    return layOut();
  } catch (error) {
    if (error instanceof LimitError) fail(error.message);
    throw error;
  }
}
