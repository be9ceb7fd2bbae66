// Pages as a model writes them in Chinese, Japanese or Korean: short prose between many tables and drawings.
import { seeded } from './generate.js';

const VOCABULARIES = [
  '用户 服务 数据库 缓存 配置 请求 响应 消息队列 网关 认证 日志 任务调度 接口 模块 状态 存储层',
  'ユーザー サービス データベース キャッシュ 設定 要求 応答 認証 ログ 処理 画面 状態 保存する 通知',
  '사용자 서비스 데이터베이스 캐시 설정 요청 응답 인증 로그 처리 화면 상태 저장 알림',
].map((words) => `${words} API HTTP Redis worker v2`.split(' '));
const SIGNS = ['✅', '❌', '⚠️', '🚀', '→', '①', '★'];

const repeat = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const cellsOf = (text) => text.length + (text.match(/[\u3000-\ud7a3]/g)?.length ?? 0);

export function denseDocuments(count, pick = seeded(1)) {
  return repeat(count, (index) => page(pick, VOCABULARIES[index % VOCABULARIES.length]));
}

function page(pick, vocabulary) {
  const oneOf = (items) => items[pick(items.length)];
  const words = (most) => repeat(1 + pick(most), () => oneOf(vocabulary)).join(' ');
  const cell = () =>
    oneOf([() => `\`key_${pick(99)}\``, () => `${oneOf(SIGNS)} ${words(1)}`, words, words, words])(3);
  const pad = (text, width, measure) => text + ' '.repeat(Math.max(0, width - measure(text)));
  const byCount = ({ length }) => length;

  /** Most have one space round each cell. The others are padded, by cells or by the count of characters. */
  const table = () => {
    const columns = 2 + pick(4);
    const measure = oneOf([undefined, undefined, undefined, cellsOf, byCount]);
    const rows = repeat(4 + pick(9), () => repeat(columns, cell));
    const widths = rows[0].map((_, at) => (measure ? Math.max(...rows.map((row) => measure(row[at]))) : 0));
    const lines = rows.map(
      (row) => `| ${row.map((text, at) => pad(text, widths[at], measure ?? byCount)).join(' | ')} |`,
    );
    return lines.toSpliced(1, 0, `|${widths.map((width) => '-'.repeat(Math.max(3, width + 2))).join('|')}|`);
  };

  /** Layers of boxes. In half of the drawings, some rows are a cell too wide or too narrow. */
  const boxes = () => {
    const [across, width, isRagged] = [1 + pick(3), 30, pick(2) === 0];
    const side = (make) => repeat(across, make).join('  ');
    const half = '─'.repeat(width / 2);
    const miscount = () => (isRagged && pick(4) === 0 ? oneOf([-1, 1]) : 0);
    const layers = 1 + pick(3);
    return repeat(layers, (layer) => [
      side(() => `┌${half}─${half}┐`),
      ...repeat(1 + pick(3), () => side(() => `│ ${pad(words(2), width - 1 + miscount(), cellsOf)} │`)),
      side(() => `└${half}${layer < layers - 1 ? '┬' : '─'}${half}┘`),
      ...(layer < layers - 1 ? ['│', '▼'] : []).map((glyph) =>
        side(() => glyph.padStart(width / 2 + 2).padEnd(width + 3)).trimEnd(),
      ),
    ]).flat();
  };

  const tree = () => [
    'src/',
    ...repeat(3 + pick(10), (at) => `${at % 3 ? '│   ' : ''}├── part${pick(99)}.ts  # ${words(3)}`),
    '└── index.ts',
  ];
  const fenced = (lines, language = '') => [`\`\`\`${language}`, ...lines, '```'];
  const list = () => repeat(2 + pick(5), () => `- **${words(1)}**：${words(8)}`);
  const code = () =>
    fenced(
      repeat(3 + pick(12), () => `const part${pick(99)} = load({ id: ${pick(999)} }); // ${words(3)}`),
      'js',
    );
  const parts = [table, table, table, list, list, code, () => fenced(boxes()), () => fenced(tree())];
  const section = () => [`## ${words(3)}`, `${words(30)}。`, oneOf(parts)().join('\n')].join('\n\n');
  return `# ${words(3)}\n\n${repeat(10 + pick(30), section).join('\n\n')}\n`;
}
