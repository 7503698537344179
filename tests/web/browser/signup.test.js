import assert from "node:assert/strict";
import { test } from "node:test";

import { audit, control, errors as marked, open as openPath } from "./pages.js";

const MARKUP = `\n</textarea>"><img src=x> é`;
const PICTURE = { name: "me.png", mimeType: "image/png", buffer: Buffer.from("picture") };

const open = (options) => openPath("/signup", options);

async function fill(page, changes) {
  const values = {
    "Email": "ada@example.com",
    "Password": "correct horse",
    "Password again": "correct horse",
    "Display name": "Ada",
    "Age": "36",
    "Country": "GB",
    ...changes,
  };
  for (const [label, value] of Object.entries(values)) await control(page, label).fill(value);
  await control(page, "I accept the terms").check();
}

async function submit(page) {
  const answered = page.waitForResponse((response) => response.request().method() === "POST" && !response.headers().precognition);
  await page.locator("form > button").click();
  return answered;
}

const errors = (page) => page.getByRole("alert").waitFor().then(() => marked(page));
const welcomed = (page) => page.getByRole("heading", { name: "Welcome" }).waitFor();

async function take(username) {
  const page = await open({ javaScriptEnabled: false });
  await fill(page, { Username: username });
  await submit(page);
  await welcomed(page);
}

test("without JavaScript, the page comes back with its values and errors, and can be corrected", async () => {
  await take("grace");
  const page = await open({ javaScriptEnabled: false });
  await fill(page, { "Username": "grace", "Password again": "another horse", "About you": MARKUP });
  await control(page, "Picture").setInputFiles({ ...PICTURE, mimeType: "text/html" });

  assert.equal((await submit(page)).status(), 422);
  assert.deepEqual(await errors(page), {
    username: "That name is taken.",
    password_confirm: "Does not match “Password”.",
    picture: "Picture must be one of: PNG, JPEG.",
  });
  assert.equal(await control(page, "Username").inputValue(), "grace");
  assert.equal(await control(page, "About you").inputValue(), MARKUP);
  assert.equal(await control(page, "Password").inputValue(), "");
  assert.equal(await control(page, "Password again").inputValue(), "");
  assert.equal(await control(page, "I accept the terms").isChecked(), true);
  assert.equal(await control(page, "Send me the newsletter").isChecked(), false);
  assert.equal(await page.locator("img").count(), 0);

  await fill(page, { Username: "grace2" });
  await control(page, "Picture").setInputFiles(PICTURE);
  assert.equal((await submit(page)).status(), 303);
  await welcomed(page);
});

test("the browser's own checks come from the form", async () => {
  const page = await open({ javaScriptEnabled: false });
  const refused = () => page.locator("input:invalid").evaluateAll((inputs) => inputs.map((input) => input.name));

  await fill(page, { Username: "edith", Age: "13" });
  assert.deepEqual(await refused(), []);
  await fill(page, { Username: "", Email: "ada", Age: "12" });
  assert.deepEqual(await refused(), ["username", "email", "age"]);
  assert.equal(await control(page, "Password").getAttribute("type"), "password");
});

test("with JavaScript, errors and success arrive with no reload", async () => {
  await take("ada");
  const page = await open();
  const faults = [];
  page.on("pageerror", (error) => faults.push(error.message));
  page.on("framenavigated", (frame) => faults.push(`went to ${frame.url()}`));

  await fill(page, { "Username": "ada", "Email": "ada@", "Password again": "correct hose", "Age": "12" });
  await control(page, "I accept the terms").uncheck();
  assert.equal((await submit(page)).status(), 422);
  assert.deepEqual(await errors(page), {
    username: "That name is taken.",
    email: "Email must be an address such as name@example.com.",
    password_confirm: "Does not match “Password”.",
    age: "Age must be at least 13.",
    accept_terms: "Accept the terms to sign up.",
  });
  assert.equal(await page.locator(":focus").getAttribute("role"), "alert");
  await audit(page, "signup-errors");

  await fill(page, { Username: "a" });
  await submit(page);
  await page.getByRole("link", { name: "at least 3 characters" }).waitFor();
  assert.deepEqual(await errors(page), { username: "Username must have at least 3 characters." });
  assert.equal(await page.locator(".error").count(), 1);

  await fill(page, { Username: "ada2" });
  await control(page, "Picture").setInputFiles(PICTURE);
  assert.equal((await submit(page)).status(), 201);
  await welcomed(page);
  assert.deepEqual(faults, []);
});

test("with JavaScript, a lost connection is said, and nothing typed is lost", async () => {
  const page = await open();
  await fill(page, { Username: "mary" });
  await page.route("**/signup", (route) => route.abort());
  await page.locator("form > button").click();

  assert.deepEqual(await errors(page), {});
  assert.match(await page.getByRole("alert").textContent(), /Try again later/);
  assert.equal(await control(page, "Username").inputValue(), "mary");
});

test("the page and its errors follow the browser's language, and fit a phone", async () => {
  const page = await open({ locale: "de-DE", viewport: { width: 320, height: 600 } });
  await control(page, "Benutzername").fill("a");
  await submit(page);

  assert.equal((await errors(page)).username, "Benutzername muss mindestens 3 Zeichen lang sein.");
  assert.equal(await page.locator("html").getAttribute("lang"), "de");
  assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 320);
});

test("a taken name is said as soon as its field is left, and nothing else is", async () => {
  await take("alan");
  const page = await open();
  await audit(page, "signup");
  await control(page, "Username").fill("alan");
  await page.keyboard.press("Tab");
  await page.locator(".error").waitFor();
  assert.deepEqual(await marked(page), { username: "That name is taken." });

  await control(page, "Username").fill("alan2");
  await page.keyboard.press("Tab");
  await page.locator(".error").waitFor({ state: "detached" });
  await audit(await openPath("/welcome"), "welcome");
});

test("a taken name shows after a pause, and a message goes when its field or the one that it confirms is mended", async () => {
  await take("barbara");
  const page = await open();
  await control(page, "Username").pressSequentially("barbara");
  await page.getByText("That name is taken.").waitFor();
  await page.keyboard.type("2");
  await page.locator(".error").waitFor({ state: "detached" });

  await fill(page, { "Password": "correct hose", "Country": "1!", "Display name": "   " });
  await submit(page);
  assert.deepEqual(Object.keys(await errors(page)), ["password_confirm", "display_name", "country"]);
  await control(page, "Password").fill("correct horse");
  await page.locator("#password_confirm--notes .error").waitFor({ state: "detached" });
  assert.equal(await page.getByRole("link", { name: "Does not match" }).count(), 0);
});
