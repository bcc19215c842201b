//! Diagnostics and their quick fixes.

use serde_json::{Value, json};

use crate::client;
use crate::editor::Editor;

const NONE: [&str; 0] = [];

#[test]
fn findings_are_in_the_unsaved_text_and_each_slip_has_a_fix() {
    let mut editor = Editor::with(&[("build.xml", "<project/>")]);
    let text = "<project default='jarr'>\r\n<path id='libs'/><target name='compile'/>\r\n\
        <target name='jar' description='𝄞é' depends='compile, compil'>\r\n\
        <ecko>𝄞</ecko><mkdir dri='x'/><echo level='warnin'/><path refid='lib'/>\r\n</target></project>";
    let problems = editor.type_in("build.xml", text).problems("build.xml");
    let underlined: Vec<_> =
        problems.iter().map(|it| it.split_inclusive(']').next().unwrap()).collect();
    assert_eq!(
        underlined,
        ["jarr", "compil", "ecko", "dri", "warnin", "lib"].map(|it| format!("error [{it}]"))
    );

    for _ in &problems {
        let first = editor.client.diagnostics(&editor.uri("build.xml")).remove(0);
        let fixes = editor.list(
            "codeAction",
            json!({ "range": first["range"], "context": { "diagnostics": [first] } }),
        );
        assert_eq!(fixes.len(), 1);
        editor.apply(&fixes[0]["edit"]);
    }
    assert_eq!(editor.problems("build.xml"), NONE);
    assert!(
        editor.text("build.xml").contains("<echo>𝄞</echo><mkdir dir='x'/><echo level='warning'/>")
    );
}

#[test]
fn an_edit_of_a_range_counts_utf16_units_and_crlf() {
    let mut editor = Editor::with(&[]);
    let uri = editor.uri("build.xml");
    editor.type_in("build.xml", "<project>\r\n<echo>𝄞</echo><mkdir dri='x'/>\r\n</project>");
    assert_eq!(
        editor.client.diagnostics(&uri)[0]["range"]["start"],
        json!({ "line": 1, "character": 22 })
    );
    let range =
        json!({ "start": { "line": 1, "character": 23 }, "end": { "line": 1, "character": 25 } });
    editor.client.change(&uri, json!({ "range": range, "text": "ir" }));
    assert_eq!(editor.problems("build.xml"), NONE);
}

#[test]
fn an_assignment_that_never_takes_effect_has_a_hint() {
    let mut editor = Editor::with(&[("user.properties", "given=1")]);
    let text = "<project><property file='user.properties'/><property name='given' value='default'/>
        <property name='a' value='1'/><property name='b' value='1'/>
        <target name='t'><property name='a' value='2'/><local name='b'/><property name='b' value='2'/></target>
        <target name='u'><property name='c' value='1'/></target><target name='v'><property name='c' value='2'/></target>
        </project>";
    assert_eq!(
        editor.type_in("build.xml", text).problems("build.xml"),
        [
            "hint [<property name='a' value='2'/>] This never takes effect: line 2 has set a, and a property keeps its first value"
        ]
    );
}

#[test]
fn half_typed_xml_has_one_error_and_the_rest_is_still_checked() {
    let mut editor = Editor::with(&[]);
    for (typed, at) in [
        ("<", "<"),
        ("<echo", "<echo"),
        ("<echo message=\"a", "message"),
        ("<echo>", "<echo"),
        ("</echo>", "</echo>"),
        ("<echo mess/>", "mess"),
    ] {
        let text = format!(
            "<project>\n <target name='a' depends='b'>\n  {typed}\n  <mkdir dri='x'/>\n </target>\n <target name='b'/>\n</project>"
        );
        let problems = editor.type_in("build.xml", &text).problems("build.xml");
        assert_eq!(problems.len(), 2, "{problems:?}");
        assert!(
            problems[0].starts_with(&format!("error [{at}]"))
                && problems[1].starts_with("error [dri]"),
            "{problems:?}"
        );
    }
    let text = "<project><target name='a' depends='b,'/><target name='b' depends='a'><mkdir dri='x'/></target></project>";
    assert_eq!(editor.type_in("build.xml", text).problems("build.xml").len(), 2);
}

#[test]
fn an_imported_file_is_checked_in_the_build_that_imports_it() {
    let main = "<project><path id='libs'/><import file='../shared/common.xml'/><target name='all' depends='new'/></project>";
    let mut editor = Editor::with(&[("app/build.xml", main), ("shared/common.xml", "<project/>")]);
    let common = "<project>\n<target name='new'><path refid='libs'/></target>\n<target name='x' \n</project>";
    let problems = editor.type_in("shared/common.xml", common).problems("shared/common.xml");
    assert_eq!(
        problems,
        ["error [<target] The tag of element \"target\" must end in `>` or `/>`."]
    );
    assert_eq!(editor.type_in("app/build.xml", main).problems("app/build.xml"), NONE);

    let document = json!({ "textDocument": { "uri": editor.uri("shared/common.xml") } });
    editor.client.notify("textDocument/didClose", document);
    assert_eq!(editor.type_in("app/build.xml", main).problems("app/build.xml").len(), 1);
}

#[test]
fn a_called_buildfile_has_what_its_caller_gives_it() {
    let main = "<project><path id='libs'/><target name='all'><ant dir='sub' inheritrefs='true'/></target></project>";
    let sub = "<project default='a'><target name='a'><path refid='libs'/></target></project>";
    let mut editor = Editor::with(&[("build.xml", main), ("sub/build.xml", sub)]);
    assert_eq!(editor.type_in("sub/build.xml", sub).problems("sub/build.xml"), NONE);
}

#[test]
fn settings_and_unsaved_property_files_count() {
    let files = [
        ("a.xml", "<project><target name='a'/></project>"),
        ("b.xml", "<project/>"),
        ("my.properties", "which=b"),
    ];
    let mut editor = Editor::started_by(
        &mut client::server(),
        &files,
        json!({ "properties": { "which": "a" } }),
    );
    let text = "<project><property file='my.properties'/><import file='${which}.xml'/><target name='t' depends='a'/></project>";
    assert_eq!(editor.type_in("build.xml", text).problems("build.xml"), NONE);
    editor.client.notify(
        "workspace/didChangeConfiguration",
        json!({ "settings": { "rant": { "properties": [] } } }),
    );
    assert_eq!(editor.type_in("build.xml", text).problems("build.xml").len(), 1);
    editor.type_in("my.properties", "which=a");
    assert_eq!(editor.type_in("build.xml", text).problems("build.xml"), NONE);
}

#[test]
fn a_task_of_a_missing_library_may_define_what_follows_needs() {
    let mut editor = Editor::with(&[]);
    let text = "<project xmlns:x='antlib:org.example'><x:fetch filesetId='jars'/>
        <path id='all'><fileset refid='jars'/></path><taskdef classpathref='all' resource='a.properties'/></project>";
    let problems = editor.type_in("build.xml", text).problems("build.xml");
    assert!(problems.len() == 1 && problems[0].starts_with("note [x:fetch]"), "{problems:?}");
}

#[test]
fn other_xml_is_left_alone() {
    let mut editor = Editor::with(&[]);
    for (name, text) in [
        ("pom.xml", "<project><description/><‸</project>"),
        ("parent.xml", "<project><modelVersion>4.0.0</modelVersion><‸</project>"),
        (
            "project.xml",
            "<project xmlns='http://www.netbeans.org/ns/project/1'><property/><‸</project>",
        ),
        ("misc.xml", "<project version='4'><component/><‸</project>"),
        ("web.xml", "<web-app><‸</web-app>"),
    ] {
        assert_eq!(
            editor.type_in(name, text).ask("completion", json!({})),
            Ok(Value::Null),
            "{name}"
        );
    }
}
