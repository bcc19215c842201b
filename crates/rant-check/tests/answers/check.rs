use std::path::Path;

use rant_check::Finding;

use crate::{Project, inquiry};

fn findings(project: &Project) -> Vec<String> {
    let text = |Finding { severity, fault, .. }: &Finding| {
        let at = fault.location().or(fault.pointer()).expect("a place");
        let file =
            Path::new(at.file()).strip_prefix(project.0.path()).expect("a buildfile").display();
        format!("{file}:{} {severity:?}: {}", at.line(), fault.message().trim_end())
    };
    inquiry().check(&project.file()).findings.iter().map(text).collect()
}

#[test]
fn called_buildfiles_are_checked_with_what_they_inherit() {
    let project = Project::new(
        "<target name='all'/>
         <target name='never'><property name='sub' location='a'/><path id='shared'/>
           <macrodef name='inherited'><sequential/></macrodef>
           <ant dir='${sub}' inheritrefs='true'/><subant target='all'><dirset dir='.' includes='b'/></subant>
           <ant dir='a' target='gone'/></target>",
    )
    .with_buildfile("a/build.xml", "<target name='all'><inherited/><pathconvert refid='shared'/><mkdir/></target>")
    .with_buildfile("b/build.xml", "<target name='all'><ant dir='..'/><echo mesage=''/></target>");
    assert_eq!(
        findings(&project),
        [
            "a/build.xml:2 Error: <mkdir> needs the \"dir\" attribute",
            "b/build.xml:2 Error: echo doesn't support the \"mesage\" attribute",
            "build.xml:6 Error: Target \"gone\" does not exist in the project \"null\".",
        ]
    );
}

#[test]
fn what_could_not_be_looked_into_is_named() {
    let project = Project::new("<target name='all'><xslt/><ant dir='${given}'/></target>");
    let report = inquiry().check(&project.file());
    assert!(report.findings.is_empty());
    assert_eq!(Vec::from_iter(report.unchecked), ["ant", "xslt"]);
}

#[test]
fn a_buildfile_that_is_not_there_yet_is_a_note() {
    let project = Project::new("<target name='all'><ant antfile='made.xml'/></target>");
    assert!(findings(&project)[0].starts_with("build.xml:2 Note: <ant> could not be followed"));
}

#[test]
fn a_target_may_call_its_own_buildfile() {
    let project = Project::new(
        "<target name='init'><macrodef name='m'><sequential><ant target='a'/></sequential></macrodef></target>
         <target name='a' depends='init'/><target name='all'><ant target='a'/></target>
         <target name='b'><ant target='gone'/></target>",
    );
    assert_eq!(
        findings(&project),
        ["build.xml:4 Error: Target \"gone\" does not exist in the project \"null\"."]
    );
}

#[test]
fn the_tasks_of_netbeans_are_notes() {
    let project = Project::new(
        "<macrodef name='deploy'><sequential/></macrodef>
         <target name='all'><nbdeploy/><nbjpdastart/><startprofiler/>
           <antcal/><unheard/></target>",
    );
    let note = |name| {
        format!(
            "build.xml:3 Note: <{name}> could not be checked: NetBeans may define it, when it runs the build itself"
        )
    };
    let error = |name| format!("build.xml:4 Error: Problem: failed to create task or type {name}");
    assert_eq!(
        findings(&project),
        [
            note("nbdeploy"),
            note("nbjpdastart"),
            note("startprofiler"),
            error("antcal"),
            error("unheard")
        ]
    );
}

#[test]
fn beside_a_missing_library_only_a_single_slip_is_a_warning() {
    let project = Project::new(
        "<taskdef resource='gone.tasks'/><target name='all'><jasper/><ecko/></target>",
    );
    assert_eq!(
        findings(&project),
        [
            "build.xml:2 Note: <jasper> could not be checked: a library that could not be read may define it",
            "build.xml:2 Warning: Problem: failed to create task or type ecko"
        ]
    );
}

#[test]
fn a_property_that_is_not_closed_is_an_error() {
    let project = Project::new(
        "<macrodef name='m'><attribute name='a'/><sequential/></macrodef>
         <target name='all'><echo message='${a} $${b'/><echo message='${a}${b'/><m a='${c'/></target>",
    );
    assert_eq!(
        findings(&project),
        ["${b", "${c"].map(|it| format!("build.xml:3 Error: Syntax error in property: {it}"))
    );
}

#[test]
fn a_misspelt_attribute_of_a_target_hides_no_other_fault() {
    let project =
        Project::new("<target name='all' depend='b'/>\n<target name='b'><mkdir/></target>");
    assert_eq!(
        findings(&project),
        [
            "build.xml:2 Error: Unexpected attribute \"depend\"",
            "build.xml:3 Error: <mkdir> needs the \"dir\" attribute"
        ]
    );
}

/// Following the chain anew for each link would take minutes.
#[test]
fn a_long_chain_of_presets_leads_to_its_task() {
    let link = |it: usize| format!("<presetdef name='p{}'><p{it}/></presetdef>", it + 1);
    let chain: String = (0..20_000).map(link).collect();
    let first = "<presetdef name='p0'><mkdir dir='out'/></presetdef>";
    let project =
        Project::new(&format!("{first}{chain}<target name='all'><p20000 dri=''/></target>"));
    assert_eq!(
        findings(&project),
        ["build.xml:2 Error: p20000 doesn't support the \"dri\" attribute"]
    );
}
