use rant_engine::Effect;

use crate::{Project, doubts};

fn failure(tasks: &str) -> Option<String> {
    let plan = Project::new(&format!("<target name='all'>{tasks}</target>")).dry_run();
    plan.failure.map(|error| error.message().to_owned())
}

#[test]
fn what_any_task_writes_is_in_doubt() {
    let plan = Project::new(
        "<target name='pack'><war warfile='x.war' needxmlfile='false'/>
           <available file='x.war' property='packed'/><available file='other' property='other'/></target>
         <target name='all' depends='pack' if='packed'/>",
    )
    .dry_run();
    assert_eq!(doubts(&plan), ["available <- war", "all <- war"]);
}

#[test]
fn a_new_folder_holds_no_file() {
    let plan = Project::new(
        "<target name='all'><mkdir dir='out'/><property file='out/x.properties'/>
           <echo>${x}</echo><available file='out' property='made'/></target>",
    )
    .dry_run();
    assert_eq!(doubts(&plan), ["available <- mkdir"]);
}

#[test]
fn a_doubtful_gate_concerns_only_its_own_task() {
    let plan = Project::new(
        "<exec executable='x' outputproperty='out'/><property name='out' value='default'/>
         <target name='all'><echo if:set='out'/><fail>certain</fail></target>",
    )
    .dry_run();
    assert_eq!(doubts(&plan), ["echo <- exec"]);
    assert_eq!(plan.failure.unwrap().message(), "certain");
}

#[test]
fn needing_what_a_withheld_task_makes_is_no_failure() {
    for tasks in [
        "<javac srcdir='.' destdir='classes'/><taskdef name='own' classname='Own' classpath='classes'/><own/>",
        "<manifest file='made.mf'/><jar destfile='a.jar' manifest='made.mf'/>",
        "<exec executable='x'/><length property='n' file='build.xml'/><fail unless='${n}'/>",
        "<unzip src='a.zip' dest='sub'/><ant dir='sub'/>",
        "<mkdir dir='lib'/><pathconvert property='jars'><fileset dir='lib'/></pathconvert>",
        "<xslt in='a' out='b' style='c'/><pathconvert property='jars' refid='made.by.java'/>",
        "<exec executable='x' outputproperty='n'/><sleep seconds='${n}'/>",
        "<exec executable='x'/><loadfile property='p' srcfile='made'/><fail unless='p'/>",
    ] {
        assert_eq!(failure(tasks), None, "{tasks}");
    }
}

#[test]
fn what_a_skipped_target_might_set_is_in_doubt() {
    let plan = Project::new(
        "<touch file='flag'/><available file='flag' property='flag'/>
         <target name='set' if='flag'><sequential><basename file='.' property='name'/></sequential>
           <macrodef name='own'><sequential/></macrodef></target>
         <target name='all' depends='set'><fail unless='name'/><own/></target>",
    )
    .dry_run();
    assert!(plan.failure.is_none());
    assert_eq!(doubts(&plan).last().unwrap(), "fail <- touch");
}

#[test]
fn a_failure_that_no_withheld_task_explains_is_certain() {
    for (tasks, message) in [
        ("<mkdir dir='out'/><loadfile property='p' srcfile='gone'/>", "doesn't exist"),
        ("<touch file='a'/><pathconvert property='p' refid='gone'/>", "Reference gone not found."),
        ("<exec executable='x'/><copy todri='out'/>", "todri"),
        ("<touch file='a'/><ehco/>", "ehco"),
    ] {
        assert!(failure(tasks).is_some_and(|it| it.contains(message)), "{tasks}");
    }
}

#[test]
fn many_calls_under_a_long_top_level_are_followed_to_the_end() {
    let properties: String =
        (0..2_000).map(|it| format!("<property name='p{it}' value=''/>")).collect();
    let calls = "<antcall target='one'/>".repeat(101);
    let targets = format!("<target name='one'/><target name='all'>{calls}</target>");
    let plan = Project::new(&(properties + &targets)).dry_run();
    assert!(plan.failure.is_none() && !plan.is_cut_short);
    assert_eq!(plan.steps.len(), 2_000 + 1 + 2 * 101);
}

#[test]
fn an_endless_build_is_cut_short_and_not_failed() {
    let macro_of = |level: usize| {
        let calls = format!("<m{}/>", level + 1).repeat(2);
        format!("<macrodef name='m{level}'><sequential>{calls}</sequential></macrodef>")
    };
    let macros: String = (0..40).map(macro_of).collect();
    let last = "<macrodef name='m40'><sequential/></macrodef><target name='all'><m0/></target>";
    let plan = Project::new(&(macros + last)).dry_run();
    assert!(plan.failure.is_none() && plan.is_cut_short);
}

#[test]
fn each_step_has_its_effects() {
    let project = Project::new(
        "<fileset id='texts' dir='src'/>
         <target name='all'><copy todir='out'><fileset refid='texts'/></copy></target>",
    );
    let path = |name| project.0.path().join(name);
    let effects = project.dry_run().steps.pop().unwrap().effects;
    assert_eq!(effects, [Effect::Writes(path("out")), Effect::Reads(path("src"))]);
}
