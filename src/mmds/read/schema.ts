// The type of every field that we read. The public types in document.ts are written out, to keep them readable.
import lazy from '../../support/lazy-packages.cjs';
import * as mmds from '../document.js';
import { extrasSchema, EXTRAS, STYLES } from '../extensions.js';
import { fromMmdsShape } from '../vocabulary.js';
import { idSchema, indexSchema, numberThat, once, recordOf, stringThat } from './schema-parts.js';

export const shapeSchema = once(() =>
  stringThat('a shape such as "rectangle"', (name) => !!fromMmdsShape(name)),
);

export const lookSchema = once(() => {
  const z = lazy.zod();
  const [arrow, minlen] = [z.enum(mmds.ARROWS), numberThat('a whole number', Number.isInteger)];
  return z.object({ stroke: z.enum(mmds.STROKES), arrow_start: arrow, arrow_end: arrow, minlen });
});

export const documentSchema = once(() => {
  const z = lazy.zod();
  const [text, number, id, index, shape] = [z.string(), z.number(), idSchema(), indexSchema(), shapeSchema()];
  const point = z.object({ x: number, y: number });
  const size = z.object({ width: number, height: number });
  const rect = point.extend(size.shape);
  const placed = { position: point, size };
  const direction = z.enum(mmds.DIRECTIONS).optional();
  const parent = id.optional();

  const node = z.object({ id, label: text, ...placed, shape: shape.optional(), parent });
  const subgraph = z.object({
    id,
    title: text,
    children: id.array(),
    parent,
    direction,
    bounds: size.optional(),
    invisible: z.boolean().optional(),
    concurrent_regions: id.array().optional(),
  });
  const port = z.object({
    face: z.enum(mmds.FACES),
    fraction: numberThat('a number from 0 to 1', (value) => value >= 0 && value <= 1),
    position: point,
    group_size: numberThat('a whole number, 1 or more', (value) => Number.isInteger(value) && value >= 1),
  });
  const edgeOptions = lookSchema().extend({
    from_subgraph: id,
    to_subgraph: id,
    label: text,
    path: z.array(number.array().refine((pair) => pair.length === 2, { error: 'two numbers', abort: true })),
    label_position: point,
    is_backward: z.boolean(),
    source_port: port,
    target_port: port,
    label_side: z.enum(['above', 'below', 'center']),
    label_rect: rect,
  });
  const edge = z.object({ id, source: id, target: id, ...edgeOptions.partial().shape });

  const kind = z.enum(['participant', 'actor']);
  const participant = z.object({ id, label: text, kind, ...placed, lifeline_x: number });
  const arrow = { line_style: z.enum(['solid', 'dashed']), arrow_head: z.enum(mmds.ARROW_HEADS) };
  const message = z.object({ id, from: index, to: index, ...arrow, text, y: number });
  const members = index
    .array()
    .refine((list) => list.length > 0, { error: 'a participant or more', abort: true });
  const note = z.object({ placement: z.enum(mmds.PLACEMENTS), participants: members, text, ...placed });
  const activation = z.object({ participant: index, y_start: number, y_end: number, depth: index });
  const dividers = z.object({ y: number, kind: z.enum(mmds.DIVIDER_KINDS), label: text }).array();
  const block = z.object({
    kind: z.enum(mmds.BLOCK_KINDS),
    label: text,
    rect,
    dividers: dividers.optional(),
  });
  const box = z.object({ participants: index.array(), rect, label: text.optional(), color: text.optional() });

  const resolved = recordOf(z.object({ classNames: id.array().optional() }));
  const styles = z.object({ nodes: resolved, edges: resolved, subgraphs: resolved }).partial();
  const known = z.object({ [EXTRAS]: extrasSchema(), [STYLES]: styles }).partial();
  const optional = z.object({
    // The published schema requires `defaults`, but sequence diagrams are written without.
    defaults: z.object({ node: z.object({ shape }), edge: lookSchema() }),
    profiles: text.array(),
    extensions: recordOf(z.looseObject({})).pipe(known),
    subgraphs: subgraph.array(),
    participants: participant.array(),
    messages: message.array(),
    notes: note.array(),
    activations: activation.array(),
    blocks: block.array(),
    participant_boxes: box.array(),
  });
  return z.object({
    version: z.literal(1, '1, the only version of MMDS that ascfix reads'),
    geometry_level: z.enum(mmds.GEOMETRY_LEVELS),
    metadata: z.object({
      diagram_type: z.enum(mmds.MMDS_TYPES),
      bounds: size,
      direction,
      engine: text.optional(),
    }),
    nodes: node.array(),
    edges: edge.array(),
    ...optional.partial().shape,
  });
});
