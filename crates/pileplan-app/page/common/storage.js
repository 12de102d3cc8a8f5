// Small values that outlive the page. Each has a key of its own, so that tabs do not overwrite each other.

/**
 * @typedef {object} Stored
 * @property {string} key
 * @property {() => Record<string, any>} read
 * @property {(changes: object) => boolean} write Changes only the fields given, and says whether it could.
 * @property {() => void} remove
 */

/** A browser may refuse storage, even to be read. @type {<T>(use: () => T) => T | undefined} */
function ifAllowed(use) {
  try {
    return use();
  } catch {
    return undefined;
  }
}

/**
 * A value in local storage, under a versioned format. One that a later release wrote is left alone.
 * @type {(key: string, format: string) => Stored}
 */
export function stored(key, format) {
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
    remove: () => isOurs() && ifAllowed(() => localStorage.removeItem(key)),
  };
}

/** Values of one kind, each under a name. @type {(kind: string) => { at(name: string): Stored, all(): [string, Record<string, any>][] }} */
export function shelf(kind) {
  const prefix = `pileplan:${kind}:`;
  /** @param {string} name */
  const at = (name) => stored(prefix + name, `pileplan-${kind}/1`);
  const all = () => {
    const keys = (ifAllowed(() => Object.keys(localStorage)) ?? []).filter((key) => key.startsWith(prefix));
    const names = keys.map((key) => key.slice(prefix.length)).sort();
    return Object.entries(Object.fromEntries(names.map((name) => [name, at(name).read()]))).filter(([, value]) => value.format);
  };
  return { at, all };
}

/**
 * The `defaults`, with each that `values` has in the same type taken from there. So a damaged value does no harm.
 * @type {<T extends object>(defaults: T, values: unknown) => T}
 */
export function withDefaults(defaults, values) {
  const result = { ...defaults };
  for (const [name, usual] of Object.entries(defaults)) {
    const value = Object(values)[name];
    const isAlike = value !== null && typeof value === typeof usual && Array.isArray(value) === Array.isArray(usual);
    if (isAlike) Object.assign(result, { [name]: value });
  }
  return result;
}

/** As JSON, less the fields with these `names` at any depth. @type {(names: string[], value: unknown) => string} */
export const jsonWithout = (names, value) => JSON.stringify(value, (name, part) => (names.includes(name) ? undefined : part));
