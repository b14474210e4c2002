// A Spark standalone cluster on loopback, for trying a `spark` target and for the interop tests:
// a master, two workers and a Spark Connect server. See docs/scaling.md.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { cacheFolder, pythonEnv } from './python-env.mjs';
import { freePorts, HOST, kill, listens, Servers } from './servers.mjs';

export const PYSPARK = 'pyspark==4.2.1';
// The first must have the version of that Spark's hadoop-client jars, and the others those that its POM names.
const S3_JARS = [
  'org.apache.hadoop:hadoop-aws:3.5.0',
  'software.amazon.awssdk:bundle:2.35.4',
  'software.amazon.s3.analyticsaccelerator:analyticsaccelerator-s3:1.3.1',
];
const WORKERS = 2;
// Five JVMs share a few cores and run short jobs, where the optimising compiler costs more than it gives back.
const JVM_OPTIONS = '-XX:TieredStopAtLevel=1 -XX:+UseSerialGC -XX:ReservedCodeCacheSize=256m';
const LOGGING = `rootLogger.level = warn
rootLogger.appenderRef.console.ref = console
appender.console.type = Console
appender.console.name = console
appender.console.target = SYSTEM_ERR
appender.console.layout.type = PatternLayout
appender.console.layout.pattern = %d %p %c{1}: %m%n%ex
`;

/**
 * Starts the cluster, and resolves once both workers have an executor. `port` is Spark Connect's; 0 takes a free one.
 * `s3` is the address of an S3 server, for which the keys come from AWS_ACCESS_KEY_ID and AWS_SECRET_ACCESS_KEY in `env`.
 * `settings` are further ones of Spark's.
 */
export async function startCluster({ port = 0, s3, env = process.env, settings = {} } = {}) {
  if (spawnSync(env.JAVA_HOME ? join(env.JAVA_HOME, 'bin/java') : 'java', ['-version']).status !== 0) {
    throw new Error('Spark needs Java 17 or later. Install it, or set JAVA_HOME.');
  }
  if (port !== 0 && (await listens(port))) throw new Error(`Port ${port} is taken. Choose another with --port.`);
  const home = pythonEnv('spark', [PYSPARK]).run('import pyspark; print(pyspark.__path__[0])').trim();
  const [anyPort, masterPort, masterUi, driverUi, ...workerUis] = await freePorts(4 + WORKERS);
  const connectPort = port || anyPort;
  const master = `spark://${HOST}:${masterPort}`;
  const folder = join(cacheFolder, 'spark', String(connectPort));
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, 'log4j2.properties'), LOGGING);

  const daemonOptions = `${JVM_OPTIONS} -Dspark.master.rest.enabled=false`;
  const servers = new Servers(folder, {
    ...env,
    SPARK_HOME: home,
    SPARK_SCALA_VERSION: '2.13',
    SPARK_CONF_DIR: folder,
    SPARK_LOCAL_IP: HOST,
    SPARK_LOCAL_DIRS: join(folder, 'scratch'),
    SPARK_DAEMON_JAVA_OPTS: daemonOptions,
  });
  const daemon = (name, kind, ui, ...args) =>
    servers.start(name, join(home, 'bin/spark-class'), [kind, '--host', HOST, '--webui-port', ui, ...args]);
  const executors = async () => {
    const api = `http://${HOST}:${driverUi}/api/v1/applications`;
    const [{ id }] = await (await fetch(api)).json();
    return (await (await fetch(`${api}/${id}/allexecutors`)).json()).filter((executor) => executor.id !== 'driver');
  };

  try {
    const conf = { ...clusterConf(connectPort, driverUi), ...(s3 && s3Conf(s3)), ...settings };
    daemon('master', 'org.apache.spark.deploy.master.Master', masterUi, '--port', masterPort);
    await servers.until('the master', () => listens(masterPort));
    const workers = workerUis.map((ui, i) => {
      const size = ['--cores', 1, '--memory', '2g', '--work-dir', join(folder, `worker-${i + 1}`)];
      return daemon(`worker-${i + 1}`, 'org.apache.spark.deploy.worker.Worker', ui, ...size, master);
    });
    const server = ['--master', master, '--class', 'org.apache.spark.sql.connect.service.SparkConnectServer'];
    const confs = Object.entries(conf).flatMap(([key, value]) => ['--conf', `${key}=${value}`]);
    servers.start('connect', join(home, 'bin/spark-submit'), [...server, '--name', 'taxi', ...confs, 'spark-internal']);
    await servers.until('Spark Connect', () => listens(connectPort));
    await servers.until('the executors', async () => (await executors().catch(() => [])).length === WORKERS);
    return {
      remote: `sc://${HOST}:${connectPort}`,
      ui: `http://${HOST}:${driverUi}`,
      folder,
      executors,
      /** Kills a worker and its executor without warning, as the loss of a machine would. */
      killWorker: (index) => kill(workers[index]),
      stop: () => servers.stop(),
    };
  } catch (error) {
    await servers.stop();
    throw error;
  }
}

function clusterConf(connectPort, uiPort) {
  return {
    'spark.connect.grpc.binding.address': HOST,
    'spark.connect.grpc.binding.port': connectPort,
    'spark.driver.host': HOST,
    'spark.driver.bindAddress': HOST,
    'spark.ui.port': uiPort,
    'spark.driver.memory': '2g',
    'spark.executor.memory': '2g',
    'spark.driver.extraJavaOptions': JVM_OPTIONS,
    'spark.executor.extraJavaOptions': JVM_OPTIONS,
    'spark.sql.catalogImplementation': 'in-memory',
    // The defaults are for hundreds of cores.
    'spark.sql.shuffle.partitions': WORKERS,
    'spark.sql.sources.parallelPartitionDiscovery.threshold': 10_000,
    'spark.sql.codegen.cache.maxEntries': 2000,
    'spark.locality.wait': 0,
  };
}

function s3Conf(endpoint) {
  const classPath = S3_JARS.map(fetchJar).join(':');
  return {
    'spark.driver.extraClassPath': classPath,
    'spark.executor.extraClassPath': classPath,
    'spark.hadoop.fs.s3a.endpoint': endpoint,
    'spark.hadoop.fs.s3a.endpoint.region': 'us-east-1',
    'spark.hadoop.fs.s3a.path.style.access': true,
    // Spark hands this provider the keys in its environment, and no other is asked.
    'spark.hadoop.fs.s3a.aws.credentials.provider': 'org.apache.hadoop.fs.s3a.SimpleAWSCredentialsProvider',
  };
}

function fetchJar(artifact) {
  const [, name, version] = artifact.split(':');
  const jar = join(cacheFolder, 'jars', `${name}-${version}.jar`);
  if (existsSync(jar)) return jar;
  console.error(`Fetching ${artifact}`);
  const aside = join(cacheFolder, 'jars', 'arriving');
  rmSync(aside, { recursive: true, force: true });
  const args = ['-q', '-B', 'dependency:copy', `-Dartifact=${artifact}`, `-DoutputDirectory=${aside}`];
  const { error, status, stdout } = spawnSync('mvn', args, { encoding: 'utf8' });
  if (status !== 0) throw new Error(`Maven, which --s3 needs, did not fetch ${artifact}:\n${error?.message ?? stdout}`);
  renameSync(join(aside, basename(jar)), jar);
  return jar;
}

async function main() {
  const { values } = parseArgs({ options: { port: { type: 'string', default: '15002' }, s3: { type: 'string' } } });
  if (!/^\d+$/.test(values.port)) throw new Error(`--port takes a number, not "${values.port}".`);
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => process.exit(0));
  console.log('Starting a master, two workers and Spark Connect…');
  const cluster = await startCluster({ port: Number(values.port), s3: values.s3 });
  console.log(`Ready at ${cluster.remote}\nJobs: ${cluster.ui}\nLogs: ${cluster.folder}\nCtrl-C stops it.`);
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  await main().catch((error) => {
    console.error(error.message);
    process.exit(1);
  });
}
