import type { FastifyInstance } from 'fastify';
import { monitorEventLoopDelay } from 'node:perf_hooks';
import { Counter, Gauge, type Registry } from 'prom-client';

const SAMPLE_MS = 10;

/** prom-client's own set starts monitors that cannot be stopped, and so would outlive a server that is closed. */
export function watchProcess(app: FastifyInstance, registry: Registry): void {
  const registers = [registry];
  const delays = monitorEventLoopDelay({ resolution: SAMPLE_MS });
  app.addHook('onReady', async () => void delays.enable());
  app.addHook('onClose', async () => void delays.disable());

  new Gauge({
    name: 'popsmith_event_loop_delay_seconds',
    help: 'How late the thread that answers visitors was, since the last scrape.',
    labelNames: ['quantile'],
    registers,
    collect() {
      for (const quantile of [0.5, 0.99, 1]) {
        const sampleMs = delays.percentile(quantile * 100) / 1e6;
        this.set({ quantile }, Math.max(0, sampleMs - SAMPLE_MS) / 1000);
      }
      delays.reset();
    },
  });
  new Gauge({
    name: 'process_resident_memory_bytes',
    help: 'Memory that the process holds.',
    registers,
    collect() {
      this.set(process.memoryUsage.rss());
    },
  });
  new Counter({
    name: 'process_cpu_seconds_total',
    help: 'Processor time that the process has used.',
    registers,
    collect() {
      const { user, system } = process.cpuUsage();
      this.reset();
      this.inc((user + system) / 1e6);
    },
  });
  new Gauge({ name: 'process_start_time_seconds', help: 'When the process started.', registers }).set(
    Math.round(performance.timeOrigin / 1000),
  );
}
