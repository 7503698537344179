import assert from "node:assert/strict";
import { test } from "node:test";

import { audit, control, open } from "./pages.js";

test("each field gets its own errors when it changes, with those of the rules that blame it", async () => {
  const page = await open("/signup");
  async function change(label, value) {
    const answered = page.waitForResponse(/\/signup\/check\//);
    await control(page, label).fill(value);
    await page.keyboard.press("Tab");
    await answered;
  }

  await change("Username", "<b>");
  await change("Password", "correct horse");
  await change("Password again", "correct hose");
  await page.getByText("Does not match").waitFor();
  assert.deepEqual(await page.locator(".error").allTextContents(), ["Use only the letters A to Z and digits.", "Does not match “Password”."]);
  await audit(page, "signup-htmx");

  await change("Username", "ada");
  await page.getByText("Use only").waitFor({ state: "detached" });
  assert.equal(await control(page, "Password").inputValue(), "correct horse");
});

test("the page that the server sends with errors is accessible", async () => {
  const page = await open("/signup");
  await page.locator("form").evaluate((form) => form.submit());
  await page.getByRole("alert").waitFor();
  await audit(page, "signup-rejected");
});
