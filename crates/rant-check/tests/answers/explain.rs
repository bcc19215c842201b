use rant_check::Setter;

use crate::{Project, inquiry};

#[test]
fn only_tasks_that_could_set_a_property_are_doubts_and_each_only_once() {
    let project = Project::new(
        "<mkdir dir='out'/><property file='out/none.properties'/><xslt in='a' out='b' style='c'/>
         <target name='one'/>
         <target name='all'><antcall target='one'/><antcall target='one'/></target>",
    );
    let explanation = inquiry().explain(&project.file(), &[], "unset");
    assert_eq!(explanation.doubts.iter().map(|it| &it.task).collect::<Vec<_>>(), ["xslt"]);
}

#[test]
fn a_loaded_value_has_its_line_whatever_loads_it() {
    let project = Project::new(
        "<presetdef name='settings'><loadproperties prefix='own'/></presetdef>
         <settings srcfile='given.txt'/><target name='all'/>",
    )
    .with("given.txt", "first=1\nsecond=2\n");
    let explanation = inquiry().explain(&project.file(), &[], "own.second");
    assert!(
        matches!(&explanation.attempts[0].setter, Setter::File(file, 2, _) if file.ends_with("given.txt"))
    );
}
