import { describe } from 'vitest';
import { useCluster } from '../support/spark.ts';
import { buildTests } from './builds.ts';
import { commandTests } from './commands.ts';
import { engineTests } from './engine.ts';
import { longQueryTests, SHORT_TIMEOUTS } from './long-queries.ts';
import { sourceTests } from './sources.ts';

// One cluster serves all, since starting and warming one takes a minute. The builds end by killing a worker.
const cluster = await useCluster({ settings: SHORT_TIMEOUTS });

describe('the engine', () => engineTests(cluster));
describe('a long query', () => longQueryTests(cluster));
describe('Parquet sources', () => sourceTests(cluster));
describe('commands', () => commandTests(cluster));
describe('the taxi project', () => buildTests(cluster));
