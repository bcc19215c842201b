//! `--watch`: builds, and builds again whenever something changes that the build read.

use std::env;
use std::path::{self, PathBuf};

use rant_engine::{Result, paths};
use rant_jvm::WarmCompiler;
use rant_watch::{Recorder, Watch};

use crate::args::Args;
use crate::console::Console;
use crate::session;
use crate::signals::Interrupts;

/// Ends only with an interrupt, or with an error that keeps it from watching.
pub(crate) fn run(args: &Args, console: &Console) -> Result<i32> {
    let (mut watch, compiler) = (Watch::new()?, WarmCompiler::on_demand());
    let warm = compiler.clone();
    let interrupts = Interrupts::watch(console, move || warm.stop());
    let mut is_first = true;
    let error = loop {
        let recorder = recorder(args);
        let prepare = |engine| recorder.install(engine).service(compiler.clone());
        let has_succeeded = match session::build_with(args, console, &interrupts, prepare) {
            Ok(status) => status == 0,
            // A wrong command line or a missing buildfile leaves nothing to watch.
            Err(error) if is_first => break error,
            Err(error) => {
                console.error(&error);
                false
            }
        };
        is_first = false;
        console.flush();
        match next_change(&mut watch, &recorder, has_succeeded, console) {
            Ok(changed) => console.remark(format_args!("{} changed", names(&changed))),
            Err(error) => break error,
        }
    };
    compiler.stop();
    Err(error)
}

/// A record that has the files which the command line names.
fn recorder(args: &Args) -> Recorder {
    let recorder = Recorder::default();
    let absolute = |file: &PathBuf| path::absolute(file).ok().map(|it| paths::normalize(&it));
    args.build.property_files.iter().filter_map(absolute).for_each(|it| recorder.add_input(&it));
    let logs = args.log.log_file.iter().chain(&args.log.trace);
    logs.filter_map(absolute).for_each(|it| recorder.add_output(&it));
    recorder
}

fn next_change(
    watch: &mut Watch,
    recorder: &Recorder,
    has_succeeded: bool,
    console: &Console,
) -> Result<Vec<PathBuf>> {
    let aftermath = watch.after_build(recorder, has_succeeded)?;
    if !aftermath.new_outputs.is_empty() {
        let outputs = names(&aftermath.new_outputs);
        console.remark(format_args!(
            "a program of the build keeps changing {outputs}; that starts no build"
        ));
    }
    if !aftermath.saved.is_empty() {
        return Ok(aftermath.saved);
    }
    console.remark("watching for changes; Ctrl-C ends");
    console.flush();
    watch.next_change()
}

/// The first of some files, from the working directory, and how many more there are.
fn names(files: &[PathBuf]) -> String {
    let here = env::current_dir().unwrap_or_default();
    let first = files.first().map(|it| it.strip_prefix(&here).unwrap_or(it).display().to_string());
    match (first.unwrap_or_default(), files.len()) {
        (first, ..=1) => first,
        (first, count) => format!("{first} and {} more", count - 1),
    }
}
