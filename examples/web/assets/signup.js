// Checks each field when it changes, and sends the form through fetch. The page works without this file.

const form = document.querySelector("form");
const banner = document.getElementById("alert");
const checks = new Map();
let isSending = false;

// The server names every error at once, where the browser would stop at the first.
form.noValidate = true;

// A message that came between the two halves of a click would move the button from under the pointer.
let released;
addEventListener("pointerdown", () => {
  released = new Promise((resolve) => ["pointerup", "pointercancel"].forEach((end) => addEventListener(end, () => setTimeout(resolve), { once: true })));
});

// This is Laravel's Precognition protocol, by hand.
form.addEventListener("change", async ({ target: control }) => {
  checks.get(control)?.abort();
  checks.set(control, new AbortController());
  const { signal } = checks.get(control);
  const headers = { "accept": "application/json", "precognition": "true", "precognition-validate-only": control.name };
  const body = new FormData(form);
  if (control.name !== "picture") body.delete("picture");
  try {
    const response = await fetch(form.action, { method: "POST", headers, body, signal });
    const errors = response.status === 204 ? {} : (await response.json()).errors;
    await released;
    if (!signal.aborted && [204, 422].includes(response.status)) mark(control, errors[control.name] ?? []);
  } catch {
    // Submitting will find whatever this check would have.
  }
});

form.addEventListener("submit", async (event) => {
  event.preventDefault();
  if (isSending) return;
  isSending = true;
  for (const check of checks.values()) check.abort();
  try {
    const request = { method: "POST", headers: { accept: "application/json" }, body: new FormData(form) };
    const response = await fetch(form.action, request);
    if (response.ok) showWelcome();
    else showErrors((await response.json()).errors);
  } catch {
    showErrors([]);
  } finally {
    isSending = false;
  }
});

function showWelcome() {
  const main = document.querySelector("main");
  main.replaceChildren(document.getElementById("welcome").content);
  const heading = main.querySelector("h1");
  document.title = heading.textContent;
  heading.focus();
}

// With no errors, it was not the form's fault.
function showErrors(errors) {
  const controlOf = ({ pointer }) => form.elements.namedItem(pointer.slice("#/".length));
  for (const control of form.querySelectorAll("[aria-describedby]")) {
    mark(control, errors.filter((error) => controlOf(error) === control).map((error) => error.detail));
  }
  const entry = (error) => {
    const link = controlOf(error) && element("a", { href: `#${controlOf(error).id}` }, error.detail);
    return element("li", {}, link ?? error.detail);
  };
  banner.querySelector("p").textContent = errors.length > 0 ? banner.dataset.invalid : banner.dataset.failed;
  banner.querySelector("ul").replaceChildren(...errors.map(entry));
  banner.hidden = false;
  banner.focus();
}

function mark(control, messages) {
  const notes = document.getElementById(control.getAttribute("aria-describedby"));
  notes.querySelector(".errors").replaceChildren(...messages.map((text) => element("p", { className: "error" }, text)));
  control.ariaInvalid = messages.length > 0 ? "true" : null;
}

function element(name, properties, content) {
  const made = Object.assign(document.createElement(name), properties);
  made.append(content);
  return made;
}
