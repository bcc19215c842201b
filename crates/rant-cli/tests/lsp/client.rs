//! The client's side of the protocol. The benchmark uses it too.

use std::collections::HashMap;
use std::io::{BufReader, Write};
use std::path::Path;
use std::process::{Child, Command, Stdio};
use std::sync::mpsc::{self, Receiver};
use std::thread;
use std::time::Duration;

use lsp_server::{Message, Notification, Request};
use serde_json::{Value, json};
use url::Url;

/// Only a server that hangs takes this long.
const PATIENCE: Duration = Duration::from_secs(120);

pub(crate) struct Client {
    pub(crate) server: Child,
    incoming: Receiver<Message>,
    requests: i32,
    versions: HashMap<String, i32>,
    /// The last that was published for each URI.
    pub(crate) published: HashMap<String, Value>,
}

pub(crate) fn uri(file: &Path) -> String {
    Url::from_file_path(file).unwrap().into()
}

pub(crate) fn server() -> Command {
    let other = std::env::var_os("RANT_BINARY");
    let mut command = Command::new(other.unwrap_or_else(|| env!("CARGO_BIN_EXE_rant").into()));
    command.arg("--lsp").stdin(Stdio::piped()).stdout(Stdio::piped());
    command
}

impl Client {
    pub(crate) fn start(command: &mut Command, folder: &Path, settings: Value) -> Self {
        let mut server = command.spawn().unwrap();
        let (mut output, (sender, incoming)) =
            (BufReader::new(server.stdout.take().unwrap()), mpsc::channel());
        thread::spawn(move || {
            while let Ok(Some(message)) = Message::read(&mut output) {
                let _ = sender.send(message);
            }
        });
        let mut client = Self {
            server,
            incoming,
            requests: 0,
            versions: HashMap::new(),
            published: HashMap::new(),
        };
        let snippets = json!({ "textDocument": { "completion": { "completionItem": { "snippetSupport": true } } } });
        let params = json!({ "rootUri": uri(folder), "capabilities": snippets, "initializationOptions": settings });
        client.request("initialize", params).unwrap();
        client.notify("initialized", json!({}));
        client
    }

    pub(crate) fn input(&mut self) -> &mut impl Write {
        self.server.stdin.as_mut().unwrap()
    }

    pub(crate) fn notify(&mut self, method: &str, params: Value) {
        Message::from(Notification::new(method.to_owned(), params)).write(self.input()).unwrap();
    }

    /// The result, or the message of the error.
    pub(crate) fn request(&mut self, method: &str, params: Value) -> Result<Value, String> {
        self.requests += 1;
        let request = Request::new(self.requests.into(), method.to_owned(), params);
        Message::from(request).write(self.input()).unwrap();
        loop {
            if let Message::Response(response) = self.receive() {
                assert_eq!(response.id, self.requests.into());
                return response.response_result.map_err(|error| error.message);
            }
        }
    }

    fn receive(&mut self) -> Message {
        let message = self.incoming.recv_timeout(PATIENCE).expect("the server is silent");
        if let Message::Notification(Notification { params, .. }) = &message
            && let Some(uri) = params["uri"].as_str()
        {
            self.published.insert(uri.to_owned(), params.clone());
        }
        message
    }

    /// Opens a file with this text, or replaces its text.
    pub(crate) fn set_text(&mut self, uri: &str, text: &str) {
        if self.versions.contains_key(uri) {
            return self.change(uri, json!({ "text": text }));
        }
        self.versions.insert(uri.to_owned(), 1);
        let document = json!({ "uri": uri, "languageId": "xml", "version": 1, "text": text });
        self.notify("textDocument/didOpen", json!({ "textDocument": document }));
    }

    pub(crate) fn change(&mut self, uri: &str, change: Value) {
        let version = *self.versions.entry(uri.to_owned()).and_modify(|it| *it += 1).or_default();
        let document = json!({ "uri": uri, "version": version });
        self.notify(
            "textDocument/didChange",
            json!({ "textDocument": document, "contentChanges": [change] }),
        );
    }

    /// Waits for the diagnostics of a file's latest version.
    pub(crate) fn diagnostics(&mut self, uri: &str) -> Vec<Value> {
        let version = json!(self.versions.get(uri));
        while self.published.get(uri).is_none_or(|it| it["version"] != version) {
            self.receive();
        }
        self.published[uri]["diagnostics"].as_array().unwrap().clone()
    }
}

impl Drop for Client {
    fn drop(&mut self) {
        let _ = self.server.kill();
        let _ = self.server.wait();
    }
}
