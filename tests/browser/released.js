// For the tests of what an earlier release stored in the browser.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { save } from "./site.js";

/** Reloads the app with only these values in local storage, and these plan files in IndexedDB. */
export async function restore(page, values, files) {
  await page.evaluate(
    async ([values, files]) => {
      localStorage.clear();
      for (const [key, value] of Object.entries(values)) localStorage.setItem(key, value);
      await new Promise((deleted) => (indexedDB.deleteDatabase("pileplan").onsuccess = deleted));
      const opening = indexedDB.open("pileplan", 1);
      opening.onupgradeneeded = () => {
        const store = opening.result.createObjectStore("plans");
        for (const [id, file] of Object.entries(files)) store.put(file, id);
      };
      await new Promise((opened) => (opening.onsuccess = opened));
      opening.result.close();
    },
    [values, files],
  );
  await page.reload();
}

export async function assertFields(page, fields) {
  for (const [name, value] of Object.entries(fields)) {
    const field = page.locator(`[name=${name}]`);
    assert.equal(await (typeof value === "boolean" ? field.isChecked() : field.inputValue()), value, name);
  }
}

/** The plan that the guide shows has every field of the stored file. */
export async function assertShowsFile(page, file) {
  const saved = JSON.parse(readFileSync(await save(page)));
  for (const [name, value] of Object.entries(JSON.parse(file))) assert.deepEqual(saved[name], value, name);
}
