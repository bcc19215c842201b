//! Builds that run programs, whose reads and writes rant cannot see.

use std::process::Command;
use std::{env, fs};

use crate::project::Project;

fn has(program: &str) -> bool {
    let has_it = Command::new(program).arg("-version").output().is_ok();
    assert!(has_it || env::var_os("CI").is_none(), "CI needs {program}");
    #[expect(clippy::print_stderr, reason = "a test says that it skipped")]
    if !has_it {
        eprintln!("skipped: there is no {program}");
    }
    has_it
}

fn output_of(program: &str, arguments: &[&str]) -> String {
    String::from_utf8(Command::new(program).args(arguments).output().unwrap().stdout).unwrap()
}

#[test]
fn a_program_that_always_changes_an_input_causes_no_loop() {
    let buildfile = r#"<project>
      <resourcecount><fileset dir="data"/></resourcecount>
      <exec executable="sh"><arg value="run.sh"/></exec>
    </project>"#;
    let script = "echo more >> data/log";
    let project =
        Project::watch(&[("build.xml", buildfile), ("run.sh", script), ("data/a", "")], &[]);
    assert!(project.rebuilds_for(&["data/log"]).contains("keeps changing data/log"));
    project.edit("data/a", "1");
    project.edit("run.sh", &format!("{script}\n"));
    assert_eq!(project.read("data/log").lines().count(), 4);
}

#[test]
fn a_save_while_a_program_runs_starts_another_build() {
    let buildfile = r#"<project>
      <copy file="in" tofile="out"/>
      <exec executable="sh"><arg line="-c 'test -e saved &amp;&amp; mv saved in; true'"/></exec>
    </project>"#;
    let project = Project::watch(&[("build.xml", buildfile), ("in", "0")], &[]);
    project.rebuilds_for(&[]);
    for text in ["first", "second", "third"] {
        project.write("saved", text);
        project.save("build.xml", &format!("{buildfile}<!-- {text} -->"));
        project.rebuilds_for(&["build.xml", "in"]);
    }
}

#[test]
fn a_link_counts_with_what_it_leads_to() {
    let project =
        Project::watch(&[("build.xml", crate::COPY), ("src/a.txt", ""), ("far/b", "1")], &[]);
    project.rebuilds_for(&[]);
    std::os::unix::fs::symlink("../far/b", project.path("src/b.txt")).unwrap();
    project.rebuilds_for(&["src/b.txt"]);
    project.save("far/b", "22");
    project.rebuilds_for(&["src/b.txt"]);
    assert_eq!(project.read("out/b.txt"), "22");
}

#[test]
fn the_file_set_of_a_java_task_counts() {
    if !has("javac") || !has("ant") {
        return;
    }
    let task = "public class Count extends org.apache.tools.ant.Task {
        public void setSrcdir(java.io.File dir) {}
        public void addConfigured(org.apache.tools.ant.types.FileSet set) { log(set.size() + \" files\"); }
    }";
    let buildfile = r#"<project>
      <javac srcdir="task" includeantruntime="true"/>
      <taskdef name="count" classname="Count" classpath="task"/>
      <count srcdir="more"><fileset dir="data" includes="*.txt"/></count>
    </project>"#;
    let files =
        [("build.xml", buildfile), ("task/Count.java", task), ("data/a.txt", ""), ("more/a", "")];
    let project = Project::watch(&files, &[]);
    project.rebuilds_for(&[]);
    project.write("data/b.md", "");
    assert!(project.edit("data/b.txt", "").contains("2 files"));
    project.edit("more/a", "1");
}

#[test]
fn one_compiler_serves_all_builds_and_ends_with_the_watch() {
    if !has("javac") {
        return;
    }
    let buildfile = r#"<project>
      <mkdir dir="classes"/>
      <javac srcdir="src" destdir="classes" includeantruntime="false">
        <classpath><fileset dir="." includes="lib/*.jar"/></classpath>
      </javac>
    </project>"#;
    let mut project =
        Project::watch(&[("build.xml", buildfile), ("src/A.java", "class A {}")], &[]);
    project.rebuilds_for(&[]);
    let rant = project.rant.id().to_string();
    // A JVM that makes the class-data archive may come and go beside it.
    let children = output_of("pgrep", &["-P", &rant]);

    project.write("src/notes.md", "");
    assert!(project.edit("src/A.java", "class A {").contains("BUILD FAILED"));
    assert!(project.edit("src/A.java", "class A { int marked; }").contains("Compiling 1 source"));
    assert!(
        fs::read(project.path("classes/A.class")).unwrap().windows(6).any(|it| it == b"marked")
    );
    let later = output_of("pgrep", &["-P", &rant]);
    assert!(!later.is_empty() && later.lines().all(|it| children.contains(it)), "{later}");
    project.edit("build.xml", &format!("{buildfile}\n"));
    project.edit("lib/new.jar", "");

    output_of("kill", &["-TERM", &rant]);
    project.rant.wait().unwrap();
    assert!(children.lines().all(|it| output_of("ps", &["-o", "pid=", "-p", it]).is_empty()));
}
