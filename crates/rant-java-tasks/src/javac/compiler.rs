//! Which compiler `<javac>` uses.

use std::path::PathBuf;

use rant_engine::{Context, Element, Error, Result};
use rant_jvm::Jdk;
use rant_types::collections::Path;

use super::invocation::Fork;
use crate::tool::or_property;

const FORKED: &str = "extJavac";
const UPGRADING: &str =
    "This version of java does not support the classic compiler; upgrading to modern";

/// The attributes that choose the compiler.
#[derive(Element)]
pub(super) struct Choice {
    /// `modern`, `extJavac`, or the version whose options to use, such as `javac1.8`. The default
    /// is the property `build.compiler`, or else the JDK's compiler.
    compiler: Option<String>,
    /// Whether to run the compiler as a program of its own.
    fork: bool,
    /// That program, if it is not the JDK's `javac`.
    executable: Option<String>,
    /// That program's first heap size, such as `80m`.
    memory_initial_size: Option<String>,
    /// That program's largest heap size.
    memory_maximum_size: Option<String>,
    /// Where to write that program's arguments if they are many.
    temp_dir: Option<PathBuf>,
    /// Where to find a `compiler` that is a class of your own. As in Ant, no other looks there.
    #[element(child, name = "compilerclasspath")]
    #[expect(dead_code, reason = "a task with such a class is run through Ant's jars")]
    class_path: Vec<Path>,
}

pub(super) struct Compiler {
    /// What the buildfile calls it.
    name: Option<String>,
    forked: bool,
    /// The Java version whose options it takes, if that is not the JDK's.
    version: Option<u32>,
    /// Whether it stands in for the compiler of Java 1.1 or 1.2.
    upgraded: bool,
}

impl Compiler {
    /// The Java version whose options it takes.
    pub(super) fn version(&self, build: &Context) -> u32 {
        // Without a JDK there can only be an `executable`, which is taken to be recent.
        self.version.unwrap_or_else(|| Jdk::of(build).map_or(10, |jdk| jdk.version()))
    }

    /// What a `<compilerarg>` calls it, and its other name, which counts if no argument applies.
    pub(super) fn names(&self, build: &Context) -> [String; 2] {
        let of_jdk = match Jdk::of(build).map_or(10, |jdk| jdk.version()) {
            old @ ..=8 => format!("javac1.{old}"),
            9 => "javac9".to_owned(),
            _ => "javac10+".to_owned(),
        };
        match (self.name.clone(), self.version) {
            _ if self.forked => [FORKED.to_owned(), of_jdk],
            (None, _) => [of_jdk, "modern".to_owned()],
            (Some(name), None) => [name, of_jdk],
            (Some(name), Some(..=2)) => [name, "classic".to_owned()],
            (Some(name), Some(_)) => [name, "modern".to_owned()],
        }
    }
}

impl Choice {
    pub(super) fn compiler(&self, build: &Context) -> Result<Compiler> {
        let name = or_property(&self.compiler, "build.compiler", build)?;
        let word = name.as_deref().unwrap_or("modern").to_ascii_lowercase();
        let version = match word.as_str() {
            "modern" | "extjavac" | "classic" => None,
            "javac9" => Some(9),
            "javac10+" => Some(10),
            other => {
                let minor = other.strip_prefix("javac1.").and_then(|minor| minor.parse().ok());
                Some(minor.ok_or_else(|| unknown(name.as_deref().unwrap_or_default()))?)
            }
        };
        let forked = self.fork || word == "extjavac";
        let upgraded = !forked && (word == "classic" || matches!(version, Some(..=2)));
        if upgraded {
            build.warn(UPGRADING);
        }
        Ok(Compiler { name, forked, version, upgraded })
    }

    /// The name of the program, for a statement of effects.
    pub(super) fn program(&self) -> &str {
        self.executable.as_deref().unwrap_or("javac")
    }

    /// Says which compiler runs, and returns its process if it gets one.
    pub(super) fn fork(&self, compiler: &Compiler, build: &Context) -> Option<Fork> {
        if compiler.upgraded {
            build.warn(UPGRADING);
        }
        let kind = if compiler.forked { "external javac" } else { "modern" };
        build.verbose(format_args!("Using {kind} compiler"));
        let mut jvm_options = Vec::new();
        for (size, flag, attribute) in [
            (&self.memory_initial_size, "-J-Xms", "memoryInitialSize"),
            (&self.memory_maximum_size, "-J-Xmx", "memoryMaximumSize"),
        ] {
            match size {
                Some(size) if compiler.forked => jvm_options.push(format!("{flag}{size}")),
                Some(_) => {
                    build.warn(format_args!("Since fork is false, ignoring {attribute} setting."))
                }
                None => {}
            }
        }
        let (executable, temp_dir) = (self.executable.clone(), self.temp_dir.clone());
        compiler.forked.then_some(Fork { executable, jvm_options, temp_dir })
    }
}

fn unknown(name: &str) -> Error {
    Error::new(format_args!("Class not found: {name}")).with_help(
        "rant itself runs the compilers `modern`, `extJavac` and `javac1.3` to `javac10+`"
            .to_owned(),
    )
}
