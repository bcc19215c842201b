//! No input ends the server, and no buildfile makes it do anything.

use std::fs;
use std::io::Write;
use std::net::TcpListener;
use std::path::Path;

use serde_json::{Value, json};

use crate::client;
use crate::editor::Editor;

const METHODS: [&str; 8] = [
    "hover",
    "definition",
    "references",
    "prepareRename",
    "codeAction",
    "codeLens",
    "documentSymbol",
    "completion",
];

fn examples() -> Vec<String> {
    let folders =
        fs::read_dir(Path::new(env!("CARGO_MANIFEST_DIR")).join("../../examples")).unwrap();
    let mut texts: Vec<_> = folders
        .filter_map(|it| fs::read_to_string(it.unwrap().path().join("build.xml")).ok())
        .collect();
    texts.sort();
    assert!(texts.len() >= 3);
    texts
}

fn assert_answers(editor: &mut Editor, marked: &str, method: &str) {
    editor.type_in("build.xml", marked);
    let everything =
        json!({ "start": { "line": 0, "character": 0 }, "end": { "line": 999, "character": 0 } });
    let answer = editor
        .ask(method, json!({ "context": { "includeDeclaration": true }, "range": everything }));
    // A rename may be refused, which is an answer too.
    assert!(
        answer.as_ref().err().is_none_or(|it| it.contains("renamed")),
        "{method}: {answer:?} in\n{marked}"
    );
}

#[test]
fn every_prefix_of_the_examples_is_answered() {
    let mut editor = Editor::with(&[]);
    // An analysis of each would take minutes in a debug build.
    let analysed_one_in = if std::env::var_os("RANT_SEARCH").is_some() { 1 } else { 37 };
    for text in examples() {
        for (end, _) in text.char_indices() {
            let prefix = format!("{}‸", &text[..end]);
            assert_answers(
                &mut editor,
                &prefix,
                if end % 16 == 0 { "completion" } else { "documentSymbol" },
            );
            if end % analysed_one_in == 0 {
                assert_answers(&mut editor, &prefix, METHODS[end % 5]);
            }
        }
    }
}

#[test]
fn random_edits_of_the_examples_are_answered() {
    let pieces = [
        "<",
        ">",
        "/>",
        "</",
        "\"",
        "'",
        "=",
        "&",
        "${",
        "@{",
        "}",
        "<!--",
        "<![CDATA[",
        "<!DOCTYPE",
        "<?",
        ",",
        ":",
        " ",
        "\r\n",
        "é",
        "𝄞",
        "\0",
        "\u{feff}",
        "",
    ];
    let rounds = if std::env::var_os("RANT_SEARCH").is_some() { 500 } else { 10 };
    let (mut editor, mut random) = (Editor::with(&[]), fastrand::Rng::with_seed(7));
    for example in examples() {
        for _ in 0..rounds {
            let mut text: Vec<char> = example.chars().collect();
            for method in METHODS {
                let at = random.usize(..text.len());
                let removed = at..(at + random.usize(..6)).min(text.len());
                text.splice(removed, random.choice(pieces).unwrap().chars());
                let (before, after) = text.split_at((at + random.usize(..3)).min(text.len()));
                assert_answers(
                    &mut editor,
                    &String::from_iter(before.iter().chain(&['‸']).chain(after)),
                    method,
                );
            }
        }
    }
}

#[test]
fn malformed_messages_do_not_end_it_and_a_shutdown_does() {
    let mut editor = Editor::with(&[]);
    editor.client.input().write_all(b"Content-Length: 5\r\n\r\n{oopsnonsense\r\n").unwrap();
    editor.client.notify("textDocument/didChange", json!({ "textDocument": 3 }));
    assert!(editor.client.request("textDocument/hover", json!([])).is_err());
    assert!(editor.client.request("no/such", Value::Null).unwrap_err().contains("no/such"));
    editor.type_in("build.xml", "<project/>").cursor["position"] =
        json!({ "line": 90, "character": 90 });
    assert_eq!(editor.ask("hover", json!({})), Ok(Value::Null));
    assert_eq!(editor.client.request("shutdown", Value::Null), Ok(Value::Null));
    editor.client.notify("exit", Value::Null);
    assert!(editor.client.server.wait().unwrap().success());
}

#[test]
fn opening_a_file_writes_nothing_and_sends_no_request() {
    let (cache, listener) =
        (tempfile::tempdir().unwrap(), TcpListener::bind("127.0.0.1:0").unwrap());
    let url = format!("http://{}/a.xml", listener.local_addr().unwrap());
    let mut editor = Editor::started_by(
        client::server().env("RANT_CACHE_DIR", cache.path()),
        &[("keep.txt", "")],
        Value::Null,
    );
    let text = format!(
        "<project><mkdir dir='made'/><echo file='made.txt'>${{java.vendor}}</echo><delete file='keep.txt'/>
        <exec executable='touch'><arg value='ran'/></exec><get src='{url}' dest='got'/><property url='{url}'/>
        <condition property='up'><http url='{url}'/></condition><import><url url='{url}'/></import>
        <property name='vendor' value='${{java.vendor}}'/><javac srcdir='.'/>
        <res‸ources><url url='{url}'/><tokens><url url='{url}'/></tokens><fileset dir='.'><modified/></fileset></resources></project>"
    );
    editor.type_in("build.xml", &text).problems("build.xml");
    assert!(editor.ask("hover", json!({})).unwrap().is_object());
    editor.client.request("shutdown", Value::Null).unwrap();

    let names = |folder: &Path| {
        Vec::from_iter(fs::read_dir(folder).unwrap().map(|it| it.unwrap().file_name()))
    };
    assert_eq!(names(editor.folder.path()), ["keep.txt"]);
    assert!(names(cache.path()).is_empty());
    listener.set_nonblocking(true).unwrap();
    assert!(listener.accept().is_err());
}

#[test]
fn endless_recursion_is_cut_short_and_the_rest_is_checked() {
    let mut editor = Editor::with(&[]);
    let mut text = "<project default='t'><macrodef name='m0'><sequential><local name='a'/></sequential></macrodef>".to_owned();
    for n in 0..60 {
        text += &format!(
            "<macrodef name='m{}'><sequential><m{n}/><m{n}/></sequential></macrodef>",
            n + 1
        );
    }
    text += "<target name='t'><m60/><antcall target='t'/></target><target name='u' depends='tt'/></project>";
    let problems = editor.type_in("build.xml", &text).problems("build.xml");
    assert!(problems.len() == 1 && problems[0].starts_with("error [tt]"), "{problems:?}");
}

#[test]
fn a_child_build_that_is_cut_short_is_not_judged() {
    let call = |n| {
        format!("<macrodef name='m{}'><sequential><m{n}/><m{n}/></sequential></macrodef>", n + 1)
    };
    let child = format!(
        "<project><macrodef name='m0'><sequential/></macrodef>{}<m60/><path id='late'/>
         <target name='t'><path refid='late'/></target></project>",
        String::from_iter((0..60).map(call))
    );
    let mut editor = Editor::with(&[("sub/build.xml", &child)]);
    let text = "<project><target name='a'><ant dir='sub' target='t'/></target></project>";
    assert_eq!(editor.type_in("build.xml", text).problems("build.xml"), [] as [&str; 0]);
    // An answer comes after all that was published.
    editor.list("codeLens", json!({}));
    let child = editor.uri("sub/build.xml");
    assert_eq!(editor.client.published.get(&child), None);
}

#[cfg(unix)]
#[test]
fn a_pipe_is_not_read_and_a_maze_of_links_is_left() {
    let mut editor = Editor::with(&[("maze/file", "")]);
    assert!(
        std::process::Command::new("mkfifo").arg(editor.path("pipe")).status().unwrap().success()
    );
    for name in ["a", "b", "c", "d", "e", "f"] {
        std::os::unix::fs::symlink(".", editor.path("maze").join(name)).unwrap();
    }
    let text = "<!DOCTYPE project [<!ENTITY e SYSTEM 'pipe'>]><project>&e;<property file='pipe'/>
        <loadfile property='p' srcfile='pipe'/><import file='pipe'/>
        <taskdef resource='a' classpath='pipe'/><file‸set dir='maze' includes='**/none'/></project>";
    let problems = editor.type_in("build.xml", text).problems("build.xml");
    assert!(
        problems[0].starts_with("error [&e;]") && problems[0].contains("not a regular file"),
        "{problems:?}"
    );
    assert!(editor.ask("hover", json!({})).unwrap().to_string().contains("take too long"));
}
