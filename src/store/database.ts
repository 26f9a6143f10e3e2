import { mkdirSync, rmSync } from "node:fs";
import { dirname } from "node:path";
import type KeyvSqlite from "@keyv/sqlite";
import type Keyv from "keyv";

const DAY_MS = 86_400_000;
const NAMESPACE = "helpv";

export type Usage = { key: string; bytes: number };

/** Keyv on one SQLite file, with a ledger of each entry's size and last use beside it. */
export class Database {
  readonly #keyv: Keyv;
  readonly #store: KeyvSqlite;
  readonly #read = new Set<string>();
  #hasGrown = false;

  private constructor(keyv: Keyv, store: KeyvSqlite) {
    this.#keyv = keyv;
    this.#store = store;
  }

  static async open(file: string): Promise<Database> {
    const [{ default: Keyv }, { default: KeyvSqlite }] = await Promise.all([import("keyv"), import("@keyv/sqlite")]);
    mkdirSync(dirname(file), { recursive: true, mode: 0o700 });
    const store = new KeyvSqlite({ uri: `sqlite://${file}`, busyTimeout: 10_000 });
    // Plain JSON: Keyv's own serializer walks every value to look for buffers.
    const keyv = new Keyv({
      store,
      namespace: NAMESPACE,
      useKeyPrefix: false,
      throwOnErrors: true,
      serialize: toAsciiJson,
      deserialize: JSON.parse,
    });
    // Each failure also rejects the call that caused it.
    keyv.on("error", () => {});
    const database = new Database(keyv, store);
    await database.#prepare();
    return database;
  }

  static remove(file: string): void {
    for (const suffix of ["", "-wal", "-shm", "-journal"]) rmSync(file + suffix, { force: true });
  }

  async #prepare(): Promise<void> {
    const [row] = (await this.#store.query("PRAGMA user_version")) as { user_version: number }[];
    if (row?.user_version === 1) return;
    // Triggers keep the ledger true even if the process is killed between two statements.
    const statements = [
      "CREATE TABLE IF NOT EXISTS ledger (key TEXT PRIMARY KEY, bytes INTEGER, used REAL) WITHOUT ROWID",
      ...["INSERT", "UPDATE"].map(
        (event) => `CREATE TRIGGER IF NOT EXISTS after_${event} AFTER ${event} ON keyv BEGIN
          DELETE FROM ledger WHERE key = new.key;
          INSERT INTO ledger VALUES (new.key, length(new.value), (julianday('now') - 2440587.5) * ${DAY_MS}); END`,
      ),
      "CREATE TRIGGER IF NOT EXISTS after_DELETE AFTER DELETE ON keyv BEGIN DELETE FROM ledger WHERE key = old.key; END",
      "PRAGMA user_version = 1",
    ];
    // Switching the journal ignores the busy timeout. Whichever process wins the race switches it for all.
    await this.#store.query("PRAGMA journal_mode = WAL").catch(() => {});
    await this.#store.query("PRAGMA synchronous = NORMAL");
    for (const statement of statements) await this.#store.query(statement);
  }

  async get<Value>(key: string): Promise<Value | undefined> {
    this.#read.add(key);
    return this.#keyv.get<Value>(key);
  }

  async getMany<Value>(keys: string[]): Promise<(Value | undefined)[]> {
    for (const key of keys) this.#read.add(key);
    return this.#keyv.getMany<Value>(keys);
  }

  async set(key: string, value: unknown, lifetimeMs?: number): Promise<void> {
    if (!this.#hasGrown) await this.#store.query("PRAGMA synchronous = NORMAL");
    this.#hasGrown = true;
    await this.#keyv.set(key, value, lifetimeMs);
  }

  /** Every entry, the least recently used first. */
  async usage(): Promise<Usage[]> {
    return (await this.#store.query("SELECT key, bytes FROM ledger ORDER BY used")) as Usage[];
  }

  async delete(keys: string[]): Promise<void> {
    await this.#store.query("DELETE FROM keyv WHERE key IN (SELECT value FROM json_each(?))", JSON.stringify(keys));
  }

  async shrink(): Promise<void> {
    await this.#store.query("VACUUM");
  }

  /** Records what was read, and drops the least used entries while the whole is over `maxBytes`. */
  async tidy(maxBytes: number): Promise<void> {
    // A day's precision lets nearly every look-up end without a write.
    const cutoff = this.#hasGrown ? Date.now() : Date.now() - DAY_MS;
    const where = `used < ${cutoff} AND key IN (SELECT value FROM json_each(?))`;
    const keys = JSON.stringify([...this.#read]);
    if ((await this.#store.query(`SELECT 1 FROM ledger WHERE ${where} LIMIT 1`, keys)).length > 0) {
      await this.#store.query(`UPDATE ledger SET used = ${Date.now()} WHERE ${where}`, keys);
    }
    if (!this.#hasGrown) return;
    const entries = await this.usage();
    let excess = entries.reduce((total, { bytes }) => total + bytes, 0) - maxBytes;
    const dropped: string[] = [];
    for (const { key, bytes } of entries) {
      if (excess <= 0) break;
      dropped.push(key);
      excess -= bytes;
    }
    if (dropped.length > 0) await this.delete(dropped);
  }

  async close(): Promise<void> {
    await this.#store.close();
  }
}

/** One curly quote would make V8 hold a whole page in two bytes a character, and read it half as fast. */
function toAsciiJson(value: unknown): string {
  return JSON.stringify(value).replace(
    /[^\0-\x7f]/g,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}
