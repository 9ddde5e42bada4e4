// The result: the report in its frame, its downloads, its derivations and its comparison with an earlier one.
import { blobOf, clausePage, element, find, offer, on, save, text } from "./dom.js";
import { overtake, post, wholeCase } from "./server.js";

const YEAR = "index.html";
const COMPARISON = "compare.html";
let result = null;
let comparison = null;

export const hasReport = () => Boolean(result);
const shownReport = () => result.reports.find(({ folder }) => `${folder}report.html` === find("#shown").value);
const contentOf = (name) => result.files[name] ?? comparison?.files[name];
const tell = (notes) => find("#notes").replaceChildren(...notes.map((note) => element("p", note, "notice")));

// A report of other files or options must not stay on the screen.
export function forgetReport() {
  overtake();
  result = comparison = null;
  find("#result").hidden = true;
}

function offerPages(preferred) {
  const pages = result.reports.map(({ folder, title }) => [`${folder}report.html`, folder ? title : text("step_report")]);
  if (contentOf(YEAR)) pages.unshift([YEAR, text("every_month")]);
  if (comparison) pages.push([COMPARISON, text("comparison")]);
  offer(find("#shown"), pages, preferred);
  showPage();
}

// The file behind a button, for the page in view.
function pathOf(name) {
  const [page, report] = [find("#shown").value, shownReport()];
  if (report) return report.folder + name;
  return { "report.html": page, "report.json": page === COMPARISON ? "compare.json" : null }[name];
}

function showPage() {
  const [page, report] = [find("#shown").value, shownReport()];
  const headline = report?.headline ?? (page === COMPARISON ? comparison.headline : "");
  Object.assign(find("#verdict"), { textContent: headline, hidden: !headline, className: `tag ${report?.tone ?? ""}` });
  Object.assign(find("#late"), { textContent: report?.warning ?? "", hidden: !report?.warning });
  const onRequest = { "report.xlsx": Boolean(report), "letter.docx": report?.has_claim };
  for (const button of document.querySelectorAll("[data-download]")) {
    const name = button.dataset.download;
    button.hidden = !(onRequest[name] || contentOf(pathOf(name)));
  }
  find("#compare").hidden = !report;
  tell([]);
  URL.revokeObjectURL(find("iframe").src);
  find("iframe").src = URL.createObjectURL(blobOf(contentOf(page), "text/html"));
}

export async function run() {
  forgetReport();
  result = await post("run", wholeCase(), text("running"));
  if (!result) return;
  offerPages();
  find("#result").hidden = false;
  find("#result").focus({ preventScroll: true });
  find("#result").scrollIntoView();
}

// One month's files, made only when they are asked for.
const ofShownMonth = (more) => wholeCase(shownReport().folder ? { ...more, month: shownReport().month } : more);

async function download(name) {
  const company = find("[name=company]");
  if (name === "letter.docx" && !company.value && company.length > 2) {
    tell([text("choose_company")]);
    return company.focus();
  }
  const path = pathOf(name);
  let content = contentOf(path);
  if (!content) {
    const answer = await post("run", ofShownMonth({ [name === "letter.docx" ? "letter" : "xlsx"]: "yes" }), text("running"));
    if (!answer) return;
    content = answer.files[name];
    tell(answer.notes);
  }
  save(blobOf(content), path.replace("corrected/", "").replace("/", " "));
}

async function compareWith(earlier) {
  const form = new FormData();
  form.append("old", earlier);
  form.append("new", blobOf(contentOf(pathOf("report.json"))), "report.json");
  const answer = await post("compare", form, text("running"));
  if (!answer) return;
  comparison = answer;
  offerPages(COMPARISON);
  find("#shown").focus();
}

function linkClauses(part) {
  for (const link of part.querySelectorAll("a.cite[href^='#clause-']")) {
    Object.assign(link, { href: clausePage(link.getAttribute("href").slice("#clause-".length)), target: "_blank" });
  }
}

async function derive(cell) {
  const answer = await post("derive", ofShownMonth({ ...cell.dataset }), text("running"));
  if (!answer) return;
  const page = cell.ownerDocument;
  page.getElementById("asked-for")?.remove();
  const box = Object.assign(page.createElement("div"), { id: "asked-for", innerHTML: answer.html, tabIndex: -1 });
  (cell.closest(".scroll") ?? cell.closest("table")).after(box);
  box.querySelector("details")?.setAttribute("open", "");
  linkClauses(box);
  box.focus();
}

// The saved report works alone; here it can also ask the program for more.
function enliven() {
  const page = find("iframe").contentDocument;
  if (!result || !page?.body) return;
  linkClauses(page);
  for (const cell of page.querySelectorAll("td[data-term]:not(:has(a))")) {
    const link = Object.assign(page.createElement("a"), { href: "#", title: text("derive"), textContent: cell.textContent });
    link.addEventListener("click", (event) => {
      event.preventDefault();
      event.stopPropagation();
      derive(cell);
    });
    cell.replaceChildren(link);
  }
  for (const link of page.querySelectorAll("a[href$='/report.html']")) {
    link.addEventListener("click", (event) => {
      event.preventDefault();
      offerPages(link.getAttribute("href"));
    });
  }
}

export function startReport() {
  on("#options", "input", forgetReport);
  on("#options", "submit", (event) => {
    event.preventDefault();
    run();
  });
  on("iframe", "load", enliven);
  on("#shown", "change", showPage);
  on("#print", "click", () => find("iframe").contentWindow.print());
  on("#compare", "click", () => find("#earlier").click());
  on("#earlier", "change", ({ target }) => target.files[0] && compareWith(target.files[0]).then(() => (target.value = "")));
  for (const button of document.querySelectorAll("[data-download]")) {
    button.addEventListener("click", () => download(button.dataset.download));
  }
}
