//! `<assertions>`: turns Java's `assert` statements on and off.

use rant_engine::{Element, Nested, Result, bail};

/// Says where Java's `assert` statements take effect. Later rules override earlier ones.
#[derive(Element)]
pub(crate) struct Assertions {
    /// Whether they take effect in Java's own classes.
    enable_system_assertions: Option<bool>,
    /// Turns them on or off.
    #[element(nested)]
    rules: Vec<Rule>,
}

#[derive(Nested)]
enum Rule {
    /// Turns assertions on.
    Enable(Reach),
    /// Turns assertions off.
    Disable(Reach),
}

/// A class, a package, or else all classes but Java's own.
#[derive(Element)]
struct Reach {
    /// The name of a class.
    class: Option<String>,
    /// The name of a package, which includes those inside it; `...` is the package without a name.
    package: Option<String>,
}

impl Assertions {
    /// The options for a JVM.
    pub(crate) fn options(&self) -> Result<Vec<String>> {
        let system = self.enable_system_assertions.map(|on| if on { "enable" } else { "disable" });
        let system = system.map(|verb| Ok(format!("-{verb}systemassertions")));
        system.into_iter().chain(self.rules.iter().map(Rule::option)).collect()
    }
}

impl Rule {
    fn option(&self) -> Result<String> {
        let (flag, reach) = match self {
            Self::Enable(reach) => ("-ea", reach),
            Self::Disable(reach) => ("-da", reach),
        };
        Ok(match (&reach.class, &reach.package) {
            (Some(_), Some(_)) => bail!("Both package and class have been set"),
            (Some(class), None) => format!("{flag}:{class}"),
            (None, Some(package)) => format!("{flag}:{}...", package.trim_end_matches("...")),
            (None, None) => flag.to_owned(),
        })
    }
}
