// The module beside the server, and the page in Chromium. `./run build` comes first, and `npm ci` in tests/web/browser.
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { after, test } from "node:test";
import { gzipSync } from "node:zlib";

import { FieldApi, FormApi } from "@tanstack/form-core";

import { launch } from "../../../tests/web/browser/chromium.js";
import init, { signupSchema } from "../page/form/signup.js";

const module = readFileSync("page/form/signup_bg.wasm");
await init({ module_or_path: module });
const schema = signupSchema();

const server = spawn("cargo", ["run", "--quiet", "--bin", "server"], { env: { ...process.env, PORT: "0" }, stdio: ["ignore", "pipe", "inherit"] });
after(() => server.kill());
const origin = String((await once(server.stdout, "data"))[0]).trim();
const post = (value) => fetch(`${origin}/signup`, { method: "POST", ...schema.request(value) });

const VALID = { userName: "ada", email: "ada@example.com", password: "correct horse", again: "correct horse", age: "36", phones: [{ number: "+1" }] };
const ODD = [
  undefined, null, "", " ", " a ", "x".repeat(40), "😀😀😀", "\0", "\ud800", "a\r\nb", "1,5", "+47", 12, 121, 1.5, NaN, 10n ** 30n, true, new Date(0),
  [], ["a"], {}, [{}], [{ number: "1" }, { number: "+2" }, null, { number: 4 }], new File(["a"], "a.txt"), new File([new Uint8Array(100_001)], "a.png", { type: "image/png" }),
];

test("on generated bodies, the module and the native form give the same errors", async () => {
  let [seed, refused] = [1, 0];
  const below = (bound) => (seed = (seed * 48271) % 2147483647) % bound;
  for (let nth = 0; nth < 600; nth++) {
    let body = { ...VALID, userName: `user${nth}` };
    for (let faults = below(4); faults > 0; faults--) body[[...Object.keys(VALID), "photo", "stray"][below(8)]] = ODD[below(ODD.length)];
    if (nth % 3 === 0) body = schema.request({ ...body, note: new Blob(["a"]) }).body;

    const { issues = [] } = await schema["~standard"].validate(body);
    const response = await post(body);
    const errors = response.ok ? [] : (await response.json()).errors.filter(({ code }) => code !== "taken");
    assert.deepEqual(issues.map(({ path, code, message }) => [path.join("."), code, message]), errors.map(({ field, code, message }) => [field, code, message]));
    refused += issues.length > 0;
  }
  assert.ok(refused > 200 && refused < 550, `${refused} were refused`);
});

test("a plain object is checked at once, and a FormData by a promise", async () => {
  assert.deepEqual(schema["~standard"].validate(VALID), { value: VALID });
  assert.equal((await schema["~standard"].validate(new FormData())).issues.length, 5);
});

test("a file does not change what the other values mean", async () => {
  const photo = new File(["a"], "a.png", { type: "image/png" });
  const { body } = schema.request({ photo, a: -0.125, b: 1.5e-7, c: 2, d: NaN, e: null, g: undefined, h: { toJSON: () => new Map([["i", new Set([null, 0.5])]]) } });
  assert.equal(String(new URLSearchParams([...body].slice(1, -1))), "a=-125e-3&b=15e-8&c=2&d=&e=");
  assert.equal(await body.get("h").text(), '{"i":[null,0.5]}');
  assert.equal((await post({ ...VALID, userName: "nophones", phones: [], photo })).ok, true);
});

test("TanStack Form takes the schema as it is", () => {
  const form = new FormApi({ defaultValues: VALID, validators: { onChange: schema } });
  const number = new FieldApi({ form, name: "phones[0].number" });
  [form, number].forEach((part) => part.mount());
  number.handleChange("1");
  assert.deepEqual(number.state.meta.errors.map(({ message }) => message), ["Start with + and the country's code."]);
});

test("react-hook-form shows the module's errors with no request, and the server's on the same fields", async (context) => {
  const browser = await launch();
  context.after(() => browser.close());
  const page = await browser.newPage();
  await page.goto(origin);
  await post({ ...VALID, userName: "grace" });
  const posted = [];
  page.on("request", (request) => request.method() === "POST" && posted.push(request));
  async function submit(values, awaited) {
    for (const [label, value] of Object.entries(values)) await page.getByLabel(label, { exact: true }).fill(value);
    await page.getByRole("button", { name: "Sign up" }).click();
    await page.getByText(awaited).waitFor();
    return (await page.locator(".error").allTextContents()).filter(Boolean);
  }

  await page.getByRole("button", { name: "Add a phone" }).click();
  await page.getByLabel("Photo").setInputFiles({ name: "a.txt", mimeType: "text/plain", buffer: Buffer.from("a") });
  const wrong = { "Name": " a ", "Email": "x", "Password": "12345678", "Password again": "1", "Age": "7", "Phone 1": "1" };
  assert.deepEqual(await submit(wrong, "Start with +"), [
    "Must be at least 3 characters long.",
    "Must be an email address, such as name@example.com.",
    "Does not match password.",
    "Must be at least 13.",
    "The file's type must be one of: image.",
    "Start with + and the country's code.",
  ]);
  assert.equal(posted.length, 0);

  await page.getByLabel("Photo").setInputFiles([]);
  const taken = { "Name": "grace", "Email": "g@example.com", "Password again": "12345678", "Age": "36", "Phone 1": "+1" };
  assert.deepEqual(await submit(taken, "taken"), ["That name is taken."]);
  assert.equal(await page.getByLabel("Name").getAttribute("aria-invalid"), "true");
  await page.getByLabel("Photo").setInputFiles({ name: "a.png", mimeType: "image/png", buffer: Buffer.from("a") });
  await submit({ Name: "hopper" }, "Welcome");
});

test("the module stays small", () => {
  const size = gzipSync(module, { level: 9 }).length;
  console.log(`${size} bytes gzipped`);
  assert.ok(size < 185_000);
});
