// What the tests of pages share. mod.rs gives the example's address in ORIGIN. SCREENSHOTS names a folder for pictures.
import assert from "node:assert/strict";
import { join } from "node:path";
import { after } from "node:test";

import axe from "axe-core";

import { launch } from "./chromium.js";

const browser = await launch();
after(() => browser.close());

export async function open(path, options) {
  const page = await browser.newPage({ locale: "en-GB", viewport: { width: 760, height: 400 }, ...options });
  await page.goto(process.env.ORIGIN + path);
  return page;
}

// Every control is found by its label, as assistive technology finds it.
export const control = (scope, label) => scope.getByLabel(label, { exact: true });

// The errors that each invalid control names as its description.
export async function errors(page) {
  await page.waitForLoadState();
  const found = {};
  for (const invalid of await page.locator("[aria-invalid=true]").all()) {
    const notes = page.locator(`#${await invalid.getAttribute("aria-describedby")} .error`);
    found[await invalid.getAttribute("name")] = (await notes.allTextContents()).join(" ");
  }
  return found;
}

// It needs a page with JavaScript.
export async function audit(page, picture) {
  if (process.env.SCREENSHOTS) await page.screenshot({ path: join(process.env.SCREENSHOTS, `${picture}.png`), fullPage: true });
  await page.evaluate(axe.source);
  for (const colorScheme of ["dark", "light"]) {
    await page.emulateMedia({ colorScheme });
    const { violations } = await page.evaluate(() => axe.run());
    assert.deepEqual(violations.map(({ id, nodes }) => `${id}: ${nodes.map((node) => node.html)}`), []);
  }
}
