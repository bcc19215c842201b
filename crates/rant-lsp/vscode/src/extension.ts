import { commands, tasks, window, workspace, type ExtensionContext } from "vscode";
import { Server } from "./server";
import { Targets, runTarget } from "./tasks";

let running: Server | undefined;

export async function activate(context: ExtensionContext): Promise<void> {
  const log = window.createOutputChannel("rant", { log: true });
  const server = (running = new Server(log));
  context.subscriptions.push(
    log,
    tasks.registerTaskProvider("rant", new Targets(log)),
    commands.registerCommand("rant.run", runTarget),
    commands.registerCommand("rant.restart", () => server.restart()),
    workspace.onDidGrantWorkspaceTrust(() => server.restart()),
    workspace.onDidChangeConfiguration(async (change) => {
      if (change.affectsConfiguration("rant.path")) {
        await server.restart();
      } else if (change.affectsConfiguration("rant")) {
        await server.sendSettings();
      }
    }),
  );
  await server.restart();
}

export async function deactivate(): Promise<void> {
  await running?.stop();
}
