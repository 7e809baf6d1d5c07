// Where the last lines outlive the page. Neither place shares the quota of `localStorage`, which
// holds the game's saves and the console's settings.

/** The end of the log of one load of the page. */
export interface Run {
  /** When the page began, which tells it from the others. */
  began: number;
  savedAt: number;
  text: string;
}

const DATABASE = 'tilde-last-lines';
const STORE = 'runs';
export const EARLIER_RUNS = 2;

const isRun = (run: Partial<Run> | null): run is Run =>
  typeof run?.text === 'string' && Number.isFinite(run.began) && Number.isFinite(run.savedAt);

/** The newest runs among stored data, which may be anything, apart from the one that `began`. */
function earlierIn(stored: unknown, began: number): Run[] {
  const runs = Array.isArray(stored) ? stored.filter(isRun) : [];
  return runs.filter((run) => run.began !== began).slice(-EARLIER_RUNS);
}

interface RunStore {
  earlier(): Promise<Run[]> | Run[];
  /** Never fails: where storage is blocked or full, there are no last lines. */
  save(run: Run): void;
  close?(): void;
}

/** For this tab. It writes at once, so it has the lines from just before a reload or a hang. */
export function tabStore(key: string, began: number): RunStore {
  function read(): Run[] {
    try {
      return earlierIn(JSON.parse(sessionStorage.getItem(key) ?? '[]'), began);
    } catch {
      return [];
    }
  }
  const earlier = read();
  return {
    earlier: () => earlier,
    save(run) {
      try {
        sessionStorage.setItem(key, JSON.stringify([...earlier, run]));
      } catch {
        // The other store may still have room.
      }
    },
  };
}

const resultOf = <T>(request: IDBRequest<T>) =>
  new Promise<T>((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });

/** For a game that is opened anew, after its tab or the whole browser was lost. */
export function deviceStore(key: string, began: number): RunStore {
  async function open() {
    const request = indexedDB.open(DATABASE);
    request.onupgradeneeded = () => request.result.createObjectStore(STORE);
    const database = await resultOf(request);
    database.onversionchange = () => database.close();
    const stored = await resultOf(database.transaction(STORE).objectStore(STORE).get(key));
    return { database, earlier: earlierIn(stored, began) };
  }
  const opened = open();
  const ignore = () => {};
  const earlier = opened.then((store) => store.earlier).catch(() => []);
  return {
    earlier: () => earlier,
    save(run) {
      opened
        .then(({ database, earlier }) => {
          const transaction = database.transaction(STORE, 'readwrite');
          transaction.objectStore(STORE).put([...earlier, run], key);
          transaction.commit();
        })
        .catch(ignore);
    },
    close() {
      opened.then(({ database }) => database.close(), ignore);
    },
  };
}
