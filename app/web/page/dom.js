// What every part of the page draws with.
export const find = (selector) => document.querySelector(selector);
export const on = (selector, type, listener) => find(selector).addEventListener(type, listener);
export const text = (key) => JSON.parse(document.body.dataset.texts)[key];
export const lang = () => document.documentElement.lang;
export const clausePage = (slug) => new URL(`manual/${lang()}/clauses/${slug}/index.html`, location.href).href;

export function element(tag, textContent, className = "") {
  return Object.assign(document.createElement(tag), { textContent, className });
}

// A list with one choice is no question, so its label is hidden.
export function offer(select, choices, preferred) {
  const kept = choices.some(([value]) => value === preferred) ? preferred : choices[0][0];
  select.replaceChildren(...choices.map(([value, label]) => new Option(label, value, false, value === kept)));
  select.closest("label").hidden = choices.length < 2;
}

export function showErrors(errors, { focus = true } = {}) {
  find("#errors ul").replaceChildren(...errors.map((error) => element("li", error)));
  find("#errors").hidden = errors.length === 0;
  if (errors.length && focus) find("#errors").focus();
}

export function showBusy(words, done = 0, steps = 0) {
  find("#busy").hidden = !words;
  find("#busy span").textContent = words;
  const bar = find("#busy progress");
  if (steps) Object.assign(bar, { max: steps, value: done });
  else bar.removeAttribute("value");
}

export function blobOf(base64, type = "application/octet-stream") {
  return new Blob([Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0))], { type });
}

export function save(content, download) {
  const href = content instanceof Blob ? URL.createObjectURL(content) : content;
  Object.assign(element("a", ""), { href, download }).click();
}
