"use strict";
const all = (selector, within = document) => [...within.querySelectorAll(selector)];
const filters = document.getElementById("filters");

function applyFilters() {
  const chosen = all("select", filters).filter((select) => select.value);
  let shown = 0;
  for (const cause of all("#findings .cause")) {
    const findings = all("article", cause);
    for (const finding of findings) {
      finding.hidden = chosen.some((select) => finding.dataset[select.name] !== select.value);
      shown += !finding.hidden;
    }
    cause.hidden = findings.every((finding) => finding.hidden);
    if (chosen.length) for (const members of all(".members", cause)) members.open = true;
  }
  const notice = document.getElementById("filtered");
  notice.hidden = chosen.length === 0;
  notice.textContent = notice.dataset.text.replace("#", shown);
  if (chosen.length) filters.parentElement.open = true;
}

function choose(choices) {
  for (const select of all("select", filters)) select.value = choices[select.name] ?? "";
  applyFilters();
}

// A link may point inside a closed cause, or at a finding that the filter hides.
function reveal(hash) {
  const target = document.getElementById(hash.slice(1));
  if (target?.closest("#findings [hidden]")) choose({});
  for (let part = target?.closest("details"); part; part = part.parentElement.closest("details")) part.open = true;
  return target;
}

if (filters) {
  filters.parentElement.hidden = false;
  filters.addEventListener("change", applyFilters);
  filters.addEventListener("reset", () => choose({}));
  // Coming back from a clause's page, the browser restores the choices without a change event.
  addEventListener("pageshow", applyFilters);
  document.getElementById("expand").addEventListener("click", () => {
    const derivations = all("article:not([hidden]) details");
    const open = derivations.some((derivation) => !derivation.open);
    for (const details of [...derivations, ...all(".members")]) details.open = open;
  });
  document.addEventListener("click", (event) => {
    const link = event.target.closest("a[href^='#']");
    if (link?.dataset.severity) choose(link.dataset);
    else if (link) reveal(link.hash);
  });
  reveal(location.hash)?.scrollIntoView();
}

// An amount stays on the line of its "S/". A no-break space would do it too, but would defeat a search for the text.
for (const sentence of all(".verdict h2, .cause p, #steps li")) {
  for (const text of [...sentence.childNodes].filter((node) => node.nodeType === Node.TEXT_NODE)) {
    const whole = (textContent) => Object.assign(document.createElement("span"), { className: "whole", textContent });
    text.replaceWith(...text.data.split(/(S\/ [\d,.]+)/).map((part, index) => (index % 2 ? whole(part) : part)));
  }
}

// On paper nothing can be opened, so findings, tables and readings print whole. Derivations print as they were left.
let openedForPrint = [];
addEventListener("beforeprint", () => {
  openedForPrint = all("details.prints:not([open])");
  for (const details of openedForPrint) details.open = true;
});
addEventListener("afterprint", () => {
  for (const details of openedForPrint) details.open = false;
});
