import { type Arms, DOWN, HORIZONTAL, LEFT, RIGHT, UP, VERTICAL } from '../../grid/strokes.js';

export const EACH_ARM = [UP, LEFT, RIGHT, DOWN];

/** 1 for an arm that points down or right, and -1 for any other. */
export const signOf = (arm: Arms): number => (arm === DOWN || arm === RIGHT ? 1 : -1);
export const axisOf = (arm: Arms): Arms => (arm & VERTICAL ? VERTICAL : HORIZONTAL);
export const hasAll = (arms: Arms, wanted: Arms): boolean => (arms & wanted) === wanted;
