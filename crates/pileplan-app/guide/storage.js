// Small values that outlive the page. Each has a key of its own, so that tabs do not overwrite each other.

/**
 * @typedef {object} Stored
 * @property {string} key
 * @property {() => Record<string, unknown>} read
 * @property {(changes: object) => boolean} write Changes only the fields given, and says whether it could.
 * @property {() => void} remove
 */

/**
 * A browser may refuse storage, even to be read.
 * @template T
 * @param {() => T} use
 * @returns {T | undefined}
 */
function ifAllowed(use) {
  try {
    return use();
  } catch {
    return undefined;
  }
}

/**
 * A value in local storage, under a versioned format. One that a later release wrote is left alone.
 * @param {string} key
 * @param {string} format
 * @returns {Stored}
 */
export function stored(key, format) {
  /** @returns {Record<string, unknown>} */
  const raw = () => ifAllowed(() => JSON.parse(localStorage.getItem(key) ?? "{}")) ?? {};
  const isOurs = () => (raw().format ?? format) === format;
  const read = () => (raw().format === format ? raw() : {});
  /** @param {object} changes */
  const put = (changes) => {
    localStorage.setItem(key, JSON.stringify({ format, ...read(), ...changes }));
    return true;
  };
  return {
    key,
    read,
    write: (changes) => isOurs() && (ifAllowed(() => put(changes)) ?? false),
    remove() {
      if (isOurs()) ifAllowed(() => localStorage.removeItem(key));
    },
  };
}

/**
 * @param {string} prefix
 * @returns {string[]} What follows it in each key that starts with it.
 */
export function storedNames(prefix) {
  const keys = ifAllowed(() => Object.keys(localStorage)) ?? [];
  return keys.filter((key) => key.startsWith(prefix)).map((key) => key.slice(prefix.length)).sort();
}
