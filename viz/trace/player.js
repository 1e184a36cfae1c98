"use strict";
// Every strand starts as early as it can, and does one operation in each time step.

const trace = JSON.parse(document.getElementById("trace").textContent);
const MOST_ROWS = 64;
const MOST_ARRAYS = 24;
const MOST_CELLS = 96;
const PLAY_MILLISECONDS = 600;

const byId = (id) => document.getElementById(id);
const grouped = (number) => number.toLocaleString("en-US");
const reads = (operation) => operation.kind.endsWith("read");
const writes = (operation) => operation.kind.includes("write");
const finish = (strand) => strand.start + strand.depth;
const increasing = (numbers) => [...new Set(numbers)].sort((a, b) => a - b);

// Children that are strings stay text.
function element(tag, className, ...children) {
  const made = document.createElement(tag);
  made.className = className;
  made.append(...children);
  return made;
}

const operations = trace.strands.flatMap((strand) =>
  (strand.operations ?? []).map((operation, offset) =>
    Object.assign(operation, { strand, time: strand.start + offset + 1 })));
const culprits = (trace.stop?.operations ?? []).flatMap((position) => operations[position] ?? []);
const times = trace.hasValues
  ? Array.from({ length: trace.depth + 1 }, (_, time) => time)
  : increasing([0, ...trace.strands.map(finish)]);
const barriers = increasing([0, trace.depth, ...trace.strands
  .filter((strand) => strand.iteration !== "" || !trace.hasValues)
  .map((strand) => strand.loopEnd ?? finish(strand))]);

// Gives each array its lifetime, and each of its cells the values that it holds over time.
function recordHistories() {
  for (const array of trace.arrays) Object.assign(array, { from: 0, to: Infinity, cells: new Map() });
  for (const operation of operations) {
    const { strand, time, index } = operation;
    const array = trace.arrays[operation.array];
    if (!array) continue;
    if (operation.kind === "make") {
      array.from = array.to = time;
      continue;
    }
    if (!array.cells.has(index)) array.cells.set(index, []);
    const history = array.cells.get(index);
    const value = operation.result || operation.value || "●";
    let from = time;
    if (reads(operation)) {
      if (culprits.includes(operation) && operation.value === "") continue;
      if (history.length === 0) from = 0;
    } else {
      // The writes of a step, and concurrent ones, show when their loop ends.
      const late = strand.loop === "step" || operation.kind !== "write";
      from = (late ? strand.loopEnd ?? time : time) + 0.5;
    }
    history.push({ from, value });
    array.to = Math.max(array.to, time, strand.loopEnd ?? 0);
  }
  // Any array made outside all loops may hold the answer, so the last step shows them all.
  for (const operation of operations) {
    if (operation.kind === "make" && operation.strand.iteration === "") {
      trace.arrays[operation.array].lasting = true;
    }
  }
}

function valueAt(array, index, time) {
  let latest = { from: -1, value: "" };
  for (const entry of array.cells.get(index) ?? []) {
    if (entry.from < time + 1 && entry.from >= latest.from) latest = entry;
  }
  return latest.value;
}

function describe(operation) {
  const array = trace.arrays[operation.array];
  if (operation.kind === "start") return [`starts (${operation.strand.loop})`];
  if (operation.kind === "make") return [`makes ${array.name}, of ${grouped(array.size)} cells`];
  if (!array) return [operation.kind];
  const cell = `${array.name}[${operation.index}]`;
  const how = operation.kind === "read" || operation.kind === "write" ? "" : ` (${operation.kind})`;
  const value = operation.value && (reads(operation) ? " = " : " ← ") + operation.value;
  return [badge(reads(operation) ? "read" : "write"), cell + value + how];
}

const badge = (kind) => element("b", kind, kind === "read" ? "R" : "W");

function row(strand, operation) {
  const source = trace.sources[(operation ?? strand).source] ?? "";
  const figures = `work ${grouped(strand.work)}, depth ${grouped(strand.depth)}`;
  const does = operation ? describe(operation) : [[figures, strand.note].filter(Boolean).join("; ")];
  const where = element("td", "",
    [trace.phases[strand.phase], source.split("/").pop()].filter(Boolean).join(" · "));
  where.title = source;
  const made = element("tr", "", element("td", "", strand.iteration || "main"),
    element("td", "", ...does), where);
  made.classList.toggle("critical", strand.critical);
  made.classList.toggle("conflict", culprits.includes(operation));
  return made;
}

function cellView(array, index, time, touches) {
  const kinds = [touches.some(reads) && "read", touches.some(writes) && "write"].filter(Boolean);
  const value = touches.find(reads)?.value || valueAt(array, index, time);
  const view = element("div", ["cell", ...kinds].join(" "), ...kinds.map(badge),
    element("div", "value", value), element("div", "index", String(index)));
  view.classList.toggle("conflict", trace.arrays[trace.stop?.array] === array &&
    trace.stop.index === index && culprits.some((culprit) => culprit.time <= time));
  return view;
}

function arrayView(array, time, current) {
  const own = current.filter((operation) =>
    trace.arrays[operation.array] === array && operation.kind !== "make");
  let indices = Array.from({ length: Math.min(array.size, MOST_CELLS) }, (_, index) => index);
  if (array.size > MOST_CELLS) {
    indices = increasing([...indices.slice(0, 16), ...own.map((operation) => operation.index)])
      .slice(0, MOST_CELLS);
  }
  const cells = indices.map((index) =>
    cellView(array, index, time, own.filter((operation) => operation.index === index)));
  const size = indices.length < array.size ? `${indices.length} of ${grouped(array.size)} cells` : "";
  return element("div", "array", element("h3", "", array.name, element("small", "", size)),
    element("div", "cells", ...cells));
}

function showMemory(time, current) {
  const touched = new Set(current.map((operation) => trace.arrays[operation.array]));
  const atEnd = time === trace.depth;
  const alive = trace.arrays
    .filter((array) => array.from <= time && (time <= array.to || (atEnd && array.lasting)))
    .sort((a, b) => a.from - b.from);
  const shown = new Set([...alive.filter((array) => touched.has(array)), ...alive]);
  const kept = new Set([...shown].slice(0, MOST_ARRAYS));
  const left = alive.length - kept.size;
  byId("arrays").replaceChildren(
    ...alive.filter((array) => kept.has(array)).map((array) => arrayView(array, time, current)),
    left > 0 ? element("p", "", `and ${grouped(left)} more arrays`) : "");
}

const peak = Math.max(1, ...trace.profile.map(([, , height]) => height));

function profilePath(until) {
  const x = (time) => 1000 * time / trace.depth;
  const gap = trace.profile.length < 120 ? 1.5 : 0;
  return trace.profile.filter(([from]) => from < until).map(([from, to, height]) =>
    `M${x(from)} 100V${Math.min(98, 100 - 100 * height / peak)}H${x(Math.min(to, until)) - gap}V100Z`)
    .join("");
}

let step = 0;
let timer = null;

function show(wanted) {
  step = Math.max(0, Math.min(times.length - 1, wanted));
  const time = times[step];
  const active = trace.strands.filter((strand) => strand.start < time && time <= finish(strand));
  const operationOf = (strand) => strand.operations?.[time - strand.start - 1];
  const done = (strand) =>
    finish(strand) <= time ? strand.work : Math.max(0, time - strand.start);
  byId("depth").textContent = grouped(time);
  byId("work").textContent = grouped(trace.strands.reduce((sum, strand) => sum + done(strand), 0));
  byId("active").textContent = grouped(active.length);
  byId("slider").value = time;
  byId("past").setAttribute("d", profilePath(time));
  const listed = active.filter((strand, i) =>
    i < MOST_ROWS || strand.critical || culprits.includes(operationOf(strand)));
  byId("rows").replaceChildren(...listed.map((strand) => row(strand, operationOf(strand))));
  byId("more").textContent = step === 0 ? "Nothing has run yet."
    : active.length > listed.length ? `and ${grouped(active.length - listed.length)} more` : "";
  if (trace.hasValues) showMemory(time, active.map(operationOf));
}

function pause() {
  clearInterval(timer);
  timer = null;
  byId("play").textContent = "Play";
}

function go(wanted) {
  pause();
  show(wanted);
}

function goToTime(time) {
  go(times.findIndex((candidate) => candidate >= time));
}

function playOrPause() {
  if (timer !== null) return pause();
  if (step === times.length - 1) show(0);
  byId("play").textContent = "Pause";
  timer = setInterval(() => {
    show(step + 1);
    if (step === times.length - 1) pause();
  }, PLAY_MILLISECONDS);
}

const KEYS = {
  ArrowRight: () => go(step + 1),
  ArrowLeft: () => go(step - 1),
  Home: () => go(0),
  End: () => go(times.length - 1),
  PageDown: () => goToTime(barriers.find((time) => time > times[step]) ?? trace.depth),
  PageUp: () => goToTime(barriers.filter((time) => time < times[step]).pop() ?? 0),
  " ": playOrPause,
};

function showStop() {
  byId("stop").hidden = false;
  byId("message").textContent = trace.stop.message;
  for (const culprit of culprits) {
    const button = element("button", "",
      `Step ${culprit.time}, iteration ${culprit.strand.iteration}: `, ...describe(culprit));
    button.onclick = () => goToTime(culprit.time);
    byId("culprits").append(button);
  }
}

function begin() {
  document.title = byId("title").textContent = trace.title;
  byId("figures").textContent = trace.figures;
  byId("notice").textContent = trace.notice;
  byId("notice").hidden = trace.notice === "";
  byId("memory").hidden = !trace.hasValues;
  const averaged = trace.profile.length < trace.depth || (!trace.hasValues && trace.strands
    .some((strand) => strand.work > strand.depth));
  byId("peak").textContent = `${averaged ? "averages, " : ""}up to ${grouped(Math.round(peak))}`;
  byId("future").setAttribute("d", profilePath(trace.depth));
  byId("slider").max = trace.depth;
  byId("slider").oninput = (event) => goToTime(Number(event.target.value));
  const buttons = { first: "Home", back: "ArrowLeft", play: " ", forward: "ArrowRight", last: "End" };
  for (const [id, key] of Object.entries(buttons)) byId(id).onclick = KEYS[key];
  document.onkeydown = (event) => {
    const pressesButton = event.key === " " && event.target.tagName === "BUTTON";
    if (!KEYS[event.key] || pressesButton || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    KEYS[event.key]();
  };
  recordHistories();
  if (trace.stop) showStop();
  goToTime(Math.max(0, ...culprits.map((culprit) => culprit.time)));
}

begin();
