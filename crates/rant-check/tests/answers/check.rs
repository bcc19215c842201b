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
