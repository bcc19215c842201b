//! What tasks do in a read-only build, where no supervisor withholds them.
#![allow(clippy::unwrap_used)]

use std::fs;

use rant_engine::{Context, Engine, Result};

/// Runs `tasks` beside `Old.java`, and checks that the files stay as they were.
fn run(tasks: &str) -> Result<Context> {
    let dir = tempfile::tempdir().unwrap();
    let (file, source) = (dir.path().join("build.xml"), dir.path().join("Old.java"));
    let tasks = tasks.replace("DIR", dir.path().to_str().unwrap());
    let project = format!("<project xmlns:ac='antlib:net.sf.antcontrib'>{tasks}</project>");
    fs::write(&file, project).unwrap();
    fs::write(&source, "class Old {}").unwrap();

    let build = Engine::new(rant_tasks::registry()).read_only(true).start();
    let outcome = build.load(&file);
    assert_eq!(fs::read_dir(dir.path()).unwrap().count(), 2, "{tasks}");
    assert_eq!(fs::read_to_string(source).unwrap(), "class Old {}", "{tasks}");
    outcome.map(|()| build)
}

#[test]
fn programs_and_changes_are_refused() {
    for (task, effect) in [
        (
            "<exec executable='touch' failifexecutionfails='no'><arg value='a'/></exec>",
            "runs touch",
        ),
        ("<exec executable='touch' spawn='yes'><arg value='a'/></exec>", "runs touch"),
        ("<javac srcdir='.'/>", "runs javac"),
        ("<javac srcdir='.' fork='yes' executable='other'/>", "runs other"),
        ("<echo file='Old.java' force='yes'/>", ""),
        ("<record name='DIR/Old.java'/>", "writes"),
        (
            "<ac:outofdate force='yes'><sourcefiles path='build.xml'/>\
             <targetfiles path='Old.java'/><deletetargets/></ac:outofdate>",
            "removes",
        ),
    ] {
        let error = run(task).err().unwrap();
        let said = format!("{} {}", error.message(), error.help().unwrap_or_default());
        assert!(said.contains(&format!("this run changes nothing: {effect}")), "{task}: {said}");
    }
}

#[test]
fn parallel_tasks_take_turns() {
    let add = |word| format!("<ac:var name='order' value='${{order}}{word}'/>");
    let late = |word| format!("<sequential><sleep milliseconds='30'/>{}</sequential>", add(word));
    let (daemon, first, second) = (late("a"), late("b"), add("c"));
    let build = run(&format!(
        "<ac:var name='order'/><parallel>{first}{second}<daemons>{daemon}</daemons></parallel>\
         <ac:for list='30,0' param='n' parallel='yes'>\
         <sequential><sleep milliseconds='@{{n}}'/>{}</sequential></ac:for>",
        add(" @{n}")
    ));
    assert_eq!(&*build.unwrap().property("order").unwrap().unwrap(), "abc 30 0");
}
