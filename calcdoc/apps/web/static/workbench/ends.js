// End conditions as pictures, for both axes at once or for each.

import { control } from "./controls.js";
import { button, h } from "./dom.js";
import { remembered } from "./field.js";
import { rowOf } from "./rows.js";
import { withKey } from "./schema.js";
import { state } from "./state.js";

const ORDER = ["pinned-pinned", "fixed-pinned", "fixed-fixed", "fixed-guided", "fixed-free", "pinned-guided"];

/** Takes from `fields` those that it shows. */
export function endRows(column, fields) {
  const [K, Kx, Ky] = ["K", "Kx", "Ky"].map((key) => fields.get(key));
  const isGiven = Boolean(Kx.shown || Ky.shown);
  const [wasApart, setApart] = remembered("apart", isGiven);
  const isApart = isGiven || wasApart;
  const shown = isApart ? [K.shown !== undefined && K, Kx, Ky].filter(Boolean) : [K];
  const toggle = () => {
    setApart(!isApart);
    const [both, others] = [Kx.shown || K.value || Ky.shown, withKey(withKey(column.value, "Kx"), "Ky")];
    if (isApart && both) column.set(withKey(others, "K", both), "ends");
    else if (K.value) column.set({ ...withKey(others, "K"), Kx: K.value, Ky: K.value }, "ends");
  };
  ["K", "Kx", "Ky"].forEach((key) => fields.delete(key));
  const frameOf = (axis) => fields.get(`frame_${axis}`)?.shown || fields.get("frame")?.shown;
  const usualAbout = (axis) => {
    if (fields.get(`supports_${axis}`)?.shown || fields.get("supports")?.shown) return "from the supports";
    return frameOf(axis) === "cantilever" ? "fixed-free" : "K = 1.0";
  };
  const usual = (axes) => [...new Set(axes.map(usualAbout))];
  const placeholder = (field) =>
    (field !== K && typeof K.shown !== "object" && K.shown) ||
    usual(field === K ? ["x", "y"] : [field === Kx ? "x" : "y"]).join("; ");
  return [
    shown.map((field) => rowOf(field.with({ placeholder: placeholder(field) }), pictured)),
    h(
      "div.after",
      { key: "axes" },
      button(isApart ? "Same for both axes" : "Different for each axis", toggle, { class: "link" }),
    ),
  ];
}

function pictured(field, scalar) {
  const names = [...new Set([...ORDER, ...scalar.names])].filter((name) => name in state.form.ends);
  const picture = (name) =>
    h(
      "label",
      { title: name },
      h("input", {
        type: "radio",
        name: `${field.id}-picture`,
        "aria-label": name,
        "aria-describedby": `${field.id}-hint`,
        checked: field.shown === name,
        onchange: () => field.set(name, `${field.id}-${name}`),
      }),
      h("span", { "aria-hidden": true, markup: state.form.ends[name] }),
    );
  return [
    h("div.pictures", { role: "radiogroup", "aria-label": `${field.label}, as pictures` }, names.map(picture)),
    control(field, scalar),
  ];
}
