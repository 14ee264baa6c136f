// Load cases. Each load is a card that is named by what it is, and has only the boxes of its kind.

import { always, caseAdders, caseTitle, isLateral, isSideways } from "./cases.js";
import { control } from "./controls.js";
import { button, h, sign } from "./dom.js";
import { cell, inCodeAxes, remembered, row } from "./field.js";
import { axisOf, isOnWall, KINDS, kindsOf, turned } from "./load_kinds.js";
import { anyRow, fieldsOf, nameAdder, namedValue, namesOf } from "./rows.js";
import { definition, formsOf, isTable, unlessEmpty, withKey } from "./schema.js";
import { changed } from "./state.js";

const WHEN_EMPTY = { at: "top", from: "base", to: "top", area: "the column's" };
const asTable = (value) => (value === undefined || isTable(value) ? value : value === false ? {} : { P: value });
const focus = (selector) => document.querySelector(selector)?.focus();

export function loadRows(loads) {
  const names = namesOf(loads, always());
  const cases = [...names].map((name) => loadCase(namedValue(loads, loads.schema, name), names));
  const add = (name) => {
    names.add(name);
    changed();
    focus(`[data-case="${name}"] :is(input, .kinds button)`);
  };
  const description = "A case with a name of your own, like W_north or D_cladding.";
  const other = loads.with({ label: "Case by name", schema: { description } });
  return [
    cases,
    h(
      "div.adders",
      { key: "cases", role: "group", "aria-label": "Add a load case" },
      "Add a case",
      caseAdders(names, add),
    ),
    row(other.with({ inherited: undefined }), nameAdder(other, "")),
  ];
}

function loadCase(field, names) {
  const name = field.path.at(-1);
  const isListed = Array.isArray(field.shown);
  const loads = isListed ? field.shown : field.shown === undefined || field.value === false ? [] : [merged(field)];
  const [wasChoosing, setChoosing] = remembered(`${field.id}-kinds`, false);
  // Wind is never offered a box for axial force until it has been said what kind of load it is.
  const mustChoose = !loads.length && isSideways(name) && field.value !== false;
  const isChoosing = wasChoosing || mustChoose;
  const choose = (kind) => {
    const isOneWay = loads.length > 0 && loads.every((each) => each.reversible === false);
    const load = { ...kind.starts, ...(isOneWay && { reversible: false }) };
    setChoosing(false);
    field.set(loads.length ? [...loads, load] : load, `${field.id}-${loads.length}-added`);
    focus(`[data-case="${CSS.escape(name)}"] .load:last-of-type input`);
  };
  const remove = () => {
    if (!always().includes(name) && field.inherited === undefined) names.delete(name);
    if (field.shown === undefined) changed();
    else field.set(field.inherited === undefined || !field.isInherited ? undefined : false, `${field.id}-removed`);
    focus(".adders button");
  };
  const cards = isListed
    ? loads.map((_, at) => listedCard(field, at))
    : !mustChoose && field.value !== false && card(field, name, false);
  return h(
    "section.case",
    { key: field.id, role: "group", "aria-label": caseTitle(name), "data-case": name },
    h(
      "header",
      null,
      h("h3", null, caseTitle(name)),
      field.isInherited && h("span.tag", null, "inherited"),
      field.value === false && h("span.tag", null, "not inherited"),
      isLateral(name) && loads.length > 0 && reverser(field, loads, isListed),
      !mustChoose &&
        button("Add a load", () => setChoosing(!isChoosing), {
          class: "link",
          "aria-expanded": isChoosing,
          "aria-label": `Add a load to ${name}`,
        }),
      field.value === false
        ? sign("↺", `Inherit ${name} again`, () => field.set(undefined))
        : (field.shown !== undefined || !always().includes(name)) && sign("×", `Remove ${name}`, remove),
    ),
    cards,
    field.takeProblems(),
    isChoosing && kindChooser(name, choose),
  );
}

/** A list inherits nothing, so its first load takes in what this one inherits. There, false removes a key. */
function merged({ value, inherited }) {
  if (inherited === undefined || value === undefined) return value ?? inherited;
  const { properties } = definition("Actions");
  const isFlag = (key) => Object.hasOwn(properties, key) && formsOf(properties[key]).scalar?.types.has("boolean");
  const entries = Object.entries({ ...asTable(inherited), ...asTable(value) });
  return Object.fromEntries(entries.filter(([key, each]) => each !== false || isFlag(key)));
}

function kindChooser(name, choose) {
  const kinds = KINDS.toSorted((a, b) => (isSideways(name) ? Boolean(b.isSideways) - Boolean(a.isSideways) : 0));
  return h(
    "div.kinds",
    { role: "group", "aria-label": `What kind of load ${name} is` },
    kinds.map((kind) =>
      button([h("b", null, kind.title), h("span.quiet", null, kind.effect)], () => choose(kind), {
        "aria-label": kind.title,
        "aria-description": kind.effect,
      }),
    ),
  );
}

/** All the loads of a case reverse, or none does. */
function reverser(field, loads, isListed) {
  const onchange = ({ target }) => {
    const flag = !target.checked ? false : !isListed && field.inherited?.reversible === false ? true : undefined;
    const flagged = (load) => withKey(asTable(load) ?? {}, "reversible", flag);
    field.set(isListed ? loads.map(flagged) : unlessEmpty(flagged(field.value)), `${field.id}-reverses`);
  };
  const help = definition("Actions").properties.reversible.description;
  const checked = loads.some((each) => each.reversible !== false);
  return h(
    "label.check",
    { title: help },
    h("input", { type: "checkbox", checked, onchange, "aria-description": help }),
    "Also acts in reverse",
  );
}

/** An inherited list is copied whole by the first edit. */
function listedCard(field, at) {
  const [loads, name] = [field.shown, field.path.at(-1)];
  const load = field.with({
    path: [...field.path, at],
    value: loads[at],
    inherited: undefined,
    store: (each, id) => field.set(loads.with(at, each ?? ""), id), // it keeps its place while it is retyped
  });
  const remove = () => {
    const rest = loads.toSpliced(at, 1);
    field.set(rest.length ? rest : undefined, `${load.id}-removed-${loads.length}`);
    focus(`[data-case="${CSS.escape(name)}"] button`);
  };
  return card(load, `load ${at + 1} of ${name}`, remove);
}

function card(load, title, remove) {
  const isBare = !isTable(load.value);
  const forces = load.with({
    value: asTable(load.value),
    inherited: asTable(load.inherited),
    store: (table, id) => load.set(isBare && Object.keys(table).join() === "P" ? table.P : unlessEmpty(table), id),
  });
  const name = load.path[1];
  const isOffered = ({ path, shown }) =>
    path.at(-1) === "reversible"
      ? !isLateral(name) && shown !== undefined
      : shown !== undefined || !["name", "of"].includes(path.at(-1));
  const offered = fieldsOf(forces, definition("Actions")).filter(isOffered);
  const fields = new Map(offered.map((each) => [each.path.at(-1), each]));

  // What is typed under More stays there until that is closed, so that no box moves while it is in use.
  const [folded, setFolded] = remembered(`${load.id}-more`, null);
  const isGiven = (key) => fields.get(key)?.shown !== undefined && !folded?.includes(key);
  const given = Object.fromEntries([...fields].filter(([key]) => isGiven(key)).map(([key, each]) => [key, each.shown]));
  const found = kindsOf(given);
  const kinds = found.length ? found : kindsOf({ P: "" });
  const needed = kinds.flatMap((kind) => kind.keys);
  const optional = [...new Set(kinds.flatMap((kind) => kind.optional ?? []))].filter((key) => !folded?.includes(key));
  const isAlone = needed.length === 1;
  const boxes = [
    ...needed.flatMap((key) => boxesOf(held(fields.get(key), load, isBare, isAlone))),
    ...optional.map((key) => fields.get(key).with({ placeholder: WHEN_EMPTY[key] })),
  ];
  const cells = boxes.map((each) => cell(each, control(each, formsOf(each.schema).scalar)));
  const problems = boxes.map((each) => each.takeProblems(true));
  const rest = [...fields.keys()].filter((key) => ![...needed, ...optional].includes(key));
  const rows = rest.filter((key) => folded || isGiven(key)).map((key) => anyRow(fields.get(key)));
  const paired = needed.filter((key) => /^[Mw]/.test(key) && !isOnWall(fields.get(key).shown));
  const isSlim = boxes.length === 1 && needed[0] === "P"; // its box is all that it needs
  return h(
    "div.load",
    { key: load.id, class: isSlim && "slim" },
    h(
      "header",
      null,
      isSlim ? cells[0] : h("b", null, [...new Set(kinds.map((kind) => kind.title))].join(" · ")),
      load.inherited === undefined && !folded && axisChooser(forces, title),
      button("More", () => setFolded(folded ? null : rest.filter((key) => !isGiven(key))), {
        class: "more",
        "aria-expanded": Boolean(folded),
        "aria-label": `More of ${title}`,
      }),
      remove && sign("×", `Remove ${title}`, remove),
    ),
    !isSlim && h("div.cells", null, cells),
    problems,
    !isSlim && h("p.hint", null, kinds.at(-1).help),
    paired.map((key) => endsToggle(fields.get(key), paired.length > 1)),
    rows,
    remove && load.takeProblems(),
  );
}

const isBlank = (value) => (typeof value === "object" ? Object.values(value).every(isBlank) : value === "");

/** A cleared box leaves an empty value, which is an error until it is typed, so that no load can vanish unnoticed. */
function held(field, load, isBare, isAlone) {
  const mayGo = field.inherited !== undefined || (isBare && isAlone && !isSideways(load.path[1]));
  const remove = () => field.set(undefined, `${field.id}-removed`);
  return field.with({
    path: isBare && field.path.at(-1) === "P" ? load.path : field.path, // where a bare force has its problems
    store: (value, id) => field.set(value ?? (mayGo ? undefined : ""), id),
    extra: !isAlone && isBlank(field.value) && sign("×", `Remove ${field.label}`, remove),
  });
}

/** One box, or one for each end, or those of a pressure and its width or area. */
function boxesOf(field) {
  const { shown } = field;
  if (typeof shown !== "object") return [field];
  const isOnFace = field.path.at(-1).startsWith("H") && isTable(shown);
  const isPressure = isOnFace || isOnWall(shown);
  const { properties } = definition(isOnFace ? "AreaPressure" : "WallPressure");
  const steps = isPressure ? Object.keys(properties) : Array.isArray(shown) ? [0, 1] : ["bottom", "top"];
  return steps.map((step, at) =>
    field.with({
      path: [...field.path, step],
      schema: properties[step] ?? field.schema,
      label: isPressure ? undefined : `${inCodeAxes(field.path.at(-1))} at the ${["bottom", "top"][at]}`,
      value: shown[step],
      inherited: undefined,
      store: (value, id) => field.set(Object.assign(structuredClone(shown), { [step]: value ?? "" }), id),
      extra: at === 1 && field.extra,
    }),
  );
}

function endsToggle(field, isNamed) {
  const isPair = typeof field.shown === "object";
  const [bottom, top] = isPair ? Object.values(field.shown) : [field.shown, field.shown];
  const toggle = () => field.set(!isPair ? [bottom, top] : bottom === top ? bottom : "", `${field.id}-ends`);
  const words = isPair ? "Give one value" : "Give each end";
  return button(isNamed ? `${words} of ${field.path.at(-1)}` : words, toggle, { class: "link ends" });
}

function axisChooser(forces, title) {
  const axis = axisOf(forces.value ?? {});
  const help = "The axis about which this load bends the column.";
  const onchange = () => forces.set(turned(forces.value), `${forces.id}-turned-${axis}`);
  return (
    axis &&
    h(
      "select.axis",
      { value: axis, title: help, "aria-label": `Axis of ${title}`, "aria-description": help, onchange },
      h("option", { value: "x" }, "major axis"),
      h("option", { value: "y" }, "minor axis"),
    )
  );
}
