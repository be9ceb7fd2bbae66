import { emptyScene } from '../../scene/geometry.js';
import type { Scene, Style } from '../../scene/scene.js';
import { getOrThrow } from '../../support/collections.js';
import { seriesColour } from '../charts/series.js';
import { addMark } from '../charts/text.js';
import type { LayoutOptions } from '../diagram-type.js';
import { arrange } from './arrange.js';
import type { Branch, CommitKind, GitGraph } from './model.js';

/** In Unicode and in ASCII. */
const MARKS: Record<CommitKind, string> = {
  normal: '●*',
  merge: '◆@',
  highlight: '■#',
  reverse: '×x',
  'cherry-pick': '○o',
};

export function layoutGitGraph(graph: GitGraph, { width, keepDirection, ascii }: LayoutOptions): Scene {
  const scene = emptyScene();
  const { forward, lanes, links, marks, captions } = arrange(graph, width, keepDirection);
  const indexes = new Map(graph.branches.map((branch, index) => [branch, index]));
  const colourOf = (branch: Branch): string => seriesColour(getOrThrow(indexes, branch));
  const pen = (branch: Branch): { line: 'solid'; hyperedge: number; style: Style } => ({
    line: 'solid',
    hyperedge: scene.paths.length,
    style: { stroke: colourOf(branch) },
  });
  for (const { branch, from, to } of lanes) {
    if (from.x !== to.x || from.y !== to.y) scene.paths.push({ points: [from, to], ...pen(branch) });
    // A branch without commits is a stub, or its link would seem to lead nowhere.
    else if (branch.origin && forward.x)
      scene.paths.push({ points: [from, { ...to, x: to.x + 1 }], ...pen(branch) });
  }
  for (const { kind, branch, from, to } of links) {
    const short = { x: to.x - Math.sign(to.x - from.x), y: to.y - Math.sign(to.y - from.y) };
    if (kind === 'fork') scene.paths.push({ points: [from, to], ...pen(branch) });
    else scene.paths.push({ points: [from, short], end: 'arrow', ...pen(branch) });
  }
  for (const { x, y, kind, branch } of marks)
    addMark(scene, x, y, MARKS[kind][ascii ? 1 : 0], colourOf(branch));
  for (const { x, y, text, role, branch } of captions) {
    const color = role === 'branch' ? colourOf(branch) : undefined;
    const style = { color, bold: role === 'branch' || role === 'tag', italic: role === 'note' };
    scene.texts.push({ x, y, text, style, role: 'text' });
  }
  return scene;
}
