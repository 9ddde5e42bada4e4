"use strict";
const find = (selector) => document.querySelector(selector);
const files = new Map();
let texts, lang;
let report = null;
// An answer counts only if nothing was asked or changed after it.
let turn = 0;

function element(tag, text, className = "") {
  return Object.assign(document.createElement(tag), { textContent: text, className });
}

function showErrors(errors) {
  find("#errors ul").replaceChildren(...errors.map((error) => element("li", error)));
  find("#errors").hidden = errors.length === 0;
  if (errors.length) find("#errors").focus();
}

function showBusy(text, done = 0, steps = 0) {
  find("#busy").hidden = !text;
  find("#busy span").textContent = text;
  const bar = find("#busy progress");
  if (steps) Object.assign(bar, { max: steps, value: done });
  else bar.removeAttribute("value");
}

async function get(path, query = {}) {
  try {
    return await (await fetch(`${path}?${new URLSearchParams({ ...query, lang })}`)).json();
  } catch {
    return { errors: [texts.no_server] };
  }
}

// Sends the files, follows the progress, and returns the result; null after an error or if overtaken.
async function post(path, form, waiting) {
  const mine = ++turn;
  showErrors([]);
  showBusy(waiting);
  let answer = { errors: [texts.no_server] };
  const bytes = [...files.values()].reduce((sum, file) => sum + file.size, 0);
  try {
    if (bytes > mostBytes()) answer = { errors: [tooLarge()] };
    else {
      const response = await fetch(`${path}?lang=${lang}`, { method: "POST", body: form });
      for await (const line of linesOf(response)) {
        const news = JSON.parse(line);
        if (!("progress" in news)) answer = news;
        else if (mine === turn) showBusy(news.progress, news.done, news.steps);
      }
    }
  } catch {
    answer = { errors: [texts.no_server] };
  }
  if (mine !== turn) return null;
  showBusy("");
  showErrors(answer.errors ?? []);
  return answer.errors ? null : answer;
}

async function* linesOf(response) {
  const reader = response.body.pipeThrough(new TextDecoderStream()).getReader();
  let rest = "";
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    const lines = chunk.value.split("\n");
    lines[0] = rest + lines[0];
    rest = lines.pop();
    yield* lines;
  }
  if (rest) yield rest;
}

const mostBytes = () => document.body.dataset.mostMegabytes * 1e6;
const tooLarge = () => texts.too_large.replace("{megabytes}", document.body.dataset.mostMegabytes);

function formWithFiles() {
  const form = new FormData(find("#options"));
  for (const [name, content] of files) form.append("files", content, name);
  return form;
}

// A report of other files or options must not stay on the screen.
function forgetReport() {
  turn++;
  report = null;
  find("#result").hidden = true;
  showBusy("");
}

function listFiles(recognised = []) {
  find("#chosen").hidden = files.size === 0;
  const items = [...files.keys()].map((name) => {
    const tables = recognised.find((file) => file.name === name)?.tables.join(", ") ?? "";
    const remove = element("button", texts.remove, "small");
    remove.setAttribute("aria-label", `${texts.remove} ${name}`);
    remove.addEventListener("click", () => {
      files.delete(name);
      find("#choose").focus();
      inspect();
    });
    const item = element("li", "");
    item.append(element("b", name), element("span", tables, "muted"), remove);
    return item;
  });
  find("#files").replaceChildren(...items);
}

async function inspect() {
  forgetReport();
  showErrors([]);
  listFiles();
  find("#allowed").replaceChildren();
  const found = files.size && (await post("inspect", formWithFiles(), texts.reading));
  if (!found) return false;
  listFiles(found.files);
  const lines = found.areas.flatMap((area) => [
    element("p", `${area.allowed ? "✓" : "○"} ${area.title}${area.allowed ? ": " + area.allowed : ""}`),
    ...area.lacking.map((line) => element("p", `○ ${line}`, "muted")),
  ]);
  const unread = found.passed_over.map((line) => element("p", line, "notice"));
  const nothing = found.jobs.length ? [] : [element("p", texts.nothing_allowed, "notice")];
  find("#allowed").append(element("h3", texts.allowed), ...nothing, ...lines, ...unread);
  const job = find("[name=job]");
  const offered = found.jobs.length ? found.jobs : ["audit"];
  for (const option of job.options) option.hidden = option.disabled = !offered.includes(option.value);
  if (!offered.includes(job.value)) job.value = offered[0];
  return true;
}

// The bytes are copied now: a browser refuses to send a file that was saved again after it was chosen.
async function addFiles(chosen) {
  if (find("#about-example").textContent) clearCase();
  const unreadable = [];
  for (const file of chosen) {
    try {
      if (file.size > mostBytes()) unreadable.push(`${file.name}: ${tooLarge()}`);
      else files.set(file.name, new Blob([await file.arrayBuffer()]));
    } catch {
      unreadable.push(`${file.name}: ${texts.cannot_open}`);
    }
  }
  if ((await inspect()) || !files.size) showErrors(unreadable);
}

function clearCase() {
  files.clear();
  find("#options").reset();
  find("#about-example").textContent = "";
}

async function tryExample() {
  showBusy(texts.reading);
  const example = await get(`examples/${find("#example").value}`);
  showBusy("");
  if (example.errors) return showErrors(example.errors);
  clearCase();
  for (const [name, text] of Object.entries(example.files)) files.set(name, new Blob([text]));
  find("[name=month]").value = example.month ?? "";
  find("#about-example").textContent = example.text;
  if (!(await inspect())) return;
  find("[name=job]").value = example.job;
  await run();
}

function blobOf(name) {
  const bytes = Uint8Array.from(atob(report.files[name]), (letter) => letter.charCodeAt(0));
  return new Blob([bytes], { type: name.endsWith(".html") ? "text/html" : "application/octet-stream" });
}

async function run() {
  forgetReport();
  const answer = await post("run", formWithFiles(), texts.running);
  if (!answer) return;
  report = answer;
  Object.assign(find("#verdict"), { textContent: report.headline, className: `tag ${report.verdict}` });
  URL.revokeObjectURL(find("iframe").src);
  find("iframe").src = URL.createObjectURL(blobOf("report.html"));
  find("#result").hidden = false;
  find("#result").focus({ preventScroll: true });
  find("#result").scrollIntoView();
}

function save(href, download) {
  Object.assign(element("a", ""), { href, download }).click();
}

async function download(name) {
  if (!report.files[name]) {
    const form = formWithFiles();
    form.append("xlsx", "yes");
    const answer = await post("run", form, texts.running);
    if (!answer) return;
    report = answer;
  }
  save(URL.createObjectURL(blobOf(name)), name);
}

function clauseElements(clause) {
  const about = element("p", `${clause.citation} · ${clause.status}`, "muted");
  const formulas = clause.formulas.map((formula) => element("p", formula, "formula"));
  return [element("h3", `${clause.id} ${clause.title}`), about, element("p", clause.summary), ...formulas];
}

function answerForm(selector, path, show) {
  find(selector).addEventListener("submit", async (event) => {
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
  const choices = new FormData(find("#options"));
  const isExample = Boolean(find("#about-example").textContent) && find("#example").value;
  const hadReport = Boolean(report);
  const page = new DOMParser().parseFromString(await (await fetch(href)).text(), "text/html");
  document.title = page.title;
  document.documentElement.lang = page.documentElement.lang;
  document.body = page.body;
  history.replaceState(null, "", href);
  start();
  find("#language").focus();
  if (isExample) {
    find("#example").value = isExample;
    return tryExample();
  }
  for (const [name, value] of choices) Object.assign(find("#options").elements[name], { value, checked: true });
  if ((await inspect()) && hadReport) await run();
}

function start() {
  texts = JSON.parse(document.body.dataset.texts);
  lang = document.documentElement.lang;
  const on = (selector, type, listener) => find(selector).addEventListener(type, listener);
  on("#language", "click", switchLanguage);
  on("#choose", "click", () => find("#picker").click());
  on("#picker", "change", async ({ target }) => {
    await addFiles([...target.files]);
    target.value = "";
  });
  on("#clear", "click", () => {
    clearCase();
    find("#choose").focus();
    inspect();
  });
  on("#get-template", "click", () => save(`templates/${find("#template").value}?lang=${lang}`, find("#template").value));
  on("#try-example", "click", tryExample);
  on("#options", "input", forgetReport);
  on("#options", "submit", (event) => {
    event.preventDefault();
    run();
  });
  on("#print", "click", () => find("iframe").contentWindow.print());
  for (const button of document.querySelectorAll("[data-download]")) {
    button.addEventListener("click", () => download(button.dataset.download));
  }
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
