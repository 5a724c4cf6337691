import {
  CompiledQuery,
  type DatabaseConnection,
  type Driver,
  type QueryResult,
  type TransactionSettings,
} from 'kysely';
import postgres from 'postgres';

type ClientOptions = postgres.Options<Record<string, postgres.PostgresType>>;

/** A connection keeps every statement that it has prepared, so it is replaced now and then. */
const QUERIES_PER_CONNECTION = 50_000;

function connectionClosed(): Error {
  return Object.assign(new Error('The connection to PostgreSQL was lost.'), { code: 'CONNECTION_CLOSED' });
}

/** One session. Once lost it stays lost: reconnecting would run the rest of a transaction outside of it. */
class Session implements DatabaseConnection {
  private readonly client: postgres.Sql;
  private lost = false;
  private queries = 0;
  private abandonQuery?: (error: Error) => void;

  constructor(url: string, options: ClientOptions) {
    this.client = postgres(url, {
      ...options,
      max: 1,
      max_lifetime: null,
      onclose: () => void this.close(),
    });
  }

  get reusable(): boolean {
    return !this.lost && this.queries < QUERIES_PER_CONNECTION;
  }

  async executeQuery<Row>({ sql, parameters }: CompiledQuery): Promise<QueryResult<Row>> {
    if (this.lost) throw connectionClosed();
    this.queries += 1;
    const result = await new Promise<postgres.RowList<postgres.Row[]>>((resolve, reject) => {
      this.abandonQuery = reject;
      this.client.unsafe(sql, [...parameters] as never[], { prepare: true }).then(resolve, (error: Error) => {
        reject(error);
        // postgres.js never answers a query that it is given while a failed connection is closing.
        if (!(error instanceof postgres.PostgresError) || error.severity !== 'ERROR') void this.close();
      });
    });
    const changes = ['INSERT', 'UPDATE', 'DELETE'].includes(result.command);
    return { rows: [...result] as Row[], ...(changes && { numAffectedRows: BigInt(result.count) }) };
  }

  streamQuery(): never {
    throw new Error('A cursor would hold a connection for as long as a client reads. Page by key instead.');
  }

  close(): Promise<void> {
    this.lost = true;
    // A turn later, so that a query which has an error of its own reports that.
    setImmediate(() => this.abandonQuery?.(connectionClosed()));
    return this.client.end({ timeout: 0 });
  }
}

/**
 * Kysely on postgres.js, with a pool of its own. The one in postgres.js takes a reserved connection back
 * after it has died, and the next query on it ends the process.
 */
export class PooledDriver implements Driver {
  private readonly sessions = new Set<Session>();
  private readonly idle: Session[] = [];
  private readonly waiting: ((session: Session) => void)[] = [];

  constructor(
    private readonly url: string,
    private readonly options: ClientOptions,
    private readonly size: number,
  ) {}

  async init(): Promise<void> {}

  acquireConnection(): Promise<Session> {
    const session = this.idle.pop();
    if (session) return Promise.resolve(this.renewed(session));
    if (this.sessions.size < this.size) return Promise.resolve(this.open());
    return new Promise((resolve) => this.waiting.push(resolve));
  }

  releaseConnection(session: Session): Promise<void> {
    const next = this.waiting.shift();
    if (next) next(this.renewed(session));
    else this.idle.push(session);
    return Promise.resolve();
  }

  async beginTransaction(
    session: Session,
    { isolationLevel, accessMode }: TransactionSettings,
  ): Promise<void> {
    const isolation = isolationLevel ? `isolation level ${isolationLevel}` : '';
    await session.executeQuery(CompiledQuery.raw(`start transaction ${isolation} ${accessMode ?? ''}`));
  }

  async commitTransaction(session: Session): Promise<void> {
    await session.executeQuery(CompiledQuery.raw('commit'));
  }

  /** Where the rollback fails, closing the session has the same effect, and the first error is the one to report. */
  async rollbackTransaction(session: Session): Promise<void> {
    await session.executeQuery(CompiledQuery.raw('rollback')).catch(() => session.close());
  }

  async destroy(): Promise<void> {
    await Promise.all([...this.sessions].map((session) => session.close()));
  }

  private open(): Session {
    const session = new Session(this.url, this.options);
    this.sessions.add(session);
    return session;
  }

  private renewed(session: Session): Session {
    if (session.reusable) return session;
    this.sessions.delete(session);
    void session.close();
    return this.open();
  }
}
