// Makers of a scene's parts. Those of one kind get the same fields, as V8 is faster on objects of one shape.
import { toInt32 } from '../support/int32.js';
import type { Form, LineStyle, Outline, Path, Point, Shape, SpanRole, Style, Text } from './scene.js';

export function shapeAt(
  x: number,
  y: number,
  width: number,
  height: number,
  outline: Outline,
  form?: Form,
): Shape {
  return {
    x: toInt32(x),
    y: toInt32(y),
    width: toInt32(width),
    height: toInt32(height),
    outline,
    form,
    line: undefined,
    style: undefined,
    dividers: undefined,
    id: undefined,
    classes: undefined,
    link: undefined,
  };
}

export function pathThrough(points: Point[], line: LineStyle, hyperedge: number, style?: Style): Path {
  return {
    points,
    line,
    start: undefined,
    end: undefined,
    hyperedge,
    style,
    edge: undefined,
    id: undefined,
    classes: undefined,
    link: undefined,
    guide: undefined,
    role: undefined,
  };
}

export function textAt(
  x: number,
  y: number,
  text: string,
  align?: Text['align'],
  style?: Style,
  role?: SpanRole,
): Text {
  return {
    x: toInt32(x),
    y: toInt32(y),
    text,
    style,
    role,
    align,
    overLine: undefined,
    nudge: undefined,
    columns: undefined,
  };
}

/** Gives the part itself this role. */
export function withRole<Part extends Path | Text>(part: Part, role: SpanRole): Part {
  part.role = role;
  return part;
}

/** A text that interrupts the lines under it. */
export function textOverLine(x: number, y: number, text: string, align?: Text['align'], nudge?: Point): Text {
  const part = textAt(x, y, text, align);
  part.overLine = true;
  part.nudge = nudge;
  return part;
}
