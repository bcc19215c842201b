//! The JDK that Ant would use: `JAVACMD`, then `JAVA_HOME`, then `PATH`.

use std::fs;
use std::path::{Path, PathBuf};
use std::sync::{Arc, OnceLock};

use rant_engine::{Context, Error, Result, paths};
use rant_fs::Stamp;

use crate::environment::{absolute, on_path, program, variable};
use crate::probe::{self, Properties};
use crate::runtime_image::RuntimeImage;

/// A Java installation. It may lack the compiler and the other tools.
pub struct Jdk {
    java: PathBuf,
    /// `java.home`, unless `java` is a script that picks a JDK only when it runs.
    evident_home: Option<PathBuf>,
    /// Whether `java` may be started to ask for its properties.
    may_probe: bool,
    release: OnceLock<String>,
    probed: OnceLock<Properties>,
    image: OnceLock<Option<Arc<RuntimeImage>>>,
}

#[derive(Default)]
struct Found(OnceLock<Result<Arc<Jdk>>>);

impl Jdk {
    /// The build's JDK, or an error that says where it was looked for.
    pub fn of(build: &Context) -> Result<Arc<Self>> {
        let find = || Ok(Arc::new(Self { may_probe: !build.is_editing(), ..Self::find()? }));
        build.service::<Found>().0.get_or_init(find).clone()
    }

    /// Looks for the JDK that the environment names.
    pub fn find() -> Result<Self> {
        let name = program("java");
        let (java, looked) = if let Some(command) = variable("JAVACMD") {
            let command = paths::to_text(&command);
            let java = on_path(&command).next().unwrap_or_else(|| absolute(&*command));
            (Some(java), format!("JAVACMD is {command}, which is not a file"))
        } else if let Some(home) = variable("JAVA_HOME").map(absolute) {
            let looked = format!("JAVA_HOME is {}, which has no bin/{name}", home.display());
            (Some(home.join("bin").join(&name)), looked)
        } else {
            let looked = format!("JAVACMD and JAVA_HOME are not set, and no {name} is on the PATH");
            (on_path(&name).next(), looked)
        };
        java.and_then(|java| Self::at(&java)).ok_or_else(|| {
            Error::new(format_args!("Unable to find Java: {looked}"))
                .with_help("install a JDK, 8 or later, and set JAVA_HOME to its folder".to_owned())
        })
    }

    /// The JDK of this `java` program, if that is a file.
    pub fn at(java: &Path) -> Option<Self> {
        let real = rant_platform::files::real_path(java).ok().filter(|real| real.is_file())?;
        let holds_classes = |home: &PathBuf| {
            ["lib/modules", "lib/rt.jar"].iter().any(|classes| home.join(classes).is_file())
        };
        let homes = real.ancestors().nth(2).map(|root| [root.join("jre"), root.to_owned()]);
        let evident_home = homes.into_iter().flatten().find(holds_classes);
        Some(Self {
            // Version managers link many names to one program, which looks at the name.
            java: if evident_home.is_some() { real } else { java.to_owned() },
            evident_home,
            may_probe: true,
            release: OnceLock::new(),
            probed: OnceLock::new(),
            image: OnceLock::new(),
        })
    }

    /// The `java` program.
    pub fn java(&self) -> &Path {
        &self.java
    }

    /// Whether `java` is a script, which may add options of its own.
    pub(crate) fn is_wrapped(&self) -> bool {
        self.evident_home.is_none()
    }

    /// `java.home`. In Java 8 that is the `jre` folder inside the JDK.
    pub fn home(&self) -> &Path {
        let reported = || self.probed().get("java.home").map(Path::new);
        self.evident_home.as_deref().or_else(reported).unwrap_or(&self.java)
    }

    /// The folder that holds the tools.
    pub(crate) fn root(&self) -> &Path {
        let home = self.home();
        home.parent().filter(|_| home.ends_with("jre")).unwrap_or(home)
    }

    /// A program of the JDK, such as `javac` or `keytool`; only its name if the JDK lacks it.
    pub fn tool(&self, name: &str) -> PathBuf {
        let file = self.root().join("bin").join(program(name));
        if file.is_file() { file } else { name.into() }
    }

    /// Whether the JDK has this program. A JRE has no `javac`.
    pub fn has_tool(&self, name: &str) -> bool {
        self.tool(name).is_absolute()
    }

    /// Fails unless this is a whole JDK.
    pub fn require_compiler(&self) -> Result<()> {
        if self.has_tool("javac") {
            return Ok(());
        }
        let root = self.root().display();
        Err(Error::new(format_args!("Unable to find a javac compiler: {root} has no bin/javac"))
            .with_help(
                "that is only a Java runtime; install a JDK, and set JAVA_HOME to it".to_owned(),
            ))
    }

    /// The jar in which Java 8 keeps its compiler.
    pub(crate) fn tools_jar(&self) -> Option<PathBuf> {
        Some(self.root().join("lib/tools.jar")).filter(|jar| jar.is_file())
    }

    /// The major version: 8 for `1.8.0_402` and 17 for `17.0.15`. It is 0 if Java does not run.
    pub fn version(&self) -> u32 {
        let version = self.released("JAVA_VERSION").or_else(|| self.property("java.version"));
        version.and_then(major_version).unwrap_or(0)
    }

    /// A system property of this JDK. A JVM is asked only for what the `release` file and the
    /// cache do not tell.
    pub fn property(&self, name: &str) -> Option<&str> {
        let released = match name {
            "java.home" => self.home().to_str(),
            "java.version" => self.released("JAVA_RUNTIME_VERSION").and_then(without_build),
            "java.version.date" => self.released("JAVA_VERSION_DATE"),
            "java.runtime.version" => self.released("JAVA_RUNTIME_VERSION"),
            _ => None,
        };
        let probed = || self.probed().get(name).map(String::as_str);
        // `JAVA_VERSION` lacks a suffix such as `-ea`, so it is only the last resort.
        released
            .or_else(probed)
            .or_else(|| self.released("JAVA_VERSION").filter(|_| name == "java.version"))
    }

    fn released(&self, key: &str) -> Option<&str> {
        let read = || fs::read_to_string(self.root().join("release")).unwrap_or_default();
        let mut lines = self.release.get_or_init(read).lines();
        lines.find_map(|line| Some(line.strip_prefix(key)?.strip_prefix('=')?.trim_matches('"')))
    }

    fn probed(&self) -> &Properties {
        self.probed.get_or_init(|| {
            let identity = self.evident_home.is_some().then(|| self.identity());
            probe::properties(&self.java, identity.as_deref(), self.may_probe)
        })
    }

    /// A name that changes when the JDK moves or is updated.
    pub(crate) fn identity(&self) -> String {
        let stamps = ["lib/modules", "lib/rt.jar"]
            .map(|classes| Stamp::of(self.home().join(classes)).map(Stamp::ignoring_creation));
        crate::cache::key((self.home(), stamps))
    }

    /// The classes of Java 9 and later.
    pub(crate) fn image(&self) -> Option<&Arc<RuntimeImage>> {
        let open = || RuntimeImage::open(self.home().join("lib/modules")).map(Arc::new);
        self.image.get_or_init(open).as_ref()
    }
}

fn major_version(version: &str) -> Option<u32> {
    let version = version.strip_prefix("1.").unwrap_or(version);
    version.split(|c: char| !c.is_ascii_digit()).next()?.parse().ok()
}

/// The `java.version` in a runtime version of Java 9 or later: `26-ea` in `26-ea+3-custom`.
fn without_build(runtime: &str) -> Option<&str> {
    let version = runtime.split('+').next().filter(|it| !it.starts_with("1."))?;
    Some(version.match_indices('-').nth(1).map_or(version, |(end, _)| &version[..end]))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn reads_both_styles_of_version() {
        let versions = ["1.8.0_402", "17.0.15", "26-ea", "x"].map(major_version);
        assert_eq!(versions, [Some(8), Some(17), Some(26), None]);
    }

    #[test]
    fn the_version_keeps_its_suffix() {
        let runtimes =
            ["17.0.15+6-Debian-1", "26-ea+3", "21.0.1-internal-adhoc.a", "1.8.0_402-b06"];
        let versions = [Some("17.0.15"), Some("26-ea"), Some("21.0.1-internal"), None];
        assert_eq!(runtimes.map(without_build), versions);
    }

    #[test]
    fn knows_a_java_8_layout_without_running_it() {
        let folder = tempfile::tempdir().unwrap();
        let root = folder.path().canonicalize().unwrap();
        for file in ["bin/java", "jre/lib/rt.jar", "lib/tools.jar"] {
            crate::cache::store(&root.join(file), b"").unwrap();
        }
        fs::write(root.join("release"), "JAVA_VERSION=\"1.8.0_402\"\n").unwrap();
        let jdk = Jdk::at(&root.join("bin/java")).unwrap();
        assert_eq!((jdk.home(), jdk.version()), (&*root.join("jre"), 8));
        assert!(jdk.tools_jar().is_some() && !jdk.has_tool("javac"));
    }
}
