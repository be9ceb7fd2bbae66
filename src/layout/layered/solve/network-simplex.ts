// The network simplex method, which Gansner, Koutsofios, North and Vo use for ranks and coordinates in "A Technique
// for Drawing Directed Graphs" (1993). This version works on flows, not cut values, so a constraint may be soft.

/** Asks that the variable `to` lie `distance` past `from`, at a cost for each cell too near and too far. */
export interface Wish {
  from: number;
  to: number;
  distance: number;
  shortCost: number;
  longCost: number;
}

/** A wish in the tree, from `tail` to `head`. The two residual capacities start as its two costs. */
export interface Constraint extends Wish {
  tail: TreeNode;
  head: TreeNode;
  residualForward: number;
  residualBackward: number;
}

/** The cost of breaking a hard constraint: far more than all soft ones together, yet a small integer to V8. */
export const HARD = 1_000_000_000;

/** A variable in the spanning tree. At first every node is a child of the root, by no constraint. */
export class TreeNode {
  position = 0;
  depth = 0;
  /** The root is its own parent. */
  parent: TreeNode = this;
  /** The tree edge to its parent. While that is in the tree, its residual capacities are kept here. */
  edge: Constraint | undefined = undefined;
  /** Flow can always go up to the root, and never down from it. */
  residualUp = HARD;
  residualDown = 0;
  /** The root never moves, so it keeps no list of children. */
  firstChild: TreeNode | undefined = undefined;
  nextSibling: TreeNode | undefined = undefined;
  previousSibling: TreeNode | undefined = undefined;

  constructor(root?: TreeNode) {
    if (!root) return;
    this.parent = root;
    this.depth = 1;
  }
}

/**
 * Moves the nodes to the positions of least total cost. The problem is the dual of a minimum-cost circulation: a
 * constraint's two costs bound its flow, and positions are the potentials. The spanning tree holds tight constraints.
 * Each pivot swaps in a violated one, found by block search: the worst of the next batch that has any. Gives up, and
 * gives false, once it has looked at `work` constraints and nodes.
 */
export function networkSimplex(constraints: readonly Constraint[], work: number): boolean {
  const count = constraints.length;
  // The size of a batch trades time spent searching against the number of pivots.
  const batch = Math.max(8, Math.ceil(Math.sqrt(count) / 2));
  for (let cursor = 0; work > 0;) {
    let entering: Constraint | undefined;
    let worst = 0;
    for (let unseen = count; unseen > 0 && !entering; unseen -= batch) {
      work -= batch;
      for (let left = Math.min(batch, unseen); left > 0; left--) {
        const constraint = constraints[cursor];
        const miss = shortfall(constraint);
        if (
          miss > worst ? constraint.residualForward > 0 : miss + worst < 0 && constraint.residualBackward > 0
        ) {
          entering = constraint;
          worst = Math.abs(miss);
        }
        if (++cursor === count) cursor = 0;
      }
    }
    if (!entering) return true;
    work -= pivot(entering);
  }
  return false;
}

function shortfall({ tail, head, distance }: Constraint): number {
  return distance - head.position + tail.position;
}

/**
 * Sends as much flow as fits round the cycle that `entering` closes, and swaps it for the saturated tree edge. Gives the
 * number of nodes that it visited.
 */
function pivot(entering: Constraint): number {
  const miss = shortfall(entering);
  const source = miss > 0 ? entering.tail : entering.head;
  const target = miss > 0 ? entering.head : entering.tail;

  // The flow runs down from the apex to the source, and up from the target. Of several saturated edges, the last
  // one round the cycle leaves the tree, so that degenerate pivots cannot repeat for ever.
  let residualDown = miss > 0 ? entering.residualForward : entering.residualBackward;
  let residualUp = HARD;
  let fullestDown: TreeNode | undefined;
  let fullestUp: TreeNode | undefined;
  let apex = source;
  for (let other = target; apex !== other;) {
    if (apex.depth >= other.depth) {
      if (apex.residualDown < residualDown) {
        residualDown = apex.residualDown;
        fullestDown = apex;
      }
      apex = apex.parent;
    } else {
      if (other.residualUp <= residualUp) {
        residualUp = other.residualUp;
        fullestUp = other;
      }
      other = other.parent;
    }
  }
  const cycle = source.depth + target.depth - 2 * apex.depth;
  const amount = Math.min(residualDown, residualUp);
  if (amount > HARD / 2) throw new Error('The limits on a layout contradict each other');

  if (amount > 0) {
    const forward = miss > 0 ? amount : -amount;
    entering.residualForward -= forward;
    entering.residualBackward += forward;
    sendUp(source, apex, -amount);
    sendUp(target, apex, amount);
  }
  const leavesAboveTarget = residualUp <= residualDown;
  const top = leavesAboveTarget ? fullestUp : fullestDown;
  if (!top) return cycle;
  const hook = leavesAboveTarget ? target : source;
  rehang(top, hook, entering);
  return cycle + shift(hook, hook === entering.head ? miss : -miss);
}

function sendUp(from: TreeNode, apex: TreeNode, amount: number): void {
  for (let node = from; node !== apex; node = node.parent) {
    node.residualUp -= amount;
    node.residualDown += amount;
  }
}

/** Cuts off the subtree of `top`, and hangs it by its member `hook` from the other end of `edge`. */
function rehang(top: TreeNode, hook: TreeNode, edge: Constraint): void {
  for (let node = hook; ;) {
    const oldParent = node.parent;
    const oldEdge = node.edge;
    if (oldEdge) detach(node, oldEdge);
    attach(node, edge);
    if (node === top || !oldEdge) return;
    node = oldParent;
    edge = oldEdge;
  }
}

function attach(node: TreeNode, edge: Constraint): void {
  const isTail = edge.tail === node;
  const parent = isTail ? edge.head : edge.tail;
  node.parent = parent;
  node.edge = edge;
  node.residualUp = isTail ? edge.residualForward : edge.residualBackward;
  node.residualDown = isTail ? edge.residualBackward : edge.residualForward;
  const next = parent.firstChild;
  node.previousSibling = undefined;
  node.nextSibling = next;
  if (next) next.previousSibling = node;
  parent.firstChild = node;
}

function detach(node: TreeNode, edge: Constraint): void {
  const { previousSibling, nextSibling, residualUp, residualDown } = node;
  edge.residualForward = edge.tail === node ? residualUp : residualDown;
  edge.residualBackward = edge.tail === node ? residualDown : residualUp;
  if (previousSibling) previousSibling.nextSibling = nextSibling;
  else node.parent.firstChild = nextSibling;
  if (nextSibling) nextSibling.previousSibling = previousSibling;
}

/** Moves a subtree, and renews its depths. Gives its size. */
function shift(top: TreeNode, distance: number): number {
  for (let node = top, size = 1; ; size++) {
    node.position += distance;
    node.depth = node.parent.depth + 1;
    let next = node.firstChild;
    for (; next === undefined; node = node.parent) {
      if (node === top) return size;
      next = node.nextSibling;
    }
    node = next;
  }
}
