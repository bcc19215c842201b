//! The Language Server Protocol, on standard input and output.

mod convert;
mod notifications;
mod positions;
mod publish;
mod requests;

use std::collections::HashMap;
use std::io::{self, ErrorKind};
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::path::PathBuf;
use std::sync::mpsc::{self, Receiver, RecvTimeoutError};
use std::thread;
use std::time::Instant;

use gen_lsp_types::PublishDiagnosticsParams;
use lsp_server::{ErrorCode, Message, Notification, Request, Response};
use serde::Serialize;
use serde_json::{Value, json};

use self::notifications::folders;
use self::positions::Uris;
use self::requests::Answer;
use crate::settings::Settings;
use crate::worker::PANICKED;
use crate::workspace::Workspace;

#[derive(Clone, Copy, Default, PartialEq)]
enum Stage {
    #[default]
    Starting,
    Serving,
    ShutDown,
}

#[derive(Default)]
struct Server {
    stage: Stage,
    /// The settings of the command line, to which the client's are added.
    given: Settings,
    workspace: Workspace,
    uris: Uris,
    versions: HashMap<PathBuf, i32>,
    published: HashMap<PathBuf, PublishDiagnosticsParams>,
    /// When diagnostics are due, unless more messages come first.
    publish_at: Option<Instant>,
    has_snippets: bool,
    can_watch: bool,
}

/// Serves one client until it leaves, and says whether it asked for a shutdown first.
///
/// The client's settings are added to `settings`.
pub fn serve(settings: Settings) -> io::Result<bool> {
    let incoming = read_messages()?;
    let mut server = Server { given: settings, ..Server::default() };
    loop {
        let message = match server.publish_at {
            Some(due) => incoming.recv_timeout(due.saturating_duration_since(Instant::now())),
            None => incoming.recv().map_err(RecvTimeoutError::from),
        };
        match message {
            Err(RecvTimeoutError::Disconnected) => break,
            Ok(Ok(Message::Notification(it))) if it.method == "exit" => break,
            Err(RecvTimeoutError::Timeout) => {
                server.publish_at = None;
                let _ = catch_unwind(AssertUnwindSafe(|| server.publish()));
            }
            Ok(Ok(message)) => server.take(message),
            Ok(Err(cause)) => server.tell("window/logMessage", &cause.to_string()),
        }
    }
    Ok(server.stage == Stage::ShutDown)
}

/// Unlike `lsp_server::Connection`, this goes on after a malformed message, and reads ahead, so
/// that edits pile up while the server works.
fn read_messages() -> io::Result<Receiver<io::Result<Message>>> {
    let (sender, incoming) = mpsc::channel();
    thread::Builder::new().spawn(move || {
        let mut input = io::stdin().lock();
        while let Some(message) = Message::read(&mut input).transpose() {
            let is_broken = message.as_ref().is_err_and(|it| it.kind() != ErrorKind::InvalidData);
            if is_broken || sender.send(message).is_err() {
                break;
            }
        }
    })?;
    Ok(incoming)
}

impl Server {
    fn take(&mut self, message: Message) {
        match message {
            Message::Request(Request { id, method, params }) => {
                let answer = catch_unwind(AssertUnwindSafe(|| self.respond(&method, &params)));
                let fault = |_| Err((ErrorCode::InternalError, PANICKED.to_owned()));
                self.send(match answer.unwrap_or_else(fault) {
                    Ok(result) => Response { id, response_result: Ok(result) },
                    Err((code, why)) => Response::new_err(id, code as i32, why),
                });
            }
            Message::Notification(_) if self.stage != Stage::Serving => {}
            Message::Notification(it) if it.method == "initialized" => self.ask_to_watch(),
            Message::Notification(Notification { method, params }) => {
                if let Ok(Err((_, why))) =
                    catch_unwind(AssertUnwindSafe(|| self.take_note(&method, &params)))
                {
                    self.tell("window/logMessage", &format!("{method}: {why}"));
                }
            }
            Message::Response(_) => {}
        }
    }

    fn respond(&mut self, method: &str, params: &Value) -> Answer {
        match (self.stage, method) {
            (Stage::Starting, "initialize") => Ok(self.initialize(params)),
            (Stage::Starting, _) => {
                Err((ErrorCode::ServerNotInitialized, "send initialize first".to_owned()))
            }
            (Stage::ShutDown, _) => {
                Err((ErrorCode::InvalidRequest, "the server is shut down".to_owned()))
            }
            (Stage::Serving, "shutdown") => {
                (self.stage, self.publish_at) = (Stage::ShutDown, None);
                Ok(Value::Null)
            }
            (Stage::Serving, _) => self.answer(method, params),
        }
    }

    fn initialize(&mut self, params: &Value) -> Value {
        let can = |path: &str| params["capabilities"].pointer(path) == Some(&Value::Bool(true));
        self.has_snippets = can("/textDocument/completion/completionItem/snippetSupport");
        self.can_watch = can("/workspace/didChangeWatchedFiles/dynamicRegistration");
        self.workspace.folders = folders(&params["workspaceFolders"]);
        if self.workspace.folders.is_empty() {
            self.workspace.folders = folders(&json!([{ "uri": params["rootUri"] }]));
        }
        let options = &params["initializationOptions"];
        self.configure(options.get("rant").unwrap_or(options));
        self.stage = Stage::Serving;
        json!({
            "capabilities": requests::capabilities(),
            "serverInfo": { "name": "rant", "version": env!("CARGO_PKG_VERSION") },
        })
    }

    fn ask_to_watch(&self) {
        if self.can_watch {
            let registration = json!({
                "id": "files",
                "method": "workspace/didChangeWatchedFiles",
                "registerOptions": { "watchers": [{ "globPattern": "**/*.{xml,properties}" }] },
            });
            let params = json!({ "registrations": [registration] });
            self.send(Request::new(0.into(), "client/registerCapability".to_owned(), params));
        }
    }

    /// Shows or logs a warning.
    fn tell(&self, method: &str, message: &str) {
        self.notify(method, json!({ "type": 2, "message": message }));
    }

    fn notify(&self, method: &str, params: impl Serialize) {
        self.send(Notification::new(method.to_owned(), params));
    }

    fn send(&self, message: impl Into<Message>) {
        // A client that has gone also closes the input, which ends the server.
        let _ = message.into().write(&mut io::stdout().lock());
    }
}
