// Bundles the extension into one file, with the licences of the packages that went into it.
import fs from "node:fs";
import path from "node:path";
import { build } from "esbuild";

const { metafile } = await build({
  entryPoints: ["src/extension.ts"],
  outfile: "dist/extension.js",
  bundle: true,
  minify: true,
  platform: "node",
  target: "node18",
  external: ["vscode"],
  metafile: true,
});

const packageFolder = (file) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(file)?.[0];
const notices = [...new Set(Object.keys(metafile.inputs).map(packageFolder))].filter(Boolean).map((folder) => {
  const { name, version } = JSON.parse(fs.readFileSync(path.join(folder, "package.json"), "utf8"));
  const licence = fs.readdirSync(folder).find((file) => /^licen[cs]e/i.test(file));
  return `${name} ${version}\n\n${fs.readFileSync(path.join(folder, licence), "utf8")}`;
});
notices.push("The licences of the Python packages are in server/*.dist-info.\n");
fs.writeFileSync("dist/THIRD-PARTY-NOTICES.txt", notices.join(`\n${"-".repeat(80)}\n`));
