// The jobs that the page may ask for, on the worker's one database.

/** @import {Stream} from "../shared/values.js" */
/** @import {Reading} from "./catalog.js" */
/** @import {Parameter} from "./database.js" */
import { annotated } from "./annotated.js";
import { importFile } from "./catalog.js";
import { Database } from "./database.js";
import { Memory, SqlError } from "./memory.js";
import { start } from "./module.js";
import { runScript } from "./script.js";
import { csv } from "./tables.js";

/** @typedef {ReturnType<typeof openSession>["jobs"]} Jobs */

const FORMAT_VERSIONS = 18; // the place in a database's header of two bytes, which are 2 for WAL

/**
 * @param {WebAssembly.Module} module
 * @param {Uint8Array} image
 * @param {(fraction: number) => void} progress
 */
export function openSession(module, image, progress) {
  const memory = new Memory(start(module, progress));
  let db = new Database(memory, image);
  let reported = db.version();

  const jobs = {
    /**
     * @param {string} sql
     * @param {Parameter[]} parameters
     */
    rows: (sql, ...parameters) => db.all(sql, ...parameters),

    /** @param {string} script */
    script: (script) => runScript(db, script),

    /** @param {Stream} table */
    csvOfTable: (table) => csv(db, table),

    /** @param {string} sql one statement */
    csvOfQuery: (sql) => Array.from(db.statements(sql), (statement) => csv(db, statement))[0],

    /** @param {bigint} source */
    csvOfImport: (source) => csv(db, annotated(db, source)),

    /**
     * @param {Parameters<typeof importFile>[1]} file
     * @param {Reading | null} replaced
     */
    importFile: (file, replaced) => importFile(db, file, replaced),

    /**
     * Takes a database file in place of the present one, unless it is damaged.
     * @param {Uint8Array} file
     */
    open(file) {
      const opened = new Database(memory, file.fill(1, FORMAT_VERSIONS, FORMAT_VERSIONS + 2));
      try {
        const [[verdict]] = opened.all("PRAGMA quick_check(1)");
        if (verdict !== "ok") throw new SqlError(`the database is damaged: ${verdict}`);
        // SQLite reads what the last page lacks as zeros.
        const [[pages], [size]] = opened.all("PRAGMA page_count; PRAGMA page_size");
        if (Number(pages) * Number(size) > file.length) {
          throw new SqlError("the database is damaged: the file has lost its end");
        }
      } catch (failure) {
        opened.close();
        throw failure;
      }
      db.close();
      db = opened;
      reported = -1;
    },
  };

  /** Ends a job, and gives the bytes of the database if it has changed since the last. */
  function settle() {
    db.rollBack();
    if (db.version() === reported) return null;
    reported = db.version();
    return db.image();
  }

  return { jobs, settle };
}
