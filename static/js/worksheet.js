// The worksheet with scripts on: each answer is saved and checked as its field is left.

import { digests, enablePickers, reachOverflow, setValue, update } from "./cards.js";
import { enableFolds, moveOn, reveal, showFaultBehind } from "./folds.js";
import { enableKeys } from "./keys.js";
import { Outbox } from "./outbox.js";
import { Saver, csrfToken } from "./saver.js";

const WRITING_PAUSE_MS = 1500;

const form = document.getElementById("worksheet");
const owner = form.elements.owner.value;
const outbox = new Outbox(owner, form.dataset.save);
const saver = new Saver(form.dataset.save, outbox, {
  extras: () => ({ owner, cards: digests(form) }),
  reply,
  state: showState,
});
let pause;
let leaving = false;

const byId = (id) => document.getElementById(id);
const fieldOf = (name) => form.querySelector(`[data-field][name="${CSS.escape(name)}"]`);
const baseOf = (name) => form.elements.namedItem(`base:${name}`);
const errorOf = (field) => byId(`${field.id}-error`);
const say = (what) => document.querySelector(`[data-say="${what}"]`).content.cloneNode(true);

function showState() {
  const entries = [...outbox.entries.values()];
  const trouble = saver.trouble ?? (entries.some((entry) => entry.held) ? "fields" : "");
  const state = saver.running && !trouble ? "saving" : entries.length ? "unsaved" : "saved";
  byId("save-state").replaceChildren(say(state));
  byId("save-state").dataset.state = state;
  if (byId("trouble").dataset.reason !== trouble) {
    byId("trouble").dataset.reason = trouble;
    const words = trouble ? [trouble, ...(outbox.durable ? [] : ["volatile"])] : [];
    byId("trouble").replaceChildren(...words.map(say));
  }
  for (const field of form.querySelectorAll("[data-field]")) {
    field.toggleAttribute("data-pending", outbox.entries.has(field.name));
  }
}

function record(field, ready) {
  const earlier = outbox.entries.get(field.name);
  if (!earlier && field.value === baseOf(field.name).value) return;
  const entry = { text: field.value, bases: earlier?.bases ?? [baseOf(field.name).value], ready };
  entry.held = [...field.value].length > Number(form.dataset.textLimit);
  errorOf(field).replaceChildren(...(entry.held ? [say("long")] : []));
  outbox.put(field.name, entry);
  showState();
}

function commit(field) {
  record(field, true);
  return saver.flush();
}

function commitAll() {
  for (const entry of outbox.entries.values()) entry.ready = true;
}

function reply(sent, outcome) {
  for (const [name, { text }] of Object.entries(sent)) {
    const entry = outbox.entries.get(name);
    const field = fieldOf(name);
    if (name in outcome.saved) {
      if (field) baseOf(name).value = outcome.saved[name];
      if (entry?.text === text) outbox.remove(name);
      else if (entry) outbox.put(name, { ...entry, bases: [outcome.saved[name], ...entry.bases.slice(-1)] });
    } else if (!field) {
      strand([name]);
    } else if (entry && name in outcome.conflicts) {
      entry.held = true;
      offerChoice(field, outcome.conflicts[name]);
    } else if (entry?.text === text) {
      entry.held = true;
      errorOf(field).textContent = outcome.refused[name];
      reveal(field);
    }
  }
  showState();
  // The instructor has changed the variant or the method. What is unsent waits in the outbox.
  if (outcome.task !== form.dataset.task && (outbox.durable || !outbox.entries.size)) return location.reload();
  update(form, outcome, (name, text) => {
    if (outbox.entries.has(name)) return;
    baseOf(name).value = text;
    setValue(fieldOf(name), text);
  });
  showFaultBehind();
  byId("progress").innerHTML = outcome.progress;
  const card = fieldOf(Object.keys(outcome.saved).at(-1) ?? "")?.closest("section");
  if (card) byId("announcer").textContent = `${card.querySelector("h3").textContent}: ${card.querySelector(".judgement").textContent}`;
}

function offerChoice(field, stored) {
  const offer = say("conflict");
  offer.querySelector("q").textContent = stored;
  for (const button of offer.querySelectorAll("[data-keep]")) {
    button.addEventListener("click", () => {
      if (button.dataset.keep === "stored") setValue(field, stored);
      errorOf(field).replaceChildren();
      outbox.put(field.name, { text: field.value, bases: [stored], ready: true });
      field.focus();
      saver.flush();
    });
  }
  errorOf(field).replaceChildren(offer);
  reveal(field);
}

// Text that has no field to go to is shown until its owner lets it go.
function strand(names) {
  const notice = say("stranded").firstElementChild;
  for (const name of names) {
    const label = fieldOf(name)?.labels[0]?.textContent.trim();
    const item = document.createElement("li");
    item.textContent = (label ? `${label}: ` : "") + outbox.entries.get(name).text;
    notice.querySelector("ul").append(item);
  }
  const kept = names.map((name) => [name, outbox.entries.get(name)]);
  for (const name of names) outbox.entries.delete(name);
  notice.querySelector("button").addEventListener("click", () => {
    for (const [name, entry] of kept) {
      outbox.entries.set(name, entry);
      outbox.remove(name);
    }
    notice.remove();
  });
  byId("stranded").append(notice);
}

function restore() {
  outbox.load();
  const stranded = [];
  for (const [name, entry] of [...outbox.entries]) {
    const field = fieldOf(name);
    if (field && entry.text === baseOf(name).value) outbox.remove(name);
    else if ("locked" in form.dataset) stranded.push(name);
    else if (field) setValue(field, entry.text);
  }
  if (stranded.length) strand(stranded);
  if ("locked" in form.dataset) return;
  for (const field of form.querySelectorAll("[data-field]")) {
    // Typed before this script had loaded. A field that the server has turned down waits for an edit.
    if (!errorOf(field).textContent) record(field, true);
  }
  saver.flush();
}

form.addEventListener("input", ({ target }) => {
  if (!target.matches("[data-field]")) return;
  record(target, false);
  if (target.matches("textarea")) {
    clearTimeout(pause);
    pause = setTimeout(() => commit(target), WRITING_PAUSE_MS);
  }
});

form.addEventListener("change", ({ target }) => {
  if (target.matches("[data-field]")) commit(target);
  if (target.type === "file") attach(target);
});

// Typing a text and then the old one back fires no change event.
form.addEventListener("focusout", ({ target }) => {
  if (document.hasFocus() && outbox.entries.get(target.name)?.ready === false) commit(target);
});

form.addEventListener("keydown", (event) => {
  if (event.key !== "Enter" || event.isComposing || !event.target.matches("select, input:not([type=file])")) return;
  event.preventDefault();
  if (!event.target.matches("[data-field]") || "locked" in form.dataset) return;
  commit(event.target);
  moveOn(event.target);
});

form.addEventListener("click", (event) => {
  const row = event.target.closest(".picker tbody tr");
  const button = row?.querySelector("button");
  if (!button) return;
  event.preventDefault();
  const field = fieldOf(button.name.replace("pick:", ""));
  const picker = row.closest(".picker");
  field.value = button.value;
  picker.open = false;
  picker.querySelector("summary").focus();
  commit(field);
});

form.addEventListener("submit", async (event) => {
  if (leaving) return;
  event.preventDefault();
  commitAll();
  await saver.flush();
  if (outbox.entries.size) {
    const error = form.querySelector(".field-error:not(:empty)");
    if (error) reveal(error);
    error?.scrollIntoView({ block: "center" });
    return;
  }
  form.elements.csrfmiddlewaretoken.value = csrfToken() || form.elements.csrfmiddlewaretoken.value;
  // A form cannot be submitted again from inside its own submit event.
  setTimeout(() => {
    leaving = true;
    form.requestSubmit(event.submitter);
    leaving = false;
  });
});

function attach(input) {
  const { limit, jpegLimit, tooLarge } = byId("files").dataset;
  const large = [...input.files].find((file) => file.size > Number(file.type === "image/jpeg" ? jpegLimit : limit));
  const error = input.closest(".step")?.querySelector(".field-error") ?? byId("files-error");
  error.textContent = large ? `${large.name}: ${tooLarge}` : "";
  if (large) input.value = "";
  else if (input.files.length) form.requestSubmit(byId("attach"));
}

window.addEventListener("online", () => saver.flush());
window.addEventListener("pagehide", () => {
  commitAll();
  saver.leave();
});
window.addEventListener("beforeunload", (event) => {
  if (outbox.entries.size && !outbox.durable) event.preventDefault();
});

enablePickers(form);
enableKeys(form);
enableFolds();
reachOverflow(form);
form.addEventListener("toggle", () => reachOverflow(form), true);
restore();
