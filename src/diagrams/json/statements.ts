// What JSON and YAML diagrams have besides their document: styles and folds, which name values by their paths.
import { cached } from '../../support/collections.js';
import { readConfig } from '../syntax/config.js';
import { MAX_STYLES_SET } from '../syntax/limits.js';
import type { Source } from '../syntax/source.js';
import { StyleSheet, parseDeclarations } from '../syntax/styling/style.js';
import { checkCount } from '../syntax/values.js';
import type { Data, Styling, Value } from './model.js';

/** Keys and indexes, from the root. */
type Path = readonly string[];

/** In YAML, `class: x` and `style : x` are keys. */
const KEYWORD = /(?:direction|classDef|class|style)(?!\S)(?![ \t]+[:#])/y;
const ACCESSIBILITY = /acc(?:Title[ \t]*:|Descr[ \t]*[:{])/y;
const FOLD_PATH = /(?:[\w$.[\]]|"(?:[^"\\\n]|\\.){0,1000}"){1,1000}@\{/y;
const VIEW = /@\{[ \t]*(["']?)view\1[ \t]*:[ \t]+(["']?)(collapsed|expanded)\2[ \t]*(?:,[ \t]*)?\}/y;
const CLASS_NAME = /[A-Za-z_][\w-]*/y;
const FIRST_KEY = /[A-Za-z_$][\w$]*/y;
const STEP = /\.([A-Za-z_$][\w$]*)|\[(0|[1-9]\d*)\]|\[("(?:[^"\\\n]|\\.){0,1000}")\]/y;
const BEFORE_COMMENT = /(?:[^\n%]|%(?!%)){1,10000}/y;
const PATH = 'a path such as "key", "key[0].other" or "$"';

export class Statements {
  private readonly sheet = new StyleSheet();
  private readonly stylings: Styling[] = [];
  private readonly styled: (Styling & { path: Path })[] = [];
  private readonly views: { path: Path; isFolded: boolean }[] = [];
  private stylesSet = 0;

  constructor(private readonly source: Source) {}

  /** Reads those that come next, and stops at the first other text. */
  read(): void {
    const { source } = this;
    for (source.skipBlank(); this.readOne(); source.skipBlank()) endOfLine(source);
  }

  /** Call it when the whole source is read. */
  finish(root: Value | undefined): Data {
    const { source, sheet, stylings } = this;
    if (!root) {
      source.warn('Found no value; Mermaid expects one below the header', source.keywordOffset);
      return { stylings };
    }
    const find = finderIn(root);
    const ids = new Map<Value, string>();
    for (const { path, classes, declarations } of this.styled) {
      const value = find(path);
      if (!value) continue;
      const id = cached(ids, value, () => String(ids.size));
      for (const name of classes) sheet.assign(id, name);
      sheet.declare(id, declarations);
    }
    for (const [value, id] of ids) ({ classes: value.classes, style: value.style } = sheet.styled(id, []));
    const views = new Map(this.views.map(({ path, isFolded }) => [find(path), isFolded]));
    const depth = Number(readConfig(source, 'collapseDepth').get('json.collapseDepth') ?? Infinity);
    fold(root, views, depth >= 0 && views.get(root) !== false ? depth : Infinity);
    return { root, stylings };
  }

  private readOne(): boolean {
    const { source } = this;
    if (source.sees(ACCESSIBILITY)) return source.readAccessibility();
    if (source.sees(FOLD_PATH)) {
      const path = readPath(source);
      const view = source.match(VIEW) ?? source.expected('"@{ view: collapsed }" or "@{ view: expanded }"');
      this.views.push({ path, isFolded: view[3] === 'collapsed' });
      return true;
    }
    const keyword = source.take(KEYWORD);
    if (keyword === undefined) return false;
    source.skipSpaces();
    if (keyword !== 'direction') this.readStyling(keyword);
    else if (!source.eat(/T[BD]|BT|LR|RL/y)) source.expected('TB, TD, BT, LR or RL');
    return true;
  }

  private readStyling(keyword: string): void {
    const { source } = this;
    const readName = (): string => source.take(CLASS_NAME) ?? source.expected('a class name');
    const [names, paths]: [string[], Path[]] = [[], []];
    do {
      if (keyword === 'classDef') names.push(readName());
      else paths.push(readPath(source));
    } while (keyword !== 'style' && source.eat(','));
    if (!source.skipSpaces()) source.expected(keyword === 'class' ? 'a class name' : 'styles');
    const styling =
      keyword === 'class'
        ? { classes: [readName()], declarations: [] }
        : {
            classes: [],
            declarations: parseDeclarations(source.take(BEFORE_COMMENT) ?? source.expected('styles')),
          };
    this.stylesSet += names.length * styling.declarations.length;
    checkCount(source, this.stylesSet, 'styles set', MAX_STYLES_SET);
    this.stylings.push(styling);
    for (const name of names) this.sheet.define(name, styling.declarations);
    for (const path of paths) this.styled.push({ ...styling, path });
  }
}

export function endOfLine(source: Source): void {
  if (!source.atStatementEnd() || source.next === ';') source.expected('the end of the line');
}

function readPath(source: Source): Path {
  const start = source.offset;
  const first = source.take(FIRST_KEY);
  const path = first === undefined || first === '$' ? [] : [first];
  for (let step; (step = source.match(STEP));) {
    try {
      path.push(step[1] ?? step[2] ?? (JSON.parse(step[3]) as string));
    } catch {
      source.expected(PATH, start);
    }
  }
  return source.offset === start ? source.expected(PATH) : path;
}

/** Of a key that comes twice, a path names the first. */
function finderIn(root: Value): (path: Path) => Value | undefined {
  const indexes = new Map<Value, Map<string | undefined, Value>>();
  const indexOf = ({ children }: Value): Map<string | undefined, Value> =>
    new Map(children.toReversed().map((child) => [child.key, child]));
  return (path) =>
    path.reduce<Value | undefined>((value, key) => value && cached(indexes, value, indexOf).get(key), root);
}

/** `levels` may still open. As in Mermaid, an array of objects or arrays is not a level of its own. */
function fold({ children }: Value, views: ReadonlyMap<Value | undefined, boolean>, levels: number): void {
  for (const child of children) {
    if (child.children.length === 0) continue;
    const view = views.get(child);
    child.isFolded = view ?? levels < 1;
    const isLevel = child.kind === 'object' || child.children.some((item) => item.children.length === 0);
    fold(child, views, view === false ? Infinity : levels - Number(isLevel));
  }
}
