import type { Overview } from "../report-data.js";
import { byId } from "./dom.js";
import type { Report } from "./report.js";

/** Marks a step in the history that a link led to, so that going back from it stays in the report. */
const FOLLOWED = "followed";

/** Opens the place that the page's address names: `#2:Sales.B4` is a cell of the second workbook. */
export function followAddress(report: Report, { files }: Overview): Promise<void> {
  const [, number, encoded = ""] = /^#(\d+):(.*)$/.exec(location.hash) ?? [];
  const file = Number(number) - 1;
  if (!(file in files)) return report.open(0);
  // Unlike decodeURIComponent, this takes a stray percent sign.
  return report.open(file, new URLSearchParams(`at=${encoded}`).get("at") ?? "");
}

/** Precedents are real links, so the browser's own history leads back from them. */
function connectLinks(report: Report, overview: Overview): void {
  const follow = (): void => void followAddress(report, overview).then(() => report.grid.focus());
  byId("inspector").addEventListener("click", (event) => {
    const link = (event.target as HTMLElement).closest("a");
    if (!link || event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    history.replaceState(history.state, "", report.link);
    history.pushState(FOLLOWED, "", link.hash);
    follow();
  });
  addEventListener("popstate", follow);
}

function connectGoTo(report: Report): void {
  const box = byId<HTMLInputElement>("go");
  box.addEventListener("focus", () => box.select());
  box.addEventListener("keydown", (event) => {
    if (event.key !== "Enter") return;
    const typed = box.value.trim();
    if (report.goTo(typed)) return report.grid.focus();
    box.ariaInvalid = "true";
    byId("message").textContent = `No cell or name "${typed}"; write B4, Sheet.B4 or a defined name.`;
  });
}

export function connectControls(report: Report, overview: Overview): void {
  const keys = byId<HTMLDialogElement>("keys");
  const shortcuts: Record<string, (() => unknown) | undefined> = {
    n: () => report.step(1),
    p: () => report.step(-1),
    g: () => byId("go").focus(),
    b: () => history.state === FOLLOWED && history.back(),
    "[": () => report.stepSheet(-1),
    "]": () => report.stepSheet(1),
    "?": () => keys.showModal(),
    escape: () => report.grid.focus(),
  };
  addEventListener("keydown", (event) => {
    const isTyping = event.target === byId("go") && event.key !== "Escape";
    // AltGr, which many keyboards need for brackets, counts as Ctrl and Alt together.
    const isChord = event.metaKey || event.ctrlKey !== event.altKey;
    const shortcut = shortcuts[event.key.toLowerCase()];
    if (!shortcut || isTyping || isChord || keys.open) return;
    event.preventDefault();
    shortcut();
  });
  const onEnter = (id: string, act: () => void): void =>
    byId(id).addEventListener("keydown", (event) => {
      if (event.key !== "Enter") return;
      event.preventDefault();
      report.draw();
      act();
    });
  onEnter("list", () => report.grid.focus());
  onEnter("grid", () => report.inspector.focus());
  byId("next").addEventListener("click", () => void report.step(1));
  byId("previous").addEventListener("click", () => void report.step(-1));
  byId("show-keys").addEventListener("click", () => keys.showModal());
  byId("close-keys").addEventListener("click", () => keys.close());
  connectGoTo(report);
  connectLinks(report, overview);
}
