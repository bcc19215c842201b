//! Java's system properties and Ant's built-in ones, each worked out when it is first asked for.

use std::env::{self, consts};
use std::path::Path;
use std::sync::{Arc, OnceLock};

use rant_engine::properties::{Evaluator, Lookup};
use rant_engine::{ANT_VERSION_LINE, Context, Result, paths};
use rant_platform::conventions::{LINE_SEPARATOR, PATH_SEPARATOR, java_temp_dir};
use rant_platform::machine::{Account, os_arch, os_name, os_version};

use crate::{AntHome, ClassPath, Jdk, environment, jvm_options};

/// Declares every name that may have a value. As a `match`, it turns others away at once.
macro_rules! names {
    ($($name:literal)*) => {
        const NAMES: &[&str] = &[$($name),*];

        fn is_known(name: &str) -> bool {
            matches!(name, $($name)|*)
        }
    };
}

names! {
    "ant.core.lib" "ant.home" "ant.java.version" "ant.library.dir" "ant.version"
    "awt.toolkit" "file.encoding" "file.encoding.pkg" "file.separator"
    "java.awt.graphicsenv" "java.awt.printerjob" "java.class.path" "java.class.version"
    "java.endorsed.dirs" "java.ext.dirs" "java.home" "java.io.tmpdir" "java.library.path"
    "java.runtime.name" "java.runtime.version" "java.specification.maintenance.version"
    "java.specification.name" "java.specification.vendor" "java.specification.version"
    "java.vendor" "java.vendor.url" "java.vendor.url.bug" "java.vendor.version" "java.version"
    "java.version.date" "java.vm.compressedOopsMode" "java.vm.info" "java.vm.name"
    "java.vm.specification.name" "java.vm.specification.vendor" "java.vm.specification.version"
    "java.vm.vendor" "java.vm.version" "jdk.debug" "line.separator" "native.encoding"
    "os.arch" "os.name" "os.version" "path.separator"
    "stderr.encoding" "stdin.encoding" "stdout.encoding"
    "sun.arch.data.model" "sun.boot.class.path" "sun.boot.library.path" "sun.cpu.endian"
    "sun.cpu.isalist" "sun.desktop" "sun.io.unicode.encoding" "sun.java.launcher"
    "sun.jnu.encoding" "sun.management.compiler" "sun.os.patch.level"
    "user.country" "user.dir" "user.home" "user.language" "user.name" "user.script" "user.variant"
}

/// The properties that are set before a build starts. Give it to `Engine::system_properties`.
#[derive(Default)]
pub struct SystemProperties {
    defined: OnceLock<Vec<(String, String)>>,
    account: OnceLock<Account>,
}

impl SystemProperties {
    /// The properties of this process's environment.
    pub fn new() -> Self {
        Self::default()
    }

    /// The `-D` options that Ant's JVM would get.
    fn defined(&self, build: &Context) -> &[(String, String)] {
        let definition = |word: &String| {
            let definition = word.strip_prefix("-D")?;
            let (name, value) = definition.split_once('=').unwrap_or((definition, ""));
            Some((name.to_owned(), value.to_owned()))
        };
        self.defined.get_or_init(|| {
            let is_java_8 = || Jdk::of(build).is_ok_and(|jdk| jdk.version() == 8);
            let options = jvm_options::in_effect(&environment::ant_opts(), is_java_8);
            options.iter().filter_map(definition).collect()
        })
    }

    fn value(&self, name: &str, build: &Context) -> Option<String> {
        let text = |path: &Path| paths::to_text(path).into_owned();
        let account = || self.account.get_or_init(Account::current);
        let of_jdk = || Jdk::of(build).ok()?.property(name).map(str::to_owned);
        Some(match name {
            "ant.version" => ANT_VERSION_LINE.into(),
            "ant.home" => text(AntHome::of(build)?.path()),
            "ant.core.lib" => text(&AntHome::of(build)?.core_lib()),
            "ant.library.dir" => text(&AntHome::of(build)?.library_dir()),
            "ant.java.version" | "java.specification.version" | "java.vm.specification.version" => {
                match Jdk::of(build).ok()?.version() {
                    0 => return None,
                    old @ ..=8 => format!("1.{old}"),
                    version => version.to_string(),
                }
            }
            "java.class.path" => {
                let entry = |entry: &_| text(entry) + if Path::is_dir(entry) { "/" } else { "" };
                let entries: Vec<_> = ClassPath::of_ant(build).iter().map(|it| entry(it)).collect();
                entries.join(PATH_SEPARATOR)
            }
            "java.io.tmpdir" => text(&java_temp_dir()),
            "file.separator" => std::path::MAIN_SEPARATOR.into(),
            "path.separator" => PATH_SEPARATOR.into(),
            "line.separator" => LINE_SEPARATOR.into(),
            "os.name" => os_name().map(str::to_owned).or_else(of_jdk).unwrap_or(consts::OS.into()),
            "os.arch" => os_arch().into(),
            "os.version" => os_version().or_else(of_jdk)?,
            "user.dir" => text(&env::current_dir().ok()?),
            "user.home" => text(&account().home),
            "user.name" => account().name.clone(),
            _ => of_jdk()?,
        })
    }
}

impl Evaluator for SystemProperties {
    fn evaluate(&self, name: &str, build: &Context) -> Result<Lookup> {
        Ok(match self.defined(build).iter().rfind(|(defined, _)| defined == name) {
            Some((_, value)) => Lookup::Found(value.into()),
            None if is_known(name) => self.value(name, build).into(),
            None => Lookup::Unknown,
        })
    }

    fn names(&self, build: &Context) -> Vec<Arc<str>> {
        let set = NAMES.iter().copied().filter(|name| self.value(name, build).is_some());
        set.chain(self.defined(build).iter().map(|(name, _)| name.as_str()))
            .map(Arc::from)
            .collect()
    }
}
