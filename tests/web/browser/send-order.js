// Sends an order with one of the clients below, and prints the answer: node send-order.js CLIENT URL.
import { createRequire } from "node:module";

import axios from "axios";
import qs from "qs";

import { launch } from "./chromium.js";

const [client, url] = process.argv.slice(2);
const items = [{ product: "Thé 茶", quantity: 2, price: "1.50" }, { product: "a&b=c+d", price: 3 }];
const order = { customer: "Zoë 🙂", due: "2030-01-02", delivery: "express", is_gift: true, note: null, items };
const attachment = new File(["paid"], 'Reçu "été"; 1.txt');

const post = async (body, headers) => (await fetch(url, { method: "POST", body, headers })).text();
const postUrlencoded = (query) => post(query, { "content-type": "application/x-www-form-urlencoded" });

function postWithFile(pairs) {
  const form = new FormData();
  for (const [name, value] of [...pairs, ["attachment", attachment]]) form.append(name, value);
  return post(form);
}

// jQuery needs a window.
async function jQueryParam() {
  const browser = await launch();
  const page = await browser.newPage();
  await page.addScriptTag({ path: createRequire(import.meta.url).resolve("jquery") });
  return page.evaluate((value) => jQuery.param(value), order).finally(() => browser.close());
}

const head = Object.entries(order).filter(([name]) => !["items", "note"].includes(name));
const rows = items.flatMap((item, row) => Object.entries(item).map(([name, value]) => [`items[${row}].${name}`, value]));

const clients = {
  "fetch": () => postWithFile([...head, ...rows]),
  "fetch-json": () => postWithFile([...head, ["items", new Blob([JSON.stringify(items)], { type: "application/json" })]]),
  "axios": async () => {
    const form = axios.toFormData({ ...order, attachment }, new FormData());
    return (await axios.post(url, form, { responseType: "text", validateStatus: null })).data;
  },
  "jquery": async () => postWithFile(new URLSearchParams(await jQueryParam())),
  "jquery-urlencoded": async () => postUrlencoded(await jQueryParam()),
  "qs": () => postWithFile(new URLSearchParams(qs.stringify(order, { arrayFormat: "brackets" }))),
  "qs-urlencoded": () => postUrlencoded(qs.stringify(order, { allowDots: true })),
};

console.log(await clients[client]());
