import assert from "node:assert/strict";
import { test } from "node:test";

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
    const stored = await (await postJson("/orders", { customer: "Zoë", due: "0987-12-31", delivery: "standard", is_gift, note: NOTE, items })).json();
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
