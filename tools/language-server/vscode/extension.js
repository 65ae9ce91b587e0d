"use strict";

const vscode = require("vscode");
const { LanguageClient } = require("vscode-languageclient/node");
const { contributes } = require("./package.json");

/** @type {LanguageClient | undefined} */
let client;

function server() {
  const settings = vscode.workspace.getConfiguration("quintet");
  const command = settings.get("path");
  const args = ["lsp", ...settings.get("arguments")];
  if (process.platform !== "win32") {
    return { command, args };
  }
  // The Windows launcher is a batch file, which only a shell can start.
  const quoted = (word) => (/\s/.test(word) ? `"${word}"` : word);
  return { command: quoted(command), args: args.map(quoted), options: { shell: true } };
}

async function start() {
  const documentSelector = contributes.languages.flatMap(({ id }) =>
    ["file", "untitled"].map((scheme) => ({ language: id, scheme })),
  );
  client = new LanguageClient("quintet", "Quintet", server(), { documentSelector });
  try {
    await client.start();
  } catch (failure) {
    vscode.window.showErrorMessage(`Quintet did not start. Set "quintet.path" to the quintet command. ${failure}`);
  }
}

async function stop() {
  if (client?.isRunning()) {
    await client.stop();
  }
}

// Settings change at every key that is typed in them, so restarts wait their turn.
let restarts = Promise.resolve();

function restart() {
  restarts = restarts.then(stop).then(start, start);
  return restarts;
}

function activate(context) {
  context.subscriptions.push(
    vscode.commands.registerCommand("quintet.restart", restart),
    vscode.workspace.onDidChangeConfiguration((change) => change.affectsConfiguration("quintet") && restart()),
  );
  return restart();
}

module.exports = { activate, deactivate: stop };
