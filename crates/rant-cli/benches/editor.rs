//! Times `rant --lsp` beside `ant -p`: `cargo bench --bench editor [-- BUILDFILE]`.
//!
//! Completion and memory are measured on BUILDFILE, or else on an example. Needs `ant` and `ps`.

#![expect(clippy::print_stdout, reason = "the table is the result")]
#![allow(clippy::unwrap_used)]

#[path = "../tests/lsp/client.rs"]
mod client;

use std::path::Path;
use std::process::{Command, Stdio};
use std::time::Instant;
use std::{env, fs};

use serde_json::{Value, json};

use crate::client::Client;

const ROUNDS: usize = 5;
const TARGETS: usize = 5_000;
const EDITS: usize = 10_000;

fn main() {
    let example = concat!(env!("CARGO_MANIFEST_DIR"), "/../../examples/java-app/build.xml");
    let own = env::args().skip(1).find(|it| !it.starts_with('-')).unwrap_or(example.to_owned());
    let own = fs::canonicalize(own).unwrap();
    let folder = tempfile::tempdir().unwrap();
    let large = folder.path().join("build.xml");
    fs::write(&large, many_targets()).unwrap();

    println!("| What | `ant -p` | rant | Times |\n|---|--:|--:|--:|");
    let row = |what: &str, ant: f64, rant: f64| {
        println!("| {what} | {:.0} ms | {:.1} ms | {:.1} |", ant * 1e3, rant * 1e3, ant / rant)
    };
    row(
        "Start to first diagnostics, 5,000 targets",
        median(|| ant(&large)),
        median(|| seconds(|| drop(Session::open(&large)))),
    );
    let of_ant = median(|| ant(&own));
    row(
        "Start to first diagnostics, the buildfile",
        of_ant,
        median(|| seconds(|| drop(Session::open(&own)))),
    );
    let mut session = Session::open(&own);
    for (what, typed) in [("elements", "<"), ("attributes", "<javac "), ("properties", "<echo>${")]
    {
        row(&format!("Edit and completion of {what}"), of_ant, median(|| session.complete(typed)));
    }

    println!("\n| Edits, each analysed | Memory |\n|--:|--:|");
    for edit in 1..=EDITS {
        session.write(&format!("<property name='p{edit}' value='${{basedir}}'/>"));
        session.ask("hover", 17);
        if [100, 1_000, EDITS / 2, EDITS].contains(&edit) {
            println!("| {edit} | {:.1} MiB |", session.mebibytes());
        }
    }
}

/// The default target depends on all the others, so each is followed as well as checked.
fn many_targets() -> String {
    let mut xml = format!("<project default='t{TARGETS}'>\n<target name='t0'/>\n");
    for n in 1..=TARGETS {
        xml += &format!(
            "<target name='t{n}' depends='t{}' description='Step {n}'>\n\
             <property name='p{n}' value='${{basedir}}/{n}'/><echo>${{p{n}}}</echo>\n</target>\n",
            n - 1
        );
    }
    xml + "</project>\n"
}

/// A buildfile in an editor, with a new line before its last end tag to type in.
struct Session {
    client: Client,
    uri: String,
    line: usize,
}

impl Session {
    fn open(file: &Path) -> Self {
        let text = fs::read_to_string(file).unwrap();
        let (before, after) = text.split_at(text.rfind("</").unwrap());
        let mut client = Client::start(&mut client::server(), file.parent().unwrap(), Value::Null);
        let uri = client::uri(file);
        client.set_text(&uri, &format!("{before}\n\n{after}"));
        client.diagnostics(&uri);
        Self { client, uri, line: before.matches('\n').count() + 1 }
    }

    fn write(&mut self, text: &str) {
        let [start, end] = [0, 999].map(|it| json!({ "line": self.line, "character": it }));
        self.client
            .change(&self.uri, json!({ "range": { "start": start, "end": end }, "text": text }));
    }

    fn ask(&mut self, method: &str, character: usize) -> Value {
        let position = json!({ "line": self.line, "character": character });
        let params = json!({ "textDocument": { "uri": self.uri }, "position": position });
        self.client.request(&format!("textDocument/{method}"), params).unwrap()
    }

    /// Each time follows a new analysis, whose index is yet to be made.
    fn complete(&mut self, typed: &str) -> f64 {
        self.write("");
        self.client.diagnostics(&self.uri);
        seconds(|| {
            self.write(typed);
            assert!(self.ask("completion", typed.len()).get(0).is_some());
        })
    }

    fn mebibytes(&self) -> f64 {
        let id = self.client.server.id().to_string();
        let output = Command::new("ps").args(["-o", "rss=", "-p", &id]).output().unwrap();
        String::from_utf8_lossy(&output.stdout).trim().parse::<f64>().unwrap() / 1024.0
    }
}

fn ant(file: &Path) -> f64 {
    let mut command = Command::new("ant");
    command.args(["-p", "-f"]).arg(file).stdout(Stdio::null());
    seconds(|| assert!(command.status().unwrap().success()))
}

fn seconds(work: impl FnOnce()) -> f64 {
    let started = Instant::now();
    work();
    started.elapsed().as_secs_f64()
}

/// The first round only warms caches.
fn median(mut measure: impl FnMut() -> f64) -> f64 {
    let mut times: Vec<f64> = (0..=ROUNDS).map(|_| measure()).skip(1).collect();
    times.sort_by(f64::total_cmp);
    times[ROUNDS / 2]
}
