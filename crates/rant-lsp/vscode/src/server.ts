// Keeps `rant --lsp` running.

import { execFile } from "node:child_process";
import { promisify } from "node:util";
import { commands, window, type LogOutputChannel } from "vscode";
import { DidChangeConfigurationNotification, LanguageClient } from "vscode-languageclient/node";
import { buildSettings, program } from "./settings";

// Windows looks for a program in the working directory first, so that must not be the workspace.
const cwd = __dirname;

export class Server {
  private client?: LanguageClient;
  private lastChange = Promise.resolve();

  constructor(private readonly log: LogOutputChannel) {}

  restart(): Promise<void> {
    return this.afterLastChange(async () => {
      await this.disposeClient();
      await this.startClient();
    });
  }

  stop(): Promise<void> {
    return this.afterLastChange(() => this.disposeClient());
  }

  sendSettings(): Promise<void> {
    return this.afterLastChange(async () => {
      const settings = { rant: buildSettings() };
      await this.client?.sendNotification(DidChangeConfigurationNotification.type, { settings });
    });
  }

  /** A client that is still starting cannot be stopped, so changes take turns. */
  private afterLastChange(change: () => Promise<void>): Promise<void> {
    this.lastChange = this.lastChange.then(change).catch((error: unknown) => {
      this.log.error(String(error));
    });
    return this.lastChange;
  }

  private async startClient(): Promise<void> {
    const command = program();
    // Left to the client, a missing program gives several errors, and none says what to do.
    try {
      await promisify(execFile)(command, ["--version"], { cwd, timeout: 10_000 });
    } catch (error) {
      this.log.error(String(error));
      void reportMissing(command);
      return;
    }
    const languages = ["xml", "ant", "properties", "java-properties"];
    this.client = new LanguageClient(
      "rant",
      { command, args: ["--lsp"], options: { cwd } },
      {
        documentSelector: languages.map((language) => ({ scheme: "file", language })),
        initializationOptions: buildSettings,
        outputChannel: this.log,
      },
    );
    await this.client.start();
  }

  private async disposeClient(): Promise<void> {
    const client = this.client;
    this.client = undefined;
    if (client?.isRunning()) {
      await client.dispose();
    }
  }
}

async function reportMissing(command: string): Promise<void> {
  const message = `Cannot start "${command}". Put rant on the PATH, or set rant.path.`;
  if (await window.showErrorMessage(message, "Open Settings")) {
    await commands.executeCommand("workbench.action.openSettings", "rant.path");
  }
}
