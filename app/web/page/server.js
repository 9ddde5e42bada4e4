// Talks to the program, which keeps nothing: the files and all that the user pointed at are held here.
import { find, lang, showBusy, showErrors, text } from "./dom.js";

export const files = new Map();
export const own = new Set();
export const pointed = new Map();
// An answer counts only if nothing was asked or changed after it.
let turn = 0;

export const mostBytes = () => document.body.dataset.mostMegabytes * 1e6;
export const tooLarge = () => text("too_large").replace("{megabytes}", document.body.dataset.mostMegabytes);

export function overtake() {
  turn++;
  showBusy("");
}

export function wholeCase(more = {}) {
  const form = new FormData(find("#options"));
  for (const [name, content] of files) form.append(own.has(name) ? "own" : "files", content, name);
  form.set("pointed", JSON.stringify(Object.fromEntries(pointed)));
  for (const [name, value] of Object.entries(more)) form.set(name, value);
  return form;
}

export async function get(path, query = {}) {
  try {
    return await (await fetch(`${path}?${new URLSearchParams({ ...query, lang: lang() })}`)).json();
  } catch {
    return { errors: [text("no_server")] };
  }
}

// Follows the progress and returns the result; null after an error or if overtaken.
export async function post(path, form, waiting) {
  const mine = ++turn;
  showErrors([]);
  showBusy(waiting);
  let answer = { errors: [text("no_server")] };
  const bytes = [...form.values()].reduce((sum, value) => sum + (value.size ?? 0), 0);
  try {
    if (bytes > mostBytes()) answer = { errors: [tooLarge()] };
    else {
      const response = await fetch(`${path}?lang=${lang()}`, { method: "POST", body: form });
      for await (const line of linesOf(response)) {
        const news = JSON.parse(line);
        if (!("progress" in news)) answer = news;
        else if (mine === turn) showBusy(news.progress, news.done, news.steps);
      }
    }
  } catch {
    answer = { errors: [text("no_server")] };
  }
  if (mine !== turn) return null;
  showBusy("");
  // Beside the sheets to point at, errors must not take the keyboard away from them.
  showErrors(answer.errors ?? [], { focus: !answer.html });
  return answer.errors && !answer.html ? null : answer;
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
