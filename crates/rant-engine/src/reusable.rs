//! Tasks that become [`Job`](crate::Job)s when their elements state inputs and outputs.

use rant_fs::Fingerprint;
use rant_xml::Attribute;

use crate::{Context, Error, JobOutput, Node, Result, did_you_mean, role};

/// A task that runs code which it cannot see into. Its result can be reused once the buildfile has
/// said, in [`Stated`] attributes, what that code reads and writes.
pub trait Reusable: Send + Sync {
    /// Adds what the result depends on besides the element and the files that this names, such as
    /// the program, and gives the files that the task itself writes. An error says why this use of
    /// the task cannot be reused.
    fn describe(&self, inputs: &mut Fingerprint, build: &Context) -> Result<Vec<JobOutput>>;
}

role!(Reusable, "reusable task");

/// An attribute in rant's own namespace.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Stated {
    /// The path of the files and folders that the task reads.
    Inputs,
    /// The ids of resource collections that it reads.
    InputsRef,
    /// The path of the files and folders that it writes.
    Outputs,
    /// Any other text that its result depends on.
    Key,
}

impl Stated {
    const NAMESPACE: &str = "urn:rant";
    const ALL: [Self; 4] = [Self::Inputs, Self::InputsRef, Self::Outputs, Self::Key];

    /// The attribute's name, without a prefix.
    pub fn name(self) -> &'static str {
        match self {
            Self::Inputs => "inputs",
            Self::InputsRef => "inputsref",
            Self::Outputs => "outputs",
            Self::Key => "key",
        }
    }

    /// The value that `node` gives it, as written. That of a preset comes first, and so yields.
    pub fn value_in(self, node: &Node) -> Option<&str> {
        node.attributes.iter().rfind(|it| Self::of(it) == Some(self)).map(|it| &*it.value)
    }

    /// Whether `node` has an attribute that is meant as one of these, even if it is misspelt.
    pub fn is_meant_in(node: &Node) -> bool {
        node.attributes.iter().any(Self::is_meant)
    }

    /// What is wrong with those attributes. `is_reusable` says whether `node` can take them.
    pub fn faults_in(node: &Node, is_reusable: bool) -> impl Iterator<Item = Error> {
        let meant = node.attributes.iter().filter(|it| Self::is_meant(it));
        meant.filter_map(move |it| {
            Some(Self::fault_in(it, node, is_reusable)?.pointing_at(&it.location))
        })
    }

    fn fault_in(attribute: &Attribute, node: &Node, is_reusable: bool) -> Option<Error> {
        let name = &attribute.name;
        let (message, help) = if name.namespace() != Self::NAMESPACE {
            let message = format!("the prefix of `{name}` stands for \"{}\"", name.namespace());
            (message, format!("did you mean xmlns:rant=\"{}\"?", Self::NAMESPACE))
        } else if Self::of(attribute).is_none() {
            let known = Self::ALL.map(Self::name);
            let help = did_you_mean(name.local(), known)
                .unwrap_or_else(|| format!("rant's attributes are: {}", known.join(", ")));
            (format!("rant has no attribute `{name}`"), help)
        } else if is_reusable {
            return None;
        } else {
            let help = "put it on the task itself that runs a program, tests or Java code";
            (format!("`{name}` has no effect on <{}>", node.name), help.to_owned())
        };
        Some(Error::new(message).with_help(help))
    }

    fn is_meant(attribute: &Attribute) -> bool {
        let name = &attribute.name;
        name.namespace() == Self::NAMESPACE || name.written().starts_with("rant:")
    }

    fn of(attribute: &Attribute) -> Option<Self> {
        let name = Some(&attribute.name).filter(|it| it.namespace() == Self::NAMESPACE)?;
        Self::ALL.into_iter().find(|it| it.name().eq_ignore_ascii_case(name.local()))
    }
}
