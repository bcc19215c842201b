//! What helps to install rant, or to see how it is installed.

mod complete;
mod diagnostics;
mod home;

use clap::CommandFactory;
use rant_engine::{ANT_VERSION_LINE, At, Result};

use crate::args::{Args, Shell};
use crate::cache;

/// Does what the command line asks for, and gives what to print. `None` if it asks for none of this.
pub(crate) fn perform(args: &Args) -> Result<Option<String>> {
    let setup = &args.setup;
    let text = match (setup.completions, &setup.make_home) {
        _ if setup.complete => complete::candidates(args),
        _ if setup.ant_version => ANT_VERSION_LINE.to_owned(),
        _ if setup.man => man_page()?,
        _ if setup.diagnostics => diagnostics::report(args)?,
        _ if args.cache.info => cache::info(&args.cache)?,
        _ if args.cache.clear => cache::clear()?,
        (Some(Shell::Bash), _) => include_str!("complete.bash").to_owned(),
        (Some(Shell::Zsh), _) => include_str!("complete.zsh").to_owned(),
        (Some(Shell::Fish), _) => include_str!("complete.fish").to_owned(),
        (None, Some(folder)) => home::make(folder)?,
        (None, None) => return Ok(None),
    };
    Ok(Some(text.trim_end().to_owned()))
}

fn man_page() -> Result<String> {
    let mut page = Vec::new();
    clap_mangen::Man::new(Args::command()).render(&mut page).at("the man page")?;
    Ok(String::from_utf8_lossy(&page).into_owned())
}
