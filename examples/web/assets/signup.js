// Sends the form through fetch, and shows the problem report in place. The page works without this file.

const form = document.querySelector("form");
const banner = document.getElementById("alert");
let isSending = false;

// The server names every error at once, where the browser would stop at the first.
form.noValidate = true;

form.addEventListener("submit", async (event) => {
  event.preventDefault();
  if (isSending) return;
  isSending = true;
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
  for (const error of form.querySelectorAll(".error")) error.remove();
  for (const control of form.elements) control.removeAttribute("aria-invalid");

  banner.textContent = errors.length > 0 ? banner.dataset.invalid : banner.dataset.failed;
  for (const { pointer, detail } of errors.toReversed()) {
    const control = form.elements.namedItem(pointer.slice("#/".length));
    if (control) markInvalid(control, detail);
    else banner.textContent = detail;
  }
  banner.hidden = false;
  banner.focus();
}

function markInvalid(control, message) {
  const error = Object.assign(document.createElement("p"), { className: "error", textContent: message });
  document.getElementById(control.getAttribute("aria-describedby")).prepend(error);
  control.setAttribute("aria-invalid", "true");
}
