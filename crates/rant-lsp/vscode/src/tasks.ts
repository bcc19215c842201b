// Offers targets as tasks, and runs them.

import { execFile } from "node:child_process";
import * as path from "node:path";
import { promisify } from "node:util";
import * as vscode from "vscode";
import { buildOptions, program } from "./settings";

/** A task as `tasks.json` has it. */
interface Definition extends vscode.TaskDefinition {
  file?: string;
  target?: string;
  args?: string[];
}

/** What `rant --list --json` prints. */
interface Listing {
  default: string | null;
  targets: { name: string; description: string | null }[];
}

const USUAL_FILE = "build.xml";

export class Targets implements vscode.TaskProvider {
  constructor(private readonly log: vscode.LogOutputChannel) {}

  async provideTasks(): Promise<vscode.Task[]> {
    if (!vscode.workspace.isTrusted) {
      return [];
    }
    const tasks = [];
    for (const folder of vscode.workspace.workspaceFolders ?? []) {
      for (const buildfile of await buildfilesIn(folder)) {
        try {
          tasks.push(...(await tasksOf(buildfile, folder)));
        } catch (error) {
          this.log.warn(`Cannot list the targets of ${buildfile}: ${String(error)}`);
        }
      }
    }
    return tasks;
  }

  resolveTask({ definition, scope }: vscode.Task): vscode.Task {
    return makeTask(definition, typeof scope === "object" ? scope : vscode.workspace.workspaceFolders?.[0]);
  }
}

/** The command of the server's code lens. */
export async function runTarget(buildfile: string, target: string): Promise<void> {
  if (!vscode.workspace.isTrusted) {
    const message = "A target can run any program, so the workspace must be trusted first.";
    if (await vscode.window.showWarningMessage(message, "Manage Workspace Trust")) {
      await vscode.commands.executeCommand("workbench.trust.manage");
    }
    return;
  }
  const folder = vscode.workspace.getWorkspaceFolder(vscode.Uri.file(buildfile));
  await vscode.tasks.executeTask(makeTask(define(buildfile, target, folder), folder));
}

async function buildfilesIn(folder: vscode.WorkspaceFolder): Promise<string[]> {
  const glob = vscode.workspace.getConfiguration("rant", folder).get("buildfiles", USUAL_FILE);
  const found = await vscode.workspace.findFiles(new vscode.RelativePattern(folder, glob));
  return found.map((uri) => uri.fsPath).sort();
}

async function tasksOf(buildfile: string, folder: vscode.WorkspaceFolder): Promise<vscode.Task[]> {
  const args = [...buildOptions(), "-f", buildfile, "--list", "--json"];
  const options = { cwd: path.dirname(buildfile), timeout: 10_000, maxBuffer: Infinity };
  const { stdout } = await promisify(execFile)(program(), args, options);
  const listing = JSON.parse(stdout) as Listing;
  // A command line would take a name such as "-init" for an option.
  const runnable = listing.targets.filter(({ name }) => name && !name.startsWith("-"));
  return runnable.map(({ name, description }) => {
    const task = makeTask(define(buildfile, name, folder), folder);
    task.detail = description ?? undefined;
    task.group = name === listing.default ? vscode.TaskGroup.Build : undefined;
    return task;
  });
}

function define(buildfile: string, target: string, folder?: vscode.WorkspaceFolder): Definition {
  const file = folder ? path.relative(folder.uri.fsPath, buildfile).replaceAll(path.sep, "/") : buildfile;
  return file === USUAL_FILE ? { type: "rant", target } : { type: "rant", file, target };
}

function makeTask(definition: Definition, folder?: vscode.WorkspaceFolder): vscode.Task {
  const { file = USUAL_FILE, target, args = [] } = definition;
  const buildfile = path.resolve(folder?.uri.fsPath ?? "", file);
  // The status line redraws the terminal, whose lines the problem matcher reads.
  const options = ["--no-status", ...buildOptions(), "-f", buildfile, ...args];
  const execution = new vscode.ProcessExecution(program(), target ? [...options, target] : options, {
    cwd: path.dirname(buildfile),
  });
  const name = (target ?? "default") + (file === USUAL_FILE ? "" : ` (${file})`);
  return new vscode.Task(definition, folder ?? vscode.TaskScope.Workspace, name, "rant", execution, "$rant");
}
