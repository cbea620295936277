"use strict";
const verdict = document.getElementById("verdict");
const wanted = document.getElementById("ue");
const sought = document.getElementById("search");

// texts holds each row's words, its IEs and bytes among them, from the first search on.
let texts;

function wordsOf(row) {
  const parts = row.querySelectorAll(".rung > span, dt, dd");
  return [...parts].map(part => part.textContent).join(" ").replace(/\s+/g, " ").toLowerCase();
}

// search leaves only the rows that hold the text, and returns the UEs that have any.
function search(text) {
  const hits = new Map();
  document.body.classList.toggle("searching", text !== "");
  if (text) texts ??= new Map([...document.querySelectorAll(".message, .note")].map(row => [row, wordsOf(row)]));
  for (const [row, words] of texts ?? []) {
    row.hidden = !words.includes(text);
    if (text && !row.hidden) hits.set(row.closest(".ue"), (hits.get(row.closest(".ue")) ?? 0) + 1);
  }
  return hits;
}

function filter() {
  const phrase = sought.value.trim().replace(/\s+/g, " ").toLowerCase();
  const hits = search(phrase);
  let found = 0;
  const text = wanted.value.trim().toLowerCase();
  let shown = 0, all = 0;
  for (const trace of document.querySelectorAll(".trace")) {
    const ids = new Set([text]);
    for (const ue of trace.querySelectorAll(".ue")) {
      if (/^[\d*]+$/.test(text) && ue.dataset.imsi.endsWith(text.slice(-4))) ids.add(ue.dataset.ues);
    }
    for (const item of trace.querySelectorAll("[data-classes]")) {
      const fitsUE = !text || item.dataset.ues.split(" ").some(id => ids.has(id));
      item.hidden = !fitsUE || (verdict.value !== "" && !item.dataset.classes.split(" ").includes(verdict.value));
      if (item.matches(".ue")) {
        item.hidden ||= phrase !== "" && !hits.has(item);
        item.open ||= hits.has(item);
        found += item.hidden ? 0 : hits.get(item) ?? 0;
        all++;
        shown += item.hidden ? 0 : 1;
      }
    }
    trace.hidden = phrase !== "" && !trace.querySelector(".ue:not([hidden])");
  }
  document.getElementById("found").textContent = phrase ? `${found} of the ${texts.size} events on this page match` : "";
  for (const passes of document.querySelectorAll(".passes")) passes.open = verdict.value === "pass";
  document.getElementById("shown").textContent = shown < all ? `${shown} of ${all} detailed UEs match` : "";
}

// jump opens whatever hides a row, and marks the rows that the same finding rests on.
function jump(id, related) {
  const row = document.getElementById(id);
  if (!row) return;
  if (sought.value) {
    sought.value = "";
    filter();
  }
  if (row.matches(".trace, .ue, nav")) {
    if (row.matches(".ue")) Object.assign(row, {hidden: false, open: true});
    row.scrollIntoView();
    return;
  }
  document.querySelectorAll(".marked").forEach(old => old.classList.remove("marked"));
  for (const other of [id, ...related]) document.getElementById(other)?.classList.add("marked");
  const ue = row.closest(".ue");
  ue.hidden = false;
  ue.open = true;
  row.scrollIntoView({block: "center"});
  (row.querySelector("summary") ?? row).focus({preventScroll: true});
}

document.addEventListener("click", event => {
  const link = event.target.closest("a[href^='#']");
  if (!link) return;
  const related = [...link.closest(".card")?.querySelectorAll("a.evidence") ?? []].map(a => a.hash.slice(1));
  setTimeout(() => jump(link.hash.slice(1), related));
});
verdict.addEventListener("change", filter);
wanted.addEventListener("input", filter);
sought.addEventListener("input", filter);
filter();
jump(location.hash.slice(1), []);
