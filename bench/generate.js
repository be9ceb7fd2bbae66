const WORDS = 'oven crust flour salt knead prove shape score steam cool slice wrap'.split(' ');

/** Whole numbers below a limit, the same in every run. */
export function seeded(seed) {
  return (limit) => (seed = (seed * 48271) % 2147483647) % limit;
}

const repeat = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const words = (pick, most) => repeat(1 + pick(most), () => WORDS[pick(WORDS.length)]).join(' ');

export function table(rows, pick = seeded(1)) {
  return [
    '| a | b | c |',
    '|-|-|-|',
    ...repeat(rows, () => `| ${repeat(3, () => words(pick, 3)).join(' | ')} |`),
  ].join('\n');
}

export function list(items, pick = seeded(1)) {
  return repeat(items, (index) => `${index % 3 ? '  ' : ''}* ${words(pick, 8)}`).join('\n');
}

export function drawing(rows, pick = seeded(1)) {
  const row = () => `│ ${words(pick, 4).padEnd(pick(4) ? 30 : 29)} │`;
  return ['```', `┌${'─'.repeat(32)}┐`, ...repeat(rows, row), `└${'─'.repeat(32)}┘`, '```'].join('\n');
}

export function prose(paragraphs, pick = seeded(1)) {
  return repeat(paragraphs, (index) => (index % 4 ? `${words(pick, 80)}.` : `## ${words(pick, 4)}`)).join(
    '\n\n',
  );
}

export function document(pick) {
  const parts = [prose(12, pick), table(8, pick), prose(12, pick), list(10, pick), prose(12, pick)];
  return `${[...parts, ...(pick(3) ? [] : [drawing(10, pick)])].join('\n\n')}\n`;
}

/** Each node hangs from one of the thirty before it, and every other node from a second. */
export function graphEdges(nodes, pick = seeded(1)) {
  const edge = (to) => [Math.max(0, to - 1 - pick(30)), to];
  return repeat(nodes - 1, (index) => repeat(1 + (index % 2), () => edge(index + 1))).flat();
}

export function flowchart(nodes, pick = seeded(1)) {
  return ['flowchart TD', ...graphEdges(nodes, pick).map(([from, to]) => `n${from} --> n${to}`)].join('\n');
}

/** Labelled edges between nodes picked at random: the worst case for a layered layout. */
export function tangle(nodes, edges, pick = seeded(1)) {
  return [
    'flowchart TD',
    ...repeat(edges, () => `n${pick(nodes)} -->|${words(pick, 2)}| n${pick(nodes)}`),
  ].join('\n');
}

export function sequence(messages, pick = seeded(1)) {
  return ['sequenceDiagram', ...repeat(messages, () => `p${pick(5)}->>p${pick(5)}: ${words(pick, 4)}`)].join(
    '\n',
  );
}
