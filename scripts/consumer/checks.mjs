// What an installed toolkit must do.

function same(actual, expected) {
  const [got, wanted] = [actual, expected].map((value) => JSON.stringify(value));
  if (got !== wanted) throw new Error(`expected ${wanted}, got ${got}`);
}

/** Needs nothing of Node, so it runs in a browser too. */
export async function chains({ Seq, AsyncSeq }, { ErrSeq, AsyncErrSeq, fatal }, { ok, err }) {
  const checked = ErrSeq.of(1, -2, 3).andThen((n) => (n > 0 ? ok(n) : err('negative')));
  same(checked.collect().error, 'negative');
  same(checked.partition().value, { values: [1, 3], errors: ['negative'] });
  same(
    ErrSeq.from([fatal('cut')])
      .skipErrors()
      .count().error,
    'cut',
  );

  const doubled = AsyncSeq.from(Seq.range(0, 4)).map(async (n) => n * 2, { concurrency: 2 });
  same(await AsyncSeq.from(doubled.toReadableStream()).chunk(3).collect(), [[0, 2, 4], [6]]);
  const endless = AsyncErrSeq.fromValues(Seq.repeat(1)).withSignal(AbortSignal.timeout(20));
  same((await endless.count()).error.kind, 'aborted');
}

/** A CSV goes through a web stream into a gzipped blob, and comes back. It runs in a browser too. */
export async function webFiles(io) {
  const { readable, writable } = new CompressionStream('gzip');
  const blob = new Response(readable).blob();
  same((await io.writeCsv(writable, [{ id: 1, name: 'Thé' }])).value, { written: 1 });
  const rows = io.readCsv(await blob, { columns: { id: 'integer', name: 'string' } });
  same((await rows.collect()).value, [{ id: 1, name: 'Thé' }]);
}

/** A schema takes a path through `readCsv` that `columns` does not. It runs in a browser too. */
export async function schemaRows(io, z) {
  const schema = z.object({ id: z.number(), note: z.string().optional() });
  const { value } = await io.readCsv(new Blob(['id,note\n1,a\nx,b\n']), { schema }).partition();
  same([value.values, value.errors.map(({ at }) => at.line)], [[{ id: 1, note: 'a' }], [3]]);
}

const ORDERS = ['{"id":1,"total":2.5}', '{"id":', '{"id":3,"total":"n/a"}', '{"id":4,"total":4}'];

/** The main job: a gzipped file with bad lines goes into SQLite, and comes back as CSV. */
export async function mainJob(io, sqlite, z, db) {
  same((await io.writeLines('orders.jsonl.gz', ORDERS)).value, { written: 4 });
  const bad = [];
  const orders = io
    .readJsonLines('orders.jsonl.gz')
    .validate(z.object({ id: z.number(), total: z.number() }))
    .skipErrors((error, at) => void bad.push(io.formatError(error, at).split(': ')[0]));

  let rows = orders;
  if (db) {
    db.exec('CREATE TABLE orders (id INTEGER, total REAL)');
    same((await sqlite.insertRows(db, 'orders', orders)).value, { inserted: 2 });
    rows = sqlite.streamRows(db, 'SELECT * FROM orders');
  }
  same((await io.writeCsv('orders.csv', rows)).value, { written: 2 });
  same(bad, ['orders.jsonl.gz:2', 'orders.jsonl.gz:3']);
  const totals = io.readCsv('orders.csv', { columns: { total: 'number' } });
  same((await totals.map((row) => row.total).sum()).value, 6.5);
}

/** Sequences of one loaded copy, in the chains of another. */
export async function mixed(one, other) {
  same(one.core.Seq === other.core.Seq, false);
  const made = one.err.ErrSeq.from([one.nt.ok(1), one.nt.err('bad'), one.err.fatal('cut')]);
  const { error } = await other.err.AsyncErrSeq.of(0).concat(made).partition();
  same([error.values, error.errors, error.cause], [[0, 1], ['bad'], 'cut']);
  same(
    other.err.ErrSeq.from([...made.results()])
      .skipErrors()
      .count().error,
    'cut',
  );

  const lines = one.io.readLines(new TextEncoder().encode('a\nb\n')).map(async (line) => line);
  const located = other.err.AsyncErrSeq.from(lines).filter(Boolean).withPosition();
  same((await located.last()).value.at.line, 2);
  same((await other.io.writeLines('mixed.txt', lines)).value, { written: 2 });
}
