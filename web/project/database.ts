const STORE = "parts";

/** Records to a turn of the event loop: few enough not to hold up the page. */
export const BATCH = 300;

/** A key, and its text; nothing to delete it. */
export type StoredRecord = [key: string, value: unknown];

function settled<T>(request: IDBRequest<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
}

/** One store of IndexedDB, which is opened again when the browser has closed or deleted it. */
export class Database {
  readonly #name: string;
  readonly #lost: () => void;
  #connection: IDBDatabase | undefined;
  #opening: Promise<IDBDatabase> | undefined;

  constructor(name: string, lost: () => void) {
    this.#name = name;
    this.#lost = lost;
  }

  async #connect(): Promise<IDBDatabase> {
    const request = indexedDB.open(this.#name);
    request.onupgradeneeded = () => request.result.createObjectStore(STORE);
    const connection = await settled(request);
    connection.onclose = connection.onversionchange = () => {
      connection.close();
      if (this.#connection === connection) this.#connection = undefined;
      this.#lost();
    };
    this.#connection = connection;
    return connection;
  }

  /** At once where it is open, so that a tab that is closed on the next instant has still saved. */
  async #within<T>(mode: IDBTransactionMode, act: (store: IDBObjectStore) => Promise<T>): Promise<T> {
    let store: IDBObjectStore | undefined;
    try {
      store = this.#connection?.transaction(STORE, mode).objectStore(STORE);
    } catch {
      this.#connection = undefined;
    }
    if (!store) {
      this.#opening ??= this.#connect().finally(() => (this.#opening = undefined));
      store = (await this.#opening).transaction(STORE, mode).objectStore(STORE);
    }
    return act(store);
  }

  readAll(): Promise<StoredRecord[]> {
    return this.#within("readonly", async (store) => {
      const [keys, values] = await Promise.all([settled(store.getAllKeys()), settled(store.getAll())]);
      return keys.map((key, at): StoredRecord => [String(key), values[at] ?? null]);
    });
  }

  has(key: string): Promise<boolean> {
    return this.#within("readonly", async (store) => (await settled(store.getKey(key))) !== undefined);
  }

  /** All of the records, in one transaction, or none. Says whether `witness` was there before. */
  write(records: Iterable<StoredRecord>, witness: string): Promise<boolean> {
    const rest = records[Symbol.iterator]();
    return this.#within("readwrite", (store) => {
      const { transaction } = store;
      const found = store.getKey(witness);
      return new Promise((resolve, reject) => {
        const writeBatch = (): void => {
          try {
            for (let count = 0, next = rest.next(); !next.done; next = rest.next()) {
              const [key, value] = next.value;
              const request = value === undefined ? store.delete(key) : store.put(value, key);
              if (++count < BATCH) continue;
              request.onsuccess = writeBatch;
              return;
            }
            transaction.commit();
          } catch (cause) {
            reject(cause);
            transaction.abort();
          }
        };
        transaction.oncomplete = () => resolve(found.result !== undefined);
        transaction.onabort = () => reject(transaction.error);
        writeBatch();
      });
    });
  }
}
