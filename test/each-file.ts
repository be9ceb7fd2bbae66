// Runs for each test file. A helper loads once for many files, so a hook at its top would serve only the first.
import { afterAll } from 'vitest';
import { stopServers } from './integrations/http-harness.js';

afterAll(stopServers);
