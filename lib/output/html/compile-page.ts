import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";

export interface PageAssets {
  readonly markup: string;
  readonly style: string;
  readonly script: string;
  /** The Content-Security-Policy. */
  readonly policy: string;
}

/** The build leaves the compiled page in this file, beside the bundles. */
export const PAGE_FILE = "report-page.json";

/** Lets the page run its own script and style, and do nothing else. */
function policyFor(script: string, style: string): string {
  // An import would load this module at the start of every command.
  const { createHash } = createRequire(import.meta.url)("node:crypto") as typeof import("node:crypto");
  const hash = (text: string): string => `'sha256-${createHash("sha256").update(text).digest("base64")}'`;
  return [
    "default-src 'none'",
    `script-src ${hash(script)}`,
    `style-src ${hash(style)}`,
    "base-uri 'none'",
    "form-action 'none'",
    "require-trusted-types-for 'script'",
  ].join("; ");
}

/** Compiles the sources in page/. It needs esbuild, so it serves only the build and runs from source. */
export function compilePage(): PageAssets {
  const { buildSync } = createRequire(import.meta.url)("esbuild") as typeof import("esbuild");
  const source = (name: string): string => fileURLToPath(new URL(`page/${name}`, import.meta.url));
  const bundle = (name: string): string =>
    buildSync({ entryPoints: [source(name)], bundle: true, minify: true, target: "es2022", write: false })
      .outputFiles[0].text;
  const markup = readFileSync(source("body.html"), "utf8").replace(/\s*\n\s*/g, " ");
  const [script, style] = [bundle("main.ts"), bundle("style.css")];
  return { markup, style, script, policy: policyFor(script, style) };
}
