// Checks the fields while they are filled in, and sends the form through fetch. The page works without this file.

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

const pauses = new Map();
const { username, password, password_confirm: confirmation } = form.elements;

form.addEventListener("change", ({ target }) => check(target));

// Only a name is judged before it is finished. Any other field is checked while it is typed only to take back a message.
form.addEventListener("input", ({ target }) => {
  for (const control of target === password ? [password, confirmation] : [target]) {
    if (control !== username && !control.ariaInvalid) continue;
    clearTimeout(pauses.get(control));
    pauses.set(control, setTimeout(check, 400, control));
  }
});

// This is Laravel's Precognition protocol, by hand.
async function check(control) {
  clearTimeout(pauses.get(control));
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
}

form.addEventListener("submit", async (event) => {
  event.preventDefault();
  if (isSending) return;
  isSending = true;
  pauses.forEach((pause) => clearTimeout(pause));
  checks.forEach((running) => running.abort());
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
  if (messages.length > 0) return;
  // The summary keeps its height, or the form would move under the pointer.
  banner.querySelectorAll(`a[href="#${control.id}"]`).forEach((link) => link.parentElement.classList.add("mended"));
}

function element(name, properties, content) {
  const made = Object.assign(document.createElement(name), properties);
  made.append(content);
  return made;
}
