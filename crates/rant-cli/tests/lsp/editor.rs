//! A folder of files in an editor. In a text, `‸` marks the cursor.

use std::collections::HashMap;
use std::fs;
use std::path::PathBuf;
use std::process::Command;

use serde_json::{Value, json};
use tempfile::TempDir;

use crate::client::{self, Client};

pub(crate) struct Editor {
    pub(crate) client: Client,
    pub(crate) folder: TempDir,
    /// By URI.
    texts: HashMap<String, String>,
    /// The file that was typed in last, and the cursor in it.
    pub(crate) cursor: Value,
}

impl Editor {
    pub(crate) fn with(files: &[(&str, &str)]) -> Self {
        Self::started_by(&mut client::server(), files, Value::Null)
    }

    pub(crate) fn started_by(
        server: &mut Command,
        files: &[(&str, &str)],
        settings: Value,
    ) -> Self {
        let (folder, mut texts) = (tempfile::tempdir().unwrap(), HashMap::new());
        for (name, text) in files {
            let file = folder.path().join(name);
            fs::create_dir_all(file.parent().unwrap()).unwrap();
            fs::write(&file, text).unwrap();
            texts.insert(client::uri(&file), (*text).to_owned());
        }
        Self {
            client: Client::start(server, folder.path(), settings),
            folder,
            texts,
            cursor: Value::Null,
        }
    }

    pub(crate) fn path(&self, name: &str) -> PathBuf {
        self.folder.path().join(name)
    }

    pub(crate) fn uri(&self, name: &str) -> String {
        client::uri(&self.path(name))
    }

    /// Gives a file this unsaved text.
    pub(crate) fn type_in(&mut self, name: &str, marked: &str) -> &mut Self {
        let (uri, text) = (self.uri(name), marked.replace('‸', ""));
        let before = marked.split('‸').next().unwrap();
        let character = before.rsplit('\n').next().unwrap().encode_utf16().count();
        let position = json!({ "line": before.matches('\n').count(), "character": character });
        self.cursor = json!({ "textDocument": { "uri": uri }, "position": position });
        self.client.set_text(&uri, &text);
        self.texts.insert(uri, text);
        self
    }

    /// Opens a file, with the cursor at the mark in an excerpt of it.
    pub(crate) fn point_at(&mut self, name: &str, excerpt: &str) -> &mut Self {
        let marked = self.text(name).replacen(&excerpt.replace('‸', ""), excerpt, 1);
        assert!(marked.contains('‸'), "{name} has no {excerpt}");
        self.type_in(name, &marked)
    }

    pub(crate) fn text(&self, name: &str) -> &str {
        &self.texts[&self.uri(name)]
    }

    /// Asks at the cursor, with `more` parameters.
    pub(crate) fn ask(&mut self, method: &str, mut more: Value) -> Result<Value, String> {
        more.as_object_mut().unwrap().extend(self.cursor.as_object().unwrap().clone());
        self.client.request(&format!("textDocument/{method}"), more)
    }

    pub(crate) fn list(&mut self, method: &str, more: Value) -> Vec<Value> {
        self.ask(method, more).unwrap().as_array().unwrap().clone()
    }

    /// Each diagnostic as `severity [underlined text] first line of the message`.
    pub(crate) fn problems(&mut self, name: &str) -> Vec<String> {
        let uri = self.uri(name);
        let show = |it: &Value, text: &str| {
            let severity =
                ["error", "warning", "note", "hint"][it["severity"].as_u64().unwrap() as usize - 1];
            let message = it["message"].as_str().unwrap().lines().next().unwrap();
            format!("{severity} [{}] {message}", &text[span(text, &it["range"])])
        };
        self.client.diagnostics(&uri).iter().map(|it| show(it, &self.texts[&uri])).collect()
    }

    /// A location as `file:line text`.
    pub(crate) fn show(&self, location: &Value) -> String {
        let (uri, range) = (location["uri"].as_str().unwrap(), &location["range"]);
        let (name, text) =
            (uri.strip_prefix(&self.uri("")).unwrap().trim_start_matches('/'), &self.texts[uri]);
        format!(
            "{name}:{} {}",
            range["start"]["line"].as_u64().unwrap() + 1,
            &text[span(text, range)]
        )
    }

    /// Applies a workspace edit, and saves the files.
    pub(crate) fn apply(&mut self, edit: &Value) {
        for (uri, edits) in edit["changes"].as_object().unwrap() {
            let mut text = self.texts[uri].clone();
            let mut edits = Vec::from_iter(
                edits
                    .as_array()
                    .unwrap()
                    .iter()
                    .map(|it| (span(&text, &it["range"]), &it["newText"])),
            );
            edits.sort_by_key(|(span, _)| span.start);
            edits
                .into_iter()
                .rev()
                .for_each(|(span, new)| text.replace_range(span, new.as_str().unwrap()));
            fs::write(url::Url::parse(uri).unwrap().to_file_path().unwrap(), &text).unwrap();
            self.client.set_text(uri, &text);
            self.texts.insert(uri.clone(), text);
        }
    }
}

pub(crate) fn span(text: &str, range: &Value) -> std::ops::Range<usize> {
    let offset = |position: &Value| {
        let [line, units] = ["line", "character"].map(|it| position[it].as_u64().unwrap() as usize);
        let start: usize = text.split_inclusive('\n').take(line).map(str::len).sum();
        let before: Vec<u16> = text[start..].encode_utf16().take(units).collect();
        start + String::from_utf16(&before).unwrap().len()
    };
    offset(&range["start"])..offset(&range["end"])
}
