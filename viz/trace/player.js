"use strict";
// Every strand starts as early as it can, and does one operation in each time step.

const trace = JSON.parse(document.getElementById("trace").textContent);
const MOST_ROWS = 64;
const MOST_ARRAYS = 24;
const MOST_CELLS = 96;
const FEW_CELLS = 12;
const MOST_SPANS = 200;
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
const callOf = (strand) => trace.calls[strand.call];
for (const strand of trace.strands) {
  const call = callOf(strand);
  if (!call) continue;
  call.start = Math.min(call.start ?? Infinity, strand.start);
  call.depth = Math.max(call.depth ?? 0, finish(strand) - call.start);
  call.work = (call.work ?? 0) + strand.work;
  call.critical ||= strand.critical;
}

let overKernels = !trace.kernelsOpen;
const closedCall = (strand) => overKernels ? callOf(strand) : undefined;

// The times at which each way of stepping stops.
function findStops() {
  const withEnds = (list) => increasing([0, trace.depth, ...list]);
  const borders = (spans) => spans.flatMap((span) => [span.from, span.to]);
  const ticks = (strand) => trace.hasValues
    ? Array.from({ length: strand.depth }, (_, offset) => strand.start + offset + 1)
    : [finish(strand)];
  const loopEnd = (strand) => {
    const call = closedCall(strand);
    if (call) return call.iteration === "" ? [finish(call)] : [];
    return strand.iteration !== "" || !trace.hasValues ? [strand.loopEnd ?? finish(strand)] : [];
  };
  const loop = withEnds(trace.strands.flatMap(loopEnd));
  const chapters = borders([...trace.phaseSpans, ...trace.rounds]);
  return {
    step: withEnds(trace.strands.flatMap((strand) =>
      closedCall(strand) ? [finish(closedCall(strand))] : ticks(strand))),
    loop,
    phase: withEnds(borders(trace.phaseSpans)),
    round: withEnds(borders(trace.rounds)),
    page: chapters.length > 0 ? withEnds(chapters) : loop,
  };
}

// Gives each array its lifetime, and each of its cells the values that it holds over time.
function recordHistories() {
  for (const array of trace.arrays) Object.assign(array, { from: 0, to: Infinity, cells: new Map() });
  for (const operation of operations) {
    const { strand, time, index } = operation;
    const array = trace.arrays[operation.array];
    if (!array) continue;
    if (!callOf(strand)) array.outsideKernels = true;
    array.firstCall ??= strand.call;
    if (array.firstCall !== strand.call) array.outsideKernels = true;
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

const indexName = (array, index) => (array.byVertex && trace.labels[index]) || String(index);

function describe(operation) {
  const array = trace.arrays[operation.array];
  if (operation.kind === "start") return [`starts (${operation.strand.loop})`];
  if (operation.kind === "make") return [`makes ${array.name}, of ${grouped(array.size)} cells`];
  if (!array) return [operation.kind];
  const cell = `${array.name}[${indexName(array, operation.index)}]`;
  const how = operation.kind === "read" || operation.kind === "write" ? "" : ` (${operation.kind})`;
  const value = operation.value && (reads(operation) ? " = " : " ← ") +
    operation.value.replaceAll("\n", ", ");
  return [badge(reads(operation) ? "read" : "write"), cell + value + how];
}

const badge = (kind) => element("b", kind, kind === "read" ? "R" : "W");

// Of a strand, or of a closed call.
function row(actor, operation) {
  const line = (operation ?? actor).source;
  const source = trace.sources[line] ?? "";
  const figures = `work ${grouped(actor.work)}, depth ${grouped(actor.depth)}`;
  const does = operation ? describe(operation)
    : actor.does ? [element("b", "", actor.does), element("small", "", figures)]
      : [[figures, actor.note].filter(Boolean).join("; ")];
  const where = element("td", "", element("code", "", trace.code[line] ?? ""),
    [trace.phases[actor.phase], source.split("/").pop()].filter(Boolean).join(" · "));
  where.title = source;
  const made = element("tr", "", element("td", "", actor.iteration || "main"),
    element("td", "", ...does), where);
  made.classList.toggle("critical", actor.critical);
  made.classList.toggle("conflict", culprits.includes(operation));
  return made;
}

function cellView(array, index, time, touches) {
  const kinds = [touches.some(reads) && "read", touches.some(writes) && "write"].filter(Boolean);
  const value = touches.find((touch) => reads(touch) && touch.time === time)?.value ||
    valueAt(array, index, time);
  const view = element("div", ["cell", ...kinds].join(" "), ...kinds.map(badge),
    element("div", value.includes("\n") ? "value fields" : "value", value),
    element("div", "index", indexName(array, index)));
  view.classList.toggle("conflict", trace.arrays[trace.stop?.array] === array &&
    trace.stop.index === index && culprits.some((culprit) => culprit.time <= time));
  return view;
}

// An array of more than `room` cells shows those that are touched.
function arrayView(array, time, own, room) {
  let indices = Array.from({ length: Math.min(array.size, room) }, (_, index) => index);
  if (array.size > room) {
    const first = own.length > 0 && room < MOST_CELLS ? [] : indices.slice(0, 16);
    indices = increasing([...first, ...own.map((operation) => operation.index)]).slice(0, room);
  }
  const cells = indices.map((index) =>
    cellView(array, index, time, own.filter((operation) => operation.index === index)));
  const size = indices.length < array.size ? `${indices.length} of ${grouped(array.size)} cells` : "";
  const view = element("div", "array", element("h3", "", array.name, element("small", "", size)),
    element("div", "cells", ...cells));
  view.classList.toggle("touched", own.length > 0);
  return view;
}

// The arrays that were touched after `since` come first, and the written before the read.
function showMemory(since, time) {
  const touches = new Map();
  for (const operation of operations) {
    const array = trace.arrays[operation.array];
    if (!array || operation.kind === "make" || operation.time > time) continue;
    // A closed call is one step, however much of it lies before `since`.
    const call = closedCall(operation.strand);
    if ((call ? finish(call) : operation.time) <= since) continue;
    if (!touches.has(array)) touches.set(array, []);
    touches.get(array).push(operation);
  }
  const rank = (array) => {
    const own = touches.get(array) ?? [];
    const telling = (operation) => array.byVertex || operation.value.includes("\n");
    const written = own.filter(writes);
    return written.some(telling) ? 0 : written.length > 0 ? 1 : own.length > 0 ? 2 : 3;
  };
  const atEnd = time === trace.depth;
  const outlives = (array) => touches.has(array) && array.from <= since;
  const alive = trace.arrays
    .filter((array) => array.from <= time &&
      (time <= array.to || outlives(array) || (atEnd && array.lasting)))
    .filter((array) => !overKernels || array.outsideKernels || array.from === 0 || atEnd)
    .map((array) => ({ array, rank: rank(array) }))
    .sort((a, b) => a.rank - b.rank || a.array.from - b.array.from)
    .map(({ array }) => array);
  const left = alive.length - MOST_ARRAYS;
  const pane = byId("memory");
  for (const room of [MOST_CELLS, FEW_CELLS]) {
    byId("arrays").replaceChildren(
      ...alive.slice(0, MOST_ARRAYS).map((array) =>
        arrayView(array, time, touches.get(array) ?? [], room)),
      left > 0 ? element("p", "", `and ${grouped(left)} more arrays`) : "");
    pane.scrollTop = 0;
    const last = [...pane.querySelectorAll(".touched")].pop();
    if (!last || last.getBoundingClientRect().bottom <= pane.getBoundingClientRect().bottom) break;
  }
  byId("since").textContent = time > since + 1 ? `since depth ${grouped(since)}` : "";
}

const peak = Math.max(1, ...trace.profile.map(([, , height]) => height));

function profilePath(until) {
  const x = (time) => 1000 * time / trace.depth;
  const gap = trace.profile.length < 120 ? 1.5 : 0;
  return trace.profile.filter(([from]) => from < until).map(([from, to, height]) =>
    `M${x(from)} 100V${Math.min(98, 100 - 100 * height / peak)}H${x(Math.min(to, until)) - gap}V100Z`)
    .join("");
}

let stops = findStops();
let now = 0;
let timer = null;

const after = (list, time) => list.find((stop) => stop > time) ?? trace.depth;
const before = (list, time) => list.findLast((stop) => stop < time) ?? 0;
const holds = (span, time) => span.from < time && time <= span.to;

function showPlace(time) {
  const names = [...trace.rounds, ...trace.phaseSpans].filter((span) => holds(span, time))
    .sort((a, b) => a.level - b.level).map((span) => span.name);
  byId("place").textContent = names.join(" › ") || (time === 0 ? "Start" : "Main program");
  for (const span of [...trace.rounds, ...trace.phaseSpans]) {
    span.view?.classList.toggle("current", holds(span, time));
  }
}

// Shows the run at `time`, with what it has touched after `since`.
function show(time, since) {
  now = time;
  const active = trace.strands.filter((strand) => strand.start < time && time <= finish(strand));
  const operationOf = (actor) => actor.operations?.[time - actor.start - 1];
  const done = (strand) =>
    finish(strand) <= time ? strand.work : Math.max(0, time - strand.start);
  byId("depth").textContent = grouped(time);
  byId("work").textContent = grouped(trace.strands.reduce((sum, strand) => sum + done(strand), 0));
  byId("active").textContent = grouped(active.length);
  byId("slider").value = time;
  byId("past").setAttribute("d", profilePath(time));
  showPlace(time);
  const actors = [...new Set(active.map((strand) => closedCall(strand) ?? strand))];
  const listed = actors.filter((actor, i) =>
    i < MOST_ROWS || actor.critical || culprits.includes(operationOf(actor)));
  byId("rows").replaceChildren(...listed.map((actor) => row(actor, operationOf(actor))));
  byId("more").textContent = time === 0 ? "Nothing has run yet."
    : actors.length > listed.length ? `and ${grouped(actors.length - listed.length)} more` : "";
  if (trace.hasValues) showMemory(since, time);
}

function pause() {
  clearInterval(timer);
  timer = null;
  byId("play").textContent = "Play";
}

function go(time, unit = "step") {
  pause();
  show(time, before(stops[unit], time));
}

const forward = (unit) => () => go(after(stops[unit], now), unit);
const backward = (unit) => () => go(before(stops[unit], now), unit);
const goToTime = (time) => go(after(stops.step, time - 1));

function playOrPause() {
  if (timer !== null) return pause();
  if (now === trace.depth) show(0, 0);
  byId("play").textContent = "Pause";
  timer = setInterval(() => {
    show(after(stops.step, now), now);
    if (now === trace.depth) pause();
  }, PLAY_MILLISECONDS);
}

function toggleKernels() {
  byId("over").checked = overKernels = !overKernels;
  stops = findStops();
  go(now);
}

// A capital stands for the letter with Shift.
const KEYS = {
  ArrowRight: forward("step"),
  ArrowLeft: backward("step"),
  Home: () => go(0),
  End: () => go(trace.depth),
  PageDown: forward("page"),
  PageUp: backward("page"),
  l: forward("loop"),
  L: backward("loop"),
  p: forward("phase"),
  P: backward("phase"),
  r: forward("round"),
  R: backward("round"),
  k: toggleKernels,
  " ": playOrPause,
};

// A click on a span goes to its end, and shows what it did.
function showStrip(id, spans) {
  byId(id).hidden = spans.length === 0 || spans.length > MOST_SPANS;
  if (byId(id).hidden) return;
  for (const span of spans) {
    span.view = element("span", "", span.name);
    span.view.title = span.name;
    span.view.style.left = `${100 * span.from / trace.depth}%`;
    span.view.style.width = `${100 * (span.to - span.from) / trace.depth}%`;
    span.view.onclick = () => {
      pause();
      show(span.to, span.from);
    };
    byId(id).append(span.view);
  }
}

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
  byId("peak").textContent =
    `up to ${grouped(Math.round(peak))} operations at once${averaged ? ", in averages" : ""}`;
  byId("future").setAttribute("d", profilePath(trace.depth));
  byId("slider").max = trace.depth;
  byId("slider").oninput = (event) => goToTime(Number(event.target.value));
  showStrip("round-strip", trace.rounds);
  showStrip("phase-strip", trace.phaseSpans.filter((span) => span.level === 0));
  byId("by-round").hidden = trace.rounds.length === 0;
  byId("by-phase").hidden = trace.phaseSpans.length === 0;
  byId("by-kernel").hidden = trace.calls.length === 0;
  byId("over").checked = overKernels;
  const buttons = {
    first: "Home", back: "ArrowLeft", play: " ", forward: "ArrowRight", last: "End", over: "k",
    "loop-forward": "l", "loop-back": "L", "phase-forward": "p", "phase-back": "P",
    "round-forward": "r", "round-back": "R",
  };
  for (const [id, key] of Object.entries(buttons)) byId(id).onclick = KEYS[key];
  document.onkeydown = (event) => {
    const pressesButton = event.key === " " && event.target.matches("button, #over");
    if (!KEYS[event.key] || pressesButton || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    KEYS[event.key]();
  };
  recordHistories();
  if (trace.stop) showStop();
  goToTime(Math.max(0, ...culprits.map((culprit) => culprit.time)));
}

begin();
