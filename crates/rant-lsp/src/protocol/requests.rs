//! Hands each request to its feature.

use gen_lsp_types::{Hover, Position, Range, ReferenceContext, TextDocumentIdentifier};
use lsp_server::ErrorCode;
use serde::{Deserialize, Serialize};
use serde_json::{Value, json};

use super::positions::{self, Uris, offset, range};
use super::{Server, convert};
use crate::features::{View, completion, diagnostics, hover, lenses, navigation, rename, symbols};
use crate::text::is_in;
use crate::workspace::Age;

pub(super) type Answer = Result<Value, (ErrorCode, String)>;

pub(super) fn capabilities() -> Value {
    json!({
        "positionEncoding": "utf-16",
        "textDocumentSync": { "openClose": true, "change": 2, "save": true },
        "completionProvider": { "triggerCharacters": ["<", "{", "\"", "'", ",", "/"] },
        "hoverProvider": true,
        "definitionProvider": true,
        "referencesProvider": true,
        "renameProvider": { "prepareProvider": true },
        "documentSymbolProvider": true,
        "workspaceSymbolProvider": true,
        "codeActionProvider": { "codeActionKinds": ["quickfix"] },
        "codeLensProvider": {},
        "workspace": { "workspaceFolders": { "supported": true, "changeNotifications": true } },
    })
}

/// The member `name` of the parameters.
pub(super) fn member<'a, T: Deserialize<'a>>(
    params: &'a Value,
    name: &str,
) -> Result<T, (ErrorCode, String)> {
    T::deserialize(&params[name])
        .map_err(|cause| (ErrorCode::InvalidParams, format!("{name}: {cause}")))
}

fn reply(answer: impl Serialize) -> Answer {
    serde_json::to_value(answer).map_err(|cause| (ErrorCode::InternalError, cause.to_string()))
}

fn refused(why: String) -> (ErrorCode, String) {
    (ErrorCode::RequestFailed, why)
}

fn unanswered(why: String) -> (ErrorCode, String) {
    (ErrorCode::InternalError, format!("No answer: {why}"))
}

impl Server {
    pub(super) fn answer(&mut self, method: &str, params: &Value) -> Answer {
        match method {
            "textDocument/completion" => {
                let has_snippets = self.has_snippets;
                self.at_cursor(params, Age::Any, move |view, offset, _| {
                    reply(convert::completion_items(
                        completion::complete(view, offset),
                        &view.text,
                        has_snippets,
                    ))
                })
            }
            "textDocument/hover" => self.at_cursor(params, Age::Current, |view, offset, _| {
                let found = hover::hover(view, offset);
                reply(found.map(|(text, at)| Hover {
                    contents: convert::markdown(text).into(),
                    range: Some(range(&at)),
                }))
            }),
            "textDocument/definition" => {
                self.at_cursor(params, Age::Current, |view, offset, uris| {
                    reply(uris.locations(&navigation::definitions(view, offset)))
                })
            }
            "textDocument/references" => {
                let ReferenceContext { include_declaration } = member(params, "context")?;
                self.at_cursor(params, Age::Current, move |view, offset, uris| {
                    reply(uris.locations(&navigation::references(
                        view,
                        offset,
                        include_declaration,
                    )))
                })
            }
            "textDocument/prepareRename" => {
                let buildfiles = self.workspace.buildfiles();
                self.at_cursor(params, Age::Current, move |view, offset, _| {
                    reply(range(&rename::prepare(view, offset, &buildfiles).map_err(refused)?))
                })
            }
            "textDocument/rename" => {
                let name: String = member(params, "newName")?;
                // Edits must fit the files as they are now, though no client may have told of a change.
                self.workspace.note_change_on_disk();
                let buildfiles = self.workspace.buildfiles();
                self.at_cursor(params, Age::Current, move |view, offset, uris| {
                    reply(uris.edit(
                        &rename::rename(view, offset, &name, &buildfiles).map_err(refused)?,
                        &name,
                    ))
                })
            }
            "textDocument/codeAction" => {
                let wanted: Range = member(params, "range")?;
                self.in_file(params, Age::Current, move |view, uris| {
                    let mut problems = diagnostics::problems(view);
                    problems.retain(|it| {
                        let Range { start, end } = range(&it.at);
                        is_in(&it.at, &view.text.path) && start <= wanted.end && wanted.start <= end
                    });
                    reply(Vec::from_iter(
                        problems.iter().filter_map(|it| convert::quick_fix(it, uris)),
                    ))
                })
            }
            "textDocument/codeLens" => self.in_file(params, Age::Any, |view, _| {
                reply(Vec::from_iter(lenses::runs(view).into_iter().map(convert::lens)))
            }),
            "textDocument/documentSymbol" => self.in_file(params, Age::Any, |view, _| {
                reply(Vec::from_iter(
                    symbols::outline(&view.text).into_iter().map(convert::document_symbol),
                ))
            }),
            "workspace/symbol" => {
                let found = symbols::search(member(params, "query")?, &self.workspace.buildfiles());
                reply(Vec::from_iter(
                    found.into_iter().filter_map(|it| convert::workspace_symbol(it, &self.uris)),
                ))
            }
            _ => Err((ErrorCode::MethodNotFound, format!("rant does not answer {method}"))),
        }
    }

    fn at_cursor(
        &mut self,
        params: &Value,
        age: Age,
        feature: impl FnOnce(&View, usize, &Uris) -> Answer + Send + 'static,
    ) -> Answer {
        let position: Position = member(params, "position")?;
        self.in_file(params, age, move |view, uris| {
            feature(view, offset(&view.text.source, position), uris)
        })
    }

    /// Of a file that is no part of a build, nothing is said.
    fn in_file(
        &mut self,
        params: &Value,
        age: Age,
        feature: impl FnOnce(&View, &Uris) -> Answer + Send + 'static,
    ) -> Answer {
        let document: TextDocumentIdentifier = member(params, "textDocument")?;
        let Some(file) = positions::path(&document.uri) else { return Ok(Value::Null) };
        let Some(view) = self.workspace.view(&file, age).map_err(unanswered)? else {
            return Ok(Value::Null);
        };
        let uris = self.uris.clone();
        self.workspace.worker.run(move || feature(&view, &uris)).map_err(unanswered)?
    }
}
