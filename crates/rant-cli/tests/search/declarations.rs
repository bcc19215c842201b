//! Writes each native element in odd forms, and demands that rant accepts all that Ant accepts.
//!
//! Each form is a child build with a folder of its own. An empty `dir` or `file` names the base
//! directory, which a task may then delete or write beside. So the base directory lies one level
//! down in that folder, and holds none of the build's own files.

mod documented;
mod forms;
mod places;
mod samples;

use std::collections::BTreeMap;

use self::forms::{Form, Kind};
use crate::Extent;
use crate::beside_ant::Build;

const FORMS_IN_A_BUILD: usize = 600;
const FORMS_IN_A_QUICK_RUN: usize = 120;

/// The files that each form finds in its base directory.
const GIVEN: [(&str, &str); 2] = [("a.txt", "a=b\n"), ("d/a.txt", "a=b\n")];

/// What a form needs made first, by a word that shows the need.
const PREPARATIONS: [(&str, &str); 9] = [
    ("a.zip", r#"<zip destfile="a.zip" basedir="d"/>"#),
    ("a.tar", r#"<tar destfile="a.tar" basedir="d"/>"#),
    ("a.gz", r#"<gzip destfile="a.gz" src="a.txt"/>"#),
    ("a.bz2", r#"<bzip2 destfile="a.bz2" src="a.txt"/>"#),
    ("a.mf", r#"<manifest file="a.mf"/>"#),
    ("a.xml", r#"<echo file="a.xml" message="&lt;project>&lt;target name='t'/>&lt;/project>"/>"#),
    ("a.path", r#"<path id="a.path" location="d"/>"#),
    ("a.resource", r#"<file id="a.resource" file="a.txt"/>"#),
    ("a.url", r#"<makeurl property="a.url" file="a.txt"/>"#),
];

pub(crate) fn builds(extent: Extent) -> Vec<Build> {
    let mut registry = rant_tasks::registry();
    rant_bridge::register(&mut registry);
    let places = places::all(&registry);
    if extent == Extent::Quick {
        let quick = || places.iter().filter(|place| !place.sample.is_slow);
        let mut random = fastrand::Rng::with_seed(1);
        let mut choose = |kind| {
            let all = quick().flat_map(|place| forms::of(place, kind));
            random.choose_multiple(all, FORMS_IN_A_QUICK_RUN / Kind::ALL.len())
        };
        let forms: Vec<_> = Kind::ALL.into_iter().flat_map(&mut choose).collect();
        return vec![build("declarations/sample".to_owned(), &forms)];
    }
    let mut builds = Vec::new();
    for kind in Kind::ALL {
        let forms: Vec<_> = places.iter().flat_map(|place| forms::of(place, kind)).collect();
        for (number, forms) in forms.chunks(FORMS_IN_A_BUILD).enumerate() {
            builds.push(build(format!("declarations/{kind:?}/{number}").to_lowercase(), forms));
        }
    }
    builds
}

fn build(name: String, forms: &[Form]) -> Build {
    let mut build = Build::new(name);
    let mut calls = String::new();
    for (number, form) in forms.iter().enumerate() {
        build.add_file(&format!("{number}/form.xml"), buildfile(form));
        for (name, content) in GIVEN {
            build.add_file(&format!("{number}/base/{name}"), content);
        }
        calls += &format!(
            r#"<echo taskname="form"><![CDATA[{number}: {}]]></echo>
            <parallel timeout="60000">
              <subant buildpath="{number}/form.xml" target="form" failonerror="false"/>
            </parallel>
            <defaultexcludes default="true"/>
            "#,
            form.label.replace('$', "$$"),
        );
    }
    let end = r#"<echo taskname="form">end: all were tried</echo>"#;
    build.add_file("build.xml", format!("<project>\n{calls}{end}\n</project>\n"));
    build.differences = refused_by_rant_alone;
    build
}

fn buildfile(form: &Form) -> String {
    let needed = PREPARATIONS.iter().filter(|(word, _)| form.xml.contains(word));
    let tasks = needed.map(|(_, task)| *task).collect::<String>() + &form.xml;
    let (top_level, in_target) = if form.is_top_level { (&*tasks, "") } else { ("", &*tasks) };
    format!(
        r#"<project name="form" basedir="base" xmlns:ac="antlib:net.sf.antcontrib">
  <target name="t"/>
  <extension-point name="point"/>
  {top_level}
  <target name="form">
    {in_target}
    <echo taskname="accepted" message="${{result}}"/>
  </target>
</project>
"#
    )
}

/// The forms that Ant accepts, and that rant refuses or gives another result for.
fn refused_by_rant_alone(ant: &str, rant: &str) -> String {
    let (ant, rant) = (outcomes(ant), outcomes(rant));
    if !ant.keys().any(|form| form.starts_with("end: ")) {
        return "Ant did not try all forms".to_owned();
    }
    let difference = |(form, of_ant): (&&str, &Outcome<'_>)| {
        let expected = of_ant.result.filter(|_| !documented::covers(form))?;
        let found = match rant.get(form) {
            Some(Outcome { result: Some(result), .. }) if *result == expected => return None,
            Some(of_rant) => of_rant.result.unwrap_or(of_rant.failure),
            None => "never got there",
        };
        Some(format!("{form}\n    ant:  {expected}\n    rant: {found}\n"))
    };
    ant.iter().filter_map(difference).collect()
}

#[derive(Default)]
struct Outcome<'a> {
    /// What an accepted form gave.
    result: Option<&'a str>,
    failure: &'a str,
}

fn outcomes(log: &str) -> BTreeMap<&str, Outcome<'_>> {
    let mut outcomes = BTreeMap::new();
    for part in log.split("[form] ").skip(1) {
        let mut lines = part.lines().map(str::trim);
        let outcome: &mut Outcome<'_> = outcomes.entry(lines.next().unwrap_or("")).or_default();
        for line in lines {
            if line.starts_with("[accepted]") {
                outcome.result = Some(line);
            } else if let Some(message) = line.strip_prefix("[subant] ") {
                outcome.failure = message;
            }
        }
    }
    outcomes
}
