import { readdirSync, readFileSync } from 'node:fs';
import { type AddressInfo, isIPv6 } from 'node:net';
import { join } from 'node:path';
import { getRequestListener } from '@hono/node-server';
import { Command } from 'commander';
import { httpApp } from '../../integrations/http/app.js';
import { checkedOption, parseArguments } from '../arguments.js';
import { EXIT, type ExitCode } from '../failure.js';
import { version } from '../fix/version.js';
import { print } from '../output/streams.js';
import { wrongValue } from '../values.js';
import { listen, stopListening } from './listen.js';
import { POOL_LIMITS } from './pool.js';
import { startPools, stopSignal, timeoutOption, wholeNumber } from './running.js';
import { shippedPath } from '../shipped.js';

interface ServeFlags {
  port?: number;
  host?: string;
  allowHost?: string[];
  timeout?: number;
}

const DEFAULT_HOST = '127.0.0.1';
const DEFAULT_PORT = 8000;

const EXAMPLES = `
Examples:
  ascfix serve              then open http://${DEFAULT_HOST}:${DEFAULT_PORT}/
  curl --data-binary @flow.mmd http://${DEFAULT_HOST}:${DEFAULT_PORT}/mermaid/svg`;

const inUrl = (host: string): string => (isIPv6(host) ? `[${host}]` : host);

/** An empty host would listen on every address. */
function hostName(value: unknown, name: string): string {
  const host = String(value).replace(/^\[(.*)\]$/, '$1');
  if (isIPv6(host) || /^[\w.-]+$/.test(host)) return host.toLowerCase();
  throw wrongValue(name, 'a host name or an address, without a port', value);
}

function serveCommand(): Command {
  const portHelp = `0 takes any free port (default: ${DEFAULT_PORT})`;
  return new Command('ascfix serve')
    .description("Serves the playground, Kroki's API for Mermaid, and MCP at /mcp.")
    .addOption(checkedOption('--port <n>', portHelp, wholeNumber(0, 65_535)))
    .addOption(checkedOption('--host <host>', `where to listen (default: ${DEFAULT_HOST})`, hostName))
    .option(
      '--allow-host <name>',
      'another name by which /mcp may be reached (repeatable)',
      (name: string, names: string[] = []) => [...names, hostName(name, '--allow-host')],
    )
    .addOption(timeoutOption())
    .addHelpText('after', EXAMPLES);
}

function playgroundAssets(): Map<string, string> {
  const folder = shippedPath('playground');
  try {
    return new Map(readdirSync(folder).map((name) => [name, readFileSync(join(folder, name), 'utf8')]));
  } catch (cause) {
    throw new Error(`cannot read the playground in ${folder}; install or build ascfix again`, { cause });
  }
}

export async function run(args: string[]): Promise<ExitCode> {
  const parsed = await parseArguments<ServeFlags>(serveCommand(), args);
  if (!parsed) return EXIT.fine;
  const { host = DEFAULT_HOST, port = DEFAULT_PORT, allowHost = [] } = parsed.flags;
  const { timeout: seconds = POOL_LIMITS.seconds } = parsed.flags;
  const assets = playgroundAssets();
  // Some browsers let any page reach this machine as 0.0.0.0.
  const hostnames = [host, ...allowHost].filter((name) => name !== '0.0.0.0' && name !== '::').map(inUrl);
  const stopped = stopSignal();
  const pools = startPools(seconds);
  try {
    const answer = getRequestListener(
      httpApp({ runJob: pools.run, version: version(), assets, hostnames }).fetch,
    );
    const server = await listen((request, response) => void answer(request, response), host, port, seconds);
    await print(`Listening on http://${inUrl(host)}:${(server.address() as AddressInfo).port}/\n`);
    await stopped;
    await stopListening(server);
  } finally {
    await pools.close();
  }
  return EXIT.fine;
}
