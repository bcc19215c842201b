//! `--compare`: builds a copy of the project with Ant and another with rant, and shows what differs.

mod contents;
mod copy;
mod differences;
mod runners;

use std::path::{Path, PathBuf};
use std::process::{Command, Output, Stdio};
use std::time::{Duration, Instant};
use std::{env, fs, path};

use rant_engine::{At, Result, bail, paths};

use self::differences::Difference;
use crate::args::Args;
use crate::buildfile;
use crate::console::{Console, Stream};

/// How many differences are shown with their lines.
const SHOWN: usize = 10;

/// One of the two builds.
struct Run {
    output: Output,
    time: Duration,
    /// Where its files are now.
    folder: PathBuf,
}

/// The exit status is 0 if nothing differs.
pub(crate) fn run(args: &Args, console: &Console) -> Result<i32> {
    let file = buildfile::locate(&args.build, &|_, _| ())?;
    let project = project_folder(args, &file)?;
    let scratch = tempfile::TempDir::with_prefix("rant-compare-").at(env::temp_dir())?;
    let root = rant_platform::files::real_path(scratch.path())
        .map(|it| paths::normalize(&it))
        .at(scratch.path())?;
    // Both build at one path, since logs and outputs may hold it.
    let place = root.join("build").join(project.file_name().unwrap_or("project".as_ref()));
    let moved =
        |path: &Path| path.strip_prefix(&project).map_or(path.to_owned(), |it| place.join(it));
    let [ant, rant] = runners::commands(&moved(&file), &moved(&env::current_dir().at(".")?))?;

    console.remark(format_args!(
        "the build runs twice, with Ant and with rant, each in a copy of {}; what it does outside that folder happens twice",
        project.display()
    ));
    console.flush();
    let ant = build(ant, &project, &place, root.join("ant"))?;
    let rant = build(rant, &project, &place, root.join("rant"))?;

    let mut all = differences::of_outputs(&ant.output, &rant.output);
    all.append(&mut differences::of_folders(&ant.folder, &rant.folder)?);
    report(&all, &ant, &rant, console);
    if !ant.output.status.success() {
        let log = String::from_utf8_lossy(&ant.output.stderr);
        let message = log.lines().skip_while(|it| *it != "BUILD FAILED").nth(1).unwrap_or_default();
        let message = message.replace(&*paths::to_text(&place), &paths::to_text(&project));
        console.remark(format_args!("Ant has failed, so little may have been compared: {message}"));
        console.remark("if the build needs files above that folder, give --compare=DIR");
    }
    if !all.is_empty() {
        for (name, run) in [("ant.log", &ant), ("rant.log", &rant)] {
            fs::write(root.join(name), [&run.output.stdout[..], &run.output.stderr].concat())
                .at(&root)?;
        }
        console.remark(format_args!("both results are kept in {}", scratch.keep().display()));
    }
    Ok(i32::from(!all.is_empty()))
}

/// The folder that is copied: the given one, or else the outer of the buildfile's and its `basedir`.
fn project_folder(args: &Args, file: &Path) -> Result<PathBuf> {
    let beside = file.parent().unwrap_or(file);
    let folder = match args.build.compare.as_ref().and_then(Option::as_ref) {
        Some(given) => paths::normalize(&path::absolute(given).at(given)?),
        None => {
            let document = rant_xml::parse_file(file).ok();
            let base =
                document.and_then(|it| Some(paths::resolve(beside, it.root.attribute("basedir")?)));
            base.filter(|it| beside.starts_with(it)).unwrap_or_else(|| beside.to_owned())
        }
    };
    if !file.starts_with(&folder) {
        bail!("--compare={} does not hold the buildfile {}", folder.display(), file.display());
    }
    Ok(folder)
}

fn build(mut command: Command, project: &Path, place: &Path, folder: PathBuf) -> Result<Run> {
    copy::tree(project, place)?;
    let started = Instant::now();
    let output = command.stdin(Stdio::null()).output().at(command.get_program())?;
    let time = started.elapsed();
    fs::rename(place, &folder).at(place)?;
    Ok(Run { output, time, folder })
}

fn report(all: &[Difference], ant: &Run, rant: &Run, console: &Console) {
    let say = |text: &str| console.line(Stream::Out, text);
    for (number, Difference { subject, lines }) in all.iter().enumerate() {
        say(subject);
        lines.iter().filter(|_| number < SHOWN).for_each(|line| say(&format!("    {line}")));
    }
    let verdict = match all.len() {
        0 => "same".to_owned(),
        1 => "1 difference (- Ant, + rant)".to_owned(),
        count => format!("{count} differences (- Ant, + rant)"),
    };
    let [ant, rant] = [ant, rant].map(|it| it.time.as_secs_f64());
    say(&format!("{verdict}: Ant took {ant:.2} s, and rant {rant:.2} s"));
}
