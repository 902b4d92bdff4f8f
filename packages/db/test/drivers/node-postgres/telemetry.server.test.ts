import { createRequire } from 'node:module';
import { PgInstrumentation } from '@opentelemetry/instrumentation-pg';
import {
  BasicTracerProvider,
  InMemorySpanExporter,
  SimpleSpanProcessor,
} from '@opentelemetry/sdk-trace-base';
import { insertRows, streamRows } from '@seq/db/pg';
import { ok } from 'neverthrow';
import { expect, onTestFinished, test } from 'vitest';
import { startPostgres } from '../../support/servers/index.js';

test("works under OpenTelemetry's instrumentation with SQL comments, and is traced", async () => {
  const spans = new InMemorySpanExporter();
  const instrumentation = new PgInstrumentation({ addSqlCommenterCommentToQueries: true });
  instrumentation.setTracerProvider(
    new BasicTracerProvider({ spanProcessors: [new SimpleSpanProcessor(spans)] }),
  );
  // The instrumentation patches pg when it is required.
  const pg = createRequire(import.meta.url)('pg');
  const server = await startPostgres();
  const pool = new pg.Pool({ connectionString: server.url }).on('error', () => {});
  onTestFinished(() => pool.end().then(server.stop));

  const { rows } = await pool.query('SELECT current_query() AS text');
  expect(rows[0].text).toContain('traceparent');

  await pool.query('CREATE TABLE t (n int CHECK (n <> 7))');
  const sql = 'SELECT generate_series(1, 2500) AS n';
  const result = await insertRows(pool, 't', streamRows(pool, sql), { onRejected() {} });
  expect(result).toEqual(ok({ inserted: 2499 }));
  expect((await streamRows(pool, 'SELEKT').count()).isErr()).toBe(true);
  const traced = spans.getFinishedSpans().flatMap(({ attributes }) => Object.values(attributes));
  expect(traced).toContain(sql);
});
