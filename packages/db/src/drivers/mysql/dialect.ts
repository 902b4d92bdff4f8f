import { noop } from '@seq/core/engine';
import {
  handlesConflicts,
  insertSql,
  overwritten,
  PLAIN_NUMBER,
  quote,
  Statements,
  type Dialect,
  type Target,
} from '../../insert/dialect.js';
import type { Prepared, Summary } from './internals.js';
import type { MysqlLink } from './link.js';

/** What the protocol may add to a value, and to a statement. */
const VALUE_OVERHEAD = 16;
const PACKET_OVERHEAD = 64;

/** The driver binds every number as a double, which MySQL writes with an exponent from 10¹⁵ on. */
function encode(value: unknown): unknown {
  if (Array.isArray(value)) return JSON.stringify(value);
  if (typeof value !== 'number') return value;
  if (!Number.isFinite(value)) throw new RangeError(`MySQL cannot store ${value}`);
  return Number.isSafeInteger(value) && Math.abs(value) >= PLAIN_NUMBER ? String(value) : value;
}

function packetSize(values: unknown[], measure: (text: string) => number): number {
  let size = PACKET_OVERHEAD + values.length * VALUE_OVERHEAD;
  for (const value of values) {
    if (typeof value === 'string') size += measure(value);
    else if (ArrayBuffer.isView(value)) size += value.byteLength;
  }
  return size;
}

/** A larger packet would cost the connection. Refused here, its rows are split like bad ones. */
function checkPacket(values: unknown[], limit: number): void {
  if (packetSize(values, (text) => text.length * 3) < limit) return;
  const size = packetSize(values, (text) => Buffer.byteLength(text));
  if (size < limit) return;
  throw new RangeError(`the row takes about ${size} bytes: raise max_allowed_packet from ${limit}`);
}

/**
 * `INSERT IGNORE` would also swallow bad values, so a conflict updates a column to itself. That
 * counts the skipped rows too, which `affectedRows` does not tell from new ones.
 */
function conflictClause(target: Target): string {
  if (!handlesConflicts(target)) return '';
  const updates = overwritten(target).map((c) => `${quote(c, '`')} = VALUES(${quote(c, '`')})`);
  const first = quote(target.columns[0] as string, '`');
  const skip = `${first} = IF(@seq_skipped := @seq_skipped + 1, ${first}, ${first})`;
  return ` ON DUPLICATE KEY UPDATE ${updates.join() || skip}`;
}

export const MYSQL: Dialect<MysqlLink> = {
  begin: 'START TRANSACTION',
  maxParameters: 65_535,
  encode,
  async inserter(link, target) {
    const limit = await link.number('@@max_allowed_packet');
    const skips = handlesConflicts(target) && !overwritten(target).length;
    const suffix = conflictClause(target);
    const sql = insertSql(target, { quoteMark: '`', placeholder: () => '?', suffix });
    // The driver's own cache would keep each of these on the server for the connection's life.
    const statements = new Statements(
      (count) => link.call<Prepared>((done) => link.core.prepare(sql(count), done)),
      (prepared) => void prepared.then((statement) => link.lost ?? statement.close(), noop),
    );

    const execute = async (values: unknown[], count: number): Promise<number> => {
      if (skips) await link.run('SET @seq_skipped = 0');
      const statement = await statements.for(count);
      await link.call<Summary>((done) => statement.execute(values, done));
      return skips ? count - (await link.number('@seq_skipped')) : count;
    };
    return {
      insert(values, count) {
        checkPacket(values, limit);
        return link.track(execute(values, count));
      },
      close: () => statements.trim(0),
    };
  },
};
