/* Gives the import in `postgresql/` its `Session` over pg. */
import { noop } from '@seq/core/engine';
import type { Backend } from '../../stores/table/backend.js';
import { postgresBackend } from '../../postgresql/backend.js';
import type { Answer, Session } from '../../postgresql/session.js';
import { override, sendCopyData, valueMapperOf, type PgResult, type PgQuery } from './internals.js';
import type { PgLink } from './link.js';

/** Keeps every value as the server's text, whatever parsers the user has set. */
const AS_TEXT = { getTypeParser: () => String };

function answerOf(results: PgResult | PgResult[]): Answer {
  const all = [results].flat();
  const wrote = all.find(({ command }) => command === 'INSERT' || command === 'COPY');
  const [row = {}] = all.find(({ command }) => command === 'SELECT')?.rows ?? [];
  return {
    count: wrote?.rowCount ?? 0,
    value: (Object.values(row)[0] as string | null) ?? undefined,
  };
}

function sessionOf(link: PgLink): Session {
  const queryOf = (text: string, values?: unknown[]): PgQuery =>
    link.query({ text, values, types: AS_TEXT });

  const copy: Session['copy'] = async (text, data, sent) => {
    const query = override(queryOf(text), {
      handleCopyInResponse(wire) {
        sendCopyData(wire, data);
        sent();
      },
    });
    return answerOf(await link.work(query));
  };

  return {
    async query(text, values, sent = noop) {
      const answer = link.work(queryOf(text, values));
      sent();
      return answerOf(await answer);
    },
    copy,
    textOf: valueMapperOf(link.connection),
    errorFields: (diagnostics) => diagnostics,
  };
}

export const POSTGRES: Backend<PgLink> = postgresBackend(sessionOf);
