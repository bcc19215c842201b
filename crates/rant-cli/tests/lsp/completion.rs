//! Completion and hover.

use std::process::Command;
use std::{env, fs};

use serde_json::{Value, json};

use crate::client;
use crate::editor::{Editor, span};

const FILES: [(&str, &str); 5] = [
    ("my.properties", "# Versions\nversion=2.0\n"),
    ("src/A.java", ""),
    ("src/B.java", ""),
    ("src/notes.txt", ""),
    ("sub/build.xml", "<project><target name='inner'/></project>"),
];

/// `typed` in a target of a build that defines one of everything.
fn in_build(typed: &str) -> String {
    format!(
        "<project xmlns:my='urn:my' xmlns:if='ant:if'>
  <property file='my.properties'/>
  <property name='version' value='1.0'/>
  <fileset id='sources' dir='src' includes='*.java'/>
  <macrodef name='greet' description='Says hello'>
    <attribute name='who' description='Whom to greet'/><element name='also' optional='true'/>
    <sequential><echo>@{{who}}</echo><also/></sequential>
  </macrodef>
  <presetdef name='loud' uri='urn:my'><echo level='error'/></presetdef>
  <target name='init' description='Gets ready'><available file='src' property='has.src'/></target>
  <target name='compile' depends='init' description='Compiles'/>
  <target name='here'>
    {typed}
  </target>
</project>"
    )
}

/// The suggestions, once the text has been analysed.
fn suggestions(editor: &mut Editor, text: &str) -> Vec<Value> {
    editor.type_in("build.xml", text).ask("hover", json!({})).unwrap();
    editor.list("completion", json!({}))
}

fn hover(editor: &mut Editor, typed: &str) -> String {
    let found = editor.type_in("build.xml", &in_build(typed)).ask("hover", json!({})).unwrap();
    found["contents"]["value"].as_str().unwrap_or_else(|| panic!("no hover in {typed}")).to_owned()
}

#[test]
fn what_may_stand_at_the_cursor_is_offered() {
    let mut editor = Editor::with(&FILES);
    for (typed, offered, result, not_offered) in [
        ("<‸", "copy", "<copy", "include-x"),
        ("<co‸", "copy", "<copy", "target"),
        ("‸", "greet", "<greet", "equals"),
        ("<‸", "my:loud", "<my:loud", "loud"),
        ("<‸", "xslt", "<xslt", "project"),
        ("<copy><‸</copy>", "fileset", "<copy><fileset</copy>", "echo"),
        ("<condition><and><eq‸/></and></condition>", "equals", "<and><equals/>", "size"),
        ("<fileset><and><‸</and></fileset>", "size", "<and><size</and>", "equals"),
        ("<greet who='x'><‸</greet>", "also", "<also</greet>", "echo"),
        ("<sequential></‸", "sequential", "</sequential>", "echo"),
        ("<copy file='a' ‸", "todir", "<copy file='a' todir=\"$1\"", "file"),
        ("<copy to‸file='a'/>", "todir", "<copy todir='a'/>", "dir"),
        ("<greet ‸/>", "who", "<greet who=\"$1\"/>", "message"),
        ("<echo if:‸/>", "if:set", "<echo if:set=\"$1\"/>", "unless:set"),
        ("<echo if:set='‸'/>", "has.src", "if:set='has.src'", "init"),
        ("<my:loud ‸/>", "message", "<my:loud message=\"$1\"/>", "who"),
        ("<echo level='‸'/>", "warning", "level='warning'", "true"),
        ("<echo append=\"t‸", "true", "append=\"true", "warning"),
        ("<antcall target='‸'/>", "compile", "target='compile'", "inner"),
        ("<ant dir='sub' target='‸'/>", "inner", "target='inner'", "compile"),
        ("</target><target name='x' depends='init, c‸'>", "compile", "'init, compile'", "init"),
        ("<echo>v${ver‸</echo>", "version", "v${version}<", "sources"),
        ("<echo message='${‸}'/>", "has.src", "'${has.src}'", "sources"),
        ("<echo>${toString:‸}</echo>", "sources", "${toString:sources}", "version"),
        ("<fail unless='‸'/>", "has.src", "unless='has.src'", "init"),
        ("<fileset refid='‸'/>", "sources", "refid='sources'", "version"),
        ("<copy file='${basedir}/src/‸'/>", "A.java", "/src/A.java'", "src"),
        (
            "<macrodef name='m'><attribute name='a'/><sequential><echo>@{‸</echo></sequential></macrodef>",
            "a",
            "@{a}<",
            "who",
        ),
    ] {
        let items = suggestions(&mut editor, &in_build(typed));
        let item = items.iter().find(|it| it["label"] == offered);
        let edit = &item.unwrap_or_else(|| panic!("no {offered} in {typed}"))["textEdit"];
        let mut text = editor.text("build.xml").to_owned();
        text.replace_range(span(&text, &edit["range"]), edit["newText"].as_str().unwrap());
        assert!(text.contains(result), "{text}");
        assert!(items.iter().all(|it| it["label"] != not_offered), "{not_offered} in {typed}");
    }
    assert_eq!(suggestions(&mut editor, &in_build("<!-- <‸ -->")), [] as [Value; 0]);
    let root = &suggestions(&mut editor, "<‸")[0];
    assert_eq!((&root["label"], &root["filterText"]), (&json!("project"), &json!("<project")));
}

#[test]
fn an_imported_target_has_its_prefix_only_if_it_is_overridden() {
    let common = "<project name='c'><target name='a'/><target name='b'/></project>";
    let mut editor = Editor::with(&[("common.xml", common)]);
    let text = "<project><import file='common.xml'/><target name='b' depends='‸'/></project>";
    let items = suggestions(&mut editor, text);
    assert_eq!(Vec::from_iter(items.iter().map(|it| &it["label"])), ["a", "c.b"]);
}

#[test]
fn suggestions_have_their_help() {
    let mut editor = Editor::with(&FILES);
    for (typed, label, help) in [
        ("<‸", "greet", "Says hello"),
        ("<greet ‸", "who", "Whom to greet"),
        ("<echo>${‸", "version", "`2.0`"),
    ] {
        let items = suggestions(&mut editor, &in_build(typed));
        assert_eq!(
            items.iter().find(|it| it["label"] == label).unwrap()["documentation"]["value"],
            help
        );
    }
}

#[test]
fn hover_tells_values_help_and_files() {
    let mut editor = Editor::with(&FILES);
    assert_eq!(
        hover(&mut editor, "<echo>${ver‸sion}</echo>"),
        "**version** = `2.0`\n\n- set: `2.0` from `my.properties:2`\n- ignored: `1.0` from `build.xml:3`"
    );
    assert_eq!(
        hover(&mut editor, "<antcall target='com‸pile'/>"),
        "**compile**, a target at `build.xml:11`\n\nCompiles\n\nDepends on `init`"
    );
    for (typed, expected) in [
        ("<echo>${has‸.src}</echo>", "may be set at `build.xml:10`"),
        ("<ant dir='sub' target='in‸ner'/>", "at `sub/build.xml:1`"),
        (
            "<macrodef name='m'><attribute name='a' default='1'/><sequential><echo>@{‸a}</echo></sequential></macrodef>",
            "Default: `1`",
        ),
        ("<a‸nt/>", "Runs a buildfile in a child build"),
        ("<ant inherit‸All='no'/>", "Default: `true`"),
        ("<gre‸et who='x'/>", "Says hello"),
        ("<greet w‸ho='x'/>", "(required)\n\nWhom to greet"),
        (
            "<copy todir='x'><file‸set dir='src' excludes='*.java'/></copy>",
            "It has 1 now:\n\n- `src/notes.txt`",
        ),
        ("<fileset refid='sou‸rces'/>", "It has 2 now:\n\n- `src/A.java`\n- `src/B.java`"),
        ("<java><class‸path location='gone.jar'/></java>", "`gone.jar` (missing)"),
    ] {
        let text = hover(&mut editor, typed).replace('\\', "/");
        assert!(text.contains(expected), "{text}");
    }
}

#[test]
fn hover_leaves_out_what_a_child_build_only_repeats() {
    let mut editor = Editor::with(&[("my.properties", "dir=out\njar=${dir}/a.jar")]);
    let text = "<project default='a'><property file='my.properties'/>
        <target name='a'><antcall target='b'/></target><target name='b' if='j‸ar'/></project>";
    assert_eq!(
        editor.type_in("build.xml", text).ask("hover", json!({})).unwrap()["contents"]["value"],
        "**jar** = `out/a.jar`\n\n- set: `out/a.jar` from `my.properties:2`"
    );
}

#[test]
fn a_java_task_has_the_attributes_of_its_class() {
    let classes = tempfile::tempdir().unwrap();
    let source =
        "public class Shout { public void setVolume(int v) {} private void setSecret(int s) {}
        public Object createWord() { return null; } public void execute() {} }";
    fs::write(classes.path().join("Shout.java"), source).unwrap();
    let Ok(compiled) = Command::new("javac").arg("Shout.java").current_dir(&classes).status()
    else {
        assert!(env::var_os("CI").is_none(), "needs a JDK");
        return eprintln!("skipped: needs a JDK");
    };
    assert!(compiled.success());
    let mut editor =
        Editor::started_by(&mut client::server(), &FILES, json!({ "lib": [classes.path()] }));
    for (typed, expected) in [
        ("<shout ‸/>", &["volume", "id", "if:set", "if:true", "if:blank"][..]),
        ("<shout><‸</shout>", &["word"]),
    ] {
        let items = suggestions(
            &mut editor,
            &in_build(&format!("<taskdef name='shout' classname='Shout'/>{typed}")),
        );
        assert_eq!(Vec::from_iter(items.iter().map(|it| &it["label"])), expected);
    }
}
