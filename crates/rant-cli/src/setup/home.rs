//! `--make-home`: an `ANT_HOME` for clients that insist on one.

use std::path::Path;
use std::{env, fs};

use rant_engine::{At, Error, Result};
use rant_jvm::AntHome;
use rant_platform::conventions::IS_DOS_LIKE;

/// What clients on Windows start.
const BATCH_FILE: &str = "@\"%~dp0ant.exe\" %*\r\n@exit /b %ERRORLEVEL%\r\n";

/// Writes the layout, and says what it holds. Nothing that is there is replaced.
pub(super) fn make(home: &Path) -> Result<String> {
    let (bin, lib) = (home.join("bin"), home.join("lib"));
    let ant = AntHome::find();
    for folder in [&bin, &lib] {
        fs::create_dir_all(folder).at(folder)?;
    }
    let program = bin.join(format!("ant{}", env::consts::EXE_SUFFIX));
    link(&env::current_exe().at("rant")?, &program)?;
    if IS_DOS_LIKE && !bin.join("ant.bat").exists() {
        fs::write(bin.join("ant.bat"), BATCH_FILE).at(bin.join("ant.bat"))?;
    }
    let jars = match ant {
        Some(ant) => {
            let library = ant.library_dir();
            for entry in fs::read_dir(&library).at(&library)? {
                let entry = entry.at(&library)?;
                if entry.path().is_file() {
                    link(&entry.path(), &lib.join(entry.file_name()))?;
                }
            }
            let how = if IS_DOS_LIKE { "holds copies of" } else { "links to" };
            format!("{how} the jars in {}", library.display())
        }
        None => {
            let stand_in = lib.join("ant.jar");
            fs::File::options().create(true).append(true).open(&stand_in).at(&stand_in)?;
            "holds an empty ant.jar, as no Ant was found".to_owned()
        }
    };
    Ok(format!("{} runs rant, and {} {jars}.", program.display(), lib.display()))
}

fn link(original: &Path, link: &Path) -> Result<()> {
    if link.symlink_metadata().is_ok() {
        let is_same = match IS_DOS_LIKE {
            true => fs::read(link).at(link)? == fs::read(original).at(original)?,
            false => link.canonicalize().is_ok_and(|it| original.canonicalize().ok() == Some(it)),
        };
        if is_same {
            return Ok(());
        }
        let error = Error::new(format_args!(
            "{} exists, and is not {}",
            link.display(),
            original.display()
        ));
        return Err(error.with_help("remove it, or choose an empty folder".to_owned()));
    }
    rant_platform::files::link_or_copy(original, link).at(link)
}
