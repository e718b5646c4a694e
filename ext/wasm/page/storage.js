// Keeps the user's database in the browser, from one visit to the next.
//
// Each save names the revision that it replaces. So a tab never overwrites what another has saved.

/** @typedef {{revision: string, image: Uint8Array<ArrayBuffer>}} Kept */

const [STORE, KEY] = ["files", "database"];
let revision = "";
/** @type {Promise<IDBDatabase> | null} */
let opened = null;

function database() {
  opened ??= new Promise((resolve, reject) => {
    const request = indexedDB.open("sqlite-semigroup");
    request.onupgradeneeded = () => request.result.createObjectStore(STORE);
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
  return opened;
}

/**
 * @param {(kept: Kept | undefined, store: IDBObjectStore) => void} use
 * @returns {Promise<void>}
 */
async function transact(use) {
  const transaction = (await database()).transaction(STORE, "readwrite");
  const store = transaction.objectStore(STORE);
  const request = store.get(KEY);
  request.onsuccess = () => use(request.result, store);
  return new Promise((resolve, reject) => {
    transaction.oncomplete = () => resolve();
    transaction.onabort = () => reject(transaction.error);
  });
}

export async function load() {
  let image = new Uint8Array();
  await transact((kept) => {
    if (kept) ({ revision, image } = kept);
  });
  return image;
}

let queue = Promise.resolve();

/** @param {Uint8Array<ArrayBuffer>} image */
export function save(image) {
  const saved = queue.then(async () => {
    let next = "";
    await transact((kept, store) => {
      if ((kept?.revision ?? "") !== revision) return;
      next = crypto.getRandomValues(new Uint32Array(3)).join();
      store.put({ revision: next, image }, KEY);
    });
    if (!next) throw new Error("another tab has saved its own data since this one was opened");
    revision = next;
  });
  queue = saved.catch(() => {});
  return saved;
}
