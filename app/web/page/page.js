// Starts the page, with its examples, its two small tools and its other language.
import { blobOf, clausePage, element, find, lang, on, save, showBusy, showErrors, text } from "./dom.js";
import { addFiles, clearCase, inspect, showTask, startInputs } from "./inputs.js";
import { hasReport, run, startReport } from "./report.js";
import { files, get, own } from "./server.js";

async function tryExample() {
  showBusy(text("reading"));
  const example = await get(`examples/${find("#example").value}`);
  showBusy("");
  if (example.errors) return showErrors(example.errors);
  clearCase();
  for (const [name, content] of Object.entries(example.files)) files.set(name, new Blob([content]));
  for (const [name, content] of Object.entries({ ...example.workbooks, ...example.own })) files.set(name, blobOf(content));
  for (const name of Object.keys(example.own)) own.add(name);
  find("#about-example").textContent = example.text;
  if (await inspect()) await runWith({ job: example.job, month: example.month ?? "" });
}

function choose(choices) {
  for (const [name, value] of Object.entries(choices)) {
    Object.assign(find("#options").elements[name], { value, checked: true });
  }
}

function runWith(choices) {
  choose(choices);
  return run();
}

function clauseElements(clause) {
  const title = element("h3", "");
  title.append(Object.assign(element("a", `${clause.id} ${clause.title}`), { href: clausePage(clause.slug), target: "_blank" }));
  const about = element("p", `${clause.citation} · ${clause.status}`, "muted");
  const formulas = clause.formulas.map((formula) => element("p", formula, "formula"));
  const unchecked = clause.unchecked ? [element("p", clause.unchecked, "notice")] : [];
  return [title, about, element("p", clause.summary), ...formulas, ...unchecked];
}

function answerForm(selector, path, show) {
  on(selector, "submit", async (event) => {
    event.preventDefault();
    const answer = await get(path, Object.fromEntries(new FormData(event.target)));
    const errors = answer.errors?.map((error) => element("p", error, "notice"));
    find(`${selector} output`).replaceChildren(...(errors ?? show(answer)));
  });
}

// The page is fetched again in the other language, and the files and choices are kept.
async function switchLanguage(event) {
  event.preventDefault();
  const { href } = event.target;
  const choices = Object.fromEntries(new FormData(find("#options")));
  const task = find("[name=task]:checked").value;
  const example = Boolean(find("#about-example").textContent) && find("#example").value;
  const hadReport = hasReport();
  const page = new DOMParser().parseFromString(await (await fetch(href)).text(), "text/html");
  document.title = page.title;
  document.documentElement.lang = page.documentElement.lang;
  document.body = page.body;
  history.replaceState(null, "", href);
  start();
  find(`[name=task][value=${task}]`).checked = true;
  showTask();
  find("#language").focus();
  if (example) {
    find("#example").value = example;
    return tryExample();
  }
  // Parameters bear on how the files are read; the months and companies are offered only afterwards.
  const { job, company, month, ...parameters } = choices;
  choose(parameters);
  if (!(await inspect())) return;
  choose({ job, company, month });
  if (hadReport) await run();
}

function start() {
  startInputs();
  startReport();
  on("#language", "click", switchLanguage);
  on("#get-template", "click", () => save(`templates/${find("#template").value}?lang=${lang()}`, find("#template").value));
  on("#try-example", "click", tryExample);
  answerForm("#deadline", "deadline", ({ due, lines }) => [element("h3", due), ...lines.map((line) => element("p", line))]);
  answerForm("#lookup", "clauses", ({ count, clauses }) => [element("p", count), ...clauses.flatMap(clauseElements)]);
}

for (const type of ["dragover", "dragleave", "drop"]) {
  addEventListener(type, (event) => {
    event.preventDefault();
    document.body.classList.toggle("dragging", type === "dragover");
    if (type === "drop" && event.dataTransfer.files.length) addFiles([...event.dataTransfer.files]);
  });
}
start();
