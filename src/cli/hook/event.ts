import { resolve } from 'node:path';
import { isTable } from '../values.js';

/** Claude Code has the first, and Cursor the other two. */
const EVENT_NAMES = ['PostToolUse', 'postToolUse', 'afterFileEdit'] as const;

export type EventName = (typeof EVENT_NAMES)[number];

/** `Read` names a file too, and the path given to an MCP tool may be on another machine. */
const WRITING_TOOLS: readonly unknown[] = ['Write', 'Edit', 'MultiEdit', 'StrReplace'];

export interface WriteEvent {
  name: EventName;
  /** As the event gives it, which may be relative. */
  path: string;
  /** Where the agent works; at least one. Cursor starts a user's hooks elsewhere. */
  folders: string[];
}

type Fields = Record<string, unknown>;

export function notAnEvent(found: string): Error {
  return new Error(
    `--hook expects the JSON of a PostToolUse or afterFileEdit event on stdin; found ${found}`,
  );
}

function parse(text: string): Fields {
  if (text.trim() === '') throw notAnEvent('nothing');
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch {
    throw notAnEvent('text that is not JSON');
  }
  if (!isTable(value)) throw notAnEvent('JSON that is not an object');
  return value;
}

/** The agents always name the event. Someone who tries the hook by hand may not. */
function nameOf({ hook_event_name: name, tool_input: input, edits }: Fields): string {
  if (typeof name === 'string') return name;
  if (name === undefined && isTable(input)) return 'PostToolUse';
  if (name === undefined && Array.isArray(edits)) return 'afterFileEdit';
  throw notAnEvent('no "hook_event_name"');
}

function writtenPath(fields: Fields): unknown {
  const { file_path: own, tool_name: tool, tool_input: input, tool_response: response } = fields;
  if (own !== undefined) return own;
  if (tool !== undefined && !WRITING_TOOLS.includes(tool)) return undefined;
  const given = isTable(input) ? (input.file_path ?? input.path) : undefined;
  return given ?? (isTable(response) ? response.filePath : undefined);
}

/** On Windows, Cursor writes `/c:/work` for `c:/work`. */
function native(path: string): string {
  return process.platform === 'win32' ? path.replace(/^\/(?=[a-z]:)/i, '') : path;
}

function foldersOf({ cwd, workspace_roots: roots }: Fields): string[] {
  const given: unknown[] = cwd ? [cwd] : [roots].flat();
  const folders = given.filter((folder) => typeof folder === 'string').map((each) => resolve(native(each)));
  return folders.length > 0 ? folders : [process.cwd()];
}

/** Gives nothing for an event in which no file was written. */
export function readEvent(text: string): WriteEvent | undefined {
  const fields = parse(text);
  const given = nameOf(fields);
  const path = writtenPath(fields) ?? '';
  if (path === '') return undefined;
  const name = EVENT_NAMES.find((known) => known === given);
  if (!name) throw notAnEvent(`the event "${given.slice(0, 40)}"`);
  if (typeof path !== 'string' || path.includes('\0')) throw notAnEvent('a "file_path" that is not a path');
  return { name, path: native(path), folders: foldersOf(fields) };
}
