// Puts the runnable jar where the packaged extension looks for it.
const fs = require("node:fs");
const path = require("node:path");

const jar = path.join(__dirname, "..", "target", "ori.jar");
if (!fs.existsSync(jar)) {
  console.error(`${jar} is missing. Build it with \`./ori --version\` in the repository's root.`);
  process.exit(1);
}
fs.cpSync(jar, path.join(__dirname, "server", "ori.jar"));
