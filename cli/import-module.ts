/** Bundled on its own, because code that comes from V8's cache cannot use `import()`. */
export function importModule(specifier: string): Promise<unknown> {
  return import(specifier);
}
