//! Finds the buildfile that the command line means.

use std::path::{self, Path, PathBuf};

use rant_engine::{At, Error, Result, paths};

use crate::args::Args;
use crate::console::{Console, Stream};

const DEFAULT_NAME: &str = "build.xml";

/// The buildfile's absolute path.
pub(crate) fn locate(args: &Args, console: &Console) -> Result<PathBuf> {
    let given = args.file.as_deref().unwrap_or(Path::new(DEFAULT_NAME));
    let file = if given.is_dir() { given.join(DEFAULT_NAME) } else { given.to_owned() };
    if !file.exists() {
        let name = given.display();
        let complaint = match given.is_dir() {
            true => format!("What? Buildfile: {name} is a dir!"),
            false => format!("Buildfile: {name} does not exist!"),
        };
        console.line(Stream::Out, complaint);
        return Err(Error::new("Build failed"));
    }
    Ok(paths::normalize(&path::absolute(&file).at(&file)?))
}
