const path = require("node:path");
const vscode = require("vscode");
const { LanguageClient } = require("vscode-languageclient/node");

let client;
let restarting = Promise.resolve();

function serverCommand(context, settings) {
  const custom = settings.get("server.command");
  if (custom.length > 0) {
    return custom;
  }
  const home = settings.get("server.javaHome") || process.env.JAVA_HOME;
  const java = home ? path.join(home, "bin", "java") : "java";
  return [java, "-jar", context.asAbsolutePath("server/ori.jar"), "lsp"];
}

async function start(context, output) {
  const settings = vscode.workspace.getConfiguration("ori");
  const [command, ...args] = serverCommand(context, settings);
  client = new LanguageClient(
    "ori",
    "Ori",
    // Windows looks for a program in the working folder first, so that must not be the workspace.
    { command, args, options: { cwd: context.extensionPath } },
    {
      documentSelector: [
        { language: "ori", scheme: "file" },
        { language: "ori", scheme: "untitled" },
      ],
      initializationOptions: () => {
        const present = vscode.workspace.getConfiguration("ori");
        return { freeInputs: present.get("freeInputs"), exclude: present.get("exclude") };
      },
      synchronize: { configurationSection: "ori" },
      outputChannel: output,
    },
  );
  try {
    await client.start();
  } catch (failure) {
    vscode.window.showErrorMessage(
      `Ori cannot start "${command}": ${failure.message ?? failure}. ` +
        "It needs Java 17 or later, which the setting ori.server.javaHome can name.",
    );
  }
}

async function stop() {
  if (client?.isRunning()) {
    await client.stop();
  }
}

/** The server's lenses give protocol values, where the editor wants its own classes. */
function showReferences(uri, position, locations) {
  const convert = client.protocol2CodeConverter;
  return vscode.commands.executeCommand(
    "editor.action.showReferences",
    convert.asUri(uri),
    convert.asPosition(position),
    locations.map((location) => convert.asLocation(location)),
  );
}

function activate(context) {
  const output = vscode.window.createOutputChannel("Ori");
  const again = () => start(context, output);
  const restart = () => (restarting = restarting.then(stop).then(again, again));
  context.subscriptions.push(
    output,
    vscode.commands.registerCommand("ori.restart", restart),
    vscode.commands.registerCommand("ori.showReferences", showReferences),
    vscode.workspace.onDidChangeConfiguration((change) => {
      if (change.affectsConfiguration("ori.server")) {
        restart();
      }
    }),
  );
  return restart();
}

module.exports = { activate, deactivate: stop };
