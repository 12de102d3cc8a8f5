// Small values that outlive the page. Each has a key of its own, so that tabs do not overwrite each other.

/**
 * @typedef {object} Stored
 * @property {() => Record<string, any>} read
 * @property {(changes: object) => boolean} write Changes only the fields given, and says whether it could.
 * @property {(value: object | undefined) => boolean} replace As `write`, for the whole value.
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

/** Holds the values only while the page is open. Its methods are inherited, so its own keys are the stored ones. */
class Memory {
  /** @type {(this: any, key: string) => string | null} */
  getItem(key) {
    return this[key] ?? null;
  }
  /** @type {(this: any, key: string, text: string) => void} */
  setItem(key, text) {
    this[key] = text;
  }
  /** @type {(this: any, key: string) => void} */
  removeItem(key) {
    delete this[key];
  }
}

/** @type {Memory | undefined} */
let standIn;
const area = () => standIn ?? localStorage;
let onWrite = () => {};

/** For when the command keeps the jobs, so that a browser that refuses storage can deal them too. */
export function useMemoryIfRefused() {
  if (!ifAllowed(() => localStorage)) standIn = new Memory();
}

/** @type {(action: () => void) => void} */
export function whenWritten(action) {
  onWrite = action;
}

/**
 * A value in local storage, under a versioned format. One that a later release wrote is left alone.
 * @type {(key: string, format: string) => Stored}
 */
export function stored(key, format) {
  const raw = () => ifAllowed(() => JSON.parse(area().getItem(key) ?? "{}")) ?? {};
  const isOurs = () => (raw().format ?? format) === format;
  const read = () => {
    const value = raw();
    return value.format === format ? value : {};
  };
  /** @param {object | undefined} value */
  const put = (value) => {
    if (value) area().setItem(key, JSON.stringify({ format, ...value }));
    else area().removeItem(key);
    onWrite();
    return true;
  };
  /** @param {object | undefined} value */
  const replace = (value) => isOurs() && (ifAllowed(() => put(value)) ?? false);
  return { read, replace, write: (changes) => replace({ ...read(), ...changes }), remove: () => replace(undefined) };
}

/** Values of one kind, each under a name. @type {(kind: string) => { at(name: string): Stored, all(): [string, Record<string, any>][] }} */
export function shelf(kind) {
  const prefix = `pileplan:${kind}:`;
  /** @param {string} name */
  const at = (name) => stored(prefix + name, `pileplan-${kind}/1`);
  const all = () => {
    const keys = (ifAllowed(() => Object.keys(area())) ?? []).filter((key) => key.startsWith(prefix));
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
