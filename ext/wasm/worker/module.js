// Starts the WebAssembly module, and gives it the little that its C library asks of WASI.

/**
 * The build exports the functions that are named here. Pointers come back signed.
 * @typedef {object} Api
 * @property {WebAssembly.Memory} memory
 * @property {() => void} _initialize
 * @property {() => number} sqlite3_initialize
 * @property {(size: bigint) => number} sqlite3_malloc64
 * @property {(block: number) => void} sqlite3_free
 * @property {(name: number, out: number) => number} sqlite3_open
 * @property {(db: number) => number} sqlite3_close
 * @property {(db: number) => number} sqlite3_errmsg
 * @property {(db: number) => number} sqlite3_get_autocommit
 * @property {(db: number, schema: number, code: number, out: number) => number} sqlite3_file_control
 * @property {(db: number, schema: number, size: number, flags: number) => number} sqlite3_serialize
 * @property {(db: number, schema: number, image: number, size: bigint, room: bigint, flags: number) => number} sqlite3_deserialize
 * @property {(db: number, sql: number, size: number, out: number, rest: number) => number} sqlite3_prepare_v2
 * @property {(statement: number) => number} sqlite3_step
 * @property {(statement: number) => number} sqlite3_finalize
 * @property {(statement: number) => number} sqlite3_sql
 * @property {(statement: number) => number} sqlite3_stmt_readonly
 * @property {(statement: number, i: number, value: bigint) => number} sqlite3_bind_int64
 * @property {(statement: number, i: number, at: number, size: number, free: number) => number} sqlite3_bind_text
 * @property {(statement: number, i: number, at: number, size: number, free: number) => number} sqlite3_bind_blob
 * @property {(statement: number) => number} sqlite3_column_count
 * @property {(statement: number, i: number) => number} sqlite3_column_name
 * @property {(statement: number, i: number) => number} sqlite3_column_type
 * @property {(statement: number, i: number) => bigint} sqlite3_column_int64
 * @property {(statement: number, i: number) => number} sqlite3_column_double
 * @property {(statement: number, i: number) => number} sqlite3_column_text
 * @property {(statement: number, i: number) => number} sqlite3_column_blob
 * @property {(statement: number, i: number) => number} sqlite3_column_bytes
 */

const NOT_IMPLEMENTED = 52;

/**
 * @param {WebAssembly.Module} module
 * @param {(fraction: number) => void} progress is told how far long work has come
 */
export function start(module, progress) {
  /** @type {Record<string, (...values: number[]) => number>} */
  const wasi = {
    clock_time_get(_clock, _precision, out) {
      const nanoseconds = BigInt(Date.now()) * 1_000_000n;
      new DataView(api.memory.buffer).setBigUint64(out >>> 0, nanoseconds, true);
      return 0;
    },
    random_get(out, size) {
      crypto.getRandomValues(new Uint8Array(api.memory.buffer, out >>> 0, size));
      return 0;
    },
  };
  // The rest would write a last message and end the process. Without them, that is a trap.
  for (const { name } of WebAssembly.Module.imports(module)) wasi[name] ??= () => NOT_IMPLEMENTED;
  const instance = new WebAssembly.Instance(module, {
    wasi_snapshot_preview1: wasi,
    worker: { progress },
  });
  const api = /** @type {Api} */ (instance.exports);
  api._initialize();
  if (api.sqlite3_initialize()) throw new Error("SQLite did not start");
  return api;
}
