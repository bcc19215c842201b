//! Java sources that are embedded in rant, and compiled into the cache on first use.

use std::collections::HashMap;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::{env, fs};

use parking_lot::Mutex;
use rant_engine::{At, Closing, Context, Error, Result, Stage};
use rant_fs::Stamp;
use tempfile::TempDir;

use crate::{Jdk, cache};

/// The last Java that is known to compile for Java 8.
const LAST_WITH_RELEASE_8: u32 = 25;

/// A set of Java 8 sources.
#[derive(Clone, Copy, Debug)]
pub struct Sources {
    /// What the jar is called.
    pub name: &'static str,
    /// Each file's path, such as `rant/Host.java`, and its text. Other files than `.java` ones go
    /// into the jar as they are.
    pub files: &'static [(&'static str, &'static str)],
}

/// The jars that this build has made outside the cache, by name.
#[derive(Default)]
struct Uncached(Mutex<HashMap<String, TempDir>>);

impl Closing for Uncached {
    const STAGE: Stage = Stage::Files;
}

impl Sources {
    /// The jar of these sources, compiled against `class_path` by the build's JDK.
    ///
    /// It comes from the cache if it is there and intact. Where there can be no cache, it lasts
    /// until the build ends.
    pub fn compile(&self, class_path: &[PathBuf], build: &Context) -> Result<PathBuf> {
        let jdk = Jdk::of(build)?;
        // A jar in the cache that is made again must not change the names of those built on it.
        let stamp = |file| Stamp::of(file).map(Stamp::ignoring_creation);
        let stamps: Vec<_> = class_path.iter().map(stamp).collect();
        let name = cache::name(self.name, (jdk.identity(), self.files, stamps), "jar");

        let uncached = Uncached::of(build);
        let mut uncached = uncached.0.lock();
        if let Some(folder) = uncached.get(&name) {
            return Ok(folder.path().join(name));
        }
        if let Some(jar) = cache::root().map(|root| root.join(&name)) {
            if cache::is_intact(&jar) {
                return Ok(jar);
            }
            if let Some(staging_dir) = cache::staging_dir() {
                let draft = self.make(&name, staging_dir.path(), class_path, &jdk)?;
                if cache::install(&draft, &jar).is_ok() {
                    return Ok(jar);
                }
            }
        }
        let folder = tempfile::tempdir().at(env::temp_dir())?;
        let jar = self.make(&name, folder.path(), class_path, &jdk)?;
        uncached.insert(name, folder);
        Ok(jar)
    }

    fn make(
        &self,
        name: &str,
        folder: &Path,
        class_path: &[PathBuf],
        jdk: &Jdk,
    ) -> Result<PathBuf> {
        jdk.require_compiler()?;
        let (classes, jar) = (folder.join("classes"), folder.join(name));
        fs::create_dir(&classes).at(&classes)?;
        let mut javac = Command::new(jdk.tool("javac"));
        javac.args(["-J-XX:TieredStopAtLevel=1", "-proc:none", "-nowarn", "-encoding", "UTF-8"]);
        if (9..=LAST_WITH_RELEASE_8).contains(&jdk.version()) {
            // Unlike `--release 8`, these leave the compiler's own API in sight.
            javac.args(["-source", "8", "-target", "8"]);
        }
        // Java 8 keeps the compiler's own API in a jar.
        let tools = jdk.tools_jar();
        let class_path = env::join_paths([&classes].into_iter().chain(class_path).chain(&tools));
        javac.arg("-d").arg(&classes).arg("-classpath").arg(class_path.map_err(Error::new)?);
        let store = |root: &Path, (path, text): &(&str, &str)| {
            let file = root.join(path);
            cache::store(&file, text.as_bytes()).at(&file).map(|()| file)
        };
        let (sources, others): (Vec<_>, Vec<_>) =
            self.files.iter().partition(|(path, _)| path.ends_with(".java"));
        for source in sources {
            javac.arg(store(folder, source)?);
        }
        self.run(&mut javac)?;
        // These come last, since the compiler would load the services that they name.
        others.into_iter().try_for_each(|other| store(&classes, other).map(drop))?;
        self.run(
            Command::new(jdk.tool("jar")).arg("cf0").arg(&jar).arg("-C").arg(&classes).arg("."),
        )?;
        Ok(jar)
    }

    fn run(&self, command: &mut Command) -> Result<()> {
        let output = command.stdin(Stdio::null()).output().at(command.get_program())?;
        if output.status.success() {
            return Ok(());
        }
        Err(Error::new(format_args!(
            "{} could not build rant's {} classes ({})\n{}",
            command.get_program().display(),
            self.name,
            output.status,
            String::from_utf8_lossy(&[output.stdout, output.stderr].concat()).trim_end()
        ))
        .with_help("rant needs a working JDK, 8 or later; set JAVA_HOME to choose one".to_owned()))
    }
}
