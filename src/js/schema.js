// The form reads the very bytes that the server would get, so the two cannot read a value differently.

const isFileList = (value) => typeof FileList !== "undefined" && value instanceof FileList;
const isGroup = (value) => typeof value === "object" && value !== null && !(value instanceof Blob);
const children = (group) => Object.entries(isFileList(group) ? [...group] : group);
const holdsFile = (value) => value instanceof Blob || (isGroup(value) && children(value).some(([, child]) => holdsFile(plain(child))));

// What a value stands for in JSON. `stringify` would write a Map or a Set as an empty object.
function plain(value) {
  const own = value?.toJSON ? value.toJSON() : value;
  return own instanceof Map ? Object.fromEntries(own) : own instanceof Set ? [...own] : own;
}

// A point is not the decimal mark of every language, so 1.125 is written as 1125e-3.
function withoutPoint(number) {
  const [, whole, fraction, exponent = 0] = /^(-?\d+)\.(\d+)(?:e(.+))?$/.exec(number) ?? [];
  return fraction ? `${BigInt(whole + fraction)}e${exponent - fraction.length}` : String(number);
}

// Null is a blank, as it is for an input that was left empty.
function toText(value) {
  if (typeof value === "number") return Number.isFinite(value) ? withoutPoint(value) : "";
  return value ?? "";
}

// A group with no file is one part that is only JSON, so that it keeps its types.
function append(data, name, given) {
  const value = plain(given);
  if (isFileList(value)) for (const file of value) data.append(name, file);
  else if (!isGroup(value)) value === undefined || data.append(name, toText(value));
  else if (!holdsFile(value)) data.append(name, new File([JSON.stringify(value, toJson)], "", { type: "application/vnd.formwork+json" }));
  else if (Array.isArray(value)) [...value].forEach((item, nth) => append(data, `${name}[${nth}]`, item ?? null));
  else for (const [key, child] of children(value)) append(data, name ? `${name}[${key}]` : key, child);
  return data;
}

// `stringify` throws for a BigInt, and writes a file input that was left alone as an object.
function toJson(_, value) {
  if (typeof value === "bigint") return JSON.rawJSON?.(String(value)) ?? String(value);
  return isFileList(value) ? undefined : plain(value);
}

// The body and the headers for `fetch`: JSON, unless there is a file or a FormData.
function request(value) {
  if (value instanceof FormData) return { body: value, headers: {} };
  if (holdsFile(plain(value))) return { body: append(new FormData(), "", value), headers: {} };
  return { body: JSON.stringify(value ?? null, toJson), headers: { "content-type": "application/json" } };
}

export function standardSchema(check) {
  function result(value, type, bytes) {
    const issues = JSON.parse(check(type, bytes)).map(([path, code, message]) => ({ path, code, message }));
    return issues.length > 0 ? { issues } : { value };
  }

  function validate(value) {
    const { body, headers } = request(value);
    if (typeof body === "string") return result(value, headers["content-type"], new TextEncoder().encode(body));
    const encoded = new Response(body);
    const type = encoded.headers.get("content-type");
    return encoded.arrayBuffer().then((bytes) => result(value, type, new Uint8Array(bytes)));
  }

  return { "~standard": { version: 1, vendor: "formwork", validate }, request };
}
