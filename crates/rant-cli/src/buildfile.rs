//! Finds the buildfile that the command line means.

use std::env;
use std::path::{self, Path, PathBuf};

use rant_engine::{At, Error, Level, Result, paths};

use crate::args::BuildArgs;

const DEFAULT_NAME: &str = "build.xml";

/// The buildfile's absolute path. `say` hears what Ant prints on the way.
pub(crate) fn locate(args: &BuildArgs, say: &dyn Fn(Level, &str)) -> Result<PathBuf> {
    let given = match (&args.file, &args.find) {
        (Some(file), _) => file.clone(),
        (None, Some(name)) => search_upwards(name, say)?,
        (None, None) => {
            say(Level::Verbose, "Trying the default build file: build.xml");
            DEFAULT_NAME.into()
        }
    };
    let file = if given.is_dir() { given.join(DEFAULT_NAME) } else { given.clone() };
    if file.exists() {
        return Ok(paths::normalize(&path::absolute(&file).at(&file)?));
    }
    let name = given.display();
    if given.is_dir() {
        say(Level::Error, &format!("What? Buildfile: {name} is a dir!"));
    } else {
        say(Level::Error, &format!("Buildfile: {name} does not exist!"));
    }
    let help = search_upwards(&file, &|_, _| ())
        .map(|above| format!("there is {}; `rant -f FILE` or `rant -s` uses it", above.display()));
    Err(Error::new("Build failed").with_help(help.ok()))
}

fn search_upwards(name: &Path, say: &dyn Fn(Level, &str)) -> Result<PathBuf> {
    say(Level::Info, &format!("Searching for {} ...", name.display()));
    let start = env::current_dir().at(".")?;
    for folder in start.ancestors() {
        if folder != start {
            say(Level::Verbose, &format!("Searching in {}", folder.display()));
        }
        if folder.join(name).exists() {
            return Ok(folder.join(name));
        }
    }
    Err(Error::new("Could not locate a build file!"))
}
