import { collectDefaultMetrics, Counter, Gauge, Histogram, Registry } from 'prom-client';
import type { Gate } from './gate.js';

export interface Metrics {
  registry: Registry;
  requests: Histogram<'operation' | 'status'>;
  mail: Counter<'kind' | 'outcome'>;
  whatsapp: Counter<'kind' | 'outcome'>;
  watchPool(name: string, usage: Gate['usage']): void;
  watchOverdue(ageInSeconds: () => Promise<number>): void;
}

export function createMetrics(exposed: boolean): Metrics {
  const registry = new Registry();
  const registers = [registry];
  const pools = new Map<string, Gate['usage']>();
  if (exposed) collectDefaultMetrics({ register: registry });

  new Gauge({
    name: 'registro_pool_tasks',
    help: 'Tasks that hold or await a database connection or a hashing slot',
    labelNames: ['pool', 'state'],
    registers,
    collect() {
      for (const [pool, usage] of pools) {
        for (const [state, count] of Object.entries(usage())) this.set({ pool, state }, count);
      }
    },
  });

  return {
    registry,
    requests: new Histogram({
      name: 'registro_request_duration_seconds',
      help: 'Requests by operation and status',
      labelNames: ['operation', 'status'],
      registers,
    }),
    mail: new Counter({
      name: 'registro_mail_total',
      help: 'Attempts to send mail, by kind and by outcome: sent, filed, deferred or failed',
      labelNames: ['kind', 'outcome'],
      registers,
    }),
    whatsapp: new Counter({
      name: 'registro_whatsapp_total',
      help: 'Attempts to send by WhatsApp, by kind and by outcome: sent, deferred or failed',
      labelNames: ['kind', 'outcome'],
      registers,
    }),
    watchPool: (name, usage) => pools.set(name, usage),
    watchOverdue(ageInSeconds) {
      new Gauge({
        name: 'registro_oldest_overdue_reminder_seconds',
        help: 'How long the oldest due and unsent reminder has waited; NaN while Postgres is down',
        registers,
        async collect() {
          this.set(await ageInSeconds().catch(() => NaN));
        },
      });
    },
  };
}
