//! `<mklink>`: makes a link with the `mklink` command of Windows.

use std::path::PathBuf;

use rant_engine::{At, Choice, Context, Effects, Element, Error, Result, Task, bail, paths};
use rant_types::conditions::is_family;
use rant_types::process::{Execution, Streams};

use super::removal::remove;

/// Makes a symbolic link, a hard link or a junction. It works only on Windows.
#[derive(Element)]
pub(super) struct MkLink {
    /// The link.
    link: Option<PathBuf>,
    /// The kind of link. With `targetfile`, it is by default a symbolic link that suits the target.
    link_type: Option<Kind>,
    /// What the link points to.
    target_file: Option<PathBuf>,
    /// What the link points to, as text that is not resolved, in place of `targetfile`.
    target_text: Option<String>,
    /// Whether the link replaces a file of its name.
    overwrite: bool,
}

#[derive(Choice, Clone, Copy)]
enum Kind {
    #[element(name = "file-symlink")]
    FileSymlink,
    #[element(name = "dir-symlink")]
    DirSymlink,
    Hardlink,
    Junction,
}

impl Task for MkLink {
    fn effects(&self, _: &Context) -> Effects {
        Effects::none().runs_tool("cmd").writes(&self.link)
    }

    fn run(&self, build: &Context) -> Result<()> {
        if !is_family("windows")? {
            let help = "use <symlink> on other systems".to_owned();
            return Err(Error::new("this task only works on Windows").with_help(help));
        }
        let Some(link) = &self.link else { bail!("The link attribute is required") };
        let (option, target) = self.option_and_target()?;
        if link.symlink_metadata().is_ok() {
            if !self.overwrite {
                bail!("{} exists, and overwrite is not set", link.display());
            }
            remove(link, build).at(link)?;
        }
        let command = Execution::new("cmd").args(["/c", "mklink"]).args(option);
        let command = command.args([paths::to_text(link).into_owned(), target]);
        match command.run(Streams::logged(build), build)?.code {
            0 => Ok(()),
            status => bail!("mklink returned: {status}"),
        }
    }
}

impl MkLink {
    /// The option of `mklink` that chooses the kind of link, and the link's target.
    fn option_and_target(&self) -> Result<(Option<&'static str>, String)> {
        let (kind, target) = match (&self.target_file, &self.target_text, self.link_type) {
            (Some(file), None, kind) => {
                let suited = if file.is_dir() { Kind::DirSymlink } else { Kind::FileSymlink };
                (kind.unwrap_or(suited), paths::to_text(file).into_owned())
            }
            (None, Some(text), Some(kind)) => (kind, text.clone()),
            (None, Some(_), None) => bail!("The linktype attribute is required with targettext"),
            _ => bail!("Exactly one of targetfile and targettext is required"),
        };
        let option = match kind {
            Kind::FileSymlink => None,
            Kind::DirSymlink => Some("/d"),
            Kind::Hardlink => Some("/h"),
            Kind::Junction => Some("/j"),
        };
        Ok((option, target))
    }
}
