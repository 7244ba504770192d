// A step's form: each formula is typeset and worked out as it is typed.

const PAUSE_MS = 300;

const form = document.getElementById("piece");
const palette = document.getElementById("palette");
let timer;
let asked = 0;
let field = null;
let listed = null;

async function preview() {
  const body = new FormData(form);
  const turn = ++asked;
  body.set("preview", "");
  try {
    const { beside, names } = await (await fetch(location.href, { method: "POST", body })).json();
    if (turn !== asked) return; // a later request is on its way
    for (const place of form.querySelectorAll("[data-beside]")) place.innerHTML = beside[place.dataset.beside] ?? "";
    if (names !== listed) document.getElementById("names").innerHTML = listed = names;
  } catch {
    // Saving says what is wrong; a stale picture would only mislead.
    for (const place of form.querySelectorAll("[data-beside]")) place.replaceChildren();
  }
}

form.addEventListener("input", () => {
  clearTimeout(timer);
  if (form.querySelector("[data-formula]")) timer = setTimeout(preview, PAUSE_MS);
});

// It stays where it was last needed: hiding it would move a button from under the pointer.
form.addEventListener("focusin", ({ target }) => {
  if (!target.matches("[data-formula], [data-symbol]")) return;
  field = target;
  for (const keys of palette.querySelectorAll("[data-for]")) keys.hidden = !(keys.dataset.for in target.dataset);
  target.parentElement.append(palette);
  palette.hidden = false;
});

// The field keeps the focus, and a phone its keyboard.
palette.addEventListener("mousedown", (event) => event.preventDefault());
palette.addEventListener("click", ({ target }) => {
  if (!target.matches("button")) return;
  field.setRangeText(target.value, field.selectionStart, field.selectionEnd, "end");
  field.focus();
  field.dispatchEvent(new Event("input", { bubbles: true }));
});
