// What concerns the whole file: the toolbar, the banners below it, and the passing remark.

import { button, h, sign } from "./dom.js";
import { redo, undo } from "./draft.js";
import { combine, download, save } from "./file.js";
import { link } from "./problems.js";
import { changed, isEdited, state } from "./state.js";

const DOWNLOADS = { pdf: "PDF", html: "HTML", toml: "Project file" };
const MOST_LINES = 200;
let dismissed = "";

export function toolbar() {
  const status = state.conflict
    ? "changed on disk"
    : isEdited()
      ? "unsaved changes"
      : state.saved.digest
        ? "saved"
        : "not on disk yet";
  const downloader = ([kind, label]) =>
    button(state.busy === kind ? "Working…" : label, () => state.busy || download(kind), {
      "aria-label": `Download ${label}`,
    });
  return [
    h(
      "span.file",
      { title: state.form.path },
      h("b", null, state.form.file),
      h("span.quiet", { id: "status" }, status),
    ),
    h(
      "div.joined",
      null,
      button("Undo", undo, { disabled: !state.undo.length, title: "Ctrl+Z" }),
      button("Redo", redo, { disabled: !state.redo.length, title: "Ctrl+Shift+Z" }),
    ),
    h(
      "div.downloads",
      null,
      h("span.quiet", null, "Download"),
      h("div.joined", null, Object.entries(DOWNLOADS).map(downloader)),
    ),
    button("Save", () => save(), { class: status !== "saved" && "primary", title: "Ctrl+S" }),
  ];
}

export function banners() {
  const { trouble, refusal, conflict, view } = state;
  const warnings = state.task !== "issue" && view?.warnings.join("\n"); // that task has them above its buttons
  // The bar above a sheet that is out of date lists these itself.
  const isUnlisted = ({ member, path }) =>
    !member.length && !(state.task === "building" && /^(level|stack)$/.test(path[0]));
  const general = view && (view.sheet || !view.members.length) ? view.problems.filter(isUnlisted) : [];
  const closer = (onclick) => sign("×", "Dismiss", () => (onclick(), changed()));
  return [
    trouble && h("div.banner.bad", { role: "alert" }, h("p", null, trouble)),
    conflict && conflictBanner(conflict),
    refusal &&
      h(
        "div.banner.bad",
        { role: "alert" },
        h("p", null, refusal),
        closer(() => (state.refusal = "")),
      ),
    warnings &&
      warnings !== dismissed &&
      h(
        "div.banner",
        null,
        h("p", null, warnings),
        closer(() => (dismissed = warnings)),
      ),
    general.length > 0 &&
      view.editing[0] !== "project" &&
      h(
        "div.banner.bad",
        null,
        h(
          "p",
          null,
          general.map((each) => [link(each), "\n"]),
        ),
      ),
  ];
}

function conflictBanner({ mine, theirs, both }) {
  const lines = (title, changes) =>
    h(
      "figure",
      null,
      h("figcaption", null, title),
      h(
        "pre",
        { tabindex: 0 },
        changes
          .slice(1, MOST_LINES)
          .map((line) => h({ "+": "ins", "-": "del" }[line[0]] ?? "span", null, line[0] === "@" ? "…" : line)),
      ),
    );
  return h(
    "div.banner.conflict",
    { role: "alert" },
    h(
      "div",
      null,
      h("p", null, h("b", null, `${state.form.file} has changed on disk, and you have unsaved changes.`)),
      h(
        "p",
        null,
        both === null ? "The two sets of changes cannot be combined safely. " : "",
        "If you keep one version, the other is set aside in a file of its own.",
      ),
      h(
        "div.actions",
        null,
        both !== null && button("Combine both", combine, { class: "primary" }),
        button("Keep mine", () => save("mine")),
        button("Keep the disk's", () => save("disk")),
      ),
    ),
    lines("Your changes", mine),
    lines("Changes on disk", theirs),
  );
}

export function remark() {
  const { said } = state;
  return [said && h("p", null, said.text, said.undoable && button("Undo", undo, { class: "link" }))];
}
