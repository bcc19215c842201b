//! A project of two modules and three jars, in which each of some choices can be edited.

use std::collections::BTreeMap;
use std::fs;
use std::io::{Cursor, Write};
use std::path::Path;

use zip::write::SimpleFileOptions;
use zip::{DateTime, ZipWriter};

/// Each choice with its alternatives. In the files, `${name}` stands for the chosen one.
const CHOICES: &[(&str, &[&str])] = &[
    ("constant", &["1", "2"]),
    ("body", &["null", "\"text\"", "new Object() {}", "(Runnable) () -> {}"]),
    ("overload", &["", "public static void take(int it) {}", "private void take(int it) {}"]),
    ("deprecated", &["", "@Deprecated"]),
    ("parameter", &["first", "second"]),
    ("hiding", &["", "private int shared;"]),
    ("retention", &["CLASS", "RUNTIME", "SOURCE"]),
    ("generic", &["java.util.List<String>", "java.util.List"]),
    ("own", &["", "int added;", "Missing broken;"]),
    ("helper", &["1", "2", "gone"]),
    ("implicit", &["7", "8"]),
    ("debug", &["true", "false"]),
    ("options", &["", "-parameters", "-Xlint:all", "-Xlint:deprecation -Werror", "-implicit:none"]),
    ("order", &["near.jar:other.jar", "other.jar:near.jar", "near.jar"]),
    ("destination", &["out/app", "out/lib"]),
    ("upstream", &["out/lib.jar", "out/lib"]),
    ("manifest", &["Class-Path: far.jar", "Class-Path: far.jar\nBuilt: 2", "Built: 1"]),
    ("multi-release", &["false", "true"]),
    ("far", &["0", "1", "2"]),
    ("other", &["0", "1", "2"]),
    ("versioned", &["2", "0"]),
    ("year", &["2000", "2040"]),
];

const TEXTS: &[(&str, &str)] = &[
    (
        "build.xml",
        r#"<project>
            <mkdir dir="out/lib"/>
            <mkdir dir="out/app"/>
            <javac srcdir="lib" destdir="out/lib" debug="${debug}" includeantruntime="false"/>
            <jar destfile="out/lib.jar" basedir="out/lib"/>
            <javac srcdir="app" destdir="${destination}" sourcepath="app:implicit" debug="true"
                   classpath="${upstream}:${order}" includeantruntime="false">
                <compilerarg line="${options}"/>
            </javac>
        </project>"#,
    ),
    (
        "lib/Lib.java",
        "import java.lang.annotation.*;
        class Base { public int shared; }
        public class Lib extends Base {
            @Retention(RetentionPolicy.${retention}) public @interface Mark {}
            public static final int CONSTANT = ${constant};
            public Lib(int ${parameter}) {}
            public static Object body() { return ${body}; }
            ${deprecated} public static void take(long it) {}
            public static ${generic} list() { return null; }
            ${overload}
            ${hiding}
        }",
    ),
    (
        "app/App.java",
        "@Lib.Mark public class App {
            int shared;
            int[] constants = {Lib.CONSTANT, Helper.VALUE, Implicit.VALUE, Jarred.VALUE};
            java.util.List<String> list = Lib.list();
            Object subclass = new Lib(1) { int get() { Lib.take(1); return shared; } };
            ${own}
        }",
    ),
    ("app/Helper.java", "class Helper { static final int VALUE = ${helper}; }"),
    ("implicit/Implicit.java", "class Implicit { static final int VALUE = ${implicit}; }"),
];

/// The choices that are not at their first alternative.
#[derive(Debug, Default)]
pub(crate) struct Choices(BTreeMap<&'static str, &'static str>);

impl Choices {
    /// Changes one choice, and takes some others back, so that builds often meet an earlier state.
    pub(crate) fn edit(&mut self, random: &mut fastrand::Rng) {
        self.0.retain(|_, _| random.u8(..4) > 0);
        let (name, alternatives) = CHOICES[random.usize(..CHOICES.len())];
        self.0.insert(name, alternatives[random.usize(1..alternatives.len())]);
    }

    /// Each file with its content, if it is there.
    pub(crate) fn files(&self, libraries: &Libraries) -> Vec<(&'static str, Option<Vec<u8>>)> {
        let text = |&(name, text): &(&'static str, &str)| {
            (name, Some(self.fill(text)).filter(|it| !it.contains("= gone")).map(Vec::from))
        };
        let class = |choice| &libraries.variants[self.fill(choice).parse::<usize>().unwrap()][..];
        let manifest = |lines| format!("Manifest-Version: 1.0\n{}\n", self.fill(lines));
        let (near, far) = (manifest("${manifest}"), manifest("Multi-Release: ${multi-release}"));
        let jar = |entries: &[(&str, &[u8])]| Some(jar(entries, &self.fill("${year}")));
        let jars = [
            (
                "near.jar",
                jar(&[
                    ("META-INF/MANIFEST.MF", near.as_bytes()),
                    ("Implicit.class", &libraries.implicit),
                ]),
            ),
            (
                "far.jar",
                jar(&[
                    ("META-INF/MANIFEST.MF", far.as_bytes()),
                    ("META-INF/versions/9/Jarred.class", class("${versioned}")),
                    ("Jarred.class", class("${far}")),
                ]),
            ),
            ("other.jar", jar(&[("Jarred.class", class("${other}"))])),
        ];
        TEXTS.iter().map(text).chain(jars).collect()
    }

    fn fill(&self, text: &str) -> String {
        CHOICES.iter().fold(text.to_owned(), |text, (name, alternatives)| {
            text.replace(&format!("${{{name}}}"), self.0.get(name).unwrap_or(&alternatives[0]))
        })
    }
}

/// The classes that the jars are made of.
pub(crate) struct Libraries {
    /// `Jarred`, the same with another body, and with another constant.
    variants: Vec<Vec<u8>>,
    /// A class that also has a source, with another constant.
    implicit: Vec<u8>,
}

impl Libraries {
    pub(crate) fn compile(folder: &Path, build: impl Fn(&Path)) -> Self {
        let compile = |name: &str, value: u8, body: u8| {
            let _ = fs::remove_dir_all(folder);
            fs::create_dir(folder).unwrap();
            let members = format!("static final int VALUE = {value}; int f() {{ return {body}; }}");
            let source = format!("class {name} {{ {members} }}");
            fs::write(folder.join(format!("{name}.java")), source).unwrap();
            let project = r#"<project><javac srcdir="." includeantruntime="false"/></project>"#;
            fs::write(folder.join("build.xml"), project).unwrap();
            build(folder);
            fs::read(folder.join(format!("{name}.class"))).unwrap()
        };
        let variants = [(1, 1), (1, 2), (2, 1)].map(|(value, body)| compile("Jarred", value, body));
        Self { variants: variants.into(), implicit: compile("Implicit", 9, 0) }
    }
}

fn jar(entries: &[(&str, &[u8])], year: &str) -> Vec<u8> {
    let time = DateTime::from_date_and_time(year.parse().unwrap(), 1, 1, 0, 0, 0).unwrap();
    let mut jar = ZipWriter::new(Cursor::new(Vec::new()));
    for (name, content) in entries {
        jar.start_file(*name, SimpleFileOptions::default().last_modified_time(time)).unwrap();
        jar.write_all(content).unwrap();
    }
    jar.finish().unwrap().into_inner()
}
