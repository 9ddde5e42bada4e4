"use strict";
const all = (selector, within = document) => [...within.querySelectorAll(selector)];
const filters = document.getElementById("filters");

function applyFilters() {
  const chosen = all("select", filters).filter((select) => select.value);
  let shown = 0;
  for (const group of all(".group")) {
    const findings = all("article", group);
    for (const finding of findings) {
      finding.hidden = chosen.some((select) => finding.dataset[select.name] !== select.value);
      shown += !finding.hidden;
    }
    group.hidden = chosen.length > 0 && findings.every((finding) => finding.hidden);
  }
  const notice = document.getElementById("filtered");
  notice.hidden = chosen.length === 0;
  notice.textContent = notice.dataset.text.replace("#", shown);
}

if (filters) {
  filters.hidden = false;
  filters.addEventListener("change", applyFilters);
  // Coming back from a clause's page, the browser restores the choices without a change event.
  addEventListener("pageshow", applyFilters);
  document.getElementById("expand").addEventListener("click", () => {
    const derivations = all("article:not([hidden]) details");
    const open = derivations.some((derivation) => !derivation.open);
    for (const derivation of derivations) derivation.open = open;
  });
  document.addEventListener("click", (event) => {
    const link = event.target.closest("a[href^='#']");
    const subject = link?.dataset.filter;
    if (subject !== undefined || document.getElementById(link?.hash.slice(1))?.hidden) {
      filters.reset();
      filters.elements.subject.value = subject ?? "";
      applyFilters();
    }
  });
}

// On paper nothing can be opened, so tables and readings print whole. Derivations print as the reader left them.
let openedForPrint = [];
addEventListener("beforeprint", () => {
  openedForPrint = all("details.table:not([open]), details.reading:not([open])");
  for (const details of openedForPrint) details.open = true;
});
addEventListener("afterprint", () => {
  for (const details of openedForPrint) details.open = false;
});
