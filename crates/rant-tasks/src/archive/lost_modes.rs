//! Warns of programs that would no longer be executable once they are unpacked.

use std::path::Path;

use rant_engine::{Error, Result};
use rant_platform::access::permissions;
use rant_types::archive::Contents;
use rant_types::resource::Resource;

use crate::wording::counted;

/// Many a jar or text file is executable by accident, so of those with an extension only these count.
const PROGRAM_EXTENSIONS: [&str; 11] =
    ["bash", "bin", "cgi", "command", "ksh", "pl", "py", "rb", "run", "sh", "zsh"];

fn is_named_as_program(file: &Resource) -> bool {
    let extension = Path::new(file.name()).extension();
    extension.is_none_or(|own| PROGRAM_EXTENSIONS.iter().any(|known| own == *known))
}

/// At most one warning. A source that cannot be listed yet gives none.
pub(super) fn lost_modes(sources: impl Iterator<Item = Result<Contents>>) -> Vec<Error> {
    let is_executable =
        |file: &Resource| file.metadata().and_then(permissions).is_some_and(|it| it & 0o100 != 0);
    let without_mode = sources.flatten().filter(|it| !it.placement.has_file_mode());
    let mut programs =
        without_mode.flat_map(|it| it.files).filter(is_named_as_program).filter(is_executable);
    let Some(first) = programs.next() else { return Vec::new() };
    let subject = match programs.count() {
        0 => format!("{first} is"),
        more => format!("{first} and {} are", counted(more, "other file")),
    };
    let help = "an archive takes no permissions from the disk: put programs in a <zipfileset> or \
                <tarfileset> with `filemode=\"755\"`";
    let warning = Error::new(format_args!("{subject} executable on disk, but not in the archive"));
    vec![warning.with_help(help.to_owned())]
}
