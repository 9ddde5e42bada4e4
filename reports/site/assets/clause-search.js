// Finds clauses as validators/core/clause_search.py does, from the index that it writes, and lists them in the
// theme's search box above what the theme finds in the manual.
const searchClauses = (() => {
  const index = CLAUSE_INDEX;
  const weights = new Map(index.weights.map(([stem, found]) => [stem, new Map(found)]));
  const emptyWords = new Set(index.emptyWords);
  const everyClause = [...index.clauses.keys()];
  const unaccented = (text) => text.normalize("NFKD").toLowerCase().replace(/\p{M}/gu, "");
  const lookUp = (table, key) => (Object.hasOwn(table, key) ? table[key] : undefined);

  function named(text) {
    const rewrite = (key, [pattern, replacement]) => key.replace(new RegExp(pattern, "g"), replacement);
    const citation = index.rewrites.reduce(rewrite, text).trim();
    const symbol = [...text].map((letter) => lookUp(index.greek, letter) ?? letter).join("");
    return lookUp(index.cited, citation) ?? lookUp(index.defining, symbol.replace(/[^a-z0-9]/g, "")) ?? [];
  }

  function stemsOf(text) {
    const words = (text.match(new RegExp(index.word, "g")) ?? []).filter((word) => !emptyWords.has(word));
    const stem = (word) => word.replace(new RegExp(index.ending), "$1").slice(0, index.stemLetters);
    return [...new Set(words.map((word) => (/^\p{L}+$/u.test(word) ? stem(word) : word)))];
  }

  function weightsOf(stem) {
    if (weights.has(stem) || stem.length < index.shortestStart) return weights.get(stem) ?? new Map();
    return new Map([...weights].flatMap(([other, found]) => (other.startsWith(stem) ? [...found] : [])));
  }

  function ranked(stems) {
    const found = stems.map(weightsOf);
    const scores = everyClause.map((clause) => found.reduce((sum, weight) => sum + (weight.get(clause) ?? 0), 0));
    const best = everyClause.filter((clause) => scores[clause]).sort((a, b) => scores[b] - scores[a]);
    const whole = best.filter((clause) => found.every((weight) => weight.has(clause)));
    if (whole.length && stems.length <= index.keywords) return whole;
    const near = best.slice(0, index.mostPartial).filter((clause) => 2 * scores[clause] >= scores[best[0]]);
    return best.filter((clause) => whole.includes(clause) || near.includes(clause));
  }

  return (typed) => {
    const text = unaccented(typed);
    const [first, stems] = [named(text), stemsOf(text)];
    const rest = stems.length === 1 || !first.length ? ranked(stems) : [];
    return [...new Set([...first, ...rest])].map((position) => index.clauses[position]);
  };
})();

(() => {
  const root = new URL("..", document.currentScript.src);
  const lang = document.documentElement.lang;
  const box = document.querySelector("[name=query]");
  const element = (tag, properties, ...children) => {
    const made = Object.assign(document.createElement(tag), properties);
    made.append(...children);
    return made;
  };
  const list = element("ol", { className: "md-search-result__list clauses-found" });
  document.querySelector(".md-search-result__meta").after(list);

  function item(clause, position) {
    const title = element("h1", {}, `${clause.id} ${clause.title[lang]}`);
    const article = element("article", { className: "md-search-result__article md-typeset" }, title);
    article.append(element("p", {}, clause.summary[lang]));
    // On Enter the theme opens the result with the highest score.
    article.dataset.mdScore = Number.MAX_SAFE_INTEGER - position;
    const href = new URL(`${lang}/clauses/${clause.slug}/index.html`, root);
    const link = element("a", { className: "md-search-result__link", href }, article);
    return element("li", { className: "md-search-result__item" }, link);
  }

  box.addEventListener("input", () => list.replaceChildren(...searchClauses(box.value).map(item)));
  box.form.addEventListener("reset", () => list.replaceChildren());
})();
