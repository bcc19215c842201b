//! `--watch`, driven by its log. That a change starts no build shows in the cause of the next one.
#![allow(clippy::unwrap_used)]

#[cfg(unix)]
mod programs;
mod project;

use std::fs;

use crate::project::Project;

const COPY: &str = r#"<project>
  <copy todir="out"><fileset dir="src" includes="**/*.txt" excludes="skipped/"/></copy>
  <zip destfile="out.zip" basedir="out"/>
</project>"#;

#[test]
fn a_file_set_counts_with_its_patterns() {
    let project = Project::watch(&[("build.xml", COPY), ("src/a.txt", "1")], &[]);
    project.rebuilds_for(&[]);
    for ignored in ["src/a.md", "src/skipped/b.txt", "src/empty/c.md", "notes.txt"] {
        project.write(ignored, "");
    }
    for (name, text) in [("a.txt", "2"), ("a.txt", "3"), ("empty/d.txt", "4"), ("e/f/g.txt", "5")] {
        project.edit(&format!("src/{name}"), text);
        assert_eq!(project.read(&format!("out/{name}")), text);
    }
    fs::rename(project.path("src/e"), project.path("e")).unwrap();
    project.rebuilds_for(&["src/e/f/g.txt"]);
    project.edit("src/e/f/g.txt", "6");
    project.edit("src/e/f/g.txt", "7");
}

#[test]
fn buildfiles_and_property_files_count_even_if_missing() {
    let main = r#"<!DOCTYPE project [<!ENTITY part SYSTEM "part.xml">]><project>&part;
      <property file="conf/local.properties"/>
      <import file="optional.xml" optional="true"/>
      <ant dir="child"/>
      <echo>a=${a} b=${b}</echo>
    </project>"#;
    let files = [("build.xml", main), ("part.xml", ""), ("child/build.xml", "<project/>")];
    let project = Project::watch(&files, &["-propertyfile", "given.properties"]);
    project.rebuilds_for(&[]);
    project.write("child/unread.txt", "");
    assert!(project.edit("conf/local.properties", "a=1").contains("a=1 b=${b}"));
    assert!(project.edit("given.properties", "b=2").contains("a=1 b=2"));
    assert!(project.edit("part.xml", "<echo>entity</echo>").contains("entity"));
    for name in ["optional.xml", "child/build.xml"] {
        assert!(project.edit(name, "<project><echo>new</echo></project>").contains("new"));
    }
}

#[test]
fn a_failure_keeps_watching_all_that_was_read_before() {
    let project = Project::watch(&[("build.xml", "<project"), ("src/a.txt", "1")], &[]);
    assert!(project.rebuilds_for(&[]).contains("BUILD FAILED"));
    assert!(project.edit("build.xml", COPY).contains("BUILD SUCCESSFUL"));
    assert!(project.edit("build.xml", "<project><fail/></project>").contains("BUILD FAILED"));
    project.edit("src/a.txt", "2");
    fs::remove_file(project.path("build.xml")).unwrap();
    assert!(project.rebuilds_for(&["build.xml"]).contains("does not exist"));
    project.edit("build.xml", COPY);
    assert_eq!(project.read("out/a.txt"), "2");
}

#[test]
fn a_save_during_the_build_starts_another() {
    let buildfile = COPY.replace("<zip", "<echo>copied</echo><input/><zip");
    let mut project = Project::watch(&[("build.xml", &buildfile), ("src/a.txt", "0")], &[]);
    for (name, text) in [("a.txt", "1"), ("a.txt", "2"), ("a.txt", "3"), ("new/b.txt", "4")] {
        project.log_until("[echo] copied");
        project.save(&format!("src/{name}"), text);
        project.answer();
        project.log_until(&format!("rant: src/{name} changed"));
    }
    project.answer();
    project.rebuilds_for(&[]);
    assert_eq!([project.read("out/a.txt"), project.read("out/new/b.txt")], ["3", "4"]);
}

#[test]
fn what_the_build_writes_among_its_inputs_starts_no_build() {
    let buildfile = r#"<project>
      <record name="record.log"/>
      <resourcecount><fileset dir="."/></resourcecount>
      <delete dir="out"/>
      <mkdir dir="out/empty"/>
      <replaceregexp file="a.txt" match="$" replace="+"/>
      <copy file="a.txt" todir="out/deep"/>
      <buildnumber/>
    </project>"#;
    let project =
        Project::watch(&[("build.xml", buildfile), ("a.txt", "1")], &["--trace", "trace"]);
    project.rebuilds_for(&[]);
    project.write(".a.txt.swp", "");
    project.edit("a.txt", "2");
    project.edit("a.txt", "3");
    assert_eq!(project.read("out/deep/a.txt"), "3+");
}
