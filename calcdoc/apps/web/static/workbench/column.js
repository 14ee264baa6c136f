// The form of a column, a stack or the keys that columns share, in three parts: the member, its loads and its base.

import { baseRows } from "./base.js";
import { button, h } from "./dom.js";
import { command } from "./draft.js";
import { endRows } from "./ends.js";
import { remembered, row } from "./field.js";
import { folds, keysOf, take } from "./folds.js";
import { loadRows } from "./loads.js";
import { anyRow, rowOf } from "./rows.js";
import { isTable, unlessEmpty, withKey } from "./schema.js";
import { previewOf } from "./section.js";
import { splicesBox, levelChooser } from "./stack.js";
import { hints, state } from "./state.js";

const MEMBER_FOLDS = {
  supports: { title: "Spans and overhangs", keys: "supports supports_x supports_y", isCentral: true },
  buckling: { title: "Bracing and buckling", keys: "braces frame_x frame_y Lx Ly Lb" },
  bending: {
    title: "Bending and tension",
    keys: "analysis deflection_limit service_combinations Cm Cmx Cmy net_section",
  },
  built_up: { title: "Built-up member", keys: "connectors lacing battens" },
  material: { title: "Material", keys: "Fy Fu E" },
  sizing: { title: "Group and sizing", keys: "group max_depth target_ratio same_size" },
  notes: { title: "Notes", keys: "notes" },
};
const LOAD_FOLDS = {
  factored: { title: "Factored loads", keys: "factored", isCentral: true },
  floor: { title: "How the floors bear on it", keys: "beams ex ey floor_loads" },
  takedown: { title: "Loads from above", keys: "above self_weight" },
};

export const isColumnLike = ([word]) => !["project", "calculation", "level"].includes(word);
export const hasBase = () => !state.form.refused[state.view.code].within.base_plate?.values.includes("");

/** The part of the form that shows a key. */
export function partOf(key) {
  if (key === "base_plate" && hasBase()) return "base";
  return ["loads", "tributary_area", ...keysOf(LOAD_FOLDS)].includes(key) ? "loads" : "member";
}

export const currentPart = () => (state.part === "base" && !hasBase() ? "member" : state.part);

export function columnRows(all, table) {
  const fields = new Map([...all].filter(([key]) => partOf(key) === currentPart()));
  return { member: memberRows, loads: loadingRows, base: () => baseRows(fields.get("base_plate")) }[currentPart()](
    fields,
    table,
  );
}

function memberRows(fields, table) {
  const { editing, groups } = state.view;
  const [word] = editing;
  const isMember = ["column", "row", "story", "stack"].includes(word);
  if ((!isMember || word === "story") && table.value.id === undefined) fields.delete("id");
  if (/^(group|story)/.test(word) && table.value.group === undefined) fields.delete("group");
  const [id, group] = [take(fields, "id"), groups.length > 0 && take(fields, "group")];
  const section = take(fields, "section");
  const usual = { placeholder: fields.get("Fy").shown ? "Fy is given" : "the shape's usual" };
  const steel = ["material", ...hints().firstKeys].map((key) => take(fields, key, key === "material" ? usual : {}));
  const isOfLevels = word === "stack" || word === "story"; // whose heights are its length
  const ownFolds = hints().ownFolds.map(([key, title]) => [key, { title, keys: key, isCentral: true }]);
  const rowsOf = (...shown) => shown.filter(Boolean).map((field) => rowOf(field));
  return [
    rowsOf(id, group, section),
    isMember && sectionSketch(section),
    rowsOf(...steel, !isOfLevels && take(fields, "length")),
    word === "stack" && stackRows(fields),
    rowsOf(take(fields, "frame")),
    endRows(table, fields),
    folds(fields, { ...Object.fromEntries(ownFolds), ...MEMBER_FOLDS }),
  ];
}

function stackRows(fields) {
  const [top, bottom, splices, levels] = ["top", "bottom", "splices", "levels"].map((key) => take(fields, key));
  return [
    [top, bottom].map((each) => row(each, levelChooser(each))),
    row(splices, splicesBox(splices)),
    isTable(levels.value ?? {}) ? row(levels, floorChecks(levels)) : anyRow(levels),
  ];
}

/** The rest of what differs at a level is edited with that story. */
function floorChecks(field) {
  const own = field.value ?? {};
  const known = state.view.building.levels.map((each) => String(each.name ?? ""));
  const check = (name) => {
    const onchange = ({ target }) => {
      const value = target.checked || !known.includes(name) ? undefined : false;
      field.set(unlessEmpty(withKey(own, name, value)), `${field.id}-${name}-${target.checked}`);
    };
    const box = { type: "checkbox", checked: own[name] !== false, onchange, "aria-describedby": `${field.id}-hint` };
    return h("label.check", null, h("input", box), name);
  };
  return h(
    "div.checks",
    { id: field.id, tabindex: -1 },
    [...new Set([...known, ...Object.keys(own)])].filter(Boolean).map(check),
  );
}

function loadingRows(fields) {
  const [loads, area] = [take(fields, "loads"), take(fields, "tributary_area")];
  const [word] = state.view.editing;
  const isOfLevels = word === "stack" || word === "story";
  const where = word === "stack" ? "every" : "this";
  const remark = isOfLevels
    ? `The floors' pressures are under Building. The loads below are added to them, at ${where} level.`
    : state.view.settings.model || state.view.settings.forces
      ? "The forces from the analysis program are in the diagrams. Give only the loads that it does not have."
      : "Give unfactored loads. calcdoc combines them.";
  const [isCombined] = remembered("combined", Boolean(fields.get("factored").shown) && loads.shown === undefined);
  return [
    isOfLevels && rowOf(area),
    isCombined && [rowOf(take(fields, "factored")), h("h3", { key: "cases" }, "Load cases")],
    h("p.lead", { key: "lead" }, remark),
    loads.shown === undefined || isTable(loads.shown) ? loadRows(loads) : anyRow(loads),
    !isOfLevels && rowOf(area),
    folds(fields, LOAD_FOLDS),
  ];
}

function sectionSketch(section) {
  const { editing, sheet } = state.view;
  const preview = previewOf(section);
  const lightest = () => command({ kind: "lightest", place: editing });
  const title = "Of this section's family, or of one that you type, such as W14";
  return h(
    "div.sketch",
    { key: "sketch" },
    h("div.drawing", { class: !preview && !sheet && "stale", markup: preview ?? state.sheet?.sketch ?? "" }),
    editing[0] === "column" &&
      !isTable(section.shown) &&
      button("Pick the lightest", lightest, { id: "lightest", title }),
  );
}
