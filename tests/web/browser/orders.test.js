import assert from "node:assert/strict";
import { test } from "node:test";

import { launch } from "./chromium.js";
import { audit, control, errors, open } from "./pages.js";

const NOTE = `\n</textarea>"é\n\n last `;

const row = (page, number) => page.getByRole("group", { name: `Item ${number}` });
const products = async (page) => Promise.all((await control(page, "Product").all()).map((input) => input.inputValue()));
const loading = (page, action) => Promise.all([page.waitForEvent("load"), action()]);
const press = (page, name, scope = page) => loading(page, () => scope.getByRole("button", { name }).click());

async function fillRow(page, number, product, price) {
  await control(row(page, number), "Product").fill(product);
  await control(row(page, number), "Price").fill(price);
}

const postJson = (path, order) =>
  fetch(process.env.ORIGIN + path, { method: "POST", headers: { "content-type": "application/json" }, body: JSON.stringify(order) });

for (const javaScriptEnabled of [false, true]) {
  test(`rows are added, moved and removed, and Enter saves (JavaScript: ${javaScriptEnabled})`, async () => {
    const [page, customer] = [await open("/orders/new", { javaScriptEnabled }), javaScriptEnabled ? "Ada Ltd" : "Grace & Co"];
    await control(page, "Note").fill(NOTE);
    await fillRow(page, 1, "Tea", "4.50");
    await press(page, "Add an item");
    await fillRow(page, 2, "Cups", "12.00");
    await press(page, "Add an item");
    await press(page, "Move up", row(page, 2));
    assert.deepEqual(await products(page), ["Cups", "Tea", ""]);
    await press(page, "Remove", row(page, 3));
    assert.deepEqual([await products(page), await errors(page)], [["Cups", "Tea"], {}]);
    assert.equal(await control(page, "Note").inputValue(), NOTE);

    await control(page, "Due date").fill("2030-02-28");
    await control(page, "Delivery").selectOption("Express");
    await control(page, "Customer").fill(customer);
    await loading(page, () => page.keyboard.press("Enter"));
    assert.deepEqual(await page.getByRole("row", { name: customer }).getByRole("cell").allTextContents(), [customer, "2030-02-28", "Express", "16.50"]);
  });
}

test("an order that is shown and submitted untouched stays the same", async () => {
  const items = [{ product: `"a" & 'b'`, quantity: 999, price: "0.10" }, { product: "two\nlines", quantity: 1, price: "100000.00" }];
  for (const is_gift of [false, true]) {
    const stored = await (await postJson("/orders", { customer: "Zoë", due: "2987-12-31", delivery: "standard", is_gift, note: NOTE, items })).json();
    const page = await open(`/orders/${stored.id}`, { javaScriptEnabled: false });
    // The browser sends the page as it is, but asks for the saved order as JSON.
    await page.route("**/orders/*", (route) => route.continue({ headers: { ...route.request().headers(), accept: "application/json" } }));
    const answered = page.waitForResponse(/orders/);
    await page.getByRole("button", { name: "Save" }).click();
    assert.deepEqual(await (await answered).json(), stored);
  }
});

test("every page is accessible, and an error's link leads to its field", async () => {
  await audit(await open("/orders"), "orders");
  await audit(await open("/orders/new"), "order-new");
  const page = await open("/orders/2");
  await audit(page, "order");

  await control(page, "Note").fill("Leave it with the neighbours.");
  await control(page, "Customer").fill(" ");
  await control(row(page, 2), "Price").fill("4.555");
  await press(page, "Save");
  assert.deepEqual(await errors(page), { "customer": "Customer is required.", "items[1][price]": "Price must be in whole cents." });
  await audit(page, "order-errors");
  await page.getByRole("link", { name: "whole cents" }).click();
  assert.equal(await page.locator(":focus").getAttribute("name"), "items[1][price]");
});

test("the editor fits a phone, in German", async () => {
  const page = await open("/orders/2", { locale: "de-DE", viewport: { width: 320, height: 600 } });
  assert.equal(await control(page, "Kunde").inputValue(), "Ada Ltd");
  assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 320);
  await audit(page, "order-phone");
});

const ORDER = { customer: "Joan", due: "2030-01-02", delivery: "standard", items: [{ product: "Tea", price: "1200.5" }] };
const stored = async (changes) => `/orders/${(await (await postJson("/orders", { ...ORDER, ...changes })).json()).id}`;
const summary = (page) => page.getByRole("alert").getByRole("listitem").allTextContents();
const focused = (page) => page.locator("input:focus").getAttribute("name");

for (const language of ["en", "de"]) {
  test(`a price is read and shown with German marks, in a Chromium whose own language is ${language}`, async (context) => {
    const browser = await launch(language);
    context.after(() => browser.close());
    const page = await browser.newPage({ locale: "de-DE" });
    const url = process.env.ORIGIN + (await stored());
    await page.goto(url);
    assert.equal(await control(page, "Preis").inputValue(), "1200,5");
    assert.equal(await control(page, "Preis").getAttribute("inputmode"), "decimal");
    const ownWords = await page.evaluate(() => Object.assign(document.createElement("input"), { required: true }).validationMessage);
    assert.equal(/Feld/.test(ownWords), language === "de");

    async function save(typed) {
      await control(page, "Preis").clear();
      await control(page, "Preis").pressSequentially(typed);
      await press(page, "Speichern");
    }
    for (const [typed, shown] of [["1.200", "1200"], ["12,50", "12,50"]]) {
      await save(typed);
      await page.goto(url);
      assert.equal(await control(page, "Preis").inputValue(), shown);
    }
    await save("12.50");
    assert.deepEqual(await errors(page), { "items[0][price]": "Schreiben Sie den Preis wie 1.234,50." });
    assert.equal(await control(page, "Preis").inputValue(), "12.50");
  });
}

test("a row button moves the focus to its row, and the chosen file is asked for again", async () => {
  const page = await open(await stored());
  await control(page, "Attachment").setInputFiles({ name: "a.txt", mimeType: "text/plain", buffer: Buffer.from("a") });
  await press(page, "Add an item");
  assert.equal(await focused(page), "items[1][product]");
  assert.match(await page.locator("#attachment--notes").textContent(), /Choose the file again/);
  await press(page, "Move up", row(page, 2));
  assert.equal(await focused(page), "items[0][product]");
});

test("the summary names each row, and neither an early year nor an emptied quantity is saved", async () => {
  const page = await open(await stored({ items: [...ORDER.items, ...ORDER.items] }));
  await control(page, "Due date").fill("0027-01-02");
  for (const quantity of await control(page, "Quantity").all()) await quantity.clear();
  await loading(page, () => page.locator("form").evaluate((form) => form.submit()));
  const expected = ["Due date must be in 2000 or later.", "Item 1: Quantity is required.", "Item 2: Quantity is required."];
  assert.deepEqual(await summary(page), expected);
});

test("a page that is sent twice makes one order, and one that was changed in between makes two", async () => {
  const page = await open("/orders/new");
  await control(page, "Due date").fill("2030-02-28");
  await control(page, "Delivery").selectOption("Express");
  await fillRow(page, 1, "Tea", "1");
  for (const customer of ["Twice", "Twice again"]) {
    await control(page, "Customer").fill(customer);
    await page.locator("form").evaluate((form) => fetch(form.action, { method: "POST", body: new FormData(form) }));
  }
  await press(page, "Save");
  assert.deepEqual(await page.getByRole("link", { name: "Twice" }).allTextContents(), ["Twice again", "Twice"]);
});

test("an older tab cannot save over another's changes, and keeps what was typed", async () => {
  const path = await stored();
  const [older, newer] = [await open(path), await open(path)];
  await control(newer, "Note").fill("Ring twice.");
  await press(newer, "Save");
  await control(older, "Customer").fill("Jean");
  await press(older, "Save");
  assert.match((await summary(older))[0], /^Someone has saved this order/);
  assert.equal(await control(older, "Customer").inputValue(), "Jean");
  assert.equal(await control(await open(path), "Note").inputValue(), "Ring twice.");
});

test("an attachment of 25 MB is an error of its field, and the rest is kept", async () => {
  const page = await open(await stored());
  await control(page, "Customer").fill("Jean");
  await control(page, "Attachment").evaluate((input) => {
    const chosen = new DataTransfer();
    chosen.items.add(new File([new Uint8Array(25e6)], "scan.pdf"));
    input.files = chosen.files;
  });
  await press(page, "Save");
  assert.deepEqual(await errors(page), { attachment: "Attachment must be at most 1 MB." });
  assert.equal(await control(page, "Customer").inputValue(), "Jean");
});

test("on a phone the list breaks no number and no heading, and an unknown order has a page", async () => {
  const page = await open("/orders", { locale: "de-DE", viewport: { width: 320, height: 600 } });
  const lines = (cells) => cells.map((cell) => {
    const range = document.createRange();
    range.selectNodeContents(cell);
    return range.getClientRects().length;
  });
  assert.deepEqual(new Set(await page.locator("th, td:not(:first-child)").evaluateAll(lines)), new Set([1]));
  assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 320);
  await audit(page, "orders-phone");

  for (const path of ["/orders/999", "/orders/abc"]) {
    assert.equal((await page.goto(process.env.ORIGIN + path)).status(), 404);
    assert.equal(await page.getByRole("heading").textContent(), "Diese Bestellung gibt es nicht.");
  }
});
