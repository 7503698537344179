// Laravel's own client, on which those for Vue, React and Alpine are built.
import assert from "node:assert/strict";
import { test } from "node:test";

import { client, createValidator } from "laravel-precognition";

const url = `${process.env.ORIGIN}/signup`;
const signup = {
  username: "ada",
  email: "ada@example.com",
  password: "correct horse",
  password_confirm: "correct horse",
  display_name: "Ada",
  age: 36,
  country: "GB",
  accept_terms: true,
};

function validatorOf(data) {
  const validator = createValidator((checking) => checking.post(url, { ...data })).setTimeout(0).validateFiles();
  // It asks only after a change, and then about every field that has been touched.
  const change = (name, value) => new Promise((onFinish) => validator.validate(name, (data[name] = value), { onFinish }));
  return { validator, change };
}

test("only a real submit takes the name", async () => {
  assert.equal((await client.post(url, signup)).status, 204);
  assert.equal((await client.post(url, signup, { precognitive: false })).status, 201);

  const data = { password: "correct horse" };
  const { validator, change } = validatorOf(data);
  await change("username", "ada");
  assert.deepEqual(validator.errors(), { username: ["That name is taken."] });

  data.username = "grace";
  await change("password_confirm", "wrong");
  assert.deepEqual(validator.errors(), { password_confirm: ["Does not match “Password”."] });
  assert.deepEqual(validator.valid(), ["username"]);
});

test("a file is checked in a multipart body", async () => {
  const { validator, change } = validatorOf({});
  await change("picture", new File(["a"], "a.html", { type: "text/html" }));
  assert.deepEqual(Object.keys(validator.errors()), ["picture"]);
});

test("a wildcard names every field, and a refused body is still an answer of the protocol", async () => {
  const failure = (data, config) => client.post(url, data, config).catch((error) => error.response);
  assert.equal(Object.keys((await failure({}, { only: ["*"] })).data.errors).length, 8);
  assert.equal((await failure({ bio: "a".repeat(70_000) })).status, 413);
});

// The test that starts this one serves the manual's set-up there.
const manual = process.env.MANUAL;
const errorsOf = (request) => request.then(() => ({}), (error) => error.response.data.errors);

test("with the manual's set-up, an empty input is missing and a number may be typed as text", async () => {
  for (const file of [null, new File(["a"], "a.txt")]) {
    const data = { name: "", age: "42", file };
    assert.deepEqual(Object.keys(await errorsOf(client.post(manual, data, { only: ["name", "age"] }))), ["name"]);
  }
});

test("a DELETE and a GET are read from the query, and an error comes under the key that was asked about", async () => {
  for (const method of ["delete", "get"]) {
    const check = (data, only) => errorsOf(client[method](manual, data, { only })).then(Object.keys);
    assert.deepEqual(await check({ age: 300 }, ["age"]), ["age"]);
    assert.deepEqual(await check({ address: { city: "Oslo" } }, ["address.city"]), []);
    assert.deepEqual(await check({ address: { city: "" } }, ["address[city]"]), ["address[city]"]);
  }
  const real = await client.delete(manual, { name: "{}", age: 3, address: { city: "Oslo" } }, { precognitive: false });
  assert.equal(real.data, "Oslo {}");
  const only = ["address.city", "years"];
  assert.deepEqual(Object.keys(await errorsOf(client.post(manual, { address: null }, { only }))), ["years", "address.city"]);
});
