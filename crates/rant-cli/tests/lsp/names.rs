//! Definitions, references, renaming, symbols and lenses.

use serde_json::{Value, json};

use crate::editor::Editor;

const MAIN: &str = "<project name='app' default='all'>
  <property file='my.properties'/>
  <import file='common.xml'/>
  <include file='parts.xml' as='p'/>
  <target name='all' depends='compile, common.compile, p.second' if='version'>
    <greet who='${version}'><!-- ${version} --></greet>
    <path refid='libs'/><echo>$${version} ${toString:libs}</echo>
    <ant dir='sub' target='inner'/>
  </target>
  <target name='first'/>
</project>";

const COMMON: &str = "<project name='common'>
  <property name='version' value='1'/>
  <path id='libs'/>
  <macrodef name='greet'><attribute name='who'/>
    <sequential><echo>@{who}</echo></sequential></macrodef>
  <target name='compile' description='Compiles'/>
  <target name='-hidden'><antcall target='compile'/></target>
</project>";

const FILES: [(&str, &str); 5] = [
    ("build.xml", MAIN),
    ("common.xml", COMMON),
    (
        "parts.xml",
        "<project><target name='first'/>\n<target name='second' depends='first'/></project>",
    ),
    ("my.properties", "# ${version}\nversion = 2\njar=app-${version}.jar\n"),
    ("sub/build.xml", "<project>\n<target name='inner'><echo>${version}</echo></target></project>"),
];

fn places(editor: &mut Editor, method: &str, more: Value) -> Vec<String> {
    editor.list(method, more).iter().map(|it| editor.show(it)).collect()
}

#[test]
fn definitions_are_found_across_files() {
    let mut editor = Editor::with(&FILES);
    for (file, excerpt, expected) in [
        ("build.xml", "'comp‸ile,", &["common.xml:6 compile"][..]),
        ("build.xml", "common.comp‸ile", &["common.xml:6 compile"]),
        ("build.xml", "p.sec‸ond", &["parts.xml:2 second"]),
        ("parts.xml", "depends='fir‸st", &["parts.xml:1 first"]),
        ("build.xml", "'in‸ner'", &["sub/build.xml:2 inner"]),
        ("build.xml", "'${ver‸sion}", &["my.properties:2 version", "common.xml:2 version"]),
        ("my.properties", "app-${ver‸sion}", &["my.properties:2 version", "common.xml:2 version"]),
        ("build.xml", "refid='li‸bs", &["common.xml:3 libs"]),
        ("build.xml", "<gr‸eet", &["common.xml:4 greet"]),
        ("build.xml", "w‸ho=", &["common.xml:4 who"]),
        ("common.xml", "@{w‸ho}", &["common.xml:4 who"]),
        ("build.xml", "'comm‸on.xml", &["common.xml:1 "]),
        ("build.xml", "'my.pro‸perties", &["my.properties:1 "]),
    ] {
        assert_eq!(
            places(editor.point_at(file, excerpt), "definition", json!({})),
            expected,
            "{excerpt}"
        );
    }
}

#[test]
fn references_reach_property_files_and_child_builds() {
    let mut editor = Editor::with(&FILES);
    let uses = json!({ "context": { "includeDeclaration": false } });
    assert_eq!(
        places(editor.point_at("common.xml", "'ver‸sion'"), "references", uses.clone()),
        [
            "build.xml:5 version",
            "build.xml:6 version",
            "sub/build.xml:2 version",
            "my.properties:3 version"
        ]
    );
    assert_eq!(
        places(editor.point_at("common.xml", "name='comp‸ile'"), "references", uses),
        ["build.xml:5 compile", "build.xml:5 compile", "common.xml:7 compile"]
    );
}

#[test]
fn renaming_changes_every_use_and_nothing_else() {
    let mut editor = Editor::with(&FILES);
    for (excerpt, name) in [
        ("'comp‸ile,", "make"),
        ("if='ver‸sion", "v"),
        ("refid='li‸bs", "jars"),
        ("<gr‸eet", "hail"),
        ("'in‸ner", "deep"),
    ] {
        editor.point_at("build.xml", excerpt).ask("prepareRename", json!({})).unwrap();
        let edit = editor.ask("rename", json!({ "newName": name })).unwrap();
        editor.apply(&edit);
    }
    let renamed = "depends='make, common.make, p.second' if='v'>
    <hail who='${v}'><!-- ${version} --></hail>
    <path refid='jars'/><echo>$${version} ${toString:jars}</echo>
    <ant dir='sub' target='deep'/>";
    assert!(editor.text("build.xml").contains(renamed), "{}", editor.text("build.xml"));
    let common = [("'compile", "'make"), ("version", "v"), ("libs", "jars"), ("greet", "hail")];
    assert_eq!(
        editor.text("common.xml"),
        common.iter().fold(COMMON.to_owned(), |text, (old, new)| text.replace(old, new))
    );
    assert_eq!(editor.text("my.properties"), "# ${version}\nv = 2\njar=app-${v}.jar\n");
    assert_eq!(
        editor.text("sub/build.xml"),
        "<project>\n<target name='deep'><echo>${v}</echo></target></project>"
    );
    assert_eq!(editor.problems("build.xml"), [] as [&str; 0]);
}

#[test]
fn renaming_is_refused_with_the_reason() {
    let other =
        "<project><import file='../shared.xml'/><target name='o' depends='common'/></project>";
    let files = [
        ("shared.xml", "<project><target name='common'/></project>"),
        ("other/build.xml", other),
        ("p.properties", "a=1"),
    ];
    let mut editor = Editor::with(&files);
    for (content, name, reason) in [
        (
            "<target name='test-‸a'><antcall target='test-${kind}'/></target>",
            "x",
            "computed at `build.xml:1`",
        ),
        (
            "<property name='next' value='a'/><target name='‸a'><antcall target='${next}'/></target>",
            "x",
            "may become",
        ),
        (
            "<property name='‸a' value='1'/><target name='t'><script>project.getProperty('a')</script></target>",
            "x",
            "<script>",
        ),
        (
            "<property name='‸a' value='1'/><filterchain><expandproperties/></filterchain>",
            "x",
            "may read any property",
        ),
        (
            "<path id='‸a'/><target name='t'><ant antfile='${later}'/></target>",
            "x",
            "could not be read",
        ),
        ("<path id='‸a'/><import file='gone.xml'/>", "x", "import could not be followed"),
        ("<path id='‸a'/><path ", "x", "malformed"),
        ("<echo>${base‸dir}</echo>", "x", "cannot be renamed"),
        ("<property file='p.properties' prefix='p'/><echo>${p.‸a}</echo>", "x", "prefix"),
        ("<import file='shared.xml'/><target name='com‸mon'/>", "x", "overrides"),
        (
            "<import file='shared.xml'/><target name='t' depends='com‸mon'/>",
            "x",
            "may use shared.xml",
        ),
        ("<target name='‸a'/><target name='b'/>", "b", "is taken"),
        ("<target name='‸a'/>", "b,c", "cannot be written"),
        ("<ec‸ho/>", "x", "Only a target"),
    ] {
        editor.type_in("build.xml", &format!("<project>{content}</project>"));
        let why = editor.ask("rename", json!({ "newName": name })).expect_err(content);
        assert!(why.contains(reason), "{content}: {why}");
    }
}

#[test]
fn a_name_is_followed_through_a_macro_that_only_passes_it_on() {
    let text = "<project><path id='libs'/><path id='tools'/>
        <macrodef name='pack'><attribute name='pathId'/><attribute name='mixed'/><sequential>
          <java><classpath refid='@{pathId}'/><classpath refid='@{mixed}'/></java><mkdir dir='out/@{mixed}'/>
        </sequential></macrodef>
        <target name='t'><pack pathid='libs' mixed='tools'/></target></project>";
    let mut editor = Editor::with(&[("build.xml", text)]);
    editor.point_at("build.xml", "pathid='li‸bs");
    assert_eq!(places(&mut editor, "definition", json!({})), ["build.xml:1 libs"]);
    assert_eq!(editor.list("completion", json!({}))[1]["label"], "tools");
    let edit = editor.ask("rename", json!({ "newName": "jars" })).unwrap();
    editor.apply(&edit);
    assert_eq!(editor.text("build.xml"), text.replace("libs", "jars"));

    let refusal =
        editor.point_at("build.xml", "id='to‸ols").ask("rename", json!({ "newName": "x" }));
    assert!(refusal.unwrap_err().contains("may become"));
}

#[test]
fn a_target_is_renamed_in_a_call_of_its_own_buildfile() {
    let text =
        "<project><target name='old'/><target name='t'><ant target='old'/></target></project>";
    let mut editor = Editor::with(&[("build.xml", text)]);
    let edit =
        editor.point_at("build.xml", "name='o‸ld").ask("rename", json!({ "newName": "new" }));
    editor.apply(&edit.unwrap());
    assert_eq!(editor.text("build.xml"), text.replace("old", "new"));
}

#[test]
fn symbols_and_lenses() {
    let mut editor = Editor::with(&FILES);
    let outline = editor.point_at("common.xml", "‸<project").list("documentSymbol", json!({}));
    assert_eq!(
        Vec::from_iter(outline.iter().map(|it| &it["name"])),
        ["version", "libs", "greet", "compile", "-hidden"]
    );
    assert_eq!(
        (&outline[2]["range"]["end"]["line"], &outline[3]["detail"]),
        (&json!(4), &json!("Compiles"))
    );

    let found = editor.client.request("workspace/symbol", json!({ "query": "Inr" })).unwrap();
    assert_eq!(
        Vec::from_iter(found.as_array().unwrap().iter().map(|it| editor.show(&it["location"]))),
        ["sub/build.xml:2 inner"]
    );

    for (file, targets) in
        [("common.xml", &["compile"][..]), ("parts.xml", &["p.first", "p.second"])]
    {
        let lenses = editor.point_at(file, "‸<project").list("codeLens", json!({}));
        let run = |target| json!({ "title": "Run", "command": "rant.run", "arguments": [editor.path("build.xml"), target] });
        assert_eq!(
            Vec::from_iter(lenses.iter().map(|it| it["command"].clone())),
            Vec::from_iter(targets.iter().map(run))
        );
    }
}
