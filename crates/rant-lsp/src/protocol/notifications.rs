//! Follows what the client says about its files and settings.

use std::path::PathBuf;
use std::time::{Duration, Instant};

use gen_lsp_types::{Range, TextDocumentIdentifier, Uri};
use lsp_server::ErrorCode;
use serde_json::Value;

use super::Server;
use super::positions::{self, offset};
use super::requests::member;
use crate::text::Text;

/// Edits that follow each other within this time are analysed together.
const TYPING_PAUSE: Duration = Duration::from_millis(100);

impl Server {
    pub(super) fn take_note(
        &mut self,
        method: &str,
        params: &Value,
    ) -> Result<(), (ErrorCode, String)> {
        let mut pause = Duration::ZERO;
        match method {
            "textDocument/didOpen" | "textDocument/didChange" | "textDocument/didClose" => {
                let TextDocumentIdentifier { uri } = member(params, "textDocument")?;
                let Some(file) = positions::path(&uri) else { return Ok(()) };
                let document = &params["textDocument"];
                if method == "textDocument/didClose" {
                    self.workspace.close(&file);
                    self.uris.0.remove(&file);
                    self.versions.remove(&file);
                } else {
                    self.versions.insert(file.clone(), member(document, "version")?);
                    self.uris.0.insert(file.clone(), uri);
                    if method == "textDocument/didOpen" {
                        self.workspace.edit(Text::new(file, member(document, "text")?));
                    } else {
                        self.apply(file, &params["contentChanges"])?;
                        pause = TYPING_PAUSE;
                    }
                }
            }
            "textDocument/didSave" | "workspace/didChangeWatchedFiles" => {
                self.workspace.note_change_on_disk();
                pause = TYPING_PAUSE;
            }
            "workspace/didChangeConfiguration" => match params["settings"].get("rant") {
                Some(settings) => self.configure(settings),
                None => return Ok(()),
            },
            "workspace/didChangeWorkspaceFolders" => {
                let removed = folders(&params["event"]["removed"]);
                self.workspace.folders.retain(|it| !removed.contains(it));
                self.workspace.folders.extend(folders(&params["event"]["added"]));
                self.workspace.note_change_on_disk();
            }
            _ => return Ok(()),
        }
        self.publish_at = Some(Instant::now() + pause);
        Ok(())
    }

    fn apply(&mut self, file: PathBuf, changes: &Value) -> Result<(), (ErrorCode, String)> {
        for change in changes.as_array().into_iter().flatten() {
            let (range, new): (Option<Range>, &str) =
                (member(change, "range")?, member(change, "text")?);
            let text = match (range, self.workspace.text(&file)) {
                (None, _) => new.to_owned(),
                (Some(_), None) => return Ok(()),
                (Some(range), Some(old)) => {
                    let [start, end] = [range.start, range.end].map(|it| offset(&old.source, it));
                    [&old.as_str()[..start], new, &old.as_str()[end.max(start)..]].concat()
                }
            };
            self.workspace.edit(Text::new(file.clone(), text));
        }
        Ok(())
    }

    pub(super) fn configure(&mut self, written: &Value) {
        let folder = self.workspace.folders.first().cloned().unwrap_or_default();
        match self.given.with(written, &folder) {
            Ok(settings) => self.workspace.configure(settings),
            Err(cause) => {
                self.tell("window/showMessage", &format!("rant's settings are not valid: {cause}"))
            }
        }
    }
}

/// The paths of a list of workspace folders.
pub(super) fn folders(list: &Value) -> Vec<PathBuf> {
    let uris = list.as_array().into_iter().flatten().filter_map(|it| it["uri"].as_str());
    uris.filter_map(|uri| positions::path(&Uri::from(uri))).collect()
}
