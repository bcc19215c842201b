// Writes dist/: the extension as one file, and the licences of all that is in it.

import { copyFileSync, readFileSync, readdirSync, writeFileSync } from "node:fs";
import { build } from "esbuild";

const { metafile } = await build({
  entryPoints: ["src/extension.ts"],
  outdir: "dist",
  bundle: true,
  minify: true,
  platform: "node",
  target: "node20",
  external: ["vscode"],
  metafile: true,
});

const packageOf = (file) => file.match(/.*node_modules\/(@[^/]+\/)?[^/]+/)?.[0] ?? [];
const packages = new Set(Object.keys(metafile.inputs).flatMap(packageOf));
const licences = [...packages].sort().map((folder) => {
  const file = readdirSync(folder).find((name) => /^licen[cs]e/i.test(name));
  if (!file) throw new Error(`${folder} has no licence file`);
  return `== ${folder.split("node_modules/").at(-1)} ==\n\n${readFileSync(`${folder}/${file}`, "utf8")}`;
});
writeFileSync("dist/THIRD-PARTY-LICENSES.txt", licences.join("\n"));
copyFileSync("../../../LICENSE", "dist/LICENSE");
