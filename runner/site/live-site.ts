import { EventEmitter } from 'node:events';
import type { FSWatcher } from 'chokidar';
import { messageOf, type Problem } from '../base/errors.ts';
import { openTarget } from '../workspace/open-target.ts';
import { type WatchedFolder, watchProjectFiles } from '../project/watch.ts';
import { isS3 } from '../s3/address.ts';
import { Site, type SiteOptions } from './site.ts';

/** An editor's save, or a run's commit, is several events. */
const SETTLE_MS = 200;

const LOG_OR_REPORT =
  /^(_branches(\/[^/]+){0,3}|_runs(\/run_report_[^/]*\.json)?|_delta(\/[^/]+){0,2}|_delta\/[^/]+\/[^/]+\/_delta_log(\/\d+\.json)?)?$/;

/** Data files can be very many, and are not watched. Nor are old log entries and reports, which never change. */
function logsAndReports(warehouse: string): WatchedFolder {
  const since = Date.now() - 2000;
  return {
    path: warehouse,
    wants: (inner, stats) => LOG_OR_REPORT.test(inner) && !(stats?.isFile() && stats.ctimeMs < since),
  };
}

/** The site as the project and the warehouse are now. It emits `change` each time that it has read them again. */
export class LiveSite extends EventEmitter<{ change: [Site] }> {
  private queue: Promise<void> = Promise.resolve();
  private timer?: NodeJS.Timeout;
  private waiting = false;
  private closed = false;
  private watcher?: FSWatcher;
  private watched?: string;
  /** Raw files can be very many, so they are watched only once a page has shown something of them. */
  private followsRaw = false;

  constructor(
    public site: Site,
    private readonly options: SiteOptions,
    private readonly warn: (problem: Problem) => void,
  ) {
    super();
    this.adopt(site);
  }

  /** Watches the folders that the site now stands on, which a change of `profiles.yml` can move. */
  async watch(): Promise<void> {
    const { opened } = this.site;
    // While the fallback target stands in, a first build of the default one is a change too.
    const passedOver =
      opened?.insteadOf === undefined ? undefined : await openTarget({ ...this.options, noFallback: true });
    await passedOver?.close();
    const folders = [opened, passedOver].flatMap((each) => (each?.warehouse.isLocal ? [each.warehouse.root] : []));
    const raw = this.followsRaw && opened && !isS3(opened.target.raw) ? [{ path: opened.target.raw }] : [];
    const all = [...folders.map(logsAndReports), ...raw];
    if (this.watched === JSON.stringify(all)) return;
    this.watched = JSON.stringify(all);
    const before = this.watcher;
    const watcher = watchProjectFiles(this.options.projectDir, all, () => this.schedule());
    this.watcher = watcher.on('error', (error) => this.report(error));
    await new Promise<void>((resolve) => watcher.once('ready', resolve));
    await before?.close();
  }

  async close(): Promise<void> {
    this.closed = true;
    clearTimeout(this.timer);
    this.site.opened?.interrupt();
    await this.queue;
    await this.watcher?.close();
    await this.site.close();
  }

  private adopt(site: Site): void {
    this.site = site;
    site.onRawRead = () => {
      if (!this.followsRaw) this.enqueue(() => this.watch());
      this.followsRaw = true;
    };
  }

  private schedule(): void {
    if (this.waiting || this.closed) return;
    this.waiting = true;
    this.timer = setTimeout(() => this.enqueue(() => this.readAgain()), SETTLE_MS);
  }

  private enqueue(work: () => Promise<void>): void {
    this.queue = this.queue
      .then(() => (this.closed ? undefined : work()))
      .catch((error: unknown) => this.report(error));
  }

  private async readAgain(): Promise<void> {
    this.waiting = false;
    const before = this.site;
    this.adopt(await Site.open(this.options, before));
    this.emit('change', this.site);
    before.close().catch((error: unknown) => this.report(error));
    await this.watch();
  }

  private report(error: unknown): void {
    this.warn({ message: `a change may have been missed: ${messageOf(error)}` });
  }
}
