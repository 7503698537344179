// Reads [{control, typed}], enters each text as a person would, and answers with what the browser would send.
// The answer is null where its validation blocks the form.
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { json } from "node:stream/consumers";
import { chromium } from "playwright-core";

const trials = await json(process.stdin);
const executablePath = process.env.PATH.split(delimiter)
  .flatMap((folder) => ["chromium", "chromium-browser"].map((name) => join(folder, name)))
  .find(existsSync);
if (!executablePath) throw new Error("Chromium is not on PATH");

const browser = await chromium.launch({ executablePath, args: ["--disable-gpu", "--disable-quic"] });
try {
  const page = await browser.newPage();
  await page.setContent(trials.map(({ control }, nth) => `<form id="f${nth}">${control}</form>`).join(""));
  for (const [nth, { typed }] of trials.entries()) {
    const control = await page.$(`#f${nth} > *`);
    const type = await control.evaluate((element) => element.type);
    if (type === "checkbox") {
      await control.setChecked(typed !== "");
    } else if (["date", "time", "datetime-local"].includes(type)) {
      await control.fill(typed);
    } else {
      // Length rules apply only to what was typed, never to a value that a script set.
      await control.selectText();
      await page.keyboard.insertText(typed);
    }
  }
  const sent = await page.evaluate(() =>
    [...document.forms].map((form) => (form.checkValidity() ? (new FormData(form).get(form[0].name) ?? "") : null)),
  );
  console.log(JSON.stringify(sent));
} finally {
  await browser.close();
}
