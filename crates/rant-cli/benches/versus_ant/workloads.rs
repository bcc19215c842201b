//! The builds that the benchmark generates.

use std::fs::{self, File};
use std::io::{self, Write};
use std::path::Path;
use std::time::{Duration, SystemTime};

pub(crate) struct Workload {
    pub(crate) name: &'static str,
    pub(crate) generate: fn(&Path) -> io::Result<()>,
    pub(crate) target: &'static str,
    /// What is removed before each run.
    pub(crate) removes: &'static [&'static str],
    /// The source that gets another line before each run.
    pub(crate) edits: Option<&'static str>,
    pub(crate) uses_daemon: bool,
}

const fn workload(
    name: &'static str,
    generate: fn(&Path) -> io::Result<()>,
    target: &'static str,
    removes: &'static [&'static str],
) -> Workload {
    Workload { name, generate, target, removes, edits: None, uses_daemon: false }
}

const ONE_CLASS: &[&str] = &["out/m4/m4/C0.class", "out/m4.jar"];

pub(crate) const WORKLOADS: [Workload; 10] = [
    workload("startup", greeting, "all", &[]),
    workload("logic", logic, "all", &[]),
    workload("copy", tree, "copy", &["out"]),
    workload("copy-noop", tree, "copy", &[]),
    workload("zip", tree, "zip", &["out.zip"]),
    workload("java-clean", modules, "m4", &["out"]),
    workload("java-noop", modules, "m4", &[]),
    workload("java-edit", modules, "m4", ONE_CLASS),
    Workload { uses_daemon: true, ..workload("java-edit-daemon", modules, "m4", ONE_CLASS) },
    Workload {
        edits: Some("money/src/shop/Money.java"),
        uses_daemon: true,
        ..workload("modules-edit-daemon", example_with_modules, "test", &[])
    },
];

/// Sources are an hour old, so that outputs are plainly newer.
fn write(path: &Path, text: &str) -> io::Result<()> {
    path.parent().map_or(Ok(()), fs::create_dir_all)?;
    let mut file = File::create(path)?;
    file.write_all(text.as_bytes())?;
    file.set_modified(SystemTime::now() - Duration::from_secs(3600))
}

fn buildfile(root: &Path, content: &str) -> io::Result<()> {
    write(&root.join("build.xml"), &format!("<project>\n{content}\n</project>\n"))
}

/// `examples/modules`: Ivy and JUnit 5, from Debian's packages.
fn example_with_modules(root: &Path) -> io::Result<()> {
    copy_sources(&Path::new(env!("CARGO_MANIFEST_DIR")).join("../../examples/modules"), root)
}

fn copy_sources(from: &Path, to: &Path) -> io::Result<()> {
    if from.is_file() {
        return write(to, &fs::read_to_string(from)?);
    }
    for entry in fs::read_dir(from)? {
        let name = entry?.file_name();
        if name != "build" {
            copy_sources(&from.join(&name), &to.join(&name))?;
        }
    }
    Ok(())
}

fn greeting(root: &Path) -> io::Result<()> {
    buildfile(root, "<target name='all'><echo>Java ${java.version}</echo></target>")
}

/// 2,000 targets that each call a macro, then 100 child builds.
fn logic(root: &Path) -> io::Result<()> {
    let mut xml = String::from(
        "<macrodef name='note'><attribute name='key'/><sequential><local name='text'/>\
         <property name='text' value='@{key} in ${basedir}'/>\
         <condition property='seen.@{key}'><isset property='text'/></condition>\
         </sequential></macrodef>\n<target name='t0'><echo>${call}</echo></target>\n",
    );
    for n in 1..=2000 {
        xml += &format!(
            "<target name='t{n}' depends='t{},t{}'><note key='k{n}'/></target>\n",
            n - 1,
            n / 2
        );
    }
    xml += "<target name='all' depends='t2000'>";
    xml.extend(
        (0..100)
            .map(|n| format!("<antcall target='t0'><param name='call' value='{n}'/></antcall>")),
    );
    buildfile(root, &(xml + "</target>"))
}

/// 10,000 text files of up to 10 KiB, in 250 directories.
fn tree(root: &Path) -> io::Result<()> {
    let mut state = 1_u64;
    let mut below = |limit: u64| {
        state = state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1);
        (state >> 33) % limit
    };
    for n in 0..10_000 {
        let text: String = (0..below(1400)).map(|_| format!("{:x} ", below(2000) * 7919)).collect();
        write(&root.join(format!("src/d{}/e{}/f{n}.txt", n % 10, n % 250)), &text)?;
    }
    buildfile(
        root,
        "<target name='copy'><copy todir='out'><fileset dir='src' includes='**/*.txt'/></copy></target>\
         <target name='zip'><zip destfile='out.zip' basedir='src'/></target>",
    )
}

/// Five Java modules of 70 classes, each compiled against the jar of the one before.
fn modules(root: &Path) -> io::Result<()> {
    let mut xml = String::new();
    for module in 0..5_u32 {
        let before = module.checked_sub(1);
        for class in 0..70 {
            let start =
                before.map_or("\"\"".to_owned(), |it| format!("m{it}.C{class}.join0(words)"));
            let method = |n| {
                format!(
                    "  public static String join{n}(List<String> words) {{\n    \
                     return words.stream().filter(word -> word.length() > {n}).map(String::trim)\n      \
                     .sorted(Comparator.reverseOrder()).reduce({start}, (all, word) -> all + word);\n  }}\n"
                )
            };
            let methods: String = (0..5).map(method).collect();
            let source = format!(
                "package m{module};\nimport java.util.*;\npublic class C{class} {{\n{methods}}}\n"
            );
            write(&root.join(format!("m{module}/m{module}/C{class}.java")), &source)?;
        }
        let (depends, jar) =
            before.map(|it| (format!("m{it}"), format!("out/m{it}.jar"))).unwrap_or_default();
        xml += &format!(
            "<target name='m{module}' depends='{depends}'><mkdir dir='out/m{module}'/>\
             <javac srcdir='m{module}' destdir='out/m{module}' classpath='{jar}' includeantruntime='false'/>\
             <jar destfile='out/m{module}.jar' basedir='out/m{module}'/></target>\n"
        );
    }
    buildfile(root, &xml)
}
