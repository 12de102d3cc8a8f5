// Large values that outlive the page: plan files, and the file that was chosen. They are in IndexedDB.

const DATABASE = "pileplan";
const STORE = "plans";

/**
 * Gives nothing if the browser refuses, or has no room.
 * @type {<T>(mode: IDBTransactionMode, use: (files: IDBObjectStore) => IDBRequest<T>) => Promise<T | undefined>}
 */
function withFiles(mode, use) {
  return new Promise((settle, fail) => {
    const opening = indexedDB.open(DATABASE, 1);
    opening.onupgradeneeded = () => opening.result.createObjectStore(STORE);
    opening.onerror = fail;
    opening.onsuccess = () => {
      try {
        const transaction = opening.result.transaction(STORE, mode);
        const request = use(transaction.objectStore(STORE));
        transaction.oncomplete = () => settle(request.result);
        transaction.onabort = fail;
      } catch (error) {
        fail(error);
      }
      opening.result.close();
    };
  }).catch(() => undefined);
}

/** @type {(key: string, file: string | ArrayBuffer) => Promise<boolean>} */
export const keepFile = async (key, file) => (await withFiles("readwrite", (files) => files.put(file, key))) !== undefined;

/** @type {(key: string) => Promise<string | ArrayBuffer | undefined>} */
export const keptFile = (key) => withFiles("readonly", (files) => files.get(key));

/** @type {(key: string) => Promise<unknown>} */
export const dropFile = (key) => withFiles("readwrite", (files) => files.delete(key));
