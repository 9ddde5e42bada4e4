// The user's files, how they were understood, and the map that pointing makes of the rest.
import { blobOf, element, find, lang, offer, on, save, showErrors, text } from "./dom.js";
import { forgetReport } from "./report.js";
import { files, mostBytes, own, pointed, post, tooLarge, wholeCase } from "./server.js";

let toKeep = {};
let blankNeeds = "";

export function showTask() {
  const task = find("[name=task]:checked").value;
  for (const part of document.querySelectorAll("[data-task]")) part.hidden = part.dataset.task !== task;
  if (task === "other" && find("#forecast")) find("#forecast").open = true;
}

function fileItem(name, position, recognised) {
  const about = element("span", "", "name");
  about.append(element("b", name), element("span", recognised?.tables.join(", ") ?? "", "muted"));
  const mark = Object.assign(element("input", ""), { type: "checkbox", checked: own.has(name), id: `own-${position}` });
  mark.setAttribute("aria-label", `${text("own")}: ${name}`);
  mark.addEventListener("change", () => {
    if (mark.checked) own.add(name);
    else own.delete(name);
    inspect();
  });
  const label = element("label", ` ${text("own")}`, "tick");
  label.prepend(mark);
  const remove = element("button", text("remove"), "small");
  remove.setAttribute("aria-label", `${text("remove")} ${name}`);
  remove.addEventListener("click", () => {
    files.delete(name);
    own.delete(name);
    find("#choose").focus();
    inspect();
  });
  const item = element("li", "");
  item.append(about, label, remove);
  return item;
}

// What was open stays open, and the keyboard stays where it was.
function redraw(html, recognised = []) {
  const focused = document.activeElement.id;
  const opened = [...document.querySelectorAll(":is(#sheets, #allowed) details[open]")].map(({ id }) => id);
  const items = [...files.keys()].map((name, at) => fileItem(name, at, recognised.find((file) => file.name === name)));
  find("#files").replaceChildren(...items);
  find("#chosen").hidden = files.size === 0;
  for (const [part, markup] of Object.entries(html)) find(`#${part}`).innerHTML = markup;
  for (const id of opened) document.getElementById(id)?.setAttribute("open", "");
  showTask();
  document.getElementById(focused)?.focus();
}

// A sheet of bare day numbers cannot be read until it is given a month.
function recentMonths() {
  const today = new Date();
  const firsts = Array.from({ length: 24 }, (_, back) => new Date(today.getFullYear(), today.getMonth() - back));
  const named = (day) => day.toLocaleDateString(lang(), { month: "long", year: "numeric" });
  return [["", "—"], ...firsts.map((day) => [`${day.getFullYear()}-${String(day.getMonth() + 1).padStart(2, "0")}`, named(day)])];
}

function offerChoices(found) {
  const fields = find("#options").elements;
  const jobs = (found.jobs?.length ? found.jobs : ["audit"]).map((job) => [job, text(`job_${job}`)]);
  offer(fields.job, jobs, fields.job.value);
  offer(fields.company, [["", text("everyone")], ...(found.companies ?? []).map((name) => [name, name])], fields.company.value);
  offer(fields.month, found.months?.length ? found.months : [["", ""]], fields.month.value);
}

export async function inspect() {
  forgetReport();
  showErrors([]);
  if (!files.size) {
    redraw({ needs: blankNeeds, sheets: "", allowed: "" });
    offerChoices({});
    return false;
  }
  if (find("#files").children.length !== files.size) redraw({});
  const found = await post("inspect", wholeCase(), text("reading"));
  if (!found) return false;
  toKeep = found.to_keep;
  redraw(found.html, found.files);
  if (found.errors?.some((error) => error.includes("alias.csv"))) find("#spellings").open = true;
  offerChoices(found.errors ? { months: recentMonths() } : found);
  return !found.errors;
}

// The bytes are copied now: a browser refuses to send a file that was saved again after it was chosen.
export async function addFiles(chosen) {
  if (find("#about-example").textContent) clearCase();
  const unreadable = [];
  for (const file of chosen) {
    try {
      if (file.size > mostBytes()) unreadable.push(`${file.name}: ${tooLarge()}`);
      else files.set(file.name, new Blob([await file.arrayBuffer()]));
    } catch {
      unreadable.push(`${file.name}: ${text("cannot_open")}`);
    }
  }
  const isUsable = await inspect();
  if (unreadable.length && (isUsable || !files.size)) showErrors(unreadable);
}

export function clearCase() {
  for (const held of [files, own, pointed]) held.clear();
  find("#options").reset();
  find("#about-example").textContent = "";
}

function point({ target }) {
  const { row, sets } = target.dataset;
  if (!row) return;
  // What was said of a sheet's columns was said of another table.
  const sheet = target.closest(".sheet").id;
  if (sets === "tabla") for (const id of [...pointed.keys()]) if (id.startsWith(sheet)) pointed.delete(id);
  if (target.value.trim()) pointed.set(target.id, { ...JSON.parse(row), [sets]: target.value.trim() });
  else pointed.delete(target.id);
  inspect();
}

export function startInputs() {
  blankNeeds = find("#needs").innerHTML;
  showTask();
  on("#tasks", "change", showTask);
  on("#choose", "click", () => find("#picker").click());
  on("#picker", "change", ({ target }) => {
    const chosen = [...target.files];
    addFiles(chosen).then(() => (target.value = ""));
  });
  on("#clear", "click", () => {
    clearCase();
    find("#choose").focus();
    inspect();
  });
  on("[name=month]", "change", () => find("#errors").hidden || inspect());
  on("#sheets", "change", point);
  on("#sheets", "submit", (event) => {
    event.preventDefault();
    const row = Object.fromEntries(new FormData(event.target));
    pointed.set(`alias ${row.nombre}`, row);
    find("#join-name").focus();
    inspect();
  });
  on("#sheets", "click", ({ target }) => {
    const { forget, keep } = target.dataset;
    if (keep) save(blobOf(toKeep[keep]), keep);
    if (forget && pointed.delete(forget)) {
      find("#join-name").focus();
      inspect();
    }
  });
}
