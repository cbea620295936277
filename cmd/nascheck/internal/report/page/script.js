"use strict";
const verdict = document.getElementById("verdict");
const wanted = document.getElementById("ue");

function filter() {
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
        all++;
        shown += item.hidden ? 0 : 1;
      }
    }
  }
  for (const passes of document.querySelectorAll(".passes")) passes.open = verdict.value === "pass";
  document.getElementById("shown").textContent = shown < all ? `${shown} of ${all} detailed UEs match` : "";
}

// jump opens whatever hides a row, and marks the rows that the same finding rests on.
function jump(id, related) {
  const row = document.getElementById(id);
  if (!row) return;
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
filter();
jump(location.hash.slice(1), []);
