//! The user's Ant installation, if there is one.

use std::io;
use std::path::{Path, PathBuf};
use std::sync::OnceLock;

use rant_engine::Context;
use rant_platform::conventions::IS_DOS_LIKE;
use rant_platform::files::real_path;
use rant_types::archive::ZipIndex;

use crate::environment::{absolute, on_path, variable};

/// Where package managers put Ant.
const PACKAGED: [&str; 4] = [
    "/usr/share/ant",
    "/usr/local/share/ant",
    "/opt/homebrew/opt/ant/libexec",
    "/usr/local/opt/ant/libexec",
];

/// A folder that holds Ant's jars.
#[derive(Clone, Debug)]
pub struct AntHome(PathBuf);

#[derive(Default)]
struct Found(OnceLock<Option<AntHome>>);

impl AntHome {
    /// The build's Ant.
    pub fn of(build: &Context) -> Option<Self> {
        build.service::<Found>().0.get_or_init(Self::find).clone()
    }

    /// Looks in `ANT_HOME`, beside each `ant` on the `PATH`, and where packages install it.
    /// `RANT_ANT_HOME`, if set, is the only place looked in.
    ///
    /// Only a folder with `lib/ant.jar` counts, so rant is never taken for Ant under its name.
    pub fn find() -> Option<Self> {
        if let Some(only) = std::env::var_os("RANT_ANT_HOME") {
            return Self::at(absolute(only));
        }
        let beside = |script: PathBuf| Some(real_path(script).ok()?.parent()?.parent()?.to_owned());
        let named = variable("ANT_HOME").map(absolute).into_iter();
        let packaged = PACKAGED.iter().map(PathBuf::from);
        let scripts = on_path(if IS_DOS_LIKE { "ant.bat" } else { "ant" });
        named.chain(scripts.filter_map(beside)).chain(packaged).find_map(Self::at)
    }

    /// An empty `ant.jar` is the stand-in that `rant --make-home` writes where there is no Ant.
    fn at(folder: PathBuf) -> Option<Self> {
        Some(Self(folder)).filter(|home| home.core_lib().metadata().is_ok_and(|jar| jar.len() > 0))
    }

    /// `ant.home`.
    pub fn path(&self) -> &Path {
        &self.0
    }

    /// `ant.library.dir`.
    pub fn library_dir(&self) -> PathBuf {
        self.0.join("lib")
    }

    /// `ant.core.lib`.
    pub fn core_lib(&self) -> PathBuf {
        self.library_dir().join("ant.jar")
    }

    /// The numbers of its release.
    pub(crate) fn version(&self) -> Option<Vec<u32>> {
        let jar = ZipIndex::read(&self.core_lib()).ok()?;
        let file = jar.open(jar.entry("org/apache/tools/ant/version.txt")?).ok()?;
        let text = io::read_to_string(file).ok()?;
        let version = text.lines().find_map(|line| line.strip_prefix("VERSION="))?;
        Some(version.split(|c: char| !c.is_ascii_digit()).map_while(|it| it.parse().ok()).collect())
    }
}
