import { McpServer } from '@modelcontextprotocol/server';
import { DIAGRAM_TYPES } from '../../diagrams/types.js';
import { runBatch, structured } from './batch.js';
import type { RunJob } from './jobs.js';
import * as schemas from './schemas.js';

const INSTRUCTIONS =
  'Do not align text diagrams by hand: write Mermaid and call render, or pass a drawing to fix. ' +
  'Show text drawings in a code fence. The tools take and return content, and touch no files.';

const annotations = { readOnlyHint: true, idempotentHint: true, openWorldHint: false };

export function mcpServer(runJob: RunJob, version: string): McpServer {
  const server = new McpServer(
    { name: 'ascfix', version },
    { instructions: INSTRUCTIONS, capabilities: { tools: { listChanged: false } } },
  );

  server.registerTool(
    'render',
    {
      title: 'Draw Mermaid',
      description:
        'Draws Mermaid diagrams as aligned text that fits a width, or as SVG or PNG. ' +
        'It also converts them to MMDS JSON or canonical Mermaid. ' +
        'Bad source gets an error with its line and column.',
      inputSchema: schemas.renderInput,
      outputSchema: schemas.renderOutput,
      annotations,
    },
    ({ sources, ...options }, { mcpReq }) =>
      runBatch(runJob, { tool: 'render', options }, sources, mcpReq.signal),
  );

  server.registerTool(
    'validate',
    {
      title: 'Check Mermaid',
      description:
        'Checks the syntax of Mermaid diagrams without drawing them. An error has its line and column. ' +
        'A warning is a slip that Mermaid itself would refuse, or a type that was not checked.',
      inputSchema: schemas.validateInput,
      outputSchema: schemas.validateOutput,
      annotations,
    },
    ({ sources, ...options }, { mcpReq }) =>
      runBatch(runJob, { tool: 'validate', options }, sources, mcpReq.signal),
  );

  server.registerTool(
    'fix',
    {
      title: 'Repair Markdown',
      description:
        'Straightens ragged box drawings, and repairs tables, lists, code fences and Mermaid. It changes nothing else. ' +
        'Among the diagnostics, what is fixable was repaired, and the rest was left for you.',
      inputSchema: schemas.fixInput,
      outputSchema: schemas.fixOutput,
      annotations,
    },
    ({ sources, ...options }, { mcpReq }) =>
      runBatch(runJob, { tool: 'fix', options }, sources, mcpReq.signal),
  );

  server.registerTool(
    'extract',
    {
      title: 'Turn drawings into Mermaid',
      description:
        'Reads box-and-arrow text drawings, and writes each as a Mermaid flowchart. ' +
        'Text and arrows that fit nowhere are reported.',
      inputSchema: schemas.extractInput,
      outputSchema: schemas.extractOutput,
      annotations,
    },
    ({ sources, ...options }, { mcpReq }) =>
      runBatch(runJob, { tool: 'extract', options }, sources, mcpReq.signal),
  );

  server.registerTool(
    'list_types',
    {
      title: 'List diagram types',
      description: 'Lists the Mermaid diagram types that render and validate know.',
      outputSchema: schemas.typesOutput,
      annotations,
    },
    () => structured({ types: DIAGRAM_TYPES.map(({ name, keywords }) => ({ name, keywords })) }),
  );

  return server;
}
