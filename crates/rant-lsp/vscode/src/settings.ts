// The user's settings, in the forms that rant takes.

import * as path from "node:path";
import { workspace } from "vscode";

export interface BuildSettings {
  properties: Record<string, string>;
  lib: string[];
}

/** The program to start. In an untrusted workspace, VS Code gives only the user's own `rant.path`. */
export function program(): string {
  const written = workspace.getConfiguration("rant").get<string>("path") || "rant";
  const isName = path.basename(written) === written;
  if (isName || path.isAbsolute(written)) {
    return written;
  }
  // Even the user's own relative path leads to a file that came with the workspace.
  return workspace.isTrusted ? inWorkspace(written) : "rant";
}

export function buildSettings(): BuildSettings {
  const settings = workspace.getConfiguration("rant");
  return {
    properties: settings.get("properties", {}),
    lib: settings.get<string[]>("lib", []).map(inWorkspace),
  };
}

/** `buildSettings` as a command line, so that a target runs with what it was checked with. */
export function buildOptions(): string[] {
  const { properties, lib } = buildSettings();
  return [
    ...Object.entries(properties).map(([name, value]) => `-D${name}=${value}`),
    ...lib.flatMap((entry) => ["-lib", entry]),
  ];
}

function inWorkspace(file: string): string {
  return path.resolve(workspace.workspaceFolders?.[0]?.uri.fsPath ?? "", file);
}
